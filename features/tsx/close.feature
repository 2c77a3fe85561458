@moc @tsx-fix @optional @edition:current
Feature: The close since 2021
  From 15:50 an on-close order cannot be withdrawn, but a new one may have any side, size and price. From 15:56 only
  limit-on-close orders are taken, and they are pegged to the reference price.

  @TSX-CLOSE-001 @req:CLOSE-EARLY @family
  Scenario Outline: Until 15:50, on-close orders are entered, changed and cancelled freely: <what>
    Given the client is logged on
    And the client has order A in the book: <side> 500 <symbol> at <terms>
    When the market time reaches <time>
    And the client changes the quantity of order A to 300
    And the client enters order B: <side> 200 <symbol> at <terms>
    And the client cancels order B
    Then the client shows order A as open for 300
    And the client shows order B as cancelled

    Examples:
      | case        | what                             | what_fr                               | time     | side | symbol | terms          |
      | market-1540 | no limit, at 15:40               | sans limite, à 15 h 40                | 15:40:00 | buy  | VNT    | the close      |
      | limit-1540  | with a limit, at 15:40           | à cours limité, à 15 h 40             | 15:40:00 | sell | ABC    | 9.95, on close |
      | market-last | no limit, in the last second     | sans limite, à la dernière seconde    | 15:49:59 | sell | ABC    | the close      |
      | limit-last  | with a limit, in the last second | à cours limité, à la dernière seconde | 15:49:59 | buy  | VNT    | 2.05, on close |

  @TSX-CLOSE-002 @req:CLOSE-LATE-ENTRY @family
  Scenario Outline: In the imbalance period, orders of any side, size and price are taken: <what>
    The client's own first order makes the imbalance.

    Given the client is logged on
    And the client has order A in the book: <side> 800 <symbol> at the close
    When the market time reaches <time>
    And the client enters order B: <side> 300 <symbol> at the close
    And the client enters order C: <side> 200 <symbol> at <near>, on close
    And the client enters order D: <other> 5,000 <symbol> at <near>, on close
    And the client enters order E: <other> 100 <symbol> at <far>, on close
    And the client enters order F: <other> 2,000 <symbol> at the close
    Then the client shows order E as open for 100 at <far>

    Examples:
      | case          | what                             | what_fr                                     | time     | symbol | side | other | near  | far   |
      | venture-first | TSX Venture, in the first second | Bourse de croissance, à la première seconde | 15:50:00 | VNT    | buy  | sell  | 2.00  | 2.60  |
      | venture-last  | TSX Venture, in the last second  | Bourse de croissance, à la dernière seconde | 15:55:59 | VNT    | sell | buy   | 2.00  | 1.50  |
      | tsx-first     | TSX, in the first second         | TSX, à la première seconde                  | 15:50:00 | ABC    | sell | buy   | 10.00 | 12.00 |
      | tsx-last      | TSX, in the last second          | TSX, à la dernière seconde                  | 15:55:59 | ABC    | buy  | sell  | 10.00 | 8.00  |

  @TSX-CLOSE-003 @req:CLOSE-LOCKED @family
  Scenario Outline: From 15:50, an order outlives a refused cancel and trades at the close: <what>
    Given the client is logged on
    And a third participant buys 1,000 VNT at 1.98
    And a third participant sells 1,000 VNT at 2.02
    And another participant <other> 800 VNT at the close
    And the client has order A in the book: <order>
    When the market time reaches <time>
    And the client tries to cancel order A
    Then the exchange refuses the change to order A
    And the client shows order A as open for 300
    When VNT closes at <close>
    Then the client shows order A as filled

    Examples:
      | case           | what                                             | what_fr                                              | time     | other | order                          | close |
      | uncounted      | a buy outside the imbalance, in the first second | un achat hors du déséquilibre, à la première seconde | 15:50:00 | sells | buy 300 VNT at 1.99, on close  | 1.98  |
      | uncounted-sell | a sale outside the imbalance, in the freeze      | une vente hors du déséquilibre, pendant le gel       | 15:59:59 | buys  | sell 300 VNT at 2.01, on close | 2.02  |
      | market         | an order with no limit, just before the freeze   | un ordre sans limite, juste avant le gel             | 15:55:59 | buys  | sell 300 VNT at the close      | 2.02  |

  @TSX-CLOSE-004 @req:CLOSE-LOCKED @req:CLOSE-LATE-ENTRY
  Scenario: An order entered in the imbalance period cannot be cancelled either
    Given the client is logged on
    When the market time reaches 15:52:00
    And the client enters order A: sell 400 ABC at 10.05, on close
    And the client tries to cancel order A
    Then the exchange refuses the change to order A
    And the client shows order A as open for 400 at 10.05

  @TSX-CLOSE-005 @req:CLOSE-LATE-CHANGE @family
  Scenario Outline: In the imbalance period, a limit is made more aggressive and then trades: <what>
    Given the client is logged on
    And another participant <other> 500 <symbol> at <bolder>
    And the client has order A in the book: <side> 500 <symbol> at <price>, on close
    When the market time reaches <time>
    And the client changes the price of order A to <bolder>
    Then the client shows order A as open for 500 at <bolder>
    When <symbol> closes at <bolder>
    Then the client shows order A as filled

    Examples:
      | case | what                       | what_fr                          | time     | symbol | side | other | price | bolder |
      | buy  | a buy, in the first second | un achat, à la première seconde  | 15:50:00 | VNT    | buy  | sells | 2.01  | 2.02   |
      | sell | a sale, in the last second | une vente, à la dernière seconde | 15:55:59 | ABC    | sell | buys  | 10.05 | 9.97   |

  @TSX-CLOSE-006 @req:CLOSE-LATE-CHANGE @req:MOC-REFUSED-REQUEST @family
  Scenario Outline: From 15:50, a refused change leaves an on-close order as it was: <what>
    Given the client is logged on
    And the client has order A in the book: sell 500 ABC at <terms>
    When the market time reaches <time>
    And the client tries to change the <change>
    Then the exchange refuses the change to order A
    And the client shows order A as open for 500

    Examples:
      | case    | what                                  | what_fr                                | time     | terms           | change                     |
      | meeker  | a less aggressive price               | un cours moins audacieux               | 15:50:00 | 10.02, on close | price of order A to 10.03  |
      | smaller | a smaller limit-on-close order        | un ordre à cours limité réduit         | 15:55:59 | 10.02, on close | quantity of order A to 400 |
      | larger  | a larger market-on-close order        | un ordre sans limite augmenté          | 15:50:00 | the close       | quantity of order A to 600 |
      | frozen  | a more aggressive price in the freeze | un cours plus audacieux pendant le gel | 15:57:00 | 10.02, on close | price of order A to 10.01  |

  @TSX-CLOSE-007 @req:CLOSE-FREEZE @family
  Scenario Outline: In the freeze, an aggressive limit is pegged and trades at the reference price: <what>
    At its own limit the order would reach the shown quote, and trade in full.

    Given the client is logged on
    And a third participant buys 1,000 <symbol> at <bid>
    And a third participant sells 1,000 <symbol> at <offer>
    And another participant <other> 300 <symbol> at <peg>, on close
    When the market time reaches <time>
    And the client enters order A: <side> 500 <symbol> at <limit>, on close
    And <symbol> closes at <peg>
    Then the client has booked these fills:
      | side   | quantity | instrument | price |
      | <side> | 300      | <symbol>   | <peg> |

    Examples:
      | case      | what                                   | what_fr                                           | time     | symbol | bid  | offer | side | other | limit | peg   |
      | buy       | a buy, in the first second             | un achat, à la première seconde                   | 15:56:00 | VNT    | 1.99 | 2.03  | buy  | sells | 2.10  | 2.01  |
      | sell      | a sale, in the last second             | une vente, à la dernière seconde                  | 15:59:59 | ABC    | 9.96 | 10.02 | sell | buys  | 9.50  | 9.99  |
      | half-buy  | a buy, with a reference between ticks  | un achat, avec une référence entre deux échelons  | 15:59:59 | ABC    | 9.99 | 10.04 | buy  | sells | 12.00 | 10.02 |
      | half-sell | a sale, with a reference between ticks | une vente, avec une référence entre deux échelons | 15:57:00 | VNT    | 1.96 | 2.01  | sell | buys  | 1.90  | 1.98  |

  @TSX-CLOSE-008 @req:CLOSE-FREEZE @family
  Scenario Outline: A market-on-close order that comes too late is shown as rejected: <what>
    Given the client is logged on
    When the market time reaches <time>
    And the client tries to enter order A: <order>
    Then the client shows order A as rejected

    Examples:
      | case   | what                              | what_fr                      | time     | order                     |
      | first  | in the first second of the freeze | à la première seconde du gel | 15:56:00 | buy 500 VNT at the close  |
      | last   | in the last second of the freeze  | à la dernière seconde du gel | 15:59:59 | sell 500 ABC at the close |
      | closed | at the close itself               | à la clôture même            | 16:00:00 | buy 500 ABC at the close  |

  @TSX-CLOSE-009 @req:CLOSE-FREEZE-START
  Scenario: A market-on-close order is still taken after 15:56 when the freeze begins late
    Given the client is logged on
    And the freeze will begin 40 seconds late
    When the market time reaches 15:56:39
    And the client enters order A: buy 500 ABC at the close
    And the market time reaches 15:56:40
    And the client tries to enter order B: buy 200 ABC at the close
    Then the client shows order A as open for 500
    And the client shows order B as rejected

  @TSX-CLOSE-010 @req:CLOSE-PEG-PRICE @family
  Scenario Outline: A pegged order follows the reference price, as far as its own limit: <what>
    Given the client is logged on
    And the exchange reports each new price of a pegged limit-on-close order
    And a third participant buys 100 ABC at 9.90
    And a third participant sells 100 ABC at 10.10
    When the market time reaches 15:57:00
    And the client enters order A: <side> 500 ABC at <limit>, on close
    Then the client shows that order A is pegged at 10.00
    When a third participant <moves> 100 ABC at <first>
    And the market time reaches 15:57:10
    Then the client shows that order A is pegged at <peg>
    When a third participant <moves> 100 ABC at <second>
    And the market time reaches 15:57:20
    Then the client shows that order A is pegged at <limit>

    Examples:
      | case | what   | what_fr   | side | limit | moves | first | peg   | second |
      | buy  | a buy  | un achat  | buy  | 10.05 | buys  | 9.95  | 10.03 | 10.06  |
      | sell | a sale | une vente | sell | 9.95  | sells | 10.05 | 9.97  | 9.94   |

  @TSX-CLOSE-011 @req:CLOSE-ODD-LOTS
  Scenario: On-close orders for an odd lot and a mixed lot trade once a board lot has
    Given the client is logged on
    And another participant sells 1,000 ABC at 10.02
    When the client enters order A: buy 40 ABC at the close
    And the client enters order B: buy 275 ABC at 10.05, on close
    And ABC closes at 10.02
    Then the client shows order A as filled
    And the client shows a position of 315 ABC

  @TSX-CLOSE-012 @req:CLOSE-AFTER-CANCEL @family
  Scenario Outline: After the close, a day order is cancelled: <what>
    Given the client is logged on
    And the client has order A in the book: buy 500 ABC at 9.90
    When the market time reaches <time>
    And the client cancels order A
    Then the client shows order A as cancelled

    Examples:
      | case  | what                        | what_fr                                  | time     |
      | first | in the first second         | à la première seconde                    | 16:00:00 |
      | last  | just before trading resumes | juste avant la reprise de la négociation | 16:14:59 |

  @TSX-CLOSE-013 @req:CLOSE-LAST-SALE
  Scenario: What the close leaves of a day order trades at the last sale from 16:15
    Given the client is logged on
    And the client has order A in the book: sell 900 ABC at 10.04
    And another participant buys 200 ABC at the close
    When ABC closes at 10.04
    And the market time reaches 16:15:00
    And another participant buys 300 ABC at 10.04
    And the market time reaches 16:59:59
    And another participant buys 100 ABC at 10.04
    Then the client shows order A as open for 300, with 600 filled

  @TSX-CLOSE-014 @req:CLOSE-LAST-SALE
  Scenario: From 16:15, an order at the last sale is taken, and one at another price is shown as rejected
    Given the client is logged on
    And another participant sells 900 VNT at 2.02
    And a third participant buys 200 VNT at the close
    When VNT closes at 2.02
    And the market time reaches 16:15:00
    And the client enters order A: buy 400 VNT at 2.02
    And the client tries to enter order B: buy 100 VNT at 2.03
    Then the client shows order A as filled
    And the client shows order B as rejected
