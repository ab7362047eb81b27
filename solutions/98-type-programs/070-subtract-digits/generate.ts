import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  // A shared beginning makes leading zeros, and the second alphabet makes runs of borrows.
  const shared = pick(['', text('0123456789', 0, 20)])
  const stamp = (): bigint => BigInt(shared + text(pick(['0123456789', '0009']), 1, 20))
  const [a, b] = [stamp(), stamp()]
  return { type: `SubtractDigits<${literal(String(a))}, ${literal(String(b))}>`, expected: literal(String(a - b)) }
}
