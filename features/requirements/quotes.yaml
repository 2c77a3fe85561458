QUOTE-DATA:
  source: mx-a4
  section: "5.1"
  basis: notice
  en: The client sends a group's clearing data in BD before its bulk quotes, and a new BD when the data change.
  fr: Le logiciel envoie dans BD les données de compensation d’un groupe avant ses cotations multiples, et un nouveau BD quand elles changent.
QUOTE-BULK:
  source: sail-1.21
  section: "Bulk quote (QA to QP, LA)"
  basis: published
  en: Each entry of a bulk quote sets one side of one instrument, in a layout wide enough for its price and quantity.
  fr: Chaque entrée d’une cotation multiple fixe un côté d’un instrument, dans un format assez large pour son prix et sa quantité.
QUOTE-ID:
  source: sail-1.21
  section: "Bulk quote data acknowledgement (KD)"
  basis: published
  en: KD gives the trader's quote id for one group, and bulk quotes in that group carry no other.
  fr: KD donne l’identifiant de cotation du négociateur pour un groupe, et les cotations de ce groupe n’en portent aucun autre.
QUOTE-REFUSED:
  source: sail-1.21
  section: "Error notice (ER)"
  basis: published
  en: The client leaves its quotes as they were when the exchange refuses a bulk quote or a cancellation.
  fr: Le logiciel laisse ses cotes telles quelles quand la bourse refuse une cotation multiple ou une annulation.
QUOTE-ENTRY-REFUSED:
  source: sail-1.21
  section: "Bulk quote acknowledgement (LA)"
  basis: published
  en: The client drops the entries that LA lists as refused, and shows the others as standing.
  fr: Le logiciel écarte les entrées que LA donne pour refusées, et affiche les autres comme actives.
QUOTE-WITHDRAW:
  source: mxcert
  section: "quote"
  basis: own
  en: Told to withdraw one side of a quote, the client does so, and shows the other side as standing.
  fr: Prié de retirer un côté d’une cote, le logiciel le fait, et affiche l’autre côté comme actif.
QUOTE-FILL:
  source: sail-1.21
  section: "Execution notice (NT)"
  basis: published
  en: A quote's fill has the quote id as its reference. It moves the position and reduces that side.
  fr: L’exécution d’une cote a pour référence l’identifiant de cotation. Elle change la position et réduit ce côté.
QUOTE-CANCEL:
  source: sail-1.21
  section: "Global cancellation (GC, KG)"
  basis: published
  en: The client can cancel its quotes in one group with GC, and removes those alone when KG confirms it.
  fr: Le logiciel peut annuler ses cotes d’un groupe par GC, et ne retire que celles-là quand KG le confirme.
QUOTE-EXCLUSIONS:
  source: mx-a4
  section: "2.2 and 2.3"
  basis: notice
  en: The client keeps its quotes in the instruments that NE leaves out of the next KG, and does not apply that NE to a later one.
  fr: Le logiciel conserve ses cotes dans les instruments que NE exclut du prochain KG, et n’applique pas ce NE à un KG ultérieur.
QUOTE-REASONS:
  source: mx-a4
  section: "2.4 and 5"
  basis: notice
  en: "The client shows why NP removed its quotes: the system, market operations, the trader, a disconnection, a supervisor or the circuit breaker."
  fr: "Le logiciel affiche pourquoi NP a retiré ses cotes : le système, les Opérations de marché, le négociateur, une déconnexion, un superviseur ou le coupe-circuit."
QUOTE-PROTECTION:
  source: sail-1.21
  section: "Cancellation of all quotes notice (NP)"
  basis: published
  en: The client removes its quotes for each of the five further reasons in NP, one for each limit of quote protection.
  fr: Le logiciel retire ses cotes pour chacune des cinq autres raisons de NP, une par limite de protection des cotes.
QUOTE-WHOLE-GROUP:
  source: mx-a4
  section: "2.4"
  basis: assumed
  assumption: quotes.whole_group_notice
  en: The client removes its quotes in the whole group when NP names no instrument.
  fr: Le logiciel retire ses cotes de tout le groupe quand NP ne désigne aucun instrument.
QUOTE-DISCONNECTION:
  source: sail-1.21
  section: "Disconnection instruction (TA)"
  basis: assumed
  assumption: sail.disconnection_instruction
  en: At its next logon, the client shows the quotes that left with the line as eliminated on disconnection.
  fr: À la connexion suivante, le logiciel affiche comme supprimées à la déconnexion les cotes parties avec la ligne.
QUOTE-OUTLIVES-LINE:
  source: sail-1.21
  section: "Disconnection instruction (TA)"
  basis: assumed
  assumption: sail.disconnection_instruction
  en: With the disconnection instruction off, the client keeps its quotes through an outage, and books their fills.
  fr: Sans l’instruction de déconnexion, le logiciel conserve ses cotes pendant une interruption, et inscrit leurs exécutions.
