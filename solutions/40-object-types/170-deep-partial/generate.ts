import type { Generate } from 'typedrill'

type Pair = { before: string; after: string }

/** Members that make a plain object look like an array, a function, a date or a collection. */
const lookalikes = ['length: number', 'name: string; message: string', 'call: () => void', 'getTime: () => number', 'size: number', 'then: () => void']
/** Tuples are slow to compare, so they are few. */
const tuples: Pair[] = [
  { before: '[]', after: '[]' },
  { before: '[7, { a: [7] }]', after: '[7, { a?: [7] }]' },
  { before: '[...{ a: 7 }[], string]', after: '[...{ a?: 7 }[], string]' },
  { before: 'readonly [1, ...2[], { a: 7 }]', after: 'readonly [1, ...2[], { a?: 7 }]' },
  { before: '[1?, ...2[]]', after: '[1?, ...2[]]' },
  { before: 'readonly [({ a: 7 } | null)?]', after: 'readonly [({ a?: 7 } | null)?]' },
  { before: '[undefined, unknown, Date]', after: '[undefined, unknown, Date]' },
  { before: '[1, 2][] | [{ a: 7 }]', after: '[1, 2][] | [{ a?: 7 }]' },
]
const leaves = [
  'unknown',
  'null',
  '{ (at: number): string; label: string }',
  '{ (at: 0): 0; (at: 1): 1 }',
  '<Item>(item: Item) => Item',
  '(given: { readonly at?: 7 }) => { to: 7 }',
  'Date',
]

export const generate: Generate = ({ int, pick, chance, size, feature, value, properties, object, union, group }) => {
  const both = (pairs: Pair[], write: (types: string[], isAfter: boolean) => string): Pair => ({
    before: write(
      pairs.map(({ before }) => before),
      false,
    ),
    after: write(
      pairs.map(({ after }) => after),
      true,
    ),
  })
  // `Equal` may tell one object type used twice from two that are alike.
  const distinct = (pairs: Pair[]): Pair[] => [...new Map(pairs.map((pair) => [pair.after, pair])).values()]

  const draw = (depth: number, parent: string): Pair => {
    const kind = depth === 0 ? 'leaf' : pick(['object', 'object', 'object', 'lookalike', 'array', 'union'])
    if (kind === 'leaf') {
      const leaf = chance(0.35) ? pick(leaves) : value({ only: ['primitive', 'literal', 'function'] })
      if (leaves.includes(leaf)) feature(leaf)
      return { before: leaf, after: leaf }
    }
    feature(`${kind} in ${parent}`)
    if (kind === 'lookalike') {
      const one = pick(lookalikes)
      feature(one)
      return { before: `{ ${one} }`, after: `{ ${one.replaceAll(':', '?:')} }` }
    }
    const inner = (): Pair => draw(int(Math.min(depth - 1, Number(parent === 'top')), depth - 1), kind)
    const lock = chance(0.3) ? 'readonly ' : ''
    if (kind === 'union') {
      const other = pick(['null', 'undefined', 'string', '(() => void)', 'null | undefined'])
      const members = [inner(), chance(0.4) ? inner() : { before: other, after: other }].filter(
        ({ after }) => after !== 'unknown',
      )
      return members.length > 0 ? both(distinct(members), union) : inner()
    }
    if (kind === 'array') {
      const [held, gap] = [inner(), pick(['', '', 'null', 'undefined'])]
      feature(`${lock}array ${gap}`)
      return both([held], ([member = '']) => `${lock}${group(gap ? union([member, gap]) : member)}[]`)
    }
    const shape = properties(0, 2, { value: () => '' })
    return both(shape.map(inner), (types, isAfter) => {
      const all = shape.map((one, at) => ({ ...one, type: types[at] ?? '' }))
      for (const { optional, type } of all)
        feature(`optional ${optional}, ending ${type.match(/(\}|\]) \| (null|undefined)$/)?.[0]}`)
      return isAfter ? object(all.map((one) => ({ ...one, optional: true }))) : object(all, { named: true })
    })
  }

  if (chance(0.03)) {
    const levels = size('levels', 4, 8, 16)
    const nested = (mark: string): string => `${`{ ${mark}: `.repeat(levels)}7${' }'.repeat(levels)}`
    return { type: `DeepPartial<${nested('a')}>`, expected: nested('a?') }
  }
  const isTuple = chance(0.1)
  const { before, after } = isTuple ? pick(tuples) : draw(int(1, 3), 'top')
  if (isTuple) feature(before)
  return { type: `DeepPartial<${before}>`, expected: after }
}
