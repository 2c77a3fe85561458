TSX-PEG-001: <what_fr> suit la cote nationale
TSX-PEG-002: <what_fr> conserve un décalage de <offset> après une exécution et une modification
TSX-PEG-003: Un décalage de <offset> tient un ordre sur <symbol> en retrait de la cote
TSX-PEG-004: Dans un écart d’un échelon, <what_fr> se négocie au demi-cent
TSX-PEG-005: Une limite retient un ordre <what_fr>, qui le reste lorsqu’elle est modifiée
TSX-PEG-006: Chaque ordre a son propre cours de référence et son propre décalage, et le suivant n’en a pas
TSX-PEG-007: "À la TSXV, un ordre lié conserve ses autres conditions : <what_fr>"
TSX-PEG-008: Un simple changement de cote fait exécuter un ordre lié
TSX-PEG-009: Un ordre lié sur un titre fermé aux ordres non affichés est refusé, et n’est pas renvoyé comme ordre ordinaire
TSX-PEG-010: Un ordre lié se négocie pendant <what_fr>, et conserve ensuite son cours de référence et son décalage
