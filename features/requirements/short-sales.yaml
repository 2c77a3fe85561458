# None of the five notices lays down how a short sale is marked.
SHORT-MARKED:
  source: mxcert
  section: "enter"
  basis: own
  en: The client marks a sale as short when it is asked to, whatever its other terms, and marks no other order so.
  fr: Le logiciel désigne une vente comme étant à découvert quand on le lui demande, quelles que soient ses autres conditions, et ne désigne ainsi aucun autre ordre.
SHORT-KEPT:
  source: mxcert
  section: "enter"
  basis: own
  en: The client keeps the marker of a short sale in each change to the order, and in its cancel.
  fr: Le logiciel conserve la désignation d’une vente à découvert dans chaque modification de l’ordre et dans son annulation.
SHORT-BOOKED:
  source: mxcert
  section: "The client's records"
  basis: own
  en: The client books the fill of a short sale as a sale, and does the same when it is corrected or cancelled.
  fr: Le logiciel inscrit l’exécution d’une vente à découvert comme une vente, y compris quand elle est corrigée ou annulée.
