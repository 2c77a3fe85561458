# The public broadcast of TSX and TSX Venture. The marks are those of stamp.yaml, and
#   [2010-030]  TMX notice 2010-030, "Nouveaux types d'ordres non affichés", 27 September 2010
#   [2014-033]  TSX Venture notice 2014-033, 24 November 2014
# No private field is defined here, so the mock has no way to write one.
extends: stamp
title: TSX/TSXV feed
caveat:
  en: The feed's format follows unofficial public readers, apart from tags 41, 114 and 605. It is served over one TCP connection, which the real broadcast is not.
  fr: Hormis les balises 41, 114 et 605, le format du fil suit des lecteurs publics non officiels. Il est servi sur une seule connexion TCP, contrairement à la diffusion réelle.

transport: {broadcast: yes, service: TL2, exchange: T}  # [recalled]

fields:
  ConfirmationType:
    tag: 16
    values: {booked: Booked, accepted: Accepted, repriced: PriceAssigned, cancelled: Cancelled, killed: Killed}
  PublicPrice: {tag: 196, type: price, values: {market: MKT}}
  MarketSide: {tag: 197, values: {buy: Buy, sell: Sell}}
  LastSale: {tag: 114, type: price}  # [2010-030]: rounded, while Price is exact
  StockState:
    tag: 161
    values:
      authorized: Authorized
      price_movement_delayed: AuthorizedPriceMovementDelayed
      halted: AuthorizedHalted  # [recalled]
  ExchangeId: {tag: 247, values: {TSX: TSE, TSXV: CDX}}
  CalculatedClosingPrice: {tag: 491, type: price}
  ImbalanceSide: {tag: 492, values: {buy: BuySide, sell: SellSide, none: NA, too_few_orders: InsufficientOrders}}
  ImbalanceVolume: {tag: 493, type: volume}
  MOCEligible: {tag: 496, type: flag, default: N}
  AcceptUndisplayed: {tag: 605, type: flag}  # [2010-030]
  ImbalanceReferencePrice: {tag: 631, type: price}  # inferred to be the midpoint of [2014-033]

messages:
  StockStatus:
    type: StockStatus
    title: Stock status
    sender: exchange
    fields:
      Symbol: required
      TradingSysTimeStamp: required
      ExchangeId: optional
      StockState: optional
      AcceptUndisplayed: optional
      MOCEligible: optional
      CalculatedClosingPrice: optional
  TradeReport:
    type: TradeReport
    title: Trade
    sender: exchange
    layout: trade
    fields: {ExchangeId: optional, LastSale: optional}
  Imbalance:
    type: MocImbalanceStatus
    title: Closing imbalance
    sender: exchange
    fields:
      Symbol: required
      TradingSysTimeStamp: required
      ImbalanceSide: required
      ImbalanceReferencePrice: required
      ImbalanceVolume: optional
      ExchangeId: optional
  # The mock sends none of the rest. They are here so that a recording of the real feed can be decoded.
  BookedOrder:
    type: OrderInfo
    title: Order in the opening book
    sender: exchange
    fields: {Symbol: required, OrderNumber: required, BrokerNumber: required, MarketSide: required,
      Volume: required, PublicPrice: optional}
  BookChange:
    type: OrderCancelResp
    title: Change to the book
    sender: exchange
    fields: {Symbol: required, ConfirmationType: required, Volume: required, PublicPrice: required}
  Quote: {type: Quote, title: Quote, sender: exchange, fields: {Symbol: required}}
  SymbolInfo: {type: SymbolInfo, title: Symbol, sender: exchange, fields: {Symbol: required}}
  MarketState: {type: MarketStateChange, title: Market state, sender: exchange}
