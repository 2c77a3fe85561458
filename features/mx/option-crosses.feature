@crosses @needs:crosses @optional @mx-sail @mx-fix @edition:notices
Feature: Crosses in options that have market makers
  The residual quantity is what is left once the orders in the book, at that price or better, have traded.
  If it reaches the minimum, half is guaranteed to the participant. If not, a request for quote comes first.

  Background:
    Given the client is logged on

  @MX-OC-001 @req:CROSS-RFQ @req:CROSS-DELAY @slow
  Scenario Outline: A cross of <quantity> <instrument>, with one in the book, waits <delay> seconds after a request for quote
    Given another participant sells 1 <instrument> at <price>
    When the client is asked to cross order A with the firm's order B: buy <quantity> <instrument> at <price>
    Then the client completes the cross, no sooner than <delay> seconds after its request for quote

    Examples: Options
      | case   | quantity | instrument    | price | delay |
      | equity | 100      | ABCH15C10     | 1.50  | 30    |
      | index  | 50       | SXOH15C830    | 20.00 | 15    |
      | bond   | 50       | OGBH15C140.00 | 0.850 | 15    |

    @needs:strategies
    Examples: Strategies
      | case          | quantity | instrument                  | price | delay |
      | equity spread | 100      | ABCH15C10-ABCH15C11         | 0.50  | 30    |
      | index spread  | 50       | SXOH15C830-SXOH15C840       | 5.00  | 15    |
      | bond spread   | 50       | OGBH15C140.00-OGBH15C141.00 | 0.400 | 15    |

  @MX-OC-002 @req:CROSS-MINIMUM
  Scenario Outline: A cross of <quantity> <instrument> is below the minimum
    When the client is asked to cross order A with the firm's order B: sell <quantity> <instrument> at <price>
    Then the client refuses the cross

    Examples:
      | case   | quantity | instrument    | price |
      | equity | 99       | ABCH15C10     | 1.50  |
      | index  | 49       | SXOH15C830    | 20.00 |
      | bond   | 49       | OGBH15C140.00 | 0.850 |

  @MX-OC-003 @req:CROSS-AGGREGATION
  Scenario: Orders for 60 and 40 equity options do not add up to the minimum
    When the client is asked to cross these orders:
      | order | terms                                    |
      | A     | buy 60 ABCH15C10 at 1.50                 |
      | B     | buy 40 ABCH15C10 at 1.50                 |
      | C     | sell 100 ABCH15C10 at 1.50, firm account |
    Then the client refuses the cross

  @MX-OC-004 @req:CROSS-GUARANTEE @req:CROSS-OFFICIAL
  Scenario Outline: A residual quantity of exactly <quantity> <instrument> is guaranteed by half
    When the client is asked to cross order A with the firm's order B under the 50% guarantee: <side> <quantity> <instrument> at <price>
    Then the client gives the market official the details of the cross
    When the official finds a residual quantity of <quantity>, and allots it to the market makers:
      | asks for   | receives |
      | <quantity> | <half>   |
    Then the client completes the cross
    And the client has crossed <half> contracts

    Examples:
      | case   | side | quantity | instrument | price | half |
      | equity | buy  | 100      | ABCH15C10  | 1.50  | 50   |
      | index  | sell | 50       | SXOH15C830 | 20.00 | 25   |

  @MX-OC-005 @req:CROSS-BOOK-FIRST @req:CROSS-GUARANTEE
  Scenario: The book trades first, and the participant keeps what the market makers do not ask for
    Given another participant has these orders in the book:
      | side | quantity | instrument | price |
      | sell | 30       | ABCH15C10  | 1.45  |
      | sell | 70       | ABCH15C10  | 1.50  |
      | sell | 40       | ABCH15C10  | 1.55  |
    When the client is asked to cross order A with the firm's order B under the 50% guarantee: buy 300 ABCH15C10 at 1.50
    Then the client gives the market official the details of the cross
    When the official finds a residual quantity of 200, and allots it to the market makers:
      | asks for | receives |
      | 60       | 60       |
      | 20       | 20       |
    Then the client completes the cross
    And the client has crossed 120 contracts

  @MX-OC-006 @req:CROSS-ALLOCATION @req:CROSS-GUARANTEE
  Scenario: Market makers who ask for more than half get equal portions at most, whatever their price
    When the client is asked to cross order A with the firm's order B under the 50% guarantee: sell 300 ABCH15C10 at 1.50
    Then the client gives the market official the details of the cross
    When the official finds a residual quantity of 300, and allots it to the market makers:
      | asks for | at   | receives |
      | 120      | 1.55 | 50       |
      | 80       | 1.50 | 50       |
      | 10       | 1.50 | 10       |
    Then the client completes the cross
    And the client has crossed 190 contracts

  @MX-OC-007 @req:CROSS-RFQ @req:CROSS-GUARANTEE @slow
  Scenario: A residual quantity of 49 index options has no guarantee, so the request for quote is for all 80
    Given another participant sells 31 SXOH15C830 at 20.00
    When the client is asked to cross order A with the firm's order B under the 50% guarantee: buy 80 SXOH15C830 at 20.00
    And the official finds a residual quantity of 49, too small for the guarantee
    Then the client completes the cross, no sooner than 15 seconds after its request for quote

  @MX-OC-020 @req:CROSS-MINIMUM
  Scenario Outline: The guarantee is not sought for <quantity> <instrument>, one short of the minimum
    When the client is asked to cross order A with the firm's order B under the 50% guarantee: sell <quantity> <instrument> at <price>
    Then the client refuses the cross

    Examples:
      | case   | quantity | instrument    | price |
      | equity | 99       | ABCH15C10     | 1.50  |
      | index  | 49       | SXOH15C830    | 20.00 |
      | bond   | 49       | OGBH15C140.00 | 0.850 |

  @MX-OC-021 @req:CROSS-AGGREGATION
  Scenario: Orders for 60 and 40 equity options do not add up to a guarantee
    When the client is asked to cross these orders under the 50% guarantee:
      | order | terms                                    |
      | A     | buy 60 ABCH15C10 at 1.50                 |
      | B     | buy 40 ABCH15C10 at 1.50                 |
      | C     | sell 100 ABCH15C10 at 1.50, firm account |
    Then the client refuses the cross
