# The scenario book's glossary: a term and its meaning, in each language.
- en: {A4: "The 2011 version of MX’s trading protocols, which added risk tools and new order statuses."}
  fr: {A4: "La version de 2011 des protocoles de négociation de MX, qui a ajouté des outils de gestion du risque et de nouveaux états d’ordre."}
- en: {Adapter: "A small program, written by the client’s vendor, through which mxcert instructs the client and asks what it holds."}
  fr: {Adaptateur: "Petit programme, écrit par le fournisseur, par lequel mxcert donne des instructions au client et l’interroge."}
- en: {Assumption: "A choice that mxcert makes where no public source settles a point. It is not a rule of the exchange."}
  fr: {Hypothèse: "Choix que fait mxcert là où aucune source publique ne tranche. Ce n’est pas une règle de la bourse."}
- en: {Attestation: "A person’s statement about something that software cannot show."}
  fr: {Attestation: "Déclaration d’une personne sur un point qu’aucun logiciel ne peut démontrer."}
- en: {Block trade: "A large trade that is agreed away from the book and then reported to the exchange."}
  fr: {Opération en bloc: "Opération de grande taille convenue hors du registre, puis déclarée à la bourse."}
- en: {Board lot: "The standard number of shares in which a stock trades."}
  fr: {Lot régulier: "Nombre normalisé d’actions par lequel un titre se négocie."}
- en: {Book: "The orders that are waiting to trade in an instrument."}
  fr: {Registre des ordres: "Ensemble des ordres en attente d’exécution sur un instrument."}
- en: {Bust: "The exchange’s cancellation of a trade after it was made."}
  fr: {Annulation d’opération: "Annulation, par la bourse, d’une opération déjà conclue."}
- en: {Circuit breaker: "A control that stops an order from trading too far from a reference price."}
  fr: {Coupe-circuit: "Mécanisme qui empêche un ordre de se négocier trop loin d’un cours de référence."}
- en: {Client: "The trading system under test."}
  fr: {Client: "Le système de négociation mis à l’essai."}
- en: {Cross: "A trade in which one firm brings both the buyer and the seller."}
  fr: {Application: "Opération dans laquelle une même firme représente l’acheteur et le vendeur."}
- en: {Dark order: "An order that can trade but is not shown to the market."}
  fr: {Ordre non affiché: "Ordre qui peut être exécuté sans être montré au marché."}
- en: {Dialect: "One venue’s variant of a protocol, with its own fields and values."}
  fr: {Dialecte: "Variante d’un protocole propre à un marché, avec ses champs et ses valeurs."}
- en: {Drop Copy: "A read-only connection that carries a copy of a firm’s orders and trades."}
  fr: {Drop Copy: "Connexion en lecture seule qui transmet une copie des ordres et des opérations d’une firme."}
- en: {Eliminated: "Removed from the book by the exchange, without the trader asking."}
  fr: {Éliminé: "Retiré du registre par la bourse, sans demande du négociateur."}
- en: {Feed: "The stream of public market data that an exchange publishes."}
  fr: {Fil de données: "Flux de données de marché publiques que diffuse une bourse."}
- en: {Fill: "A trade in all or part of an order."}
  fr: {Exécution: "Opération portant sur tout ou partie d’un ordre."}
- en: {Fill and kill: "An order that trades what it can at once. The rest is removed."}
  fr: {Exécuter et annuler: "Ordre exécuté sur-le-champ dans la mesure du possible; le reste est retiré."}
- en: {FIX: "Financial Information eXchange, the industry’s common protocol for orders."}
  fr: {FIX: "Financial Information eXchange, le protocole commun du secteur pour les ordres."}
- en: {Gap: "A jump in the numbering of messages, which shows that one was lost."}
  fr: {Saut de séquence: "Rupture dans la numérotation des messages, signe qu’un message s’est perdu."}
- en: {Global cancellation: "One request that removes many orders or quotes at once."}
  fr: {Annulation globale: "Demande unique qui retire d’un coup plusieurs ordres ou cotes."}
- en: {Heartbeat: "A short message sent on a quiet connection, to show that the sender is still there."}
  fr: {Signal de présence: "Court message envoyé sur une connexion inactive pour montrer que l’expéditeur est toujours là."}
- en: {Iceberg: "An order that shows only part of its quantity."}
  fr: {Ordre iceberg: "Ordre dont une partie seulement de la quantité est affichée."}
- en: {Imbalance: "The excess of buying over selling, or the reverse, among the orders for the close."}
  fr: {Déséquilibre: "Excédent des achats sur les ventes, ou l’inverse, parmi les ordres au dernier cours."}
- en: {Ledger: "The mock exchange’s own record of orders and trades, with which the client’s records are compared."}
  fr: {Grand livre: "Relevé des ordres et des opérations que tient la bourse simulée, et auquel sont comparés ceux du client."}
- en: {Leg: "One of the instruments that make up a strategy."}
  fr: {Volet: "L’un des instruments qui composent une stratégie."}
- en: {"Market on close (MOC), limit on close (LOC)": "An order to trade at the day’s closing price. A limit-on-close order also names the worst price that it will take."}
  fr: {"Ordre au dernier cours (MOC, LOC)": "Ordre à exécuter au cours de clôture. S’il est à cours limité, il fixe aussi le pire cours acceptable."}
- en: {Midpoint: "The price halfway between the best bid and the best offer."}
  fr: {Point médian: "Cours situé à mi-chemin entre les meilleurs cours acheteur et vendeur."}
- en: {Mock exchange: "mxcert’s stand-in for the real exchange."}
  fr: {Bourse simulée: "Le substitut de la vraie bourse que fournit mxcert."}
- en: {Position: "The quantity bought less the quantity sold, in one instrument."}
  fr: {Position: "Quantité achetée moins quantité vendue, sur un instrument."}
- en: {Quote: "A market maker’s bid and offer in an instrument."}
  fr: {Cote: "Cours acheteur et vendeur d’un mainteneur de marché sur un instrument."}
- en: {Replay: "Sending earlier messages again, after a gap or a lost connection."}
  fr: {Reprise: "Renvoi de messages antérieurs, après un saut de séquence ou une coupure."}
- en: {SAIL: "The native protocol of SOLA, MX’s trading system."}
  fr: {SAIL: "Le protocole natif de SOLA, le système de négociation de MX."}
- en: {Seed: "The number from which a run draws its varying ids, prices and sizes. The same seed gives the same values."}
  fr: {Germe: "Nombre dont un essai tire ses identifiants, cours et quantités variables. Un même germe donne les mêmes valeurs."}
- en: {Self-trade: "A trade between two orders of the same owner. Also called a wash trade."}
  fr: {Autonégociation: "Opération entre deux ordres d’un même propriétaire."}
- en: {Session: "A numbered conversation between a client and the exchange, which can outlast one connection."}
  fr: {Session: "Échange numéroté entre un client et la bourse, qui peut survivre à une connexion."}
- en: {STAMP: "TMX’s protocol of tagged text messages, for orders and market data."}
  fr: {STAMP: "Protocole de TMX à messages textuels balisés, pour les ordres et les données de marché."}
- en: {Stop order: "An order that waits until the market trades at a given price."}
  fr: {Ordre stop: "Ordre qui attend que le marché atteigne un cours donné."}
- en: {Strategy: "Several instruments traded together at one price, such as a spread."}
  fr: {Stratégie: "Plusieurs instruments négociés ensemble à un seul prix, comme un écart."}
- en: {Tick: "The smallest step by which a price can change."}
  fr: {Échelon de cotation: "Plus petite variation possible d’un cours."}
- en: {Waiver: "A dated, reasoned acceptance of a known failure. A run that uses one is at best partial."}
  fr: {Dérogation: "Acceptation motivée et temporaire d’un échec connu. Un essai qui y recourt est au mieux partiel."}
- en: {While Connected: "A day order that the exchange removes when its connection ends."}
  fr: {While Connected: "Ordre du jour que la bourse retire dès que sa connexion prend fin."}
- en: {Wire: "The network connection between the client and the exchange."}
  fr: {Ligne: "La connexion réseau entre le client et la bourse."}
