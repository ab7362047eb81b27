import type { Generate } from 'typedrill'

export const keep = 66

export const generate: Generate = ({ pick, text, size, feature, literal, each, some, chance }) => {
  if (chance(0.03)) {
    const [a = '', b = ''] = some([each(['10', '100', '1']), '0'], 2, 2)
    feature(`${a} by ${b}`)
    return { type: `MultiplyDigits<'${a}', '${b}'>`, expected: "'0'" }
  }
  if (chance(0.03)) {
    const [a = '', b = ''] = some([each(['10000001', '1000000', '9999999']), '2'], 2, 2)
    feature(`${a} by ${b}`)
    return { type: `MultiplyDigits<'${a}', '${b}'>`, expected: literal(String(Number(a) * Number(b))) }
  }
  const factor = (axis: string): bigint => {
    const length = size(axis, 1, pick([1, 2, 3, 6]), 20)
    return BigInt(text(pick(['0123456789', '0123456789', '0019', '9']), length, length))
  }
  const [p, q] = size('every pair of digits', 0, 0, 1) > 0 ? [1234567890n, 9876543210n] : [factor('first'), factor('second')]
  const kind = (value: bigint): string => (value < 2n ? String(value) : String(value).replace(/0+/g, '0').replace(/[1-9]+/g, 'n').slice(0, 3))
  feature(`${kind(p)} by ${kind(q)}`)
  if (p > 9n) feature(`by ${q % 10n}`)
  return { type: `MultiplyDigits<${literal(String(p))}, ${literal(String(q))}>`, expected: literal(String(p * q)) }
}
