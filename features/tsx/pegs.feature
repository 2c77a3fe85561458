@dark @tsx-fix @optional @needs:pegs
Feature: Primary, market and minimum-improvement pegs
  A pegged order is dark, and the exchange moves it with the national quote. The client must send the right peg
  and offset, keep both, send no change of its own, and book the exact price of each fill.

  Background:
    Given the client is logged on

  @TSX-PEG-001 @req:PEG-ENTRY @req:PEG-FOLLOWS
  Scenario Outline: A <peg> order to <side> follows the national quote
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: <side> 13,000 ABC at market, dark <peg>
    When another participant <other> 5,100 ABC at market, fill and kill
    And the national best bid and offer for ABC move to 10.10 and 10.16
    And another participant <other> 5,200 ABC at market, fill and kill
    Then the client has booked these fills:
      | side   | quantity | instrument | price    |
      | <side> | 5,100    | ABC        | <first>  |
      | <side> | 5,200    | ABC        | <second> |
    And the client shows order A as open for 2,700

    Examples:
      | case             | peg                 | side | other | first | second | what_fr                                  |
      | primary-buy      | primary peg         | buy  | sells | 10.00 | 10.10  | Un achat lié au cours du même côté       |
      | primary-sell     | primary peg         | sell | buys  | 10.05 | 10.16  | Une vente liée au cours du même côté     |
      | market-buy       | market peg          | buy  | sells | 10.04 | 10.15  | Un achat lié au cours opposé             |
      | market-sell      | market peg          | sell | buys  | 10.01 | 10.11  | Une vente liée au cours opposé           |
      | improvement-buy  | minimum improvement | buy  | sells | 10.01 | 10.11  | Un achat à amélioration minimale du cours |
      | improvement-sell | minimum improvement | sell | buys  | 10.04 | 10.15  | Une vente à amélioration minimale du cours |

  @TSX-PEG-002 @req:PEG-OFFSET @req:PEG-KEPT
  Scenario Outline: A <peg> order to <side> keeps an offset of <offset> through a fill and a change
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: <side> 500 ABC at market, dark <peg>, offset <offset>
    When another participant <other> 200 ABC at market, fill and kill
    And the client changes the quantity of order A to 900
    And another participant <other> 300 ABC at market, fill and kill
    Then the client has booked these fills:
      | side   | quantity | instrument | price   |
      | <side> | 200      | ABC        | <price> |
      | <side> | 300      | ABC        | <price> |
    And the client shows order A as open for 400, with 500 filled

    Examples:
      | case         | peg         | side | other | offset | price | what_fr                              |
      | primary-buy  | primary peg | buy  | sells | 0.02   | 10.02 | Un achat lié au cours du même côté   |
      | primary-sell | primary peg | sell | buys  | -0.01  | 10.04 | Une vente liée au cours du même côté |
      | market-buy   | market peg  | buy  | sells | -0.02  | 10.03 | Un achat lié au cours opposé         |
      | market-sell  | market peg  | sell | buys  | 0.03   | 10.03 | Une vente liée au cours opposé       |

  @TSX-PEG-003 @req:PEG-OFFSET @req:PEG-KEPT
  Scenario Outline: An offset of <offset> holds an order to <side> <symbol> behind the quote
    Given the national best bid and offer for <symbol> are <bid> and <offer>
    And the client has order A in the book: <side> 1,000 <symbol> at market, dark primary peg, offset <offset>
    When the client changes the quantity of order A to 500
    Then order A is working at <price>
    And the client shows order A as open for 500, with 0 filled
    When the client cancels order A
    Then the client shows order A as cancelled

    Examples:
      | case      | side | symbol | bid    | offer  | offset | price  |
      | one-tick  | buy  | ABC    | 10.00  | 10.05  | -0.01  | 9.99   |
      | ten-ticks | sell | ABC    | 10.00  | 10.05  | 0.10   | 10.15  |
      | dollars   | buy  | BIG    | 120.00 | 120.10 | -2.57  | 117.43 |
      | half-cent | sell | PNY    | 0.400  | 0.410  | 0.005  | 0.415  |

  @TSX-PEG-004 @req:PEG-FOLLOWS @req:DARK-CLEARING-PRICE
  Scenario Outline: In a spread of one tick, a <peg> order to <side> trades at the half cent
    Given the national best bid and offer for ABC are 10.00 and 10.01
    And the client has order A in the book: <side> 500 ABC at market, dark <terms>
    When another participant <other> 500 ABC at market, fill and kill
    Then the last sale in ABC is 10.005
    And the client has booked these fills:
      | side   | quantity | instrument | price  |
      | <side> | 500      | ABC        | 10.005 |

    Examples:
      | case        | peg                 | side | other | terms                    | what_fr                                    |
      | primary     | primary peg         | buy  | sells | primary peg, offset 0.03 | un achat lié au cours du même côté         |
      | market      | market peg          | buy  | sells | market peg               | un achat lié au cours opposé               |
      | improvement | minimum improvement | sell | buys  | minimum improvement      | une vente à amélioration minimale du cours |

  @TSX-PEG-005 @req:PEG-LIMIT @req:PEG-KEPT
  Scenario Outline: A limit caps a <peg> order, which stays pegged when the limit is changed
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: <side> 500 ABC at <limit>, dark <terms>
    Then order A is working at <limit>
    When the client changes the price of order A to <new>
    And another participant <other> 200 ABC at market, fill and kill
    Then the client has booked these fills:
      | side   | quantity | instrument | price   |
      | <side> | 200      | ABC        | <price> |
    And the client shows order A as open for 300 at <new>

    Examples:
      | case        | peg                 | side | other | terms                     | limit | new   | price | what_fr                          |
      | primary     | primary peg         | sell | buys  | primary peg, offset -0.02 | 10.04 | 10.01 | 10.03 | lié au cours du même côté        |
      | market      | market peg          | buy  | sells | market peg                | 10.02 | 10.20 | 10.04 | lié au cours opposé              |
      | improvement | minimum improvement | buy  | sells | minimum improvement       | 9.99  | 10.03 | 10.01 | à amélioration minimale du cours |

  @TSX-PEG-006 @req:PEG-OFFSET @req:PEG-KEPT
  Scenario: Each order has its own peg and offset, and the next has none
    Given the national best bid and offer for ABC are 10.00 and 10.10
    When the client has these orders in the book:
      | order | side | quantity | instrument | price | terms                          |
      | A     | buy  | 500      | ABC        | 10.04 | dark primary peg, offset 0.02  |
      | B     | buy  | 600      | ABC        | 10.04 | dark primary peg, offset -0.01 |
      | C     | buy  | 700      | ABC        | 10.04 | dark market peg                |
      | D     | buy  | 800      | ABC        | 9.95  |                                |
    And the client changes the quantity of order A to 400
    Then the client's records match the ledger

  @TSX-PEG-007 @req:PEG-ENTRY @req:PEG-KEPT
  Scenario Outline: A pegged order on TSX Venture keeps its other terms: <what>
    Given the national best bid and offer for VNT are 2.00 and 2.05
    And the client has order A in the book: <side> 1,000 VNT at <terms>
    When another participant <other> 300 VNT at market, fill and kill
    And the client changes the quantity of order A to 1,200
    Then the client shows order A as open for 900, with 300 filled
    When the client cancels order A
    Then the client shows order A as cancelled, with 300 filled

    Examples:
      | case       | what                     | side | other | terms                                                         | what_fr                          |
      | anonymous  | anonymous, for the firm  | buy  | sells | 2.10, dark primary peg, offset 0.01, anonymous, firm account  | anonyme, pour la firme           |
      | lasting    | good till cancel         | sell | buys  | 1.90, dark market peg, good till cancel                       | valable jusqu’à révocation       |
      | minimum    | a minimum quantity       | buy  | sells | market, dark minimum improvement, minimum 300                 | une quantité minimale            |
      | self-trade | a self-trade instruction | sell | buys  | market, dark market peg, offset 0.02, decrement with key PEG1 | une instruction d’autonégociation |

    @needs:short-sales
    Examples:
      | case  | what         | side | other | terms                                       | what_fr               |
      | short | a short sale | sell | buys  | 1.95, dark primary peg, offset -0.02, short | une vente à découvert |

    @needs:interaction-size
    Examples:
      | case | what                       | side | other | terms                                                       | what_fr                           |
      | size | a minimum interaction size | buy  | sells | market, dark market peg, offset -0.02, interaction size 300 | une taille minimale d’interaction |

  @TSX-PEG-008 @req:PEG-FOLLOWS
  Scenario: A change of quote alone makes a pegged order trade
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And another participant sells 300 ABC at 10.08, dark
    And the client has order A in the book: buy 500 ABC at 10.20, dark market peg
    When the national best bid and offer for ABC move to 10.06 and 10.09
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 300      | ABC        | 10.08 |
    And the client shows order A as open for 200

  @TSX-PEG-009 @req:DARK-SYMBOL @req:PEG-ENTRY
  Scenario: A pegged order in a symbol that accepts no dark orders is refused, and is not sent again without its peg
    When the client tries to enter order A: buy 500 LIT at 10.00, dark primary peg
    Then the client shows order A as rejected

  @TSX-PEG-010 @req:PEG-KEPT
  Scenario Outline: A pegged order trades during <what>, and still has its peg and offset afterwards
    Given the national best bid and offer for ABC are 10.00 and 10.05
    And the client has order A in the book: sell 900 ABC at 10.00, dark primary peg, offset -0.02
    When <event>
    And another participant buys 200 ABC at 10.05, fill and kill
    And the client logs on again
    Then the client shows order A as open for 700, with 200 filled
    When the client changes the quantity of order A to 800
    Then the client shows order A as open for 600, with 200 filled

    Examples:
      | case   | what      | event          | what_fr   |
      | outage | an outage | the line drops | une panne |

    @needs:restart
    Examples:
      | case    | what      | event               | what_fr        |
      | restart | a restart | the client restarts | un redémarrage |
