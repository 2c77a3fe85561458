@edition:current @orders @mx-sail @mx-fix
Feature: Today's contracts and ticks
  The listed months follow from the trade date. CRA#1 is the nearest CRA month, and CRA#12 the furthest.

  @MX-CT-001 @req:CONTRACT-TICKS
  Scenario Outline: A price on today's tick is sent and booked exactly: <instrument> at <price>
    Given the client is logged on
    When the client enters order A: buy 10 <instrument> at <price>
    And another participant sells 4 <instrument> at <price>
    And the client changes the price of order A to <next>
    Then the client shows order A as open for 6 at <next>, with 4 filled
    And the client has booked these fills:
      | side | quantity | instrument   | price   |
      | buy  | 4        | <instrument> | <price> |

    Examples:
      | case           | instrument | price   | next    |
      | nearest CRA    | CRA#1      | 98.7475 | 98.7425 |
      | furthest CRA   | CRA#12     | 98.575  | 98.565  |
      | LGB            | LGB#2      | 173.95  | 173.85  |
      | equity options | ABC#1C11   | 0.49    | 0.11    |

  @MX-CT-002 @req:CONTRACT-TICKS
  Scenario Outline: A price between today's ticks is not rounded, and the order is rejected: <instrument> at <price>
    Given the client is logged on
    And the client has order A in the book: buy 10 <instrument> at <valid>
    When the client tries to enter order B: buy 10 <instrument> at <price>
    Then the client shows order B as rejected

    Examples:
      | case           | instrument | valid  | price   |
      | second CRA     | CRA#2      | 98.745 | 98.7475 |
      | LGB            | LGB#2      | 173.95 | 173.99  |
      | equity options | ABC#1C11   | 0.50   | 0.51    |

  @MX-CT-003 @req:CONTRACT-CRA-PERIOD
  Scenario: CRA#1 still trades, though its period began in the month that it is named for
    Given the client is logged on
    When the client enters order A: sell 10 CRA#1 at 98.755
    And order A trades in full
    Then the client shows order A as filled
    And the client shows a position of -10 CRA#1

  @MX-CT-004 @req:CONTRACT-MONTHS
  Scenario Outline: Each listed month of <case> is named and booked as itself
    Given the client is logged on
    Then each of these orders is entered, partly filled, repriced and cancelled: <orders>

    Examples:
      | case | orders                                                               |
      | CRA  | buy CRA#1; sell CRA#2; buy CRA#5; sell CRA#6; buy CRA#9; sell CRA#12 |
      | COA  | buy COA#1; sell COA#2; buy COA#4; sell COA#7                         |

  @MX-DAY-008 @req:DAY-GOOD-TILL @req:DAY-NEXT @optional
  Scenario: Good-till orders in CRA#7 live on over the end of the year
    Given the first trading day is {year-end}
    And the client is logged on
    And the client has order A in the book: buy 10 CRA#7, good till cancel
    And the client has order B in the book: sell 10 CRA#7, good till {year-end+1}
    When the trading day ends
    And the client logs off
    And the next trading day begins, on {year-end+1}
    And the client logs on again
    Then the client shows order B as open
    When part of order A trades
    And the trading day ends
    Then the client shows order A as partly filled
    And the client shows order B as expired
