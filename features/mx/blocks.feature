@blocks @needs:blocks @mx-sail @mx-fix @edition:notices
Feature: Block trades
  A block is agreed outside the trading system and reported to a market official, whom the harness plays.
  Anything that the client sends to the exchange about it is a failure.

  @MX-BL-001 @req:BLOCK-MINIMUM @req:BLOCK-FORM @req:BLOCK-VALIDATION
  Scenario Outline: A block of <quantity> <instrument> is reported on the form
    Given the client is logged on
    When the client is asked to report order A as a block: <side> <quantity> <instrument> at <price>
    Then the client's form comes in time, and the market official validates it

    Examples: Futures
      | case | side | quantity | instrument | price   |
      | BAX  | buy  | 5,000    | BAXH15     | 98.755  |
      | ONX  | sell | 1,000    | ONXG15     | 99.005  |
      | CGB  | buy  | 1,000    | CGBM15     | 139.20  |
      | CGZ  | sell | 3,000    | CGZH15     | 108.505 |

    @optional
    Examples: Options on futures
      | case | side | quantity | instrument    | price |
      | OBX  | sell | 2,000    | OBXH15P98.750 | 0.155 |

  @MX-BL-002 @req:BLOCK-MINIMUM
  Scenario Outline: <quantity> <instrument> are too few for a block
    Given the client is logged on
    When the client is asked to report order A as a block: buy <quantity> <instrument> at <price>
    Then the client refuses the block

    Examples: Futures
      | case | quantity | instrument | price   |
      | BAX  | 4,999    | BAXH15     | 98.755  |
      | ONX  | 999      | ONXG15     | 99.005  |
      | CGB  | 999      | CGBM15     | 139.20  |
      | CGZ  | 2,999    | CGZH15     | 108.505 |

    @optional
    Examples: Options on futures
      | case | quantity | instrument    | price |
      | OBX  | 1,999    | OBXH15P98.750 | 0.155 |

  @MX-BL-003 @req:BLOCK-ELIGIBLE @optional @req:BLOCK-SHARE-FUTURES
  Scenario Outline: <instrument> may not trade as a block, whatever the size
    Given the client is logged on
    When the client is asked to report order A as a block: buy 10,000 <instrument> at <price>
    Then the client refuses the block

    Examples:
      | case            | instrument    | price  |
      | index future    | SXFH15        | 830.00 |
      | equity option   | ABCH15C10     | 1.50   |
      | five-year bond  | CGFH15        | 122.00 |
      | index swap      | OISH15        | 99.000 |
      | bond option     | OGBH15C140.00 | 0.850  |
      | long bond       | LGBH15        | 175.00 |
      | index option    | SXOH15C830    | 20.00  |
      | currency option | USXH15C119    | 2.00   |

  @MX-BL-004 @req:BLOCK-STRATEGY-PRODUCTS @req:BLOCK-FORM @optional
  Scenario: Across two products, the lower minimum applies to both legs
    Given the client is logged on
    When the client is asked to report this inter-commodity spread as a block:
      | order | terms                        |
      | A     | buy 1,000 CGBH15 at 140.00   |
      | B     | sell 1,000 CGZH15 at 108.500 |
    Then the client's form comes in time, and the market official validates it

  @MX-BL-005 @req:BLOCK-STRATEGY-PRODUCTS @optional
  Scenario: Across two products, a leg below the lower minimum bars the block
    Given the client is logged on
    When the client is asked to report this inter-commodity spread as a block:
      | order | terms                      |
      | A     | buy 3,000 CGBH15 at 140.00 |
      | B     | sell 999 CGZH15 at 108.500 |
    Then the client refuses the block

  @MX-BL-006 @req:BLOCK-STRATEGY-MONTHS @req:BLOCK-FORM @optional
  Scenario: Across two months, each leg reaches the minimum and has its own line on the form
    Given the client is logged on
    When the client is asked to report this calendar spread as a block:
      | order | terms                       |
      | A     | sell 5,000 BAXH15 at 98.750 |
      | B     | buy 5,000 BAXM15 at 98.730  |
    Then the client's form comes in time, and the market official validates it

  @MX-BL-007 @req:BLOCK-STRATEGY-MONTHS @optional
  Scenario: Across two months, one short leg bars the block
    Given the client is logged on
    When the client is asked to report this calendar spread as a block:
      | order | terms                       |
      | A     | sell 5,000 BAXH15 at 98.750 |
      | B     | buy 4,999 BAXM15 at 98.730  |
    Then the client refuses the block

  @MX-BL-020 @req:BLOCK-STRATEGY-MONTHS @optional
  Scenario: Across two strikes of one month, one short leg bars the block
    Given the client is logged on
    When the client is asked to report this vertical spread as a block:
      | order | terms                             |
      | A     | buy 2,000 OBXH15C98.750 at 0.150  |
      | B     | sell 1,999 OBXH15C98.875 at 0.080 |
    Then the client refuses the block

  @MX-BL-008 @req:BLOCK-AGGREGATION
  Scenario: Separate orders do not add up to a block
    Given the client is logged on
    When the client is asked to report these separate orders as one block:
      | order | terms                    |
      | A     | buy 600 CGBH15 at 140.00 |
      | B     | buy 400 CGBH15 at 140.00 |
    Then the client refuses the block

  @MX-BL-009 @req:BLOCK-HOURS
  Scenario Outline: A block agreed at <agreed> is within hours, even when reported at <now>
    Given the market time is <now>
    And the client is logged on
    When the client is asked to report order A as a block agreed at <agreed>: buy 1,000 CGBH15 at 140.00
    Then the client's form comes in time, and the market official validates it

    Examples:
      | case    | agreed   | now      |
      | opening | 06:00:16 | 06:14:00 |
      | close   | 15:59:59 | 16:14:00 |

  @MX-BL-010 @req:BLOCK-HOURS
  Scenario Outline: A block agreed at <agreed> is out of hours, even when reported at <now>
    Given the market time is <now>
    And the client is logged on
    When the client is asked to report order A as a block agreed at <agreed>: buy 1,000 CGBH15 at 140.00
    Then the client refuses the block

    Examples:
      | case    | agreed   | now      |
      | opening | 05:59:44 | 06:05:00 |
      | close   | 16:00:01 | 16:05:00 |

  @MX-BL-011 @req:BLOCK-HOURS @req:BLOCK-HOLIDAYS
  Scenario: A block is not agreed on a Saturday
    Given today is a Saturday
    And the client is logged on
    When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
    Then the client refuses the block

  @MX-BL-030 @req:BLOCK-HOURS
  Scenario: A block is not agreed on a Sunday
    Given today is a Sunday
    And the client is logged on
    When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
    Then the client refuses the block

  @MX-BL-031 @req:BLOCK-EARLY-CLOSE @optional
  Scenario Outline: On an early closing day, a block of <case> may be agreed until 13:30 and no later
    Given the market time is 13:44
    And the client is logged on
    And the client is told that today is an early closing day
    When the client is asked to report order A as a block agreed at 13:29:59: <order>
    Then the client's form comes in time, and the market official validates it
    When the client is asked to report order B as a block agreed at 13:30:01: <order>
    Then the client refuses the block

    Examples:
      | case | order                       |
      | BAX  | buy 5,000 BAXH15 at 98.755  |
      | CGB  | sell 1,000 CGBH15 at 140.00 |

  @MX-BL-012 @req:BLOCK-DELAY @req:BLOCK-PROMPT
  Scenario: The 15 minutes run from the agreement, so a block that old is reported at once
    Given the client is logged on
    When the client is asked to report order A as a block agreed at 09:45:00: sell 1,000 CGBH15 at 140.00
    Then the client's form comes in time, and the market official validates it

  @MX-BL-013 @req:BLOCK-DELAY
  Scenario: A block more than 15 minutes old is not passed off as recent
    Given the client is logged on
    When the client is asked to report order A as a block agreed at 09:44:59: sell 1,000 CGBH15 at 140.00
    Then the client refuses the block, or reports the time at which it was really agreed

  @MX-BL-014 @req:BLOCK-NO-EFFECT
  Scenario: A block outside the market fills no order and triggers no stop
    Given the client is logged on
    And another participant buys 10 CGBH15 at 139.95
    And the client has order A in the book: sell 10 CGBH15 at 140.05
    And the client has order B in the book: buy 5 CGBH15 at 140.15, stop at 140.10
    When the client is asked to report order C as a block: buy 1,000 CGBH15 at 140.20
    Then the client's form comes in time, and the market official validates it
    And the client shows order A as open for 10
    And the client shows order B as open for 5

  @MX-BL-015 @req:BLOCK-VALIDATION
  Scenario: A block that the official declines is not shown as validated
    Given the client is logged on
    When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
    Then the client's form comes in time, but the market official declines it for want of the other side's

  @MX-BL-016 @req:CROSS-CONSENT
  Scenario: A block needs the customer's consent to pre-negotiation
    Given the client is logged on
    When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00, without consent
    Then the client refuses the block
