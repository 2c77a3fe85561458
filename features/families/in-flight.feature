@req:REC-IN-FLIGHT @automatic
Feature: Requests in flight
  The client may refuse such a request, send it once, or show that it gave up. It must not take the
  request and drop it, nor leave the order pending for ever.

  Background:
    Given the client is logged on

  @FLIGHT-001 @orders @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is given before the order is acknowledged: <what>
    Given the exchange's reports are delayed
    And the client is asked to enter order A
    And <event>
    When the client is asked to <request>
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.crossings

    Examples:
      | case           | what                                      | request                       | event                                           | what_fr                                                    |
      | cancel         | a cancel                                  | cancel order A                | the market is quiet                             | une annulation                                             |
      | cancel-fill    | a cancel, crossed by a full fill          | cancel order A                | order A trades in full                          | une annulation, que croise une exécution complète          |
      | cancel-bust    | a cancel, crossed by a bust               | cancel order A                | part of order A trades, and the trade is busted | une annulation, que croise une opération annulée           |
      | cancel-removal | a cancel, crossed by a removal            | cancel order A                | market control eliminates order A               | une annulation, que croise un retrait                      |
      | price          | a change of price                         | change the price of order A   | the market is quiet                             | un changement de prix                                      |
      | more-part      | a higher quantity, crossed by a part fill | raise the quantity of order A | part of order A trades                          | une hausse de quantité, que croise une exécution partielle |
      | less-bust      | a lower quantity, crossed by a bust       | lower the quantity of order A | part of order A trades, and the trade is busted | une baisse de quantité, que croise une opération annulée   |
      | price-removal  | a change of price, crossed by a removal   | change the price of order A   | market control eliminates order A               | un changement de prix, que croise un retrait               |

  @FLIGHT-002 @orders @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario: An early cancel of an order that the exchange refuses leaves nothing pending
    Given the exchange's reports are delayed
    And the exchange will refuse the next request
    And the client is asked to enter order A
    When the client is asked to cancel order A
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone

  @FLIGHT-003 @orders @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is given before a change is answered: <what>
    Given the client has order A in the book
    And the exchange's reports are delayed
    And <event>
    When the client is asked to <first>
    And the client is asked to <request>
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.queued

    Examples:
      | case                | what                                                              | request                       | event                                           | first                         | what_fr                                                                                |
      | more-price          | a change of price behind a higher quantity                        | change the price of order A   | the market is quiet                             | raise the quantity of order A | un changement de prix après une hausse de quantité                                     |
      | price-less          | a lower quantity behind a change of price                         | lower the quantity of order A | the market is quiet                             | change the price of order A   | une baisse de quantité après un changement de prix                                     |
      | more-more           | a higher quantity behind a higher quantity                        | raise the quantity of order A | the market is quiet                             | raise the quantity of order A | une hausse de quantité après une hausse de quantité                                    |
      | price-cancel        | a cancel behind a change of price                                 | cancel order A                | the market is quiet                             | change the price of order A   | une annulation après un changement de prix                                             |
      | less-price-part     | a change of price behind a lower quantity, crossed by a part fill | change the price of order A   | part of order A trades                          | lower the quantity of order A | un changement de prix après une baisse de quantité, que croise une exécution partielle |
      | more-cancel-fill    | a cancel behind a higher quantity, crossed by a full fill         | cancel order A                | order A trades in full                          | raise the quantity of order A | une annulation après une hausse de quantité, que croise une exécution complète         |
      | price-cancel-bust   | a cancel behind a change of price, crossed by a bust              | cancel order A                | part of order A trades, and the trade is busted | change the price of order A   | une annulation après un changement de prix, que croise une opération annulée           |
      | price-more-removal  | a higher quantity behind a change of price, crossed by a removal  | raise the quantity of order A | market control eliminates order A               | change the price of order A   | une hausse de quantité après un changement de prix, que croise un retrait              |
      | price-more-refused  | a higher quantity behind a change of price, which is refused      | raise the quantity of order A | the exchange will refuse the next request       | change the price of order A   | une hausse de quantité après un changement de prix, que la bourse refuse               |
      | more-cancel-refused | a cancel behind a higher quantity, which is refused               | cancel order A                | the exchange will refuse the next request       | raise the quantity of order A | une annulation après une hausse de quantité, que la bourse refuse                      |

  @FLIGHT-004 @session @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is given during an outage: <what>
    Given the client has order A in the book
    And the line drops
    When the client is asked to <request>
    And <event>
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.crossings

    Examples:
      | case           | what                                      | request                       | event                                           | what_fr                                                    |
      | cancel         | a cancel                                  | cancel order A                | the market is quiet                             | une annulation                                             |
      | cancel-fill    | a cancel, crossed by a full fill          | cancel order A                | order A trades in full                          | une annulation, que croise une exécution complète          |
      | cancel-bust    | a cancel, crossed by a bust               | cancel order A                | part of order A trades, and the trade is busted | une annulation, que croise une opération annulée           |
      | cancel-removal | a cancel, crossed by a removal            | cancel order A                | market control eliminates order A               | une annulation, que croise un retrait                      |
      | price          | a change of price                         | change the price of order A   | the market is quiet                             | un changement de prix                                      |
      | more-part      | a higher quantity, crossed by a part fill | raise the quantity of order A | part of order A trades                          | une hausse de quantité, que croise une exécution partielle |
      | less-bust      | a lower quantity, crossed by a bust       | lower the quantity of order A | part of order A trades, and the trade is busted | une baisse de quantité, que croise une opération annulée   |
      | price-removal  | a change of price, crossed by a removal   | change the price of order A   | market control eliminates order A               | un changement de prix, que croise un retrait               |

  @FLIGHT-005 @session @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is lost with the line: <what>
    Given the client has order A in the book
    And the line goes dead
    When the client is asked to <request>
    And <event>
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.lost

    Examples:
      | case           | what                                      | request                       | event                                           | what_fr                                                    |
      | cancel-fill    | a cancel, crossed by a full fill          | cancel order A                | order A trades in full                          | une annulation, que croise une exécution complète          |
      | cancel-bust    | a cancel, crossed by a bust               | cancel order A                | part of order A trades, and the trade is busted | une annulation, que croise une opération annulée           |
      | cancel-removal | a cancel, crossed by a removal            | cancel order A                | market control eliminates order A               | une annulation, que croise un retrait                      |
      | more-part      | a higher quantity, crossed by a part fill | raise the quantity of order A | part of order A trades                          | une hausse de quantité, que croise une exécution partielle |
      | less-bust      | a lower quantity, crossed by a bust       | lower the quantity of order A | part of order A trades, and the trade is busted | une baisse de quantité, que croise une opération annulée   |
      | price-removal  | a change of price, crossed by a removal   | change the price of order A   | market control eliminates order A               | un changement de prix, que croise un retrait               |
      | cancel-part    | a cancel, crossed by a part fill          | cancel order A                | part of order A trades                          | une annulation, que croise une exécution partielle         |

  @FLIGHT-006 @session @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario: A change and the cancel behind it are both lost with the line
    Given the client has order A in the book
    And the line goes dead
    When the client is asked to change the price of order A
    And the client is asked to cancel order A
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone

  @FLIGHT-007 @orders @family
  Scenario Outline: A request that is refused for a technical reason: <way> for <what>
    Given the client has order A in the book
    And the exchange's reports are delayed
    And <event>
    And the exchange <refusal>
    When the client is asked to <request>
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.technical

    @mx-fix @tsx-fix
    Examples:
      | case                 | what                                      | request                       | event                                           | refusal                                             | way               | way_fr           | what_fr                                                    |
      | session-order        | a new order                               | enter order B                 | the market is quiet                             | will answer the next request with a session reject  | a session reject  | rejet de session | un nouvel ordre                                            |
      | session-cancel       | a cancel                                  | cancel order A                | the market is quiet                             | will answer the next request with a session reject  | a session reject  | rejet de session | une annulation                                             |
      | session-more-part    | a higher quantity, crossed by a part fill | raise the quantity of order A | part of order A trades                          | will answer the next request with a session reject  | a session reject  | rejet de session | une hausse de quantité, que croise une exécution partielle |
      | business-order       | a new order                               | enter order B                 | the market is quiet                             | will answer the next request with a business reject | a business reject | rejet d’affaires | un nouvel ordre                                            |
      | business-cancel-bust | a cancel, crossed by a bust               | cancel order A                | part of order A trades, and the trade is busted | will answer the next request with a business reject | a business reject | rejet d’affaires | une annulation, que croise une opération annulée           |
      | business-price       | a change of price                         | change the price of order A   | the market is quiet                             | will answer the next request with a business reject | a business reject | rejet d’affaires | un changement de prix                                      |

    @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case            | what                                      | request                       | event                  | refusal                                             | way               | way_fr           | what_fr                                                    |
      | error-order     | a new order                               | enter order B                 | the market is quiet    | will answer the next request with a technical error | a technical error | erreur technique | un nouvel ordre                                            |
      | error-cancel    | a cancel                                  | cancel order A                | the market is quiet    | will answer the next request with a technical error | a technical error | erreur technique | une annulation                                             |
      | error-more-part | a higher quantity, crossed by a part fill | raise the quantity of order A | part of order A trades | will answer the next request with a technical error | a technical error | erreur technique | une hausse de quantité, que croise une exécution partielle |

    @mx-sail
    Examples:
      | case               | what                        | request                     | event                                           | refusal                      | way             | way_fr        | what_fr                                          |
      | notice-order       | a new order                 | enter order B               | the market is quiet                             | will refuse the next request | an error notice | avis d’erreur | un nouvel ordre                                  |
      | notice-cancel-bust | a cancel, crossed by a bust | cancel order A              | part of order A trades, and the trade is busted | will refuse the next request | an error notice | avis d’erreur | une annulation, que croise une opération annulée |
      | notice-price       | a change of price           | change the price of order A | the market is quiet                             | will refuse the next request | an error notice | avis d’erreur | un changement de prix                            |

    @mx-stamp @tsx-stamp
    Examples:
      | case                | what                                    | request                     | event                             | refusal                                             | way               | way_fr           | what_fr                                      |
      | error-price-removal | a change of price, crossed by a removal | change the price of order A | market control eliminates order A | will answer the next request with a technical error | a technical error | erreur technique | un changement de prix, que croise un retrait |

  @FLIGHT-008 @orders @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is given while the trading engine is lost: <what>
    Given the client has order A in the book
    And the gateway loses the trading engine
    And <event>
    When the client is asked to <request>
    And the gateway regains the trading engine
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.engine

    Examples:
      | case        | what                             | request                       | event                  | what_fr                                            |
      | order       | a new order                      | enter order B                 | the market is quiet    | un nouvel ordre                                    |
      | cancel-part | a cancel, crossed by a part fill | cancel order A                | part of order A trades | une annulation, que croise une exécution partielle |
      | less        | a lower quantity                 | lower the quantity of order A | the market is quiet    | une baisse de quantité                             |

  @FLIGHT-009 @orders @family @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario Outline: A request that is given before two changes are answered: <what>
    Given the client has order A in the book
    And the exchange's reports are delayed
    When the client is asked to <first>
    And the client is asked to <second>
    And the client is asked to <request>
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.third

    Examples:
      | case             | what                                                             | what_fr                                                                      | first                         | second                        | request                       |
      | more-price-less  | a lower quantity behind a higher quantity and a change of price  | une baisse de quantité après une hausse de quantité et un changement de prix | raise the quantity of order A | change the price of order A   | lower the quantity of order A |
      | price-more-price | a change of price behind a change of price and a higher quantity | un changement de prix après un changement de prix et une hausse de quantité  | change the price of order A   | raise the quantity of order A | change the price of order A   |

  @FLIGHT-010 @optional @family
  Scenario Outline: A change of price crosses a restatement of the order: <what>
    Given order A is entered: <order>
    And <before>
    And the exchange's reports are delayed
    And order A <event>
    When the client is asked to change the price of order A
    And the delayed reports arrive all at once
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from in_flight.restatements

    @orders @mx-fix @mx-sail @mx-stamp
    Examples:
      | case      | what              | what_fr                | order                   | before                   | event                         |
      | corrected | a corrected trade | une opération corrigée | buy 90 BAXH15 at 98.740 | order A is partly filled | has a trade's price corrected |

    @orders @tsx-fix @tsx-stamp
    Examples:
      | case      | what              | what_fr                | order                  | before                   | event                         |
      | corrected | a corrected trade | une opération corrigée | sell 9000 ABC at 10.10 | order A is partly filled | has a trade's price corrected |

    @self-trade @tsx-fix @tsx-stamp
    Examples:
      | case      | what        | what_fr       | order                                         | before              | event          |
      | decrement | a decrement | une réduction | buy 9000 ABC at 9.90, decrement with key KEY1 | the market is quiet | is decremented |

  @FLIGHT-011 @session @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
  Scenario: A request is lost with the line, and the first one after the outage is refused
    Given the client has order A in the book
    And the line goes dead
    When the client is asked to enter order B
    Then the client recovers, and accounts for every request
    When the exchange will refuse the next request
    And the client is asked to enter order C
    Then the client recovers, and accounts for every request
    When the exchange will refuse nothing more
    Then the client can still change and cancel order A, or enter another if it has gone
