import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, int, pick, literal }) => {
  const sequence = text('ACGT', 0, 15) + pick(['', '', '', '', 'N', 'a']) + text('ACGT', 0, 15)
  const min = int(Math.max(0, sequence.length - 3), sequence.length + 1)
  const max = min + int(0, 6)
  const expected = new RegExp(`^[ACGT]{${min},${max}}$`).test(sequence)
  const type = `IsStringOf<${literal(sequence)}, 'A' | 'C' | 'G' | 'T', ${min}, ${max}>`
  return { type, expected: literal(expected) }
}
