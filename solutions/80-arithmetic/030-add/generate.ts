import type { Generate } from 'typedrill'

export const keep = 42

export const generate: Generate = ({ int, pick, some, feature, literal }) => {
  const first = pick([0, 1, 9, 10, 99, 100, 200, int(0, 20), int(0, 200)])
  const second = Math.min(200 - first, pick([0, 1, first, 200, int(0, 20), int(0, 200)]))
  const [header = 0, payload = 0] = some([first, second], 2, 2)
  feature(`${String(header).length} and ${String(payload).length} digits, carry ${(header % 10) + (payload % 10) > 9}`)
  if (header < 10 && header === payload) feature(`twice ${header}`)
  if (header === 100 && payload === 100) feature('two hundreds')
  feature(`zeros ${[header === 0, payload === 0]}, equal ${header === payload}, full ${header + payload === 200}`)
  return { type: `Add<${header}, ${payload}>`, expected: literal(header + payload) }
}
