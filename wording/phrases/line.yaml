# What happens on a line, whatever its protocol: notes in the wire log, and the common parts of a breach.

line.mismatch: {en: "expected {expected}, got {actual}", fr: "attendu : {expected}; reçu : {actual}"}
line.objection: {en: "Expected {expected}, got {actual}", fr: "Attendu : {expected}; reçu : {actual}"}
line.dropped: {en: the exchange dropped the line, fr: la bourse a coupé la ligne}
line.end_of_session: {en: End of session, fr: Fin de session}
line.exchange_stopped: {en: the exchange has stopped, fr: la bourse s’est arrêtée}
line.too_many: {en: "more than {limit} connections to one session", fr: "plus de {limit} connexions à une même session"}
line.no_logon_in_time:
  en: "no logon within {seconds:.0f} seconds"
  fr: "aucune ouverture de session en {seconds:.0f} secondes"
line.no_logon: {en: no logon came, fr: aucune ouverture de session n’est arrivée}
line.unread:
  en: "more than {size} MiB were waiting for the client to read them"
  fr: "plus de {size} Mio attendaient que le logiciel les lise"
line.cut_short:
  en: only this much had crossed when the line closed
  fr: seule cette partie était passée à la coupure de la ligne
line.too_late: {en: came after the exchange had hung up, fr: arrivé après que la bourse a coupé la ligne}
line.never_sent:
  en: ["{count} message was lost with the line, and never sent: {messages}", "{count} messages were lost with the line, and never sent: {messages}"]
  fr: ["{count} message perdu avec la ligne, et jamais envoyé : {messages}", "{count} messages perdus avec la ligne, et jamais envoyés : {messages}"]
line.discarded:
  en: ["the client's connection never took the last byte above", "the client's connection never took the last {count} bytes above"]
  fr: ["la connexion du logiciel n’a jamais pris le dernier octet ci-dessus", "la connexion du logiciel n’a jamais pris les {count} derniers octets ci-dessus"]
line.engine_lost: {en: the gateway lost the trading engine, fr: le frontal a perdu le moteur de négociation}
line.engine_regained: {en: the gateway regained the trading engine, fr: le frontal a retrouvé le moteur de négociation}
line.repeated_inbound:
  en: the client's last message reached the exchange a second time
  fr: le dernier message du logiciel est parvenu à la bourse une seconde fois
line.lost_inbound:
  en: the message above was lost on the way to the exchange
  fr: le message ci-dessus s’est perdu en route vers la bourse

wire.code_for: {en: "the code for {meaning}", fr: "le code de « {meaning} »"}
wire.found: {en: "expected {expected}, found {actual}", fr: "attendu : {expected}; trouvé : {actual}"}
wire.number: {en: "{number:d}", fr: "{number:d}"}
wire.numbered: {en: "{name} {number:d}", fr: "{name} {number:d}"}
wire.either: {en: "{one} or {other}", fr: "{one} ou {other}"}
wire.absent: {en: absent, fr: absent}
wire.hidden:
  en: a value that is not shown, since it may hold a password
  fr: une valeur masquée, car elle peut contenir un mot de passe
wire.text: {en: text, fr: du texte}
wire.flag: {en: Y or N, fr: Y ou N}
wire.one_of: {en: "one of {codes}", fr: "un code parmi {codes}"}
wire.field_as: {en: "{field} as {form}", fr: "{field} contenant {form}"}
wire.field_in: {en: "{field} in {place}", fr: "{field} dans « {place} »"}
wire.as_first_sent: {en: "{field} as first sent: {value}", fr: "{field} comme au premier envoi : {value}"}
wire.sent_by_clients: {en: a message that clients send, fr: un message qu’un logiciel peut envoyer}
wire.listed_tags:
  en: "only the tags that the dialect lists for {message}"
  fr: "seulement les balises que le dialecte prévoit pour « {message} »"
wire.tags: {en: "tag {tags}", fr: "balise {tags}"}
