import { describe, expect, test } from 'vitest'
import { challengeWith, failing, gradingWith } from '../../support/grading.ts'

const grade = gradingWith()
const withoutHints = gradingWith({ hints: false })
const withoutHidden = gradingWith({ showHidden: false })
const marked = ({ kind, source, column, length }) => [kind, source.slice(column - 1, column - 1 + length)]
const membersOf = (pairs: string[]) => pairs.map((pair, at) => `  'case ${at}': Expect<Equal<${pair}>>`).join('\n')
const equal = (...pairs: string[]) => challengeWith(membersOf(pairs))

const PAIRS = equal('Answer<1, 2>, { a: 1; b: 2 }', 'Answer<3, 4>, { a: 3; b: 4 }')
const ROTATE = equal('Answer<[1, 2, 3]>, [2, 3, 1]', 'Answer<[4, 5]>, [5, 4]', 'Answer<[6, 7, 8]>, [7, 8, 6]')

describe.each([
  ['an argument with no parameter', PAIRS, '<A> = { a: A }', 'parameters', 'A', /2 arguments.*receives the last/],
  ['no parameters at all', PAIRS, ' = { a: 1 }', 'parameters', 'Answer', /receives them/],
  ['a missing default', ROTATE, '<T, Seen> = [T, Seen]', 'parameters', 'Seen', /no argument for `Seen`/],
  ['a constant', PAIRS, '<A, B> = {}', 'parameters', '{}', /never uses `A` or `B`/],
  ['`any`', PAIRS, '<A, B> = any', 'parameters', 'any', /the same for every input/],
  ['an unused parameter', PAIRS, '<A, B> = { a: A }', 'parameters', 'B', /never uses `B`, so what is passed/],
  [
    'a constraint for another sort of input',
    ROTATE,
    '<T extends string> = Uppercase<T>',
    'constraint',
    'T extends string',
    /has to be `string` here.*3 cases.*The constraint is not all/,
  ],
  [
    'a test that no case passes',
    ROTATE,
    '<T> = T extends { items: infer I } ? [I] : null',
    'falls-through',
    'T extends { items: infer I }',
    /gives `null`, not `\[2, 3, 1\]`\. It does not pass this test.* 3 of the failing cases/,
  ],
  [
    'a run of tests that no case passes',
    ROTATE,
    '<T> = T extends Set<infer I> ? [I] : T extends Promise<infer I> ? [I] : null',
    'falls-through',
    'null',
    /fails `T extends Set<infer I>` and `T extends Promise<infer I>`/,
  ],
  ['the input itself', ROTATE, '<T> = { [K in keyof T]: T[K] }', 'result', '{ [K in keyof T]: T[K] }', /as it went in/],
  ['another sort of result', ROTATE, '<T> = { list: T }', 'result', '{ list: T }', /an object where.*a list/],
  [
    'an idle branch beside another, and not their test',
    ROTATE,
    '<T> = T extends null ? 0 : false',
    'result',
    'Answer',
    /a boolean where/,
  ],
  ['a key with no constraint', PAIRS, '<A, B> = A[B]', 'constraint', 'B', /has to be a key of `A`/],
  ['a property of anything', PAIRS, "<A, B> = [A['length'], B]", 'constraint', 'A', /read with `\['length'\]`/],
  ['a spread of anything', PAIRS, '<A, B> = [...A, B]', 'constraint', 'A', /an array or a tuple/],
  ['a mapping over anything', PAIRS, '<A, B> = { [K in A]: B }', 'constraint', 'A', /can be a key/],
  ['a template of anything', PAIRS, '<A, B> = [`\u0024{A}`, B]', 'constraint', 'A', /template can print/],
  ['an argument of anything', PAIRS, '<A, B> = Pick<A, B>', 'constraint', 'B', /that `Pick` accepts/],
  ['a capture out of reach', ROTATE, '<T> = T extends [infer H] ? 0 : H', 'out-of-reach', 'H', /only in the branch/],
])('%s', (_, on, answer, kind, code, message) => {
  test(`is a cause of kind ${kind}`, async () => {
    const { causes, advice } = await grade(on, `export type Answer${answer}`)
    expect(causes.map(marked)).toEqual([[kind, code]])
    expect(causes[0].message).toMatch(message)
    expect([causes[0].mends, advice]).toEqual([0, undefined])
  })
})

test.each([
  ['has a constraint', '<A, B extends string> = A[B]'],
  ['has passed a test', '<A, B> = B extends string ? A[B] : 0'],
  ['was captured in a template', '<A, B> = B extends `\u0024{infer K}.` ? A[K] : 0'],
  ['is only misspelt', '<A, B> = A extends [infer H] ? Hed : B'],
])('a name that %s is left to the compiler', async (_, answer) => {
  const { status, causes } = await grade(PAIRS, `export type Answer${answer}`)
  expect([status, causes]).toEqual(['error', undefined])
})

test.each(['<A> = A', '<A, B> = {}', '<A, B> = A[B]'])('without hints, `%s` gets no cause', async (answer) => {
  expect((await withoutHints(PAIRS, `export type Answer${answer}`)).causes).toBeUndefined()
})

test('a hidden case with fewer arguments is not quoted', async () => {
  const [{ text }] = equal("Answer<'secret'>, 0").caseFiles
  const on = { ...PAIRS, caseFiles: [...PAIRS.caseFiles, { name: 'hidden-cases.ts', text, hidden: true }] }
  const result = await withoutHidden(on, 'export type Answer<A, B> = { a: A; b: B }')
  expect(result.problems[0].message).toContain('2 type parameters')
  expect(JSON.stringify(result)).not.toContain('secret')
})

test('an array that holds itself is not put down to the limits on recursion', async () => {
  const on = challengeWith(membersOf(['Answer<Nest>[number] extends unknown ? 1 : 0, 1']), 'type Nest = Nest[]')
  const text = 'export type Answer<T> = T extends readonly unknown[] ? { [K in keyof T]: Answer<T[K]> } : T'
  const result = await grade(on, text)
  expect(result.causes[0].message).toContain('worked out at once')
  expect(failing(result)[0].message).not.toContain('tail recursion')
})

describe('causes that leave cases failing', () => {
  const TEXT = 'export type Answer<T> = T extends [infer A, ...unknown[]] ? [A] : []'
  const READONLY = 'Answer<readonly [1]>, [1]'
  const LONGER = ['Answer<[2, 3]>, [2, 3, 2]', 'Answer<[4, 5]>, [4, 5, 4]']

  test('say that they are not the main slip, if the first case is among many', async () => {
    const [{ message }] = (await grade(equal(...LONGER, READONLY), TEXT)).causes
    expect(message).toMatch(/^This is a lesser slip.*is mutable.*first case, `Answer<\[2, 3\]>`, would still fail/)
  })

  test('say that they are only a part, if most would still fail', async () => {
    const [{ message }] = (await grade(equal('Answer<[0]>, [0]', ...LONGER, READONLY), TEXT)).causes
    expect(message).toMatch(/^This is only part.*`Answer<\[2, 3\]>` and 1 more case would still fail\.$/)
  })

  test('say nothing of it, if none is left', async () => {
    const [{ message }] = (await grade(equal('Answer<[0]>, [0]', READONLY), TEXT)).causes
    expect(message).not.toMatch(/part|still/)
  })

  test('give way to what keeps the first case from holding', async () => {
    const on = equal('Answer<1[]>, [1]', 'Answer<2[]>, [2]', 'Answer<3[]>, [3]', READONLY)
    expect((await grade(on, TEXT)).causes.map(({ kind }) => kind)).toEqual(['falls-through'])
  })
})
