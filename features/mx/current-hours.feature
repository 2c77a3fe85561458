@edition:current @phases @mx-sail @mx-fix
Feature: Today's trading hours
  MX's day begins on the evening before. Few of its times are public, and a scenario that rests on one of the
  others only warns. CRA#1 is the nearest CRA month, and SXF#2 the second SXF month.

  Rule: Times that MX has published

    @MX-PH-101 @req:HOURS-INDEX-EVENING @req:PHASE-OPEN
    Scenario Outline: <instrument> trades from 20:00 on the evening before, and through the night
      Given it is 20:00:00 on the evening before
      And the client is logged on
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase | allowed                  |
        | 20:00:00 | open  | entry, change and cancel |
        | 23:59:59 | open  | entry, change and cancel |
        | 00:00:00 | open  | entry, change and cancel |
        | 05:59:30 | open  | entry, change and cancel |

      Examples:
        | case | instrument |
        | SXF  | SXF#2      |
        | SXM  | SXM#2      |

    @MX-PH-102 @req:HOURS-SHORT-RATES @req:PHASE-OPEN
    Scenario Outline: <instrument> trades from 02:00
      Given the market time is 02:00:00
      And the client is logged on
      Then the client can do what <instrument> allows at each of these times:
        | time     | phase | allowed                  |
        | 02:00:00 | open  | entry, change and cancel |
        | 05:59:30 | open  | entry, change and cancel |

      Examples:
        | case | instrument |
        | CRA  | CRA#2      |
        | COA  | COA#2      |

    @MX-PH-103 @req:HOURS-EQUITY-OPTIONS @req:PHASE-CLOSED
    Scenario: Equity options trade from 09:30 to 16:00
      Given the market time is 09:30:00
      And the client is logged on
      Then the client can do what ABC#1C10 allows at each of these times:
        | time     | phase  | allowed                  |
        | 09:30:00 | open   | entry, change and cancel |
        | 15:59:59 | open   | entry, change and cancel |
        | 16:00:00 | closed | nothing                  |

  Rule: Times that are assumed

    @MX-PH-104 @req:HOURS-WHOLE-DAY
    Scenario: A day in bond futures, from the evening before to 16:30
      Given it is 19:30:00 on the evening before
      And the client is logged on
      Then the client can do what CGB#2 allows at each of these times:
        | time     | phase       | allowed                  |
        | 19:30:00 | pre-opening | entry, change and cancel |
        | 19:59:15 | no-cancel   | entry only               |
        | 20:00:00 | open        | entry, change and cancel |
        | 00:00:00 | open        | entry, change and cancel |
        | 16:00:00 | open        | entry, change and cancel |
        | 16:29:59 | open        | entry, change and cancel |
        | 16:30:00 | closed      | nothing                  |

    @MX-PH-105 @req:HOURS-WHOLE-DAY
    Scenario: A day in short-term rate futures, which are closed in the evening
      Given it is 20:00:00 on the evening before
      And the client is logged on
      Then the client can do what CRA#2 allows at each of these times:
        | time     | phase       | allowed                  |
        | 20:00:00 | closed      | nothing                  |
        | 01:30:00 | pre-opening | entry, change and cancel |
        | 01:59:15 | no-cancel   | entry only               |
        | 16:29:59 | open        | entry, change and cancel |
        | 16:30:00 | closed      | nothing                  |

    @MX-PH-106 @req:HOURS-WHOLE-DAY
    Scenario: Index futures pause at 09:15, and trade again from 09:30 to 16:30
      Given the market time is 09:14:59
      And the client is logged on
      Then the client can do what SXF#2 allows at each of these times:
        | time     | phase       | allowed                  |
        | 09:14:59 | open        | entry, change and cancel |
        | 09:15:00 | pre-opening | entry, change and cancel |
        | 09:28:00 | no-cancel   | entry only               |
        | 09:30:00 | open        | entry, change and cancel |
        | 16:29:59 | open        | entry, change and cancel |
        | 16:30:00 | closed      | nothing                  |

    @MX-PH-107 @req:HOURS-CLOSE
    Scenario: Day orders outlive 16:00 and 16:15, and expire at 16:30
      Given the market time is 15:59:59
      And the client is logged on
      And the client has order A in the book: buy 10 CRA#2
      And the client has order B in the book: buy 2 SXF#2
      When the market time reaches 16:29:59
      Then the client shows order A as open for 10
      And the client shows order B as open for 2
      When the market time reaches 16:30
      Then the client shows order A as expired
      And the client shows order B as expired

    @MX-PH-108 @req:HOURS-EARLY-CLOSE
    Scenario: On an early closing day, index futures close at 13:00 and rate futures at 13:30
      Given the market time is 12:59:59
      And today is an early closing day
      And the client is logged on
      And the client has order A in the book: buy 10 CRA#2
      And the client has order B in the book: buy 2 SXF#2
      When the market time reaches 13:00
      Then the client shows order B as expired
      And the client shows order A as open for 10
      And the client can do what CRA#2 now allows: entry, change and cancel
      When the market time reaches 13:30
      Then the client shows order A as expired

  Rule: What each phase allows

    @MX-PH-110 @req:PHASE-NO-CANCEL @req:PHASE-OPENING-FILLS
    Scenario: An order that could not be cancelled or changed is still live, and trades when the regular session opens
      Given the market time is 09:14
      And the client is logged on
      And the client has order A in the book: buy 10 SXF#2 at 826.00
      When the market time reaches 09:28
      And another participant sells 14 SXF#2 at 825.50
      And the client tries to change the price of order A to 820.00
      Then the exchange refuses the change to order A
      When the client tries to cancel order A
      Then the exchange refuses the change to order A
      And the client shows order A as open for 10 at 826.00
      When the market time reaches 09:30
      Then the client has booked these fills:
        | side | quantity | instrument | price  |
        | buy  | 10       | SXF#2      | 825.50 |

    @MX-PH-111 @req:PHASE-CLOSED @optional
    Scenario: After the day's close, a good-till order can be neither changed nor cancelled
      Given the client is logged on
      And the client has order A in the book: buy 10 CRA#2 at 98.740, good till cancel
      When the market time reaches 17:00
      And the client tries to change the price of order A to 98.745
      Then the exchange refuses the change to order A
      When the client tries to cancel order A
      Then the exchange refuses the change to order A
      And the client shows order A as open for 10 at 98.740

    @MX-PH-112 @req:PHASE-PRE-OPENING @req:PHASE-NOTICES
    Scenario: The client can act in a pre-opening that the exchange has announced
      Given the market time is 09:20
      And the client is logged on
      And only the exchange's notices tell the client when the market opens
      Then SXF#2 is in the pre-opening phase
      And the client can do what SXF#2 now allows: entry, change and cancel

    @MX-PH-113 @req:PHASE-NOTICES @optional
    Scenario: The client shows each group in its own phase, from the evening to the close
      Given it is 19:30 on the evening before
      And the client is logged on
      When the market time reaches 20:00
      Then the client shows SXF#2 in the open phase
      When the market time reaches 01:30
      Then the client shows CRA#2 in the pre-opening phase
      When the market time reaches 09:15
      Then the client shows SXF#2 in the pre-opening phase
      And the client shows CRA#2 in the open phase
      When the market time reaches 16:00
      Then the client shows ABC#1C10 in the closed phase
      And the client shows CRA#2 in the open phase

    @MX-PH-114 @req:PHASE-AT-LOGON @optional
    Scenario: The client learns at logon that the market opened in the night, while it was away
      Given the market time is 01:59:30
      And the client is logged on
      Then the client shows CRA#2 in the no-cancel phase
      When the line drops
      And the market time reaches 02:05
      And the client logs on again
      Then the client shows CRA#2 in the open phase

  Rule: One trading day, two dates

    @MX-DAY-001 @req:DAY-SPANS-MIDNIGHT
    Scenario: A day order of the evening is still live after midnight, with its fills
      Given it is 20:30 on the evening before
      And the client is logged on
      And the client has order A in the book: buy 10 SXF#2 at 826.00
      And another participant sells 3 SXF#2 at 826.00
      When the market time reaches 00:00:01
      Then the client shows order A as open for 7 at 826.00, with 3 filled
      When another participant sells 2 SXF#2 at 826.00
      And the client cancels order A
      Then the client shows order A as cancelled, with 5 filled
      And the client has booked each fill exactly once

    @MX-DAY-002 @req:DAY-SPANS-MIDNIGHT
    Scenario: Monday's trading begins on Sunday evening
      Given it is 20:00 on the evening before {monday}
      And the client is logged on
      Then the client can do what SXF#2 now allows: entry, change and cancel

    @MX-DAY-003 @req:DAY-BUSINESS-DATE @optional
    Scenario: In the evening, an order may be good till the trade date, and the day before is past
      Given it is 21:00 on the evening before
      And the client is logged on
      And the client has order A in the book: buy 4 SXF#2 at 826.00, good till {today}
      When the client tries to enter order B: buy 5 SXF#2 at 825.00, good till {today-1}
      Then the client shows order B as rejected
      When the market time reaches 09:00
      Then the client shows order A as open for 4
      When the trading day ends
      Then the client shows order A as expired

    @MX-DAY-004 @req:DAY-ONE-SESSION
    Scenario: A fill that is missed across midnight is recovered in the same session
      Given it is 23:59 on the evening before
      And the client is logged on
      And the client has order A in the book: buy 10 SXF#2 at 826.00
      And another participant sells 3 SXF#2 at 826.00
      When the line drops
      And another participant sells 2 SXF#2 at 826.00
      And the market time reaches 00:01
      And the client logs on again
      Then the client shows order A as open for 5 at 826.00, with 5 filled
      And the client has booked each fill exactly once
