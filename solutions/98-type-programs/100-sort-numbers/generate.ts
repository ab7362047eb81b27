import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  // Years of one digit make ties likely. Adding 0 turns -0 into 0.
  const year = (): number => pick([1, -1]) * Number(text('0123456789', 1, pick([1, 1, 2, 4, 15]))) + 0
  const exhibits = list(year, 0, pick([5, 8, 12])).map((value, at): [number, string] => [value, `lot ${at}`])
  const sorted = [...exhibits].sort(([a], [b]) => a - b)
  return { type: `SortByYear<${literal(exhibits)}>`, expected: literal(sorted) }
}
