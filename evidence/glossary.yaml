# The glossary: a term and its meaning, in each language. Pages link a term where it first comes up, in the
# singular or the plural. `written` gives the words to look for, where they are not just the term.
- en: {A4: "The 2011 version of MX’s trading protocols, which added risk tools and new order statuses."}
  fr: {A4: "La version de 2011 des protocoles de négociation de MX, qui a ajouté des outils de gestion du risque et de nouveaux états d’ordre."}
- en: {Adapter: "A small program, written by the client’s vendor, through which mxcert instructs the client and asks what it holds."}
  fr: {Adaptateur: "Petit programme, écrit par le fournisseur, par lequel mxcert donne des instructions au logiciel et l’interroge."}
- en: {Approved participant: "A firm that the Montréal Exchange has admitted to trade on it."}
  fr: {Participant agréé: "Firme que la Bourse de Montréal a admise à négocier."}
- en: {Assumption: "A choice that mxcert makes where no public source settles a point. It is not a rule of the exchange."}
  fr: {Hypothèse: "Choix que fait mxcert là où aucune source publique ne tranche. Ce n’est pas une règle de la bourse."}
- en: {Attestation: "A person’s statement about something that software cannot show."}
  fr: {Attestation: "Déclaration d’une personne sur un point qu’aucun test ne peut démontrer."}
- en: {Beneficial owner: "The person or company that really gains or loses by a trade, whoever’s name is on the account."}
  fr: {Propriétaire véritable: "Personne ou société qui profite ou pâtit réellement d’une opération, quel que soit le nom au compte."}
- en: {Block trade: "A large trade that is agreed away from the book and then reported to the exchange."}
  fr: {Opération en bloc: "Opération de grande taille convenue hors du registre, puis déclarée à la bourse."}
  written: {en: [block trade, block], fr: [opération en bloc, bloc]}
- en: {Board lot: "The standard number of shares in which a stock trades."}
  fr: {Lot régulier: "Nombre normalisé d’actions par lequel un titre se négocie."}
- en: {Book: "The orders that are waiting to trade in an instrument."}
  fr: {Registre des ordres: "Ensemble des ordres en attente d’exécution sur un instrument."}
  written: {en: [the book, order book], fr: [registre des ordres, registre d’ordres]}
- en: {Bulk quote: "One message that sets many of a market maker’s bids and offers."}
  fr: {Cotation multiple: "Message unique qui fixe plusieurs cours acheteurs et vendeurs d’un mainteneur de marché."}
- en: {Bust: "The exchange’s cancellation of a trade after it was made."}
  fr: {Annulation d’opération: "Annulation, par la bourse, d’une opération déjà conclue."}
  written: {en: [bust, busted], fr: [annulation d’opération, exécution annulée, opération annulée]}
- en: {Capability: "An optional function, such as quoting or block trades. It is tested only if the client declares it."}
  fr: {Capacité: "Fonction facultative, comme les cotes ou les opérations en bloc. Elle n’est testée que si le logiciel la déclare."}
  written: {en: [capability, capabilities]}
- en: {Check: "One comparison of what was expected with what happened."}
  fr: {Contrôle: "Comparaison entre ce qui était attendu et ce qui s’est produit."}
- en: {Checksum: "Three digits at the end of a FIX message, by which its reader can tell that it was damaged."}
  fr: {Somme de contrôle: "Trois chiffres placés à la fin d’un message FIX, qui permettent de voir s’il a été altéré."}
- en: {Circuit breaker: "A control that stops an order from trading too far from a reference price."}
  fr: {Coupe-circuit: "Mécanisme qui empêche un ordre de se négocier trop loin d’un cours de référence."}
- en: {Client: "The trading software under test. A person or company for whom the firm trades is a customer."}
  fr: {Logiciel: "Le système de négociation mis à l’essai. Le mot « client » désigne toujours un client de la firme."}
- en: {Correction: "The exchange’s change to the price or quantity of a trade after it was made."}
  fr: {Correction: "Changement, par la bourse, du prix ou de la quantité d’une opération déjà conclue."}
  written: {en: [correction, corrected]}
- en: {Cross: "A trade in which one firm brings both the buyer and the seller."}
  fr: {Application: "Opération dans laquelle une même firme représente l’acheteur et le vendeur."}
  written: {en: [cross, crosses]}
- en: {Customer: "A person or company for whom the firm trades. The notices say “client”, as does the account type of that name."}
  fr: {Client: "Personne ou société pour qui la firme négocie. Ce n’est jamais le logiciel mis à l’essai."}
- en: {Dark order: "An order that can trade but is not shown to the market."}
  fr: {Ordre non affiché: "Ordre qui peut être exécuté sans être montré au marché."}
- en: {Day order: "An order that expires at the end of the trading day."}
  fr: {Ordre d’un jour: "Ordre qui expire à la fin du jour de bourse."}
- en: {Decrement: "A way to prevent a self-trade: the smaller order is cancelled, and the larger is reduced by its size."}
  fr: {Réduction: "Mode de prévention de l’autonégociation : le plus petit ordre est annulé, et le plus grand est réduit d’autant."}
- en: {Dialect: "One venue’s variant of a protocol, with its own fields and values."}
  fr: {Dialecte: "Variante d’un protocole propre à un marché, avec ses champs et ses valeurs."}
- en: {Digest: "A short code worked out from a file. It changes if anything in the file does."}
  fr: {Empreinte: "Court code calculé à partir d’un fichier. Il change dès que le fichier change."}
- en: {Drop Copy: "A connection that carries a copy of a firm’s orders and trades. It is not read-only: the firm can send a global cancellation (message GZ) on it."}
  fr: {Drop Copy: "Connexion qui transmet une copie des ordres et des opérations d’une firme. Elle n’est pas en lecture seule : la firme peut y envoyer une annulation globale (message GZ)."}
- en: {Early closing day: "A day on which MX’s money market and bond products close at 13:30."}
  fr: {Jour de fermeture hâtive: "Jour où les produits des marchés monétaire et obligataire de MX ferment à 13 h 30."}
- en: {Eliminated: "Removed from the book by the exchange, without the trader asking."}
  fr: {Éliminé: "Retiré du registre par la bourse, sans demande du négociateur."}
- en: {Essential script: "A short list of the most important scenarios. Passing it does not show that the client is ready."}
  fr: {Script essentiel: "Courte liste des scénarios les plus importants. Le réussir ne suffit pas à montrer que le logiciel est prêt."}
- en: {Family: "A scenario that is run many times with different values or events. Each run is a case."}
  fr: {Famille: "Scénario exécuté plusieurs fois avec d’autres valeurs ou événements. Chaque variante est un cas."}
  written: {en: [family, families]}
- en: {Feed: "The stream of public market data that an exchange publishes."}
  fr: {Fil de données: "Flux de données de marché publiques que diffuse une bourse."}
- en: {Fill: "A trade in all or part of an order."}
  fr: {Exécution: "Opération portant sur tout ou partie d’un ordre."}
- en: {Fill and kill: "An order that trades what it can at once. The rest is removed."}
  fr: {Exécuter et annuler: "Ordre exécuté sur-le-champ dans la mesure du possible; le reste est retiré."}
- en: {Fill or kill: "An order that trades in full at once, or not at all."}
  fr: {Exécuter sinon annuler: "Ordre exécuté sur-le-champ en totalité, ou pas du tout."}
- en: {FIX: "Financial Information eXchange, the industry’s common protocol for orders."}
  fr: {FIX: "Financial Information eXchange, le protocole commun du secteur pour les ordres."}
- en: {Gap: "A jump in the numbering of messages, which shows that one was lost."}
  fr: {Saut de séquence: "Rupture dans la numérotation des messages, signe qu’un message s’est perdu."}
- en: {Gap counter: "The two digits on each SAIL report, from 00 to 99, by which the client can tell that one was lost."}
  fr: {Compteur de pertes: "Les deux chiffres, de 00 à 99, que porte chaque rapport SAIL et qui révèlent au logiciel la perte d’un rapport."}
- en: {Gap fill: "A FIX message that stands in for messages that need not be sent again."}
  fr: {Comblement de séquence: "Message FIX qui tient lieu de messages qu’il est inutile de renvoyer."}
- en: {Gateway: "The exchange’s system that a client connects to, in front of the trading engine."}
  fr: {Frontal: "Système de la bourse auquel le logiciel se connecte, en amont du moteur de négociation."}
- en: {Global cancellation: "One request that removes many orders or quotes at once. The A4 notice calls it User Global Cancel, or message GZ."}
  fr: {Annulation globale: "Demande unique qui retire d’un coup plusieurs ordres ou cotes. L’avis A4 l’appelle User Global Cancel, ou message GZ."}
  written: {en: [global cancellation, global cancel]}
- en: {Good till cancel: "An order that stays in the book from day to day, until it trades or is cancelled."}
  fr: {Valable jusqu’à révocation: "Se dit d’un ordre qui reste au registre d’un jour à l’autre, jusqu’à son exécution ou son annulation."}
- en: {Guided run: "A run in which a person works the client and types in what its screen shows."}
  fr: {Essai guidé: "Essai où une personne manœuvre le logiciel et recopie ce qu’affiche son écran."}
- en: {Heartbeat: "A short message sent on a quiet connection, to show that the sender is still there."}
  fr: {Signal de présence: "Court message envoyé sur une connexion inactive pour montrer que l’expéditeur est toujours là."}
- en: {Iceberg: "An order that shows only part of its quantity."}
  fr: {Ordre iceberg: "Ordre dont une partie seulement de la quantité est affichée."}
- en: {Imbalance: "The excess of buying over selling, or the reverse, among the orders for the close."}
  fr: {Déséquilibre: "Excédent des achats sur les ventes, ou l’inverse, parmi les ordres au dernier cours."}
- en: {Incoming order: "An order at the moment when it reaches the book and may trade with resting orders."}
  fr: {Ordre entrant: "Ordre qui arrive au registre et peut s’apparier aux ordres passifs."}
- en: {Last sale: "The price of a stock’s latest trade, as it is displayed to the public."}
  fr: {Dernière vente: "Cours de la plus récente opération sur un titre, tel qu’il est affiché au public."}
- en: {Ledger: "The mock exchange’s own record of orders and trades, with which the client’s records are compared."}
  fr: {Grand livre: "Relevé des ordres et des opérations que tient la bourse simulée, et auquel sont comparés ceux du logiciel."}
- en: {Leg: "One of the instruments that make up a strategy."}
  fr: {Volet: "L’un des instruments qui composent une stratégie. La circulaire 011-2005 dit « patte »."}
- en: {LEI: "Legal entity identifier: the worldwide code that names a firm or an institution."}
  fr: {LEI: "Identifiant d’entité juridique : le code mondial qui désigne une société ou une institution."}
- en: {Limit order: "An order that names the worst price that it will take."}
  fr: {Ordre à cours limité: "Ordre qui fixe le pire cours acceptable."}
- en: {Locked or crossed market: "A market whose best bid equals its best offer (locked) or is above it (crossed)."}
  fr: {Marché figé ou croisé: "Marché dont le meilleur cours acheteur est égal au meilleur cours vendeur (figé) ou le dépasse (croisé)."}
- en: {"Logon, logoff": "The messages that open and close a session."}
  fr: {Ouverture et fermeture de session: "Les messages qui ouvrent et qui ferment une session."}
- en: {Market control: "The exchange’s staff who watch the market, and can remove orders and trades."}
  fr: {Opérations de marché: "Service de la bourse qui surveille le marché, et qui peut retirer des ordres et des opérations."}
- en: {Market maker: "A participant that undertakes to quote bids and offers in an instrument."}
  fr: {Mainteneur de marché: "Participant qui s’engage à coter des cours acheteur et vendeur sur un instrument."}
- en: {Market official: "The person at MX who validates block trades and runs the 50% guarantee on option crosses."}
  fr: {Officiel du marché: "Personne de MX qui valide les opérations en bloc et applique la garantie de 50 % aux applications sur options."}
- en: {"Market on close (MOC), limit on close (LOC)": "An order to trade at the day’s closing price. A limit-on-close order also names the worst price that it will take."}
  fr: {"Ordre au dernier cours (ODC)": "Ordre à exécuter au cours de clôture. S’il est à cours limité, il fixe aussi le pire cours acceptable."}
- en: {Market order: "An order with no limit, which trades at the best price on offer."}
  fr: {Ordre au marché: "Ordre sans limite, exécuté au meilleur cours offert. MX dit « ordre au mieux »."}
- en: {Midpoint: "The price halfway between the best bid and the best offer."}
  fr: {Point médian: "Cours situé à mi-chemin entre les meilleurs cours acheteur et vendeur."}
- en: {Mock exchange: "mxcert’s stand-in for the real exchange."}
  fr: {Bourse simulée: "Le substitut de la vraie bourse que fournit mxcert."}
- en: {"MX, TSX, TSXV": "The Montréal Exchange, Toronto Stock Exchange and TSX Venture Exchange."}
  fr: {"MX, TSX, TSXV": "La Bourse de Montréal, la Bourse de Toronto et la Bourse de croissance TSX."}
- en: {National best bid and offer: "The best prices for a stock across all Canadian markets. Also called the national quote."}
  fr: {Cote nationale: "Les meilleurs cours acheteur et vendeur du Canada pour un titre, tous marchés confondus."}
- en: {No-cancel period: "The last moments before an opening, when orders can be entered but not changed or cancelled."}
  fr: {Non-annulation: "Derniers instants avant l’ouverture, où les ordres peuvent être saisis, mais ni modifiés ni annulés."}
- en: {Odd lot: "Fewer shares than a board lot. A mixed lot is board lots and an odd lot together."}
  fr: {Lot irrégulier: "Nombre d’actions inférieur à un lot régulier. Un lot mixte réunit des lots réguliers et un lot irrégulier."}
- en: {Order record: "What article 6377 requires a firm to keep about each order that it receives."}
  fr: {Dossier d’ordre: "Ce que l’article 6377 oblige une firme à conserver sur chaque ordre qu’elle reçoit."}
- en: {Overlay: "A user’s file that changes one of mxcert’s dialects, or its reference data."}
  fr: {Surcouche: "Fichier de l’utilisateur qui modifie un dialecte de mxcert ou ses données de référence."}
- en: {Position: "The quantity bought less the quantity sold, in one instrument."}
  fr: {Position: "Quantité achetée moins quantité vendue, sur un instrument."}
- en: {Pre-arranged trade: "A trade whose terms were agreed before its orders were entered in the book."}
  fr: {Opération pré-arrangée: "Opération dont les conditions ont été convenues avant la saisie des ordres au registre."}
- en: {Pre-negotiation: "Talks about an order before it is entered. They need the customer’s consent."}
  fr: {Prénégociation: "Discussions tenues sur un ordre avant sa saisie. Elles exigent le consentement du client."}
- en: {Pre-opening: "The period before an opening, when orders can be entered, changed and cancelled, but do not trade."}
  fr: {Pré-ouverture: "Période précédant l’ouverture, où les ordres peuvent être saisis, modifiés et annulés, sans être exécutés."}
- en: {Profile: "The exchange’s settings for one connection, which say whether the risk tools are enabled."}
  fr: {Profil: "Réglages de la bourse pour une connexion, qui indiquent si les outils de risque sont activés."}
- en: {Quote: "A market maker’s bid and offer in an instrument."}
  fr: {Cote: "Cours acheteur et vendeur d’un mainteneur de marché sur un instrument."}
- en: {Replay: "Sending earlier messages again, after a gap or a lost connection."}
  fr: {Reprise: "Renvoi de messages antérieurs, après un saut de séquence ou une coupure."}
  written: {fr: [reprise des messages]}
- en: {Request for quote: "A message that tells the market that a firm wants prices for a quantity."}
  fr: {Demande de cotation: "Message qui signale au marché qu’une firme cherche des cours pour une quantité."}
- en: {Requirement: "One rule that the client or the firm must meet, with its source."}
  fr: {Exigence: "Règle que le logiciel ou la firme doit respecter, accompagnée de sa source."}
- en: {Residual quantity: "What is left of an option cross once the orders in the book at its price or better have traded."}
  fr: {Quantité résiduelle: "Ce qui reste d’une application sur options une fois exécutés les ordres du registre à un prix égal ou meilleur."}
- en: {Resting order: "An order that is waiting in the book."}
  fr: {Ordre passif: "Ordre qui attend au registre."}
- en: {Risk tools: "Drop Copy, User Global Cancel and While Connected, which came with version A4."}
  fr: {Outils de risque: "Drop Copy, User Global Cancel et While Connected, apparus avec la version A4."}
- en: {SAIL: "The native protocol of SOLA, MX’s trading system."}
  fr: {SAIL: "Le protocole natif de SOLA, le système de négociation de MX."}
- en: {Scenario: "One test: a short story of what the client is told to do, what the exchange does, and what must follow."}
  fr: {Scénario: "Un test : le court récit de ce qui est demandé au logiciel, de ce que fait la bourse et de ce qui doit en résulter."}
- en: {Seed: "The number from which a run draws its varying ids, prices and sizes. The same seed gives the same values."}
  fr: {Germe: "Nombre dont un essai tire ses identifiants, cours et quantités variables. Un même germe donne les mêmes valeurs."}
- en: {Self-trade: "A trade between two orders of the same owner. Also called a wash trade."}
  fr: {Autonégociation: "Opération entre deux ordres d’un même propriétaire, aussi appelée opération fictive."}
- en: {Self-trade key: "A code that a firm puts on orders that must not trade with each other."}
  fr: {Clé d’autonégociation: "Code qu’une firme donne aux ordres qui ne doivent pas se négocier entre eux."}
- en: {Session: "A numbered conversation between a client and the exchange, which can outlast one connection."}
  fr: {Session: "Échange numéroté entre un logiciel et la bourse, qui peut survivre à une connexion."}
- en: {Session kind: "A venue and a protocol together, such as mx-fix for FIX at the Montréal Exchange."}
  fr: {Type de session: "Une bourse et un protocole pris ensemble, comme mx-fix pour FIX à la Bourse de Montréal."}
- en: {Short sale: "A sale of shares that the seller does not own."}
  fr: {Vente à découvert: "Vente d’actions que le vendeur ne possède pas."}
- en: {Short-marking exempt: "The mark of an account, such as a market maker’s, whose sales are never marked short."}
  fr: {Dispensé de la mention à découvert: "Désignation d’un compte, tel celui d’un teneur de marché, dont les ventes ne portent jamais la mention à découvert."}
- en: {STAMP: "TMX’s protocol of tagged text messages, for orders and market data."}
  fr: {STAMP: "Protocole de TMX à messages textuels balisés, pour les ordres et les données de marché."}
- en: {Stop order: "An order that waits until the market trades at a given price."}
  fr: {Ordre stop: "Ordre qui attend que le marché atteigne un cours donné."}
- en: {Strategy: "Several instruments traded together at one price, such as a spread."}
  fr: {Stratégie: "Plusieurs instruments négociés ensemble à un seul prix, comme un écart."}
  written: {en: [strategy, strategies]}
- en: {Supervisor: "A person at the firm who can cancel the orders and quotes of its traders."}
  fr: {Superviseur: "Personne de la firme qui peut annuler les ordres et les cotes de ses négociateurs."}
- en: {Test request: "A FIX message that asks the other side for a heartbeat at once."}
  fr: {Demande de test: "Message FIX qui réclame sur-le-champ un signal de présence."}
- en: {Tick: "The smallest step by which a price can change."}
  fr: {Échelon de cotation: "Plus petite variation possible d’un cours."}
- en: {Trader: "A person at the firm in whose name orders are entered."}
  fr: {Négociateur: "Personne de la firme au nom de qui les ordres sont saisis."}
- en: {Waiver: "A dated, reasoned acceptance of a known failure. A run that uses one is at best partial."}
  fr: {Dérogation: "Acceptation motivée et temporaire d’un échec connu. Un essai qui y recourt est au mieux partiel."}
- en: {Warning: "The result of a check that did not hold, but that rests on an assumption. It does not fail the client, except in strict mode."}
  fr: {Avertissement: "Résultat d’un contrôle non satisfait, mais fondé sur une hypothèse. Il ne fait pas échouer le logiciel, sauf en mode strict."}
- en: {While Connected: "A day order that the exchange removes when its connection ends."}
  fr: {While Connected: "Ordre d’un jour que la bourse retire dès que sa connexion prend fin."}
- en: {Wire: "The network connection between the client and the exchange."}
  fr: {Ligne: "La connexion réseau entre le logiciel et la bourse."}
