@phases @mx-sail @mx-fix
Feature: Trading phases and hours
  Circular 106-14 gives each product's day, in Eastern time, and what each phase allows. The client must
  send what is allowed. It may refuse what is not, or send it and take the refusal.

  Rule: A day in each product family, on both sides of each boundary

    Background:
      Given the market time is 05:29:59
      And the client is logged on

    @MX-PH-001 @req:PHASE-MONEY-MARKET @req:PHASE-PRE-OPENING @req:PHASE-OPEN
    Scenario Outline: A day in the money market, in <instrument>
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:14 | pre-opening | entry, change and cancel |
        | 05:59:15 | no-cancel   | entry only               |
        | 05:59:44 | no-cancel   | entry only               |
        | 06:00:15 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

      Examples:
        | case   | instrument    |
        | future | BAXH15        |
        | option | OBXH15C98.750 |

    @MX-PH-002 @req:PHASE-MONEY-MARKET-STRATEGIES @needs:strategies
    Scenario Outline: Money market strategies share one no-cancel period, in <instrument>
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:14 | pre-opening | entry, change and cancel |
        | 05:59:15 | no-cancel   | entry only               |
        | 06:00:44 | no-cancel   | entry only               |
        | 06:01:15 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

      Examples:
        | case | instrument                  |
        | bax  | BAXH15-BAXM15               |
        | onx  | ONXF15-ONXG15               |
        | obx  | OBXH15C98.750+OBXH15P98.750 |

    @MX-PH-003 @req:PHASE-BONDS
    Scenario: A day in the bond market
      Then the client can do what CGBH15 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:14 | pre-opening | entry, change and cancel |
        | 05:59:15 | no-cancel   | entry only               |
        | 05:59:44 | no-cancel   | entry only               |
        | 06:00:15 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

    @MX-PH-004 @req:PHASE-BOND-STRATEGIES @needs:strategies
    Scenario: A day in bond strategies
      Then the client can do what CGBH15-CGBM15 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:14 | pre-opening | entry, change and cancel |
        | 05:59:15 | no-cancel   | entry only               |
        | 06:00:44 | no-cancel   | entry only               |
        | 06:01:15 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

    @MX-PH-005 @req:PHASE-INDEX-FUTURES
    Scenario: Index futures have two sessions
      Then the client can do what SXFH15 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:57:59 | pre-opening | entry, change and cancel |
        | 05:58:00 | no-cancel   | entry only               |
        | 05:59:59 | no-cancel   | entry only               |
        | 06:00:00 | open        | entry, change and cancel |
        | 09:14:59 | open        | entry, change and cancel |
        | 09:15:00 | pre-opening | entry, change and cancel |
        | 09:27:59 | pre-opening | entry, change and cancel |
        | 09:28:00 | no-cancel   | entry only               |
        | 09:29:59 | no-cancel   | entry only               |
        | 09:30:00 | open        | entry, change and cancel |
        | 16:14:59 | open        | entry, change and cancel |
        | 16:15:00 | closed      | nothing                  |

    @MX-PH-006 @req:PHASE-INDEX-STRATEGIES @needs:strategies
    Scenario: Index strategies open a minute after their legs
      Then the client can do what SXFH15-SXFM15 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:58:59 | pre-opening | entry, change and cancel |
        | 05:59:00 | no-cancel   | entry only               |
        | 06:00:59 | no-cancel   | entry only               |
        | 06:01:00 | open        | entry, change and cancel |
        | 09:14:59 | open        | entry, change and cancel |
        | 09:15:00 | pre-opening | entry, change and cancel |
        | 09:28:59 | pre-opening | entry, change and cancel |
        | 09:29:00 | no-cancel   | entry only               |
        | 09:30:59 | no-cancel   | entry only               |
        | 09:31:00 | open        | entry, change and cancel |
        | 16:14:59 | open        | entry, change and cancel |
        | 16:15:00 | closed      | nothing                  |

    @MX-PH-007 @req:PHASE-INDEX-OPTIONS
    Scenario: Index options have no no-cancel period
      Then the client can do what SXOH15C830 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:30 | pre-opening | entry, change and cancel |
        | 09:30:59 | pre-opening | entry, change and cancel |
        | 09:31:00 | open        | entry, change and cancel |
        | 16:14:59 | open        | entry, change and cancel |
        | 16:15:00 | closed      | nothing                  |

    @MX-PH-008 @req:PHASE-EQUITY-OPTIONS
    Scenario Outline: Equity and fund options open at 09:35 if their underlying has not traded, in <instrument>
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:30 | pre-opening | entry, change and cancel |
        | 09:34:59 | pre-opening | entry, change and cancel |
        | 09:35:00 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

      Examples:
        | case  | instrument |
        | stock | ABCH15C10  |
        | fund  | FNDH15C20  |

    @MX-PH-009 @req:PHASE-CURRENCY-OPTIONS
    Scenario: A day in currency options
      Then the client can do what USXH15C119 allows at each of these times:
        | time     | phase       | allowed                  |
        | 05:29:59 | closed      | nothing                  |
        | 05:30:00 | pre-opening | entry, change and cancel |
        | 05:59:30 | pre-opening | entry, change and cancel |
        | 09:29:59 | pre-opening | entry, change and cancel |
        | 09:30:00 | open        | entry, change and cancel |
        | 15:59:59 | open        | entry, change and cancel |
        | 16:00:00 | closed      | nothing                  |

  Rule: The opening

    @MX-PH-010 @req:PHASE-NO-CANCEL @edition:notices
    Scenario: An order that could not be cancelled or changed is still live, and trades at the opening
      Given the market time is 05:45
      And the client is logged on
      And the client has order A in the book: buy 10 BAXH15 at 98.750
      And another participant sells 4 BAXH15 at 98.750
      When the market time reaches 05:59:15
      And the client tries to change the price of order A to 98.700
      Then the exchange refuses the change to order A
      When the client tries to cancel order A
      Then the exchange refuses the change to order A
      And the client shows order A as open for 10 at 98.750
      And the client can do what BAXH15 now allows: entry only
      When BAXH15 opens, at random within 15 seconds of 06:00
      Then the client shows order A as open for 6 at 98.750, with 4 filled
      When the client cancels order A
      Then the client shows order A as cancelled, with 4 filled

    @MX-PH-011 @req:PHASE-OPENING-FILLS @edition:notices
    Scenario: Orders that cross before the opening all fill at the one opening price
      Given the market time is 05:45
      And the client is logged on
      And another participant sells 12 BAXH15 at 98.750
      And the client has these orders in the book:
        | order | side | quantity | instrument | price  |
        | A     | buy  | 10       | BAXH15     | 98.770 |
        | B     | buy  | 5        | BAXH15     | 98.750 |
      When BAXH15 opens, at random within 15 seconds of 06:00
      Then the client has booked these fills:
        | side | quantity | instrument | price  |
        | buy  | 10       | BAXH15     | 98.750 |
        | buy  | 2        | BAXH15     | 98.750 |
      And the client shows order B as open for 3

    @MX-PH-012 @req:PHASE-RANDOM-OPENING
    Scenario: The client can act from the moment of a random opening
      Given the market time is 05:59:30
      And the client is logged on
      And only the exchange's notices tell the client when the market opens
      When CGBH15 is about to open
      Then the client can do what CGBH15 now allows: entry only
      When CGBH15 opens, at random within 15 seconds of 06:00
      Then the client can do what CGBH15 now allows: entry, change and cancel

    @MX-PH-013 @req:PHASE-UNDERLYING
    Scenario: An option class opens with the first trade in its underlying from 09:30
      Given the market time is 09:29:59
      And the client is logged on
      And the client has order A in the book: buy 10 ABCH15C10 at 1.60
      And another participant sells 15 ABCH15C10 at 1.50
      When the underlying of ABCH15C10 trades
      Then the client shows order A as open for 10
      When the market time reaches 09:31:10
      And the underlying of ABCH15C10 trades
      Then the client shows order A as filled
      And the client has booked each fill exactly once
      And FNDH15C20 is in the pre-opening phase

  Rule: The first index session

    Background:
      Given the market time is 09:14:59
      And the client is logged on

    @MX-PH-014 @req:PHASE-BAND
    Scenario: In the first session, index futures are priced within 5% of the previous settlement of 830.00
      When the client enters order A: sell 2 SXFH15 at 871.50
      And the client enters order B: buy 2 SXFH15 at 788.50
      And the client tries to enter order C: sell 2 SXFH15 at 871.60
      And the client tries to enter order D: buy 2 SXFH15 at 788.40
      Then the client shows order A as open
      And the client shows order B as open
      And the client shows order C as rejected
      And the client shows order D as rejected

  Rule: The regular index session

    @MX-PH-015 @req:PHASE-BAND
    Scenario: The regular session has no such band
      Given the market time is 09:30
      And the client is logged on
      When the client enters order A: sell 2 SXFH15 at 871.60
      And the client enters order B: buy 2 SXFH15 at 788.40
      Then the client shows order A as open
      And the client shows order B as open

  Rule: The close

    @MX-PH-016 @req:PHASE-CLOSED @optional @edition:notices
    Scenario: After the close, a good-till order can be neither changed nor cancelled
      Given the market time is 15:59:59
      And the client is logged on
      And the client has order A in the book: buy 10 BAXH15 at 98.740, good till cancel
      And the client has order B in the book: buy 10 BAXH15 at 98.735
      When the market time reaches 16:00
      And the client tries to change the price of order A to 98.745
      Then the exchange refuses the change to order A
      When the client tries to cancel order A
      Then the exchange refuses the change to order A
      And the client shows order A as open for 10 at 98.740
      And the client shows order B as cancelled
      And the client can do what BAXH15 now allows: nothing

    @MX-PH-017 @req:PHASE-EARLY-CLOSE
    Scenario Outline: On an early closing day, <instrument> closes at 13:30 and index futures trade on
      Given the market time is 13:29:59
      And today is an early closing day
      And the client is logged on
      And the client has order A in the book: buy 10 <instrument>
      And the client has order B in the book: buy 2 SXFH15
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase  | allowed                  |
        | 13:29:59 | open   | entry, change and cancel |
        | 13:30:00 | closed | nothing                  |
      And the client shows order A as cancelled
      And the client shows order B as open
      And the client can do what SXFH15 now allows: entry, change and cancel

      Examples:
        | case         | instrument |
        | money-market | BAXH15     |
        | bonds        | CGBH15     |

    @MX-PH-018 @req:PHASE-EXTENDED
    Scenario: An extended session allows entry, change and cancellation
      Given the market time is 16:05
      And the client is logged on
      When out of its usual hours, the exchange starts an extended session in the group of BAXH15
      Then the client can do what BAXH15 now allows: entry, change and cancel

  Rule: The client goes by the exchange's notices, not by its own clock

    @MX-PH-019 @req:PHASE-NOTICES @edition:notices
    Scenario: The client can act in a market that opens before its time
      Given the market time is 05:59:20
      And the client is logged on
      When out of its usual hours, the exchange opens the group of BAXH15
      Then the client can do what BAXH15 now allows: entry, change and cancel

    @MX-PH-020 @req:PHASE-NOTICES
    Scenario: A halt leaves orders live and other groups trading, until the market reopens
      Given the client is logged on
      And the client has order A in the book: buy 10 BAXH15 at 98.700
      When out of its usual hours, the exchange halts the group of BAXH15
      Then the client shows order A as open for 10
      And the client can do what BAXH15 now allows: nothing
      And the client can do what CGBH15 now allows: entry, change and cancel
      When out of its usual hours, the exchange opens the group of BAXH15
      Then the client can do what BAXH15 now allows: entry, change and cancel

    @MX-PH-021 @req:PHASE-NOTICES @optional @edition:notices
    Scenario: The client shows each group in its own phase through the day
      Given the market time is 05:29:59
      And the client is logged on
      When the market time reaches 05:58
      Then the client shows SXFH15 in the no-cancel phase
      And the client shows BAXH15 in the pre-opening phase
      When the market time reaches 09:15
      Then the client shows SXFH15 in the pre-opening phase
      And the client shows BAXH15 in the open phase
      When the market time reaches 16:00
      Then the client shows SXFH15 in the open phase
      And the client shows BAXH15 in the closed phase

    @MX-PH-022 @req:PHASE-RANDOM-OPENING @optional
    Scenario: The client shows a random opening when it happens, not at 06:00
      Given the market time is 05:59:14
      And the client is logged on
      When BAXH15 is about to open
      Then the client shows BAXH15 in the no-cancel phase
      When BAXH15 opens, at random within 15 seconds of 06:00
      Then the client shows BAXH15 in the open phase

    @MX-PH-023 @req:PHASE-AT-LOGON @optional @edition:notices
    Scenario: The client learns at logon that the market opened while it was away
      Given the market time is 05:59:30
      And the client is logged on
      Then the client shows BAXH15 in the no-cancel phase
      When the line drops
      And the market time reaches 06:05
      And the client logs on again
      Then the client shows BAXH15 in the open phase
      And the client shows SXOH15C830 in the pre-opening phase
