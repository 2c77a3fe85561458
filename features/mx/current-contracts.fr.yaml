MX-CT-001: "Un prix conforme à l’échelon actuel est envoyé et inscrit exactement : <instrument> à <price>"
MX-CT-002: "Un prix entre deux échelons actuels n’est pas arrondi, et l’ordre est rejeté : <instrument> à <price>"
MX-CT-003: CRA#1 se négocie encore, bien que sa période ait commencé le mois dont il porte le nom
MX-CT-004: Chaque mois inscrit du <case> est désigné et comptabilisé sous son propre nom
MX-DAY-008: Les ordres à durée prolongée sur CRA#7 restent actifs au passage de la fin de l’année
