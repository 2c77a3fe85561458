TSX-CLOSE-001: "Jusqu’à 15 h 50, les ODC sont librement saisis, modifiés et annulés : <what_fr>"
TSX-CLOSE-002: "En période de déséquilibre, les ordres sont acceptés sans égard au sens, à la taille ni au cours : <what_fr>"
TSX-CLOSE-003: "À partir de 15 h 50, un ordre survit à une annulation refusée et se négocie à la clôture : <what_fr>"
TSX-CLOSE-004: Un ordre saisi en période de déséquilibre ne peut pas non plus être annulé
TSX-CLOSE-005: "En période de déséquilibre, une limite est rendue plus audacieuse, puis l’ordre se négocie : <what_fr>"
TSX-CLOSE-006: "À partir de 15 h 50, une modification refusée laisse un ODC tel quel : <what_fr>"
TSX-CLOSE-007: "Pendant le gel, une limite audacieuse est indexée et se négocie au cours de référence : <what_fr>"
TSX-CLOSE-008: "Un ODC sans limite qui arrive trop tard est affiché comme rejeté : <what_fr>"
TSX-CLOSE-009: Un ODC sans limite est encore accepté après 15 h 56 lorsque le gel commence en retard
TSX-CLOSE-010: "Un ordre indexé suit le cours de référence, jusqu’à sa propre limite : <what_fr>"
TSX-CLOSE-011: Des ODC visant un lot irrégulier et un lot mixte se négocient après un lot régulier
TSX-CLOSE-012: "Après la clôture, un ordre valable pour la journée est annulé : <what_fr>"
TSX-CLOSE-013: Ce que la clôture laisse d’un ordre valable pour la journée se négocie au cours de la dernière vente dès 16 h 15
TSX-CLOSE-014: Dès 16 h 15, un ordre au cours de la dernière vente est accepté, et un ordre à un autre cours est affiché comme rejeté
