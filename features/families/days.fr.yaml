DAY-001: "Les ordres d’un jour expirent, et la négociation reprend chaque matin : après <absence_fr>"
DAY-002: "Les ordres à durée prolongée demeurent, et expirent à leur date : <when_fr>"
DAY-003: "Une opération est nouvelle même si elle porte le numéro d’une opération de la veille : après <absence_fr>"
DAY-004: Les mêmes cotes sont envoyées de nouveau le lendemain, sous un nouvel identifiant de cotation
DAY-005: Le déséquilibre de la veille ne bloque pas les ordres au dernier cours de la journée
DAY-006: Le déséquilibre et le cours de clôture de chaque jour remplacent les précédents
DAY-007: Les paquets et les opérations du fil sont numérotés de nouveau à partir du début
