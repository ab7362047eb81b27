import type { Generate } from 'typedrill'

export const generate: Generate = ({ phrase, size, literal }) => {
  const length = size('length', 0, 12, 40)
  const word = phrase(length, length)
  return { type: `Chars<${literal(word)}>`, expected: literal([...word]) }
}
