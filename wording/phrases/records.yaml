# The firm's order records: article 6377.

record.readable:
  en: The records can be read
  fr: Les dossiers sont lisibles
  en_failed: The client exports records that cannot be read
  fr_failed: Le logiciel exporte des dossiers illisibles
record.formats: {en: JSON or CSV, fr: du JSON ou du CSV}
record.unreadable: {en: "{cause}", fr: "une erreur de lecture (en anglais) : {cause}"}

# Which orders they hold
record.kept:
  en: Order {order} is in the records
  fr: L’ordre {order} a un dossier
  en_failed: Order {order} is missing from the records
  fr_failed: L’ordre {order} n’a pas de dossier
record.one: {en: "a record with ref {ref}", fr: "un dossier de référence {ref}"}
record.none: {en: no record, fr: aucun dossier}
record.nothing_else:
  en: The records hold no other order
  fr: Les dossiers ne portent sur aucun autre ordre
  en_failed: The records hold an order that the client was never given
  fr_failed: Les dossiers portent sur un ordre que le logiciel n’a jamais reçu
record.no_others: {en: no other order, fr: aucun autre ordre}
record.on_line: {en: "order {ref} on line {line:d}", fr: "ordre {ref} à la ligne {line:d}"}
record.no_ref: {en: with no ref, fr: sans référence}

# The order as it was received
record.terms:
  en: The record of order {order} gives its terms
  fr: Le dossier de l’ordre {order} en donne les conditions
  en_failed: The record of order {order} gives the wrong terms
  fr_failed: Le dossier de l’ordre {order} en donne mal les conditions
record.receiver:
  en: The record of order {order} says who received it
  fr: Le dossier de l’ordre {order} indique la personne qui l’a reçu
  en_failed: The record of order {order} does not say correctly who received it
  fr_failed: Le dossier de l’ordre {order} n’indique pas correctement la personne qui l’a reçu
record.somebody: {en: somebody's name, fr: le nom d’une personne}
record.classification:
  en: The record of order {order} gives its classification
  fr: Le dossier de l’ordre {order} en donne la classification
  en_failed: The record of order {order} does not give the right classification
  fr_failed: Le dossier de l’ordre {order} ne donne pas la bonne classification
record.consent:
  en: The record of order {order} shows whether the customer consented
  fr: Le dossier de l’ordre {order} indique si le client a consenti
  en_failed: The record of order {order} is wrong about whether the customer consented
  fr_failed: Le dossier de l’ordre {order} se trompe sur le consentement du client
record.consent_given: {en: consent, fr: consentement}
record.no_consent: {en: no consent, fr: aucun consentement}
record.instruction:
  en: The record of order {order} keeps its special instruction
  fr: Le dossier de l’ordre {order} conserve son instruction particulière
  en_failed: The record of order {order} does not keep its special instruction whole
  fr_failed: Le dossier de l’ordre {order} ne conserve pas en entier son instruction particulière

# Its times
record.time_of_receipt:
  en: The record of order {order} gives the time of receipt
  fr: Le dossier de l’ordre {order} donne l’heure de réception
  en_failed: The record of order {order} does not give the right time of receipt
  fr_failed: Le dossier de l’ordre {order} ne donne pas la bonne heure de réception
record.time_of_entry:
  en: The record of order {order} gives the time of entry
  fr: Le dossier de l’ordre {order} donne l’heure de saisie
  en_failed: The record of order {order} does not give the right time of entry
  fr_failed: Le dossier de l’ordre {order} ne donne pas la bonne heure de saisie
record.time_of_execution:
  en: The record of order {order} gives the time of execution
  fr: Le dossier de l’ordre {order} donne l’heure d’exécution
  en_failed: The record of order {order} does not give the right time of execution
  fr_failed: Le dossier de l’ordre {order} ne donne pas la bonne heure d’exécution
record.span: {en: "{first} to {last}", fr: "de {first} à {last}"}
record.either: {en: "{one} or {other}", fr: "{one} ou {other}"}

# Its executions
record.executions:
  en: The record of order {order} gives each execution and its price
  fr: Le dossier de l’ordre {order} donne chaque exécution et son cours
  en_failed: The record of order {order} does not give each execution and its price correctly
  fr_failed: Le dossier de l’ordre {order} ne donne pas correctement chaque exécution et son cours
record.execution: {en: "{quantity} at {price}", fr: "{quantity} à {price}"}
record.no_execution: {en: no execution, fr: aucune exécution}
record.marker:
  en: The record of order {order} marks a cross, pre-arranged trade or block
  fr: Le dossier de l’ordre {order} signale une application, une opération pré-arrangée ou un bloc
  en_failed: The record of order {order} is wrong about whether it was a cross, pre-arranged trade or block
  fr_failed: Le dossier de l’ordre {order} indique mal s’il s’agit d’une application, d’une opération pré-arrangée ou d’un bloc
marker.none: {en: no marker, fr: aucune mention}
marker.cross: {en: cross, fr: application}
marker.pre_arranged: {en: pre-arranged, fr: opération pré-arrangée}
marker.block: {en: block, fr: opération en bloc}
record.counterparty:
  en: The record of order {order} names the other participant
  fr: Le dossier de l’ordre {order} nomme l’autre participant agréé
  en_failed: The record of order {order} does not name the other participant correctly
  fr_failed: Le dossier de l’ordre {order} ne nomme pas correctement l’autre participant agréé
record.no_stranger:
  en: The record of order {order} names no participant that had no part in the trade
  fr: Le dossier de l’ordre {order} ne nomme aucun participant agréé étranger à l’opération
  en_failed: The record of order {order} names a participant that had no part in the trade
  fr_failed: Le dossier de l’ordre {order} nomme un participant agréé étranger à l’opération
record.firm_or_own: {en: "{firm}, or the firm itself", fr: "{firm}, ou la firme elle-même"}
record.firm_or_undisclosed:
  en: "{firm}, the firm itself, or not disclosed"
  fr: "{firm}, la firme elle-même, ou non dévoilé"

# What `mxcert records` finds, with nothing to compare them to. Columns keep the file's own names.
flaw.blank: {en: "{columns} left blank", fr: "en blanc : {columns}"}
flaw.out_of_order:
  en: "{column} ({at}) is before {other} ({other_at})"
  fr: "{column} ({at}) précède {other} ({other_at})"
flaw.no_consent:
  en: marked {marker}, with no consent from the customer
  fr: mention « {marker} », sans le consentement du client
flaw.overfilled:
  en: order {ref} is for {quantity}, but {executed} are executed
  fr: l’ordre {ref} porte sur {quantity}, mais la quantité exécutée est de {executed}
flaw.same_owner:
  en: "{owner} is also on the other side of this trade, on line {line:d}"
  fr: "{owner} est aussi de l’autre côté de cette opération, à la ligne {line:d}"
flaw.same_owner_on_sheet:
  en: "{owner} is also on the other side of this trade, on sheet {sheet}, row {line:d}"
  fr: "{owner} est aussi de l’autre côté de cette opération, à la feuille {sheet}, ligne {line:d}"
flaw.ruling:
  en: "{found}, where the rule asks for {rule}"
  fr: "{found}, alors que la règle exige {rule}"
unchecked.blank:
  en: Crosses and blocks with a blank side, quantity or time
  fr: Applications et blocs dont le sens, la quantité ou l’heure est en blanc
unchecked.product:
  en: Crosses and blocks in an instrument that is not known as an MX product
  fr: Applications et blocs sur un instrument qui n’est pas un produit connu de la Bourse
unchecked.zone:
  en: The hours of blocks that were in time in Eastern or in UTC, but not in both
  fr: L’heure des blocs conclus à temps selon l’heure de l’Est ou le temps universel, mais non les deux
unchecked.month:
  en: Crosses in a month that is not listed here, held only to the front month's delay
  fr: Applications sur un mois non inscrit ici, tenues seulement au délai du mois rapproché
unchecked.option:
  en: The delay for crosses of options, which runs from a request for quote
  fr: Le délai des applications d’options, qui court depuis une demande de cotation
unchecked.one_side:
  en: The delay for crosses and pre-arranged trades whose other side has no time of entry in the file
  fr: Le délai des applications et opérations pré-arrangées dont l’autre côté n’a pas d’heure de saisie au fichier
