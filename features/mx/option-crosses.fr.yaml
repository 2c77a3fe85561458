MX-OC-001: Une application de <quantity> <instrument>, avec un contrat au registre, attend <delay> secondes après une demande de cotation
MX-OC-002: Une application de <quantity> <instrument> est sous le seuil
MX-OC-003: Des ordres de 60 et de 40 options sur actions ne se cumulent pas pour atteindre le seuil
MX-OC-004: Une quantité résiduelle d’exactement <quantity> <instrument> est garantie à moitié
MX-OC-005: Le registre est exécuté d’abord, et le participant garde ce que les mainteneurs de marché ne demandent pas
MX-OC-006: Les mainteneurs de marché qui demandent plus de la moitié reçoivent au plus des portions égales, quel que soit leur prix
MX-OC-007: Une quantité résiduelle de 49 options sur indice n’est pas garantie; la demande de cotation porte donc sur les 80
MX-OC-020: La garantie n’est pas demandée pour <quantity> <instrument>, un de moins que le seuil
MX-OC-021: Des ordres de 60 et de 40 options sur actions ne se cumulent pas pour obtenir la garantie
