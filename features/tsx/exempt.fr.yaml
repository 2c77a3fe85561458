TSX-SME-001: Un achat et une vente sont désignés comme dispensés de la mention à découvert, et les ordres suivants ne le sont pas
TSX-SME-002: Une vente dispensée le reste après deux modifications et une exécution, sans jamais être désignée à découvert
TSX-SME-003: Une vente demandée à la fois à découvert et dispensée est refusée, ou transmise seulement comme dispensée
TSX-SME-004: "Un ordre dispensé garde sa désignation à côté d’une autre condition : <case_fr>"
TSX-SME-005: "Un ordre dispensé qui s’exécute aussitôt porte sa désignation : <case_fr>"
TSX-SME-006: Un ordre dispensé le reste après un redémarrage
TSX-SME-007: Un ordre dispensé perdu en route est retransmis avec sa désignation, ou abandonné
