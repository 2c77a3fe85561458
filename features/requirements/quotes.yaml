QUOTE-DATA:
  source: mx-a4
  section: "5.1"
  basis: notice
  en: BD gives a group's clearing data for the bulk quotes that follow, and a new BD replaces the old.
  fr: BD donne les données de compensation d’un groupe pour les cotations multiples qui suivent, et un nouveau BD remplace l’ancien.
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
  en: A bulk quote or a cancellation that the exchange refuses changes no quote.
  fr: Une cotation multiple ou une annulation que la bourse refuse ne change aucune cote.
QUOTE-ENTRY-REFUSED:
  source: sail-1.21
  section: "Bulk quote acknowledgement (LA)"
  basis: assumed
  assumption: sail.first_quote_number
  en: LA lists the entries that were refused, and the others stand.
  fr: LA énumère les entrées refusées, et les autres tiennent.
QUOTE-WITHDRAW:
  source: sail-1.21
  section: "Bulk quote (QA to QP, LA)"
  basis: assumed
  assumption: quotes.zero_withdraws
  en: One side of a quote can be withdrawn alone.
  fr: Un côté d’une cote peut être retiré seul.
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
  en: GC cancels the trader's quotes in one group, and KG confirms it.
  fr: GC annule les cotes du négociateur dans un groupe, et KG le confirme.
QUOTE-EXCLUSIONS:
  source: mx-a4
  section: "2.2 and 2.3"
  basis: notice
  en: NE lists the instruments that the next KG leaves out. It says nothing of any later one.
  fr: NE énumère les instruments exclus du prochain KG. Il ne dit rien des suivants.
QUOTE-REASONS:
  source: mx-a4
  section: "2.4 and 5"
  basis: notice
  en: NP says why quotes were cancelled, whether by the system, market operations, the trader, a disconnection, a supervisor or the circuit breaker.
  fr: NP indique si les cotes ont été annulées par le système, les Opérations de marché, le négociateur, une déconnexion, un superviseur ou le coupe-circuit.
QUOTE-PROTECTION:
  source: sail-1.21
  section: "Cancellation of all quotes notice (NP)"
  basis: published
  en: NP has five more reasons, one for each limit of quote protection. Each means that the quotes are gone.
  fr: NP a cinq autres raisons, une par limite de protection des cotes. Chacune signifie que les cotes sont retirées.
QUOTE-WHOLE-GROUP:
  source: mx-a4
  section: "2.4"
  basis: assumed
  assumption: quotes.whole_group_notice
  en: An NP with no instrument cancels the trader's quotes in the whole group.
  fr: Un NP sans instrument annule les cotes du négociateur dans tout le groupe.
QUOTE-DISCONNECTION:
  source: sail-1.21
  section: "Disconnection instruction (TA)"
  basis: assumed
  assumption: sail.disconnection_instruction
  en: Quotes that leave with the line are reported at the next logon, as eliminated on disconnection.
  fr: Les cotes retirées avec la ligne sont signalées à la reconnexion comme éliminées à la déconnexion.
QUOTE-OUTLIVES-LINE:
  source: sail-1.21
  section: "Disconnection instruction (TA)"
  basis: assumed
  assumption: sail.disconnection_instruction
  en: With the disconnection instruction off, quotes stay in the book through an outage.
  fr: Quand l’instruction de déconnexion est désactivée, les cotes restent au registre pendant une panne.
