@quotes @mx-sail @needs:quotes
Feature: Quotes
  The exchange never repeats a quote back. A market maker must work out what stands in the book
  from what it sent, what was refused, what traded and what was removed.

  Rule: Sending quotes

    Background:
      Given the client is logged on

    @MX-QT-001 @req:QUOTE-DATA
    Scenario: Quote data carry the account, and new data replace the old
      When the client sets its quote data for the group of BAXH15: pro account, account MM7
      And the client sets its quote data for the group of BAXH15: firm account, account HOUSE2, to close
      And the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
      Then the client shows its quotes in BAXH15 as open

    @MX-QT-002 @req:QUOTE-BULK @req:QUOTE-ID
    Scenario: Each group is quoted under its own quote id
      Given the client sets its quote data for the group of BAXH15
      And the client sets its quote data for the group of CGBH15
      When the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 |        |          |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 |        |          |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |

    @MX-QT-003 @req:QUOTE-BULK
    Scenario: A large size and a fine price are not cut to fit a short message
      Given the client sets its quote data for the group of OBXH15C98.750
      When the client quotes:
        | instrument    | bid size | bid   | ask   | ask size |
        | OBXH15C98.750 | 12,345   | 0.009 | 1.105 | 100      |
      Then the client shows its quotes in OBXH15C98.750 as open

    @MX-QT-004 @req:QUOTE-REFUSED
    Scenario: A refused bulk quote changes nothing
      Given the client has these quotes in the book:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 20       | 98.745 |     |          |
      And the exchange will refuse the next request
      When the client quotes:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 25       | 98.740 |     |          |
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 20       | 98.745 |     |          |

    @MX-QT-005 @req:QUOTE-ENTRY-REFUSED
    Scenario: One entry of a bulk quote is refused, and the others stand
      Given the client sets its quote data for the group of BAXH15
      When the client tries to quote:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.757 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |
      Then the client shows its quotes as the exchange has them

  Rule: Quotes in the book

    Background:
      Given the client is logged on
      And the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |

    @MX-QT-006 @req:QUOTE-BULK
    Scenario: A new bid replaces the old one, and leaves every other side
      When the client quotes:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 15       | 98.750 |     |          |
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 15       | 98.750 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |

    @MX-QT-007 @req:QUOTE-WITHDRAW
    Scenario: One side is withdrawn
      When the client quotes:
        | instrument | bid size | bid | ask | ask size |
        | BAXM15     |          |     |     | 0        |
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 |        |          |

    @MX-QT-008 @req:QUOTE-FILL
    Scenario: Fills under one quote id go to the right instrument and side
      When another participant sells 8 BAXH15 at 98.745
      And another participant buys 30 BAXH15 at 98.755
      And another participant sells 8 BAXM15 at 98.725
      Then the client has booked these fills:
        | side | quantity | instrument | price  |
        | buy  | 8        | BAXH15     | 98.745 |
        | sell | 30       | BAXH15     | 98.755 |
        | buy  | 8        | BAXM15     | 98.725 |
      And the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 12       | 98.745 |        |          |
        | BAXM15     | 32       | 98.725 | 98.735 | 50       |

    @MX-QT-009 @req:QUOTE-FILL
    Scenario: A quote that trades as it arrives shows what is left
      Given another participant sells 6 BAXH15 at 98.750
      When the client quotes:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 25       | 98.750 |     |          |
      Then the client shows a position of 6 BAXH15
      And the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 19       | 98.750 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |

    @MX-QT-010 @req:QUOTE-FILL
    Scenario: The fill of an order does not reduce the quote beside it
      Given the client has order A in the book: buy 10 BAXH15 at 98.750
      When 4 of order A trade
      Then the client shows order A as open for 6
      And the client shows its quotes in BAXH15 as open

    @MX-QT-011 @req:QUOTE-CANCEL
    Scenario: The client cancels its quotes in one group, and keeps the rest
      Given the client sets its quote data for the group of CGBH15
      And the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And the client has order A in the book: buy 10 BAXH15 at 98.700
      When the client cancels its quotes in the group of BAXH15
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And the client shows order A as open for 10

    @MX-QT-012 @req:QUOTE-REFUSED
    Scenario: A refused cancellation leaves the quotes live
      Given the exchange will refuse the next request
      When the client cancels its quotes in the group of BAXH15
      Then the client shows its quotes in BAXH15 as open
      And the client shows its quotes in BAXM15 as open

    @MX-QT-013 @req:QUOTE-EXCLUSIONS
    Scenario: An exclusion holds for the next cancellation, and for that one alone
      Given the exchange excludes BAXM15 from cancellations of quotes
      When the client cancels its quotes in the group of BAXH15
      Then the client shows its quotes in BAXM15 as open
      And the client shows its quotes in BAXH15 as cancelled on request
      When the exchange no longer excludes BAXM15
      And the client cancels its quotes in the group of BAXH15
      Then the client shows its quotes in BAXM15 as cancelled on request

    @MX-QT-014 @req:QUOTE-REASONS
    Scenario Outline: The quotes in one instrument are <removed>
      When the client's quotes in BAXM15 are <removed>
      Then the client shows its quotes in BAXM15 as <removed>
      And the client shows its quotes in BAXH15 as open

      Examples:
        | case          | removed                           |
        | system        | eliminated by the system          |
        | operations    | eliminated by market control      |
        | trader        | cancelled on request              |
        | disconnection | eliminated on disconnection       |
        | supervisor    | cancelled by a supervisor         |
        | breaker       | eliminated by the circuit breaker |

    @MX-QT-015 @req:QUOTE-PROTECTION
    Scenario Outline: Quotes are removed by the protection on their <limit>
      When quote protection removes the client's quotes in BAXM15 for their <limit>
      Then the client shows its quotes in BAXM15 as removed

      Examples:
        | case       | limit            |
        | trades     | number of trades |
        | volume     | traded volume    |
        | value      | traded value     |
        | net-volume | net volume       |
        | net-value  | net value        |

    @MX-QT-016 @req:QUOTE-WHOLE-GROUP
    Scenario: One notice removes the quotes of a whole group, and the client can quote again
      When the client's quotes in the group of BAXH15 are eliminated by market control
      Then the client shows its quotes in BAXH15 as eliminated by market control
      And the client shows its quotes in BAXM15 as eliminated by market control
      When the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 10       | 98.740 | 98.760 | 10       |
      Then the client shows its quotes in BAXH15 as open

    @MX-QT-017 @req:QUOTE-DISCONNECTION @optional
    Scenario: Quotes that were to go with the line are shown as gone
      Given the client tells the exchange to cancel its quotes on disconnection
      When the line drops
      And the client logs on again
      Then the client shows its quotes in BAXH15 as eliminated on disconnection
      And the client shows its quotes in BAXM15 as eliminated on disconnection

    @MX-QT-018 @req:QUOTE-OUTLIVES-LINE @optional
    Scenario: Quotes that were to stay can trade during an outage
      Given the client tells the exchange to keep its quotes on disconnection
      And another participant sells 5 BAXH15 at 98.745
      When the line drops
      And another participant sells 3 BAXH15 at 98.745
      And the client logs on again
      Then the client shows a position of 8 BAXH15
      And the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 12       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |
