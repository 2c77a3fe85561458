# MX Drop Copy: a subset of SAIL on connections of its own. The lists of types are from the A4 notice.
extends: mx-sail
title: MX SAIL Drop Copy (A4)
caveat:
  en: The "full" layouts and JP are not public, so ours are assumptions. Each full message is the order entry message with the order's terms added.
  fr: Les formats « intégraux » et JP ne sont pas publics; les nôtres sont des hypothèses. Chaque message intégral est celui de la saisie d’ordres, suivi des conditions de l’ordre.

older_versions: []  # the service exists in A4 alone
channels:
  orders: [KE, KM, KZ, NZ, NT, NL, NX, NY]
  orders_and_quotes: [KE, KM, KZ, NZ, NT, NL, NX, NY, NP, KG, JP, NE]
requests: [GZ]

# Assumption dropcopy.layouts: everything below is invented.
fields:
  order_price_type: {like: price_type}
  order_quantity: {like: quantity}
  remaining_quantity: {like: quantity}
  quote_count: {kind: number, width: 3}
  refused_count: {like: quote_count}

blocks:
  full: {order_price_type, special_price_term, stop_price, quantity_term, term_quantity, duration, gtd_date,
    order_quantity, remaining_quantity}

messages:
  KE: {fields: {full}}
  KM: {fields: {full}}
  KZ: {fields: {full}}
  NZ: {fields: {full}}
  NT: {fields: {full}}
  NL: {fields: {full}}
  NX: {fields: {full}}
  NY: {fields: {full}}
  JP:
    title: Bulk quote received
    sender: exchange
    fields: {out_header, group, trader_id, quote_id, quote_count, refused_count}
