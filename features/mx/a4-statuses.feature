@orders @mx-fix @mx-sail
Feature: The order statuses of protocol A4
  Version A4 says why an order left the book. A client must understand each reason,
  whether or not it uses the risk tools.

  Background:
    Given the client is logged on

  @MX-A4-001 @req:A4-MARKET-CONTROL
  Scenario: Market control eliminates an order
    Given the client has order A in the book
    And part of order A trades
    When market control eliminates order A
    Then the client shows order A as eliminated by market control

  @MX-A4-002 @req:A4-BREAKER
  Scenario: The circuit breaker eliminates an order in the book
    Given the client has order A in the book
    When the circuit breaker eliminates order A
    Then the client shows order A as eliminated by the circuit breaker

  @MX-A4-003 @req:A4-BREAKER-ENTRY
  Scenario: The circuit breaker eliminates a new order
    Given the only offer in BAXH15 is priced beyond the circuit breaker
    When the client enters order A to buy BAXH15 at that price
    Then the client shows order A as eliminated by the circuit breaker, with 0 filled

  @MX-A4-004 @req:A4-BREAKER-MODIFY
  Scenario: The circuit breaker eliminates a modified order
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And the only offer in BAXH15 is priced beyond the circuit breaker
    When the client raises order A to that price
    Then the client shows order A as eliminated by the circuit breaker, with 0 filled

  @MX-A4-005 @req:A4-STOP @optional @req:A4-STOP-SHOWN
  Scenario: A stop order is booked, modified, triggered and filled
    When the client enters order A: buy 5 SXFH15 at 831.50, stop at 831.00
    Then the client shows order A as open for 5
    When the client changes the quantity of order A to 4
    Then the client shows order A as open for 4
    When another participant sells 10 SXFH15 at 831.00
    And a third participant buys 1 SXFH15 at 831.00
    Then the client shows order A as filled
    And the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 4        | SXFH15     | 831.00 |

  @MX-A4-006 @req:A4-SUPERVISOR
  Scenario: A supervisor's cancellation is not mistaken for a modification
    Given the client has order A in the book: buy 10 BAXH15 at 98.740
    When the client changes the price of order A to 98.745
    Then the client shows order A as open for 10 at 98.745
    When a supervisor's cancellation of order A is pending
    Then the client shows order A as pending cancellation
    When a supervisor cancels order A
    Then the client shows order A as cancelled by a supervisor

  @MX-A4-007 @req:A4-SUPERVISOR
  Scenario: A supervisor cancels all of the firm's orders at once
    Given the client has order A in the book
    And part of order A trades
    And the client has order B in the book
    When a supervisor cancels all of the firm's orders
    Then the client shows order A as cancelled by a supervisor
    And the client's records match the ledger
