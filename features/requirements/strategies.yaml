STRAT-LEGS:
  source: sail-1.21
  section: "Leg execution notice (NL); for FIX, MultiLegReportingType in FIX 4.2"
  basis: published
  en: The legs of a strategy's fill are reported apart (NL, or in FIX a report marked as a leg). The legs make the positions, and do not fill the order again.
  fr: Les volets de l’exécution d’une stratégie sont signalés à part (NL, ou en FIX un rapport marqué comme volet). Les volets font les positions, sans exécuter l’ordre de nouveau.
STRAT-PRICES:
  source: sail-1.21
  section: "Price format"
  basis: published
  en: The client can change a strategy's price to zero or below, and books a fill at a negative price.
  fr: Le logiciel peut porter le prix d’une stratégie à zéro ou moins, et inscrit une exécution à un prix négatif.
STRAT-BUST:
  source: sail-1.21
  section: "Leg execution cancellation notice (NY)"
  basis: published
  en: When a strategy's trade is cancelled or corrected, the client takes back each of its legs.
  fr: Quand l’opération d’une stratégie est annulée ou corrigée, le logiciel retire chacun de ses volets.
STRAT-CREATE:
  source: sail-1.21
  section: "New strategy (ON, KN)"
  basis: published
  en: The client defines a strategy's legs in ON, and treats it as listed only once KN has given it a group and an instrument code.
  fr: Le logiciel définit les volets d’une stratégie dans ON, et ne la tient pour inscrite qu’une fois que KN lui a donné un groupe et un code d’instrument.
STRAT-CHANGED:
  source: sail-1.21
  section: "New strategy (ON, KN)"
  basis: published
  en: When the exchange lists a strategy with other legs than were asked for, the client goes by those in KN.
  fr: Quand la bourse inscrit une stratégie avec d’autres volets que ceux demandés, le logiciel se fie à ceux de KN.
