import type { Generate } from 'typedrill'

export const keep = 60

export const generate: Generate = ({ pick, some, size, union, literal, given, feature, chance }) => {
  const legal = size('events before a wrong one', 0, 0, 30)
  if (legal > 0) return { use: `start({ low: { go: 'low' }, high: { fill: 'low' } }, 'low').send(${"'go', ".repeat(legal)}'fill')`, refused: true }
  const states: string[] = some(['low', 'high', 'open', 'shut', 'length', 'half full'], 2, 3)
  const names: string[] = some(['fill', 'open', 'go', 'length', 'toString'], 2, 3)
  const count = size('events', 0, 4, 70)
  const eventsOf = () => (count > 4 ? names : some(names, pick([0, 1, 2, 2]), 3))
  const chart = new Map(states.map((state) => [state, new Map<string, string>(eventsOf().map((event) => [event, pick(states)]))]))
  const first = some(states, 1, pick([1, 2, 3]))
  const start = (from: string[]) => {
    const rows = [...chart].map(([state, events]) => `${literal(state)}: { ${[...events].map(([event, to]) => `${event}: ${literal(to)}`).join(', ')} }`)
    const written = `{ ${rows.join(', ')} }`
    const state = from.length === 1 ? literal(from[0]) : given(`declare const first: ${union(from.map(literal))}`)
    return `start(${chance(0.3) ? given(`const chart = ${written} as const`) : written}, ${state})`
  }
  const fault = count > 4 ? 'none' : pick(['none', 'none', 'none', 'event', 'event', 'first state', 'target'])
  if (fault === 'first state') return { use: start([...first.slice(1), pick(['frozen', 'toString', 'fill'])]), refused: true }
  if (fault === 'target') {
    chart.get(pick(states))?.set(pick(names), pick(['frozen', 'toString', 'fill', 'Low']))
    return { use: start(first), refused: true }
  }
  const faultAt = fault === 'event' && count > 0 ? pick([...Array(count).keys()]) : -1
  let now: string[] = first
  let refused = false
  const calls: string[][] = [[]]
  for (let at = 0; at < count; at++) {
    const allowedIn = (event: string) => now.filter((state) => chart.get(state)?.has(event)).length
    const options = names.filter((event) => (allowedIn(event) === now.length) !== (at === faultAt))
    if (options.length === 0) break
    const event = pick(options)
    if (count <= 4 && at > 0 && chance(0.2)) calls.push([])
    calls.at(-1)?.push(literal(event))
    feature(`${at === faultAt ? `allowed in ${Math.min(allowedIn(event), 1)}` : 'allowed'}, event ${Math.min(at, 3)}, unsure ${now.length > 1}`)
    if (at === faultAt && event === 'toString') feature('an inherited name')
    refused ||= at === faultAt
    if (at !== faultAt) now = [...new Set(now.map((state) => chart.get(state)?.get(event) ?? state))]
  }
  const sent = start(first) + calls.map((events) => `.send(${events.join(', ')})`).join('')
  return refused ? { use: sent, refused } : { call: `${sent}.state`, expected: union(now.map(literal)) }
}
