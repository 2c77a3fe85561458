FLIGHT-001: "Une demande donnée avant l’accusé de réception de l’ordre : <what_fr>"
FLIGHT-002: L’annulation anticipée d’un ordre que la bourse refuse ne laisse rien en attente
FLIGHT-003: "Une demande donnée avant la réponse à une modification : <what_fr>"
FLIGHT-004: "Une demande donnée pendant une panne : <what_fr>"
FLIGHT-005: "Une demande perdue avec la ligne : <what_fr>"
FLIGHT-006: Une modification et l’annulation qui la suit sont perdues avec la ligne
FLIGHT-007: "Une demande rejetée pour une raison technique : <what_fr> (<way_fr>)"
FLIGHT-008: "Une demande donnée pendant la perte du moteur de négociation : <what_fr>"
FLIGHT-009: "Une demande donnée avant la réponse à deux modifications : <what_fr>"
FLIGHT-010: "Un changement de prix croise une mise à jour de l’ordre par la bourse : <what_fr>"
FLIGHT-011: "Une demande est perdue avec la ligne, et la première qui suit la panne est refusée"
