@family
Feature: Prices at their limits
  A price arrives, and is recorded, exactly as it was given. Those near the market include the ones that binary
  floating point gets wrong. A client may refuse a price far from the market, and the report then says so.

  @VAL-PRICE-001 @req:VALUE-EXACT
  Scenario Outline: A price is never altered: <what>
    Given the client is logged on
    Then an order moves through the prices <prices>, trading at each<refusal>: <order>
    # Examples from prices.near

    @mx-fix @mx-sail @mx-stamp @orders
    Examples:
      | case          | what                             | what_fr                          | prices                                                                 | order               | refusal |
      | BAXH15        | near the market in BAXH15        | près du marché sur BAXH15        | 98.710, 98.740, 98.745, 98.755, 98.760, 98.700, 98.800, 99.000         | buy 9 BAXH15        |         |
      | CGBH15        | near the market in CGBH15        | près du marché sur CGBH15        | 139.98, 139.92, 140.01, 139.95, 139.99, 139.90, 140.10, 139.00, 141.00 | sell 10 CGBH15      |         |
      | SXFH15        | near the market in SXFH15        | près du marché sur SXFH15        | 829.80, 829.90, 830.10, 829.00, 831.00                                 | buy 6 SXFH15        |         |
      | SCFH15        | near the market in SCFH15        | près du marché sur SCFH15        | 14295, 14305                                                           | sell 3 SCFH15       |         |
      | OBXH15C98.750 | near the market in OBXH15C98.750 | près du marché sur OBXH15C98.750 | 0.145, 0.155                                                           | buy 3 OBXH15C98.750 |         |
      | USXH15C119    | near the market in USXH15C119    | près du marché sur USXH15C119    | 2.01, 1.99, 1.90, 2.10                                                 | sell 5 USXH15C119   |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case          | what                             | what_fr                          | prices                                                                 | order                 | refusal |
      | BAXH15        | near the market in BAXH15        | près du marché sur BAXH15        | 98.710, 98.740, 98.745, 98.755, 98.760, 98.700, 98.800, 99.000         | buy 9 BAXH15          |         |
      | CGBH15        | near the market in CGBH15        | près du marché sur CGBH15        | 139.98, 139.92, 140.01, 139.95, 139.99, 139.90, 140.10, 139.00, 141.00 | sell 10 CGBH15        |         |
      | SXFH15        | near the market in SXFH15        | près du marché sur SXFH15        | 829.80, 829.90, 830.10, 829.00, 831.00                                 | buy 6 SXFH15          |         |
      | SCFH15        | near the market in SCFH15        | près du marché sur SCFH15        | 14295, 14305                                                           | sell 3 SCFH15         |         |
      | OBXH15C98.750 | near the market in OBXH15C98.750 | près du marché sur OBXH15C98.750 | 0.145, 0.155                                                           | buy 3 OBXH15C98.750   |         |
      | USXH15C119    | near the market in USXH15C119    | près du marché sur USXH15C119    | 2.01, 1.99, 1.90, 2.10                                                 | sell 5 USXH15C119     |         |
      | zero          | around zero                      | autour de zéro                   | 0.005, 0, -0.005, -0.035, -0.07, -0.1                                  | buy 7 BAXH15-BAXM15   |         |
      | negative      | far below zero                   | loin sous zéro                   | -185.505, -186, -185.1                                                 | sell 4 CGBH15-3CGZH15 |         |
      | either        | of either sign                   | de l’un ou l’autre signe         | -1, 10, -10.01, -0.29, -99998.99                                       | buy 6 SXFH15-SXFM15   |         |

    @tsx-fix @tsx-stamp @orders
    Examples:
      | case | what                   | what_fr                | prices                                                 | order         | refusal |
      | PNY  | near the market in PNY | près du marché sur PNY | 0.410, 0.395, 0.405, 0.390                             | buy 2,500 PNY |         |
      | VNT  | near the market in VNT | près du marché sur VNT | 2.01, 1.99, 1.90, 2.10                                 | sell 500 VNT  |         |
      | ABC  | near the market in ABC | près du marché sur ABC | 10.03, 10.04, 10.02, 9.99, 10.01, 9.90, 10.10          | buy 800 ABC   |         |
      | BIG  | near the market in BIG | près du marché sur BIG | 120.07, 119.99, 120.01, 119.90, 120.10, 119.00, 121.00 | sell 800 BIG  |         |

    @mx-fix @mx-sail @strategies @needs:strategies
    Examples:
      | case     | what           | what_fr        | prices                                | order                 | refusal |
      | zero     | around zero    | autour de zéro | 0.005, 0, -0.005, -0.035, -0.07, -0.1 | buy 7 BAXH15-BAXM15   |         |
      | negative | far below zero | loin sous zéro | -185.505, -186, -185.1                | sell 4 CGBH15-3CGZH15 |         |

    @mx-fix @mx-sail @strategies @needs:strategies @optional
    Examples:
      | case   | what           | what_fr                  | prices                           | order               | refusal                     |
      | either | of either sign | de l’un ou l’autre signe | -1, 10, -10.01, -0.29, -99998.99 | buy 6 SXFH15-SXFM15 | , unless the client refuses |

  @VAL-PRICE-002 @req:VALUE-EXACT
  Scenario Outline: An extreme price is never altered: prices <what>
    Given the exchange also lists its unusual instruments
    And the client is logged on
    Then an order moves through the prices <prices>, trading at each<refusal>: <order>
    # Examples from prices.far

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case | what              | what_fr             | prices                                                                              | order          | refusal                     |
      | low  | from half a cent  | dès un demi-cent    | 0.005, 0.01, 0.095, 0.1, 0.29, 0.495, 0.5, 0.57, 1, 1.15, 2.01                      | buy 6,000 PNY  | , unless the client refuses |
      | high | up to the highest | jusqu’au plus élevé | 327.68, 655.36, 999.99, 1000, 2147.49, 4294.97, 12345.67, 21474.84, 99998.99, 99999 | sell 1,100 BIG | , unless the client refuses |

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case        | what              | what_fr           | prices                                        | order               | refusal                     |
      | thousandths | from a thousandth | dès un millième   | 0.001, 0.009, 0.01, 0.1, 1, 1.005             | buy 7 OBXH15C98.750 | , unless the client refuses |
      | hundreds    | from 100 up       | à partir de 100   | 99.995, 100, 100.005, 128.14, 1000, 99998.995 | sell 7 BAXH15       | , unless the client refuses |
      | nine-digits | of nine digits    | de neuf chiffres  | 98765.4321, 99000, 99000.0001, 99998.9999     | buy 5 QH15          | , unless the client refuses |
      | tiny        | of five decimals  | de cinq décimales | 0.00001, 0.00009, 0.0001, 0.00057, 0.99999    | sell 6 MICRO1H15    | , unless the client refuses |

    @mx-dropcopy @drop-copy
    Examples:
      | case        | what              | what_fr           | prices                                        | order               | refusal |
      | thousandths | from a thousandth | dès un millième   | 0.001, 0.009, 0.01, 0.1, 1, 1.005             | buy 7 OBXH15C98.750 |         |
      | hundreds    | from 100 up       | à partir de 100   | 99.995, 100, 100.005, 128.14, 1000, 99998.995 | sell 7 BAXH15       |         |
      | nine-digits | of nine digits    | de neuf chiffres  | 98765.4321, 99000, 99000.0001, 99998.9999     | buy 5 QH15          |         |
      | tiny        | of five decimals  | de cinq décimales | 0.00001, 0.00009, 0.0001, 0.00057, 0.99999    | sell 6 MICRO1H15    |         |

  @VAL-PRICE-003 @req:VALUE-READ
  Scenario Outline: A corrected price is booked exactly: <what>
    Given the client is logged on
    Then an order trades several times, and its trades are corrected to the prices <prices>: <order>
    # Examples from prices.corrected

    @mx-fix @mx-sail @mx-stamp @orders
    Examples:
      | case | what          | what_fr             | prices                                               | order         | refusal |
      | fine | between ticks | entre deux échelons | 98.7525, 98.7501, 0.0001, 0.0009, 1.0005, 128.14     | buy 9 BAXH15  |         |
      | high | very high     | très élevé          | 100, 655.36, 2147.484, 14300, 21474.8365, 99998.9999 | sell 9 BAXH15 |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case | what          | what_fr             | prices                                               | order         | refusal |
      | fine | between ticks | entre deux échelons | 98.7525, 98.7501, 0.0001, 0.0009, 1.0005, 128.14     | buy 9 BAXH15  |         |
      | high | very high     | très élevé          | 100, 655.36, 2147.484, 14300, 21474.8365, 99998.9999 | sell 9 BAXH15 |         |

    @tsx-fix @tsx-stamp @orders
    Examples:
      | case | what          | what_fr             | prices                                                  | order        | refusal |
      | fine | between ticks | entre deux échelons | 10.025, 0.4025, 0.0001, 0.00009, 10.00125, 1.005        | sell 900 ABC |         |
      | high | very high     | très élevé          | 100, 655.36, 4294.97, 21474.84, 167772.17, 999999.99999 | buy 900 ABC  |         |

  @VAL-PRICE-004 @req:VALUE-EXACT
  Scenario Outline: A stop's trigger is never altered: <what>
    Given the client is logged on
    Then each of these orders is entered, partly filled and repriced: <orders>
    # Examples from prices.triggers

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case   | what      | what_fr    | orders                                                                                                                                                            | refusal |
      | BAXH15 | in BAXH15 | sur BAXH15 | sell 5 BAXH15 at 98.700, stop at 98.710; sell 5 BAXH15 at 98.730, stop at 98.740; sell 5 BAXH15 at 98.735, stop at 98.745; buy 5 BAXH15 at 98.765, stop at 98.755 |         |
      | CGBH15 | in CGBH15 | sur CGBH15 | sell 5 CGBH15 at 139.96, stop at 139.98; sell 5 CGBH15 at 139.90, stop at 139.92; buy 5 CGBH15 at 140.03, stop at 140.01; sell 5 CGBH15 at 139.93, stop at 139.95 |         |
      | SXFH15 | in SXFH15 | sur SXFH15 | sell 5 SXFH15 at 829.60, stop at 829.80; sell 5 SXFH15 at 829.70, stop at 829.90; buy 5 SXFH15 at 830.30, stop at 830.10; sell 5 SXFH15 at 828.80, stop at 829.00 |         |

  @VAL-PRICE-005 @req:VALUE-READ
  Scenario Outline: A price on the feed is read exactly: from <first>
    Given the client is reading the feed
    When two other participants trade 1,000 PNY at <first>
    And two other participants trade 1,000 VNT at <second>
    And two other participants trade 1,000 ABC at <third>
    And two other participants trade 1,000 BIG at <fourth>
    Then the client shows a last sale of <first> in PNY
    And the client shows a last sale of <second> in VNT
    And the client shows a trade price of <third> in ABC
    And the client shows a trade price of <fourth> in BIG
    # Examples from prices.on_the_feed

    @tsx-feed @orders
    Examples:
      | case          | first    | second   | third    | fourth  | first_fr |
      | from-0.005    | 0.005    | 0.01     | 0.095    | 0.1     | 0,005    |
      | from-0.29     | 0.29     | 0.495    | 0.5      | 0.57    | 0,29     |
      | from-1        | 1        | 1.15     | 2.01     | 10.03   | 1        |
      | from-10.04    | 10.04    | 10.02    | 327.68   | 655.36  | 10,04    |
      | from-999.99   | 999.99   | 1000     | 2147.49  | 4294.97 | 999,99   |
      | from-12345.67 | 12345.67 | 21474.84 | 99998.99 | 99999   | 12345,67 |
