@automatic
Feature: A silent line
  A line can stop carrying messages without closing. Whichever side notices first ends the connection,
  and the exchange then removes the orders that were to last only while it was up.

  @SILENT-001 @session @req:REC-LOSS @req:SAIL-SILENCE @slow
  Scenario Outline: The client gives up a silent SAIL line, and recovers what it missed: <case>
    Given the exchange is to send a heartbeat every second
    And the client is logged on
    And <owner> has order A in the book
    When the line goes dead
    And part of order A trades
    Then the client gives up the dead line
    And the client recovers

    @mx-sail
    Examples:
      | case   | owner      |
      | orders | the client |

    @mx-dropcopy
    Examples:
      | case   | owner                      |
      | copies | another trader of the firm |

  @SILENT-002 @while-connected @optional @req:WC-DROP @slow @mx-fix @mx-sail
  Scenario: A While Connected order trades on a silent line, and is removed when the line is given up
    Given the exchange is to send a heartbeat every second
    And the client is logged on
    And the client has order A in the book: buy, while connected
    And the client has order B in the book: buy
    When the line goes dead
    And part of order A trades
    Then the client gives up the dead line
    And the client recovers
    And the client shows order A as eliminated on disconnection
    And the client shows order B as open

  @SILENT-003 @while-connected @optional @req:WC-DROP @mx-fix @mx-sail
  Scenario: The exchange drops a client that it cannot hear, and removes its While Connected order
    Given the client is logged on
    And the client has order A in the book: buy, while connected
    And the client has order B in the book: buy
    And the client's next request will be lost
    And the client is asked to change the price of order B
    And part of order A trades
    When the exchange drops the client for its silence
    Then the client recovers, and accounts for every request
    And the client shows order A as eliminated on disconnection
    And the client shows order B as open

  @SILENT-004 @session @req:REC-LOSS @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario: A client that the exchange has dropped for its silence comes back and trades on
    Given the client is logged on
    And the client has order A in the book
    And the client's next request will be lost
    And the client is asked to cancel order A
    When the exchange drops the client for its silence
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
