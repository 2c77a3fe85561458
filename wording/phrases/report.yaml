# Every word that the report, the summary and the scenario book say for themselves.
# A list holds the singular and the plural. A test fails if a language lacks an entry.

# The first screen
report.title: {en: Conformance report, fr: Rapport de conformité}
question:
  en: Can we book certification?
  fr: Pouvons-nous réserver la certification?
verdict.ready: {en: Ready, fr: Prêt}
verdict.partial: {en: Partial, fr: Partiel}
verdict.not-ready: {en: Not ready, fr: Non prêt}
verdict.incomplete: {en: Incomplete, fr: Incomplet}
answer.ready:
  en: Yes, for the topics that are shown as ready below, as far as these tests can tell. It says nothing of what was not tested.
  fr: Oui, pour les sujets indiqués comme prêts ci-dessous, pour autant que ces tests puissent le dire. Cela ne dit rien de ce qui n’a pas été testé.
answer.partial:
  en: Not on this run alone. Nothing failed without a waiver, but some scenarios were left out, were waived, or ended unproven.
  fr: Pas sur la foi de ce seul essai. Aucun échec n’est sans dérogation, mais des scénarios ont été écartés, font l’objet d’une dérogation ou n’ont rien démontré.
answer.not-ready:
  en: No. Fix what is listed below, then run the suite again.
  fr: Non. Corrigez ce qui suit, puis relancez la suite.
answer.incomplete:
  en: This run cannot say. It did not finish cleanly, so run the suite again.
  fr: Cet essai ne permet pas de le dire. Il ne s’est pas terminé normalement; relancez la suite.
demonstration: {en: Demonstration., fr: Démonstration.}
demonstration.text:
  en: This is a run of mxcert’s own reference client. It says nothing about any vendor’s product.
  fr: Cet essai porte sur le logiciel de référence de mxcert. Il ne dit rien du produit d’un fournisseur.
guided: {en: Guided run., fr: Essai guidé.}
preparation:
  en: This is preparation, not the exchange’s certification.
  fr: Il s’agit d’une préparation, et non de la certification de la bourse.
scope:
  en: The client was tested against mxcert’s mock exchange, which is built from public notices and stated assumptions; the exchanges’ own test scripts are not public.
  fr: Le logiciel a été testé contre la bourse simulée de mxcert, bâtie sur des avis publics et des hypothèses déclarées; les scripts de test des bourses ne sont pas publics.
tested.title: {en: What was tested, fr: Ce qui a été testé}
fact.client: {en: Client, fr: Logiciel}
fact.sessions: {en: Sessions, fr: Sessions}
fact.capabilities: {en: Capabilities, fr: Capacités}
fact.date: {en: Date, fr: Date}
fact.seed: {en: Seed, fr: Germe}
fact.mode: {en: Assumptions, fr: Hypothèses}
fact.filter: {en: Filter, fr: Filtre}
fact.shard: {en: Shard, fr: Tranche}
fact.altered: {en: Changed by the user, fr: Modifié par l’utilisateur}
fact.command: {en: Adapter, fr: Adaptateur}
fact.tool: {en: Tested with, fr: Outil de test}
fact.steps: {en: The user’s step files, fr: Fichiers d’étapes de l’utilisateur}
fact.features: {en: The user’s scenario files, fr: Fichiers de scénarios de l’utilisateur}
fact.timeouts: {en: Time-outs, fr: Délais d’attente}
fact.timeouts.values:
  en: "{start} s to start, {command} s for an answer, {wire} s for a message, {settle} s for records to settle"
  fr: "{start} s pour démarrer, {command} s par réponse, {wire} s par message, {settle} s pour la mise à jour des dossiers"
mode.strict:
  en: Strict, so a check that rests on an assumption can fail
  fr: Mode strict, où un contrôle fondé sur une hypothèse peut échouer
mode.lenient:
  en: A check that rests on an assumption gives only a warning
  fr: Un contrôle fondé sur une hypothèse ne donne qu’un avertissement
none: {en: "None", fr: Aucune}
fix.title: {en: What to fix first, fr: À corriger en premier}
fix.warnings:
  en: Warnings to confirm with the exchange
  fr: Avertissements à valider auprès de la bourse
fix.more:
  en:
    - "{count} more problem is listed in the report."
    - "{count} more problems are listed in the report."
  fr:
    - "{count} autre problème figure dans le rapport."
    - "{count} autres problèmes figurent dans le rapport."
fix.others:
  en:
    - and {count} more like it
    - and {count} more like it
  fr:
    - et {count} autre cas semblable
    - et {count} autres cas semblables
obstacle.errors:
  en:
    - "{count} scenario ended in a fault of the harness, not of the client. {scenario}: {cause}"
    - "{count} scenarios ended in a fault of the harness, not of the client. The first is {scenario}: {cause}"
  fr:
    - "{count} scénario s’est terminé par une erreur du banc d’essai, et non du logiciel. {scenario} : {cause}"
    - "{count} scénarios se sont terminés par une erreur du banc d’essai, et non du logiciel. Le premier est {scenario} : {cause}"
obstacle.not_run:
  en:
    - "{count} scenario did not run: {cause}."
    - "{count} scenarios did not run: {cause}."
  fr:
    - "{count} scénario n’a pas été exécuté : {cause}."
    - "{count} scénarios n’ont pas été exécutés : {cause}."
obstacle.untested:
  en: No scenario passed, so the run shows nothing of the client.
  fr: Aucun scénario n’a réussi; l’essai ne démontre donc rien du logiciel.
obstacle.expired:
  en: The waiver for {waiver} expired on {date}. Remove it or renew it.
  fr: La dérogation pour {waiver} a expiré le {date}. Retirez-la ou renouvelez-la.
obstacle.unmatched:
  en: The waiver for {waiver} matches no scenario. Correct it or remove it.
  fr: La dérogation pour {waiver} ne vise aucun scénario. Corrigez-la ou retirez-la.
obstacle.unexpected-pass:
  en: The waiver for {waiver} covers an unexpected pass ({passed}). Narrow it or remove it.
  fr: La dérogation pour {waiver} couvre une réussite inattendue ({passed}). Restreignez-la ou retirez-la.
topics.title: {en: Results by topic, fr: Résultats par sujet}
topic: {en: Topic, fr: Sujet}
count.scenarios:
  en:
    - "{count} scenario"
    - "{count} scenarios"
  fr:
    - "{count} scénario"
    - "{count} scénarios"
count.cases:
  en: ["{count} case", "{count} cases"]
  fr: ["{count} cas", "{count} cas"]
family.example: {en: The case shown in full, fr: Cas présenté en détail}
family.cases: {en: All the cases, fr: Tous les cas}
count.checks:
  en:
    - "{count} check"
    - "{count} checks"
  fr:
    - "{count} contrôle"
    - "{count} contrôles"
contents: {en: Contents, fr: Sommaire}

# In the order in which the pages give them
topic.session: {en: Sessions and recovery, fr: Sessions et reprise}
topic.orders: {en: Orders, fr: Ordres}
topic.while-connected: {en: While Connected orders, fr: Ordres While Connected}
topic.drop-copy: {en: Drop Copy, fr: Drop Copy}
topic.global-cancel: {en: Global cancellation, fr: Annulation globale}
topic.quotes: {en: Quotes, fr: Cotes}
topic.strategies: {en: Strategies, fr: Stratégies}
topic.phases: {en: Trading phases, fr: Étapes de négociation}
topic.crosses: {en: Crosses, fr: Applications}
topic.blocks: {en: Block trades, fr: Opérations en bloc}
topic.records: {en: Record keeping, fr: Tenue des dossiers}
topic.dark: {en: Dark orders, fr: Ordres non affichés}
topic.moc: {en: Market on close, fr: Ordres au dernier cours}
topic.self-trade: {en: Self-trades, fr: Autonégociation}
topic.custom: {en: Your own scenarios, fr: Vos propres scénarios}

status.passed: {en: Passed, fr: Réussi}
status.warned: {en: Warned, fr: Averti}
status.failed: {en: Failed, fr: Échoué}
status.error: {en: Harness error, fr: Erreur du banc}
status.not-applicable: {en: Not applicable, fr: Sans objet}
status.waived: {en: Waived, fr: Dérogation}
status.not-run: {en: Not run, fr: Non exécuté}
status.partly-run: {en: Partly tested, fr: Testé en partie}
status.no-breach: {en: No breach seen, fr: Rien de relevé}
status.not-testable: {en: Not testable, fr: Non vérifiable}
status.attestation: {en: To attest, fr: À attester}

# Why a scenario did not run, or a run did not finish
cause.session:
  en: the client does not speak {kind}
  fr: le logiciel ne prend pas en charge {kind}
cause.automatic:
  en: it needs an adapter, since a person cannot time a command to one message
  fr: il faut un adaptateur, car une personne ne peut pas régler une commande sur un message précis
cause.capability:
  en: the client does not declare the capability {name}
  fr: le logiciel ne déclare pas la capacité {name}
cause.unsupported:
  en: the client answered {answer}
  fr: le logiciel a répondu {answer}
cause.contract:
  en: the client does not trade {instrument}
  fr: le logiciel ne négocie pas {instrument}
cause.risk_tools:
  en: it needs the risk tools, which the profile {profile} of session {session} does not have
  fr: il faut les outils de risque, que n’a pas le profil {profile} de la session {session}
cause.setting:
  en: with this value of the assumption {name}, the exchange never does what the scenario is about
  fr: avec cette valeur de l’hypothèse {name}, la bourse ne fait jamais ce dont traite le scénario
cause.filter: {en: left out by the filter, fr: écarté par le filtre}
cause.shard: {en: in another shard, fr: dans une autre tranche}
cause.skipped: {en: skipped by the operator, fr: sauté par l’opérateur}
cause.patience:
  en: the client kept timing out over {kind}; --keep-going runs the rest all the same
  fr: le logiciel dépassait sans cesse les délais sur {kind}; --keep-going exécute tout de même le reste
cause.stopped: {en: the run stopped first, fr: l’essai s’est arrêté avant}
cause.interrupted: {en: the run was interrupted, fr: l’essai a été interrompu}
cause.killed:
  en: the run was stopped before it finished
  fr: l’essai a été arrêté avant la fin
cause.unwritten:
  en: "the evidence could not be written: {cause}"
  fr: "les preuves n’ont pas pu être écrites : {cause}"
cause.in_shard: {en: "shard {index}: {cause}", fr: "tranche {index} : {cause}"}
cause.harness: {en: "{detail}", fr: "erreur interne de mxcert : {detail}"}

causes.title: {en: Causes, fr: Causes}
causes.intro:
  en: The scenarios that did not pass are grouped by what went wrong. The simplest of each group is worked as an example.
  fr: Les scénarios non réussis sont groupés selon ce qui n’a pas fonctionné. Le plus simple de chaque groupe sert d’exemple.
causes.example: {en: Example, fr: Exemple}
causes.others:
  en: ["{count} other scenario has this cause", "{count} other scenarios have this cause"]
  fr: ["{count} autre scénario a la même cause", "{count} autres scénarios ont la même cause"]

# Scenarios
scenarios.on_paper:
  en: Every scenario is in report.html, with its steps, checks and messages. To print one, open it there. To print their list, choose a filter first.
  fr: Chaque scénario figure dans report.html, avec ses étapes, ses contrôles et ses messages. Pour en imprimer un, ouvrez-le. Pour en imprimer la liste, choisissez d’abord un filtre.
scenarios.title: {en: Scenarios, fr: Scénarios}
scenarios.intro:
  en: Open a scenario for its steps, its checks and the messages that were exchanged.
  fr: Ouvrez un scénario pour voir ses étapes, ses contrôles et les messages échangés.
scenarios.attention: {en: Needs attention, fr: À examiner}
filter.search: {en: Search, fr: Rechercher}
filter.hint:
  en: Title, id, requirement, step or check
  fr: Titre, identifiant, exigence, étape ou contrôle
filter.status: {en: Result, fr: Résultat}
filter.session: {en: Session, fr: Session}
filter.all: {en: All, fr: Tous}
filter.run: {en: All that ran, fr: Tous ceux exécutés}
filter.count:
  en: Showing {shown} of {total} scenarios and families
  fr: "Scénarios et familles affichés : {shown} sur {total}"
scenario.steps: {en: Steps, fr: Étapes}
scenario.checks: {en: Checks, fr: Contrôles}
scenario.messages: {en: Messages, fr: Messages}
scenario.requirements: {en: Requirements, fr: Exigences}
scenario.reason: {en: Reason, fr: Motif}
scenario.note: {en: Note, fr: Remarque}
scenario.stderr: {en: What the adapter logged, fr: Journal de l’adaptateur}
scenario.rerun: {en: To run it again, fr: Pour le relancer}
scenario.caveat: {en: Limits of this dialect, fr: Limites de ce dialecte}
check.step: {en: Step, fr: Étape}
check.closing: {en: End, fr: Fin}
check.check: {en: Check, fr: Contrôle}
check.rule: {en: Rule, fr: Règle}
check.expected: {en: Expected, fr: Attendu}
check.actual: {en: Actual, fr: Constaté}
check.known: {en: How it is known, fr: Mode de preuve}
check.assumes: {en: Assumes, fr: Hypothèse}
known.wire: {en: Seen on the wire, fr: Vu sur la ligne}
known.reported: {en: Reported by the client, fr: Déclaré par le logiciel}
known.attested: {en: "Attested: typed by the operator", fr: "Attesté : saisi par l’opérateur"}
ladder.client: {en: Client, fr: Logiciel}
ladder.exchange: {en: Exchange, fr: Bourse}
ladder.from-client: {en: From the client, fr: Du logiciel}
ladder.to-client: {en: From the exchange, fr: De la bourse}
ladder.connected: {en: Connected, fr: Connexion}
ladder.closed: {en: Disconnected, fr: Déconnexion}
ladder.hide:
  en: Hide session messages, such as heartbeats
  fr: Masquer les messages de session, comme les signaux de présence
ladder.omitted:
  en: "{number} more entries are in the wire log and the capture. For all of them: mxcert report DIR --out FILE --all-messages"
  fr: "{number} autres entrées figurent dans le journal et la capture. Pour tout voir : mxcert report DIR --out FILE --all-messages"
ladder.brief:
  en: "Entries left out here, as heartbeats or as far from the fault: {number}. The wire log has them all."
  fr: "Entrées omises ici (signaux de présence, ou messages éloignés de l’écart) : {number}. Le journal les contient toutes."
ladder.fault:
  en: A check did not hold at this point
  fr: Un contrôle n’a pas été satisfait à ce point
ladder.tag: {en: Tag, fr: Balise}
ladder.field: {en: Field, fr: Champ}
ladder.value: {en: Value, fr: Valeur}
ladder.meaning: {en: Meaning, fr: Sens}
ladder.raw:
  en: Raw bytes, with any password masked
  fr: Octets bruts, mots de passe masqués
ladder.needs_script:
  en: Filters and message diagrams need JavaScript. The messages are also in the wire logs.
  fr: Les filtres et les diagrammes exigent JavaScript. Les messages figurent aussi dans les journaux.

# The rest of the report
trace.title: {en: Traceability, fr: Traçabilité}
trace.intro:
  en: From each section of a source to its requirements, the scenarios that test them, and the result.
  fr: De chaque section d’une source à ses exigences, aux scénarios qui les testent et au résultat.
trace.section: {en: Section, fr: Section}
trace.requirement: {en: Requirement, fr: Exigence}
trace.checked_in:
  en:
    - Checked in {count} scenario
    - Checked in {count} scenarios
  fr:
    - Contrôlée dans {count} scénario
    - Contrôlée dans {count} scénarios
trace.also:
  en:
    - Also checked in {count} other
    - Also checked in {count} others
  fr:
    - Contrôlée aussi dans {count} autre
    - Contrôlée aussi dans {count} autres
trace.hidden:
  en:
    - "{count} requirement does not apply to this client"
    - "{count} requirements do not apply to this client"
  fr:
    - "{count} exigence ne s’applique pas à ce logiciel"
    - "{count} exigences ne s’appliquent pas à ce logiciel"
basis.notice: {en: Stated in the notice, fr: Énoncée dans l’avis}
basis.published: {en: Published, fr: Publiée}
basis.own: {en: A rule of mxcert's, fr: Règle propre à mxcert}
basis.assumed: {en: Assumed, fr: Supposée}
notes.title: {en: Notes, fr: Remarques}
notes.intro:
  en: Measurements and facts from the run. They are not checks.
  fr: Mesures et faits relevés pendant l’essai. Ce ne sont pas des contrôles.
notes.more:
  en: ["and {count} other", "and {count} others"]
  fr: ["et {count} autre", "et {count} autres"]
dialects.title: {en: Dialects, fr: Dialectes}
dialects.intro:
  en: The message formats that were tested, and how far they can be trusted.
  fr: Les formats de message testés, et leur degré de fiabilité.
assumptions.title: {en: Assumptions, fr: Hypothèses}
assumptions.intro:
  en: Where no public source settles a point, mxcert makes an assumption. None is a rule of the exchange. A check that rests on one only warns, unless the run is strict.
  fr: Là où aucune source publique ne tranche, mxcert pose une hypothèse. Aucune n’est une règle de la bourse. Un contrôle qui en dépend ne fait qu’avertir, sauf en mode strict.
assumptions.change:
  en: One that has a value can be changed under `assumptions:` in mxcert.yaml. The others follow from a dialect, the reference data or a scenario. This page is written by `mxcert docs`.
  fr: Celles qui ont une valeur se modifient sous `assumptions:` dans mxcert.yaml. Les autres découlent d’un dialecte, des données de référence ou d’un scénario. Cette page est produite par `mxcert docs`.
assumptions.none:
  en: No check in this run rests on an assumption.
  fr: Aucun contrôle de cet essai ne dépend d’une hypothèse.
assumptions.others:
  en:
    - "{count} other assumption shapes the mock exchange; no check here cites it"
    - "{count} other assumptions shape the mock exchange; no check here cites them"
  fr:
    - "{count} autre hypothèse régit la bourse simulée; aucun contrôle ne la cite ici"
    - "{count} autres hypothèses régissent la bourse simulée; aucun contrôle ne les cite ici"
assumption.name: {en: Name and value, fr: Nom et valeur}
assumption.text: {en: What is assumed, fr: Ce qui est supposé}
assumption.origin: {en: Where it comes from, fr: Provenance}
assumption.use: {en: Relied on by, fr: Invoquée par}
waivers.title: {en: Waivers, fr: Dérogations}
waivers.none: {en: This run has no waivers., fr: Cet essai ne comporte aucune dérogation.}
waivers.expires: {en: Expires, fr: Échéance}
waiver.applied: {en: Applied, fr: Appliquée}
waiver.unused: {en: Not needed in this run, fr: Inutile dans cet essai}
waiver.expired: {en: Expired, fr: Expirée}
waiver.unmatched: {en: Matches nothing, fr: Sans correspondance}
waiver.unexpected-pass: {en: Unexpected pass, fr: Réussite inattendue}
attest.title: {en: Attestations, fr: Attestations}
attest.intro:
  en: Software cannot show these. A responsible person answers whether each is true of the firm. They never count as passed tests.
  fr: Aucun test ne peut démontrer ces points. Une personne responsable indique si chacun est vrai pour la firme. Ils ne comptent jamais comme des tests réussis.
attest.none:
  en: No attestation concerns what this client speaks.
  fr: Aucune attestation ne concerne les protocoles de ce logiciel.
attest.not_applicable: {en: N/A, fr: S. O.}
attest.yes: {en: "Yes", fr: Oui}
attest.no: {en: "No", fr: Non}
signoff.title: {en: Sign-off, fr: Approbation}
signoff.text:
  en: "We have read this report on {client}, tested on {date} (run {run}). Its verdict is: {verdict}."
  fr: "Nous avons lu ce rapport sur {client}, essai {run} du {date}. Son verdict est : {verdict}."
signoff.engineering: {en: For engineering, fr: Pour l’ingénierie}
signoff.compliance: {en: For compliance, fr: Pour la conformité}
signoff.name: {en: Name and title, fr: Nom et titre}
signoff.signature: {en: Signature, fr: Signature}
signoff.verify:
  en: To check that this report and its logs are unchanged, run mxcert verify on their folder. Without a signature by a key that you trust, that does not prove who made them, or that nobody edited them.
  fr: Pour vérifier que ce rapport et ses journaux sont intacts, lancez mxcert verify sur leur dossier. Sans signature par une clé de confiance, cela ne prouve ni qui les a produits, ni que personne ne les a modifiés.

# The scenario book
book.title: {en: Scenario book, fr: Recueil des scénarios}
book.intro:
  en: "What mxcert asks of a trading client, by topic: each rule in plain words, where it comes from, and the scenarios that test it."
  fr: "Ce que mxcert demande à un logiciel de négociation, par sujet : chaque règle en clair, sa source et les scénarios qui la testent."
book.scope:
  en: These scenarios are preparation, not the exchange’s certification, whose scripts are not public. MX’s protocol A4 was due for retirement on 2024-05-31.
  fr: Ces scénarios sont une préparation, et non la certification de la bourse, dont les scripts ne sont pas publics. Le retrait du protocole A4 de MX était prévu pour le 31 mai 2024.
book.selection:
  en: "This copy holds only a selection of the scenarios: {selection}."
  fr: "Cet exemplaire ne contient qu’une sélection des scénarios : {selection}."
book.script_intro:
  en: These scenarios are the short test to begin with, in the order in which an exchange’s script would take them. Passing them does not show that the client is ready. The numbered chapters hold these scenarios and the others.
  fr: Ces scénarios forment le court essai par lequel commencer, dans l’ordre que suivrait le script d’une bourse. Les réussir ne montre pas que le logiciel est prêt. Les chapitres numérotés contiennent ces scénarios et les autres.
book.notice_intro:
  en: The rules in this book that come from this notice, each with the numbers of the scenarios that test it. Number 2.5 is the fifth scenario of chapter 2.
  fr: Les règles de ce recueil qui viennent de cet avis, chacune avec les numéros des scénarios qui la testent. Le numéro 2.5 désigne le cinquième scénario du chapitre 2.
book.others:
  en: ["{count} other case", "{count} other cases"]
  fr: ["{count} autre cas", "{count} autres cas"]
book.some_assumptions:
  en: Only those that the rules above cite are given here. All are in assumptions.md, beside this book.
  fr: Seules figurent ici celles que citent les règles ci-dessus. Toutes se trouvent dans assumptions.md, à côté de ce recueil.
book.rules: {en: Rules, fr: Règles}
book.source: {en: Source, fr: Source}
book.runs_over: {en: Runs over, fr: Sessions visées}
book.always: {en: Checked throughout, fr: Contrôles permanents}
book.always_intro:
  en: These rules are checked in every scenario that puts them to the test.
  fr: Ces règles sont contrôlées dans chaque scénario qui les met à l’épreuve.
book.untestable_intro:
  en: No scenario can show these, each for the reason given. They never count as passed tests.
  fr: Aucun scénario ne peut démontrer ces points, chacun pour la raison indiquée. Ils ne comptent jamais comme des tests réussis.
glossary.title: {en: Glossary, fr: Glossaire}
