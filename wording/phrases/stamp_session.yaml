# Checks on the STAMP order-entry session.

stamp_session.sign_on: {en: a sign-on, fr: une ouverture de session}

stamp_session.true_position:
  en: The client's answer gives its true position
  fr: La réponse du logiciel donne sa véritable position
  en_failed: The client answers a probe with the wrong message numbers
  fr_failed: Le logiciel répond à une sonde avec les mauvais numéros de message
stamp_session.position:
  en: "LastSequenceReceived {received:d} and LastSequenceSent {sent:d}"
  fr: "LastSequenceReceived {received:d} et LastSequenceSent {sent:d}"

stamp_session.gives_up:
  en: The client gives up a dead line
  fr: Le logiciel abandonne une ligne muette
  en_failed: The client does not give up a dead line
  fr_failed: Le logiciel n’abandonne pas une ligne muette
stamp_session.closed_after:
  en: "a closed connection after {seconds} s"
  fr: "une connexion fermée après {seconds} s"

stamp_session.replays_once:
  en: The client's replay covers each number once
  fr: La reprise du logiciel couvre chaque numéro une fois
  en_failed: The client's replay does not cover each number once
  fr_failed: La reprise du logiciel ne couvre pas chaque numéro exactement une fois
stamp_session.unmarked:
  en: "{number:d} (not marked as sent again)"
  fr: "{number:d} (sans marque de retransmission)"

stamp_session.asks_sparingly:
  en: The client does not flood the exchange with requests
  fr: Le logiciel n’inonde pas la bourse de demandes
  en_failed: The client floods the exchange with retransmission requests
  fr_failed: Le logiciel inonde la bourse de demandes de retransmission
stamp_session.few_requests:
  en: "at most {most} retransmission requests"
  fr: "au plus {most} demandes de retransmission"
stamp_session.requests:
  en: ["{count} retransmission request", "{count} retransmission requests"]
  fr: ["{count} demande de retransmission", "{count} demandes de retransmission"]
