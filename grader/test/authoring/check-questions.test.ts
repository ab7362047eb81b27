import { expect, test } from 'vitest'
import { scaffold } from '../../src/authoring/scaffold.ts'
import { verifySuite } from '../../src/authoring/verify.ts'
import { questionsOf } from '../../src/core/learning/make-questions.ts'
import { Grader } from '../../src/runner/grader.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import { typedrill } from '../support/cli.ts'
import { folder, suiteOf, writeFiles } from '../support/files.ts'

async function askedIn(suite) {
  const grader = new Grader({ jobs: 1 })
  const made = suite.entries.map((one) => questionsOf(grader.compiler, suite.read(one), readSolution(one).text))
  const questions = (await Promise.all(made).finally(() => grader.close())).flat()
  const count = (form) => questions.filter((one) => one.form === form).length
  return { read: count('read'), mend: count('mend'), write: count('write') }
}

test('verify checks and counts the questions that drills ask', async () => {
  const dir = suiteOf('extract', 'trim')
  const { read, mend, write } = await askedIn(await openSuite(dir))
  expect(Math.min(read, mend, write)).toBeGreaterThan(1)
  expect(await typedrill(['verify', '--questions', '--suite', dir])).toMatchObject({
    code: 0,
    stderr: '',
    stdout: expect.stringContaining(
      `${read} to read, each with one right reply, ${mend} to mend and ${write} to write`,
    ),
  })
})

test('a question that does not have exactly one right reply is named, and never asked', async () => {
  const dir = folder()
  scaffold(dir, 'seats/pair', 'medium')
  // Its result prints as the name of a class that the other answers do not have.
  const mistake = '// Boxed.\nclass Box { private lid = 1 }\nexport type Pair<T> = [T, Box]\n'
  const suite = await openSuite(writeFiles(dir, { 'solutions/10-seats/010-pair/mistakes/boxed.ts': mistake }))
  const { flaws, warnings, questions } = await verifySuite(suite, { jobs: 1 })
  expect(flaws).toEqual([])
  expect(warnings[0].message).toMatch(/^Drills leave out.*Cannot find name 'Box'/)
  expect(questions).toMatchObject(await askedIn(suite))
})
