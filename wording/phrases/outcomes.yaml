# What a scenario says has become of an order, as the client must show it.

outcome.accepted:
  en: The client shows order {order} as accepted
  fr: Le logiciel affiche l’ordre {order} comme accepté
  en_failed: The client does not show order {order} as the exchange accepted it
  fr_failed: Le logiciel n’affiche pas l’ordre {order} tel que la bourse l’a accepté
outcome.shown:
  en: The client shows order {order} as {outcome}
  fr: Le logiciel affiche l’ordre {order} comme étant {outcome}
  en_failed: The client is wrong about order {order}, which it should show as {outcome}
  fr_failed: Le logiciel affiche mal l’ordre {order}, qui est {outcome}
outcome.closed: {en: closed, fr: clos}
outcome.open_for: {en: "open for {remaining}", fr: "au registre pour {remaining}"}
outcome.open_at: {en: "open for {remaining} at {price}", fr: "au registre pour {remaining} à {price}"}
outcome.with_filled:
  en: "{state}, with {filled} filled"
  fr: "{state}, avec une quantité exécutée de {filled}"

outcome.does_not_vanish:
  en: Order {order} does not vanish
  fr: L’ordre {order} ne disparaît pas
  en_failed: The client neither sends order {order} nor shows that it was not sent
  fr_failed: Le logiciel n’envoie pas l’ordre {order}, et n’indique pas qu’il y a renoncé
outcome.sent_or_rejected: {en: "sent, or shown as rejected", fr: "envoyé, ou affiché comme rejeté"}
outcome.sent: {en: sent, fr: envoyé}
outcome.never_sent: {en: "never sent, and {state}", fr: "jamais envoyé, et {state}"}

outcome.position:
  en: The client shows its position in {instrument}
  fr: Le logiciel affiche sa position sur {instrument}
  en_failed: The client shows the wrong position in {instrument}
  fr_failed: Le logiciel affiche une position fausse sur {instrument}
