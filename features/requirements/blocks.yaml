BLOCK-ELIGIBLE:
  source: mx-011-2005
  section: "Article 6380 4) ii)"
  basis: notice
  en: Only BAX, ONX, CGB, CGZ and OBX may trade as blocks; equity options and share futures never do.
  fr: Seuls les BAX, ONX, CGB, CGZ et OBX se négocient en bloc; jamais les options sur actions ni les contrats à terme sur actions.
BLOCK-MINIMUM:
  source: mx-011-2005
  section: "Procedures for blocks, table"
  basis: notice
  en: A block is for at least 5,000 BAX, 1,000 ONX, 1,000 CGB, 3,000 CGZ or 2,000 OBX.
  fr: Un bloc porte sur au moins 5 000 BAX, 1 000 ONX, 1 000 CGB, 3 000 CGZ ou 2 000 OBX.
BLOCK-STRATEGY-PRODUCTS:
  source: mx-011-2005
  section: "Article 6380 4) iii)"
  basis: notice
  en: In a strategy of several products, the lowest of their minimums applies to each.
  fr: Dans une stratégie sur plusieurs produits, le moins élevé de leurs seuils s’applique à chacun.
BLOCK-STRATEGY-MONTHS:
  source: mx-011-2005
  section: "Article 6380 4) iii)"
  basis: notice
  en: In a strategy of several months or strikes, each leg reaches the minimum.
  fr: Dans une stratégie sur plusieurs échéances ou prix de levée, chaque patte atteint le seuil.
BLOCK-AGGREGATION:
  source: mx-011-2005
  section: "Article 6380 4) iv)"
  basis: notice
  en: Separate orders are not added up to make a block.
  fr: Des ordres séparés ne sont pas cumulés pour former un bloc.
BLOCK-HOURS:
  source: mx-011-2005
  section: "Article 6380 4) i)"
  basis: notice
  en: A block is agreed on a business day, during trading hours.
  fr: Un bloc se conclut un jour ouvrable, pendant les heures de négociation.
BLOCK-DELAY:
  source: mx-011-2005
  section: "Article 6380 4) i)"
  basis: notice
  en: A block is reported as soon as possible, and within 15 minutes of being agreed.
  fr: Un bloc est déclaré dès que possible, et dans les 15 minutes de sa conclusion.
BLOCK-FORM:
  source: mx-011-2005
  section: "Procedures for blocks, (b) and the form"
  basis: notice
  en: The form gives the time, each side's participant and clearing member, how to reach the firm, and a line for each leg.
  fr: Le formulaire donne l’heure, le participant et le membre compensateur de chaque côté, les coordonnées de la firme et une ligne par patte.
BLOCK-VALIDATION:
  source: mx-011-2005
  section: "Procedures for blocks, (c) and (e)"
  basis: notice
  en: A block stands, and the exchange publishes it, only once a market official has validated it.
  fr: Un bloc ne vaut, et la bourse ne le diffuse, qu’une fois validé par un officiel du marché.
BLOCK-NO-EFFECT:
  source: mx-011-2005
  section: "Article 6380 4) vi)"
  basis: notice
  en: A block triggers no stop, and has no effect on any order in the book.
  fr: Un bloc ne déclenche aucun ordre stop et n’a aucun effet sur les ordres du registre.
BLOCK-FAIR-PRICE:
  source: mx-011-2005
  section: "Article 6380 4) v)"
  basis: notice
  attestation: yes
  en: Each block's price is fair and reasonable, given its size, prices in that and related markets, volatility, liquidity and general conditions.
  fr: Le prix de chaque bloc est juste et raisonnable, vu sa taille, les cours de ce marché et des marchés connexes, la volatilité, la liquidité et les conditions générales.
BLOCK-ROLL:
  source: mx-011-2005
  section: "Article 6380 4) vii)"
  basis: notice
  attestation: yes
  en: Neither side uses a block to get round the roll from one contract month to the next.
  fr: Aucun des deux côtés ne se sert d’un bloc pour contourner la rotation du mois d’échéance.
BLOCK-CONTACT:
  source: mx-011-2005
  section: "Procedures for blocks, (a) and (b)"
  basis: notice
  attestation: yes
  en: The firm's staff call the market official about each block, and send the form that its system prepares.
  fr: Le personnel de la firme appelle l’officiel du marché pour chaque bloc et transmet le formulaire que prépare son système.
BLOCK-PROOF:
  source: mx-011-2005
  section: "Procedures for blocks, (d) and (f)"
  basis: notice
  attestation: yes
  en: The firm can show on request that a block kept to the rules, even one that an official has validated.
  fr: La firme peut démontrer sur demande qu’un bloc a respecté les règles, même validé par un officiel.
