LATE-001: "La réponse à chaque type de demande n’arrive qu’à la reprise : <answer_fr> (<mishap_fr>)"
LATE-002: "De deux modifications en attente de réponse, une est refusée : <which_fr>"
LATE-003: "Ce que la bourse fait d’office n’arrive qu’à la reprise : <what_fr>"
