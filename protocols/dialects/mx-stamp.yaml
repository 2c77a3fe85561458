# MX order entry over STAMP. All that is public is in the A4 notice: four message names and two values.
# The marks are those of stamp-orders.yaml.
extends: stamp-orders
title: MX STAMP (A4)
caveat:
  en: STAMP's order-entry session is not public. Sign-on, numbering, recovery and message layouts here are mxcert's own; only the While Connected and Pending values and four message names come from MX.
  fr: La session de saisie d’ordres STAMP n’est pas publique. L’ouverture de session, la numérotation, la reprise et le format des messages sont ici propres à mxcert; seuls les valeurs While Connected et Pending et quatre noms de messages viennent de MX.

transport: {exchange: M}  # [ours]

fields:
  ConfirmationType: {values: {pending: Pending}}  # [notice]
  OrderDuration: {values: {while_connected: WC}}  # [notice]
  # Assumption stamp.mx_instruments. TSX's prices have no sign, but a strategy's may need one.
  Symbol: {width: 100}
  Price: {type: signed_price}
  OnStopPrice: {type: signed_price}
  OpenClose: {tag: 9010, values: {open: O, close: C}}
  StrategyLeg: {tag: 9011, type: flag, default: N}

layouts:
  terms: {OpenClose: optional}
  trade: {StrategyLeg: optional}
