FIX-RES-001: "Le logiciel renvoie ce qui est demandé, sans plus : <span_fr>"
FIX-RES-002: Un message renvoyé deux fois garde l’heure de son premier envoi
FIX-RES-003: Une reprise couvrant deux connexions ne répète aucun message de session
FIX-RES-004: Le logiciel satisfait une demande de reprise après un redémarrage
FIX-RES-005: Rien de ce qui précède une réinitialisation n’est renvoyé
FIX-RES-006: "Les signaux de présence perdus sont compensés : <how_fr>"
FIX-RES-007: Un signal de présence suffit à révéler un saut de séquence
FIX-RES-008: "Une reprise interrompue par une coupure est relancée : <cut_fr>"
FIX-RES-009: Un deuxième saut de séquence est comblé comme le premier
FIX-RES-010: Deux sauts de séquence séparés par un rapport sont tous deux comblés
FIX-RES-011: "Un rapport qui devance une exécution perdue l’attend : <report_fr>"
FIX-RES-012: Une exécution qui devance un accusé de réception perdu l’attend
