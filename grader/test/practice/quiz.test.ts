import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { removeTree } from '../../src/disk/tree.ts'
import { BIN, start, typedrill, until } from '../support/cli.ts'
import { collection, folder, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'
import { AT_HOME, recorded, save, templateOf } from './support.ts'

function piped(dir, args, input = '') {
  const { child, done } = start(process.execPath, [BIN, ...args], { cwd: dir, env: AT_HOME })
  child.stdin.on('error', () => {}).end(input)
  return done
}

/** `reply` gives what was printed after it, up to the next prompt or the end. */
async function talk(dir, ...args) {
  const { child, output, done } = start(process.execPath, [BIN, ...args], { cwd: dir, env: AT_HOME })
  onTestFinished(() => void child.kill())
  let isOver = false
  void done.then(() => {
    isOver = true
  })
  const heard = async (from) => {
    await until(() => isOver || (output.stdout.length > from && output.stdout.endsWith('\n> ')))
    return output.stdout.slice(from)
  }
  const reply = (line) => {
    const from = output.stdout.length
    child.stdin.write(`${line}\n`)
    return heard(from)
  }
  return { first: await heard(0), reply, done }
}

const THREE_TRACKS = ['nullable', 'element-of', 'partial', 'parameters', 'concat', 'pop']

test('place asks again after a bad reply, goes on after the input ends, and passes nothing', async () => {
  const dir = suiteOf(...THREE_TRACKS)
  const begun = await piped(dir, ['place'], '\ufeff9\r\nwhat\r\n?\r\n')
  expect(begun).toMatchObject({ code: 0, stdout: expect.stringContaining('not placed yet') })
  expect(begun.stdout.match(/Type a number/g)).toHaveLength(2)
  expect([recorded(dir, 'reply').length, recorded(dir, 'placement').length]).toEqual([1, 0])
  const ended = await piped(dir, ['place'], '?\n'.repeat(12))
  expect(ended.stdout).toMatch(/your 1 earlier reply[\s\S]*Question 2 of[\s\S]*Start at basics, track 1 of 3/)
  expect(recorded(dir, 'placement')).toMatchObject([{ track: 'basics', skipped: [] }])
  expect(begun.stdout + ended.stdout).not.toMatch(/export type (?!Mystery)/)
  expect((await piped(dir, ['place', 'tuples'])).stdout).toContain('Next: concat')
  expect((await piped(dir, ['grade'])).stdout).toContain('0 of 6 challenges passed')
})

test('a drill reads, mends the own slip and rewrites, and leaves the stored answer alone', async () => {
  const dir = suiteOf('pick', 'omit')
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  await piped(dir, ['grade'])
  save(dir, 'pick', PICK)
  const { first, reply, done } = await talk(dir, 'drill')
  expect(first).toMatch(/^4 questions on 1 challenge[\s\S]*1 of 4\. Write it again {2}pick[\s\S]*Each property keeps/)
  expect(await reply('export type MyPick<T, K extends keyof T> = Pick<T, K>')).toContain('Not yet: rejected')
  expect(await reply('s')).toMatch(/The reference solution[\s\S]*2 of 4\. Read it/)
  expect(await reply('?')).toMatch(/It is \d\)[\s\S]*The trace:[\s\S]*│ MyPick</)
  const mend = await reply('?')
  expect(mend).toMatch(/Mend it[\s\S]*K & string[\s\S]*It fails this case/)
  const scratch = join(dir, /^ {2}(\.typedrill.*)$/m.exec(mend)[1])
  expect(readFileSync(scratch, 'utf8')).not.toContain('//')
  expect(await reply('')).toContain('There is no edit yet')
  expect(await reply('what')).toContain('Type one of the letters')
  writeFileSync(scratch, 'export type MyPick<T, K extends keyof T> = { [P in K]: T }')
  const failed = await reply('')
  expect(failed).toMatch(/Not yet[\s\S]*expected[\s\S]*The trace of that case:[\s\S]*│ MyPick</)
  expect(failed.match(/^ +expected /gm)).toHaveLength(1)
  writeFileSync(scratch, PICK)
  expect(await reply('')).toMatch(/✓ Right[\s\S]*1 of 4 right\. The next drill is due tomorrow/)
  expect(await done).toMatchObject({ code: 0, stderr: '' })

  expect(recorded(dir, 'reply').map(({ form, isRight }) => `${form} ${isRight}`)).toEqual([
    'write false',
    'read false',
    'read false',
    'mend true',
  ])
  expect(recorded(dir, 'attempt').map(({ status }) => status)).toEqual(['failed', 'passed'])
  expect(readFileSync(templateOf(dir, 'pick'), 'utf8')).toBe(PICK)
  // The edited scratch file stays, and a later drill takes another.
  await piped(dir, ['drill'], 'n\n?\n?\n')
  expect(readdirSync(join(dir, '.typedrill', 'drills'))).toEqual(['pick.1.ts'])
  expect(readFileSync(scratch, 'utf8')).toBe(PICK)
})

test('a drill shows nothing of a challenge that is unsolved, unless its track is skipped', async () => {
  const dir = suiteOf('pick', 'omit', 'pop')
  expect(await piped(dir, ['drill'])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('nothing to drill yet'),
  })
  save(dir, 'pick', PICK_WITHOUT_MODIFIERS)
  for (const id of ['pick', 'omit', 'utility-types']) {
    const refused = { code: 2, stdout: '', stderr: expect.stringContaining('not solved yet') }
    expect(await piped(dir, ['drill', id])).toMatchObject(refused)
  }
  save(dir, 'omit')
  const { stdout } = await piped(dir, ['drill', 'pick', 'omit'], 's\n?\n?\ns\n')
  expect(stdout).toMatch(/^Left out: pick is not solved[\s\S]*Write it again {2}omit/)
  expect(stdout).not.toContain('MyPick')
  await piped(dir, ['place', 'tuples'])
  expect((await piped(dir, ['drill', 'pick'])).stdout).toContain('Read it  pick')
})

test('a handout, a suite with no solutions and a type-challenges folder say what to do instead', async () => {
  const handout = writeFiles(suiteOf('pick', 'pop'), { '.grader/assignment.yaml': 'title: One\nchallenges: [pick]\n' })
  const bare = suiteOf('pick', 'pop')
  removeTree(join(bare, 'solutions'))
  for (const dir of [handout, bare]) save(dir, 'pick')
  const suites = { 'A handout': handout, 'This suite': bare, 'A type-challenges folder': (await collection()).root }
  for (const [kind, dir] of Object.entries(suites)) {
    const runs = await Promise.all(
      ['place', 'drill'].map((name) => typedrill([name, '--suite', dir], { cwd: folder() })),
    )
    const stderr = expect.stringMatching(new RegExp(`${kind} has no .*typedrill watch`))
    for (const one of runs) expect(one).toMatchObject({ code: 2, stdout: '', stderr })
  }
})

test('a drill holds back a challenge whose helper answers one that is unsolved, and says why', async () => {
  const dir = suiteOf('merge', 'simplify')
  save(dir, 'merge')
  const shown = (await piped(dir, ['drill'], 's\n?\n?\ns\n')).stdout
  expect(shown).toMatch(/Read it {2}merge/)
  expect(shown).not.toContain('Simplify')
  const held = suiteOf('calculator', 'add', 'multiply')
  save(held, 'calculator')
  const stderr = expect.stringMatching(/calculator holds the answer to add and multiply, which .* watch add/)
  expect(await piped(held, ['drill'])).toMatchObject({ code: 2, stdout: '', stderr })
})
