# Checks on a session that read the same in every protocol.

connection.keeps_alive:
  en: The client keeps an idle line alive
  fr: Le logiciel maintient une ligne inactive
  en_failed: The client sends no heartbeat on an idle line
  fr_failed: Le logiciel n’envoie aucun signal de présence sur une ligne inactive
connection.heartbeat: {en: a heartbeat, fr: un signal de présence}
connection.own_heartbeat: {en: a heartbeat of its own accord, fr: un signal de présence spontané}

connection.confirms_logoff:
  en: The client confirms the exchange's logoff
  fr: Le logiciel confirme la fermeture de session demandée par la bourse
  en_failed: The client does not confirm the exchange's logoff
  fr_failed: Le logiciel ne confirme pas la fermeture de session demandée par la bourse

connection.stays_up:
  en: The connection stays up
  fr: La connexion se maintient
  en_failed: The client does not stay on its first connection
  fr_failed: Le logiciel ne garde pas sa première connexion
connection.up:
  en: ["{count} logon, and connected now", "{count} logons, and connected now"]
  fr: ["{count} ouverture de session, et une connexion en cours", "{count} ouvertures de session, et une connexion en cours"]
connection.down:
  en: ["{count} logon, and not connected now", "{count} logons, and not connected now"]
  fr: ["{count} ouverture de session, et aucune connexion en cours", "{count} ouvertures de session, et aucune connexion en cours"]

connection.sits_through:
  en: The client stays connected through a long recovery
  fr: Le logiciel reste connecté pendant une longue reprise
  en_failed: The client does not stay connected through a long recovery
  fr_failed: Le logiciel ne reste pas connecté pendant une longue reprise
connection.lasting: {en: a connection that stays up, fr: une connexion qui se maintient}

connection.reads_split:
  en: The client reads a split message in one piece
  fr: Le logiciel reconstitue un message fractionné
  en_failed: The client drops a split message, and needs it sent again
  fr_failed: Le logiciel perd un message fractionné, qu’il faut lui renvoyer
connection.no_replay: {en: no replay needed, fr: aucune reprise nécessaire}
connection.sent_again:
  en: ["{count} message sent again", "{count} messages sent again"]
  fr: ["{count} message renvoyé", "{count} messages renvoyés"]

connection.numbers_requests:
  en: The client numbers its requests in order
  fr: Le logiciel numérote ses demandes dans l’ordre
  en_failed: The client does not number its requests in order
  fr_failed: Le logiciel ne numérote pas ses demandes dans l’ordre
connection.request_numbers:
  en: ["number {numbers}", "numbers {numbers}"]
  fr: ["le numéro {numbers}", "les numéros {numbers}"]
connection.no_request: {en: no numbered request, fr: aucune demande numérotée}
