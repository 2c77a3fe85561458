SAIL-ORD-001: Un ordre confirmé comme déjà exécuté reçoit quand même ses exécutions
SAIL-ORD-002: Une modification confirmée comme déjà exécutée reçoit quand même son exécution
SAIL-ORD-003.limit: Un ordre éliminé par une limite de négociation est fermé
SAIL-ORD-003.leg: Un ordre éliminé à cause d’un volet sans prix est fermé
SAIL-ORD-003.hours: Un ordre éliminé par la prévention des opérations fictives hors séance est fermé
SAIL-ORD-003.quote: Un ordre éliminé par la prévention des opérations fictives face à une cote est fermé
SAIL-ORD-004: La réponse à une annulation la dit en attente, puis dit qu’un superviseur a annulé l’ordre
SAIL-ORD-005: Un refus vise la demande à laquelle il répond, et non la dernière
SAIL-ORD-006: Deux instruments peuvent employer le même identifiant d’ordre et le même numéro d’opération
SAIL-ORD-007: Un ordre est suivi sous les nouveaux identifiants que lui donnent les modifications
SAIL-ORD-008: Un prix se lit de la même façon quel que soit son nombre de décimales
SAIL-ORD-009: Une exécution est inscrite quelles que soient ses mentions
SAIL-ORD-010: Un texte accentué ne bloque ni une exécution ni un refus
SAIL-ORD-011: Un avis qui ne change aucun ordre compte quand même dans le compteur de pertes
SAIL-ORD-012: La liste des ordres actifs donne ce qui reste et n’ajoute aucun ordre
SAIL-ORD-013.newest: "Une instruction empêche une opération fictive : annuler le nouvel ordre"
SAIL-ORD-013.oldest: "Une instruction empêche une opération fictive : annuler l’ordre au registre"
SAIL-ORD-013.both: "Une instruction empêche une opération fictive : annuler les deux ordres"
SAIL-ORD-014: Une modification conserve l’identifiant et l’instruction de prévention des opérations fictives
SAIL-ORD-015: Un instrument est interdit pendant que le reste de son groupe se négocie
SAIL-KEYS-001: L’annulation d’une opération épargne celles qui portent le même numéro sur d’autres instruments
