# The close since 18 October 2021. What it left unchanged is in moc.yaml.
CLOSE-EARLY:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: published
  en: Until 15:50, the client can enter, change and cancel on-close orders.
  fr: Jusqu’à 15 h 50, le logiciel peut saisir, modifier et annuler des ordres au dernier cours.
CLOSE-LATE-ENTRY:
  edition: current
  source: tmx-2021-019
  section: "Major changes, item 2"
  basis: published
  en: From 15:50 to 15:56, the client sends market-on-close and limit-on-close orders of any side, size and price.
  fr: De 15 h 50 à 15 h 56, le logiciel envoie des ordres au dernier cours, à cours limité ou non, sans égard au sens, à la taille ni au cours.
CLOSE-LOCKED:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: published
  en: From 15:50, no on-close order can be cancelled, and the client goes on showing one as live.
  fr: À partir de 15 h 50, aucun ordre au dernier cours ne peut être annulé, et le logiciel continue de l’afficher comme actif.
CLOSE-LATE-CHANGE:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: published
  en: From 15:50 to 15:56, the client can give a limit-on-close order a more aggressive price. Any other change leaves an on-close order as it was.
  fr: De 15 h 50 à 15 h 56, le logiciel peut donner un cours plus audacieux à un ordre au dernier cours à cours limité. Toute autre modification laisse l’ordre tel quel.
CLOSE-FREEZE:
  edition: current
  source: tmx-2021-019
  section: "Major changes, item 3"
  basis: published
  en: From 15:56 to 16:00, the client sends a limit-on-close order with its own limit and books its fill at the closing price. It shows a market-on-close order as rejected.
  fr: De 15 h 56 à 16 h, le logiciel envoie un ordre au dernier cours à cours limité avec sa propre limite et en inscrit l’exécution au cours de clôture. Il affiche comme rejeté un ordre sans limite.
CLOSE-FREEZE-START:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: assumed
  assumption: tsx.freeze_start
  en: The client does not begin the freeze by its own clock, since the exchange may begin it up to a minute late.
  fr: Le logiciel ne commence pas le gel d’après sa propre horloge, car la bourse peut le commencer jusqu’à une minute plus tard.
CLOSE-PEG-PRICE:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: assumed
  assumption: tsx.pegged_loc_reported
  en: The client shows each new price that the exchange reports for a pegged limit-on-close order.
  fr: Le logiciel affiche chaque nouveau cours que la bourse signale pour un ordre au dernier cours à cours limité indexé.
CLOSE-ODD-LOTS:
  edition: current
  source: tmx-guides
  section: "Participating in MOC"
  basis: published
  en: The client sends on-close orders for odd and mixed lots, and books their fills.
  fr: Le logiciel envoie des ordres au dernier cours visant des lots irréguliers ou mixtes, et en inscrit les exécutions.
CLOSE-AFTER-CANCEL:
  edition: current
  source: tmx-2021-019
  section: "Major changes, item 6"
  basis: published
  en: From 16:00, the client can cancel an order in a symbol that has closed.
  fr: À partir de 16 h, le logiciel peut annuler un ordre sur un titre qui a clôturé.
CLOSE-LAST-SALE:
  edition: current
  source: tmx-guides
  section: "Extended Trading Session"
  basis: published
  en: From 16:15 to 17:00, the client can enter an order at the last sale, and books the fill of a day order that trades then.
  fr: De 16 h 15 à 17 h, le logiciel peut saisir un ordre au cours de la dernière vente, et inscrit l’exécution d’un ordre valable pour la journée qui se négocie alors.
CLOSE-RUNNING:
  edition: current
  source: tmx-2021-019
  section: "Major changes, item 1"
  basis: published
  en: An imbalance message comes every ten seconds from 15:50, and the client shows the latest for each symbol.
  fr: Un message de déséquilibre arrive toutes les dix secondes à partir de 15 h 50, et le logiciel affiche le plus récent pour chaque titre.
CLOSE-PAIRED:
  edition: current
  source: tmx-guides
  section: "MOC Imbalance"
  basis: published
  en: The client shows the paired volume of an imbalance message.
  fr: Le logiciel affiche le volume apparié d’un message de déséquilibre.
CLOSE-INDICATION:
  edition: current
  source: tmx-guides
  section: "MOC Imbalance"
  basis: assumed
  assumption: tsx.imbalance_fields
  en: The client shows the market order imbalance, the near and far indicative prices and the price variation of the latest message.
  fr: Le logiciel affiche le déséquilibre des ordres sans limite, les cours indicatifs proche et éloigné et la variation de cours du plus récent message.
CLOSE-EXTENSION-MESSAGE:
  edition: current
  source: tmx-guides
  section: "MOC Imbalance"
  basis: published
  en: The client shows the imbalance of a price movement extension, which has only four fields and takes the last sale as its reference.
  fr: Le logiciel affiche le déséquilibre d’une prolongation pour mouvement de cours, qui n’a que quatre champs et prend la dernière vente comme référence.
CLOSE-STATES:
  edition: current
  source: tmx-guides
  section: "Hours of Operation"
  basis: assumed
  assumption: tsx.market_states
  en: The client shows the period of the day that the feed last announced, whatever its own clock says.
  fr: Le logiciel affiche la dernière période de la journée que le fil de données a annoncée, quoi qu’indique sa propre horloge.
