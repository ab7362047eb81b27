import type { Generate } from 'typedrill'

export const keep = 26

export const generate: Generate = ({ int, pick, feature, union }) => {
  const from = pick([0, 1, 9, 10, 99, 100, 200, int(0, 20), int(0, 200)])
  const to = Math.min(200, Math.max(0, pick([from, from + 1, from - 1, from + int(0, 12), 0, int(0, 60)])))
  feature(`zeros ${[from === 0, to === 0]}, ${Math.max(-2, Math.min(2, to - from))} apart`)
  feature(`${String(from).length} and ${String(to).length} digits`)
  if (to >= 199) feature(`to ${to}, alone ${from === to}`)
  const members = Array.from({ length: to - from + 1 }, (_, at) => String(from + at))
  return { type: `Range<${from}, ${to}>`, expected: union(members) }
}
