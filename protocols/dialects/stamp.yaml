# What STAMP order entry and the TSX feed have in common. No official specification is public.
#   [readers]   two unrelated public readers of TMX's feeds
#   [recalled]  from memory, unverified
#   [ours]      made up for mxcert, as is every tag from 9001 up
# Anything unmarked is [readers]. STAMP's tag numbers have nothing to do with FIX's.
protocol: stamp
title: STAMP

transport: {exchange_address: "00000001", client_address: "00000002"}  # [ours]

control:
  DestAddress: optional
  SourceAddress: optional
  SequenceNumber: optional
  TimeStamp: required

fields:
  BusinessAction: {tag: 5, values: {buy: Buy, sell: Sell, trade: Trade, busted: Cancelled}}
  BusinessClass: {tag: 6, width: 35}
  DestAddress: {tag: 17}
  OrderNumber: {tag: 40, width: 18, sided: yes}
  Price: {tag: 41, type: price, values: {market: MKT}, default: MKT}
  SequenceNumber: {tag: 50, type: number}
  SourceAddress: {tag: 54}
  Symbol: {tag: 55, width: 17}
  TimeStamp: {tag: 56, type: timestamp}
  TradingSysTimeStamp: {tag: 57, type: timestamp}
  Volume: {tag: 64, type: volume}
  BrokerNumber: {tag: 70, type: broker, sided: yes}
  # Assumption stamp.corrections: a correction is a new trade that names the one it replaces.
  TradeCorrection: {tag: 183, type: flag, default: N}
  OrigTradeID: {tag: 506}
  TradeNumber: {tag: 220}

layouts:
  trade:
    BusinessAction: required
    Symbol: required
    Price: required
    Volume: required
    TradeNumber: required
    TradingSysTimeStamp: optional
    OrderNumber: optional
    BrokerNumber: optional
    TradeCorrection: optional
    OrigTradeID: optional
