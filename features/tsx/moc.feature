@moc @tsx-fix @tsx-stamp @optional
Feature: Market on close
  On-close orders wait in a book of their own. Once the imbalance is published, some can no longer be withdrawn,
  and the client must go on showing them as live.

  @TSX-MOC-001 @req:MOC-ENTRY
  Scenario Outline: A <kind> order entered in the pre-open trades only at the close
    Given the market time is 07:00
    And the client is logged on
    And the client has order A in the book: <order>
    And another participant sells 1,000 VNT at 2.02
    When the market time reaches 15:59
    Then the client shows order A as open for 500, with 0 filled
    When VNT closes at 2.02
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 500      | VNT        | 2.02  |

    Examples:
      | case | kind            | order                         |
      | moc  | market-on-close | buy 500 VNT at the close      |
      | loc  | limit-on-close  | buy 500 VNT at 2.05, on close |

  @TSX-MOC-002 @req:MOC-UNRESTRICTED @req:MOC-ENTRY
  Scenario: Before the imbalance, a large limit-on-close order far from the market is taken
    Given the market time is 15:39
    And the client is logged on
    And another participant sells 100 VNT at the close
    When the client enters order A: sell 25,000 VNT at 2.60, on close
    Then the client shows order A as open for 25,000 at 2.60

  @TSX-MOC-003 @req:MOC-CHANGE
  Scenario: Before the imbalance, a limit-on-close order is changed and cancelled freely
    Given the market time is 15:39
    And the client is logged on
    And the client has order A in the book: buy 500 VNT at 2.01, on close
    When the client changes the price of order A to 2.04
    And the client changes the quantity of order A to 900
    Then the client shows order A as open for 900 at 2.04
    When the client cancels order A
    Then the client shows order A as cancelled
    And the exchange publishes an imbalance of 0 in VNT

  @TSX-MOC-004 @req:MOC-CHANGE @req:MOC-ENTRY
  Scenario: A market-on-close order stays one when its size is changed, and another is cancelled
    Given the client is logged on
    And the client has order A in the book: sell 500 VNT at the close
    When the client changes the quantity of order A to 700
    And the client enters order B: sell 200 VNT at the close
    And the client cancels order B
    Then the client shows order A as open for 700
    And the client shows order B as cancelled
    And the exchange publishes an imbalance of 700 to sell in VNT

  @TSX-MOC-005 @req:MOC-CANCEL-UNCOUNTED
  Scenario: After the imbalance, a limit-on-close order that was not counted can be cancelled
    Given the client is logged on
    And a third participant buys 1,000 VNT at 1.98
    And a third participant sells 1,000 VNT at 2.02
    And another participant sells 800 VNT at the close
    And the client has order A in the book: buy 300 VNT at 1.99, on close
    When the exchange publishes an imbalance of 800 to sell in VNT
    And the client cancels order A
    Then the client shows order A as cancelled

  @TSX-MOC-006 @req:MOC-REFUSED-REQUEST
  Scenario Outline: After the imbalance, <what> outlives a refused cancel and trades at the close
    Given the client is logged on
    And a third participant buys 1,000 VNT at 1.98
    And a third participant sells 1,000 VNT at 2.02
    And another participant sells 800 VNT at the close
    And the client has order A in the book: <order>
    When the exchange publishes an imbalance of 500 to sell in VNT
    And the client tries to cancel order A
    Then the exchange refuses the change to order A
    And the client shows order A as open for 300
    When VNT closes at 1.98
    Then the client shows order A as filled
    And the client has booked each fill exactly once

    Examples:
      | case     | what                                           | order                         |
      | moc      | a market-on-close order                        | buy 300 VNT at the close      |
      | midpoint | a limit-on-close order exactly at the midpoint | buy 300 VNT at 2.00, on close |

  @TSX-MOC-007 @req:MOC-REFUSED-REQUEST
  Scenario: After the imbalance, a refused change leaves a limit-on-close order as it was
    Given the client is logged on
    And the client has order A in the book: buy 300 VNT at 2.01, on close
    When the exchange publishes an imbalance of 300 to buy in VNT
    And the client tries to change the price of order A to 1.95
    Then the exchange refuses the change to order A
    And the client shows order A as open for 300 at 2.01

  @TSX-MOC-008 @req:MOC-RESTRICTED
  Scenario: After the imbalance, a limit-on-close order that offsets it is taken and trades
    Given the client is logged on
    And another participant buys 800 VNT at the close
    When the exchange publishes an imbalance of 800 to buy in VNT
    And the client enters order A: sell 800 VNT at 2.01, on close
    And VNT closes at 2.01
    Then the client shows order A as filled
    And the client shows a position of -800 VNT

  @TSX-MOC-009 @req:MOC-REFUSED-REQUEST @req:MOC-RESTRICTED
  Scenario Outline: After the imbalance, an on-close order <flaw> is shown as rejected
    Given the client is logged on
    And another participant buys 800 VNT at the close
    When the exchange publishes an imbalance of 800 to buy in VNT
    And the client tries to enter order A: <order>
    Then the client shows order A as rejected

    Examples:
      | case  | flaw                   | order                          |
      | moc   | with no limit          | sell 500 VNT at the close      |
      | side  | on the same side       | buy 500 VNT at 2.00, on close  |
      | size  | that is larger than it | sell 900 VNT at 2.00, on close |
      | price | far from the last sale | sell 500 VNT at 4.00, on close |

  @TSX-MOC-010 @req:MOC-CALL
  Scenario: With no imbalance, on-close orders meet each other at the last sale, own broker first
    Given the client is logged on
    And another participant sells 400 VNT at the close
    And another trader of the firm sells 300 VNT at the close
    And a third participant buys 200 VNT at the close
    And the client has order A in the book: buy 500 VNT at the close
    When the exchange publishes an imbalance of 0 in VNT
    And VNT closes at 2.00
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 300      | VNT        | 2.00  |
      | buy  | 200      | VNT        | 2.00  |

  @TSX-MOC-011 @req:MOC-EXPIRY
  Scenario: What the close leaves of on-close orders expires
    Given the client is logged on
    And another participant sells 300 VNT at 2.01
    And the client has order A in the book: buy 500 VNT at 2.01, on close
    And the client has order B in the book: buy 200 VNT at 1.90, on close
    When VNT closes at 2.01
    Then the client shows a position of 300 VNT
    And the client shows order A as expired, with 300 filled
    And the client shows order B as expired, with 0 filled

  @TSX-MOC-012 @req:MOC-EXTENSION
  Scenario: An on-close order stays live through a price movement extension
    Given the client is logged on
    And a third participant sells 1,000 ABC at 10.80
    And the client has order A in the book: buy 1,000 ABC at the close
    When the close of ABC is extended because its price would move to 10.80
    Then the client shows order A as open for 1,000, with 0 filled
    When another participant sells 1,000 ABC at 10.10, on close
    And ABC closes at 10.10
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 1,000    | ABC        | 10.10 |

  @TSX-MOC-013 @req:MOC-EXTENSION
  Scenario: An offsetting order entered during the extension trades at the delayed close
    Given the client is logged on
    And a third participant buys 1,000 ABC at 9.20
    And another participant sells 1,000 ABC at the close
    When the close of ABC is extended because its price would move to 9.20
    And the client enters order A: buy 1,000 ABC at 9.90, on close
    And ABC closes at 9.90
    Then the client shows order A as filled
    And the client shows a position of 1,000 ABC

  @TSX-MOC-030 @req:MOC-TSX-LISTING @family
  Scenario Outline: In a TSX listing, on-close orders are changed, cancelled and filled: <case>
    Given the market time is <time>
    And the client is logged on
    And another participant <other> 1,000 ABC at 10.00
    And the client has order A in the book: <side> 500 ABC at <terms>
    And the client has order B in the book: <side> 200 ABC at <terms>
    When the client changes the quantity of order A to 700
    And the client cancels order B
    And ABC closes at 10.00
    Then the client has booked these fills:
      | side   | quantity | instrument | price |
      | <side> | 700      | ABC        | 10.00 |

    Examples:
      | case                     | time  | side | terms           | other | case_fr                           |
      | market in the pre-open   | 07:00 | sell | the close       | buys  | sans limite, en préouverture      |
      | limit in the pre-open    | 07:00 | buy  | 10.05, on close | sells | à cours limité, en préouverture   |
      | market after the opening | 15:39 | buy  | the close       | sells | sans limite, après l’ouverture    |
      | limit after the opening  | 15:39 | sell | 9.95, on close  | buys  | à cours limité, après l’ouverture |
