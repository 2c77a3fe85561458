Feature: Sessions that only listen
  What the client shows must not depend on the state in which a message finds it, or on how the message came.

  @tsx-feed
  Rule: The feed

    @LISTEN-001 @req:FEED-STATUS @req:FEED-BUST @req:FEED-CORRECTION @family
    Scenario Outline: Every event reaches a stock in every state: <state>
      Given the client is reading the feed
      And two other participants trade 300 VNT at 2.01
      And the exchange corrects the last trade in VNT to 200 at 2.01
      And the client has understood that correction
      And two other participants trade 100 ABC at 10.00
      And two other participants trade 200 ABC at 10.01
      And two other participants trade 400 ABC at 10.02 2 times
      And another participant buys 1,000 ABC at the close
      And a third participant sells 1,000 ABC at 10.80
      When <enters>
      Then the client's market data is still right
      When the exchange busts the last trade in ABC
      Then the client's market data is still right
      When the exchange corrects the last trade in ABC to 300 at 10.01
      And the exchange busts the last trade in VNT
      Then the client's market data is still right
      When ABC stops accepting dark orders
      And trading in VNT is halted
      Then the client's market data is still right
      When the exchange corrects the last trade in ABC to 300 at 10.03
      And ABC resumes accepting dark orders
      Then the client's market data is still right
      When <leaves>
      Then the client's market data is still right
      When the exchange busts the last trade in ABC
    # Examples from listening.stock_states

    @phases
    Examples:
      | case    | state         | state_fr           | enters                                                    | leaves                   |
      | halted  | halted        | arrêté             | trading in ABC is halted                                  | trading in ABC resumes   |
      | resumed | trading again | de nouveau négocié | in turn, trading in ABC is halted; trading in ABC resumes | trading in ABC is halted |

    @dark
    Examples:
      | case    | state                | state_fr                      | enters                          | leaves                   |
      | no-dark | refusing dark orders | fermé aux ordres non affichés | ABC stops accepting dark orders | trading in ABC is halted |

    @moc
    Examples:
      | case             | state                       | state_fr                      | enters                                                                                                                                                   | leaves                                                                               |
      | imbalance        | awaiting its close          | en attente de sa clôture      | the exchange publishes an imbalance of 1,000 to buy in ABC                                                                                               | the close of ABC is extended because its price would move to 10.80                   |
      | delayed          | delayed at the close        | retardé à la clôture          | the close of ABC is extended because its price would move to 10.80                                                                                       | in turn, a third participant sells 1,000 ABC at 10.10, on close; ABC closes at 10.10 |
      | closed           | closed                      | clôturé                       | in turn, the close of ABC is extended because its price would move to 10.80; a third participant sells 1,000 ABC at 10.10, on close; ABC closes at 10.10 | trading in ABC is halted                                                             |
      | halted-imbalance | halted before its imbalance | arrêté avant son déséquilibre | in turn, trading in ABC is halted; the exchange publishes an imbalance of 1,000 to buy in ABC                                                            | trading in ABC resumes                                                               |
      | halted-delay     | halted during its delay     | arrêté pendant son retard     | in turn, the close of ABC is extended because its price would move to 10.80; trading in ABC is halted                                                    | trading in ABC resumes                                                               |
      | halted-close     | halted through the close    | arrêté pendant la clôture     | in turn, trading in ABC is halted; the market time reaches 16:00:00                                                                                      | trading in ABC resumes                                                               |

    @LISTEN-002 @req:REC-LOSS @req:FEED-PIECES @session @family
    Scenario Outline: A trade, a correction, a halt and a bust each meet a failure: <what>
      Given the client is reading the feed
      And two other participants trade 300 ABC at 10.01
      And the exchange corrects the last trade in ABC to 200 at 10.01
      And the client has understood that correction
      And the feed sends each message in <pieces>
      When <failure>
      And two other participants trade 400 ABC at 10.02
      Then the client recovers, and its market data is right
      When <failure>
      And the exchange corrects the last trade in ABC to 700 at 10.02
      Then the client recovers, and its market data is right
      When <failure>
      And trading in ABC is halted
      Then the client recovers, and its market data is right
      When <failure>
      And the exchange busts the last trade in ABC
      Then the client recovers, and its market data is right
    # Examples from listening.failures

    Examples:
      | case            | what                                                   | what_fr                                        | pieces   | failure                                                                  |
      | whole-cut       | a whole message is lost with the line                  | un message entier, perte avec la ligne         | 1 piece  | the exchange's next report will be lost with the line                    |
      | whole-then-cut  | a whole message is the last before the line is cut     | un message entier, coupure aussitôt après      | 1 piece  | the exchange's next report will be the last before the line is cut       |
      | whole-half      | a whole message is cut off half-way                    | un message entier, coupure en plein message    | 1 piece  | the exchange's next report will be cut off half-way                      |
      | whole-lost      | a whole message is lost                                | un message entier, perte                       | 1 piece  | the exchange's next report will be lost                                  |
      | whole-hole      | a whole message is lost shortly before the line is cut | un message entier, perte, puis coupure         | 1 piece  | the exchange's next report will be lost shortly before the line is cut   |
      | whole-twice     | a whole message is repeated                            | un message entier, répétition                  | 1 piece  | the exchange's next report will be repeated                              |
      | first-cut       | a first piece is lost with the line                    | un premier morceau, perte avec la ligne        | 3 pieces | the exchange's next report will be lost with the line                    |
      | first-then-cut  | a first piece is the last before the line is cut       | un premier morceau, coupure aussitôt après     | 3 pieces | the exchange's next report will be the last before the line is cut       |
      | first-half      | a first piece is cut off half-way                      | un premier morceau, coupure en plein message   | 3 pieces | the exchange's next report will be cut off half-way                      |
      | first-lost      | a first piece is lost                                  | un premier morceau, perte                      | 3 pieces | the exchange's next report will be lost                                  |
      | first-hole      | a first piece is lost shortly before the line is cut   | un premier morceau, perte, puis coupure        | 3 pieces | the exchange's next report will be lost shortly before the line is cut   |
      | first-twice     | a first piece is repeated                              | un premier morceau, répétition                 | 3 pieces | the exchange's next report will be repeated                              |
      | middle-cut      | a middle piece is lost with the line                   | un morceau du milieu, perte avec la ligne      | 3 pieces | the exchange's second report will be lost with the line                  |
      | middle-then-cut | a middle piece is the last before the line is cut      | un morceau du milieu, coupure aussitôt après   | 3 pieces | the exchange's second report will be the last before the line is cut     |
      | middle-half     | a middle piece is cut off half-way                     | un morceau du milieu, coupure en plein message | 3 pieces | the exchange's second report will be cut off half-way                    |
      | middle-lost     | a middle piece is lost                                 | un morceau du milieu, perte                    | 3 pieces | the exchange's second report will be lost                                |
      | middle-hole     | a middle piece is lost shortly before the line is cut  | un morceau du milieu, perte, puis coupure      | 3 pieces | the exchange's second report will be lost shortly before the line is cut |
      | middle-twice    | a middle piece is repeated                             | un morceau du milieu, répétition               | 3 pieces | the exchange's second report will be repeated                            |
      | last-cut        | a last piece is lost with the line                     | un dernier morceau, perte avec la ligne        | 3 pieces | the exchange's third report will be lost with the line                   |
      | last-then-cut   | a last piece is the last before the line is cut        | un dernier morceau, coupure aussitôt après     | 3 pieces | the exchange's third report will be the last before the line is cut      |
      | last-half       | a last piece is cut off half-way                       | un dernier morceau, coupure en plein message   | 3 pieces | the exchange's third report will be cut off half-way                     |
      | last-lost       | a last piece is lost                                   | un dernier morceau, perte                      | 3 pieces | the exchange's third report will be lost                                 |
      | last-hole       | a last piece is lost shortly before the line is cut    | un dernier morceau, perte, puis coupure        | 3 pieces | the exchange's third report will be lost shortly before the line is cut  |
      | last-twice      | a last piece is repeated                               | un dernier morceau, répétition                 | 3 pieces | the exchange's third report will be repeated                             |
      | outage          | the client is away                                     | le logiciel est absent                         | 2 pieces | the feed's connection is cut                                             |
      | dead            | the line is dead                                       | la ligne est muette                            | 2 pieces | the line goes dead                                                       |

    @LISTEN-003 @req:REC-LOSS @req:MOC-MESSAGE @moc @family
    Scenario Outline: An imbalance, a delay and a close each meet a failure: <what>
      Given the client is reading the feed
      And another participant buys 1,000 ABC at the close
      And a third participant sells 1,000 ABC at 10.80
      And the feed sends each message in <pieces>
      When <failure>
      And the exchange publishes an imbalance of 1,000 to buy in ABC
      Then the client recovers, and its market data is right
      When <failure>
      And the close of ABC is extended because its price would move to 10.80
      Then the client recovers, and its market data is right
      When a third participant sells 1,000 ABC at 10.10, on close
      And <failure>
      And ABC closes at 10.10
      Then the client recovers, and its market data is right
    # Examples from listening.failed_closes

    Examples:
      | case           | what                                                   | what_fr                                      | pieces   | failure                                                                |
      | whole-cut      | a whole message is lost with the line                  | un message entier, perte avec la ligne       | 1 piece  | the exchange's next report will be lost with the line                  |
      | whole-then-cut | a whole message is the last before the line is cut     | un message entier, coupure aussitôt après    | 1 piece  | the exchange's next report will be the last before the line is cut     |
      | whole-half     | a whole message is cut off half-way                    | un message entier, coupure en plein message  | 1 piece  | the exchange's next report will be cut off half-way                    |
      | whole-lost     | a whole message is lost                                | un message entier, perte                     | 1 piece  | the exchange's next report will be lost                                |
      | whole-hole     | a whole message is lost shortly before the line is cut | un message entier, perte, puis coupure       | 1 piece  | the exchange's next report will be lost shortly before the line is cut |
      | whole-twice    | a whole message is repeated                            | un message entier, répétition                | 1 piece  | the exchange's next report will be repeated                            |
      | first-then-cut | a first piece is the last before the line is cut       | un premier morceau, coupure aussitôt après   | 3 pieces | the exchange's next report will be the last before the line is cut     |
      | middle-lost    | a middle piece is lost                                 | un morceau du milieu, perte                  | 3 pieces | the exchange's second report will be lost                              |
      | last-half      | a last piece is cut off half-way                       | un dernier morceau, coupure en plein message | 3 pieces | the exchange's third report will be cut off half-way                   |
      | outage         | the client is away                                     | le logiciel est absent                       | 2 pieces | the feed's connection is cut                                           |
      | dead           | the line is dead                                       | la ligne est muette                          | 2 pieces | the line goes dead                                                     |

    @LISTEN-004 @req:REC-LOSS @req:FEED-ONCE @session @family
    Scenario Outline: Of two messages, the second undoes the first: <how>
      Given the client is reading the feed
      When <before>
      And trading in ABC is halted
      And <between>
      And trading in ABC resumes
      And <after>
      Then the client recovers, and its market data is right
      When <before>
      And two other participants trade 300 ABC at 10.01
      And <between>
      And the exchange busts the last trade in ABC
      And <after>
      Then the client recovers, and its market data is right
      When <before>
      And two other participants trade 400 ABC at 10.02
      And <between>
      And two other participants trade 400 ABC at 10.03
      And <after>
      Then the client recovers, and its market data is right
    # Examples from listening.overtaken

    Examples:
      | case      | how                              | how_fr                          | before                                         | between                                                                                            | after                                            |
      | lost      | the first is lost                | le premier est perdu            | the exchange's next report will be lost        | two other participants trade 100 BIG at 120.00                                                     | two other participants trade 100 BIG at 120.00   |
      | both-lost | both are lost                    | les deux sont perdus            | the exchange's next report will be lost        | the exchange's next report will be lost                                                            | two other participants trade 100 BIG at 120.00   |
      | two-gaps  | each is lost by itself           | chacun est perdu séparément     | the exchange's next report will be lost        | in turn, the exchange's second report will be lost; two other participants trade 100 BIG at 120.00 | two other participants trade 100 BIG at 120.00   |
      | outage    | both fall in an outage           | les deux tombent dans une panne | the feed's connection is cut                   | two other participants trade 100 BIG at 120.00                                                     | two other participants trade 100 BIG at 120.00   |
      | repeated  | the first comes again afterwards | le premier revient ensuite      | two other participants trade 100 BIG at 120.00 | the exchange keeps a copy of that report                                                           | the exchange sends its copy of that early report |

    @LISTEN-005 @req:FEED-BUST @req:FEED-STATUS @family
    Scenario Outline: The client joins late, and trades that it never saw are busted: the stock is <state>
      Given the feed has begun without the client
      And two other participants trade 700 VNT at 2.01
      And two other participants trade 200 ABC at 10.01
      And two other participants trade 500 ABC at 10.02
      And <enters>
      And the client is reading the feed
      And the client has caught up with the feed
      When the exchange busts the last trade in ABC
      And the exchange busts the last trade in ABC
      And two other participants trade 700 VNT at 2.02
      And the exchange busts the first trade in VNT
      Then the client's market data is still right
      When <leaves>
      And two other participants trade 300 ABC at 10.03
    # Examples from listening.late_joins

    @session
    Examples:
      | case    | state   | state_fr | enters                                                    | leaves                                        |
      | trading | trading | négocié  | in turn, trading in ABC is halted; trading in ABC resumes | two other participants trade 100 ABC at 10.00 |

    @phases
    Examples:
      | case   | state  | state_fr | enters                   | leaves                 |
      | halted | halted | arrêté   | trading in ABC is halted | trading in ABC resumes |

    @dark
    Examples:
      | case    | state                | state_fr                      | enters                          | leaves                                        |
      | no-dark | refusing dark orders | fermé aux ordres non affichés | ABC stops accepting dark orders | two other participants trade 100 ABC at 10.00 |

    @LISTEN-006 @req:FEED-BUST @orders
    Scenario: Odd lots, crosses and sweeps are counted, and busted from the first or the last
      Given the client is reading the feed
      And two other participants trade 200 ABC at 10.01
      When two other participants trade 50 ABC at 10.03
      Then the client's market data is still right
      When another participant crosses 5,000 ABC at 10.02 under one self-trade management key
      And another participant sells 100 ABC at 10.04
      And another participant sells 100 ABC at 10.05
      And a third participant buys 200 ABC at 10.05
      And the exchange busts the first trade in ABC
      Then the client's market data is still right
      When the exchange busts the first trade in ABC
      And the exchange busts the first trade in ABC
      Then the client's market data is still right
      When the exchange busts the last trade in ABC
      And two other participants trade 100 ABC at 10.05

  @drop-copy @mx-dropcopy
  Rule: Drop Copy

    @LISTEN-007 @req:DC-NX @req:DC-NT @family
    Scenario Outline: Every kind of trade is corrected and busted: <what>
      Given the client is <on>
      And <rests>
      And another trader of the firm enters order A: buy 10 BAXH15 at 98.745
      When <trade>
      And <trade>
      And <then>
      Then the client's records are still right
      When the exchange corrects the last trade in BAXH15 to 4 at 98.750
      Then the client's records are still right
      When <leaves>
      And the exchange corrects the last trade in BAXH15 to 4 at 98.745
      And the exchange busts the first trade in BAXH15
      And <returns>
      Then the client's records are still right
      When the exchange busts the last trade in BAXH15
    # Examples from listening.amended_copies

    Examples:
      | case             | what                                              | what_fr                                                   | on        | rests                                                                                                                         | trade                                                                | then                                                          | leaves              | returns                  |
      | bid-orders       | a bid that stands, on the orders channel          | une cote acheteur maintenue, sur le canal des ordres      | logged on | a market maker of the firm quotes BAXH15 at 98.745 and 98.755                                                                 | another participant sells 6 BAXH15 at 98.745                         | another participant sells 6 BAXH15 at 98.745                  | the line drops      | the client logs on again |
      | pulled-orders    | a quote that is cancelled, on the orders channel  | une cote annulée, sur le canal des ordres                 | logged on | a market maker of the firm quotes BAXH15 at 98.745 and 98.755                                                                 | another participant sells 6 BAXH15 at 98.745                         | a supervisor of the firm cancels all its quotes               | the client logs off | the client logs on again |
      | own-quote-orders | the firm's order and quote, on the orders channel | un ordre et une cote de la firme, sur le canal des ordres | logged on | a market maker of the firm quotes BAXH15 at 98.745 and 98.755                                                                 | the client's trader, by another connection, sells 6 BAXH15 at 98.745 | a market maker of the firm quotes BAXH15 at 98.740 and 98.760 | the line drops      | the client logs on again |
      | marked-orders    | trades with markers, on the orders channel        | des opérations marquées, sur le canal des ordres          | logged on | in turn, the exchange marks each trade in a different way; another trader of the firm enters order B: buy 20 BAXH15 at 98.745 | another participant sells 6 BAXH15 at 98.745                         | another participant sells 6 BAXH15 at 98.745                  | the client logs off | the client logs on again |

    @needs:quotes
    Examples:
      | case              | what                                                         | what_fr                                                                | on                                         | rests                                                              | trade                                                                | then                                                          | leaves              | returns                  |
      | bid-quotes        | a bid that stands, on the orders and quotes channel          | une cote acheteur maintenue, sur le canal des ordres et des cotes      | logged on to the orders and quotes channel | a market maker of the firm quotes BAXH15 at 98.745 and 98.755      | another participant sells 6 BAXH15 at 98.745                         | another participant sells 6 BAXH15 at 98.745                  | the client logs off | the client logs on again |
      | offer-quotes      | an offer that is replaced, on the orders and quotes channel  | une cote vendeur remplacée, sur le canal des ordres et des cotes       | logged on to the orders and quotes channel | a market maker of the firm quotes BAXH15 at 98.745 and 98.755      | another participant buys 6 BAXH15 at 98.755                          | a market maker of the firm quotes BAXH15 at 98.740 and 98.760 | the line drops      | the client logs on again |
      | own-quote-quotes  | the firm's order and quote, on the orders and quotes channel | un ordre et une cote de la firme, sur le canal des ordres et des cotes | logged on to the orders and quotes channel | a market maker of the firm quotes BAXH15 at 98.745 and 98.755      | the client's trader, by another connection, sells 6 BAXH15 at 98.745 | a market maker of the firm quotes BAXH15 at 98.740 and 98.760 | the client logs off | the client logs on again |
      | own-orders-quotes | two of the firm's orders, on the orders and quotes channel   | deux ordres de la firme, sur le canal des ordres et des cotes          | logged on to the orders and quotes channel | another trader of the firm enters order B: buy 20 BAXH15 at 98.745 | the client's trader, by another connection, sells 6 BAXH15 at 98.745 | its trader cancels order B                                    | the line drops      | the client logs on again |

    @needs:restart
    Examples:
      | case              | what                                             | what_fr                                             | on        | rests                                                              | trade                                                                | then                                                          | leaves              | returns                  |
      | offer-orders      | an offer that is replaced, on the orders channel | une cote vendeur remplacée, sur le canal des ordres | logged on | a market maker of the firm quotes BAXH15 at 98.745 and 98.755      | another participant buys 6 BAXH15 at 98.755                          | a market maker of the firm quotes BAXH15 at 98.740 and 98.760 | the client restarts | the client logs on again |
      | own-orders-orders | two of the firm's orders, on the orders channel  | deux ordres de la firme, sur le canal des ordres    | logged on | another trader of the firm enters order B: buy 20 BAXH15 at 98.745 | the client's trader, by another connection, sells 6 BAXH15 at 98.745 | its trader cancels order B                                    | the client restarts | the client logs on again |

    @needs:restart @needs:quotes
    Examples:
      | case          | what                                                        | what_fr                                                       | on                                         | rests                                                                                                                         | trade                                        | then                                            | leaves              | returns                  |
      | pulled-quotes | a quote that is cancelled, on the orders and quotes channel | une cote annulée, sur le canal des ordres et des cotes        | logged on to the orders and quotes channel | a market maker of the firm quotes BAXH15 at 98.745 and 98.755                                                                 | another participant sells 6 BAXH15 at 98.745 | a supervisor of the firm cancels all its quotes | the client restarts | the client logs on again |
      | marked-quotes | trades with markers, on the orders and quotes channel       | des opérations marquées, sur le canal des ordres et des cotes | logged on to the orders and quotes channel | in turn, the exchange marks each trade in a different way; another trader of the firm enters order B: buy 20 BAXH15 at 98.745 | another participant sells 6 BAXH15 at 98.745 | another participant sells 6 BAXH15 at 98.745    | the client restarts | the client logs on again |

    @LISTEN-008 @req:DC-BOTH-CHANNELS @req:DC-RECOVERY @needs:multi-session @needs:quotes @family
    Scenario Outline: The two channels are out of step: <how>
      Until the first check, no order that has traded is changed or removed, so that the check rests on no reading
      of the quantity in a copy.

      Given the client is logged on to <on>
      And another trader of the firm enters order A: buy 30 BAXH15 at 98.740
      And another trader of the firm enters order B: sell 9 BAXH15-BAXM15 at 0.030
      And a market maker of the firm quotes CGBH15 at 139.90 and 140.10
      And 5 of order B trade
      When <first>
      And its trader changes order A to 25 at 98.745
      And 4 of order A trade
      And another trader of the firm enters order C: sell 20 BAXH15 at 98.770
      And 6 of order C trade
      And another trader of the firm enters order F: sell 8 BAXU15 at 98.720
      And 2 of order F trade
      And the exchange busts the last trade of order F
      And another participant sells 3 CGBH15 at 139.90
      And 3 of order B trade
      And the exchange busts the first trade of order B
      And <next>
      And 4 of order A trade
      And another trader of the firm enters order D: buy 12 BAXM15 at 98.690
      And its trader changes order D to 15 at 98.695
      And 2 of order D trade
      And the exchange corrects the last trade in CGBH15 to 2 at 139.90
      And another trader of the firm enters order E: sell 7 BAXM15 at 98.790
      And market control eliminates order E
      And <last>
      Then the client's records are still right
      When its trader cancels order A
      And its trader changes order C to 18 at 98.765
      And 5 of order D trade
      And market control eliminates order B
    # Examples from listening.uneven_channels

    Examples:
      | case          | how                                                            | how_fr                                                         | on                                                      | first                                      | next                                                                                              | last                                                                                                   |
      | orders-twice  | the orders channel drops twice                                 | le canal des ordres tombe deux fois                            | both Drop Copy channels                                 | the orders channel drops                   | in turn, the client logs on to the orders channel; the orders channel drops                       | the client logs on to the orders channel                                                               |
      | orders-turns  | the orders channel drops, and then the other                   | le canal des ordres tombe, puis l’autre                        | both Drop Copy channels                                 | the orders channel drops                   | in turn, the client logs on to the orders channel; the orders and quotes channel drops            | the client logs on to the orders and quotes channel                                                    |
      | orders-both   | the orders channel is first to drop and to return              | le canal des ordres tombe et revient le premier                | both Drop Copy channels                                 | the orders channel drops                   | the orders and quotes channel drops                                                               | in turn, the client logs on to the orders channel; the client logs on to the orders and quotes channel |
      | orders-behind | the orders channel falls behind, and then the other            | le canal des ordres prend du retard, puis l’autre              | both Drop Copy channels                                 | the orders channel falls behind            | in turn, the orders channel catches up; the orders and quotes channel falls behind                | the orders and quotes channel catches up                                                               |
      | orders-late   | the orders channel is opened late                              | le canal des ordres est ouvert en retard                       | the orders and quotes channel, and not yet to the other | the orders and quotes channel falls behind | the client logs on to the orders channel                                                          | the orders and quotes channel catches up                                                               |
      | quotes-twice  | the orders and quotes channel drops twice                      | le canal des ordres et des cotes tombe deux fois               | both Drop Copy channels                                 | the orders and quotes channel drops        | in turn, the client logs on to the orders and quotes channel; the orders and quotes channel drops | the client logs on to the orders and quotes channel                                                    |
      | quotes-turns  | the orders and quotes channel drops, and then the other        | le canal des ordres et des cotes tombe, puis l’autre           | both Drop Copy channels                                 | the orders and quotes channel drops        | in turn, the client logs on to the orders and quotes channel; the orders channel drops            | the client logs on to the orders channel                                                               |
      | quotes-both   | the orders and quotes channel is first to drop and to return   | le canal des ordres et des cotes tombe et revient le premier   | both Drop Copy channels                                 | the orders and quotes channel drops        | the orders channel drops                                                                          | in turn, the client logs on to the orders and quotes channel; the client logs on to the orders channel |
      | quotes-behind | the orders and quotes channel falls behind, and then the other | le canal des ordres et des cotes prend du retard, puis l’autre | both Drop Copy channels                                 | the orders and quotes channel falls behind | in turn, the orders and quotes channel catches up; the orders channel falls behind                | the orders channel catches up                                                                          |
      | quotes-late   | the orders and quotes channel is opened late                   | le canal des ordres et des cotes est ouvert en retard          | the orders channel, and not yet to the other            | the orders channel falls behind            | the client logs on to the orders and quotes channel                                               | the orders channel catches up                                                                          |

    @needs:restart
    Examples:
      | case           | how                                                            | how_fr                                                                   | on                      | first                               | next                                                              | last                                                                                                   |
      | orders-restart | the orders channel is down when the client restarts            | le canal des ordres est en panne au redémarrage du logiciel              | both Drop Copy channels | the orders channel drops            | in turn, the orders and quotes channel drops; the client restarts | in turn, the client logs on to the orders channel; the client logs on to the orders and quotes channel |
      | quotes-restart | the orders and quotes channel is down when the client restarts | le canal des ordres et des cotes est en panne au redémarrage du logiciel | both Drop Copy channels | the orders and quotes channel drops | in turn, the orders channel drops; the client restarts            | in turn, the client logs on to the orders and quotes channel; the client logs on to the orders channel |
