# MADE UP. No exchange has a SAIL version Z9. This shows how to describe a newer specification
# than the bundled one without changing any Python:
#
#     mxcert run --config examples/overlay/mxcert.yaml --tags "mx-sail or mx-dropcopy"
#
# An overlay on mx-sail also reaches mx-dropcopy, which extends it.
dialects:
  mx-sail:
    title: SAIL Z9, a made-up version
    caveat:
      en: This version is made up, to show how an overlay works.
      fr: Cette version est inventée pour montrer le fonctionnement d’une surcouche.
    version: Z9
    fields:
      time: {width: 12}  # HHMMSS and microseconds, in every header and trade
      client_id: {kind: text, width: 10, default: DESK-1}
      handling: {kind: enum, width: 1, default: passive, values: {passive: P, aggressive: A}}
      liquidity: {kind: enum, width: 1, default: maker, values: {maker: M, taker: T}}
      clearing_fee: {kind: price, width: 6, default: "0.16"}
    messages:
      OE:
        fields:
          handling: {after: duration}
          client_id: {}  # with no `after`, at the end
      NT:
        fields:
          liquidity: {after: price}
          clearing_fee: {after: trade_number}
