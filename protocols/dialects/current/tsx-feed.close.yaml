# The close since 18 October 2021. TMX's Order Types and Functionality Guide names the imbalance's ten fields.
#   [2021-019]  TMX Ops Notice 2021-019, 12 April 2021
#   [readers]   public readers of TMX's tagged feeds
#   [quantum]   a third party's transcription of TMX's binary feed
#   [ours]      made up for mxcert, since the real one is not public
fields:
  PairedVolume: {tag: 698, type: volume}  # [2021-019]
  # The next five rest on the assumption tsx.imbalance_fields.
  MarketOrderImbalanceVolume: {tag: 9201, type: volume}  # [ours]
  MarketOrderImbalanceSide: {tag: 9202, values: {buy: BuySide, sell: SellSide, none: NA}}  # [ours]
  NearIndicativeClosingPrice: {tag: 9203, type: price}  # [ours]
  FarIndicativeClosingPrice: {tag: 9204, type: price}  # [ours]
  PriceVariation: {tag: 9205, type: price}  # [ours]; in percent
  MarketState:  # assumption tsx.market_states
    tag: 159  # [readers]
    values:  # The periods are those of [quantum]. The first three spellings are [readers], and the rest [ours].
      pre_open: Pre-open
      open: Open
      imbalance: MOC Imbalance
      freeze: MOC Freeze
      calculating: CCP Determination
      closing: Closing
      extension: Price Movement Extension
      cancels_only: Extended Hours CXLs
      last_sale_trading: Extended Hours Open
      closed: Closed

messages:
  Imbalance:
    fields:  # the message of an extension has none of these
      PairedVolume: optional
      MarketOrderImbalanceVolume: optional
      MarketOrderImbalanceSide: optional
      NearIndicativeClosingPrice: optional
      FarIndicativeClosingPrice: optional
      PriceVariation: optional
  MarketState:
    fields: {MarketState: required, TradingSysTimeStamp: optional}
