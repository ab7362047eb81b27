import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { processTree } from '../../bench/measure.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { copyTree } from '../../src/disk/tree.ts'
import { start, until } from '../support/cli.ts'
import { folder, PICK, writeFiles } from '../support/files.ts'

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], { cwd, encoding: 'utf8' })

async function succeed(command, args, cwd) {
  const run = await start(command, args, { cwd }).done
  expect(run.code, run.stdout + run.stderr).toBe(0)
  return run
}

/** What a clone of the working tree would hold. */
function freshClone() {
  const dir = folder()
  const files = git(packageRoot, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
  for (const file of files.filter((one) => one && existsSync(join(packageRoot, one))))
    copyTree(join(packageRoot, file), join(dir, file))
  return dir
}

async function expectInstalledToWork(source) {
  const app = folder({ 'package.json': '{ "type": "module" }', 'my answers/pick.ts': PICK })
  await succeed('npm', ['install', source], app)
  const bin = join(app, 'node_modules', '.bin', 'typedrill')
  const { stdout } = await succeed(bin, ['grade', '--answers', 'my answers', '--format', 'json'], app)
  expect(JSON.parse(stdout).score).toMatchObject({ passed: 1, total: 216 })
  await succeed(bin, ['grade', 'string-length', '--solutions', '--seed', '1', '--engine', 'tsc'], app)

  writeFiles(app, {
    'use.ts': `import { grade, type Status } from 'typedrill'
const status: Status | undefined = (await grade({ ids: ['pick'], answers: 'my answers' })).challenges[0]?.status
// @ts-expect-error
export const refused = () => grade({ engine: 'v8' })
console.log(status)`,
  })
  await succeed(join(app, 'node_modules', '.bin', 'tsc'), ['--strict', '--module', 'nodenext', 'use.ts'], app)
  expect((await succeed(process.execPath, ['use.js'], app)).stdout).toBe('passed\n')
  return app
}

test('in a fresh clone, npm start installs and builds once', async () => {
  const clone = freshClone()
  const first = await succeed('npm', ['start', '--silent', '--', 'pick', '--solutions', '--format', 'json'], clone)
  expect(first.stderr).toMatch(/installing.*building/s)
  expect(JSON.parse(first.stdout).score.passed).toBe(1)
  expect((await succeed('npm', ['start', '--silent', 'list'], clone)).stderr).toBe('')
})

test('in a fresh clone, npm run site installs the WebAssembly build, says so once, and serves', async () => {
  const clone = freshClone()
  const wasm = join('node_modules', '@typescript', 'typescript-wasip1-wasm')
  const hasWasm = () => [clone, join(clone, 'grader', 'site')].some((dir) => existsSync(join(dir, wasm)))
  await succeed('npm', ['start', '--silent', 'list'], clone)
  expect(hasWasm()).toBe(false)

  const { child, output } = start('npm', ['run', 'site', '--', '--port', '0'], { cwd: clone })
  // npm does not pass a signal on to the server.
  onTestFinished(() => void spawnSync('kill', processTree(child.pid).map(String)))
  const address = () => /http:\S+/.exec(output.stdout)?.[0]
  await until(() => address() ?? child.exitCode !== null)
  expect(output.stderr).toMatch(/installing the compiler's WebAssembly build/)
  expect(await (await fetch(address())).text()).toContain('<title>typedrill</title>')
  expect(hasWasm()).toBe(true)
  expect((await succeed('npm', ['start', '--silent', 'site', 'public'], clone)).stderr).toBe('')
})

test('packed from a fresh clone, it works elsewhere', async () => {
  const clone = freshClone()
  await succeed('npm', ['pack'], clone)
  const app = await expectInstalledToWork(join(clone, 'typedrill-0.1.0.tgz'))
  await succeed(join(app, 'node_modules', '.bin', 'typedrill'), ['site', 'public'], app)
  expect(existsSync(join(app, 'public', 'index.html'))).toBe(true)
})

test('installed from a git URL, it works', async () => {
  const clone = freshClone()
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'All'],
  ])
    git(clone, ...args)
  await expectInstalledToWork(`git+${pathToFileURL(clone)}`)
})
