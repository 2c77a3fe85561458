# What every scenario checks: the session, the orders and the client's own records.

own.check:
  en: "{description}"
  fr: "{description}"
  en_failed: "This does not hold: {description}"
  fr_failed: "Ceci n’est pas satisfait : {description}"

# The always-on checks
always.framing:
  en: Every message is framed correctly
  fr: Chaque message est bien délimité
  en_failed: The client sends a message that is framed wrongly
  fr_failed: Le logiciel envoie un message mal délimité
always.checksum:
  en: Every checksum is right
  fr: Chaque somme de contrôle est juste
  en_failed: The client sends a wrong checksum
  fr_failed: Le logiciel envoie une somme de contrôle fausse
always.numbering:
  en: Messages are numbered in sequence
  fr: Les messages sont numérotés dans l’ordre
  en_failed: The client numbers a message out of sequence
  fr_failed: Le logiciel numérote un message hors séquence
always.dialect:
  en: Every message is valid in the dialect
  fr: Chaque message est valide dans le dialecte
  en_failed: The client sends a message that is not valid in the dialect
  fr_failed: Le logiciel envoie un message qui n’est pas valide dans le dialecte
always.replay:
  en: A replay is faithful to the original
  fr: Une reprise est fidèle à l’original
  en_failed: The client’s replay is not a true copy of the messages that were asked for
  fr_failed: La reprise du logiciel n’est pas une copie fidèle des messages demandés
always.own_trader:
  en: The client sends each request in the name of the session's trader
  fr: Le logiciel envoie chaque demande au nom du négociateur de la session
  en_failed: The client sends a request in the name of another trader
  fr_failed: Le logiciel envoie une demande au nom d’un autre négociateur
always.unasked:
  en: The client sends nothing unasked
  fr: Le logiciel n’envoie rien de lui-même
  en_failed: The client sends a request that nobody asked for
  fr_failed: Le logiciel envoie une demande que personne n’a voulue
always.no_breach: {en: no breach, fr: aucun manquement}
always.clean:
  en: ["none in {count} message", "none in {count} messages"]
  fr: ["aucun manquement dans {count} message", "aucun manquement dans {count} messages"]
always.nothing_unasked: {en: nothing unasked, fr: rien de non demandé}
always.each_asked:
  en: ["{count} request, asked for", "{count} requests, each asked for"]
  fr: ["{count} demande, voulue", "{count} demandes, toutes voulues"]
unasked.refused:
  en: "{request}, which it said it had refused"
  fr: "{request}, alors qu’il avait déclaré un refus"
unasked.retried:
  en: the same cancel, retried more than {count} times
  fr: la même annulation, reprise plus de {count} fois

# Waiting
wait.nothing: {en: "nothing within {seconds} s", fr: "rien en {seconds} s"}
wait.only: {en: "only {came:;} (waited {seconds} s)", fr: "seulement {came:;} (après {seconds} s d’attente)"}
wait.ended: {en: "the connection ended: {why}", fr: "la connexion a pris fin : {why}"}
wait.after_fault:
  en: "{outcome:;} (earlier, a message was {fault})"
  fr: "{outcome:;} (plus tôt, un message a été {fault})"

# Commands
client.sends:
  en: The client sends {what}
  fr: Le logiciel envoie {what}
  en_failed: The client does not send {what}
  fr_failed: Le logiciel n’envoie pas {what}
client.as_instructed:
  en: The client sends {what} as instructed
  fr: Le logiciel envoie {what} selon les instructions
  en_failed: The client does not send {what} as instructed
  fr_failed: Le logiciel n’envoie pas {what} selon les instructions
client.carries_out:
  en: The client carries out `{command}`
  fr: Le logiciel exécute la commande `{command}`
  en_failed: The client does not carry out `{command}`
  fr_failed: Le logiciel n’exécute pas la commande `{command}`

# Sessions
session.on: {en: logged on, fr: ouverte}
session.off: {en: logged off, fr: fermée}
session.unlisted: {en: no such session in its state, fr: session absente de son état}
session.keeps_up:
  en: The client keeps up with the session
  fr: Le logiciel suit la session
  en_failed: The client does not keep up with the session
  fr_failed: Le logiciel ne suit plus la session
session.probe_answer:
  en: an answer to a heartbeat probe, after any gap is recovered
  fr: une réponse à un signal de présence, une fois tout saut de séquence comblé
session.logs_on:
  en: The client logs on
  fr: Le logiciel ouvre sa session
  en_failed: The client does not log on
  fr_failed: Le logiciel n’ouvre pas sa session
session.logon: {en: a logon, fr: une ouverture de session}
session.logs_off:
  en: The client logs off in good order
  fr: Le logiciel ferme sa session dans les formes
  en_failed: The client does not log off in good order
  fr_failed: Le logiciel ne ferme pas sa session dans les formes
session.logoff: {en: a logoff message, fr: un message de fermeture de session}
session.restart_drops:
  en: The client drops its line when it restarts
  fr: Le logiciel coupe sa ligne quand il redémarre
  en_failed: The client keeps its line open when it is told to restart
  fr_failed: Le logiciel garde sa ligne ouverte alors qu’il doit redémarrer
session.closed: {en: a closed connection, fr: une connexion fermée}
session.open: {en: an open connection, fr: une connexion ouverte}
session.spaces_retries:
  en: The client spaces its retries
  fr: Le logiciel espace ses tentatives
  en_failed: The client retries a refused logon too fast
  fr_failed: Le logiciel répète trop vite une ouverture de session refusée
session.most_retries:
  en: ["at most {count} more logon in the next second", "at most {count} more logons in the next second"]
  fr: ["au plus {count} autre tentative dans la seconde", "au plus {count} autres tentatives dans la seconde"]
session.logons:
  en: ["{count} logon", "{count} logons"]
  fr: ["{count} ouverture de session", "{count} ouvertures de session"]
session.knows:
  en: The client knows that session {session} is {state}
  fr: Le logiciel sait que la session {session} est {state}
  en_failed: The client does not know that session {session} is {state}
  fr_failed: Le logiciel ignore que la session {session} est {state}
session.stays:
  en: The client stays connected
  fr: Le logiciel reste connecté
  en_failed: The client hangs up without being asked to
  fr_failed: Le logiciel coupe la connexion sans qu’on le lui demande
session.notices_loss:
  en: The client notices a lost report
  fr: Le logiciel remarque la perte d’un rapport
  en_failed: The client does not notice a lost report
  fr_failed: Le logiciel ne remarque pas la perte d’un rapport
session.logon_after_jump:
  en: a new logon, since the numbers have jumped
  fr: une nouvelle ouverture de session, puisque les numéros ont sauté

# Orders
order.named: {en: "order {order}", fr: "l’ordre {order}"}
order.modification: {en: "the modification of order {order}", fr: "la modification de l’ordre {order}"}
order.cancel: {en: "the cancel of order {order}", fr: "l’annulation de l’ordre {order}"}
order.some_contract:
  en: The client trades at least one of the usual contracts
  fr: Le logiciel négocie au moins un des contrats habituels
  en_failed: The client trades none of the usual contracts
  fr_failed: Le logiciel ne négocie aucun des contrats habituels
order.future_or_option:
  en: an order in a short-term rate future, an option on it or an equity option
  fr: un ordre sur un contrat à terme sur taux à court terme, une option sur ce contrat ou une option sur actions
order.identified:
  en: The client names the order in {what}
  fr: Le logiciel désigne le bon ordre dans {what}
  en_failed: The client names the wrong order in {what}
  fr_failed: Le logiciel désigne le mauvais ordre dans {what}
order.right_ids:
  en: its current identifiers, instrument and side
  fr: ses identifiants en vigueur, son instrument et son sens
order.state:
  en: "{status}, {filled} filled, {remaining} open"
  fr: "{status}, quantité exécutée {filled}, solde {remaining}"
order.priced_state:
  en: "{status}, {filled} filled, {remaining} open at {price}"
  fr: "{status}, quantité exécutée {filled}, solde {remaining} à {price}"
order.filled: {en: "{filled} filled", fr: "quantité exécutée {filled}"}
order.unlisted: {en: not among its orders, fr: absent de ses ordres}
order.no_such: {en: no such order, fr: aucun ordre de ce nom}
order.labelled: {en: "order {order}: {state}", fr: "ordre {order} : {state}"}

# The client's records
books.fills:
  en: The client's fills match the ledger
  fr: Les exécutions du logiciel concordent avec le grand livre
  en_failed: The client's fills differ from the ledger
  fr_failed: Les exécutions du logiciel diffèrent du grand livre
books.positions:
  en: The client's positions match the ledger
  fr: Les positions du logiciel concordent avec le grand livre
  en_failed: The client's positions differ from the ledger
  fr_failed: Les positions du logiciel diffèrent du grand livre
books.orders:
  en: The client's orders match the ledger
  fr: Les ordres du logiciel concordent avec le grand livre
  en_failed: The client's orders differ from the ledger
  fr_failed: Les ordres du logiciel diffèrent du grand livre
books.order_ids:
  en: An order is shown under the id that the exchange gave it
  fr: Un ordre est affiché sous l’identifiant que la bourse lui a donné
  en_failed: The client shows an order under an id that the exchange did not give it
  fr_failed: Le logiciel affiche un ordre sous un identifiant que la bourse ne lui a pas donné
books.order_id: {en: "order {order} with the id {id}", fr: "l’ordre {order} avec l’identifiant {id}"}
books.not_reopened:
  en: An amended trade does not reopen its order
  fr: Une opération annulée ou corrigée ne rouvre pas son ordre
  en_failed: The client shows an order wrongly after its trade is amended
  fr_failed: Le logiciel affiche mal un ordre dont l’opération a été annulée ou corrigée
books.as_in_ledger: {en: "{count} as in the ledger", fr: "{count}, comme au grand livre"}
books.leg: {en: "{fill} (leg)", fr: "{fill} (volet)"}
books.no_fills: {en: no fills, fr: aucune exécution}
books.missing: {en: "missing: {fills:;}", fr: "manque : {fills:;}"}
books.extra: {en: "booked, but not in the ledger: {fills:;}", fr: "inscrit, mais absent du grand livre : {fills:;}"}
books.position: {en: "{instrument} {net:+}", fr: "{instrument} {net:+}"}
books.flat: {en: flat, fr: aucune position}
