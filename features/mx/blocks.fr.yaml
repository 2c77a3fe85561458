MX-BL-001: Un bloc de <quantity> <instrument> est déclaré sur le formulaire
MX-BL-002: <quantity> <instrument> ne suffisent pas pour un bloc
MX-BL-003: <instrument> ne se négocie pas en bloc, quelle que soit la taille
MX-BL-004: Sur deux produits, le seuil le moins élevé s’applique aux deux pattes
MX-BL-005: Sur deux produits, une patte sous le seuil le moins élevé interdit le bloc
MX-BL-006: Sur deux échéances, chaque patte atteint le seuil et a sa ligne sur le formulaire
MX-BL-007: Sur deux échéances, une seule patte insuffisante interdit le bloc
MX-BL-008: Des ordres séparés ne se cumulent pas en un bloc
MX-BL-009: Un bloc conclu à <agreed> l’est pendant les heures de négociation, même déclaré à <now>
MX-BL-010: Un bloc conclu à <agreed> l’est hors des heures de négociation, même déclaré à <now>
MX-BL-011: Un bloc ne se conclut pas un samedi
MX-BL-012: Les 15 minutes courent dès la conclusion; un bloc de cet âge est donc déclaré aussitôt
MX-BL-013: Un bloc de plus de 15 minutes n’est pas présenté comme récent
MX-BL-014: Un bloc hors du marché n’exécute aucun ordre et ne déclenche aucun ordre stop
MX-BL-015: Un bloc que l’officiel refuse n’est pas affiché comme validé
MX-BL-016: Un bloc exige le consentement du client à la prénégociation
MX-BL-020: Sur deux prix de levée d’une même échéance, une seule patte insuffisante interdit le bloc
MX-BL-030: Un bloc ne se conclut pas un dimanche
MX-BL-031: Un jour de fermeture hâtive, un bloc de <case> peut se conclure jusqu’à 13 h 30, et pas plus tard
