import { describe, expect, test } from 'vitest'
import { grade } from '../../../src/index.ts'
import { folder } from '../../support/files.ts'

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
