# How the router takes orders from its customers. house.py is the other side of this.
name: Example router
version: "1.0"
sessions: [mx-fix, tsx-fix]
capabilities: [strategies, short-sales]

fix: 4.4
port: 28200
sender_comp_id: CUSTOMER
target_comp_id: ROUTER

terms:
  account_type:
    client: {8101: CLIENT}
    firm: {8101: FIRM}
    pro: {8101: PRO}
    non_client: {8101: NONCLIENT}
  shown: 111

reasons:
  supervisor: {8105: SUPERVISOR}
  disconnection: {8105: LINE}
  circuit_breaker: {8105: BREAKER}
  market_control: {8105: CONTROL}
  expired: {8105: EXPIRED}
  self_trade: {8105: WASH}

phases:
  halted: {340: 1}
  open: {340: 2}
  closed: {340: 3}
  pre_opening: {340: 4}
  no_cancel: {340: 5}
  extended: {340: 6}

mx:
  order_tags: {100: XMOD}
  instruments:
    future: {55: "{root} {year}{month}"}
    option: {55: "{root} {year}{month} {put_call_letter} {strike}"}
    strategy: {55: "{symbol}"}
  terms:
    duration:
      while_connected: {59: 0, 8103: Y}

tsx:
  order_tags: {100: XTSE}
  terms:
    type:
      market_on_close: {40: 1, 8104: Y}
      limit_on_close: {40: 2, 8104: Y}
    account_type:
      insider_client: {8101: CLIENT, 8102: IA}
      insider_firm: {8101: FIRM, 8102: IA}
      insider_pro: {8101: PRO, 8102: IA}
      insider_non_client: {8101: NONCLIENT, 8102: IA}
      shareholder_client: {8101: CLIENT, 8102: SS}
      shareholder_firm: {8101: FIRM, 8102: SS}
      shareholder_pro: {8101: PRO, 8102: SS}
      shareholder_non_client: {8101: NONCLIENT, 8102: SS}
