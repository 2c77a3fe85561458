FIX-BAD-001: "Une exécution dont l’en-tête est erroné est écartée : <flaw_fr>"
FIX-BAD-002: "Une mauvaise réponse à l’ouverture n’ouvre aucune session : <flaw_fr>"
FIX-BAD-003: "Un message invalide est rejeté et compté : <message_fr>"
FIX-BAD-004: "Un message dont le logiciel n’a que faire est compté : <message_fr>"
FIX-BAD-005: "Une exécution altérée parmi d’autres est redemandée : <garble_fr>"
FIX-BAD-006: Une exécution altérée que ne suit aucun rapport est redemandée
FIX-BAD-007: "Un signal de présence altéré ne coûte aucune exécution : <garble_fr>"
FIX-BAD-008: "Un ordre est affiché comme rejeté après un rejet d’affaires inhabituel : <manner_fr>"
FIX-BAD-009: Un rejet de session consomme un numéro de chaque côté
