VAL-FIELD-001: "Un compte n’est jamais altéré : identifiant <what_fr>"
VAL-FIELD-002: "Une clé d’autonégociation n’est jamais altérée : identifiant <what_fr>"
VAL-FIELD-003: "Chaque type de compte est transmis comme tel : <what_fr>"
VAL-FIELD-004: "Une date d’expiration n’est jamais altérée : <what_fr>"
