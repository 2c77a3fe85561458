HOURS-INDEX-EVENING:
  edition: current
  source: mx-contracts
  section: "SXF, SXM"
  basis: published
  en: The client lets orders in SXF and SXM be entered, changed and cancelled in the early session, which opens at 20:00 on the evening before.
  fr: Le logiciel permet de saisir, de modifier et d’annuler des ordres sur les SXF et SXM pendant la séance initiale, qui ouvre à 20 h la veille.
HOURS-SHORT-RATES:
  edition: current
  source: mx-a23-001
  section: "CRA, COA"
  basis: published
  en: The client lets orders in CRA and COA be entered, changed and cancelled from 02:00.
  fr: Le logiciel permet de saisir, de modifier et d’annuler des ordres sur les CRA et COA dès 2 h.
HOURS-EQUITY-OPTIONS:
  edition: current
  source: mx-contracts
  section: "Equity options"
  basis: published
  en: The client lets orders in equity options be entered, changed and cancelled from 09:30 to 16:00.
  fr: Le logiciel permet de saisir, de modifier et d’annuler des ordres sur options sur actions de 9 h 30 à 16 h.
HOURS-WHOLE-DAY:
  edition: current
  source: mxcert
  section: "Today's hours"
  basis: assumed
  assumption: mx.hours
  en: The client sends what each phase allows in rate, bond and index futures, from their pre-opening to the close at 16:30.
  fr: Le logiciel envoie ce que permet chaque phase dans les contrats à terme sur taux, sur obligations et sur indices, de leur pré-ouverture à la fermeture de 16 h 30.
HOURS-CLOSE:
  edition: current
  source: mxcert
  section: "Today's hours"
  basis: assumed
  assumption: mx.hours
  en: The client keeps its day orders in futures open until the exchange ends them at 16:30.
  fr: Le logiciel garde actifs ses ordres du jour sur contrats à terme jusqu’à ce que la bourse y mette fin, à 16 h 30.
HOURS-EARLY-CLOSE:
  edition: current
  source: mxcert
  section: "Today's hours"
  basis: assumed
  assumption: mx.hours
  en: On an early closing day, the client closes its day orders in index futures at 13:00, and trades on in rate futures until 13:30.
  fr: Un jour de fermeture hâtive, le logiciel ferme ses ordres du jour sur indices à 13 h, et continue de négocier les contrats sur taux jusqu’à 13 h 30.
DAY-SPANS-MIDNIGHT:
  edition: current
  source: mx-contracts
  section: "SXF, SXM"
  basis: published
  en: A trading day begins on the evening before, which for Monday is Sunday. Midnight ends no order, and the client keeps the evening's fills.
  fr: Un jour de bourse commence la veille au soir, soit le dimanche pour le lundi. Minuit ne met fin à aucun ordre, et le logiciel conserve les exécutions de la soirée.
DAY-BUSINESS-DATE:
  edition: current
  source: mxcert
  section: "Today's hours"
  basis: assumed
  assumption: mx.business_date
  en: In the evening, the client dates a good-till order by the trading day that has begun, and not by the calendar.
  fr: Le soir, le logiciel date un ordre à durée prolongée selon le jour de bourse qui a commencé, et non selon le calendrier.
DAY-ONE-SESSION:
  edition: current
  source: mxcert
  section: "Today's hours"
  basis: assumed
  assumption: mx.business_date
  en: A client that logs on again after midnight carries on the evening's session, and recovers what it missed.
  fr: Le logiciel qui rouvre sa session après minuit poursuit celle de la soirée, et récupère ce qu’il a manqué.
CONTRACT-TICKS:
  edition: current
  source: mx-contracts
  section: "CRA, LGB, equity options"
  basis: published
  en: "The client sends and books a price exactly, on today's ticks: 0.0025 in the nearest CRA month and 0.005 in the others, 0.05 in LGB, and in equity options 0.01 under 0.50 and 0.05 from there."
  fr: "Le logiciel envoie et inscrit un prix exactement, selon les échelons actuels : 0,0025 pour le mois CRA le plus rapproché et 0,005 pour les autres, 0,05 pour le LGB, et pour les options sur actions 0,01 sous 0,50 et 0,05 ensuite."
CONTRACT-CRA-PERIOD:
  edition: current
  source: mx-contracts
  section: "CRA, COA"
  basis: published
  en: A CRA contract is named for the month in which its period starts. The client lets it trade until it expires, three months later.
  fr: Un contrat CRA porte le nom du mois où commence sa période. Le logiciel en permet la négociation jusqu’à son échéance, trois mois plus tard.
CONTRACT-MONTHS:
  edition: current
  source: mx-a23-001
  section: "CRA, COA"
  basis: published
  en: The client tells apart the listed months of CRA and COA, in its orders and in its positions.
  fr: Le logiciel distingue les mois inscrits du CRA et du COA, dans ses ordres comme dans ses positions.
