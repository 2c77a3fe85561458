Feature: The next trading day
  Day orders expire at the close, and good-till orders live on. A client may keep the fills, positions and
  closed orders of earlier days, or put them away.

  @DAY-001 @req:DAY-NEXT @family
  Scenario Outline: Day orders expire, and trading starts again each morning: after <absence>
    Given the client is logged on
    And <owner> has order A in the book: buy
    And part of order A trades
    When <closes>
    And <leaves>
    And the next trading day begins
    And <returns>
    And <owner> has order B in the book: sell
    And part of order B trades 2 times
    And the exchange busts the first trade of order B
    And the line drops
    And part of order B trades
    And the client logs on again
    Then the client's records match the ledger
    When <closes>
    And <leaves>
    And the next trading day begins
    And <returns>
    And <owner> has order C in the book: buy
    And order C trades in full
    Then the client shows order C as filled
    # Examples from days.nights

    @orders @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case   | leaves               | returns                  | absence   | absence_fr               | closes               | owner      |
      | logoff | the client logs off  | the client logs on again | a logoff  | une fermeture de session | the trading day ends | the client |
      | outage | the trading day ends | the client logs on again | an outage | une panne                | the line drops       | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case   | leaves               | returns                  | absence   | absence_fr               | closes               | owner                      |
      | logoff | the client logs off  | the client logs on again | a logoff  | une fermeture de session | the trading day ends | another trader of the firm |
      | outage | the trading day ends | the client logs on again | an outage | une panne                | the line drops       | another trader of the firm |

    @orders @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | closes               | owner      |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | the trading day ends | the client |

    @drop-copy @mx-dropcopy @needs:restart
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | closes               | owner                      |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | the trading day ends | another trader of the firm |

    @orders @mx-fix @tsx-fix
    Examples:
      | case  | leaves              | returns                                                  | absence                    | absence_fr                                            | closes               | owner      |
      | reset | the client logs off | the client logs on again and asks to reset the numbering | a logoff and new numbering | une fermeture de session et une nouvelle numérotation | the trading day ends | the client |

  @DAY-002 @req:DAY-GOOD-TILL @family
  Scenario Outline: Good-till orders live on, and expire on their dates: <when>
    Given the first trading day is <first>
    And the client is logged on
    And <owner> has order A in the book: buy, good till cancel
    And <owner> has order B in the book: sell, good till <second>
    And <owner> has order C in the book: buy, day
    And <owner> has order D in the book: sell, good till <third>
    And part of order A trades
    When the trading day ends
    Then the client shows order C as expired
    When <leaves>
    And the next trading day begins, on <second>
    And <returns>
    Then the client shows order A as partly filled
    And the client shows order B as open
    When <owner> has order E in the book: buy
    And part of order A trades
    And part of order B trades
    And <changes>
    And the trading day ends
    Then the client shows order B as expired
    When <leaves>
    And the next trading day begins, on <third>
    And <returns>
    And <who> cancels order A
    And order D trades in full
    Then the client shows order D as filled
    # Examples from days.lasting_orders

    @orders @mx-fix @optional
    Examples:
      | case      | when             | when_fr                | leaves              | returns                                                  | first      | second     | third      | owner      | changes                                          | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again                                 | 2015-03-06 | 2015-03-09 | 2015-03-10 | the client | the client changes the quantity of order D to 11 | the client |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again and asks to reset the numbering | 2015-01-29 | 2015-01-30 | 2015-02-02 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @mx-fix @optional @edition:notices
    Examples:
      | case     | when            | when_fr             | leaves         | returns                  | first      | second     | third      | owner      | changes                                          | who        |
      | year-end | over a year end | sur une fin d’année | the line drops | the client logs on again | 2014-12-31 | 2015-01-02 | 2015-01-05 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @mx-sail @optional
    Examples:
      | case      | when             | when_fr                | leaves              | returns                  | first      | second     | third      | owner      | changes                                          | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again | 2015-03-06 | 2015-03-09 | 2015-03-10 | the client | the client changes the quantity of order D to 11 | the client |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again | 2015-01-29 | 2015-01-30 | 2015-02-02 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @mx-sail @optional @edition:notices
    Examples:
      | case     | when            | when_fr             | leaves         | returns                  | first      | second     | third      | owner      | changes                                          | who        |
      | year-end | over a year end | sur une fin d’année | the line drops | the client logs on again | 2014-12-31 | 2015-01-02 | 2015-01-05 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @mx-stamp @optional
    Examples:
      | case      | when             | when_fr                | leaves              | returns                  | first      | second     | third      | owner      | changes                                          | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again | 2015-03-06 | 2015-03-09 | 2015-03-10 | the client | the client changes the quantity of order D to 11 | the client |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again | 2015-01-29 | 2015-01-30 | 2015-02-02 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @mx-stamp @optional @edition:notices
    Examples:
      | case     | when            | when_fr             | leaves         | returns                  | first      | second     | third      | owner      | changes                                          | who        |
      | year-end | over a year end | sur une fin d’année | the line drops | the client logs on again | 2014-12-31 | 2015-01-02 | 2015-01-05 | the client | the client changes the quantity of order D to 11 | the client |

    @orders @tsx-fix @optional
    Examples:
      | case      | when             | when_fr                | leaves              | returns                                                  | first      | second     | third      | owner      | changes                                             | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again                                 | 2015-03-06 | 2015-03-09 | 2015-03-10 | the client | the client changes the quantity of order D to 1,100 | the client |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again and asks to reset the numbering | 2015-01-29 | 2015-01-30 | 2015-02-02 | the client | the client changes the quantity of order D to 1,100 | the client |
      | year-end  | over a year end  | sur une fin d’année    | the line drops      | the client logs on again                                 | 2014-12-31 | 2015-01-02 | 2015-01-05 | the client | the client changes the quantity of order D to 1,100 | the client |

    @orders @tsx-stamp @optional
    Examples:
      | case      | when             | when_fr                | leaves              | returns                  | first      | second     | third      | owner      | changes                                             | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again | 2015-03-06 | 2015-03-09 | 2015-03-10 | the client | the client changes the quantity of order D to 1,100 | the client |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again | 2015-01-29 | 2015-01-30 | 2015-02-02 | the client | the client changes the quantity of order D to 1,100 | the client |
      | year-end  | over a year end  | sur une fin d’année    | the line drops      | the client logs on again | 2014-12-31 | 2015-01-02 | 2015-01-05 | the client | the client changes the quantity of order D to 1,100 | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case      | when             | when_fr                | leaves              | returns                  | first      | second     | third      | owner                      | changes                                    | who        |
      | weekend   | over a weekend   | sur une fin de semaine | the client logs off | the client logs on again | 2015-03-06 | 2015-03-09 | 2015-03-10 | another trader of the firm | its trader changes order D to 11 at 98.800 | its trader |
      | month-end | over a month end | sur une fin de mois    | the client logs off | the client logs on again | 2015-01-29 | 2015-01-30 | 2015-02-02 | another trader of the firm | its trader changes order D to 11 at 98.800 | its trader |

    @drop-copy @mx-dropcopy @edition:notices
    Examples:
      | case     | when            | when_fr             | leaves         | returns                  | first      | second     | third      | owner                      | changes                                    | who        |
      | year-end | over a year end | sur une fin d’année | the line drops | the client logs on again | 2014-12-31 | 2015-01-02 | 2015-01-05 | another trader of the firm | its trader changes order D to 11 at 98.800 | its trader |

  @DAY-003 @req:DAY-NUMBERS @needs:simulated-clock @family
  Scenario Outline: A trade is new though it has the number of one of yesterday's: after <absence>
    Given the client is logged on
    And <owner> has order A in the book: sell
    And part of order A trades 3 times
    When the trading day ends
    And <leaves>
    And the next trading day begins
    And the exchange gives its trades and messages the same numbers as yesterday's
    And <returns>
    And <owner> has order B in the book: sell
    And part of order B trades 3 times
    And the exchange busts the first trade of order B
    Then the client has booked each fill exactly once
    # Examples from days.repeated_numbers

    @orders @mx-fix @tsx-fix
    Examples:
      | case  | leaves              | returns                                                  | absence                    | absence_fr                                            | owner      |
      | reset | the client logs off | the client logs on again and asks to reset the numbering | a logoff and new numbering | une fermeture de session et une nouvelle numérotation | the client |

    @orders @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case   | leaves              | returns                  | absence  | absence_fr               | owner      |
      | logoff | the client logs off | the client logs on again | a logoff | une fermeture de session | the client |

    @drop-copy @mx-dropcopy
    Examples:
      | case   | leaves              | returns                  | absence  | absence_fr               | owner                      |
      | logoff | the client logs off | the client logs on again | a logoff | une fermeture de session | another trader of the firm |

  @DAY-004 @req:DAY-NEXT @req:QUOTE-ID @quotes @mx-sail @needs:quotes
  Scenario: The same quotes are sent again the next day, under a new quote id
    Given the client is logged on
    And the client has these quotes in the book:
      | instrument | bid size | bid    | ask    | ask size |
      | BAXH15     | 20       | 98.745 | 98.755 | 30       |
    And another participant sells 8 BAXH15 at 98.745
    And the client cancels its quotes in the group of BAXH15
    When the trading day ends
    And the client logs off
    And the next trading day begins
    And the client logs on again
    And the client has these quotes in the book:
      | instrument | bid size | bid    | ask    | ask size |
      | BAXH15     | 20       | 98.745 | 98.755 | 30       |
    And another participant buys 7 BAXH15 at 98.755
    Then the client shows these quotes, and no others:
      | instrument | bid size | bid    | ask    | ask size |
      | BAXH15     | 20       | 98.745 | 98.755 | 23       |

  @DAY-005 @req:DAY-NEXT @req:MOC-CHANGE @moc @tsx-fix @tsx-stamp @optional
  Scenario: Yesterday's imbalance does not hold back today's on-close orders
    Given the client is logged on
    And another participant sells 1,000 VNT at 2.02
    And the client has order A in the book: buy 500 VNT at the close
    When the exchange publishes an imbalance of 500 to buy in VNT
    And the client tries to cancel order A
    And VNT closes at 2.02
    And the trading day ends
    And the client logs off
    And the next trading day begins
    And the client logs on again
    And the client has order B in the book: sell 700 VNT at the close
    And the client has order C in the book: buy 300 VNT at 2.01, on close
    And the client changes the quantity of order B to 900
    And the client cancels order C
    And another participant buys 1,000 VNT at 2.00
    And the exchange publishes an imbalance of 900 to sell in VNT
    And VNT closes at 2.00
    Then the client shows order B as filled

  @tsx-feed
  Rule: The feed

    Background:
      Given the client is reading the feed

    @DAY-006 @req:MOC-MESSAGE @req:DAY-NEXT @moc
    Scenario: Each day's imbalance and closing price replace the last
      Given a third participant buys 1,000 VNT at 2.00
      And a third participant sells 4,000 VNT at 2.04
      And another participant buys 3,800 VNT at the close
      When the exchange publishes an imbalance of 3,800 to buy in VNT
      And VNT closes at 2.04
      Then the client shows a closing price of 2.04 in VNT
      When the next trading day begins
      And a third participant buys 1,000 VNT at 2.02
      And a third participant sells 100 VNT at 2.05
      And another participant sells 600 VNT at the close
      And the exchange publishes an imbalance of 600 to sell in VNT
      Then the client shows an imbalance of 600 to sell in VNT, at a midpoint of 2.035
      When VNT closes at 2.02
      Then the client shows a closing price of 2.02 in VNT
      When the next trading day begins
      And a third participant buys 100 VNT at 1.99
      And a third participant sells 100 VNT at 2.03
      And the exchange publishes an imbalance of 0 in VNT
      Then the client shows an imbalance of 0 in VNT, at a midpoint of 2.01

    @DAY-007 @req:DAY-NUMBERS @session @needs:simulated-clock
    Scenario: The feed's packets and trades are numbered afresh
      Given two other participants trade 300 ABC at 10.01 3 times
      Then the client shows a volume of 900 in ABC
      When the feed's connection is cut
      And the next trading day begins
      And the exchange gives its trades and messages the same numbers as yesterday's
      And the client reconnects to the feed
      And two other participants trade 200 ABC at 10.02 2 times
      Then the client shows a volume of 400 in ABC
