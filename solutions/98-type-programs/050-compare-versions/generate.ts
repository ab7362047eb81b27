import type { Generate } from 'typedrill'

export const keep = 160

export const generate: Generate = ({ list, pick, text, nearMiss, feature, literal, some, chance }) => {
  if (chance(0.25)) {
    // A table of digits may lack any one pair.
    const [a = 0, b = 0] = some([...Array(10).keys()], 2, 2).sort()
    feature(`${a} before ${b}`)
    return { type: `CompareVersions<'1.${a}.0', '1.${b}.0'>`, expected: "'older'" }
  }
  const part = (): number => Number(text(pick(['0123456789', '019']), 1, pick([1, 1, 2, 3, 14])))
  const near = (value: number): number => Number(nearMiss(String(value), '0123456789').slice(0, 14))
  const pairs = list(part, 3, 3).map((value) => ({ a: value, b: pick([value, value, value, part(), near(value), Math.abs(value - 1)]) }))
  const first = pairs.find(({ a, b }) => a !== b)
  const [host, wanted] = [pairs.map(({ a }) => a).join('.'), pairs.map(({ b }) => b).join('.')]
  feature(pairs.map(({ a, b }) => Math.sign(a - b)).join())
  if (first) {
    const [a, b] = [String(first.a), String(first.b)]
    const isPrefix = a.startsWith(b) || b.startsWith(a)
    feature(`length ${Math.sign(a.length - b.length)}, text ${a < b}, prefix ${isPrefix}, last ${a.slice(-1) < b.slice(-1)}, long ${a.length > 9}`)
    if (a.length === 1 && Math.abs(first.a - first.b) === 1) feature(`${a} and ${b}`)
  }
  return {
    type: `CompareVersions<${literal(host)}, ${literal(wanted)}>`,
    expected: literal(first ? (first.a < first.b ? 'older' : 'newer') : 'same'),
  }
}
