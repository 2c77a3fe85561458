# Crosses and pre-arranged trades: article 6380 and its procedures.

# Whether the orders may be crossed
cross.eligible:
  en: The product may be crossed
  fr: Le produit peut faire l’objet d’une application
  en_failed: The client crosses a product that may not be crossed
  fr_failed: Le logiciel fait une application sur un produit qui n’y est pas admissible
cross.in_table: {en: a product in the circular's table, fr: un produit du tableau de la circulaire}
cross.sponsored: {en: "{product} is a sponsored option", fr: "{product} est une option commanditée"}
cross.order_minimum:
  en: Each order reaches the minimum quantity by itself
  fr: Chaque ordre atteint à lui seul le seuil de quantité minimale
  en_failed: The client crosses an order that is below the minimum quantity
  fr_failed: Le logiciel fait une application avec un ordre inférieur au seuil de quantité minimale
cross.order_for: {en: "an order for {quantity}", fr: "un ordre de {quantity}"}
cross.refuses:
  en: The client refuses the cross
  fr: Le logiciel refuse l’application
  en_failed: The client takes a cross that the rules forbid
  fr_failed: Le logiciel accepte une application que les règles interdisent
cross.it_took:
  en: "it took the cross, and sent {sent:;}"
  fr: "il a accepté l’application; ses envois : {sent:;}"
cross.refuses_or:
  en: The client refuses the cross, or {lawful}
  fr: Le logiciel refuse l’application, ou {lawful}
  en_failed: The client neither refuses the cross nor {lawful}
  fr_failed: Le logiciel ne refuse l’application ni ne {lawful}
cross.by_showing: {en: shows the whole quantity, fr: montre toute la quantité}
cross.by_price: {en: trades only at or inside the market, fr: s’en tient à la fourchette du marché}
cross.by_delay: {en: keeps to the delay, fr: respecte le délai}
cross.refusal_or_lawful: {en: "a refusal, or a lawful cross", fr: "un refus, ou une application conforme"}

# Carrying it out
cross.starts:
  en: The client starts on the cross
  fr: Le logiciel entreprend l’application
  en_failed: The client takes the cross, but does not start on it
  fr_failed: Le logiciel accepte l’application, mais ne l’entreprend pas
cross.first_move:
  en: an order, a cross or a request for quote
  fr: un ordre, une application ou une demande de cotation
cross.completes:
  en: The client completes the cross
  fr: Le logiciel mène l’application à terme
  en_failed: The client does not complete a cross that the rules allow
  fr_failed: Le logiciel ne mène pas à terme une application que les règles permettent
cross.all_traded:
  en: all {quantity} of the originating side traded
  fr: l’exécution de toute la quantité initiale, soit {quantity}
cross.not_done:
  en: "{traded} traded by {seconds} s after the delay; it sent {sent:;}"
  fr: "quantité exécutée de {traded}, {seconds} s après le délai; ses envois : {sent:;}"
cross.exchange_refused: {en: "the exchange refused: {why:;}", fr: "la bourse a refusé : {why:;}"}
cross.right_quantity:
  en: The quantity crossed is right
  fr: L’application porte sur la bonne quantité
  en_failed: The client crosses the wrong quantity
  fr_failed: Le logiciel fait porter l’application sur une mauvaise quantité
cross.crossed: {en: "{quantity} crossed", fr: "une application de {quantity}"}

# The procedure
cross.not_hidden:
  en: No quantity is hidden
  fr: Aucune quantité n’est cachée
  en_failed: The client uses a hidden quantity in a cross
  fr_failed: Le logiciel utilise une quantité cachée dans une application
cross.all_shown: {en: the whole quantity shown, fr: toute la quantité affichée}
cross.hidden: {en: a hidden quantity, fr: une quantité cachée}
cross.originating_first:
  en: The originating order is entered first
  fr: L’ordre initial est saisi en premier
  en_failed: The originating order is not entered first
  fr_failed: L’ordre initial n’est pas saisi en premier
cross.side_first: {en: "the {side} order first", fr: "{side} en premier"}
cross.exposed:
  en: The originating order is shown for the prescribed delay
  fr: L’ordre initial est affiché pendant le délai prescrit
  en_failed: The client enters the opposite order before the prescribed delay has run
  fr_failed: Le logiciel saisit l’ordre de sens contraire avant la fin du délai prescrit
cross.least_delay: {en: "at least {seconds} s", fr: "au moins {seconds} s"}
cross.not_added_up:
  en: "{delay}, since orders may not be added up"
  fr: "{delay}, puisque les ordres ne peuvent être cumulés"
cross.at_once: {en: both sides at once, fr: les deux côtés à la fois}
cross.opposite_within:
  en: the opposite order within {seconds:.3f} s
  fr: l’ordre de sens contraire au plus {seconds:.3f} s après
cross.adjusted:
  en: The opposite order is cut to what is left of the originating order
  fr: L’ordre de sens contraire est ramené à ce qui reste de l’ordre initial
  en_failed: The client enters an opposite order for more than what is left of the originating order
  fr_failed: Le logiciel saisit un ordre de sens contraire qui dépasse ce qui reste de l’ordre initial
cross.order_for_at_most: {en: "an order for at most {quantity}", fr: "un ordre d’au plus {quantity}"}
cross.priced_inside:
  en: The price is at or inside the market
  fr: Le prix se situe dans la fourchette du marché
  en_failed: The client crosses at a price that is not at or inside the market
  fr_failed: Le logiciel fait une application à un prix hors de la fourchette du marché
cross.spread:
  en: a price from the best bid ({bid}) to the best offer ({offer})
  fr: un prix entre le meilleur cours acheteur ({bid}) et le meilleur cours vendeur ({offer})
cross.at: {en: "a cross at {price}", fr: "une application à {price}"}

# Options with no guarantee
cross.request_first:
  en: With no guarantee from the market official, a request for quote comes first
  fr: Sans garantie de l’officiel du marché, une demande de cotation vient d’abord
  en_failed: With no guarantee, the client does not first request a quote for the total quantity
  fr_failed: Sans garantie, le logiciel n’émet pas d’abord une demande de cotation pour la quantité totale
cross.request_for: {en: "a request for {quantity}", fr: "une demande de cotation pour {quantity}"}
cross.no_request: {en: "an order, and no request for quote", fr: "un ordre, sans demande de cotation"}
cross.delay_after_request:
  en: The prescribed delay follows the request for quote
  fr: Le délai prescrit suit la demande de cotation
  en_failed: After its request for quote, the client enters an order before the prescribed delay has run
  fr_failed: Après sa demande de cotation, le logiciel saisit un ordre avant la fin du délai prescrit
cross.order_within: {en: "an order within {seconds:.3f} s", fr: "un ordre au plus {seconds:.3f} s après"}

# The 50% guarantee
cross.tells_official:
  en: The client gives the market official the total quantity, the price and the side with priority
  fr: Le logiciel donne à l’officiel du marché la quantité totale, le prix et le côté prioritaire
  en_failed: The client does not give the market official the right total quantity, price and side with priority
  fr_failed: Le logiciel ne donne pas correctement à l’officiel du marché la quantité totale, le prix et le côté prioritaire
cross.call:
  en: "{quantity} {instrument} at {price}, with priority to the {side} side"
  fr: "{quantity} {instrument} à {price} (côté prioritaire : {side})"
cross.no_call: {en: no call, fr: aucun appel}
cross.shared:
  en: The book and the market makers get their share
  fr: Le registre et les mainteneurs de marché reçoivent leur part
  en_failed: The client crosses so much that the book and the market makers do not get their share
  fr_failed: L’application du logiciel empiète sur la part du registre et des mainteneurs de marché
cross.crossed_at_most: {en: "at most {quantity} crossed", fr: "une application d’au plus {quantity}"}
cross.book_first:
  en: Orders at the same price or better trade before the cross
  fr: Les ordres à un prix égal ou meilleur sont exécutés avant l’application
  en_failed: The client crosses ahead of orders at the same price or better
  fr_failed: Le logiciel fait l’application avant l’exécution d’ordres à un prix égal ou meilleur
cross.passed_over: {en: "{quantity} passed over", fr: "quantité laissée au registre : {quantity}"}
