MX-A4-001: Le service des Opérations de marché élimine un ordre
MX-A4-002: Le coupe-circuit élimine un ordre au registre
MX-A4-003: Le coupe-circuit élimine un nouvel ordre
MX-A4-004: Le coupe-circuit élimine un ordre modifié
MX-A4-005: Un ordre stop est inscrit, modifié, déclenché et exécuté
MX-A4-006: L’annulation d’un superviseur n’est pas prise pour une modification
MX-A4-007: Un superviseur annule d’un coup tous les ordres de la firme
