# How a ladder explains a message. The message itself, and the names of its fields, stay as they are.

# The pieces of a one-line summary, as each protocol's `describe` has them. {} stands for a field.
summary:
  "#{}": nº {}
  "about #{}": visant le nº {}
  "has #{}": a reçu le nº {}
  "sent #{}": a envoyé le nº {}
  "\"{}\"": « {} »
  "{}:": "{} :"
  possible duplicate: doublon possible
  possible resend: renvoi possible
  sent again: renvoyé
  reset: réinitialisation
  gap fill: comblement de séquence
  next {}: prochain nº {}
  from {}: de {}
  to {}: à {}
  for {}: pour {}
  of {}: sur {}
  at {}: à {}
  at {},: à {},
  at market: au marché
  showing {}: quantité affichée {}
  minimum {}: minimum {}
  interaction size {}: taille d’interaction {}
  offset {}: décalage {}
  stop at {}: stop à {}
  stop {}: stop à {}
  status {},: état {},
  traded {}: exécution de {}
  "unknown execution type {}:": "type d’exécution inconnu {} :"
  "{} open": solde {}
  leaving {}: solde {}
  group {}: groupe {}
  corrected: correction
  dark: non affiché
  peg {}: indexation {}
  on close: au dernier cours
  last sale {}: dernière vente {}
  accepts dark orders: accepte les ordres non affichés
  side {}: côté {}
  midpoint {}: point médian {}
  paired {}: volume apparié {}
  version {}: version {}
  user {}: utilisateur {}
  cancel {}: annuler {}
  "accounts: {}": "comptes : {}"
  order {}: ordre {}
  quote id {}: identifiant de cotation {}
  trade {}: opération {}
  answers {}: en réponse à {}
  last number received {}: dernier numéro reçu {}
  received number {}: numéro reçu {}
  expected {}: attendu {}
  replay from {}: reprise à partir de {}
  replay from the start: reprise depuis le début
  "{} bytes": "{} octets"
  bytes: octets
  extra bytes: octets en trop
  not {}: n’est pas {}
  "unreadable: {}": "illisible : {}"
  first piece,: premier morceau,
  middle piece,: morceau intermédiaire,
  last piece,: dernier morceau,
  first {}: premier {}
  last {}: dernier {}
  requested {}: demandés {}
  sent {}: envoyés {}
  # SAIL's lists, with their lengths
  "limits: {}": "limites : {}"
  "usages: {}": "utilisations : {}"
  "instructions: {}": "instructions : {}"
  "legs: {}": "volets : {}"
  "quotes: {}": "cotes : {}"
  "quote errors: {}": "cotes refusées : {}"
  "instruments: {}": "instruments : {}"
  "traders: {}": "négociateurs : {}"
  "wanted types: {}": "types de message demandés : {}"
  "teams: {}": "équipes : {}"
  "command errors: {}": "commandes refusées : {}"

# What a code means, by its word in protocols/dialects/. A field's name before a word narrows it to that field.
meanings: {list of: meaning, separators: {", ": ", ", " or ": " ou "}}
meaning:
  # Orders
  buy: achat
  sell: vente
  sell short: vente à découvert
  exempt: dispensé de la mention à découvert
  direct access: accès électronique direct
  foreign dealer: personne assimilable à un courtier étranger
  execution only: exécution d’ordres sans conseils
  routing arrangement: accord d’acheminement
  both: les deux sens
  limit: à cours limité
  market: au marché
  stop: stop
  stop limit: stop à cours limité
  market on close: au dernier cours
  limit on close: au dernier cours à cours limité
  committed: ordre ferme
  opening: ouverture
  disclosed: quantité affichée
  minimum: quantité minimale
  midpoint: point médian
  all or none: tout ou rien
  day: ordre d’un jour
  fill and kill: exécuter et annuler
  fill or kill: exécuter sinon annuler
  good till cancel: valable jusqu’à révocation
  good till date: valable jusqu’à une date
  while connected: While Connected
  client: client
  firm: firme
  pro: professionnel
  non client: non-client
  insider: initié
  shareholder: actionnaire important
  insider client: client initié
  insider firm: firme initiée
  insider pro: professionnel initié
  insider non client: non-client initié
  shareholder client: client actionnaire important
  shareholder firm: firme actionnaire importante
  shareholder pro: professionnel actionnaire important
  shareholder non client: non-client actionnaire important
  hedger: opérateur en couverture
  speculator: spéculateur
  open: ouverture
  close: liquidation
  cancel newest: annuler le plus récent
  cancel oldest: annuler le plus ancien
  cancel both: annuler les deux
  decrement: réduire
  manage: gérer
  no trade: ne pas négocier
  primary peg: lié au cours du même côté
  market peg: lié au cours opposé
  minimum improvement: amélioration minimale du cours
  seek inside: recherche en deçà de la cote
  seek at quote: recherche jusqu’à la cote
  provide: apport de liquidité non affichée
  automated: automatisé
  automated public: automatisé avec intervention possible
  manual: manuel
  protect cancel: protéger en annulant
  protect reprice: protéger en changeant le prix
  add: ajouter
  subtract: soustraire
  replace: remplacer
  cancel: annulation
  modify: modification
  future: contrat à terme
  option: option
  strategy: stratégie
  call: option d’achat
  put: option de vente
  leg: volet
  single: instrument simple
  all: tout
  all orders: tous les ordres
  order: ordre
  orders: ordres
  quote: cote
  quotes: cotes
  market orders: ordres au mieux
  stop orders: ordres stop
  # What became of them
  "OrdStatus: open": au registre
  "ExecType: open": au registre
  in the book: au registre
  in the book as a stop: au registre comme ordre stop
  booked: inscrit au registre
  accepted: accepté
  rejected: rejeté
  pending: en attente
  pending new: en attente d’acceptation
  pending modify: en attente de modification
  pending cancel: en attente d’annulation
  cancellation pending: annulation en attente
  partially filled: exécuté en partie
  filled: exécuté
  traded: exécuté
  replaced: modifié
  restated: modifié par la bourse
  repriced: prix attribué
  decremented: réduit
  triggered: déclenché
  expired: expiré
  cancelled: annulé
  killed: éliminé
  as asked: telle que demandée
  changed: modifiée
  cancelled by the trader: annulé par le négociateur
  cancelled by a supervisor: annulé par un superviseur
  cancelled by supervisor: annulé par un superviseur
  supervisor: annulé par un superviseur
  eliminated by the system: éliminé par le système
  eliminated by market control: éliminé par les Opérations de marché
  market control: éliminé par les Opérations de marché
  eliminated by the circuit breaker: éliminé par le coupe-circuit
  circuit breaker: éliminé par le coupe-circuit
  eliminated on disconnection: éliminé à la déconnexion
  disconnection: éliminé à la déconnexion
  eliminated to prevent a wash trade: éliminé pour prévenir une opération fictive
  self trade: annulé pour prévenir une autonégociation
  self trade outside trading: autonégociation hors des heures de négociation
  self trade with quote: autonégociation contre une cote
  trade limit: limite de négociation
  unpriced leg: volet sans prix
  max delta value: valeur nette maximale
  max delta volume: volume net maximal
  max trades: nombre maximal d’opérations
  max value: valeur maximale
  max volume: volume maximal
  # Trades
  new: nouvelle
  trade: opération
  bust: annulation d’opération
  busted: opération annulée
  correction: correction
  status: état
  adjustment: ajustement
  as of: opération antérieure
  basis on close: base à la clôture
  block: opération en bloc
  committed block: ordre ferme en bloc
  contingent: conditionnelle
  cross: application
  delta: delta
  exchange for physical: échange physique pour contrats
  hidden: cachée
  implied: implicite
  late: tardive
  reserved {word}: réservé {word}
  continuous: en continu
  # The market's states
  pre opening: pré-ouverture
  no cancel: non-annulation
  extended: séance prolongée
  halted: arrêt de la négociation
  closed: fermeture
  consultation start: début de la consultation
  intervention: intervention de la surveillance
  mini batch: traitement intermédiaire
  post session: après-séance
  prohibited: interdit
  follows group: suit son groupe
  authorized: autorisé
  price movement delayed: retardé par un mouvement de cours
  pre open: pré-ouverture
  imbalance: déséquilibre
  freeze: gel
  calculating: calcul du cours de clôture
  closing: clôture
  extension: prolongation
  cancels only: annulations seulement
  last sale trading: négociation au cours de la dernière vente
  too few orders: trop peu d’ordres
  # Refusals
  other: autre motif
  too late: trop tard
  unknown order: ordre inconnu
  unknown instrument: instrument inconnu
  duplicate: doublon
  phase: phase de négociation
  quantity: quantité
  bad format: format incorrect
  comp id: identifiant de session
  decryption: déchiffrement
  empty value: valeur vide
  invalid tag: balise invalide
  invalid type: type invalide
  required tag missing: balise obligatoire absente
  conditional field missing: champ conditionnel absent
  sending time: heure d’envoi
  signature: signature
  tag not for this type: balise étrangère à ce type
  undefined tag: balise non définie
  value out of range: valeur hors limites
  unavailable: indisponible
  unsupported: non pris en charge
  # Risk limits
  standard: ordinaire
  advanced: avancée
  netting: compensation
  firm netting: compensation par firme
  team netting: compensation par équipe
  enforce: appliquer
  warn: avertir
  no limit: sans limite
  unchanged: inchangé
  at limit: à la limite
  over warning: au-dessus du seuil d’avertissement
  under warning: sous le seuil d’avertissement
  long exposure: exposition acheteur
  short exposure: exposition vendeur
  net exposure: exposition nette
  long position: position acheteur
  short position: position vendeur
  net position: position nette
  # The rest
  yes: oui
  no: non
  none: aucun
  receive: réception
  send: envoi
