import type { Generate } from 'typedrill'

export const keep = 105

export const generate: Generate = ({ int, pick, feature, literal, chance, some }) => {
  if (chance(0.4)) {
    // A table of digits may lack any one pair.
    const [low = 0, high = 0] = some([...Array(10).keys()], 2, 2).sort()
    const [a, b] = chance(0.1) ? pick([[200, 200], [200, 199], [199, 200]]) : pick([[high, low], [high, low], [low + 1, low + 2]])
    feature(`${a} and ${b}`)
    return { type: `GreaterThan<${a}, ${b}>`, expected: literal(a > b) }
  }
  const lorry = pick([0, 1, 9, 10, 99, 100, 101, 200, int(0, 20), int(0, 200), int(0, 200)])
  // Equal numbers and neighbours are where a comparison slips, and chance alone would seldom draw them.
  const near = lorry + pick([0, 1, -1, 9, -9, 10, -10])
  const bridge = pick([Math.min(200, Math.max(0, near)), 0, 200, int(0, 20), int(0, 200)])
  const [left, right] = [String(lorry), String(bridge)]
  const order = [...left].map((digit, at) => Math.sign(Number(digit) - Number(right[at])))
  feature(left.length === right.length ? `digit by digit ${order}` : `${left.length} and ${right.length} digits`)
  feature(`zeros ${[lorry === 0, bridge === 0]}`)
  return { type: `GreaterThan<${lorry}, ${bridge}>`, expected: literal(lorry > bridge) }
}
