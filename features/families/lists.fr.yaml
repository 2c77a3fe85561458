LIST-001: "Chaque côté d’une cotation multiple est envoyé : <sides> sur des contrats à terme"
LIST-002: "Chaque côté d’une longue cotation multiple est envoyé : <sides> sur des options"
LIST-003: "Plusieurs côtés d’une même cotation multiple sont refusés : <which_fr>"
LIST-004: "Des côtés d’une cotation multiple qui tient en deux messages sont refusés : <places_fr>"
LIST-005: "Une annulation de cotes exclut de nombreux instruments : <excluded>"
LIST-006: Dix groupes sont cotés, chacun sous son propre identifiant de cotation
LIST-106: Dix des groupes actuels sont cotés, chacun sous son propre identifiant de cotation
LIST-007: Vingt et une stratégies sont créées, et chacune se négocie sous son propre code
LIST-008: Le dossier d’un ordre énumère chacune de ses nombreuses exécutions
