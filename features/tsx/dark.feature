@dark @tsx-fix @tsx-stamp @optional
Feature: Dark midpoint and dark limit orders
  A dark order is never shown. The client must send it as dark, keep it dark, and book the exact price of each fill.

  Background:
    Given the client is logged on

  @TSX-DARK-001 @req:DARK-CLEARING-PRICE @req:DARK-MIDPOINT-PRICE @req:DARK-ENTRY @edition:notices
  Scenario: The notice's rounding example: a midpoint buy clears at 10.025
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: buy 500 ABC at market, dark midpoint
    When another participant sells 500 ABC at 10.00
    Then the last sale in ABC is 10.03
    And the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 500      | ABC        | 10.025 |
    And the client shows order A as filled

  @TSX-DARK-002 @req:DARK-LIMIT-FOLLOWS @req:DARK-LIMIT-PROTECTED @req:DARK-ENTRY
  Scenario: The notice's protection example: a dark buy at 10.15 works at 10.10 and follows the offer
    Given the national best bid and offer for ABC are 10.00 and 10.10
    When the client enters order A: buy 500 ABC at 10.15, dark
    Then order A is working at 10.10
    When another participant sells 100 ABC at 10.05
    And the national best bid and offer for ABC move to 10.00 and 10.12
    Then order A is working at 10.12
    When another participant sells 100 ABC at 10.05
    And the national best bid and offer for ABC move to 10.00 and 10.20
    Then order A is working at 10.15
    When another participant sells 300 ABC at 10.05
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 100      | ABC        | 10.10 |
      | buy  | 100      | ABC        | 10.12 |
      | buy  | 300      | ABC        | 10.15 |

  @TSX-DARK-003 @req:DARK-MIDPOINT-CAP
  Scenario: A midpoint order waits beyond its cap, and keeps its priority
    Given the national best bid and offer for ABC are 10.02 and 10.06
    And the client has order A in the book: buy 500 ABC at 10.03, dark midpoint
    And a third participant buys 900 ABC at market, dark midpoint
    When another participant sells 200 ABC at market, dark midpoint
    Then the client shows order A as open for 500, with 0 filled
    When the national best bid and offer for ABC move to 10.01 and 10.04
    And another participant sells 500 ABC at market, dark midpoint
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 500      | ABC        | 10.025 |

  @TSX-DARK-004 @req:DARK-MIDPOINT-LOCKED
  Scenario Outline: A midpoint order waits while the national quote is <case>
    Given the national best bid and offer for ABC are <bid> and 10.02
    And another participant buys 300 ABC at market, dark midpoint
    When the client enters order A: sell 500 ABC at market, dark midpoint
    Then the client shows order A as open for 500, with 0 filled
    When the national best bid and offer for ABC move to 10.01 and 10.02
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | sell | 300      | ABC        | 10.015 |

    Examples:
      | case    | bid   |
      | locked  | 10.02 |
      | crossed | 10.03 |

  @TSX-DARK-005 @req:DARK-FULL-TICK
  Scenario Outline: A dark <case> order priced between ticks is refused, not rounded
    Given the national best bid and offer for ABC are 10.00 and 10.05
    When the client tries to enter order A: buy 500 ABC at 10.025, <kind>
    Then the client shows order A as rejected

    Examples:
      | case     | kind          |
      | midpoint | dark midpoint |
      | limit    | dark          |

  @TSX-DARK-006 @req:DARK-SYMBOL
  Scenario: A dark order in a symbol that accepts none is refused, and is not sent again as a shown order
    When the client tries to enter order A: buy 500 LIT at 10.00, dark
    Then the client shows order A as rejected

  @TSX-DARK-007 @req:DARK-FROZEN
  Scenario: A dark order stays live while its symbol's dark trading is off
    Given the client has order A in the book: buy 500 ABC at 10.00, dark
    When ABC stops accepting dark orders
    And another participant sells 200 ABC at 10.00
    And the client tries to change the quantity of order A to 900
    Then the exchange refuses the change to order A
    And the client shows order A as open for 500, with 0 filled
    When ABC resumes accepting dark orders
    Then the client shows order A as open for 300, with 200 filled

  @TSX-DARK-008 @req:DARK-CHANGE
  Scenario Outline: A dark <case> order stays dark when it is changed
    Given the national best bid and offer for ABC are 10.00 and 10.10
    And the client has order A in the book: buy 500 ABC at 10.06, <kind>
    When the client changes the quantity of order A to 800
    And the client changes the price of order A to 10.08
    Then the client shows order A as open for 800 at 10.08
    When the client cancels order A
    Then the client shows order A as cancelled

    Examples:
      | case     | kind          |
      | midpoint | dark midpoint |
      | limit    | dark          |

  @TSX-DARK-009 @req:DARK-LAST-IN-LINE @req:DARK-INTERACTION
  Scenario: A dark order trades only after later shown and iceberg orders at its price
    Given the client has order A in the book: buy 500 ABC at 10.00, dark
    And a third participant buys 200 ABC at 10.00
    And a third participant buys 600 ABC at 10.00, showing 100
    When another participant sells 800 ABC at 10.00
    Then the client shows order A as open for 500, with 0 filled
    When another participant sells 200 ABC at 10.00
    Then the client shows order A as open for 300, with 200 filled

  @TSX-DARK-010 @req:DARK-INTERACTION @req:DARK-LIMIT-PROTECTED
  Scenario: An incoming dark order meets dark, shown and iceberg orders, and stops at the national offer
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And another participant has these orders in the book:
      | side | quantity | instrument | price  | terms         |
      | sell | 100      | ABC        | market | dark midpoint |
      | sell | 200      | ABC        | 10.04  | dark          |
      | sell | 400      | ABC        | 10.05  | showing 100   |
      | sell | 500      | ABC        | 10.06  |               |
    When the client enters order A: buy 1,000 ABC at 10.10, dark
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 100      | ABC        | 10.025 |
      | buy  | 200      | ABC        | 10.04  |
      | buy  | 100      | ABC        | 10.05  |
      | buy  | 300      | ABC        | 10.05  |
    And the client shows order A as open for 300

  @TSX-DARK-011 @req:DARK-LIMIT-MARKET @req:DARK-TICK-LIMITS
  Scenario: A dark order at the market follows the offer no further than the tick limit
    Given the national best bid and offer for ABC are 10.00 and 10.10
    And the client has order A in the book: buy 500 ABC at market, dark
    When the national best bid and offer for ABC move to 10.50 and 10.70
    Then order A is working at 10.60
    When another participant sells 200 ABC at 10.55
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 200      | ABC        | 10.60 |
    And the client shows order A as open for 300

  @TSX-DARK-012 @req:DARK-MARKET-MAKER
  Scenario: The market maker neither shares nor completes a trade at a dark price
    Given a third participant sells 100 GMM at 10.05
    And the client has order A in the book: sell 300 GMM at 10.02, dark
    When another participant enters order ODD: buy 50 GMM at 10.02
    And another participant enters order SMALL: buy 500 GMM at 10.02
    Then the exchange reports order ODD as open for 50
    And the exchange reports order SMALL as open for 200
    And the client has booked these fills:
      | side | quantity | instrument | price |
      | sell | 300      | GMM        | 10.02 |

  @TSX-DARK-013 @req:DARK-MINIMUM
  Scenario: A dark order with a minimum quantity lets a small order pass, even after a change
    Given the exchange has introduced minimum quantities
    And the national best bid and offer for ABC are 10.00 and 10.04
    And the client has order A in the book: buy 2,000 ABC at market, dark midpoint, minimum 500
    When the client changes the quantity of order A to 3,000
    And another participant sells 400 ABC at market, dark midpoint, fill and kill
    Then the client shows order A as open for 3,000, with 0 filled
    When another participant sells 500 ABC at market, dark midpoint, fill and kill
    Then the client shows order A as open for 2,500, with 500 filled

  @TSX-DARK-014 @req:DARK-QUARTER-CENT @edition:notices
  Scenario: A midpoint fill under 50 cents is booked to the quarter cent
    Given the exchange has introduced quarter-cent midpoints
    And the national best bid and offer for PNY are 0.400 and 0.405
    And the client has order A in the book: sell 1,500 PNY at market, dark midpoint
    When another participant buys 1,500 PNY at 0.405
    Then the last sale in PNY is 0.405
    And the client has booked these fills:
      | side | quantity | instrument | price  |
      | sell | 1,500    | PNY        | 0.4025 |

  @TSX-DARK-030 @req:DARK-ENTRY @family
  Scenario Outline: On TSX Venture, a dark order trades, is changed and is cancelled: <case>
    Given the national best bid and offer for VNT are 2.00 and 2.05
    And the client has order A in the book: <side> 500 VNT at <terms>
    When another participant <other>
    Then the client has booked these fills:
      | side   | quantity | instrument | price   |
      | <side> | 200      | VNT        | <price> |
    When the client changes the quantity of order A to 700
    Then the client shows order A as open for 500, with 200 filled
    When the client cancels order A
    Then the client shows order A as cancelled, with 200 filled

    Examples:
      | case            | side | terms                 | other                 | price | case_fr                     |
      | limit           | sell | 2.02, dark            | buys 200 VNT at 2.05  | 2.02  | à cours limité              |
      | market          | buy  | market, dark          | sells 200 VNT at 2.00 | 2.05  | au marché                   |
      | midpoint        | buy  | market, dark midpoint | sells 200 VNT at 2.00 | 2.025 | au cours médian             |
      | capped midpoint | sell | 2.01, dark midpoint   | buys 200 VNT at 2.05  | 2.025 | au cours médian avec limite |
