@session @mx-fix @tsx-fix
Feature: Gaps and resends over FIX
  A missing number shows that a message was lost. The receiver asks for it, and the sender either
  repeats it or says that it may be skipped.

  @FIX-GAP-001 @req:FIX-GAP
  Scenario: A garbled fill is ignored and asked for again
    Given the client is logged on
    And the client has order A in the book
    And the next report is garbled
    When part of order A trades 2 times
    Then the client asks for the missing messages, and does not keep asking
    And the client has booked each fill exactly once

  @FIX-GAP-002 @req:FIX-GAP
  Scenario: One gap is asked for once, however many reports follow it
    Given the client is logged on
    And the client has order A in the book
    And the next report is lost
    When part of order A trades 9 times
    Then the client asks for the missing messages, and does not keep asking
    And the client has booked each fill exactly once

  @FIX-GAP-003 @req:FIX-SEQUENCE-RESET
  Scenario: Lost heartbeats are skipped when the exchange says so
    Given the client is logged on
    And the client has order A in the book
    When 3 of the exchange's heartbeats are lost
    And part of order A trades
    Then the client asks for the missing messages, and does not keep asking
    And the client shows order A as partly filled

  @FIX-GAP-004 @req:FIX-SEQUENCE-RESET
  Scenario: The client follows the exchange to a higher number
    Given the client is logged on
    And the client has order A in the book
    When the exchange moves its numbering forward
    And part of order A trades
    Then the client shows order A as partly filled
    And the client has asked for no resend

  @FIX-GAP-005 @req:FIX-RESEND
  Scenario: The order after a gap fill carries the promised number
    Given the client is logged on
    Then the client covers each number exactly once when asked to resend everything
    When the client enters order A
    Then the client shows order A as open

  @FIX-GAP-006 @req:FIX-RESEND
  Scenario: A replay of orders and heartbeats covers each number once
    Given the client is logged on
    And the client enters order A
    And the client sends a heartbeat
    And the client enters order B
    And the client enters order C
    And the client sends a heartbeat
    Then the client covers each number exactly once when asked to resend everything
    And the client covers each number exactly once when asked to resend a range that runs past its last message
    And the client covers each number exactly once when asked to resend its second and third messages
    When the client enters order D
    Then the client shows order D as open

  @FIX-GAP-007 @req:FIX-RESEND
  Scenario: A resent order, modification and cancel are intact
    Given the client is logged on
    And the client has order A in the book: account ACCT42, firm account
    And the client changes the quantity of order A to 7000
    And the client cancels order A
    Then the client covers each number exactly once when asked to resend everything
    And the client shows order A as cancelled

  @FIX-GAP-008 @req:FIX-RESEND @req:REC-NO-VANISHING
  Scenario: An order lost on its way to the exchange is recovered
    Given the client is logged on
    And the client's next message is lost
    When the client is asked to enter order A
    Then order A reaches the exchange once, or the client shows that it was not sent

  @FIX-GAP-009 @req:FIX-GAP @req:FIX-RESEND
  Scenario: Gaps in both directions are both recovered
    Given the client is logged on
    And the client has order A in the book: buy
    And the next report is lost
    And the client's next message is lost
    When part of order A trades
    And the client is asked to enter order B: buy
    Then order B reaches the exchange once, or the client shows that it was not sent
    And the client asks for the missing messages, and does not keep asking
    And the client has booked each fill exactly once

  @FIX-GAP-010 @req:FIX-CONTINUE
  Scenario: Numbering carries on after a dropped line
    Given the client is logged on
    And the client has order A in the book
    When the line drops
    And part of order A trades 2 times
    And the exchange numbers the waiting reports as if it had sent them
    And the client logs on again
    Then the client has booked each fill exactly once
    And the client's numbering carries on from where it stopped

  @FIX-GAP-011 @req:FIX-POSSIBLE-RESEND
  Scenario: A fill resent under a new number is booked once
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    When the exchange sends its last report again under a new number, marked as a possible resend
    And part of order A trades
    Then the client has booked each fill exactly once

  @FIX-GAP-012 @req:FIX-POSSIBLE-RESEND @needs:restart
  Scenario: A fill resent under a new number after a restart is booked once
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    When the client restarts
    And the client logs on again
    And the exchange sends its last report again under a new number, marked as a possible resend
    And part of order A trades
    Then the client has booked each fill exactly once

  @FIX-GAP-013 @req:REC-TEXT
  Scenario: Accented text does not break a report
    Given the client is logged on
    And the client has order A in the book
    And the exchange adds the text "Annulé par le système" to its reports
    When part of order A trades
    And the client cancels order A
    Then the client shows order A as cancelled
    And the client has asked for no resend

  @FIX-GAP-014 @req:FIX-GAP @req:FIX-HEARTBEAT @slow
  Scenario: The connection survives a replay that lasts several heartbeats
    Given heartbeats are 1 second apart
    And the client is logged on
    And the client has order A in the book: buy 5,000
    And the next 30 reports are lost
    When part of order A trades 30 times
    And the exchange sends one report every 100 milliseconds
    Then the client has booked each fill exactly once
    And the client has stayed logged on
