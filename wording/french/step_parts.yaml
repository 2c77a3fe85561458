# What fills the blanks of steps.yaml, and the cells of the steps' tables.

keyword: {Given: Étant donné, When: Quand, Then: Alors, And: Et, But: Mais}

# An order: "buy 10 BAXH15 at 98.750, while connected"
given: {list of: term, separators: {", ": ", "}}
orders: {list of: given, separators: {"; ": "; "}}
term:
  "{side} {instrument}[ at {limit}]": {fr: "{side} de {instrument}[ {limit}]", instrument: symbol}
  "{side}[ {quantity}][ {instrument}][ at {limit}]":
    fr: "{side}[ de {quantity}][ {instrument}][ {limit}]"
    quantity: number
    instrument: symbol
  "{duration}": "{duration}"
  good till {day}: valable jusqu’au {day}
  showing {size}: quantité affichée de {size}
  minimum {size}: quantité minimale de {size}
  stop at {price}: stop à {price}
  "{account_type} account": compte {account_type}
  account "{text}": compte « {text} »
  account {word}: compte {word}
  to open: pour ouvrir une position
  to close: pour liquider une position
  on close: ordre au dernier cours à cours limité
  dark: non affiché
  dark midpoint: non affiché au cours médian
  dark primary peg: non affiché lié au cours du même côté
  dark market peg: non affiché lié au cours opposé
  dark minimum improvement: non affiché à amélioration minimale du cours
  offset {price}: décalage de {price}
  interaction size {size}: taille minimale d’interaction de {size}
  seek dark inside the quote: recherche de liquidité non affichée en deçà de la cote
  seek dark up to the quote: recherche de liquidité non affichée jusqu’à la cote
  provide dark: apport de liquidité non affichée
  short: à découvert
  short-marking exempt: dispensé de la mention à découvert
  customer account {word}: numéro de compte du client {word}
  customer LEI {word}: LEI chiffré du client {word}
  dealer LEI {word}: LEI du courtier {word}
  algorithm {word}: algorithme {word}
  direct access: accès électronique direct
  foreign dealer: personne assimilable à un courtier étranger
  execution only: exécution d’ordres sans conseils
  routing arrangement: accord d’acheminement
  anonymous: anonyme
  "{self_trade} with key {word}": "{self_trade} (clé d’autonégociation {word})"
  with consent: avec le consentement du client
  without consent: sans le consentement du client
  with a special instruction: avec une instruction particulière
  owned by {word}: dont le propriétaire véritable est {word}
side: {buy: achat, buys: achat, sell: vente, sells: vente}
limit: {market: au marché, the close: au dernier cours, "{price}": "à {price}"}
duration:
  day: ordre d’un jour
  good~till~cancel: valable jusqu’à révocation
  good~till~date: valable jusqu’à une date
  fill~and~kill: exécuter et annuler
  fill~or~kill: exécuter sinon annuler
  while~connected: While Connected
account_type:
  client: client
  firm: firme
  pro: professionnel
  non~client: non-client
  insider~client: client initié
  insider~firm: firme initiée
  insider~pro: professionnel initié
  insider~non~client: non-client initié
  shareholder~client: client actionnaire important
  shareholder~firm: firme actionnaire importante
  shareholder~pro: professionnel actionnaire important
  shareholder~non~client: non-client actionnaire important
self_trade:
  cancel~newest: annulation de l’ordre le plus récent
  cancel~oldest: annulation de l’ordre le plus ancien
  cancel~both: annulation des deux ordres
  decrement: réduction du plus grand ordre
  manage: gestion de l’autonégociation
  no~trade: aucune opération entre les deux ordres

# The same after a subject: "another participant sells 4 BAXH15 at 98.750"
someone:
  the client's trader, by another connection,: le négociateur qui utilise le logiciel, par une autre connexion,
  another trader of the firm: un autre négociateur de la firme
  another participant: un autre participant
  a third participant: un troisième participant
verb_and_terms:
  "{verb}[ {quantity}][ {instrument}][ at {limit}][, {given}]":
    fr: "{verb}[ {quantity}][ {instrument}][ {limit}][ ({given})]"
    verb: {buys: achète, sells: vend}
    quantity: number
    instrument: symbol

# What became of an order, or of quotes
outcome:
  "{state}, with {filled} filled": "{state}, avec une quantité exécutée de {filled}"
  "{state}": "{state}"
state:
  open: au registre
  open for {remaining}[ at {price}]: au registre pour un solde de {remaining}[ à {price}]
  filled: exécuté
  partly filled: exécuté en partie
  pending cancellation: en attente d’annulation
  cancelled: annulé
  rejected: rejeté
  closed: clos
  cancelled on request: annulé sur demande
  cancelled by a supervisor: annulé par un superviseur
  eliminated on disconnection: éliminé à la déconnexion
  eliminated by the circuit breaker: éliminé par le coupe-circuit
  eliminated by market control: éliminé par les Opérations de marché
  eliminated by the system: éliminé par le système
  expired: expiré
  cancelled to prevent a self-trade: annulé pour prévenir une autonégociation
fate:
  open: au registre
  pending cancellation: en attente d’annulation
  removed: retirées
  cancelled on request: annulées sur demande
  cancelled by a supervisor: annulées par un superviseur
  eliminated on disconnection: éliminées à la déconnexion
  eliminated by the circuit breaker: éliminées par le coupe-circuit
  eliminated by market control: éliminées par les Opérations de marché
  eliminated by the system: éliminées par le système
  expired: expirées
  cancelled to prevent a self-trade: annulées pour prévenir une autonégociation

# An order's life. Each follows « l’ordre A » or « chaque ordre ».
lines: {list of: step, separators: {"; ": "; "}, others: kept}
arrival:
  is entered: est saisi
  trades in part on entry: est exécuté en partie dès sa saisie
  trades in full on entry: est exécuté en totalité dès sa saisie
event:
  is partly filled: est exécuté en partie
  is filled: est exécuté en totalité
  is nearly filled, topped up and filled: est presque entièrement exécuté, augmenté, puis exécuté en totalité
  is repriced and partly filled at a better price: change de prix et est exécuté en partie à un meilleur prix
  is repriced and filled at a better price: change de prix et est exécuté en totalité à un meilleur prix
  is filled at the close: est exécuté à la clôture
  is repriced: change de prix
  is increased: est augmenté
  is reduced: est réduit
  is modified: est modifié
  has its duration changed: change de durée
  is cancelled: est annulé
  cannot be reduced to what has traded: ne peut pas être réduit à la quantité déjà exécutée
  has a change refused: fait l’objet d’une modification qui est refusée
  has a cancel refused: fait l’objet d’une annulation qui est refusée
  has a copy of it refused: est suivi d’un ordre identique qui est refusé
  awaits a supervisor's cancellation: est en attente d’annulation par un superviseur
  is cancelled by a supervisor: est annulé par un superviseur
  is eliminated by market control: est éliminé par les Opérations de marché
  is eliminated by the circuit breaker: est éliminé par le coupe-circuit
  is eliminated by the system: est éliminé par le système
  is eliminated on disconnection: est éliminé à la déconnexion
  is cancelled to prevent a self-trade: est annulé pour prévenir une autonégociation
  is decremented: est réduit pour prévenir une autonégociation
  reaches the end of the day: atteint la fin de la journée
  is triggered: est déclenché
  has its first trade busted: voit sa première opération annulée
  has its last trade busted: voit sa dernière opération annulée
  has a trade corrected upward: voit une de ses opérations corrigée à la hausse
  has a trade corrected downward: voit une de ses opérations corrigée à la baisse
  has a trade's price corrected: voit le prix d’une de ses opérations corrigé
  goes through an outage: traverse une panne
  goes through a restart: traverse un redémarrage

# A global cancel: "orders, in BAXH15, for firm and pro accounts"
cancel_filters: {list of: cancel_filter, separators: {", ": ", "}}
cancel_filter:
  everything: l’ensemble des ordres et des cotes
  orders: les ordres
  quotes: les cotes
  stop orders: les ordres stop
  market orders: les ordres au mieux
  for the client's trader: pour le négociateur qui utilise le logiciel
  for another trader of the firm: pour un autre négociateur de la firme
  for another participant: pour un autre participant
  for {count} of the account types: pour {count} des types de compte
  for {account_types} accounts: pour les comptes de type {account_types}
  in a group that does not exist: dans un groupe qui n’existe pas
  in the group of {word}: dans le groupe de {word}
  in {word}: sur {word}
account_types: {list of: account_type, separators: {" and ": " et "}}

# Trading phases
phase:
  pre~opening: pré-ouverture
  no~cancel: non-annulation
  open: ouverture
  extended: séance prolongée
  halted: arrêt de la négociation
  closed: fermeture
allowed:
  nothing: rien
  entry only: saisie seulement
  entry, change and cancel: saisie, modification et annulation

# A mishap: « le deuxième rapport de la bourse sera perdu »
ordinal:
  next: prochain
  second: deuxième
  third: troisième
  fourth: quatrième
  fifth: cinquième
  sixth: sixième
  seventh: septième
  eighth: huitième
  ninth: neuvième
  tenth: dixième
  eleventh: onzième
  twelfth: douzième
message:
  logon: message d’ouverture de session
  logoff: message de fermeture de session
  request: message de demande
  report: rapport
  resend request: message de demande de reprise
  gap fill: comblement de séquence
  replay marker: marqueur de reprise
mishap:
  lost with the line: perdu avec la ligne
  the last before the line is cut: le dernier avant la coupure de la ligne
  cut off half-way: coupé en son milieu
  lost: perdu
  lost shortly before the line is cut: perdu peu avant la coupure de la ligne
  repeated: répété
  lost as the client restarts: perdu pendant le redémarrage du logiciel

# Messages that are wrong, or written in an unusual way
flaw:
  from another sender: d’un autre expéditeur
  for another recipient: à l’adresse d’un autre destinataire
  with its sender and recipient swapped: avec l’expéditeur et le destinataire intervertis
  in another version of FIX: dans une autre version de FIX
  dated an hour ago: avec un horodatage en retard d’une heure
  dated an hour ahead: avec un horodatage en avance d’une heure
  dated the day before: avec un horodatage de la veille
  with no number: sans numéro
  with a heartbeat: sous la forme d’un signal de présence
garble:
  with a wrong checksum: avec une somme de contrôle erronée
  with a length that is too short: avec une longueur annoncée trop courte
  with a length that is too long: avec une longueur annoncée trop grande
  with its type out of place: avec son type au mauvais endroit
  with its number damaged: avec un numéro altéré
  with a tag that is not a number: avec une balise qui n’est pas un nombre
  without its beginning: sans son début
  without its end: sans sa fin
  behind some stray bytes: précédé d’octets parasites
level: {session: de session, business: d’affaires}
style:
  ids that hold letters: des identifiants qui contiennent des lettres
  ids that differ only in case: des identifiants qui ne diffèrent que par la casse
  long ids that differ only at the end: de longs identifiants qui ne diffèrent qu’à la fin
  long ids that differ only at the start: de longs identifiants qui ne diffèrent qu’au début
  ids that each begin with the one before: des identifiants qui commencent chacun par le précédent
  ids with leading zeros: des identifiants précédés de zéros
  ids that are not in order: des identifiants dans le désordre
  ids that are alike in their lowest bits: des identifiants dont les bits de poids faible sont identiques
  ids that are very large numbers: des identifiants qui sont de très grands nombres
  ids with spaces and punctuation: des identifiants qui contiennent des espaces et de la ponctuation
  a new order id at each change: un nouvel identifiant d’ordre à chaque modification
  message ids that hold letters: des identifiants de message qui contiennent des lettres
  prices with no trailing zeros: des prix sans zéros à la fin
  prices with many trailing zeros: des prix suivis de nombreux zéros
  prices with leading zeros: des prix précédés de zéros
  prices that begin or end with the point: des prix qui commencent ou finissent par le point décimal
  a different number of decimals each time: un nombre de décimales différent chaque fois
  quantities with a decimal point: des quantités à point décimal
  numbers with leading zeros: des nombres précédés de zéros
  padded prices and nanosecond times: des prix complétés de zéros et des heures en nanosecondes
  times in whole seconds: des heures en secondes entières
  times in milliseconds: des heures en millisecondes
  times in microseconds: des heures en microsecondes
  its fields in reverse order: ses champs dans l’ordre inverse
  a closing trailer byte: un octet de fin
  index 0 left out: l’indice 0 omis
  index 0 written everywhere: l’indice 0 écrit partout
  tags that the client does not know: des balises que le logiciel ne connaît pas
  optional fields left out: les champs facultatifs omis
  optional fields that change nothing: des champs facultatifs qui ne changent rien
  empty fields that stand for their defaults: des champs vides qui prennent leur valeur par défaut
  an empty list of contra brokers: une liste vide de courtiers de contrepartie
  a list of several contra brokers: une liste de plusieurs courtiers de contrepartie
  a different marker on each trade: un marqueur différent pour chaque opération
  text that looks like fields: un texte qui ressemble à des champs
  text full of quotes and brackets: un texte plein de guillemets et de parenthèses
  a very long text: un très long texte

# STAMP's confirmations: "booked day, cancelled day"
confirmations: {list of: confirmation, separators: {", ": ", "}}
confirmation:
  "{type}[ {duration}]":
    fr: "{type}[ ({duration})]"
    type:
      booked: inscrit au registre
      accepted: accepté
      pending: en attente
      repriced: prix attribué
      cancelled: annulé
      killed: éliminé
  "{duration}": "{duration}"

# Lists of labels and numbers
figures: {list of: figure, separators: {", ": ", ", " and ": " et ", " to ": " à "}}
figure: {none: aucun, "{value}": "{value}"}
prices: {list of: number, separators: {", ": "; "}}

changes: {changes: fait passer, tries to change: tente de faire passer}
channel: {orders: d’ordres, orders and quotes: d’ordres et de cotes}
first: {first: première, last: dernière}
guarantee: {under the 50% guarantee: avec la garantie d’exécution de 50 %}
heavier_side: {buy: acheteur, sell: vendeur}
unless_refused: {", unless the client refuses": ", sauf refus du logiciel"}
# A scenario may call a strategy what it likes.
strategy:
  calendar spread: cet écart calendaire
  inter-commodity spread: cet écart entre produits
  vertical spread: cet écart vertical
  straddle: ce stellage
  strategy: cette stratégie
  "{text}": la stratégie « {text} »

# Tables
column:
  order: ordre
  side: sens
  quantity: quantité
  instrument: instrument
  price: prix
  terms: conditions
  account: compte
  duration: durée
  instruction: instruction
  other: autre condition
  ratio: ratio
  time: heure
  phase: phase
  allowed: autorisé
  asks for: demande
  receives: reçoit
  at: au prix de
  bid size: quantité à l’achat
  bid: cours acheteur
  ask: cours vendeur
  ask size: quantité à la vente
  "{symbol}": "{symbol}"
cell:
  "{value}": "{value}"
  "{phase}": "{phase}"
  "{allowed}": "{allowed}"
  "{limit}": "{limit}"
  "{given}": "{given}"
