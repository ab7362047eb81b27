import type { Generate } from 'typedrill'

export const keep = 54

export const generate: Generate = ({ pick, text, size, feature, literal }) => {
  const amount = (length: number): bigint => BigInt(text(pick(['0123456789', '0123456789', '0019', '9']), length, length))
  const b = amount(size('divisor', 1, pick([1, 2, 4]), 12))
  // Built from its quotient, so that exact divisions and zeros inside a quotient are common.
  const left = pick([0n, 0n, b - 1n, amount(3)])
  const a = BigInt(String(b * amount(size('quotient', 1, pick([1, 3, 5]), 23)) + (b > 0n ? left % b : amount(1))).slice(0, 24))
  const kind = (value: bigint): string => (value < 2n ? String(value) : String(value).replace(/0+/g, '0').replace(/[1-9]+/g, 'n').slice(0, 3))
  feature(b === 0n ? `zero into ${kind(a)}` : `gives ${kind(a / b)} and ${kind(a % b)}`)
  feature(`by ${kind(b)}`)
  if (/^10*$/.test(String(b))) feature(`by ${b}, of less ${a < b}`)
  const divide = `Divide<${literal(String(a))}, ${literal(String(b))}>`
  return {
    type: b === 0n ? divide : `Debug<${divide}>`,
    expected: b === 0n ? 'never' : literal({ quotient: String(a / b), remainder: String(a % b) }),
  }
}
