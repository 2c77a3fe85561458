# The first release saved its checks in English alone. These are its words, so they stay when today's change.
# The part `phrase` finds a sentence that has no blank, and that wording/phrases/ still has.

old_check:
  The client shows order {label} as accepted: Le logiciel affiche l’ordre {label} comme accepté
  The client shows order {label} as pending: Le logiciel affiche l’ordre {label} comme étant en attente
  The client shows order {label} as {outcome}: Le logiciel affiche l’ordre {label} comme étant {outcome}
  The client sends {old_request} as instructed: Le logiciel envoie {old_request} selon les instructions
  The client sends {old_request}: Le logiciel envoie {old_request}
  The client names the order in {old_request}: Le logiciel désigne le bon ordre dans {old_request}
  The client carries out `{word}`: Le logiciel exécute la commande `{word}`
  The client knows that session {word} is logged on: Le logiciel sait que la session {word} est ouverte
  The client knows that session {word} is logged off: Le logiciel sait que la session {word} est fermée
  The client knows what became of the strategy {symbol}: Le logiciel sait ce qu’est devenue la stratégie {symbol}
  The client has booked each fill once: Le logiciel a comptabilisé chaque exécution une seule fois
  The client's positions add up: Les positions du logiciel sont exactes
  The client shows its position in {symbol}: Le logiciel affiche sa position sur {symbol}
  The client shows its quotes as they stand: Le logiciel affiche ses cotes telles qu’elles sont
  The client shows its quotes in {symbol} as {fate}: Le logiciel indique que ses cotes sur {symbol} sont {fate}
  The client shows the phase of {symbol} at {moment}: Le logiciel affiche la phase de {symbol} à {moment}
  The client shows the price assigned to order {label}: Le logiciel affiche le cours attribué à l’ordre {label}
  The client shows what the feed said of {symbol}: Le logiciel affiche ce que le fil de données a dit du titre {symbol}
  The client can {phrase} at {moment}, with {symbol} in the {phase} phase:
    Le logiciel peut {phrase} à {moment}, {symbol} étant en phase « {phase} »
  The client refuses the cross, or {phrase}: Le logiciel refuse l’application, ou {phrase}
  The client stays connected through a long replay: Le logiciel reste connecté pendant une longue reprise
  The client stays for the whole recovery: Le logiciel reste connecté pendant toute la reprise
  The idle client shows that it is alive: Le logiciel inactif envoie des signaux de présence
  The clients have consented: Les clients ont donné leur consentement
  Order {label} does not vanish: L’ordre {label} ne disparaît pas
  Order {label} is in the records: L’ordre {label} a un dossier
  The record of order {label} {gives}:
    fr: Le dossier de l’ordre {label} {gives}
    gives:
      gives its terms: en donne les conditions
      says who received it: indique la personne qui l’a reçu
      gives the time of receipt: donne l’heure de réception
      gives the time of entry: donne l’heure de saisie
      gives the time of execution: donne l’heure d’exécution
      gives its classification: en donne la classification
      shows whether the client consented: indique si le client a consenti
      keeps its special instruction: conserve son instruction particulière
      gives each execution and its price: donne chaque exécution et son cours
      marks a cross, pre-arranged trade or block: signale une application, une opération pré-arrangée ou un bloc
      names the other participant: nomme l’autre participant agréé
  "{phrase}": "{phrase}"
old_request:
  order {label}: l’ordre {label}
  the modification of order {label}: la modification de l’ordre {label}
  the cancel of order {label}: l’annulation de l’ordre {label}
  the strategy: la stratégie
  the strategy's legs: les volets de la stratégie
  "{phrase}": "{phrase}"

# The notes in a wire log
old_note:
  logged off: session fermée
  signed off: session fermée
  "logon refused: {text}": "ouverture de session refusée : {text}"
  no logon within {seconds} seconds: aucune ouverture de session en {seconds} secondes
  user sequence {number} where {due} was due: numéro de séquence {number} au lieu de {due}
  "{phrase} lost on the way to the client": "{phrase} : perdu en route vers le logiciel"
  "{phrase}": "{phrase}"

# What a check expected or found
old_value:
  "{old_piece}": "{old_piece}"
  "{old_items}": "{old_items}"
old_items: {list of: old_item, separators: {"; ": "; "}}
old_item:
  "{old_piece} ({times} times)": "{old_piece} ({times} fois)"
  "{old_piece}": "{old_piece}"
  "{old_pieces}": "{old_pieces}"
old_pieces: {list of: old_piece, separators: {", ": ", "}}
old_piece:
  "{value}": "{value}"
  "{state}": "{state}"
  accepted: accepté
  pending: en attente
  refused: refusé
  logged on: session ouverte
  logged off: session fermée
  and {count} more: et {count} <autre|autres>

  # Orders, fills and positions
  "{side} {quantity} {symbol}[ at {price}][ (leg)]": "{side} de {quantity} {symbol}[ à {price}][ (volet)]"
  "{symbol} +{number}": "{symbol} +{number}"
  "{symbol} {number}": "{symbol} {number}"
  +{number} {symbol}: +{number} {symbol}
  "{number} {symbol}": "{number} {symbol}"
  "{quantity} at {price}": "{quantity} à {price}"
  "{filled} filled": quantité exécutée {filled}
  "{remaining} open[ at {price}]": solde {remaining}[ à {price}]
  open at {price}: au registre à {price}
  "{count} as in the ledger": "{count}, comme au grand livre"
  listed {count} times: listé {count} fois
  never sent, and {old_pieces}: jamais envoyé, et {old_pieces}
  "order {word}: {old_item}": "ordre {word} : {old_item}"
  "missing: {old_item}": "manque : {old_item}"
  "booked too often, or wrongly: {old_item}": "inscrit trop souvent, ou à tort : {old_item}"
  "accepted: {old_item}": "acceptée : {old_item}"
  "a new order: {old_item}": "un nouvel ordre : {old_item}"
  "a modification: {old_item}": "une modification : {old_item}"
  identifiers that are wrong or out of date, or another instrument or side:
    des identifiants erronés ou périmés, ou un autre instrument ou un autre sens
  duration {duration}: "durée : {duration}"
  account type {account_type}: "type de compte : {account_type}"
  open or close open: ouverture d’une position
  open or close close: liquidation d’une position
  self-trade instruction {self_trade}: "{self_trade}"
  self-trade key {word}: "clé d’autonégociation : {word}"
  account {word}: "compte : {word}"
  order type {phrase}: "type d’ordre : {phrase}"
  dark instruction {phrase}: non affiché {phrase}
  anonymous True: anonyme
  anonymous False: non anonyme
  trigger price {price}: "prix de déclenchement : {price}"
  expiry date {day}: "date d’expiration : {day}"
  shown quantity {size}: "quantité affichée : {size}"
  minimum quantity {size}: "quantité minimale : {size}"

  # Sessions
  none in {count} messages: aucun manquement dans {count} <message|messages>
  "{count} requests, each asked for": "{count} <demande, voulue|demandes, toutes voulues>"
  "{count} logons": "{count} <ouverture|ouvertures> de session"
  "{count} logon(s), and connected now": "{count} <ouverture|ouvertures> de session, et une connexion en cours"
  "{count} logon(s), and not connected now": "{count} <ouverture|ouvertures> de session, et aucune connexion en cours"
  at most {count} more logons in the next second: au plus {count} <autre tentative|autres tentatives> dans la seconde
  "{count} message(s) sent again": "{count} <message renvoyé|messages renvoyés>"
  "{count} resend requests": "{count} <demande|demandes> de reprise"
  1 to {count} resend requests: de 1 à {count} demandes de reprise
  numbers {low} to {high}[, resent or gap-filled]: les numéros {low} à {high}[, renvoyés ou comblés]
  reset {symbol}, numbers {figures}: ResetSeqNumFlag {symbol}, avec MsgSeqNum {figures}
  logon numbered {number}: une ouverture de session portant le numéro {number}
  a reset that nobody asked for: une réinitialisation que personne n’a demandée
  a heartbeat that repeats {text}: un signal de présence qui reprend {text}
  an answer to a heartbeat probe: une réponse à un signal de présence
  a logon that lists {figures}: une ouverture de session qui énumère {figures}
  a logon without {figures}: une ouverture de session sans {figures}
  a request in the name of its trader: une demande au nom de son négociateur
  received {low}, sent {high}: reçu {low}, envoyé {high}
  nothing within {seconds} s: rien en {seconds} s
  "the connection ended: {phrase}": "la connexion a pris fin : {phrase}"
  the connection closed: une connexion fermée
  a closed connection after {seconds} s: une connexion fermée après {seconds} s
  the connection to stay up: une connexion qui se maintient
  it stayed up: la connexion s’est maintenue
  at least {value}[ s]: au moins {value}[ s]
  at most {value}: au plus {value}
  "{word}'s quotes to be cancelled": l’annulation des cotes de {word}
  "{word}'s quotes to be kept": le maintien des cotes de {word}

  # Global cancels and quotes
  "{account_types} accounts": les comptes de type {account_types}
  cancel type {phrase}: "type d’annulation : {phrase}"
  firm {word}: firme {word}
  trader {word}: négociateur {word}
  group {word}: groupe {word}
  instrument {word}: instrument {word}
  quote id {word}: identifiant de cotation {word}
  "{symbol} bid: {old_item}": "{symbol}, côté acheteur : {old_item}"
  "{symbol} ask: {old_item}": "{symbol}, côté vendeur : {old_item}"

  # Crosses, blocks and records
  a refusal ({found}, where the rule asks for {rule}):
    {fr: "un refus ({found}, alors que la règle exige {rule})", found: old_item, rule: old_item}
  "it refused: {text}": "il a refusé : {text}"
  "refused: {text}": "refusé : {text}"
  it took the block: il a accepté le bloc
  refused or reported: un refus ou un rapport
  the {side} order first: "{side} en premier"
  all {quantity} of the originating side traded: l’exécution de toute la quantité initiale, soit {quantity}
  "{symbol} is a sponsored option": "{symbol} est une option commanditée"
  "{count} passed over": "quantité laissée au registre : {count}"
  "{word}, the firm itself, or not disclosed": "{word}, la firme elle-même, ou non dévoilé"
  either: l’un ou l’autre
  a record: un dossier
  somebody: le nom d’une personne
  a client has not consented: un client n’a pas consenti
  each client's consent to pre-negotiation: le consentement de chaque client à la prénégociation
  "{symbol} is not eligible": "{symbol} n’est pas admissible"
  "{symbol} on both sides": "{symbol} des deux côtés"
  one of {figures}: l’un des produits {figures}
  an order for {quantity}: un ordre de {quantity}
  at most {quantity} crossed: une application d’au plus {quantity}
  "{quantity} crossed": une application de {quantity}
  "{count} form[s]": "{count} <formulaire|formulaires>"
  a report after {minutes} min[ {seconds} s]: un rapport après {minutes} min[ {seconds} s]
  a report within {minutes} min: un rapport dans un délai de {minutes} min
  from the best bid ({bid}) to the best offer ({offer}):
    {fr: "un prix entre les meilleurs cours acheteur ({bid}) et vendeur ({offer})", bid: figure, offer: figure}
  "{quantity} {symbol} at {price}, with priority to the {heavier_side} side":
    "{quantity} {symbol} à {price}, avec priorité au côté {heavier_side}"

  # The feed
  "{symbol} {name}: {old_item}":
    fr: "{symbol}, {name} : {old_item}"
    name:
      state: état
      accepts dark: accepte les ordres non affichés
      moc eligible: admissible aux ordres au dernier cours
      closing price: cours de clôture
      last sale: dernière vente
      trade price: cours de l’opération
      volume: volume négocié
      imbalance: déséquilibre
  side {phrase}: sens {phrase}
  midpoint {price}: point médian {price}
  every packet read, up to {number}: tous les paquets lus, jusqu’au numéro {number}
  read up to {number}: paquets lus jusqu’au numéro {number}

  "{phrase}": "{phrase}"
