import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isModule, normalizedTokens, oneLine, topLevelNames } from '../../../src/core/inspect/tokens.ts'

const WORDS = ['export', 'type', 'A', '<', 'S', '>', '=', '`//${', 'S', '}/*`', '|', "'/* kept */'"]

test('comments and spacing never change the normalized of code', () => {
  const gap = fc.constantFrom(' ', '\n', '\t\t', ' /* `a */ ', " // it's\n", '\u00a0')
  fc.assert(
    fc.property(fc.array(gap, { minLength: WORDS.length, maxLength: WORDS.length }), (gaps) => {
      expect(normalizedTokens(WORDS.map((word, at) => gaps[at] + word).join(''))).toBe(
        normalizedTokens(WORDS.join(' ')),
      )
    }),
    { seed: 1 },
  )
})

test('what stands inside a literal is not a comment', () => {
  expect(normalizedTokens('type A = `${B}// x`')).not.toBe(normalizedTokens('type A = `${B}// y`'))
  expect(normalizedTokens("type A = ' '")).not.toBe(normalizedTokens("type A = '  '"))
})

test('code on one line keeps its members apart', () => {
  expect(oneLine('interface A {\n  a: 1 // one\n  b: Map<\n    1,\n    2\n  >\n}')).toBe(
    'interface A { a: 1; b: Map<1, 2> }',
  )
})

test('top-level names are found, and nested ones are not', () => {
  const code =
    "import { type X } from 'x'\nexport declare function a(): void\ntype B = { type: 1 }\nnamespace C { export type D = 1 }\nexport { B as E }\nexport const enum F {}\nconst g = [] as const\ntype H = 1"
  expect(topLevelNames(code).map(({ name, isExported }) => (isExported ? `+${name}` : name))).toEqual([
    '+a',
    'B',
    'C',
    '+E',
    '+F',
    'g',
    'H',
  ])
  expect([code, "type A = import('x').A // export", 'namespace A { export type B = 1 }'].map(isModule)).toEqual([
    true,
    false,
    false,
  ])
})
