import { expect, test } from 'vitest'
import { SLIPS } from '../../../../src/core/explain/repairs/slips.ts'
import { challengeWith, gradingWith } from '../../../support/grading.ts'

const grade = gradingWith()

/** A kind, the code that its cause marks, an answer with that slip, and cases as `arguments → expected`. */
const EXAMPLES = [
  ['readonly-pattern', '[infer A]', '<T> = T extends [infer A] ? A : 0', ['[1] → 1', 'readonly [2] → 2']],
  ['constraint', 'T extends string', '<T extends string> = [T]', ["'a' → ['a']", '1 → [1]']],
  ['distributes', 'T extends never', '<T> = T extends never ? 1 : 2', ['never → 1', '3 → 2']],
  ['does-not-distribute', '[T] extends [string]', '<T> = [T] extends [string] ? 1 : 2', ["'a' | 3 → 1 | 2", "'a' → 1"]],
  ['wrong-branch', 'never', '<T> = T extends [infer A] ? A : never', ['[1] → 1', '[2] → 2', '3 → undefined']],
  ['modifiers', '[K in keyof T]', '<T> = { [K in keyof T]: T[K] }', ['{ a: 1 } → { a?: 1 }']],
  [
    'mapped-whole',
    '{ [K in keyof T]: 0 }',
    '<T> = { [K in keyof T]: 0 }',
    ['{ a: 1 } → { a: 0 }', '() => 1 → () => 1'],
  ],
  ['missing-member', 'null', '<T> = T extends null ? 1 : 2', ['null → 1', 'undefined → 1', '3 → 2']],
  ['extra-member', '5', '<T> = T extends 4 | 5 ? 1 : 2', ['4 → 1', '5 → 2', '6 → 2']],
  ['missing-case', '[T]', '<T> = [T]', ['1 → [1]', '2 → [2]', "'' → false"]],
  ['pattern', 'Promise<infer V>', '<T> = T extends Promise<infer V> ? V : 0', ['Promise<1> → 1', 'PromiseLike<2> → 2']],
  ['comparison', '[A] extends [B]', '<A, B> = [A] extends [B] ? 1 : 2', ['3, 3 → 1', '3, number → 2', 'number, 3 → 2']],
  ['recursion', 'A', '<T> = T extends [infer A] ? A : T', ['1 → 1', '[2] → 2', '[[3]] → 3']],
  ['missing-step', 'T', '<T> = { a: T }', ['1 → { a: 1 }', 'Promise<2> → { a: 2 }']],
  ['needless-step', 'Partial<T>', '<T> = [Partial<T>]', ['{ a: 1 } → [{ a: 1 }]']],
  ['wrong-built-in', 'Exclude', '<T> = Exclude<T, string>', ["1 | 'a' → 'a'", "2 | 'b' → 'b'"]],
  ['wrong-variable', 'A', '<A, B> = { a: A }', ['1, 2 → { a: 2 }']],
  ['order', '[A, B]', '<A, B> = [A, B]', ['1, 2 → [2, 1]']],
  ['spread', 'T', '<T extends 1[]> = [T, 0]', ['[1] → [1, 0]']],
  ['and-or', 'A & B', '<A, B> = A & B', ['1, 2 → 1 | 2']],
  ['not-flat', 'A & B', '<A, B> = A & B', ['{ a: 1 }, { b: 2 } → { a: 1; b: 2 }']],
] as const

const marked = ({ kind, source, column, length }) => [kind, source.slice(column - 1, column - 1 + length)]

test.each(EXAMPLES)('%s is found, and marks `%s`', async (kind, code, answer, cases) => {
  const members = cases.map((one, at) => `'case ${at}': Expect<Equal<Answer<${one.replace(' → ', '>, ')}>>`)
  const { causes } = await grade(challengeWith(members.join('\n')), `export type Answer${answer}`)
  expect(marked(causes[0])).toEqual([kind, code])
  expect(causes[0].mends).toBeGreaterThan(0)
})

test('inference is found, and marks the type parameter', async () => {
  const on = challengeWith(
    'literal: Expect<Equal<typeof kept, readonly [1]>>',
    'declare const keep: Answer\nconst kept = keep([1])',
  )
  const { causes } = await grade(on, 'export type Answer = <Kept>(value: Kept) => Kept')
  expect(marked(causes[0])).toEqual(['inference', 'Kept'])
})

test('every kind that a repair can prove has an example', () => {
  const kinds = new Set(Object.values(SLIPS).map(({ kind }) => kind))
  expect(new Set([...EXAMPLES.map(([kind]) => kind), 'inference'])).toEqual(kinds)
})
