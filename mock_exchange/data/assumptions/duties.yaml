duties.bond_options:
  en: OGB, the option on the ten-year bond future, falls under the row for bond options in the table of crosses.
  fr: L’OGB, option sur le contrat à terme sur obligations de dix ans, relève de la ligne des options sur obligations du tableau des applications.
  origin: Circular 011-2005 names no symbol for that row, and the mock lists no other option on bonds.
  set_in: mock_exchange/data/duties.yaml
duties.small_option_crosses:
  en: Whether an equity, index or bond option may be crossed after a request for quote when the orders themselves are below the minimum quantity.
  fr: Indique si une option sur actions, sur indice ou sur obligations peut faire l’objet d’une application après une demande de cotation quand les ordres eux-mêmes sont sous le seuil de quantité minimale.
  origin: Article 6380 requires the minimum of every cross, yet the procedure sends any smaller residual quantity to a request for quote.
  value: "no"
  choices: ["yes", "no"]
duties.market_makers_share:
  en: Under the 50% guarantee, the quantity of which market makers are offered half, rounded down.
  fr: Sous la garantie de 50 %, la quantité dont la moitié, arrondie vers le bas, est offerte aux mainteneurs de marché.
  origin: The circular offers them half of the original quantity and guarantees the participant half of the residual. Once the book has traded, both cannot hold.
  value: residual
  choices: [residual, original]
duties.cross_adjusts:
  en: Whether the opposite order of a cross must be cut to what others have left of the originating order during the delay.
  fr: Indique si l’ordre de sens contraire d’une application doit être ramené à ce que d’autres ont laissé de l’ordre initial pendant le délai.
  origin: Circular 011-2005 does not say. An order that is not cut leaves its excess in the book.
  value: "yes"
  choices: ["yes", "no"]
