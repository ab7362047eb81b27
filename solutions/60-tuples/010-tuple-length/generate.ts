import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, literal }) => {
  const tuning = list(() => pick(['A', 'B', 'D', 'E', 'G']), 0, 20)
  return { type: `TupleLength<${pick(['', 'readonly '])}${literal(tuning)}>`, expected: literal(tuning.length) }
}
