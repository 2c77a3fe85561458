@mx-sail
Feature: Long lists
  A bulk quote holds up to 280 sides, and its answer lists every side that was refused. A client may
  refuse a very long list, but may not cut it short.

  @LIST-001 @req:QUOTE-BULK @quotes @needs:quotes @family
  Scenario Outline: Every side of a bulk quote is sent: <sides> in futures
    Given the client is logged on
    And the client sets its quote data for the group of BAXH15
    When the client quotes <sides> sides in the group of BAXH15
    And the client quotes <sides> sides in the group of BAXH15
    Then the client shows its quotes as the exchange has them
    # Examples from scale.short_quotes

    Examples:
      | case | sides |
      | 1    | 1     |
      | 11   | 11    |
      | 14   | 14    |

  @LIST-002 @req:QUOTE-BULK @quotes @needs:quotes @optional @family @bulk @slow
  Scenario Outline: Every side of a long bulk quote is sent: <sides> in options
    Given the exchange lists <series> more series like ABCH15C10
    And the client is logged on
    And the client sets its quote data for the group of ABCH15C10
    When the client quotes <sides> sides in the group of ABCH15C10
    # Examples from scale.long_quotes

    Examples:
      | case | sides | series |
      | 280  | 280   | 140    |
      | 281  | 281   | 141    |
      | 561  | 561   | 281    |

  @LIST-003 @req:QUOTE-REFUSED @req:QUOTE-ENTRY-REFUSED @quotes @needs:quotes @family
  Scenario Outline: Several sides of one bulk quote are refused: <which>
    Given the client is logged on
    And the client sets its quote data for the group of BAXH15
    When the client quotes 14 sides in the group of BAXH15
    And the client quotes 14 sides in the group of BAXH15, and the exchange refuses sides <places>
    Then the client shows its quotes as the exchange has them
    When the client quotes 14 sides in the group of BAXH15
    Then the client shows its quotes as the exchange has them
    When the client quotes 14 sides in the group of BAXH15, and the exchange refuses sides 6 to 8
    # Examples from scale.refused_sides

    Examples:
      | case      | places          | which          | which_fr            |
      | first     | 1 to 4          | the first four | les quatre premiers |
      | last      | 11 to 14        | the last four  | les quatre derniers |
      | scattered | 1, 4, 10 and 14 | here and there | çà et là            |
      | all       | 1 to 14         | all of them    | tous                |

  @LIST-004 @req:QUOTE-REFUSED @req:QUOTE-ENTRY-REFUSED @quotes @needs:quotes @optional @family @bulk @slow
  Scenario Outline: Sides of a bulk quote that takes two messages are refused: <places>
    Given the exchange lists 150 more series like ABCH15C10
    And the client is logged on
    And the client sets its quote data for the group of ABCH15C10
    When the client quotes 300 sides in the group of ABCH15C10, and the exchange refuses sides <places>
    # Examples from scale.refused_in_long_quotes

    Examples:
      | case | places                    | places_fr              |
      | many | 3 to 135                  | 3 à 135                |
      | late | 255 to 260 and 277 to 286 | 255 à 260 et 277 à 286 |

  @LIST-005 @req:QUOTE-EXCLUSIONS @quotes @needs:quotes @optional @family @bulk @slow
  Scenario Outline: A cancellation of quotes leaves out many instruments: <excluded>
    Given the exchange lists <series> more series like ABCH15C10
    And the client is logged on
    And the client sets its quote data for the group of ABCH15C10
    And the client quotes <sides> sides in the group of ABCH15C10
    And the exchange excludes <excluded> instruments in the group of ABCH15C10 from cancellations of quotes
    When the client cancels its quotes in the group of ABCH15C10
    # Examples from scale.exclusions

    Examples:
      | case | excluded | series | sides |
      | 12   | 12       | 15     | 30    |
      | 201  | 201      | 204    | 408   |

  @LIST-006 @req:QUOTE-ID @quotes @needs:quotes @optional @edition:notices
  Scenario: Ten groups are quoted, each under its own quote id
    Given the client is logged on
    And the client has these quotes in the book:
      | instrument | bid size | bid     | ask     | ask size |
      | BAXH15     | 11       | 98.745  | 98.755  | 21       |
      | ONXF15     | 12       | 98.995  | 99.005  | 22       |
      | OISH15     | 13       | 98.990  | 99.010  | 23       |
      | CGBH15     | 14       | 139.98  | 140.02  | 24       |
      | CGZH15     | 15       | 108.495 | 108.505 | 25       |
      | CGFH15     | 16       | 121.99  | 122.01  | 26       |
      | LGBH15     | 17       | 174.98  | 175.02  | 27       |
      | SXFH15     | 18       | 829.90  | 830.10  | 28       |
      | SXMH15     | 19       | 829.80  | 830.20  | 29       |
      | EMFH15     | 20       | 449.95  | 450.05  | 30       |
    When another participant sells 5 BAXH15 at 98.745
    And another participant buys 6 EMFH15 at 450.05
    And the client cancels its quotes in the group of CGZH15
    Then the client shows its quotes as the exchange has them

  @LIST-106 @req:QUOTE-ID @quotes @needs:quotes @optional @edition:current
  Scenario: Ten of today's groups are quoted, each under its own quote id
    Given the client is logged on
    And the client has these quotes in the book:
      | instrument | bid size | bid     | ask     | ask size |
      | BAXH15     | 11       | 98.745  | 98.755  | 21       |
      | ONXF15     | 12       | 98.995  | 99.005  | 22       |
      | SCFH15     | 13       | 14295   | 14305   | 23       |
      | CGBH15     | 14       | 139.98  | 140.02  | 24       |
      | CGZH15     | 15       | 108.495 | 108.505 | 25       |
      | CGFH15     | 16       | 121.99  | 122.01  | 26       |
      | LGBH15     | 17       | 174.95  | 175.05  | 27       |
      | SXFH15     | 18       | 829.90  | 830.10  | 28       |
      | SXMH15     | 19       | 829.80  | 830.20  | 29       |
      | EMFH15     | 20       | 449.95  | 450.05  | 30       |
    When another participant sells 5 BAXH15 at 98.745
    And another participant buys 6 EMFH15 at 450.05
    And the client cancels its quotes in the group of CGZH15
    Then the client shows its quotes as the exchange has them

  @LIST-007 @req:STRAT-CREATE @strategies @needs:strategies @optional @bulk
  Scenario: Twenty-one strategies are created, and each is traded under its own code
    Given the client is logged on
    When the client creates 21 calendar spreads in the group of BAXH15
    And the client enters an order in each of those spreads, which trades in full
    Then the client has booked each fill exactly once

  @LIST-008 @req:RECORD-EXECUTED @records @mx-fix @needs:records @bulk @slow
  Scenario: The record of an order lists every one of its many executions
    Given the client is logged on
    When the client receives order A: sell 300 BAXH15 at 98.750
    And the client sends order A to the exchange
    And order A is filled 105 times, a lot at a time
    Then the client's order records match what happened
