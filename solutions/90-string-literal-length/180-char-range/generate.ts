import type { Generate } from 'typedrill'

const runs = ['abcdefghijklmnopqrstuvwxyz', 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '0123456789']

export const generate: Generate = ({ pick, literal }) => {
  const run = pick(runs)
  const from = pick([...run])
  const to = pick([...pick([run.slice(run.indexOf(from)), run.slice(run.indexOf(from)), run])])
  const range = [...run].filter((char) => char >= from && char <= to)
  const expected = range.map((char) => literal(char)).join(' | ') || 'never'
  return { type: `CharRange<${literal(from)}, ${literal(to)}>`, expected }
}
