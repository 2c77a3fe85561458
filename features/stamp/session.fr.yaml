STAMP-SES-001: La numérotation se poursuit après une fermeture de session
STAMP-SES-002: Le logiciel confirme la fermeture de session demandée par la bourse
STAMP-SES-003: Une ouverture de session refusée n’est pas retentée sans relâche
STAMP-SES-004: La réponse à une sonde indique où en est le logiciel
STAMP-SES-005: Un logiciel inactif envoie des signaux de présence et abandonne une ligne muette
STAMP-SES-006: Une retransmission couvre chaque demande une fois, puis la numérotation se poursuit
STAMP-SES-007: Un saut de séquence dans chaque sens est comblé sans déluge de demandes
STAMP-SES-008.lost: Un dernier rapport perdu est récupéré, même si aucun autre ne le suit
STAMP-SES-008.garbled: Un dernier rapport altéré est récupéré, même si aucun autre ne le suit
STAMP-SES-009: Une exécution qui revient sous un nouveau numéro est comptabilisée une seule fois
STAMP-SES-010: Le logiciel reste connecté pendant une reprise qui dure plusieurs signaux de présence
STAMP-SES-030: "Une demande dont la première copie est perdue elle aussi est envoyée une troisième fois"
