@session @mx-stamp @tsx-stamp
Feature: STAMP's syntax
  One message can be written in several ways. The client must read them all alike.

  Background:
    Given the client is logged on

  @STAMP-SYN-001 @req:STAMP-SYNTAX
  Scenario Outline: Reports written with <style> are understood
    Given the exchange writes each message with <style>
    When the client enters order A: buy
    And the client enters order B: sell
    And part of order A trades
    And part of order B trades
    And the client cancels order A
    Then the client has booked each fill exactly once
    And the client shows order A as cancelled
    And the client shows order B as partly filled

    Examples:
      | case     | style                              |
      | order    | its fields in reverse order        |
      | trailer  | a closing trailer byte             |
      | implicit | index 0 left out                   |
      | explicit | index 0 written everywhere         |
      | unknown  | tags that the client does not know |
      | padded   | padded prices and nanosecond times |

  @STAMP-SYN-002 @req:STAMP-TEXT
  Scenario Outline: A report whose text holds <what> is acted on
    Given the client has order A in the book
    And the exchange adds the text "<text>" to its reports
    When part of order A trades
    And the client cancels order A
    Then the client shows order A as cancelled
    And the client has booked each fill exactly once

    Examples:
      | case    | what           | text                  |
      | accents | accents        | Annulé par le système |
      | equals  | an equals sign | See rule 64=0         |

  @STAMP-SYN-003 @req:STAMP-SIDES
  Scenario: A trade is booked on the side that holds the client's order
    Given the client has order A in the book: sell 3,000
    And the client has order B in the book: buy 3,000
    When 1,200 of order A trade
    And 500 of order B trade
    Then the client shows order A as open for 1,800, with 1,200 filled
    And the client shows order B as open for 2,500, with 500 filled
    And the client has booked each fill exactly once
