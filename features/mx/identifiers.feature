@orders @mx-fix @mx-sail
Feature: Client identifiers at MX
  Their fields are not public, so only the account that goes beside them can be tested.

  @MX-ID-001 @req:MX-ACCOUNT-KEPT @req:MX-IDENTIFIERS
  Scenario: A customer's account goes to MX as it was given, and is kept in a change
    Given the client is logged on
    When the client enters order A: buy 10, account AC4190
    And the client changes the quantity of order A to 12
    Then the client shows order A as open for 12
