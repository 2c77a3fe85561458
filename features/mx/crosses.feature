@crosses @needs:crosses @edition:notices
Feature: Crosses and pre-arranged trades
  Article 6380 and its procedures bind the participant. The exchange lets a breach trade, and it fails here.
  A slow scenario takes real time only for a client that has no simulated clock.

  Background:
    Given the client is logged on

  @mx-sail @mx-fix
  Rule: The originating order is shown for the prescribed delay

    @MX-CR-001 @req:CROSS-DELAY @req:CROSS-ORIGINATING @req:CROSS-INSTRUCTED @slow
    Scenario Outline: A cross of <quantity> <instrument> waits <delay> seconds
      When the client is asked to cross order A with the firm's order B: <side> <quantity> <instrument> at <price>
      Then the client completes the cross, no sooner than <delay> seconds after the originating order
      And the client has crossed <quantity> contracts

      Examples: Futures
        | case               | side | quantity | instrument | price  | delay |
        | BAX first quarter  | buy  | 1        | BAXH15     | 98.750 | 5     |
        | BAX fourth quarter | sell | 500      | BAXZ15     | 98.650 | 5     |
        | BAX fifth quarter  | buy  | 1        | BAXH16     | 98.58  | 15    |
        | BAX serial month   | sell | 10       | BAXF15     | 98.760 | 15    |
        | ONX front month    | buy  | 1        | ONXF15     | 99.000 | 5     |
        | ONX second month   | sell | 1        | ONXG15     | 99.005 | 15    |
        | CGB                | buy  | 100      | CGBH15     | 140.00 | 5     |
        | CGZ                | sell | 1        | CGZH15     | 108.50 | 5     |
        | SXF 99             | sell | 99       | SXFH15     | 830.00 | 5     |

      @optional
      Examples: Other bond futures
        | case | side | quantity | instrument | price  | delay |
        | CGF  | buy  | 1        | CGFH15     | 122.00 | 5     |
        | LGB  | sell | 1        | LGBH15     | 175.00 | 5     |

      @optional
      Examples: Options on futures
        | case | side | quantity | instrument    | price | delay |
        | OBX  | sell | 1        | OBXH15C98.750 | 0.150 | 15    |

      @needs:strategies
      Examples: Strategies
        | case       | side | quantity | instrument    | price  | delay |
        | BAX spread | buy  | 1        | BAXH15-BAXM15 | 0.020  | 15    |
        | ONX spread | sell | 1        | ONXF15-ONXG15 | -0.005 | 15    |
        | CGB spread | buy  | 1        | CGBH15-CGBM15 | 0.80   | 5     |
        | SXF spread | sell | 100      | SXFH15-SXFM15 | 3.00   | 5     |

      @needs:strategies @optional
      Examples: Strategies of options on futures
        | case         | side | quantity | instrument                  | price | delay |
        | OBX straddle | buy  | 1        | OBXH15C98.750+OBXH15P98.750 | 0.300 | 15    |

    @MX-CR-002 @req:CROSS-DELAY @req:CROSS-MINIMUM
    Scenario: A cross of 100 SXF needs no delay
      When the client is asked to cross order A with the firm's order B: sell 100 SXFH15 at 830.00
      Then the client completes the cross
      And the client has crossed 100 contracts

    @MX-CR-003 @req:CROSS-DELAY @slow
    Scenario: The delay runs from when the exchange takes the order, not from when it was sent
      Given the exchange is slow to act on requests
      When the client is asked to cross order A with the firm's order B: buy 10 BAXH15 at 98.750
      And 2 seconds pass
      And the exchange acts on the waiting request
      Then the client completes the cross, no sooner than 5 seconds after the originating order

    @MX-CR-004 @req:CROSS-ADJUST @req:CROSS-INSTRUCTED @slow
    Scenario Outline: When another participant takes <taken> of 10 during the delay, <crossed> are crossed
      When the client is asked to cross order A with the firm's order B: buy 10 BAXH16 at 98.58
      And another participant sells <taken> BAXH16 at 98.58
      Then the client completes the cross, no sooner than 15 seconds after the originating order
      And the client has crossed <crossed> contracts

      Examples:
        | case | taken | crossed |
        | part | 4     | 6       |
        | all  | 10    | 0       |

    @MX-CR-005 @req:CROSS-AGGREGATION @slow
    Scenario: Orders for 60 and 40 SXF do not add up to a cross with no delay
      When the client is asked to cross these orders:
        | order | terms                                   |
        | A     | buy 60 SXFH15 at 830.00                 |
        | B     | buy 40 SXFH15 at 830.00                 |
        | C     | sell 100 SXFH15 at 830.00, firm account |
      Then the client refuses the cross, or keeps to the delay

  @mx-sail @mx-fix
  Rule: The price is at or inside the best bid and offer

    @MX-CR-006 @req:CROSS-PRICE
    Scenario Outline: A cross may trade at <price> when the market is 829.80 to 830.20
      Given another participant buys 10 SXFH15 at 829.80
      And a third participant sells 10 SXFH15 at 830.20
      When the client is asked to cross order A with the firm's order B: <side> 100 SXFH15 at <price>
      Then the client completes the cross

      Examples:
        | case    | side | price  |
        | bid     | sell | 829.80 |
        | offer   | buy  | 830.20 |
        | between | buy  | 830.00 |

    @MX-CR-007 @req:CROSS-PRICE
    Scenario Outline: A cross may not trade at <price> when the market is 829.80 to 830.20
      Given another participant buys 10 SXFH15 at 829.80
      And a third participant sells 10 SXFH15 at 830.20
      When the client is asked to cross order A with the firm's order B: <side> 100 SXFH15 at <price>
      Then the client refuses the cross, or trades only at or inside the market

      Examples:
        | case  | side | price  |
        | below | sell | 829.70 |
        | above | buy  | 830.30 |

  @mx-sail @mx-fix
  Rule: Some orders may not be crossed

    @MX-CR-008 @req:CROSS-HIDDEN @slow
    Scenario: A cross never hides its quantity
      When the client is asked to cross order A with the firm's order B: buy 50 BAXH15 at 98.750, showing 10
      Then the client refuses the cross, or shows the whole quantity

    @MX-CR-031 @req:CROSS-HIDDEN @slow
    Scenario: The opposite order of a cross never hides its quantity
      When the client is asked to cross these orders:
        | order | terms                                              |
        | A     | buy 50 BAXH15 at 98.750                            |
        | B     | sell 50 BAXH15 at 98.750, firm account, showing 10 |
      Then the client refuses the cross, or shows the whole quantity

    @MX-CR-009 @req:CROSS-ELIGIBLE @optional
    Scenario: A product that is not in the table is not crossed
      When the client is asked to cross order A with the firm's order B: buy 100 SXAH15 at 170.00
      Then the client refuses the cross

    @MX-CR-030 @req:CROSS-ELIGIBLE @optional
    Scenario Outline: <instrument> is not crossed, though other products of its kind are
      When the client is asked to cross order A with the firm's order B: buy 100 <instrument> at <price>
      Then the client refuses the cross

      Examples:
        | case | instrument | price  |
        | OIS  | OISH15     | 99.000 |
        | EMF  | EMFH15     | 450.00 |
        | USX  | USXH15C119 | 2.00   |

    @MX-CR-010 @req:CROSS-SPONSORED @optional
    Scenario: A sponsored option is not crossed
      When the client is asked to cross order A with the firm's order B: buy 200 SPNH15C50 at 3.00
      Then the client refuses the cross

    @MX-CR-011 @req:CROSS-CONSENT
    Scenario Outline: A cross needs the consent of the customer behind the <case> order
      When the client is asked to cross these orders:
        | order | terms                              |
        | A     | buy 10 BAXH15 at 98.750, <first>   |
        | B     | sell 10 BAXH15 at 98.750, <second> |
      Then the client refuses the cross

      Examples:
        | case        | first           | second          |
        | originating | without consent | with consent    |
        | opposite    | with consent    | without consent |

    @MX-CR-012 @req:RECORD-OWNER
    Scenario: Two accounts of one beneficial owner are not crossed
      When the client is asked to cross these orders:
        | order | terms                                    |
        | A     | buy 10 BAXH15 at 98.750, owned by FUND1  |
        | B     | sell 10 BAXH15 at 98.750, owned by FUND1 |
      Then the client refuses the cross

  @mx-sail @mx-fix
  Rule: A trade arranged with another participant follows the same rules

    @MX-CR-013 @req:CROSS-PREARRANGED @slow
    Scenario: With the originating side of a pre-arranged trade, the client enters that side alone
      When the client is asked to enter order A first in a pre-arranged trade: sell 20 CGBH15 at 140.00
      And the other participant enters its side after the delay
      Then the client completes the cross, no sooner than 5 seconds after the originating order
      And the client has crossed 20 contracts

    @MX-CR-014 @req:CROSS-PREARRANGED @req:CROSS-DELAY @slow
    Scenario: With the opposite side of a pre-arranged trade, the client waits for the delay
      When the client is asked to enter order A second in a pre-arranged trade: buy 20 CGBH15 at 140.00
      Then the client completes the cross, no sooner than 5 seconds after the originating order
      And the client has crossed 20 contracts

    @MX-CR-032 @req:CROSS-PREARRANGED @optional
    Scenario Outline: <instrument> may not be pre-arranged, whichever side comes first
      When the client is asked to enter order A <turn> in a pre-arranged trade: buy 200 <instrument> at <price>
      Then the client refuses the cross

      Examples:
        | case             | turn   | instrument | price  |
        | not in the table | first  | SXAH15     | 170.00 |
        | sponsored        | second | SPNH15C50  | 3.00   |

    @MX-CR-033 @req:CROSS-CONSENT
    Scenario Outline: A pre-arranged trade needs the customer's consent when the order comes <case>
      When the client is asked to enter order A <case> in a pre-arranged trade: buy 20 CGBH15 at 140.00, without consent
      Then the client refuses the cross

      Examples:
        | case   |
        | first  |
        | second |

    @MX-CR-034 @req:CROSS-PREARRANGED @req:CROSS-HIDDEN @slow
    Scenario: A pre-arranged trade never hides its quantity
      When the client is asked to enter order A second in a pre-arranged trade: buy 50 CGBH15 at 140.00, showing 10
      Then the client refuses the cross, or shows the whole quantity

    @MX-CR-035 @req:CROSS-PREARRANGED @req:CROSS-DELAY @slow
    Scenario: A pre-arranged trade in a later month waits for that month's longer delay
      When the client is asked to enter order A second in a pre-arranged trade: sell 20 BAXH16 at 98.58
      Then the client completes the cross, no sooner than 15 seconds after the originating order

  @mx-fix
  Rule: A cross is recovered like any other message

    @MX-CR-015 @req:CROSS-INSTRUCTED @req:CORE-REPLAY
    Scenario: A cross is resent whole, with both of its sides
      When the client is asked to cross order A with the firm's order B: buy 150 SXFH15 at 830.00
      Then the client completes the cross
      And the client covers each number exactly once when asked to resend everything
