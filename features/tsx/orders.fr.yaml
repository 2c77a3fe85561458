TSX-EQ-001: Un ordre à cours limité sur actions est saisi selon l’instruction
TSX-EQ-001.tsx: Un ordre à cours limité sur un titre de la TSX est saisi selon l’instruction
TSX-EQ-001.venture: Un ordre à cours limité sur un titre de la TSXV est saisi selon l’instruction
TSX-EQ-002: Un ordre conserve sa désignation lorsqu’il est modifié
TSX-EQ-002.anonymous: Un ordre anonyme le reste lorsqu’il est modifié
TSX-EQ-002.insider: Un ordre d’initié conserve cette désignation lorsqu’il est modifié
TSX-EQ-002.shareholder: Un ordre d’actionnaire important conserve cette désignation lorsqu’il est modifié
TSX-EQ-002.duration: Un ordre valable jusqu’à révocation le reste lorsqu’il est modifié
TSX-EQ-003: Les exécutions sur actions sont comptabilisées aux cours négociés, et non à la limite
TSX-EQ-004: La préférence de courtier exécute un ordre plus récent avant un ordre anonyme antérieur
TSX-EQ-005: Un ordre sur actions partiellement exécuté est modifié deux fois, puis annulé
TSX-EQ-006: Un ordre sur actions que la bourse refuse est affiché comme rejeté
TSX-EQ-007: Une modification et une annulation refusées laissent un ordre sur actions tel quel
TSX-EQ-008: Une exécution sur actions qui croise une annulation demeure
TSX-EQ-009: Un cours au demi-cent est exact sous 50 cents, et refusé au-dessus
TSX-EQ-010: Un ordre immédiat qui ne peut être entièrement exécuté ne laisse rien au registre
TSX-EQ-010.fak: Un ordre « exécuter et annuler » qui ne peut être entièrement exécuté ne laisse rien au registre
TSX-EQ-010.fok: Un ordre « exécuter sinon annuler » qui ne peut être entièrement exécuté ne laisse rien au registre
TSX-EQ-011: Un iceberg se négocie au-delà de sa tranche, et reste un iceberg lorsqu’il est modifié
TSX-EQ-012: Un ordre agressif s’arrête à la limite d’écart, et son reste y est inscrit
TSX-EQ-013: Un ordre au marché qui épuise les acheteurs est inscrit au cours de la dernière vente
TSX-EQ-014: Un lot irrégulier et un lot mixte sont exécutés à l’action près
TSX-EQ-015: Un ordre saisi en préouverture se négocie au cours d’ouverture
TSX-EQ-016: La fin de la journée retire les ordres d’un jour et laisse les ordres à durée prolongée
TSX-EQ-017: Une opération sur actions annulée et une autre corrigée modifient la position
TSX-EQ-018: Un changement de prix conserve la date d’expiration et le compte
