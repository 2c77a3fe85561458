AGAIN-001: "Le logiciel s’absente trois fois : <how_fr>"
AGAIN-002: "Des ordres While Connected sont retirés trois fois : <how_fr>"
AGAIN-003: Deux groupes sont arrêtés et rouverts tour à tour, et l’un d’eux deux fois
AGAIN-004: Le logiciel affiche un deuxième arrêt, puis une deuxième réouverture
AGAIN-005: Deux instruments sont interdits tour à tour, puis le premier de nouveau
AGAIN-006: "Une annulation globale ne garde aucun filtre de la précédente : <filter_fr>"
AGAIN-007: "Chaque annulation globale a sa propre réponse : avec <absence_fr>"
AGAIN-008: "Une deuxième annulation globale vise de nouveaux ordres, et s’achève en l’absence du logiciel : <absence_fr>"
AGAIN-009: "Les mêmes cotes sont envoyées de nouveau, puis retirées de nouveau : après <way_fr>"
AGAIN-010: Une cote est renouvelée après chaque exécution, et après un refus
AGAIN-011: Une deuxième cotation multiple part avant la réponse à la première
AGAIN-012: Les cotes qui remplacent celles d’une annulation globale ne sont pas en attente d’annulation
AGAIN-013: "Les opérations d’une cote sont annulées et corrigées : avec <absence_fr>"
AGAIN-014: "Trois stratégies se négocient, dont deux ont un volet en commun, et leurs opérations sont annulées ou corrigées : avec <absence_fr>"
AGAIN-015: "Une stratégie ne garde aucun volet de la précédente : avec <absence_fr>"
AGAIN-016: "Une deuxième application a son propre délai : <delays_fr>"
AGAIN-017: "Chaque application est jugée pour elle-même, et son opération peut être annulée ou corrigée : avec <absence_fr>"
AGAIN-018: Une garantie vaut pour une seule application, et chaque application suivante a sa propre demande de cotation
AGAIN-019: Chaque opération en bloc a son propre seuil, son propre formulaire et sa propre réponse
AGAIN-020: "Chaque exportation contient tous les dossiers dans leur état actuel : avec <absence_fr>"
AGAIN-021: Un ordre ordinaire placé entre deux applications n’en porte pas la mention
