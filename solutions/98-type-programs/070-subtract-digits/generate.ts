import type { Generate } from 'typedrill'

export const keep = 64

export const generate: Generate = ({ pick, some, text, size, feature, literal }) => {
  // The later alphabets make runs of borrows, and a near number makes leading zeros.
  const stamp = (length: number): bigint => BigInt(pick([...'11259']) + text(pick(['0123456789', '0009', '0', '9']), length - 1, length - 1))
  const first = stamp(size('digits', 1, pick([3, 6, 20]), 40))
  const { length } = String(first)
  const second = pick([first, 0n, stamp(length), stamp(length), stamp(1), stamp(pick([2, 3, 5])), first - (stamp(2) % first)])
  const [a = 0n, b = 0n] = pick([some([first, second], 2, 2), some([first, second], 2, 2), [second, second]])
  if (size('long borrow', 0, 0, 1) > 0) return { type: `SubtractDigits<'1${'0'.repeat(39)}', '1'>`, expected: literal('9'.repeat(39)) }
  const lost = Math.max(String(a).length, String(b).length) - String(a > b ? a - b : b - a).length
  feature(`negative ${a < b}, longer ${Math.sign(String(a).length - String(b).length)}, loses ${Math.min(lost, 2)}`)
  feature(`zeros ${[a === 0n, b === 0n, a === b]}, past a float ${length > 17}`)
  feature(`units ${(a % 10n) - (b % 10n)}`)
  return { type: `SubtractDigits<${literal(String(a))}, ${literal(String(b))}>`, expected: literal(String(a - b)) }
}
