@session @cancel-on-disconnect @tsx-fix
Feature: Cancel on disconnect
  A session may have its orders cancelled when its line is lost. Good-till orders and locked-in closing orders stay.
  In each scenario the spared orders are checked first, since the form of the cancellations is an assumption.

  Background:
    Given the client is logged on

  @TSX-COD-001 @req:COD-OPTIONAL
  Scenario: Without cancel on disconnect, a day order outlasts a dropped line
    Given the client has order A in the book: buy 500 ABC at 9.98
    When the line drops
    And the client logs on again
    Then the client shows order A as open for 500
    When the client cancels order A
    Then the client shows order A as cancelled

  @TSX-COD-002 @req:COD-CANCELLED @family
  Scenario Outline: The client learns that its day orders went with the line, and trades on: <case>
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at 9.98
    And the client has order B in the book: sell 300 VNT at 2.02
    And 200 of order A trade
    When <loss>
    And the client logs on again
    Then the client knows that order A was cancelled on disconnect
    And the client knows that order B was cancelled on disconnect
    When the client enters order C: buy 100 ABC at 9.97
    Then the client shows order C as open for 100

    Examples:
      | case         | loss           | case_fr      |
      | dropped line | the line drops | ligne coupée |

    @needs:restart
    Examples:
      | case    | loss                | case_fr     |
      | restart | the client restarts | redémarrage |

  @TSX-COD-003 @req:COD-SPARED @req:COD-CANCELLED @optional @family
  Scenario Outline: A good-till order is spared, and can still be changed: <case>
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at 9.98, <duration>
    And the client has order B in the book: buy 300 ABC at 9.97
    When the line drops
    And 200 of order A trade
    And the client logs on again
    Then the client shows order A as open for 300, with 200 filled
    When the client changes the price of order A to 9.99
    Then the client shows order A as open for 300 at 9.99
    And the client knows that order B was cancelled on disconnect

    Examples:
      | case         | duration             | case_fr            |
      | until cancel | good till cancel     | jusqu’à révocation |
      | until a date | good till 2015-02-03 | jusqu’à une date   |

  @TSX-COD-004 @req:COD-SPARED @req:COD-CANCELLED @optional
  Scenario: What is spared follows an order's latest duration
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at 9.98
    And the client has order B in the book: buy 300 ABC at 9.97, good till cancel
    And the client changes the duration of order A to good till cancel
    And the client changes the duration of order B to day
    When the line drops
    And the client logs on again
    Then the client shows order A as open for 500
    And the client knows that order B was cancelled on disconnect

  @TSX-COD-005 @req:COD-CANCELLED
  Scenario: An order trades on a silent line, and its rest is cancelled when the exchange gives the line up
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at 9.98
    When the line goes dead
    And 200 of order A trade
    And the exchange drops the client for its silence
    And the client recovers
    Then the client knows that order A was cancelled on disconnect
    And the client shows a position of 200 ABC

  @TSX-COD-006 @req:COD-CANCELLED @optional @family
  Scenario Outline: An order of another kind goes with the line: <case>
    Given the session has cancel on disconnect
    And the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: sell 500 ABC at <terms>
    When the line drops
    And the client logs on again
    Then the client knows that order A was cancelled on disconnect

    Examples:
      | case                       | terms                 | case_fr                            |
      | midpoint                   | market, dark midpoint | au cours médian                    |
      | iceberg                    | 10.04, showing 100    | iceberg                            |
      | on close but not locked in | the close             | au dernier cours, encore révocable |

  @TSX-COD-007 @req:COD-SPARED @req:COD-CANCELLED @optional @family
  Scenario Outline: A closing order that is locked in is spared: <case>
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at <terms>
    And the client has order B in the book: buy 300 ABC at 9.97
    And the market time reaches 15:52
    When the line drops
    And the client logs on again
    Then the client shows order A as open for 500
    And the client knows that order B was cancelled on disconnect

    Examples:
      | case            | terms           | case_fr                         |
      | market on close | the close       | au dernier cours                |
      | limit on close  | 10.02, on close | au dernier cours à cours limité |

  @TSX-COD-008 @req:COD-CANCELLED
  Scenario: An order whose acknowledgement was lost with the line is accepted and then cancelled
    Given the session has cancel on disconnect
    And the exchange's next report will be lost with the line
    When the client is asked to enter order A: buy 500 ABC at 9.98
    And the client recovers
    Then the client knows that order A was cancelled on disconnect

  @TSX-COD-009 @req:COD-OPTIONAL
  Scenario: After a logoff, the client takes the exchange's word for what became of its orders
    Given the session has cancel on disconnect
    And the client has order A in the book: buy 500 ABC at 9.98
    When the client logs off
    And the client logs on again
    Then the client knows what its logoff did to its orders
