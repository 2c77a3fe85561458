# Checks on what the client has read on the TSX feed.

feed.shows:
  en: The client shows what the feed said of {symbol}
  fr: Le logiciel affiche ce que le fil de données a dit du titre {symbol}
  en_failed: The client does not show what the feed said of {symbol}
  fr_failed: Le logiciel n’affiche pas ce que le fil de données a dit du titre {symbol}
feed.matches:
  en: The client's market data matches what was published
  fr: Les données de marché du logiciel concordent avec ce qui a été publié
  en_failed: The client's market data differs from what was published
  fr_failed: Les données de marché du logiciel diffèrent de ce qui a été publié
feed.shows_market_state:
  en: The client shows the market state that the feed announced
  fr: Le logiciel affiche l’état du marché que le fil de données a annoncé
  en_failed: The client does not show the market state that the feed announced
  fr_failed: Le logiciel n’affiche pas l’état du marché que le fil de données a annoncé
feed.every_packet: {en: "every packet read, up to {packet:d}", fr: "tous les paquets lus, jusqu’au numéro {packet:d}"}
feed.read_up_to: {en: "read up to {packet:d}", fr: "paquets lus jusqu’au numéro {packet:d}"}
feed.listed_once: {en: each stock listed once, fr: chaque titre listé une seule fois}
feed.listed_often: {en: "{symbol} listed {count} times", fr: "{symbol} listé {count} fois"}
feed.fact: {en: "{symbol} {name}: {value}", fr: "{symbol}, {name} : {value}"}
feed.imbalance:
  en: "{quantity}, side {side}, midpoint {midpoint}"
  fr: "{quantity}, sens {side}, point médian {midpoint}"

# The fields of a stock in the client contract, and its states
stock.state: {en: state, fr: état}
stock.accepts_dark: {en: accepts dark orders, fr: accepte les ordres non affichés}
stock.moc_eligible: {en: eligible for the close, fr: admissible aux ordres au dernier cours}
stock.closing_price: {en: closing price, fr: cours de clôture}
stock.last_sale: {en: last sale, fr: dernière vente}
stock.trade_price: {en: trade price, fr: cours de l’opération}
stock.volume: {en: volume, fr: volume négocié}
stock.imbalance: {en: imbalance, fr: déséquilibre}
stock.paired_quantity: {en: paired volume, fr: volume apparié}
stock.market_order_side: {en: side of the market order imbalance, fr: sens du déséquilibre des ordres sans limite}
stock.market_order_quantity: {en: market order imbalance, fr: déséquilibre des ordres sans limite}
stock.near_price: {en: near indicative price, fr: cours indicatif proche}
stock.far_price: {en: far indicative price, fr: cours indicatif éloigné}
stock.price_variation: {en: "price variation, in percent", fr: "variation de cours, en pourcentage"}
stock.market_state: {en: market state, fr: état du marché}
stock_state.authorized: {en: authorized, fr: autorisé}
stock_state.halted: {en: halted, fr: arrêté}
stock_state.price_movement_delayed: {en: price movement delayed, fr: retardé par un mouvement de cours}
