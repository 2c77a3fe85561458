# What the MX and TSX dialects share. Source: the FIX 4.2 specification.
protocol: fix
title: FIX 4.2
begin_string: FIX.4.2
# A type that FIX 4.2 has, or leaves to users, and that is not under `messages`, draws a business reject.
valid_types: "[0-9A-HJ-NP-TV-Za-m]|U[0-9A-Za-z]+"

header:
  required: [BeginString, BodyLength, MsgType, SenderCompID, TargetCompID, MsgSeqNum, SendingTime]
  optional: [PossDupFlag, PossResend, OrigSendingTime, SenderSubID, TargetSubID, SenderLocationID,
    TargetLocationID, OnBehalfOfCompID, OnBehalfOfSubID, DeliverToCompID, DeliverToSubID,
    MessageEncoding, LastMsgSeqNumProcessed]

# `values` maps our word for a value to its code. `members` makes a field the count of a repeating group.
# `needs` lists, by value, the fields that a request must then hold too.
fields:
  Account: {tag: 1}
  AvgPx: {tag: 6, type: price}
  BeginSeqNo: {tag: 7, type: int}
  BeginString: {tag: 8}
  BodyLength: {tag: 9, type: int}
  CheckSum: {tag: 10}
  ClOrdID: {tag: 11}
  CumQty: {tag: 14, type: quantity}
  Currency: {tag: 15}
  EndSeqNo: {tag: 16, type: int}
  ExecID: {tag: 17}
  ExecRefID: {tag: 19}
  ExecTransType: {tag: 20, values: {new: 0, bust: 1, correction: 2, status: 3}}
  HandlInst: {tag: 21, values: {automated: 1, automated_public: 2, manual: 3}}
  LastPx: {tag: 31, type: price}
  LastShares: {tag: 32, type: quantity}
  MsgSeqNum: {tag: 34, type: int}
  MsgType: {tag: 35}
  NewSeqNo: {tag: 36, type: int}
  OrderID: {tag: 37}
  OrderQty: {tag: 38, type: quantity}
  OrdStatus:
    tag: 39
    values: {open: 0, partially_filled: 1, filled: 2, cancelled: 4, replaced: 5, pending_cancel: 6,
      rejected: 8, pending_new: A, expired: C, pending_modify: E}
  OrdType:
    tag: 40
    values: {market: 1, limit: 2, stop_limit: 4}
    needs: {limit: [Price], stop_limit: [Price, StopPx], limit_on_close: [Price]}
  OrigClOrdID: {tag: 41}
  PossDupFlag: {tag: 43, type: flag}
  Price: {tag: 44, type: price}
  RefSeqNum: {tag: 45, type: int}
  SenderCompID: {tag: 49}
  SenderSubID: {tag: 50}
  SendingTime: {tag: 52, type: timestamp}
  Side: {tag: 54, values: {buy: 1, sell: 2}}
  Symbol: {tag: 55}
  TargetCompID: {tag: 56}
  TargetSubID: {tag: 57}
  Text: {tag: 58}
  TimeInForce:
    tag: 59
    values: {day: 0, good_till_cancel: 1, fill_and_kill: 3, good_till_date: 6}
    needs: {good_till_date: [ExpireDate]}
  TransactTime: {tag: 60, type: timestamp}
  RawDataLength: {tag: 95, type: int}
  RawData: {tag: 96, type: data}
  PossResend: {tag: 97, type: flag}
  EncryptMethod: {tag: 98, values: {none: 0}}
  StopPx: {tag: 99, type: price}
  CxlRejReason: {tag: 102, values: {too_late: 0, unknown_order: 1, other: 2}}
  OrdRejReason:
    tag: 103
    values: {other: 0, unknown_instrument: 1, phase: 2, quantity: 3, unknown_order: 5, duplicate: 6}
  HeartBtInt: {tag: 108, type: int}
  MinQty: {tag: 110, type: quantity}
  TestReqID: {tag: 112}
  OnBehalfOfCompID: {tag: 115}
  OnBehalfOfSubID: {tag: 116}
  OrigSendingTime: {tag: 122, type: timestamp}
  GapFillFlag: {tag: 123, type: flag}
  DeliverToCompID: {tag: 128}
  DeliverToSubID: {tag: 129}
  ResetSeqNumFlag: {tag: 141, type: flag}
  SenderLocationID: {tag: 142}
  TargetLocationID: {tag: 143}
  ExecType:
    tag: 150
    values: {open: 0, partially_filled: 1, filled: 2, cancelled: 4, replaced: 5, pending_cancel: 6,
      rejected: 8, pending_new: A, expired: C, restated: D, pending_modify: E}
  LeavesQty: {tag: 151, type: quantity}
  SecurityExchange: {tag: 207}
  MessageEncoding: {tag: 347}
  EncodedTextLen: {tag: 354, type: int}
  EncodedText: {tag: 355, type: data}
  LastMsgSeqNumProcessed: {tag: 369, type: int}
  RefTagID: {tag: 371, type: int}
  RefMsgType: {tag: 372}
  SessionRejectReason:
    tag: 373
    values: {invalid_tag: 0, required_tag_missing: 1, tag_not_for_this_type: 2, undefined_tag: 3,
      empty_value: 4, value_out_of_range: 5, bad_format: 6, decryption: 7, signature: 8, comp_id: 9,
      sending_time: 10, invalid_type: 11}
  BusinessRejectRefID: {tag: 379}
  BusinessRejectReason:
    tag: 380
    values: {other: 0, unknown_order: 1, unknown_instrument: 2, unsupported: 3, unavailable: 4,
      conditional_field_missing: 5}
  MaxMessageSize: {tag: 383, type: int}
  NoMsgTypes: {tag: 384, type: int, members: [RefMsgType, MsgDirection]}
  MsgDirection: {tag: 385, values: {send: S, receive: R}}
  ExpireDate: {tag: 432, type: date}
  CxlRejResponseTo: {tag: 434, values: {cancel: 1, modify: 2}}

messages:
  Heartbeat: {type: 0, title: Heartbeat, administrative: yes, optional: [TestReqID]}
  TestRequest: {type: 1, title: Test request, administrative: yes, required: [TestReqID]}
  ResendRequest: {type: 2, title: Resend request, administrative: yes, required: [BeginSeqNo, EndSeqNo]}
  Reject:
    type: 3
    title: Session reject
    administrative: yes
    required: [RefSeqNum]
    optional: [RefTagID, RefMsgType, SessionRejectReason, Text, EncodedTextLen, EncodedText]
  SequenceReset: {type: 4, title: Sequence reset, administrative: yes, required: [NewSeqNo], optional: [GapFillFlag]}
  Logout: {type: 5, title: Logout, administrative: yes, optional: [Text, EncodedTextLen, EncodedText]}
  Logon:
    type: A
    title: Logon
    administrative: yes
    required: [EncryptMethod, HeartBtInt]
    optional: [RawDataLength, RawData, ResetSeqNumFlag, MaxMessageSize, NoMsgTypes]
  BusinessMessageReject:
    type: j
    title: Business reject
    required: [RefMsgType, BusinessRejectReason]
    optional: [RefSeqNum, BusinessRejectRefID, Text, EncodedTextLen, EncodedText]
  OrderCancelReject:
    type: 9
    title: Cancel reject
    sender: exchange
    required: [OrderID, ClOrdID, OrigClOrdID, OrdStatus, CxlRejResponseTo]
    optional: [CxlRejReason, Text]
