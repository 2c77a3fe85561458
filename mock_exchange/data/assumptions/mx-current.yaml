mx.hours:
  edition: current
  en: MX's day has its pre-opening at 19:30 on the evening before, and futures close at 16:30. Bond futures trade for the whole of it, and strategies with their legs. Each no-cancel period is as long as in circular 106-14, and no opening is random. On an early closing day, rate and bond products close at 13:30, and index and equity products at 13:00.
  fr: La journée de MX a sa pré-ouverture à 19 h 30 la veille, et les contrats à terme ferment à 16 h 30. Les contrats sur obligations se négocient toute cette journée, et les stratégies avec leurs volets. Chaque période de non-annulation dure autant que dans la circulaire 106-14, et aucune ouverture n’est aléatoire. Un jour de fermeture hâtive, les produits sur taux et sur obligations ferment à 13 h 30, et ceux sur indices et sur actions à 13 h.
  origin: Press reports of 2021, and a copy of the SXF specification of 2022. Today's full table of hours was not found.
  set_in: mock_exchange/data/mx.yaml
mx.business_date:
  edition: current
  en: From 19:30, a good-till date is compared with the trading day that has begun. Sessions and their numbering carry on through midnight.
  fr: Dès 19 h 30, une date de validité est comparée au jour de bourse qui a commencé. Les sessions et leur numérotation se poursuivent après minuit.
  origin: MX's notice of its 2022 upgrade says only that trade messages carry a business date.
  set_in: mock_exchange/data/mx.yaml
mx.holidays:
  edition: current
  en: The markets are closed on Canada's federal holidays other than Easter Monday, and on Family Day and the August civic holiday. A trade date that falls on one moves to the next trading day.
  fr: Les marchés sont fermés les jours fériés fédéraux, sauf le lundi de Pâques, ainsi que le jour de la Famille et le congé civique d’août. Une date d’opération qui tombe un tel jour passe au jour de bourse suivant.
  origin: Recalled, unverified. On 30 September and 11 November, only rate and bond products are recalled to close.
mx.contract_months:
  edition: current
  en: Each product's last trading day, other than CGF's and LGB's, is assumed. A contract trades for the whole of that day. Every product of 2015 outside the money market is still listed.
  fr: Le dernier jour de négociation de chaque produit, sauf le CGF et le LGB, est supposé. Un contrat se négocie toute cette journée. Tous les produits de 2015 hors du marché monétaire sont encore inscrits.
  origin: Recalled from MX's contract specifications, unverified.
  set_in: mock_exchange/data/mx.yaml
mx.ticks:
  edition: current
  en: COA has the ticks of CRA, and OCR those that options on short-term rates had in 2015. CGZ has a tick of 0.005, and CGB one of 0.01.
  fr: Le COA a les échelons du CRA, et l’OCR ceux qu’avaient en 2015 les options sur taux à court terme. L’échelon du CGZ est de 0,005, et celui du CGB de 0,01.
  origin: Recalled, unverified. No tick was found for OCR.
  set_in: mock_exchange/data/mx.yaml
mx.cra_maturity:
  edition: current
  en: Over FIX, MaturityMonthYear (200) of a CRA contract is either the month in which it expires, or the month that it is named for.
  fr: En FIX, MaturityMonthYear (200) d’un contrat CRA est soit le mois de son échéance, soit le mois dont il porte le nom.
  origin: MX's contract page says how CRA is named, but its FIX guide is not public.
  value: expiry
  choices: [expiry, name]
