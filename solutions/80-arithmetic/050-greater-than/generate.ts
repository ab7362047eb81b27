import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, pick, literal }) => {
  const lorry = int(0, 120)
  // Equal numbers and neighbours are where a comparison slips, and chance alone would seldom draw them.
  const bridge = pick([lorry, lorry + 1, Math.max(lorry - 1, 0), int(0, 120), int(0, 120)])
  return { type: `GreaterThan<${lorry}, ${bridge}>`, expected: literal(lorry > bridge) }
}
