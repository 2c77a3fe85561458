@session @mx-sail
Feature: The SAIL session
  The client says at logon which version it speaks, which messages it wants and where to resume.
  It numbers its requests, and watches a counter on the exchange's messages for losses.

  @SAIL-SES-001 @req:SAIL-VERSION
  Scenario: The client logs on with the version that turns the risk tools on
    When the client logs on
    Then the client has logged on with the protocol version of the risk tools

  @SAIL-SES-002 @req:SAIL-WANTED
  Scenario: The client asks for every message that can change an order or a position
    When the client logs on
    Then the client has asked to be told of orders and trades

  @SAIL-SES-003 @req:SAIL-LOGOFF
  Scenario: The client logs off in good order, and its day orders stay
    Given the client is logged on
    And the client has order A in the book
    Then the client logs off
    And the client shows order A as open

  @SAIL-SES-004 @req:SAIL-END
  Scenario: The exchange ends the session
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    Then the client goes offline when the exchange ends the session
    And the client shows order A as partly filled

  @SAIL-SES-005 @req:SAIL-NUMBERING
  Scenario: Requests are numbered from 1, and heartbeats are not counted
    Given the client is logged on
    When the client enters order A: buy 10 BAXH15 at 98.740
    And the exchange sends a heartbeat
    And the client changes the price of order A to 98.745
    And the client cancels order A
    Then the client has numbered its requests 1, 2, 3

  @SAIL-SES-006 @req:SAIL-NUMBERING-CONTINUES
  Scenario: The numbering carries on after a new logon
    Given the client is logged on
    And the client has order A in the book: buy
    When the line drops
    And the client logs on again
    And the client enters order B: buy
    Then the client has numbered its requests 1, 2

  @SAIL-SES-007 @req:SAIL-OUT-OF-SEQUENCE
  Scenario: After a number out of sequence, no order vanishes or is doubled
    Given the client is logged on
    And the client's next message is lost
    And the client is asked to enter order A: buy
    And the client is asked to enter order B: buy
    When the exchange disconnects the client for a number out of sequence
    And the client logs on again
    Then order A reaches the exchange once, or the client shows that it was not sent
    And order B reaches the exchange once, or the client shows that it was not sent

  @SAIL-SES-008 @req:SAIL-TECHNICAL-ERROR
  Scenario: An order that the exchange could not read does not stay pending
    Given the client is logged on
    And the client has order A in the book
    When the exchange cannot read order B when the client enters it
    Then order B reaches the exchange once, or the client shows that it was not sent
    When the client enters order C
    Then the client shows order C as open

  @SAIL-SES-009 @req:SAIL-REPLAY
  Scenario: Fills lost with the line are replayed, and the one seen before is not booked again
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    And the exchange's reports are delayed
    And part of order A trades 2 times
    When the line drops
    And the client logs on again
    Then the client has booked each fill exactly once

  @SAIL-SES-010 @req:SAIL-REPLAY
  Scenario: An acknowledgement lost with the line does not lead to a second order
    Given the client is logged on
    And the exchange's reports are delayed
    And the client enters order A
    When the line drops
    And the client logs on again
    Then the client shows order A as open

  @SAIL-SES-011 @req:SAIL-REPLAY @needs:restart
  Scenario: After a restart, fills from before and during it are each booked once
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades 2 times
    When the client restarts
    And part of order A trades
    And the client logs on again
    Then the client has booked each fill exactly once
    And the client shows order A as partly filled

  @SAIL-SES-012 @req:SAIL-GAP
  Scenario: The gap counter wrapping from 99 to 00 is not a loss
    Given the client is logged on
    And the client has order A in the book: buy 9,000
    When part of order A trades 105 times
    Then the client has stayed logged on
    And the client has booked each fill exactly once

  @SAIL-SES-013 @req:SAIL-GAP
  Scenario: A jump in the gap counter brings a new logon
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    When part of order A trades 2 times
    Then the client has logged on 2 times
    And the client has booked each fill exactly once

  @SAIL-SES-014 @req:SAIL-GAP
  Scenario: A loss just as the gap counter wraps is noticed
    Given the client is logged on
    And the client has order A in the book: buy 9,000
    And part of order A trades until the gap counter stands at 98
    And the next report is lost
    When part of order A trades 2 times
    Then the client has logged on 2 times
    And the client has booked each fill exactly once

  @SAIL-SES-015 @req:SAIL-GAP-AFRESH
  Scenario: On a new connection the gap counter may start anywhere
    Given the client is logged on
    And the client has order A in the book
    And the exchange will start its gap counter afresh
    When the line drops
    And the client logs on again
    And part of order A trades
    Then the client has logged on 2 times
    And the client has booked each fill exactly once

  @SAIL-SES-016 @req:SAIL-HEARTBEAT @mx-dropcopy
  Scenario: An idle client answers heartbeats
    When the client logs on
    Then the client shows that it is alive as often as it promised at logon

  @SAIL-SES-017 @req:SAIL-REPLAY @slow
  Scenario: The client does not give up during a long replay
    Given the exchange is to send a heartbeat every second
    And the client is logged on
    And the client has order A in the book: buy 9,000
    And the exchange's reports are delayed
    And part of order A trades 24 times
    When the line drops
    Then the client logs on again and sits through a replay at ten messages a second
    And the client has booked each fill exactly once

  @SAIL-SES-018 @req:SAIL-LOGON-REFUSED @slow
  Scenario: A refused logon is not retried in a tight loop
    Then the client does not hammer the exchange when its logon is refused

  @SAIL-SES-019 @req:SAIL-DISCONNECTION-INSTRUCTION @optional
  Scenario: A market maker turns its disconnection instruction on and off
    Given the client is logged on
    Then the client tells the exchange to cancel its quotes on disconnection
    And the client tells the exchange to keep its quotes on disconnection
