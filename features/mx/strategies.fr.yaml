MX-ST-001.buy: Acheter un écart, c’est acheter son premier volet et vendre le second
MX-ST-001.sell: Vendre un écart, c’est vendre son premier volet et acheter le second
MX-ST-002: Un contrat à terme contre des options est comptabilisé selon le ratio des volets
MX-ST-003: Un volet et un ordre simple sur le même contrat s’additionnent, sans que l’un exécute l’autre
MX-ST-004: Le prix d’un écart passe par zéro, et l’ordre est exécuté à un prix négatif
MX-ST-005: Une opération sur stratégie annulée reprend ses propres volets, et aucun autre
MX-ST-006: Une opération sur stratégie corrigée remplace ses volets
MX-ST-007: Les volets exécutés autour d’une panne sont comptabilisés une seule fois
MX-ST-008: Un papillon est créé, puis négocié sous le code que la bourse lui donne
MX-ST-009: La bourse réduit les ratios et inverse quatre volets, et le logiciel s’en tient à sa réponse
MX-ST-010: Une stratégie que la bourse refuse n’est pas affichée comme inscrite
