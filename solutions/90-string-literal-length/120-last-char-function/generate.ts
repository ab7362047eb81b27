import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const cards = text('AKQJ1079 ♣♥🃏', 0, 40)
  return { call: `lastChar(${literal(cards)})`, expected: literal([...cards].at(-1) ?? '') }
}
