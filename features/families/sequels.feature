@automatic
Feature: One thing after another
  The way in which one session, replay or day has ended does not change how the client handles the next.

  @NEXT-001 @req:CORE-LOGOFF @req:REC-LOSS @session @family
  Scenario Outline: Each way of ending a session follows the others: <protocol>
    Given the client is logged on
    And the client has order A in the book
    And <rules>
    When the client logs off
    And the client logs on again
    Then <ends>
    When part of order A trades
    And the client logs on again
    Then <ends>
    When the client logs on again
    And the line drops
    And the client logs on again
    Then <ends>
    When the client logs on again
    And the client logs off
    And part of order A trades
    And the client logs on again
    Then the client can still change and cancel order A, or enter another if it has gone
    # Examples from sequels.endings

    @mx-fix @tsx-fix
    Examples:
      | case | protocol | rules               | ends                                              |
      | fix  | FIX      | the market is quiet | the client confirms when the exchange logs it off |

    @mx-sail
    Examples:
      | case | protocol | rules               | ends                                                       |
      | sail | SAIL     | the market is quiet | the client goes offline when the exchange ends the session |

    @mx-stamp @tsx-stamp
    Examples:
      | case  | protocol | rules                                        | ends                                              |
      | stamp | STAMP    | the STAMP session follows mxcert's own rules | the client confirms when the exchange logs it off |

  @NEXT-002 @req:REC-STAYS-OFF @req:REC-LOSS @session @family
  Scenario Outline: A client that is told to log off stays off, whatever goes wrong: <point> is <mishap>
    Given the client is logged on
    And the client has order A in the book
    And <message> will be <mishap>
    When the client logs off just as part of order A trades 2 times
    Then the client stays logged off
    And the client logs on, whatever happens to the line
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from sequels.troubled_logoffs

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp
    Examples:
      | case | point      | message                    | mishap             | point_fr                | mishap_fr           |
      | gap  | a fill     | the exchange's next report | lost               | une exécution           | perte               |
      | cut  | the logoff | the client's next logoff   | lost with the line | la fermeture de session | perte avec la ligne |

  @NEXT-003 @req:FIX-RESEND @session @mx-fix @tsx-fix
  Scenario: The same requests are asked for again and again
    Given the client is logged on
    And the client has order A in the book
    And the client can still change and cancel order A, or enter another if it has gone
    Then the client covers each number exactly once when asked to resend everything
    When the client has order B in the book
    Then the client covers each number exactly once when asked to resend everything
    When the line drops
    And the client logs on again
    Then the client covers each number exactly once when asked to resend everything

  @NEXT-004 @req:FIX-RESET @req:FIX-GAP @session @mx-fix @tsx-fix
  Scenario: A reset leaves nothing behind, and is not repeated unasked
    Given the client is logged on
    And the client has order A in the book
    And part of order A trades 4 times
    And the next report is lost
    And part of order A trades 2 times
    And the client changes the price of order A, whatever happens to the line
    When the client logs off
    And the client logs on again and asks to reset the numbering
    And the next report is lost
    And part of order A trades 2 times
    Then the client's records are still right
    When the line drops
    And part of order A trades
    And the client logs on again
    Then the client's records are still right
    When the client logs off
    And the client logs on again and asks to reset the numbering
    And the exchange will answer the next request with a session reject
    And the client is asked to enter order B
    Then the client recovers, and accounts for every request
    And the client can still change and cancel order A, or enter another if it has gone

  @NEXT-005 @req:DAY-GOOD-TILL @req:ORD-MODIFY @orders @optional @family
  Scenario Outline: A good-till order keeps its changes from day to day: after <absence>
    Given the client is logged on
    And order A is entered: <first>, good till cancel
    And order B is entered: <second>, good till cancel
    And order C is entered: <third>
    And in turn, order A is repriced; order A is partly filled; order A has a change refused
    And in turn, order B is increased; order C has its duration changed
    When the trading day ends
    And <leaves>
    And the next trading day begins
    And <returns>
    Then the client's records are still right
    When in turn, order A is increased; order B is repriced; order B has its duration changed
    And the trading day ends
    And <leaves>
    And the next trading day begins
    And <returns>
    And each order is repriced
    And each order is cancelled
    Then the client's records are still right
    # Examples from sequels.nights

    @mx-fix @mx-sail @mx-stamp
    Examples:
      | case   | leaves              | returns                  | absence  | absence_fr               | first                   | second                   | third                    |
      | logoff | the client logs off | the client logs on again | a logoff | une fermeture de session | buy 90 BAXH15 at 98.700 | sell 80 BAXH15 at 98.800 | sell 70 BAXH15 at 98.850 |

    @needs:restart @mx-fix @mx-sail @mx-stamp
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | first                   | second                   | third                    |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy 90 BAXH15 at 98.700 | sell 80 BAXH15 at 98.800 | sell 70 BAXH15 at 98.850 |

    @tsx-fix @tsx-stamp
    Examples:
      | case   | leaves              | returns                  | absence  | absence_fr               | first                | second                 | third                  |
      | logoff | the client logs off | the client logs on again | a logoff | une fermeture de session | buy 9000 ABC at 9.90 | sell 8000 ABC at 10.10 | sell 7000 ABC at 10.20 |

    @needs:restart @tsx-fix @tsx-stamp
    Examples:
      | case    | leaves              | returns                  | absence   | absence_fr     | first                | second                 | third                  |
      | restart | the client restarts | the client logs on again | a restart | un redémarrage | buy 9000 ABC at 9.90 | sell 8000 ABC at 10.10 | sell 7000 ABC at 10.20 |

  @NEXT-006 @req:ORD-FILLS @req:ORD-BUST @req:ORD-CORRECTION @optional @family
  Scenario Outline: Both sides of a trade between the client's own orders are booked, busted and corrected: <what>
    Given the client is logged on
    And order A is entered: <order>
    When the client enters order B for another customer, and it trades with order A
    And the client enters order C for another customer, and it trades with order A
    Then the client's records are still right
    When order C has a trade corrected downward
    Then the client's records are still right
    When order B has its last trade busted
    Then the client's records are still right
    When the exchange's next report will be lost with the line
    And the client enters order D for another customer, and it trades with order A
    And the client recovers
    And <leaves>
    And order D has a trade's price corrected
    And order C has its last trade busted
    And <returns>
    Then the client's records are still right
    When order A is cancelled
    Then the client's records are still right
    # Examples from sequels.own_trades

    @orders @mx-fix @mx-sail @mx-stamp
    Examples:
      | case | what               | what_fr         | order                   | leaves         | returns                  |
      | buy  | a resting purchase | un achat passif | buy 90 BAXH15 at 98.700 | the line drops | the client logs on again |

    @needs:restart @orders @mx-fix @mx-sail @mx-stamp
    Examples:
      | case | what           | what_fr           | order                    | leaves              | returns                  |
      | sell | a resting sale | une vente passive | sell 80 BAXH15 at 98.800 | the client restarts | the client logs on again |

    @orders @tsx-fix @tsx-stamp
    Examples:
      | case | what               | what_fr         | order                | leaves         | returns                  |
      | buy  | a resting purchase | un achat passif | buy 9000 ABC at 9.90 | the line drops | the client logs on again |

    @needs:restart @orders @tsx-fix @tsx-stamp
    Examples:
      | case | what           | what_fr           | order                  | leaves              | returns                  |
      | sell | a resting sale | une vente passive | sell 8000 ABC at 10.10 | the client restarts | the client logs on again |

    @self-trade @tsx-fix @tsx-stamp
    Examples:
      | case    | what                 | what_fr                   | order                                        | leaves              | returns                  |
      | managed | a managed self-trade | une autonégociation gérée | sell 8000 ABC at 10.10, manage with key KEY1 | the client logs off | the client logs on again |

  @NEXT-007 @req:FIX-POSSIBLE-RESEND @session @family @mx-fix @tsx-fix
  Scenario Outline: Old acknowledgements come again under new numbers, and undo nothing: after <what>
    Given the client is logged on
    And order A is entered: buy
    And the exchange keeps a copy of that report
    And order A is repriced
    And the exchange keeps a copy of that report
    And in turn, order A is partly filled; order A is repriced
    When <leaves>
    And <returns>
    And the exchange sends its copy of that early report
    Then the client's records are still right
    When the exchange sends its copy of that early report
    Then the client's records are still right
    And the client can still change and cancel order A, or enter another if it has gone
    # Examples from overlaps.absences

    Examples:
      | case   | what      | what_fr   | leaves         | returns                  |
      | outage | an outage | une panne | the line drops | the client logs on again |

    @needs:restart
    Examples:
      | case    | what      | what_fr        | leaves              | returns                  |
      | restart | a restart | un redémarrage | the client restarts | the client logs on again |

  @NEXT-008 @req:FIX-RESEND @session @mx-fix @tsx-fix
  Scenario: The exchange asks for a resend before it confirms the client's logout
    Given the client is logged on
    And the client has order A in the book
    Then the client logs off, and serves a resend request if it waits for the exchange's answer
    When the client logs on again
    Then the client can still change and cancel order A, or enter another if it has gone
