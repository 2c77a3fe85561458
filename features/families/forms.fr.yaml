FORM-001: "La vie d’un ordre est suivie quelle que soit la forme des rapports : <forms_fr>"
FORM-002: "Les ordres de la firme sont suivis quelle que soit la forme des copies : <forms_fr>"
FORM-003: "Le fil est lu quelle que soit sa forme : <forms_fr>"
FORM-004: "Une reprise est suivie quelle que soit sa forme : <forms_fr>"
FORM-005: "Une reprise de copies est suivie quelle que soit sa forme : <forms_fr>"
FORM-006: "Les volets d’une stratégie sont inscrits quelle que soit la forme des rapports : <forms_fr>"
FORM-007: "Chaque écriture d’une exécution est lue tour à tour : <what_fr>"
FORM-008: "Les rapports sont lus à toute heure : <what_fr>"
FORM-009: "Une liste de limites de risque est parcourue, quelle que soit sa longueur : <count_fr>"
FORM-010: Chaque état d’un groupe est lu, et la négociation continue à sa réouverture
FORM-011: Un ordre est rejeté quel que soit le motif que donne la bourse
FORM-012: Un ordre est fermé quel que soit l’état rare que porte sa copie
FORM-013: Chaque instrument d’une liste d’exclusions garde ses cotes
FORM-014: "Un rapport perdu est récupéré, si élevés que soient les numéros : au-delà de <edge_fr>"
