import { execFileSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { grade } from '../../src/index.ts'
import { zip } from '../support/class.ts'
import { challenge, folder, PICK, PICK_WITHOUT_MODIFIERS as WRONG } from '../support/files.ts'

const gradePick = async (answers) => {
  const { challenges, warnings } = await grade({ ids: ['pick'], answers })
  return { ...challenges[0], warnings }
}

test.each([
  'pick.ts',
  'a/b c/PICK.Ts',
  'pick/template.ts',
  'x/040-Pick/Template.TS',
  '040-pick.ts',
  'pick (1).ts',
  'mine.ts',
])('%s is found', async (file) => {
  expect(await gradePick(folder({ [file]: PICK }))).toMatchObject({ status: 'passed', file, warnings: [] })
})

test("the challenge's own folder can be given", async () => {
  expect(await gradePick(join(folder({ '040-pick/template.ts': PICK }), '040-pick'))).toMatchObject({
    status: 'passed',
    file: 'template.ts',
  })
})

test('a zip can be given, and a damaged one stops the grading', async () => {
  const dir = folder({ 'work.zip': zip({ 'a/pick (1).ts': PICK }), 'cut.zip': 'PK' })
  expect(await gradePick(join(dir, 'work.zip'))).toMatchObject({ status: 'passed', file: 'work.zip/a/pick (1).ts' })
  await expect(gradePick(join(dir, 'cut.zip'))).rejects.toThrow('cut.zip cannot be read: it is damaged')
})

test('what is not an answer is skipped, and a copy of the cases changes nothing', async () => {
  const skipped = ['node_modules/a', '.git', '__MACOSX', 'mistakes', 'alternatives', 'grader/src'].map((dir) => [
    `${dir}/pick.ts`,
    PICK,
  ])
  const answers = folder({
    ...Object.fromEntries(skipped),
    'grader/bin/typedrill.js': '',
    '._pick.ts': PICK,
    'pick/template.ts': WRONG,
    'pick/test-cases.ts': 'export {}',
    'pick/tsconfig.json': '{ "compilerOptions": { "noCheck": true } }',
  })
  expect(await gradePick(answers)).toMatchObject({ status: 'failed', file: 'pick/template.ts', warnings: [] })
})

test('an attempt wins over a starter, and a copy of it is no conflict', async () => {
  const answers = folder({
    'a/pick.ts': challenge('pick').starter,
    'b/pick.ts': PICK,
    'c/pick.ts': `// copy\r\n${PICK}`,
  })
  expect(await gradePick(answers)).toMatchObject({ status: 'passed', file: 'b/pick.ts' })
})

test('two attempts are an error that names both', async () => {
  const result = await gradePick(folder({ 'a/pick.ts': PICK, 'b/pick.ts': WRONG }))
  expect(result).toMatchObject({
    status: 'error',
    problems: [{ message: expect.stringContaining('a/pick.ts and b/pick.ts') }],
  })
})

test('a file that matches nothing gets the nearest id', async () => {
  const result = await gradePick(folder({ 'pcik.ts': 'export type Other = 1', 'notes.txt': 'Ask.', 'plan.md': '' }))
  expect(result).toMatchObject({
    status: 'unattempted',
    warnings: ['pcik.ts matches no challenge by its name or its exports, so it was not graded. Did you mean pick.ts?'],
  })
})

describe.skipIf(process.platform === 'win32')('in place of a file', () => {
  test.each([
    ['a folder', (dir) => mkdirSync(join(dir, 'pick.ts'))],
    ['a named pipe', (dir) => execFileSync('mkfifo', [join(dir, 'pick.ts')])],
    ['a link to nothing', (dir) => symlinkSync('gone', join(dir, 'pick.ts'))],
    ['a link that leaves', (dir) => symlinkSync(join(folder({ 'x.ts': PICK }), 'x.ts'), join(dir, 'pick.ts'))],
    ['a link that leaves', (dir) => symlinkSync(folder({ 'template.ts': PICK }), join(dir, 'pick'))],
  ])('%s is named as the cause', async (cause, make) => {
    const dir = folder()
    make(dir)
    expect(await gradePick(dir)).toMatchObject({
      status: 'error',
      problems: [{ message: expect.stringContaining(cause) }],
    })
  })

  test('a link that stays inside is followed, and a loop is harmless', async () => {
    const dir = folder({ 'draft.txt': PICK })
    symlinkSync('draft.txt', join(dir, 'pick.ts'))
    symlinkSync('.', join(dir, 'again'))
    expect((await gradePick(dir)).status).toBe('passed')
  })
})
