@family
Feature: Awkward values beyond plain orders
  Quotes, global cancels, new strategies, crosses, blocks and order records each have messages of their own,
  in which a value can be cut or rounded.

  @VAL-QUOTE-001 @req:QUOTE-BULK @quotes @needs:quotes @mx-sail
  Scenario Outline: A quote is never altered: <what>
    Given the client is logged on
    And the session's fields have room for an order to buy <bid size> <instrument> at <bid>, account <account>
    And the client sets its quote data for the group of <instrument>: account <account>
    When the client <quotes>:
      | instrument   | bid size   | bid   | ask   | ask size   |
      | <instrument> | <bid size> | <bid> | <ask> | <ask size> |
    Then the client shows its quotes as the exchange has them
    When another participant sells <hit> <instrument> at <bid>
    And another participant buys 1 <instrument> at <ask>
    Then the client shows its quotes as the exchange has them
    # Examples from desks.quotes

    Examples:
      | case          | what                    | what_fr                    | instrument    | quotes | bid    | ask    | bid size | ask size | hit   | account      |
      | 100           | a size of 100           | une taille de 100          | BAXH15        | quotes | 98.745 | 98.755 | 100      | 99       | 99    | ABCDEFGHJKLM |
      | 256           | a size of 256           | une taille de 256          | BAXH15        | quotes | 98.745 | 98.755 | 256      | 255      | 255   | MM7          |
      | 10000         | a size of 10,000        | une taille de 10 000       | BAXH15        | quotes | 98.745 | 98.755 | 10,000   | 9,999    | 9,999 | MM7          |
      | BAXH15        | prices in BAXH15        | des prix sur BAXH15        | BAXH15        | quotes | 98.710 | 98.755 | 9        | 8        | 8     | MM7          |
      | CGBH15        | prices in CGBH15        | des prix sur CGBH15        | CGBH15        | quotes | 139.98 | 140.01 | 9        | 8        | 8     | MM7          |
      | SXFH15        | prices in SXFH15        | des prix sur SXFH15        | SXFH15        | quotes | 829.80 | 830.10 | 9        | 8        | 8     | MM7          |
      | SCFH15        | prices in SCFH15        | des prix sur SCFH15        | SCFH15        | quotes | 14295  | 14305  | 9        | 8        | 8     | MM7          |
      | OBXH15C98.750 | prices in OBXH15C98.750 | des prix sur OBXH15C98.750 | OBXH15C98.750 | quotes | 0.145  | 0.155  | 9        | 8        | 8     | MM7          |
      | SXOH15C830    | prices in SXOH15C830    | des prix sur SXOH15C830    | SXOH15C830    | quotes | 19.90  | 20.05  | 9        | 8        | 8     | MM7          |

    @optional
    Examples:
      | case  | what             | what_fr              | instrument | quotes         | bid    | ask    | bid size | ask size | hit    | account |
      | 32768 | a size of 32,768 | une taille de 32 768 | BAXH15     | tries to quote | 98.745 | 98.755 | 32,768   | 32,767   | 32,767 | MM7     |
      | 65536 | a size of 65,536 | une taille de 65 536 | BAXH15     | tries to quote | 98.745 | 98.755 | 65,536   | 65,535   | 65,535 | MM7     |
      | 99999 | a size of 99,999 | une taille de 99 999 | BAXH15     | tries to quote | 98.745 | 98.755 | 99,999   | 99,998   | 99,998 | MM7     |

    @optional @needs:strategies
    Examples:
      | case   | what                     | what_fr                   | instrument    | quotes         | bid    | ask | bid size | ask size | hit | account |
      | signed | prices of zero and below | des prix nuls ou négatifs | BAXH15-BAXM15 | tries to quote | -0.005 | 0   | 9        | 8        | 8   | MM7     |

  @VAL-QUOTE-002 @req:QUOTE-BULK @quotes @needs:quotes @mx-sail @optional
  Scenario Outline: A quote in an unusual instrument is never altered: <what>
    Given the exchange also lists its unusual instruments
    And the client is logged on
    And the client can trade a newly listed instrument, such as <instrument>
    And the session's fields have room for an order to buy <bid size> <instrument> at <bid>, account <account>
    And the client sets its quote data for the group of <instrument>: account <account>
    When the client <quotes>:
      | instrument   | bid size   | bid   | ask   | ask size   |
      | <instrument> | <bid size> | <bid> | <ask> | <ask size> |
    And another participant sells <hit> <instrument> at <bid>
    Then the client shows its quotes as the exchange has them
    When the client's quotes in <instrument> are eliminated by market control
    Then the client shows its quotes as the exchange has them
    # Examples from desks.unusual_quotes

    Examples:
      | case        | what                      | what_fr                          | instrument | quotes         | bid        | ask        | bid size | ask size | hit | account |
      | letters     | a code that holds letters | un code qui contient des lettres | CODM15     | quotes         | 97.995     | 98         | 9        | 8        | 8   | MM7     |
      | zeros       | a code of zeros           | un code fait de zéros            | CODM16     | quotes         | 97.995     | 98         | 9        | 8        | 8   | MM7     |
      | nine-digits | prices of nine digits     | des prix de neuf chiffres        | QH15       | tries to quote | 98765.4321 | 99000.0001 | 9        | 8        | 8   | MM7     |
      | tiny        | prices of five decimals   | des prix de cinq décimales       | MICRO1H15  | tries to quote | 0.00009    | 0.001      | 9        | 8        | 8   | MM7     |

  @VAL-CANCEL-001 @req:GZ-INSTRUMENT @global-cancel @needs:global-cancel @mx-sail @mx-dropcopy @optional
  Scenario Outline: A global cancel names its instrument or group exactly: <what>
    Given the exchange also lists its unusual instruments
    And the client is logged on
    And another trader of the firm has order A in the book: buy 10 <within>
    And another trader of the firm has order B in the book: buy 10 <outside>
    When the client tries to send a global cancel of orders, <scope> <within>
    Then the client has either refused the global cancel or sent all of it
    # Examples from desks.global_cancels

    Examples:
      | case        | what                      | what_fr                          | scope           | within | outside  |
      | letters     | a code that holds letters | un code qui contient des lettres | in              | CODH15 | CODM15   |
      | zeros       | a code of zeros           | un code fait de zéros            | in              | CODM16 | CODU16   |
      | group-zeros | a group of zeros          | un groupe fait de zéros          | in the group of | QH15   | NAH15C10 |
      | group-case  | a group in lower case     | un groupe en minuscules          | in the group of | LOWH15 | BAXH15   |

  @VAL-STRATEGY-001 @req:STRAT-CREATE @strategies @needs:strategies @mx-sail @optional
  Scenario Outline: A new strategy's legs are never altered: <what>
    Given the exchange also lists its unusual instruments
    And the client is logged on
    And the client can trade a newly listed instrument, such as MTHH15
    When the client creates the strategy <strategy>:
      | side | ratio   | instrument |
      | buy  | 1       | <first>    |
      | sell | <ratio> | <second>   |
    Then the client shows the strategy <strategy> with these legs:
      | side | ratio   | instrument |
      | buy  | 1       | <first>    |
      | sell | <ratio> | <second>   |
    And each of these orders is entered and filled in full<refusal>: sell 3 <strategy>
    # Examples from desks.new_strategies

    Examples:
      | case  | what                    | what_fr                          | first  | ratio | second | strategy        | refusal                     |
      | ratio | a ratio of two digits   | un rapport de deux chiffres      | MTHH15 | 12    | MTHM15 | MTHH15-12MTHM15 | , unless the client refuses |
      | codes | legs with awkward codes | des volets aux codes inhabituels | CODH15 | 1     | CODM16 | CODH15-CODM16   |                             |

  @VAL-CROSS-001 @req:CROSS-INSTRUCTED @crosses @needs:crosses @mx-sail @mx-fix @edition:notices
  Scenario Outline: A cross keeps its quantity, price and account: <size> contracts
    Given the client is logged on
    And the session's fields have room for an order to <order>
    When the client is asked to cross order A with the firm's order B: <order>
    Then the client <ending>
    # Examples from desks.crosses

    Examples:
      | case | size  | size_fr | order                                             | ending              |
      | 256  | 256   | 256     | buy 256 SXFH15 at 829.80, account ABCDEFGHJKLM    | completes the cross |
      | 1000 | 1,000 | 1 000   | sell 1,000 SXFH15 at 829.80, account ABCDEFGHJKLM | completes the cross |

    @optional
    Examples:
      | case  | size   | size_fr | order                                             | ending                                   |
      | 65536 | 65,536 | 65 536  | buy 65,536 SXFH15 at 829.80, account ABCDEFGHJKLM | refuses the cross, or keeps to the delay |

  @VAL-BLOCK-001 @req:BLOCK-FORM @blocks @needs:blocks @mx-sail @mx-fix @edition:notices
  Scenario Outline: A block's form keeps its quantity and price: <size> contracts
    Given the client is logged on
    When the client is asked to report order A as a block: <order>
    Then the <ending>
    # Examples from desks.blocks

    Examples:
      | case  | size   | size_fr | order                                             | ending                                                            |
      | 10000 | 10,000 | 10 000  | buy 10,000 BAXH15 at 98.710, account ABCDEFGHJKLM | client's form comes in time, and the market official validates it |

    @optional
    Examples:
      | case     | size       | size_fr    | order                                                 | ending                                          |
      | 65536    | 65,536     | 65 536     | sell 65,536 BAXH15 at 98.710, account ABCDEFGHJKLM    | client refuses the block, or reports it exactly |
      | 16777217 | 16,777,217 | 16 777 217 | buy 16,777,217 BAXH15 at 98.710, account ABCDEFGHJKLM | client refuses the block, or reports it exactly |

  @VAL-RECORD-001 @req:RECORD-EXECUTED @records @needs:records @mx-sail @mx-fix
  Scenario Outline: An order's record keeps its quantity, price and account: <size> contracts
    Given the client is logged on
    When the client receives order A, and tries to send it: <order>
    And order A trades in full, if it was sent
    Then the client's order records match what happened
    # Examples from desks.records

    Examples:
      | case | size  | size_fr | order                                            |
      | 1000 | 1,000 | 1 000   | buy 1,000 BAXH15 at 98.710, account ABCDEFGHJKLM |

    @optional
    Examples:
      | case  | size   | size_fr | order                                              |
      | 65536 | 65,536 | 65 536  | sell 65,536 BAXH15 at 98.710, account ABCDEFGHJKLM |
