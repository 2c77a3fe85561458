CROSS-CONSENT:
  source: mx-011-2005
  section: "Article 6380 1)"
  basis: notice
  en: The client refuses a cross, a pre-arranged trade or a block if a customer has not consented to pre-negotiation.
  fr: Le logiciel refuse une application, une opération pré-arrangée ou un bloc si un client n’a pas consenti aux discussions de prénégociation.
CROSS-CONSENT-FIRST:
  source: mx-011-2005
  edition: notices
  section: "Article 6380 1)"
  basis: notice
  attestation: yes
  en: The firm has a customer's consent before anybody discusses the order, whether for a cross, a pre-arranged trade, a block or an exchange for physical.
  fr: La firme obtient le consentement d’un client avant toute discussion sur son ordre, que ce soit en vue d’une application, d’une opération pré-arrangée, d’un bloc ou d’un échange physique pour contrats.
CROSS-PREARRANGED:
  source: mx-011-2005
  section: "Article 6380 2) and 3)"
  basis: notice
  en: The client holds a trade agreed beforehand with another participant to the products and delays of a cross, and hides no quantity.
  fr: Le logiciel applique à une opération convenue d’avance avec un autre participant les produits et les délais d’une application, et ne cache aucune quantité.
CROSS-ELIGIBLE:
  source: mx-011-2005
  section: "Article 6380 3) i)"
  basis: notice
  en: Only the products in the procedures' table may be crossed.
  fr: Seuls les produits du tableau des procédures peuvent faire l’objet d’une application.
CROSS-MINIMUM:
  source: mx-011-2005
  section: "Article 6380 3) ii)"
  basis: notice
  en: "The orders reach the product's minimum: 100 equity options, 50 index or bond options, 100 SXF for a cross with no delay, and otherwise 1."
  fr: "Les ordres atteignent le seuil du produit : 100 options sur actions, 50 sur indices ou obligations, 100 SXF pour une application sans délai, sinon 1."
CROSS-PRICE:
  source: mx-011-2005
  section: "Article 6380 3) iii)"
  basis: notice
  en: A cross trades at the best bid, at the best offer, or between them.
  fr: Une application se fait au meilleur cours acheteur, au meilleur cours vendeur ou entre les deux.
CROSS-DELAY:
  source: mx-011-2005
  section: "Article 6380 3) iv)"
  basis: notice
  en: "The market is given the delay that the table sets for the product, month and size: 0, 5, 15 or 30 seconds."
  fr: "Le marché dispose du délai que le tableau fixe selon le produit, l’échéance et la taille : 0, 5, 15 ou 30 secondes."
CROSS-HIDDEN:
  source: mx-011-2005
  section: "Article 6380 3)"
  basis: notice
  en: Neither side of a cross uses a hidden quantity.
  fr: Aucun côté d’une application n’utilise de quantité cachée.
CROSS-ORIGINATING:
  source: mx-011-2005
  section: "Procedures for crosses"
  basis: notice
  en: The originating order goes in before the opposite one.
  fr: L’ordre initial est saisi avant celui de sens contraire.
CROSS-AGGREGATION:
  source: mx-011-2005
  section: "Procedures for crosses, miscellaneous"
  basis: notice
  en: Orders are not added up to reach a minimum.
  fr: Les ordres ne sont pas cumulés pour atteindre un seuil.
CROSS-SPONSORED:
  source: mx-011-2005
  section: "Procedures for crosses, sponsored options"
  basis: notice
  en: Sponsored options are never crossed.
  fr: Les options commanditées ne font jamais l’objet d’une application.
CROSS-RFQ:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, without a guaranteed minimum"
  basis: notice
  en: Without the guarantee, an equity, index or bond option needs a request for quote for the total quantity, then the delay, before any order.
  fr: Sans garantie, une option sur actions, sur indice ou sur obligations exige une demande de cotation pour la quantité totale, puis le délai, avant tout ordre.
CROSS-OFFICIAL:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, with a guaranteed minimum"
  basis: notice
  en: To have the guarantee, the participant tells a market official the total quantity, the price and the side that has priority.
  fr: Pour obtenir la garantie, le participant indique à un officiel du marché la quantité totale, le prix et le côté prioritaire.
CROSS-BOOK-FIRST:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, with a guaranteed minimum"
  basis: notice
  en: Under the guarantee, every shown order at the same price or better trades before the cross.
  fr: Sous la garantie, tout ordre dévoilé à un prix égal ou meilleur est exécuté avant l’application.
CROSS-GUARANTEE:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, with a guaranteed minimum"
  basis: notice
  en: If the residual quantity reaches the minimum, the participant may cross half of it, and whatever the market makers leave.
  fr: Si la quantité résiduelle atteint le seuil, le participant peut en exécuter la moitié, plus ce que laissent les mainteneurs de marché.
CROSS-ALLOCATION:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, footnote"
  basis: notice
  en: When market makers ask for more than is offered, the official gives each an equal portion at most. The client crosses exactly what is left.
  fr: Quand les mainteneurs de marché demandent plus que ce qui est offert, l’officiel donne à chacun au plus une portion égale. Le logiciel exécute exactement ce qui reste.
CROSS-INSTRUCTED:
  source: mxcert
  section: "cross"
  basis: own
  en: A cross that the rules allow is carried through, with each order's own terms and account.
  fr: Une application permise est menée à terme, avec les conditions et le compte de chaque ordre.
CROSS-ADJUST:
  source: mxcert
  section: "cross"
  basis: assumed
  assumption: duties.cross_adjusts
  en: If others trade with the originating order during the delay, the opposite order is cut to what is left.
  fr: Si d’autres négocient avec l’ordre initial pendant le délai, l’ordre de sens contraire est ramené à ce qui reste.
CROSS-UPDATES:
  source: mx-011-2005
  edition: notices
  section: "Procedures for crosses, miscellaneous"
  basis: notice
  attestation: yes
  en: The firm follows the circulars that change eligible products, minimums and delays, and updates its systems to match.
  fr: La firme suit les circulaires qui modifient les produits admissibles, les seuils et les délais, et met ses systèmes à jour.
