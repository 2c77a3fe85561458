A4-MARKET-CONTROL:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client understands that market control has eliminated an order.
  fr: Le logiciel comprend que le service des Opérations de marché a éliminé un ordre.
A4-BREAKER:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client understands that the circuit breaker has eliminated an order in the book.
  fr: Le logiciel comprend que le coupe-circuit a éliminé un ordre au registre.
A4-BREAKER-ENTRY:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client closes a new order when the answer to it says that the circuit breaker has eliminated it.
  fr: Le logiciel ferme un nouvel ordre quand la réponse indique que le coupe-circuit l’a éliminé.
A4-BREAKER-MODIFY:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client closes an order when the answer to its modification says that the circuit breaker has eliminated it.
  fr: Le logiciel ferme un ordre quand la réponse à sa modification indique que le coupe-circuit l’a éliminé.
A4-STOP:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client acts on the reports of a stop order's booking, modification and execution, although they carry the mark of a stop.
  fr: Le logiciel traite les rapports d’inscription, de modification et d’exécution d’un ordre stop, même s’ils portent la marque d’un ordre stop.
A4-STOP-SHOWN:
  source: mx-a4
  section: "5"
  basis: notice
  en: The client knows from the exchange's mark that a stop order is still waiting for its trigger.
  fr: Le logiciel sait, d’après la marque de la bourse, qu’un ordre stop attend encore son déclenchement.
  untestable:
    en: The client reports a waiting stop as open, like any other order, so one that ignores the mark gives the same answer.
    fr: Le logiciel déclare un ordre stop en attente comme actif, tel tout autre ordre; celui qui ignore la marque donne donc la même réponse.
A4-SUPERVISOR:
  source: mx-a4
  section: "2.2"
  basis: notice
  en: The client keeps an order live while a supervisor's cancellation is pending, and closes it when that is final.
  fr: Le logiciel garde un ordre actif tant que l’annulation d’un superviseur est en attente, et le ferme lorsqu’elle est définitive.
A4-ENABLED:
  source: mx-a4
  edition: notices
  section: "2.2 and 4"
  basis: notice
  attestation: yes
  en: The firm has asked the exchange to enable the risk tools for each FIX or STAMP profile that relies on them.
  fr: La firme a demandé à la bourse d’activer les outils de risque pour chaque profil FIX ou STAMP qui en dépend.
A4-FORM:
  source: mx-a4
  edition: notices
  section: "7"
  basis: notice
  attestation: yes
  en: Before using Drop Copy or User Global Cancel in production, each business unit files the request form with every required signature, and has it approved by the exchange.
  fr: Avant d’utiliser Drop Copy ou User Global Cancel en production, chaque unité d’exploitation remet le formulaire de demande, muni de toutes les signatures requises, et le fait approuver par la bourse.
A4-FEES:
  source: mx-a4
  edition: notices
  section: "7"
  basis: notice
  attestation: yes
  en: The firm has provided for Drop Copy’s monthly fee, which the notice sets at CA$500 from April 2012.
  fr: La firme a prévu les droits mensuels de Drop Copy, que l’avis fixe à 500 $ CA à compter d’avril 2012.
A4-TEST-ENVIRONMENT:
  source: mx-a4
  edition: notices
  section: "6 and 10"
  basis: notice
  attestation: yes
  en: The firm or its vendor has tested each risk tool that it will use in the exchange’s general test environment.
  fr: La firme ou son fournisseur a essayé chaque outil de risque retenu dans l’environnement d’essai général (EEG) de la bourse.
A4-CERTIFIED:
  source: mx-a4
  edition: notices
  section: "9"
  basis: notice
  attestation: yes
  en: Before using a risk tool in production, the firm or its vendor passes the exchange’s own certification.
  fr: Avant d’utiliser un outil de risque en production, la firme ou son fournisseur réussit la certification de la bourse.
