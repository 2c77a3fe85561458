@dark @tsx-fix @optional
Feature: Whom today's dark orders may meet
  A minimum interaction size keeps an order from small ones, and seek dark and provide dark keep it from shown ones.
  The client must send and keep each condition, and book only what the exchange reports.

  Background:
    Given the client is logged on
    And the national best bid and offer for ABC are 10.00 and 10.05

  @TSX-DRK-001 @req:DARK-CLEARING-PRICE @req:DARK-MIDPOINT-PRICE @req:DARK-ENTRY @edition:current
  Scenario: A midpoint buy clears at 10.025, which is also the last sale
    Given the client has order A in the book: buy 500 ABC at market, dark midpoint
    When another participant sells 500 ABC at 10.00
    Then the last sale in ABC is 10.025
    And the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 500      | ABC        | 10.025 |
    And the client shows order A as filled

  @TSX-DRK-002 @req:DARK-QUARTER-CENT @edition:current
  Scenario: A midpoint fill under 50 cents is booked at its exact quarter cent
    Given the national best bid and offer for PNY are 0.400 and 0.405
    And the client has order A in the book: sell 1,500 PNY at market, dark midpoint
    When another participant buys 1,500 PNY at 0.405
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | sell | 1,500    | PNY        | 0.4025 |

  @TSX-DRK-003 @req:DRK-PRIORITY
  Scenario: An anonymous dark order meets its own broker ahead of an earlier dark order
    Given a third participant buys 300 ABC at 10.02, dark
    And the client has order A in the book: buy 500 ABC at 10.02, dark, anonymous
    When another trader of the firm sells 200 ABC at 10.02
    Then the client shows order A as open for 300, with 200 filled

  @TSX-DRK-004 @req:DRK-PRIORITY
  Scenario: At the national best bid, a dark order lets 50 board lots pass and serves 51
    Given the client has order A in the book: buy 8,000 ABC at 10.00, dark
    When another participant sells 5,000 ABC at 10.00, fill and kill
    Then the client shows order A as open for 8,000, with 0 filled
    When another participant sells 5,100 ABC at 10.00, fill and kill
    Then the client shows order A as open for 2,900, with 5,100 filled

  @TSX-DRK-010 @req:DRK-SIZE @req:DRK-KEPT @needs:interaction-size
  Scenario Outline: An order with a minimum interaction size of <size> lets <less> pass, even after a change
    Given the client has order A in the book: <side> <quantity> ABC at <terms>, interaction size <size>
    When the client changes the quantity of order A to <total>
    And another participant <other> <less> ABC at market, fill and kill
    Then the client shows order A as open for <total>, with 0 filled
    When another participant <other> <size> ABC at market, fill and kill
    Then the client shows order A as open for <left>, with <size> filled

    Examples:
      | case     | side | other | quantity | terms                 | size   | less   | total  | left   |
      | buy      | buy  | sells | 2,000    | market, dark midpoint | 500    | 400    | 3,000  | 2,500  |
      | sell     | sell | buys  | 2,000    | 10.03, dark           | 700    | 600    | 1,500  | 800    |
      | two-lots | buy  | sells | 900      | 10.02, dark           | 200    | 100    | 800    | 600    |
      | whole    | sell | buys  | 1,000    | 10.01, dark midpoint  | 1,000  | 900    | 1,100  | 100    |
      | large    | buy  | sells | 80,000   | 10.04, dark midpoint  | 65,600 | 65,500 | 90,000 | 24,400 |

  @TSX-DRK-011 @req:DRK-SIZE @needs:interaction-size
  Scenario: An incoming order with a minimum interaction size passes over small and shown orders
    Given another participant has these orders in the book:
      | side | quantity | instrument | price | terms |
      | sell | 400      | ABC        | 10.02 | dark  |
      | sell | 600      | ABC        | 10.03 | dark  |
      | sell | 900      | ABC        | 10.04 |       |
    When the client enters order A: buy 2,000 ABC at 10.05, dark, interaction size 500
    Then the client has booked these fills:
      | side | quantity | instrument | price |
      | buy  | 600      | ABC        | 10.03 |
    And the client shows order A as open for 1,400

  @TSX-DRK-012 @req:DRK-SIZE @needs:interaction-size
  Scenario: A minimum interaction size lapses once less than it remains
    Given the client has order A in the book: sell 800 ABC at 10.03, dark, interaction size 500
    When another participant buys 500 ABC at 10.03, fill and kill
    And another participant buys 100 ABC at 10.03, fill and kill
    Then the client shows order A as open for 200, with 600 filled

  @TSX-DRK-013 @req:DRK-SIZE @req:DRK-KEPT @needs:interaction-size
  Scenario: A minimum quantity and a minimum interaction size are sent apart, and the next order has neither
    Given the client has order A in the book: buy 3,000 ABC at 10.02, dark, minimum 800, interaction size 300
    And the client has order B in the book: buy 500 ABC at 10.01, dark
    When the client changes the price of order A to 10.03
    And another participant sells 200 ABC at 10.01, fill and kill
    Then the client shows order A as open for 3,000, with 0 filled
    And the client shows order B as open for 300, with 200 filled

  @TSX-DRK-020 @req:DRK-SEEK @needs:dark-only
  Scenario Outline: An order to <side> that seeks dark volume <reach> fills <filled>, and the rest is cancelled
    Given a third participant <other> 300 ABC at <inside>, dark
    And another participant <other> 400 ABC at <far>, dark
    When the client enters order A: <side> 6,000 ABC at <far>, fill and kill, seek dark <reach>
    Then the client shows order A as cancelled, with <filled> filled

    Examples:
      | case        | side | other | reach            | inside | far   | filled | what_fr                | reach_fr           |
      | inside-buy  | buy  | sells | inside the quote | 10.04  | 10.05 | 300    | Un achat qui recherche  | en deçà de la cote |
      | inside-sell | sell | buys  | inside the quote | 10.01  | 10.00 | 300    | Une vente qui recherche | en deçà de la cote |
      | quote-buy   | buy  | sells | up to the quote  | 10.04  | 10.05 | 700    | Un achat qui recherche  | jusqu’à la cote    |
      | quote-sell  | sell | buys  | up to the quote  | 10.01  | 10.00 | 700    | Une vente qui recherche | jusqu’à la cote    |

  @TSX-DRK-021 @req:DRK-SEEK @needs:dark-only
  Scenario: A seek dark order leaves shown volume alone, and the next order takes it
    Given another participant sells 500 ABC at 10.04
    When the client enters order A: buy 500 ABC at 10.04, fill and kill, seek dark up to the quote
    Then the client shows order A as cancelled, with 0 filled
    When the client enters order B: buy 500 ABC at 10.04, fill and kill
    Then the client shows order B as filled

  @TSX-DRK-022 @req:DRK-SEEK @needs:dark-only
  Scenario Outline: A seek dark order with <what> meets a midpoint order for 500
    Given another participant buys 500 ABC at market, dark midpoint
    When the client enters order A: sell <quantity> ABC at <terms>, seek dark inside the quote
    Then the client shows order A as <outcome>

    Examples:
      | case      | what                       | quantity | terms                              | outcome                    | what_fr                                   |
      | filled    | fill or kill for as much   | 500      | 10.00, fill or kill                | filled, with 500 filled    | « exécuter sinon annuler » de même taille |
      | killed    | fill or kill for more      | 600      | 10.00, fill or kill                | cancelled, with 0 filled   | « exécuter sinon annuler » plus grand     |
      | mixed-lot | a mixed lot                | 350      | 10.00, fill and kill               | cancelled, with 300 filled | en lot mixte                              |
      | market    | no limit and no name shown | 700      | market, fill and kill, anonymous   | cancelled, with 500 filled | anonyme et sans limite                    |

    @needs:interaction-size
    Examples:
      | case | what                      | quantity | terms                                      | outcome                  | what_fr                                      |
      | size | a larger interaction size | 900      | 10.00, fill and kill, interaction size 600 | cancelled, with 0 filled | à taille minimale d’interaction plus grande |

  @TSX-DRK-030 @req:DRK-PROVIDE @needs:dark-only
  Scenario Outline: A provide dark order to <side> meets a seek dark order but no ordinary one, even after a change
    Given the client has order A in the book: <side> 900 ABC at <terms>, provide dark
    When the client changes the quantity of order A to 800
    And another participant <other> 200 ABC at market, fill and kill
    Then the client shows order A as open for 800, with 0 filled
    When another participant <other> 300 ABC at market, fill and kill, seek dark inside the quote
    Then the client shows order A as open for 500, with 300 filled

    Examples:
      | case | side | other | terms                                  | what_fr   |
      | buy  | buy  | sells | 10.02, dark                            | Un achat  |
      | sell | sell | buys  | 10.01, dark midpoint, good till cancel | Une vente |

  @TSX-DRK-040 @req:DRK-KEPT @needs:interaction-size
  Scenario Outline: An order trades during <what>, and still has its minimum interaction size afterwards
    Given the client has order A in the book: buy 2,000 ABC at 10.02, dark, interaction size 500
    When <event>
    And another participant sells 600 ABC at 10.02, fill and kill
    And the client logs on again
    Then the client shows order A as open for 1,400, with 600 filled
    When the client changes the price of order A to 10.03
    Then the client shows order A as open for 1,400 at 10.03

    Examples:
      | case   | what      | event          | what_fr   |
      | outage | an outage | the line drops | une panne |

    @needs:restart
    Examples:
      | case    | what      | event               | what_fr        |
      | restart | a restart | the client restarts | un redémarrage |
