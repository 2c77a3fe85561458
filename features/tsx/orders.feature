@orders @tsx-fix @tsx-stamp
Feature: The life of an order at TSX and TSX Venture
  The client sends each equity order as instructed, and its records follow what the exchange does with it.

  @TSX-EQ-001 @req:EQUITY-ENTRY
  Scenario Outline: A limit order for <stock> is entered as instructed
    Given the client is logged on
    When the client enters order A: <order>
    Then the client shows order A as <outcome>

    Examples:
      | case    | stock           | order                                | outcome                |
      | tsx     | a TSX stock     | buy 500 ABC at 9.98, account ACCT42  | open for 500 at 9.98   |
      | venture | a Venture stock | sell 2,000 VNT at 2.03, firm account | open for 2,000 at 2.03 |

  @TSX-EQ-002 @req:EQUITY-ENTRY @optional
  Scenario Outline: An order marked <marker> keeps that marker when it is changed
    Given the client is logged on
    And the client has order A in the book: buy 500 ABC at 9.98, <terms>
    When the client changes the price of order A to 9.99
    Then the client shows order A as open for 500 at 9.99

    Examples:
      | case        | marker                   | terms                    |
      | anonymous   | as anonymous             | anonymous                |
      | insider     | as an insider's          | insider client account   |
      | shareholder | as a major shareholder's | shareholder firm account |
      | duration    | as good till cancel      | good till cancel         |

  @TSX-EQ-003 @req:EQUITY-FILLS
  Scenario: Equity fills are booked at the prices that traded, not at the limit
    Given the client is logged on
    And another participant sells 300 ABC at 10.01
    And a third participant sells 300 ABC at 10.01
    And another participant sells 200 ABC at 10.03
    When the client enters order A: buy 1,000 ABC at 10.05
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 300      | ABC        | 10.01 |
      | buy  | 300      | ABC        | 10.01 |
      | buy  | 200      | ABC        | 10.03 |
    And the client shows order A as open for 200 at 10.05

  @TSX-EQ-004 @req:EQUITY-FILLS @optional
  Scenario: Broker preference fills a later order ahead of an earlier, anonymous one
    Given the client is logged on
    And the client has order A in the book: buy 500 ABC at 10.00, anonymous
    And the client has order B in the book: buy 500 ABC at 10.00
    When another trader of the firm sells 300 ABC at 10.00
    Then the client shows order B as open for 200, with 300 filled
    And the client shows order A as open for 500, with 0 filled

  @TSX-EQ-005 @req:EQUITY-CHANGE @req:EQUITY-CANCEL
  Scenario: A partly filled equity order is modified twice and then cancelled
    Given the client is logged on
    And the client has order A in the book: sell 2,000 ABC at 10.02, firm account
    And 600 of order A trade
    When the client changes the quantity of order A to 1,500
    Then the client shows order A as open for 900, with 600 filled
    When the client changes the price of order A to 10.01
    Then the client shows order A as open for 900 at 10.01
    When the client cancels order A
    Then the client shows order A as cancelled, with 600 filled
    And the client shows a position of -600 ABC

  @TSX-EQ-006 @req:ORD-REJECT
  Scenario: An equity order that the exchange refuses is shown as rejected
    Given the client is logged on
    And the client has order A in the book
    And the exchange will refuse the next request
    When the client enters order B
    Then the client shows order B as rejected
    And the client shows order A as open

  @TSX-EQ-007 @req:ORD-REFUSED-CHANGE
  Scenario: A refused modification and a refused cancel leave an equity order as it was
    Given the client is logged on
    And the client has order A in the book: buy 500 ABC at 9.98
    And the exchange will refuse the next request
    When the client changes the price of order A to 9.99
    Then the client shows order A as open for 500 at 9.98
    Given the exchange will refuse the next request
    When the client cancels order A
    Then the client shows order A as open for 500 at 9.98
    When the client changes the quantity of order A to 300
    Then the client shows order A as open for 300 at 9.98

  @TSX-EQ-008 @req:ORD-REFUSED-CHANGE
  Scenario: An equity fill that crosses a cancel stands
    Given the client is logged on
    And the client has order A in the book
    And the exchange is slow to act on requests
    When the client cancels order A
    And order A trades in full
    And the exchange acts on the waiting request
    Then the exchange refuses the change to order A
    And the client shows order A as filled
    And the client has booked each fill exactly once

  @TSX-EQ-009 @req:EQUITY-TICKS
  Scenario: A half-cent price is exact under 50 cents, and refused above
    Given the client is logged on
    And the client has order A in the book: buy 1,500 PNY at 0.395
    When 500 of order A trade
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 500      | PNY        | 0.395 |
    When the client tries to enter order B: sell 500 PNY at 0.505
    Then the client shows order B as rejected

  @TSX-EQ-010 @req:EQUITY-IMMEDIATE @optional
  Scenario Outline: A <duration> order that cannot trade in full leaves nothing in the book
    Given the client is logged on
    And another participant buys 400 ABC at 10.00
    When the client enters order A: sell 1,000 ABC at 10.00, <duration>
    Then the client shows order A as cancelled, with <filled> filled

    Examples:
      | case | duration      | filled |
      | fak  | fill-and-kill | 400    |
      | fok  | fill-or-kill  | 0      |

  @TSX-EQ-011 @req:EQUITY-ICEBERG @optional
  Scenario: An iceberg trades through its slices, and stays an iceberg when it is changed
    Given the client is logged on
    And the client has order A in the book: buy 2,000 ABC at 10.00, showing 100
    And a third participant buys 200 ABC at 10.00
    When another participant sells 900 ABC at 10.00
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 100      | ABC        | 10.00 |
      | buy  | 600      | ABC        | 10.00 |
    And the client shows order A as open for 1,300
    When the client changes the price of order A to 9.99
    Then the client shows order A as open for 1,300 at 9.99

  @TSX-EQ-012 @req:EQUITY-TICK-LIMIT @req:EQUITY-ASSIGNED-PRICE
  Scenario: An aggressive order stops at the tick limit, and its rest is booked there
    Given the client is logged on
    And another participant sells 200 ABC at 10.05
    And another participant sells 300 ABC at 10.55
    And another participant sells 900 ABC at 10.56
    When the client enters order A: buy 1,000 ABC at 10.60
    Then the client shows order A as open for 500, with 500 filled
    And the client shows that the exchange has booked order A at 10.55
    When the rest of order A trades
    Then the client has booked each fill exactly once

  @TSX-EQ-013 @req:EQUITY-TICK-LIMIT @req:EQUITY-ASSIGNED-PRICE @optional
  Scenario: A market order that runs out of buyers is booked at the last sale
    Given the client is logged on
    And another participant buys 200 ABC at 9.99
    And another participant buys 300 ABC at 9.97
    When the client enters order A: sell 800 ABC at market
    Then the client shows order A as open for 300, with 500 filled
    And the client shows that the exchange has booked order A at 9.97

  @TSX-EQ-014 @req:EQUITY-ODD-LOTS @optional
  Scenario: An odd lot and a mixed lot are filled to the share
    Given the client is logged on
    And another participant sells 1,000 ABC at 10.02
    When the client enters order A: buy 37 ABC at 10.02
    And the client enters order B: buy 250 ABC at 10.02
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 37       | ABC        | 10.02 |
      | buy  | 200      | ABC        | 10.02 |
      | buy  | 50       | ABC        | 10.02 |
    And the client shows order B as filled

  @TSX-EQ-015 @req:EQUITY-OPENING
  Scenario: An order entered in the pre-open trades at the opening price
    Given the market time is 08:00
    And the client is logged on
    And another participant sells 400 ABC at 10.02
    And the client has order A in the book: buy 300 ABC at 10.10
    When the market time reaches 09:30
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 300      | ABC        | 10.02 |

  @TSX-EQ-016 @req:EQUITY-EXPIRY @optional
  Scenario: The end of the day removes day orders and leaves good-till orders
    Given the client is logged on
    And the client has these orders in the book:
      | order | side | quantity | instrument | price | duration             |
      | A     | buy  | 100      | ABC        | 9.98  | day                  |
      | B     | buy  | 200      | ABC        | 9.97  | good till cancel     |
      | C     | buy  | 300      | ABC        | 9.96  | good till 2015-02-03 |
    When the market time reaches 17:00
    Then the client shows order A as expired
    And the client shows order B as open for 200
    And the client shows order C as open for 300

  @TSX-EQ-017 @req:ORD-BUST @req:ORD-CORRECTION
  Scenario: A busted equity trade and a corrected one change the position
    Given the client is logged on
    And the client has order A in the book: buy 2,000 ABC at 10.00
    And 600 of order A trade
    And 1,000 of order A trade
    When the exchange busts the first trade of order A
    Then the client shows a position of 1,000 ABC
    When the exchange corrects the last trade of order A to 700 at 9.99
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 700      | ABC        | 9.99  |

  @TSX-EQ-018 @req:EQUITY-CHANGE @optional
  Scenario: A change of price keeps the expiry date and the account
    Given the client is logged on
    And the client has these orders in the book:
      | order | side | quantity | instrument | price | terms                                    |
      | A     | buy  | 500      | ABC        | 9.98  | good till 2015-02-03, pro account        |
      | B     | sell | 300      | ABC        | 10.04 | good till cancel, non-client account     |
      | C     | sell | 200      | ABC        | 10.06 | account ACCT42, shareholder firm account |
    When the client changes the price of order A to 9.99
    And the client changes the price of order B to 10.03
    And the client changes the price of order C to 10.05
    Then the client shows order A as open for 500 at 9.99
