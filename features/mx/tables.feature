@edition:current @tables @mx-sail @mx-fix
Feature: Crosses and blocks by the user's tables
  Today's tables are not public, so these scenarios run only when the configuration supplies them.
  They take every product and figure from those tables, and try nothing that the tables leave out.

  Background:
    Given the client is logged on

  @MX-TB-001 @req:CROSS-DELAY @req:CROSS-MINIMUM @req:CROSS-ELIGIBLE @crosses @needs:crosses @slow
  Scenario: Each cross in the user's table keeps to its own delay and minimum
    Then the client keeps to the user's table in a cross on each side of each threshold

  @MX-TB-002 @req:CROSS-DELAY @crosses @needs:crosses @slow
  Scenario: The opposite side of a pre-arranged trade waits for the delay in the user's table
    Then the client keeps to the user's table when it comes second in a pre-arranged trade in each product

  @MX-TB-003 @req:BLOCK-MINIMUM @req:BLOCK-DELAY @req:BLOCK-ELIGIBLE @blocks @needs:blocks
  Scenario: A block of each minimum in the user's table is reported within the time that it allows
    Then the client reports in time a block of exactly the minimum of each product in the user's table

  @MX-TB-004 @req:BLOCK-MINIMUM @blocks @needs:blocks
  Scenario: A block one contract short of the minimum in the user's table is refused
    Then the client refuses a block one contract short of the minimum of each product in the user's table
