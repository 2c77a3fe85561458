MX-GZ-001: Tout est annulé pour la firme entière
MX-GZ-002.own: Les ordres du négociateur qui utilise le logiciel sont annulés
MX-GZ-002.other: Les ordres d’un autre négociateur de la firme sont annulés
MX-GZ-003: Un groupe d’instruments est annulé
MX-GZ-004: Un instrument est annulé, et il est désigné avec son groupe
MX-GZ-005.quotes: Seules les cotes sont annulées
MX-GZ-005.orders: Seuls les ordres sont annulés
MX-GZ-005.stop: Seuls les ordres stop sont annulés
MX-GZ-005.market: Seuls les ordres au mieux sont annulés
MX-GZ-006.firm-pro: Les ordres des comptes firme et pro sont annulés
MX-GZ-006.client-firm: Les ordres des comptes client et firme sont annulés
MX-GZ-007: Une liste de types de comptes trop longue pour une demande n’est jamais tronquée
MX-GZ-008: Tous les filtres servent à la fois
MX-GZ-009.group: Une annulation globale dans un groupe inexistant est affichée comme rejetée
MX-GZ-009.firm: Une annulation globale visant un autre participant est affichée comme rejetée
MX-GZ-010: Chacun des douze types de comptes peut être annulé seul
MX-GZ-011: Un ordre reste actif jusqu’à l’avis de la bourse, et peut être exécuté d’ici là
MX-GZ-012: Une annulation globale refusée laisse les ordres actifs
MX-GZ-013: Chaque ordre est fermé, garde ses exécutions et n’est pas saisi de nouveau
MX-GZ-014: Un ordre que les filtres écartent reste ouvert
MX-GZ-015: Pendant l’attente de l’annulation, un ordre est exécuté en partie et un autre en entier
MX-GZ-016: Une annulation globale survenue pendant une panne est apprise à la reconnexion
MX-GZ-017: Une annulation globale qui devance une modification n’est pas prise pour sa confirmation
MX-GZ-018: Le superviseur est distingué du coupe-circuit, bien que SAIL et FIX emploient la même lettre pour les deux
MX-GZ-019: Une annulation globale arrive comme une simple annulation que le logiciel n’a pas demandée
MX-GZ-020: Les cotes d’un instrument sont annulées, et les ordres restent
MX-GZ-021: Une cote peut être exécutée pendant l’attente de son annulation
MX-GZ-022: Les cotes d’un instrument exclu survivent à une annulation globale de toute la firme
MX-GZ-030: Huit types de comptes, soit le maximum d’une demande, sont tous envoyés
MX-GZ-031: Les cotes de chacun de plusieurs instruments exclus survivent à une annulation globale
MX-GZ-040: "Une annulation globale qui exige deux demandes porte tous ses filtres dans chacune"
