# What the bridge sends unless a mapping says otherwise: plain FIX, and each venue's own tags for the rest.
# A mapping has the same keys, and replaces these one entry at a time.

order_tags: {21: 1}
terms:
  side: {buy: {54: 1}, sell: {54: 2}}
  type: {market: {40: 1}, limit: {40: 2}, stop_limit: {40: 4}}
  duration: {day: {59: 0}, good_till_cancel: {59: 1}, fill_and_kill: {59: 3}, good_till_date: {59: 6}}
  account: 1
  quantity: 38
  price: 44
  stop_price: 99
  minimum: 110
  expires: 432
reasons:
  expired: {39: C}

mx:
  instruments:
    future: {55: "{root}", 167: FUT, 200: "{year}{month}"}
    option: {55: "{root}", 167: OPT, 200: "{year}{month}", 201: "{put_call}", 202: "{strike}"}
    strategy: {55: "{symbol}", 167: STR}
  terms:
    duration: {while_connected: {59: W}}
    account_type: {client: {47: C}, firm: {47: F}, pro: {47: P}, non_client: {47: N}}
    open_close: {open: {77: O}, close: {77: C}}
    shown: 210
  reasons:
    supervisor: {39: 5}
    circuit_breaker: {39: G}
    disconnection: {39: I}
    market_control: {39: M}
    self_trade: {39: Z}

tsx:
  instruments:
    equity: {55: "{symbol}"}
  terms:
    type: {market_on_close: {40: 5}, limit_on_close: {40: B}}
    duration: {fill_or_kill: {59: 4}}
    account_type:
      client: {6750: CL}
      firm: {6750: IN}
      pro: {6750: MP}
      non_client: {6750: NC}
      insider_client: {6750: CL, 6763: IA}
      insider_firm: {6750: IN, 6763: IA}
      insider_pro: {6750: MP, 6763: IA}
      insider_non_client: {6750: NC, 6763: IA}
      shareholder_client: {6750: CL, 6763: SS}
      shareholder_firm: {6750: IN, 6763: SS}
      shareholder_pro: {6750: MP, 6763: SS}
      shareholder_non_client: {6750: NC, 6763: SS}
    open_close: {open: {}, close: {}}
    shown: 111
    dark:
      limit: {7726: Y}
      midpoint: {7726: Y, 7723: M}
      primary_peg: {7726: Y, 7723: R}
      market_peg: {7726: Y, 7723: P}
      minimum_improvement: {7726: Y, 7723: x}
    peg_offset: 211
    interaction_size: 6793
    dark_only: {seek_inside: {7731: 1}, seek_at_quote: {7731: 2}, provide: {7731: 4}}
    self_trade:
      cancel_newest: {7713: NM}
      cancel_oldest: {7713: OM}
      decrement: {7713: DM}
      manage: {7713: EM}
      no_trade: {7713: XM}
    self_trade_key: 7714
    anonymous: {6761: Y}
    short: {54: 5}
    short_marking_exempt: {7729: 0}
    customer_account: 8025
    algorithm_id: 8026
    customer_lei: 8027
    dealer_lei: 8028
    origination: {direct_access: {1724: 5}, foreign_dealer: {1724: 6}, execution_only: {1724: 7}}
    routing_arrangement: {2883: 1}
