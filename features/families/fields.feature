@family
Feature: Accounts, keys and dates at their limits
  Each arrives exactly as it was given, on entry and again on a change. A client may refuse an unusual one,
  and the report then says so. On Drop Copy, a trader of the firm enters the orders.

  Background:
    Given the client is logged on

  @VAL-FIELD-001 @req:VALUE-EXACT
  Scenario Outline: An account is never altered: one <what>
    Then each of these orders is entered, partly filled and repriced<refusal>: <orders>
    # Examples from fields.accounts

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp @orders
    Examples:
      | case   | what                                       | what_fr                                        | orders                                                                                      | refusal |
      | widths | as long as the field, and of one character | de la largeur du champ, et d’un seul caractère | buy, account "ABCDEFGHJKLM"; sell, account "ABCDEFGHJKL9"; buy, account "A"                 |         |
      | digits | that looks like a number                   | qui ressemble à un nombre                      | buy, account "000123"; sell, account "999999999999"; buy, account "12E3"; sell, account "7" |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case       | what                                       | what_fr                                        | orders                                                                                                                                  | refusal |
      | widths     | as long as the field, and of one character | de la largeur du champ, et d’un seul caractère | buy, account "ABCDEFGHJKLM"; sell, account "ABCDEFGHJKL9"; buy, account "A"                                                             |         |
      | digits     | that looks like a number                   | qui ressemble à un nombre                      | buy, account "000123"; sell, account "999999999999"; buy, account "12E3"; sell, account "7"                                             |         |
      | characters | of unusual characters                      | aux caractères inhabituels                     | buy, account "acct42"; sell, account "AB-12.C/3_"; buy, account "AB 12"; sell, account "A=1\|B"; buy, account "0"; sell, account "NULL" |         |

    @mx-fix @mx-sail @mx-stamp @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case       | what                          | what_fr                    | orders                                                                                                                                  | refusal                     |
      | characters | of unusual characters         | aux caractères inhabituels | buy, account "acct42"; sell, account "AB-12.C/3_"; buy, account "AB 12"; sell, account "A=1\|B"; buy, account "0"; sell, account "NULL" | , unless the client refuses |
      | long       | longer than SAIL has room for | trop long pour SAIL        | buy, account "ABCDEFGHJKLMN"; sell, account "ABCDEFGHJKLMNPQR"; buy, account "ABCDEFGHJKLMNPQRSTUVWXYZ23456789X"                        | , unless the client refuses |

  @VAL-FIELD-002 @req:VALUE-EXACT
  Scenario Outline: A self-trade key is never altered: one <what>
    Then each of these orders is entered, partly filled and repriced<refusal>: <orders>
    # Examples from fields.keys

    @mx-sail @orders @optional
    Examples:
      | case       | what                                       | what_fr                                        | orders                                                                                                                                        | refusal                     |
      | widths     | as long as the field, and of one character | de la largeur du champ, et d’un seul caractère | buy, cancel newest with key KEYABCDE; sell, cancel oldest with key K; buy, cancel newest with key 0042; sell, cancel oldest with key 99999999 |                             |
      | characters | of unusual characters                      | aux caractères inhabituels                     | buy, cancel newest with key desk7; sell, cancel oldest with key 0; buy, cancel newest with key KEYABCDEF                                      | , unless the client refuses |

    @tsx-fix @tsx-stamp @self-trade @optional
    Examples:
      | case       | what                                       | what_fr                                        | orders                                                                                                                                    | refusal                     |
      | widths     | as long as the field, and of one character | de la largeur du champ, et d’un seul caractère | buy, cancel newest with key KEYABC; sell, cancel oldest with key K; buy, cancel newest with key 0042; sell, cancel oldest with key 999999 |                             |
      | characters | of unusual characters                      | aux caractères inhabituels                     | buy, cancel newest with key desk7; sell, cancel oldest with key 0; buy, cancel newest with key KEYABCD                                    | , unless the client refuses |

  @VAL-FIELD-003 @req:VALUE-EXACT
  Scenario Outline: Each account type goes as itself: <what>
    Then each of these orders is entered, partly filled and repriced: <orders>
    # Examples from fields.account_types

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case  | what              | what_fr            | orders                                                                                                                                                                                                                                               | refusal |
      | plain | ordinary accounts | comptes ordinaires | buy, client account, to open; sell, firm account, to open; buy, pro account, to open; sell, non client account, to open; buy, client account, to close; sell, firm account, to close; buy, pro account, to close; sell, non client account, to close |         |

    @mx-dropcopy @drop-copy
    Examples:
      | case      | what                      | what_fr                 | orders                                                                                                                                                                                                                                                                                                                               | refusal |
      | plain     | ordinary accounts         | comptes ordinaires      | buy, client account, to open; sell, firm account, to open; buy, pro account, to open; sell, non client account, to open; buy, client account, to close; sell, firm account, to close; buy, pro account, to close; sell, non client account, to close                                                                                 |         |
      | regulated | insiders and shareholders | initiés et actionnaires | buy, insider client account, to open; sell, insider firm account, to open; buy, insider pro account, to close; sell, insider non client account, to close; buy, shareholder client account, to open; sell, shareholder firm account, to open; buy, shareholder pro account, to close; sell, shareholder non client account, to close |         |

    @mx-sail @mx-stamp @orders @optional
    Examples:
      | case      | what                      | what_fr                 | orders                                                                                                                                                                                                                                                                                                                               | refusal |
      | regulated | insiders and shareholders | initiés et actionnaires | buy, insider client account, to open; sell, insider firm account, to open; buy, insider pro account, to close; sell, insider non client account, to close; buy, shareholder client account, to open; sell, shareholder firm account, to open; buy, shareholder pro account, to close; sell, shareholder non client account, to close |         |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case      | what                      | what_fr                 | orders                                                                                                                                                                                                                                                   | refusal |
      | plain     | ordinary accounts         | comptes ordinaires      | buy, client account; sell, firm account; buy, pro account; sell, non client account                                                                                                                                                                      |         |
      | regulated | insiders and shareholders | initiés et actionnaires | buy, insider client account; sell, insider firm account; buy, insider pro account; sell, insider non client account; buy, shareholder client account; sell, shareholder firm account; buy, shareholder pro account; sell, shareholder non client account |         |

  @VAL-FIELD-004 @req:VALUE-EXACT
  Scenario Outline: An expiry date is never altered: <what>
    Then each of these orders is entered, partly filled and repriced<refusal>: <orders>
    # Examples from fields.dates

    @mx-fix @mx-sail @mx-stamp @orders @optional
    Examples:
      | case   | what                                                | what_fr                                             | orders                                                                                                                                                                     | refusal                     |
      | near   | within three months                                 | dans les trois mois                                 | buy BAXH16, good till 2015-01-13; sell BAXH16, good till 2015-01-30; buy BAXH16, good till 2015-04-01; sell BAXH16, good till 2015-03-09                                   |                             |
      | far    | today, at the year’s end and at the end of February | le jour même, en fin d’année et à la fin de février | buy BAXH16, good till 2015-01-12; sell BAXH16, good till 2015-11-10; buy BAXH16, good till 2015-12-31; sell BAXH16, good till 2016-01-01; buy BAXH16, good till 2016-02-29 | , unless the client refuses |
      | beyond | decades ahead                                       | dans plusieurs décennies                            | buy BAXH16, good till 2038-01-20; sell BAXH16, good till 2070-01-02                                                                                                        | , unless the client refuses |

    @mx-dropcopy @drop-copy
    Examples:
      | case | what                                                | what_fr                                             | orders                                                                                                                                                                     | refusal |
      | near | within three months                                 | dans les trois mois                                 | buy BAXH16, good till 2015-01-13; sell BAXH16, good till 2015-01-30; buy BAXH16, good till 2015-04-01; sell BAXH16, good till 2015-03-09                                   |         |
      | far  | today, at the year’s end and at the end of February | le jour même, en fin d’année et à la fin de février | buy BAXH16, good till 2015-01-12; sell BAXH16, good till 2015-11-10; buy BAXH16, good till 2015-12-31; sell BAXH16, good till 2016-01-01; buy BAXH16, good till 2016-02-29 |         |

    @tsx-fix @tsx-stamp @orders @optional
    Examples:
      | case   | what                                                | what_fr                                             | orders                                                                                                                                                      | refusal                     |
      | near   | within three months                                 | dans les trois mois                                 | buy ABC, good till 2015-01-13; sell ABC, good till 2015-01-30; buy ABC, good till 2015-04-01; sell ABC, good till 2015-03-09                                |                             |
      | far    | today, at the year’s end and at the end of February | le jour même, en fin d’année et à la fin de février | buy ABC, good till 2015-01-12; sell ABC, good till 2015-11-10; buy ABC, good till 2015-12-31; sell ABC, good till 2016-01-01; buy ABC, good till 2016-02-29 | , unless the client refuses |
      | beyond | decades ahead                                       | dans plusieurs décennies                            | buy ABC, good till 2038-01-20; sell ABC, good till 2070-01-02                                                                                               | , unless the client refuses |
