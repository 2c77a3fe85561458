@family
Feature: Quantities at their limits
  A quantity arrives, and is recorded, exactly as it was given. A client must send an ordinary quantity. It may
  refuse a very large one, and the report then says so. On Drop Copy, a trader of the firm enters the orders.

  @VAL-SIZE-001 @req:VALUE-EXACT
  Scenario Outline: A quantity is never altered: <what>
    Given the client is logged on
    When an order is entered, repriced, filled in full and corrected to one less<refusal>: <order>
    And an order is changed to a quantity of <size> and partly filled<refusal>: <other>
    Then the client's records match the ledger
    # Examples from sizes.orders

    @mx-fix @mx-sail @mx-stamp @orders
    Examples:
      | case | what  | what_fr | size  | order             | other         | refusal |
      | 1    | 1     | 1       | 1     | buy 1 BAXH15      | sell 3 BAXH15 |         |
      | 1000 | 1,000 | 1 000   | 1,000 | sell 1,000 BAXH15 | buy 3 BAXH15  |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case  | what   | what_fr | size   | order              | other         | refusal |
      | 1     | 1      | 1       | 1      | buy 1 BAXH15       | sell 3 BAXH15 |         |
      | 99999 | 99,999 | 99 999  | 99,999 | sell 99,999 BAXH15 | buy 3 BAXH15  |         |

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case  | what   | what_fr | size   | order              | other         | refusal                     |
      | 10000 | 10,000 | 10 000  | 10,000 | buy 10,000 BAXH15  | sell 3 BAXH15 | , unless the client refuses |
      | 32768 | 32,768 | 32 768  | 32,768 | sell 32,768 BAXH15 | buy 3 BAXH15  | , unless the client refuses |
      | 65536 | 65,536 | 65 536  | 65,536 | buy 65,536 BAXH15  | sell 3 BAXH15 | , unless the client refuses |
      | 99999 | 99,999 | 99 999  | 99,999 | sell 99,999 BAXH15 | buy 3 BAXH15  | , unless the client refuses |

    @tsx-fix @tsx-stamp @orders
    Examples:
      | case   | what    | what_fr | size    | order            | other          | refusal |
      | 500    | 500     | 500     | 500     | buy 500 PNY      | sell 1,500 PNY |         |
      | 100000 | 100,000 | 100 000 | 100,000 | sell 100,000 PNY | buy 1,500 PNY  |         |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case       | what          | what_fr       | size          | order                  | other          | refusal                     |
      | 1000000    | 1,000,000     | 1 000 000     | 1,000,000     | buy 1,000,000 PNY      | sell 1,500 PNY | , unless the client refuses |
      | 16777500   | 16,777,500    | 16 777 500    | 16,777,500    | sell 16,777,500 PNY    | buy 1,500 PNY  | , unless the client refuses |
      | 100000000  | 100,000,000   | 100 000 000   | 100,000,000   | buy 100,000,000 PNY    | sell 1,500 PNY | , unless the client refuses |
      | 2147484000 | 2,147,484,000 | 2 147 484 000 | 2,147,484,000 | sell 2,147,484,000 PNY | buy 1,500 PNY  | , unless the client refuses |
      | 4294967500 | 4,294,967,500 | 4 294 967 500 | 4,294,967,500 | buy 4,294,967,500 PNY  | sell 1,500 PNY | , unless the client refuses |
      | 9999999500 | 9,999,999,500 | 9 999 999 500 | 9,999,999,500 | sell 9,999,999,500 PNY | buy 1,500 PNY  | , unless the client refuses |

  @VAL-SIZE-002 @req:VALUE-EXACT
  Scenario Outline: A quantity that the exchange will not take is not cut down: <what>
    Given the client is logged on
    Then each of these orders is entered and filled in full<refusal>: <orders>
    # Examples from sizes.excessive

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case | what             | what_fr        | orders                                                                                                                                                                     | refusal                     |
      | mx   | more than 99,999 | plus de 99 999 | buy 100,000 BAXH15; sell 16,777,217 BAXH15; buy 99,999,999 BAXH15; sell 100,000,001 BAXH15; buy 2,147,483,648 BAXH15; sell 4,294,967,297 BAXH15; buy 10,000,000,001 BAXH15 | , unless the client refuses |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case | what                    | what_fr               | orders                                          | refusal                     |
      | tsx  | more than 9,999,999,999 | plus de 9 999 999 999 | buy 10,000,000,000 PNY; sell 10,000,000,500 PNY | , unless the client refuses |

  @VAL-SIZE-003 @req:VALUE-READ
  Scenario Outline: A position can be larger than any one order: <what>
    Given the client is logged on
    Then each of these orders is entered and filled in full<refusal>: <orders>
    # Examples from sizes.positions

    @mx-fix @mx-sail @mx-stamp @orders
    Examples:
      | case   | what                          | what_fr                    | orders                                         | refusal |
      | long-8 | long by more than 8 bits hold | acheteur au-delà de 8 bits | buy 100 BAXH15; buy 100 BAXH15; buy 100 BAXH15 |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case     | what                            | what_fr                             | orders                                                     | refusal |
      | long-8   | long by more than 8 bits hold   | acheteur au-delà de 8 bits          | buy 100 BAXH15; buy 100 BAXH15; buy 100 BAXH15             |         |
      | short-16 | short by more than 16 bits hold | vendeur au-delà de 16 bits          | sell 30,000 BAXH15; sell 30,000 BAXH15; sell 30,000 BAXH15 |         |
      | value    | worth billions                  | d’une valeur de plusieurs milliards | buy 99,999 SCFH15; buy 99,999 SCFH15                       |         |

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case     | what                            | what_fr                             | orders                                                     | refusal                     |
      | short-16 | short by more than 16 bits hold | vendeur au-delà de 16 bits          | sell 30,000 BAXH15; sell 30,000 BAXH15; sell 30,000 BAXH15 | , unless the client refuses |
      | value    | worth billions                  | d’une valeur de plusieurs milliards | buy 99,999 SCFH15; buy 99,999 SCFH15                       | , unless the client refuses |

    @tsx-fix @tsx-stamp @orders
    Examples:
      | case    | what                           | what_fr                     | orders                                         | refusal |
      | long-16 | long by more than 16 bits hold | acheteur au-delà de 16 bits | buy 30,000 PNY; buy 30,000 PNY; buy 30,000 PNY |         |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case     | what                            | what_fr                             | orders                                                                 | refusal                     |
      | short-32 | short by more than 32 bits hold | vendeur au-delà de 32 bits          | sell 1,999,999,500 PNY; sell 1,999,999,500 PNY; sell 1,999,999,500 PNY | , unless the client refuses |
      | value    | worth billions                  | d’une valeur de plusieurs milliards | buy 9,999,999,900 BIG; buy 9,999,999,900 BIG                           | , unless the client refuses |

  @VAL-SIZE-004 @req:VALUE-EXACT
  Scenario Outline: A shown or minimum quantity is never altered: <what>
    Given the client is logged on
    Then each of these orders is entered, partly filled and repriced<refusal>: <orders>
    # Examples from sizes.parts

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case          | what                      | what_fr                       | orders                                                                | refusal                     |
      | shown-usual   | ordinary shown quantity   | quantité affichée ordinaire   | buy 1,000 BAXH15, showing 1; sell 1,000 BAXH15, showing 256           |                             |
      | minimum-usual | ordinary minimum          | quantité minimale ordinaire   | buy 1,000 BAXH15, minimum 1; sell 1,000 BAXH15, minimum 256           |                             |
      | shown-large   | very large shown quantity | quantité affichée très grande | buy 99,999 BAXH15, showing 32,768; sell 99,999 BAXH15, showing 65,536 | , unless the client refuses |
      | minimum-large | very large minimum        | quantité minimale très grande | buy 99,999 BAXH15, minimum 32,768; sell 99,999 BAXH15, minimum 65,536 | , unless the client refuses |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case        | what                      | what_fr                       | orders                                                                                      | refusal                     |
      | shown-usual | ordinary shown quantity   | quantité affichée ordinaire   | buy 100,000 PNY, showing 33,000; sell 100,000 PNY, showing 66,000                           |                             |
      | shown-large | very large shown quantity | quantité affichée très grande | buy 9,999,999,500 PNY, showing 2,147,484,000; sell 9,999,999,500 PNY, showing 4,294,967,500 | , unless the client refuses |

    @tsx-fix @tsx-stamp @dark @optional
    Examples:
      | case          | what               | what_fr                       | orders                                                                                                  | refusal                     |
      | minimum-usual | ordinary minimum   | quantité minimale ordinaire   | buy 100,000 PNY, dark, minimum 33,000; sell 100,000 PNY, dark, minimum 66,000                           |                             |
      | minimum-large | very large minimum | quantité minimale très grande | buy 9,999,999,500 PNY, dark, minimum 2,147,484,000; sell 9,999,999,500 PNY, dark, minimum 4,294,967,500 | , unless the client refuses |

  @VAL-SIZE-005 @req:VALUE-EXACT
  Scenario Outline: An odd or mixed lot is not rounded: <what>
    Given the client is logged on
    And another participant <facing>
    Then each of these orders is entered and filled in full<refusal>: <orders>
    # Examples from sizes.odd_lots

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case       | what                 | what_fr          | facing                           | orders                                                                               | refusal                     |
      | buy-usual  | small purchases      | petits achats    | sells 300 ABC at 10.00           | buy 1 ABC at 10.00; buy 99 ABC at 10.00; buy 101 ABC at 10.00                        |                             |
      | sell-usual | small sales          | petites ventes   | buys 1,200 ABC at 10.00          | sell 1 ABC at 10.00; sell 128 ABC at 10.00; sell 1,001 ABC at 10.00                  |                             |
      | buy-large  | very large purchases | très gros achats | sells 4,311,810,100 ABC at 10.00 | buy 65,537 ABC at 10.00; buy 16,777,217 ABC at 10.00; buy 4,294,967,297 ABC at 10.00 | , unless the client refuses |

  @VAL-SIZE-006 @req:VALUE-READ
  Scenario Outline: A large volume on the feed is counted to the share: <size>
    Given the client is reading the feed
    When another participant enters order A: buy <size> PNY at 0.40
    And order A trades in full
    And two other participants trade <size> PNY at 0.40
    Then the client shows a volume of <twice> in PNY
    When the exchange corrects the last trade of order A to <less> at 0.40
    Then the client shows a volume of <corrected> in PNY
    # Examples from sizes.volumes

    @tsx-feed @orders
    Examples:
      | case       | size          | twice          | less          | corrected      | size_fr       |
      | 66000      | 66,000        | 132,000        | 65,999        | 131,999        | 66 000        |
      | 2147484000 | 2,147,484,000 | 4,294,968,000  | 2,147,483,999 | 4,294,967,999  | 2 147 484 000 |
      | 9999999500 | 9,999,999,500 | 19,999,999,000 | 9,999,999,499 | 19,999,998,999 | 9 999 999 500 |

  @VAL-SIZE-007 @req:VALUE-READ
  Scenario Outline: A large imbalance on the feed is read to the share: <size>
    Given the client is reading the feed
    And a third participant buys 100 VNT at 2.00
    And a third participant sells 100 VNT at 2.05
    And another participant <side>s <size> VNT at the close
    When the exchange publishes an imbalance of <size> to <side> in VNT
    Then the client shows an imbalance of <size> to <side> in VNT, at a midpoint of 2.025
    # Examples from sizes.imbalances

    @tsx-feed @moc
    Examples:
      | case       | size          | size_fr       | side |
      | 65600      | 65,600        | 65 600        | buy  |
      | 2147483700 | 2,147,483,700 | 2 147 483 700 | sell |
      | 9999999900 | 9,999,999,900 | 9 999 999 900 | buy  |
