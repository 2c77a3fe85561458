# Checks on what a client makes of FIX messages that are misaddressed, invalid or garbled.

fix_invalid.altered: {en: "altered on purpose: {changes}", fr: "modifié exprès : {changes}"}
fix_invalid.without: {en: "no {name}", fr: "sans {name}"}

fix_invalid.disbelieves:
  en: The client does not act on a message with a wrong sender, recipient, version, time or number
  fr: Le logiciel ne donne pas suite à un message dont l’expéditeur, le destinataire, la version, l’heure ou le numéro est erroné
  en_failed: The client books a fill from a message with a wrong sender, recipient, version, time or number
  fr_failed: Le logiciel comptabilise une exécution tirée d’un message dont l’expéditeur, le destinataire, la version, l’heure ou le numéro est erroné

fix_invalid.checks_logon:
  en: The client checks the answer to its logon
  fr: Le logiciel vérifie la réponse à son ouverture de session
  en_failed: The client takes a wrong answer to its logon for a right one
  fr_failed: Le logiciel tient pour bonne une mauvaise réponse à son ouverture de session
fix_invalid.no_session: {en: no session, fr: aucune session ouverte}
fix_invalid.a_session:
  en: a session that goes on, and answers a test request
  fr: une session qui se poursuit et répond à une demande de test

fix_invalid.carries_on:
  en: The client carries on after an unusual message
  fr: Le logiciel poursuit sa session après un message inhabituel
  en_failed: The client ends the session over a message that it should get past
  fr_failed: Le logiciel met fin à la session pour un message qu’il devrait surmonter

fix_invalid.counts:
  en: The client keeps its count after an unusual message
  fr: Le logiciel garde le compte après un message inhabituel
  en_failed: The client loses count after an unusual message, and asks for a resend when nothing is missing
  fr_failed: Le logiciel perd le compte après un message inhabituel, et demande une reprise alors que rien ne manque

fix_invalid.rejects:
  en: The client rejects an invalid message, once and by its number
  fr: Le logiciel rejette un message invalide, une fois et par son numéro
  en_failed: The client does not reject an invalid message, once and by its number
  fr_failed: Le logiciel ne rejette pas un message invalide, une fois et par son numéro
fix_invalid.reject_of: {en: "a reject of {number}", fr: "un rejet de {number}"}
