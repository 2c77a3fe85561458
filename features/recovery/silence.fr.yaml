SILENT-001.orders: "Le logiciel abandonne une ligne SAIL muette et récupère ce qu’il a manqué : ordres"
SILENT-001.copies: "Le logiciel abandonne une ligne SAIL muette et récupère ce qu’il a manqué : copies"
SILENT-002: Un ordre While Connected se négocie sur une ligne muette, puis est retiré quand la ligne est abandonnée
SILENT-003: La bourse déconnecte un logiciel qu’elle n’entend plus et retire son ordre While Connected
SILENT-004: Un logiciel que la bourse a déconnecté pour son silence revient et continue de négocier
