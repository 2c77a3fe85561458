# Checks on FIX logon, heartbeats and test requests.

fix_session.resets_once:
  en: The client resets once
  fr: Le logiciel réinitialise sa numérotation une seule fois
  en_failed: The client does not reset its numbering exactly once
  fr_failed: Le logiciel ne réinitialise pas sa numérotation exactement une fois
fix_session.reset_numbers:
  en: "ResetSeqNumFlag {flag}, with MsgSeqNum {numbers}"
  fr: "ResetSeqNumFlag {flag}, avec MsgSeqNum {numbers}"

fix_session.continues:
  en: The client continues its numbering
  fr: Le logiciel poursuit sa numérotation
  en_failed: The client resets its numbering without being asked to
  fr_failed: Le logiciel réinitialise sa numérotation sans qu’on le lui demande
fix_session.no_reset: {en: a logon with no reset, fr: une ouverture de session sans réinitialisation}
fix_session.unasked_reset:
  en: a reset that nobody asked for (ResetSeqNumFlag Y)
  fr: une réinitialisation que personne n’a demandée (ResetSeqNumFlag Y)
fix_session.logon_numbered:
  en: "a logon numbered {number}"
  fr: "une ouverture de session portant le numéro {number}"

fix_session.answers_test:
  en: The client answers a test request
  fr: Le logiciel répond à une demande de test
  en_failed: The client does not answer a test request with its identifier
  fr_failed: Le logiciel ne répond pas à une demande de test en reprenant son identifiant
fix_session.heartbeat_with:
  en: "a heartbeat with TestReqID {id}"
  fr: "un signal de présence avec TestReqID {id}"

fix_session.pads_checksum:
  en: A small checksum keeps its leading zero
  fr: Une petite somme de contrôle garde son zéro initial
  en_failed: The client never sends a small checksum with its leading zero
  fr_failed: Le logiciel n’envoie jamais de petite somme de contrôle avec son zéro initial
fix_session.small_checksum:
  en: a CheckSum under 100, in three digits
  fr: un CheckSum inférieur à 100, sur trois chiffres

fix_session.tests_silence:
  en: The client tests a silent line
  fr: Le logiciel teste une ligne muette
  en_failed: The client does not test a silent line
  fr_failed: Le logiciel ne teste pas une ligne muette
fix_session.test_request: {en: a test request, fr: une demande de test}

fix_session.ends:
  en: The client ends the session
  fr: Le logiciel met fin à la session
  en_failed: The client carries on with a session that it should end
  fr_failed: Le logiciel poursuit une session à laquelle il devrait mettre fin
fix_session.logout_or_close:
  en: a logout, or a closed connection
  fr: une fermeture de session, ou une connexion fermée
