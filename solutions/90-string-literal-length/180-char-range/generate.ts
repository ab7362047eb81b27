import type { Generate } from 'typedrill'

const runs = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789']

export const keep = 150

export const generate: Generate = ({ pick, int, feature, union, literal }) => {
  const run = [...pick(runs)]
  const last = run.length - 1
  const from = pick([0, last, pick([...run.keys()]), pick([...run.keys()])])
  const to = Math.min(last, Math.max(0, pick([0, last, from, from + 1, from + 1, from - 1, int(0, last)])))
  feature(`${run[0]}: ends ${[from === 0, from === last, to === 0, to === last]}, order ${Math.sign(to - from)}`)
  // A run that is written out may have any two neighbours swapped.
  if (to === from + 1) feature(`after ${run[from]}`)
  return { type: `CharRange<${literal(run[from])}, ${literal(run[to])}>`, expected: union(run.slice(from, to + 1).map(literal)) }
}
