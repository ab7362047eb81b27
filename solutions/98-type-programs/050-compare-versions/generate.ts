import type { Generate } from 'typedrill'

export const generate: Generate = ({ list, pick, text, literal }) => {
  const part = (): number => Number(text('0123456789', 1, pick([1, 2, 3, 14])))
  const pairs = list(part, 3, 3).map((value) => ({ a: value, b: pick([value, value, part(), Math.abs(value - 1)]) }))
  const first = pairs.find(({ a, b }) => a !== b)
  const [host, wanted] = [pairs.map(({ a }) => a).join('.'), pairs.map(({ b }) => b).join('.')]
  return {
    type: `CompareVersions<${literal(host)}, ${literal(wanted)}>`,
    expected: literal(first ? (first.a < first.b ? 'older' : 'newer') : 'same'),
  }
}
