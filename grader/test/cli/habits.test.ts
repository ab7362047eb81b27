import { utimesSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readHistory } from '../../src/disk/history-file.ts'
import { AT_HOME, save, templateOf } from '../practice/support.ts'
import { typedrill } from '../support/cli.ts'
import { PICK_WITHOUT_MODIFIERS, suiteOf } from '../support/files.ts'

/** Omit is solved, and pick is wrong and was edited last. */
function midCourse() {
  const dir = suiteOf('keys-of', 'pick', 'omit', 'flatten')
  save(dir, 'omit')
  utimesSync(templateOf(dir, 'omit'), 1000, 1000)
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  return { dir, run: (...args) => typedrill(args, { cwd: dir }) }
}

test('a command with no id takes the challenge in hand, and says so', async () => {
  const { dir, run } = midCourse()
  for (const [args, shown] of [
    [['show'], "A library's search page"],
    [['hint'], 'Hint 1 of 2'],
    [['hint', '2'], 'Hint 2 of 2'],
    [['solution'], 'The reference solution of pick'],
    [['explain'], 'MyPick<'],
    [['explain', '--type', 'Partial<{ a: 1 }>'], 'a?: 1'],
  ]) {
    const { stdout } = await run(...args)
    expect([stdout.split('\n')[0], stdout]).toEqual([
      'Taking pick, the challenge in hand.',
      expect.stringContaining(shown),
    ])
  }
  expect(readHistory(dir).events.filter(({ kind }) => kind === 'hint')).toMatchObject([
    { id: 'pick', number: 1 },
    { id: 'pick', number: 2 },
  ])
})

test('after a pass, a task and a hint are of the next challenge, and a solution is of the one that passed', async () => {
  const dir = suiteOf('pick', 'omit')
  save(dir, 'pick')
  await typedrill(['grade'], { cwd: dir, env: AT_HOME })
  const taken = async (command) => (await typedrill([command], { cwd: dir })).stdout.split('\n')[0]
  expect(await taken('solution')).toBe('Taking pick, the challenge in hand.')
  for (const command of ['show', 'hint']) {
    expect(await taken(command)).toBe('Taking omit, the next challenge, as pick has passed.')
  }
})

test('before any work, the first challenge is in hand', async () => {
  expect((await typedrill(['show'], { cwd: suiteOf('keys-of', 'pick') })).stdout).toMatch(/^Taking keys-of,/)
})

test('explain --type goes to the challenge that asks for the type, and leaves its JSON whole', async () => {
  const { stdout, stderr } = await midCourse().run(
    'explain',
    '--type',
    "MyOmit<{ a: 1; b: 2 }, 'a'>",
    '--format',
    'json',
  )
  expect(stderr).toContain('Taking omit, which asks for MyOmit.')
  expect(JSON.stringify(JSON.parse(stdout))).toContain('{ b: 2 }')
})

test('list narrows by difficulty and by status', async () => {
  const { run } = midCourse()
  const listed = async (...args) => {
    const { challenges, next } = JSON.parse((await run('list', ...args, '--format', 'json')).stdout)
    return [challenges.map(({ id }) => id).join(), next]
  }
  expect(await listed('--status', 'failed,Passed')).toEqual(['pick,omit', 'pick'])
  expect(await listed('--status', 'failed', 'passed', 'utility-types')).toEqual(['pick,omit', 'pick'])
  expect(await listed('--difficulty', 'easy', '--status', 'unsolved')).toEqual(['keys-of,pick', 'pick'])
  expect(await listed('--difficulty', 'hard', '--difficulty', 'medium', 'tuples')).toEqual(['flatten', 'flatten'])
  expect(await listed('--difficulty', 'extreme')).toEqual(['', null])
  expect((await run('list', '--status', 'failed')).stdout).toMatch(
    /^utility-types +1\/2 passed\n +✗ pick .*\n\n1 of 4 challenges passed\. 1 is listed\.\nNext: typedrill show pick\n$/,
  )
})

test.each([
  [['hint', '0'], 'numbered from 1'],
  [['hint', '9'], 'pick has only 2 hints'],
  [['explain', '--answers', '.'], 'name the challenge'],
  [['list', '--status', 'pased'], 'Did you mean "passed"?'],
  [['list', '--difficulty', 'easy,7'], '"7" is not one of easy, medium, hard or extreme.\n'],
  [['hnit', 'pick'], 'Did you mean the command "hint"?'],
  [['grade', 'hnit'], 'The list command'],
])('%j is refused', async (args, cause) => {
  expect(await midCourse().run(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) })
})

test('the help groups the commands by who uses them', async () => {
  const { stdout } = await typedrill(['--help'])
  expect(stdout).toMatch(
    /For learners:[\s\S]* hint [\s\S]*For teachers:[\s\S]* class [\s\S]*For authors:[\s\S]* verify /,
  )
  expect(stdout).not.toContain('Commands:')
})
