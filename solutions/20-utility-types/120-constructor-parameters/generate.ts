import type { Generate } from 'typedrill'

const lookalikes = [
  '{ prototype: Date }',
  '{ constructor: new () => Date }',
  '(new () => Date) | undefined',
  '(new () => Date) | (() => Date)',
  '() => new () => Date',
  'Function',
  'object',
  'unknown',
]

/** Parameter lists, each with its tuple. They are few, as a tuple with labels is slow to compare. */
const lists = [
  ['', '[]'],
  ['a: unknown, b: any', '[unknown, any]'],
  ['a: null, b: undefined', '[null, undefined]'],
  ['a: boolean, b: 1 | 2', '[boolean, 1 | 2]'],
  ['a: string | undefined, b?: 7', '[string | undefined, 7?]'],
  ['a?: string | null, b?: unknown', '[(string | null)?, unknown?]'],
  ['a: [string, number]', '[[string, number]]'],
  ['a: readonly 7[], b: Promise<7>', '[readonly 7[], Promise<7>]'],
  ['a: { readonly at?: 7 }, b: () => void', '[{ readonly at?: 7 }, () => void]'],
  ['...rest: unknown[]', 'unknown[]'],
  ['...rest: (7 | undefined)[]', '(7 | undefined)[]'],
  ['a: 7, ...rest: 7[]', '[7, ...7[]]'],
  ['a: 1, b: 2, c?: 3, ...rest: string[]', '[1, 2, 3?, ...string[]]'],
  ['a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11', '[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]'],
] as const

export const generate: Generate = ({ pick, chance, feature, given, value }) => {
  if (chance(0.3)) {
    const bad = chance(0.5) ? pick(lookalikes) : value({ only: ['primitive', 'object', 'function', 'built-in'] })
    if (lookalikes.includes(bad)) feature(bad)
    return { use: `type Try = MyConstructorParameters<${bad}>`, refused: true }
  }
  const abstract = pick(['', 'abstract '])
  if (chance(0.6)) {
    const [parameters, expected] = pick(lists)
    return { type: `MyConstructorParameters<${abstract}new (${parameters}) => Date>`, expected }
  }
  if (chance(0.1)) return { type: 'MyConstructorParameters<{ new (a: 7): Date; count: number }>', expected: '[7]' }
  const member = pick(['', '; health: number', '; static count: number', '; private seed: number'])
  const base = given(`declare ${abstract}class Goblin { constructor(a: string, b?: 7)${member} }`)
  const name = member === '' ? pick([base, given(`declare class Chief extends ${base} {}`)]) : base
  return { type: `MyConstructorParameters<typeof ${name}>`, expected: '[string, 7?]' }
}
