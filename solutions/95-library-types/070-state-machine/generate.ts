import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, list, literal }) => {
  const states = ['wharf', 'basin', 'tunnel', 'weir', 'cut'].slice(0, int(2, 5))
  const chart: Record<string, Record<string, string>> = {}
  for (const state of states) {
    chart[state] = Object.fromEntries(list(() => [pick(['tow', 'pole', 'drift', 'moor']), pick(states)], 1, 3))
  }
  const first = pick(states)
  let state = first
  const step = () => {
    const [event, target] = pick(Object.entries(chart[state] ?? {}))
    state = target
    return literal(event)
  }
  const events = list(step, 0, 10).join(', ')
  return { call: `start(${JSON.stringify(chart)}, ${literal(first)}).send(${events}).state`, expected: literal(state) }
}
