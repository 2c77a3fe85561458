# The close since 18 October 2021: TMX's Equities Notice 2021-019, and sections 2.1 and 2.6 of its Order Types and
# Functionality Guide, version 1.7.2.
closing: running_imbalance
imbalance_seconds: 10

schedule:
  imbalance: 15:50
  freeze: 15:56  # at the earliest: see the assumption tsx.freeze_start
  last_sale_trading: 16:15
