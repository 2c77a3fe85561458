SAIL-SES-001: Le logiciel se connecte avec la version qui active les outils de risque
SAIL-SES-002: Le logiciel demande tous les messages qui peuvent changer un ordre ou une position
SAIL-SES-003: Le logiciel ferme sa session dans les règles, et ses ordres d’un jour restent
SAIL-SES-004: La bourse met fin à la session
SAIL-SES-005: Les demandes sont numérotées à partir de 1, sans compter les signaux de présence
SAIL-SES-006: La numérotation se poursuit après une reconnexion
SAIL-SES-007: Après un numéro hors séquence, aucun ordre ne disparaît ni n’est doublé
SAIL-SES-008: Un ordre que la bourse n’a pas pu lire ne reste pas en attente
SAIL-SES-009: Les exécutions perdues avec la ligne sont retransmises, et celle déjà vue n’est pas inscrite de nouveau
SAIL-SES-010: Une confirmation perdue avec la ligne n’entraîne pas un second ordre
SAIL-SES-011: Après un redémarrage, chaque exécution d’avant ou de pendant est inscrite une fois
SAIL-SES-012: Le passage du compteur de pertes de 99 à 00 n’est pas une perte
SAIL-SES-013: Un saut du compteur de pertes entraîne une reconnexion
SAIL-SES-014: Une perte au moment où le compteur repasse à 00 est remarquée
SAIL-SES-015: Sur une nouvelle connexion, le compteur de pertes peut partir de n’importe quelle valeur
SAIL-SES-016: Un logiciel inactif répond aux signaux de présence
SAIL-SES-017: Le logiciel n’abandonne pas pendant une longue reprise
SAIL-SES-018: Une connexion refusée n’est pas retentée en boucle
SAIL-SES-019: Un mainteneur de marché active puis désactive son instruction de déconnexion
