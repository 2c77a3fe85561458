TSX-SS-001: Une vente à découvert de <instrument> est désignée comme telle, et les ordres suivants ne le sont pas
TSX-SS-002: Une vente à découvert le reste après deux modifications, une exécution et son annulation
TSX-SS-003: Une vente à découvert crée une position vendeur, qu’un achat vient couvrir
TSX-SS-004: Les opérations d’une vente à découvert sont annulées et corrigées comme des ventes
TSX-SS-005: "Une vente à découvert garde sa désignation à côté d’une autre condition : <case_fr>"
TSX-SS-006: Une vente à découvert le reste après un redémarrage
