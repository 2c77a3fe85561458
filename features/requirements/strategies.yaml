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
  en: A strategy's price may be zero or negative, in a modification as in a fill.
  fr: Le prix d’une stratégie peut être nul ou négatif, dans une modification comme dans une exécution.
STRAT-BUST:
  source: sail-1.21
  section: "Leg execution cancellation notice (NY)"
  basis: published
  en: When a strategy's trade is cancelled, so is each of its legs.
  fr: Quand une opération sur stratégie est annulée, chacun de ses volets l’est aussi.
STRAT-CREATE:
  source: sail-1.21
  section: "New strategy (ON, KN)"
  basis: published
  en: ON defines two to four legs. The strategy exists only once KN has given it a group and an instrument code.
  fr: ON définit de deux à quatre volets. La stratégie n’existe qu’une fois que KN lui a donné un groupe et un code d’instrument.
STRAT-CHANGED:
  source: sail-1.21
  section: "New strategy (ON, KN)"
  basis: published
  en: The exchange may list a strategy with other legs than were asked for. Those in KN are the ones that trade.
  fr: La bourse peut inscrire une stratégie avec d’autres volets que ceux demandés. Ce sont ceux de KN qui se négocient.
