# TSX and TSX Venture. Every symbol is made up. Times are Eastern.
#   [guide]    TMX's public order types and functionality guide, in an edition later than the notices
#   [notice]   TMX notice 2010-030
#   [assumed]  see the assumption named beside it

schedule:  # [guide]
  pre_open: 07:00
  open: 09:30
  imbalance: 15:40
  close: 16:00
  extension_end: 16:10
  expiry: 17:00

# Each table reads "from this price up: that value".
ticks: {0: 0.005, 0.50: 0.01}  # [guide]
board_lots: {0: 1000, 0.10: 500, 1.00: 100}  # by previous close
tick_limits: {0: 0.10, 1.00: 0.25, 5.00: 0.50, 50.00: 1.00, 100.00: 5.00}  # [guide]; [assumed] tsx.tick_limits

longest_life_days: 90  # [guide]

# [notice] announced these for early 2011.
additions:
  minimum_quantity: yes
  fresh_order_numbers: yes
  quarter_cent_midpoints: yes

dark:  # [notice]
  types: [limit, midpoint]
  conditions: []
  mixed_lots: no
  allocation: notice
  last_sale: rounded_up
  managed_against_prevention: public  # TMX Equities Notice 2024-014 gives this as the rule until then

# The trader who fills odd lots and honours guarantees.
market_maker: 0404MMK1

# guarantee: the largest customer order that the market maker must complete at the shown quote.
# participation: the percentage of such an order that the market maker takes first. [assumed] tsx.market_maker
# extension, acceptance: the two percentages that bound the closing price. [assumed] tsx.closing_bands
symbols:
  ABC: {listing: TSX, close: 10.00}
  BIG: {listing: TSX, close: 120.00}
  GMM: {listing: TSX, close: 10.00, guarantee: 599, participation: 40}
  LIT: {listing: TSX, close: 10.00, dark: no}
  VNT: {listing: TSXV, close: 2.00}
  PNY: {listing: TSXV, close: 0.40, moc: no}

# Made up to be awkward to name, and listed only in the scenarios that ask for them.
unusual:
  symbols:
    NEW: {listing: TSX, close: 10.00}
    NEW.A: {listing: TSX, close: 10.00}
    NEW.B: {listing: TSX, close: 10.00}
    NEW.UN: {listing: TSX, close: 10.00}
    NEW.PR.A: {listing: TSX, close: 10.00}
    NEW.H: {listing: TSXV, close: 0.05}
    Q: {listing: TSX, close: 10.00}
    NA: {listing: TSX, close: 10.00}
    NAN: {listing: TSX, close: 10.00}
    "TRUE": {listing: TSX, close: 10.00}
    MKT: {listing: TSX, close: 10.00}
    LONGEST1.DB.WT.AA: {listing: TSX, close: 10.00}
    LONGEST1.DB.WT.AB: {listing: TSX, close: 10.00}
