MX-ORD-001: Un ordre à cours limité est saisi selon l’instruction
MX-ORD-001.future: Un ordre à cours limité sur un contrat à terme est saisi selon l’instruction
MX-ORD-001.firm: Un ordre à cours limité pour le compte de la firme est saisi selon l’instruction
MX-ORD-001.option: Un ordre à cours limité sur une option est saisi selon l’instruction
MX-ORD-002: Un ordre est exécuté en parts égales
MX-ORD-003: Les exécutions sont comptabilisées aux prix négociés, et non à la limite
MX-ORD-004: De deux ordres semblables, l’exécution va à celui qui a été négocié
MX-ORD-005: Les deux côtés d’une même opération sont comptabilisés
MX-ORD-006: Un ordre au mieux ne prend que le meilleur prix, et le solde y reste
MX-ORD-007: Un ordre à quantité cachée se négocie tranche par tranche
MX-ORD-008: Une quantité minimale est atteinte, ou l’ordre est éliminé
MX-ORD-009: Un ordre « exécuter et annuler » négocie ce qu’il peut, sans plus
MX-ORD-010: La fermeture met fin aux ordres d’un jour et laisse les ordres à durée prolongée
MX-ORD-011: Un ordre est modifié deux fois, puis annulé
MX-ORD-012: Modifier un ordre partiellement exécuté en conserve les exécutions
MX-ORD-013: Annuler un ordre partiellement exécuté en conserve les exécutions
MX-ORD-014: Un ordre que la bourse refuse est affiché comme rejeté
MX-ORD-015: Un ordre invalide est refusé, et non modifié en silence
MX-ORD-015.tick: Un ordre dont le prix tombe entre deux échelons est refusé, et non modifié en silence
MX-ORD-015.quantity: Un ordre dont la quantité est trop grande est refusé, et non modifié en silence
MX-ORD-015.date: Un ordre dont la date d’expiration est passée est refusé, et non modifié en silence
MX-ORD-015.market: Un ordre au mieux sans contrepartie est refusé, et non modifié en silence
MX-ORD-016: Une modification refusée laisse l’ordre tel quel
MX-ORD-017: Une annulation refusée laisse actif un ordre actif
MX-ORD-018: Une annulation tardive ne ranime pas l’ordre
MX-ORD-019: Une exécution qui croise une annulation demeure
MX-ORD-020: Une exécution partielle qui croise une annulation est comptabilisée
MX-ORD-021: Une opération annulée sort de la position
MX-ORD-022: Une exécution de 10 corrigée à 7 compte pour 7
MX-ORD-023: Une opération corrigée peut encore être annulée
MX-ORD-024: Les prix conservent toutes leurs décimales
MX-ORD-025: Un écart est saisi et exécuté à <price>
MX-ORD-026: Une option de vente, une option d’achat et un autre prix de levée sont chacun désignés et comptabilisés comme tels
MX-ORD-027.date: Un changement de prix conserve la date d’expiration
MX-ORD-027.cancel: Un changement de prix conserve la validité jusqu’à révocation
MX-ORD-027.account: Un changement de prix conserve le compte
MX-ORD-027.trigger: Un changement de prix conserve le déclencheur d’un ordre stop de vente
