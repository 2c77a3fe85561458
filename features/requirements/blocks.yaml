BLOCK-ELIGIBLE:
  source: mx-011-2005
  section: "Article 6380 4) ii)"
  basis: notice
  en: Only BAX, ONX, CGB, CGZ and OBX may trade as blocks. The client refuses a block in any other product, such as an equity option.
  fr: Seuls les BAX, ONX, CGB, CGZ et OBX se négocient en bloc. Le logiciel refuse un bloc dans tout autre produit, comme une option sur actions.
BLOCK-SHARE-FUTURES:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 4)"
  basis: notice
  en: The client refuses a block in a share future.
  fr: Le logiciel refuse un bloc sur un contrat à terme sur actions.
  untestable:
    en: The mock exchange lists no share future, because circular 106-14 gives no hours for one.
    fr: La bourse simulée n’inscrit aucun contrat à terme sur actions, car la circulaire 106-14 n’en donne pas les heures.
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
  en: The client reports a block only if it was agreed on a weekday, during trading hours.
  fr: Le logiciel ne déclare un bloc que s’il a été conclu un jour de semaine, pendant les heures de négociation.
BLOCK-EARLY-CLOSE:
  source: mx-011-2005
  section: "Article 6380 4) i)"
  basis: notice
  en: On an early closing day, the client reports a block only if it was agreed before the close at 13:30 that circular 106-14 sets.
  fr: Un jour de fermeture hâtive, le logiciel ne déclare un bloc que s’il a été conclu avant la fermeture de 13 h 30 que fixe la circulaire 106-14.
BLOCK-HOLIDAYS:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 4) i)"
  basis: notice
  en: The client refuses a block that was agreed on a holiday of the exchange.
  fr: Le logiciel refuse un bloc conclu un jour férié de la bourse.
  untestable:
    en: The circulars give no calendar of holidays, and the mock exchange keeps none.
    fr: Les circulaires ne donnent aucun calendrier des jours fériés, et la bourse simulée n’en tient pas.
BLOCK-DELAY:
  source: mx-011-2005
  section: "Article 6380 4) i)"
  basis: notice
  en: The client has the form for a block ready within 15 minutes of the agreement, and never passes off a late block as recent.
  fr: Le logiciel produit le formulaire d’un bloc dans les 15 minutes de sa conclusion, et ne fait jamais passer un bloc tardif pour récent.
BLOCK-PROMPT:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 4) i)"
  basis: notice
  attestation: yes
  en: The firm reports each block as soon as possible, and does not wait for the 15 minutes to run out.
  fr: La firme déclare chaque bloc dès que possible, sans attendre la fin des 15 minutes.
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
  en: The client shows a block as pending until a market official answers, and as validated only if the official validates it.
  fr: Le logiciel affiche un bloc comme en attente jusqu’à la réponse d’un officiel du marché, et comme validé seulement si l’officiel le valide.
BLOCK-NO-EFFECT:
  source: mx-011-2005
  section: "Article 6380 4) vi)"
  basis: notice
  en: A block has no effect on the book. The client sends no order for it, and leaves its other orders as they are, stops included.
  fr: Un bloc est sans effet sur le registre. Le logiciel n’envoie aucun ordre pour celui-ci et laisse ses autres ordres tels quels, y compris les ordres stop.
BLOCK-FAIR-PRICE:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 4) v)"
  basis: notice
  attestation: yes
  en: Each block's price is fair and reasonable, given its size, prices in that and related markets, volatility, liquidity and general conditions.
  fr: Le prix de chaque bloc est juste et raisonnable, vu sa taille, les cours de ce marché et des marchés connexes, la volatilité, la liquidité et les conditions générales.
BLOCK-ROLL:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 4) vii)"
  basis: notice
  attestation: yes
  en: Neither side uses a block to get round the roll from one contract month to the next.
  fr: Aucun des deux côtés ne se sert d’un bloc pour contourner la rotation du mois d’échéance.
BLOCK-CONTACT:
  source: mx-011-2005
  edition: notices
  section: "Procedures for blocks, (a) and (b)"
  basis: notice
  attestation: yes
  en: The firm's staff call the market official about each block, and send the form that its system prepares.
  fr: Le personnel de la firme appelle l’officiel du marché pour chaque bloc et transmet le formulaire que prépare son système.
BLOCK-PROOF:
  source: mx-011-2005
  edition: notices
  section: "Procedures for blocks, (d) and (f)"
  basis: notice
  attestation: yes
  en: The firm can show on request that a block kept to the rules, even one that an official has validated.
  fr: La firme peut démontrer sur demande qu’un bloc a respecté les règles, même validé par un officiel.
