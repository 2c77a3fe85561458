@orders @markers @tsx-fix @needs:short-marking-exempt
Feature: Short-marking exempt orders
  An exempt account marks every order, purchases too, and never marks a sale as short.

  Background:
    Given the client is logged on

  @TSX-SME-001 @req:MARKER-EXEMPT @req:MARKER-NEVER-SHORT
  Scenario: A purchase and a sale are marked exempt, and the orders after them are not
    When the client enters order A: sell 500 ABC at 10.02, short-marking exempt
    And the client enters order B: buy 300 ABC at 9.98, short-marking exempt
    And the client enters order C: sell 200 ABC at 10.03
    And the client enters order D: buy 100 ABC at 9.97
    Then the client shows order A as open for 500 at 10.02

  @TSX-SME-002 @req:MARKER-KEPT @req:MARKER-NEVER-SHORT
  Scenario: An exempt sale stays exempt through two changes and a fill, and is never short
    Given the client has order A in the book: sell 1,000 VNT at 2.03, firm account, short-marking exempt
    When the client changes the price of order A to 2.02
    And 300 of order A trade
    And the client changes the quantity of order A to 800
    And the client cancels order A
    Then the client shows order A as cancelled, with 300 filled
    And the client shows a position of -300 VNT

  @TSX-SME-003 @req:MARKER-NEVER-SHORT @needs:short-sales
  Scenario: A sale that is asked for as both short and exempt is refused, or sent as exempt alone
    When the client tries to enter order A: sell 500 ABC at 10.02, short, short-marking exempt
    And the client enters order B: sell 300 ABC at 10.03, short
    Then the client's records match the ledger

  @TSX-SME-004 @req:MARKER-EXEMPT @req:MARKER-KEPT @optional @family
  Scenario Outline: An exempt order keeps its marker beside another term: <case>
    Given the national best bid and offer for ABC are 10.00 and 10.05
    When the client enters order A: sell 500 ABC at <terms>, short-marking exempt
    And the client changes the quantity of order A to 700
    Then the client shows order A as open for 700

    Examples:
      | case             | terms                               | case_fr                         |
      | dark             | 10.04, dark                         | non affiché                     |
      | midpoint         | market, dark midpoint               | au cours médian                 |
      | market on close  | the close                           | au dernier cours                |
      | limit on close   | 10.04, on close                     | au dernier cours à cours limité |
      | iceberg          | 10.04, showing 100                  | iceberg                         |
      | anonymous        | 10.04, anonymous                    | anonyme                         |
      | good till cancel | 10.04, good till cancel             | valable jusqu’à révocation      |
      | good till date   | 10.04, good till 2015-02-03         | valable jusqu’à une date        |
      | insider          | 10.04, insider client account       | initié                          |
      | self-trade key   | 10.04, cancel oldest with key DESK1 | avec clé d’autonégociation      |

  @TSX-SME-005 @req:MARKER-EXEMPT @optional @family
  Scenario Outline: An exempt order that trades at once is marked: <case>
    Given another participant sells 500 ABC at 10.02
    When the client enters order A: buy 500 ABC at <terms>, short-marking exempt
    Then the client shows order A as filled

    Examples:
      | case          | terms                | case_fr                |
      | market        | market               | au marché              |
      | fill and kill | 10.02, fill and kill | exécuter et annuler    |
      | fill or kill  | 10.02, fill or kill  | exécuter sinon annuler |

  @TSX-SME-006 @req:MARKER-KEPT @needs:restart
  Scenario: An exempt order is still exempt after a restart
    Given the client has order A in the book: buy 500 ABC at 9.97, short-marking exempt
    When the client restarts
    And the client logs on again
    And the client changes the price of order A to 9.98
    Then the client shows order A as open for 500 at 9.98

  @TSX-SME-007 @req:MARKER-KEPT
  Scenario: An exempt order that was lost on its way is sent again with its marker, or given up
    Given the client's next request will be lost with the line
    When the client is asked to enter order A: sell 500 ABC at 10.02, short-marking exempt
    Then the client recovers, and accounts for every request
