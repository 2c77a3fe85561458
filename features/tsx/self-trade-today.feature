@self-trade @tsx-fix @optional
Feature: Today's self-trade options
  Two dark-only orders marked no trade pass each other by. Management on one order and prevention on the other
  make a trade that the public never sees.

  Background:
    Given the client is logged on
    And the national best bid and offer for ABC are 10.00 and 10.05

  @TSX-ST-040 @req:SELF-TRADE-NO-TRADE @needs:dark-only
  Scenario Outline: A seek dark order to <side>, marked no trade, passes over the firm's own order and meets the next
    Given another trader of the firm has order OWN in the book: <own> 300 ABC at 10.02, dark, provide dark, no trade with key DESK1
    And another participant <other> 200 ABC at 10.02, dark
    When the client enters order A: <side> 500 ABC at 10.02, fill and kill, seek dark <reach>, no trade with key DESK1
    Then the exchange reports order OWN as open for 300
    And the client shows order A as cancelled, with 200 filled

    Examples:
      | case | side | own  | other | reach            | what_fr   |
      | buy  | buy  | sell | sells | inside the quote | Un achat  |
      | sell | sell | buy  | buys  | up to the quote  | Une vente |

  @TSX-ST-041 @req:SELF-TRADE-NO-TRADE @req:SELF-TRADE-KEPT @needs:dark-only
  Scenario Outline: After <what> and a change, a resting order marked no trade meets only another key
    Given the client has order A in the book: buy 900 ABC at 10.02, dark, provide dark, no trade with key DESK1
    When <event>
    And the client logs on again
    And the client changes the price of order A to 10.03
    And another trader of the firm sells 200 ABC at 10.00, fill and kill, seek dark inside the quote, no trade with key DESK1
    Then the client shows order A as open for 900, with 0 filled
    When another trader of the firm sells 300 ABC at 10.00, fill and kill, seek dark inside the quote, no trade with key DESK2
    Then the client shows order A as open for 600, with 300 filled

    Examples:
      | case   | what      | event          | what_fr   |
      | outage | an outage | the line drops | une panne |

    @needs:restart
    Examples:
      | case    | what      | event               | what_fr        |
      | restart | a restart | the client restarts | un redémarrage |

  @TSX-ST-042 @req:SELF-TRADE-MIXED
  Scenario Outline: An order marked <own> meets one marked <other>, and their trade is booked though the public never sees it
    Given the client has order A in the book: buy 500 ABC at 10.02, <own> with key DESK1
    When another trader of the firm sells 300 ABC at 10.02, <other> with key DESK1
    Then the trade of order A is kept off the public feed
    And the client shows order A as open for 200, with 300 filled

    Examples:
      | case      | own           | other         | own_fr                   | other_fr               |
      | managed   | manage        | cancel oldest | gérer                    | annuler le plus ancien |
      | oldest    | cancel oldest | manage        | annuler le plus ancien   | gérer                  |
      | decrement | decrement     | manage        | réduire                  | gérer                  |
