REC-STREAM:
  source: mxcert
  section: "The client's records"
  basis: own
  en: The client reads a message however the network splits, joins or delays it.
  fr: Le logiciel lit un message quelle que soit la façon dont le réseau le scinde, le regroupe ou le retarde.
REC-LOSS:
  source: mxcert
  section: "The client's records"
  basis: own
  en: The client recovers every report that it missed.
  fr: Le logiciel récupère chaque rapport qu’il a manqué.
REC-ONCE:
  source: mxcert
  section: "The client's records"
  basis: own
  en: A fill that is delivered again is booked once.
  fr: Une exécution transmise de nouveau est comptabilisée une seule fois.
REC-NO-VANISHING:
  source: mxcert
  section: "Commands"
  basis: own
  en: An order that could not be sent goes out once after the next logon, or is shown as refused.
  fr: Un ordre qui n’a pu être envoyé part une seule fois après l’ouverture suivante, ou est affiché comme refusé.
REC-ANY-POINT:
  source: mxcert
  section: "The client's records"
  basis: own
  en: Whichever message a failure strikes, even in a recovery, the client comes back with right records and trades on.
  fr: Quel que soit le message touché par un incident, même pendant une reprise, le logiciel revient avec des dossiers exacts et continue de négocier.
REC-IN-FLIGHT:
  source: mxcert
  section: "Requests in flight"
  basis: own
  en: A request that is early, queued, offline, lost or technically refused is declined, or arrives once as instructed, or is seen to be given up. The order can still be changed and cancelled.
  fr: Une demande anticipée, en file, hors ligne, perdue ou rejetée pour une raison technique est refusée, ou arrive une seule fois selon l’instruction, ou est visiblement abandonnée. L’ordre peut encore être modifié et annulé.
REC-TEXT:
  source: fix-42
  section: "Data types"
  basis: published
  en: Accented text in a report does not stop the client from acting on it.
  fr: Un texte accentué dans un rapport n’empêche pas le logiciel de le traiter.
