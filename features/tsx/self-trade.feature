@self-trade @tsx-fix @tsx-stamp @optional
Feature: Self-trade prevention and management
  Two orders of one broker that carry an instruction and the same key do not trade in public. The client must send
  and keep both, and follow the cancellations and decrements that the exchange makes by itself.

  Background:
    Given the client is logged on

  @TSX-ST-001 @req:SELF-TRADE-NEWEST
  Scenario: Cancel newest removes the client's incoming order, and its earlier fill stands
    Given another participant sells 200 ABC at 10.00
    And another trader of the firm has order OLD in the book: sell 300 ABC at 10.01, cancel newest with key DESK1
    When the client enters order A: buy 900 ABC at 10.01, cancel newest with key DESK1
    Then the client shows order A as cancelled to prevent a self-trade, with 200 filled
    And the exchange reports order OLD as open for 300

  @TSX-ST-002 @req:SELF-TRADE-OLDEST
  Scenario: Cancel oldest removes the client's resting order
    Given the client has order A in the book: sell 300 ABC at 10.01, cancel oldest with key DESK1
    When another trader of the firm buys 500 ABC at 10.01, cancel oldest with key DESK1
    Then the client shows order A as cancelled to prevent a self-trade, with 0 filled

  @TSX-ST-003 @req:SELF-TRADE-OLDEST
  Scenario: Cancel oldest lets the client's incoming order carry on, and books its rest
    Given another trader of the firm has order OLD in the book: sell 300 ABC at 10.00, cancel oldest with key DESK1
    And another participant sells 200 ABC at 10.01
    When the client enters order A: buy 900 ABC at 10.02, cancel oldest with key DESK1
    Then the exchange reports order OLD as cancelled to prevent a self-trade
    And the client shows order A as open for 700 at 10.02, with 200 filled

  @TSX-ST-004 @req:SELF-TRADE-DECREMENT-EQUAL
  Scenario: A decrement cancels both orders when they are the same size
    Given the client has order A in the book: buy 500 ABC at 10.00, decrement with key DESK1
    When another trader of the firm enters order NEW: sell 500 ABC at 10.00, decrement with key DESK1
    Then the exchange reports order NEW as cancelled to prevent a self-trade
    And the client shows order A as cancelled to prevent a self-trade, with 0 filled

  @TSX-ST-005 @req:SELF-TRADE-DECREMENT-RESTING
  Scenario: A decrement shrinks the client's larger resting order without a fill
    Given the client has order A in the book: buy 900 ABC at 10.00, decrement with key DESK1
    When another trader of the firm enters order NEW: sell 200 ABC at 10.00, decrement with key DESK1
    Then the exchange reports order NEW as cancelled to prevent a self-trade
    And the client books no fill for the decrement of order A by 200
    And the client shows order A as open for 700, with 0 filled
    When the rest of order A trades
    Then the client shows order A as filled, with 700 filled

  @TSX-ST-006 @req:SELF-TRADE-DECREMENT-INCOMING
  Scenario: A decrement shrinks the client's larger incoming order, which carries on
    Given another trader of the firm has order OLD in the book: sell 300 ABC at 10.00, decrement with key DESK1
    And another participant sells 200 ABC at 10.01
    When the client enters order A: buy 900 ABC at 10.02, decrement with key DESK1
    Then the exchange reports order OLD as cancelled to prevent a self-trade
    And the client books no fill for the decrement of order A by 300
    And the client shows order A as open for 400 at 10.02, with 200 filled

  @TSX-ST-007 @req:SELF-TRADE-DECREMENT-RESTING
  Scenario: A change of price does not bring back what a decrement took
    Given the client has order A in the book: buy 900 ABC at 10.00, decrement with key DESK1
    When another trader of the firm sells 200 ABC at 10.00, decrement with key DESK1
    Then the client books no fill for the decrement of order A by 200
    When the client changes the price of order A to 9.99
    Then the client shows order A as open for 700 at 9.99

  @TSX-ST-008 @req:SELF-TRADE-MANAGED
  Scenario: A managed self-trade is booked, though the public never sees it
    Given the client has order A in the book: buy 500 ABC at 10.02, manage with key DESK1
    When another trader of the firm sells 300 ABC at 10.02, manage with key DESK1
    Then the trade of order A is kept off the public feed
    And the last sale in ABC is 10.00
    And the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 300      | ABC        | 10.02 |

  @TSX-ST-009 @req:SELF-TRADE-MANAGED
  Scenario: Both sides of a managed self-trade are booked
    Given the client has order A in the book: buy 500 ABC at 10.02, manage with key DESK1
    When the client tries to enter order B: sell 300 ABC at 10.02, manage with key DESK1
    Then the client has booked each fill exactly once

  @TSX-ST-010 @req:SELF-TRADE-MATCH
  Scenario Outline: An order with <difference> trades normally
    Given the client has order A in the book: buy 500 ABC at 10.00, cancel oldest with key DESK1
    When <someone> sells 300 ABC at 10.00, <terms>
    Then the trade of order A appears on the public feed
    And the client shows order A as open for 200, with 300 filled

    Examples:
      | case   | difference         | someone                    | terms                        |
      | key    | a different key    | another trader of the firm | cancel oldest with key DESK2 |
      | broker | a different broker | another participant        | cancel oldest with key DESK1 |
      | plain  | no instruction     | another trader of the firm | day                          |

  @TSX-ST-011 @req:SELF-TRADE-KEPT
  Scenario: An order keeps its instruction and key when it is changed
    Given another trader of the firm sells 300 ABC at 10.02, cancel newest with key Desk7
    And the client has order A in the book: buy 500 ABC at 10.00, cancel newest with key Desk7
    When the client changes the quantity of order A to 400
    And the client changes the price of order A to 10.02
    Then the client shows order A as cancelled to prevent a self-trade, with 0 filled

  @TSX-ST-020 @req:CORE-ORDERS
  Scenario: No two instructions are sent alike
    When the client has these orders in the book:
      | order | side | instruction                  |
      | A     | buy  | cancel newest with key DESK1 |
      | B     | buy  | cancel oldest with key DESK1 |
      | C     | buy  | decrement with key DESK1     |
      | D     | buy  | manage with key DESK1        |
    Then the client's records match the ledger

  @TSX-ST-030
  Scenario Outline: On TSX Venture, the client's resting order for 500 meets one for <size>, both marked <instruction>
    Given the client has order A in the book: sell 500 VNT at 2.00, <instruction> with key VENT1
    When another trader of the firm buys <size> VNT at 2.00, <instruction> with key VENT1
    Then the client shows order A as <outcome>

    @req:SELF-TRADE-NEWEST
    Examples:
      | case   | instruction   | size | outcome                     |
      | newest | cancel newest | 300  | open for 500, with 0 filled |

    @req:SELF-TRADE-OLDEST
    Examples:
      | case   | instruction   | size | outcome                                          |
      | oldest | cancel oldest | 300  | cancelled to prevent a self-trade, with 0 filled |

    @req:SELF-TRADE-DECREMENT-EQUAL
    Examples:
      | case    | instruction | size | outcome                                          |
      | equal   | decrement   | 500  | cancelled to prevent a self-trade, with 0 filled |
      | smaller | decrement   | 800  | cancelled to prevent a self-trade, with 0 filled |

    @req:SELF-TRADE-MANAGED
    Examples:
      | case    | instruction | size | outcome                       |
      | managed | manage      | 300  | open for 200, with 300 filled |

  @TSX-ST-031
  Scenario Outline: On TSX Venture, the client's incoming order for 500 meets one for <size>, both marked <instruction>
    Given another trader of the firm buys <size> VNT at 2.00, <instruction> with key VENT1
    When the client enters order A: sell 500 VNT at 2.00, <instruction> with key VENT1
    Then the client shows order A as <outcome>

    @req:SELF-TRADE-NEWEST
    Examples:
      | case   | instruction   | size | outcome                                          |
      | newest | cancel newest | 300  | cancelled to prevent a self-trade, with 0 filled |

    @req:SELF-TRADE-OLDEST
    Examples:
      | case   | instruction   | size | outcome                     |
      | oldest | cancel oldest | 300  | open for 500, with 0 filled |

    @req:SELF-TRADE-DECREMENT-EQUAL
    Examples:
      | case    | instruction | size | outcome                                          |
      | equal   | decrement   | 500  | cancelled to prevent a self-trade, with 0 filled |
      | smaller | decrement   | 800  | cancelled to prevent a self-trade, with 0 filled |

    @req:SELF-TRADE-MANAGED
    Examples:
      | case    | instruction | size | outcome                       |
      | managed | manage      | 300  | open for 200, with 300 filled |

  @TSX-ST-032 @req:SELF-TRADE-DECREMENT-INCOMING @req:SELF-TRADE-DECREMENT-RESTING
  Scenario: On TSX Venture, an order is decremented as it comes in, and again as it rests
    Given another trader of the firm buys 200 VNT at 2.00, decrement with key VENT1
    When the client enters order A: sell 900 VNT at 2.00, decrement with key VENT1
    Then the client books no fill for the decrement of order A by 200
    When another trader of the firm buys 300 VNT at 2.00, decrement with key VENT1
    Then the client shows order A as open for 400, with 0 filled
    When the client changes the price of order A to 2.01
    And the rest of order A trades
    Then the client shows order A as filled, with 400 filled
