# The French of each step phrase, under the name of the file that declares it. wording/translation.py explains
# the templates, and step_parts.yaml has the words that several phrases share.

step:
  # blocks.py
  today is a Saturday: nous sommes un samedi
  today is a Sunday: nous sommes un dimanche
  the client is told that today is an early closing day: le logiciel est informé que c’est un jour de fermeture hâtive
  "the client is asked to report order {label} as a block[ agreed at {moment}]: {given}":
    "on demande au logiciel de déclarer l’ordre {label} comme opération en bloc[ conclue à {moment}] : {given}"
  "the client is asked to report this {strategy} as a block:":
    "on demande au logiciel de déclarer {strategy} comme opération en bloc :"
  "the client is asked to report these separate orders as one block:":
    "on demande au logiciel de déclarer ces ordres séparés comme une seule opération en bloc :"
  the client's form comes in time, and the market official validates it:
    le formulaire du logiciel arrive à temps, et l’officiel du marché le valide
  the client's form comes in time, but the market official declines it for want of the other side's:
    le formulaire du logiciel arrive à temps, mais l’officiel du marché le refuse faute d’avoir reçu celui de la contrepartie
  the client's form comes in time: le formulaire du logiciel arrive à temps
  the market official {validates} the block of order {label}, and no other form changes:
    fr: l’officiel du marché {validates} l’opération en bloc de l’ordre {label}, et aucun autre formulaire ne change
    validates: {validates: valide, declines: refuse}
  the client refuses the block: le logiciel refuse l’opération en bloc
  the client refuses the block, or reports it exactly:
    le logiciel refuse l’opération en bloc, ou la déclare avec exactitude
  the client refuses the block, or reports the time at which it was really agreed:
    le logiciel refuse l’opération en bloc, ou déclare l’heure à laquelle elle a réellement été conclue

  # bulk.py
  the client enters {count} orders in {symbol}: le logiciel saisit {count} <ordre|ordres> sur {symbol}
  the client changes the size of {count} of those orders: le logiciel modifie la quantité de {count} de ces ordres
  the client cancels {count} of those orders: le logiciel annule {count} de ces ordres
  the client cancels the rest of those orders: le logiciel annule le reste de ces ordres
  another trader of the firm enters {count} orders in {symbol}:
    un autre négociateur de la firme saisit {count} <ordre|ordres> sur {symbol}
  its trader cancels {count} of those orders: le négociateur annule {count} de ces ordres
  "{count} of those orders trade": "{count} de ces ordres <est exécuté|sont exécutés>"
  the client is asked to enter {count} orders in {symbol}, and the line fails under them:
    on demande au logiciel de saisir {count} <ordre|ordres> sur {symbol}, et la ligne est coupée pendant l’envoi
  each of those orders reaches the exchange once, or the client shows that it was not sent:
    chacun de ces ordres parvient une seule fois à la bourse, ou le logiciel indique qu’il n’a pas été envoyé

  # duty_tables.py
  the client keeps to the user's table in a cross on each side of each threshold:
    le logiciel respecte le tableau de l’utilisateur dans une application de part et d’autre de chaque seuil
  the client keeps to the user's table when it comes second in a pre-arranged trade in each product:
    le logiciel respecte le tableau de l’utilisateur quand il vient en second dans une opération pré-arrangée sur chaque produit
  the client reports in time a block of exactly the minimum of each product in the user's table:
    le logiciel déclare à temps un bloc égal au seuil minimal de chaque produit du tableau de l’utilisateur
  the client refuses a block one contract short of the minimum of each product in the user's table:
    le logiciel refuse un bloc inférieur d’un contrat au seuil minimal de chaque produit du tableau de l’utilisateur

  # crosses.py
  "the client is asked to cross order {label} with the firm's order {other}[ {guarantee}]: {given}":
    "on demande au logiciel d’exécuter une application entre l’ordre {label} et l’ordre {other} de la firme[, {guarantee}] : {given}"
  "the client is asked to cross these orders[ {guarantee}]:":
    "on demande au logiciel d’exécuter une application entre ces ordres[, {guarantee}] :"
  "the client is asked to enter order {label} {first} in a pre-arranged trade: {given}":
    fr: "on demande au logiciel de saisir l’ordre {label} {first} dans une opération pré-arrangée : {given}"
    first: {first: en premier, second: en second}
  the other participant enters its side after the delay:
    l’autre participant saisit l’ordre de sens contraire après le délai prescrit
  "{seconds} seconds pass": "{seconds} <seconde s’écoule|secondes s’écoulent>"
  the client completes the cross[, no sooner than {seconds} seconds after {by_request}]:
    fr: le logiciel conclut l’application[, au plus tôt {seconds} <seconde|secondes> après {by_request}]
    by_request: {the originating order: l’ordre initial, its request for quote: sa demande de cotation}
  the client completes each cross after its own delay, unless it refused the second:
    le logiciel conclut chaque application après le délai qui lui est propre, à moins d’avoir refusé la seconde
  the client has crossed {quantity} contracts:
    le logiciel a exécuté {quantity} <contrat|contrats> sous forme d’application
  the client refuses the cross: le logiciel refuse l’application
  the client refuses the cross, or {lawful}:
    fr: le logiciel refuse l’application, ou {lawful}
    lawful:
      shows the whole quantity: affiche toute la quantité
      trades only at or inside the market: ne négocie qu’aux meilleurs cours acheteur et vendeur ou entre les deux
      keeps to the delay: respecte le délai prescrit

  # days.py
  the first trading day is {day}: le premier jour de bourse est le {day}
  it is {moment} on the evening before[ {day}]: il est {moment}, le soir de la veille[ du {day}]
  the trading day ends: le jour de bourse prend fin
  the next trading day begins[, on {day}]: le jour de bourse suivant commence[, le {day}]
  the exchange gives its trades and messages the same numbers as yesterday's:
    la bourse donne à ses opérations et à ses messages les mêmes numéros que la veille

  # drop_copy.py
  the client is logged on to the orders and quotes channel:
    le logiciel a une session ouverte sur le canal d’ordres et de cotes
  the client is logged on to both Drop Copy channels:
    le logiciel a une session ouverte sur chacun des deux canaux Drop Copy
  the client is logged on to the {channel} channel, and not yet to the other:
    le logiciel a une session ouverte sur le canal {channel}, mais pas encore sur l’autre
  the client logs on to the {channel} channel: le logiciel ouvre sa session sur le canal {channel}
  the {channel} channel drops: le canal {channel} est coupé
  the {channel} channel falls behind: le canal {channel} prend du retard
  the {channel} channel catches up: le canal {channel} rattrape son retard
  its trader changes order {label} to {quantity} at {price}:
    le négociateur modifie son ordre {label}, qui passe à une quantité de {quantity} au prix de {price}
  its trader cancels order {label}: le négociateur annule son ordre {label}
  the connection that entered order {label} drops: la connexion utilisée pour saisir l’ordre {label} est interrompue
  a market maker of the firm quotes {symbol} at {bid} and {ask}:
    un mainteneur de marché de la firme cote {symbol} à {bid} à l’achat et à {ask} à la vente
  the market maker cancels its quotes, and the exchange excludes {symbol}:
    le mainteneur de marché annule ses cotes, et la bourse exclut {symbol} de l’annulation
  a supervisor of the firm cancels all its quotes: un superviseur annule toutes les cotes de la firme

  # drop_copy_burst.py
  the firm's trading brings {count} messages: l’activité de la firme produit {count} <message|messages>
  the client has taken in the whole burst: le logiciel a traité toute la rafale

  # faults.py
  the next {count} reports are {fault}:
    fr: les {count} prochains rapports sont {fault}
    fault:
      lost: perdus
      garbled: altérés
      sent twice: envoyés deux fois
      delivered a byte at a time: transmis octet par octet
  the next report is {fault}:
    fr: le prochain rapport est {fault}
    fault:
      lost: perdu
      garbled: altéré
      sent twice: envoyé deux fois
      delivered a byte at a time: transmis octet par octet
  the client has put the message together in one piece, without asking for it again:
    le logiciel a reconstitué le message sans le redemander
  the client's next message is lost: le prochain message du logiciel est perdu
  the exchange repeats its last report: la bourse répète son dernier rapport
  the exchange's reports are delayed: les rapports de la bourse sont retardés
  the exchange's reports are delayed, unless the client waits for them:
    les rapports de la bourse sont retardés, sauf si le logiciel les attend
  the delayed reports arrive all at once: les rapports retardés arrivent tous ensemble
  the exchange sends one report every {milliseconds} milliseconds:
    la bourse envoie ses rapports à intervalles de {milliseconds} <milliseconde|millisecondes>
  the exchange is slow to act on requests: la bourse tarde à traiter les demandes
  the exchange acts on the waiting request[s]: la bourse traite ce qui était en attente
  the exchange will refuse the next request: la bourse refusera la prochaine demande
  the exchange will refuse nothing more: la bourse ne refusera plus rien
  the exchange adds the text "{text}" to its reports: la bourse ajoute le texte « {text} » à ses rapports

  # fix_invalid.py
  a fill that order {label} never had arrives {flaw}: une exécution que l’ordre {label} n’a jamais eue arrive {flaw}
  the client does not believe that message, and ends the session:
    le logiciel ne se fie pas à ce message, et met fin à la session
  the client logs on again if it has left: le logiciel rouvre sa session s’il l’a quittée
  the client does not take it for a logon when the exchange answers {flaw}:
    le logiciel ne tient pas sa session pour ouverte si la réponse de la bourse arrive {flaw}
  the exchange sends {message}:
    fr: la bourse envoie {message}
    message:
      a message of a type that does not exist: un message d’un type qui n’existe pas
      a test request with no identifier: une demande de test sans identifiant
      a resend request with no end: une demande de reprise sans numéro de fin
      a resend request whose start is not a number: une demande de reprise dont le début n’est pas un nombre
      a heartbeat with an empty field: un signal de présence dont un champ est vide
      a heartbeat with a field twice: un signal de présence où un champ figure deux fois
      a report with no status: un rapport sans état de l’ordre
      a report whose quantity is not a number: un rapport dont la quantité n’est pas un nombre
      a news bulletin: un bulletin de nouvelles
      a message of a private type: un message d’un type privé
      a heartbeat with a field that nobody knows: un signal de présence qui contient un champ inconnu
      a report of an order that is not the client's: un rapport sur un ordre qui n’est pas celui du logiciel
      a reject of the client's logon message: un rejet du message d’ouverture de session du logiciel
      a reject of a message that the client never sent: un rejet d’un message que le logiciel n’a jamais envoyé
  the client counts that message, and carries on: le logiciel compte ce message dans sa numérotation, et continue
  the client has rejected that message: le logiciel a rejeté ce message
  the next report arrives {garble}: le prochain rapport arrive {garble}
  a heartbeat arrives {garble}: un signal de présence arrive {garble}
  the client gets past that, if need be by logging on again:
    le logiciel surmonte cet incident, au besoin en rouvrant sa session
  that business reject {manner}:
    fr: ce rejet d’affaires {manner}
    manner:
      names it by its order identifier alone: ne désigne l’ordre que par son identifiant
      gives its reason in encoded text that holds separators: donne son motif dans un texte codé qui contient des séparateurs

  # fix_numbers.py
  the exchange reuses a message number on {message}:
    fr: la bourse réutilise un numéro de message pour {message}
    message:
      a heartbeat: un signal de présence
      a heartbeat that starts again from 1: un signal de présence qui repart de 1
      a gap fill: un comblement de séquence
      a heartbeat that says it is no duplicate: un signal de présence qui dit ne pas être un doublon
      a heartbeat marked only as a possible resend: un signal de présence marqué seulement comme renvoi possible
  the exchange repeats {message}, marked as a duplicate:
    fr: la bourse répète {message}, en le marquant comme doublon
    message:
      an old heartbeat: un ancien signal de présence
      an old gap fill: un ancien comblement de séquence
      an old gap fill that ends where the client is: un ancien comblement de séquence qui s’arrête au numéro où en est le logiciel
  the exchange repeats its last report as a duplicate, {flaw}:
    fr: la bourse répète son dernier rapport comme doublon, {flaw}
    flaw:
      without the time of its first sending: sans l’heure de son premier envoi
      with a first sending that is later than the second: avec une heure de premier envoi postérieure à celle du second
  the client takes that in, or leaves: le logiciel traite ce message, ou quitte la session
  the next report is marked as {mark}, though it is new:
    fr: le prochain rapport est marqué comme {mark}, bien qu’il soit nouveau
    mark: {a possible duplicate: doublon possible, a possible resend: renvoi possible}
  the exchange sends its first report again under a new number, marked as a possible resend:
    la bourse renvoie son premier rapport sous un nouveau numéro, en le marquant comme renvoi possible
  the exchange resets its numbering {how}:
    fr: la bourse réinitialise sa numérotation {how}
    how:
      in a message with an old number: par un message qui porte un ancien numéro
      in a message that is itself beyond a gap: par un message qui suit lui-même un saut de séquence
      in a message that says it is no gap fill: par un message qui dit ne pas être un comblement de séquence
      in a message marked as a duplicate: par un message marqué comme doublon
      to the number that is due anyway: au numéro qui était déjà attendu
      with a gap fill that nobody asked for: par un comblement de séquence que personne n’a demandé
  the exchange tries to move its numbering back with a {gap_fill}:
    fr: la bourse tente de faire reculer sa numérotation par {gap_fill}
    gap_fill: {gap fill: un comblement de séquence, sequence reset: une réinitialisation de séquence}
  the client ignores a sound duplicate of the exchange's last report:
    le logiciel ignore un doublon valide du dernier rapport de la bourse
  the client asks for nothing that it already has: le logiciel ne redemande rien de ce qu’il a déjà reçu
  the exchange sends a gap fill from beyond the gap:
    la bourse envoie un comblement de séquence qui commence après le saut
  the client does not take it for a logon when the exchange answers with a number that it has used:
    le logiciel ne tient pas sa session pour ouverte si la bourse répond sous un numéro déjà utilisé
  the client confirms when the exchange logs it off at once:
    le logiciel confirme la fermeture de session que la bourse demande aussitôt
  the client logs off at once: le logiciel ferme aussitôt sa session
  the next report comes only after the client's logout, just before the exchange's:
    le prochain rapport n’arrive qu’après le message de fermeture du logiciel, juste avant celui de la bourse
  the exchange logs the client off with a number that it has used:
    la bourse ferme la session du logiciel sous un numéro déjà utilisé
  the client starts its numbering again when the exchange asks it to:
    le logiciel recommence sa numérotation à la demande de la bourse
  the client follows when the exchange answers its next logon with a reset that it did not ask for:
    le logiciel suit la bourse lorsqu’elle répond à sa prochaine ouverture de session par une réinitialisation qu’il n’a pas demandée

  # fix_recovery.py
  the client sends a heartbeat: le logiciel envoie un signal de présence
  the client asks for the missing messages, and does not keep asking:
    le logiciel demande les messages manquants, sans les redemander sans cesse
  "{count} of the exchange's heartbeats are lost":
    "{count} des signaux de présence de la bourse <est perdu|sont perdus>"
  the exchange numbers the waiting reports as if it had sent them:
    la bourse numérote les rapports en attente comme si elle les avait envoyés
  the notice of that is never delivered: l’avis qui l’annonce n’est jamais transmis
  the exchange moves its numbering forward: la bourse fait avancer sa numérotation
  the client has asked for no resend: le logiciel n’a demandé aucune reprise
  the exchange sends its last report again under a new number, marked as a possible resend:
    la bourse renvoie son dernier rapport sous un nouveau numéro, en le marquant comme renvoi possible
  the exchange reuses a message number without marking it as a duplicate:
    la bourse réutilise un numéro de message sans marquer le message comme doublon
  the exchange will answer the next order with a {level} reject:
    la bourse répondra au prochain ordre par un rejet {level}
  the exchange will answer the next request with a {level} reject:
    la bourse répondra à la prochaine demande par un rejet {level}
  the exchange no longer knows order {label}: la bourse ne connaît plus l’ordre {label}
  the exchange adds every optional field to its fills:
    la bourse ajoute tous les champs facultatifs à ses avis d’exécution
  the client shows order {label} as {status} once the exchange says that it is:
    fr: le logiciel affiche l’ordre {label} comme étant {status} dès que la bourse l’annonce
    status:
      awaiting acceptance: en attente d’acceptation
      awaiting its modification: en attente de modification
      awaiting its cancellation: en attente d’annulation

  # fix_resends.py
  the client logs off, and hangs up although the exchange leaves the line open:
    le logiciel ferme sa session, puis se déconnecte bien que la bourse laisse la ligne ouverte
  the client logs off, and serves a resend request if it waits for the exchange's answer:
    le logiciel ferme sa session, et satisfait une demande de reprise s’il attend la réponse de la bourse
  the client covers each number exactly once when asked to resend {span}:
    fr: le logiciel couvre chaque numéro une seule fois lorsqu’on lui demande de renvoyer {span}
    span:
      everything: tous ses messages
      a range that runs past its last message: une plage qui dépasse son dernier message
      its second and third messages: ses deuxième et troisième messages
      its logon alone: seulement son ouverture de session
      its first order alone: seulement son premier ordre
      its last message alone: seulement son dernier message
      everything from its last order: tous ses messages depuis son dernier ordre
      everything from its first order to its last: tous ses messages, de son premier ordre au dernier
      everything up to 999,999: tous ses messages jusqu’au numéro 999 999
      its last order and then its first, in two requests at once: son dernier ordre, puis le premier, par deux demandes simultanées
  the exchange will make up for the lost heartbeats {filling}:
    fr: la bourse compensera les signaux de présence perdus {filling}
    filling:
      one number at a time: un numéro à la fois
      by repeating them: en les répétant
      with a gap fill that has no time of first sending: par un comblement de séquence sans heure de premier envoi
      with a sequence reset: par une réinitialisation de séquence
  the client asks for a resend when a heartbeat shows the gap:
    le logiciel demande une reprise lorsqu’un signal de présence révèle le saut de séquence
  the client asks for a resend, but the line drops after {count} of the replay's messages:
    le logiciel demande une reprise, mais la ligne est coupée après {count} <message|messages> de celle-ci
  one more report is lost before the client can recover:
    un autre rapport est perdu avant que le logiciel ait pu se rétablir
  the exchange corrects the last trade of order {label} by one tick:
    la bourse corrige d’un échelon de cotation la dernière opération de l’ordre {label}

  # fix_session.py
  the client logs on again and asks to reset the numbering:
    le logiciel rouvre sa session et demande de réinitialiser la numérotation
  the client's messages are numbered 1, 2 and so on: les messages du logiciel sont numérotés 1, 2 et ainsi de suite
  the client's numbering carries on from where it stopped:
    la numérotation du logiciel reprend là où elle s’était arrêtée
  the client sends a heartbeat when it has nothing else to say:
    le logiciel envoie un signal de présence lorsqu’il n’a rien d’autre à transmettre
  the client answers a test request with the same identifier:
    le logiciel répond à une demande de test en reprenant son identifiant
  the client answers each of {count} test requests that arrive together:
    le logiciel répond à chacune des {count} demandes de test qui arrivent ensemble
  the client writes a checksum under 100 with three digits:
    le logiciel écrit sur trois chiffres une somme de contrôle inférieure à 100
  the exchange falls silent: la bourse n’envoie plus rien
  the client sends a test request: le logiciel envoie une demande de test
  the client ends the session: le logiciel met fin à la session
  the client does not hammer the exchange when its logon is refused as numbered too low:
    le logiciel ne multiplie pas les tentatives lorsque son ouverture de session est refusée pour un numéro trop bas

  # forms.py
  the exchange writes each message with {style}: la bourse écrit chaque message avec {style}
  the exchange reports the usage of {count} risk limits:
    la bourse indique l’utilisation de {count} <limite|limites> de risque
  the exchange announces each state that the group of {symbol} can be in, and then that it is open:
    la bourse annonce chacun des états possibles du groupe de {symbol}, puis son ouverture
  the exchange's numbering has reached {number}: la numérotation de la bourse a atteint {number}

  # global_cancel.py
  the client {may_refuse} a global cancel of {what}:
    fr: le logiciel {may_refuse} une annulation globale visant {what}
    may_refuse: {sends: envoie, tries to send: tente d’envoyer}
    what: cancel_filters
  a supervisor of the firm sends a global cancel of {what}:
    fr: un superviseur de la firme envoie une annulation globale visant {what}
    what: cancel_filters
  the client can cancel the orders of each of the twelve account types, and leave the rest:
    le logiciel peut annuler les ordres de chacun des douze types de compte sans toucher aux autres
  the client shows the global cancel as {answer}:
    fr: le logiciel affiche l’annulation globale comme {answer}
    answer: {accepted: acceptée, rejected: rejetée}
  the client has sent every other request in the name of its own trader:
    le logiciel a envoyé toutes les autres demandes au nom de son propre négociateur
  the client has either refused the global cancel or sent all of it:
    le logiciel a soit refusé l’annulation globale, soit envoyé celle-ci en entier
  the client shows order {label} as still live, though it may mark it as pending:
    le logiciel affiche l’ordre {label} comme toujours actif, quitte à le marquer en attente d’annulation
  the orders that the global cancel has removed are {labels}:
    fr: "l’annulation globale a retiré les ordres suivants : {labels}"
    labels: figures
  the exchange reports each global cancel as pending at first:
    la bourse annonce d’abord chaque annulation globale comme étant en attente
  the global cancel becomes final: l’annulation globale devient définitive

  # guarantee.py
  the client gives the market official the details of the cross:
    le logiciel donne les détails de l’application à l’officiel du marché
  the official finds a residual quantity of {residual}, too small for the guarantee:
    l’officiel constate une quantité résiduelle de {residual}, trop faible pour la garantie d’exécution
  "the official finds a residual quantity of {residual}, and allots it to the market makers:":
    "l’officiel constate une quantité résiduelle de {residual}, et fait la répartition entre les mainteneurs de marché :"

  # in_flight.py
  the client is asked to {request} order {label}:
    fr: on demande au logiciel {request} l’ordre {label}
    request:
      cancel: d’annuler
      change the price of: de modifier le prix de
      raise the quantity of: d’augmenter la quantité de
      lower the quantity of: de réduire la quantité de
  the client enters order {label}, whatever happens to the line:
    le logiciel saisit l’ordre {label}, quoi qu’il arrive à la ligne
  the client {request} order {label}, whatever happens to the line:
    fr: le logiciel {request} l’ordre {label}, quoi qu’il arrive à la ligne
    request:
      cancels: annule
      changes the price of: modifie le prix de
      raises the quantity of: augmente la quantité de
      lowers the quantity of: réduit la quantité de
  the client can still change and cancel order {label}, or enter another if it has gone:
    le logiciel peut encore modifier et annuler l’ordre {label}, ou en saisir un autre s’il n’est plus actif
  the exchange will answer the next request with a technical error:
    la bourse répondra à la prochaine demande par une erreur technique
  part of order {label} trades, and the trade is busted:
    l’ordre {label} est exécuté en partie, puis l’opération est annulée
  the market is quiet: il ne se passe rien sur le marché

  # lives.py
  "order {label} {arrival}: {given}": "l’ordre {label} {arrival} : {given}"
  "each of these orders {arrival}:": "chacun de ces ordres {arrival} :"
  the client enters order {label} for another customer, and it trades with order {other}:
    le logiciel saisit l’ordre {label} pour un autre client, et cet ordre est exécuté contre l’ordre {other}
  in turn, {lines}: tour à tour, {lines}
  order {label} {event}[ {times} times]: l’ordre {label} {event}[, à {times} <reprise|reprises>]
  order {label} is repriced to {price}: le prix de l’ordre {label} passe à {price}
  order {label} is repriced to meet an offer beyond the circuit breaker:
    le prix de l’ordre {label} est modifié pour rejoindre un cours vendeur situé au-delà du seuil du coupe-circuit
  each order {event}: chaque ordre {event}
  the client's records are still right: les dossiers du logiciel sont toujours exacts

  # long_session.py
  "the client has the large order {label} in the book: {given}":
    "le logiciel a au registre l’ordre de grande taille {label} : {given}"
  order {label} is filled {times} times, a lot at a time: l’ordre {label} est exécuté {times} fois, un lot à la fois
  the exchange keeps a copy of that report: la bourse garde une copie de ce rapport
  the exchange sends its copy of that early report: la bourse envoie sa copie de cet ancien rapport
  the line drops {times} times, and part of order {label} trades during each outage:
    la ligne est coupée {times} fois, et l’ordre {label} est exécuté en partie pendant chaque panne
  the exchange's message numbers are about to reach {number}:
    les numéros de message de la bourse sont sur le point d’atteindre {number}
  the client logs on late in a busy day, and enters order {label} just short of request number {number}:
    le logiciel ouvre sa session tard dans une journée chargée, et saisit l’ordre {label} juste avant la demande numéro {number}
  the client joins the feed late in a busy day, just short of packet number {number}:
    le logiciel se connecte au fil de données tard dans une journée chargée, juste avant le paquet numéro {number}
  the client has caught up with the feed: le logiciel a rattrapé le fil de données

  # market.py
  "{someone} {given}":
    fr: "{someone} {given}"
    given: verb_and_terms
  "{someone} enters order {label}[: {given}]": "{someone} saisit l’ordre {label}[ : {given}]"
  "{someone} has order {label} in the book[: {given}]": "{someone} a l’ordre {label} au registre[ : {given}]"
  "{someone} has these orders in the book:": "{someone} a ces ordres au registre :"
  "{quantity} of order {label} trade[s]": l’ordre {label} est exécuté pour une quantité de {quantity}
  part of order {label} trades[ {times} times]: l’ordre {label} est exécuté en partie[, à {times} <reprise|reprises>]
  order {label} trades in full: l’ordre {label} est exécuté en totalité
  the rest of order {label} trades: le solde de l’ordre {label} est exécuté
  "{reason} eliminates order {label}":
    fr: "{reason} élimine l’ordre {label}"
    reason: {market control: le service des Opérations de marché, the circuit breaker: le coupe-circuit}
  a supervisor's cancellation of order {label} is pending:
    l’annulation de l’ordre {label} par un superviseur est en attente
  a supervisor cancels order {label}: un superviseur annule l’ordre {label}
  the exchange busts the {first} trade of order {label}: la bourse annule la {first} opération de l’ordre {label}
  the exchange corrects the {first} trade of order {label} to {quantity} at {price}:
    la bourse corrige la {first} opération de l’ordre {label}, qui passe à une quantité de {quantity} au prix de {price}
  the exchange busts the first trade in {symbol}: la bourse annule la première opération sur {symbol}
  the exchange busts the last trade in {symbol}: la bourse annule la dernière opération sur {symbol}
  the exchange corrects the last trade in {symbol} to {quantity} at {price}:
    la bourse corrige la dernière opération sur {symbol}, qui passe à une quantité de {quantity} au prix de {price}
  the market time reaches {moment}: l’heure du marché atteint {moment}
  the market time is {moment}: il est {moment}, heure du marché

  # mishaps.py
  the {sender}'s {ordinal} {message} will be {mishap}:
    fr: le {ordinal} {message} {sender} sera {mishap}
    sender: {client: du logiciel, exchange: de la bourse}
  the client logs on, whatever happens to the line: le logiciel ouvre sa session, quoi qu’il arrive à la ligne
  the client recovers[, and accounts for every request]: le logiciel se rétablit[, et rend compte de chaque demande]
  the client logs off just as part of order {label} trades[ {times} times]:
    le logiciel ferme sa session au moment même où l’ordre {label} est exécuté en partie[, à {times} <reprise|reprises>]
  the client stays logged off: le logiciel laisse sa session fermée
  the line goes dead: plus rien ne passe sur la ligne
  the exchange drops the client for its silence: la bourse déconnecte le logiciel en raison de son silence
  the client gives up the dead line: le logiciel abandonne la ligne muette

  # mx_orders.py
  the regular session of {symbol} closes: la séance régulière de {symbol} prend fin
  a supervisor cancels all of the firm's orders: un superviseur annule tous les ordres de la firme
  the only offer in {symbol} is priced beyond the circuit breaker:
    le seul cours vendeur sur {symbol} se situe au-delà du seuil du coupe-circuit
  the client enters order {label} to buy {symbol} at that price:
    le logiciel saisit l’ordre {label} pour acheter {symbol} à ce prix
  the client raises order {label} to that price: le logiciel porte l’ordre {label} à ce prix

  # orders.py
  "the client has order {label} in the book[: {given}]": "le logiciel a l’ordre {label} au registre[ : {given}]"
  "the client has order {label} in the book over its second connection: {given}":
    "le logiciel a l’ordre {label} au registre par sa seconde connexion : {given}"
  "the client has these orders in the book:": "le logiciel a ces ordres au registre :"
  "the client {may_refuse} order {label}[: {given}]":
    fr: "le logiciel {may_refuse} l’ordre {label}[ : {given}]"
    may_refuse: {enters: saisit, tries to enter: tente de saisir}
  "the client is asked to enter order {label}[: {given}]":
    "on demande au logiciel de saisir l’ordre {label}[ : {given}]"
  order {label} reaches the exchange once, or the client shows that it was not sent:
    l’ordre {label} parvient une seule fois à la bourse, ou le logiciel indique qu’il n’a pas été envoyé
  the client {may_refuse} the price of order {label} to {price}:
    fr: le logiciel {may_refuse} le prix de l’ordre {label} à {price}
    may_refuse: changes
  the client {may_refuse} the quantity of order {label} to {quantity}:
    fr: le logiciel {may_refuse} la quantité de l’ordre {label} à {quantity}
    may_refuse: changes
  the client {may_refuse} the duration of order {label} to {duration}:
    fr: le logiciel {may_refuse} la durée de l’ordre {label} à « {duration} »
    may_refuse: changes
  the client {may_refuse} order {label}:
    fr: le logiciel {may_refuse} l’ordre {label}
    may_refuse: {cancels: annule, tries to cancel: tente d’annuler}

  # outcomes.py
  the exchange reports order {label} as {outcome}: la bourse indique que l’ordre {label} est {outcome}
  the exchange refuses the change to order {label}: la bourse refuse le changement demandé à l’ordre {label}
  the client shows order {label} as {outcome}: le logiciel indique que l’ordre {label} est {outcome}
  the client has booked each fill exactly once: le logiciel a comptabilisé chaque exécution une seule fois
  the client's records match the ledger: les dossiers du logiciel concordent avec le grand livre
  "the client has booked these fills:": "le logiciel a comptabilisé ces exécutions :"
  the client shows a position of {quantity} {symbol}: le logiciel affiche une position de {quantity} {symbol}

  # phases.py
  "{symbol} is in the {phase} phase": "{symbol} est en phase « {phase} »"
  "the client can do what {symbol} now allows: {allowed}":
    "le logiciel peut faire ce qui est alors autorisé sur {symbol} : {allowed}"
  "the client can do what {symbol} allows at each of these times:":
    "le logiciel peut faire ce qui est autorisé sur {symbol} à chacune de ces heures :"
  the client shows {symbol} in the {phase} phase: le logiciel affiche {symbol} en phase « {phase} »
  "the client shows each group in its own phase at each of these times:":
    "le logiciel affiche la phase propre à chaque groupe à chacune de ces heures :"
  "{symbol} is about to open": "{symbol} est sur le point d’ouvrir"
  "{symbol} opens, at random within {seconds} seconds of {nominal}":
    "{symbol} ouvre à un moment aléatoire, à {nominal} plus ou moins {seconds} <seconde|secondes>"
  today is an early closing day: c’est un jour de fermeture hâtive
  the underlying of {symbol} trades: une opération est exécutée sur le titre sous-jacent de {symbol}
  out of its usual hours, the exchange {phase} the group of {symbol}:
    fr: la bourse {phase} le groupe de {symbol} en dehors de l’horaire habituel
    phase:
      halts: arrête la négociation dans
      opens: ouvre
      starts an extended session in: lance une séance prolongée dans
  only the exchange's notices tell the client when the market opens:
    seuls les avis de la bourse informent le logiciel de l’ouverture du marché

  # quote_lists.py
  the exchange lists {count} more series like {symbol}:
    la bourse inscrit {count} <autre série semblable|autres séries semblables> à {symbol}
  the client quotes {count} side[s] in the group of {symbol}[, and the exchange refuses sides {places}]:
    fr: le logiciel cote {count} <côté|côtés> dans le groupe de {symbol}[, et la bourse refuse les côtés {places}]
    places: figures
  the exchange excludes {count} instruments in the group of {symbol} from cancellations of quotes:
    la bourse exclut des annulations de cotes {count} <instrument|instruments> du groupe de {symbol}
  the client creates {count} calendar spreads in the group of {symbol}:
    le logiciel crée {count} <écart calendaire|écarts calendaires> dans le groupe de {symbol}
  the client enters an order in each of those spreads, which trades in full:
    le logiciel saisit sur chacun de ces écarts un ordre, qui est exécuté en totalité

  # quotes.py
  "the client sets its quote data for the group of {symbol}[: {given}]":
    "le logiciel définit ses données de cotation pour le groupe de {symbol}[ : {given}]"
  "the client {may_refuse}:":
    fr: "le logiciel {may_refuse} ces cotes :"
    may_refuse: {quotes: envoie, tries to quote: tente d’envoyer}
  "the client has these quotes in the book:": "le logiciel a ces cotes au registre :"
  the client cancels its quotes in the group of {symbol}: le logiciel annule ses cotes dans le groupe de {symbol}
  the client's quotes {whole_group} {symbol} are {reason}:
    fr: les cotes du logiciel {whole_group} {symbol} sont {reason}
    whole_group: {in: sur, in the group of: dans le groupe de}
    reason: fate
  quote protection removes the client's quotes in {symbol} for their {limit}:
    fr: la protection des cotes retire les cotes du logiciel sur {symbol} en raison de leur {limit}
    limit:
      number of trades: nombre d’opérations
      traded volume: volume négocié
      traded value: valeur négociée
      net volume: volume net
      net value: valeur nette
  the exchange excludes {symbol} from cancellations of quotes: la bourse exclut {symbol} des annulations de cotes
  the exchange no longer excludes {symbol}: la bourse n’exclut plus {symbol}
  "the client shows these quotes, and no others:": "le logiciel affiche ces cotes, et aucune autre :"
  the client shows its quotes in {symbol} as {fate}: le logiciel indique que ses cotes sur {symbol} sont {fate}
  the client shows its quotes as the exchange has them: le logiciel affiche ses cotes telles qu’elles sont à la bourse

  # records.py
  "the client receives order {label}[: {given}]": "le logiciel reçoit l’ordre {label}[ : {given}]"
  the client sends order {label} to the exchange: le logiciel envoie l’ordre {label} à la bourse
  "the client receives order {label}, and tries to send it: {given}":
    "le logiciel reçoit l’ordre {label} et tente de l’envoyer : {given}"
  the client is given order {label} to send, with no word of who received it:
    on demande au logiciel d’envoyer l’ordre {label}, sans indiquer la personne qui l’a reçu
  order {label} trades in full, if it was sent: l’ordre {label} est exécuté en totalité, s’il a été envoyé
  the exchange names the other side in each fill: la bourse nomme la contrepartie dans chaque avis d’exécution
  no trade has the same beneficial owner on both sides:
    aucune opération n’a le même propriétaire véritable des deux côtés
  the client's order records match what happened:
    les dossiers des ordres que tient le logiciel concordent avec les faits

  # sail_orders.py
  order {label} is eliminated because of {cause}:
    fr: l’ordre {label} est éliminé en raison {cause}
    cause:
      a trade limit: d’une limite de négociation
      a leg that has no price: d’un volet sans prix
      wash prevention outside trading hours: de la prévention des opérations fictives hors des heures de négociation
      wash prevention against a quote: de la prévention des opérations fictives contre une cote
  the exchange answers that the client's cancel is pending:
    la bourse répond que l’annulation demandée par le logiciel est en attente
  the exchange answers the client's cancel by saying that a supervisor cancelled the order:
    la bourse répond à la demande d’annulation du logiciel qu’un superviseur a annulé l’ordre
  the exchange writes each price with a different number of decimals:
    la bourse écrit chaque prix avec un nombre de décimales différent
  the exchange gives the same order ids and trade numbers in every instrument:
    la bourse attribue les mêmes identifiants d’ordre et numéros d’opération sur chaque instrument
  the exchange gives the same trade numbers in every instrument:
    la bourse attribue les mêmes numéros d’opération sur chaque instrument
  the exchange marks each trade in a different way: la bourse marque chaque opération d’une façon différente
  the exchange gives an order a new id at each modification:
    la bourse attribue à un ordre un nouvel identifiant à chaque modification
  the exchange sends notices that change no order: la bourse envoie des avis qui ne changent aucun ordre
  the client asks the exchange for its live orders: le logiciel demande à la bourse la liste de ses ordres actifs
  the exchange {phase} trading in {symbol} alone:
    fr: la bourse {phase} la négociation sur {symbol} seulement
    phase: {forbids: interdit, allows: autorise}
  the client shows only {symbol} as forbidden: le logiciel n’affiche que {symbol} comme interdit
  the client shows no instrument as forbidden: le logiciel n’affiche aucun instrument comme interdit

  # sail_session.py
  the client has logged on with the protocol version of the risk tools:
    le logiciel a ouvert sa session avec la version du protocole qui offre les outils de risque
  the client has asked to be told of {codes}:
    fr: le logiciel a demandé à être informé {codes}
    codes:
      orders and trades: des ordres et des opérations
      the legs of strategy trades: des volets des opérations sur stratégie
      quotes: des cotes
  the client has numbered its requests {numbers}:
    fr: "le logiciel a donné à ses demandes les numéros suivants : {numbers}"
    numbers: figures
  the exchange sends a heartbeat: la bourse envoie un signal de présence
  the client shows that it is alive as often as it promised at logon:
    le logiciel se manifeste aussi souvent qu’il l’a promis à l’ouverture de session
  the client goes offline when the exchange ends the session:
    le logiciel passe hors ligne lorsque la bourse met fin à la session
  part of order {label} trades until the gap counter stands at 98:
    l’ordre {label} est exécuté par tranches jusqu’à ce que le compteur de pertes atteigne 98
  the exchange will start its gap counter afresh: la bourse fera repartir son compteur de pertes
  the client has logged on {times} times: le logiciel a ouvert sa session {times} fois
  the exchange is to send a heartbeat every second: la bourse enverra un signal de présence chaque seconde
  the client logs on again and sits through a replay at ten messages a second:
    le logiciel rouvre sa session et attend la fin d’une reprise de dix messages par seconde
  the exchange cannot read order {label} when the client enters it:
    la bourse ne peut pas lire l’ordre {label} lorsque le logiciel le saisit
  the exchange disconnects the client for a number out of sequence:
    la bourse déconnecte le logiciel pour un numéro hors séquence
  the client does not hammer the exchange when its logon is refused:
    le logiciel ne multiplie pas les tentatives lorsque son ouverture de session est refusée
  the client tells the exchange to {active} its quotes on disconnection:
    fr: le logiciel demande à la bourse {active} ses cotes à la déconnexion
    active: {cancel: d’annuler, keep: de conserver}

  # sessions.py
  the client logs on[ again]: le logiciel ouvre[ de nouveau] sa session
  the client is logged on[ over {kind}]:
    fr: le logiciel a une session[ {kind}] ouverte
    kind: word
  the client is logged on over two connections: le logiciel a une session ouverte sur chacune de deux connexions
  the client logs off: le logiciel ferme sa session
  the line drops: la ligne est coupée
  the session has cancel on disconnect: l’annulation à la déconnexion est activée pour la session
  the client knows that order {label} was cancelled on disconnect:
    le logiciel sait que l’ordre {label} a été annulé à la déconnexion
  the client knows what its logoff did to its orders:
    le logiciel sait ce que sa fermeture de session a fait de ses ordres
  the client restarts: le logiciel redémarre
  the client confirms when the exchange logs it off: le logiciel confirme la fermeture de session que demande la bourse
  the client has stayed logged on: le logiciel a gardé sa session ouverte
  heartbeats are {seconds} second[s] apart:
    l’intervalle entre les signaux de présence est de {seconds} <seconde|secondes>
  the client's profile does not have the risk tools enabled:
    les outils de risque ne sont pas activés dans le profil du logiciel
  the client's profile has the risk tools enabled: les outils de risque sont activés dans le profil du logiciel
  the gateway loses the trading engine: le frontal perd sa connexion avec le moteur de négociation
  the gateway regains the trading engine: le frontal retrouve sa connexion avec le moteur de négociation

  # stamp_session.py
  the STAMP session follows mxcert's own rules: la session STAMP suit les règles propres à mxcert
  the client's STAMP requests carry the numbers {numbers}:
    fr: "les demandes STAMP du logiciel portent les numéros suivants : {numbers}"
    numbers: figures
  the client answers a probe with the last numbers that it received and sent:
    le logiciel répond à une sonde en donnant les derniers numéros reçu et envoyé
  the client sends a STAMP heartbeat of its own accord: le logiciel envoie de lui-même un signal de présence STAMP
  the client hangs up when the STAMP gateway falls silent:
    le logiciel coupe la connexion lorsque le frontal STAMP n’envoie plus rien
  the client sends again, once each, exactly the requests after number {after}:
    le logiciel renvoie, une fois chacune, les demandes qui suivent le numéro {after}, et aucune autre
  the client has asked for retransmission only a few times: le logiciel n’a demandé la retransmission que quelques fois
  the STAMP gateway sends its last report again under a new number:
    le frontal STAMP renvoie son dernier rapport sous un nouveau numéro
  the client signs on again and is sent what it missed, however long that takes:
    le logiciel rouvre sa session et reçoit ce qu’il a manqué, quel que soit le temps nécessaire
  the client spaces its attempts when its sign-on is refused:
    le logiciel espace ses tentatives lorsque son ouverture de session est refusée
  the exchange {removes} While Connected orders when a STAMP line drops:
    fr: la bourse {removes} les ordres While Connected lorsqu’une ligne STAMP est coupée
    removes: {removes: élimine, keeps: conserve}
  "the exchange has confirmed order {label} with: {confirmations}":
    "la bourse a envoyé ces confirmations de l’ordre {label} : {confirmations}"

  # strategies.py
  "the client {may_refuse} the strategy {symbol}:":
    fr: "le logiciel {may_refuse} la stratégie {symbol} :"
    may_refuse: {creates: crée, tries to create: tente de créer}
  "the client shows the strategy {symbol} with these legs:":
    "le logiciel affiche la stratégie {symbol} avec ces volets :"
  the client shows the strategy {symbol} as rejected: le logiciel affiche la stratégie {symbol} comme rejetée

  # tsx_feed.py
  the feed has begun without the client: le fil de données a commencé sans le logiciel
  the client is reading the feed: le logiciel lit le fil de données
  the feed sends a heartbeat: le fil de données envoie un signal de présence
  the feed cuts each message into pieces of {size} bytes:
    le fil de données découpe chaque message en morceaux de {size} <octet|octets>
  the feed sends each message in {count} piece[s]: le fil de données envoie chaque message en {count} <morceau|morceaux>
  the feed's connection is cut: la connexion au fil de données est coupée
  the client reconnects to the feed: le logiciel se reconnecte au fil de données
  trading in {symbol} {halted}:
    fr: la négociation sur {symbol} {halted}
    halted: {is halted: est arrêtée, resumes: reprend}
  two other participants trade {quantity} {symbol} at {price}[ {times} times]:
    deux autres participants négocient {quantity} {symbol} à {price}[, à {times} <reprise|reprises>]
  another participant crosses {quantity} {symbol} at {price} under one self-trade management key:
    un autre participant négocie avec lui-même {quantity} {symbol} à {price}, sous une même clé de gestion de l’autonégociation
  the client's market data is still right: les données de marché du logiciel sont toujours exactes
  the client recovers, and its market data is right: le logiciel se rétablit, et ses données de marché sont exactes
  the client has understood that correction: le logiciel a compris cette correction
  the client lists {symbol} as {standing}:
    fr: le logiciel indique que le titre {symbol} {standing}
    standing:
      authorized to trade: peut se négocier
      halted: est arrêté
      delayed by a price movement: est retardé par un mouvement de cours
      accepting dark orders: accepte les ordres non affichés
      refusing dark orders: refuse les ordres non affichés
      eligible for the close: est admissible aux ordres au dernier cours
      not eligible for the close: n’est pas admissible aux ordres au dernier cours
      having no imbalance message: n’a fait l’objet d’aucun message de déséquilibre
  the client shows a {name} of {price} in {symbol}:
    fr: le logiciel affiche {name} de {price} sur {symbol}
    name: {last sale: une dernière vente, trade price: un cours d’opération, closing price: un cours de clôture}
  the client shows a volume of {quantity} in {symbol}: le logiciel affiche un volume de {quantity} sur {symbol}
  the client shows an imbalance of {quantity}[ to {side}] in {symbol}, at a midpoint of {price}:
    fr: le logiciel affiche un déséquilibre de {quantity}[ du côté {side}] sur {symbol}, avec un point médian de {price}
    side: heavier_side
  the client shows an imbalance of {quantity}[ to {side}] in {symbol}, at a last sale of {price}:
    fr: le logiciel affiche un déséquilibre de {quantity}[ du côté {side}] sur {symbol}, avec une dernière vente de {price}
    side: heavier_side

  # tsx_close.py
  the freeze will begin {seconds} second[s] late: le gel commencera avec {seconds} <seconde|secondes> de retard
  the exchange reports each new price of a pegged limit-on-close order:
    la bourse signale chaque nouveau cours d’un ordre au dernier cours à cours limité indexé
  the client shows that order {label} is pegged at {price}: le logiciel indique que l’ordre {label} est indexé à {price}
  the client shows a paired volume of {quantity} in {symbol}: le logiciel affiche un volume apparié de {quantity} sur {symbol}
  the client shows a market order imbalance of {quantity}[ to {side}] in {symbol}:
    fr: le logiciel affiche un déséquilibre des ordres sans limite de {quantity}[ du côté {side}] sur {symbol}
    side: heavier_side
  the client shows a near price of {near} in {symbol}, {percent}% from the reference:
    le logiciel affiche un cours indicatif proche de {near} sur {symbol}, à {percent} % du cours de référence
  the client shows a far price of {far} in {symbol}: le logiciel affiche un cours indicatif éloigné de {far} sur {symbol}
  the client shows no far price in {symbol}: le logiciel n’affiche aucun cours indicatif éloigné sur {symbol}
  the client shows the market as {state}:
    fr: le logiciel indique que le marché est {state}
    state:
      in its pre-open: en préouverture
      trading continuously: en négociation continue
      in its imbalance period: en période de déséquilibre
      in its freeze: en période de gel
      closing: en clôture
      in an extension: en prolongation
      taking only cancels: ouvert aux seules annulations
      trading at the last sale: en négociation au cours de la dernière vente
      closed for the day: fermé pour la journée

  # tsx_market.py
  the national best bid and offer for {symbol} move to {bid} and {offer}:
    les meilleurs cours acheteur et vendeur du Canada pour {symbol} passent à {bid} et à {offer}
  the national best bid and offer for {symbol} are {bid} and {offer}:
    les meilleurs cours acheteur et vendeur du Canada pour {symbol} sont de {bid} et de {offer}
  "{symbol} {accepts} accepting dark orders":
    fr: "{symbol} {accepts} les ordres non affichés"
    accepts: {stops: cesse d’accepter, resumes: accepte de nouveau}
  the exchange has introduced {addition}:
    fr: la bourse a instauré {addition}
    addition:
      minimum quantities: la taille minimale d’exécution
      fresh public order numbers: le renouvellement des numéros d’ordre publics
      quarter-cent midpoints: les points médians au quart de cent
  order {label} is working at {price}: le cours exécutable de l’ordre {label} est de {price}
  the last sale in {symbol} is {price}: la dernière vente sur {symbol} est à {price}
  the trade of order {label} {private} the public feed:
    fr: l’opération de l’ordre {label} {private} flux public
    private: {is kept off: est retirée du, appears on: figure dans le}
  the exchange publishes an imbalance of {quantity}[ to {side}] in {symbol}:
    fr: la bourse diffuse un déséquilibre de {quantity}[ du côté {side}] sur {symbol}
    side: heavier_side
  "{symbol} closes at {price}": "{symbol} clôture à {price}"
  the close of {symbol} is extended because its price would move to {price}:
    la clôture de {symbol} est retardée, car son cours passerait à {price}
  the client books no fill for the decrement of order {label} by {quantity}:
    le logiciel ne comptabilise aucune exécution lorsque l’ordre {label} est réduit de {quantity}
  the client shows that the exchange has booked order {label} at {price}:
    le logiciel indique que la bourse a inscrit l’ordre {label} au registre à {price}

  # values.py
  the exchange also lists its unusual instruments: la bourse inscrit aussi ses instruments inhabituels
  the session's fields have room for an order to {given}:
    "les champs de la session sont assez grands pour cet ordre : {given}"
  the client can trade a newly listed instrument, such as {symbol}:
    le logiciel peut négocier un instrument nouvellement inscrit, comme {symbol}
  "each of these orders is entered, partly filled{cancelled}[{may_refuse}]: {orders}":
    fr: "chacun de ces ordres est saisi, exécuté en partie{cancelled}[{may_refuse}] : {orders}"
    cancelled:
      " and repriced": " et modifié quant au prix"
      ", repriced and cancelled": ", modifié quant au prix et annulé"
    may_refuse: unless_refused
  "each of these orders is entered and filled in full[{may_refuse}]: {orders}":
    fr: "chacun de ces ordres est saisi et exécuté en totalité[{may_refuse}] : {orders}"
    may_refuse: unless_refused
  "an order is entered, repriced, filled in full and corrected to one less[{may_refuse}]: {given}":
    fr: "un ordre est saisi, change de prix et est exécuté en totalité, puis l’opération est réduite d’une unité[{may_refuse}] : {given}"
    may_refuse: unless_refused
  "an order is changed to a quantity of {size} and partly filled[{may_refuse}]: {given}":
    fr: "un ordre passe à une quantité de {size}, puis est exécuté en partie[{may_refuse}] : {given}"
    may_refuse: unless_refused
  "an order moves through the prices {prices}, trading at each[{may_refuse}]: {given}":
    fr: "un ordre passe par plusieurs prix ({prices}) et se négocie à chacun[{may_refuse}] : {given}"
    may_refuse: unless_refused
  "an order trades several times, and its trades are corrected to the prices {prices}: {given}":
    "un ordre est exécuté en plusieurs fois, et ses opérations sont corrigées à d’autres prix ({prices}) : {given}"
  "an order trades {times} times: {given}": "un ordre est exécuté en {times} fois : {given}"
  the exchange refuses an order for each of its reasons, and the client shows them all as rejected:
    la bourse refuse un ordre pour chacun de ses motifs, et le logiciel les affiche tous comme rejetés
