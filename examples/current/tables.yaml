# MADE-UP FIGURES. Today's tables of crosses and blocks are not bundled. Copy this file, and put in the figures
# from articles 6.202 to 6.206 of the exchange's rules, for the products that you trade:
#
#     mxcert run --config examples/current/tables.yaml --tags "crosses or blocks"
edition: current

reference_data:
  duties:
    # Name the rows as you like. Delays are in seconds, and minimums in contracts.
    # Of the rows that fit a cross, the one with the shortest delay applies.
    crosses:
      bonds: {products: [CGB, CGZ], delay: 7, minimum: 1}
      index_large: {products: [SXF], delay: 0, minimum: 150}
      index: {products: [SXF], delay: 4, minimum: 10}
    # `minutes` is the time allowed for the report.
    blocks:
      CGB: {minimum: 1200, minutes: 20}
      SXF: {minimum: 250, minutes: 10}
