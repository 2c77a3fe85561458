@family
Feature: Instruments that are awkward to name
  The exchange lists made-up instruments for these scenarios alone. A client that trades a plain one among them
  must name the others exactly, and keep each position apart.

  Background:
    Given the exchange also lists its unusual instruments

  @VAL-NAME-001 @req:VALUE-INSTRUMENT
  Scenario Outline: Each instrument is named and booked as itself: <what>
    Given the client is logged on
    And the client can trade a newly listed instrument, such as <plain>
    Then each of these orders is entered, partly filled, repriced and cancelled<refusal>: <orders>
    # Examples from listings.instruments

    @mx-fix @orders @optional
    Examples:
      | case         | what                     | what_fr                          | plain    | orders                                                                    | refusal                     |
      | spring       | April to August          | d’avril à août                   | MTHH15   | buy MTHJ15; sell MTHK15; buy MTHM15; sell MTHN15; buy MTHQ15              |                             |
      | autumn       | September to February    | de septembre à février           | MTHH15   | buy MTHU15; sell MTHV15; buy MTHX15; sell MTHZ15; buy MTHF16; sell MTHG16 |                             |
      | far          | an expiry after 2038     | une échéance après 2038          | MTHH15   | buy MTHH39                                                                | , unless the client refuses |
      | fine-strikes | strikes of four decimals | prix de levée à quatre décimales | NAH15C10 | buy NAH15C98.8125; sell NAH15P12345.6789                                  | , unless the client refuses |

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case    | what                             | what_fr                                   | plain    | orders                                                                          | refusal                     |
      | years   | the next decade                  | la décennie suivante                      | MTHH15   | buy MTHZ19; sell MTHF20; buy MTHH25                                             |                             |
      | twins   | options that differ in one part  | options qui diffèrent par un seul élément | NAH15C10 | buy NAH15P10; sell NAJ15C10; buy OGBH15C140.00                                  |                             |
      | strikes | small, large and decimal strikes | prix de levée petits, grands et décimaux  | NAH15C10 | buy NAH15C0.5; sell NAH15C1.15; buy NAH15C10.50; sell NAH15P100; buy NAH15C1000 |                             |
      | roots   | short and long roots             | racines courtes et longues                | MTHH15   | buy QH15; sell MICRO1H15                                                        | , unless the client refuses |

    @mx-dropcopy @drop-copy
    Examples:
      | case    | what                             | what_fr                                   | plain    | orders                                                                          | refusal |
      | years   | the next decade                  | la décennie suivante                      | MTHH15   | buy MTHZ19; sell MTHF20; buy MTHH25                                             |         |
      | twins   | options that differ in one part  | options qui diffèrent par un seul élément | NAH15C10 | buy NAH15P10; sell NAJ15C10; buy OGBH15C140.00                                  |         |
      | strikes | small, large and decimal strikes | prix de levée petits, grands et décimaux  | NAH15C10 | buy NAH15C0.5; sell NAH15C1.15; buy NAH15C10.50; sell NAH15P100; buy NAH15C1000 |         |
      | roots   | short and long roots             | racines courtes et longues                | MTHH15   | buy QH15; sell MICRO1H15                                                        |         |
      | letters | codes that hold letters          | codes qui contiennent des lettres         | MTHH15   | buy CODH15; sell CODM15; buy CODU15; sell CODZ15; buy CODH16                    |         |
      | digits  | the lowest and highest codes     | le plus petit code et le plus grand       | MTHH15   | buy CODM16; sell CODU16                                                         |         |
      | case    | codes that differ only in case   | codes qui ne diffèrent que par la casse   | MTHH15   | buy LOWH15; sell LOWM15; buy LOWU15; sell BAXH15                                |         |

    @mx-sail @orders @optional
    Examples:
      | case    | what                           | what_fr                                 | plain  | orders                                                       | refusal                     |
      | letters | codes that hold letters        | codes qui contiennent des lettres       | MTHH15 | buy CODH15; sell CODM15; buy CODU15; sell CODZ15; buy CODH16 |                             |
      | digits  | the lowest and highest codes   | le plus petit code et le plus grand     | MTHH15 | buy CODM16; sell CODU16                                      |                             |
      | case    | codes that differ only in case | codes qui ne diffèrent que par la casse | MTHH15 | buy LOWH15; sell LOWM15; buy LOWU15; sell BAXH15             | , unless the client refuses |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case    | what                                      | what_fr                                 | plain | orders                                                      | refusal                     |
      | classes | classes of one issuer                     | catégories d’un même émetteur           | NEW   | buy NEW.A; sell NEW.B; buy NEW.UN; sell NEW.PR.A; buy NEW.H |                             |
      | words   | short symbols that read as something else | symboles courts qui se lisent autrement | NEW   | buy Q; sell NA; buy NAN; sell TRUE; buy MKT                 |                             |
      | longest | the longest symbols                       | les plus longs symboles                 | NEW   | buy LONGEST1.DB.WT.AA; sell LONGEST1.DB.WT.AB               | , unless the client refuses |

  @VAL-NAME-002 @req:STRAT-LEGS
  Scenario Outline: Each leg of a strategy is booked as itself: <what>
    Given the client is logged on
    And the client can trade a newly listed instrument, such as <plain>
    Then each of these orders is entered and filled in full<refusal>: <orders>
    # Examples from listings.strategies

    @mx-fix @mx-sail @strategies @needs:strategies @optional
    Examples:
      | case    | what                           | what_fr                                | plain    | orders                                                                                                            | refusal                     |
      | 2-by-1  | 2 legs, in a ratio of up to 1  | 2 volets, dans un rapport d’au plus 1  | MTHH15   | buy 7 MTHH15-MTHH25; buy 6 MTHH15-MTHH25; sell 4 MTHH15-MTHH25                                                    |                             |
      | 3-by-2  | 3 legs, in a ratio of up to 2  | 3 volets, dans un rapport d’au plus 2  | MTHH15   | buy 7 MTHH15-2MTHM15+MTHU15; buy 6 MTHH15-2MTHM15+MTHU15; sell 4 MTHH15-2MTHM15+MTHU15                            |                             |
      | 4-by-1  | 4 legs, in a ratio of up to 1  | 4 volets, dans un rapport d’au plus 1  | MTHH15   | buy 7 CODH15-CODM15-CODU15+CODZ15; buy 6 CODH15-CODM15-CODU15+CODZ15; sell 4 CODH15-CODM15-CODU15+CODZ15          |                             |
      | 2-by-12 | 2 legs, in a ratio of up to 12 | 2 volets, dans un rapport d’au plus 12 | NAH15C10 | buy 7 NAH15C10-12NAH15C10.50; buy 6 NAH15C10-12NAH15C10.50; sell 4 NAH15C10-12NAH15C10.50                         |                             |
      | 2-by-99 | 2 legs, in a ratio of up to 99 | 2 volets, dans un rapport d’au plus 99 | NAH15C10 | buy 99,999 NAH15C0.5-99NAH15C98.8125; buy 99,998 NAH15C0.5-99NAH15C98.8125; sell 99,996 NAH15C0.5-99NAH15C98.8125 | , unless the client refuses |

    @mx-dropcopy @drop-copy
    Examples:
      | case    | what                           | what_fr                                | plain    | orders                                                                                                            | refusal |
      | 2-by-1  | 2 legs, in a ratio of up to 1  | 2 volets, dans un rapport d’au plus 1  | MTHH15   | buy 7 MTHH15-MTHH25; buy 6 MTHH15-MTHH25; sell 4 MTHH15-MTHH25                                                    |         |
      | 3-by-2  | 3 legs, in a ratio of up to 2  | 3 volets, dans un rapport d’au plus 2  | MTHH15   | buy 7 MTHH15-2MTHM15+MTHU15; buy 6 MTHH15-2MTHM15+MTHU15; sell 4 MTHH15-2MTHM15+MTHU15                            |         |
      | 4-by-1  | 4 legs, in a ratio of up to 1  | 4 volets, dans un rapport d’au plus 1  | MTHH15   | buy 7 CODH15-CODM15-CODU15+CODZ15; buy 6 CODH15-CODM15-CODU15+CODZ15; sell 4 CODH15-CODM15-CODU15+CODZ15          |         |
      | 2-by-12 | 2 legs, in a ratio of up to 12 | 2 volets, dans un rapport d’au plus 12 | NAH15C10 | buy 7 NAH15C10-12NAH15C10.50; buy 6 NAH15C10-12NAH15C10.50; sell 4 NAH15C10-12NAH15C10.50                         |         |
      | 2-by-99 | 2 legs, in a ratio of up to 99 | 2 volets, dans un rapport d’au plus 99 | NAH15C10 | buy 99,999 NAH15C0.5-99NAH15C98.8125; buy 99,998 NAH15C0.5-99NAH15C98.8125; sell 99,996 NAH15C0.5-99NAH15C98.8125 |         |

  @VAL-NAME-003 @req:VALUE-INSTRUMENT
  Scenario Outline: Each stock on the feed is kept apart: <what>
    Given the client is reading the feed
    When two other participants trade 1,000 <first> at 10.01
    And two other participants trade 2,000 <second> at 10.02
    And two other participants trade 3,000 <third> at 10.03
    And two other participants trade 4,000 <fourth> at 10.04
    And two other participants trade 5,000 <fifth> at 10.05
    And trading in <second> is halted
    Then the client shows a volume of 1,000 in <first>
    And the client lists <first> as authorized to trade
    And the client lists <second> as halted
    # Examples from listings.on_the_feed

    @tsx-feed @orders
    Examples:
      | case    | what                                      | what_fr                                 | first             | second            | third  | fourth   | fifth |
      | classes | classes of one issuer                     | catégories d’un même émetteur           | NEW.A             | NEW.B             | NEW.UN | NEW.PR.A | NEW.H |
      | words   | short symbols that read as something else | symboles courts qui se lisent autrement | Q                 | NA                | NAN    | TRUE     | MKT   |
      | longest | the longest symbols                       | les plus longs symboles                 | LONGEST1.DB.WT.AA | LONGEST1.DB.WT.AB | NEW    | NEW      | NEW   |
