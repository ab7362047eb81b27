import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const town = text('abc', 0, 8)
  return { type: `Label<${literal(town)}>`, expected: literal(`To: ${town}`) }
}
