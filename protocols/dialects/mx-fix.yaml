# MX order entry over FIX 4.2.
#   [notice]  MX, "Lancement d'outils de gestion du risque et exigences relatives à la version A4
#             du protocole", 18 August 2011
#   [IDEM]    the public dictionary of IDEM v3.2, another market on MX's SOLA platform
#   [BOX]     the public dictionary of BOX v5.0, likewise
# Anything unmarked is [IDEM]. MX's own FIX specification is not public, so only what FIX 4.2 requires is
# required here; what IDEM requires besides is `expected`, and draws a warning when it is missing.
extends: fix42
title: MX FIX 4.2 (A4)
caveat:
  en: Tags beyond those in the A4 notice follow IDEM and BOX, two other markets on MX's platform.
  fr: Les balises absentes de l’avis A4 suivent IDEM et BOX, deux autres marchés sur la plateforme de MX.

fields:
  OrdStatus:
    values:
      supervisor: 5       # [notice]; also Replaced, which comes with ExecType 5
      disconnection: I    # [notice]
      circuit_breaker: G  # [notice]; in SAIL, G means supervisor
      market_control: M   # [notice]
      self_trade: Z
  TimeInForce: {values: {while_connected: W}}  # [notice]
  OrdRejReason: {values: {phase: 9}}
  AccountType: {tag: 47, values: {client: C, firm: F, pro: P, non_client: N}}
  OpenClose: {tag: 77, values: {open: O, close: C}}
  CxlQty: {tag: 84, type: quantity}
  SecurityType:
    tag: 167
    values: {future: FUT, option: OPT, strategy: STR}
    needs: {future: [MaturityMonthYear], option: [MaturityMonthYear, PutOrCall, StrikePrice]}  # FIX 4.2
  # A future is named by its root in Symbol and its month here. A strategy is named by Symbol alone.
  MaturityMonthYear: {tag: 200, type: month}
  PutOrCall: {tag: 201, values: {put: 0, call: 1}}
  StrikePrice: {tag: 202, type: price}
  MaturityDay: {tag: 205, type: int}
  OptAttribute: {tag: 206}
  MaxShow: {tag: 210, type: quantity}
  ContraTrader: {tag: 337}
  ContraBroker: {tag: 375}
  NoContraBrokers: {tag: 382, type: int, members: [ContraBroker, ContraTrader]}
  MultiLegReportingType: {tag: 442, values: {single: 1, leg: 2, strategy: 3}}
  SecondaryExecID: {tag: 527}
  MassStatusReqID: {tag: 584}
  MassStatusReqType: {tag: 585, values: {all_orders: 7}}
  StopPxCondition: {tag: 5255, values: {stop: S}}  # [notice]
  HedgeSpec: {tag: 8001, values: {hedger: H, speculator: S}}
  SpecialTrade: {tag: 9459, values: {block: B, cross: D, committed: T, committed_block: K, as_of: A, late: L}}
  SecurityAltID: {tag: 10455}
  # Assumption fix.crosses_and_states: IDEM names R and s, but the layouts below are ours, after FIX 4.2 and 4.3.
  QuoteReqID: {tag: 131}
  NoRelatedSym:
    tag: 146
    type: int
    members: [Symbol, SecurityType, MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice, OptAttribute, Side, OrderQty]
  CrossID: {tag: 548}
  CrossType: {tag: 549, values: {all_or_none: 1}}
  CrossPrioritization: {tag: 550, values: {none: 0, buy: 1, sell: 2}}
  NoSides: {tag: 552, type: int, members: [Side, ClOrdID, Account, OrderQty, AccountType, OpenClose, Text]}
  QuoteAckStatus: {tag: 297, values: {accepted: 0, rejected: 5}}
  UnsolicitedIndicator: {tag: 325, type: flag}
  # Holds the SAIL code of an instrument group.
  TradingSessionID: {tag: 336}
  TradSesStatus: {tag: 340, values: {halted: 1, open: 2, closed: 3, pre_opening: 4, no_cancel: 5, extended: 6}}

messages:
  NewOrderSingle:
    type: D
    title: New order
    sender: client
    required: [ClOrdID, Symbol, Side, OrderQty, OrdType]
    expected: {SecurityType: fix.mx_required_tags, AccountType: fix.mx_required_tags, OpenClose: fix.mx_required_tags}
    optional: [MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice, OptAttribute, Account, HandlInst,
      Currency, SecurityExchange, Price, Text, TimeInForce, TransactTime, StopPx, MinQty, MaxShow,
      ContraTrader, ExpireDate, StopPxCondition, HedgeSpec]
  OrderCancelReplaceRequest:
    type: G
    title: Modify order
    sender: client
    required: [ClOrdID, OrigClOrdID, Symbol, Side, OrderQty, OrdType, TransactTime]
    expected: {SecurityType: fix.mx_required_tags, AccountType: fix.mx_required_tags, OpenClose: fix.mx_required_tags}
    optional: [MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice, OptAttribute, Account, HandlInst,
      Currency, SecurityExchange, OrderID, Price, Text, TimeInForce, StopPx, MinQty, MaxShow, ContraTrader,
      ExpireDate, StopPxCondition, HedgeSpec]
  OrderCancelRequest:
    type: F
    title: Cancel order
    sender: client
    required: [ClOrdID, OrigClOrdID, Symbol, Side, TransactTime]
    expected: {SecurityType: fix.mx_required_tags}
    optional: [MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice, OptAttribute, Account,
      SecurityExchange, OrderID, OrderQty, Text]
  OrderStatusRequest:  # FIX 4.2's; IDEM does not list it
    type: H
    title: Order status request
    sender: client
    required: [ClOrdID, Symbol, Side]
    optional: [OrderID, Account, SecurityType, MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice,
      OptAttribute, SecurityExchange]
  OrderMassStatusRequest:  # answered by a status report for each live order
    type: AF
    title: Status of all orders
    sender: client
    assumption: fix.message_types
    required: [MassStatusReqID, MassStatusReqType]
  ExecutionReport:
    type: 8
    title: Execution report
    sender: exchange
    required: [OrderID, ExecID, ExecTransType, ExecType, OrdStatus, Side, LeavesQty, CumQty, AvgPx]  # [BOX]
    optional: [MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice, OptAttribute, Account, ClOrdID,
      ExecRefID, LastPx, LastShares, OrderQty, OrdType, OrigClOrdID, Price, AccountType, Symbol, Text,
      TimeInForce, TransactTime, OpenClose, CxlQty, StopPx, OrdRejReason, MinQty, SecurityType, MaxShow,
      NoContraBrokers, ExpireDate, MultiLegReportingType, SecondaryExecID, MassStatusReqID, StopPxCondition,
      SpecialTrade, SecurityAltID]
  QuoteRequest:
    type: R
    title: Request for quote
    sender: client
    assumption: fix.crosses_and_states
    required: [QuoteReqID, NoRelatedSym]
  QuoteAcknowledgement:
    type: b
    title: Request for quote answered
    sender: exchange
    required: [QuoteReqID, QuoteAckStatus]
    optional: [Text]
  NewOrderCross:  # answered by execution reports for each side's ClOrdID
    type: s
    title: Cross
    sender: client
    assumption: fix.crosses_and_states
    required: [CrossID, NoSides, SecurityType, Symbol, OrdType, Price]
    optional: [CrossType, CrossPrioritization, MaturityMonthYear, MaturityDay, PutOrCall, StrikePrice,
      OptAttribute, TransactTime]
  TradingSessionStatus:
    type: h
    title: Group state
    sender: exchange
    required: [TradingSessionID, TradSesStatus]
    optional: [UnsolicitedIndicator]
