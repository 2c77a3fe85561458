// The adapter: it passes mxcert's commands, one JSON object a line, to a client built on jspurefix.
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { Trader } from './trader.mjs'
import { Declined, VENUES } from './venues.mjs'

const traders = new Map()
const owner = ref => [...traders.values()].find(trader => trader.tickets.has(ref))

const commands = {
  hello: () => ({
    name: 'jspurefix example',
    version: createRequire(import.meta.url)('jspurefix/package.json').version,
    sessions: Object.keys(VENUES),
    capabilities: ['multi-session']
  }),

  async begin ({ sessions, instruments }) {
    commands.end()
    const bySymbol = new Map(instruments.map(each => [each.symbol, each]))
    for (const details of sessions) traders.set(details.name, await Trader.create(details, bySymbol))
  },

  end () {
    traders.forEach(trader => trader.engine.close())
    traders.clear()
  },

  connect: ({ session, reset }) => traders.get(session).logOn(reset ?? false),
  disconnect: ({ session }) => traders.get(session).engine.logOff(),
  enter: terms => traders.get(terms.session).enter(terms),
  modify: change => owner(change.ref).modify(change),
  cancel: ({ ref }) => owner(ref).cancel(ref),

  state () {
    const fills = [...traders.values()].flatMap(trader => trader.fills)
    const positions = new Map()
    for (const { instrument, side, quantity } of fills) {
      positions.set(instrument, (positions.get(instrument) ?? 0) + (side === 'buy' ? quantity : -quantity))
    }
    return {
      orders: [...traders.values()].flatMap(trader => trader.orders),
      fills,
      positions: [...positions].map(([instrument, quantity]) => ({ instrument, quantity })),
      sessions: [...traders].map(([name, trader]) => ({ name, logged_on: trader.engine.loggedOn }))
    }
  }
}

async function answer (command) {
  try {
    if (!Object.hasOwn(commands, command.cmd)) throw new Declined('unsupported', command.cmd)
    return { ok: true, ...await commands[command.cmd](command) }
  } catch (problem) {
    if (problem instanceof Declined) return { ok: false, error: problem.error, message: problem.message }
    console.error(problem)
    return { ok: false, error: 'failed', message: problem.message }
  }
}

for await (const line of createInterface({ input: process.stdin })) {
  const command = JSON.parse(line)
  console.log(JSON.stringify({ id: command.id, ...await answer(command) }))
}
commands.end()
