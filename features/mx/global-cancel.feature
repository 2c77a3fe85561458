@global-cancel
Feature: User Global Cancel
  One request cancels every order and quote of a firm that passes its filters, whichever protocol
  entered them. A filter sent wrongly cancels too much, or leaves a runaway trader in the market.

  @mx-sail @mx-dropcopy @needs:global-cancel
  Rule: The client sends a global cancel

    Background:
      Given the client is logged on
      And the client's trader, by another connection, has these orders in the book:
        | order | side | quantity | instrument | price  | account        | other          |
        | A     | buy  | 10       | BAXH15     | 98.740 | client account |                |
        | B     | sell | 20       | BAXM15     | 98.760 | firm account   |                |
        | C     | buy  | 5        | CGBH15     | 139.90 | pro account    |                |
        | D     | buy  | 3        | SXFH15     | 831.50 | client account | stop at 831.00 |
      And another trader of the firm has order E in the book: buy 7 BAXH15 at 98.735, non-client account
      And another participant has order X in the book: sell 2 CGZH15 at 108.500
      And another trader of the firm has order F in the book: buy 6 CGZH15 at market

    @MX-GZ-001 @req:GZ-SCOPE @req:GZ-CONNECTION @req:GZ-ANSWER @req:A4-FORM
    Scenario: Everything of the whole firm is cancelled
      When the client sends a global cancel of everything
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are A, B, C, D, E and F

    @MX-GZ-002 @req:GZ-SCOPE
    Scenario Outline: The orders of <trader> are cancelled
      When the client sends a global cancel of orders, for <trader>
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are <removed>

      Examples:
        | case  | trader                     | removed       |
        | own   | the client's trader        | A, B, C and D |
        | other | another trader of the firm | E and F       |

    @MX-GZ-003 @req:GZ-GROUP
    Scenario: One instrument group is cancelled
      When the client sends a global cancel of everything, in the group of BAXH15
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are A, B and E

    @MX-GZ-004 @req:GZ-INSTRUMENT
    Scenario: One instrument is cancelled, and is named with its group
      When the client sends a global cancel of everything, in BAXM15
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are B

    @MX-GZ-005 @req:GZ-TYPE
    Scenario Outline: Only <type> are cancelled
      Given a market maker of the firm quotes BAXU15 at 98.695 and 98.705
      When the client sends a global cancel of <type>
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are <removed>

      Examples:
        | case   | type          | removed             |
        | quotes | quotes        | none                |
        | orders | orders        | A, B, C, D, E and F |
        | stop   | stop orders   | D                   |
        | market | market orders | F                   |

    @MX-GZ-006 @req:GZ-ACCOUNTS
    Scenario Outline: The orders of <accounts> accounts are cancelled
      When the client sends a global cancel of orders, for <accounts> accounts
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are <removed>

      Examples:
        | case        | accounts        | removed       |
        | firm-pro    | firm and pro    | B and C       |
        | client-firm | client and firm | A, B, D and F |

    @MX-GZ-007 @req:GZ-ACCOUNTS
    Scenario: More account types than one request holds are never cut short
      When the client tries to send a global cancel of orders, for 9 of the account types
      Then the client has either refused the global cancel or sent all of it

    @MX-GZ-040 @req:GZ-ACCOUNTS @req:GZ-INSTRUMENT @req:GZ-SCOPE @req:GZ-TYPE
    Scenario: A global cancel that takes two requests has every filter in each
      When the client tries to send a global cancel of stop orders, for the client's trader, in SXFH15, for 9 of the account types
      Then the client has either refused the global cancel or sent all of it

    @MX-GZ-030 @req:GZ-ACCOUNTS
    Scenario: Eight account types, as many as one request holds, are all sent
      When the client sends a global cancel of orders, for 8 of the account types
      Then the client shows the global cancel as accepted

    @MX-GZ-008 @req:GZ-INSTRUMENT @req:GZ-SCOPE @req:GZ-ACCOUNTS
    Scenario: Every filter is used at once
      When the client sends a global cancel of orders, for the client's trader, in BAXH15, for client and non-client accounts
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are A

    @MX-GZ-009 @req:GZ-ANSWER
    Scenario Outline: A global cancel <fault> is shown as rejected
      When the client tries to send a global cancel of everything, <fault>
      Then the client shows the global cancel as rejected
      And the orders that the global cancel has removed are none

      Examples:
        | case  | fault                          |
        | group | in a group that does not exist |
        | firm  | for another participant        |

  @mx-sail @mx-dropcopy @needs:global-cancel
  Rule: The account type filter

    @MX-GZ-010 @req:GZ-ACCOUNTS
    Scenario: Each of the twelve account types can be cancelled alone
      Given the client is logged on
      Then the client can cancel the orders of each of the twelve account types, and leave the rest

  @mx-sail @needs:global-cancel
  Rule: The client's global cancel reaches its own orders

    Background:
      Given the client is logged on
      And the client has order A in the book: buy 10 BAXH15 at 98.750

    @MX-GZ-011 @req:GZ-ORDER-CANCELLED
    Scenario: An order stays live until the exchange says otherwise, and may trade first
      Given the exchange is slow to act on requests
      When the client sends a global cancel of everything
      Then the client shows order A as still live, though it may mark it as pending
      When 4 of order A trade
      And the exchange acts on the waiting request
      Then the client shows order A as cancelled by a supervisor, with 4 filled

    @MX-GZ-012 @req:GZ-ANSWER
    Scenario: A refused global cancel leaves the orders live
      Given the exchange will refuse the next request
      When the client sends a global cancel of everything
      Then the client shows the global cancel as rejected
      And the client shows order A as open for 10

  Rule: A supervisor's global cancel reaches the client's orders

    Background:
      Given the client's profile has the risk tools enabled
      And the client is logged on
      And the client has these orders in the book:
        | order | side | quantity | instrument | price  | account        |
        | A     | buy  | 10       | BAXH15     | 98.750 | client account |
        | B     | sell | 20       | BAXM15     | 98.760 | firm account   |

    @MX-GZ-013 @req:GZ-ORDER-CANCELLED @mx-sail @mx-fix @mx-stamp
    Scenario: Every order is closed, keeps its fills, and is not entered again
      Given 4 of order A trade
      When a supervisor of the firm sends a global cancel of everything
      Then the client shows order A as cancelled by a supervisor, with 4 filled
      And the client shows order B as cancelled by a supervisor
      When the client enters order C
      Then the client shows order C as open

    @MX-GZ-014 @req:GZ-ORDER-CANCELLED @mx-sail @mx-fix @mx-stamp
    Scenario: An order that the filters leave out stays open
      When a supervisor of the firm sends a global cancel of orders, for firm accounts
      Then the client shows order B as cancelled by a supervisor
      And the client shows order A as open for 10

    @MX-GZ-015 @req:GZ-ORDER-PENDING @mx-sail @mx-fix @mx-stamp
    Scenario: While the cancellation is pending, one order trades in part and another in full
      Given the exchange reports each global cancel as pending at first
      When a supervisor of the firm sends a global cancel of orders
      Then the client shows order A as pending cancellation
      And the client shows order B as pending cancellation
      When 3 of order A trade
      And order B trades in full
      And the global cancel becomes final
      Then the client shows order A as cancelled by a supervisor, with 3 filled
      And the client shows order B as filled

    @MX-GZ-016 @req:GZ-ORDER-CANCELLED @mx-sail @mx-fix @mx-stamp
    Scenario: A global cancel during an outage is learnt at the next logon
      When the line drops
      And a supervisor of the firm sends a global cancel of orders, in BAXH15
      And the client logs on again
      Then the client shows order A as cancelled by a supervisor
      And the client shows order B as open for 20

    @MX-GZ-017 @req:GZ-ORDER-CANCELLED @mx-sail @mx-fix @mx-stamp
    Scenario: A global cancel that overtakes a modification is not taken for its confirmation
      Given the exchange is slow to act on requests
      When the client changes the price of order A to 98.745
      And a supervisor of the firm sends a global cancel of orders, in BAXH15
      And the exchange acts on the waiting request
      Then the exchange refuses the change to order A
      And the client shows order A as cancelled by a supervisor

    @MX-GZ-018 @req:GZ-ORDER-CANCELLED @mx-sail @mx-fix
    Scenario: A supervisor is told from the circuit breaker, though SAIL and FIX use one letter for the two
      When the circuit breaker eliminates order A
      And a supervisor of the firm sends a global cancel of orders
      Then the client shows order A as eliminated by the circuit breaker
      And the client shows order B as cancelled by a supervisor

  @mx-fix @mx-stamp
  Rule: A profile without the risk tools

    @MX-GZ-019 @req:GZ-PROFILE @req:A4-ENABLED
    Scenario: A global cancel arrives as a plain cancellation that the client did not ask for
      Given the client's profile does not have the risk tools enabled
      And the client is logged on
      And the client has order A in the book: buy 10 BAXH15 at 98.750
      And the exchange reports each global cancel as pending at first
      When a supervisor of the firm sends a global cancel of everything
      And 4 of order A trade
      And the global cancel becomes final
      Then the client shows order A as cancelled, with 4 filled

  @mx-sail @needs:quotes
  Rule: A supervisor's global cancel reaches the client's quotes

    Background:
      Given the client is logged on
      And the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |

    @MX-GZ-020 @req:GZ-QUOTES-CANCELLED @req:GZ-NOTICE-FIELDS @req:GZ-NOTICE-TRADER
    Scenario: The quotes in one instrument are cancelled, and the orders stay
      Given the client has order A in the book: buy 10 BAXH15 at 98.700
      When a supervisor of the firm sends a global cancel of quotes, in BAXH15
      Then the client shows its quotes in BAXH15 as cancelled by a supervisor
      And the client shows its quotes in BAXM15 as open
      And the client shows its quotes in CGBH15 as open
      And the client shows order A as open for 10

    @MX-GZ-021 @req:GZ-QUOTES-PENDING
    Scenario: A quote can trade while its cancellation is pending
      Given the exchange reports each global cancel as pending at first
      When a supervisor of the firm sends a global cancel of quotes, in BAXH15
      Then the client shows its quotes in BAXH15 as pending cancellation
      When another participant sells 8 BAXH15 at 98.745
      And the global cancel becomes final
      Then the client shows its quotes in BAXH15 as cancelled by a supervisor
      And the client shows a position of 8 BAXH15

    @MX-GZ-022 @req:GZ-EXCLUSIONS
    Scenario: The quotes in an excluded instrument outlive a firm-wide global cancel
      Given the exchange excludes BAXH15 from cancellations of quotes
      When a supervisor of the firm sends a global cancel of everything
      Then the client shows its quotes in BAXH15 as open
      And the client shows its quotes in BAXM15 as cancelled by a supervisor
      And the client shows its quotes in CGBH15 as cancelled by a supervisor

    @MX-GZ-031 @req:GZ-EXCLUSIONS
    Scenario: The quotes in each of several excluded instruments outlive a global cancel
      Given the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXU15     | 10       | 98.695 | 98.705 | 10       |
      And the exchange excludes BAXM15 from cancellations of quotes
      And the exchange excludes BAXU15 from cancellations of quotes
      When a supervisor of the firm sends a global cancel of quotes
      Then the client shows its quotes in BAXM15 as open
      And the client shows its quotes in BAXU15 as open
      And the client shows its quotes in BAXH15 as cancelled by a supervisor
