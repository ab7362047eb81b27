import { existsSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { LspClient, uriOf } from '../../bench/lsp-client.ts'
import { HISTORY_FILE } from '../../src/core/learning/history.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { typedrill, until, userEnv } from '../support/cli.ts'
import { folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'
import { AT_HOME, recorded, save, sessionIn, templateOf } from './support.ts'

const run = (dir, ...args) => typedrill(args, { cwd: dir, env: AT_HOME })
const attemptsIn = (dir) => recorded(dir, 'attempt').map(({ id, status }) => `${id} ${status}`)

test('grade records each changed answer once, with its slip', async () => {
  const dir = suiteOf('pick', 'omit')
  await run(dir)
  expect(existsSync(join(dir, '.typedrill'))).toBe(false)
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await run(dir)
  await run(dir, 'grade', 'pick', '--format', 'json')
  save(dir, 'pick', PICK)
  await run(dir)
  expect(attemptsIn(dir)).toEqual(['pick failed', 'pick passed'])
  expect(recorded(dir, 'slip')).toMatchObject([{ mistake: 'string-keys-only', cause: expect.any(String) }])
})

test("grade records nothing in CI, or of another's answers", async () => {
  const dir = suiteOf('pick')
  save(dir, 'pick')
  const answers = folder({ 'pick.ts': PICK })
  const runs = await Promise.all([
    typedrill([], { cwd: dir, env: { ...AT_HOME, CI: 'true' } }),
    run(dir, '--format', 'github'),
    run(dir, '--answers', answers, '--suite', dir),
    run(dir, '--solutions', '--suite', dir),
  ])
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0])
  expect([dir, answers].filter((one) => existsSync(join(one, '.typedrill')))).toEqual([])
})

test('a history that is damaged, lost or cannot be written changes no report', async () => {
  const dir = suiteOf('pick', 'omit')
  save(dir, 'pick')
  const grade = () => run(dir, '--format', 'json')
  const { stdout } = await grade()
  writeFileSync(join(dir, HISTORY_FILE), 'rubbish\n', { flag: 'a' })
  expect(await grade()).toMatchObject({ code: 0, stdout, stderr: expect.stringContaining('1 good line') })
  expect(readdirSync(join(dir, '.typedrill'))).toContainEqual(expect.stringMatching(/^history\.damaged/))
  removeTree(join(dir, '.typedrill'))
  writeFiles(dir, { '.typedrill': 'in the way' })
  expect(await grade()).toMatchObject({ code: 0, stdout, stderr: expect.stringContaining('No history is kept') })
})

test('grade, list and watch all go on from the placement, and then from the latest work', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit', 'concat', 'pop')
  const nextIs = async (id) => {
    expect((await run(dir)).stdout).toMatch(new RegExp(`Next: open .*\\d-${id}.template`))
    expect((await run(dir, 'list')).stdout).toContain(`Next: typedrill show ${id}\n`)
    const { session, settled } = await sessionIn(dir)
    await settled()
    expect([session.current.id, session.toGoOnWith().id]).toEqual([id, id])
    await session.close()
  }
  await run(dir, 'place', 'tuples')
  await nextIs('concat')
  save(dir, 'pick')
  await nextIs('omit')
})

test('watch records each save, its cause and a hint', async () => {
  const dir = suiteOf('pick')
  const { session, entry, reaches, settled } = await sessionIn(dir)
  await settled()
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await until(() => recorded(dir, 'slip').some(({ cause }) => cause))
  session.recordHint(entry('pick'), 1)
  save(dir, 'pick')
  await reaches('pick', 'passed')
  expect(attemptsIn(dir)).toEqual(['pick failed', 'pick passed'])
  expect(recorded(dir, 'hint')).toMatchObject([{ id: 'pick', number: 1 }])
})

test('an editor records a save, a hint, a pass and where the typing stops, and not the typing', async () => {
  const dir = suiteOf('pick')
  const template = templateOf(dir, 'pick')
  const editor = await LspClient.start(dir, { env: userEnv })
  onTestFinished(() => editor.stop())
  const type = (text) => editor.type(template, text).then(() => editor.diagnostics(template))
  const started = Date.now()
  for (let length = 30; length < PICK.length - 2; length += 3) await type(PICK.slice(0, length))
  for (const value of [1, 2, 3]) await type(`export type MyPick<T, K> = ${value}`)
  await type(PICK_WITHOUT_MODIFIERS)
  // On a very slow machine, a text may stand long enough to count.
  expect(attemptsIn(dir).length).toBeLessThanOrEqual((Date.now() - started) / 20_000)
  const before = attemptsIn(dir).length
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await until(() => recorded(dir, 'slip').some(({ mistake }) => mistake === 'string-keys-only'))
  await editor.request('workspace/executeCommand', { command: 'typedrill.hint', arguments: [uriOf(template)] })
  await type(PICK)
  await until(() => attemptsIn(dir).includes('pick passed'))
  await type('export type MyPick<T, K> = 4')
  await editor.stop()
  // The saved file is older than all that, so grading it is no new attempt.
  await run(dir)
  expect(attemptsIn(dir).slice(before)).toEqual(['pick failed', 'pick passed', 'pick failed'])
  expect(recorded(dir, 'hint')).toHaveLength(1)
})
