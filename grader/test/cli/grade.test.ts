import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { TSC } from '../../bench/measure.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { BIN, start, typedrill } from '../support/cli.ts'
import {
  challenge,
  course,
  folder,
  inSuite,
  PICK,
  PICK_WITHOUT_MODIFIERS,
  suiteOf,
  writeFiles,
} from '../support/files.ts'

test('with nothing solved, the output is one screen that says where to start', async () => {
  const { code, stdout } = await typedrill([
    '--answers',
    folder({ 'hello-types.ts': challenge('hello-types').starter }),
  ])
  expect(code).toBe(0)
  expect(stdout.split('\n').length).toBeLessThanOrEqual(24)
  for (const { id } of course.tracks) expect(stdout).toContain(id)
  expect(stdout).toMatch(/Score: 0 of \d+ points.*\nNext: open .*hello-types\.ts/)
})

test('the templates of the suite around the current folder are graded', async () => {
  const cwd = suiteOf('pick', 'omit')
  writeFileSync(inSuite(cwd, challenge('pick').templatePath), PICK_WITHOUT_MODIFIERS)
  const { code, stdout } = await typedrill([], { cwd })
  expect(code).toBe(1)
  expect(stdout).toContain(join('challenges', '20-utility-types', '040-pick', 'template.ts'))
  expect(stdout).toMatch(/expected {2}\{ pages\?: number \}\n +got {7}\{ pages: number \| undefined \}/)
  expect((await typedrill(['.'], { cwd: inSuite(cwd, challenge('omit').dir) })).stdout).toMatch(
    /^· omit {2}unattempted/,
  )
})

test("with --answers, the current folder's cases are not trusted", async () => {
  const cwd = suiteOf('pick')
  writeFiles(inSuite(cwd, challenge('pick').dir), {
    'template.ts': PICK_WITHOUT_MODIFIERS,
    'test-cases.ts': 'export type Cases = { free: 1 }',
  })
  expect((await typedrill(['pick', '--answers', '.'], { cwd })).stdout).toContain('keeps an optional key optional')
})

test.each([
  [[], 0],
  [['pick'], 0],
  [['pick', 'omit'], 1],
  [['pick', 'omit', '--min-score', '33'], 0],
  [['pick', 'omit', '--min-score', '34'], 1],
])('with pick solved, %j exits %i', async (args, code) => {
  expect((await typedrill(['grade', ...args, '--answers', folder({ 'pick.ts': PICK })])).code).toBe(code)
})

test.each([
  [['pcik'], /Did you mean "pick"/],
  [['--answers', 'nowhere'], /no folder nowhere/],
  [['--answers', 'package.json'], /is a file/],
  [['--suite', '.ci'], /has no challenges/],
  [['--timeout', 'soon'], /must be a number above 0/],
  [['--engine', 'v8'], /resident, tsc/],
  [['--answrs', '.'], /Did you mean --answers/],
  [['--solutions', '--answers', '.'], /cannot be used with/],
  [['pick', '--solutions', '--out', 'grader'], /Cannot write grader: it is a folder/],
])('%j exits 2 with one line', async (args, message) => {
  const { code, stdout, stderr } = await typedrill(args)
  expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
  expect(stderr).toMatch(/^typedrill: .*\n$/)
  expect(stderr).toMatch(message)
})

test('the JSON is the same bytes for any --jobs, with no absolute path', async () => {
  const answers = folder({
    'pick.ts': PICK_WITHOUT_MODIFIERS,
    'omit.ts': 'export type MyOmit<T, K> = T',
    'partial.ts': 'oops',
    'x.ts': '',
  })
  const out = join(folder(), 'new', 'report.json')
  const one = await typedrill(['--answers', answers, '--format', 'json', '--jobs', '1'])
  await typedrill(['--answers', answers, '--format', 'json', '--jobs', '3', '--out', out])
  expect(readFileSync(out, 'utf8')).toBe(one.stdout)
  expect(JSON.parse(one.stdout)).toMatchObject({ formatVersion: 1, compiler: '7.1.2' })
  for (const path of [answers, packageRoot, 'typedrill-program']) expect(one.stdout).not.toContain(path)
})

test('colour follows the environment, and control characters in an answer never get out', async () => {
  const answers = folder({
    'pick.ts': "export type MyPick<T, K> = '\x1b[2J\x9b'",
    'omit.ts': "const a: 1 = '\x1b]0;x\x07'",
  })
  const run = async (env) => (await typedrill(['pick', 'omit', '--answers', answers], { env })).stdout
  expect(await run({})).not.toMatch(/[^\P{Cc}\n]/u)
  expect(await run({ FORCE_COLOR: '1' })).toContain('\x1b[31m')
  expect(await run({ FORCE_COLOR: '1', NO_COLOR: '1' })).not.toContain('\x1b')
})

test('a closed pipe ends the run quietly', async () => {
  const run = start(process.execPath, [BIN, 'pick', '--solutions'])
  run.child.stdout.destroy()
  expect(await run.done).toMatchObject({ code: 0, stderr: '' })
})

test('--version names the compiler too', async () => {
  expect(await typedrill(['--version'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/^typedrill \d.*TypeScript 7\.1\.2\n$/),
  })
})

test('help has examples', async () => {
  expect(await typedrill(['--help'])).toMatchObject({ code: 0, stdout: expect.stringContaining('Examples:') })
})

test("tsc works by hand on a challenge's folder", async () => {
  const suite = suiteOf('pick')
  const utils = 'node_modules/@type-challenges/utils/index.d.ts'
  writeFiles(suite, { [utils]: readFileSync(join(packageRoot, utils)) })
  const dir = inSuite(suite, challenge('pick').dir)
  const tsc = () => start(process.execPath, [TSC, '--noEmit', '-p', dir]).done
  expect((await tsc()).stdout).toContain('test-cases.ts')
  writeFiles(dir, { 'template.ts': `${PICK}console.log(1)` })
  expect(await tsc()).toMatchObject({ code: 0, stdout: '' })
})
