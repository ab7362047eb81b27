import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  const amount = (longest: number): bigint => BigInt(text(pick(['0123456789', '0019']), 1, longest))
  const [a, b] = [amount(pick([6, 12, 24])), amount(pick([2, 4, 12]))]
  return {
    type: `Divide<${literal(String(a))}, ${literal(String(b))}>`,
    expected: b === 0n ? 'never' : literal({ quotient: String(a / b), remainder: String(a % b) }),
  }
}
