// The generator of the challenges that change a type at every level.
import type { Draw, Generate, Property } from 'typedrill'

export type Pair = { before: string; after: string }

export interface DeepType {
  name: string
  /** What becomes of a property, once its type has been changed. */
  change(property: Property): Property
  /** The modifier that there is work to do on, and which most properties therefore have. */
  mostly?: 'optional' | 'readonly'
  /** Whether an array, an index signature or a collection comes out readonly. */
  isReadonly(wasReadonly: boolean): boolean
  /** The containers that its README has, besides objects, arrays and unions. */
  containers: readonly ('table' | 'map' | 'set')[]
  /** What it leaves unchanged, besides `LEAVES`. */
  leaves: readonly string[]
  /** Tuples are slow to compare, so they are few, and written out. */
  tuples: readonly Pair[]
}

const LEAVES = [
  'unknown',
  'null',
  '{ (at: number): string; label: string }',
  '{ (at: 0): 0; (at: 1): 1 }',
  '<Item>(item: Item) => Item',
  '(given: { readonly at?: 7 }) => { to: 7 }',
]

export function deepGenerator(deep: DeepType): Generate {
  return (draw) => {
    const { before, after } = sample(deep, draw)
    return { type: `${deep.name}<${before}>`, expected: after }
  }
}

function sample(deep: DeepType, draw: Draw): Pair {
  const { int, pick, each, chance, size, feature, value, properties, lookalike, object, union, group } = draw
  const same = (type: string): Pair => ({ before: type, after: type })
  const objectOf = (shape: Property[], pairs: Pair[]): Pair => {
    const side = (name: keyof Pair): Property[] => shape.map((one, at) => ({ ...one, type: pairs[at]?.[name] ?? '' }))
    for (const { optional, type } of side('before')) feature(`optional ${optional}, ending ${type.match(/(\}|\]) \| (null|undefined)$/)?.[0]}`)
    return { before: object(side('before'), { named: true }), after: object(side('after').map(deep.change)) }
  }
  const marked = (one: Property, share: number): Property => (deep.mostly ? { ...one, [deep.mostly]: chance(share) } : one)
  const plain: Property = { key: { kind: 'plain', source: 'a', type: "'a'" }, readonly: false, optional: false, type: '7' }

  const nested = (depth: number, parent: string): Pair => {
    const kind = depth === 0 ? 'leaf' : pick(['object', 'object', 'object', 'lookalike', 'array', 'union', ...deep.containers])
    if (kind === 'leaf') return same(chance(0.35) ? each([...LEAVES, ...deep.leaves]) : value({ only: ['primitive', 'literal', 'function'] }))
    feature(`${kind} in ${parent}`)
    const inner = (): Pair => nested(int(Math.min(depth - 1, Number(parent === 'top')), depth - 1), kind)
    if (kind === 'object' || kind === 'lookalike') {
      const shape = kind === 'object' ? properties(0, 2, { keys: ['plain', 'built-in', 'quoted', 'number', 'symbol'], value: () => '' }).map((one) => marked(one, 0.7)) : [...lookalike(), marked(plain, 1)]
      return objectOf(shape, shape.map(({ type }) => (kind === 'object' ? inner() : same(type))))
    }
    if (kind === 'union') {
      const other = same(pick(['null', 'undefined', 'string', '(() => void)', 'null | undefined']))
      // `Equal` may tell one object type used twice from two that are alike.
      const members = [...new Map([inner(), chance(0.4) ? inner() : other].map((pair) => [pair.after, pair])).values()].filter(({ after }) => !/^(unknown|\{\})$/.test(after))
      return members.length > 0 ? { before: union(members.map(({ before }) => before)), after: union(members.map(({ after }) => after)) } : inner()
    }
    const wasReadonly = chance(deep.mostly === 'readonly' ? 0.7 : 0.3)
    const [held, key, gap] = [inner(), kind === 'map' ? inner() : undefined, kind === 'array' ? pick(['', '', 'null', 'undefined']) : '']
    feature(`${kind}, readonly ${wasReadonly} ${gap}`)
    const write = (side: keyof Pair, isReadonly: boolean): string =>
      ({
        array: `${isReadonly ? 'readonly ' : ''}${group(gap ? union([held[side], gap]) : held[side])}[]`,
        table: `{ ${isReadonly ? 'readonly ' : ''}[key: string]: ${held[side]} }`,
        map: `${isReadonly ? 'Readonly' : ''}Map<${key?.[side]}, ${held[side]}>`,
        set: `${isReadonly ? 'Readonly' : ''}Set<${held[side]}>`,
      })[kind]
    return { before: write('before', wasReadonly), after: write('after', deep.isReadonly(wasReadonly)) }
  }

  if (chance(0.03)) {
    const link = marked(plain, 1)
    const wrap = ({ before, after }: Pair): Pair => ({ before: object([{ ...link, type: before }]), after: object([deep.change({ ...link, type: after })]) })
    return Array.from({ length: size('levels', 4, 8, 16) }).reduce(wrap, same('7'))
  }
  if (chance(0.9)) return nested(int(1, 3), 'top')
  const tuple = pick(deep.tuples)
  feature(tuple.before)
  return tuple
}
