import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const dish = text('ab&', 0, 20)
  const from = text('ab&', 0, 2)
  const to = text('a&;', 0, 3)
  return {
    type: `ReplaceAll<${literal(dish)}, ${literal(from)}, ${literal(to)}>`,
    expected: literal(from === '' ? dish : dish.replaceAll(from, to)),
  }
}
