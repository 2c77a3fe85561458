# The notice does not number its sections, so each is named by its subject.
DARK-ENTRY:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: A dark order is marked as undisplayed, and a midpoint order also as pegged to the midpoint. Either is at the market or has a limit.
  fr: Un ordre non affiché est désigné comme tel, et un ordre au cours médian est en outre lié au point médian. Chacun est au marché ou assorti d’une limite.
DARK-FULL-TICK:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The limit of a dark order, midpoint or not, is on a full tick.
  fr: La limite d’un ordre non affiché, au cours médian ou non, tombe sur un échelon de cotation complet.
DARK-SYMBOL:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: The stock status says whether a symbol accepts dark orders. One that does not refuses them.
  fr: L’état du titre indique s’il accepte les ordres non affichés. Sinon, ils sont refusés.
DARK-PRIVATE:
  source: tmx-2010-030
  section: "Technical changes"
  basis: notice
  en: That an order is dark or pegged is private content, which the public feed does not show.
  fr: Le fait qu’un ordre soit non affiché ou lié est un contenu privé, absent du fil public.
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
  en: A midpoint order trades only at the middle of the national best bid and offer.
  fr: Un ordre au cours médian ne se négocie qu’à mi-chemin des meilleurs cours acheteur et vendeur nationaux.
DARK-MIDPOINT-CAP:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: While the midpoint is beyond its cap, an order waits. It can trade again, with its former priority, once the midpoint returns.
  fr: Tant que le point médian dépasse sa limite, l’ordre attend. Il peut de nouveau se négocier, avec sa priorité antérieure, au retour du point médian.
DARK-MIDPOINT-LOCKED:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: A midpoint order does not trade while the national quote is locked or crossed.
  fr: Un ordre au cours médian ne se négocie pas tant que la cote nationale est figée ou croisée.
DARK-CLEARING-PRICE:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: A trade at a half cent clears and settles at its exact price.
  fr: Une opération au demi-cent est compensée et réglée à son cours exact.
DARK-LAST-SALE:
  source: tmx-2010-030
  section: "Dark midpoint orders"
  basis: notice
  en: The public trade report carries both the exact price and the last sale, which is rounded up to a whole cent.
  fr: Le rapport public d’opération porte à la fois le cours exact et la dernière vente, arrondie au cent supérieur.
DARK-LIMIT-MARKET:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: A dark order at the market is given a limit from the bid/ask tick limits.
  fr: Un ordre non affiché au marché reçoit une limite tirée des limites d’écart acheteur-vendeur.
DARK-LIMIT-PROTECTED:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: A dark limit order trades only at or within the national best bid and offer.
  fr: Un ordre à cours limité non affiché ne se négocie qu’aux meilleurs cours nationaux ou entre ceux-ci.
DARK-LIMIT-FOLLOWS:
  source: tmx-2010-030
  section: "Dark limit orders"
  basis: notice
  en: A dark limit order held back by the national quote follows that quote, up to its original limit.
  fr: Un ordre à cours limité non affiché que retient la cote nationale suit cette cote, jusqu’à sa limite initiale.
DARK-INTERACTION:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: Dark orders trade with dark, iceberg and shown orders, by price, then broker, then time.
  fr: Les ordres non affichés se négocient avec les ordres non affichés, iceberg et affichés, selon le cours, puis le courtier, puis l’heure.
DARK-LAST-IN-LINE:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: At one price, dark orders trade only after all shown and iceberg volume.
  fr: À un même cours, les ordres non affichés ne passent qu’après tout le volume affiché et iceberg.
DARK-MARKET-MAKER:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: A market maker gives no guaranteed fill, odd-lot fill or participation at a dark price.
  fr: Un mainteneur de marché n’offre ni exécution garantie, ni exécution de lot irrégulier, ni participation à un cours non affiché.
DARK-TICK-LIMITS:
  source: tmx-2010-030
  section: "Allocation"
  basis: notice
  en: The bid/ask tick limits apply to dark orders as to all others.
  fr: Les limites d’écart acheteur-vendeur visent les ordres non affichés comme tous les autres.
DARK-MINIMUM:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: a dark order may name a minimum size for its executions."
  fr: "Annoncé pour 2011 : un ordre non affiché peut fixer une taille minimale d’exécution."
DARK-FRESH-NUMBERS:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: the public order number changes when an iceberg refills or a resting dark order trades."
  fr: "Annoncé pour 2011 : le numéro public de l’ordre change quand un iceberg se recharge ou qu’un ordre non affiché en attente se négocie."
DARK-QUARTER-CENT:
  source: tmx-2010-030
  section: "Future improvements"
  basis: notice
  en: "Announced for 2011: under 0.50 a midpoint trade may be at a quarter cent, and its last sale is rounded up to a full tick."
  fr: "Annoncé pour 2011 : sous 0,50 $, une opération au point médian peut se faire au quart de cent, et sa dernière vente est arrondie à l’échelon supérieur."
DARK-FROZEN:
  source: tmx-guides
  section: "Dark Liquidity Guide"
  basis: published
  en: While a symbol's dark trading is off, its resting dark orders stay live but neither trade nor change.
  fr: Tant que la négociation non affichée d’un titre est suspendue, ses ordres non affichés restent actifs, sans être négociés ni modifiés.
