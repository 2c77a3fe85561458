@orders @mx-fix
Feature: What MX's FIX reports can hold
  An engine that was set up for standard FIX must still take everything that MX may send.

  Background:
    Given the client is logged on

  @MX-FIX-001 @req:FIX-OPTIONAL-FIELDS
  Scenario: A fill with every optional field is booked
    Given the client has order A in the book
    And the exchange adds every optional field to its fills
    When part of order A trades
    Then the client has booked each fill exactly once

  @MX-FIX-002 @req:FIX-PENDING
  Scenario: An order passes through every status
    Given the exchange is slow to act on requests
    When the client enters order A: buy 10 BAXH15 at 98.740
    Then the client shows order A as awaiting acceptance once the exchange says that it is
    When the exchange acts on the waiting request
    Then the client shows order A as open for 10
    When the exchange is slow to act on requests
    And the client changes the price of order A to 98.750
    Then the client shows order A as awaiting its modification once the exchange says that it is
    When the exchange acts on the waiting request
    Then the client shows order A as open for 10 at 98.750
    When 4 of order A trade
    Then the client shows order A as partly filled
    When the exchange is slow to act on requests
    And the client cancels order A
    Then the client shows order A as awaiting its cancellation once the exchange says that it is
    When the exchange acts on the waiting request
    Then the client shows order A as cancelled, with 4 filled

  @MX-FIX-003 @req:ORD-REFUSED-CHANGE
  Scenario: A cancel refused as unknown does not revive the order
    Given the client has order A in the book
    And the exchange is slow to act on requests
    When the client cancels order A
    And the circuit breaker eliminates order A
    And the exchange no longer knows order A
    And the exchange acts on the waiting request
    Then the client shows order A as closed

  @MX-FIX-004 @req:FIX-RESEND @optional
  Scenario: An order with MX's own fields is resent intact
    Given the client has order A in the book: buy 5 SXFH15 at 835.00, stop at 834.00, while connected
    Then the client covers each number exactly once when asked to resend everything
