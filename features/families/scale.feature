Feature: Long sessions
  Some faults show only when a counter wraps, a table fills or a cache forgets. A slow client is given
  as long as it keeps making progress.

  @SCALE-001 @req:SCALE-ORDERS @orders @family @bulk @slow
  Scenario Outline: Over two thousand orders in one session: <case>
    Given the client is logged on
    And the client has order A in the book: buy
    And the client has order B in the book: sell
    And part of order B trades
    When the client enters 260 orders in <instrument>
    And 130 of those orders trade
    And the client changes the size of 4 of those orders
    And the client cancels the rest of those orders
    And the client enters 1,740 orders in <instrument>
    And 40 of those orders trade
    And the client cancels 20 of those orders
    And part of order A trades
    And the exchange busts the first trade of order B
    And the client cancels order A
    Then the client has stayed logged on
    # Examples from scale.markets

    @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | case_fr          | instrument |
      | futures | contrats à terme | BAXM15     |

    @tsx-fix @tsx-stamp
    Examples:
      | case   | case_fr | instrument |
      | shares | actions | VNT        |

  @SCALE-002 @req:SCALE-ORDERS @req:DC-EVERYTHING @drop-copy @mx-dropcopy @bulk @slow
  Scenario: Over a thousand of the firm's orders are live at once
    Given the client is logged on
    And another trader of the firm has order A in the book: buy
    When another trader of the firm enters 1,030 orders in BAXM15
    And 40 of those orders trade
    And its trader cancels 20 of those orders
    And part of order A trades
    And its trader cancels order A
    Then the client has stayed logged on

  @SCALE-003 @req:SCALE-REPORTS @family @bulk @slow
  Scenario Outline: Over a thousand fills, in a burst, an outage and a gap: <case>
    Given the client is logged on
    And <owner> <has> A in the book: buy <large>
    And <owner> has order B in the book: sell <small>
    And part of order B trades 2 times
    And the exchange keeps a copy of that report
    And the exchange's reports are delayed
    When order A is filled 480 times, a lot at a time
    And order B is filled 40 times, a lot at a time
    And the delayed reports arrive all at once
    Then the client has stayed logged on
    When the line drops
    And order A is filled 260 times, a lot at a time
    And the client logs on again
    And the exchange busts the first trade of order A
    And the exchange busts the first trade of order B
    Then the client's records match the ledger
    When the next 250 reports are lost
    And order A is filled 252 times, a lot at a time
    Then the client's records match the ledger
    When the exchange sends its copy of that early report
    # Examples from scale.large_orders

    @session @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | case_fr          | owner      | has                 | large        | small      |
      | futures | contrats à terme | the client | has the large order | 1,000 BAXM15 | 200 BAXM15 |

    @drop-copy @mx-dropcopy
    Examples:
      | case    | case_fr          | owner                      | has       | large        | small      |
      | futures | contrats à terme | another trader of the firm | has order | 1,000 BAXM15 | 200 BAXM15 |

    @session @tsx-fix @tsx-stamp
    Examples:
      | case   | case_fr | owner      | has                 | large       | small      |
      | shares | actions | the client | has the large order | 100,000 VNT | 20,000 VNT |

  @SCALE-004 @req:REC-NO-VANISHING @session @family @bulk @slow
  Scenario Outline: A crowd of orders is lost with the line: <count>
    Given the client is logged on
    And the client has order A in the book
    When the client is asked to enter <count> orders in <instrument>, and the line fails under them
    And the client logs on again
    Then each of those orders reaches the exchange once, or the client shows that it was not sent
    When the client cancels order A
    # Examples from scale.lost_orders

    @mx-fix @mx-sail @mx-stamp
    Examples:
      | case | count | instrument |
      | 260  | 260   | BAXM15     |

    @tsx-fix @tsx-stamp
    Examples:
      | case | count | instrument |
      | 260  | 260   | VNT        |

  @SCALE-005 @req:GZ-ORDER-CANCELLED @family @bulk @slow
  Scenario Outline: One global cancel removes a crowd of orders: <count>
    Given the client is logged on
    And <owner> has order A in the book: buy 10 BAXH15 at 98.750
    And <owner> enters <count> orders in BAXM15
    And the exchange reports each global cancel as pending at first
    When a supervisor of the firm sends a global cancel of orders, in BAXM15
    And 10 of those orders trade
    And the global cancel becomes final
    Then the client shows order A as open for 10
    # Examples from scale.cancelled_crowds

    @global-cancel @mx-fix @mx-sail @mx-stamp
    Examples:
      | case | count | owner      |
      | 110  | 110   | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case | count | owner                      |
      | 110  | 110   | another trader of the firm |

  @SCALE-006 @req:SCALE-REPORTS @req:FEED-STREAM @session @tsx-feed @bulk @slow
  Scenario: Over a thousand trades on the feed, in a burst and a gap
    Given the client is reading the feed
    And another participant enters order A: buy 700 ABC at 10.00
    And order A trades in full
    And two other participants trade 300 VNT at 2.01
    And the exchange keeps a copy of that report
    And the exchange's reports are delayed
    When two other participants trade 100 ABC at 10.01 1,030 times
    And the delayed reports arrive all at once
    And two other participants trade 200 VNT at 2.02
    And the exchange busts the first trade of order A
    And the exchange sends its copy of that early report
    Then the client shows a volume of 103,000 in ABC
    And the client shows a volume of 500 in VNT
    And the client shows a last sale of 2.02 in VNT
    When the next 260 reports are lost
    And two other participants trade 100 ABC at 10.02 262 times
    Then the client shows a volume of 129,200 in ABC

  @SCALE-007 @req:REC-LOSS @family @bulk @slow
  Scenario Outline: The line drops a dozen times: <case>
    Given the client is logged on
    And <owner> has order A in the book: sell <small>
    When the line drops 12 times, and part of order A trades during each outage
    Then the client has booked each fill exactly once
    When <owner> enters order B: buy
    # Examples from scale.large_orders

    @session @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | case_fr          | owner      | has                 | large        | small      |
      | futures | contrats à terme | the client | has the large order | 1,000 BAXM15 | 200 BAXM15 |

    @drop-copy @mx-dropcopy
    Examples:
      | case    | case_fr          | owner                      | has       | large        | small      |
      | futures | contrats à terme | another trader of the firm | has order | 1,000 BAXM15 | 200 BAXM15 |

    @session @tsx-fix @tsx-stamp
    Examples:
      | case   | case_fr | owner      | has                 | large       | small      |
      | shares | actions | the client | has the large order | 100,000 VNT | 20,000 VNT |

  @SCALE-008 @req:SCALE-NUMBERS @family
  Scenario Outline: The exchange's message numbers grow large: past <number>
    Given the client is logged on
    And the exchange's message numbers are about to reach <number>
    And <owner> has order A in the book
    When the line drops
    And part of order A trades 5 times
    And the client logs on again
    And part of order A trades
    And the line drops
    And the client logs on again
    Then the client has booked each fill exactly once
    When the next report is lost
    And part of order A trades 2 times
    # Examples from scale.exchange_numbers

    @session @mx-fix @tsx-fix @mx-sail
    Examples:
      | case  | number | number_fr | owner      |
      | 10000 | 10,000 | 10 000    | the client |
      | 65536 | 65,536 | 65 536    | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case  | number | number_fr | owner                      |
      | 10000 | 10,000 | 10 000    | another trader of the firm |
      | 65536 | 65,536 | 65 536    | another trader of the firm |

    @session @mx-fix @tsx-fix
    Examples:
      | case    | number    | number_fr | owner      |
      | 1000000 | 1,000,000 | 1 000 000 | the client |

  @SCALE-009 @req:SCALE-NUMBERS @req:SAIL-NUMBERING @session @mx-sail @family
  Scenario Outline: The client's own numbers grow large: past <number>
    Given the client logs on late in a busy day, and enters order A just short of request number <number>
    When the client enters order B
    And the client enters order C
    And the client cancels order A
    And the line drops
    And the client logs on again
    And the client cancels order B
    Then the client shows order B as cancelled
    # Examples from scale.request_numbers

    Examples:
      | case    | number    | number_fr |
      | 10000   | 10,000    | 10 000    |
      | 32768   | 32,768    | 32 768    |
      | 65536   | 65,536    | 65 536    |
      | 100000  | 100,000   | 100 000   |
      | 1000000 | 1,000,000 | 1 000 000 |

  @SCALE-010 @req:SCALE-NUMBERS @req:FEED-STREAM @session @tsx-feed @family
  Scenario Outline: The feed's packet numbers grow large: past <number>
    Given the client joins the feed late in a busy day, just short of packet number <number>
    When two other participants trade 100 ABC at 10.01 6 times
    Then the client shows a volume of 600 in ABC
    When the next report is lost
    And two other participants trade 100 ABC at 10.02 2 times
    Then the client shows a volume of 800 in ABC
    # Examples from scale.packet_numbers

    Examples:
      | case     | number     | number_fr  |
      | 10000    | 10,000     | 10 000     |
      | 32768    | 32,768     | 32 768     |
      | 65536    | 65,536     | 65 536     |
      | 100000   | 100,000    | 100 000    |
      | 1000000  | 1,000,000  | 1 000 000  |
      | 16777216 | 16,777,216 | 16 777 216 |
