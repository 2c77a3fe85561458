FIX-NUM-001: "Un numéro réutilisé met fin à la session : <message_fr>"
FIX-NUM-002: Une réponse à l’ouverture dont le numéro est trop bas n’ouvre aucune session
FIX-NUM-003: "Le doublon d’un message de session ne change rien : <message_fr>"
FIX-NUM-004: "Un doublon d’exécution dont l’heure est erronée est rejeté, sans être comptabilisé de nouveau : <flaw_fr>"
FIX-NUM-005: "Une exécution nouvelle est comptabilisée, quelle que soit sa marque : <mark_fr>"
FIX-NUM-006: Un accusé de réception renvoyé sous un nouveau numéro ne rouvre pas un ordre exécuté
FIX-NUM-007: "Le logiciel suit une réinitialisation de séquence : <how_fr>"
FIX-NUM-008: "La numérotation de la bourse ne peut pas reculer : <message_fr>"
FIX-NUM-009: Un comblement venu d’après un saut de séquence ne cache aucune exécution
FIX-NUM-010: Une exécution perdue juste avant que la bourse ferme la session est récupérée
FIX-NUM-011: Une exécution perdue juste avant que le logiciel ferme sa session est récupérée
FIX-NUM-012: Une exécution qui arrive entre les deux messages de fermeture est comptabilisée
FIX-NUM-013: Une fermeture dont le numéro est trop bas ne consomme aucun numéro
FIX-NUM-014: Le logiciel obéit à une réinitialisation lancée par la bourse
FIX-NUM-015: Une réinitialisation dans la réponse à l’ouverture n’est pas ignorée
FIX-NUM-030: "Un doublon valide d’un rapport est ignoré, et non rejeté"
