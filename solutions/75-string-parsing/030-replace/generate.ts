import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, literal }) => {
  const path = text('ab/', 0, 20)
  const from = text('ab/', 0, 2)
  const to = text('aX.', 0, 3)
  return {
    type: `Replace<${literal(path)}, ${literal(from)}, ${literal(to)}>`,
    expected: literal(from === '' ? path : path.replace(from, to)),
  }
}
