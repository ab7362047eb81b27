import { describe, expect, test } from 'vitest'
import { typedrill } from '../support/cli.ts'
import { folder } from '../support/files.ts'

const CASES = `import type { Equal, Expect } from '@type-challenges/utils'
type cases = [
  Expect<Equal<Echo<[]>, []>>,
  Expect<Equal<Echo<[1]>, [1, 1]>>,
]
`
const wrong = (name) =>
  `type ${name}<T> = T extends [infer One, ...infer Rest] ? [One, One, ...${name}<Rest>] : never\n`
const pair = (template) => ({
  'fork/00071-easy-echo/template.ts': template,
  'fork/00071-easy-echo/test-cases.ts': CASES,
})
const STARTER = pair('type Echo<T> = any')
const ANSWERS = ['--answers', 'mine']

describe.each([
  ['a pair', pair(wrong('Echo')), []],
  ['a single file', { 'fork/00071-easy-echo.ts': wrong('Echo') + CASES }, []],
  ['an answer from elsewhere', { ...STARTER, 'mine/echo.ts': `export ${wrong('Echo')}` }, ANSWERS],
  ['a renamed answer in a block', { ...STARTER, 'mine/71-echo.ts': `{ ${wrong('MyEcho')}}` }, ANSWERS],
  [
    'the wrong one of two attempts',
    { ...STARTER, 'mine/a/echo.ts': wrong('Echo').replace('never', '[]'), 'mine/b/echo.ts': wrong('Echo') },
    ANSWERS,
  ],
])('%s', (_, files, flags) => {
  test('gets its cause, and a command that traces it', async () => {
    const cwd = folder(files)
    const { stdout } = await typedrill(['grade', '--suite', 'fork', ...flags], { cwd })
    expect(stdout).toContain('This branch gives `never`')
    const offered = /Trace: typedrill (.*)/.exec(stdout)[1].split(' ')
    const traced = await typedrill([...offered, '--case', '[1]', '--format', 'json'], { cwd })
    expect(JSON.parse(traced.stdout).steps).toMatchObject([
      { result: 'never', inferred: { One: '1', Rest: '[]' }, steps: [{ result: 'never', branch: { line: 1 } }] },
    ])
  })
})

test('a starter has nothing to trace', async () => {
  const result = await typedrill(['explain', '71', '--suite', 'fork'], { cwd: folder(STARTER) })
  expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('It is still the starter.') })
})
