@orders @tsx-fix @tsx-stamp @needs:short-sales
Feature: Short sales
  A short sale has a side of its own on the wire. It trades and is booked like any other sale.

  Background:
    Given the client is logged on

  @TSX-SS-001 @req:SHORT-MARKED
  Scenario Outline: A short sale of <instrument> is marked, and the orders after it are not
    When the client enters order A: sell 500 <instrument> at <offer>, short
    And the client enters order B: sell 300 <instrument> at <offer>
    And the client enters order C: buy 200 <instrument> at <bid>
    And the client cancels order B
    Then the client shows order A as open for 500 at <offer>
    And the client shows order B as cancelled

    Examples:
      | case    | instrument | bid  | offer |
      | tsx     | ABC        | 9.98 | 10.02 |
      | venture | VNT        | 1.98 | 2.02  |

  @TSX-SS-002 @req:SHORT-KEPT
  Scenario: A short sale stays short through two changes, a fill and its cancel
    Given the client has order A in the book: sell 1,000 ABC at 10.03, short
    When the client changes the price of order A to 10.02
    And 300 of order A trade
    And the client changes the quantity of order A to 800
    Then the client shows order A as open for 500 at 10.02, with 300 filled
    When the client cancels order A
    Then the client shows order A as cancelled, with 300 filled

  @TSX-SS-003 @req:SHORT-BOOKED
  Scenario: A short sale makes a short position, and a purchase covers it
    Given another participant buys 200 ABC at 10.01
    When the client enters order A: sell 700 ABC at 10.00, short
    And the rest of order A trades
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | sell | 200      | ABC        | 10.01 |
      | sell | 500      | ABC        | 10.00 |
    When the client enters order B: buy 300 ABC at 9.99
    And order B trades in full
    Then the client shows a position of -400 ABC

  @TSX-SS-004 @req:SHORT-BOOKED
  Scenario: A short sale's trades are busted and corrected as sales
    Given the client has order A in the book: sell 2,000 ABC at 10.00, short
    And 600 of order A trade
    And 1,000 of order A trade
    When the exchange busts the first trade of order A
    And the exchange corrects the last trade of order A to 700 at 10.01
    Then the client shows a position of -700 ABC

  @TSX-SS-005 @req:SHORT-MARKED @req:SHORT-KEPT @optional @family
  Scenario Outline: A short sale keeps its marker beside another term: <case>
    Given the national best bid and offer for ABC are 10.00 and 10.05
    When the client enters order A: sell 500 ABC at <terms>, short
    And the client changes the quantity of order A to 700
    Then the client shows order A as open for 700
    When the client cancels order A
    Then the client shows order A as cancelled

    Examples:
      | case            | terms                               | case_fr                         |
      | dark            | 10.04, dark                         | non affiché                     |
      | midpoint        | market, dark midpoint               | au cours médian                 |
      | market on close | the close                           | au dernier cours                |
      | limit on close  | 10.04, on close                     | au dernier cours à cours limité |
      | iceberg         | 10.04, showing 100                  | iceberg                         |
      | anonymous       | 10.04, anonymous                    | anonyme                         |
      | good till date  | 10.04, good till 2015-02-03         | valable jusqu’à une date        |
      | self-trade key  | 10.04, cancel oldest with key DESK1 | avec clé d’autonégociation      |

  @TSX-SS-006 @req:SHORT-KEPT @needs:restart
  Scenario: A short sale is still short after a restart
    Given the client has order A in the book: sell 500 ABC at 10.03, short
    When the client restarts
    And the client logs on again
    And the client changes the price of order A to 10.02
    And the client cancels order A
    Then the client shows order A as cancelled
