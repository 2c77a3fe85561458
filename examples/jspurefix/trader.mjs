// A small order manager for one session: the part that a vendor builds on top of the engine.
// jspurefix hands over duplicates, and does not hold back a message that follows a gap. So reports are
// recognised by ExecID, and the one with the highest number says how an order stands.
import { Engine } from './engine.mjs'
import { Declined, VENUES } from './venues.mjs'

// By OrdStatus. 5 is Replaced, unless nothing remains.
const STATUSES = {
  0: 'open', 1: 'partially_filled', 2: 'filled', 6: 'pending_cancel', 8: 'rejected', A: 'pending_new', E: 'pending_modify'
}
const REMOVALS = {
  4: null, 5: 'supervisor', C: 'expired', G: 'circuit_breaker', I: 'disconnection', M: 'market_control', Z: 'self_trade'
}

function setStatus (order, code) {
  if (code === '5' && order.remaining) code = order.filled ? '1' : '0'
  order.status = code in REMOVALS ? 'cancelled' : STATUSES[code]
  order.reason = REMOVALS[code]
}

export class Trader {
  tickets = new Map() // by ref: an order, with the terms and the ClOrdID that the exchange last accepted
  requests = new Map() // by ClOrdID
  numbered = new Map() // by MsgSeqNum, which is all that a session reject gives
  executions = new Map() // by ExecID
  voided = new Set() // the ExecIDs of fills that were busted or corrected

  static async create (details, instruments) {
    const trader = new Trader()
    trader.venue = new VENUES[details.kind](instruments, details.trader)
    trader.engine = await Engine.create(details, (type, view) => trader.received(type, view))
    return trader
  }

  get orders () {
    return [...this.tickets.values()].map(ticket => ticket.order)
  }

  get fills () {
    return [...this.executions].filter(([id]) => !this.voided.has(id)).map(([, fill]) => fill)
  }

  async logOn (reset) {
    if (reset) this.tickets.forEach(ticket => { ticket.latest = ticket.replaced = 0 })
    await this.engine.logOn(reset)
  }

  enter (terms) {
    const order = { ref: terms.ref, status: 'pending_new', filled: 0, remaining: terms.quantity }
    const ticket = { terms, order, latest: 0, replaced: 0, seen: new Set() }
    ticket.clientId = this.send({ type: 'D', ticket, terms }, this.venue.order(terms))
    this.tickets.set(terms.ref, ticket)
  }

  modify ({ ref, quantity, price, duration }) {
    const ticket = this.live(ref)
    const was = ticket.terms
    const terms = { ...was, quantity: quantity ?? was.quantity, price: price ?? was.price, duration: duration ?? was.duration }
    this.send({ type: 'G', ticket, terms }, { ...this.venue.order(terms), OrigClOrdID: ticket.clientId })
    ticket.changing = true
  }

  cancel (ref) {
    const ticket = this.live(ref)
    this.send({ type: 'F', ticket }, { ...this.venue.cancel(ticket.terms), OrigClOrdID: ticket.clientId })
  }

  live (ref) {
    const ticket = this.tickets.get(ref)
    if (!ticket.order.remaining) throw new Declined('refused', `order ${ref} is closed`)
    // The answer decides which id and terms come next.
    if (ticket.changing) throw new Declined('refused', `a modification of order ${ref} awaits its answer`)
    return ticket
  }

  send (request, fields) {
    if (!this.engine.loggedOn) throw new Declined('refused', 'the session is not logged on')
    const clientId = `js.${this.requests.size + 1}`
    this.requests.set(clientId, request)
    this.engine.submit(request.type, { ClOrdID: clientId, ...fields }, number => this.numbered.set(number, request))
    return clientId
  }

  received (type, view) {
    const field = name => view.getString(name)
    const request = this.requests.get(field('ClOrdID'))
    if (type === '8' && request) {
      // A possible resend has a new number, and would bring back the quantities of its day.
      if (field('PossResend') === 'Y' && this.executions.has(field('ExecID'))) return
      this.book(request.ticket.terms, field)
      this.onReport(request, field)
    } else if (type === '9' && request) {
      request.ticket.changing = false
      this.onCancelReject(request.ticket.order, field('OrdStatus'))
    } else if (type === '3' || type === 'j') {
      const refused = this.numbered.get(Number(field('RefSeqNum'))) ?? this.requests.get(field('BusinessRejectRefID'))
      if (refused?.type === 'D') Object.assign(refused.ticket.order, { status: 'rejected', remaining: 0 })
      else if (refused) refused.ticket.changing = false
    }
  }

  book (terms, field) {
    const transaction = field('ExecTransType')
    if (transaction === '1' || transaction === '2') this.voided.add(field('ExecRefID'))
    const quantity = Number(field('LastShares'))
    if ((transaction === '0' || transaction === '2') && quantity) {
      const { ref, instrument, side } = terms
      this.executions.set(field('ExecID'), { ref, instrument, side, quantity, price: field('LastPx') })
    }
  }

  onReport ({ ticket, terms }, field) {
    const { order } = ticket
    const number = Number(field('MsgSeqNum'))
    const status = field('OrdStatus')
    // A possible resend has a new number, but says how the order stood when it was first sent.
    if (field('PossResend') === 'Y' && ticket.seen.has(field('ExecID'))) return
    ticket.seen.add(field('ExecID'))
    if (field('ExecType') === '5' && number > ticket.replaced) {
      Object.assign(ticket, { terms, clientId: field('ClOrdID'), changing: false, replaced: number })
    }
    if (number <= ticket.latest) return
    ticket.latest = number
    // A bust or a decrement changes the total that a modification repeats.
    if (field('OrderQty')) ticket.terms = { ...ticket.terms, quantity: Number(field('OrderQty')) }
    if (!'AE6'.includes(status)) order.price = field('Price') ?? order.price
    order.filled = Number(field('CumQty'))
    order.remaining = Number(field('LeavesQty'))
    setStatus(order, status)
  }

  /** It may be the first news that an order has gone, but it never revives one. */
  onCancelReject (order, status) {
    if (!order.remaining) return
    if (status === '8' || (status in REMOVALS && status !== '5')) order.remaining = 0
    setStatus(order, status)
  }
}
