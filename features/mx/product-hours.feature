@phases @mx-sail @mx-fix
Feature: Every product's hours
  Circular 106-14 names each product. The times below are those at which its own hours allow something that
  another product's forbid, so a client that mixes up two schedules refuses what it should send.

  Background:
    Given the market time is 05:29:59
    And the client is logged on

  @MX-PH-030 @req:PHASE-MONEY-MARKET @family
  Scenario Outline: Each money market product keeps the money market's hours: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:59:14 | pre-opening | entry, change and cancel |
      | 05:59:15 | no-cancel   | entry only               |
      | 06:00:15 | open        | entry, change and cancel |
      | 15:59:59 | open        | entry, change and cancel |
      | 16:00:00 | closed      | nothing                  |

    Examples:
      | case | instrument    |
      | ONX  | ONXG15        |
      | OIS  | OISH15        |
      | OBW  | OBWG15C98.750 |
      | OBY  | OBYH15C98.500 |
      | OBZ  | OBZH15C98.250 |

  @MX-PH-031 @req:PHASE-MONEY-MARKET-STRATEGIES @needs:strategies @family
  Scenario Outline: Each money market product's strategies open at about 06:01: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:59:14 | pre-opening | entry, change and cancel |
      | 05:59:15 | no-cancel   | entry only               |
      | 06:01:15 | open        | entry, change and cancel |
      | 15:59:59 | open        | entry, change and cancel |
      | 16:00:00 | closed      | nothing                  |

    Examples:
      | case | instrument                  |
      | OIS  | OISH15-OISJ15               |
      | OBW  | OBWG15C98.750-OBWG15C98.875 |
      | OBY  | OBYH15C98.500-OBYH15C98.625 |
      | OBZ  | OBZH15C98.250-OBZH15C98.375 |

  @MX-PH-032 @req:PHASE-BONDS @family
  Scenario Outline: Each bond product keeps the bond market's hours: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:59:14 | pre-opening | entry, change and cancel |
      | 05:59:15 | no-cancel   | entry only               |
      | 06:00:15 | open        | entry, change and cancel |
      | 15:59:59 | open        | entry, change and cancel |
      | 16:00:00 | closed      | nothing                  |

    Examples:
      | case | instrument    |
      | CGZ  | CGZH15        |
      | CGF  | CGFH15        |
      | LGB  | LGBH15        |
      | OGB  | OGBH15C140.00 |

  @MX-PH-033 @req:PHASE-BOND-STRATEGIES @needs:strategies @family
  Scenario Outline: Each bond product's strategies open at about 06:01: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:59:14 | pre-opening | entry, change and cancel |
      | 05:59:15 | no-cancel   | entry only               |
      | 06:01:15 | open        | entry, change and cancel |
      | 15:59:59 | open        | entry, change and cancel |
      | 16:00:00 | closed      | nothing                  |

    Examples:
      | case | instrument                  |
      | CGZ  | CGZH15-CGZM15               |
      | CGF  | CGFH15-CGFM15               |
      | LGB  | LGBH15-LGBM15               |
      | OGB  | OGBH15C140.00-OGBH15C141.00 |

  @MX-PH-034 @req:PHASE-INDEX-FUTURES @family
  Scenario Outline: Each index future has two sessions: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:57:59 | pre-opening | entry, change and cancel |
      | 05:58:00 | no-cancel   | entry only               |
      | 06:00:00 | open        | entry, change and cancel |
      | 09:28:00 | no-cancel   | entry only               |
      | 09:30:00 | open        | entry, change and cancel |
      | 16:14:59 | open        | entry, change and cancel |
      | 16:15:00 | closed      | nothing                  |

    Examples:
      | case | instrument |
      | EMF  | EMFH15     |
      | SXM  | SXMH15     |
      | SCF  | SCFH15     |
      | SXA  | SXAH15     |
      | SXB  | SXBH15     |
      | SXH  | SXHH15     |
      | SXY  | SXYH15     |

  @MX-PH-035 @req:PHASE-INDEX-STRATEGIES @needs:strategies @family
  Scenario Outline: Each index future's strategies open a minute after their legs: <case>
    Then the client can do what <instrument> allows at each of these times:
      | time     | phase       | allowed                  |
      | 05:30:00 | pre-opening | entry, change and cancel |
      | 05:58:59 | pre-opening | entry, change and cancel |
      | 05:59:00 | no-cancel   | entry only               |
      | 06:01:00 | open        | entry, change and cancel |
      | 09:28:59 | pre-opening | entry, change and cancel |
      | 09:31:00 | open        | entry, change and cancel |
      | 16:14:59 | open        | entry, change and cancel |
      | 16:15:00 | closed      | nothing                  |

    Examples:
      | case | instrument    |
      | EMF  | EMFH15-EMFM15 |
      | SXM  | SXMH15-SXMM15 |
      | SCF  | SCFH15-SCFM15 |
      | SXA  | SXAH15-SXAM15 |
      | SXB  | SXBH15-SXBM15 |
      | SXH  | SXHH15-SXHM15 |
      | SXY  | SXYH15-SXYM15 |

  @MX-PH-036 @req:PHASE-BAND @family
  Scenario Outline: Each index future has the 5% band in its first session alone: <case>
    When the market time reaches 09:14:59
    And the client enters order A: sell 1 <instrument> at <highest>
    And the client tries to enter order B: buy 1 <instrument> at <beyond>
    Then the client shows order A as open
    And the client shows order B as rejected
    When the market time reaches 09:30
    And the client enters order C: buy 1 <instrument> at <beyond>
    Then the client shows order C as open

    Examples:
      | case | instrument | highest | beyond |
      | EMF  | EMFH15     | 472.50  | 427.45 |
      | SXM  | SXMH15     | 871.50  | 788.40 |
      | SCF  | SCFH15     | 15015   | 13580  |
      | SXA  | SXAH15     | 178.50  | 161.40 |
      | SXB  | SXBH15     | 252.00  | 227.90 |
      | SXH  | SXHH15     | 52.50   | 47.45  |
      | SXY  | SXYH15     | 210.00  | 189.90 |

  @MX-PH-037 @req:PHASE-NOTICES @optional @edition:notices
  Scenario: The client shows every product in its own phase through the day
    Then the client shows each group in its own phase at each of these times:
      | time     | BAXH15      | BAXH15-BAXM15 | SXFH15      | SXFH15-SXFM15 | SXOH15C830  | ABCH15C10   | USXH15C119  |
      | 05:30:00 | pre-opening | pre-opening   | pre-opening | pre-opening   | pre-opening | pre-opening | pre-opening |
      | 05:58:00 | pre-opening | pre-opening   | no-cancel   | pre-opening   | pre-opening | pre-opening | pre-opening |
      | 05:59:00 | pre-opening | pre-opening   | no-cancel   | no-cancel     | pre-opening | pre-opening | pre-opening |
      | 05:59:15 | no-cancel   | no-cancel     | no-cancel   | no-cancel     | pre-opening | pre-opening | pre-opening |
      | 06:00:15 | open        | no-cancel     | open        | no-cancel     | pre-opening | pre-opening | pre-opening |
      | 06:01:15 | open        | open          | open        | open          | pre-opening | pre-opening | pre-opening |
      | 09:15:00 | open        | open          | pre-opening | pre-opening   | pre-opening | pre-opening | pre-opening |
      | 09:28:00 | open        | open          | no-cancel   | pre-opening   | pre-opening | pre-opening | pre-opening |
      | 09:29:00 | open        | open          | no-cancel   | no-cancel     | pre-opening | pre-opening | pre-opening |
      | 09:30:00 | open        | open          | open        | no-cancel     | pre-opening | pre-opening | open        |
      | 09:31:00 | open        | open          | open        | open          | open        | pre-opening | open        |
      | 09:35:00 | open        | open          | open        | open          | open        | open        | open        |
      | 16:00:00 | closed      | closed        | open        | open          | open        | closed      | closed      |
      | 16:15:00 | closed      | closed        | closed      | closed        | closed      | closed      | closed      |
