# TSX and TSX Venture order entry over FIX 4.2.
#   [notice]   TMX notice 2010-030, "Nouveaux types d'ordres non affichés", 27 September 2010
#   [readers]  unofficial public readers and clients of TMX's protocols
#   [UDF]      the public list of TSX Group's user-defined FIX fields
#   [assumed]  see the assumption named beside it
# Anything unmarked is [readers]. TSX's own FIX specification is not public, so only what FIX 4.2
# requires is required here; what is `expected` draws a warning when it is missing.
extends: fix42
title: TSX/TSXV FIX 4.2
caveat:
  en: Tags beyond 7723 and 7726 come from unofficial public sources, not from TSX's specification.
  fr: Hormis 7723 et 7726, les balises viennent de sources publiques non officielles, et non de la spécification de la TSX.

fields:
  # TSX adds what to do with an order that would trade through. The mock treats every value as 1.
  HandlInst: {values: {protect_cancel: 5, protect_reprice: 6}}
  Side: {values: {sell_short: 5}}  # FIX 4.2, and [readers]
  OrdType: {values: {market_on_close: 5, limit_on_close: B}}
  TimeInForce: {values: {fill_or_kill: 4}}
  MaxFloor: {tag: 111, type: quantity}
  # Assumption tsx.decrement_report: a decrement is a restatement, with FIX 4.2's "partial decline".
  ExecRestatementReason: {tag: 378, values: {repriced: 3, decremented: 5, triggered: 18}}
  AccountType: {tag: 6750, values: {client: CL, non_client: NC, firm: IN, pro: MP}}  # [UDF]; NC when absent
  UserID: {tag: 6751}
  Anonymous: {tag: 6761, type: flag}  # [UDF]
  RegulationID: {tag: 6763, values: {insider: IA, shareholder: SS, none: NA}}
  BrokerNumber: {tag: 6774}  # [UDF]
  ExchangeAdmin: {tag: 6780}  # by position: the market, then whether the order was active or passive
  NoTradeFeat:
    tag: 7713
    assumption: tsx.self_trade_codes
    values: {cancel_newest: NM, cancel_oldest: OM, decrement: DM, manage: EM}
  NoTradeKey: {tag: 7714}  # [UDF]
  PegType: {tag: 7723, values: {midpoint: M, none: N}}  # [notice]
  Undisplayed: {tag: 7726, type: flag}  # [notice]
  SelfTrade: {tag: 7733, type: flag}  # [assumed] tsx.self_trade_codes; on a fill kept off the public feed

messages:
  NewOrderSingle:
    type: D
    title: New order
    sender: client
    required: [ClOrdID, HandlInst, Symbol, Side, OrderQty, OrdType, TransactTime]
    expected: {UserID: tsx.fix_layouts}
    optional: [UserID, Account, Currency, SecurityExchange, Price, Text, TimeInForce, StopPx, MinQty, MaxFloor,
      ExpireDate, AccountType, Anonymous, RegulationID, BrokerNumber, NoTradeFeat, NoTradeKey, PegType,
      Undisplayed]
  OrderCancelReplaceRequest:
    type: G
    title: Modify order
    sender: client
    required: [ClOrdID, OrigClOrdID, HandlInst, Symbol, Side, OrderQty, OrdType, TransactTime]
    expected: {UserID: tsx.fix_layouts}
    optional: [UserID, OrderID, Account, Currency, SecurityExchange, Price, Text, TimeInForce, StopPx, MinQty,
      MaxFloor, ExpireDate, AccountType, Anonymous, RegulationID, BrokerNumber, NoTradeFeat, NoTradeKey,
      PegType, Undisplayed]
  OrderCancelRequest:
    type: F
    title: Cancel order
    sender: client
    required: [ClOrdID, OrigClOrdID, Symbol, Side, TransactTime]
    expected: {UserID: tsx.fix_layouts}
    optional: [UserID, OrderID, OrderQty, Account, SecurityExchange, Text, AccountType, BrokerNumber]
  OrderStatusRequest:  # FIX 4.2's; the readers do not list it
    type: H
    title: Order status request
    sender: client
    required: [ClOrdID, Symbol, Side]
    optional: [UserID, OrderID, Account, SecurityExchange]
  ExecutionReport:
    type: 8
    title: Execution report
    sender: exchange
    required: [OrderID, ExecID, ExecTransType, ExecType, OrdStatus, Symbol, Side, LeavesQty, CumQty, AvgPx]
    optional: [Account, ClOrdID, ExecRefID, LastPx, LastShares, OrderQty, OrdType, OrigClOrdID, Price, Text,
      TimeInForce, TransactTime, StopPx, OrdRejReason, MinQty, MaxFloor, ExecRestatementReason, ExpireDate,
      AccountType, UserID, Anonymous, RegulationID, BrokerNumber, NoTradeFeat, NoTradeKey, PegType,
      Undisplayed, SelfTrade, ExchangeAdmin]
