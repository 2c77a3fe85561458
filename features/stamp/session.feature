@session @mx-stamp @tsx-stamp
Feature: The STAMP order-entry session
  The real session is not public, so these scenarios use one that mxcert defines.
  A breach of it only warns.

  @STAMP-SES-001 @req:STAMP-NUMBERING
  Scenario: Numbers carry on after a sign-off
    Given the client is logged on
    And the STAMP session follows mxcert's own rules
    And the client has order A in the book
    When the client logs off
    And the client logs on again
    And the client enters order B: buy
    And the client cancels order A
    Then the client's STAMP requests carry the numbers 1, 2, 3

  @STAMP-SES-002 @req:STAMP-SIGN-OFF
  Scenario: The client confirms the exchange's sign-off
    Given the client is logged on
    And the STAMP session follows mxcert's own rules
    Then the client confirms when the exchange logs it off

  @STAMP-SES-003 @req:STAMP-SIGN-ON-RETRIES @slow
  Scenario: A refused sign-on is not hammered
    Then the client spaces its attempts when its sign-on is refused

  @STAMP-SES-004 @req:STAMP-HEARTBEAT
  Scenario: The answer to a probe says where the client stands
    Given the client is logged on
    And the client has order A in the book
    And the STAMP session follows mxcert's own rules
    When part of order A trades 2 times
    Then the client answers a probe with the last numbers that it received and sent

  @STAMP-SES-005 @req:STAMP-HEARTBEAT @slow
  Scenario: An idle client sends heartbeats, and gives up a silent line
    Given heartbeats are 1 second apart
    And the client is logged on
    And the STAMP session follows mxcert's own rules
    Then the client sends a STAMP heartbeat of its own accord
    And the client hangs up when the STAMP gateway falls silent

  @STAMP-SES-006 @req:STAMP-REPLAY
  Scenario: A replay covers each request once, and numbering carries on after it
    Given the client is logged on
    And the client has order A in the book: buy
    And the client has order B in the book: buy
    And the client cancels order A
    And the STAMP session follows mxcert's own rules
    Then the client sends again, once each, exactly the requests after number 0
    And the client sends again, once each, exactly the requests after number 2
    And the client sends again, once each, exactly the requests after number 3
    When the client enters order C: buy
    Then the client's STAMP requests carry the numbers 1, 2, 3, 4

  @STAMP-SES-007 @req:STAMP-REPLAY @req:STAMP-GAP
  Scenario: A gap in each direction is recovered without a flood of requests
    Given the client is logged on
    And the client has order A in the book: buy 9,000
    And the client's next message is lost
    And the next report is lost
    When the client is asked to enter order B: sell
    And part of order A trades 20 times
    Then the client shows order B as open
    And the client has booked each fill exactly once
    And the client has asked for retransmission only a few times

  @STAMP-SES-030 @req:STAMP-REPLAY
  Scenario: A request whose first copy is lost too is sent a third time
    Given the client is logged on
    And the client has order A in the book
    And the client's next message is lost
    And the client's next message is lost
    When the client is asked to enter order B
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone

  @STAMP-SES-008 @req:STAMP-GAP
  Scenario Outline: A last report that is <fate> is recovered, though no other follows it
    Given the client is logged on
    And the client has order A in the book
    And the next report is <fate>
    When order A trades in full
    Then the client shows order A as filled

    Examples:
      | case    | fate    |
      | lost    | lost    |
      | garbled | garbled |

  @STAMP-SES-009 @req:STAMP-TRADE-ONCE
  Scenario: A fill that comes again under a new number is booked once
    Given the client is logged on
    And the client has order A in the book
    And the STAMP session follows mxcert's own rules
    When part of order A trades
    And the STAMP gateway sends its last report again under a new number
    Then the client has booked each fill exactly once

  @STAMP-SES-010 @req:STAMP-HEARTBEAT @slow
  Scenario: The client stays on through a recovery that lasts several heartbeats
    Given heartbeats are 1 second apart
    And the client is logged on
    And the client has order A in the book: buy 9,000
    And the STAMP session follows mxcert's own rules
    And the line drops
    And part of order A trades 18 times
    And the exchange sends one report every 200 milliseconds
    When the client signs on again and is sent what it missed, however long that takes
    Then the client has booked each fill exactly once
