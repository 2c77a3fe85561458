# Checks on what only SAIL order entry offers.

sail_orders.asks_for_orders:
  en: The client asks for its live orders
  fr: Le logiciel demande ses ordres actifs
  en_failed: The client does not ask for its live orders
  fr_failed: Le logiciel ne demande pas ses ordres actifs
sail_orders.own_request:
  en: a request in the name of a trader of its firm
  fr: une demande au nom d’un négociateur de sa firme
sail_orders.request_for:
  en: "a request in the name of trader {trader}"
  fr: "une demande au nom du négociateur {trader}"

sail_orders.knows_forbidden:
  en: The client knows which instruments are forbidden
  fr: Le logiciel sait quels instruments sont interdits
  en_failed: The client does not know which instruments are forbidden
  fr_failed: Le logiciel ne sait pas quels instruments sont interdits
sail_orders.no_instrument: {en: no instrument, fr: aucun instrument}
