@automatic @family
Feature: What the client hears late
  An answer or a notice counts for as much in a replay as it does when it first goes out.

  Background:
    Given the client is logged on

  @LATE-001 @req:REC-IN-FLIGHT @req:REC-LOSS @session
  Scenario Outline: The answer to each kind of request comes only in a replay: <answer> is <mishap>
    Given the client has order A in the book
    And part of order A trades
    And the client recovers
    When the exchange's next report will be <mishap>
    And <event>
    And the client is asked to enter order B
    Then the client recovers, and accounts for every request
    When the exchange's next report will be <mishap>
    And <event>
    And the client is asked to change the price of order A
    Then the client recovers, and accounts for every request
    And the client raises the quantity of order A, whatever happens to the line
    When the exchange's next report will be <mishap>
    And <event>
    And the client is asked to lower the quantity of order A
    Then the client recovers, and accounts for every request
    And the client changes the price of order A, whatever happens to the line
    When the exchange's next report will be <mishap>
    And <event>
    And the client is asked to cancel order A
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    And the client can still change and cancel order B, or enter another if it has gone
    # Examples from unheard.answers

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case          | answer        | mishap             | event                                     | answer_fr       | mishap_fr           |
      | accepted-cut  | an acceptance | lost with the line | the market is quiet                       | une acceptation | perte avec la ligne |
      | accepted-lost | an acceptance | lost               | the market is quiet                       | une acceptation | perte               |
      | refused-cut   | a refusal     | lost with the line | the exchange will refuse the next request | un refus        | perte avec la ligne |
      | refused-lost  | a refusal     | lost               | the exchange will refuse the next request | un refus        | perte               |

    @needs:restart @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case             | answer        | mishap                      | event                                     | answer_fr       | mishap_fr                    |
      | accepted-restart | an acceptance | lost as the client restarts | the market is quiet                       | une acceptation | perte pendant un redémarrage |
      | refused-restart  | a refusal     | lost as the client restarts | the exchange will refuse the next request | un refus        | perte pendant un redémarrage |

    @mx-fix @tsx-fix
    Examples:
      | case          | answer            | mishap             | event                                                            | answer_fr           | mishap_fr           |
      | rejected-cut  | a business reject | lost with the line | the exchange will answer the next request with a business reject | un rejet d’affaires | perte avec la ligne |
      | rejected-lost | a business reject | lost               | the exchange will answer the next request with a business reject | un rejet d’affaires | perte               |

    @needs:restart @mx-fix @tsx-fix
    Examples:
      | case             | answer            | mishap                      | event                                                            | answer_fr           | mishap_fr                    |
      | rejected-restart | a business reject | lost as the client restarts | the exchange will answer the next request with a business reject | un rejet d’affaires | perte pendant un redémarrage |

  @LATE-002 @req:REC-IN-FLIGHT @orders
  Scenario Outline: Of two changes that await their answers, one is refused: <which>
    Given the client has order A in the book
    When the exchange's reports are delayed
    And <first>
    And the client is asked to change the price of order A
    And <second>
    And the client is asked to change the price of order A
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    When the exchange will refuse nothing more
    Then the client raises the quantity of order A, whatever happens to the line
    When the exchange's reports are delayed
    And <first>
    And the client is asked to raise the quantity of order A
    And <second>
    And the client is asked to change the price of order A
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    When the exchange will refuse nothing more
    Then the client can still change and cancel order A, or enter another if it has gone
    # Examples from unheard.one_of_two

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case   | which      | which_fr    | first                                     | second                                    |
      | first  | the first  | la première | the exchange will refuse the next request | the market is quiet                       |
      | second | the second | la seconde  | the market is quiet                       | the exchange will refuse the next request |

  @LATE-003 @req:ORD-LIFE @req:REC-LOSS
  Scenario Outline: What the exchange does unasked comes only in a replay: <what>
    Given in turn, <before>
    And the client's records are still right
    When the line drops
    And in turn, <meanwhile>
    And the client logs on again
    Then the client's records are still right
    When in turn, <after>
    Then the client's records are still right
    # Examples from unheard.notices

    @orders @mx-fix @mx-sail @mx-stamp
    Examples:
      | case     | what                 | what_fr                | before                                                                                                                                                                             | meanwhile                                                                                                                                                                                     | after                                                                                             |
      | removals | each kind of removal | chaque type de retrait | order A is entered: buy 90 BAXH15 at 98.700; order B is entered: buy 90 BAXH15 at 98.690; order C is entered: buy 90 BAXH15 at 98.680; order D is entered: buy 90 BAXH15 at 98.670 | order A is partly filled; order A is cancelled by a supervisor; order B is eliminated by the circuit breaker; order C is eliminated by the system; order D awaits a supervisor's cancellation | order D is partly filled; order D is cancelled by a supervisor; order A has its last trade busted |

    @orders @optional @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | what                        | what_fr                          | before                                                                            | meanwhile                                      | after                                     |
      | trigger | the trigger of a stop order | le déclenchement d’un ordre stop | order A is entered: buy 90 BAXH15 at 98.810, stop at 98.760; order A is increased | order A is triggered; order A is partly filled | order A is repriced; order A is cancelled |

    @self-trade @optional @tsx-fix @tsx-stamp
    Examples:
      | case       | what                      | what_fr                                        | before                                                                                                      | meanwhile                                                              | after                                                                                                            |
      | decrement  | a decrement               | une réduction                                  | order A is entered: buy 9000 ABC at 9.90, decrement with key KEY1; order A is partly filled                 | order A is decremented                                                 | order A is repriced; order A is partly filled; order A is decremented; order A is repriced; order A is increased |
      | iceberg    | an iceberg's decrement    | la réduction d’un iceberg                      | order A is entered: sell 9000 ABC at 10.10, showing 1000, decrement with key KEY1; order A is partly filled | order A is decremented                                                 | order A is repriced; order A is partly filled; order A is decremented; order A is repriced; order A is increased |
      | self-trade | a self-trade cancellation | une annulation pour éviter une autonégociation | order A is entered: sell 9000 ABC at 10.10, cancel oldest with key KEY1; order A is repriced                | order A is partly filled; order A is cancelled to prevent a self-trade | order A has its last trade busted                                                                                |

    @moc @optional @tsx-fix @tsx-stamp
    Examples:
      | case  | what                | what_fr                    | before                                                               | meanwhile                      | after                                  |
      | close | a fill at the close | une exécution à la clôture | order A is entered: sell 9000 ABC at the close; order A is increased | order A is filled at the close | order A has a trade corrected downward |

    @dark @optional @tsx-fix @tsx-stamp
    Examples:
      | case     | what                  | what_fr                        | before                                                  | meanwhile                                                                              | after                                     |
      | midpoint | fills at the midpoint | des exécutions au point médian | order A is entered: buy 9000 ABC at 9.90, dark midpoint | order A is partly filled; order A is partly filled; order A has its first trade busted | order A is repriced; order A is cancelled |
