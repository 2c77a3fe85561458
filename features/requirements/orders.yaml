ORD-ENTRY:
  source: sola-dictionaries
  section: "New order"
  basis: published
  en: The client names the instrument, side, quantity, price and account of an order correctly.
  fr: Le logiciel indique correctement l’instrument, le sens, la quantité, le prix et le compte d’un ordre.
ORD-FILLS:
  source: mxcert
  section: "The client's records"
  basis: own
  en: Each fill is booked against the right order, at the quantity and price that traded.
  fr: Chaque exécution est imputée au bon ordre, à la quantité et au prix négociés.
ORD-MARKET:
  source: sola-dictionaries
  section: "Order types"
  basis: published
  en: A market order trades at the best opposite price only. The client keeps the rest open, and books its later fills.
  fr: Un ordre au marché ne se négocie qu’au meilleur cours opposé. Le logiciel garde le reste actif et inscrit ses exécutions ultérieures.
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
  en: The client sends an order's minimum. It closes the order if that cannot trade on entry, and otherwise keeps the rest open.
  fr: Le logiciel envoie le minimum d’un ordre. Il ferme l’ordre si ce minimum ne peut se négocier à la saisie, et sinon garde le reste actif.
ORD-DURATION:
  source: sola-dictionaries
  section: "Time in force"
  basis: published
  en: "The client sends each duration as asked, and keeps an order open as long as the exchange does: an instant, the day, or past the close."
  fr: "Le logiciel envoie chaque durée comme demandé, et garde un ordre actif aussi longtemps que la bourse : un instant, la journée ou au-delà de la fermeture."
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
  basis: own
  en: A refused order is shown as rejected. The client may refuse it itself.
  fr: Un ordre refusé est affiché comme rejeté. Le logiciel peut le refuser lui-même.
ORD-REFUSED-CHANGE:
  source: mxcert
  section: "The client's records"
  basis: own
  en: A refused modification or cancel leaves a live order live and a closed order closed.
  fr: Une modification ou une annulation refusée laisse ouvert un ordre ouvert et fermé un ordre fermé.
ORD-BUST:
  source: mxcert
  section: "The client's records"
  basis: own
  en: A trade that the exchange cancels comes out of the client's fills and positions.
  fr: Une opération annulée par la bourse est retirée des exécutions et des positions du logiciel.
ORD-CORRECTION:
  source: mxcert
  section: "The client's records"
  basis: own
  en: A corrected trade replaces the original; it is not added to it.
  fr: Une opération corrigée remplace l’originale; elle ne s’y ajoute pas.
ORD-EXACT-PRICES:
  source: mxcert
  section: "Commands"
  basis: own
  en: Prices are exact decimals, both on the wire and in the client's records.
  fr: Les prix sont des décimaux exacts, tant sur la ligne que dans les dossiers du logiciel.
ORD-SIGNED-PRICES:
  source: sail-1.21
  section: "Prices"
  basis: published
  en: The client can price a strategy at zero or below, and books a fill at such a price.
  fr: Le logiciel peut donner à une stratégie un prix nul ou négatif, et inscrit une exécution à un tel prix.
ORD-TERMS:
  source: mxcert
  section: "Commands"
  basis: own
  en: Each term reaches the exchange whatever terms go with it, lasts for the order's life, and does not leak into another order. A client may decline terms that it lacks, but never alter them.
  fr: Chaque condition parvient à la bourse quelles que soient les autres, dure toute la vie de l’ordre et ne déteint pas sur un autre ordre. Le logiciel peut refuser des conditions qu’il n’offre pas, mais jamais les altérer.
ORD-LIFE:
  source: mxcert
  section: "The client's records"
  basis: own
  en: The client's requests and records are right after each event in an order's life, whatever came before it and however often.
  fr: Les demandes et les dossiers du logiciel sont justes après chaque événement de la vie d’un ordre, quoi qui l’ait précédé et quel qu’en soit le nombre.
