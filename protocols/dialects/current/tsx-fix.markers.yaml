# Regulatory markers and client identifiers. The duty to give them is CIRO's; every tag is second-hand.
#   [UDF]    the public list of TSX Group's user-defined FIX fields
#   [peers]  the specifications of CIX and Cboe Canada, two other Canadian marketplaces. That TSX uses the
#            same numbers is recalled
fields:
  ShortMarkingExempt:  # [UDF]; its other values are for crosses
    tag: 7729
    values: {exempt: 0}
    assumption: tsx.marker_tags
    optional_in: &requests [NewOrderSingle, OrderCancelReplaceRequest, OrderCancelRequest]
  OrderOrigination:  # [peers], like all that follow
    tag: 1724
    values: {direct_access: 5, foreign_dealer: 6, execution_only: 7}
    assumption: tsx.marker_tags
    optional_in: *requests
  RoutingArrangement:
    tag: 2883
    values: {none: 0, routing_arrangement: 1}
    assumption: tsx.marker_tags
    optional_in: *requests
  CustomerAccount: {tag: 8025, format: "[ -~]{1,20}", assumption: tsx.marker_tags, optional_in: *requests}
  AlgorithmID: {tag: 8026, format: "[ -~]{1,20}", assumption: tsx.marker_tags, optional_in: *requests}
  CustomerLEI: {tag: 8027, format: "[A-Za-z0-9+/=]{1,52}", assumption: tsx.marker_tags, optional_in: *requests}
  DealerLEI: {tag: 8028, format: "[A-Z0-9]{1,20}", assumption: tsx.marker_tags, optional_in: *requests}
