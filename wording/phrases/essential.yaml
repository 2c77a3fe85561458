# The essential script.

claim.essential: {en: Essential script, fr: Script essentiel}
answer.essential:
  en: The essential script passed. The full suite was not run, so this run alone does not show that the client is ready.
  fr: Le script essentiel est réussi. La suite complète n’a pas été exécutée; cet essai ne suffit donc pas à montrer que le logiciel est prêt.
script.passed:
  en: ["The essential script passed: {count} scenario, over {kinds}.", "The essential script passed: {count} scenarios, over {kinds}."]
  fr: ["Le script essentiel est réussi : {count} scénario, sur {kinds}.", "Le script essentiel est réussi : {count} scénarios, sur {kinds}."]
script.not_passed:
  en: "The essential script did not pass. Scenarios that fell short or were not run: {count} of {total}, over {kinds}."
  fr: "Le script essentiel n’est pas réussi. Scénarios non réussis ou non exécutés : {count} sur {total}, sur {kinds}."
script.unfinished:
  en: The run did not finish cleanly, so it does not show that the essential script passed.
  fr: L’essai ne s’est pas terminé normalement; il ne montre donc pas que le script essentiel est réussi.
script.lacking:
  en:
    - "{count} other scenario of the script does not apply to this client, and was not tested."
    - "{count} other scenarios of the script do not apply to this client, and were not tested."
  fr:
    - "{count} autre scénario du script ne s’applique pas à ce logiciel et n’a pas été testé."
    - "{count} autres scénarios du script ne s’appliquent pas à ce logiciel et n’ont pas été testés."
script.beyond:
  en: "{kind}: {count} of its {total} scenarios"
  fr: "{kind} : {count} de ses {total} scénarios"
script.rest:
  en: ["The full suite was not run: {count} scenario was left out.", "The full suite was not run: {count} scenarios were left out."]
  fr:
    - "La suite complète n’a pas été exécutée : {count} scénario a été écarté."
    - "La suite complète n’a pas été exécutée : {count} scénarios ont été écartés."

script.connection: {en: Logging on and off, fr: Ouverture et fermeture de session}
script.entry: {en: Entering orders, fr: Saisie d’ordres}
script.cancellation: {en: Cancelling orders, fr: Annulation d’ordres}
script.modification: {en: Modifying orders, fr: Modification d’ordres}
script.unsolicited: {en: What the exchange does unasked, fr: Ce que la bourse fait de son propre chef}
script.trades: {en: Busted and corrected trades, fr: Opérations annulées et corrigées}
script.features: {en: The features of each market, fr: Les fonctions propres à chaque marché}
script.recovery: {en: Recovery, fr: Reprise}
