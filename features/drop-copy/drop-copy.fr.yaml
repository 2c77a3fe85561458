DC-001: Le logiciel s’abonne à tout ce qui peut changer un ordre ou une position
DC-002: Les ordres de chaque négociateur, type de compte et durée sont affichés
DC-003: Une modification change l’ordre sans en ajouter un autre
DC-004: La modification d’un ordre partiellement exécuté conserve ses exécutions
DC-005: Un ordre est suivi sous un nouvel identifiant
DC-006: Une annulation ferme l’ordre et conserve ses exécutions
DC-007: Les ordres que la bourse retire sont fermés, chacun avec son motif
DC-008: Un ordre peut encore être exécuté pendant que l’annulation d’un superviseur est en attente
DC-009: Les exécutions font évoluer l’ordre et la position
DC-010: Une opération entre deux négociateurs de la firme est inscrite des deux côtés
DC-011: Un écart à prix négatif fait évoluer les positions de ses volets
DC-012: Une opération annulée sort de la position, et une opération corrigée compte une fois
DC-013: Un écart annulé emporte ses volets
DC-014: L’exécution d’une cote est inscrite, bien qu’aucun ordre ne l’ait précédée
DC-015: Ce qui a été perdu avec la ligne, ou s’est produit pendant la panne, compte une fois
DC-016: Après un redémarrage, chaque exécution de la journée compte une fois
DC-017: Une copie perdue est remarquée et récupérée
DC-018: Une copie qui arrive octet par octet est inscrite
DC-019: Une rafale de 10 000 messages, avec une reconnexion au milieu
DC-020: Un logiciel qui lit les deux canaux compte chaque exécution une fois
DC-021: La confirmation d’une cotation multiple ne gêne pas, et l’exécution de la cote est inscrite
DC-022: L’annulation de ses cotes par un mainteneur de marché laisse ses ordres et les cotes exclues
DC-023: Une annulation globale des cotes laisse les ordres
DC-030: Chaque message sur les ordres et les opérations est traité ici aussi
DC-KEYS-001: Des opérations sur des instruments différents partagent un numéro, et une annulation ne retire que la sienne
