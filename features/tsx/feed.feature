@tsx-feed
Feature: The TSX feed
  The client reads each stock's status, trades and closing imbalance, and shows what was published.

  Background:
    Given the client is reading the feed

  @TSX-FEED-001 @dark @req:DARK-STATUS
  Scenario: The stock status says where dark orders are accepted
    Then the client lists ABC as accepting dark orders
    And the client lists LIT as refusing dark orders
    When ABC stops accepting dark orders
    Then the client lists ABC as refusing dark orders
    When ABC resumes accepting dark orders
    Then the client lists ABC as accepting dark orders

  @TSX-FEED-002 @phases @req:FEED-STATUS
  Scenario: A halt is shown for its own stock, and then lifted
    When trading in ABC is halted
    Then the client lists ABC as halted
    And the client lists VNT as authorized to trade
    When trading in ABC resumes
    Then the client lists ABC as authorized to trade

  @TSX-FEED-003 @dark @req:DARK-LAST-SALE @req:DARK-PRIVATE
  Scenario: A midpoint trade at 10.025 shows a last sale of 10.03
    The trade report does not say that either order was dark.

    Given the national best bid and offer for ABC are 10.00 and 10.05
    When another participant buys 500 ABC at market, dark midpoint
    And a third participant sells 500 ABC at market, dark midpoint
    Then the client shows a last sale of 10.03 in ABC
    And the client shows a trade price of 10.025 in ABC
    And the client shows a volume of 500 in ABC

  @TSX-FEED-004 @dark @req:DARK-QUARTER-CENT-SALE
  Scenario: A quarter-cent trade shows a last sale on the next half cent
    Given the exchange has introduced quarter-cent midpoints
    And the national best bid and offer for PNY are 0.40 and 0.405
    When another participant buys 2,000 PNY at market, dark midpoint
    And a third participant sells 2,000 PNY at market, dark midpoint
    Then the client shows a last sale of 0.405 in PNY
    And the client shows a trade price of 0.4025 in PNY

  @TSX-FEED-070 @dark @req:DRK-LAST-SALE
  Scenario Outline: A midpoint trade at <price> shows a last sale of <price>
    Given the national best bid and offer for <symbol> are <bid> and <offer>
    When another participant buys 500 <symbol> at market, dark midpoint
    And a third participant sells 500 <symbol> at market, dark midpoint
    Then the client shows a last sale of <price> in <symbol>
    And the client shows a trade price of <price> in <symbol>
    And the client shows a volume of 500 in <symbol>

    Examples:
      | case         | symbol | bid   | offer | price  |
      | half-cent    | ABC    | 10.00 | 10.05 | 10.025 |
      | venture      | VNT    | 1.99  | 2.00  | 1.995  |
      | quarter-cent | PNY    | 0.40  | 0.405 | 0.4025 |

  @TSX-FEED-005 @dark @req:DARK-FRESH-NUMBERS @req:DARK-FRESH-NUMBERS-BOOK
  Scenario: Like slices of an iceberg all count, each under a new order number
    Given the exchange has introduced fresh public order numbers
    And another participant sells 1,000 ABC at 10.00, showing 200
    When a third participant buys 200 ABC at 10.00
    And a third participant buys 200 ABC at 10.00
    And a third participant buys 200 ABC at 10.00
    Then the client shows a volume of 600 in ABC

  @TSX-FEED-030 @dark @req:DARK-FRESH-NUMBERS
  Scenario Outline: Like trades of a resting dark <case> order all count, each under a new order number
    Given the exchange has introduced fresh public order numbers
    And the national best bid and offer for ABC are 10.00 and 10.04
    And another participant sells 1,000 ABC at <order>
    When a third participant buys 300 ABC at 10.02
    And a third participant buys 300 ABC at 10.02
    And a third participant buys 300 ABC at 10.02
    Then the client shows a volume of 900 in ABC
    And the client shows a trade price of 10.02 in ABC

    Examples:
      | case     | order                 |
      | limit    | 10.02, dark           |
      | midpoint | market, dark midpoint |

  @TSX-FEED-006 @moc @req:MOC-SIDE-AND-SIZE @req:MOC-MESSAGE
  Scenario Outline: The client reads <what>, with its midpoint
    Given a third participant buys 100 VNT at 2.00
    And a third participant sells 100 VNT at 2.05
    And another participant buys <bought> VNT at the close
    And a third participant sells <sold> VNT at the close
    When the exchange publishes an imbalance of <imbalance> in VNT
    Then the client shows an imbalance of <imbalance> in VNT, at a midpoint of 2.025

    Examples:
      | case | what                 | bought | sold  | imbalance     |
      | buy  | a buy imbalance      | 5,000  | 1,200 | 3,800 to buy  |
      | sell | a sell imbalance     | 700    | 3,000 | 2,300 to sell |
      | zero | an imbalance of zero | 2,000  | 2,000 | 0             |

  @TSX-FEED-007 @moc @req:MOC-COUNTED
  Scenario: A limit-on-close order exactly at the exchange's own midpoint is counted
    Given another participant has these orders in the book:
      | side | quantity | instrument | price | terms    |
      | buy  | 100      | VNT        | 2.00  |          |
      | sell | 100      | VNT        | 2.06  |          |
      | buy  | 1,000    | VNT        | 2.03  | on close |
      | buy  | 400      | VNT        | 2.02  | on close |
      | sell | 300      | VNT        | 2.03  | on close |
      | sell | 5,000    | VNT        | 2.04  | on close |
    And the national best bid and offer for VNT are 2.04 and 2.06
    When the exchange publishes an imbalance of 700 to buy in VNT
    Then the client shows an imbalance of 700 to buy in VNT, at a midpoint of 2.03

  @TSX-FEED-008 @moc @req:MOC-MESSAGE
  Scenario: Each eligible stock has its own imbalance, and the others have none
    Given another participant has these orders in the book:
      | side | quantity | instrument | price     |
      | buy  | 100      | ABC        | 9.99      |
      | sell | 100      | ABC        | 10.02     |
      | sell | 900      | ABC        | the close |
      | buy  | 100      | VNT        | 1.98      |
      | sell | 100      | VNT        | 2.00      |
      | buy  | 1,500    | VNT        | the close |
    When the exchange publishes an imbalance of 900 to sell in ABC
    Then the client shows an imbalance of 900 to sell in ABC, at a midpoint of 10.005
    And the client shows an imbalance of 1,500 to buy in VNT, at a midpoint of 1.99
    And the client lists VNT as eligible for the close
    And the client lists PNY as not eligible for the close
    And the client lists PNY as having no imbalance message

  @TSX-FEED-009 @moc @req:MOC-EXTENSION-STATUS
  Scenario: A price movement delays the close, which then comes at a nearer price
    Given another participant buys 1,000 ABC at the close
    And a third participant sells 1,000 ABC at 10.80
    When the close of ABC is extended because its price would move to 10.80
    Then the client lists ABC as delayed by a price movement
    And the client shows a closing price of 10.80 in ABC
    When a third participant sells 1,000 ABC at 10.10, on close
    And ABC closes at 10.10
    Then the client lists ABC as authorized to trade
    And the client shows a closing price of 10.10 in ABC
    And the client shows a volume of 1,000 in ABC

  @TSX-FEED-010 @self-trade @req:SELF-TRADE-OFF-FEED
  Scenario: A managed self-trade is missing from the volume and the last sale
    Given two other participants trade 300 ABC at 10.00
    When another participant enters order A: buy 5,000 ABC at 10.04, manage with key K1
    And another participant sells 5,000 ABC at 10.04, manage with key K1
    Then the trade of order A is kept off the public feed
    And the client shows a last sale of 10.00 in ABC
    When two other participants trade 200 ABC at 10.01
    Then the client shows a volume of 500 in ABC

  @TSX-FEED-011 @self-trade @req:SELF-TRADE-CROSSES
  Scenario: A cross counts in the volume, although one broker is on both sides
    When another participant crosses 5,000 ABC at 10.02 under one self-trade management key
    Then the client shows a volume of 5,000 in ABC
    And the client shows a last sale of 10.02 in ABC

  @TSX-FEED-012 @orders @req:FEED-BUST
  Scenario: A busted trade leaves the volume
    Given another participant enters order A: buy 700 ABC at 10.00
    And order A trades in full
    And two other participants trade 200 ABC at 10.01
    When the exchange busts the last trade of order A
    Then the client shows a volume of 200 in ABC

  @TSX-FEED-013 @orders @req:FEED-CORRECTION
  Scenario: A corrected trade replaces the original in the volume
    Given another participant enters order A: buy 1,000 ABC at 10.00
    And order A trades in full
    When the exchange corrects the last trade of order A to 700 at 10.00
    Then the client shows a volume of 700 in ABC

  @TSX-FEED-014 @session @req:FEED-STREAM
  Scenario: Trades are read a byte at a time, and many at once
    Given the next report is delivered a byte at a time
    When two other participants trade 300 ABC at 10.01
    Then the client shows a volume of 300 in ABC
    When the exchange's reports are delayed
    And two other participants trade 100 ABC at 10.02 40 times
    And the delayed reports arrive all at once
    Then the client shows a volume of 4,300 in ABC

  @TSX-FEED-015 @session @req:FEED-PIECES
  Scenario: A message that is sent in pieces is joined again
    Given the feed cuts each message into pieces of 60 bytes
    When two other participants trade 300 ABC at 10.01
    And two other participants trade 400 ABC at 10.02
    Then the client shows a volume of 700 in ABC

  @TSX-FEED-016 @session @req:FEED-ONCE
  Scenario: A packet that arrives twice counts once
    Given the next report is sent twice
    When two other participants trade 300 ABC at 10.01
    And two other participants trade 400 ABC at 10.02
    Then the client shows a volume of 700 in ABC

  @TSX-FEED-017 @session @req:FEED-HEARTBEAT
  Scenario: A heartbeat between trades changes nothing
    When two other participants trade 300 ABC at 10.01
    And the feed sends a heartbeat
    And two other participants trade 400 ABC at 10.02
    Then the client shows a volume of 700 in ABC
    And the client has stayed logged on

  @TSX-FEED-018 @session @req:FEED-GAP
  Scenario: A lost trade is recovered without becoming the last sale
    Given the next report is lost
    When two other participants trade 300 ABC at 10.01
    And two other participants trade 400 ABC at 10.02
    Then the client shows a volume of 700 in ABC
    And the client shows a last sale of 10.02 in ABC

  @TSX-FEED-019 @session @req:FEED-GAP
  Scenario: A heartbeat reveals that the last trade was lost
    Given the next report is lost
    When two other participants trade 300 ABC at 10.01
    And the feed sends a heartbeat
    Then the client shows a volume of 300 in ABC

  @TSX-FEED-020 @session @req:FEED-GAP
  Scenario: Trades published during an outage are recovered
    Given two other participants trade 300 ABC at 10.01
    When the feed's connection is cut
    And two other participants trade 400 ABC at 10.02
    And the client reconnects to the feed
    Then the client shows a volume of 700 in ABC

  @TSX-FEED-021 @session @req:STAMP-SYNTAX
  Scenario Outline: Market data written with <style> is understood
    Given the exchange writes each message with <style>
    When two other participants trade 300 ABC at 10.01
    And trading in ABC is halted
    Then the client shows a last sale of 10.01 in ABC
    And the client lists ABC as halted

    Examples:
      | case     | style                              |
      | order    | its fields in reverse order        |
      | trailer  | a closing trailer byte             |
      | explicit | index 0 written everywhere         |
      | unknown  | tags that the client does not know |
      | padded   | padded prices and nanosecond times |
