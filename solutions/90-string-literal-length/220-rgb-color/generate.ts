import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const length = pick([3, 3, 3, 6, 6, 6, 2, 4, 5, 7, 8])
  const alphabet = pick(['0123456789abcdef', '0123456789ABCDEF', '09afAF', '09afgG '])
  const colour = pick(['#', '#', '#', '#', '#', '']) + text(alphabet, length, length)
  return { type: `IsRgb<${literal(colour)}>`, expected: literal(/^#([0-9a-f]{3}){1,2}$/i.test(colour)) }
}
