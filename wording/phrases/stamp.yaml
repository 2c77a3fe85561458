# STAMP: what was expected of a client, what came instead, and why a line was closed.
# The mock sends the English of some of these in MessageText, so it must stay in ASCII.

# Frames
stamp.whole_frame: {en: a whole frame, fr: une trame entière}
stamp.frame_cut: {en: "only its first {size:d} bytes", fr: "seulement ses {size} premiers octets"}
stamp.longest_frame: {en: "a frame of at most {size} bytes", fr: "une trame d’au plus {size} octets"}
stamp.longer_frame: {en: a longer one, fr: une trame plus longue}
stamp.stx: {en: STX at the start of a frame, fr: STX au début d’une trame}
stamp.stray_bytes: {en: "stray bytes: {start}", fr: "des octets parasites : {start}"}
stamp.etx: {en: ETX at the end of a frame, fr: ETX à la fin d’une trame}
stamp.second_stx: {en: another STX, fr: un autre STX}
stamp.frame_header: {en: the 22-byte frame header after STX, fr: l’en-tête de trame de 22 octets après STX}
stamp.frame_length: {en: "frame length {size:04}", fr: "la longueur de trame {size:04}"}
stamp.one_message: {en: one whole STAMP message in each frame, fr: un message STAMP entier par trame}
stamp.no_frame_header: {en: bytes with no frame header, fr: des octets sans en-tête de trame}
stamp.feed_heartbeat:
  en: a frame marked as the feed's heartbeat
  fr: une trame marquée comme signal de présence du fil de données
stamp.piece: {en: a frame marked as one piece of a message, fr: une trame marquée comme fragment d’un message}
stamp.feed_request:
  en: SEQN, then the first and last packet wanted, in 9 digits each
  fr: SEQN, puis le premier et le dernier paquet voulus, sur 9 chiffres chacun

# Syntax
stamp.control_header: {en: control header, fr: en-tête de contrôle}
stamp.business_content: {en: business content, fr: contenu d’affaires}
stamp.trailer: {en: trailer, fr: fin de message}
stamp.the_control_header: {en: the control header, fr: en-tête de contrôle}
stamp.place: {en: "field {position:d} of the {section}", fr: "champ {position} de la section « {section} »"}
stamp.soh: {en: SOH at the start of the message, fr: SOH au début du message}
stamp.fs:
  en: FS between the control header and the business content
  fr: FS entre l’en-tête de contrôle et le contenu d’affaires
stamp.rs:
  en: "RS before the first field of the {section}"
  fr: "RS avant le premier champ de la section « {section} »"
stamp.empty: {en: "an empty {section}", fr: "une section « {section} » vide"}
stamp.no_control_byte: {en: no control byte in a value, fr: aucun octet de contrôle dans une valeur}
stamp.byte_in: {en: "byte 0x{byte:02X} in {place}", fr: "l’octet 0x{byte:02X} dans le {place}"}
stamp.tag_and_value: {en: tag=value after each RS, fr: balise=valeur après chaque RS}
stamp.found_as: {en: "{found} as {place}", fr: "{found} comme {place}"}
stamp.no_equals: {en: text with no equals sign, fr: du texte sans signe égal}
stamp.bad_tag: {en: an invalid tag or index, fr: une balise ou un indice invalide}
stamp.each_once: {en: each field once, fr: chaque champ une seule fois}
stamp.tag_twice: {en: "tag {tag} twice", fr: "la balise {tag} deux fois"}
stamp.indexes_from_zero: {en: indexes numbered from 0 without gaps, fr: des indices consécutifs à partir de 0}
stamp.indexes: {en: "indexes [{indexes}]", fr: "les indices [{indexes}]"}

# What a field may hold
stamp.text: {en: "text of at most {width:d} characters", fr: "un texte d’au plus {width} caractères"}
stamp.whole_number: {en: "a whole number of at most {digits} digits", fr: "un nombre entier d’au plus {digits} chiffres"}
stamp.price:
  en: a price of at most 6 digits and 6 decimals, with no sign
  fr: un cours d’au plus 6 chiffres et 6 décimales, sans signe
stamp.signed_price: {en: a price of at most 6 digits and 6 decimals, fr: un cours d’au plus 6 chiffres et 6 décimales}
stamp.broker: {en: a broker number of at most 3 digits, fr: un numéro de courtier d’au plus 3 chiffres}
stamp.date: {en: a date as YYYYMMDD, fr: une date AAAAMMJJ}
stamp.timestamp:
  en: YYYYMMDDhhmmss and 2, 3, 6 or 9 more digits
  fr: un horodatage AAAAMMJJhhmmss suivi de 2, 3, 6 ou 9 chiffres

# Messages and their numbers
stamp.known_class: {en: a BusinessClass that the dialect lists, fr: une valeur de BusinessClass que prévoit le dialecte}
stamp.sign_on_first: {en: a sign-on as the first message, fr: une ouverture de session comme premier message}
stamp.numbered_frame: {en: "a number in the frame of {message}", fr: "un numéro dans la trame de {message}"}
stamp.unnumbered_frame: {en: "no number in the frame of {message}", fr: "aucun numéro dans la trame de {message}"}
stamp.number_as_in_frame:
  en: "SequenceNumber {number:d}, as in the frame"
  fr: "SequenceNumber {number:d}, comme dans la trame"
stamp.received_at_most:
  en: "LastSequenceReceived of at most {number:d}"
  fr: "LastSequenceReceived d’au plus {number:d}"
stamp.message_number: {en: "message number {number:d}", fr: "le message numéro {number:d}"}
stamp.kept_back:
  en: "a session message was kept back: the line is silent"
  fr: "un message de session a été retenu : la ligne est muette"

# Why the line was closed
stamp.signed_off: {en: signed off, fr: session fermée}
stamp.must_be_whole: {en: Each frame must hold one whole message, fr: Chaque trame doit contenir un message entier}
stamp.no_heartbeat: {en: No heartbeat from the client, fr: Aucun signal de présence du logiciel}
stamp.not_expected:
  en: "{message} without a number is not expected now"
  fr: "{message} sans numéro n’est pas attendu à ce moment"
stamp.first_must_be_sign_on:
  en: The first message must be a sign-on
  fr: Le premier message doit être une ouverture de session
stamp.wrong_user: {en: Unknown user or wrong password, fr: Utilisateur inconnu ou mot de passe incorrect}
stamp.interval_too_short:
  en: The heartbeat interval must be at least 1 second
  fr: L’intervalle entre les signaux de présence doit être d’au moins 1 seconde
stamp.received_too_high:
  en: "LastSequenceReceived is too high: the last message sent was {number:d}"
  fr: "LastSequenceReceived est trop élevé : le dernier message envoyé porte le numéro {number:d}"
stamp.in_use: {en: The session is in use on another connection, fr: La session est utilisée sur une autre connexion}
stamp.feed_in_use:
  en: the feed is in use on another connection
  fr: le fil de données est utilisé sur une autre connexion
