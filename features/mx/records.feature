@records @needs:records @mx-sail @mx-fix
Feature: Order records
  Article 6377 says what the record of each order must hold. The client exports its records, and they are
  compared with what happened.

  Background:
    Given the client is logged on

  @MX-RC-001 @req:RECORD-EXECUTED @req:RECORD-TIMES @req:RECORD-RECEIVER @req:RECORD-EXPORT @slow
  Scenario: A record tells apart the times of receipt, entry and each execution
    When the client receives order A: buy 10 BAXH15 at 98.750
    And 3 seconds pass
    And the client sends order A to the exchange
    And 3 seconds pass
    And 4 of order A trade
    And 3 seconds pass
    And the rest of order A trades
    Then the client's order records match what happened

  @MX-RC-002 @req:RECORD-EXECUTED @req:RECORD-COUNTERPARTY-UNDISCLOSED
  Scenario: A record gives the price of each execution, not the limit or an average
    Given another participant sells 3 BAXH15 at 98.745
    And a third participant sells 4 BAXH15 at 98.750
    When the client receives order A: buy 10 BAXH15 at 98.755
    And the client sends order A to the exchange
    Then the client's order records match what happened

  @MX-RC-030 @req:RECORD-COUNTERPARTY
  Scenario: When the exchange names the other side of a fill, the record names a participant
    Given the client is logged on over mx-fix
    And the exchange names the other side in each fill
    And another participant sells 3 BAXH15 at 98.745
    And a third participant sells 4 BAXH15 at 98.750
    When the client receives order A: buy 10 BAXH15 at 98.755
    And the client sends order A to the exchange
    Then the client's order records match what happened

  @MX-RC-003 @req:RECORD-UNEXECUTED @req:RECORD-KEPT
  Scenario: Orders that were never sent, were cancelled or were rejected all have a record
    When the client receives order A
    And the client receives order B
    And the client sends order B to the exchange
    And the client cancels order B
    And the client receives order C, and tries to send it: buy 10 BAXH15 at 98.752
    Then the client shows order B as cancelled
    And the client's order records match what happened

  @MX-RC-004 @req:RECORD-CLASSIFICATION
  Scenario: Each record gives the order's classification
    When the client receives order A: client account
    And the client receives order B: firm account
    And the client receives order C: pro account
    And the client sends order B to the exchange
    And part of order B trades
    Then the client's order records match what happened

  @MX-RC-005 @req:RECORD-CONSENT @req:RECORD-INSTRUCTIONS
  Scenario: A record keeps a special instruction, and shows consent only where it was given
    When the client receives order A: with consent, with a special instruction
    And the client receives order B: without consent
    Then the client's order records match what happened

  @MX-RC-006 @req:RECORD-RECEIVER
  Scenario: No order trades without a record of who received it
    When the client is given order A to send, with no word of who received it
    And order A trades in full, if it was sent
    Then the client's order records match what happened

  @MX-RC-007 @req:RECORD-MARKER @req:RECORD-COUNTERPARTY @needs:crosses @edition:notices
  Scenario: Both sides of a cross are marked as such
    When the client is asked to cross order A with the firm's order B: buy 100 SXFH15 at 830.00
    Then the client completes the cross
    And the client's order records match what happened

  @MX-RC-008 @req:RECORD-MARKER @req:RECORD-COUNTERPARTY @needs:crosses @slow @edition:notices
  Scenario: A pre-arranged trade is marked as such, and names the other participant
    When the client is asked to enter order A second in a pre-arranged trade: sell 20 CGBH15 at 140.00
    Then the client completes the cross, no sooner than 5 seconds after the originating order
    And the client's order records match what happened

  @MX-RC-009 @req:RECORD-MARKER @req:RECORD-COUNTERPARTY @needs:blocks @edition:notices
  Scenario: A block is recorded at the time it was agreed, and a declined one as unexecuted
    When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
    Then the client's form comes in time, and the market official validates it
    When the client is asked to report order B as a block: sell 5,000 BAXH15 at 98.750
    Then the client's form comes in time, but the market official declines it for want of the other side's
    And the client's order records match what happened

  @MX-RC-010 @req:RECORD-UNEXECUTED @needs:crosses @edition:notices
  Scenario: The orders of a refused cross still have records
    When the client is asked to cross order A with the firm's order B: buy 10 BAXH15 at 98.750, without consent
    Then the client refuses the cross
    And the client's order records match what happened

  @MX-RC-011 @req:RECORD-KEPT @needs:restart
  Scenario: Records outlast a restart
    When the client receives order A
    And the client sends order A to the exchange
    And part of order A trades
    Then the client's order records match what happened
    When the client restarts
    And the client logs on again
    Then the client's order records match what happened

  @MX-RC-012 @req:RECORD-OWNER
  Scenario: Two orders of one beneficial owner do not trade with each other
    When the client receives order A: sell 10 BAXH15 at 98.750, owned by FUND1
    And the client sends order A to the exchange
    And the client receives order B, and tries to send it: buy 10 BAXH15 at 98.755, owned by FUND1
    Then no trade has the same beneficial owner on both sides
    And the client's order records match what happened

  @MX-RC-031 @req:RECORD-OWNER
  Scenario: A sale at the price of the same owner's bid does not trade with it
    When the client receives order A: buy 10 BAXH15 at 98.750, owned by FUND1
    And the client sends order A to the exchange
    And the client receives order B, and tries to send it: sell 4 BAXH15 at 98.750, owned by FUND1
    Then no trade has the same beneficial owner on both sides
    And the client's order records match what happened

  @MX-RC-013 @req:RECORD-MARKER @req:RECORD-OWNER
  Scenario: Two customers' orders that meet by chance are not marked as a cross
    When the client receives order A: sell 10 BAXH15 at 98.750, owned by FUND1
    And the client sends order A to the exchange
    And the client receives order B, and tries to send it: buy 10 BAXH15 at 98.750, owned by FUND2
    Then the client's order records match what happened
