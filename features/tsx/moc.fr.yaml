TSX-MOC-001: Un ordre au dernier cours saisi en préouverture ne se négocie qu’à la clôture
TSX-MOC-001.moc: Un ODC saisi en préouverture ne se négocie qu’à la clôture
TSX-MOC-001.loc: Un ODC à cours limité saisi en préouverture ne se négocie qu’à la clôture
TSX-MOC-002: Avant le déséquilibre, un gros ODC à cours limité éloigné du marché est accepté
TSX-MOC-003: Avant le déséquilibre, un ODC à cours limité est librement modifié et annulé
TSX-MOC-004: Un ODC le reste lorsque sa taille est modifiée, et un autre est annulé
TSX-MOC-005: Après le déséquilibre, un ODC à cours limité qui n’a pas été compté peut être annulé
TSX-MOC-006: Après le déséquilibre, un ordre compté survit à une annulation refusée et se négocie à la clôture
TSX-MOC-006.moc: Après le déséquilibre, un ODC survit à une annulation refusée et se négocie à la clôture
TSX-MOC-006.midpoint: Après le déséquilibre, un ODC limité exactement au point médian survit à une annulation refusée et se négocie à la clôture
TSX-MOC-007: Après le déséquilibre, une modification refusée laisse un ODC à cours limité tel quel
TSX-MOC-008: Après le déséquilibre, un ODC à cours limité qui le compense est accepté et se négocie
TSX-MOC-009: Après le déséquilibre, un ODC non conforme est affiché comme rejeté
TSX-MOC-009.moc: Après le déséquilibre, un ODC sans limite est affiché comme rejeté
TSX-MOC-009.side: Après le déséquilibre, un ODC du même côté est affiché comme rejeté
TSX-MOC-009.size: Après le déséquilibre, un ODC qui le dépasse est affiché comme rejeté
TSX-MOC-009.price: Après le déséquilibre, un ODC éloigné de la dernière vente est affiché comme rejeté
TSX-MOC-010: Sans déséquilibre, les ODC s’apparient au cours de la dernière vente, d’abord chez le même courtier
TSX-MOC-011: Ce que la clôture laisse des ODC expire
TSX-MOC-012: Un ODC reste actif pendant une prolongation pour mouvement de cours
TSX-MOC-013: Un ordre compensatoire saisi pendant la prolongation se négocie à la clôture retardée
TSX-MOC-030: "Dans un titre de la TSX, des ordres au dernier cours sont modifiés, annulés et exécutés : <case_fr>"
