// The FIX fields that state an order at each venue, by their names in the data dictionaries.
// Prices stay strings: jspurefix writes a string as it is, and a number through a binary float.

/** An answer other than ok: `refused` or `unsupported`. */
export class Declined extends Error {
  constructor (error, message) {
    super(message)
    this.error = error
  }
}

const TYPES = { market: '1', limit: '2', stop_limit: '4' }
const DURATIONS = { day: '0', good_till_cancel: '1', fill_and_kill: '3', good_till_date: '6' }

function code (codes, word) {
  if (!(word in codes)) throw new Declined('unsupported', `this venue has no FIX code for ${word}`)
  return codes[word]
}

class Venue {
  constructor (instruments, trader) {
    this.instruments = instruments
    this.trader = trader
  }

  instrument (symbol) {
    return { Symbol: symbol }
  }

  /** Every other request has these too. */
  cancel (terms) {
    return {
      ...this.instrument(terms.instrument),
      Side: terms.side === 'buy' ? '1' : '2',
      OrderQty: terms.quantity,
      TransactTime: new Date()
    }
  }

  /** For a new order or a modification. */
  order (terms) {
    return {
      ...this.cancel(terms),
      Account: terms.account,
      HandlInst: '1',
      OrdType: code(this.types, terms.type),
      Price: terms.price,
      TimeInForce: code(this.durations, terms.duration),
      StopPx: terms.stop_price,
      MinQty: terms.minimum,
      ExpireDate: terms.duration === 'good_till_date' ? terms.expires.replaceAll('-', '') : null
    }
  }
}

class Mx extends Venue {
  types = TYPES
  durations = { ...DURATIONS, while_connected: 'W' }

  instrument (symbol) {
    const { kind, root, expiry, put_call: right, strike } = this.instruments.get(symbol)
    if (kind === 'strategy') throw new Declined('unsupported', 'this client trades no strategies')
    const future = { SecurityType: 'FUT', Symbol: root, MaturityMonthYear: expiry.slice(0, 7).replace('-', '') }
    if (kind === 'future') return future
    return { ...future, SecurityType: 'OPT', PutOrCall: right === 'call' ? '1' : '0', StrikePrice: strike }
  }

  order (terms) {
    if (terms.self_trade) throw new Declined('unsupported', "MX's FIX dialect has no anti-wash fields")
    return {
      ...super.order(terms),
      AccountType: code({ client: 'C', firm: 'F', pro: 'P', non_client: 'N' }, terms.account_type),
      OpenClose: terms.open_close === 'open' ? 'O' : 'C',
      MaxShow: terms.shown,
      StopPxCondition: terms.type === 'stop_limit' ? 'S' : null
    }
  }
}

class Tsx extends Venue {
  types = { ...TYPES, market_on_close: '5', limit_on_close: 'B' }
  durations = { ...DURATIONS, fill_or_kill: '4' }
  selfTrade = { cancel_newest: 'NM', cancel_oldest: 'OM', decrement: 'DM', manage: 'EM' }

  cancel (terms) {
    return { ...super.cancel(terms), UserID: this.trader }
  }

  order (terms) {
    const [, marker, accountType] = terms.account_type.match(/^(?:(insider|shareholder)_)?(.*)/)
    return {
      ...super.order(terms),
      AccountType: code({ client: 'CL', firm: 'IN', pro: 'MP', non_client: 'NC' }, accountType),
      RegulationID: { insider: 'IA', shareholder: 'SS' }[marker],
      MaxFloor: terms.shown,
      Anonymous: terms.anonymous || null,
      NoTradeFeat: terms.self_trade && code(this.selfTrade, terms.self_trade),
      NoTradeKey: terms.self_trade_key,
      PegType: terms.dark === 'midpoint' ? 'M' : null,
      Undisplayed: terms.dark ? true : null
    }
  }
}

export const VENUES = { 'mx-fix': Mx, 'tsx-fix': Tsx }
