import { readdirSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { grade } from '../../src/index.ts'
import { folder } from '../support/files.ts'
import { failing } from '../support/grading.ts'

const IMPORT = "import type { Equal, Expect } from '@type-challenges/utils'\n"
const LIST = "type cases = [\n  Expect<Equal<Twice<1>, [1, 1]>>,\n  Expect<Equal<['a', 'a'], Twice<'a'>>>,\n]\n"
const CASES = `${IMPORT}${LIST}\n// @ts-expect-error\ntype refused = Twice<null>\n`
const twice = (body) => `type Twice<T extends {}> = ${body}\n`
const RIGHT = twice('[T, T]')

const pair = (template, cases = CASES, dir = 'questions/00071-easy-twice') => ({
  [`${dir}/template.ts`]: template,
  [`${dir}/test-cases.ts`]: cases,
})
const single = (answer, cases = CASES) =>
  `/*\n  71 - Twice\n  -------\n  Say it twice.\n*/\n\n/* _____________ 你的代码 _____________ */\n\n${answer}\n/* _____________ 测试用例 _____________ */\n${cases}\n/* _____________ 下一步 _____________ */\n/*\n  > Share it\n*/\n`
const lender = (template, number = '00090') => pair(template, IMPORT, `questions/${number}-hard-lender`)

describe.each(['resident', 'tsc'])('on the %s engine', (engine) => {
  const run = async (files, answers) =>
    (await grade({ suite: folder(files), answers: answers && folder(answers), engine, ids: ['71'] })).challenges

  test.each([
    ['a global template', pair(RIGHT)],
    ['a template that the cases import', pair(`export ${RIGHT}`, `import type { Twice } from './template'\n${CASES}`)],
    ['a single file with CRLF', { 'easy/00071-easy-twice.ts': single(RIGHT).replaceAll('\n', '\r\n') }],
    ['a single file in a folder', { 'easy/00071-twice/solution.ts': single(RIGHT) }],
    ['a single file without dividers', { '00071-easy-twice.ts': RIGHT + CASES }],
    ['a prefixed, translated folder', pair(RIGHT, CASES, 'a/b/=--00071-easy-两次')],
    ['a folder called challenges', pair(RIGHT, CASES, 'challenges/easy/00071-twice')],
    [
      'a helper whose name the cases use too',
      pair(`type Two<T> = [T, T]\n${twice('Two<T>')}`, `${CASES}type Two<T> = T`),
    ],
    ['console and alert', pair(`${RIGHT}console.log(1)\nalert('x')`)],
    ['its own alert', pair(`${RIGHT}declare const alert: number`)],
    ['the newest library', pair(`${RIGHT}const sorted = [2, 1].toSorted()`)],
    ['@ts-ignore', pair(`${RIGHT}// @ts-ignore\nconst one: 1 = 2`)],
    ['helpers from ../../utils', pair(RIGHT, CASES.replace('@type-challenges/utils', '../../utils'))],
    [
      'an import of a neighbour',
      {
        ...pair(
          `import type { Two } from '../../lib/two'\nexport ${twice('Two<T>')}`,
          `import { Twice } from './template'\n${CASES}`,
        ),
        'lib/two.ts': 'export type Two<T> = [T, T]',
      },
    ],
    [
      "another template's helper",
      {
        ...pair(twice('Two<T>')),
        ...lender("type One<T> = [T]\ntype Two<T> = [...One<T>, T]\ntype Twice = 'other'\nconst broken: 1 = 2"),
      },
    ],
    [
      'a helper that needs a third template',
      { ...pair(twice('Two<T>')), ...lender('type Two<T> = [...One<T>, T]'), ...lender('type One<T> = [T]', '00091') },
    ],
    [
      "a helper whose own helper has the answer's name",
      { ...pair(`type One = 0\n${twice('Two<T>')}`), ...lender('type One<T> = [T]\ntype Two<T> = [...One<T>, T]') },
    ],
  ])('%s passes', async (_, files) => {
    const [result, ...others] = await run(files)
    expect(result).toMatchObject({ id: '00071', track: 'easy', status: 'passed', points: 1, problems: [] })
    expect([result.cases.length, result.warnings, others]).toEqual([3, undefined, []])
  })

  test.each([pair(twice('T[]')), { '00071-easy-twice.ts': single(twice('T[]')) }])(
    'a case is named by its source',
    async (files) => {
      const [result] = await run(files)
      expect(result.file).toBe(Object.keys(files)[0])
      expect(failing(result)).toMatchObject([
        { name: 'Expect<Equal<Twice<1>, [1, 1]>>', expected: '[1, 1]', actual: '1[]' },
        { name: "Expect<Equal<['a', 'a'], Twice<'a'>>>", expected: "['a', 'a']", actual: "'a'[]" },
      ])
    },
  )

  test('statements alone are cases', async () => {
    const [result] = await run(
      pair('declare function shout(text: string): number', "const loud: string = shout('a')\nshout('b')"),
    )
    expect(result.cases.map(({ name, passed }) => [name, passed])).toEqual([
      ["const loud: string = shout('a')", false],
      ["shout('b')", true],
    ])
  })

  test.each([
    pair('type Twice<T> = any'),
    pair('type Twice = any', `${IMPORT}const anything: Twice = 1`),
    pair(
      'declare function twice(value: any): any',
      `${IMPORT}const it = twice(1)\ntype cases = [Expect<Equal<typeof it, [1, 1]>>]`,
    ),
    pair('enum Side { Left }\ntype Twice<T> = any', `${IMPORT}type cases = [Expect<Equal<Twice<Side>, [Side, Side]>>]`),
    { '00071-easy-twice.ts': single('type Twice<T> = any') },
  ])('an untouched template is unattempted: %j', async (files) => {
    expect((await run(files))[0].status).toBe('unattempted')
  })

  test.each([
    [/'assert', a package that is not there/, pair(RIGHT, `import { ok } from 'assert'\n${CASES}`)],
    [/'left-pad', a package that is not there/, pair(RIGHT, `import pad from 'left-pad'\n${CASES}`)],
    [/'left-pad', a package that is not there/, { '00071-easy-twice.ts': single(`import 'left-pad'\n${RIGHT}`) }],
    [
      /More than one template.*00090.*00091/,
      { ...pair(twice('Two<T>')), ...lender('type Two<T> = [T, T]'), ...lender('type Two<T> = T', '00091') },
    ],
    [/Cannot find name 'Two'/, { ...pair(twice('Two<T>')), ...lender('export type Two<T> = [T, T]') }],
    [/helper taken from.*00090/, { ...pair(twice('Two<T>')), ...lender('type Two<T> = Array') }],
    [/helper taken from.*00090/, { ...pair(twice('Two<T>')), ...lender('type Two<T> = [T, ') }],
    [/cases use `Twice`, but the answer does not/, { ...pair('type Twise<T> = [T, T]'), ...lender(RIGHT) }],
    [/cases cannot see `Twice`/, pair(`export ${RIGHT}`)],
  ])('an error says %s', async (message, files) => {
    expect((await run(files))[0]).toMatchObject({
      status: 'error',
      problems: [{ message: expect.stringMatching(message) }],
    })
  })

  test('cases that declare the answer again get a warning', async () => {
    const [result] = await run(pair('type Twice<T> = any', CASES + RIGHT))
    expect(result).toMatchObject({ status: 'passed', warnings: [expect.stringContaining('declares `Twice` again')] })
  })

  test('a number that occurs twice is reported twice', async () => {
    const results = await run({ ...pair(RIGHT), 'playground/00071-easy-twice.ts': single(twice('T')) })
    expect(results.map(({ id, status }) => [id, status])).toEqual([
      ['00071', 'passed'],
      ['00071-2', 'failed'],
    ])
  })

  describe("an old repo, on today's cases", () => {
    const OLD = `${IMPORT}type cases = [Expect<Equal<Twice<1>, [1, 1]>>]\ntype Two<T> = [T, T]\ntype Stale = Missing`
    const checkouts = [
      pair('type Twice<T> = any'),
      pair('export type Twice<T> = any', `import type { Twice } from './template'\n${CASES}`),
      { '00071-easy-twice.ts': single('type Twice<T> = any') },
    ]

    test.each(checkouts)('is matched by number, in any form', async (checkout) => {
      const results = await run(checkout, {
        ...pair(RIGHT, OLD, 'a/00071-deux-fois'),
        ...pair(`export ${RIGHT}`, OLD, 'b/71-easy-twice'),
        ...pair(twice('[1, 1]'), OLD, 'c/00071-twice'),
        'd/00071-twice.ts': single(twice('Equal<T, T> extends true ? Two<T> : never'), OLD),
        'e/00071-twice/template.ts': 'type Twice<T> = any',
      })
      expect(results.map(({ file, status }) => [file, status])).toEqual([
        ['a/00071-deux-fois/template.ts', 'passed'],
        ['b/71-easy-twice/template.ts', 'passed'],
        ['c/00071-twice/template.ts', 'failed'],
        ['d/00071-twice.ts', 'passed'],
        ['e/00071-twice/template.ts', 'unattempted'],
      ])
    })

    test("borrows from the learner's repo", async () => {
      const [result] = await run(checkouts[0], { ...pair(twice('Two<T>')), ...lender('type Two<T> = [T, T]') })
      expect(result.status).toBe('passed')
    })
  })
})

test('levels set the points, files without cases are named, and nothing is written', async () => {
  const suite = folder({
    ...pair(RIGHT, CASES, '00013-warm-twice'),
    ...pair(RIGHT, CASES, 'extreme/00002-going'),
    '00013-warm-twice/info.yml': 'title: Two of a kind',
    '00500-hard-notes.ts': RIGHT,
  })
  const before = readdirSync(suite, { recursive: true })
  const report = await grade({ suite })
  expect(report.challenges.map(({ title, track, points }) => [title, track, points])).toEqual([
    ['Two of a kind', 'warm', 1],
    ['going', 'extreme', 5],
  ])
  expect(report.warnings).toEqual([expect.stringContaining('00500-hard-notes.ts was not graded')])
  expect(readdirSync(suite, { recursive: true })).toEqual(before)
})
