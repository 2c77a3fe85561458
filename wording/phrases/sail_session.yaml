# Checks on SAIL logon and heartbeats, on order entry and Drop Copy.

sail_session.right_version:
  en: The client logs on with the right version
  fr: Le logiciel ouvre sa session avec la bonne version
  en_failed: The client logs on with the wrong protocol version
  fr_failed: Le logiciel ouvre sa session avec la mauvaise version du protocole
sail_session.version: {en: "protocol version {version}", fr: "la version {version} du protocole"}

sail_session.asks_for_messages:
  en: The client asks for the messages that it needs
  fr: Le logiciel demande les messages dont il a besoin
  en_failed: The client does not ask for every message type that it needs
  fr_failed: Le logiciel ne demande pas tous les types de messages dont il a besoin
sail_session.logon_with: {en: "a logon that lists {codes}", fr: "une ouverture de session qui énumère {codes}"}
sail_session.logon_without: {en: "a logon without {codes}", fr: "une ouverture de session sans {codes}"}
sail_session.message_type: {en: "{code} ({title})", fr: "{code} ({title})"}

sail_session.answers_heartbeats:
  en: The client answers heartbeats
  fr: Le logiciel répond aux signaux de présence
  en_failed: The client does not answer heartbeats as often as it promised
  fr_failed: Le logiciel ne répond pas aux signaux de présence aussi souvent qu’il l’a promis
sail_session.sign_of_life:
  en: any message, or no promise at logon
  fr: n’importe quel message, ou aucune promesse à l’ouverture de session
sail_session.no_promise: {en: no promise at logon, fr: aucune promesse à l’ouverture de session}

sail_session.logs_on_as_needed:
  en: The client logs on when it must, and no more
  fr: Le logiciel ouvre sa session quand il le faut, sans plus
  en_failed: The client logs on more or less often than it must
  fr_failed: Le logiciel ouvre sa session plus ou moins souvent qu’il ne le faut
sail_session.next_request: {en: its next request, fr: sa demande suivante}

sail_session.gives_instruction:
  en: The client gives its disconnection instruction
  fr: Le logiciel transmet son instruction de déconnexion
  en_failed: The client does not give the disconnection instruction that it was told to
  fr_failed: Le logiciel ne transmet pas l’instruction de déconnexion demandée
sail_session.instruction: {en: a disconnection instruction, fr: une instruction de déconnexion}
sail_session.quotes_cancelled: {en: "{trader}'s quotes to be cancelled", fr: "l’annulation des cotes de {trader}"}
sail_session.quotes_kept: {en: "{trader}'s quotes to be kept", fr: "le maintien des cotes de {trader}"}
