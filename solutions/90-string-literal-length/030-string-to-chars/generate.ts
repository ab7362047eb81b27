import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const word = text('aeqzQZ07 ?ñ🎲', 0, 40)
  return { type: `Chars<${literal(word)}>`, expected: literal([...word]) }
}
