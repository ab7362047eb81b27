import { appendFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { Store } from '../../src/disk/store.ts'
import { classFolder, filesIn } from '../support/class.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, folder, inSuite, PICK, RUNAWAY, suiteOf, writeFiles } from '../support/files.ts'

const LOOSE_PICK = 'export type MyPick<T, K> = { [P in K & keyof T]: T[P] }\n'

function setUp(answer = PICK) {
  const [suite, answers, home] = [suiteOf('pick'), folder({ 'pick.ts': answer }), folder()]
  const results = join(home, 'typedrill', 'results')
  const run = (...flags) =>
    typedrill(['--suite', suite, '--answers', answers, '--format', 'json', ...flags], { env: { XDG_CACHE_HOME: home } })
  const kept = () => (existsSync(results) ? readdirSync(results, { recursive: true }) : []).filter((name) => name[2])
  /** Marks what is kept, so that a result shows where it came from. */
  const mark = () => {
    const store = new Store(results)
    for (const key of kept().map((name) => name.replace(/\W/, ''))) {
      store.set(key, store.get(key).replace('"track":"', '"track":"kept '))
    }
  }
  const isFromCache = async (...flags) => (await run(...flags)).stdout.includes('kept ')
  return { suite, answers, home, results, run, kept, mark, isFromCache }
}

test('the output is the same with no cache, an empty one, a full one and a damaged one', async () => {
  const { run, kept, results } = setUp(LOOSE_PICK)
  const plain = await run('--no-cache')
  expect(JSON.parse(plain.stdout).challenges[0].causes).toMatchObject([{ kind: 'modifiers' }, { kind: 'constraint' }])
  expect(kept()).toEqual([])
  expect(await Promise.all([run(), run()])).toEqual([plain, plain])
  // The verdict, the advice and the causes.
  expect(kept()).toHaveLength(3)
  expect(await run()).toEqual(plain)
  for (const path of kept().map((name) => join(results, name))) {
    writeFileSync(path, readFileSync(path, 'utf8').replace('"failed"', '"passed"').replace('"line":1', '"line":7'))
  }
  expect(await run()).toEqual(plain)
})

test('a result is used again until anything that it rests on changes', async () => {
  const { suite, answers, run, mark, isFromCache } = setUp(LOOSE_PICK)
  const { dir, solutionDir } = challenge('pick')
  const config = join(suite, 'challenges', 'tsconfig.base.json')
  writeFiles(suite, { 'more.json': '{}' })
  writeFileSync(config, readFileSync(config, 'utf8').replace('{', '{ "extends": "../more",'))
  await run()
  mark()
  expect([await isFromCache(), await isFromCache('--no-causes', '--jobs', '1')]).toEqual([true, true])
  const flags = [['--no-cache'], ['--engine', 'tsc'], ['--timeout', '9'], ['--memory', '300'], ['--partial-credit']]
  for (const some of flags) expect(await isFromCache(...some), some[0]).toBe(false)

  const own = [join(dir, 'test-cases.ts'), join(solutionDir, 'hidden-cases.ts')]
  const shared = [config, join(dirname(config), 'console.d.ts'), join(suite, 'more.json')]
  for (const path of [join(answers, 'pick.ts'), ...own.map((one) => inSuite(suite, one)), ...shared]) {
    expect(statSync(path).isFile()).toBe(true)
    mark()
    appendFileSync(path, '\n// changed\n')
    expect(await isFromCache(), path).toBe(false)
  }
})

test('a changed mistake changes the advice, and leaves the verdict in the cache', async () => {
  const [{ path, text }] = challenge('pick').mistakes
  const { suite, run, mark } = setUp(text)
  await run()
  mark()
  writeFileSync(inSuite(suite, path), `// New advice.\n\n${text}`)
  const [result] = JSON.parse((await run()).stdout).challenges
  expect(result).toMatchObject({ advice: 'New advice.', track: 'kept utility-types' })
})

test('each seed has results of its own', async () => {
  const home = folder()
  const names = () => readdirSync(home, { recursive: true }).filter((name) => /\w{62}$/.test(name))
  for (const seed of ['1', '2', '1']) {
    await typedrill(['trim', '--solutions', '--seed', seed], { env: { XDG_CACHE_HOME: home } })
  }
  expect(names()).toHaveLength(2)
})

test('nothing is kept of an answer that ran out of time, or by verify', async () => {
  const { suite, home, run, kept } = setUp(PICK + RUNAWAY)
  expect(JSON.parse((await run('--timeout', '0.2')).stdout).challenges[0].limit).toBe('time')
  await typedrill(['verify', '--suite', suite], { env: { XDG_CACHE_HOME: home } })
  expect(kept()).toEqual([])
})

test.each(['answers', 'suite'])('a cache that lies in the %s is not read', async (input) => {
  const made = setUp()
  await made.run()
  made.mark()
  const copies = Object.entries(filesIn(made.home)).map(([name, text]) => [`.cache/${name}`, text])
  writeFiles(made[input], Object.fromEntries(copies))
  for (const XDG_CACHE_HOME of [join(made[input], '.cache'), '.cache']) {
    const env = { XDG_CACHE_HOME, HOME: folder(), USERPROFILE: folder() }
    const args = ['--suite', made.suite, '--answers', made.answers]
    const { stdout } = await typedrill([...args, '--format', 'json'], { cwd: made[input], env })
    expect(JSON.parse(stdout).challenges[0]).toMatchObject({ status: 'passed', track: 'utility-types' })
  }
})

test("a class gets the same files from the cache, with each student's own file names", async () => {
  const dir = classFolder({ 'ada/pick.ts': LOOSE_PICK, 'bo/week/Pick (1).ts': LOOSE_PICK, 'cy/pick.ts': PICK })
  const env = { XDG_CACHE_HOME: folder() }
  const graded = async (out, ...flags) => {
    await typedrill(['class', 'class', '--assignment', 'week.yml', '--out', out, ...flags], { cwd: dir, env })
    return filesIn(join(dir, out))
  }
  const plain = await graded('plain', '--no-cache')
  expect(plain['class.json']).toContain('week/Pick (1).ts')
  expect([await graded('first'), await graded('second')]).toEqual([plain, plain])
  // Two solutions, the right answer, and the wrong one's verdict, advice and causes.
  expect(Object.keys(filesIn(env.XDG_CACHE_HOME))).toHaveLength(6)
})
