TSX-FEED-001: L’état du titre indique où les ordres non affichés sont acceptés
TSX-FEED-002: Un arrêt est affiché pour le seul titre visé, puis levé
TSX-FEED-003: Une opération au point médian de 10,025 affiche une dernière vente de 10,03
TSX-FEED-004: Une opération au quart de cent affiche une dernière vente au demi-cent supérieur
TSX-FEED-070: Une opération au point médian à <price> donne une dernière vente de <price>
TSX-FEED-005: Les tranches semblables d’un iceberg comptent toutes, chacune sous un nouveau numéro d’ordre
TSX-FEED-006.buy: Le logiciel lit un déséquilibre acheteur, avec son point médian
TSX-FEED-006.sell: Le logiciel lit un déséquilibre vendeur, avec son point médian
TSX-FEED-006.zero: Le logiciel lit un déséquilibre nul, avec son point médian
TSX-FEED-007: Un ordre au dernier cours limité exactement au point médian de la bourse est compté
TSX-FEED-008: Chaque titre admissible a son propre déséquilibre, et les autres n’en ont pas
TSX-FEED-009: Un mouvement de cours retarde la clôture, qui se fait ensuite à un cours plus proche
TSX-FEED-010: Une autonégociation gérée est absente du volume et de la dernière vente
TSX-FEED-011: Une application compte dans le volume, même si un seul courtier est des deux côtés
TSX-FEED-012: Une opération annulée est retirée du volume
TSX-FEED-013: Une opération corrigée remplace l’originale dans le volume
TSX-FEED-014: Les opérations sont lues octet par octet, comme en rafale
TSX-FEED-015: Un message envoyé en morceaux est reconstitué
TSX-FEED-016: Un paquet reçu deux fois compte une seule fois
TSX-FEED-017: Un signal de présence entre deux opérations ne change rien
TSX-FEED-018: Une opération perdue est récupérée sans devenir la dernière vente
TSX-FEED-019: Un signal de présence révèle la perte de la dernière opération
TSX-FEED-020: Les opérations publiées pendant une panne sont récupérées
TSX-FEED-021.order: Les données de marché dont les champs sont en ordre inverse sont comprises
TSX-FEED-021.trailer: Les données de marché terminées par un octet de fin sont comprises
TSX-FEED-021.explicit: Les données de marché qui écrivent partout l’indice 0 sont comprises
TSX-FEED-021.unknown: Les données de marché portant des balises inconnues du logiciel sont comprises
TSX-FEED-021.padded: Les données de marché aux prix complétés de zéros et aux heures en nanosecondes sont comprises
TSX-FEED-030.limit: Les opérations semblables d’un ordre à cours limité non affiché comptent toutes, chacune sous un nouveau numéro d’ordre
TSX-FEED-030.midpoint: Les opérations semblables d’un ordre au cours médian comptent toutes, chacune sous un nouveau numéro d’ordre
