# What a client left undone, as its traffic shows, and what the exchange held against it.

conduct.hung_up:
  en: the client closed the connection without one
  fr: le logiciel a fermé la connexion sans en envoyer
conduct.no_logoff:
  en: the client closed the connection without logging off; it may have been stopped by hand
  fr: le logiciel a fermé la connexion sans fermer la session; il a peut-être été arrêté à la main
conduct.walked_out:
  en: the client closed the connection without logging off, before it had caught up with the exchange
  fr: le logiciel a fermé la connexion sans fermer la session, avant d’avoir rattrapé la bourse
conduct.left: {en: the client logged out, fr: le logiciel a fermé la session}
conduct.left_as:
  en: "the client logged out, though the exchange's numbers were in order, and said: {why}"
  fr: "le logiciel a fermé la session, bien que les numéros de la bourse se suivent, en disant : {why}"
conduct.went_on:
  en: ["none, though the client sent {count} more message", "none, though the client sent {count} more messages"]
  fr: ["rien, bien que le logiciel ait envoyé {count} autre message", "rien, bien que le logiciel ait envoyé {count} autres messages"]
conduct.waited_in_vain:
  en: "none in the {seconds} s before the exchange closed the connection"
  fr: "rien dans les {seconds} s qui ont précédé la fermeture de la connexion par la bourse"
conduct.duplicate_ignored:
  en: no answer to a sound duplicate of a message that it already had
  fr: aucune réponse au doublon valide d’un message déjà reçu
conduct.still_owed:
  en: "the connection or the record ends before the client's answer: {what}"
  fr: "la connexion ou l’enregistrement prend fin avant la réponse du logiciel : {what}"
conduct.never_logged_on:
  en: the exchange refused every logon, so there was no session to judge
  fr: la bourse a refusé chaque ouverture de session; il n’y a donc aucune session à juger
conduct.message_every:
  en: "a message at least every {seconds} s, as agreed at logon"
  fr: "un message au moins toutes les {seconds} s, comme convenu à l’ouverture de session"
conduct.silent_for: {en: "none for {seconds} s", fr: "aucun pendant {seconds} s"}
conduct.fell_silent:
  en: "the exchange's heartbeats go on, but the record shows nothing from the client for {seconds} s: it fell silent, or the record lacks its messages"
  fr: "les signaux de présence de la bourse continuent, mais l’enregistrement ne montre rien du logiciel pendant {seconds} s : il s’est tu, ou ses messages manquent"
conduct.no_more: {en: no request after its own Logout, fr: aucune demande après son propre Logout}
conduct.one_more: {en: another request, fr: une autre demande}
conduct.asks_again:
  en: "more than that, each from number {number:d}"
  fr: "davantage, chacune à partir du numéro {number:d}"
conduct.no_request:
  en: no resend request, since nothing was missing
  fr: aucune demande de reprise, puisque rien ne manquait
conduct.new_logon:
  en: a new logon, since the gap counter has jumped
  fr: une nouvelle ouverture de session, puisque le compteur de séquence a sauté
conduct.retransmission:
  en: a retransmission request, since a report is missing
  fr: une demande de retransmission, puisqu’il manque un rapport
conduct.sent_again:
  en: "numbers {first:d} to {last:d}, sent again"
  fr: "les numéros {first:d} à {last:d}, envoyés de nouveau"
conduct.an_order:
  en: "the {field} of one of its orders"
  fr: "le champ {field} d’un de ses ordres"
conduct.perhaps_misnamed:
  en: "the exchange knew no order with {named}, and the record does not show whether the client could have known better"
  fr: "la bourse ne connaissait aucun ordre portant {named}, et l’enregistrement ne montre pas si le logiciel pouvait le savoir"
conduct.valid: {en: a message that the exchange finds valid, fr: un message que la bourse juge valide}
conduct.number_due: {en: the number that the exchange expects, fr: le numéro qu’attend la bourse}
conduct.rejected: {en: "the exchange rejected it: {why}", fr: "la bourse l’a rejeté : {why}"}
conduct.rejected_blindly:
  en: "the exchange turned a message away, and its answer does not show whose fault that was: {why}"
  fr: "la bourse a écarté un message, et sa réponse ne montre pas à qui en revient la faute : {why}"
conduct.dismissed:
  en: "the exchange ended the session over the client's numbering, and its word alone does not show which side was wrong: {why}"
  fr: "la bourse a mis fin à la session à cause de la numérotation du logiciel, et sa parole seule ne montre pas qui avait tort : {why}"
conduct.out_of_sequence:
  en: "number {number:d} is out of sequence"
  fr: "le numéro {number:d} est hors séquence"
conduct.no_reason: {en: no reason given, fr: aucun motif donné}

stamp.new_id: {en: a new UserOrderId (81), fr: un nouveau UserOrderId (81)}
wire.needed_with: {en: "{field}, since {other} is {code}", fr: "{field}, puisque {other} vaut {code}"}
wire.plain_tcp: {en: a logon over plain TCP, fr: une ouverture de session sur TCP en clair}
wire.tls:
  en: a TLS handshake; the mock exchange has no TLS, so turn it off in the client
  fr: une négociation TLS; la bourse simulée n’offre pas TLS, il faut donc le désactiver dans le logiciel
