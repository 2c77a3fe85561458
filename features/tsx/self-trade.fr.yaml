TSX-ST-001: L’annulation du plus récent retire l’ordre entrant du logiciel, dont l’exécution antérieure demeure
TSX-ST-002: L’annulation du plus ancien retire l’ordre passif du logiciel
TSX-ST-003: L’annulation du plus ancien laisse l’ordre entrant du logiciel se poursuivre, et en inscrit le reste
TSX-ST-004: Une réduction annule les deux ordres lorsqu’ils sont de même taille
TSX-ST-005: Une réduction diminue, sans exécution, l’ordre passif, plus grand, du logiciel
TSX-ST-006: Une réduction diminue l’ordre entrant, plus grand, du logiciel, qui se poursuit
TSX-ST-007: Un changement de cours ne rétablit pas ce qu’une réduction a retiré
TSX-ST-008: Une autonégociation gérée est comptabilisée, bien que le public ne la voie jamais
TSX-ST-009: Les deux côtés d’une autonégociation gérée sont comptabilisés
TSX-ST-010: Un ordre sans correspondance se négocie normalement
TSX-ST-010.key: Un ordre portant une autre clé se négocie normalement
TSX-ST-010.broker: Un ordre d’un autre courtier se négocie normalement
TSX-ST-010.plain: Un ordre sans instruction se négocie normalement
TSX-ST-011: Un ordre conserve son instruction et sa clé lorsqu’il est modifié
TSX-ST-020: Deux instructions ne sont jamais transmises de la même façon
TSX-ST-030.newest: À la TSXV, l’ordre passif de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction d’annulation du plus récent
TSX-ST-030.oldest: À la TSXV, l’ordre passif de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction d’annulation du plus ancien
TSX-ST-030.equal: À la TSXV, l’ordre passif de 500 du logiciel en rencontre un de 500, tous deux avec l’instruction de réduction
TSX-ST-030.smaller: À la TSXV, l’ordre passif de 500 du logiciel en rencontre un de 800, tous deux avec l’instruction de réduction
TSX-ST-030.managed: À la TSXV, l’ordre passif de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction de gestion
TSX-ST-031.newest: À la TSXV, l’ordre entrant de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction d’annulation du plus récent
TSX-ST-031.oldest: À la TSXV, l’ordre entrant de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction d’annulation du plus ancien
TSX-ST-031.equal: À la TSXV, l’ordre entrant de 500 du logiciel en rencontre un de 500, tous deux avec l’instruction de réduction
TSX-ST-031.smaller: À la TSXV, l’ordre entrant de 500 du logiciel en rencontre un de 800, tous deux avec l’instruction de réduction
TSX-ST-031.managed: À la TSXV, l’ordre entrant de 500 du logiciel en rencontre un de 300, tous deux avec l’instruction de gestion
TSX-ST-032: À la TSXV, un ordre est réduit à son arrivée, puis de nouveau au registre
