MX-QT-001: Les données de cotation portent le compte, et les nouvelles remplacent les anciennes
MX-QT-002: Chaque groupe est coté sous son propre identifiant
MX-QT-003: Une grande taille et un prix fin ne sont pas tronqués pour tenir dans un message court
MX-QT-004: Une cotation multiple refusée ne change rien
MX-QT-005: Une entrée d’une cotation multiple est refusée, et les autres tiennent
MX-QT-006: Un nouveau cours acheteur remplace l’ancien et laisse tous les autres côtés
MX-QT-007: Un côté est retiré
MX-QT-008: Les exécutions sous un même identifiant vont au bon instrument et au bon côté
MX-QT-009: Une cote exécutée dès son arrivée montre ce qui reste
MX-QT-010: L’exécution d’un ordre ne réduit pas la cote voisine
MX-QT-011: Le logiciel annule ses cotes dans un groupe et garde le reste
MX-QT-012: Une annulation refusée laisse les cotes actives
MX-QT-013: Une exclusion vaut pour la prochaine annulation, et pour elle seule
MX-QT-014.system: Les cotes d’un instrument sont éliminées par le système
MX-QT-014.operations: Les cotes d’un instrument sont éliminées par les Opérations de marché
MX-QT-014.trader: Les cotes d’un instrument sont annulées par le négociateur
MX-QT-014.disconnection: Les cotes d’un instrument sont éliminées à la déconnexion
MX-QT-014.supervisor: Les cotes d’un instrument sont annulées par un superviseur
MX-QT-014.breaker: Les cotes d’un instrument sont éliminées par le coupe-circuit
MX-QT-015.trades: Les cotes sont retirées par la protection sur le nombre d’opérations
MX-QT-015.volume: Les cotes sont retirées par la protection sur le volume négocié
MX-QT-015.value: Les cotes sont retirées par la protection sur la valeur négociée
MX-QT-015.net-volume: Les cotes sont retirées par la protection sur le volume net
MX-QT-015.net-value: Les cotes sont retirées par la protection sur la valeur nette
MX-QT-016: Un seul avis retire les cotes de tout un groupe, et le logiciel peut coter de nouveau
MX-QT-017: Les cotes qui devaient partir avec la ligne sont affichées comme retirées
MX-QT-018: Les cotes qui devaient rester peuvent être exécutées pendant une panne
