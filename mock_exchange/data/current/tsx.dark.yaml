# Today's dark orders and self-trade options, from TMX's TSX DRK Liquidity Guide 2.3, 1 September 2024.
dark:
  types: [limit, midpoint, primary_peg, market_peg, minimum_improvement]
  conditions: [interaction_size, dark_only]
  mixed_lots: yes  # as fill and kill
  allocation: guide
  last_sale: exact
  managed_against_prevention: private  # TMX Equities Notice 2024-014
