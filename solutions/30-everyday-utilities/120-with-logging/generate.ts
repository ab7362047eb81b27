import type { Generate } from 'typedrill'

const lookalikes = [
  '{ call(): void; apply(): void }',
  '{ name: string; length: number }',
  '(() => void) | undefined',
  '(() => void)[]',
  'object',
  'new () => object',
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
    const bad = chance(0.5) ? pick(lookalikes) : value({ only: ['primitive', 'nullish', 'object', 'built-in'] })
    if (lookalikes.includes(bad)) feature(bad)
    return { use: `withLogging(${given(`declare const thing: ${bad}`)})`, refused: true }
  }
  const logged = (parameters: string, returns: string): string =>
    given(`const logged = withLogging(${given(`declare function fare(${parameters}): ${returns}`)})`)
  if (chance(0.6)) {
    const returns = chance(0.2)
      ? pick(['void', 'Promise<void>', 'PromiseLike<7>'])
      : value({ also: ['any', 'unknown', 'never'] })
    return { type: `ReturnType<typeof ${logged(pick(['', 'miles: number']), returns)}>`, expected: returns }
  }
  const [parameters, expected] = pick(lists)
  feature(parameters)
  return { type: `Parameters<typeof ${logged(parameters, 'void')}>`, expected }
}
