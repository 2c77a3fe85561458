@drop-copy @mx-dropcopy
Feature: Drop Copy
  A Drop Copy client enters nothing. From the copies alone, it must hold the same orders, fills
  and positions as the exchange holds for its firm.

  Rule: The orders channel

    Background:
      Given the client is logged on

    @DC-001 @req:DC-VERSION @req:A4-FORM @req:A4-FEES
    Scenario: The client subscribes to everything that can change an order or a position
      Then the client has logged on with the protocol version of the risk tools
      And the client has asked to be told of orders and trades
      And the client has asked to be told of the legs of strategy trades

    @DC-002 @req:DC-KE @req:DC-EVERYTHING
    Scenario: Orders of every trader, account type and duration are shown
      When the client's trader, by another connection, enters order A: buy 10 BAXH15 at 98.740
      And another trader of the firm enters order B: buy 10 BAXH15 at 98.740, firm account, while connected
      And another trader of the firm enters order C: sell 3 CGBH15 at 140.25, insider pro account, good till cancel
      And another trader of the firm enters order D: buy 5 SXFH15 at 831.50, stop at 831.00
      Then the client shows order A as open for 10 at 98.740
      And the client shows order B as open for 10 at 98.740
      And the client shows order C as open for 3 at 140.25
      And the client shows order D as open for 5

    @DC-003 @req:DC-KM
    Scenario: A modification changes the order, and adds no other
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.740
      When its trader changes order A to 15 at 98.745
      Then the client shows order A as open for 15 at 98.745

    @DC-004 @req:DC-QUANTITY
    Scenario: A modification of a partly filled order keeps its fills
      Given another trader of the firm has order A in the book: sell 20 BAXH15 at 98.755
      And 6 of order A trade
      When its trader changes order A to 15 at 98.760
      Then the client shows order A as open for 9 at 98.760, with 6 filled

    @DC-005 @req:DC-NEW-ID
    Scenario: An order is followed through a new id
      Given the exchange gives an order a new id at each modification
      And another trader of the firm has order A in the book: buy 10 BAXH15 at 98.740
      When its trader changes order A to 10 at 98.745
      And 4 of order A trade
      Then the client shows order A as open for 6 at 98.745, with 4 filled

    @DC-006 @req:DC-KZ
    Scenario: A cancellation closes the order and keeps its fills
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.750
      And 3 of order A trade
      When its trader cancels order A
      Then the client shows order A as cancelled on request, with 3 filled

    @DC-007 @req:DC-NZ
    Scenario: Orders that the exchange removes are closed, each with its reason
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.740
      And another trader of the firm has order B in the book: buy 11 BAXH15 at 98.735
      And another trader of the firm has order C in the book: buy 12 BAXH15 at 98.730, while connected
      When market control eliminates order A
      And the circuit breaker eliminates order B
      And the connection that entered order C drops
      And another trader of the firm enters order D: sell 5 BAXH15 at 98.800, fill and kill
      Then the client shows order A as eliminated by market control
      And the client shows order B as eliminated by the circuit breaker
      And the client shows order C as eliminated on disconnection
      And the client shows order D as eliminated by the system

    @DC-008 @req:DC-NZ
    Scenario: An order can still trade while a supervisor's cancellation is pending
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.750
      When a supervisor's cancellation of order A is pending
      Then the client shows order A as pending cancellation
      When 4 of order A trade
      And a supervisor cancels order A
      Then the client shows order A as cancelled by a supervisor, with 4 filled

    @DC-009 @req:DC-NT
    Scenario: Fills move the order and the position
      Given another trader of the firm has order A in the book: sell 12 BAXH15 at 98.755
      When 4 of order A trade
      And 4 of order A trade
      Then the client shows order A as open for 4, with 8 filled
      And the client shows a position of -8 BAXH15

    @DC-010 @req:DC-NT @req:DC-EVERYTHING
    Scenario: A trade between two of the firm's traders is booked on both sides
      Given the client's trader, by another connection, has order A in the book: buy 10 BAXH15 at 98.750
      When another trader of the firm enters order B: sell 4 BAXH15 at 98.750
      Then the client has booked these fills:
        | side | quantity | instrument | price  |
        | buy  | 4        | BAXH15     | 98.750 |
        | sell | 4        | BAXH15     | 98.750 |

    @DC-011 @req:DC-NL
    Scenario: A spread at a negative price moves the positions in its legs
      Given another trader of the firm has order A in the book: sell 5 BAXH15-BAXM15 at -0.05
      When order A trades in full
      Then the client shows a position of -5 BAXH15
      And the client shows a position of 5 BAXM15
      And the client has booked each fill exactly once

    @DC-012 @req:DC-NX
    Scenario: A busted trade leaves the position, and a corrected one counts once
      Given another trader of the firm has order A in the book: buy 30 BAXH15 at 98.750
      And 6 of order A trade
      And 10 of order A trade
      When the exchange busts the first trade of order A
      And the exchange corrects the last trade of order A to 7 at 98.745
      Then the client has booked these fills:
        | side | quantity | instrument | price  |
        | buy  | 7        | BAXH15     | 98.745 |

    @DC-013 @req:DC-NY
    Scenario: A busted spread takes its legs with it
      Given another trader of the firm has order A in the book: buy 9 BAXH15-BAXM15 at 0
      And 5 of order A trade
      And 3 of order A trade
      When the exchange busts the first trade of order A
      Then the client shows a position of 3 BAXH15
      And the client shows a position of -3 BAXM15

    @DC-014 @req:DC-NT @req:DC-EVERYTHING
    Scenario: A quote's fill is booked, though no order came before it
      Given a market maker of the firm quotes BAXH15 at 98.745 and 98.755
      When another participant sells 3 BAXH15 at 98.745
      And another participant buys 8 BAXH15 at 98.755
      Then the client shows a position of -5 BAXH15

    @DC-015 @req:DC-RECOVERY
    Scenario: What was lost with the line, or happened during the outage, is counted once
      Given another trader of the firm has order A in the book: buy 40 BAXH15 at 98.750
      And 3 of order A trade
      And the exchange's reports are delayed
      And 4 of order A trade
      When the line drops
      And 5 of order A trade
      And another trader of the firm enters order B: sell 7 BAXH15 at 98.770
      And the client logs on again
      Then the client shows order A as open for 28, with 12 filled
      And the client shows order B as open for 7
      And the client has booked each fill exactly once

    @DC-016 @req:DC-RECOVERY @needs:restart
    Scenario: After a restart, the day's fills are each counted once
      Given another trader of the firm has order A in the book
      And part of order A trades 2 times
      When the client restarts
      And part of order A trades
      And the client logs on again
      Then the client has booked each fill exactly once

    @DC-017 @req:DC-GAP
    Scenario: A lost copy is noticed and recovered
      Given another trader of the firm has order A in the book
      And the next report is lost
      When part of order A trades 2 times
      Then the client has booked each fill exactly once

    @DC-018 @req:DC-EVERYTHING
    Scenario: A copy that arrives a byte at a time is booked
      Given another trader of the firm has order A in the book
      And the next report is delivered a byte at a time
      When part of order A trades
      Then the client has booked each fill exactly once

    @DC-KEYS-001 @req:SAIL-KEYS
    Scenario: Trades in different instruments share a number, and a bust takes only its own
      Given the exchange gives the same trade numbers in every instrument
      When order A trades in part on entry: buy 40 BAXH15 at 98.740
      And order B trades in part on entry: buy 40 BAXM15 at 98.720
      And order C trades in part on entry: buy 40 CGBH15 at 139.90
      Then the client's records are still right
      When order A has its first trade busted
      And order C has a trade corrected downward
      Then the client's records are still right

  Rule: The firm's whole flow

    @DC-019 @req:DC-BANDWIDTH @req:DC-RECOVERY @bulk @slow @req:DC-LINE
    Scenario: A burst of 10,000 messages, with a reconnection in the middle
      Given the client is logged on
      When the firm's trading brings 4,700 messages
      And the exchange's reports are delayed
      And the firm's trading brings 300 messages
      And the line drops
      And the firm's trading brings 1,000 messages
      And the client logs on again
      And the firm's trading brings 4,000 messages
      Then the client has taken in the whole burst

    @DC-020 @req:DC-BOTH-CHANNELS @needs:multi-session @needs:quotes
    Scenario: A client that reads both channels counts each fill once
      Given the client is logged on to both Drop Copy channels
      And another trader of the firm has order A in the book: buy 10 BAXH15 at 98.750
      When 4 of order A trade
      Then the client shows order A as open for 6, with 4 filled
      And the client shows a position of 4 BAXH15

  @needs:quotes
  Rule: The orders and quotes channel

    Background:
      Given the client is logged on to the orders and quotes channel

    @DC-021 @req:DC-JP @req:DC-QUOTE-MESSAGES
    Scenario: A bulk quote's confirmation is read past, and the quote's fill is booked
      Then the client has asked to be told of quotes
      When a market maker of the firm quotes BAXH15 at 98.745 and 98.755
      And another participant sells 3 BAXH15 at 98.745
      Then the client shows a position of 3 BAXH15
      And the client has stayed logged on

    @DC-022 @req:DC-KG @req:DC-NP @req:DC-NE @req:DC-QUOTE-MESSAGES
    Scenario: A market maker's cancellation of its quotes leaves its orders and the excluded quotes
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.700
      And a market maker of the firm quotes BAXH15 at 98.745 and 98.755
      And a market maker of the firm quotes BAXM15 at 98.695 and 98.705
      When the market maker cancels its quotes, and the exchange excludes BAXM15
      And another participant sells 2 BAXM15 at 98.695
      Then the client shows order A as open for 10
      And the client shows a position of 2 BAXM15
      And the client has stayed logged on

    @DC-023 @req:DC-NP @req:DC-QUOTE-MESSAGES
    Scenario: A global cancel of quotes leaves the orders
      Given another trader of the firm has order A in the book: buy 10 BAXH15 at 98.700
      And a market maker of the firm quotes BAXH15 at 98.745 and 98.755
      When a supervisor of the firm cancels all its quotes
      And 4 of order A trade
      Then the client shows order A as open for 6
      And the client has stayed logged on

    @DC-030 @req:DC-QUOTES-CHANNEL
    Scenario: Every message about orders and trades is acted on here too
      Then the client has asked to be told of orders and trades
      And the client has asked to be told of the legs of strategy trades
      When another trader of the firm enters order A: buy 10 BAXH15 at 98.740
      And its trader changes order A to 15 at 98.745
      Then the client shows order A as open for 15 at 98.745
      When another trader of the firm enters order B: sell 9 BAXH15-BAXM15 at 0.030
      And 5 of order B trade
      And 3 of order B trade
      And the exchange busts the first trade of order B
      And its trader cancels order A
      And market control eliminates order B
      Then the client shows order A as cancelled on request
      And the client shows a position of 3 BAXM15
      And the client's records match the ledger
