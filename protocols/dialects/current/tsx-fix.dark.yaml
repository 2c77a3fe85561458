# Today's dark orders. Tags and codes are from TMX's TSX DRK Liquidity Guide 2.3, 1 September 2024, unless marked.
fields:
  PegDifference:
    tag: 211
    type: price
    assumption: tsx.peg_offset
    optional_in: [NewOrderSingle, OrderCancelReplaceRequest, ExecutionReport]
  MinInteractionSize:
    tag: 6793
    type: quantity
    optional_in: [NewOrderSingle, OrderCancelReplaceRequest, ExecutionReport]
  NoTradeFeat:
    values: {no_trade: XM}
    needs: {no_trade: [NoTradeKey, SeekDarkLiquidity]}
  PegType:
    values: {primary_peg: R, market_peg: P, minimum_improvement: x}
    needs: {primary_peg: [Undisplayed], market_peg: [Undisplayed], minimum_improvement: [Undisplayed]}
  SeekDarkLiquidity:
    tag: 7731
    values: {seek_inside: 1, seek_at_quote: 2, provide: 4}
    format: "[0-9]"  # the last code is assumption tsx.provide_dark, so another digit may be lawful
    optional_in: [NewOrderSingle, OrderCancelReplaceRequest, ExecutionReport]
