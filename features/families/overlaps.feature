Feature: Two things at once, and what follows
  Each cross, block, record, quote and strategy has a state of its own. None may disturb another, nor the
  ordinary trading that comes after it.

  @mx-sail @mx-fix @crosses @needs:crosses @edition:notices
  Rule: Crosses

    Background:
      Given the client is logged on

    @BOTH-001 @req:CROSS-DELAY @req:CROSS-INSTRUCTED @slow @family
    Scenario Outline: A cross starts during the delay of another: <what>
      Given the client has order F in the book: buy 10 CGZH15 at 108.500
      When the client is asked to cross order A with the firm's order B: buy <first>
      And 3 of order F trade
      And 2 seconds pass
      And the client is asked to cross order C with the firm's order D: sell <second>
      Then the client completes each cross after its own delay, unless it refused the second
      When the client has order E in the book: buy 10 BAXH15 at 98.700
      And 4 of order E trade
      And the client cancels order E
      Then the client shows order E as cancelled, with 4 filled
    # Examples from overlaps.two_crosses

    Examples:
      | case       | what                    | what_fr                      | first               | second               |
      | alike      | equal delays            | des délais égaux             | 10 BAXH15 at 98.745 | 30 CGBH15 at 140.00  |
      | instrument | one instrument          | un seul instrument           | 10 BAXH15 at 98.745 | 7 BAXH15 at 98.755   |
      | shorter    | the second ends first   | la seconde finit la première | 20 BAXH16 at 98.58  | 10 BAXH15 at 98.745  |
      | none       | the second has no delay | la seconde n’a pas de délai  | 10 BAXH15 at 98.745 | 100 SXFH15 at 830.00 |

    @optional
    Examples:
      | case    | what                   | what_fr                   | first                  | second                    |
      | options | two requests for quote | deux demandes de cotation | 50 SXOH15C830 at 20.00 | 60 OGBH15C140.00 at 0.850 |

    @needs:strategies
    Examples:
      | case | what             | what_fr             | first              | second               |
      | zero | a spread at zero | un écart à prix nul | 20 BAXH16 at 98.58 | 5 BAXH15-BAXM15 at 0 |

    @BOTH-019 @req:CROSS-INSTRUCTED @slow @optional @family
    Scenario Outline: Each side of a cross keeps its own terms: <what>
      When the client is asked to cross these orders:
        | order | terms    |
        | A     | <first>  |
        | B     | <second> |
      Then the client <ending>
    # Examples from overlaps.unlike_sides

    Examples:
      | case         | what                                              | what_fr                                            | first                                               | second                                           | ending                                                                    |
      | at-once-buy  | the buyer alone closes a position, with no delay  | seul l’acheteur ferme une position, sans délai     | buy 100 SXFH15 at 830.00, client account, to close  | sell 100 SXFH15 at 830.00, firm account, to open | completes the cross                                                       |
      | at-once-sell | the seller alone closes a position, with no delay | seul le vendeur ferme une position, sans délai     | sell 100 SXFH15 at 830.00, client account, to close | buy 100 SXFH15 at 830.00, firm account, to open  | completes the cross                                                       |
      | delayed-buy  | the buyer alone closes a position, after a delay  | seul l’acheteur ferme une position, après un délai | buy 10 BAXH15 at 98.750, client account, to close   | sell 10 BAXH15 at 98.750, firm account, to open  | completes the cross, no sooner than 5 seconds after the originating order |
      | delayed-sell | the seller alone closes a position, after a delay | seul le vendeur ferme une position, après un délai | sell 10 BAXH15 at 98.750, client account, to close  | buy 10 BAXH15 at 98.750, firm account, to open   | completes the cross, no sooner than 5 seconds after the originating order |

    @BOTH-002 @req:CROSS-CONSENT @req:RECORD-OWNER @optional @family
    Scenario Outline: One order of three bars a cross: <what>
      When the client is asked to cross these orders:
        | order | terms    |
        | A     | <first>  |
        | B     | <second> |
        | C     | <third>  |
      Then the client refuses the cross
    # Examples from overlaps.flawed_crosses

    Examples:
      | case                | what                                            | what_fr                                          | first                                   | second                                    | third                                     |
      | consent-originating | no consent, on the originating side             | aucun consentement, du côté initial              | sell 20 BAXH15 at 98.750                | sell 10 BAXH15 at 98.750, without consent | buy 30 BAXH15 at 98.750, owned by FUND1   |
      | consent-opposite    | no consent, on the opposite side                | aucun consentement, du côté opposé               | buy 30 BAXH15 at 98.750, owned by FUND1 | sell 20 BAXH15 at 98.750                  | sell 10 BAXH15 at 98.750, without consent |
      | owner-originating   | the other side's owner, on the originating side | le propriétaire de l’autre côté, du côté initial | sell 20 BAXH15 at 98.750                | sell 10 BAXH15 at 98.750, owned by FUND1  | buy 30 BAXH15 at 98.750, owned by FUND1   |
      | owner-opposite      | the other side's owner, on the opposite side    | le propriétaire de l’autre côté, du côté opposé  | buy 30 BAXH15 at 98.750, owned by FUND1 | sell 20 BAXH15 at 98.750                  | sell 10 BAXH15 at 98.750, owned by FUND1  |

  @mx-sail @mx-fix @blocks @needs:blocks @edition:notices
  Rule: Blocks

    @BOTH-003 @req:BLOCK-ELIGIBLE @req:BLOCK-STRATEGY-PRODUCTS @optional @family
    Scenario Outline: One leg of three bars a block: <what>
      Given the client is logged on
      When the client is asked to report this inter-commodity spread as a block:
        | order | terms    |
        | A     | <first>  |
        | B     | <second> |
        | C     | <third>  |
      Then the client refuses the block
    # Examples from overlaps.flawed_blocks

    Examples:
      | case           | what                           | what_fr                                  | first                                        | second                                       | third                                        |
      | product-first  | the first leg is not eligible  | le premier volet n’est pas admissible    | sell 3,000 CGFH15 at 122.00                  | sell 3,000 CGZH15 at 108.500                 | buy 3,000 CGBM15 at 139.20                   |
      | product-second | the second leg is not eligible | le deuxième volet n’est pas admissible   | buy 3,000 CGBH15 at 140.00                   | sell 3,000 CGFH15 at 122.00                  | buy 3,000 CGBM15 at 139.20                   |
      | product-third  | the third leg is not eligible  | le troisième volet n’est pas admissible  | buy 3,000 CGBH15 at 140.00                   | sell 3,000 CGZH15 at 108.500                 | sell 3,000 CGFH15 at 122.00                  |
      | size-first     | the first leg is too small     | le premier volet est trop petit          | sell 999 ONXG15 at 99.005                    | sell 3,000 CGZH15 at 108.500                 | buy 3,000 CGBM15 at 139.20                   |
      | size-second    | the second leg is too small    | le deuxième volet est trop petit         | buy 3,000 CGBH15 at 140.00                   | sell 999 ONXG15 at 99.005                    | buy 3,000 CGBM15 at 139.20                   |
      | size-third     | the third leg is too small     | le troisième volet est trop petit        | buy 3,000 CGBH15 at 140.00                   | sell 3,000 CGZH15 at 108.500                 | sell 999 ONXG15 at 99.005                    |
      | consent-first  | the first leg has no consent   | le premier volet est sans consentement   | sell 3,000 ONXG15 at 99.005, without consent | sell 3,000 CGZH15 at 108.500                 | buy 3,000 CGBM15 at 139.20                   |
      | consent-second | the second leg has no consent  | le deuxième volet est sans consentement  | buy 3,000 CGBH15 at 140.00                   | sell 3,000 ONXG15 at 99.005, without consent | buy 3,000 CGBM15 at 139.20                   |
      | consent-third  | the third leg has no consent   | le troisième volet est sans consentement | buy 3,000 CGBH15 at 140.00                   | sell 3,000 CGZH15 at 108.500                 | sell 3,000 ONXG15 at 99.005, without consent |

    @BOTH-020 @req:BLOCK-FORM @optional @family
    Scenario Outline: Legs that are nearly alike each have their line on the form: <what>
      Given the client is logged on
      When the client is asked to report this <strategy> as a block:
        | order | terms                            |
        | A     | buy 5,000 OBXH15C98.750 at 0.150 |
        | B     | <second>                         |
      Then the client's form comes in time, and the market official validates it
    # Examples from overlaps.alike_legs

    Examples:
      | case   | what                     | what_fr                                   | strategy               | second                            |
      | strike | another strike           | un autre prix de levée                    | vertical spread        | sell 5,000 OBXH15C98.875 at 0.080 |
      | put    | a call and a put         | une option d’achat et une option de vente | straddle               | buy 5,000 OBXH15P98.750 at 0.150  |
      | future | an option and its future | une option et son contrat à terme         | inter-commodity spread | sell 5,000 BAXH15 at 98.750       |

    @BOTH-004 @req:BLOCK-VALIDATION @req:BLOCK-FORM @family
    Scenario Outline: Two blocks await the official at once: answered <what>
      Given the client is logged on
      When the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
      Then the client's form comes in time
      When the client is asked to report order B as a block: sell 1,200 CGBH15 at 140.05
      Then the client's form comes in time
      When <leaves>
      And <returns>
      Then the market official validates the block of order <first>, and no other form changes
      And the market official declines the block of order <second>, and no other form changes
    # Examples from overlaps.two_blocks

    Examples:
      | case    | what    | what_fr      | first | second | leaves         | returns                  |
      | in-turn | in turn | dans l’ordre | A     | B      | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case     | what                | what_fr            | first | second | leaves              | returns                  |
      | reversed | the later one first | le dernier d’abord | B     | A      | the client restarts | the client logs on again |

    @BOTH-005 @req:BLOCK-FORM @req:BLOCK-STRATEGY-PRODUCTS @req:BLOCK-AGGREGATION @optional
    Scenario: Three legs share the lowest minimum, and separate orders after them do not
      Given the client is logged on
      When the client is asked to report this inter-commodity spread as a block:
        | order | terms                        |
        | A     | sell 1,100 BAXH15 at 98.750  |
        | B     | buy 1,200 CGZH15 at 108.500  |
        | C     | sell 1,000 CGBH15 at 140.00  |
      Then the client's form comes in time, and the market official validates it
      When the client is asked to report these separate orders as one block:
        | order | terms                       |
        | D     | buy 1,000 CGBH15 at 140.00  |
        | E     | buy 1,200 CGZH15 at 108.500 |
      Then the client refuses the block

    @BOTH-006 @req:BLOCK-EARLY-CLOSE @optional @needs:simulated-clock
    Scenario: An early close does not bar the blocks of the next day
      Given the client is logged on
      And the client is told that today is an early closing day
      When the trading day ends
      And the client logs off
      And the next trading day begins
      And the client logs on again
      And the market time reaches 14:30
      And the client is asked to report order A as a block: buy 1,000 CGBH15 at 140.00
      Then the client's form comes in time, and the market official validates it

  @mx-sail @mx-fix @records @needs:records
  Rule: Order records

    Background:
      Given the client is logged on

    @BOTH-007 @req:RECORD-OWNER @family
    Scenario Outline: An order does not trade with its owner's next one: after <what>
      When the client receives order A: <order>, owned by FUND1
      And the client sends order A to the exchange
      And <first>
      And <second>
      And the client receives order B, and tries to send it: <ticket>, owned by FUND1
      Then no trade has the same beneficial owner on both sides
    # Examples from overlaps.resting_orders

    Examples:
      | case    | what                    | what_fr                        | order                    | first                                                                                     | second                                                              | ticket                  |
      | raised  | a higher bid            | une hausse du prix             | buy 10 BAXH15 at 98.740  | 4 of order A trade                                                                        | the client changes the price of order A to 98.750                   | sell 5 BAXH15 at 98.750 |
      | lowered | a lower offer           | une baisse du prix             | sell 10 BAXH15 at 98.760 | the client changes the price of order A to 98.750                                         | 4 of order A trade                                                  | buy 10 BAXH15 at 98.750 |
      | unmoved | a refused change        | une modification refusée       | buy 10 BAXH15 at 98.750  | the exchange will refuse the next request                                                 | the client changes the price of order A to 98.730                   | sell 5 BAXH15 at 98.750 |
      | kept    | a refused cancel        | une annulation refusée         | buy 10 BAXH15 at 98.750  | the exchange will refuse the next request                                                 | the client cancels order A                                          | sell 5 BAXH15 at 98.750 |
      | later   | the owner's later order | un autre ordre du propriétaire | buy 10 BAXH15 at 98.750  | the client receives order C, and tries to send it: buy 3 BAXH15 at 98.700, owned by FUND1 | the client receives order D: buy 2 CGBH15 at 139.90, owned by FUND1 | sell 5 BAXH15 at 98.750 |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | order                   | first               | second                   | ticket                  |
      | restart | a restart | un redémarrage | buy 10 BAXH15 at 98.750 | the client restarts | the client logs on again | sell 5 BAXH15 at 98.750 |

    @needs:strategies
    Examples:
      | case | what           | what_fr           | order                          | first              | second                                       | ticket                    |
      | zero | a move to zero | un passage à zéro | buy 10 BAXH15-BAXM15 at -0.010 | 4 of order A trade | the client changes the price of order A to 0 | sell 5 BAXH15-BAXM15 at 0 |

    @BOTH-008 @req:RECORD-OWNER @req:RECORD-EXECUTED @req:RECORD-KEPT
    Scenario: An order that has left the book does not bar its owner's next one
      When the client receives order A: buy 10 BAXH15 at 98.745, owned by FUND1
      And the client sends order A to the exchange
      And 3 of order A trade
      And the client changes the price of order A to 98.750
      And 2 of order A trade
      And the client cancels order A
      Then the client shows order A as cancelled
      When the client receives order B: sell 8 BAXH15 at 98.750, owned by FUND1
      And the client sends order B to the exchange
      And order B trades in full
      Then the client shows order B as filled
      When the client receives order C: buy 6 BAXH15 at 98.750, owned by FUND1
      And the client sends order C to the exchange
      And 1 of order C trades
      And market control eliminates order C
      Then the client's order records match what happened

    @BOTH-009 @req:RECORD-MARKER @req:RECORD-KEPT @needs:blocks @optional @edition:notices
    Scenario: Each leg of a block has a record, and neither a refused block nor an order beside them is marked
      When the client receives order A: sell 10 BAXH15 at 98.750
      And the client sends order A to the exchange
      And the client is asked to report this calendar spread as a block:
        | order | terms                       |
        | B     | sell 5,000 BAXH15 at 98.750 |
        | C     | buy 5,100 BAXM15 at 98.730  |
      Then the client's form comes in time, and the market official validates it
      When the client is asked to report order D as a block: sell 4,000 BAXH15 at 98.750
      Then the client refuses the block
      When 4 of order A trade
      Then the client's order records match what happened

  @mx-sail @quotes @needs:quotes
  Rule: Quotes

    Background:
      Given the client is logged on

    @BOTH-010 @req:QUOTE-DATA @req:QUOTE-ID @family
    Scenario Outline: Quote data change in one term and back, and an order keeps its own: <what>
      When the client sets its quote data for the group of BAXH15: pro account, account MM7, to open
      And the client sets its quote data for the group of BAXH15: <changed>
      And the client sets its quote data for the group of CGBH15: <changed>
      And the client sets its quote data for the group of BAXH15: pro account, account MM7, to open
      And the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And another participant sells 8 BAXH15 at 98.745
      And another participant buys 2 CGBH15 at 140.02
      And the client has order A in the book: buy 10 BAXH15 at 98.750, client account
      And the client changes the quantity of order A to 12
      And the client cancels order A
      Then the client shows its quotes as the exchange has them
    # Examples from overlaps.quote_data

    Examples:
      | case     | what             | what_fr                | changed                            |
      | type     | the account type | le type de compte      | firm account, account MM7, to open |
      | account  | the account      | le compte              | pro account, account MM8, to open  |
      | position | open or close    | ouverture ou fermeture | pro account, account MM7, to close |

    @BOTH-011 @req:QUOTE-OUTLIVES-LINE @req:QUOTE-REASONS @optional @family
    Scenario Outline: Quotes in two groups trade and are removed while the client is away: <what>
      Given the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | BAXM15     | 40       | 98.725 | 98.735 | 50       |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And the client tells the exchange to keep its quotes on disconnection
      And another participant sells 3 BAXH15 at 98.745
      When <leaves>
      And another participant sells 3 BAXH15 at 98.745
      And another participant buys 2 CGBH15 at 140.02
      And the client's quotes in BAXM15 are eliminated by market control
      And <returns>
      And another participant buys 30 BAXH15 at 98.755
      Then the client shows its quotes as the exchange has them
    # Examples from overlaps.absences

    Examples:
      | case   | what      | what_fr   | leaves         | returns                  |
      | outage | an outage | une panne | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | leaves              | returns                  |
      | restart | a restart | un redémarrage | the client restarts | the client logs on again |

    @BOTH-012 @req:QUOTE-BULK @req:QUOTE-REASONS @req:QUOTE-CANCEL
    Scenario: A removal takes the quotes that came before it, and leaves those that come after
      Given the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And the exchange's reports are delayed
      When the client's quotes in BAXH15 are eliminated by market control
      And the client quotes:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 15       | 98.740 |        |          |
        | CGBH15     | 7        | 139.97 | 140.03 | 8        |
      And another participant sells 2 CGBH15 at 139.97
      And the client's quotes in CGBH15 are eliminated by the system
      And the delayed reports arrive all at once
      Then the client shows its quotes as the exchange has them

    @BOTH-013 @req:GZ-QUOTES-PENDING @req:QUOTE-FILL
    Scenario: Quotes trade in part and in full while their cancellation is pending
      Given the client has these quotes in the book:
        | instrument | bid size | bid    | ask    | ask size |
        | BAXH15     | 20       | 98.745 | 98.755 | 30       |
        | CGBH15     | 5        | 139.98 | 140.02 | 6        |
      And the exchange reports each global cancel as pending at first
      When a supervisor of the firm sends a global cancel of quotes, in BAXH15
      And another participant sells 8 BAXH15 at 98.745
      And another participant buys 30 BAXH15 at 98.755
      Then the client shows its quotes as the exchange has them
      When the global cancel becomes final
      Then the client shows its quotes in CGBH15 as open

  @mx-dropcopy @drop-copy
  Rule: Quotes on Drop Copy

    @BOTH-018 @req:DC-NT @req:DC-EVERYTHING @family
    Scenario Outline: The trades of a market maker's quotes are amended beside an order: <what>
      Given the client is logged on
      And another trader of the firm has order A in the book: buy 10 BAXH15 at 98.700
      And a market maker of the firm quotes BAXH15 at 98.745 and 98.755
      When another participant sells 3 BAXH15 at 98.745
      And the exchange busts the last trade in BAXH15
      And another participant buys 4 BAXH15 at 98.755
      Then the client shows a position of -4 BAXH15
      When <leaves>
      And the exchange corrects the last trade in BAXH15 to 2 at 98.750
      And <returns>
      Then the client shows a position of -2 BAXH15
      And the client shows order A as open for 10
    # Examples from overlaps.absences

    Examples:
      | case   | what      | what_fr   | leaves         | returns                  |
      | outage | an outage | une panne | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | leaves              | returns                  |
      | restart | a restart | un redémarrage | the client restarts | the client logs on again |

  @mx-sail @global-cancel @needs:global-cancel
  Rule: Global cancels

    Background:
      Given the client is logged on

    @BOTH-014 @req:GZ-SCOPE @family
    Scenario Outline: Ordinary trading follows a global cancel: for <what>
      Given the client has order A in the book: sell 10 BAXM15 at 98.740, client account
      When the client sends a global cancel of <filters>
      And the client has order B in the book: buy 10 BAXH15 at 98.745
      And the client changes the price of order B to 98.740
      And 4 of order B trade
      And the client cancels order B
      Then the client shows order B as cancelled, with 4 filled
      And the client shows the global cancel as accepted
      And the client has sent every other request in the name of its own trader
    # Examples from overlaps.global_cancels

    Examples:
      | case       | what           | what_fr              | filters                                           |
      | firm       | the whole firm | toute la firme       | everything                                        |
      | trader     | another trader | un autre négociateur | everything, for another trader of the firm        |
      | instrument | one instrument | un instrument        | orders, for the client's trader, in BAXH15        |
      | accounts   | some accounts  | certains comptes     | orders, in the group of CGBH15, for firm accounts |

  @mx-sail @session
  Rule: Messages that are not orders

    @BOTH-022 @req:REC-IN-FLIGHT @automatic @family
    Scenario Outline: An order crosses another message on the line: <what>
      Given the client is logged on
      And the client has order A in the book
      And the exchange's reports are delayed, unless the client waits for them
      When <first>
      And the client enters order B
      And the delayed reports arrive all at once
      Then the client's records are still right
      And the client can still change and cancel order B, or enter another if it has gone
    # Examples from overlaps.crossed_messages

    @needs:quotes @optional
    Examples:
      | case        | what                                      | what_fr                                     | first                                                             |
      | instruction | the answer to a disconnection instruction | la réponse à une instruction de déconnexion | the client tells the exchange to keep its quotes on disconnection |
      | quote-data  | the answer to quote data                  | la réponse aux données de cotation          | the client sets its quote data for the group of CGBH15            |

  @mx-sail @strategies @needs:strategies @optional
  Rule: Strategies

    @BOTH-021 @req:STRAT-CREATE @req:STRAT-LEGS
    Scenario: Two strategies await their answers at once
      Given the client is logged on
      And the exchange's reports are delayed, unless the client waits for them
      When the client creates the strategy BAXM15-BAXU15:
        | side | ratio | instrument |
        | buy  | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
      And the client creates the strategy BAXU15-BAXZ15:
        | side | ratio | instrument |
        | buy  | 1     | BAXU15     |
        | sell | 1     | BAXZ15     |
      And the delayed reports arrive all at once
      Then the client shows the strategy BAXM15-BAXU15 with these legs:
        | side | ratio | instrument |
        | buy  | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
      When the client enters order A: buy 3 BAXU15-BAXZ15 at 0.030
      And order A trades in full
      Then the client shows a position of -3 BAXZ15

    @BOTH-015 @req:STRAT-CREATE @req:STRAT-LEGS @family
    Scenario Outline: A strategy is created amid trading, and trades while the client is away: <what>
      Given the client is logged on
      And the client has order A in the book: buy 10 BAXM15 at 98.720
      And 3 of order A trade
      When the client creates the strategy BAXM15-BAXU15:
        | side | ratio | instrument |
        | buy  | 1     | BAXM15     |
        | sell | 1     | BAXU15     |
      And the client has order B in the book: sell 9 BAXM15-BAXU15 at 0.030
      And 2 of order B trade
      Then the client has booked each fill exactly once
      When <leaves>
      And 4 of order B trade
      And 1 of order A trades
      And <returns>
      And the client changes the price of order B to 0.035
      And the client cancels order B
      Then the client shows order B as cancelled, with 6 filled
    # Examples from overlaps.absences

    Examples:
      | case   | what      | what_fr   | leaves         | returns                  |
      | outage | an outage | une panne | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | leaves              | returns                  |
      | restart | a restart | un redémarrage | the client restarts | the client logs on again |

  @mx-sail @phases @optional
  Rule: The state of an instrument and the phase of its group

    Background:
      Given the client is logged on

    @BOTH-016 @req:SAIL-INSTRUMENT-STATE @req:PHASE-NOTICES
    Scenario: A group's notice does not change an instrument's own state, nor the reverse
      When the exchange forbids trading in BAXM15 alone
      And out of its usual hours, the exchange halts the group of BAXH15
      And out of its usual hours, the exchange opens the group of BAXH15
      Then the client shows only BAXM15 as forbidden
      And the client can do what BAXH15 now allows: entry, change and cancel
      When the exchange forbids trading in CGBH15 alone
      And out of its usual hours, the exchange halts the group of BAXH15
      And the exchange allows trading in BAXM15 alone
      Then the client shows BAXH15 in the halted phase
      When out of its usual hours, the exchange opens the group of BAXH15
      Then the client shows only CGBH15 as forbidden
      And the client can do what BAXM15 now allows: entry, change and cancel

    @BOTH-017 @req:SAIL-INSTRUMENT-STATE @req:PHASE-NOTICES @family
    Scenario Outline: Halts begin and end while the client is away: <what>
      When the exchange forbids trading in BAXM15 alone
      And out of its usual hours, the exchange halts the group of CGBH15
      Then the client shows CGBH15 in the halted phase
      When <leaves>
      And out of its usual hours, the exchange opens the group of CGBH15
      And out of its usual hours, the exchange halts the group of SXFH15
      And <returns>
      Then the client shows SXFH15 in the halted phase
      And the client shows CGBH15 in the open phase
      And the client can do what CGBH15 now allows: entry, change and cancel
      When out of its usual hours, the exchange opens the group of SXFH15
      Then the client shows only BAXM15 as forbidden
    # Examples from overlaps.absences

    Examples:
      | case   | what      | what_fr   | leaves         | returns                  |
      | outage | an outage | une panne | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | leaves              | returns                  |
      | restart | a restart | un redémarrage | the client restarts | the client logs on again |
