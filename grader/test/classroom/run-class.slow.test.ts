import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { processTree } from '../../bench/measure.ts'
import { packageRoot } from '../../src/disk/paths.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { classFolder, filesIn, gradeIn, OMIT, rowsOf } from '../support/class.ts'
import { BIN, start, typedrill, until } from '../support/cli.ts'
import { folder, PICK, RUNAWAY, suiteOf } from '../support/files.ts'

const doc = (name) => readFileSync(join(packageRoot, 'docs', name), 'utf8')
const FLAGS = ['class', 'class', '--assignment', 'week.yml', '--out', 'out']
const marksIn = (dir) => rowsOf(filesIn(join(dir, 'out'))['grades.csv']).slice(1)

test("the guide's commands run as it says, and the workflow's give the same files", async () => {
  const scratch = folder()
  const guide = doc('teachers.md')
  let output = ''
  for (const [, line] of guide.matchAll(/^npm start -- (.*)$/gm)) {
    const run = await typedrill(line.split(' ').map((word) => word.replace(/^\.\.\//, `${scratch}/`)))
    expect(run, line).toMatchObject({ code: 0 })
    output += run.stdout
  }
  const [quoted] = /^Graded [^`]*/m.exec(guide)
  for (const line of quoted.split('\n')) expect(output).toContain(line)
  for (const file of ['assignment.yml', 'overrides.csv']) expect(guide).toContain(doc(`example-class/${file}`))

  const { env, jobs } = parse(doc('class-workflow.yml'))
  const runStep = async ({ steps }, extra = {}) => {
    const { run } = steps.find((step) => step.run?.startsWith('npm start'))
    const result = await start('bash', ['-ec', run], { env: { ...env, RUNNER_TEMP: scratch, ...extra } }).done
    expect(result, run).toMatchObject({ code: 0 })
  }
  const shards = jobs.grade.strategy.matrix.shard
  for (const shard of shards) {
    await runStep(jobs.grade, {
      SHARD: `${shard}/${shards.length}`,
      RUNNER_TEMP: join(scratch, 'ci', 'shards', `${shard}`),
    })
  }
  await runStep(jobs.merge, { RUNNER_TEMP: join(scratch, 'ci') })
  expect(filesIn(join(scratch, 'ci', 'marks'))).toEqual(filesIn(join(scratch, 'marks')))
})

test('reads a zip in the Zip64 format', async () => {
  const dir = classFolder({ 'ann/pick.ts': PICK, 'bo/omit.ts': OMIT })
  const script = `import zipfile
zipfile.ZIP64_LIMIT = zipfile.ZIP_FILECOUNT_LIMIT = 1
with zipfile.ZipFile('class.zip', 'w', zipfile.ZIP_DEFLATED) as archive:
  for name in ['ann/pick.ts', 'bo/omit.ts']: archive.write('class/' + name, name)`
  execFileSync('python3', ['-c', script], { cwd: dir })
  expect(readFileSync(join(dir, 'class.zip')).includes('PK\x06\x06')).toBe(true)
  await gradeIn(dir, { source: 'class.zip' })
  expect(marksIn(dir).map((row) => row[1])).toEqual(['1', '3'])
})

test("one student's runaway answer costs nobody else a mark", async () => {
  const dir = classFolder({ 'ann/pick.ts': PICK + RUNAWAY, 'ann/omit.ts': OMIT, 'bo/pick.ts': PICK })
  await gradeIn(dir, { memory: 200, timeout: 120 })
  expect(marksIn(dir).map((row) => row.slice(4).join())).toEqual(['0,3', '1,0'])
})

test.runIf(process.platform === 'linux')('exits 2 with the mark empty when the compiler keeps dying', async () => {
  // With reference solutions to check first, the run would stop before it reached a student.
  const suite = suiteOf('pick', 'omit')
  removeTree(join(suite, 'solutions'))
  const cwd = classFolder({ 'ann/pick.ts': PICK + RUNAWAY, 'bo/pick.ts': '' })
  const { child, done } = start(process.execPath, [BIN, ...FLAGS, '--suite', suite, '--timeout', '600'], { cwd })
  await until(() => {
    for (const pid of processTree(child.pid).slice(1)) {
      try {
        process.kill(pid, 'SIGKILL')
      } catch {
        // It has ended already.
      }
    }
    return child.exitCode !== null
  })
  expect(await done).toMatchObject({ code: 2, stderr: expect.stringContaining('1 answer could not be graded') })
  expect(marksIn(cwd).map((row) => row.join())).toEqual(['ann,,4,,,0', 'bo,0,4,0,0,0'])
})

test.runIf(process.platform === 'linux')('an interrupted run leaves the former results as they were', async () => {
  const cwd = classFolder({ 'ann/pick.ts': PICK }, { 'slow/ann/pick.ts': PICK + RUNAWAY })
  await gradeIn(cwd)
  const before = [readdirSync(join(cwd, 'out')), filesIn(join(cwd, 'out'))]
  const { child, done } = start(process.execPath, [BIN, ...FLAGS.with(1, 'slow'), '--timeout', '600'], { cwd })
  await until(() => processTree(child.pid).length > 1)
  child.kill('SIGINT')
  await done
  expect([readdirSync(join(cwd, 'out')), filesIn(join(cwd, 'out'))]).toEqual(before)
})
