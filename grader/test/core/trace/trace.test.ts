import fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { PLAIN } from '../../../src/core/report/style.ts'
import { formatTrace } from '../../../src/core/report/trace-text.ts'
import { openAtFirst, rowsOf } from '../../../src/core/trace/rows.ts'
import { stepAt } from '../../../src/core/trace/wrong-step.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, folder } from '../../support/files.ts'
import { challengeWith } from '../../support/grading.ts'

const grader = new Grader({ jobs: 1, showHidden: false })
afterAll(() => grader.close())
const trace = (id: string, text: string, request = {}) => grader.trace(challenge(id), { file: 'a.ts', text }, request)
const traceType = (text: string, type: string) => trace('pick', `${text}\nexport type MyPick<T, K> = 0`, { type })
const all = (steps) => steps.flatMap((step) => [step, ...all(step.steps)])

const REVERSE = `export type Reverse<T extends readonly unknown[]> = T extends readonly [infer First, ...infer Rest]
  ? [...Reverse<Rest>, First]
  : never`
const COUNT = "type Count<N, A extends 0[] = []> = A['length'] extends N ? A['length'] : Count<N, [...A, 0]>"

test('gives each call with its branch and what it captured, and finds the first never', async () => {
  const found = await trace('reverse', REVERSE, { type: "Reverse<['a']>" })
  expect(found).toMatchObject({
    formatVersion: 1,
    expression: "Reverse<['a']>",
    result: 'never',
    steps: [
      {
        call: "Reverse<['a']>",
        result: 'never',
        branch: { line: 2, column: 5 },
        inferred: { First: "'a'", Rest: '[]' },
        steps: [{ call: 'Reverse<[]>', result: 'never', branch: { line: 3, column: 5 }, inferred: {}, steps: [] }],
      },
    ],
  })
  expect(formatTrace(found, REVERSE, PLAIN)).toMatch(/first `never` comes from here:\n {2}Reverse<\[\]> → never\n/)
})

test('gives a step for each member of a union, none for never, and both branches for any', async () => {
  const text = 'type Wrap<T> = T extends string ? [T] : T'
  const { steps } = (await traceType(text, "Wrap<'a' | 1>")).steps[0]
  expect(Object.fromEntries(steps.map(({ member, result }) => [member, result]))).toEqual({ "'a'": "['a']", 1: '1' })
  expect((await traceType(text, 'Wrap<never>')).steps).toMatchObject([
    { steps: [], note: expect.stringContaining('has none') },
  ])
  expect((await traceType(text, 'Wrap<any>')).steps[0].steps.map(({ gives }) => gives).sort()).toEqual(['T', '[T]'])
})

test('gives a step for each key, with what `as` makes of it, and for the items of a tuple', async () => {
  const text = `type Only<T> = { [K in keyof T as T[K] extends 1 ? K : never]: [T[K]] }
type Each<T> = { [K in keyof T]: [T[K]] }
type ByKind<E extends { kind: string }> = { [One in E as One['kind']]: One }`
  const keysOf = async (type) =>
    (await traceType(text, type)).steps[0].steps.map(({ key, renamed, result }) => [key, renamed, result])
  expect(await keysOf('Only<{ a: 1; b: 2 }>')).toEqual([
    ["'a'", undefined, '[1]'],
    ["'b'", 'never', '[2]'],
  ])
  expect(await keysOf('Each<[7, 8]>')).toEqual([
    ["'0'", undefined, '[7]'],
    ["'1'", undefined, '[8]'],
  ])
  expect(await keysOf("ByKind<{ kind: 'x' }>")).toEqual([["{ kind: 'x' }", "'x'", "{ kind: 'x' }"]])
})

test("a key's `as` comes before its value, and a dropped key has no value", async () => {
  const text = 'type Only<T> = { [K in keyof T as T[K] extends 1 ? K : never]: [T[K]] }'
  const rows = rowsOf(await traceType(text, 'Only<{ a: 1; b: 2 }>'), () => true).slice(2)
  expect(rows.map(({ depth, text, result }) => [depth, text, result])).toEqual([
    [1, "key 'a'", '[1]'],
    [2, 'as T[K] extends 1 ? …', "'a'"],
    [3, '1 extends 1', undefined],
    [3, 'gives K', undefined],
    [2, 'gives [T[K]]', undefined],
    [1, "key 'b', dropped", undefined],
    [2, 'as T[K] extends 1 ? …', 'never'],
    [3, '2 does not extend 1', undefined],
    [3, 'gives never', undefined],
  ])
})

test('folds a long loop, and the count of what is left out adds up', async () => {
  const found = await traceType(COUNT, 'Count<200>')
  const steps = all(found.steps)
  expect(steps.length + steps.reduce((sum, { skipped = 0 }) => sum + skipped, 0)).toBe(201)
  expect(steps.map(({ result }) => result)).toEqual(steps.map(() => '200'))
  const rows = rowsOf(found, () => false).map(({ kind, text }) => (kind === 'fold' ? text : kind))
  expect(rows).toEqual(['step', 'turn', 'turn', 'turn', '… 195 more steps', 'turn', 'turn'])
})

test('says when a recursion makes no progress, and not when a type only contains itself', async () => {
  const stuck = await trace('awaited', 'export type MyAwaited<T> = T extends PromiseLike<infer U> ? MyAwaited<T> : T')
  const growing = await traceType('type Go<T, A extends 0[] = []> = T extends [0] ? Go<T, [...A, 0]> : A', 'Go<[0]>')
  for (const { wrong } of [stuck, growing]) expect(wrong.reason).toContain('no progress')
  const tree = await traceType(
    'type Tree = { next: Tree }\ntype Deep<T> = { [K in keyof T]: Deep<T[K]> }',
    'Deep<Tree>',
  )
  expect(JSON.stringify(tree)).toContain('contains itself')
  expect(JSON.stringify(tree)).not.toMatch(/progress/i)
})

test('takes the first failing case, or the one that is named, and never a secret one', async () => {
  const text = 'export type MyPick<T, K extends keyof T> = { [P in K & string]: T[P] }'
  const found = await trace('pick', text)
  expect([found.holds, stepAt(found.steps, found.wrong.path).call]).toEqual([false, expect.any(String)])
  expect(await trace('pick', text, { case: 'only the named key' })).toMatchObject({ holds: true })
  const secret = (await grader.examine(challenge('pick'), text)).cases.find(({ file }) => file.hidden).outline.name
  await expect(trace('pick', text, { case: secret })).rejects.toThrow('No case is called')
})

test("shows what a function's call inferred, follows its return type, and says what it cannot", async () => {
  const found = await trace('from-entries', readSolution(challenge('from-entries')).text)
  expect(found.steps[0]).toMatchObject({ call: expect.stringMatching(/^fromEntries\(/), result: found.result })
  expect(Object.values(found.steps[0].inferred)[0]).toMatch(/^readonly \[readonly \['/)
  expect(found.steps[0].steps.length).toBeGreaterThan(0)
  expect(found.notes.join()).toContain('cannot be traced')
})

test.each([
  ['Count<', /Cannot trace/],
  ['Cuont<1>', /Did you mean 'Count'/],
  ['1; type Other = 2', /one type/],
])('refuses the expression %s', (type, message) => expect(traceType(COUNT, type)).rejects.toThrow(message))

test('every step of a random reversal has the result that JavaScript gives, and the wrong one is in view', async () => {
  const text = REVERSE.replace('never', '[]')
  const printed = (items) => `[${items.join(', ')}]`
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(99), { maxLength: 14 }), async (items) => {
      const found = await trace('reverse', text, { type: `Reverse<${printed(items)}>` })
      const rests = [...items.keys(), items.length].map((at) => items.slice(at))
      expect(all(found.steps).map(({ call, result }) => [call, result])).toEqual(
        rests.map((rest) => [`Reverse<${printed(rest)}>`, printed(rest.toReversed())]),
      )
      const wrong = await trace('reverse', REVERSE, { type: `Reverse<${printed(items)}>` })
      const open = openAtFirst(wrong)
      expect(rowsOf(wrong, (id) => open.has(id)).find(({ isWrong }) => isWrong).text).toBe('Reverse<[]>')
    }),
    { seed: 11, numRuns: 8 },
  )
})

test('the command exits 0 with a trace, 1 when the answer stands in the way, and 2 when it is misused', async () => {
  const run = (text, ...flags) =>
    typedrill(['explain', 'reverse', '--answers', folder({ 'reverse.ts': text }), ...flags])
  const traced = await run(REVERSE, '--format', 'json')
  expect([traced.code, JSON.parse(traced.stdout).result]).toEqual([0, 'never'])
  expect(await run('export type Reverse<T> = [')).toMatchObject({ code: 1, stderr: expect.stringContaining('line 1') })
  expect(await run(REVERSE, '--case', 'no such thing')).toMatchObject({ code: 2 })
})

test("follows a type in the answer's namespace, and a built-in when asked", async () => {
  const text = "namespace N { export type In<T> = T extends 'a' ? Extract<T, string> : 0 }"
  expect((await traceType(text, "N.In<'a'>")).steps).toMatchObject([{ call: "N.In<'a'>", result: "'a'", steps: [] }])
  const opened = await trace('pick', `${text}\nexport type MyPick<T, K> = 0`, { type: "N.In<'a'>", builtIns: true })
  expect(opened.steps[0].steps).toMatchObject([{ call: "Extract<'a', string>", result: "'a'" }])
})

test('keeps the brackets of a type that contains itself', async () => {
  const text = 'type Nested = (Date | Nested)[]\ntype Id<T> = T extends unknown ? T : never'
  expect((await traceType(text, 'Id<Date | Nested>')).result).toBe('Date | (Date | Nested)[]')
})

test('follows a refusal that stands in a list of cases', async () => {
  const text = 'export type MyPick<T, K> = { [P in K & keyof T]: T[P] }'
  const { cases } = await grader.examine(challenge('pick'), text)
  const refusal = cases.find(({ outline, file }) => outline.kind === 'refusal' && !file.hidden)
  const found = await trace('pick', text, { case: refusal.outline.name })
  expect(found).toMatchObject({
    holds: false,
    result: 'compiles',
    steps: [{ call: expect.stringMatching(/^MyPick</) }],
  })
  expect(found.notes.join()).not.toContain('nothing to follow')
})

test('follows the type of a parameter, where a refusal is decided', async () => {
  const text = `type Extra<T> = Exclude<keyof T, 'width' | 'bitrate' | 'audio'>
export type Audio = { channels: number; codec?: 'aac' | 'opus' }
export type Options = { width: number; bitrate?: number; audio?: Audio }
export declare function encode<T extends Options>(options: T & ([Extra<T>] extends [never] ? unknown : never)): string`
  const { steps } = await trace('exact-options', text)
  expect(steps.at(-1).steps).toMatchObject([
    { parameter: 'options', steps: [{ call: expect.stringMatching(/^Extra</) }, { tests: [{ holds: true }] }] },
  ])
})

test('follows a recursion that is not in tail position to its end, and tells when one has none', async () => {
  const items = [...Array(14).keys()]
  const { steps } = await trace('reverse', REVERSE, { type: `Reverse<[${items}]>` })
  expect(all(steps).map(({ note }) => note)).toEqual(Array(15).fill(undefined))
  const stuck = await traceType('type Go<T> = T extends 0 ? [...Go<T>, 0] : []', 'Go<0>')
  expect(stuck.wrong.reason).toContain('no progress')
  const json = await traceType('type Json<T> = T | Promise<Json<T>> | [Json<T>] | Json<T>[]', 'Json<0>')
  expect(JSON.stringify(json)).not.toMatch(/progress/i)
})

test("a wrong result has its keys in the expected type's order, as in the failing case", async () => {
  const on = challengeWith('one: Expect<Equal<Answer<0>, { a: 1; b: 2 }>>')
  const found = await grader.trace(on, { file: 'a.ts', text: 'export type Answer<T> = { b: T; a: 1 }' })
  expect([found.result, found.expected]).toEqual(['{ a: 1; b: 0 }', '{ a: 1; b: 2 }'])
})
