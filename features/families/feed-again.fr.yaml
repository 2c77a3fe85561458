AGAIN-022: Deux titres sont arrêtés tour à tour, puis le premier de nouveau
AGAIN-023: Des opérations semblables sont annulées l’une après l’autre
AGAIN-024: Une opération est corrigée deux fois, puis annulée
AGAIN-025: Les messages arrivent en de nombreux morceaux, puis entiers, puis en deux
AGAIN-026: Deux clôtures sont retardées en même temps, chacune à son propre cours
