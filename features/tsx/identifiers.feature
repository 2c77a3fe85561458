@orders @markers @tsx-fix @needs:client-identifiers
Feature: Client identifiers
  Each customer's order says whose it is. Every identifier here is made up, and an encrypted LEI is opaque text.

  Background:
    Given the client is logged on

  @TSX-ID-001 @req:MARKER-IDENTIFIED @req:MARKER-KEPT @family
  Scenario Outline: An identifier goes whole on a purchase, a sale and their changes: <case>
    When the client enters order A: buy 500 ABC at 9.97, <identifiers>
    And the client enters order B: sell 300 VNT at 2.03, <identifiers>
    And the client changes the price of order A to 9.98
    And the client changes the quantity of order B to 200
    Then the client shows order A as open for 500 at 9.98

    Examples:
      | case                       | identifiers                                                       | case_fr                          |
      | account number             | customer account 7Q41902                                          | numéro de compte                 |
      | shortest account number    | customer account 0                                                | numéro de compte le plus court   |
      | longest account number     | customer account 00012345678901234567                             | numéro de compte le plus long    |
      | account number with signs  | customer account ab-12.C/3                                        | numéro de compte avec des signes |
      | encrypted LEI              | customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/ | LEI chiffré                      |
      | encrypted LEI with padding | customer LEI +/8AmadeUpMADEup0123456789abcdefXYZxyz/+/+Zm9vYmFy== | LEI chiffré avec remplissage     |

    @optional
    Examples:
      | case           | identifiers                                                                                                            | case_fr                          |
      | dealer         | dealer LEI 0000MADEUPDEALER0042                                                                                        | courtier                         |
      | direct access  | customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/, direct access                                       | accès électronique direct        |
      | foreign dealer | customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/, foreign dealer, routing arrangement                 | courtier étranger                |
      | execution only | customer account 7Q41902, execution only                                                                               | exécution d’ordres sans conseils |
      | algorithm      | customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/, routing arrangement, algorithm 00ALGO-made-up-00020 | algorithme                       |

  @TSX-ID-002 @req:MARKER-IDENTIFIED @req:MARKER-KEPT
  Scenario: Each order has its own customer's identifier, and the firm's own order has no customer's
    When the client enters order A: buy 500 ABC at 9.97, customer account 7Q41902
    And the client enters order B: buy 400 ABC at 9.96, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
    And the client enters order C: buy 300 ABC at 9.95, firm account
    And the client enters order D: buy 200 ABC at 9.94, customer account 7Q41903
    And 100 of order A trade
    And the client changes the price of order A to 9.98
    Then the client shows order A as open for 400 at 9.98, with 100 filled

  @TSX-ID-003 @req:MARKER-IDENTIFIED @req:MARKER-KEPT
  Scenario: Two encrypted LEIs that differ in the case of one letter stay apart, under one account
    When the client enters order A: buy 500 ABC at 9.97, account OMNI1, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
    And the client enters order B: buy 400 ABC at 9.96, account OMNI1, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0I+/
    And the client changes the quantity of order A to 600
    Then the client shows order A as open for 600

  @TSX-ID-004 @req:MARKER-IDENTIFIED @optional
  Scenario: An order's origination and algorithm do not pass to the orders after it
    When the client enters order A: buy 500 ABC at 9.97, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/, foreign dealer, routing arrangement, algorithm ALGO7
    And the client enters order B: buy 400 ABC at 9.96, dealer LEI 0000MADEUPDEALER0042
    And the client enters order C: buy 300 ABC at 9.95, customer account 7Q41902
    Then the client shows order C as open for 300

  @TSX-ID-005 @req:MARKER-IDENTIFIED @req:MARKER-KEPT @optional @family
  Scenario Outline: An order keeps its encrypted LEI beside another term: <case>
    Given the national best bid and offer for ABC are 10.00 and 10.05
    When the client enters order A: sell 500 ABC at <terms>, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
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

  @TSX-ID-006 @req:MARKER-IDENTIFIED @optional @family
  Scenario Outline: An order that trades at once has its encrypted LEI: <case>
    Given another participant sells 500 ABC at 10.02
    When the client enters order A: buy 500 ABC at <terms>, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
    Then the client shows order A as filled

    Examples:
      | case          | terms                | case_fr                |
      | market        | market               | au marché              |
      | fill and kill | 10.02, fill and kill | exécuter et annuler    |
      | fill or kill  | 10.02, fill or kill  | exécuter sinon annuler |

  @TSX-ID-007 @req:MARKER-KEPT @needs:restart
  Scenario: Orders keep their identifiers after a restart
    Given the client has order A in the book: buy 500 ABC at 9.97, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
    And the client has order B in the book: sell 300 ABC at 10.03, customer account 0041902
    When the client restarts
    And the client logs on again
    And the client changes the price of order A to 9.98
    And the client changes the price of order B to 10.02
    Then the client shows order B as open for 300 at 10.02

  @TSX-ID-008 @req:MARKER-KEPT
  Scenario: An order that was lost on its way is sent again with its identifier, or given up
    Given the client has order A in the book: buy 300 ABC at 9.96, customer account 7Q41902
    And the client's next request will be lost with the line
    When the client is asked to enter order B: buy 500 ABC at 9.97, customer LEI MTAx+u7/Aa09zZQkX3bT+Lw/r8HhN2cVd5EfGm6JpS1oYq4K0i+/
    Then the client recovers, and accounts for every request
