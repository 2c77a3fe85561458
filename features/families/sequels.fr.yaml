NEXT-001: "Chaque façon de mettre fin à une session suit les autres : <protocol>"
NEXT-002: "Le logiciel à qui l’on dit de fermer sa session ne la rouvre pas, quoi qu’il arrive : <point_fr> (<mishap_fr>)"
NEXT-003: Le renvoi des mêmes demandes est réclamé à plusieurs reprises
NEXT-004: Une remise à zéro ne laisse rien derrière elle et ne se répète pas d’elle-même
NEXT-005: "Un ordre valable plusieurs jours garde ses modifications d’un jour à l’autre : après <absence_fr>"
NEXT-006: "Les deux côtés d’une opération entre les ordres du logiciel sont inscrits, annulés et corrigés : <what_fr>"
NEXT-007: "D’anciens accusés de réception reviennent sous de nouveaux numéros et ne défont rien : après <what_fr>"
NEXT-008: "La bourse demande une reprise avant de confirmer la fermeture de session du logiciel"
