TSX-DARK-001: "L’exemple d’arrondissement de l’avis : un achat au cours médian est compensé à 10,025"
TSX-DARK-002: "L’exemple de protection de l’avis : un achat non affiché à 10,15 est inscrit à 10,10 et suit le cours vendeur"
TSX-DARK-003: Un ordre au cours médian attend au-delà de sa limite, et conserve sa priorité
TSX-DARK-004: Un ordre au cours médian attend tant que la cote nationale est figée ou croisée
TSX-DARK-004.locked: Un ordre au cours médian attend tant que la cote nationale est figée
TSX-DARK-004.crossed: Un ordre au cours médian attend tant que la cote nationale est croisée
TSX-DARK-005: Un ordre non affiché dont le cours tombe entre deux échelons est refusé, et non arrondi
TSX-DARK-005.midpoint: Un ordre au cours médian dont la limite tombe entre deux échelons est refusé, et non arrondi
TSX-DARK-005.limit: Un ordre à cours limité non affiché dont le cours tombe entre deux échelons est refusé, et non arrondi
TSX-DARK-006: Un ordre non affiché sur un titre qui n’en accepte pas est refusé, et n’est pas renvoyé comme ordre affiché
TSX-DARK-007: Un ordre non affiché reste actif pendant que son titre n’accepte plus ces ordres
TSX-DARK-008: Un ordre non affiché le reste lorsqu’il est modifié
TSX-DARK-008.midpoint: Un ordre au cours médian reste non affiché lorsqu’il est modifié
TSX-DARK-008.limit: Un ordre à cours limité non affiché le reste lorsqu’il est modifié
TSX-DARK-009: Un ordre non affiché ne passe qu’après les ordres affichés et iceberg plus récents au même cours
TSX-DARK-010: Un ordre non affiché entrant rencontre des ordres non affichés, affichés et iceberg, et s’arrête au cours vendeur national
TSX-DARK-011: Un ordre non affiché au marché ne suit pas le cours vendeur au-delà de la limite d’écart
TSX-DARK-012: Le mainteneur de marché ne partage ni ne complète une opération à un cours non affiché
TSX-DARK-013: Un ordre non affiché à quantité minimale laisse passer un petit ordre, même après une modification
TSX-DARK-014: Une exécution au point médian sous 50 cents est comptabilisée au quart de cent
TSX-DARK-030: "À la TSXV, un ordre non affiché se négocie, est modifié, puis annulé : <case_fr>"
