TSX-DRK-001: Un achat au cours médian est compensé à 10,025, qui devient aussi la dernière vente
TSX-DRK-002: Une exécution au point médian sous 50 cents est comptabilisée à son quart de cent exact
TSX-DRK-003: Un ordre non affiché anonyme rencontre son propre courtier avant un ordre non affiché plus ancien
TSX-DRK-004: Au meilleur cours acheteur national, un ordre non affiché laisse passer 50 lots réguliers et en sert 51
TSX-DRK-010: Un ordre dont la taille minimale d’interaction est de <size> laisse passer un ordre de <less>, même après une modification
TSX-DRK-011: Un ordre entrant à taille minimale d’interaction passe outre aux petits ordres et aux ordres affichés
TSX-DRK-012: La taille minimale d’interaction cesse de s’appliquer dès que le solde lui est inférieur
TSX-DRK-013: La quantité minimale et la taille minimale d’interaction sont envoyées séparément, et l’ordre suivant n’a ni l’une ni l’autre
TSX-DRK-020: <what_fr> la liquidité non affichée <reach_fr> obtient <filled> actions, et le solde est annulé
TSX-DRK-021: Un ordre de recherche de liquidité non affichée ne touche pas au volume affiché, que prend l’ordre suivant
TSX-DRK-022: Un ordre de recherche de liquidité non affichée <what_fr> rencontre un ordre de 500 au cours médian
TSX-DRK-030: <what_fr> d’apport de liquidité non affichée rencontre un ordre de recherche, mais aucun ordre ordinaire, même après une modification
TSX-DRK-040: Un ordre se négocie pendant <what_fr>, et conserve ensuite sa taille minimale d’interaction
