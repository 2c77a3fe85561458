@strategies @needs:strategies
Feature: Strategies
  A strategy trades as one instrument, at one price that may be zero or negative.
  The positions that it makes are in its legs.

  Background:
    Given the client is logged on

  @mx-sail @mx-fix
  Rule: Listed strategies

    @MX-ST-001 @req:STRAT-LEGS
    Scenario Outline: To <side> a spread is to <side> its first leg and do the opposite in the second
      Given the client has order A in the book: <side> 10 BAXH15-BAXM15 at 0.030
      When 4 of order A trade
      Then the client shows order A as open for 6, with 4 filled
      And the client shows a position of <first> BAXH15
      And the client shows a position of <second> BAXM15

      Examples:
        | case | side | first | second |
        | buy  | buy  | 4     | -4     |
        | sell | sell | -4    | 4      |

    @MX-ST-002 @req:STRAT-LEGS
    Scenario: A future against options is booked in the ratio of its legs
      Given the client has order A in the book: buy 5 BAXH15-2OBXH15C98.750 at 98.450
      When order A trades in full
      Then the client shows order A as filled, with 5 filled
      And the client has booked these fills:
        | side | quantity | instrument            | price  |
        | buy  | 5        | BAXH15-2OBXH15C98.750 | 98.450 |
        | buy  | 5        | BAXH15                | 98.750 |
        | sell | 10       | OBXH15C98.750         | 0.150  |

    @MX-ST-003 @req:STRAT-LEGS
    Scenario: A leg and an outright order in the same contract add up, and neither fills the other
      Given the client has order A in the book: buy 10 BAXH15-BAXM15 at 0.020
      And the client has order B in the book: buy 10 BAXH15 at 98.750
      When 4 of order A trade
      And 3 of order B trade
      Then the client shows order A as open for 6
      And the client shows order B as open for 7
      And the client shows a position of 7 BAXH15

    @MX-ST-004 @req:STRAT-PRICES
    Scenario: A spread's price is moved through zero, and it fills at a negative price
      Given the client has order A in the book: sell 10 BAXH15-BAXM15 at 0.010
      When the client changes the price of order A to 0
      Then the client shows order A as open for 10 at 0
      When the client changes the price of order A to -0.015
      Then the client shows order A as open for 10 at -0.015
      When order A trades in full
      Then the client has booked each fill exactly once

    @MX-ST-005 @req:STRAT-BUST
    Scenario: A busted strategy trade takes back its own legs, and no others
      Given the client has order A in the book: buy 20 BAXH15-BAXM15 at 0.020
      And 5 of order A trade
      And 3 of order A trade
      When the exchange busts the first trade of order A
      Then the client shows a position of 3 BAXH15
      And the client shows a position of -3 BAXM15
      And the client has booked each fill exactly once

    @MX-ST-006 @req:STRAT-BUST
    Scenario: A corrected strategy trade replaces its legs
      Given the client has order A in the book: sell 10 BAXH15-BAXM15 at 0.020
      And order A trades in full
      When the exchange corrects the last trade of order A to 7 at -0.005
      Then the client shows a position of -7 BAXH15
      And the client shows a position of 7 BAXM15
      And the client has booked each fill exactly once

    @MX-ST-007 @req:STRAT-LEGS
    Scenario: Legs that trade around an outage are each booked once
      Given the client has order A in the book: buy 20 BAXH15-BAXM15 at 0.020
      And 2 of order A trade
      And the exchange's reports are delayed
      And 3 of order A trade
      When the line drops
      And 4 of order A trade
      And the client logs on again
      Then the client shows a position of 9 BAXH15
      And the client shows a position of -9 BAXM15

  @mx-sail @optional
  Rule: Strategies that the client defines

    @MX-ST-008 @req:STRAT-CREATE
    Scenario: A butterfly is created, and traded under the code that the exchange gives it
      When the client creates the strategy BAXH15-2BAXM15+BAXU15:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 2     | BAXM15     |
        | buy  | 1     | BAXU15     |
      Then the client shows the strategy BAXH15-2BAXM15+BAXU15 with these legs:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 2     | BAXM15     |
        | buy  | 1     | BAXU15     |
      When the client enters order A: buy 3 BAXH15-2BAXM15+BAXU15 at -0.010
      And order A trades in full
      Then the client shows a position of -6 BAXM15
      And the client has booked each fill exactly once

    @MX-ST-009 @req:STRAT-CHANGED
    Scenario: The exchange reduces the ratios and turns four legs round, and the client goes by its answer
      When the client creates the strategy BAXH15-BAXM15-BAXU15+BAXZ15:
        | side | ratio | instrument |
        | sell | 2     | BAXZ15     |
        | buy  | 2     | BAXU15     |
        | buy  | 2     | BAXM15     |
        | sell | 2     | BAXH15     |
      Then the client shows the strategy BAXH15-BAXM15-BAXU15+BAXZ15 with these legs:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
        | buy  | 1     | BAXZ15     |
      When the client enters order A: sell 5 BAXH15-BAXM15-BAXU15+BAXZ15 at -0.030
      And order A trades in full
      Then the client shows a position of -5 BAXZ15

    @MX-ST-010 @req:STRAT-CREATE
    Scenario: A strategy that the exchange refuses is not shown as listed
      When the client tries to create the strategy BAXH15-SXFH15:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 1     | SXFH15     |
      Then the client shows the strategy BAXH15-SXFH15 as rejected
