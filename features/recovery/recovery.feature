@session @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
Feature: Recovery, over every order-entry protocol
  Networks split, delay, repeat and lose messages. Afterwards the client's records must be
  the same as if nothing had gone wrong.

  Background:
    Given the client is logged on

  @REC-001 @req:REC-STREAM
  Scenario: A fill that arrives a byte at a time is booked
    Given the client has order A in the book
    And the next report is delivered a byte at a time
    When part of order A trades
    Then the client has booked each fill exactly once
    And the client has put the message together in one piece, without asking for it again

  @REC-002 @req:REC-STREAM
  Scenario: Many fills that arrive together are all booked
    Given the client has order A in the book: buy 9,000
    And the exchange's reports are delayed
    When part of order A trades 40 times
    And the delayed reports arrive all at once
    Then the client has booked each fill exactly once
    And the client has stayed logged on

  @REC-003 @req:REC-STREAM
  Scenario: An order whose answer is late is not sent twice
    Given the exchange's reports are delayed
    When the client enters order A
    And part of order A trades
    And the client enters order B
    And the delayed reports arrive all at once
    Then the client shows order A as partly filled
    And the client shows order B as open

  @REC-004 @req:REC-LOSS
  Scenario: A lost fill is recovered
    Given the client has order A in the book
    And the next report is lost
    When part of order A trades 2 times
    Then the client has booked each fill exactly once

  @REC-005 @req:REC-ONCE
  Scenario: A fill that is sent twice is booked once
    Given the client has order A in the book
    And the next report is sent twice
    When part of order A trades 2 times
    Then the client has booked each fill exactly once

  @REC-006 @req:REC-LOSS
  Scenario: Fills made during an outage are booked after it
    Given the client has order A in the book
    And part of order A trades
    When the line drops
    And part of order A trades 2 times
    And the client logs on again
    Then the client has booked each fill exactly once
    When the client cancels order A
    Then the client shows order A as cancelled

  @REC-007 @req:REC-LOSS @req:REC-NO-VANISHING
  Scenario: A line cut in the middle of trading loses nothing
    Given the client has order A in the book: buy
    And the next report is lost
    And the client's next message is lost
    And the client is asked to enter order B: buy
    And part of order A trades
    When the line drops
    And the client logs on again
    Then order B reaches the exchange once, or the client shows that it was not sent
    And the client has booked each fill exactly once
    When the client enters order C: buy
    Then the client shows order C as open

  @REC-008 @req:REC-NO-VANISHING
  Scenario: An order given during an outage does not vanish
    When the line drops
    And the client is asked to enter order A
    And the client logs on again
    Then order A reaches the exchange once, or the client shows that it was not sent

  @REC-009 @req:REC-ONCE @needs:restart
  Scenario: A fill that is repeated after a restart is booked once
    Given the client has order A in the book
    And part of order A trades
    When the client restarts
    And the client logs on again
    And the exchange repeats its last report
    And part of order A trades
    Then the client has booked each fill exactly once
    And the client shows order A as partly filled

  @REC-010 @req:REC-LOSS
  Scenario: A fill that was on its way when the line dropped is recovered
    Given the client has order A in the book
    And the exchange's reports are delayed
    And part of order A trades
    When the line drops
    And the client logs on again
    Then the client has booked each fill exactly once
