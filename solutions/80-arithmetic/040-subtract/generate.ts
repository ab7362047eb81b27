import type { Generate } from 'typedrill'

export const keep = 48

export const generate: Generate = ({ int, pick, feature, literal, chance }) => {
  if (chance(0.1)) {
    const digit = pick([...Array(10).keys()])
    const [a, b] = pick([[200, 200], [200, 199], [199, 200], [200, 1], [10, digit], [10, digit]])
    feature(`${a} and ${b}`)
    return { type: `Subtract<${a}, ${b}>`, expected: b > a ? 'never' : literal(a - b) }
  }
  const seats = pick([0, 1, 9, 10, 99, 100, 101, 200, int(0, 20), int(0, 200), int(0, 200)])
  // Equal numbers and neighbours are where a borrow slips, and chance alone would seldom draw them.
  const near = seats + pick([0, 1, -1, 9, -9, 10, -10])
  const party = pick([Math.min(200, Math.max(0, near)), 0, 200, int(0, 20), int(0, 200)])
  feature(`${String(seats).length} and ${String(party).length} digits, borrow ${seats % 10 < party % 10}`)
  feature(`zeros ${[seats === 0, party === 0]}, equal ${seats === party}`)
  return { type: `Subtract<${seats}, ${party}>`, expected: party > seats ? 'never' : literal(seats - party) }
}
