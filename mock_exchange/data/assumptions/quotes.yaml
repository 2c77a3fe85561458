quotes.whole_group_notice:
  en: A notice that cancels a trader's quotes in a whole group leaves its instrument blank.
  fr: Un avis qui annule les cotes d’un négociateur dans tout un groupe laisse l’instrument en blanc.
  origin: The A4 notice adds the instrument to the message, but does not say what it holds for a whole group.
quotes.zero_withdraws:
  en: A quantity of zero in a bulk quote withdraws that side.
  fr: Une quantité nulle dans une cotation multiple retire ce côté.
  origin: Published for BOX, another SOLA market.
