TSX-COD-001: Sans l’annulation à la déconnexion, un ordre d’un jour survit à une coupure de ligne
TSX-COD-002: "Le logiciel apprend que ses ordres d’un jour sont partis avec la ligne, et continue de négocier : <case_fr>"
TSX-COD-003: "Un ordre valable au-delà du jour est épargné, et peut encore être modifié : <case_fr>"
TSX-COD-004: C’est la dernière durée d’un ordre qui décide s’il est épargné
TSX-COD-005: Un ordre s’exécute sur une ligne muette, et son solde est annulé quand la bourse abandonne la ligne
TSX-COD-006: "Un ordre d’un autre type part avec la ligne : <case_fr>"
TSX-COD-007: "Un ordre au dernier cours devenu irrévocable est épargné : <case_fr>"
TSX-COD-008: Un ordre dont l’accusé de réception s’est perdu avec la ligne est accepté, puis annulé
TSX-COD-009: Après une fermeture de session, le logiciel s’en remet à la bourse pour le sort de ses ordres
