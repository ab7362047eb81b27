import { appendFileSync, existsSync, renameSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test, vi } from 'vitest'
import { gradeClass } from '../../src/classroom/marks/grade-class.ts'
import { openShards } from '../../src/classroom/marks/merge.ts'
import { writeResults } from '../../src/classroom/output/write-results.ts'
import { runClassOn } from '../../src/classroom/run-class.ts'
import { removeTree } from '../../src/disk/tree.ts'
import { Grader } from '../../src/runner/grader.ts'
import { openSuite } from '../../src/suite/open.ts'
import { ASSIGNMENT, classFolder, filesIn, gradeIn, OMIT, rowsOf, zip } from '../support/class.ts'
import { typedrill } from '../support/cli.ts'
import { challenge, collection, inSuite, PICK, PICK_WITHOUT_MODIFIERS, suiteOf, writeFiles } from '../support/files.ts'

const CLASS = {
  'ann/pick (1).ts': PICK,
  'ann/template.ts': OMIT,
  'bo/pick/template.ts': `${PICK_WITHOUT_MODIFIERS}// \u2028`,
  'bo/pick/test-cases.ts': 'export {}',
  'bo/pick/tsconfig.json': '{ "compilerOptions": { "noCheck": true } }',
  'cy.zip': 'PK and no more',
  '=Zoë.zip': zip({ 'work/pick.ts.txt': PICK }),
  '##[error]di/notes.pdf': '',
}
const ROSTER = { 'roster.txt': 'Ann\nBo\nCy\nZoë\nEd\n' }
const FLAGS = ['class', 'class', '--assignment', 'week.yml', '--roster', 'roster.txt']

test('grades a class to the same bytes on any number of jobs or shards', async () => {
  const cwd = classFolder(CLASS, ROSTER)
  const run = await typedrill([...FLAGS, '--out', 'out', '--jobs', '2'], { cwd })
  expect(run.code).toBe(0)
  expect(run.stdout).toContain('Did not submit: Ed')
  expect(run.stderr).toContain('cy: cy.zip cannot be read')
  expect(run.stdout + run.stderr).not.toContain('##[')

  const files = filesIn(join(cwd, 'out'))
  expect(files['grades.csv'].split('\r\n')).toEqual([
    '\ufeffstudent,points,max_points,percent,pick,omit',
    '##[error]di,,4,,,',
    "'=Zoë,1,4,25,1,0",
    'ann,4,4,100,1,3',
    'bo,0,4,0,0,0',
    'cy,,4,,,',
    '',
  ])
  const { students, summary, roster } = JSON.parse(files['class.json'])
  expect(students.map(({ challenges: [{ file, status }] }) => [file, status])).toEqual([
    [null, 'unattempted'],
    ['=Zoë.zip/work/pick.ts.txt', 'passed'],
    ['pick (1).ts', 'passed'],
    ['pick/template.ts', 'failed'],
    ['cy.zip', 'error'],
  ])
  expect(summary).toMatchObject({ students: 5, meanPoints: 1.67, medianPoints: 1 })
  expect(summary.challenges[0].mistakes).toMatchObject([{ mistake: 'string-keys-only', students: 1 }])
  expect(roster).toMatchObject({ notSubmitted: ['Ed'], unmatched: ['##[error]di'] })
  expect(files['feedback/bo.txt']).toContain('keeps an optional key optional')

  for (const index of [1, 2, 3]) {
    await gradeIn(cwd, { out: `parts/${index}`, shard: { index, count: 3 }, roster: join(cwd, 'roster.txt') })
  }
  expect((await typedrill(['merge', 'parts', '--out', 'merged'], { cwd })).code).toBe(0)
  expect(filesIn(join(cwd, 'merged'))).toEqual(files)
})

test('ranks the causes of wrong answers across shards, and leaves them out with --no-causes', async () => {
  const loose = 'export type MyPick<T, K> = { [P in K & keyof T]: T[P] }\n'
  const unmodified = 'export type MyOmit<T, K extends PropertyKey> = { [P in Exclude<keyof T, K>]: T[P] }\n'
  const cwd = classFolder({ 'ann/pick.ts': loose, 'bo/omit.ts': unmodified, 'cy/omit.ts': unmodified }, ROSTER)
  for (const index of [1, 2]) await gradeIn(cwd, { out: 'parts', shard: { index, count: 2 } })
  await typedrill(['merge', 'parts', '--out', 'merged'], { cwd })
  const files = filesIn(join(cwd, 'merged'))
  const { students, summary } = JSON.parse(files['class.json'])
  expect(summary.causes).toMatchObject([
    { kind: 'modifiers', students: 3, challenges: ['pick', 'omit'] },
    { kind: 'constraint', students: 1, challenges: ['pick'] },
  ])
  expect(summary.challenges[1].causes).toMatchObject([{ kind: 'modifiers', students: 2 }])
  expect(files['feedback/bo.txt'].replace(/\s+/g, ' ')).toContain(students[1].challenges[1].causes[0].message)

  await typedrill([...FLAGS, '--out', 'out', '--no-causes'], { cwd })
  const plain = JSON.parse(filesIn(join(cwd, 'out'))['class.json'])
  expect(plain.summary).toMatchObject({
    causes: [],
    challenges: summary.challenges.map((one) => ({ ...one, causes: [] })),
  })
})

test("follows the assignment's partial credit, and keeps hidden cases from students alone", async () => {
  const week = `${ASSIGNMENT}partialCredit: true\nshowHidden: false\n`
  const nearMiss =
    'export type MyPick<T, K extends keyof T> = { [P in K]: T[P] extends Date | null | undefined ? Exclude<T[P], null> : T[P] }'
  const dir = classFolder({ 'bo/pick.ts': nearMiss }, { 'week.yml': week })
  await gradeIn(dir)
  const files = filesIn(join(dir, 'out'))
  const [pick] = JSON.parse(files['class.json']).students[0].challenges
  expect(pick.points).toBeGreaterThan(0)
  const failing = pick.cases.filter((one) => !one.passed)
  expect(failing[0]).toMatchObject({ hidden: true, expression: expect.stringContaining('MyPick<') })
  expect(files['feedback/bo.txt']).toContain(failing[0].name)
  expect(files['feedback/bo.txt']).not.toMatch(/MyPick<[^T]|expected/)
})

test('stops, and writes nothing, when the cases are broken for everybody', async () => {
  const suite = suiteOf('pick', 'omit')
  appendFileSync(inSuite(suite, join(challenge('pick').dir, 'test-cases.ts')), 'const broken: number = ""\n')
  const dir = classFolder({ 'ann/pick.ts': PICK })
  const options = { assignment: join(dir, 'week.yml'), out: join(dir, 'out') }
  await expect(runClassOn(join(dir, 'class'), await openSuite(suite), options)).rejects.toThrow('cases of pick')
  expect(existsSync(options.out)).toBe(false)
})

test("warns that a handout's challenges have no hidden cases", async () => {
  const suite = suiteOf('pick', 'omit')
  removeTree(join(suite, 'solutions'))
  const dir = classFolder({ 'ann/pick.ts': '' })
  const options = { assignment: join(dir, 'week.yml'), out: join(dir, 'out') }
  const { outcome } = await runClassOn(join(dir, 'class'), await openSuite(suite), options)
  expect(outcome.warnings).toEqual([
    expect.stringContaining('no hidden cases'),
    expect.stringContaining('no reference solution'),
  ])
})

test('refuses a type-challenges suite, whose answers it cannot match', async () => {
  const dir = classFolder({ 'ann/pick.ts': '' })
  const options = { assignment: join(dir, 'week.yml'), out: join(dir, 'out') }
  const run = runClassOn(join(dir, 'class'), await collection(), options)
  await expect(run).rejects.toThrow('does not take a type-challenges suite')
})

describe('gradeClass', () => {
  const work = (student, ...texts) => ({
    identity: { student, submittedAs: student, late: false, feedback: `feedback/${student}.txt` },
    answers: texts.map((text) => text && { file: `${student}.ts`, text }),
    warnings: [],
  })

  test('checks identical answers once, across batches, and keeps each file name', async () => {
    const grader = new Grader({ jobs: 1 })
    const checks = vi.spyOn(grader.compiler, 'run')
    const works = Array.from({ length: 4100 }, (_, at) => work(`s${at}`, PICK))
    const files = []
    for await (const { result } of gradeClass(works, [challenge('pick')], grader)) {
      files.push(result.score.passed && result.challenges[0].file)
    }
    await grader.close()
    expect(files).toEqual(works.map(({ answers }) => answers[0].file))
    expect(checks).toHaveBeenCalledTimes(1)
  })

  test('leaves a mark empty, not zero, when the compiler is gone', async () => {
    const grader = new Grader()
    await grader.close()
    const works = [work('ann', PICK, undefined), work('bo', undefined, undefined)]
    const challenges = ['pick', 'omit'].map(challenge)
    const assignment = { title: 'Week 1', maxPoints: 2, challenges }
    const plan = { assignment, students: works.map(({ identity }) => identity), warnings: [] }
    const out = join(classFolder({}), 'out')
    const { ungraded } = await writeResults(out, plan, gradeClass(works, challenges, grader))
    expect(ungraded).toEqual([expect.stringMatching(/^ann, pick: /)])
    expect(rowsOf(filesIn(out)['grades.csv']).slice(1)).toEqual([
      ['ann', '', '2', '', '', '0'],
      ['bo', '0', '2', '0', '0', '0'],
    ])
    expect(filesIn(out)['feedback/ann.txt']).toContain('a fault of the grader')
  })
})

/** Needs no compiler. */
const BLANK = { 'ann/pick.ts': '', 'bo/pick.ts': '', 'cy/pick.ts': '' }

describe('--out', () => {
  test("replaces a former run, and keeps the teacher's files and edits", async () => {
    const dir = classFolder(BLANK, { ...ROSTER, 'out/notes.txt': 'mine', 'out/feedback/all.txt': 'mine' })
    await gradeIn(dir, { roster: join(dir, 'roster.txt') })
    writeFiles(dir, { 'out/feedback/ann.txt': 'See me.' })
    removeTree(join(dir, 'class', 'bo'))
    const { outcome } = await gradeIn(dir)
    expect(outcome.backup).toBe(join(dir, 'out', 'edited-1'))
    expect(filesIn(join(dir, 'out'))).toEqual({
      '.typedrill-class.json': expect.any(String),
      'class.json': expect.any(String),
      'grades.csv': expect.not.stringContaining('bo'),
      'report.html': expect.any(String),
      'review.csv': expect.any(String),
      'notes.txt': 'mine',
      'edited-1/feedback/ann.txt': 'See me.',
      'feedback/all.txt': 'mine',
      'feedback/ann.txt': expect.stringContaining('Score'),
      'feedback/cy.txt': expect.stringContaining('Score'),
    })
  })

  test('never replaces a file that it did not write', async () => {
    const dir = classFolder(BLANK, { 'out/grades.csv': 'mine' })
    await expect(gradeIn(dir)).rejects.toThrow('grades.csv is in the way')
    expect(filesIn(join(dir, 'out'))).toEqual({ 'grades.csv': 'mine' })
  })

  test('may be beside the students, but not one of them', async () => {
    const dir = classFolder(BLANK)
    for (const out of ['class/marks', 'class/marks', 'class/other']) {
      expect((await gradeIn(dir, { out })).plan.students).toHaveLength(3)
    }
    for (const out of ['class', 'class/ann', 'class/ann/marks']) {
      await expect(gradeIn(dir, { out })).rejects.toThrow('would mix the results')
    }
  })
})

describe('merge', () => {
  const shard = (dir, index, options = {}) => gradeIn(dir, { out: `p${index}`, shard: { index, count: 2 }, ...options })
  const merge = (dir, ...parts) => openShards(parts.map((part) => join(dir, part)))

  test('takes more shards than students, from one folder', async () => {
    const dir = classFolder(BLANK)
    for (const index of [4, 3, 2, 1]) await gradeIn(dir, { out: 'parts', shard: { index, count: 4 } })
    const { plan, graded } = await merge(dir, 'parts')
    await writeResults(join(dir, 'merged'), plan, graded)
    await gradeIn(dir)
    expect(filesIn(join(dir, 'merged'))).toEqual(filesIn(join(dir, 'out')))
  })

  test('tells suites apart by their compiler options, and not by where they are', async () => {
    const dir = classFolder(BLANK, { 'week.yml': 'title: Week 1\nchallenges: [pick]\n' })
    const [here, there] = [suiteOf('pick'), suiteOf('pick')]
    await shard(dir, 1, { suite: await openSuite(here) })
    await shard(dir, 2, { suite: await openSuite(there) })
    expect((await merge(dir, 'p1', 'p2')).plan.students).toHaveLength(3)

    writeFiles(here, {
      'challenges/tsconfig.base.json': '{ "compilerOptions": { "strict": true, "lib": ["es2023"] } }',
    })
    await shard(dir, 2, { suite: await openSuite(here) })
    await expect(merge(dir, 'p1', 'p2')).rejects.toThrow('mismatched: they differ in their suite.')
  })

  test('refuses a shard that is missing, repeated or damaged', async () => {
    const dir = classFolder(BLANK)
    await shard(dir, 1)
    await shard(dir, 2)
    await expect(merge(dir, 'p1')).rejects.toThrow('Shard 2/2 is missing')
    await expect(merge(dir, 'p1', 'p2', 'p1')).rejects.toThrow('Shard 1/2 is repeated')
    await expect(merge(dir, 'p1', 'class')).rejects.toThrow('holds no shard')
    writeFiles(dir, { 'p2/shard-2-of-2.jsonl': '' })
    await expect(merge(dir, 'p1', 'p2')).rejects.toThrow('damaged')
    writeFiles(dir, { 'p2/shard-2-of-2.json': '{"formatVersion": 1' })
    await expect(merge(dir, 'p1', 'p2')).rejects.toThrow('damaged')
  })

  test.each([
    ['submissions', (dir) => void writeFiles(dir, { 'class/ann/pick.ts': '// changed' })],
    ['submissions', (dir) => renameSync(join(dir, 'class', 'cy'), join(dir, 'class', 'di'))],
    ['assignment', (dir) => appendFileSync(join(dir, 'week.yml'), 'seed: 2\n')],
    ['roster', (dir) => ({ roster: join(dir, 'roster.txt') })],
    ['use of --no-causes', () => ({ causes: false })],
    ['limits', () => ({ timeout: 5 })],
    ['number of shards', () => ({ shard: { index: 2, count: 3 } })],
  ])('refuses shards that differ in their %s', async (what, change) => {
    const dir = classFolder(BLANK, ROSTER)
    await shard(dir, 1)
    await shard(dir, 2, change(dir))
    await expect(merge(dir, 'p1', 'p2')).rejects.toThrow(`mismatched: they differ in their ${what}.`)
  })

  test('says in one line what is wrong with --shard', async () => {
    const cwd = classFolder(BLANK, ROSTER)
    const { code, stderr } = await typedrill([...FLAGS, '--out', 'out', '--shard', '0/2'], { cwd })
    expect([code, existsSync(join(cwd, 'out'))]).toEqual([2, false])
    expect(stderr).toMatch(/^typedrill: .*I from 1 to N.*\n$/)
  })
})
