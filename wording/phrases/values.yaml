# Orders with awkward values.

values.shown:
  en: The client shows order {order} as the exchange has it
  fr: Le logiciel affiche l’ordre {order} tel qu’il est à la bourse
  en_failed: The client does not show order {order} as the exchange has it
  fr_failed: Le logiciel n’affiche pas l’ordre {order} tel qu’il est à la bourse
values.refused:
  en: "The client refused this order, as it may: {terms}."
  fr: "Le logiciel a refusé cet ordre, comme il en a le droit : {terms}."
values.change_refused:
  en: "The client refused to change an order to this, as it may: {terms}."
  fr: "Le logiciel a refusé de modifier un ordre ainsi, comme il en a le droit : {terms}."
values.quote_refused:
  en: "The client refused these quotes, as it may: {sides:;}."
  fr: "Le logiciel a refusé ces cotes, comme il en a le droit : {sides:;}."
values.no_room:
  en: "This order was not tried, since the overlays leave no room for it: {terms}."
  fr: "Cet ordre n’a pas été essayé, les surcouches ne lui laissant pas de place : {terms}."
values.unknown_instrument:
  en: the client does not trade the newly listed {instrument}
  fr: le logiciel ne négocie pas {instrument}, nouvellement inscrit
values.too_narrow:
  en: "the overlays leave no room for this order: {terms}"
  fr: "les surcouches ne laissent pas de place à cet ordre : {terms}"
