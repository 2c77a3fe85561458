MX-PH-001: Une journée sur le marché monétaire, sur <instrument>
MX-PH-002: Les stratégies du marché monétaire ont une seule période de non-annulation, sur <instrument>
MX-PH-003: Une journée sur le marché obligataire
MX-PH-004: Une journée dans les stratégies obligataires
MX-PH-005: Les contrats à terme sur indices ont deux séances
MX-PH-006: Les stratégies sur indices ouvrent une minute après leurs volets
MX-PH-007: Les options sur indice n’ont pas de période de non-annulation
MX-PH-008: Les options sur actions et sur FNB ouvrent à 9 h 35 si leur sous-jacent ne s’est pas négocié, sur <instrument>
MX-PH-009: Une journée dans les options sur devise
MX-PH-010: Un ordre qui n’a pu être ni annulé ni modifié reste actif, et il est exécuté à l’ouverture
MX-PH-011: Les ordres qui se croisent avant l’ouverture sont tous exécutés au seul cours d’ouverture
MX-PH-012: Le logiciel peut agir dès l’instant d’une ouverture aléatoire
MX-PH-013: Une classe d’options ouvre à la première opération sur son sous-jacent dès 9 h 30
MX-PH-014: En séance initiale, les contrats à terme sur indices restent à 5 % du règlement précédent de 830,00
MX-PH-015: La séance régulière n’a pas cette fourchette
MX-PH-016: Après la fermeture, un ordre valable jusqu’à révocation ne peut être ni modifié ni annulé
MX-PH-017: Un jour de fermeture hâtive, <instrument> ferme à 13 h 30 et les contrats sur indices continuent
MX-PH-018: Une séance prolongée permet la saisie, la modification et l’annulation
MX-PH-019: Le logiciel peut agir sur un marché qui ouvre avant l’heure
MX-PH-020: Un arrêt laisse les ordres actifs et les autres groupes en négociation, jusqu’à la réouverture
MX-PH-021: Le logiciel affiche chaque groupe dans sa propre phase au fil de la journée
MX-PH-022: Le logiciel affiche une ouverture aléatoire quand elle survient, et non à 6 h
MX-PH-023: Le logiciel apprend à la connexion que le marché a ouvert en son absence
