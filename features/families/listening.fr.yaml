LISTEN-001: "Chaque événement atteint un titre dans chaque état : <state_fr>"
LISTEN-002: "Une opération, une correction, un arrêt et une annulation subissent chacun une défaillance : <what_fr>"
LISTEN-003: "Un déséquilibre, un retard et une clôture subissent chacun une défaillance : <what_fr>"
LISTEN-004: "De deux messages, le second défait le premier : <how_fr>"
LISTEN-005: "Le logiciel arrive en retard, et des opérations qu’il n’a jamais vues sont annulées : le titre est <state_fr>"
LISTEN-006: Les lots irréguliers, les applications et les balayages sont comptés, puis annulés à partir du premier ou du dernier
LISTEN-007: "Chaque sorte d’opération est corrigée et annulée : <what_fr>"
LISTEN-008: "Les deux canaux sont décalés : <how_fr>"
