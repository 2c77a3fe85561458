# The notice does not number its sections, so each is named by its subject.
DARK-ENTRY:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The client marks a dark order as undisplayed, and a midpoint order also as pegged to the midpoint. It can send either at the market or with a limit.
  fr: Le logiciel désigne un ordre non affiché comme tel, et lie en outre au point médian un ordre au cours médian. Il peut envoyer chacun au marché ou avec une limite.
DARK-FULL-TICK:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The limit of a dark order, midpoint or not, must be on a full tick. The client shows one that is not as rejected, and does not round it.
  fr: La limite d’un ordre non affiché, au cours médian ou non, doit tomber sur un échelon complet. Sinon, le logiciel affiche l’ordre comme rejeté, sans l’arrondir.
DARK-SYMBOL:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: In a symbol that accepts no dark orders, the client shows one as rejected, and does not send it again as a shown order.
  fr: Dans un titre qui n’accepte pas les ordres non affichés, le logiciel présente un tel ordre comme rejeté, et ne le renvoie pas comme ordre affiché.
DARK-STATUS:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The client reads from the stock status whether a symbol accepts dark orders, and follows each change.
  fr: Le logiciel lit dans l’état du titre si celui-ci accepte les ordres non affichés, et suit chaque changement.
DARK-PRIVATE:
  edition: notices
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The public feed does not say that an order was dark or pegged. The client counts such a trade like any other.
  fr: Le fil public n’indique pas qu’un ordre était non affiché ou lié. Le logiciel compte une telle opération comme toute autre.
DARK-CHANGE:
  source: tmx-guides
  section: "Dark Liquidity Guide"
  basis: published
  en: A change to a dark order keeps its dark and midpoint instructions.
  fr: La modification d’un ordre non affiché conserve ses instructions de non-affichage et de point médian.
DARK-MIDPOINT-PRICE:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: The client books the fill of a midpoint order at the price reported, which is the middle of the national best bid and offer.
  fr: Le logiciel inscrit l’exécution d’un ordre au cours médian au cours déclaré, soit à mi-chemin des meilleurs cours acheteur et vendeur nationaux.
DARK-MIDPOINT-CAP:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: The client sends a midpoint order's cap, keeps the order open while the midpoint is beyond it, and books the fill once the midpoint returns.
  fr: Le logiciel envoie la limite d’un ordre au cours médian, garde l’ordre actif tant que le point médian la dépasse, et inscrit l’exécution à son retour.
DARK-MIDPOINT-LOCKED:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: The client keeps a midpoint order open while a locked or crossed national quote stops it from trading, and books its later fill.
  fr: Le logiciel garde actif un ordre au cours médian qu’une cote nationale figée ou croisée empêche de se négocier, et inscrit son exécution ultérieure.
DARK-CLEARING-PRICE:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: The client books a trade at a half cent at its exact price, which is the one that clears and settles.
  fr: Le logiciel inscrit une opération au demi-cent à son cours exact, celui de la compensation et du règlement.
DARK-LAST-SALE:
  edition: notices
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: "The client reads both prices in a public trade report: the exact one, and the last sale, which is rounded up to a whole cent."
  fr: "Le logiciel lit les deux cours du rapport public d’opération : le cours exact et la dernière vente, arrondie au cent supérieur."
DARK-LIMIT-MARKET:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: The client keeps open a dark order at the market to which the exchange has given a limit, and books its fills.
  fr: Le logiciel garde actif un ordre non affiché au marché auquel la bourse a assigné une limite, et inscrit ses exécutions.
DARK-LIMIT-PROTECTED:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: When the national quote holds a dark limit order back, the client books each fill at its own price and keeps the rest open.
  fr: Quand la cote nationale retient un ordre à cours limité non affiché, le logiciel inscrit chaque exécution à son propre cours et garde le reste actif.
DARK-LIMIT-FOLLOWS:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: The exchange moves a dark limit order with the national quote, up to its limit. The client sends no change of its own, and books the fill at each price.
  fr: La bourse ajuste un ordre à cours limité non affiché à la cote nationale, jusqu’à sa limite. Le logiciel n’envoie aucune modification et inscrit l’exécution à chaque cours.
DARK-INTERACTION:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: The client books each fill of a dark order, whether it traded with a dark, an iceberg or a shown order.
  fr: Le logiciel inscrit chaque exécution d’un ordre non affiché, que ce soit contre un ordre non affiché, iceberg ou affiché.
DARK-LAST-IN-LINE:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: The client keeps a dark order open and unfilled while shown and iceberg orders at its price trade ahead of it.
  fr: Le logiciel garde un ordre non affiché actif et non exécuté pendant que les ordres affichés et iceberg au même cours passent avant lui.
DARK-MARKET-MAKER:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: A market maker takes no share of a trade at a dark price. The client books the whole fill of its dark order.
  fr: Un mainteneur de marché ne prend aucune part à une opération à un cours non affiché. Le logiciel inscrit toute l’exécution de son ordre non affiché.
DARK-TICK-LIMITS:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: The client keeps open a dark order that the bid/ask tick limit holds back, and books its fill at that limit.
  fr: Le logiciel garde actif un ordre non affiché que retient la limite d’écart acheteur-vendeur, et inscrit son exécution à cette limite.
DARK-MINIMUM:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: the client can give a dark order a minimum size for its executions, and keeps it through a change."
  fr: "Annoncé pour 2011 : le logiciel peut fixer une taille minimale d’exécution à un ordre non affiché, et la conserve lors d’une modification."
DARK-FRESH-NUMBERS:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: the client counts each trade of an iceberg that refills, and of a resting dark order, although the public order number changes every time."
  fr: "Annoncé pour 2011 : le logiciel compte chaque opération d’un iceberg qui se recharge et d’un ordre non affiché passif, même si le numéro public de l’ordre change chaque fois."
DARK-FRESH-NUMBERS-BOOK:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: the client's view of the book follows an order from one public number to the next."
  fr: "Annoncé pour 2011 : le registre que tient le logiciel suit un ordre d’un numéro public au suivant."
  untestable:
    en: The mock feed carries trades but no orders, so the client has no book to keep.
    fr: Le fil simulé diffuse les opérations mais pas les ordres; le logiciel n’a donc aucun registre à tenir.
DARK-QUARTER-CENT:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: under 0.50 a midpoint fill may be at a quarter cent, and the client books it exactly."
  fr: "Annoncé pour 2011 : sous 0,50 $, une exécution au point médian peut se faire au quart de cent, et le logiciel l’inscrit exactement."
DARK-QUARTER-CENT-SALE:
  edition: notices
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: the client reads a public trade at a quarter cent exactly, beside its last sale, which is rounded up to a full tick."
  fr: "Annoncé pour 2011 : le logiciel lit exactement une opération publique au quart de cent, ainsi que sa dernière vente, arrondie à l’échelon supérieur."
DARK-FROZEN:
  source: tmx-guides
  section: "Dark Liquidity Guide"
  basis: published
  en: While a symbol's dark trading is off, the client keeps its resting dark orders live and unchanged.
  fr: Tant que la négociation non affichée d’un titre est suspendue, le logiciel garde ses ordres non affichés actifs et inchangés.
