@moc @tsx-feed @edition:current
Feature: The close since 2021, on the feed
  From 15:50, each eligible stock has an imbalance message of ten fields every ten seconds.

  Background:
    Given the client is reading the feed

  @TSX-CLOSE-020 @req:CLOSE-PAIRED @req:CLOSE-INDICATION @family
  Scenario Outline: The client reads all ten fields of an imbalance: <what>
    The orders with no limit lean one way, and the whole imbalance the other.

    Given a third participant buys 2,000 <symbol> at <bid>
    And a third participant sells 2,000 <symbol> at <offer>
    And another participant <heavy> 400 <symbol> at the close
    And another participant <heavy> 1,500 <symbol> at <limit>, on close
    And a third participant <light> 700 <symbol> at the close
    And a third participant <light> 1,000 <symbol> at <far>, on close
    When the exchange publishes an imbalance of 1,200 to <side> in <symbol>
    Then the client shows an imbalance of 1,200 to <side> in <symbol>, at a midpoint of <midpoint>
    And the client shows a paired volume of 700 in <symbol>
    And the client shows a market order imbalance of 300 to <other> in <symbol>
    And the client shows a near price of <near> in <symbol>, <percent>% from the reference
    And the client shows a far price of <far> in <symbol>

    Examples:
      | case | what                | what_fr                              | symbol | bid  | offer | midpoint | side | other | heavy | light | near | percent | far  | limit |
      | buy  | to buy, TSX Venture | à l’achat, à la Bourse de croissance | VNT    | 2.00 | 2.05  | 2.025    | buy  | sell  | buys  | sells | 2.05 | 1.23    | 2.07 | 2.08  |
      | sell | to sell, TSX        | à la vente, à la TSX                 | ABC    | 9.96 | 10.02 | 9.99     | sell | buy   | sells | buys  | 9.96 | 0.30    | 9.91 | 9.90  |

  @TSX-CLOSE-021 @req:CLOSE-RUNNING
  Scenario: Each imbalance message replaces the last, from the first to the one at 15:59:50
    Given a third participant buys 100 ABC at 9.98
    And a third participant sells 100 ABC at 10.04
    And another participant buys 900 ABC at the close
    When the exchange publishes an imbalance of 900 to buy in ABC
    And another participant sells 1,400 ABC at the close
    And the market time reaches 15:50:09
    Then the client shows an imbalance of 900 to buy in ABC, at a midpoint of 10.01
    When the market time reaches 15:50:10
    Then the client shows an imbalance of 500 to sell in ABC, at a midpoint of 10.01
    When the market time reaches 15:59:49
    And another participant buys 500 ABC at 10.10, on close
    And a third participant buys 100 ABC at 9.99
    And the market time reaches 15:59:50
    Then the client shows an imbalance of 0 in ABC, at a midpoint of 10.015

  @TSX-CLOSE-022 @req:CLOSE-PAIRED @req:CLOSE-INDICATION
  Scenario: The other fields change although the imbalance itself does not
    Given a third participant buys 1,000 VNT at 1.98
    And a third participant sells 1,000 VNT at 2.02
    And another participant buys 500 VNT at the close
    When the exchange publishes an imbalance of 500 to buy in VNT
    Then the client shows a paired volume of 0 in VNT
    And the client shows no far price in VNT
    When another participant buys 500 VNT at 2.00, on close
    And a third participant sells 500 VNT at the close
    And the market time reaches 15:50:10
    Then the client shows an imbalance of 500 to buy in VNT, at a midpoint of 2.00
    And the client shows a paired volume of 500 in VNT
    And the client shows a market order imbalance of 0 in VNT
    And the client shows a near price of 2.01 in VNT, 0.50% from the reference

  @TSX-CLOSE-023 @req:CLOSE-INDICATION
  Scenario: A far price goes away when pegged orders no longer reach the other side
    Given a third participant buys 100 ABC at 9.96
    And a third participant sells 100 ABC at 10.08
    And another participant sells 300 ABC at 10.02, on close
    When the market time reaches 15:57:00
    And a third participant buys 300 ABC at 10.05, on close
    And the market time reaches 15:57:10
    Then the client shows a far price of 10.02 in ABC
    When a third participant sells 100 ABC at 10.04
    And the market time reaches 15:57:20
    Then the client shows no far price in ABC

  @TSX-CLOSE-024 @req:CLOSE-EXTENSION-MESSAGE @family
  Scenario Outline: An extension has an imbalance of four fields, at the last sale: <what>
    The limit-on-close order counts at the midpoint, but not at the last sale.

    Given a third participant buys 2,000 <symbol> at <bid>
    And a third participant sells 2,000 <symbol> at <offer>
    And another participant <heavy> 1,000 <symbol> at the close
    And a third participant <light> 300 <symbol> at <midpoint>, on close
    When the exchange publishes an imbalance of 700 to <side> in <symbol>
    Then the client shows an imbalance of 700 to <side> in <symbol>, at a midpoint of <midpoint>
    When the close of <symbol> is extended because its price would move to <price>
    Then the client shows an imbalance of 1,000 to <side> in <symbol>, at a last sale of <last>
    And the client lists <symbol> as delayed by a price movement

    Examples:
      | case | what                 | what_fr                               | symbol | last  | bid   | offer | midpoint | side | heavy | light | price |
      | buy  | to buy, TSX          | à l’achat, à la TSX                   | ABC    | 10.00 | 10.00 | 10.80 | 10.40    | buy  | buys  | sells | 10.80 |
      | sell | to sell, TSX Venture | à la vente, à la Bourse de croissance | VNT    | 2.00  | 1.86  | 2.00  | 1.93     | sell | sells | buys  | 1.86  |

  @TSX-CLOSE-025 @req:CLOSE-RUNNING @req:FEED-ONCE
  Scenario: An imbalance message that arrives twice counts once
    Given a third participant buys 100 ABC at 9.98
    And a third participant sells 100 ABC at 10.02
    And another participant buys 900 ABC at the close
    And the exchange publishes an imbalance of 900 to buy in ABC
    When another participant sells 200 ABC at the close
    And the next report is sent twice
    And the market time reaches 15:50:10
    Then the client shows an imbalance of 700 to buy in ABC, at a midpoint of 10.00

  @TSX-CLOSE-026 @req:FEED-GAP @req:CLOSE-RUNNING
  Scenario: A lost imbalance message is recovered
    Given a third participant buys 100 ABC at 9.98
    And a third participant sells 100 ABC at 10.02
    And another participant buys 900 ABC at the close
    And the exchange publishes an imbalance of 900 to buy in ABC
    When another participant sells 200 ABC at the close
    And the next report is lost
    And the market time reaches 15:50:10
    Then the client shows an imbalance of 700 to buy in ABC, at a midpoint of 10.00

  @TSX-CLOSE-027 @req:FEED-GAP @req:CLOSE-RUNNING
  Scenario: An imbalance message that is recovered late does not replace a newer one
    Given a third participant buys 100 ABC at 9.98
    And a third participant sells 100 ABC at 10.02
    And another participant buys 900 ABC at the close
    And the exchange publishes an imbalance of 900 to buy in ABC
    When the next report is lost
    And the exchange's reports are delayed
    And the market time reaches 15:50:10
    And another participant sells 1,500 ABC at the close
    And the market time reaches 15:50:20
    And the delayed reports arrive all at once
    Then the client shows an imbalance of 600 to sell in ABC, at a midpoint of 10.00

  @TSX-CLOSE-028 @req:CLOSE-STATES
  Scenario: The client follows the market's states through the close, with a freeze that begins late
    Given the freeze will begin 40 seconds late
    When the market time reaches 15:50:00
    Then the client shows the market as in its imbalance period
    When the market time reaches 15:56:39
    Then the client shows the market as in its imbalance period
    When the market time reaches 15:56:40
    Then the client shows the market as in its freeze
    When the market time reaches 16:00:00
    Then the client shows the market as closing
    When the market time reaches 16:10:00
    Then the client shows the market as taking only cancels
    When the market time reaches 16:15:00
    Then the client shows the market as trading at the last sale
    When the market time reaches 17:00:00
    Then the client shows the market as closed for the day

  @TSX-CLOSE-029 @req:CLOSE-STATES
  Scenario: The market is in an extension for as long as one stock is
    Given another participant buys 1,000 ABC at the close
    And a third participant sells 1,000 ABC at 10.80
    When the close of ABC is extended because its price would move to 10.80
    Then the client shows the market as in an extension
    And the client lists VNT as authorized to trade
    When ABC closes at 10.80
    Then the client shows the market as taking only cancels
