# Checks on what TSX does to an order of its own accord.

tsx_market.decrement_no_fill:
  en: A decrement is not booked as a fill
  fr: Une réduction n’est pas inscrite comme une exécution
  en_failed: The client's fills differ from the ledger after a decrement, which is not a fill
  fr_failed: Les exécutions du logiciel diffèrent du grand livre après une réduction, qui n’est pas une exécution
tsx_market.shows_price:
  en: The client shows the price assigned to order {order}
  fr: Le logiciel affiche le cours attribué à l’ordre {order}
  en_failed: The client does not show the price assigned to order {order}
  fr_failed: Le logiciel n’affiche pas le cours attribué à l’ordre {order}
