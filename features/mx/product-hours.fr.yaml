MX-PH-030: "Chaque produit monétaire suit les heures du marché monétaire : <case>"
MX-PH-031: "Les stratégies de chaque produit monétaire ouvrent vers 6 h 01 : <case>"
MX-PH-032: "Chaque produit obligataire suit les heures du marché obligataire : <case>"
MX-PH-033: "Les stratégies de chaque produit obligataire ouvrent vers 6 h 01 : <case>"
MX-PH-034: "Chaque contrat à terme sur indices a deux séances : <case>"
MX-PH-035: "Les stratégies de chaque contrat sur indices ouvrent une minute après leurs volets : <case>"
MX-PH-036: "Chaque contrat à terme sur indices n’a la fourchette de 5 % qu’en séance initiale : <case>"
MX-PH-037: Le logiciel affiche chaque produit dans sa propre phase au fil de la journée
