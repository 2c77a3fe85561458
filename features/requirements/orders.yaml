ORD-ENTRY:
  source: sola-dictionaries
  section: "New order"
  basis: published
  en: The client names the instrument, side, quantity, price and account of an order correctly.
  fr: Le client indique correctement l’instrument, le sens, la quantité, le prix et le compte d’un ordre.
ORD-FILLS:
  source: mxcert
  section: "The client's records"
  basis: published
  en: Each fill is booked against the right order, at the quantity and price that traded.
  fr: Chaque exécution est imputée au bon ordre, à la quantité et au prix négociés.
ORD-MARKET:
  source: sola-dictionaries
  section: "Order types"
  basis: published
  en: A market order trades at the best opposite price only, and the rest stays in the book at that price.
  fr: Un ordre au mieux ne se négocie qu’au meilleur prix opposé, et le solde reste au registre à ce prix.
ORD-HIDDEN:
  source: sola-dictionaries
  section: "New order"
  basis: published
  en: A hidden-quantity order carries the size to show, and stays open across its slices.
  fr: Un ordre à quantité cachée indique la taille à afficher et reste ouvert d’une tranche à l’autre.
ORD-MINIMUM:
  source: sail-1.21
  section: "Order entry"
  basis: published
  en: An order whose minimum cannot trade on entry is eliminated; otherwise the rest is booked.
  fr: Un ordre dont le minimum ne peut être exécuté à la saisie est éliminé; sinon, le solde est inscrit.
ORD-DURATION:
  source: sola-dictionaries
  section: "Time in force"
  basis: published
  en: "An order lives as long as its duration says: an instant, the day, or until a date or a cancel."
  fr: "Un ordre vit le temps que prévoit sa durée : un instant, la journée, ou jusqu’à une date ou une annulation."
ORD-MODIFY:
  source: sola-dictionaries
  section: "Order cancel/replace"
  basis: published
  en: A modification changes only what was asked, and counts only once the exchange accepts it.
  fr: Une modification ne change que ce qui est demandé et ne vaut qu’une fois acceptée par la bourse.
ORD-CANCEL:
  source: sola-dictionaries
  section: "Order cancel"
  basis: published
  en: A cancel closes what is left of an order, and keeps its fills.
  fr: Une annulation ferme le solde d’un ordre et en conserve les exécutions.
ORD-REJECT:
  source: mxcert
  section: "The client's records"
  basis: published
  en: A refused order is shown as rejected. The client may refuse it itself.
  fr: Un ordre refusé est affiché comme rejeté. Le client peut le refuser lui-même.
ORD-REFUSED-CHANGE:
  source: mxcert
  section: "The client's records"
  basis: published
  en: A refused modification or cancel leaves a live order live and a closed order closed.
  fr: Une modification ou une annulation refusée laisse ouvert un ordre ouvert et fermé un ordre fermé.
ORD-BUST:
  source: mxcert
  section: "The client's records"
  basis: published
  en: A trade that the exchange cancels comes out of the client's fills and positions.
  fr: Une opération annulée par la bourse est retirée des exécutions et des positions du client.
ORD-CORRECTION:
  source: mxcert
  section: "The client's records"
  basis: published
  en: A corrected trade replaces the original; it is not added to it.
  fr: Une opération corrigée remplace l’originale; elle ne s’y ajoute pas.
ORD-EXACT-PRICES:
  source: mxcert
  section: "Commands"
  basis: published
  en: Prices are exact decimals, both on the wire and in the client's records.
  fr: Les prix sont des décimaux exacts, tant sur la ligne que dans les dossiers du client.
ORD-SIGNED-PRICES:
  source: sail-1.21
  section: "Prices"
  basis: published
  en: A strategy may be priced, and may trade, at zero or below.
  fr: Une stratégie peut être cotée, et négociée, à zéro ou moins.
