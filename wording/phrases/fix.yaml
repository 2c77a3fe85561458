# FIX: what was expected of a client, what came instead, and why a line was closed.
# The mock sends the English of some of these in Text (58), so it must stay in ASCII.

# Frames
fix.longest_message: {en: "a message of at most {size} bytes", fr: "un message d’au plus {size} octets"}
fix.longer_message: {en: a longer one, fr: un message plus long}
fix.opening_fields:
  en: BeginString (8), BodyLength (9), then MsgType (35)
  fr: BeginString (8), BodyLength (9), puis MsgType (35)
fix.true_checksum: {en: "CheckSum {digits}, in three digits", fr: "CheckSum {digits}, sur trois chiffres"}
fix.stated_checksum: {en: "CheckSum {digits}", fr: "CheckSum {digits}"}
fix.whole_message:
  en: a whole message, from BeginString (8) to CheckSum (10)
  fr: un message entier, de BeginString (8) à CheckSum (10)
fix.stray_bytes:
  en: "{count:d} stray bytes: {start}"
  fr: ["{count} octet parasite : {start}", "{count} octets parasites : {start}"]
fix.part: {en: "a part of one, {size:d} bytes long", fr: "un fragment de {size} octets"}

# What a field may hold
fix.whole_number: {en: a whole number, fr: un nombre entier}
fix.whole_quantity: {en: a whole quantity, fr: une quantité entière}
fix.decimal: {en: a decimal number with no exponent, fr: un nombre décimal sans exposant}
fix.date: {en: YYYYMMDD, fr: une date AAAAMMJJ}
fix.month: {en: YYYYMM, fr: un mois AAAAMM}
fix.timestamp:
  en: "YYYYMMDD-HH:MM:SS, with or without .sss"
  fr: "un horodatage AAAAMMJJ-HH:MM:SS, avec ou sans .sss"
fix.matching: {en: "text matching {pattern}", fr: "du texte conforme au motif {pattern}"}

# Fields and messages
fix.tag_number: {en: "a tag number, then =", fr: "un numéro de balise, puis ="}
fix.value_in: {en: "a value in {name} ({tag})", fr: "une valeur dans {name} ({tag})"}
fix.unnamed_tag: {en: tag, fr: la balise}
fix.known_type: {en: a message type of the dialect, fr: un type de message du dialecte}
fix.listed_tags_only: {en: listed tags only, fr: seulement les balises prévues}
fix.after_in_group: {en: "{field} after {first} in its group", fr: "{field} après {first} dans son groupe"}
fix.found_before: {en: "it before {field}", fr: "ce champ avant {field}"}
fix.once_in_entry: {en: "{field} once in each entry of its group", fr: "{field} une fois par entrée de son groupe"}
fix.twice_in_entry: {en: "it twice in entry {entry}", fr: "ce champ deux fois dans l’entrée {entry}"}
fix.only_once: {en: "{field} only once", fr: "{field} une seule fois"}
fix.twice: {en: it twice, fr: ce champ deux fois}
fix.in_header:
  en: "{field} in the header, before any body field"
  fr: "{field} dans l’en-tête, avant tout champ du corps"
fix.found_after: {en: "it after {field}", fr: "ce champ après {field}"}
fix.counts_entries:
  en: "{field} to count its {count:d} entries"
  fr: "{field} égal au nombre de ses entrées, soit {count}"
fix.length_before:
  en: "the true length of {field} in tag {tag}, just before it"
  fr: "la vraie longueur de {field} dans la balise {tag}, juste avant ce champ"
fix.comp_ids:
  en: "SenderCompID {sender} and TargetCompID {target}"
  fr: "SenderCompID {sender} et TargetCompID {target}"
fix.time_near: {en: "SendingTime near {time} UTC", fr: "SendingTime proche de {time} UTC"}
fix.original_time_by: {en: "OrigSendingTime by {time}", fr: "OrigSendingTime au plus tard à {time}"}
fix.new_id: {en: a new ClOrdID (11), fr: un nouveau ClOrdID (11)}
fix.used_id: {en: "{id}, which it has used already", fr: "{id}, que le logiciel a déjà utilisé"}

# Numbering and replay
fix.logon_first: {en: Logon as the first message, fr: une ouverture de session (Logon) comme premier message}
fix.one_logon: {en: one Logon on the connection, fr: une seule ouverture de session (Logon) par connexion}
fix.second_logon: {en: a second Logon, fr: une deuxième ouverture de session}
fix.new_number_at_least: {en: "NewSeqNo of at least {number:d}", fr: "NewSeqNo d’au moins {number:d}"}
fix.new_number_above: {en: "NewSeqNo above {number:d}", fr: "NewSeqNo supérieur à {number:d}"}
fix.next_in_replay: {en: "MsgSeqNum {number:d} next in the replay", fr: "MsgSeqNum {number:d} comme suite de la reprise"}
fix.replay_repeats:
  en: "MsgSeqNum {number:d}: the replay repeats a number"
  fr: "MsgSeqNum {number:d} : la reprise répète un numéro"
fix.replay_omits:
  en: "MsgSeqNum {number:d}: the replay omits a number"
  fr: "MsgSeqNum {number:d} : la reprise omet un numéro"
fix.first_sending:
  en: "MsgSeqNum {number:d}, not marked as a duplicate"
  fr: "MsgSeqNum {number:d}, sans marque de doublon"
fix.never_sent:
  en: "MsgSeqNum {number:d} marked as a duplicate (PossDupFlag Y), though it was never sent before"
  fr: "MsgSeqNum {number:d} marqué comme doublon (PossDupFlag Y), alors qu’il n’a jamais été envoyé"
fix.replay_ends:
  en: "a replay that ends at EndSeqNo {number:d}"
  fr: "une reprise qui s’arrête à EndSeqNo {number:d}"
fix.replay_runs_on:
  en: "one that goes on to MsgSeqNum {number:d}"
  fr: "une reprise qui se poursuit jusqu’à MsgSeqNum {number:d}"
fix.replace_total:
  en: "OrderQty {quantity:d}, the new total with what has traded"
  fr: "OrderQty {quantity:d}, soit le nouveau total, exécutions comprises"
fix.replace_remaining:
  en: "OrderQty {quantity:d}, the quantity that is to remain"
  fr: "OrderQty {quantity:d}, soit la quantité qui doit rester"
fix.gap_fill:
  en: a gap fill for session messages
  fr: un comblement de saut de séquence à la place des messages de session
fix.resent: {en: "{message} resent", fr: "{message} envoyé de nouveau"}
fix.same_group: {en: the repeating group as first sent, fr: le groupe répétitif comme au premier envoi}
fix.other_group: {en: a different one, fr: un groupe différent}
fix.original_time: {en: "OrigSendingTime {time}", fr: "OrigSendingTime {time}"}

# Why the line was closed
fix.logged_out: {en: logged out, fr: session fermée}
fix.first_must_be_logon:
  en: the first message must be Logon
  fr: le premier message doit être une ouverture de session (Logon)
fix.in_use:
  en: the session is logged on over another connection
  fr: la session est ouverte sur une autre connexion
fix.already_logged_on: {en: already logged on, fr: la session est déjà ouverte}
fix.reset_starts_at_one:
  en: "a Logon that resets must have MsgSeqNum 1, not {number:d}"
  fr: "une ouverture de session qui réinitialise la numérotation doit porter MsgSeqNum 1, et non {number:d}"
fix.no_number: {en: MsgSeqNum is missing, fr: il manque MsgSeqNum}
fix.number_too_low:
  en: "MsgSeqNum too low, expecting {due:d} but received {number:d}"
  fr: "MsgSeqNum trop bas : {due:d} attendu, {number:d} reçu"
fix.no_logout: {en: no Logout came back, fr: aucune fermeture de session (Logout) n’est venue en réponse}
fix.no_test_answer: {en: no answer to a test request, fr: aucune réponse à une demande de test}
fix.queue_full:
  en: "more than {limit} messages arrived while a resend was awaited"
  fr: "plus de {limit} messages sont arrivés pendant l’attente d’une reprise"
