@session @mx-fix @tsx-fix
Feature: The FIX session
  Both sides number their messages and exchange heartbeats, so that each knows that the other is there
  and that nothing has gone missing.

  @FIX-SES-001 @req:FIX-LOGON
  Scenario: The client logs on and off in good order
    Given the client is logged on
    And the client has order A in the book
    Then the client logs off

  @FIX-SES-002 @req:FIX-LOGON
  Scenario: The client confirms a logout by the exchange
    Given the client is logged on
    Then the client confirms when the exchange logs it off

  @FIX-SES-003 @req:FIX-RESET @optional
  Scenario: A reset of the numbering happens once
    Given the client is logged on
    And the client has order A in the book
    And the client logs off
    When the client logs on again and asks to reset the numbering
    Then the client's messages are numbered 1, 2 and so on
    When part of order A trades
    Then the client shows order A as partly filled

  @FIX-SES-004 @req:FIX-HEARTBEAT @slow
  Scenario: An idle client sends heartbeats
    Given heartbeats are 1 second apart
    And the client is logged on
    Then the client sends a heartbeat when it has nothing else to say

  @FIX-SES-005 @req:FIX-TEST-REQUEST
  Scenario: The client answers a test request
    Given the client is logged on
    Then the client answers a test request with the same identifier

  @FIX-SES-006 @req:FIX-TEST-REQUEST
  Scenario: A small checksum keeps its leading zeros
    Given the client is logged on
    Then the client writes a checksum under 100 with three digits

  @FIX-SES-007 @req:FIX-SILENCE @slow
  Scenario: The client tests a silent line, then gives it up
    Given heartbeats are 1 second apart
    And the client is logged on
    When the exchange falls silent
    Then the client sends a test request
    And the client ends the session

  @FIX-SES-008 @req:FIX-TOO-LOW
  Scenario: A reused message number ends the session
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades
    When the exchange reuses a message number without marking it as a duplicate
    Then the client ends the session
    And the client has booked each fill exactly once

  @FIX-SES-009 @req:FIX-LOGON-RETRIES @slow
  Scenario: The client does not hammer a refused logon
    Given the client is logged on
    When the line drops
    Then the client does not hammer the exchange when its logon is refused as numbered too low

  @FIX-SES-010 @req:FIX-REJECT
  Scenario Outline: An order that draws a <level> reject is shown as rejected
    Given the client is logged on
    And the exchange will answer the next order with a <level> reject
    When the client enters order A
    And the client enters order B
    Then the client shows order A as rejected
    And the client shows order B as open

    Examples:
      | case     | level    |
      | session  | session  |
      | business | business |

  @FIX-SES-011 @req:FIX-TEST-REQUEST
  Scenario: Test requests that arrive together are each answered
    Given the client is logged on
    Then the client answers each of 3 test requests that arrive together

  @FIX-SES-012 @req:FIX-LOGOUT-END
  Scenario: The client hangs up once its logout is confirmed
    Given the client is logged on
    Then the client logs off, and hangs up although the exchange leaves the line open
