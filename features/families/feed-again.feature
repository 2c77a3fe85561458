@tsx-feed
Feature: The second and third time, on the feed
  Each status, bust and gap is read for itself, however many like it have gone before.

  Background:
    Given the client is reading the feed

  @AGAIN-022 @phases @req:FEED-STATUS
  Scenario: Two stocks are halted in turn, and the first of them again
    When trading in ABC is halted
    And trading in VNT is halted
    And trading in ABC resumes
    And two other participants trade 300 ABC at 10.01
    Then the client lists VNT as halted
    When trading in ABC is halted
    And trading in VNT resumes
    Then the client lists ABC as halted
    And the client shows a volume of 300 in ABC
    When trading in ABC resumes
    And two other participants trade 300 ABC at 10.01

  @AGAIN-023 @orders @req:FEED-BUST
  Scenario: Like trades are busted one after another
    Given two other participants trade 300 ABC at 10.01 4 times
    And two other participants trade 300 VNT at 2.01
    When the exchange busts the last trade in ABC
    And the exchange busts the last trade in ABC
    Then the client shows a volume of 600 in ABC
    When the exchange busts the last trade in VNT
    And two other participants trade 500 ABC at 10.02
    Then the client shows a volume of 0 in VNT
    And the client shows a last sale of 10.02 in ABC

  @AGAIN-024 @orders @req:FEED-CORRECTION
  Scenario: A trade is corrected twice, and then busted
    Given two other participants trade 200 ABC at 10.00
    And two other participants trade 1,000 ABC at 10.01
    When the exchange corrects the last trade in ABC to 700 at 10.01
    And the exchange corrects the last trade in ABC to 400 at 10.00
    Then the client shows a volume of 600 in ABC
    When the exchange busts the last trade in ABC
    Then the client shows a volume of 200 in ABC

  @AGAIN-025 @session @req:FEED-PIECES
  Scenario: Messages come in many pieces, then whole, then in two
    Given the feed cuts each message into pieces of 9 bytes
    When two other participants trade 300 ABC at 10.01 2 times
    And the feed cuts each message into pieces of 2,000 bytes
    And trading in VNT is halted
    And the feed cuts each message into pieces of 150 bytes
    And two other participants trade 400 ABC at 10.02 2 times
    Then the client shows a volume of 1,400 in ABC

  @AGAIN-026 @moc @req:MOC-EXTENSION
  Scenario: Two closes are delayed at once, each at its own price
    Given another participant has these orders in the book:
      | side | quantity | instrument | price     |
      | buy  | 1,000    | ABC        | the close |
      | sell | 1,000    | VNT        | the close |
    And a third participant sells 1,000 ABC at 10.80
    And a third participant buys 1,000 VNT at 1.85
    When the close of ABC is extended because its price would move to 10.80
    Then the client lists VNT as delayed by a price movement
    When a third participant sells 1,000 ABC at 10.10, on close
    And a third participant buys 1,000 VNT at 1.98, on close
    And ABC closes at 10.10
    Then the client shows a closing price of 1.98 in VNT
