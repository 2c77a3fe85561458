# What a verdict claims, what it leaves out, and what the user required.

standing.ready: {en: ready, fr: prêt}
standing.not-ready: {en: not ready, fr: non prêt}
standing.partly-supported: {en: partly supported, fr: pris en charge en partie}
standing.not-supported: {en: not supported, fr: non pris en charge}
standing.unproven: {en: unproven, fr: non démontré}
standing.not-run: {en: not run, fr: non exécuté}

claim.run_in_part: {en: run in part, fr: exécuté en partie}
claim.ready: {en: Ready for, fr: Prêt pour}
claim.not-ready: {en: Not ready for, fr: Non prêt pour}
claim.unproven: {en: Unproven, fr: Non démontré}
claim.not-tested: {en: Not tested, fr: Non testé}
claim.limits: {en: Limits of this result, fr: Limites de ce résultat}
claim.nothing: {en: No topic., fr: Aucun sujet.}
claim.all_tested:
  en: Nothing that this suite covers was left out.
  fr: Rien de ce que couvre cette suite n’a été écarté.
claim.on: {en: "{kind}: {topics}", fr: "{kind} : {topics}"}
claim.on_because: {en: "{kind}, {result}: {topics}", fr: "{kind}, {result} : {topics}"}
claim.share:
  en: "{topic} ({count} of {total} scenarios untested)"
  fr: "{topic} (scénarios non testés : {count} sur {total})"
claim.capabilities:
  en: "Capabilities that the client does not declare: {names}"
  fr: "Capacités que le logiciel ne déclare pas : {names}"
claim.kinds:
  en: "Session kinds that the client does not speak: {kinds}"
  fr: "Types de session que le logiciel ne prend pas en charge : {kinds}"
claim.their_topics:
  en: "Topics that exist only on those session kinds: {topics}"
  fr: "Sujets propres à ces types de session : {topics}"
claim.grid_note:
  en: Each cell gives the scenarios that passed, out of those for that topic and session.
  fr: Chaque case donne les scénarios réussis, sur ceux de ce sujet et de cette session.

capability.restart: {en: recovery after a restart, fr: reprise après un redémarrage}
capability.multi-session: {en: several sessions at once, fr: sessions simultanées}
capability.simulated-clock: {en: a simulated clock, fr: horloge simulée}
capability.global-cancel: {en: sending a global cancellation, fr: envoi d’une annulation globale}
capability.quotes: {en: quotes, fr: cotes}
capability.strategies: {en: strategies, fr: stratégies}
capability.crosses: {en: crosses, fr: applications}
capability.blocks: {en: block trades, fr: opérations en bloc}
capability.records: {en: order records, fr: dossiers des ordres}
capability.pegs: {en: "primary, market and minimum-improvement pegs", fr: ordres liés à un cours autre que le cours médian}
capability.interaction-size: {en: a minimum interaction size, fr: taille minimale d’interaction}
capability.dark-only: {en: seek dark and provide dark orders, fr: recherche et apport de liquidité non affichée}
capability.short-sales: {en: short sales, fr: ventes à découvert}
capability.short-marking-exempt: {en: short-marking exempt orders, fr: ordres dispensés de la mention à découvert}
capability.client-identifiers: {en: customers' identifiers, fr: identifiants des clients}

limit.guided:
  en: This was a guided run. What the client understood rests on what a person typed from its screen.
  fr: Cet essai était guidé. Ce que le logiciel a compris repose sur ce qu’une personne a recopié de son écran.
limit.altered:
  en: "The user altered the bundled rules: {names}."
  fr: "L’utilisateur a modifié les règles fournies : {names}."
limit.warnings:
  en:
    - In {count} scenario the client differs from an assumption of ours. Ask the exchange which is right.
    - In {count} scenarios the client differs from an assumption of ours. Ask the exchange which is right.
  fr:
    - Dans {count} scénario, le logiciel s’écarte d’une de nos hypothèses. Demandez à la bourse qui a raison.
    - Dans {count} scénarios, le logiciel s’écarte d’une de nos hypothèses. Demandez à la bourse qui a raison.
limit.mx-stamp: &stamp
  en: STAMP’s order-entry session is not public. The one that was tested is mxcert’s own invention.
  fr: La session de saisie d’ordres STAMP n’est pas publique. Celle qui a été testée est une invention de mxcert.
limit.tsx-stamp: *stamp
limit.mx-dropcopy:
  en: Drop Copy’s full message layouts are not public. Those that were tested are assumed.
  fr: Les formats intégraux de Drop Copy ne sont pas publics. Ceux qui ont été testés sont des hypothèses.
limit.untestable:
  en:
    - "{count} requirement is not testable. The report's traceability matrix says why."
    - "{count} requirements are not testable. The report's traceability matrix says why."
  fr:
    - "{count} exigence n’est pas vérifiable. La matrice de traçabilité du rapport en donne la raison."
    - "{count} exigences ne sont pas vérifiables. La matrice de traçabilité du rapport en donne la raison."
limit.attestations:
  en:
    - "{count} duty cannot be tested by software. It is an open attestation, for a person to answer."
    - "{count} duties cannot be tested by software. They are open attestations, for a person to answer."
  fr:
    - "{count} obligation échappe aux tests. Cette attestation reste ouverte : une personne doit y répondre."
    - "{count} obligations échappent aux tests. Ces attestations restent ouvertes : une personne doit y répondre."

remark.unknown_capability:
  en: the client declares the capability {name}, which mxcert does not know, so nothing tested it{hint}
  fr: le logiciel déclare la capacité {name}, que mxcert ne connaît pas et que rien n’a donc testée{hint}
remark.unknown_need:
  en: "{file}, line {line:d}: neither mxcert nor the client knows the capability {name}, so the scenario did not run{hint}"
  fr: "{file}, ligne {line:d} : ni mxcert ni le logiciel ne connaît la capacité {name}, et le scénario n’a donc pas été exécuté{hint}"
remark.unsealed:
  en: this run was made under the user’s own pytest, whose plug-ins and settings could have changed its results
  fr: cet essai a été fait avec le pytest de l’utilisateur, dont les modules et les réglages ont pu en modifier les résultats
remark.near: {en: " (the nearest is {name})", fr: " (la plus proche est {name})"}
remark.no_features:
  en: the folder {folder} holds no .feature file, so it added no scenario
  fr: le dossier {folder} ne contient aucun fichier .feature et n’a donc ajouté aucun scénario

fact.required: {en: Required, fr: Exigé}
required.unmet: {en: "{name} is required, but {why}", fr: "{name} est exigé, mais {why}"}
required.standing: {en: "its result is: {result}", fr: "son résultat est : {result}"}
required.no_scenario:
  en: no scenario tests it over {kinds}
  fr: aucun scénario ne le teste sur {kinds}
required.lacking:
  en:
    - "{count} of its {total} scenarios is not supported. In {first}, {cause}"
    - "{count} of its {total} scenarios are not supported. In {first}, {cause}"
  fr:
    - "{count} de ses {total} scénarios n’est pas pris en charge. Dans {first}, {cause}"
    - "{count} de ses {total} scénarios ne sont pas pris en charge. Dans {first}, {cause}"
required.left_out:
  en: ["{count} of its {total} scenarios was left out", "{count} of its {total} scenarios were left out"]
  fr: ["{count} de ses {total} scénarios a été écarté", "{count} de ses {total} scénarios ont été écartés"]
