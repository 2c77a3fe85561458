TSX-ST-040: <what_fr> de recherche de liquidité non affichée portant l’instruction « ne pas négocier » passe outre à l’ordre de la firme et rencontre le suivant
TSX-ST-041: Après <what_fr> et une modification, un ordre passif marqué « ne pas négocier » ne rencontre qu’une autre clé
TSX-ST-042: Un ordre marqué « <own_fr> » en rencontre un marqué « <other_fr> », et leur opération est inscrite bien que le public ne la voie pas
