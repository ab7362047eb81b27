import type { Generate } from 'typedrill'

export const generate: Generate = ({ pick, text, literal }) => {
  const factor = (): bigint => BigInt(text(pick(['0123456789', '0199']), 1, pick([3, 8, 20])))
  const [p, q] = [factor(), factor()]
  return { type: `MultiplyDigits<${literal(String(p))}, ${literal(String(q))}>`, expected: literal(String(p * q)) }
}
