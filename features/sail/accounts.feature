@orders @mx-sail
Feature: Account types over SAIL
  A supervisor may cancel by account type, so each order must carry the right one.

  @SAIL-ACC-001 @req:ORD-ENTRY @optional
  Scenario: Each insider's and shareholder's account type is sent as itself
    Given the client is logged on
    When the client has these orders in the book:
      | order | terms                          |
      | A     | insider client account         |
      | B     | insider firm account           |
      | C     | insider pro account            |
      | D     | insider non client account     |
      | E     | shareholder client account     |
      | F     | shareholder firm account       |
      | G     | shareholder pro account        |
      | H     | shareholder non client account |
    Then the client's records match the ledger
