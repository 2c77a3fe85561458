VAL-NAME-001: "Chaque instrument est désigné et inscrit comme tel : <what_fr>"
VAL-NAME-002: "Chaque volet d’une stratégie est inscrit comme tel : <what_fr>"
VAL-NAME-003: "Chaque titre du fil est tenu à part : <what_fr>"
