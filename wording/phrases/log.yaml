# What an audit says of the file, and not of the client.

log.filtered:
  en:
    - "the log looks filtered: it lacks the client's number {first:d}, and the exchange went on without asking for it"
    - "the log looks filtered: it lacks {count} of the client's numbers from {first:d}, and the exchange went on without asking for them"
  fr:
    - "le journal semble filtré : il y manque le numéro {first:d} du logiciel, et la bourse a poursuivi sans le demander"
    - "le journal semble filtré : il y manque {count} numéros du logiciel à partir de {first:d}, et la bourse a poursuivi sans les demander"
log.no_heartbeats:
  en:
    - "the client's number {first:d} is missing; the log holds no heartbeat and so looks filtered, but a real gap would look the same"
    - "{count} of the client's numbers are missing from {first:d}; the log holds no heartbeat and so looks filtered, but a real gap would look the same"
  fr:
    - "il manque le numéro {first:d} du logiciel; sans aucun signal de présence, le journal semble filtré, mais un vrai saut aurait le même aspect"
    - "il manque {count} numéros du logiciel à partir de {first:d}; sans aucun signal de présence, le journal semble filtré, mais un vrai saut aurait le même aspect"
log.exchange_skips:
  en:
    - "the exchange's number {first:d} is missing, and the client did not ask for it: the log looks filtered, or else the client missed a gap"
    - "{count} of the exchange's numbers are missing from {first:d}, and the client did not ask for them: the log looks filtered, or else the client missed a gap"
  fr:
    - "il manque le numéro {first:d} de la bourse, et le logiciel ne l’a pas demandé : le journal semble filtré, à moins que le logiciel n’ait pas vu le saut"
    - "il manque {count} numéros de la bourse à partir de {first:d}, et le logiciel ne les a pas demandés : le journal semble filtré, à moins que le logiciel n’ait pas vu le saut"
log.exchange_goes_back:
  en: "the exchange's numbers go back from {due:d} to {number:d}, and the log shows no logon that starts them again"
  fr: "les numéros de la bourse reculent de {due:d} à {number:d}, et le journal ne montre aucune ouverture de session qui les réinitialise"
log.starts_again:
  en: "the client's numbers go back from {due:d} to {number:d}; the log seems to lack the logon that started them again"
  fr: "les numéros du logiciel reculent de {due:d} à {number:d}; il semble manquer au journal l’ouverture de session qui les a réinitialisés"
log.no_original:
  en: this is marked as a copy, but the log looks filtered and does not show the original
  fr: ce message est marqué comme doublon, mais le journal semble filtré et n’en montre pas l’original
log.lacks_reports:
  en: "the client has received a message that the log lacks, so the log looks filtered"
  fr: "le logiciel a reçu un message absent du journal; celui-ci semble donc filtré"
log.repeated:
  en: the log shows this message twice; it is judged once
  fr: le journal montre ce message deux fois; il n’est jugé qu’une fois
log.perhaps_repeated:
  en: the log shows this message twice, and nothing shows whether the client also sent it twice
  fr: le journal montre ce message deux fois, et rien n’indique si le logiciel l’a aussi envoyé deux fois
log.new_number: {en: a new number, fr: un nouveau numéro}
log.again: {en: "message {number} again, unmarked", fr: "de nouveau le message {number}, sans marque de doublon"}
log.reversed:
  en: the log is reversed, with its newest message first; it is read in time order
  fr: le journal est inversé, le message le plus récent en premier; il est lu dans l’ordre chronologique
log.rearranged:
  en: the log's messages are not in the order in which they passed; they are read by their times and numbers
  fr: les messages du journal ne sont pas dans l’ordre de leur passage; ils sont lus selon leur heure et leur numéro
log.by_sub_id:
  en: the numbers make sense only if each sub-id is a session of its own; they are read so, but no logon confirms it
  fr: les numéros ne se suivent que si chaque sous-identifiant est une session distincte; ils sont lus ainsi, mais aucune ouverture de session ne le confirme
log.misaddressed:
  en: this message bears the client's name, but has a number that the exchange's side lacks; it is taken for the exchange's, with its CompIDs swapped
  fr: ce message porte le nom du logiciel, mais un numéro qui manque du côté de la bourse; il est attribué à la bourse, qui aurait inversé ses CompID
log.exchange_garbled:
  en: "the exchange's message is garbled: {why}"
  fr: "le message de la bourse est altéré : {why}"
log.no_client:
  en: "nothing shows which side is the client, {one} or {other}; name it with --client-id"
  fr: "rien n’indique quel côté est le logiciel, {one} ou {other}; nommez-le avec --client-id"
log.edited:
  en: "the log looks edited, as when names are hidden: this message's length or checksum is wrong, yet the exchange took it or has the same fault"
  fr: "le journal semble retouché, comme pour masquer des noms : la longueur ou la somme de contrôle de ce message est fausse, mais la bourse l’a accepté ou présente le même défaut"
log.no_sender: {en: nothing shows which side sent this, fr: rien n’indique quel côté a envoyé ce message}
