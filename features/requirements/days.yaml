DAY-NEXT:
  source: mxcert
  section: "The next trading day"
  basis: own
  en: On the next trading day the client logs on and trades again, and nothing that ended with the last day holds it back.
  fr: Le jour de bourse suivant, le logiciel rouvre sa session et négocie de nouveau, sans être gêné par ce qui a pris fin la veille.
DAY-GOOD-TILL:
  source: mxcert
  section: "The next trading day"
  basis: own
  en: A good-till order stays in the client's records from day to day, and can be filled, changed and cancelled until it expires.
  fr: Un ordre à durée prolongée reste dans les dossiers du logiciel d’un jour à l’autre, et peut être exécuté, modifié et annulé jusqu’à son expiration.
DAY-NUMBERS:
  source: mxcert
  section: "The next trading day"
  basis: own
  en: A client that has been given the new date takes no report for a repeat because one of yesterday's had the same number.
  fr: Un logiciel qui a reçu la nouvelle date ne prend aucun rapport pour une répétition du seul fait qu’un rapport de la veille portait le même numéro.
