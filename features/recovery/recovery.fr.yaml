REC-001: Une exécution reçue octet par octet est comptabilisée
REC-002: De nombreuses exécutions reçues ensemble sont toutes comptabilisées
REC-003: Un ordre dont la réponse tarde n’est pas envoyé deux fois
REC-004: Une exécution perdue est récupérée
REC-005: Une exécution envoyée deux fois est comptabilisée une fois
REC-006: Les exécutions survenues pendant une panne sont comptabilisées ensuite
REC-007: Une coupure en pleine négociation ne fait rien perdre
REC-008: Un ordre donné pendant une panne ne disparaît pas
REC-009: Une exécution répétée après un redémarrage est comptabilisée une fois
REC-010: Une exécution qui était en route lors de la coupure est récupérée
