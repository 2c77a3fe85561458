# Order entry over STAMP, as far as MX and TSX agree. The marks are those of stamp.yaml, and
#   [notice]  MX, "Lancement d'outils de gestion du risque et exigences relatives à la version A4
#             du protocole", 18 August 2011
#
# The real session is not public. This one is ours (assumption stamp.session):
#   - Each message travels whole, in the frame that the feeds use.
#   - Each side numbers its business messages from 1 for the day, in the frame and in SequenceNumber.
#     Administrative messages have no number, and give LastSequenceReceived instead.
#   - After SignOn and SignOnResp, each side sends again, with Retrans=Y, whatever the other lacks.
#   - A number already taken is ignored. A number too high is ignored too, and draws a RetransRequest.
#   - An idle side sends a Heartbeat. A Probe is answered at once by a Heartbeat with its ProbeId.
#   - Either side may send SignOff, which is answered by SignOffResp. It also refuses a SignOn.
# Which fields each message holds is ours too (assumption stamp.layouts).
extends: stamp

transport:
  service: OE1         # [ours]
  silent_intervals: 3  # [ours] heartbeat intervals of silence, after which either side hangs up

control:
  LastSequenceReceived: optional
  Retrans: optional

fields:
  AccountId: {tag: 1}
  AccountType: {tag: 2, values: {client: CL, non_client: NC, firm: IN, pro: MP}}
  CFOdOrderNumber: {tag: 11, width: 18}
  LastSequenceReceived: {tag: 15, type: number}  # [recalled]
  ConfirmationType:
    tag: 16
    values: {booked: Booked, accepted: Accepted, repriced: PriceAssigned, cancelled: Cancelled, killed: Killed}
  MD5MessageAuth: {tag: 29, secret: yes}  # never asked for, but hidden from evidence if a client sends it
  NewOrderNumber: {tag: 32, width: 18}
  OnStopPrice: {tag: 35, type: price}
  # [recalled], but for IOC. A date makes an order good till that day.
  OrderDuration: {tag: 39, type: date, values: {day: Day, good_till_cancel: GTC, fill_and_kill: IOC}}
  UserId: {tag: 62, sided: yes}
  RemainingVolume: {tag: 72, type: volume, sided: yes}
  UserOrderId: {tag: 81, sided: yes}
  Retrans: {tag: 97, type: flag, default: N, assumption: stamp.session}  # [recalled]
  MessageText: {tag: 160, width: 500}
  PrivateConfirmationType: {tag: 163, values: {triggered: Triggered}}
  TotalVolume: {tag: 226, type: volume}  # inferred: an iceberg's full size, Volume being the part shown
  RegulationId: {tag: 325, values: {insider: IA, shareholder: SS, none: NA}}
  MinQty: {tag: 598, type: volume}
  Password: {tag: 9001, secret: yes}
  HeartbeatInterval: {tag: 9002, type: number}
  LastSequenceSent: {tag: 9003, type: number}
  ProbeId: {tag: 9004}
  RefSequenceNumber: {tag: 9005, type: number}
  # The name of a cause, such as too_late or off_tick; or `invalid`, for a message that breaks this file.
  RejectReason: {tag: 9006}
  # Names an order by one of the client's own ids, for when its number is not known yet.
  OrigUserOrderId: {tag: 9007}

layouts:
  # Assumption stamp.cfo_volume: in a CFO the volume is the new total, including what has traded.
  terms:
    BusinessAction: required
    Symbol: required
    Volume: required
    Price: required
    UserOrderId: required
    UserId: required
    BrokerNumber: required
    AccountType: required
    AccountId: optional
    RegulationId: optional
    OrderDuration: optional
    OnStopPrice: optional
    TotalVolume: optional
    MinQty: optional
    MessageText: optional
    TradingSysTimeStamp: optional

messages:
  SignOn:
    type: SignOn
    title: Sign-on
    sender: client
    administrative: yes
    fields: {UserId: required, Password: required, HeartbeatInterval: required}
  SignOnResp: {type: SignOnResp, title: Sign-on accepted, sender: exchange, administrative: yes}
  SignOff: {type: SignOff, title: Sign-off, sender: both, administrative: yes, fields: {MessageText: optional}}
  SignOffResp: {type: SignOffResp, title: Sign-off confirmed, sender: both, administrative: yes}
  Heartbeat:
    type: Heartbeat
    title: Heartbeat
    sender: both
    administrative: yes
    fields: {LastSequenceSent: required, ProbeId: optional}
  Probe:
    type: Probe
    title: Probe
    sender: both
    administrative: yes
    fields: {LastSequenceSent: required, ProbeId: required}
  RetransRequest: {type: RetransRequest, title: Retransmission request, sender: both, administrative: yes}

  NewOrder: {type: NewOrder, title: New order, sender: client, layout: terms}  # the name is [notice]
  CFO:  # [notice]; "change former order"
    type: CFO
    title: Modify order
    sender: client
    layout: terms
    fields: {CFOdOrderNumber: optional, OrigUserOrderId: optional}  # one or the other
  Cancel:  # [ours]
    type: OrderCancel
    title: Cancel order
    sender: client
    fields:
      BusinessAction: required
      Symbol: required
      UserOrderId: required
      UserId: required
      BrokerNumber: required
      OrderNumber: optional  # this or the next
      OrigUserOrderId: optional
      MessageText: optional
  Confirmation:  # [notice]; despite its class, it confirms new orders too
    type: OrderCancelResp
    title: Order confirmation
    sender: exchange
    layout: terms
    fields:
      ConfirmationType: required
      OrderNumber: required
      RemainingVolume: required
      PrivateConfirmationType: optional
  CFOResp:  # [notice]; the order goes by its new number from here on
    type: CFO-Resp
    title: Modification confirmed
    sender: exchange
    layout: terms
    fields:
      ConfirmationType: required
      CFOdOrderNumber: required
      NewOrderNumber: required
      RemainingVolume: required
  TradeReport:  # only the client's own side has an order number and the fields below
    type: TradeReport
    title: Trade report
    sender: exchange
    layout: trade
    fields: {UserId: optional, UserOrderId: optional, RemainingVolume: optional, MessageText: optional}
  Reject:  # [ours]
    type: Reject
    title: Request rejected
    sender: exchange
    fields: {RefSequenceNumber: required, RejectReason: required, MessageText: required, UserOrderId: optional}
