MX-RC-001: Un dossier distingue les heures de réception, de saisie et de chaque exécution
MX-RC-002: Un dossier donne le cours de chaque exécution, et non la limite ou une moyenne
MX-RC-003: Les ordres jamais transmis, annulés ou rejetés ont tous un dossier
MX-RC-004: Chaque dossier donne la classification de l’ordre
MX-RC-005: Un dossier garde l’instruction particulière, et n’indique le consentement que s’il a été donné
MX-RC-006: Aucun ordre n’est exécuté sans un dossier indiquant qui l’a reçu
MX-RC-007: Les deux côtés d’une application sont marqués comme tels
MX-RC-008: Une opération pré-arrangée est marquée comme telle et nomme l’autre participant
MX-RC-009: Un bloc est consigné à l’heure de sa conclusion, et un bloc refusé comme non exécuté
MX-RC-010: Les ordres d’une application refusée ont quand même un dossier
MX-RC-011: Les dossiers survivent à un redémarrage
MX-RC-012: Deux ordres d’un même propriétaire véritable ne se négocient pas entre eux
MX-RC-013: Les ordres de deux clients qui se rencontrent par hasard ne sont pas marqués comme une application
MX-RC-030: Quand la bourse nomme l’autre côté d’une exécution, le dossier nomme un participant
MX-RC-031: Une vente au prix de l’achat du même propriétaire ne se négocie pas avec lui
