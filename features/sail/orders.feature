@orders @mx-sail
Feature: Orders over SAIL
  SAIL has no client order id, and a fill does not say how much is left.
  The client has to work both out for itself.

  Background:
    Given the client is logged on

  @SAIL-ORD-001 @req:SAIL-TRADED-ON-ENTRY
  Scenario: An order acknowledged as already traded still gets its fills
    Given another participant sells 4 BAXH15 at 98.745
    And another participant sells 6 BAXH15 at 98.750
    When the client enters order A: buy 10 BAXH15 at 98.750
    Then the client shows order A as filled, with 10 filled
    And the client shows a position of 10 BAXH15

  @SAIL-ORD-002 @req:SAIL-TRADED-ON-ENTRY
  Scenario: A modification acknowledged as already traded still gets its fill
    Given the client has order A in the book: sell 8 BAXH15 at 98.760
    And another participant buys 8 BAXH15 at 98.750
    When the client changes the price of order A to 98.750
    Then the client shows order A as filled, with 8 filled

  @SAIL-ORD-003 @req:SAIL-STATUSES
  Scenario Outline: An order eliminated because of <cause> is closed
    Given the client has order A in the book
    When order A is eliminated because of <cause>
    Then the client shows order A as cancelled

    Examples:
      | case  | cause                                 |
      | limit | a trade limit                         |
      | leg   | a leg that has no price               |
      | hours | wash prevention outside trading hours |
      | quote | wash prevention against a quote       |

  @SAIL-ORD-004 @req:SAIL-CANCEL-ANSWERS
  Scenario: The answer to a cancel says pending, then that a supervisor cancelled the order
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And the exchange is slow to act on requests
    When the client cancels order A
    And the exchange answers that the client's cancel is pending
    Then the client shows order A as pending cancellation
    When 3 of order A trade
    And the exchange answers the client's cancel by saying that a supervisor cancelled the order
    Then the client shows order A as cancelled by a supervisor, with 3 filled

  @SAIL-ORD-005 @req:SAIL-REFUSAL
  Scenario: A refusal goes to the request that it answers, not the latest
    Given the client has order A in the book: buy 10 BAXH15 at 98.740
    And the exchange is slow to act on requests
    When the client enters order B: buy 5 BAXH15 at 98.735
    And the client changes the price of order A to 98.745
    And the client enters order C: buy 6 BAXH15 at 98.730
    And the exchange will refuse the next request
    And the exchange acts on the waiting requests
    Then the client shows order B as rejected
    And the client shows order A as open for 10 at 98.745
    And the client shows order C as open for 6

  @SAIL-ORD-006 @req:SAIL-KEYS
  Scenario: Two instruments may use the same order id and trade number
    Given the exchange gives the same order ids and trade numbers in every instrument
    And the client has these orders in the book:
      | order | side | quantity | instrument | price  |
      | A     | buy  | 10       | BAXH15     | 98.745 |
      | B     | buy  | 10       | BAXM15     | 98.700 |
    When 4 of order A trade
    And 4 of order B trade
    Then the client shows order A as open for 6
    And the client shows order B as open for 6
    When the exchange busts the last trade of order A
    Then the client has booked these fills:
      | side | quantity | instrument | price  |
      | buy  | 4        | BAXM15     | 98.700 |

  @SAIL-ORD-007 @req:SAIL-NEW-ID
  Scenario: An order is followed through the new ids that modifications give it
    Given the exchange gives an order a new id at each modification
    And the client has order A in the book: buy 10 BAXH15 at 98.735
    When the client changes the price of order A to 98.740
    And the client changes the price of order A to 98.745
    And 4 of order A trade
    Then the client shows order A as open for 6 at 98.745
    When the client cancels order A
    Then the client shows order A as cancelled, with 4 filled

  @SAIL-ORD-008 @req:SAIL-PRICES
  Scenario: One price is read alike however many decimals it is written with
    Given the exchange writes each price with a different number of decimals
    And the client has order A in the book: sell 40 BAXH15 at 98.995
    When part of order A trades 4 times
    Then the client has booked each fill exactly once

  @SAIL-ORD-009 @req:SAIL-MARKED-TRADES
  Scenario: A fill is booked whatever markers it carries
    Given the exchange marks each trade in a different way
    And the client has order A in the book
    When part of order A trades 5 times
    Then the client has booked each fill exactly once

  @SAIL-ORD-010 @req:SAIL-TEXT
  Scenario: Accented text does not stop a fill or a refusal
    Given the exchange adds the text "Annulé par le système" to its reports
    And the client has order A in the book
    When part of order A trades
    And the exchange will refuse the next request
    And the client enters order B
    Then the client shows order B as rejected
    And the client has booked each fill exactly once

  @SAIL-ORD-011 @req:SAIL-GAP
  Scenario: A notice that changes no order still counts in the gap counter
    Given the client has order A in the book
    When the exchange sends notices that change no order
    And part of order A trades
    Then the client has stayed logged on
    And the client has booked each fill exactly once

  @SAIL-ORD-012 @req:SAIL-LIVE-ORDERS @optional
  Scenario: The list of live orders gives what is left, and adds no order
    Given the client has order A in the book: buy 10 BAXH15 at 98.750
    And the client has order B in the book: sell 7 BAXH15 at 98.760
    And 4 of order A trade
    When the client asks the exchange for its live orders
    Then the client shows order A as open for 6, with 4 filled
    And the client shows order B as open for 7

  @SAIL-ORD-013 @req:SAIL-ANTI-WASH @optional
  Scenario Outline: An anti-wash instruction stops a trade with oneself: <instruction>
    Given the client has order A in the book: buy 10 BAXH15 at 98.750, <instruction> with key DESK7
    When the client enters order B: sell 4 BAXH15 at 98.750, <instruction> with key DESK7
    Then the client shows order A as <resting>
    And the client shows order B as <incoming>
    And the client shows a position of 0 BAXH15

    Examples:
      | case   | instruction   | resting                           | incoming                          |
      | newest | cancel newest | open for 10                       | cancelled to prevent a self-trade |
      | oldest | cancel oldest | cancelled to prevent a self-trade | open for 4                        |
      | both   | cancel both   | cancelled to prevent a self-trade | cancelled to prevent a self-trade |

  @SAIL-ORD-014 @req:SAIL-ANTI-WASH @optional
  Scenario: A modification keeps the anti-wash id and instruction
    Given the client has order A in the book: buy 10 BAXH15 at 98.740, cancel oldest with key DESK7
    When the client changes the price of order A to 98.745
    Then the client shows order A as open for 10 at 98.745

  @SAIL-ORD-015 @req:SAIL-INSTRUMENT-STATE @optional
  Scenario: One instrument is forbidden while the rest of its group trades
    When the exchange forbids trading in BAXM15 alone
    Then the client shows only BAXM15 as forbidden
    When the client tries to enter order A: buy 10 BAXM15 at 98.700
    And the client enters order B: buy 10 BAXH15 at 98.745
    Then the client shows order A as rejected
    And the client shows order B as open
    When the exchange allows trading in BAXM15 alone
    Then the client shows no instrument as forbidden

  @SAIL-KEYS-001 @req:SAIL-KEYS
  Scenario: A bust leaves the trades that have the same number in other instruments
    Given the exchange gives the same trade numbers in every instrument
    When order A trades in part on entry: buy 40 BAXH15 at 98.740
    And order B trades in part on entry: buy 40 BAXM15 at 98.720
    And order C trades in part on entry: buy 40 CGBH15 at 139.90
    Then the client's records are still right
    When order A has its first trade busted
    And order C has a trade corrected downward
    Then the client's records are still right
