# MX order entry over SAIL, protocol A4. docs/sail.md explains the keys and how to overlay them.
#   [notice]  MX, "Lancement d'outils de gestion du risque et exigences relatives à la version A4
#             du protocole", 18 August 2011
#   [1.21]    a third party's public transcription of MX's SAIL Specifications Guide v1.21
# Widths, order and codes are [1.21] unless marked. Names are ours.
protocol: sail
title: MX SAIL (A4)
caveat:
  en: Layouts follow a public transcription of MX's SAIL guide v1.21, taken to be late A4. Error codes are another SOLA market's.
  fr: Les formats suivent une transcription publique du guide SAIL v1.21 de MX, tenue pour une version A4 tardive. Les codes d’erreur sont ceux d’un autre marché SOLA.

version: A4                   # [notice]: the id in TC that turns the risk tools on
older_versions: [A1, A2, A3]  # assumption sail.older_versions
longest_body: 32768           # ours; the longest message in [1.21] has 9,828 bytes
password_recipes: [md5, plain]  # assumption sail.password; the reference client uses the first
modified_quantity: remaining  # [1.21]: "=" in OM replaces the booked quantity; or total, for another version
reported_quantity: remaining  # assumption sail.reported_quantity: in KE, KM, KZ and NZ; or total

fields:
  time: {kind: time, width: 6}
  trade_time: {like: time}
  gtd_date: {kind: date, width: 8}
  filler: {kind: filler, width: 1}
  filler_1: {like: filler}
  filler_2: {like: filler}
  filler_3: {like: filler}
  clearing_filler: {like: filler, width: 5}
  numeric_filler: {like: filler, width: 6, default: "000000"}

  protocol: {kind: text, width: 2}
  user_id: {kind: text, width: 8}
  password: {kind: free, width: 8}
  session_id: {kind: text, width: 4}
  inactivity_interval: {kind: number, width: 2}  # missed heartbeats, not seconds
  user_seq: {kind: number, width: 8}
  last_user_seq: {like: user_seq}
  previous_user_seq: {like: user_seq}
  received_user_seq: {like: user_seq}
  expected_user_seq: {like: user_seq}
  exchange_msg_id: {kind: text, width: 6}
  last_exchange_msg_id: {like: exchange_msg_id}
  gap_seq: {kind: number, width: 2}
  wanted_type: {kind: text, width: 2}
  original_type: {like: wanted_type}
  received_type: {kind: free, width: 2}
  error_code: {kind: number, width: 4}
  error_position: {kind: number, width: 4}
  error_text: {kind: free, width: 100}
  message_start: {kind: free, width: 100}
  active: {kind: enum, width: 1, values: {"yes": Y, "no": N}}

  trader_id: {kind: text, width: 8}
  counterpart_trader_id: {like: trader_id}
  trader: {kind: text, width: 4}
  executing_firm: {kind: text, width: 4}
  counterparty_firm: {like: executing_firm}
  group: {kind: text, width: 2}
  leg_group: {like: group}
  quote_group: {like: group}
  strategy_group: {like: group}
  instrument: {kind: text, width: 4}
  leg_instrument: {like: instrument}
  strategy_instrument: {like: instrument}
  order_id: {kind: text, width: 8}
  original_order_id: {like: order_id}
  counterpart_order_id: {like: order_id}
  reference_id: {like: order_id}
  original_reference_id: {like: order_id}
  quote_id: {like: order_id}

  side: {kind: enum, width: 1, values: {buy: B, sell: S}}
  leg_side: {like: side}
  strategy_side: {like: side}
  market_side: {like: side, values: {both: 2}}
  quantity: {kind: number, width: 8}
  term_quantity: {like: quantity}
  price: {kind: price, width: 10}
  stop_price: {like: price}
  price_type: {kind: enum, width: 1, values: {limit: L, market: M, opening: O, committed: C}}
  special_price_term: {kind: enum, width: 1, optional: yes, values: {stop: S}}
  quantity_term: {kind: enum, width: 1, optional: yes, values: {disclosed: D, minimum: M}}
  quantity_sign: {kind: enum, width: 1, values: {add: +, subtract: "-", replace: "="}}
  duration:
    kind: enum
    width: 1
    values:
      day: J
      good_till_date: D
      good_till_cancel: F  # until the instrument expires
      fill_and_kill: E
      pre_opening: P
      while_connected: W   # [notice]
  anti_wash_id: {kind: text, width: 8}
  anti_wash_instruction:
    {kind: enum, width: 1, optional: yes, values: {cancel_newest: I, cancel_oldest: O, cancel_both: B}}
  account: {kind: text, width: 12}
  account_type:  # [notice]
    kind: enum
    width: 1
    optional: yes
    values: {client: 1, firm: 2, pro: 4, non_client: 5,
      insider_client: I, insider_firm: N, insider_pro: S, insider_non_client: R,
      shareholder_client: H, shareholder_firm: O, shareholder_pro: L, shareholder_non_client: D}
  account_types: {like: account_type, kind: codes, width: 8}  # [notice]
  open_close:  # the mixed codes give each leg of a strategy in turn: o opens, c closes
    kind: enum
    width: 1
    optional: yes
    values: {open: O, close: C, oc: 1, co: 2, ooc: 3, oco: 4, occ: 5, coo: 6, coc: 7, cco: 8,
      oooc: A, ooco: B, oocc: D, ocoo: E, ococ: F, occo: G, occc: H,
      cooo: I, cooc: J, coco: K, cocc: L, ccoo: M, ccoc: N, ccco: P}
  hedge_spec: {kind: enum, width: 1, optional: yes, values: {hedger: H, speculator: S}}
  memo: {kind: free, width: 50}
  trade_memo: {like: memo}
  status:
    kind: enum
    width: 1
    values:
      booked: " "
      stop: S             # [notice]
      filled: X           # also: partly traded, and the rest could not be booked
      requested: A
      supervisor: G       # [notice]; in FIX, G means circuit breaker
      pending: W          # [notice]
      system: E
      market_control: M   # [notice]
      circuit_breaker: C  # [notice]
      disconnection: I    # [notice]
      trade_limit: T
      unpriced_leg: U
      self_trade: F
      self_trade_outside_trading: N
      self_trade_with_quote: Q
  cancel_type:  # [notice]
    {kind: enum, width: 1, values: {all: A, quotes: Q, orders: O, stop_orders: S, market_orders: M}}
  cancel_reason:  # the first seven are [notice]
    kind: enum
    width: 1
    values: {system: S, market_control: M, requested: A, disconnection: I, supervisor: G, pending: W,
      circuit_breaker: C, max_trades: P, max_volume: T, max_value: R, max_delta_volume: N, max_delta_value: V}
  special_trade:
    kind: enum
    width: 1
    optional: yes
    values: {as_of: A, block: B, contingent: C, cross: D, exchange_for_physical: E, hidden: H, implied: I,
      delta: J, committed_block: K, late: L, committed: T, basis_on_close: U, correction: V, adjustment: Z,
      reserved_m: M, reserved_n: N, reserved_o: O, reserved_p: P, reserved_q: Q}
  trade_type: {kind: enum, width: 1, values: {continuous: F, opening: O, manual: M}}
  trade_number: {kind: number, width: 8}  # counted for each instrument, so two instruments may share one
  strategy_trade_number: {like: trade_number}
  leg_number: {kind: number, width: 2}
  leg_ratio: {kind: number, width: 8}
  creation_status: {kind: enum, width: 1, values: {as_asked: C, changed: M}}
  order_type: {kind: enum, width: 1, values: {order: O, quote: Q}}
  group_state:
    kind: enum
    width: 1
    values: {consultation_start: C, pre_opening: P, no_cancel: E, opening: O, open: S, intervention: N,
      closed: F, mini_batch: M, post_session: B, prohibited: I, halted: Z}
  instrument_state: {kind: enum, width: 1, values: {follows_group: N, halted: F, pre_opening: R}}

  quote_number: {kind: number, width: 3}
  protection_type: {kind: enum, width: 1, values: {advanced: A, standard: N}}
  max_trades: {kind: number, width: 2}
  min_volume: {like: quantity}
  time_interval: {kind: number, width: 8}
  max_volume: {like: quantity}
  max_value: {kind: number, width: 8}
  max_delta_volume: {like: quantity}
  max_delta_value: {kind: number, width: 8}

  firm_risk_option:
    {kind: enum, width: 1, optional: yes, values: {netting: N, team_netting: T, firm_netting: P}}
  team_risk_option: {like: firm_risk_option}
  reset_all_groups: {like: active}
  net_exposure_action: {kind: enum, width: 1, values: {unchanged: "?", no_limit: N, warn: W, enforce: E}}
  global_net_exposure_action: {like: net_exposure_action}
  long_exposure_action: {like: net_exposure_action}
  short_exposure_action: {like: net_exposure_action}
  net_position_action: {like: net_exposure_action}
  long_position_action: {like: net_exposure_action}
  short_position_action: {like: net_exposure_action}
  max_order_quantity: {like: quantity}
  net_position_limit: {like: quantity}
  long_position_limit: {like: quantity}
  short_position_limit: {like: quantity}
  global_net_exposure_limit: {like: price}
  net_exposure_limit: {like: price}
  long_exposure_limit: {like: price}
  short_exposure_limit: {like: price}
  command_number: {kind: number, width: 4}
  usage_status: {kind: enum, width: 1, values: {under_warning: I, over_warning: W, at_limit: L, rejected: R}}
  limit_type:
    kind: enum
    width: 1
    values: {net_exposure: 1, long_exposure: 2, short_exposure: 3, net_position: 4, long_position: 5, short_position: 6}
  usage: {kind: text, width: 10}  # a price or a quantity, by limit_type
  limit: {like: usage}

  # A list is a count of `width` digits, then its fields that many times.
  wanted_types: {kind: list, width: 2, least: 1, most: 99, fields: {wanted_type}}
  instructions: {kind: list, width: 2, least: 1, most: 99, fields: {trader_id, cancel_type, active}}
  legs:
    {kind: list, width: 2, least: 2, most: 4, fields: {leg_group, leg_instrument, leg_side, filler, leg_ratio}}
  quotes:
    kind: list
    width: 3
    least: 1
    most: 280
    fields: {quote_group, instrument, side, quantity_sign, quantity, price}
  quote_errors: {kind: list, width: 3, most: 280, fields: {quote_number, error_code}}
  command_errors: {kind: list, width: 4, most: 1000, fields: {command_number, error_code}}
  instruments: {kind: list, width: 4, least: 1, most: 200, fields: {instrument}}
  teams: {kind: list, width: 3, least: 1, most: 5, fields: {team_risk_option, traders}}
  traders: {kind: list, width: 3, least: 1, most: 200, fields: {trader}}
  limits:
    kind: list
    width: 3
    least: 1
    most: 100
    fields: {trader, group, limit_actions, max_order_quantity, position_limits, exposure_limits, filler: {width: 2}}
  usages: {kind: list, width: 4, least: 1, most: 350, fields: {trader, group, usage_status, limit_type, usage, limit}}

# Runs of fields that several messages share.
blocks:
  in_header: {time, trader_id, user_seq}
  out_header: {time, user_seq, exchange_msg_id, gap_seq}
  clearing: {account, account_type, open_close, hedge_spec, clearing_filler}
  owner: {memo}
  terms: {quantity, price, special_price_term, stop_price, quantity_term, term_quantity, duration, gtd_date}
  order: {group, instrument, trader_id, order_id, status, side, quantity, price, clearing, owner}
  order_report: {order, original_order_id, numeric_filler}
  execution: {group, instrument, trader_id, reference_id, side, quantity, price, trade_time, clearing, owner,
    special_trade, price_type, trade_type, numeric_filler, trade_number, trade_memo, original_reference_id,
    counterparty_firm}
  leg: {strategy_group, strategy_instrument, strategy_side, strategy_trade_number, leg_number}
  limit_actions: {net_exposure_action, long_exposure_action, short_exposure_action,
    net_position_action, long_position_action, short_position_action}
  position_limits: {net_position_limit, long_position_limit, short_position_limit}
  exposure_limits: {net_exposure_limit, long_exposure_limit, short_exposure_limit}

messages:
  # Technical messages have no header.
  TC:
    title: Logon
    sender: client
    fields: {protocol, user_id, password, session_id, time, exchange_msg_id, inactivity_interval, wanted_types}
  TA: {title: Disconnection instructions, sender: client, fields: {instructions}}
  TI: {title: Heartbeat answer, sender: client, fields: {user_seq, last_exchange_msg_id, time}}
  TD: {title: Logoff, sender: client, fields: {user_id, session_id}}
  TK: {title: Logon accepted, sender: exchange, fields: {session_id, last_user_seq}}
  TM: {title: Disconnection instructions accepted, sender: exchange, fields: {session_id, last_user_seq}}
  TL: {title: Logoff accepted, sender: exchange, fields: {session_id, last_user_seq}}
  TH: {title: Heartbeat, sender: exchange, fields: {user_seq, last_exchange_msg_id, time}}
  TO: {title: Out of sequence, sender: exchange, fields: {received_user_seq, expected_user_seq, time}}
  TE:
    title: Technical error
    sender: exchange
    fields: {received_type, previous_user_seq, error_code, error_position, error_text, message_start}
  TT: {title: End of session, sender: exchange, fields: {session_id, last_user_seq, time}}

  OE:
    title: New order
    sender: client
    fields: {in_header, group, instrument, price_type, side, terms, executing_firm, filler_1, clearing, owner,
      anti_wash_id, anti_wash_instruction, filler_2: {width: 20}}
    variants:
      short: {assumption: sail.short_orders, without: [anti_wash_id, anti_wash_instruction, filler_2]}
  OM:
    title: Modify order
    sender: client
    fields: {in_header, group, instrument, price_type, side, quantity_sign, terms, filler_1: {width: 4},
      filler_2, order_id, clearing, owner, anti_wash_id, anti_wash_instruction, filler_3: {width: 20}}
    variants:
      short: {assumption: sail.short_orders, without: [anti_wash_id, anti_wash_instruction, filler_3]}
  XE: {title: Cancel order, sender: client, fields: {in_header, group, instrument, order_id}}
  AF: {title: Request for live orders, sender: client, fields: {in_header}}
  GZ:  # [notice]
    title: User Global Cancel
    sender: client
    fields: {in_header, group, instrument, cancel_type, account_types}
  OX:
    title: Cross
    sender: client
    fields: {in_header, group, instrument, filler_1, quantity, price,
      buy_clearing: {like: clearing, prefix: buy_}, sell_clearing: {like: clearing, prefix: sell_},
      buy_owner: {like: owner, prefix: buy_}, sell_owner: {like: owner, prefix: sell_}, filler_2: {width: 20}}
  "ON": {title: Create strategy, sender: client, fields: {in_header, legs}}
  RQ: {title: Request for quote, sender: client, fields: {in_header, group, instrument, quantity}}
  QS:
    title: Request for quote with a side
    sender: client
    fields: {in_header, group, instrument, quantity, market_side}
  BD:
    title: Bulk quote data
    sender: client
    fields: {in_header, group, clearing, owner, max_trades, min_volume, filler_1: {width: 2}, time_interval,
      max_volume, max_value, max_delta_volume, max_delta_value, anti_wash_id, filler_2: {width: 20}}
    variants:
      notice:  # [notice]: 148 bytes, of which the last 52 are filler
        without: [anti_wash_id, filler_2]
        unread: [max_trades, min_volume, time_interval, max_volume, max_value, max_delta_volume, max_delta_value]
  QA: {like: QP, widths: {quantity: 2, price: 4}}
  QB: {like: QP, widths: {quantity: 2, price: 6}}
  QC: {like: QP, widths: {quantity: 2, price: 8}}
  QD: {like: QP, widths: {quantity: 2, price: 10}}
  QE: {like: QP, widths: {quantity: 4, price: 4}}
  QF: {like: QP, widths: {quantity: 4, price: 6}}
  QG: {like: QP, widths: {quantity: 4, price: 8}}
  QH: {like: QP, widths: {quantity: 4, price: 10}}
  QI: {like: QP, widths: {quantity: 6, price: 4}}
  QJ: {like: QP, widths: {quantity: 6, price: 6}}
  QK: {like: QP, widths: {quantity: 6, price: 8}}
  QL: {like: QP, widths: {quantity: 6, price: 10}}
  QM: {like: QP, widths: {quantity: 8, price: 4}}
  QN: {like: QP, widths: {quantity: 8, price: 6}}
  QO: {like: QP, widths: {quantity: 8, price: 8}}
  QP: {title: Bulk quote, sender: client, fields: {in_header, group, quote_id, quotes}}
  GC: {title: Cancel quotes, sender: client, fields: {in_header, group, cancel_type}}
  RP: {title: Quote protection, sender: client, fields: {in_header, group, protection_type}}
  CR: {title: Firm risk configuration, sender: client, fields: {in_header, firm_risk_option, teams}}
  MK: {title: Risk limits by group, sender: client, fields: {in_header, reset_all_groups, limits}}
  ML:
    title: Global risk limits
    sender: client
    fields: {in_header, global_net_exposure_action, limit_actions, global_net_exposure_limit,
      max_order_quantity, exposure_limits, position_limits}

  KE: {title: Order accepted, sender: exchange, fields: {out_header, order_report}}
  KM: {title: Modification accepted, sender: exchange, fields: {out_header, order_report}}
  KZ: {title: Cancellation accepted, sender: exchange, fields: {out_header, order_report}}
  NZ: {title: Order cancelled by the exchange, sender: exchange, fields: {out_header, order_report}}
  AE: {title: Live order, sender: exchange, fields: {out_header, order}}
  NT: {title: Execution, sender: exchange, fields: {out_header, execution}}
  NX: {title: Execution cancelled, sender: exchange, fields: {out_header, execution}}
  NL: {title: Leg execution, sender: exchange, fields: {out_header, execution, leg}}
  NY: {title: Leg execution cancelled, sender: exchange, fields: {out_header, execution, leg}}
  ER: {title: Request refused, sender: exchange, fields: {out_header, error_code, error_text}}
  KO: {title: Request accepted, sender: exchange, fields: {out_header, trader_id, original_type}}
  KN:
    title: Strategy created
    sender: exchange
    fields: {out_header, strategy_group, strategy_instrument, creation_status, legs}
  QW:
    title: Request for quote accepted
    sender: exchange
    fields: {out_header, group, instrument, quantity, market_side}
  KD: {title: Bulk quote data accepted, sender: exchange, fields: {out_header, group, trader_id, quote_id}}
  LA: {title: Bulk quote answered, sender: exchange, fields: {out_header, group, quote_id, quote_errors}}
  KG: {title: Quote cancellation accepted, sender: exchange, fields: {out_header, group, trader_id, cancel_type}}
  NE:  # [notice]
    title: Instruments excluded
    sender: exchange
    fields: {out_header, group, filler_1: {width: 2}, trader_id, filler_2: {width: 4}, instruments}
  NP:
    title: Quotes cancelled
    sender: exchange
    fields: {out_header, group, instrument, trader_id, cancel_reason}
    variants:
      notice: {widths: {instrument: 2}}  # as the notice prints it: assumption sail.np_instrument_width
  NG: {title: Group state, sender: exchange, fields: {out_header, group, group_state}}
  NI: {title: Instrument state, sender: exchange, fields: {out_header, group, instrument, instrument_state}}
  "NO":
    title: Order or quote overstepped
    sender: exchange
    fields: {out_header, group, instrument, side, order_type, trader_id, order_id, counterpart_trader_id,
      counterpart_order_id, owner}
  LB: {title: Bulk command answered, sender: exchange, fields: {out_header, command_errors}}
  MN: {title: Risk limit usage, sender: exchange, fields: {out_header, usages}}

# Assumption sail.error_codes: MX's list is not public. These are another SOLA market's.
errors:
  bad_user: 1
  bad_version: 2
  unknown_type: 3
  session_not_active: 4
  unknown_wanted_type: 6
  too_short: 8
  too_long: 9
  binary: 10
  heartbeat: 11
  out_of_context: 12
  syntax: 14
  too_small: 15
  too_large: 16
  unknown_instrument: 1001
  unknown_group: 1002
  unknown_trader: 1003
  unknown_order: 103
  too_late: 103
  duplicate: 700
  quantity: 308
  price_missing: 501
  price_not_allowed: 502
  off_tick: 110
  price_range: 500
  no_opposite: 109
  expiry_date: 201
  terms: 303
  unchangeable: 102
  phase: 1004
  not_enabled: 1007
  no_quote_data: 710
  quote: 704
  strategy: 9018
  cross: 116
  unavailable: 2001
  unsupported: 1009
  other: 2000
