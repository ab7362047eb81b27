import { describe, expect, test } from 'vitest'
import { grade } from '../../src/index.ts'
import { folder } from '../support/files.ts'

const IMPORT = "import type { Equal, Expect } from '@type-challenges/utils'\n"
const TWICE = 'type Twice<T> = [T, T]\n'
const WRONG = 'type Twice<T> = [T]\n'
const FOUR = 'type Four<T> = [T, T, T, T]\n'
const COLLECTION = {
  'questions/00003-easy-twice/template.ts': 'type Twice<T> = any',
  'questions/00003-easy-twice/test-cases.ts': `${IMPORT}type cases = [Expect<Equal<Twice<1>, [1, 1]>>]`,
  'questions/00720-medium-four/template.ts': 'type Four<T> = any',
  'questions/00720-medium-four/test-cases.ts': `${IMPORT}type cases = [Expect<Equal<Four<1>, [1, 1, 1, 1]>>]`,
}
const fenced = (code: string) => `\`\`\`ts\n${code}\`\`\`\n`
const statuses = ({ challenges }) => challenges.map(({ status }) => status).join(' ')
const onCollection = (files) => grade({ suite: folder(COLLECTION), answers: folder(files), jobs: 1 })
const FOUR_BY_TWICE = `${TWICE}type Four<T> = [...Twice<T>, ...Twice<T>]\n`

test.each([
  ['`export = {}`', { 'twice.ts': `${TWICE}export = {}` }, 'passed unattempted'],
  ['a numbered level', { '3-medium/720-four.ts': FOUR_BY_TWICE }, 'unattempted passed'],
  ['two questions in its name', { 'twice-and-four.ts': FOUR_BY_TWICE }, 'passed passed'],
  ['a second answer that it does not name', { 'four.ts': FOUR + TWICE }, 'passed passed'],
  ['a helper that was given up', { '00720-medium-four.ts': FOUR + WRONG }, 'unattempted passed'],
  ['a spare copy of an answer', { 'four.ts': FOUR + WRONG, 'twice.ts': TWICE }, 'passed passed'],
  ['Markdown', { 'twice.md': `# It's easy\n${fenced(WRONG)}No:\n${fenced(TWICE)}` }, 'passed unattempted'],
  ['a README of answers', { 'README.md': `${fenced(TWICE)}and\n${fenced(FOUR)}` }, 'passed passed'],
  ['notes beside the answer', { 'twice.md': fenced(WRONG), 'twice.ts': TWICE }, 'passed unattempted'],
  ['only the task', { 'twice/README.md': fenced('type Box<T> = Twice<T>\n') }, 'unattempted unattempted'],
])('a folder of answers with %s', async (_, files, expected) => {
  const report = await onCollection(files)
  expect([statuses(report), report.warnings]).toEqual([expected, []])
})

test('an error in Markdown is at its own line', async () => {
  const { challenges } = await onCollection({ 'twice.md': `# Twice\n\n${fenced('type Twice<T> = [T, U]\n')}` })
  expect(challenges[0].problems).toMatchObject([{ line: 4 }])
})

const CHECK = 'type checks = [Expect<Equal<Twice<1>, [1, 1]>>]'
const TYPE_OF = 'expectTypeOf<Twice<1>>().toEqualTypeOf<[1, 1]>()'
describe.each([
  [
    "Jest's globals",
    `${IMPORT}describe('a', () => {\n  it.each([1])('b', (n) => {\n    ${CHECK}\n    expect(n).toBe(1)\n  })\n})`,
  ],
  ['node:test', `${IMPORT}import test from 'node:test'\ntest('a', (t) => {\n  ${CHECK}\n})`],
  ['Vitest', `import { expectTypeOf, test } from 'vitest'\ntest('a', () => {\n  ${TYPE_OF}\n})`],
  ["Vitest's globals", TYPE_OF],
])('cases written for %s', (_, cases) => {
  test.each([
    [TWICE, 'passed'],
    [WRONG, 'failed'],
  ])('judge %j as %s', async (answer, status) => {
    const files = {
      'src/Twice.ts': `export ${answer}`,
      'test/Twice.test.ts': `import type { Twice } from '../src/Twice'\n${cases}`,
    }
    expect(statuses(await grade({ suite: folder(files), jobs: 1 }))).toBe(status)
  })
})

test('one file may hold an answer and its Vitest cases', async () => {
  const files = { 'twice.ts': `import { expectTypeOf } from 'vitest'\n${TWICE}${TYPE_OF}\n` }
  expect(statuses(await grade({ suite: folder(files), jobs: 1 }))).toBe('passed')
})
