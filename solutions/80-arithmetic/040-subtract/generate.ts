import type { Generate } from 'typedrill'

export const generate: Generate = ({ int, literal }) => {
  const seats = int(0, 120)
  const party = int(0, 80)
  return { type: `Subtract<${seats}, ${party}>`, expected: party > seats ? 'never' : literal(seats - party) }
}
