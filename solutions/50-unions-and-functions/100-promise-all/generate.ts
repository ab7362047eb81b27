import type { Generate } from 'typedrill'

export const keep = 70

export const generate: Generate = ({ member, tuple, list, pick, chance, size, group, union, given }) => {
  const wrap = (type: string): string => `${pick(['Promise', 'PromiseLike'])}<${type}>`
  const promised = (type: string): string => list(() => '', 0, 2).reduce(wrap, type)
  const plain = (): string => pick([member({ without: ['built-in'] }), pick(['Date', 'Promise<1>[]', given('type Later = { value: Promise<1> }'), given('type Step = { then: string }')])])
  const results = new Map<string, string>()
  const item = (): string => {
    const types = list(plain, 1, pick([1, 1, 2]))
    const type = promised(union(types.map(promised)))
    results.set(type, union(types))
    return type
  }
  const named = (type: string): string => given(`declare const job: ${type}`)
  if (chance(0.05)) {
    const other = pick(['Promise<1[]>', 'Set<Promise<1>>', 'string', 'ArrayLike<1>', 'Iterable<1>', '{ 0: 1; length: 1 }', '1[] | undefined'])
    return { use: `all(${named(other)})`, refused: true }
  }
  if (chance(0.15)) {
    const type = item()
    return { call: `all(${named(`${pick(['', 'readonly '])}${group(type)}[]`)})`, expected: `Promise<${group(results.get(type) ?? '')}[]>` }
  }
  if (chance(0.08)) {
    const [first, rest] = [item(), item()]
    const expected = `Promise<[${results.get(first)}, ...${group(results.get(rest) ?? '')}[]]>`
    return { call: `all(${named(`[${first}, ...${group(rest)}[]]`)})`, expected }
  }
  const count = size('members', 0, 0, 14)
  if (count > 0) return { call: `all([${Array(count).fill(named('Promise<Date>')).join(', ')}])`, expected: `Promise<[${Array(count).fill('Date').join(', ')}]>` }
  const { source, items } = tuple(0, 3, { item })
  const argument = chance(0.5) ? named(source) : `[${items.map(({ type }) => named(type)).join(', ')}]`
  return { call: `all(${argument})`, expected: `Promise<[${items.map(({ type }) => results.get(type)).join(', ')}]>` }
}
