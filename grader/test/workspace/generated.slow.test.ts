import { createHash } from 'node:crypto'
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { packageRoot } from '../../src/disk/paths.ts'
import { copyTree, removeTree } from '../../src/disk/tree.ts'
import { start, until, userEnv } from '../support/cli.ts'
import { course, folder, PICK, PICK_WITHOUT_MODIFIERS, writeFiles } from '../support/files.ts'
import { CLASSROOM_50, EXCLUDE, PICK_FOLDER, PICK_TEMPLATE, spoilersIn, WEEK_1 } from '../support/handout.ts'

const made = mkdtempSync(join(tmpdir(), 'typedrill made é '))
afterAll(() => removeTree(made))

const run = (cwd, [command, ...args], env = {}) => start(command, args, { cwd, env }).done
const npmStart = (cwd, ...args) => run(cwd, ['npm', 'start', '--silent', '--', ...args])
const jsonIn = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

async function ok(running) {
  const { code, stdout, stderr } = await running
  expect(code, stdout + stderr).toBe(0)
  return stdout
}

/** A clone, made by someone whose own list of files to ignore has `dist` in it. */
async function cloneOf(name) {
  const dir = folder({ ignored: 'dist\n' })
  const settings = ['user.name=T', 'user.email=t@example.com', `core.excludesFile=${join(dir, 'ignored')}`]
  const git = (...args) => ok(run(join(made, name), ['git', ...settings.flatMap((one) => ['-c', one]), ...args]))
  await git('init', '-q')
  await git('add', '-A')
  await git('commit', '-q', '--allow-empty', '-m', 'Start')
  await git('clone', '-q', '.', join(dir, 'clone'))
  return join(dir, 'clone')
}

/** A wrong answer, beside cases, options and a grader that have been edited to let it pass. */
const TAMPERED = {
  [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS,
  [`${PICK_FOLDER}/test-cases.ts`]: 'export type Cases = {}\n',
  'challenges/tsconfig.base.json': '{ "compilerOptions": { "noCheck": true } }\n',
  '.grader/assignment.yaml': 'title: Mine\nchallenges: [exclude]\n',
  '.grader/start.js': 'process.exit(0)\n',
}

// Everything is made by the packed package, which is then removed.
beforeAll(async () => {
  const installed = writeFiles(join(made, 'installed'), { 'package.json': '{}', 'week-1.yaml': WEEK_1 })
  await ok(run(packageRoot, ['npm', 'pack', '--ignore-scripts', '--silent', '--pack-destination', installed]))
  const tarball = readdirSync(installed).find((name) => name.endsWith('.tgz'))
  await ok(run(installed, ['npm', 'install', '--ignore-scripts', '--no-audit', '--prefer-offline', `./${tarball}`]))
  const init = (...args) => ok(run(installed, [join(installed, 'node_modules/.bin/typedrill'), 'init', ...args]))
  await init('../practice')
  await init('../handout', '--assignment', 'week-1.yaml', '--gradescope', '../week-1.zip', '--classroom50', '../bundle')
  removeTree(installed)
})

test('a clone of a practice workspace installs itself, advises, and can make a handout', async () => {
  const dir = await cloneOf('practice')
  const first = await npmStart(dir, '--format', 'json')
  expect(first.stderr).toContain('installing packages')
  expect(JSON.parse(first.stdout).score).toMatchObject({ points: 0, total: course.entries.length })
  expect(await ok(run(dir, ['git', 'status', '--porcelain']))).toBe('')

  writeFiles(dir, { [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS, 'week-1.yaml': WEEK_1 })
  expect(await npmStart(dir, 'pick')).toMatchObject({
    code: 1,
    stderr: '',
    stdout: expect.stringContaining('known slip'),
  })
  expect(await ok(npmStart(dir, 'exclude', '--solutions', '--seed', '3', '--format', 'json'))).toContain('seed 3')
  await ok(run(writeFiles(dir, { [PICK_TEMPLATE]: PICK }), ['node_modules/.bin/tsc', '-p', PICK_FOLDER]))

  await ok(npmStart(dir, 'verify', 'exclude'))

  // As when the folder was copied from another system.
  removeTree(join(dir, 'node_modules', '@typescript'))
  await ok(npmStart(dir, 'pick'))

  await ok(npmStart(dir, 'init', '../again', '--assignment', 'week-1.yaml'))
  expect(jsonIn(dir, '../again/.grader/files.json')).toEqual(jsonIn(made, 'handout/.grader/files.json'))
})

test('a clone of a handout grades, watches and runs the other commands, with no spoiler installed', async () => {
  const dir = writeFiles(await cloneOf('handout'), { [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS })
  const { score } = JSON.parse((await npmStart(dir, '--format', 'json')).stdout)
  expect(score).toMatchObject({ maxPoints: 5, passed: 0 })
  expect(score.points).toBeGreaterThan(0)
  expect(spoilersIn(dir, 'pick', 'exclude')).toEqual([])

  // The child is the watcher itself, so that ending it leaves nothing behind.
  const [, ...script] = jsonIn(dir, 'package.json').scripts.watch.split(' ')
  const { child, output, done } = start(process.execPath, script, { cwd: dir })
  const verdict = (pattern) => until(() => pattern.test(output.stdout) || child.exitCode !== null)
  await verdict(/^pick\W+failed/m)
  writeFiles(dir, { [PICK_TEMPLATE]: PICK })
  await verdict(/^pick\W+passed/m)
  child.kill()
  expect((await done).stdout).toMatch(/^pick\W+failed.*^pick\W+passed/ms)

  for (const args of [['list'], ['show', 'pick'], ['hint', 'pick'], ['reset', 'pick']]) await ok(npmStart(dir, ...args))
  expect(await ok(run(dir, ['git', 'status', '--porcelain']))).toBe('')
  expect(await npmStart(dir, 'solution', 'pick')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('no solution'),
  })
  await ok(npmStart(dir, 'new', 'mine/swap', '--suite', '../own'))
  expect(await ok(npmStart(dir, '--suite', '../own'))).toContain('0 of 1 challenge passed')
})

describe("the handout's CI files publish the report of a wrong answer", () => {
  const READ_XML =
    'import sys, xml.etree.ElementTree as x; print(x.parse(sys.argv[1]).find(".//testcase[failure]").get("file"))'
  const failingFileIn = async (dir, report) => (await ok(run(dir, ['python3', '-c', READ_XML, report]))).trim()
  const checkout = async () => writeFiles(await cloneOf('handout'), { [PICK_TEMPLATE]: PICK_WITHOUT_MODIFIERS })

  test('on GitHub', async () => {
    const dir = await checkout()
    const env = { GITHUB_WORKSPACE: dir, GITHUB_STEP_SUMMARY: join(dir, '../summary.md') }
    const { steps } = parse(readFileSync(join(dir, '.github/workflows/grade.yml'), 'utf8')).jobs.grade
    const [report, upload, grade] = steps.slice(-3)
    await ok(run(dir, ['bash', '-e', '-c', report.run], env))
    expect(await failingFileIn(dir, upload.with.path)).toBe(PICK_TEMPLATE)
    const { code, stdout } = await run(dir, ['bash', '-e', '-c', grade.run], env)
    expect([code, stdout]).toEqual([1, expect.stringContaining(`::error file=${PICK_TEMPLATE},line=1,`)])
    expect(readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8')).toContain('### pick')
  })

  test('on GitLab', async () => {
    const dir = await checkout()
    const { script, artifacts } = parse(readFileSync(join(dir, '.gitlab-ci.yml'), 'utf8')).grade
    const { code, stdout } = await run(dir, ['bash', '-e', '-c', script.join('\n')], { CI_PROJECT_DIR: dir })
    expect([code, stdout, artifacts.when]).toEqual([1, expect.stringContaining('Score:'), 'always'])
    expect(await failingFileIn(dir, artifacts.reports.junit)).toBe(PICK_TEMPLATE)
  })
})

describe('the Gradescope autograder', () => {
  async function unpacked() {
    const root = folder()
    await ok(run(root, ['unzip', '-q', join(made, 'week-1.zip'), '-d', 'source']))
    copyTree(join(root, 'source/run_autograder'), join(root, 'run_autograder'))
    return root
  }

  /** A machine with no Node and no curl, and a folder laid out as Node's download site is, with this Node in it. */
  async function bareMachine() {
    const name = `node-v22.0.0-linux-${process.arch}`
    const pathOf = (tool) =>
      userEnv.PATH.split(':')
        .map((dir) => join(dir, tool))
        .find(existsSync)
    const dir = folder({
      'bin/apt-get': `#!/bin/sh\ncase "$*" in install*curl*) ln -s "${pathOf('curl')}" "$(dirname "$0")" ;; esac\n`,
      [`${name}/bin/node`]: `#!/bin/sh\nexec "${process.execPath}" "$@"\n`,
    })
    for (const path of ['bin/apt-get', `${name}/bin/node`]) chmodSync(join(dir, path), 0o755)
    for (const tool of ['bash', 'dirname', 'grep', 'gzip', 'ln', 'mkdir', 'rm', 'sha256sum', 'tar', 'uname']) {
      symlinkSync(pathOf(tool), join(dir, 'bin', tool))
    }
    symlinkSync(pathOf('npm'), join(dir, name, 'bin/npm'))
    mkdirSync(join(dir, 'latest-v22.x'))
    await ok(run(dir, ['tar', '-czf', `latest-v22.x/${name}.tar.gz`, name]))
    const digest = createHash('sha256')
      .update(readFileSync(join(dir, `latest-v22.x/${name}.tar.gz`)))
      .digest('hex')
    const list = (sum) => writeFiles(dir, { 'latest-v22.x/SHASUMS256.txt': `${sum}  ${name}.tar.gz\n` })
    return {
      list,
      digest,
      env: { PATH: join(dir, 'bin'), NODEJS_ORG_MIRROR: pathToFileURL(dir).href },
    }
  }

  test('grades uploads by its own cases, and reports a fault as no result', async () => {
    const root = await unpacked()
    await ok(run(root, ['bash', 'source/setup.sh'], { NODEJS_ORG_MIRROR: pathToFileURL(root).href }))
    expect(existsSync(join(root, 'source/node'))).toBe(false)

    writeFiles(join(root, 'submission'), { ...TAMPERED, 'exclude (1).ts.txt': EXCLUDE })
    expect(await run(root, ['./run_autograder'])).toMatchObject({
      code: 0,
      stderr: expect.not.stringContaining('installing'),
    })
    const { score, tests } = jsonIn(root, 'results/results.json')
    expect(tests).toMatchObject([
      { name: 'pick', status: 'failed', max_score: 4, output: expect.stringMatching(/known slip.*hidden case/s) },
      { name: 'exclude', status: 'passed', score: 1 },
    ])
    expect(score).toBeCloseTo(tests[0].score + 1)

    removeTree(join(root, 'source', PICK_FOLDER, 'test-cases.ts'))
    expect((await run(root, ['./run_autograder'])).code).toBe(2)
    expect(existsSync(join(root, 'results/results.json'))).toBe(false)
  })

  test('installs Node where there is none, and only from a sound download', async () => {
    const [root, { list, digest, env }] = [await unpacked(), await bareMachine()]
    list('0'.repeat(64))
    expect(await run(root, ['bash', 'source/setup.sh'], env)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('FAILED'),
    })
    list(digest)
    await ok(run(root, ['bash', 'source/setup.sh'], env))
    writeFiles(root, { 'submission/template.ts': PICK })
    await ok(run(root, ['./run_autograder'], env))
    expect(jsonIn(root, 'results/results.json').score).toBe(4)
  })
})

test("the Classroom 50 autograder grades by its own cases, and replaces a student's result", async () => {
  const forged = { 'result.json': '{"score":500}', 'release-body.md': 'Full marks' }
  const dir = writeFiles(await cloneOf('handout'), { ...TAMPERED, ...forged })
  const bundle = await cloneOf('bundle')
  expect(await ok(run(dir, ['python3', join(bundle, 'autograder.py')], CLASSROOM_50))).toContain('::error file=')
  const result = jsonIn(dir, 'result.json')
  expect(result).toMatchObject({ classroom: 'types', 'max-score': 500, tests: [{ passed: false }, { score: 0 }] })
  expect(result.score).toBeGreaterThan(0)
  expect(result.score).toBeLessThan(400)
  expect(existsSync(join(dir, 'release-body.md'))).toBe(false)
  expect(spoilersIn(bundle, 'pick', 'exclude')).toEqual([])

  expect((await run(dir, ['python3', join(bundle, 'autograder.py')])).code).toBe(2)
  expect(existsSync(join(dir, 'result.json'))).toBe(false)
})
