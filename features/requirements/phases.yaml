PHASE-PRE-OPENING:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In the pre-opening, the client lets orders be entered, changed and cancelled.
  fr: En pré-ouverture, le logiciel permet la saisie, la modification et l’annulation d’ordres.
PHASE-NO-CANCEL:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In the no-cancel period, the client lets orders be entered, and keeps an order as it was when its change or cancel is refused.
  fr: En période de non-annulation, le logiciel permet la saisie d’ordres, et garde un ordre tel quel quand sa modification ou son annulation est refusée.
PHASE-OPEN:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: Once the market is open, the client lets orders be entered, changed and cancelled.
  fr: Une fois le marché ouvert, le logiciel permet la saisie, la modification et l’annulation d’ordres.
PHASE-CLOSED:
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: After the close, the client shows a new order as rejected, and keeps an order as it was when its change or cancel is refused.
  fr: Après la fermeture, le logiciel affiche un nouvel ordre comme rejeté, et garde un ordre tel quel quand sa modification ou son annulation est refusée.
PHASE-EXTENDED:
  edition: notices
  source: mx-106-14
  section: "Définitions des différentes phases"
  basis: notice
  en: In an extended session, the client lets orders be entered, changed and cancelled.
  fr: En séance prolongée, le logiciel permet la saisie, la modification et l’annulation d’ordres.
PHASE-MONEY-MARKET:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché monétaire"
  basis: notice
  en: "The client sends what each phase allows in ONX, OIS, BAX, OBW, OBX, OBY and OBZ: pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:00 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans les ONX, OIS, BAX, OBW, OBX, OBY et OBZ : pré-ouverture à 5 h 30, non-annulation à 5 h 59 min 15 s, ouverture vers 6 h et fermeture à 16 h."
PHASE-MONEY-MARKET-STRATEGIES:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché monétaire"
  basis: notice
  en: "The client sends what each phase allows in money market strategies: pre-opening at 05:30, one no-cancel period from 05:59:15, opening at about 06:01 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans les stratégies du marché monétaire : pré-ouverture à 5 h 30, une seule période de non-annulation dès 5 h 59 min 15 s, ouverture vers 6 h 01 et fermeture à 16 h."
PHASE-BONDS:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché obligataire"
  basis: notice
  en: "The client sends what each phase allows in CGZ, CGF, CGB, LGB and OGB: pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:00 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans les CGZ, CGF, CGB, LGB et OGB : pré-ouverture à 5 h 30, non-annulation à 5 h 59 min 15 s, ouverture vers 6 h et fermeture à 16 h."
PHASE-BOND-STRATEGIES:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché obligataire"
  basis: notice
  en: "The client sends what each phase allows in bond strategies: pre-opening at 05:30, no-cancel at 05:59:15, opening at about 06:01 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans les stratégies obligataires : pré-ouverture à 5 h 30, non-annulation à 5 h 59 min 15 s, ouverture vers 6 h 01 et fermeture à 16 h."
PHASE-RANDOM-OPENING:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché monétaire; Dérivés du marché obligataire"
  basis: notice
  en: Money market and bond products open at random, within 15 seconds of the stated time. The client follows the actual opening.
  fr: Les produits monétaires et obligataires ouvrent au hasard, à 15 secondes près de l’heure indiquée. Le logiciel suit l’ouverture réelle.
PHASE-EARLY-CLOSE:
  edition: notices
  source: mx-106-14
  section: "Dérivés du marché monétaire; Dérivés du marché obligataire"
  basis: notice
  en: On an early closing day, the client closes its day orders in money market and bond products at 13:30, and trades on in index futures.
  fr: Un jour de fermeture hâtive, le logiciel ferme à 13 h 30 ses ordres d’un jour dans les produits monétaires et obligataires, et continue de négocier les contrats à terme sur indices.
PHASE-INDEX-FUTURES:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: "The client sends what each phase allows in EMF, SXF, SXM, SCF, SXA, SXB, SXH and SXY: a first session (pre-opening 05:30, no-cancel 05:58, opening 06:00) and a regular one (09:15, 09:28, 09:30) that closes at 16:15."
  fr: "Le logiciel envoie ce que permet chaque phase dans les EMF, SXF, SXM, SCF, SXA, SXB, SXH et SXY : une séance initiale (pré-ouverture à 5 h 30, non-annulation à 5 h 58, ouverture à 6 h) et une séance régulière (9 h 15, 9 h 28, 9 h 30) qui ferme à 16 h 15."
PHASE-INDEX-STRATEGIES:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: "The client sends what each phase allows in index strategies: a first session (pre-opening 05:30, no-cancel 05:59, opening 06:01) and a regular one (09:15, 09:29, 09:31) that closes at 16:15."
  fr: "Le logiciel envoie ce que permet chaque phase dans les stratégies sur indices : une séance initiale (pré-ouverture à 5 h 30, non-annulation à 5 h 59, ouverture à 6 h 01) et une séance régulière (9 h 15, 9 h 29, 9 h 31) qui ferme à 16 h 15."
PHASE-BAND:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: In the first session, the client sends an index future priced within 5% of the previous settlement, and shows one beyond that as rejected. In the regular session it applies no such band.
  fr: En séance initiale, le logiciel envoie un ordre sur contrat à terme sur indices à 5 % au plus du règlement précédent, et affiche comme rejeté celui qui va au-delà. En séance régulière, il n’applique pas cette fourchette.
PHASE-INDEX-OPTIONS:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur indices"
  basis: notice
  en: "The client sends what each phase allows in SXO: pre-opening at 05:30, opening at 09:31 and close at 16:15."
  fr: "Le logiciel envoie ce que permet chaque phase dans le SXO : pré-ouverture à 5 h 30, ouverture à 9 h 31 et fermeture à 16 h 15."
PHASE-EQUITY-OPTIONS:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur actions"
  basis: notice
  en: "The client sends what each phase allows in options on stocks and funds: pre-opening at 05:30, opening by 09:35 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans les options sur actions et sur FNB : pré-ouverture à 5 h 30, ouverture au plus tard à 9 h 35 et fermeture à 16 h."
PHASE-UNDERLYING:
  edition: notices
  source: mx-106-14
  section: "Dérivés sur actions"
  basis: notice
  en: From 09:30, an option class opens with the first trade in its underlying. The client keeps its order open until then, and books the opening fill.
  fr: Dès 9 h 30, une classe d’options ouvre à la première opération sur son sous-jacent. Le logiciel garde son ordre actif jusque-là, et inscrit l’exécution d’ouverture.
PHASE-CURRENCY-OPTIONS:
  edition: notices
  source: mx-106-14
  section: "Options sur devise"
  basis: notice
  en: "The client sends what each phase allows in USX: pre-opening at 05:30, opening at 09:30 and close at 16:00."
  fr: "Le logiciel envoie ce que permet chaque phase dans l’USX : pré-ouverture à 5 h 30, ouverture à 9 h 30 et fermeture à 16 h."
PHASE-OPENING-FILLS:
  source: mxcert
  section: "The client's records"
  basis: own
  en: A fill at the opening is booked like any other, at the price reported and not at the order's limit.
  fr: Une exécution à l’ouverture est comptabilisée comme toute autre, au prix signalé et non à la limite de l’ordre.
PHASE-NOTICES:
  source: sail-1.21
  section: "Group state change (NG)"
  basis: published
  en: The exchange announces each group's phase, and the client goes by that and not by its own clock.
  fr: La bourse annonce la phase de chaque groupe, et le logiciel s’y fie plutôt qu’à sa propre horloge.
PHASE-AT-LOGON:
  source: sail-1.21
  section: "Group state change (NG)"
  basis: assumed
  assumption: sail.states_at_logon
  en: The client takes each group's phase from what it is told at logon.
  fr: Le logiciel tire la phase de chaque groupe de ce qui lui est annoncé à la connexion.
