import { afterAll, expect, test } from 'vitest'
import { normalizedTokens } from '../../../src/core/inspect/tokens.ts'
import { questionsOf, traceOfReading } from '../../../src/core/learning/make-questions.ts'
import { forPlacement } from '../../../src/core/learning/placement.ts'
import { faultsOf } from '../../../src/core/learning/prove-questions.ts'
import { eventOfChoice } from '../../../src/core/learning/question.ts'
import { withNeutralNames, withoutComments } from '../../../src/core/learning/shown-code.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge } from '../../support/files.ts'
import { challengeWith } from '../../support/grading.ts'

const grader = new Grader({ jobs: 1 })
afterAll(() => grader.close())
const { compiler } = grader

const ofCourse = (id) => questionsOf(compiler, challenge(id), readSolution(challenge(id)).text)

/** The questions of a challenge whose solution, mistakes and cases are given. */
function made(solution, mistakes: Record<string, string>, cases, rest = '') {
  const list = Object.entries(mistakes).map(([name, type]) => ({
    name,
    advice: `About ${name}.`,
    text: `// About ${name}.\nexport type Answer<T> = ${type}`,
  }))
  return questionsOf(compiler, { ...challengeWith(cases, rest), mistakes: list }, `export type Answer<T> = ${solution}`)
}

const readings = (questions) => questions.filter(({ form }) => form === 'read')
const typesOf = ({ choices }) => choices.map(({ type }) => type).sort()

test('the key is what the shown code gives, and the wrong choices are what the other answers give', async () => {
  const questions = await made(
    '[T]',
    { bare: 'T', list: 'T[]' },
    `wraps: Expect<Equal<Answer<Seat>, Wrapped>>`,
    `type Seat = 1 // a comment\ntype Wrapped = [1]`,
  )
  expect(readings(questions).map((one) => [one.code, one.given, one.choices[one.right].type, typesOf(one)])).toEqual([
    ['export type Answer<T> = [T]', ['type Seat = 1'], '[1]', ['1', '1[]', '[1]']],
    ['export type Answer<T> = T', ['type Seat = 1'], '1', ['1', '1[]', '[1]']],
    ['export type Answer<T> = T[]', ['type Seat = 1'], '1[]', ['1', '1[]', '[1]']],
  ])
  const [first] = readings(questions)
  const chosen = first.choices.findIndex(({ type }) => type === '1[]')
  expect(eventOfChoice(first, chosen, 'drill')).toMatchObject({ isRight: false, mistake: 'list' })
  expect(eventOfChoice(first, first.right, 'drill')).toMatchObject({ isRight: true })
  expect(eventOfChoice(first, undefined, 'drill')).toMatchObject({ isRight: false })
  expect(questions.filter(({ form }) => form !== 'read')).toMatchObject([
    { key: 'mend/bare', code: 'export type Answer<T> = T', fails: { expected: '[1]', actual: '1' } },
    { key: 'mend/list' },
    { key: 'write', code: 'export type Answer = unknown' },
  ])
  expect(JSON.parse(JSON.stringify(questions))).toStrictEqual(questions)
})

test('where the mistakes leave two choices, mutants of the solution add plausible ones', async () => {
  const solution = "T extends string ? 'text' : T extends number ? (T extends 0 ? [] : 'count') : 'other'"
  const questions = await made(
    solution,
    { all: "T extends {} ? 'text' : 'other'" },
    "one: Expect<Equal<Answer<1>, 'count'>>",
  )
  const question = readings(questions).find(({ mistake }) => mistake)
  expect(typesOf(question)).toEqual(["'count'", "'other'", "'text'"])
  expect(question.choices.filter(({ mistake }) => mistake)).toEqual([question.choices[question.right]])
})

test('types that a reader would call the same are one choice', async () => {
  const mistakes = {
    split: '{ a: T } & { b: 2 }',
    one: '{ a: T }',
    again: '{ a: 1 }',
    narrowed: '{ a: T; b: 2 } & { b: number }',
  }
  const [first] = readings(await made('{ a: T; b: 2 }', mistakes, 'one: Expect<Equal<Answer<1>, { a: 1; b: 2 }>>'))
  expect(typesOf(first)).toEqual(['{ a: 1 }', '{ a: 1; b: 2 }'])
})

test("parameters' names do not point at the right choice", async () => {
  const cases = 'one: Expect<Equal<Answer<1>, (seat: 1) => void>>'
  const [first] = readings(await made('(arg: T) => void', { maybe: '(arg: T[]) => void' }, cases))
  expect(typesOf(first)).toEqual(['(a: 1) => void', '(a: 1[]) => void'])
})

test('a type that is spelled out is not read, in whatever order the compiler gives it', async () => {
  expect(readings(await ofCourse('literal-union'))).toEqual([])
})

test('there are no questions without a solution that passes', async () => {
  expect(await questionsOf(compiler, challenge('pick'), undefined)).toEqual([])
  expect(await made('T', { list: 'T[]' }, 'wraps: Expect<Equal<Answer<1>, [1]>>')).toEqual([])
})

test('no question shows a hidden case, or a comment that names the slip', async () => {
  const questions = await ofCourse('pick')
  const visible = challenge('pick').caseFiles[0].text
  expect(readings(questions).length).toBeGreaterThan(2)
  for (const one of questions) {
    expect(one.code).not.toContain('//')
    expect(visible).toContain(one.case ?? one.fails?.name ?? '')
  }
})

test('a placement shows no right answer, no name of the challenge and no advice', async () => {
  const shown = forPlacement(await ofCourse('pick'))
  const solution = normalizedTokens(readSolution(challenge('pick')).text.replace('MyPick', 'Mystery'))
  expect(shown.length).toBeGreaterThan(0)
  expect(shown.map(({ code }) => normalizedTokens(code))).not.toContain(solution)
  expect(JSON.stringify(shown)).not.toMatch(/MyPick|advice/)
  expect(await faultsOf(compiler, challenge('pick'), shown)).toEqual(new Map())
})

const asking = (right, ...types) => ({
  ...{ form: 'read', id: 'pick', key: '', case: '', code: 'export type Twice<T> = [T, T]', given: [] },
  ...{ expression: 'Twice<1 | 2>', right, choices: types.map((type) => ({ type })) },
})

test('the proof finds a wrong key, a second right reply, twin choices and code that does not compile', async () => {
  const questions = [
    asking(0, '[1 | 2, 1 | 2]', '[1, 1] | [2, 2]', 'any', 'never'),
    asking(1, '[1 | 2, 1 | 2]', '[1, 1] | [2, 2]'),
    asking(0, '[1 | 2, 1 | 2]', '[2 | 1, 2 | 1]'),
    asking(0, '[1 | 2, 1 | 2]', '{ a: 1; b: 2 }', '{ a: 1 } & { b: 2 }'),
    asking(0, '[1 | 2, 1 | 2]', "'ﬁ'", "'fi'"),
    asking(0, '[1 | 2, 1 | 2]', 'Unheard'),
    asking(0, '[1 | 2, 1 | 2]'),
  ]
  const faults = await faultsOf(compiler, challenge('pick'), questions)
  expect(questions.map((one) => faults.get(one))).toEqual([
    undefined,
    ...['its key', 'the same type', 'the same type', 'printed as', 'does not compile', 'no wrong choice'].map((words) =>
      expect.stringContaining(words),
    ),
  ])
})

test("a reading's trace is of the shown code, and says nothing of what the challenge expects", async () => {
  const question = readings(await ofCourse('trim')).find(({ mistake }) => mistake)
  const trace = await traceOfReading(compiler, challenge('trim'), question)
  expect(trace).toMatchObject({ expression: question.expression, result: question.choices[question.right].type })
  expect(Object.keys(trace)).not.toContain('expected')
})

test('comments go and the layout stays', () => {
  const code = "// why\ntype A = '//' // so\n\n/** doc */\ntype B = {\n  // inner\n  a: /* x */ 1\n}\n"
  expect(withoutComments(code)).toBe("type A = '//'\n\ntype B = {\n  a: 1\n}")
})

test('a name that is also a key is not replaced', () => {
  const code = 'export declare function get<T>(value: T): T'
  const question = { ...asking(0, '1', '2'), code, given: ['const one = get(1)'], expression: 'typeof one' }
  expect(withNeutralNames(question)?.given).toEqual(['const one = mystery(1)'])
  expect(withNeutralNames({ ...question, given: ['const one = get({ get: 1 })'] })).toBeUndefined()
})
