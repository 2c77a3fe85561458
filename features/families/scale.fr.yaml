SCALE-001: "Plus de deux mille ordres en une session : <case_fr>"
SCALE-002: Plus de mille ordres de la firme sont actifs en même temps
SCALE-003: "Plus de mille exécutions, avec une rafale, une panne et un saut de séquence : <case_fr>"
SCALE-004: "Une foule d’ordres est perdue avec la ligne : <count>"
SCALE-005: "Une seule annulation globale retire une foule d’ordres : <count>"
SCALE-006: Plus de mille opérations sur le fil, avec une rafale et un saut de séquence
SCALE-007: "La ligne est coupée douze fois : <case_fr>"
SCALE-008: "Les numéros de message de la bourse deviennent grands : au-delà de <number_fr>"
SCALE-009: "Les numéros du logiciel deviennent grands : au-delà de <number_fr>"
SCALE-010: "Les numéros de paquet du fil deviennent grands : au-delà de <number_fr>"
