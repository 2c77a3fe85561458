MX-STAMP-001: Un ordre dont l’annulation est en attente demeure actif
MX-STAMP-002: Sans les outils de risque, l’annulation par un superviseur arrive sans préavis
MX-STAMP-003: Chaque confirmation d’un ordre While Connected est comprise, y compris Pending
MX-STAMP-004: La confirmation d’un passage à While Connected est comprise
MX-STAMP-005.removes: Après une coupure, le logiciel se fie à une bourse qui retire les ordres While Connected
MX-STAMP-005.keeps: Après une coupure, le logiciel se fie à une bourse qui conserve les ordres While Connected
MX-STAMP-006: Un ordre arrêté à la saisie par le coupe-circuit est clos par son unique confirmation
MX-STAMP-007: Un ordre stop est accepté, déclenché et exécuté
