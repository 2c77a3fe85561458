@mx-stamp
Feature: The STAMP confirmations of protocol A4
  Version A4 adds two values to STAMP: the duration While Connected, and the confirmation Pending.

  @MX-STAMP-001 @global-cancel @req:STAMP-PENDING
  Scenario: An order whose cancellation is pending is still live
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.750
    When a supervisor's cancellation of order A is pending
    Then the client shows order A as pending cancellation
    When 4 of order A trade
    And a supervisor cancels order A
    Then the client shows order A as cancelled, with 4 filled
    And the exchange has confirmed order A with: booked day, pending day, cancelled day

  @MX-STAMP-002 @global-cancel @req:STAMP-PROFILE
  Scenario: Without the risk tools, a supervisor's cancellation comes with no warning
    Given the client's profile does not have the risk tools enabled
    And the client is logged on
    And the client has order A in the book
    When a supervisor's cancellation of order A is pending
    And a supervisor cancels order A
    Then the exchange has confirmed order A with: booked day, cancelled day
    And the client shows order A as cancelled

  @MX-STAMP-003 @while-connected @optional @req:STAMP-WC-CONFIRMATION @req:STAMP-WC-PENDING
  Scenario: Each confirmation of a While Connected order is understood, Pending too
    Given the client is logged on
    And the client has order A in the book: while connected
    When a supervisor's cancellation of order A is pending
    Then the client shows order A as pending cancellation
    And the exchange has confirmed order A with: booked while connected, pending while connected
    When the client logs off
    And the client logs on again
    Then the client shows order A as cancelled

  @MX-STAMP-004 @while-connected @optional @req:STAMP-WC-CFO
  Scenario: The confirmation of a change to While Connected is understood
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.740
    When the client changes the duration of order A to while connected
    Then the exchange has confirmed order A with: booked day, accepted while connected
    When the client changes the quantity of order A to 7
    Then the client shows order A as open for 7 at 98.740

  @MX-STAMP-005 @while-connected @optional @req:STAMP-WC-DROP
  Scenario Outline: After a dropped line, the client believes an exchange that <case> While Connected orders
    Given the exchange <case> While Connected orders when a STAMP line drops
    And the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.750, while connected
    And the client has order B in the book: buy 5 BAXH15 at 98.745
    When the line drops
    And the client logs on again
    Then the client shows order A as <outcome>
    And the client shows order B as open for 5

    Examples:
      | case    | outcome                     |
      | removes | eliminated on disconnection |
      | keeps   | open for 10                 |

  @MX-STAMP-006 @orders @req:STAMP-CONFIRMATIONS
  Scenario: An order that the circuit breaker stops on entry is closed by its only confirmation
    Given the client is logged on
    And the only offer in BAXH15 is priced beyond the circuit breaker
    When the client enters order A to buy BAXH15 at that price
    Then the exchange has confirmed order A with: cancelled day
    And the client shows order A as cancelled, with 0 filled

  @MX-STAMP-007 @orders @optional @req:STAMP-STOP
  Scenario: A stop order is accepted, triggered and filled
    Given the client is logged on
    When the client enters order A: buy 5 SXFH15 at 831.50, stop at 831.00
    Then the client shows order A as open for 5
    When another participant sells 4 SXFH15 at 831.00
    And a third participant buys 1 SXFH15 at 831.00
    Then the client shows order A as open for 2, with 3 filled
