import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  const digits = '0123456789abcdefABCDEF'
  const tailLength = pick([15, 15, 15, 15, 15, 14, 16, 23, 47])
  const hash = text(digits, 16, 16) + pick([...'05aeCF9g ']) + text(digits, tailLength, tailLength)
  return { type: `IsMd5<${literal(hash)}>`, expected: literal(/^[0-9a-f]{32}$/i.test(hash)) }
}
