@while-connected @mx-fix @optional
Feature: While Connected orders
  A While Connected order is a day order that the exchange removes when its connection ends.

  @MX-WC-001 @req:WC-ENTRY @mx-sail @mx-stamp
  Scenario: A While Connected order trades like a day order
    Given the client's profile has the risk tools enabled
    And the client is logged on
    When the client enters order A: while connected
    And part of order A trades
    Then the client shows order A as partly filled

  @MX-WC-002 @req:WC-CLOSE @mx-sail @mx-stamp
  Scenario: The close of the regular session removes While Connected orders
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.750, while connected
    When the regular session of BAXH15 closes
    Then the client shows order A as cancelled

  @MX-WC-030 @req:WC-CLOSE @mx-sail @mx-stamp @edition:notices
  Scenario: A While Connected index future outlives the first session and 16:00, and ends at 16:15
    Given the market time is 09:14
    And the client is logged on
    And the client has order A in the book: buy 2 SXFH15 at 829.00, while connected
    When the market time reaches 09:15
    Then the client shows order A as open for 2
    When the market time reaches 16:14:59
    Then the client shows order A as open for 2
    When the market time reaches 16:15
    Then the client shows order A as cancelled

  @MX-WC-003 @req:WC-DROP @req:WC-NOTICE @req:WC-STATUS @mx-sail
  Scenario: A dropped line removes While Connected orders and leaves day orders
    Given the client is logged on
    And the client has these orders in the book:
      | order | side | quantity | instrument | price  | duration        |
      | A     | buy  | 10       | BAXH15     | 98.750 | while connected |
      | B     | buy  | 5        | BAXH15     | 98.745 | day             |
    When the line drops
    And the client logs on again
    Then the exchange reports order A as eliminated on disconnection
    And the client shows order A as eliminated on disconnection
    And the client shows order B as open for 5

  @MX-WC-004 @req:WC-LOGOFF @req:WC-NOTICE @req:WC-STATUS @mx-sail @mx-stamp
  Scenario: Logging off removes While Connected orders and leaves day orders
    Given the client is logged on
    And the client has order A in the book: while connected
    And the client has order B in the book
    When the client logs off
    And the client logs on again
    Then the client shows order A as eliminated on disconnection
    And the client shows order B as open

  @MX-WC-005 @req:WC-ENGINE @req:WC-STATUS @mx-sail @mx-stamp
  Scenario: Losing the trading engine removes While Connected orders, though the line stays up
    Given the client is logged on
    And the client has order A in the book: while connected
    And the client has order B in the book
    When the gateway loses the trading engine
    And the gateway regains the trading engine
    Then the client shows order A as eliminated on disconnection
    And the client shows order B as open
    And the client has stayed logged on

  @MX-WC-006 @req:WC-MODIFY @mx-sail @mx-stamp
  Scenario: A modification switches While Connected on and off
    Given the client is logged on
    And the client has order A in the book
    And the client has order B in the book: while connected
    When the client changes the duration of order A to while connected
    And the client changes the duration of order B to day
    And the client logs off
    And the client logs on again
    Then the client shows order A as eliminated on disconnection
    And the client shows order B as open

  @MX-WC-007 @req:WC-MODIFY @mx-sail @mx-stamp
  Scenario: A change of price keeps an order While Connected
    Given the client is logged on
    And the client has order A in the book: buy 10 BAXH15 at 98.740, while connected
    When the client changes the price of order A to 98.745
    And the client logs off
    And the client logs on again
    Then the client shows order A as eliminated on disconnection

  @MX-WC-008 @req:WC-NOTICE @mx-sail @mx-stamp
  Scenario: A partly filled While Connected order keeps its fills when it is removed
    Given the client is logged on
    And the client has order A in the book: sell 10 BAXH15 at 98.755, while connected
    And 4 of order A trade
    When the client logs off
    And the client logs on again
    Then the client shows order A as eliminated on disconnection, with 4 filled
    And the client shows a position of -4 BAXH15

  @MX-WC-009 @req:WC-LOGOFF @needs:multi-session @mx-sail @mx-stamp
  Scenario: The end of one connection leaves the orders of another
    Given the client is logged on over two connections
    And the client has order A in the book: buy 10 BAXH15 at 98.745, while connected
    And the client has order B in the book over its second connection: buy 5 BAXH15 at 98.740, while connected
    When the client logs off
    And the client logs on again
    Then the client shows order A as eliminated on disconnection
    And the client shows order B as open for 5

  @MX-WC-010 @req:WC-NOTICE @mx-sail @mx-stamp
  Scenario: A cancel that crosses the removal is not retried for ever
    Given the client is logged on
    And the client has order A in the book: while connected
    And the exchange is slow to act on requests
    When the client cancels order A
    And the gateway loses the trading engine
    And the gateway regains the trading engine
    And the exchange acts on the waiting request
    Then the exchange refuses the change to order A
    And the client shows order A as eliminated on disconnection
    When the client enters order B
    Then the client shows order B as open

  @MX-WC-011 @req:WC-PROFILE @mx-stamp
  Scenario: While Connected is refused unless the profile has it enabled
    Given the client's profile does not have the risk tools enabled
    And the client is logged on
    When the client tries to enter order A: while connected
    Then the client shows order A as rejected
    When the client enters order B
    Then the client shows order B as open

  @MX-WC-012 @req:ORD-REFUSED-CHANGE
  Scenario: Cancelling an order that was removed unnoticed closes it
    Given the client is logged on
    And the client has order A in the book: while connected
    When the gateway loses the trading engine
    And the notice of that is never delivered
    And the gateway regains the trading engine
    And the client cancels order A
    Then the exchange refuses the change to order A
    And the client shows order A as closed
