import type { Generate } from 'typedrill'

export const generate: Generate = ({ text, pick, literal }) => {
  // The second alphabet makes long runs of carries likely.
  const balance = (): bigint => BigInt(text(pick(['0123456789', '0999']), 1, 50))
  const first = balance()
  const second = balance()
  return {
    type: `AddDigits<${literal(String(first))}, ${literal(String(second))}>`,
    expected: literal(String(first + second)),
  }
}
