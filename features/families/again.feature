Feature: The second and third time
  Nothing that one request or event leaves behind in the client may reach the next.

  Background:
    Given the client is logged on

  Rule: Sessions

    @AGAIN-001 @req:REC-LOSS @family
    Scenario Outline: The client is away three times: <how>
      Given <owner> has order A in the book: buy
      And <owner> has order B in the book: sell
      When <first_leaves>
      And part of order A trades 2 times
      And <first_returns>
      And <owner> enters order C: buy
      And <second_leaves>
      And part of order B trades
      And the exchange busts the first trade of order A
      And <second_returns>
      And <owner> enters order D: sell
      And <third_leaves>
      And the rest of order A trades
      And market control eliminates order B
      And <third_returns>
      And <owner> enters order E: buy
      Then the client shows order E as open
    # Examples from again.absences

    @session @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case   | how                | how_fr                               | first_leaves        | first_returns            | second_leaves       | second_returns           | third_leaves        | third_returns            | owner      |
      | logoff | a logoff each time | une fermeture de session chaque fois | the client logs off | the client logs on again | the client logs off | the client logs on again | the client logs off | the client logs on again | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case   | how                | how_fr                               | first_leaves        | first_returns            | second_leaves       | second_returns           | third_leaves        | third_returns            | owner                      |
      | logoff | a logoff each time | une fermeture de session chaque fois | the client logs off | the client logs on again | the client logs off | the client logs on again | the client logs off | the client logs on again | another trader of the firm |

    @session @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp @needs:restart
    Examples:
      | case    | how                 | how_fr                     | first_leaves        | first_returns            | second_leaves       | second_returns           | third_leaves        | third_returns            | owner      |
      | restart | a restart each time | un redémarrage chaque fois | the client restarts | the client logs on again | the client restarts | the client logs on again | the client restarts | the client logs on again | the client |

    @drop-copy @mx-dropcopy @needs:restart
    Examples:
      | case    | how                 | how_fr                     | first_leaves        | first_returns            | second_leaves       | second_returns           | third_leaves        | third_returns            | owner                      |
      | restart | a restart each time | un redémarrage chaque fois | the client restarts | the client logs on again | the client restarts | the client logs on again | the client restarts | the client logs on again | another trader of the firm |

    @session @mx-fix @tsx-fix
    Examples:
      | case     | how                        | how_fr                       | first_leaves                                      | first_returns            | second_leaves                                     | second_returns           | third_leaves                                      | third_returns            | owner      |
      | sent-off | logged off by the exchange | session fermée par la bourse | the client confirms when the exchange logs it off | the client logs on again | the client confirms when the exchange logs it off | the client logs on again | the client confirms when the exchange logs it off | the client logs on again | the client |

    @AGAIN-002 @req:WC-NOTICE @req:WC-STATUS @while-connected @optional @family
    Scenario Outline: While Connected orders are removed three times: <how>
      Given the client has order A in the book: buy, while connected
      And the client has order D in the book: buy
      When <first_leaves>
      And <first_returns>
      And the client has order B in the book: sell, while connected
      And part of order B trades
      And <second_leaves>
      And <second_returns>
      Then the client shows order B as eliminated on disconnection
      When the client has order C in the book: buy, while connected
      And the client has order E in the book: sell
      And <third_leaves>
      And part of order D trades
      And <third_returns>
      Then the client shows order C as eliminated on disconnection
      And the client shows order D as partly filled
    # Examples from again.while_connected

    @mx-fix @mx-sail @mx-stamp
    Examples:
      | case   | how                            | how_fr                               | first_leaves                         | first_returns                          | second_leaves                        | second_returns                         | third_leaves                         | third_returns                          |
      | logoff | a logoff each time             | une fermeture de session chaque fois | the client logs off                  | the client logs on again               | the client logs off                  | the client logs on again               | the client logs off                  | the client logs on again               |
      | engine | a loss of the engine each time | une perte du moteur chaque fois      | the gateway loses the trading engine | the gateway regains the trading engine | the gateway loses the trading engine | the gateway regains the trading engine | the gateway loses the trading engine | the gateway regains the trading engine |
      | mixed  | each in another way            | chaque fois autrement                | the gateway loses the trading engine | the gateway regains the trading engine | the client logs off                  | the client logs on again               | the gateway loses the trading engine | the gateway regains the trading engine |

    @mx-fix @mx-sail
    Examples:
      | case   | how                 | how_fr                | first_leaves   | first_returns            | second_leaves  | second_returns           | third_leaves   | third_returns            |
      | outage | an outage each time | une panne chaque fois | the line drops | the client logs on again | the line drops | the client logs on again | the line drops | the client logs on again |

    @AGAIN-003 @req:PHASE-NOTICES @phases @mx-sail @mx-fix
    Scenario: Two groups are halted and reopened in turn, and one of them twice
      When out of its usual hours, the exchange halts the group of BAXH15
      And out of its usual hours, the exchange halts the group of CGBH15
      And out of its usual hours, the exchange opens the group of BAXH15
      Then the client can do what BAXH15 now allows: entry, change and cancel
      And the client can do what CGBH15 now allows: nothing
      When out of its usual hours, the exchange halts the group of BAXH15
      And out of its usual hours, the exchange opens the group of CGBH15
      Then the client can do what BAXH15 now allows: nothing
      And the client can do what CGBH15 now allows: entry, change and cancel
      When out of its usual hours, the exchange opens the group of BAXH15
      Then the client can do what BAXH15 now allows: entry, change and cancel

    @AGAIN-004 @req:PHASE-NOTICES @phases @mx-sail @mx-fix @optional
    Scenario: The client shows a second halt, and a second reopening
      When out of its usual hours, the exchange halts the group of BAXH15
      And out of its usual hours, the exchange opens the group of BAXH15
      Then the client shows BAXH15 in the open phase
      When out of its usual hours, the exchange halts the group of BAXH15
      Then the client shows BAXH15 in the halted phase
      When out of its usual hours, the exchange opens the group of BAXH15
      Then the client shows BAXH15 in the open phase

    @AGAIN-005 @req:SAIL-INSTRUMENT-STATE @phases @mx-sail @optional
    Scenario: Two instruments are forbidden in turn, and the first of them again
      When the exchange forbids trading in BAXH15 alone
      And the exchange forbids trading in BAXM15 alone
      And the exchange allows trading in BAXH15 alone
      Then the client shows only BAXM15 as forbidden
      When the exchange forbids trading in BAXH15 alone
      And the exchange allows trading in BAXM15 alone
      Then the client shows only BAXH15 as forbidden

  Rule: Global cancels

    @AGAIN-006 @req:GZ-SCOPE @global-cancel @mx-sail @mx-dropcopy @needs:global-cancel @family
    Scenario Outline: A global cancel keeps no filter of the one before: <filter>
      Given another trader of the firm has order A in the book: buy 7 SXFH15 at 829.00, non-client account
      When the client sends a global cancel of <first>
      And the client sends a global cancel of <second>
      And the client sends a global cancel of everything
      Then the client shows the global cancel as accepted
      When another trader of the firm enters order B: sell 5 CGZH15 at 108.600
      And the client sends a global cancel of everything
      And the client sends a global cancel of <first>
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are A and B
    # Examples from again.global_cancels

    Examples:
      | case       | filter                        | filter_fr                      | first                                                                 | second                              |
      | trader     | the trader                    | le négociateur                 | everything, for another trader of the firm                            | everything, for the client's trader |
      | group      | the group                     | le groupe                      | everything, in the group of CGBH15                                    | everything, in the group of BAXH15  |
      | instrument | the instrument                | l’instrument                   | everything, in BAXM15                                                 | everything, in CGBH15               |
      | accounts   | the account types             | les types de compte            | everything, for 8 of the account types                                | everything, for firm accounts       |
      | type       | the type                      | le type                        | stop orders                                                           | quotes                              |
      | widening   | an instrument, then its group | un instrument, puis son groupe | orders, for the client's trader, in BAXM15, for firm and pro accounts | orders, in the group of BAXH15      |

    @AGAIN-007 @req:GZ-ANSWER @global-cancel @mx-sail @mx-dropcopy @needs:global-cancel @family
    Scenario Outline: Each global cancel has its own answer: around <absence>
      Given another trader of the firm has order A in the book: buy 7 BAXH15 at 98.735
      And the exchange will refuse the next request
      When the client sends a global cancel of orders, in CGBH15
      And the client sends a global cancel of orders, in CGBH15
      Then the client shows the global cancel as accepted
      When <leaves>
      And <returns>
      And the exchange will refuse the next request
      And the client sends a global cancel of quotes
      Then the client shows the global cancel as rejected
      When the client sends a global cancel of everything
      Then the client shows the global cancel as accepted
      And the orders that the global cancel has removed are A
    # Examples from again.interrupted

    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               |
      | outage | the line drops      | the client logs on again | an outage | une panne                |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session |

    @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage |

    @AGAIN-008 @req:GZ-ORDER-PENDING @req:GZ-ORDER-CANCELLED @family
    Scenario Outline: A second global cancel reaches new orders, and ends while the client is away: <absence>
      Given the exchange reports each global cancel as pending at first
      And <owner> has order A in the book: <side> 10 BAXH15 at 98.750
      And 4 of order A trade
      When a supervisor of the firm sends a global cancel of orders
      And the global cancel becomes final
      And <owner> has order B in the book: <side> 20 BAXH15 at 98.750
      And 6 of order B trade
      And a supervisor of the firm sends a global cancel of orders
      Then the client shows order B as pending cancellation
      When <leaves>
      And 5 of order B trade
      And the global cancel becomes final
      And the exchange busts the first trade of order A
      And <returns>
      Then the client shows order B as cancelled by a supervisor, with 11 filled
      When the exchange corrects the first trade of order B to 2 at 98.750
      And <owner> has order C in the book
    # Examples from again.cancelled_twice

    @global-cancel @mx-fix @mx-sail @mx-stamp
    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               | side | side_fr | contra | owner      |
      | outage | the line drops      | the client logs on again | an outage | une panne                | buy  | achat   | sells  | the client |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session | sell | vente   | buys   | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               | side | side_fr | contra | owner                      |
      | outage | the line drops      | the client logs on again | an outage | une panne                | buy  | achat   | sells  | another trader of the firm |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session | sell | vente   | buys   | another trader of the firm |

    @global-cancel @mx-fix @mx-sail @mx-stamp @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | side | side_fr | contra | owner      |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy  | achat   | sells  | the client |

    @drop-copy @mx-dropcopy @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | side | side_fr | contra | owner                      |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy  | achat   | sells  | another trader of the firm |

  @quotes @mx-sail @needs:quotes
  Rule: Quotes

    Background:
      Given the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |

    @AGAIN-009 @req:QUOTE-BULK @req:QUOTE-REASONS @family
    Scenario Outline: The same quotes are sent again, and removed again: after <way>
      When <removal>
      And the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
      And another participant sells 8 BAXH15 at 98.745
      And <removal>
      Then the client shows its quotes in BAXH15 as <fate>
      When the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 15       | 98.740 | 98.760 | 25       |
      And <next>
      Then the client shows its quotes in BAXH15 as <next_fate>
    # Examples from again.quote_removals

    Examples:
      | case       | way                 | way_fr                              | removal                                                                        | fate                              | next                                                                           | next_fate                         |
      | cancel     | their cancellation  | leur annulation                     | the client cancels its quotes in the group of BAXH15                           | cancelled on request              | quote protection removes the client's quotes in BAXH15 for their traded volume | removed                           |
      | protection | quote protection    | la protection des cotes             | quote protection removes the client's quotes in BAXH15 for their traded volume | removed                           | a supervisor of the firm sends a global cancel of quotes, in BAXH15            | cancelled by a supervisor         |
      | supervisor | a global cancel     | une annulation globale              | a supervisor of the firm sends a global cancel of quotes, in BAXH15            | cancelled by a supervisor         | the client's quotes in BAXH15 are eliminated by market control                 | eliminated by market control      |
      | operations | market control      | le service des Opérations de marché | the client's quotes in BAXH15 are eliminated by market control                 | eliminated by market control      | the client's quotes in BAXH15 are eliminated by the circuit breaker            | eliminated by the circuit breaker |
      | breaker    | the circuit breaker | le coupe-circuit                    | the client's quotes in BAXH15 are eliminated by the circuit breaker            | eliminated by the circuit breaker | the client cancels its quotes in the group of BAXH15                           | cancelled on request              |

    @AGAIN-010 @req:QUOTE-BULK @req:QUOTE-FILL
    Scenario: A quote is refreshed after each fill, and after a refusal
      When another participant sells 8 BAXH15 at 98.745
      And another participant buys 30 BAXH15 at 98.755
      And the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
      And another participant sells 8 BAXH15 at 98.745
      And another participant buys 5 BAXH15 at 98.755
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 12       | 98.745 | 98.755 | 25       |
      When the exchange will refuse the next request
      And the client quotes:
        | instrument | bid size | bid | ask    | ask size |
        | BAXH15     |          |     | 98.770 | 40       |
      And the client quotes:
        | instrument | bid size | bid    | ask | ask size |
        | BAXH15     | 9        | 98.735 |     |          |
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 9        | 98.735 | 98.755 | 25       |
      When the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 35       | 98.765 | 98.770 | 40       |

    @AGAIN-011 @req:QUOTE-BULK @req:QUOTE-FILL
    Scenario: A second bulk quote is sent before the first is answered
      Given the exchange's reports are delayed
      When the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |
      And another participant sells 6 BAXM15 at 98.725
      And the client quotes:
        | instrument | bid size | bid    | ask | ask size |
        | BAXU15     | 7        | 98.690 |     |          |
      And the delayed reports arrive all at once
      Then the client shows these quotes, and no others:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 34       | 98.725 | 98.735 | 50       |
        | BAXU15     | 7        | 98.690 |        |          |

    @AGAIN-012 @req:GZ-QUOTES-PENDING
    Scenario: Quotes that replace those of a global cancel are not pending
      Given the exchange reports each global cancel as pending at first
      When a supervisor of the firm sends a global cancel of quotes, in BAXH15
      And the global cancel becomes final
      And the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 15       | 98.740 | 98.760 | 25       |
      And a supervisor of the firm sends a global cancel of quotes, in BAXH15
      Then the client shows its quotes in BAXH15 as pending cancellation
      When the global cancel becomes final
      Then the client shows its quotes in BAXH15 as cancelled by a supervisor

    @AGAIN-013 @req:QUOTE-FILL @req:ORD-BUST @family
    Scenario Outline: A quote's trades are busted and corrected: around <absence>
      When another participant <hits>
      And <leaves>
      And the exchange busts the last trade in BAXH15
      And <returns>
      Then the client has booked each fill exactly once
      When the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 25       | 98.745 | 98.755 | 35       |
      And another participant <hits>
      And another participant <lifts>
      Then the client shows its quotes as the exchange has them
      When the exchange corrects the last trade in BAXH15 to 4 at 98.750
      Then the client has booked each fill exactly once
    # Examples from again.quote_trades

    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               | hits                     | lifts                    |
      | outage | the line drops      | the client logs on again | an outage | une panne                | sells 8 BAXH15 at 98.745 | buys 9 BAXH15 at 98.755  |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session | buys 8 BAXH15 at 98.755  | sells 9 BAXH15 at 98.745 |

    @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | hits                     | lifts                   |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | sells 8 BAXH15 at 98.745 | buys 9 BAXH15 at 98.755 |

  Rule: Strategies

    @AGAIN-014 @req:STRAT-BUST @req:STRAT-LEGS @family
    Scenario Outline: Three strategies trade, two of them sharing a leg, and their trades are amended: around <absence>
      Given <owner> has order A in the book: <side> 20 BAXH15-BAXM15 at 0.020
      And <owner> has order B in the book: <other> 20 CGBH15-CGBM15 at 0.80
      And <owner> has order C in the book: <other> 9 CGBH15-3CGZH15 at -185.50
      And 5 of order A trade
      And 5 of order B trade
      And 2 of order C trade
      When <leaves>
      And 3 of order C trade
      And the exchange busts the first trade of order B
      And the exchange corrects the first trade of order C to 1 at -185.49
      And <returns>
      Then the client has booked each fill exactly once
      When 4 of order B trade
      And the exchange busts the last trade of order C
      And the exchange corrects the first trade of order A to 3 at 0.025
    # Examples from again.spreads

    @strategies @mx-fix @mx-sail @needs:strategies
    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               | side | side_fr | contra | owner      | other |
      | outage | the line drops      | the client logs on again | an outage | une panne                | buy  | achat   | sells  | the client | sell  |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session | sell | vente   | buys   | the client | buy   |

    @drop-copy @mx-dropcopy
    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               | side | side_fr | contra | owner                      | other |
      | outage | the line drops      | the client logs on again | an outage | une panne                | buy  | achat   | sells  | another trader of the firm | sell  |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session | sell | vente   | buys   | another trader of the firm | buy   |

    @strategies @mx-fix @mx-sail @needs:restart @needs:strategies
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | side | side_fr | contra | owner      | other |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy  | achat   | sells  | the client | sell  |

    @drop-copy @mx-dropcopy @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | side | side_fr | contra | owner                      | other |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy  | achat   | sells  | another trader of the firm | sell  |

    @AGAIN-015 @req:STRAT-CREATE @strategies @mx-sail @needs:strategies @optional @family
    Scenario Outline: A strategy keeps no leg of the one before: around <absence>
      When the client creates the strategy BAXH15-BAXM15-BAXU15+BAXZ15:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
        | buy  | 1     | BAXZ15     |
      And the client tries to create the strategy BAXH15-SXFH15:
        | side | ratio | instrument |
        | buy  | 1     | BAXH15     |
        | sell | 1     | SXFH15     |
      Then the client shows the strategy BAXH15-SXFH15 as rejected
      When <leaves>
      And <returns>
      And the client creates the strategy BAXM15-BAXU15:
        | side | ratio | instrument |
        | buy  | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
      Then the client shows the strategy BAXM15-BAXU15 with these legs:
        | side | ratio | instrument |
        | buy  | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
      When the client enters order A: sell 5 BAXH15-BAXM15-BAXU15+BAXZ15 at -0.030
      And the client enters order B: buy 4 BAXM15-BAXU15 at 0.030
      And order A trades in full
      And order B trades in full
      And the exchange busts the last trade of order A
    # Examples from again.interrupted

    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               |
      | outage | the line drops      | the client logs on again | an outage | une panne                |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session |

    @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage |

  @mx-sail @mx-fix
  Rule: Crosses, blocks and records

    @AGAIN-016 @req:CROSS-DELAY @req:CROSS-INSTRUCTED @crosses @needs:crosses @slow @family @edition:notices
    Scenario Outline: A second cross has a delay of its own: <delays>
      When the client is asked to cross order A with the firm's order B: buy <first>
      Then the client completes the cross<first_wait>
      When the client is asked to cross order C with the firm's order D: sell <second>
      Then the client completes the cross<second_wait>
    # Examples from again.crosses

    Examples:
      | case            | delays                   | delays_fr                    | first                | first_wait                                             | second              | second_wait                                             |
      | none-then-short | no delay, then 5 seconds | aucun délai, puis 5 secondes | 100 SXFH15 at 830.00 |                                                        | 20 SXFH15 at 830.10 | , no sooner than 5 seconds after the originating order  |
      | short-then-long | 5 seconds, then 15       | 5 secondes, puis 15          | 20 SXFH15 at 830.10  | , no sooner than 5 seconds after the originating order | 10 BAXH16 at 98.58  | , no sooner than 15 seconds after the originating order |
      | same-twice      | 5 seconds, twice         | 5 secondes, deux fois        | 20 SXFH15 at 830.10  | , no sooner than 5 seconds after the originating order | 20 SXFH15 at 830.10 | , no sooner than 5 seconds after the originating order  |

    @AGAIN-017 @req:CROSS-INSTRUCTED @req:CROSS-CONSENT @crosses @needs:crosses @family @edition:notices
    Scenario Outline: Each cross is judged by itself, and its trade can be amended: around <absence>
      When the client is asked to cross order A with the firm's order B: buy 100 SXFH15 at 830.00
      Then the client completes the cross
      When the client is asked to cross order C with the firm's order D: buy 100 SXFH15 at 830.00, without consent
      Then the client refuses the cross
      When <leaves>
      And the exchange busts the last trade in SXFH15
      And <returns>
      And the client is asked to cross order E with the firm's order F: sell 150 SXFH15 at 830.10
      Then the client completes the cross
      And the client has crossed 150 contracts
      When the exchange corrects the last trade in SXFH15 to 120 at 830.00
    # Examples from again.interrupted

    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               |
      | outage | the line drops      | the client logs on again | an outage | une panne                |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session |

    @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage |

    @AGAIN-018 @req:CROSS-GUARANTEE @req:CROSS-RFQ @crosses @needs:crosses @optional @slow @edition:notices
    Scenario: A guarantee holds for one cross, and each later cross has its own request for quote
      When the client is asked to cross order A with the firm's order B under the 50% guarantee: buy 100 SXOH15C830 at 20.00
      Then the client gives the market official the details of the cross
      When the official finds a residual quantity of 100, and allots it to the market makers:
        | asks for | receives |
        | 100      | 50       |
      Then the client completes the cross
      When the client is asked to cross order C with the firm's order D under the 50% guarantee: sell 60 SXOH15C830 at 20.05
      Then the client gives the market official the details of the cross
      When the official finds a residual quantity of 60, and allots it to the market makers:
        | asks for | receives |
        | 10       | 10       |
      Then the client completes the cross
      And the client has crossed 50 contracts
      When another participant sells 31 SXOH15C830 at 20.00
      And the client is asked to cross order E with the firm's order F under the 50% guarantee: buy 80 SXOH15C830 at 20.00
      And the official finds a residual quantity of 49, too small for the guarantee
      Then the client completes the cross, no sooner than 15 seconds after its request for quote
      When another participant sells 1 SXOH15C830 at 20.00
      And the client is asked to cross order G with the firm's order H: buy 50 SXOH15C830 at 20.00
      Then the client completes the cross, no sooner than 15 seconds after its request for quote

    @AGAIN-019 @req:BLOCK-FORM @req:BLOCK-VALIDATION @req:BLOCK-MINIMUM @blocks @needs:blocks @edition:notices
    Scenario: Each block has its own minimum, form and answer
      When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
      Then the client's form comes in time, and the market official validates it
      When the client is asked to report order B as a block: buy 4,000 BAXH15 at 98.750
      Then the client refuses the block
      When the client is asked to report order C as a block: sell 5,000 BAXH15 at 98.755
      Then the client's form comes in time, but the market official declines it for want of the other side's
      When the client is asked to report order D as a block: buy 1,000 CGBH15 at 140.00
      Then the client's form comes in time, and the market official validates it

    @AGAIN-020 @req:RECORD-KEPT @req:RECORD-EXECUTED @records @needs:records @family
    Scenario Outline: Each export holds every record as it now stands: around <absence>
      When the client receives order A: buy 20 BAXH15 at 98.745, with consent, with a special instruction
      And the client sends order A to the exchange
      And 4 of order A trade
      Then the client's order records match what happened
      When the client receives order B: sell 15 BAXH15 at 98.755, firm account
      And the client sends order B to the exchange
      And 4 of order A trade
      And <leaves>
      And <returns>
      And 5 of order B trade
      Then the client's order records match what happened
      When the client cancels order A
      And the client receives order C
      And the rest of order B trades
      Then the client's order records match what happened
    # Examples from again.interrupted

    Examples:
      | case   | leaves              | returns                  | absence   | absence_fr               |
      | outage | the line drops      | the client logs on again | an outage | une panne                |
      | logoff | the client logs off | the client logs on again | a logoff  | une fermeture de session |

    @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage |

    @AGAIN-021 @req:RECORD-MARKER @records @needs:records @needs:crosses @edition:notices
    Scenario: An ordinary order between two crosses is not marked as one
      When the client is asked to cross order A with the firm's order B: buy 100 SXFH15 at 830.00
      Then the client completes the cross
      When the client receives order C: sell 10 SXFH15 at 830.20
      And the client sends order C to the exchange
      And order C trades in full
      And the client is asked to cross order D with the firm's order E: sell 120 SXFH15 at 830.10
      Then the client completes the cross
      And the client's order records match what happened
