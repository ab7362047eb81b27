import { describe, expect, test } from 'vitest'
import { withoutDrawn } from '../../../src/authoring/reference.ts'
import { grade as gradeFolder } from '../../../src/index.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge, folder, PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import { challengeWith, failing, gradingWith } from '../../support/grading.ts'

const grade = gradingWith({ partialCredit: true })
const gradeSeeded = gradingWith({ seed: 7 })

describe('advice', () => {
  test('is given for a known slip, however it is spelled', async () => {
    const result = await grade('pick', 'export type MyPick<A, B extends keyof A> = { [C in Extract<B, string>]: A[C] }')
    expect(result).toMatchObject({ mistake: 'string-keys-only', advice: expect.stringMatching(/^Narrowing the keys/) })
  })

  test('is not given when the same cases fail with other types', async () => {
    const known = await grade('string-length', "export type StringLength<S extends string> = S['length']")
    const other = await grade('string-length', 'export type StringLength<S extends string> = S')
    expect(known.mistake).toBe('length-property')
    expect(failing(other).map(({ name }) => name)).toEqual(failing(known).map(({ name }) => name))
    expect(other.advice).toBeUndefined()
  })

  test('is not given to an answer that is never for some other reason', async () => {
    const result = await grade(
      'reverse',
      'export type Reverse<T extends readonly unknown[]> = T extends string ? T : never',
    )
    expect(result.status).toBe('failed')
    expect(result.advice).toBeUndefined()
  })
})

describe('partial credit', () => {
  const four = challengeWith(['a', 'b', 'c', 'd'].map((key) => `${key}: Expect<Equal<Answer['${key}'], 1>>`).join('\n'))
  const answer = (values) =>
    `export type Answer = { ${[...values].map((value, at) => `${'abcd'[at]}: ${value}`).join('; ')} }`

  test.each([
    ['1000', '1100', 0.33],
    ['1000', '1110', 0.66],
    ['1000', '1222', 0],
    ['1000', '0111', 0.75],
    ['0000', '1100', 0.5],
  ])('from a starter of %s, an answer of %s earns %f', async (starter, values, points) => {
    expect(await grade({ ...four, starter: answer(starter) }, answer(values))).toMatchObject({
      status: 'failed',
      points,
    })
  })

  test.each(['any', 'never', 'unknown', 'T extends T ? never : never', '{ [P in K]: T[P]'])(
    '%s earns nothing',
    async (body) => {
      expect((await grade('pick', `export type MyPick<T, K extends keyof T> = ${body}`)).points).toBe(0)
    },
  )

  const tableOf = (rows) => `${rows.map(([input, result]) => `S extends '${input}' ? ${result} : `).join('')}never`
  test.each([
    ['uuid', 'export type IsUuid<S extends string> = false'],
    ['iso-date', 'export type IsIsoDate<S extends string> = false'],
    ['starts-with', 'export type StartsWith<S extends string, P extends string> = boolean'],
    [
      'reverse',
      'export type Reverse<T extends readonly unknown[]> = T extends [1, 2, 3, 4, 5, 6] ? [6, 5, 4, 3, 2, 1] : [...T]',
    ],
    ['is-never', 'export type IsNever<T> = false'],
    ['at-least-one', 'export type AtLeastOne<T> = false'],
    ['api-routes', 'export type Route<Resource extends string> = Resource'],
    ['pick', 'export type MyPick<T, K extends keyof T> = T'],
    ['pick', 'export type MyPick<T, K extends keyof T> = {}'],
    ['trim', 'export type Trim<S extends string> = S'],
    ['branded-email', 'export type Email = never\nexport function isEmail(text: string): never { throw 0 }'],
    ['omit-this-parameter', '// @ts-expect-error\ntype Broken = Oops\nexport type MyOmitThisParameter<F> = Broken'],
    [
      'roman-numerals',
      `export type FromRoman<S> = ${tableOf(Object.entries({ V: 5, III: 3, VIII: 8, IV: 4, IX: 9, XLII: 42, MMI: 2001 }))}`,
    ],
  ])('is not earned in %s by an answer that does no work: %s', async (id, text) => {
    expect(await grade(id, text)).toMatchObject({ status: 'failed', points: 0 })
  })

  test.each([
    ['uncapitalize', 'cross-product'],
    ['non-empty-string', 'union-slips-through'],
    ['iso-date', 'leap-day-skips-the-year'],
  ])('is kept in %s by the near miss %s', async (id, name) => {
    const { points, maxPoints } = await grade(id, challenge(id).mistakes.find((one) => one.name === name).text)
    expect(points).toBeGreaterThan(maxPoints / 3)
  })

  test('is off unless asked for', async () => {
    expect((await grade('pick', PICK_WITHOUT_MODIFIERS)).points).toBeGreaterThan(0)
    expect((await gradeSeeded('pick', PICK_WITHOUT_MODIFIERS)).points).toBe(0)
  })
})

describe('generated cases', () => {
  const right = readSolution(challenge('string-length')).text
  const skipsZ = right.replace('[First, ...Chars<Rest>]', "First extends 'Z' ? Chars<Rest> : [First, ...Chars<Rest>]")
  const written = withoutDrawn(challenge('string-length'))

  test('catch what the written ones miss, and show a small input', async () => {
    expect((await grade(written, skipsZ)).status).toBe('passed')
    const [only, ...others] = failing(await gradeSeeded(written, skipsZ))
    expect(others).toEqual([])
    expect(only.name).toBe('inputs generated from seed 7')
    const input = [...(/'(.*)'/.exec(only.expression)?.[1] ?? '')]
    expect(input.length).toBeLessThan(12)
    expect([only.expected, only.actual]).toEqual(
      [input, input.filter((char) => char !== 'Z')].map(({ length }) => `${length}`),
    )
  })

  test("follow the seed, and never come from a submission's generator", async () => {
    const answers = folder({
      'string-length/template.ts': skipsZ,
      'string-length/generate.ts': 'throw new Error("ran")',
    })
    const run = async (seed) =>
      (await gradeFolder({ ids: ['string-length'], answers, seed })).challenges[0].cases.at(-1)
    expect(await run(1)).toEqual(await run(1))
    expect((await run(1)).expression).not.toEqual((await run(2)).expression)
  })
})

test.each(['', '// later\n', '/** mine */\nexport type MyPick<\n  T,\n  K,\n> = unknown; // todo'])(
  '%j is unattempted',
  async (text) => {
    expect((await grade('pick', text)).status).toBe('unattempted')
  },
)

test('the report totals points by track', async () => {
  const answers = folder({ 'pick.ts': PICK, 'string-length.ts': 'export type StringLength<S> = 0' })
  const report = await gradeFolder({ ids: ['string-length', 'omit', 'pick'], answers })
  expect(report.challenges.map(({ id, status, file }) => [id, status, file])).toEqual([
    ['pick', 'passed', 'pick.ts'],
    ['omit', 'unattempted', null],
    ['string-length', 'failed', 'string-length.ts'],
  ])
  expect(report.score).toEqual({ points: 1, maxPoints: 5, passed: 1, total: 3 })
  expect(report.tracks[0]).toEqual({ id: 'utility-types', points: 1, maxPoints: 3, passed: 1, total: 2 })
})
