MX-PH-101: <instrument> se négocie dès 20 h la veille, et toute la nuit
MX-PH-102: <instrument> se négocie dès 2 h
MX-PH-103: Les options sur actions se négocient de 9 h 30 à 16 h
MX-PH-104: Une journée dans les contrats à terme sur obligations, de la veille au soir à 16 h 30
MX-PH-105: Une journée dans les contrats à terme sur taux à court terme, qui sont fermés le soir
MX-PH-106: Les contrats à terme sur indices s’arrêtent à 9 h 15, puis se négocient de 9 h 30 à 16 h 30
MX-PH-107: Les ordres du jour restent actifs après 16 h et 16 h 15, et expirent à 16 h 30
MX-PH-108: Un jour de fermeture hâtive, les contrats sur indices ferment à 13 h et les contrats sur taux à 13 h 30
MX-PH-110: Un ordre qui n’a pu être ni annulé ni modifié reste actif, et il est exécuté à l’ouverture de la séance régulière
MX-PH-111: Après la fermeture du jour, un ordre valable jusqu’à révocation ne peut être ni modifié ni annulé
MX-PH-112: Le logiciel peut agir pendant une pré-ouverture que la bourse a annoncée
MX-PH-113: Le logiciel affiche chaque groupe dans sa propre phase, du soir à la fermeture
MX-PH-114: Le logiciel apprend à l’ouverture de session que le marché a ouvert dans la nuit, en son absence
MX-DAY-001: Un ordre du jour saisi le soir reste actif après minuit, avec ses exécutions
MX-DAY-002: La séance du lundi commence le dimanche soir
MX-DAY-003: Le soir, un ordre peut être valable jusqu’à la date de l’opération, et le jour précédent est passé
MX-DAY-004: Une exécution manquée au passage de minuit est récupérée dans la même session
