// One jspurefix session. Framing, numbering, heartbeats and resends are the engine's, faults included.
import 'reflect-metadata'
import { once } from 'node:events'
import { createConnection } from 'node:net'
import { fileURLToPath } from 'node:url'
import jspurefix from 'jspurefix'

const { AsciiSession, DITokens, EmptyLogFactory, FixMsgStoreRecord, MsgTransport, SessionContainer, TcpDuplex } =
  jspurefix

const system = new SessionContainer()
system.registerGlobal(new EmptyLogFactory())

export class Engine extends AsciiSession {
  /** `received` gets the view of each application message and each session reject. */
  static async create (details, received) {
    const dictionary = fileURLToPath(new URL(`../quickfix/${details.kind}.xml`, import.meta.url))
    const container = await system.makeSystem({
      application: { type: 'initiator', protocol: 'ascii', name: details.name, dictionary },
      BeginString: 'FIX.4.2',
      SenderCompId: details.sender_comp_id,
      TargetCompID: details.target_comp_id,
      HeartBtInt: details.heartbeat,
      ResetSeqNumFlag: false
    })
    return new Engine(container.resolve(DITokens.IJsFixConfig), details, received)
  }

  constructor (config, details, received) {
    super(config)
    this.details = details
    this.received = received
    this.checkMsgIntegrity = true // off by default for an initiator
    this.socket = null
    this.loggedOn = false
    this.firstSent = new Map() // by MsgSeqNum
    this.nextIn = this.nextOut = 1
    config.factory.mutator = (description, part, fields) => part === 'StandardHeader' ? this.header(fields) : fields
  }

  header (fields) {
    // Left alone, the engine gives the time of a resend as its OrigSendingTime.
    if (fields.PossDupFlag) return { ...fields, OrigSendingTime: this.firstSent.get(fields.MsgSeqNum) ?? fields.SendingTime }
    this.nextOut = Math.max(this.nextOut, fields.MsgSeqNum + 1)
    return fields
  }

  checkSeqNo (type, view) {
    const number = view.getTyped('MsgSeqNum')
    const following = type === '4' ? view.getTyped('NewSeqNo') : number + 1
    const hardReset = type === '4' && !view.getTyped('GapFillFlag')
    if (number <= this.nextIn || hardReset) this.nextIn = Math.max(this.nextIn, following)
    return super.checkSeqNo(type, view)
  }

  /** Left alone, the engine hangs up on a report that comes while it serves a resend request. */
  validStateApplicationMsg () {
    return this.loggedOn
  }

  async logOn (reset) {
    if (this.socket) return
    const socket = createConnection({ host: this.details.host, port: this.details.port, noDelay: true })
    await once(socket, 'connect')
    this.socket = socket
    this.config.description.ResetSeqNumFlag = reset
    this.reset()
    // The engine's own counts run past an open gap, and fall back after a resend.
    if (reset) this.nextIn = this.nextOut = 1
    await this.sessionStore.setTargetSeqNum(this.nextIn)
    await this.sessionStore.setSenderSeqNum(this.nextOut)
    this.run(new MsgTransport(0, this.config, new TcpDuplex(socket))).catch(error => console.error(error.message))
  }

  logOff () {
    this.done()
  }

  /** Hang up with no logout. */
  close () {
    this.stop()
  }

  /** `numbered` is told the message's MsgSeqNum. */
  submit (type, body, numbered) {
    this.send(type, body, (error, { header }) => {
      if (error) return console.error(error.message)
      numbered(header.MsgSeqNum)
      this.firstSent.set(header.MsgSeqNum, header.SendingTime)
      // The engine resends from this store, and leaves filling it to the application.
      this.store.put(new FixMsgStoreRecord(type, header.SendingTime, header.MsgSeqNum, body))
    })
  }

  onSessionMsg (type, view) {
    super.onSessionMsg(type, view)
    if (type === '3') this.received(type, view)
  }

  onApplicationMsg (type, view) {
    this.received(type, view)
  }

  onReady () {
    this.loggedOn = true
  }

  onStopped () {
    this.socket?.destroySoon()
    this.socket = null
    this.loggedOn = false
  }

  // jspurefix requires these three.
  onLogon () { return true }
  onDecoded () {}
  onEncoded () {}
}
