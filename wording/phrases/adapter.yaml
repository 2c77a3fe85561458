# How an adapter can break the client contract.

adapter.keeps_contract:
  en: The adapter keeps to the client contract
  fr: L’adaptateur respecte le contrat
  en_failed: The adapter breaks the client contract
  fr_failed: L’adaptateur enfreint le contrat
adapter.start: {en: the adapter to start, fr: le démarrage de l’adaptateur}
adapter.unreadable_command: {en: "its command cannot be read: {cause}", fr: "sa commande est illisible : {cause}"}
adapter.empty_command: {en: its command is empty, fr: sa commande est vide}
adapter.no_program: {en: "there is no program {program}", fr: "le programme {program} n’existe pas"}
adapter.not_executable:
  en: "{program} cannot be run ({cause}): make it executable, or name its interpreter first"
  fr: "{program} ne peut pas être lancé ({cause}) : rendez-le exécutable, ou nommez d’abord son interpréteur"
adapter.hello_succeeds:
  en: "`hello` with protocol {version} to succeed"
  fr: la réussite de `hello` avec le protocole {version}
adapter.said: {en: "it said: {message}", fr: "il a répondu : {message}"}
adapter.hello_kinds:
  en: "`hello` to list session kinds from {kinds}"
  fr: "dans `hello`, des types de session parmi {kinds}"
adapter.listed: {en: "it listed {kinds}", fr: "il a donné {kinds}"}
adapter.answer: {en: "an answer to `{command}`", fr: "une réponse à `{command}`"}
adapter.fitting_answer:
  en: an answer to `{command}` that fits its schema
  fr: une réponse à `{command}` conforme à son schéma
adapter.numbered_answer:
  en: an answer to `{command}` with id {id:d}
  fr: une réponse à `{command}` portant l’identifiant {id:d}
adapter.not_running: {en: the adapter is not running, fr: l’adaptateur ne tourne pas}
adapter.missing: {en: "at `{place}`: Field required", fr: "il manque `{place}`"}
adapter.misfit: {en: "at `{place}`: {cause} (got {value})", fr: "`{place}` ne peut pas valoir {value}"}
adapter.printed: {en: "the adapter printed {line}", fr: "l’adaptateur a écrit {line}"}
adapter.junk:
  en: 'the adapter printed {line}: stdout is only for JSON answers with "id" and "ok"; send logs to stderr'
  fr: 'l’adaptateur a écrit {line} : stdout ne sert qu’aux réponses JSON avec "id" et "ok"; les journaux vont sur stderr'
adapter.long_line:
  en: the adapter printed more than {mebibytes} MiB on one line
  fr: l’adaptateur a écrit plus de {mebibytes} Mio sur une ligne
adapter.exited: {en: "the adapter exited with code {code:d}", fr: "l’adaptateur s’est arrêté avec le code {code:d}"}
adapter.killed: {en: "the adapter was killed by signal {signal:d}", fr: "l’adaptateur a été tué par le signal {signal:d}"}
adapter.closed: {en: the adapter closed its stdout, fr: l’adaptateur a fermé sa sortie stdout}
adapter.last_words: {en: "its last line on stderr was {line}", fr: "sa dernière ligne sur stderr était {line}"}
adapter.silent:
  en: "none came within {seconds} s: it has hung, or does not end each answer with a newline and flush"
  fr: "aucune en {seconds} s : il est bloqué, ou il ne termine pas et ne vide pas chaque ligne de réponse"
