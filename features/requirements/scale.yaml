SCALE-ORDERS:
  source: mxcert
  section: "Long sessions"
  basis: own
  en: However many orders a session holds, each has an id of its own, and can still be filled, changed and cancelled.
  fr: Quel que soit le nombre d’ordres d’une session, chacun a son propre identifiant et peut toujours être exécuté, modifié et annulé.
SCALE-REPORTS:
  source: mxcert
  section: "Long sessions"
  basis: own
  en: Every trade is booked once, however many there are and however long ago a repeated or busted one was made.
  fr: Chaque opération est inscrite une seule fois, quel qu’en soit le nombre, et si ancienne que soit celle qui est répétée ou annulée.
SCALE-NUMBERS:
  source: mxcert
  section: "Long sessions"
  basis: own
  en: The client reads and writes message numbers of any size that their field holds.
  fr: Le logiciel lit et écrit des numéros de message de toute taille que leur champ admet.
