import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { eventsOfResult } from '../../src/core/learning/attempts.ts'
import { HISTORY_FILE, historyText, NO_HISTORY } from '../../src/core/learning/history.ts'
import { readHistory } from '../../src/disk/history-file.ts'
import { copyTree } from '../../src/disk/tree.ts'
import { readImport } from '../../src/practice/import.ts'
import { entryInHand } from '../../src/practice/progress.ts'
import { openSuite } from '../../src/suite/open.ts'
import { zip } from '../support/class.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, collection, folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'
import { contentsOf, PICK_FOLDER, PICK_TEMPLATE } from '../support/handout.ts'
import { save, solutionOf, templateOf } from './support.ts'

const STARTER = challenge('pick').starter
const NOTES = `// Try a mapped type.\n${STARTER}`
const answerIn = (dir, id) => readFileSync(templateOf(dir, id), 'utf8')
const importInto = (dir, source) => typedrill(['import', source], { cwd: dir })
const passed = (id, text, time) => {
  const events = eventsOfResult(NO_HISTORY, text, { id, status: 'passed' }, time)
  return historyText({ events, foreign: [] })
}

test("a clone's answers and history come in, with a backup of what they replace, and only once", async () => {
  const [dir, old] = [suiteOf('pick', 'omit', 'exclude', 'reverse'), suiteOf('pick', 'omit', 'exclude', 'reverse')]
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  save(dir, 'exclude')
  writeFiles(dir, { [HISTORY_FILE]: passed('exclude', solutionOf('exclude'), 1000) })
  save(old, 'pick', PICK)
  save(old, 'omit')
  writeFiles(old, { [HISTORY_FILE]: passed('omit', solutionOf('omit'), 2000) + passed('pick', PICK, 3000), 'x.ts': '' })
  const source = contentsOf(old)

  const { code, stdout, stderr } = await importInto(dir, old)
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: x\.ts matches no .* not imported\..*\n$/)])
  expect(stdout).toContain('Imported 2 answers and 2 lines of history. 2 starters were passed over.')
  const backups = [...stdout.matchAll(/kept in (.*)/g)].map(([, path]) => readFileSync(join(dir, path), 'utf8'))
  expect(backups).toEqual([PICK_WITHOUT_MODIFIERS])
  expect(['pick', 'omit', 'exclude'].map((id) => answerIn(dir, id))).toEqual([
    PICK,
    solutionOf('omit'),
    solutionOf('exclude'),
  ])
  expect(readHistory(dir).events.map(({ id }) => id)).toEqual(['exclude', 'omit', 'pick'])

  const after = contentsOf(dir)
  expect((await importInto(dir, old)).stdout).toMatch(/^Nothing was changed\. 2 answers were here already\./)
  expect([contentsOf(dir), contentsOf(old)]).toEqual([after, source])
})

test('an answer that passes gives way to one that does not only when that is asked for', async () => {
  const [dir, old] = [suiteOf('pick', 'omit'), suiteOf('pick', 'omit')]
  for (const id of ['pick', 'omit']) save(dir, id)
  save(old, 'pick', PICK_WITHOUT_MODIFIERS)
  save(old, 'omit', `// Mine.\n${solutionOf('omit')}`)
  const kept = await importInto(dir, old)
  expect(kept.stdout).toMatch(/^Kept your pick: it passes[\s\S]*Imported 1 answer\.[\s\S]*--replace-passed/)
  expect([kept.code, answerIn(dir, 'pick'), answerIn(dir, 'omit')]).toEqual([
    0,
    solutionOf('pick'),
    answerIn(old, 'omit'),
  ])

  const { stdout } = await typedrill(['import', old, '--replace-passed'], { cwd: dir })
  const [, backup] = /It does not pass\. What you had does, and is kept in (.*)/.exec(stdout)
  expect(answerIn(dir, 'pick')).toBe(PICK_WITHOUT_MODIFIERS)
  expect(readFileSync(join(dir, backup), 'utf8')).toBe(solutionOf('pick'))
})

test.each(['', 'my work/'])("a zip's history is found under '%s', and says what was worked on last", async (top) => {
  const dir = suiteOf('pick', 'omit')
  const history = `${passed('omit', solutionOf('omit'), 2000)}rubbish\n${passed('pick', PICK, 3000)}`
  const files = { 'pick.ts': PICK, 'omit.ts': solutionOf('omit'), [HISTORY_FILE]: history }
  const bytes = zip(Object.fromEntries(Object.entries(files).map(([path, text]) => [top + path, text])))
  const { stderr } = await importInto(dir, join(folder({ 'Zoë.zip': bytes }), 'Zoë.zip'))
  expect(stderr).toMatch(/history\.jsonl has 1 damaged line/)
  expect(readHistory(dir).events).toHaveLength(2)
  expect(entryInHand(await openSuite(dir)).id).toBe('pick')
})

const readmeWith = (starter) => `## Starter\n\n\`\`\`ts\n${starter}\`\`\`\n`
const OLDER = 'export type MyPick<T, K> = never\n'

test.each([
  ['a starter', { 'pick.ts': STARTER }],
  ['an empty file', { 'pick.ts': '\n' }],
  ['a starter with notes', { 'pick.ts': NOTES }],
  ['a starter that Windows saved', { 'pick.ts': Buffer.from(`\ufeff${STARTER.replaceAll('\n', '\r\n')}`, 'utf16le') }],
  ["another edition's starter", { [PICK_TEMPLATE]: OLDER, [`${PICK_FOLDER}/README.md`]: readmeWith(OLDER) }],
  ['the starter of a type-challenges fork', { 'questions/00004-easy-pick/template.ts': 'type MyPick<T, K> = any\n' }],
  ['the same, named and exported', { '4-Pick/template.ts': 'export type MyPick<T, K> = any\n' }],
  ["a fork's answer, which has no export", { '4-Pick/template.ts': PICK.replace('export ', '') }],
  ['another challenge with the same export', { 'challenges/10-a/010-deep-pick/template.ts': PICK }],
  ['a picture', { 'pick.ts': Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\0', 'latin1') }],
])('%s never replaces work', async (_, files) => {
  const dir = suiteOf('pick')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  const { answers, starters, warnings } = await readImport(await openSuite(dir), folder(files))
  expect([answers, starters + warnings.length]).toEqual([[], 1])
})

test("notes are taken where nothing is written, and a formatter's changes are not", async () => {
  const dir = suiteOf('pick')
  const taken = async (text) => (await readImport(await openSuite(dir), folder({ 'pick.ts': text }))).answers.length
  expect([await taken(NOTES), await taken(`${STARTER.trim()};`)]).toEqual([1, 0])
  save(dir, 'pick', `// My own notes.\n${STARTER}`)
  expect(await taken(NOTES)).toBe(0)
  expect((await importInto(dir, folder({ 'pick.ts': PICK }))).stdout).toContain('kept in')
})

test('of two different attempts one is taken and the other named, and a second import keeps to it', async () => {
  const dir = suiteOf('pick')
  const source = folder({ 'pick (1).ts': PICK_WITHOUT_MODIFIERS, 'pick.ts': PICK })
  expect((await importInto(dir, source)).stderr).toContain('Not imported: pick (1).ts')
  expect((await importInto(dir, source)).stdout).toContain('Nothing was changed')
  expect(answerIn(dir, 'pick')).toBe(PICK)
})

test('a released workspace can be imported', async () => {
  const released = fileURLToPath(new URL('../released/v1/', import.meta.url))
  const [dir, source] = [folder(), folder()]
  copyTree(join(released, 'suite'), dir)
  copyTree(join(released, 'workspace'), source)
  const template = 'challenges/10-post/010-parcel/template.ts'
  writeFiles(source, { [template]: 'export type Parcel<T> = [T]\n' })
  expect((await importInto(dir, source)).code).toBe(0)
  expect(contentsOf(dir)[template]).toBe('export type Parcel<T> = [T]\n')
})

test('bad input is one clear line, and an answer that cannot be backed up stays', async () => {
  const dir = writeFiles(suiteOf('pick'), { [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS, '.typedrill': '' })
  const other = folder({ 'cut.zip': zip({ 'pick.ts': PICK }).slice(0, 40), 'work/pick.ts': PICK })
  const before = contentsOf(dir)
  for (const [source, cause] of [
    ['nowhere', 'There is no folder nowhere'],
    ['nowhere.zip', 'There is no zip'],
    [join(other, 'cut.zip'), 'cut.zip cannot be read'],
    [join(other, 'work', 'pick.ts'), 'is a file'],
    [folder(), 'No answer to these challenges'],
    ['.', 'that you are importing into'],
    [join(other, 'work'), 'Your answer is as it was'],
  ]) {
    const { code, stdout, stderr } = await importInto(dir, source)
    expect([code, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']])
  }
  expect(contentsOf(dir)).toEqual(before)
  await expect(readImport(await collection(), other)).rejects.toThrow('no templates to import into')
})
