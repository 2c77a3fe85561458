@orders @tsx-fix
Feature: What TSX's FIX reports can hold
  An engine that was set up for standard FIX must still take everything that TSX may send.

  Background:
    Given the client is logged on

  @TSX-FIX-001 @req:FIX-OPTIONAL-FIELDS
  Scenario: A fill with every optional field is booked
    Given the client has order A in the book
    And the exchange adds every optional field to its fills
    When part of order A trades
    Then the client has booked each fill exactly once

  @TSX-FIX-002 @req:FIX-PENDING
  Scenario: An order passes through every pending status
    Given the exchange is slow to act on requests
    When the client enters order A: buy 500 ABC at 9.98
    Then the client shows order A as awaiting acceptance once the exchange says that it is
    When the exchange acts on the waiting request
    And the exchange is slow to act on requests
    And the client changes the price of order A to 9.99
    Then the client shows order A as awaiting its modification once the exchange says that it is
    When the exchange acts on the waiting request
    And the exchange is slow to act on requests
    And the client cancels order A
    Then the client shows order A as awaiting its cancellation once the exchange says that it is
    When the exchange acts on the waiting request
    Then the client shows order A as cancelled

  @TSX-FIX-003 @req:ORD-REFUSED-CHANGE
  Scenario: A cancel refused as unknown does not revive the order
    Given the client has order A in the book
    And the exchange is slow to act on requests
    When the client cancels order A
    And market control eliminates order A
    And the exchange no longer knows order A
    And the exchange acts on the waiting request
    Then the client shows order A as closed
