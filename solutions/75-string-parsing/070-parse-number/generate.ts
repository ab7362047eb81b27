import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, text, literal }) => {
  const label = pick([String(int(0, 5000)), String(-int(1, 400) / 4), text('0012.-G', 0, 4)])
  const floor = Number(label)
  const isExact = Number.isFinite(floor) && String(floor) === label
  return { type: `ParseNumber<${literal(label)}>`, expected: isExact ? literal(floor) : 'never' }
}
