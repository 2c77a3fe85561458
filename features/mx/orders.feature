@orders @mx-fix @mx-sail @mx-stamp
Feature: The life of an order at MX
  The client sends each order as instructed, and its records follow what the exchange does with it.

  Background:
    Given the client is logged on

  @MX-ORD-001 @req:ORD-ENTRY
  Scenario Outline: A limit order <for> is entered as instructed
    When the client enters order A: <order>
    Then the client shows order A as <outcome>

    Examples:
      | case   | for                    | order                                                 | outcome              |
      | future | on a future            | buy 10 BAXM15 at 98.700, account ACCT42               | open for 10 at 98.70 |
      | firm   | for the firm's account | sell 3 CGBH15 at 140.25, firm account, to close       | open for 3 at 140.25 |
      | option | on an option           | sell 25 OBXH15C98.750 at 0.150, pro account, to close | open for 25 at 0.15  |

  @MX-ORD-002 @req:ORD-FILLS
  Scenario: An order fills in equal parts
    Given the client has order A in the book: sell 12 BAXH15 at 98.755
    When 4 of order A trade
    Then the client shows order A as open for 8, with 4 filled
    When 4 of order A trade
    And the rest of order A trades
    Then the client shows order A as filled
    And the client shows a position of -12 BAXH15

  @MX-ORD-003 @req:ORD-FILLS
  Scenario: Fills are booked at the prices that traded, not at the limit
    Given another participant sells 3 BAXH15 at 98.745
    And another participant sells 4 BAXH15 at 98.750
    When the client enters order A: buy 10 BAXH15 at 98.760
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 3        | BAXH15     | 98.745 |
      | buy  | 4        | BAXH15     | 98.750 |
    And the client shows order A as open for 3 at 98.760

  @MX-ORD-004 @req:ORD-FILLS
  Scenario: Of two like orders, the fill goes to the one that traded
    Given the client has these orders in the book:
      | order | side | quantity | instrument | price  |
      | A     | buy  | 10       | BAXH15     | 98.745 |
      | B     | buy  | 10       | BAXH15     | 98.750 |
    And the client changes the price of order A to 98.750
    When another participant sells 6 BAXH15 at 98.750
    Then the client shows order B as open for 4
    And the client shows order A as open for 10

  @MX-ORD-005 @req:ORD-FILLS
  Scenario: Both sides of one trade are booked
    Given the client has order A in the book: buy 10 BAXH15 at 98.750, account ACCT42
    When the client tries to enter order B: sell 4 BAXH15 at 98.750, account ACCT77
    Then the client has booked each fill exactly once

  @MX-ORD-006 @req:ORD-MARKET @optional
  Scenario: A market order takes the best price only, and the rest stays there
    Given another participant sells 4 BAXH15 at 98.755
    And another participant sells 20 BAXH15 at 98.760
    When the client enters order A: buy 10 BAXH15 at market
    Then the client shows order A as open for 6, with 4 filled
    When the rest of order A trades
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 4        | BAXH15     | 98.755 |
      | buy  | 6        | BAXH15     | 98.755 |

  @MX-ORD-007 @req:ORD-HIDDEN @optional
  Scenario: A hidden-quantity order trades slice by slice
    When the client enters order A: buy 30 BAXH15 at 98.750, showing 10
    And another participant sells 14 BAXH15 at 98.750
    Then the client shows order A as open for 16, with 14 filled
    When the client changes the price of order A to 98.745
    Then the client shows order A as open for 16 at 98.745

  @MX-ORD-008 @req:ORD-MINIMUM @optional
  Scenario: A minimum quantity is met, or the order is eliminated
    Given another participant sells 5 BAXH15 at 98.750
    When the client enters order A: buy 20 BAXH15 at 98.750, minimum 6
    Then the client shows order A as eliminated by the system, with 0 filled
    When the client enters order B: buy 20 BAXH15 at 98.750, minimum 5
    Then the client shows order B as open for 15, with 5 filled

  @MX-ORD-009 @req:ORD-DURATION @optional
  Scenario: A fill-and-kill order trades what it can and no more
    Given another participant buys 4 BAXH15 at 98.750
    When the client enters order A: sell 10 BAXH15 at 98.750, fill and kill
    Then the client shows order A as eliminated by the system, with 4 filled
    And the client shows a position of -4 BAXH15

  @MX-ORD-010 @req:ORD-DURATION @optional
  Scenario: The close ends day orders and leaves good-till orders
    Given the client has these orders in the book:
      | order | side | quantity | instrument | price  | duration             |
      | A     | buy  | 10       | BAXH15     | 98.740 | day                  |
      | B     | buy  | 11       | BAXH15     | 98.735 | good till cancel     |
      | C     | buy  | 12       | BAXH15     | 98.730 | good till 2015-02-03 |
    When the regular session of BAXH15 closes
    Then the client shows order A as expired
    And the client shows order B as open for 11
    And the client shows order C as open for 12

  @MX-ORD-011 @req:ORD-MODIFY
  Scenario: An order is modified twice and then cancelled
    Given the client has order A in the book: buy 10 BAXH15 at 98.740, firm account, to close
    When the client changes the price of order A to 98.745
    Then the client shows order A as open for 10 at 98.745
    When the client changes the quantity of order A to 15
    Then the client shows order A as open for 15 at 98.745
    When the client cancels order A
    Then the client shows order A as cancelled

  @MX-ORD-012 @req:ORD-MODIFY
  Scenario: Modifying a partly filled order keeps its fills
    Given the client has order A in the book: sell 20 BAXH15 at 98.755
    And 6 of order A trade
    When the client changes the quantity of order A to 15
    Then the client shows order A as open for 9, with 6 filled
    When the rest of order A trades
    Then the client shows order A as filled, with 15 filled

  @MX-ORD-013 @req:ORD-CANCEL
  Scenario: Cancelling a partly filled order keeps its fills
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And 3 of order A trade
    When the client cancels order A
    Then the client shows order A as cancelled, with 3 filled
    And the client shows a position of 3 BAXH15

  @MX-ORD-014 @req:ORD-REJECT
  Scenario: An order that the exchange refuses is shown as rejected
    Given the client has order A in the book
    And the exchange will refuse the next request
    When the client enters order B
    Then the client shows order B as rejected
    And the client shows order A as open

  @MX-ORD-015 @req:ORD-REJECT @optional
  Scenario Outline: An order with <flaw> is refused, not quietly changed
    When the client tries to enter order A: <order>
    Then the client shows order A as rejected

    Examples:
      | case     | flaw                  | order                                         |
      | tick     | a price between ticks | buy 10 BAXH15 at 98.752                       |
      | quantity | too large a quantity  | buy 1,000,000 BAXH15 at 98.750                |
      | date     | a past expiry date    | buy 10 BAXH15 at 98.750, good till 2015-01-09 |
      | market   | nothing to trade with | buy 10 BAXH15 at market                       |

  @MX-ORD-016 @req:ORD-REFUSED-CHANGE
  Scenario: A refused modification leaves the order as it was
    Given the client has order A in the book: buy 10 BAXH15 at 98.740
    And the exchange will refuse the next request
    When the client changes the price of order A to 98.745
    Then the client shows order A as open for 10 at 98.740
    When the client changes the quantity of order A to 8
    Then the client shows order A as open for 8 at 98.740

  @MX-ORD-017 @req:ORD-REFUSED-CHANGE
  Scenario: A refused cancel leaves a live order live
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And 2 of order A trade
    And the exchange will refuse the next request
    When the client cancels order A
    Then the client shows order A as open for 8
    When the rest of order A trades
    Then the client shows order A as filled

  @MX-ORD-018 @req:ORD-REFUSED-CHANGE
  Scenario: A cancel that comes too late does not revive the order
    Given the client has order A in the book
    And the exchange is slow to act on requests
    When the client cancels order A
    And market control eliminates order A
    And the exchange acts on the waiting request
    Then the exchange refuses the change to order A
    And the client shows order A as eliminated by market control

  @MX-ORD-019 @req:ORD-REFUSED-CHANGE
  Scenario: A fill that crosses a cancel stands
    Given the client has order A in the book
    And the exchange is slow to act on requests
    When the client cancels order A
    And order A trades in full
    And the exchange acts on the waiting request
    Then the exchange refuses the change to order A
    And the client shows order A as filled
    And the client has booked each fill exactly once

  @MX-ORD-020 @req:ORD-CANCEL
  Scenario: A part fill that crosses a cancel is booked
    Given the client has order A in the book: sell 10 BAXH15 at 98.755
    And the exchange is slow to act on requests
    When the client cancels order A
    And 4 of order A trade
    And the exchange acts on the waiting request
    Then the client shows order A as cancelled, with 4 filled
    And the client shows a position of -4 BAXH15

  @MX-ORD-021 @req:ORD-BUST
  Scenario: A busted trade leaves the position
    Given the client has order A in the book: buy 20 BAXH15 at 98.750
    And 6 of order A trade
    And 5 of order A trade
    When the exchange busts the first trade of order A
    Then the client shows a position of 5 BAXH15
    And the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 5        | BAXH15     | 98.750 |

  @MX-ORD-022 @req:ORD-CORRECTION
  Scenario: A fill of 10 corrected to 7 counts as 7
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And order A trades in full
    When the exchange corrects the last trade of order A to 7 at 98.750
    Then the client shows a position of 7 BAXH15
    And the client has booked each fill exactly once

  @MX-ORD-023 @req:ORD-BUST @req:ORD-CORRECTION
  Scenario: A corrected trade can still be busted
    Given the client has order A in the book: sell 10 BAXH15 at 98.755
    And order A trades in full
    When the exchange corrects the last trade of order A to 10 at 98.750
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | sell | 10       | BAXH15     | 98.750 |
    When the exchange busts the last trade of order A
    Then the client shows a position of 0 BAXH15

  @MX-ORD-024 @req:ORD-EXACT-PRICES
  Scenario: Prices keep every decimal
    Given the client has these orders in the book:
      | order | side | quantity | instrument    | price  |
      | A     | sell | 3        | BAXH15        | 98.995 |
      | B     | buy  | 7        | OBXH15C98.750 | 0.145  |
      | C     | buy  | 1        | SXFH15        | 830.10 |
    When order A trades in full
    And order B trades in full
    And order C trades in full
    And the exchange corrects the last trade of order B to 7 at 1.233
    Then the client has booked these fills:
      | side | quantity | instrument    | price  |
      | sell | 3        | BAXH15        | 98.995 |
      | buy  | 7        | OBXH15C98.750 | 1.233  |
      | buy  | 1        | SXFH15        | 830.10 |

  @MX-ORD-025 @req:ORD-SIGNED-PRICES @optional
  Scenario Outline: A spread is entered and filled at <price>
    When the client enters order A: buy 5 BAXH15-BAXM15 at <price>
    And order A trades in full
    Then the client shows order A as filled
    And the client has booked each fill exactly once

    Examples:
      | case     | price |
      | negative | -0.05 |
      | zero     | 0     |

  @MX-ORD-026 @req:ORD-ENTRY @req:ORD-FILLS @optional
  Scenario: A put, a call and another strike are each named and booked as themselves
    Given the client has these orders in the book:
      | order | side | quantity | instrument    | price | account            |
      | A     | buy  | 4        | OBXH15P98.750 | 0.145 | non-client account |
      | B     | buy  | 5        | OBXH15C98.750 | 0.145 | client account     |
      | C     | sell | 6        | OBXH15C98.875 | 0.085 | client account     |
    When 3 of order A trade
    And order C trades in full
    And the client cancels order A
    Then the client shows a position of 3 OBXH15P98.750
    And the client shows a position of -6 OBXH15C98.875
    And the client shows order B as open for 5

  @MX-ORD-027 @req:ORD-MODIFY @optional
  Scenario Outline: A change of price keeps <kept>
    Given the client has order A in the book: sell 10 SXFH15 at 828.00, <terms>
    When the client changes the price of order A to 827.50
    Then the client shows order A as open for 10 at 827.50

    Examples:
      | case    | kept                  | terms                              |
      | date    | the expiry date       | good till 2015-02-03               |
      | cancel  | good till cancel      | good till cancel                   |
      | account | the account           | account ACCT42, non-client account |
      | trigger | a sell stop's trigger | stop at 829.00                     |
