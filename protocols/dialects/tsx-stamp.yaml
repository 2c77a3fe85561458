# TSX and TSX Venture order entry over STAMP. The marks are those of stamp.yaml, and
#   [notice]  TMX notice 2010-030, "Nouveaux types d'ordres non affichés", 27 September 2010
extends: stamp-orders
title: TSX/TSXV STAMP
caveat:
  en: STAMP's order-entry session is not public. Sign-on, numbering, recovery and message layouts here are mxcert's own; tags other than 597 and 604 come from unofficial readers of TMX's feeds.
  fr: La session de saisie d’ordres STAMP n’est pas publique. L’ouverture de session, la numérotation, la reprise et le format des messages sont ici propres à mxcert; hormis 597 et 604, les balises viennent de lecteurs non officiels des fils de TMX.

transport: {exchange: T}  # [recalled]

fields:
  BusinessAction: {values: {sell_short: ShortSell}}  # [ours]; assumption stamp.short_sale
  OrderDuration: {values: {fill_or_kill: FOK}}  # [recalled]
  Anonymous: {tag: 129, type: flag, default: N}
  MOC: {tag: 494, type: flag, default: N}  # inferred: with a price, the order is limit on close
  NoTradeFeat:  # the values are [recalled]
    tag: 586
    assumption: tsx.self_trade_codes
    values: {cancel_newest: NM, cancel_oldest: OM, decrement: DM, manage: EM}
  NoTradeKey: {tag: 587}
  PegType: {tag: 597, values: {midpoint: M}}  # [notice]
  Undisplayed: {tag: 604, type: flag, default: N}  # [notice]
  SelfTrade: {tag: 614, type: flag, default: N}  # on a trade kept off the public feed

layouts:
  terms:
    Anonymous: optional
    MOC: optional
    NoTradeFeat: optional
    NoTradeKey: optional
    PegType: optional
    Undisplayed: optional
  trade: {SelfTrade: optional}
