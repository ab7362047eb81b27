import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { copyTree, removeTree } from '../../src/disk/tree.ts'
import { BIN, start, typedrill, until } from '../support/cli.ts'
import { folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf } from '../support/files.ts'
import { save, solutionOf, templateOf } from './support.ts'

function watch(dir: string, args: string[] = [], nodeArgs: string[] = []) {
  const { child, output, done } = start(process.execPath, [...nodeArgs, BIN, 'watch', ...args], { cwd: dir })
  onTestFinished(async () => {
    child.kill()
    await done
  })
  child.stdin.end()
  const sees = (text: string) => until(() => (output.stdout + output.stderr).includes(text) || child.exitCode !== null)
  return { output, sees }
}

test('watch without a terminal prints one block for each verdict, starting with the id and the status', async () => {
  const dir = suiteOf('pick', 'omit')
  const { output, sees } = watch(dir, ['--max-size', '1'])
  await sees('pick unattempted')
  for (const [id, text, shown] of [
    ['omit', solutionOf('omit'), 'Cost:'],
    ['pick', PICK + ' '.repeat(2000), 'size limit'],
    ['pick', PICK_WITHOUT_MODIFIERS, 'known slip'],
    ['pick', PICK, 'All done'],
  ]) {
    save(dir, id, text)
    await sees(shown)
  }
  expect(output.stdout.match(/^\S+ \S+/gm)).toEqual([
    'pick unattempted',
    'omit passed',
    'pick over-limit',
    'pick failed',
    'pick passed',
    'All done:',
  ])
  expect(output.stdout).toMatch(/omit passed.*\n {2}Next: .*040-pick/)
  expect(output.stdout).not.toContain('\x1b')
})

test('watch polls by itself when the system has no watches left', async () => {
  const noWatches = `
    import fs from 'node:fs'
    import { syncBuiltinESMExports } from 'node:module'
    fs.watch = () => { throw Object.assign(new Error('no watches'), { code: 'ENOSPC' }) }
    syncBuiltinESMExports()`
  const preload = pathToFileURL(join(folder({ 'preload.mjs': noWatches }), 'preload.mjs')).href
  const dir = suiteOf('pick', 'omit')
  const { output, sees } = watch(dir, ['omit'], ['--import', preload])
  await sees('omit unattempted')
  await sees('Watching')
  save(dir, 'pick')
  await sees('pick passed')
  expect(output.stderr.match(/Polling for saves.*limit on watched files/g)).toHaveLength(1)
})

test('list, show, hint, solution and reset work on the suite around the current folder', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  save(dir, 'omit')
  const run = async (...args: string[]) => {
    const { code, stdout, stderr } = await typedrill(args, { cwd: dir })
    expect([code, stderr]).toEqual([0, ''])
    return stdout
  }
  const [list, task, lesson, hint, solution] = await Promise.all([
    run('list', 'utility-types'),
    run('show', 'pick'),
    run('show', 'basics'),
    run('hint', 'pick', '--suite', '.'),
    run('solution', 'pick'),
  ])
  expect(list).toMatch(/^utility-types +1\/2 passed\n +✗ pick +failed +easy +Pick\n +✓ omit +passed/)
  expect(task).toMatch(/• Each property keeps[\s\S]*040-pick.template\.ts/)
  expect(task).not.toMatch(/```|Hint 1/)
  expect(lesson).toMatch(/^Basics\n/)
  expect(hint).toMatch(/^Hint 1 of 2\n[\s\S]*typedrill hint pick 2 --suite \.\n$/)
  expect(solution).toContain(solutionOf('pick').trim())
  expect(solution).toContain('why it works')

  const [, backup] = /kept in (.*)/.exec(await run('reset', 'pick'))
  expect(readFileSync(join(dir, backup), 'utf8')).toBe(PICK_WITHOUT_MODIFIERS)
})

test('what cannot be done is one line and exit 2, and changes nothing', async () => {
  const handout = suiteOf('pick', 'omit')
  removeTree(join(handout, 'solutions'))
  save(handout, 'pick', PICK)
  const installed = join(folder(), 'node_modules', 'typedrill')
  copyTree(handout, installed)
  const refusals = [
    [['hint', 'pick', '9'], handout, 'only 2 hints'],
    [['solution', 'pick'], handout, 'no solution for pick'],
    [['watch', 'pikc'], handout, 'Did you mean "pick"'],
    [['hint', 'utility-types'], handout, 'Name one of them'],
    [['reset', 'pick'], installed, 'typedrill init DIR'],
    [['watch'], installed, 'typedrill init DIR'],
  ]
  await Promise.all(
    refusals.map(async ([args, suite, cause]) => {
      const { code, stdout, stderr } = await typedrill([...args, '--suite', suite])
      expect([code, stdout, stderr.split('\n')]).toEqual([2, '', [expect.stringContaining(cause), '']])
    }),
  )
  for (const dir of [handout, installed]) expect(readFileSync(templateOf(dir, 'pick'), 'utf8')).toBe(PICK)
})

test('reset takes several challenges, a track or all, and backs each attempt up', async () => {
  const dir = suiteOf('keys-of', 'pick', 'omit', 'reverse')
  const reset = async (...args) => {
    for (const id of ['keys-of', 'pick', 'omit', 'reverse']) save(dir, id)
    const { code, stdout } = await typedrill(['reset', ...args], { cwd: dir })
    return [code, ...[...stdout.matchAll(/backups.(\S+)\.ts/g)].map(([, name]) => name)]
  }
  expect(await reset('reverse', 'utility-types')).toEqual([0, 'pick.1', 'omit.1', 'reverse.1'])
  expect(await reset('--all')).toEqual([0, 'keys-of.1', 'pick.2', 'omit.2', 'reverse.2'])
  expect([await reset(), await reset('pick', 'no-such-one')]).toEqual([[2], [2]])
})

test('a path is a link where the terminal has links', async () => {
  const dir = suiteOf('pick')
  const { stdout } = await typedrill(['grade', 'pick'], { cwd: dir, env: { FORCE_HYPERLINK: '1' } })
  const [url] = stdout.match(/file:\/\/\S+?template\.ts/)
  expect(fileURLToPath(url)).toBe(templateOf(dir, 'pick'))
  expect((await typedrill(['grade', 'pick'], { cwd: dir })).stdout).not.toContain('file:')
})
