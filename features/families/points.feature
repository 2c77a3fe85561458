@session @req:REC-ANY-POINT @family @automatic
Feature: A failure at every point
  A few short flows are run again and again, with one failure moved a message further each time.
  The client may reconnect by itself or wait to be told. It must end with right records, and trade on.

  @POINT-001
  Scenario Outline: A failure at any point in the life of an order: <point> is <mishap>
    Given <message> will be <mishap>
    When the client logs on, whatever happens to the line
    And the client enters order A, whatever happens to the line
    And part of order A trades
    And the client raises the quantity of order A, whatever happens to the line
    And part of order A trades
    And the exchange busts the first trade of order A
    And the client cancels order A, whatever happens to the line
    And the client enters order B, whatever happens to the line
    And order B trades in full
    Then the client recovers
    # Examples from points.life

    @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case             | point                    | message                      | mishap                          | point_fr                                                       |
      | logon-cut        | the logon                | the client's next logon      | lost with the line              | l’ouverture de session (perte avec la ligne)                   |
      | welcome-half     | the answer to the logon  | the exchange's next logon    | cut off half-way                | la réponse à l’ouverture de session (coupure en plein message) |
      | welcome-then-cut | the answer to the logon  | the exchange's next logon    | the last before the line is cut | la réponse à l’ouverture de session (coupure aussitôt après)   |
      | order-cut        | the order                | the client's next request    | lost with the line              | l’ordre (perte avec la ligne)                                  |
      | entered-half     | the acknowledgement      | the exchange's next report   | cut off half-way                | l’accusé de réception (coupure en plein message)               |
      | entered-lost     | the acknowledgement      | the exchange's next report   | lost                            | l’accusé de réception (perte)                                  |
      | fill-1-half      | the first fill           | the exchange's second report | cut off half-way                | la première exécution (coupure en plein message)               |
      | fill-1-lost      | the first fill           | the exchange's second report | lost                            | la première exécution (perte)                                  |
      | fill-1-twice     | the first fill           | the exchange's second report | repeated                        | la première exécution (répétition)                             |
      | fill-1-then-cut  | the first fill           | the exchange's second report | the last before the line is cut | la première exécution (coupure aussitôt après)                 |
      | change-cut       | the change               | the client's second request  | lost with the line              | la modification (perte avec la ligne)                          |
      | changed-half     | the report of the change | the exchange's third report  | cut off half-way                | le rapport de la modification (coupure en plein message)       |
      | changed-lost     | the report of the change | the exchange's third report  | lost                            | le rapport de la modification (perte)                          |
      | changed-twice    | the report of the change | the exchange's third report  | repeated                        | le rapport de la modification (répétition)                     |
      | changed-then-cut | the report of the change | the exchange's third report  | the last before the line is cut | le rapport de la modification (coupure aussitôt après)         |
      | fill-2-half      | the second fill          | the exchange's fourth report | cut off half-way                | la seconde exécution (coupure en plein message)                |
      | fill-2-lost      | the second fill          | the exchange's fourth report | lost                            | la seconde exécution (perte)                                   |
      | bust-half        | the bust                 | the exchange's fifth report  | cut off half-way                | l’annulation de l’opération (coupure en plein message)         |
      | bust-lost        | the bust                 | the exchange's fifth report  | lost                            | l’annulation de l’opération (perte)                            |
      | cancel-cut       | the cancel               | the client's third request   | lost with the line              | l’annulation (perte avec la ligne)                             |
      | cancelled-half   | the report of the cancel | the exchange's sixth report  | cut off half-way                | le rapport de l’annulation (coupure en plein message)          |
      | cancelled-lost   | the report of the cancel | the exchange's sixth report  | lost                            | le rapport de l’annulation (perte)                             |

    @needs:restart @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case              | point                    | message                      | mishap                      | point_fr                                                     |
      | order-restart     | the order                | the client's next request    | lost as the client restarts | l’ordre (perte pendant un redémarrage)                       |
      | entered-restart   | the acknowledgement      | the exchange's next report   | lost as the client restarts | l’accusé de réception (perte pendant un redémarrage)         |
      | fill-1-restart    | the first fill           | the exchange's second report | lost as the client restarts | la première exécution (perte pendant un redémarrage)         |
      | change-restart    | the change               | the client's second request  | lost as the client restarts | la modification (perte pendant un redémarrage)               |
      | changed-restart   | the report of the change | the exchange's third report  | lost as the client restarts | le rapport de la modification (perte pendant un redémarrage) |
      | fill-2-restart    | the second fill          | the exchange's fourth report | lost as the client restarts | la seconde exécution (perte pendant un redémarrage)          |
      | bust-restart      | the bust                 | the exchange's fifth report  | lost as the client restarts | l’annulation de l’opération (perte pendant un redémarrage)   |
      | cancel-restart    | the cancel               | the client's third request   | lost as the client restarts | l’annulation (perte pendant un redémarrage)                  |
      | cancelled-restart | the report of the cancel | the exchange's sixth report  | lost as the client restarts | le rapport de l’annulation (perte pendant un redémarrage)    |

    @mx-fix @tsx-fix @mx-stamp @tsx-stamp
    Examples:
      | case            | point                    | message                      | mishap   | point_fr                                 |
      | order-lost      | the order                | the client's next request    | lost     | l’ordre (perte)                          |
      | entered-twice   | the acknowledgement      | the exchange's next report   | repeated | l’accusé de réception (répétition)       |
      | change-lost     | the change               | the client's second request  | lost     | la modification (perte)                  |
      | fill-2-twice    | the second fill          | the exchange's fourth report | repeated | la seconde exécution (répétition)        |
      | bust-twice      | the bust                 | the exchange's fifth report  | repeated | l’annulation de l’opération (répétition) |
      | cancel-lost     | the cancel               | the client's third request   | lost     | l’annulation (perte)                     |
      | cancelled-twice | the report of the cancel | the exchange's sixth report  | repeated | le rapport de l’annulation (répétition)  |

    @mx-fix @tsx-fix @mx-sail
    Examples:
      | case         | point      | message                     | mishap   | point_fr                     |
      | order-twice  | the order  | the client's next request   | repeated | l’ordre (répétition)         |
      | change-twice | the change | the client's second request | repeated | la modification (répétition) |
      | cancel-twice | the cancel | the client's third request  | repeated | l’annulation (répétition)    |

    @mx-sail
    Examples:
      | case               | point                    | message                      | mishap                          | point_fr                                             |
      | entered-then-cut   | the acknowledgement      | the exchange's next report   | the last before the line is cut | l’accusé de réception (coupure aussitôt après)       |
      | fill-2-then-cut    | the second fill          | the exchange's fourth report | the last before the line is cut | la seconde exécution (coupure aussitôt après)        |
      | bust-then-cut      | the bust                 | the exchange's fifth report  | the last before the line is cut | l’annulation de l’opération (coupure aussitôt après) |
      | cancelled-then-cut | the report of the cancel | the exchange's sixth report  | the last before the line is cut | le rapport de l’annulation (coupure aussitôt après)  |

  @POINT-002
  Scenario Outline: A failure at any point in the copies of an order: <point> is <mishap>
    Given <message> will be <mishap>
    When the client logs on, whatever happens to the line
    And another trader of the firm enters order A: buy 20 BAXH15 at 98.740
    And the client recovers
    And its trader changes order A to 25 at 98.745
    And 4 of order A trade
    And the client recovers
    And 7 of order A trade
    And the exchange busts the first trade of order A
    And its trader cancels order A
    And the client recovers
    And another trader of the firm enters order B: sell
    And part of order B trades
    Then the client recovers
    # Examples from points.copied_life

    @mx-dropcopy
    Examples:
      | case               | point                    | message                      | mishap                          | point_fr                                                       |
      | logon-cut          | the logon                | the client's next logon      | lost with the line              | l’ouverture de session (perte avec la ligne)                   |
      | welcome-half       | the answer to the logon  | the exchange's next logon    | cut off half-way                | la réponse à l’ouverture de session (coupure en plein message) |
      | welcome-then-cut   | the answer to the logon  | the exchange's next logon    | the last before the line is cut | la réponse à l’ouverture de session (coupure aussitôt après)   |
      | entered-half       | the acknowledgement      | the exchange's next report   | cut off half-way                | l’accusé de réception (coupure en plein message)               |
      | entered-lost       | the acknowledgement      | the exchange's next report   | lost                            | l’accusé de réception (perte)                                  |
      | entered-then-cut   | the acknowledgement      | the exchange's next report   | the last before the line is cut | l’accusé de réception (coupure aussitôt après)                 |
      | changed-half       | the report of the change | the exchange's second report | cut off half-way                | le rapport de la modification (coupure en plein message)       |
      | changed-lost       | the report of the change | the exchange's second report | lost                            | le rapport de la modification (perte)                          |
      | changed-then-cut   | the report of the change | the exchange's second report | the last before the line is cut | le rapport de la modification (coupure aussitôt après)         |
      | changed-twice      | the report of the change | the exchange's second report | repeated                        | le rapport de la modification (répétition)                     |
      | fill-1-half        | the first fill           | the exchange's third report  | cut off half-way                | la première exécution (coupure en plein message)               |
      | fill-1-lost        | the first fill           | the exchange's third report  | lost                            | la première exécution (perte)                                  |
      | fill-1-then-cut    | the first fill           | the exchange's third report  | the last before the line is cut | la première exécution (coupure aussitôt après)                 |
      | fill-1-twice       | the first fill           | the exchange's third report  | repeated                        | la première exécution (répétition)                             |
      | fill-2-half        | the second fill          | the exchange's fourth report | cut off half-way                | la seconde exécution (coupure en plein message)                |
      | fill-2-lost        | the second fill          | the exchange's fourth report | lost                            | la seconde exécution (perte)                                   |
      | fill-2-then-cut    | the second fill          | the exchange's fourth report | the last before the line is cut | la seconde exécution (coupure aussitôt après)                  |
      | bust-half          | the bust                 | the exchange's fifth report  | cut off half-way                | l’annulation de l’opération (coupure en plein message)         |
      | bust-lost          | the bust                 | the exchange's fifth report  | lost                            | l’annulation de l’opération (perte)                            |
      | bust-then-cut      | the bust                 | the exchange's fifth report  | the last before the line is cut | l’annulation de l’opération (coupure aussitôt après)           |
      | cancelled-half     | the report of the cancel | the exchange's sixth report  | cut off half-way                | le rapport de l’annulation (coupure en plein message)          |
      | cancelled-lost     | the report of the cancel | the exchange's sixth report  | lost                            | le rapport de l’annulation (perte)                             |
      | cancelled-then-cut | the report of the cancel | the exchange's sixth report  | the last before the line is cut | le rapport de l’annulation (coupure aussitôt après)            |

    @needs:restart @mx-dropcopy
    Examples:
      | case              | point                    | message                      | mishap                      | point_fr                                                     |
      | entered-restart   | the acknowledgement      | the exchange's next report   | lost as the client restarts | l’accusé de réception (perte pendant un redémarrage)         |
      | changed-restart   | the report of the change | the exchange's second report | lost as the client restarts | le rapport de la modification (perte pendant un redémarrage) |
      | fill-1-restart    | the first fill           | the exchange's third report  | lost as the client restarts | la première exécution (perte pendant un redémarrage)         |
      | fill-2-restart    | the second fill          | the exchange's fourth report | lost as the client restarts | la seconde exécution (perte pendant un redémarrage)          |
      | bust-restart      | the bust                 | the exchange's fifth report  | lost as the client restarts | l’annulation de l’opération (perte pendant un redémarrage)   |
      | cancelled-restart | the report of the cancel | the exchange's sixth report  | lost as the client restarts | le rapport de l’annulation (perte pendant un redémarrage)    |

  @POINT-003
  Scenario Outline: A failure at any point on the feed: <point> is <mishap>
    Given the client is reading the feed
    And <message> will be <mishap>
    When another participant enters order A: buy 700 ABC at 10.00
    And order A trades in full
    And two other participants trade 200 ABC at 10.01
    And the client recovers
    And the exchange busts the first trade of order A
    And trading in ABC is halted
    And the client recovers
    And two other participants trade 300 VNT at 2.01
    Then the client recovers
    And the client shows a volume of 200 in ABC
    # Examples from points.published_life

    @tsx-feed
    Examples:
      | case             | point            | message                      | mishap                          | point_fr                                               |
      | trade-1-half     | the first trade  | the exchange's next report   | cut off half-way                | la première opération (coupure en plein message)       |
      | trade-1-then-cut | the first trade  | the exchange's next report   | the last before the line is cut | la première opération (coupure aussitôt après)         |
      | trade-1-lost     | the first trade  | the exchange's next report   | lost                            | la première opération (perte)                          |
      | trade-1-twice    | the first trade  | the exchange's next report   | repeated                        | la première opération (répétition)                     |
      | trade-2-half     | the second trade | the exchange's second report | cut off half-way                | la seconde opération (coupure en plein message)        |
      | trade-2-then-cut | the second trade | the exchange's second report | the last before the line is cut | la seconde opération (coupure aussitôt après)          |
      | trade-2-lost     | the second trade | the exchange's second report | lost                            | la seconde opération (perte)                           |
      | trade-2-twice    | the second trade | the exchange's second report | repeated                        | la seconde opération (répétition)                      |
      | bust-half        | the bust         | the exchange's third report  | cut off half-way                | l’annulation de l’opération (coupure en plein message) |
      | bust-then-cut    | the bust         | the exchange's third report  | the last before the line is cut | l’annulation de l’opération (coupure aussitôt après)   |
      | bust-lost        | the bust         | the exchange's third report  | lost                            | l’annulation de l’opération (perte)                    |
      | bust-twice       | the bust         | the exchange's third report  | repeated                        | l’annulation de l’opération (répétition)               |
      | halt-half        | the halt         | the exchange's fourth report | cut off half-way                | l’arrêt de la négociation (coupure en plein message)   |
      | halt-then-cut    | the halt         | the exchange's fourth report | the last before the line is cut | l’arrêt de la négociation (coupure aussitôt après)     |
      | halt-lost        | the halt         | the exchange's fourth report | lost                            | l’arrêt de la négociation (perte)                      |
      | halt-twice       | the halt         | the exchange's fourth report | repeated                        | l’arrêt de la négociation (répétition)                 |

    @needs:restart @tsx-feed
    Examples:
      | case            | point            | message                      | mishap                      | point_fr                                            |
      | trade-2-restart | the second trade | the exchange's second report | lost as the client restarts | la seconde opération (perte pendant un redémarrage) |

  @POINT-004
  Scenario Outline: A failure at any point in a logoff that crosses a fill: <point> is <mishap>
    Given the client is logged on
    And <owner> has order A in the book
    And <message> will be <mishap>
    When the client logs off just as part of order A trades
    And the client logs on, whatever happens to the line
    And <enters> order B
    And part of order A trades
    Then the client recovers, and accounts for every request
    # Examples from points.logoff

    @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case              | point                    | message                    | mishap                          | owner      | enters                       | point_fr                                             |
      | logoff-cut        | the logoff               | the client's next logoff   | lost with the line              | the client | the client is asked to enter | la fermeture de session (perte avec la ligne)        |
      | fill-half         | the fill                 | the exchange's next report | cut off half-way                | the client | the client is asked to enter | l’exécution (coupure en plein message)               |
      | fill-lost         | the fill                 | the exchange's next report | lost                            | the client | the client is asked to enter | l’exécution (perte)                                  |
      | farewell-half     | the answer to the logoff | the exchange's next logoff | cut off half-way                | the client | the client is asked to enter | la réponse à la fermeture (coupure en plein message) |
      | farewell-then-cut | the answer to the logoff | the exchange's next logoff | the last before the line is cut | the client | the client is asked to enter | la réponse à la fermeture (coupure aussitôt après)   |

    @needs:restart @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case         | point    | message                    | mishap                      | owner      | enters                       | point_fr                                   |
      | fill-restart | the fill | the exchange's next report | lost as the client restarts | the client | the client is asked to enter | l’exécution (perte pendant un redémarrage) |

    @mx-dropcopy
    Examples:
      | case              | point                    | message                    | mishap                          | owner                      | enters                            | point_fr                                             |
      | logoff-cut        | the logoff               | the client's next logoff   | lost with the line              | another trader of the firm | another trader of the firm enters | la fermeture de session (perte avec la ligne)        |
      | fill-half         | the fill                 | the exchange's next report | cut off half-way                | another trader of the firm | another trader of the firm enters | l’exécution (coupure en plein message)               |
      | fill-lost         | the fill                 | the exchange's next report | lost                            | another trader of the firm | another trader of the firm enters | l’exécution (perte)                                  |
      | farewell-half     | the answer to the logoff | the exchange's next logoff | cut off half-way                | another trader of the firm | another trader of the firm enters | la réponse à la fermeture (coupure en plein message) |
      | farewell-then-cut | the answer to the logoff | the exchange's next logoff | the last before the line is cut | another trader of the firm | another trader of the firm enters | la réponse à la fermeture (coupure aussitôt après)   |

    @needs:restart @mx-dropcopy
    Examples:
      | case         | point    | message                    | mishap                      | owner                      | enters                            | point_fr                                   |
      | fill-restart | the fill | the exchange's next report | lost as the client restarts | another trader of the firm | another trader of the firm enters | l’exécution (perte pendant un redémarrage) |

  @POINT-005
  Scenario Outline: A failure at any point in the recovery from an outage: <point> is <mishap>
    Given the client is logged on
    And <owner> has order A in the book
    And part of order A trades
    And the line goes dead
    And part of order A trades
    And <enters> order B
    And the line drops
    And part of order A trades
    And <message> will be <mishap>
    When the client recovers, and accounts for every request
    And <enters> order C
    And part of order A trades
    Then the client recovers, and accounts for every request
    # Examples from points.recovery

    @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case              | point                        | message                      | mishap                          | owner      | enters                       | point_fr                                                       |
      | logon-cut         | the logon                    | the client's next logon      | lost with the line              | the client | the client is asked to enter | l’ouverture de session (perte avec la ligne)                   |
      | welcome-half      | the answer to the logon      | the exchange's next logon    | cut off half-way                | the client | the client is asked to enter | la réponse à l’ouverture de session (coupure en plein message) |
      | welcome-then-cut  | the answer to the logon      | the exchange's next logon    | the last before the line is cut | the client | the client is asked to enter | la réponse à l’ouverture de session (coupure aussitôt après)   |
      | report-1-half     | the exchange's first report  | the exchange's next report   | cut off half-way                | the client | the client is asked to enter | rapport nº 1 de la bourse (coupure en plein message)           |
      | report-1-then-cut | the exchange's first report  | the exchange's next report   | the last before the line is cut | the client | the client is asked to enter | rapport nº 1 de la bourse (coupure aussitôt après)             |
      | report-1-twice    | the exchange's first report  | the exchange's next report   | repeated                        | the client | the client is asked to enter | rapport nº 1 de la bourse (répétition)                         |
      | report-2-half     | the exchange's second report | the exchange's second report | cut off half-way                | the client | the client is asked to enter | rapport nº 2 de la bourse (coupure en plein message)           |
      | report-2-then-cut | the exchange's second report | the exchange's second report | the last before the line is cut | the client | the client is asked to enter | rapport nº 2 de la bourse (coupure aussitôt après)             |
      | report-3-half     | the exchange's third report  | the exchange's third report  | cut off half-way                | the client | the client is asked to enter | rapport nº 3 de la bourse (coupure en plein message)           |
      | report-3-then-cut | the exchange's third report  | the exchange's third report  | the last before the line is cut | the client | the client is asked to enter | rapport nº 3 de la bourse (coupure aussitôt après)             |

    @mx-fix @tsx-fix
    Examples:
      | case                      | point                               | message                            | mishap                          | owner      | enters                       | point_fr                                                            |
      | resend-request-1-half     | the exchange's first resend request | the exchange's next resend request | cut off half-way                | the client | the client is asked to enter | demande de reprise nº 1 de la bourse (coupure en plein message)     |
      | resend-request-1-then-cut | the exchange's first resend request | the exchange's next resend request | the last before the line is cut | the client | the client is asked to enter | demande de reprise nº 1 de la bourse (coupure aussitôt après)       |
      | asks-cut                  | the request for a replay            | the client's next resend request   | lost with the line              | the client | the client is asked to enter | la demande de reprise (perte avec la ligne)                         |
      | report-4-half             | the exchange's fourth report        | the exchange's fourth report       | cut off half-way                | the client | the client is asked to enter | rapport nº 4 de la bourse (coupure en plein message)                |
      | report-4-then-cut         | the exchange's fourth report        | the exchange's fourth report       | the last before the line is cut | the client | the client is asked to enter | rapport nº 4 de la bourse (coupure aussitôt après)                  |
      | report-4-twice            | the exchange's fourth report        | the exchange's fourth report       | repeated                        | the client | the client is asked to enter | rapport nº 4 de la bourse (répétition)                              |
      | gap-fill-1-half           | the exchange's first gap fill       | the exchange's next gap fill       | cut off half-way                | the client | the client is asked to enter | comblement de séquence nº 1 de la bourse (coupure en plein message) |
      | gap-fill-1-then-cut       | the exchange's first gap fill       | the exchange's next gap fill       | the last before the line is cut | the client | the client is asked to enter | comblement de séquence nº 1 de la bourse (coupure aussitôt après)   |
      | own-gap-fill-1-cut        | the client's first gap fill         | the client's next gap fill         | lost with the line              | the client | the client is asked to enter | comblement de séquence nº 1 du logiciel (perte avec la ligne)       |

    @mx-fix @tsx-fix @mx-stamp @tsx-stamp
    Examples:
      | case          | point                        | message                      | mishap                              | owner      | enters                       | point_fr                                        |
      | report-2-hole | the exchange's second report | the exchange's second report | lost shortly before the line is cut | the client | the client is asked to enter | rapport nº 2 de la bourse (perte, puis coupure) |
      | resent-cut    | the order that is sent again | the client's next request    | lost with the line                  | the client | the client is asked to enter | l’ordre renvoyé (perte avec la ligne)           |

    @needs:restart @mx-fix @tsx-fix @mx-stamp @tsx-stamp
    Examples:
      | case             | point                        | message                     | mishap                      | owner      | enters                       | point_fr                                                 |
      | report-3-restart | the exchange's third report  | the exchange's third report | lost as the client restarts | the client | the client is asked to enter | rapport nº 3 de la bourse (perte pendant un redémarrage) |
      | resent-restart   | the order that is sent again | the client's next request   | lost as the client restarts | the client | the client is asked to enter | l’ordre renvoyé (perte pendant un redémarrage)           |

    @needs:restart @mx-sail
    Examples:
      | case             | point                        | message                      | mishap                      | owner      | enters                       | point_fr                                                 |
      | report-2-restart | the exchange's second report | the exchange's second report | lost as the client restarts | the client | the client is asked to enter | rapport nº 2 de la bourse (perte pendant un redémarrage) |

    @mx-sail
    Examples:
      | case           | point                       | message                     | mishap   | owner      | enters                       | point_fr                               |
      | report-3-twice | the exchange's third report | the exchange's third report | repeated | the client | the client is asked to enter | rapport nº 3 de la bourse (répétition) |

    @mx-dropcopy
    Examples:
      | case              | point                        | message                      | mishap                          | owner                      | enters                            | point_fr                                                       |
      | logon-cut         | the logon                    | the client's next logon      | lost with the line              | another trader of the firm | another trader of the firm enters | l’ouverture de session (perte avec la ligne)                   |
      | welcome-half      | the answer to the logon      | the exchange's next logon    | cut off half-way                | another trader of the firm | another trader of the firm enters | la réponse à l’ouverture de session (coupure en plein message) |
      | welcome-then-cut  | the answer to the logon      | the exchange's next logon    | the last before the line is cut | another trader of the firm | another trader of the firm enters | la réponse à l’ouverture de session (coupure aussitôt après)   |
      | report-1-half     | the exchange's first report  | the exchange's next report   | cut off half-way                | another trader of the firm | another trader of the firm enters | rapport nº 1 de la bourse (coupure en plein message)           |
      | report-1-then-cut | the exchange's first report  | the exchange's next report   | the last before the line is cut | another trader of the firm | another trader of the firm enters | rapport nº 1 de la bourse (coupure aussitôt après)             |
      | report-1-twice    | the exchange's first report  | the exchange's next report   | repeated                        | another trader of the firm | another trader of the firm enters | rapport nº 1 de la bourse (répétition)                         |
      | report-2-half     | the exchange's second report | the exchange's second report | cut off half-way                | another trader of the firm | another trader of the firm enters | rapport nº 2 de la bourse (coupure en plein message)           |
      | report-2-then-cut | the exchange's second report | the exchange's second report | the last before the line is cut | another trader of the firm | another trader of the firm enters | rapport nº 2 de la bourse (coupure aussitôt après)             |
      | report-3-half     | the exchange's third report  | the exchange's third report  | cut off half-way                | another trader of the firm | another trader of the firm enters | rapport nº 3 de la bourse (coupure en plein message)           |
      | report-3-then-cut | the exchange's third report  | the exchange's third report  | the last before the line is cut | another trader of the firm | another trader of the firm enters | rapport nº 3 de la bourse (coupure aussitôt après)             |
      | report-3-twice    | the exchange's third report  | the exchange's third report  | repeated                        | another trader of the firm | another trader of the firm enters | rapport nº 3 de la bourse (répétition)                         |
      | report-4-half     | the exchange's fourth report | the exchange's fourth report | cut off half-way                | another trader of the firm | another trader of the firm enters | rapport nº 4 de la bourse (coupure en plein message)           |
      | report-4-then-cut | the exchange's fourth report | the exchange's fourth report | the last before the line is cut | another trader of the firm | another trader of the firm enters | rapport nº 4 de la bourse (coupure aussitôt après)             |

    @needs:restart @mx-dropcopy
    Examples:
      | case             | point                        | message                      | mishap                      | owner                      | enters                            | point_fr                                                 |
      | report-2-restart | the exchange's second report | the exchange's second report | lost as the client restarts | another trader of the firm | another trader of the firm enters | rapport nº 2 de la bourse (perte pendant un redémarrage) |
      | report-4-restart | the exchange's fourth report | the exchange's fourth report | lost as the client restarts | another trader of the firm | another trader of the firm enters | rapport nº 4 de la bourse (perte pendant un redémarrage) |

  @POINT-006
  Scenario Outline: A failure at any point in the recovery of the feed: <point> is <mishap>
    Given the client is reading the feed
    And two other participants trade 100 ABC at 10.01
    And the line goes dead
    And two other participants trade 200 ABC at 10.02
    And the feed's connection is cut
    And two other participants trade 400 ABC at 10.03
    And <message> will be <mishap>
    When the client recovers
    And two other participants trade 300 VNT at 2.01
    Then the client recovers
    And the client shows a volume of 700 in ABC
    # Examples from points.feed_recovery

    @tsx-feed
    Examples:
      | case                     | point                               | message                             | mishap                              | point_fr                                                         |
      | report-1-then-cut        | the exchange's first report         | the exchange's next report          | the last before the line is cut     | rapport nº 1 de la bourse (coupure aussitôt après)               |
      | report-2-hole            | the exchange's second report        | the exchange's second report        | lost shortly before the line is cut | rapport nº 2 de la bourse (perte, puis coupure)                  |
      | report-3-half            | the exchange's third report         | the exchange's third report         | cut off half-way                    | rapport nº 3 de la bourse (coupure en plein message)             |
      | report-4-then-cut        | the exchange's fourth report        | the exchange's fourth report        | the last before the line is cut     | rapport nº 4 de la bourse (coupure aussitôt après)               |
      | report-5-hole            | the exchange's fifth report         | the exchange's fifth report         | lost shortly before the line is cut | rapport nº 5 de la bourse (perte, puis coupure)                  |
      | report-6-half            | the exchange's sixth report         | the exchange's sixth report         | cut off half-way                    | rapport nº 6 de la bourse (coupure en plein message)             |
      | report-7-then-cut        | the exchange's seventh report       | the exchange's seventh report       | the last before the line is cut     | rapport nº 7 de la bourse (coupure aussitôt après)               |
      | report-8-hole            | the exchange's eighth report        | the exchange's eighth report        | lost shortly before the line is cut | rapport nº 8 de la bourse (perte, puis coupure)                  |
      | asks-cut                 | the request for a replay            | the client's next resend request    | lost with the line                  | la demande de reprise (perte avec la ligne)                      |
      | replay-marker-1-then-cut | the exchange's first replay marker  | the exchange's next replay marker   | the last before the line is cut     | marqueur de reprise nº 1 de la bourse (coupure aussitôt après)   |
      | replay-marker-2-hole     | the exchange's second replay marker | the exchange's second replay marker | lost shortly before the line is cut | marqueur de reprise nº 2 de la bourse (perte, puis coupure)      |
      | replay-marker-3-half     | the exchange's third replay marker  | the exchange's third replay marker  | cut off half-way                    | marqueur de reprise nº 3 de la bourse (coupure en plein message) |

  @POINT-007
  Scenario Outline: A failure in the recovery of a lost report: <point> is <mishap>
    Given the client is <on>
    And <owner> has order A in the book
    And the exchange's next report will be lost
    And <message> will be <mishap>
    When part of order A trades 2 times
    And the client recovers
    And part of order A trades
    Then the client recovers
    # Examples from points.gaps

    @mx-fix @tsx-fix @mx-stamp @tsx-stamp
    Examples:
      | case     | point                    | message                          | mishap             | on        | owner      | point_fr                                    |
      | asks-cut | the request for a replay | the client's next resend request | lost with the line | logged on | the client | la demande de reprise (perte avec la ligne) |

    @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case          | point                       | message                     | mishap           | on        | owner      | point_fr                                             |
      | report-3-half | the exchange's third report | the exchange's third report | cut off half-way | logged on | the client | rapport nº 3 de la bourse (coupure en plein message) |

    @mx-sail
    Examples:
      | case      | point     | message                 | mishap             | on        | owner      | point_fr                                     |
      | logon-cut | the logon | the client's next logon | lost with the line | logged on | the client | l’ouverture de session (perte avec la ligne) |

    @mx-dropcopy
    Examples:
      | case          | point                       | message                     | mishap             | on        | owner                      | point_fr                                             |
      | logon-cut     | the logon                   | the client's next logon     | lost with the line | logged on | another trader of the firm | l’ouverture de session (perte avec la ligne)         |
      | report-3-half | the exchange's third report | the exchange's third report | cut off half-way   | logged on | another trader of the firm | rapport nº 3 de la bourse (coupure en plein message) |

    @tsx-feed
    Examples:
      | case          | point                       | message                          | mishap             | on               | owner               | point_fr                                             |
      | asks-cut      | the request for a replay    | the client's next resend request | lost with the line | reading the feed | another participant | la demande de reprise (perte avec la ligne)          |
      | report-3-half | the exchange's third report | the exchange's third report      | cut off half-way   | reading the feed | another participant | rapport nº 3 de la bourse (coupure en plein message) |

  @POINT-008
  Scenario Outline: The same failure three times over: a fill is <mishap>
    Given the client is <on>
    And <owner> has order A in the book
    When the exchange's next report will be <mishap>
    And part of order A trades 2 times
    And the client recovers
    And the exchange's next report will be <mishap>
    And part of order A trades
    And the client recovers
    And the exchange's second report will be <mishap>
    And part of order A trades 3 times
    Then the client recovers
    # Examples from points.thrice

    @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case | mishap           | on        | owner      | mishap_fr                |
      | half | cut off half-way | logged on | the client | coupure en plein message |
      | lost | lost             | logged on | the client | perte                    |

    @needs:restart @mx-fix @tsx-fix @mx-sail @mx-stamp @tsx-stamp
    Examples:
      | case    | mishap                      | on        | owner      | mishap_fr                    |
      | restart | lost as the client restarts | logged on | the client | perte pendant un redémarrage |

    @mx-dropcopy
    Examples:
      | case | mishap           | on        | owner                      | mishap_fr                |
      | half | cut off half-way | logged on | another trader of the firm | coupure en plein message |
      | lost | lost             | logged on | another trader of the firm | perte                    |

    @needs:restart @mx-dropcopy
    Examples:
      | case    | mishap                      | on        | owner                      | mishap_fr                    |
      | restart | lost as the client restarts | logged on | another trader of the firm | perte pendant un redémarrage |

    @tsx-feed
    Examples:
      | case | mishap           | on               | owner               | mishap_fr                |
      | half | cut off half-way | reading the feed | another participant | coupure en plein message |
      | lost | lost             | reading the feed | another participant | perte                    |
