tsx.fix_layouts:
  en: The fields that a TSX FIX order, change and cancellation must carry are those that the dialect file lists.
  fr: Les champs obligatoires d’un ordre, d’une modification et d’une annulation FIX à la TSX sont ceux du fichier de dialecte.
  origin: TSX's FIX specification is not public. The lists follow FIX 4.2 and one public client of TSX's order router.
  set_in: protocols/dialects/tsx-fix.yaml
tsx.self_trade_codes:
  value: NM OM DM EM
  en: These are the codes for cancel newest, cancel oldest, decrement and management, in that order, over FIX and STAMP. A managed fill is flagged to its owner.
  fr: Tels sont, dans l’ordre, les codes pour annuler le plus récent, annuler le plus ancien, réduire et gérer, sous FIX et STAMP. Une exécution gérée est signalée à son titulaire.
  origin: TSX lists these codes for FIX. What each means is published only for Nasdaq Canada, and their use in STAMP is recalled.
tsx.self_trade_key_length:
  en: A self-trade key holds letters and digits, and at most this many.
  fr: Une clé d’autonégociation compte des lettres et des chiffres, et au plus ce nombre de caractères.
  origin: TMX's guide gives the characters. The length is recalled, unverified.
  value: 6
tsx.self_trade_incoming_decides:
  en: When two orders carry different prevention instructions, the incoming order's applies. Its earlier fills stand, and no prevention instruction acts in the opening or closing call.
  fr: Lorsque deux ordres portent des instructions de prévention différentes, celle de l’ordre entrant s’applique. Ses exécutions antérieures demeurent, et aucune instruction de prévention n’agit à l’ouverture ni à la clôture.
  origin: Recalled, unverified.
tsx.decrement_report:
  en: A decrement is reported as a restatement of the order with a smaller total, and the cancelled order as an ordinary cancellation.
  fr: Une réduction est signalée par une mise à jour de l’ordre avec un total moindre, et l’ordre annulé par une annulation ordinaire.
  origin: Notice 2014-033 gives the behaviour but not the reports.
  set_in: protocols/dialects/tsx-fix.yaml
tsx.decrement_counts_reserve:
  en: For a decrement, the size of a resting iceberg includes its reserve.
  fr: Pour une réduction, la taille d’un ordre iceberg passif comprend sa réserve.
  origin: No public source says.
tsx.tick_limits:
  en: A tick limit runs from the opposite best quote, with today's distances. The owner is told the price at which the rest of a limit or market order is booked.
  fr: La limite d’écart part du meilleur cours opposé, selon les distances actuelles. Le titulaire est informé du cours auquel le reste d’un ordre à cours limité ou au marché est inscrit.
  origin: TMX's current guide. The figures of 2010 to 2015 are not public.
  set_in: mock_exchange/data/tsx.yaml
tsx.dark_repricing_reported:
  en: Whether the owner of a dark limit order is told each time that its working price follows the national quote.
  fr: Indique si le titulaire d’un ordre à cours limité non affiché est informé chaque fois que son cours exécutable suit la cote nationale.
  origin: Notice 2010-030 describes the repricing but no report of it.
  value: "no"
  choices: ["yes", "no"]
tsx.market_maker:
  en: A market maker takes its share of a small customer order first and completes it last, at the best shown quote.
  fr: Un mainteneur de marché prend d’abord sa part d’un petit ordre de client et le complète en dernier, au meilleur cours affiché.
  origin: Notice 2010-030 names guarantees and participation only to exclude them at dark prices.
  set_in: mock_exchange/data/tsx.yaml
tsx.call_price:
  en: A call trades the most volume, then leaves the least imbalance, then stays nearest the last sale. Better-priced orders fill first. Unfilled on-close orders expire.
  fr: Une fixation retient le plus grand volume, puis le moindre déséquilibre, puis le cours le plus proche de la dernière vente. Les ordres au meilleur cours passent d’abord. Les ordres au dernier cours non exécutés expirent.
  origin: TMX's guide gives the first two steps for the opening. The rest is recalled, unverified.
tsx.imbalance_without_quote:
  en: With no bid or no offer on the exchange, the imbalance takes the last sale as its reference price.
  fr: Sans cours acheteur ou sans cours vendeur à la bourse, le déséquilibre prend la dernière vente comme cours de référence.
  origin: Notice 2014-033 defines only the midpoint.
tsx.counted_orders_stay:
  edition: notices
  en: After the imbalance, an order that was counted in it cannot be cancelled, no on-close order can be changed, and no market-on-close order can be entered.
  fr: Après le déséquilibre, un ordre qui y a été compté ne peut être annulé, aucun ordre au dernier cours ne peut être modifié et aucun ordre au dernier cours sans limite ne peut être saisi.
  origin: Inferred from what notice 2014-033 allows, and from TMX's guide.
tsx.late_loc_band:
  edition: notices
  en: After the imbalance, a new limit-on-close order must oppose it, be no larger, and be priced within this percentage of the last sale.
  fr: Après le déséquilibre, un nouvel ordre au dernier cours à cours limité doit s’y opposer, ne pas le dépasser et se situer à ce pourcentage au plus de la dernière vente.
  origin: Notice 2014-033 mentions restrictions on price and volume, without figures. Side and size are recalled; the width is ours.
  value: 10
tsx.late_loc_without_imbalance:
  edition: notices
  en: What becomes of a new limit-on-close order after an imbalance of zero.
  fr: Sort d’un nouvel ordre au dernier cours à cours limité après un déséquilibre nul.
  origin: No public source says.
  value: refuse
  choices: [refuse, accept]
tsx.closing_bands:
  en: A closing price more than 3% away starts the price movement extension, which takes only offsetting limit-on-close orders. The final price must be within 10%.
  fr: Un cours de clôture éloigné de plus de 3 % déclenche la prolongation, qui n’accepte que des ordres compensatoires au dernier cours à cours limité. Le cours final doit se situer à 10 % au plus.
  origin: TSX's public pages give the mechanism. The percentages are recalled for TSX and unknown for TSX Venture.
  set_in: mock_exchange/data/tsx.yaml
