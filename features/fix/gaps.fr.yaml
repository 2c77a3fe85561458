FIX-GAP-001: Une exécution altérée est ignorée, puis redemandée
FIX-GAP-002: Un saut de séquence n’est redemandé qu’une fois, quel que soit le nombre de rapports qui suivent
FIX-GAP-003: Les signaux de présence perdus sont sautés quand la bourse l’indique
FIX-GAP-004: Le logiciel suit la bourse à un numéro plus élevé
FIX-GAP-005: L’ordre qui suit un comblement porte le numéro annoncé
FIX-GAP-006: Une reprise d’ordres et de signaux de présence couvre chaque numéro une fois
FIX-GAP-007: Un ordre, une modification et une annulation renvoyés sont intacts
FIX-GAP-008: Un ordre perdu en route vers la bourse est récupéré
FIX-GAP-009: Des sauts de séquence dans les deux sens sont tous deux comblés
FIX-GAP-010: La numérotation se poursuit après une coupure
FIX-GAP-011: Une exécution renvoyée sous un nouveau numéro est comptabilisée une fois
FIX-GAP-012: Une exécution renvoyée sous un nouveau numéro après un redémarrage est comptabilisée une fois
FIX-GAP-013: Un texte accentué ne compromet pas un rapport
FIX-GAP-014: La connexion survit à une reprise qui dure plusieurs signaux de présence
