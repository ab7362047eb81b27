import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { filesIn, rowsOf } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { folder, PICK, writeFiles } from '../../support/files.ts'

const BOX = 'export type Box<T> = [T]\n'
const cases = (name, expected) =>
  `import type { Equal, Expect } from '@type-challenges/utils'\nimport type { Box } from './template'\nexport type Cases = { '${name}': Expect<Equal<Box<1>, ${expected}>> }\n`
const [CHALLENGE, SOLUTION] = ['challenges', 'solutions'].map((part) => `secret/${part}/05-utility-types/010-box`)
const EXAM = 'title: Exam\nsuite: ../secret\nchallenges: [pick, utility-types]\nseed: 3\nvisibility: after_published\n'
const INIT = ['init', 'handout', '--assignment', 'exams/exam.yml']
const CLASS = ['class', 'class', '--assignment', 'exams/exam.yml', '--out', 'out']

/** A private suite with no hints, whose one track has the name of one of the course's. */
function teacherFolder(changes = {}) {
  return folder({
    'exams/exam.yml': EXAM,
    [`${CHALLENGE}/README.md`]:
      '---\ntitle: Box\ndifficulty: medium\n---\n# Box\n\nBox it.\n\n## Starter\n\n```ts\nexport type Box<T> = unknown\n```\n',
    [`${CHALLENGE}/template.ts`]: 'export type Box<T> = unknown\n',
    [`${CHALLENGE}/test-cases.ts`]: cases('boxes', '[1]'),
    [`${SOLUTION}/solution.ts`]: BOX,
    [`${SOLUTION}/hidden-cases.ts`]: cases('boxes in secret', '[1]'),
    [`${SOLUTION}/drawn-cases.ts`]: cases('1', '[1]'),
    'class/ann/all.ts': BOX + PICK,
    'class/bo/pick.ts': PICK,
    ...changes,
  })
}

test("an assignment names its suite, and mixes it with the course's challenges", async () => {
  const cwd = teacherFolder()
  const run = (...args) => typedrill(args, { cwd })
  expect(await run(...CLASS)).toMatchObject({ code: 0 })
  expect(rowsOf(filesIn(join(cwd, 'out'))['grades.csv']).map(String)).toEqual([
    'student,points,max_points,percent,pick,box',
    'ann,3,3,100,1,2',
    'bo,1,3,33.33,1,0',
  ])
  expect(await run('grade', '--assignment', 'exams/exam.yml', '--solutions')).toMatchObject({ code: 0 })

  expect(await run(...INIT, '--gradescope', 'exam.zip')).toMatchObject({ code: 0 })
  expect(
    Object.keys(filesIn(join(cwd, 'handout'))).filter((path) => /(solution|hidden-cases|drawn-cases)\.ts/.test(path)),
  ).toEqual([])
  const inHandout = await run('grade', '--suite', 'handout', '--answers', 'class/ann', '--format', 'json')
  expect(JSON.parse(inHandout.stdout).score).toMatchObject({ points: 3, maxPoints: 3 })

  const autograder = unzipSync(readFileSync(join(cwd, 'exam.zip')))
  expect(Object.keys(autograder)).toContain('solutions/05-utility-types/010-box/drawn-cases.ts')
  writeFiles(join(cwd, 'source'), autograder)
  const flags = ['--suite', 'source', '--assignment', 'source/assignment.yaml', '--format', 'gradescope']
  const results = JSON.parse((await run('grade', ...flags, '--answers', 'class/bo')).stdout)
  expect(results).toMatchObject({
    score: 1,
    output: 'Exam: 1 of 2 challenges answered.',
    visibility: 'after_published',
  })
  expect(results.tests.map(({ visibility }) => visibility)).toEqual(['after_published', 'after_published'])
})

test.each([
  [
    'a wrong hidden case',
    { [`${SOLUTION}/hidden-cases.ts`]: cases('is wrong', '[2]') },
    'box fails "is wrong" (hidden)',
  ],
  [
    'a generator that throws',
    { [`${SOLUTION}/generate.ts`]: 'export function generate() { throw new Error("oops") }' },
    'generate.ts failed: oops',
  ],
  ['a suite that is not there', { 'exams/exam.yml': EXAM.replace('../', '') }, 'line 2: there is no folder'],
])('init and class stop at %s, and write nothing', async (_, changes, message) => {
  const cwd = teacherFolder(changes)
  for (const args of [INIT, CLASS]) {
    expect(await typedrill(args, { cwd })).toMatchObject({ code: 2, stderr: expect.stringContaining(message) })
  }
  expect(['handout', 'out'].filter((name) => existsSync(join(cwd, name)))).toEqual([])
})

test('init refuses to give challenges other compiler options than their own', async () => {
  const cwd = teacherFolder({ 'secret/challenges/tsconfig.base.json': '{ "compilerOptions": { "strict": true } }' })
  expect(await typedrill(INIT, { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('different compiler options'),
  })
})
