// For generators whose challenge takes a function or a class.

/** Parameter lists, each with its tuple. They are few, as a tuple with labels is slow to compare. */
export const PARAMETER_LISTS = [
  ['', '[]'],
  ['a: unknown, b: any', '[unknown, any]'],
  ['a: null, b: undefined', '[null, undefined]'],
  ['a: boolean, b: 1 | 2', '[boolean, 1 | 2]'],
  ['a: string | undefined, b?: 7', '[string | undefined, 7?]'],
  ['a?: string | null, b?: unknown', '[(string | null)?, unknown?]'],
  ['a: [string, number]', '[[string, number]]'],
  ['a: readonly 7[], b: Promise<7>', '[readonly 7[], Promise<7>]'],
  ['a: { readonly at?: 7 }, b: () => void', '[{ readonly at?: 7 }, () => void]'],
  ['a?: 1, b?: 2, c?: 3', '[1?, 2?, 3?]'],
  ['a: {}, b: object', '[{}, object]'],
  ['...rest: any[]', 'any[]'],
  ['...rest: [a: 1, b?: 2]', '[1, 2?]'],
  ['...rest: unknown[]', 'unknown[]'],
  ['...rest: (7 | undefined)[]', '(7 | undefined)[]'],
  ['a: 7, ...rest: 7[]', '[7, ...7[]]'],
  ['a: 1, b: 2, c?: 3, ...rest: string[]', '[1, 2, 3?, ...string[]]'],
  ['a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11', '[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]'],
] as const

export const NOT_FUNCTIONS = [
  '{ call(): void; apply(): void }',
  '{ name: string; length: number }',
  '(() => void) | undefined',
  '(() => void) | null',
  '(() => void) | string',
  '(() => void)[]',
  'Promise<() => void>',
  '{}',
  'object',
  'unknown',
]

export const NOT_CLASSES = [
  '{ prototype: Date }',
  '{ constructor: new () => Date }',
  '(new () => Date) | undefined',
  '(new () => Date) | (() => Date)',
  '() => new () => Date',
  '() => Date',
  'Function',
  '{}',
  'object',
  'undefined',
  'unknown',
]
