PHASE-PRE-OPENING:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In the pre-opening, orders can be entered, changed and cancelled.
  fr: En pré-ouverture, les ordres peuvent être saisis, modifiés et annulés.
PHASE-NO-CANCEL:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In the no-cancel period, orders can be entered, but neither changed nor cancelled.
  fr: En période de non-annulation, les ordres peuvent être saisis, mais ni modifiés ni annulés.
PHASE-OPEN:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: Once the market is open, orders can be entered, changed and cancelled.
  fr: Une fois le marché ouvert, les ordres peuvent être saisis, modifiés et annulés.
PHASE-CLOSED:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: After the close, no order can be entered, changed or cancelled.
  fr: Après la fermeture, aucun ordre ne peut être saisi, modifié ni annulé.
PHASE-EXTENDED:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In an extended session, orders can be entered, changed and cancelled.
  fr: En séance prolongée, les ordres peuvent être saisis, modifiés et annulés.
PHASE-MONEY-MARKET:
  source: mx-106-14
  section: "Dérivés du marché monétaire"
  basis: notice
  en: ONX, OIS, BAX, OBW, OBX, OBY and OBZ have pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:00 and close at 16:00.
  fr: ONX, OIS, BAX, OBW, OBX, OBY et OBZ ont leur pré-ouverture à 5 h 30, la non-annulation à 5 h 59 min 15 s, l’ouverture vers 6 h et la fermeture à 16 h.
PHASE-MONEY-MARKET-STRATEGIES:
  source: mx-106-14
  section: "Dérivés du marché monétaire"
  basis: notice
  en: All money market strategies have pre-opening at 05:30, one no-cancel period from 05:59:15, opening at about 06:01 and close at 16:00.
  fr: Toutes les stratégies du marché monétaire ont leur pré-ouverture à 5 h 30, une seule non-annulation dès 5 h 59 min 15 s, l’ouverture vers 6 h 01 et la fermeture à 16 h.
PHASE-BONDS:
  source: mx-106-14
  section: "Dérivés du marché obligataire"
  basis: notice
  en: CGZ, CGF, CGB, LGB and OGB have pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:00 and close at 16:00.
  fr: CGZ, CGF, CGB, LGB et OGB ont leur pré-ouverture à 5 h 30, la non-annulation à 5 h 59 min 15 s, l’ouverture vers 6 h et la fermeture à 16 h.
PHASE-BOND-STRATEGIES:
  source: mx-106-14
  section: "Dérivés du marché obligataire"
  basis: notice
  en: Bond strategies have pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:01 and close at 16:00.
  fr: Les stratégies obligataires ont leur pré-ouverture à 5 h 30, la non-annulation à 5 h 59 min 15 s, l’ouverture vers 6 h 01 et la fermeture à 16 h.
PHASE-RANDOM-OPENING:
  source: mx-106-14
  section: "Dérivés du marché monétaire; Dérivés du marché obligataire"
  basis: notice
  en: Money market and bond products open at a random moment within 15 seconds of the stated time.
  fr: Les produits des marchés monétaire et obligataire ouvrent à un moment aléatoire, à 15 secondes au plus de l’heure indiquée.
PHASE-EARLY-CLOSE:
  source: mx-106-14
  section: "Dérivés du marché monétaire; Dérivés du marché obligataire"
  basis: notice
  en: On an early closing day, money market and bond products close at 13:30.
  fr: Les jours de fermeture hâtive, les produits des marchés monétaire et obligataire ferment à 13 h 30.
PHASE-INDEX-FUTURES:
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: Index futures have a first session (pre-opening 05:30, no-cancel 05:58, opening 06:00) and a regular one (09:15, 09:28, 09:30) that closes at 16:15.
  fr: Les contrats à terme sur indices ont une séance initiale (pré-ouverture 5 h 30, non-annulation 5 h 58, ouverture 6 h) et une séance régulière (9 h 15, 9 h 28, 9 h 30) qui ferme à 16 h 15.
PHASE-INDEX-STRATEGIES:
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: Index strategies have a first session (pre-opening 05:30, no-cancel 05:59, opening 06:01) and a regular one (09:15, 09:29, 09:31) that closes at 16:15.
  fr: Les stratégies sur indices ont une séance initiale (pré-ouverture 5 h 30, non-annulation 5 h 59, ouverture 6 h 01) et une séance régulière (9 h 15, 9 h 29, 9 h 31) qui ferme à 16 h 15.
PHASE-BAND:
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: Index futures trade within 5% of the previous settlement, in the first session only.
  fr: Les contrats à terme sur indices se négocient à 5 % au plus du règlement précédent, pendant la séance initiale seulement.
PHASE-INDEX-OPTIONS:
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: SXO has pre-opening at 05:30, opening at 09:31 and close at 16:15.
  fr: SXO a sa pré-ouverture à 5 h 30, son ouverture à 9 h 31 et sa fermeture à 16 h 15.
PHASE-EQUITY-OPTIONS:
  source: mx-106-14
  section: "Dérivés sur actions"
  basis: notice
  en: Options on stocks and funds have pre-opening at 05:30, open by 09:35 and close at 16:00.
  fr: Les options sur actions et sur FNB ont leur pré-ouverture à 5 h 30, ouvrent au plus tard à 9 h 35 et ferment à 16 h.
PHASE-UNDERLYING:
  source: mx-106-14
  section: "Dérivés sur actions"
  basis: notice
  en: From 09:30, each option class opens with the first trade in its underlying.
  fr: Dès 9 h 30, chaque classe d’options ouvre à la première opération sur son sous-jacent.
PHASE-CURRENCY-OPTIONS:
  source: mx-106-14
  section: "Options sur devise"
  basis: notice
  en: USX has pre-opening at 05:30, opening at 09:30 and close at 16:00.
  fr: USX a sa pré-ouverture à 5 h 30, son ouverture à 9 h 30 et sa fermeture à 16 h.
PHASE-OPENING-FILLS:
  source: mxcert
  section: "The client's records"
  basis: published
  en: A fill at the opening is booked like any other, at the price reported and not at the order's limit.
  fr: Une exécution à l’ouverture est comptabilisée comme toute autre, au prix signalé et non à la limite de l’ordre.
PHASE-NOTICES:
  source: sail-1.21
  section: "Group state change (NG)"
  basis: published
  en: The exchange announces each group's phase, and the client goes by that and not by its own clock.
  fr: La bourse annonce la phase de chaque groupe, et le client s’y fie plutôt qu’à sa propre horloge.
PHASE-AT-LOGON:
  source: sail-1.21
  section: "Group state change (NG)"
  basis: assumed
  assumption: sail.states_at_logon
  en: The client takes each group's phase from what it is told at logon.
  fr: Le client tire la phase de chaque groupe de ce qui lui est annoncé à la connexion.
