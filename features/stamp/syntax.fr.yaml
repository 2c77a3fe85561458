STAMP-SYN-001.order: Les rapports dont les champs sont en ordre inverse sont compris
STAMP-SYN-001.trailer: Les rapports terminés par un octet de fin sont compris
STAMP-SYN-001.implicit: Les rapports qui omettent l’indice 0 sont compris
STAMP-SYN-001.explicit: Les rapports qui écrivent partout l’indice 0 sont compris
STAMP-SYN-001.unknown: Les rapports portant des balises inconnues du logiciel sont compris
STAMP-SYN-001.padded: Les rapports aux prix complétés de zéros et aux heures en nanosecondes sont compris
STAMP-SYN-002.accents: Un rapport dont le texte contient des accents est traité
STAMP-SYN-002.equals: Un rapport dont le texte contient un signe égal est traité
STAMP-SYN-003: Une opération est comptabilisée du côté où figure l’ordre du logiciel
