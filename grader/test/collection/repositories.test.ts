import { describe, expect, test } from 'vitest'
import { grade } from '../../src/index.ts'
import { folder } from '../support/files.ts'

const IMPORT = "import type { Equal, Expect } from '@type-challenges/utils'\n"
const TWICE = 'type Twice<T> = [T, T]\n'
const HALF = 'type Half<T> = T extends [infer One, unknown] ? One : never\n'
const TWICE_LIST = "type cases = [Expect<Equal<Twice<1>, [1, 1]>>, Expect<Equal<Twice<'a'>, ['a', 'a']>>]\n"
const HALF_LIST = "type cases = [Expect<Equal<Half<[1, 1]>, 1>>, Expect<Equal<Half<'a'>, never>>]\n"

const checkout = (twice, half) => ({
  'questions/00071-easy-twice/template.ts': twice,
  'questions/00071-easy-twice/test-cases.ts': IMPORT + TWICE_LIST,
  'questions/00072-medium-cut-in-two/template.ts': half,
  'questions/00072-medium-cut-in-two/test-cases.ts': IMPORT + HALF_LIST,
})
const COLLECTION = checkout('type Twice<T> = any\n', 'type Half<T> = any\n')

const alone = (files) => grade({ suite: folder(files), jobs: 1 })
const onCollection = (files, collection = COLLECTION) =>
  grade({ suite: folder(collection), answers: folder(files), jobs: 1 })
const verdicts = ({ challenges }) => challenges.map(({ id, status }) => `${id} ${status}`)
const BOTH_PASS = ['00071 passed', '00072 passed']

describe.each([
  ['a tsconfig.base.json at its root', { ...checkout(TWICE, HALF), 'tsconfig.base.json': '{}' }],
  [
    'the answer after the cases',
    {
      '00071-easy-twice.ts': IMPORT + TWICE_LIST + TWICE,
      '00072-medium-cut-in-two.ts': `/* ___ Cases ___ */\n${IMPORT}${HALF_LIST}/* ___ Mine ___ */\n${HALF}`,
    },
  ],
  [
    'pairs of other names',
    {
      '00071-twice/templates.ts': TWICE,
      '00071-twice/test-case.ts': IMPORT + TWICE_LIST,
      '00072_Half/src/index.ts': `export ${HALF}`,
      '00072_Half/test/test.ts': `import type { Half } from '../src'\n${IMPORT}${HALF_LIST}`,
    },
  ],
  [
    'helpers behind a path alias',
    {
      '00071-easy-twice.ts': `${TWICE}import type { Equal, Expect } from '@/checks'\n${TWICE_LIST}`,
      '00072-medium-cut-in-two.ts': `import type { Equal, Expect } from '~utils'\n${HALF}${HALF_LIST}`,
    },
  ],
])('a repository with %s', (_, files) => {
  test.each([
    ['its own', alone],
    ["the collection's", onCollection],
  ])('passes on %s cases', async (_, run) => {
    const report = await run(files)
    expect([verdicts(report), report.warnings]).toEqual([BOTH_PASS, []])
  })
})

describe.each([
  ['numbers without their zeros', '[easy] 71-double.ts', 'medium/72/index.ts'],
  ['the names of the question or the type', 'twice-again.ts', '2 - medium/Half.type.ts'],
  ["the learner's own numbers", '72-one.ts', '3-71.ts'],
])('files with %s', (_, twice, half) => {
  const files = { [twice]: TWICE, [half]: HALF }

  test('are each graded once, as the type that they declare', async () => {
    const report = await onCollection(files)
    expect([verdicts(report), report.warnings]).toEqual([BOTH_PASS, []])
    expect(report.challenges.map(({ file }) => file)).toEqual([twice, half])
  })

  test('have no cases of their own, and get the command that grades them', async () => {
    await expect(alone(files)).rejects.toThrow(/2 \.ts files but no cases.*git clone .* grade --suite \S+ --answers /)
  })
})

test('a renamed type is graded under the name that the cases use', async () => {
  const report = await onCollection({ 'cut-in-two.ts': HALF.replace('Half', 'Cut') })
  expect(verdicts(report)).toEqual(['00071 unattempted', '00072 passed'])
  expect(report.warnings).toEqual(['cut-in-two.ts: `Cut` was graded as `Half`.'])
})

test("a scratch line that does not compile is an error alone, and a warning on the collection's cases", async () => {
  const files = { '00071-easy-twice.ts': `${TWICE}const scratch: 1 = 2\n${IMPORT}${TWICE_LIST}` }
  expect(verdicts(await alone(files))).toEqual(['00071 error'])
  const report = await onCollection(files)
  expect(verdicts(report)[0]).toBe('00071 passed')
  expect(report.warnings).toEqual([expect.stringContaining('Line 2 does not compile, but the answer does not use it')])
})

test('with no answer at all, a warning says so and names the files', async () => {
  const { warnings } = await onCollection({ 'notes.ts': 'type Note<T> = T[]', 'more/ideas.ts': 'const idea = 1' })
  expect(warnings).toEqual([expect.stringMatching(/^No answer was found\. 2 \.ts files .*more\/ideas\.ts, notes\.ts/)])
})

test('every file that is passed over is counted, however many there are', async () => {
  const notes = Object.fromEntries(Array.from({ length: 60 }, (_, at) => [`notes/n${at}x.ts`, 'const idea = 1']))
  const files = { ...checkout(TWICE, HALF), ...notes }
  for (const run of [alone, onCollection]) {
    expect((await run(files)).warnings).toEqual([expect.stringMatching(/^60 \.ts files .* and 55 more files/)])
  }
})

describe("an answer that is taken out of its file, on the collection's cases", () => {
  const TWO = 'type Two<T> = [T, T]\n'
  const resultOf = async (text, others = {}) =>
    (await onCollection({ '00071-easy-twice/template.ts': text, ...others })).challenges[0]

  test.each([
    ['the JavaScript that it was sketched from', `function Twice(one) { return [one, one] }\n${TWICE}`],
    ['an `Equal` of its own', `type Equal<T> = [T, T]\ntype Twice<T> = Equal<T>\n${IMPORT}${TWICE_LIST}`],
    ["the cases' `Equal`, never imported", 'type Twice<T> = Equal<T, T> extends true ? [T, T] : never'],
    ['a block around it', `{\n  ${TWICE}  type Sample = Twice<1>\n}\n`],
    ['a namespace around it', `${IMPORT}export namespace Day4 {\n  ${TWICE}  ${TWICE_LIST}}\n`],
    ['numbered tries', 'type Twice1<T> = T\ntype Twice2<T> = [T, T]'],
    ['a new name that its cases use', `${TWO}type Spare<T> = T\n${IMPORT}${TWICE_LIST.replaceAll('Twice', 'Two')}`],
    ['a sample that is named like it', `${TWO}type twice = Two<1>`],
  ])('passes with %s', async (_, text) => {
    expect((await resultOf(text)).status).toBe('passed')
  })

  test.each([`type Try<T> = T[T['length']-1]\n${TWICE}`, `${TWICE}type Try = Uppercase<`])(
    'passes with a warning beside a broken try: %j',
    async (text) => {
      expect(await resultOf(text)).toMatchObject({
        status: 'passed',
        warnings: [expect.stringMatching(/^Line \d has a syntax error, but the answer does not use it/)],
      })
    },
  )

  test.each([
    'type Twice<T> = [T, T] and more\ntype Other = 1',
    'type Twice<T> = [T, T\ntype Other = 1',
    'type Twice<T> = [T, T]\n  : never\ntype Other = 1',
    'type Two<T> = [T, T]]\ntype Twice<T> = Two<T>',
  ])('is an error when it is itself broken: %j', async (text) => {
    expect((await resultOf(text)).status).toBe('error')
  })

  test('is found when it has changed places with its cases', async () => {
    const result = await resultOf(IMPORT + TWICE_LIST, { '00071-easy-twice/test-cases.ts': TWICE })
    expect(result).toMatchObject({ status: 'passed', file: '00071-easy-twice/test-cases.ts' })
  })

  test.each([
    ['copies of it', TWO, 'passed'],
    ['a stub of it', 'type Two<T> = any', 'passed'],
    ['another of its name', 'type Two<T> = [T]', 'error'],
  ])('borrows a helper, with %s elsewhere: %j is %s', async (_, rival, status) => {
    const others = { 'a/template.ts': rival, 'b/template.ts': TWO }
    expect((await resultOf('type Twice<T> = Two<T>', others)).status).toBe(status)
  })

  test('does not take two helpers for copies when what they use differs', async () => {
    const helper = (one) => `type One<T> = ${one}\ntype Two<T> = [One<T>, T]`
    const others = { 'a/template.ts': helper('T'), 'b/template.ts': helper('[T]') }
    expect((await resultOf('type Twice<T> = Two<T>', others)).status).toBe('error')
  })
})

test("a link to the question outweighs a name that is only like another's", async () => {
  const text = `// https://tsch.js.org/72\n${HALF.replace('Half', '_Twice')}`
  expect(verdicts(await onCollection({ 'twice.ts': text }))).toEqual(['00071 unattempted', '00072 passed'])
})

test.each([
  ['72-cut-in.ts', 'Cut'],
  ['cut-in-two-again.ts', 'MyHalf'],
])('part of a name is enough beside another sign: %s', async (file, name) => {
  expect(verdicts(await onCollection({ [file]: HALF.replace('Half', name) }))[1]).toBe('00072 passed')
})

test('a starter is unattempted though its cases have a helper', async () => {
  const text = `type Twice<T> = any\n${IMPORT}type Item<T> = T extends (infer One)[] ? One : never\n${TWICE_LIST}`
  expect(verdicts(await onCollection({ '00071-easy-twice.ts': text }))[0]).toBe('00071 unattempted')
})

test.each([
  ['type Twice<T> = [T, T, ...Nothing]', 'passed'],
  ['type Twice<T> = Two<T>', 'error'],
])("an answer may use the starter's fixtures, and not its generic types: %j is %s", async (text, status) => {
  const collection = checkout('type Nothing = []\ntype Two<T> = [T, T]\ntype Twice<T> = any', 'type Half<T> = any')
  expect(verdicts(await onCollection({ 'twice.ts': text }, collection))[0]).toBe(`00071 ${status}`)
})

test("a question's whole name outweighs a part of another's", async () => {
  const collection = { ...COLLECTION, 'questions/00072-medium-cut-in-two/info.yml': 'title: Twice 2' }
  const report = await onCollection({ 'twice-2.ts': HALF.replace('Half', 'MyTwice') }, collection)
  expect(verdicts(report)).toEqual(['00071 unattempted', '00072 passed'])
})

test('answers inside namespaces get the command too', async () => {
  await expect(alone({ 'twice.ts': `namespace Day4 {\n  ${TWICE}}` })).rejects.toThrow(/no cases.*git clone /)
})

test('examples with no answer are passed over, and are no error', async () => {
  const report = await onCollection({ '00071-easy-twice.ts': 'type Sample = Twice<1>' })
  expect(verdicts(report)[0]).toBe('00071 unattempted')
  expect(report.warnings).toEqual([expect.stringContaining('went ungraded: 00071-easy-twice.ts')])
})

describe('an untouched checkout', () => {
  const withStarter = (template, use) => ({
    '00071-easy-twice/template.ts': template,
    '00071-easy-twice/test-cases.ts': `${IMPORT}type cases = [Expect<Equal<${use}, [1, 1]>>]`,
  })

  test.each([
    ['type Twice<T> = unknown', 'Twice<1>', 'unattempted'],
    ['type Twice<T extends number> = number', 'Twice<1>', 'unattempted'],
    ['type Twice<T> = []', 'Twice<1>', 'unattempted'],
    ['namespace Say {\n  export type Twice<T> = any\n}', 'Say.Twice<1>', 'unattempted'],
    ['type Twice<T> = [T]', 'Twice<1>', 'failed'],
    ['type Twice<T> = T extends 1 ? any : never', 'Twice<1>', 'failed'],
    ['declare function twice<T>(one: T): any', 'ReturnType<typeof twice<1>>', 'failed'],
  ])('is told from an attempt: %j on %s is %s', async (template, use, status) => {
    const files = withStarter(template, use)
    expect(verdicts(await alone(files))).toEqual([`00071 ${status}`])
    const collection = withStarter(
      template.includes('Say') ? template : template.replace(/(= |\): ).*/, '$1never'),
      use,
    )
    expect(verdicts(await onCollection(files, collection))).toEqual([`00071 ${status}`])
  })
})
