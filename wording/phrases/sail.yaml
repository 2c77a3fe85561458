# SAIL: what was expected of a client, what came instead, and why a line was closed.
# The mock sends the English of some of these in TE's error text, so it must stay in ASCII.

# Frames
sail.whole_length: {en: a length of 4 bytes, fr: une longueur sur 4 octets}
sail.length_cut: {en: "{size}, then nothing", fr: "{size}, puis plus rien"}
sail.length:
  en: "a little-endian body length from {least} to {most}"
  fr: "une longueur de corps de {least} à {most}, octet de poids faible en premier"
sail.length_swapped:
  en: "{found}, which looks big-endian ({size:d}); send the low byte first"
  fr: "{found}, qui semble inversé ({size}); l’octet de poids faible vient en premier"
sail.length_is_fix:
  en: "{found}, the start of a FIX message; this port speaks SAIL"
  fr: "{found}, le début d’un message FIX; ce port attend du SAIL"
sail.length_is_text:
  en: "{found}, which is text; the length is a binary number"
  fr: "{found}, qui est du texte; la longueur est un nombre binaire"
sail.length_is: {en: "{found}, which is {size}", fr: "{found}, soit {size}"}
sail.etx_after:
  en: "ETX (03) after the {size:d} bytes that the length announces"
  fr: "ETX (03) après les {size} octets qu’annonce la longueur"
sail.etx_found:
  en: "ETX after {size:d} bytes; the length counts the body alone"
  fr: "ETX après {size} octets; la longueur ne compte que le corps"
sail.byte: {en: "byte {byte:02x}", fr: "l’octet {byte:02x}"}
sail.body_cut: {en: "{size:d} bytes, then nothing", fr: "{size} octets, puis plus rien"}
sail.padding_of:
  en: "padding of {padding} after ETX, to make the frame a multiple of 4 bytes"
  fr: "le remplissage {padding} après ETX, pour que la trame soit un multiple de 4 octets"
sail.no_padding: {en: no padding, fr: aucun remplissage}

# What a field may hold
sail.form_in: {en: "{form} in {field}", fr: "{form} dans {field}"}
sail.digits: {en: "{width:d} digits", fr: "{width} chiffres"}
sail.count: {en: "a count of {width:d} digits", fr: "un nombre d’entrées sur {width} chiffres"}
sail.price: {en: "a format byte and {digits:d} digits", fr: "un octet de format et {digits} chiffres"}
sail.time: {en: "a time of day, HHMMSS{fraction}", fr: "une heure HHMMSS{fraction}"}
sail.date: {en: "a date, YYYYMMDD", fr: une date AAAAMMJJ}
sail.any_of: {en: "any of {codes}, run together", fr: "des codes accolés, parmi {codes}"}
sail.space: {en: a space, fr: une espace}
sail.printable: {en: printable ASCII, fr: des caractères ASCII imprimables}

# Messages
sail.in_message: {en: "{code}: {expected}", fr: "{code} : {expected}"}
sail.known_type: {en: a SAIL message type, fr: un type de message SAIL}
sail.bytes: {en: "{size:d} bytes", fr: "{size} octets"}
sail.bytes_in: {en: "{size:d} bytes in {code}", fr: "{size} octets dans {code}"}
sail.at_least_bytes: {en: "at least {size:d} bytes", fr: "au moins {size} octets"}
sail.entries: {en: "{least:d} to {most:d} {field}", fr: "de {least} à {most} entrées dans {field}"}
sail.sent_by_mx: {en: "{code}, which only MX sends", fr: "{code}, que seule MX envoie"}
sail.logon_first:
  en: a logon (TC) first on a connection
  fr: une ouverture de session (TC) comme premier message d’une connexion
sail.only_requests:
  en: "no business message but {codes} on this connection"
  fr: "aucun message d’affaires autre que {codes} sur cette connexion"
sail.cancels_quotes: {en: "cancel type quotes in {code}", fr: "le type d’annulation « cotes » dans {code}"}
sail.user_sequence: {en: "user sequence {number:d}", fr: "le numéro de séquence {number:d}"}
sail.wash_pair:
  en: an anti-wash id and instruction together
  fr: à la fois un identifiant et une instruction contre l’autonégociation
sail.wash_id_alone: {en: the id alone, fr: l’identifiant seul}
sail.wash_instruction_alone: {en: the instruction alone, fr: l’instruction seule}
sail.blank_price: {en: a blank price on a market order, fr: un cours en blanc dans un ordre au marché}
sail.latest_order_id:
  en: "order id {id}, from the last modification"
  fr: "l’identifiant d’ordre {id}, issu de la dernière modification"
sail.password_by_recipe:
  en: "a password made by the recipe {recipes}"
  fr: "un mot de passe produit par la méthode {recipes}"
sail.other_password: {en: some other text, fr: un autre texte}

# What the mock could not write
sail.not_sent: {en: "{code} was not sent: {why}", fr: "{code} n’a pas été envoyé : {why}"}
sail.cannot_hold:
  en: "{field} cannot hold {value} in {width:d} bytes"
  fr: "{field} ne peut contenir {value} en {width} octets"
sail.holds: {en: "a message holds {room}, not {number:d}", fr: "un message contient {room}, et non {number}"}
sail.no_byte: {en: "SAIL has no byte for {character}", fr: "SAIL n’a aucun octet pour {character}"}

# Why the line was closed
sail.logged_off: {en: logged off, fr: session fermée}
sail.ended: {en: "the exchange ended the session: {why}", fr: "la bourse a mis fin à la session : {why}"}
sail.lost_with_line: {en: the line failed as a report was lost, fr: la ligne est tombée au moment où un avis s’est perdu}
sail.out_of_turn:
  en: "user sequence {number:d} where {due:d} was due"
  fr: "numéro de séquence {number:d} au lieu de {due:d}"
sail.silent:
  en: "No message in {count:d} heartbeat periods"
  fr:
    - "Aucun message pendant {count} période de signal de présence"
    - "Aucun message pendant {count} périodes de signal de présence"
sail.logon_refused: {en: "logon refused: {why}", fr: "ouverture de session refusée : {why}"}
sail.expected: {en: "Expected {expected}", fr: "Attendu : {expected}"}
sail.bad_frame: {en: "Bad frame: {actual}", fr: "Trame incorrecte : {actual}"}
sail.exchange_only: {en: "Only the exchange sends {code}", fr: "Seule la bourse envoie {code}"}
sail.log_on_first: {en: Log on first, fr: Il faut d’abord ouvrir la session}
sail.wrong_version:
  en: "This service takes protocol version {version}"
  fr: "Ce service accepte la version {version} du protocole"
sail.wrong_user: {en: Wrong user id or password, fr: Identifiant ou mot de passe incorrect}
sail.turned_away:
  en: "a {code} that the exchange refused: {why}"
  fr: "un {code} que la bourse a refusé : {why}"
sail.logoff_user: {en: Not the user who logged on, fr: Ce n’est pas l’utilisateur qui a ouvert la session}
sail.logoff_session: {en: No such session, fr: Cette session n’existe pas}
sail.not_active: {en: The session is not active, fr: La session n’est pas active}
sail.no_such_type: {en: "The exchange sends no type {code}", fr: "La bourse n’envoie aucun message de type {code}"}
sail.in_use:
  en: The user is logged on over another connection
  fr: L’utilisateur a une session ouverte sur une autre connexion
sail.unused:
  en: nothing in {field}, which this order has no use for
  fr: rien dans {field}, dont cet ordre n’a pas l’usage
sail.text_at_left:
  en: an account that begins in the first byte of its field
  fr: un compte qui commence au premier octet de son champ
sail.wants_known_types:
  en: a logon that asks only for types that the exchange sends on this connection
  fr: une ouverture de session qui ne demande que des types que la bourse y envoie
