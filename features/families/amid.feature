@automatic
Feature: An order amid everything else
  What the client sends and shows for one order does not depend on what it holds, or on what becomes of another.

  Background:
    Given the client is logged on

  @AMID-001 @req:ORD-TERMS @orders @optional @family
  Scenario Outline: An order goes as instructed, whatever the client holds: <what>
    Given each of these orders is entered:
      | order | terms     |
      | A     | <earlier> |
    And order B trades in full on entry: <held>
    And the client's records are still right
    When each of these orders is entered:
      | order | terms   |
      | C     | <less>  |
      | D     | <same>  |
      | E     | <more>  |
      | F     | <adds>  |
      | G     | <plain> |
    And each order is increased
    And each order is partly filled
    Then the client's records are still right
    When each order is reduced
    And each order is cancelled
    # Examples from amid.holdings

    @mx-fix @mx-sail @mx-stamp
    Examples:
      | case  | what             | what_fr               | earlier                           | held                     | less                              | same                              | more                              | adds                               | plain                    |
      | long  | a long position  | une position acheteur | sell 25 BAXH15 at 98.790, to open | buy 40 BAXH15 at 98.745  | sell 30 BAXH15 at 98.765, to open | sell 40 BAXH15 at 98.770, to open | sell 55 BAXH15 at 98.775, to open | buy 30 BAXH15 at 98.735, to close  | sell 55 BAXH15 at 98.775 |
      | short | a short position | une position vendeur  | buy 25 BAXH15 at 98.710, to open  | sell 40 BAXH15 at 98.755 | buy 30 BAXH15 at 98.735, to open  | buy 40 BAXH15 at 98.730, to open  | buy 55 BAXH15 at 98.725, to open  | sell 30 BAXH15 at 98.765, to close | buy 55 BAXH15 at 98.725  |

    @tsx-fix @tsx-stamp
    Examples:
      | case  | what             | what_fr               | earlier                | held                   | less                   | same                   | more                   | adds                   | plain                  |
      | long  | a long position  | une position acheteur | sell 2500 ABC at 10.08 | buy 4000 ABC at 9.99   | sell 3000 ABC at 10.03 | sell 4000 ABC at 10.04 | sell 5500 ABC at 10.05 | buy 3000 ABC at 9.97   | sell 5500 ABC at 10.05 |
      | short | a short position | une position vendeur  | buy 2500 ABC at 9.92   | sell 4000 ABC at 10.01 | buy 3000 ABC at 9.97   | buy 4000 ABC at 9.96   | buy 5500 ABC at 9.95   | sell 3000 ABC at 10.03 | buy 5500 ABC at 9.95   |

    @needs:short-sales @tsx-fix @tsx-stamp
    Examples:
      | case         | what                                | what_fr                                           | earlier                       | held                   | less                          | same                          | more                          | adds                          | plain                  |
      | long-marked  | short sales beside a long position  | des ventes à découvert avec une position acheteur | sell 2500 ABC at 10.08, short | buy 4000 ABC at 9.99   | sell 3000 ABC at 10.03, short | sell 4000 ABC at 10.04, short | sell 5500 ABC at 10.05, short | buy 3000 ABC at 9.97          | sell 5500 ABC at 10.05 |
      | short-marked | short sales beside a short position | des ventes à découvert avec une position vendeur  | buy 2500 ABC at 9.92          | sell 4000 ABC at 10.01 | buy 3000 ABC at 9.97          | buy 4000 ABC at 9.96          | buy 5500 ABC at 9.95          | sell 3000 ABC at 10.03, short | buy 5500 ABC at 9.95   |

  @AMID-002 @req:REC-IN-FLIGHT @orders @family
  Scenario Outline: One order's request fails while the changes of others await their answers: <what>
    Given the client has order A in the book
    And the client has order B in the book
    And the client has order C in the book
    When the exchange's reports are delayed
    And <event>
    And the client is asked to change the price of order B
    And the client is asked to change the price of order A
    And the client is asked to raise the quantity of order C
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client raises the quantity of order A, whatever happens to the line
    And the client changes the price of order C, whatever happens to the line
    When the exchange's reports are delayed
    And <event>
    And the client is asked to enter order D
    And the client is asked to change the price of order A
    And the client is asked to raise the quantity of order B
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client raises the quantity of order A, whatever happens to the line
    And the client changes the price of order B, whatever happens to the line
    When the exchange's reports are delayed
    And <event>
    And the client is asked to cancel order B
    And the client is asked to change the price of order A
    And the client is asked to cancel order C
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    When the exchange will refuse nothing more
    Then the client can still change and cancel order A, or enter another if it has gone
    # Examples from amid.failures

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case    | what      | what_fr  | event                                     |
      | refused | a refusal | un refus | the exchange will refuse the next request |

    @mx-fix @tsx-fix
    Examples:
      | case     | what              | what_fr             | event                                                            |
      | business | a business reject | un rejet d’affaires | the exchange will answer the next request with a business reject |
      | session  | a session reject  | un rejet de session | the exchange will answer the next request with a session reject  |

  @AMID-003 @req:ORD-LIFE @family
  Scenario Outline: A new price has consequences at once: <what>
    Given in turn, <before>
    And the client's records are still right
    When order A is repriced <where>
    Then the client's records are still right
    When each order is increased
    And each order is cancelled
    # Examples from amid.consequences

    @orders @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | what                                     | what_fr                          | before                                                                                   | where                                       |
      | breaker | the circuit breaker eliminates the order | le coupe-circuit élimine l’ordre | order A is entered: buy 90 BAXH15 at 98.740; order B is entered: buy 90 BAXH15 at 98.730 | to meet an offer beyond the circuit breaker |

    @drop-copy @mx-dropcopy
    Examples:
      | case          | what                                                       | what_fr                                                                  | before                                                                                                                                                                                                    | where                                       |
      | breaker       | the circuit breaker eliminates the order                   | le coupe-circuit élimine l’ordre                                         | order A is entered: buy 90 BAXH15 at 98.740; order B is entered: buy 90 BAXH15 at 98.730                                                                                                                  | to meet an offer beyond the circuit breaker |
      | trigger       | its trade triggers a stop order, which trades too          | son exécution déclenche un ordre stop, qui s’exécute aussi               | order A is entered: buy 90 BAXH15 at 98.740; order B is entered: buy 70 BAXH15 at 98.770, stop at 98.760; another participant sells 90 BAXH15 at 98.760; another participant sells 20 BAXH15 at 98.765    | to 98.760                                   |
      | cancel-newest | it trades, and then meets its own firm under cancel newest | il s’exécute, puis est annulé face à sa propre firme                     | order A is entered: buy 90 BAXH15 at 98.740, cancel newest with key KEY1; another participant sells 7 BAXH15 at 98.755; another trader of the firm sells 20 BAXH15 at 98.760, cancel newest with key KEY1 | to 98.760                                   |
      | cancel-both   | it trades, and then meets its own firm under cancel both   | il s’exécute, puis est annulé face à sa propre firme, avec l’autre ordre | order A is entered: buy 90 BAXH15 at 98.740, cancel both with key KEY1; another participant sells 7 BAXH15 at 98.755; another trader of the firm sells 20 BAXH15 at 98.760, cancel both with key KEY1     | to 98.760                                   |

    @orders @optional @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | what                                              | what_fr                                                    | before                                                                                                                                                                                                 | where     |
      | trigger | its trade triggers a stop order, which trades too | son exécution déclenche un ordre stop, qui s’exécute aussi | order A is entered: buy 90 BAXH15 at 98.740; order B is entered: buy 70 BAXH15 at 98.770, stop at 98.760; another participant sells 90 BAXH15 at 98.760; another participant sells 20 BAXH15 at 98.765 | to 98.760 |

    @orders @optional @mx-sail
    Examples:
      | case          | what                                                       | what_fr                                                                  | before                                                                                                                                                                                                    | where     |
      | cancel-newest | it trades, and then meets its own firm under cancel newest | il s’exécute, puis est annulé face à sa propre firme                     | order A is entered: buy 90 BAXH15 at 98.740, cancel newest with key KEY1; another participant sells 7 BAXH15 at 98.755; another trader of the firm sells 20 BAXH15 at 98.760, cancel newest with key KEY1 | to 98.760 |
      | cancel-both   | it trades, and then meets its own firm under cancel both   | il s’exécute, puis est annulé face à sa propre firme, avec l’autre ordre | order A is entered: buy 90 BAXH15 at 98.740, cancel both with key KEY1; another participant sells 7 BAXH15 at 98.755; another trader of the firm sells 20 BAXH15 at 98.760, cancel both with key KEY1     | to 98.760 |

    @self-trade @optional @tsx-fix @tsx-stamp
    Examples:
      | case          | what                                                       | what_fr                                              | before                                                                                                                                                                                             | where    |
      | cancel-newest | it trades, and then meets its own firm under cancel newest | il s’exécute, puis est annulé face à sa propre firme | order A is entered: buy 9000 ABC at 9.98, cancel newest with key KEY1; another participant sells 700 ABC at 10.01; another trader of the firm sells 2000 ABC at 10.02, cancel newest with key KEY1 | to 10.02 |
      | decrement     | it trades, and then meets its own firm under decrement     | il s’exécute, puis est réduit face à sa propre firme | order A is entered: buy 9000 ABC at 9.98, decrement with key KEY1; another participant sells 700 ABC at 10.01; another trader of the firm sells 2000 ABC at 10.02, decrement with key KEY1         | to 10.02 |

  @AMID-004 @req:ORD-LIFE @orders @optional @family
  Scenario Outline: An odd lot that remains is still an order: <what>
    Given the client has order A in the book: <side> <quantity> ABC at <price>
    When 1,000 of order A trade
    Then the client shows order A as open for <odd> at <price>, with 1,000 filled
    When order A goes through an outage
    And the client changes the price of order A to <other>
    Then the client shows order A as open for <odd> at <other>, with 1,000 filled
    When the client changes the quantity of order A to 1,300
    And 200 of order A trade
    And the client changes the quantity of order A to 1,250
    Then the client shows order A as open for 50 at <other>, with 1,200 filled
    When the client cancels order A
    Then the client shows order A as cancelled, with 1,200 filled
    # Examples from amid.odd_lots

    @tsx-fix @tsx-stamp
    Examples:
      | case | what      | what_fr    | side | quantity | odd | price | other |
      | buy  | one share | une action | buy  | 1001     | 1   | 9.98  | 9.97  |
      | sell | 99 shares | 99 actions | sell | 1099     | 99  | 10.02 | 10.03 |

  @AMID-005 @req:PHASE-NOTICES @req:REC-LOSS @phases @optional @mx-sail @mx-fix
  Scenario: A halt and a reopening are each lost, and come only in a replay
    Given the client has order A in the book: buy 90 BAXH15 at 98.700
    When the next report is lost
    And out of its usual hours, the exchange halts the group of CGBH15
    And 4 of order A trade
    Then the client has booked each fill exactly once
    And the client shows CGBH15 in the halted phase
    When the next report is lost
    And out of its usual hours, the exchange opens the group of CGBH15
    And 5 of order A trade
    Then the client has booked each fill exactly once
    And the client shows CGBH15 in the open phase
    And the client can do what CGBH15 now allows: entry, change and cancel

  @AMID-006 @req:SAIL-INSTRUMENT-STATE @req:REC-LOSS @phases @optional @mx-sail
  Scenario: Each change in an instrument's state is lost, and comes only in a replay
    Given the client has order A in the book: buy 90 BAXH15 at 98.700
    When the next report is lost
    And the exchange forbids trading in BAXM15 alone
    And 4 of order A trade
    Then the client has booked each fill exactly once
    And the client shows only BAXM15 as forbidden
    When the next report is lost
    And the exchange allows trading in BAXM15 alone
    And 5 of order A trade
    Then the client has booked each fill exactly once
    And the client shows no instrument as forbidden
