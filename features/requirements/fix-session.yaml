FIX-LOGON:
  source: fix-42
  section: "Logon; Logout"
  basis: published
  en: A session opens with a logon and closes with an exchange of logouts.
  fr: Une session commence par une ouverture et se termine par un échange de messages de fermeture.
FIX-RESET:
  source: fix-42
  section: "Logon"
  basis: published
  en: A logon that resets the numbering is number 1, and the next message is number 2.
  fr: Une ouverture qui réinitialise la numérotation porte le numéro 1, et le message suivant, le numéro 2.
FIX-HEARTBEAT:
  source: fix-42
  section: "Heartbeat"
  basis: published
  en: The client sends a heartbeat when it has been silent for the agreed interval.
  fr: Le logiciel envoie un signal de présence lorsqu’il s’est tu pendant l’intervalle convenu.
FIX-TEST-REQUEST:
  source: fix-42
  section: "Test request"
  basis: published
  en: The client answers a test request with a heartbeat that repeats its identifier.
  fr: Le logiciel répond à une demande de test par un signal de présence qui en reprend l’identifiant.
FIX-SILENCE:
  source: fix-42
  section: "Heartbeat"
  basis: published
  en: The client tests a silent line, and treats it as lost if no answer comes.
  fr: Le logiciel teste une ligne silencieuse et la tient pour perdue faute de réponse.
FIX-GAP:
  source: fix-42
  section: "Message recovery"
  basis: published
  en: The client notices missing or garbled messages, asks for them, and acts on them in order.
  fr: Le logiciel remarque les messages manquants ou altérés, les redemande et les traite dans l’ordre.
FIX-RESEND:
  source: fix-42
  section: "Resend request"
  basis: published
  en: Asked to resend, the client repeats or gap-fills each number once, then carries on from the next.
  fr: Sur demande de reprise, le logiciel répète ou comble chaque numéro une fois, puis poursuit au suivant.
FIX-SEQUENCE-RESET:
  source: fix-42
  section: "Sequence reset"
  basis: published
  en: The client follows a gap fill or a sequence reset to the new number.
  fr: Le logiciel passe au nouveau numéro après un comblement ou une réinitialisation de séquence.
FIX-TOO-LOW:
  source: fix-42
  section: "Message recovery"
  basis: published
  en: A number that is too low, and not marked as a duplicate, ends the session.
  fr: Un numéro trop bas, non signalé comme doublon, met fin à la session.
FIX-POSSIBLE-RESEND:
  source: fix-42
  section: "Possible resends"
  basis: published
  en: A report that comes again under a new number is recognised, and booked once.
  fr: Un rapport qui revient sous un nouveau numéro est reconnu et comptabilisé une seule fois.
FIX-REJECT:
  source: fix-42
  section: "Reject; Business message reject"
  basis: published
  en: An order that draws a session or business reject is shown as rejected, and is not sent again.
  fr: Un ordre qui reçoit un rejet de session ou d’affaires est affiché comme rejeté et n’est pas renvoyé.
FIX-CONTINUE:
  source: fix-42
  section: "Sequence numbers"
  basis: published
  en: Numbering carries on across a reconnection, so that both sides recover what they missed.
  fr: La numérotation se poursuit après une reconnexion, de sorte que chacun récupère ce qu’il a manqué.
FIX-LOGON-RETRIES:
  source: mxcert
  section: "Good practice"
  basis: assumed
  assumption: fix.logon_retries
  en: After a refused logon, the client retries sparingly or not at all.
  fr: Après un refus d’ouverture, le logiciel réessaie avec modération, ou pas du tout.
FIX-PENDING:
  source: fix-42
  section: "Execution reports"
  basis: published
  en: The client follows an order through each pending status.
  fr: Le logiciel suit un ordre dans chacun de ses états d’attente.
FIX-OPTIONAL-FIELDS:
  source: sola-dictionaries
  section: "Execution report"
  basis: published
  en: A fill is booked whichever optional fields it carries.
  fr: Une exécution est comptabilisée quels que soient ses champs facultatifs.
FIX-HEADER:
  source: fix-session-tests
  section: "Receive message standard header"
  basis: published
  en: The client does not act on a message with the wrong sender, recipient or version, with a time far from its own, or with no number.
  fr: Le logiciel ne donne pas suite à un message dont l’expéditeur, le destinataire ou la version est erroné, dont l’heure est loin de la sienne ou qui n’a pas de numéro.
FIX-LOGON-ANSWER:
  source: fix-session-tests
  section: "Connect and send Logon message"
  basis: published
  en: The client counts itself logged on only once a valid logon has come back.
  fr: Le logiciel ne tient sa session pour ouverte qu’après avoir reçu une ouverture valide en réponse.
FIX-INVALID:
  source: fix-session-tests
  section: "Receive application or administrative message"
  basis: published
  en: The client rejects an invalid message, counts its number, and carries on.
  fr: Le logiciel rejette un message invalide, en compte le numéro et poursuit sa session.
FIX-REJECT-REASON:
  source: fix-42
  section: "Reject"
  basis: published
  en: A session reject from the client gives no message type, field or reason that is untrue of the message that it names.
  fr: Un rejet de session du logiciel ne donne aucun type, champ ni motif qui soit faux pour le message qu’il désigne.
FIX-UNEXPECTED:
  source: fix-session-tests
  section: "Receive message standard header; Receive Reject message"
  basis: published
  en: A message that the client has no use for is counted, and does not end the session.
  fr: Un message dont le logiciel n’a que faire est compté et ne met pas fin à la session.
FIX-GARBLED:
  source: fix-session-tests
  section: "Receive message standard header; Receive message standard trailer"
  basis: published
  en: The client ignores a message with a wrong length, checksum or opening, and asks for it again.
  fr: Le logiciel ignore un message dont la longueur, la somme de contrôle ou le début est erroné, puis le redemande.
FIX-DUPLICATE:
  source: fix-42
  section: "Possible duplicates"
  basis: published
  en: A possible duplicate is ignored if its number has been seen, and acted on if it has not.
  fr: Un doublon possible est ignoré si son numéro a déjà été reçu, et traité dans le cas contraire.
FIX-NO-GOING-BACK:
  source: fix-42
  section: "Sequence reset"
  basis: published
  en: Neither a gap fill nor a sequence reset can lower the number that the client expects.
  fr: Ni un comblement ni une réinitialisation de séquence ne peut abaisser le numéro que le logiciel attend.
FIX-GAP-FILL-IN-TURN:
  source: fix-42
  section: "Message recovery"
  basis: published
  en: A gap fill is obeyed only in its turn, once everything before it has come.
  fr: Un comblement n’est suivi qu’à son tour, une fois arrivé tout ce qui le précède.
FIX-LOGOUT-NUMBER:
  source: fix-42
  section: "Logout; Message recovery"
  basis: published
  en: No report is lost around a logout, whatever the logout's own number.
  fr: Aucun rapport n’est perdu à la fermeture d’une session, quel que soit le numéro du message de fermeture.
FIX-LOGOUT-END:
  source: fix-session-tests
  section: "Receive Logout message"
  basis: published
  en: Once the exchange has confirmed its logout, the client disconnects and sends no second logout.
  fr: Une fois sa fermeture de session confirmée par la bourse, le logiciel se déconnecte sans en envoyer une seconde.
FIX-EXCHANGE-RESET:
  source: fix-42
  section: "Logon"
  basis: published
  en: When the exchange resets the numbering, the client starts again from 1.
  fr: Quand la bourse réinitialise la numérotation, le logiciel repart de 1.
FIX-ASK-AGAIN:
  source: fix-42
  section: "Logon; Message recovery"
  basis: published
  en: What is still missing after a dropped line is asked for again at the next logon.
  fr: Ce qui manque encore après une coupure est redemandé à l’ouverture suivante.
FIX-IN-ORDER:
  source: fix-42
  section: "Ordered message processing"
  basis: published
  en: A report that comes after a gap takes effect only after the reports that are missing.
  fr: Un rapport qui suit un saut de séquence ne prend effet qu’après les rapports manquants.
