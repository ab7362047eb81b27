import type { Generate } from 'typedrill'

/** What a handler returns, and what its method does. */
const RESULTS = [
  ...['number', 'boolean', 'void', 'string | null', 'string[]', 'Iterable<1>', 'unknown', 'any', 'never'].map((type) => [type, `Promise<${type}>`]),
  ['Promise<boolean>', 'Promise<boolean>'],
  ['Promise<Promise<1>>', 'Promise<1>'],
  ['PromiseLike<1>', 'Promise<1>'],
  ['1 | Promise<2>', 'Promise<1 | 2>'],
  ['Promise<AsyncIterable<1>>', 'Promise<AsyncIterable<1>>'],
  ['AsyncIterable<boolean>', 'AsyncIterable<boolean>'],
  ['AsyncGenerator<1 | 2, void>', 'AsyncIterable<1 | 2>'],
  ['AsyncIterableIterator<string[]>', 'AsyncIterable<string[]>'],
]
const SETTINGS = ['string', 'number', 'boolean', 'null', 'undefined', 'symbol', 'bigint', '{}', "'eu'", '(() => 1)[]', 'readonly string[]', '[() => 1]', 'readonly [1]']

export const generate: Generate = ({ int, pick, keys, signature, given, flat, feature, chance, each, lookalike, object }) => {
  if (chance(0.03)) {
    const settings = lookalike().filter(({ key, type }) => key.kind !== 'number' && !type.includes('=>'))
    return { type: `keyof Client<{ hire: ${object(settings)} & { book(): 1 } }>`, expected: "'hire'" }
  }
  if (chance(0.4)) {
    const [returns, reply] = pick(RESULTS)
    const { list } = signature({ parameter: () => pick(['number', 'string | undefined', 'boolean', 'string[]']) })
    const session = list === '' ? pick(['', 'session: Date', 'session?: Date']) : list.startsWith('a:') ? 'session: Date, ' : pick(['session: Date, ', 'session?: Date, '])
    feature(returns ?? '')
    feature(`${session}${list.replace(/: [^,]+/g, '').slice(0, 8)}`)
    const handler = pick([`hire(${session}${list}): ${returns}`, `hire: (${session}${list}) => ${returns}`])
    return { type: `Client<{ ${handler} }>['hire']`, expected: `(${list}) => ${reply}` }
  }
  const group = (depth: number): { router: string; client: string | undefined } => {
    const members = keys(0, 3, ['plain', 'built-in', 'quoted', 'symbol']).map(({ kind, source }) => {
      const name = kind === 'plain' ? pick([source, source, `_${source}`, `${source}_`, `a_${source}`]) : source
      const holds = pick(['handler', 'handler', 'setting', depth > 0 ? 'group' : 'handler', depth > 0 ? 'group' : 'setting'])
      const { router, client } =
        holds === 'group' ? group(depth - 1) : holds === 'handler' ? { router: '() => 1', client: '() => Promise<1>' } : { router: each(SETTINGS), client: undefined }
      const isHidden = kind === 'symbol' || name.startsWith('_')
      feature(`${isHidden ? `hidden ${kind}` : 'public'} ${holds}, served ${client !== undefined}`)
      return { router: `${name}: ${router}`, client: client && !isHidden ? [`readonly ${name}: ${client}`] : [] }
    })
    const served = members.flatMap(({ client }) => client)
    const body = `{ ${members.map(({ router }) => router).join('; ')} }`
    return { router: members.length > 0 && chance(0.1) ? given(`interface Routes ${body}`) : body, client: served.length > 0 ? `{ ${served.join('; ')} }` : undefined }
  }
  let { router, client } = group(int(0, 2))
  const levels = pick([1, 1, 1, 2, 6])
  feature(`${levels} levels, served ${client !== undefined}`)
  for (let level = 0; level < levels; level++) [router, client] = [`{ in: ${router} }`, client && `{ readonly in: ${client} }`]
  return client ? { type: flat(`Client<${router}>`), expected: client } : { type: `keyof Client<${router}>`, expected: 'never' }
}
