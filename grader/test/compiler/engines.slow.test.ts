import { afterAll, expect, test } from 'vitest'
import { readReference, withoutDrawn } from '../../src/authoring/reference.ts'
import { mapConcurrently } from '../../src/core/base/concurrency.ts'
import { describeCase } from '../../src/core/grading/feedback.ts'
import { emptyAnswers } from '../../src/core/grading/stand-ins.ts'
import { Grader } from '../../src/runner/grader.ts'
import { readAlternatives, readMistakes, readSolution, readWrongAnswers } from '../../src/suite/course/solutions.ts'
import { course } from '../support/files.ts'

const grader = new Grader({ timeout: 120, causes: false })
afterAll(() => grader.close())

test.each(course.tracks.map(({ id }) => id))(
  'both engines agree on every starter, solution and mistake of %s',
  async (track) => {
    const challenges = course.entries.filter((entry) => entry.track === track).map(course.read)
    await mapConcurrently(challenges, grader.jobs, async (challenge) => {
      const right = [readSolution(challenge), ...readAlternatives(challenge)]
      // Drawn cases cost `tsc` a second run, so only the solution and the answers that need them get them.
      const [wrong, written] = [readWrongAnswers(challenge), withoutDrawn(challenge)]
      for (const source of [
        { path: challenge.templatePath, text: challenge.starter },
        ...right,
        ...wrong,
        ...readMistakes(challenge),
      ]) {
        const checked = source === right[0] || wrong.includes(source) ? challenge : written
        const verdict = async (engine) => {
          const { status, problems, cases } = await grader.examine(checked, source.text, { engine })
          return { status, problems, cases: cases.map((one) => describeCase(one, true)) }
        }
        const resident = await verdict('resident')
        expect(resident.status, source.path).toBe(right.includes(source) ? 'passed' : 'failed')
        expect(await verdict('tsc'), source.path).toEqual(resident)
      }
    })
  },
)

test('every mistake gets its own advice', async () => {
  await mapConcurrently(course.entries.map(course.read), grader.jobs, async (challenge) => {
    for (const { path, text, advice } of readMistakes(challenge)) {
      expect((await grader.grade(challenge, { file: path, text })).advice, path).toBe(advice)
    }
  })
})

test('any, never and unknown earn no partial credit anywhere', async () => {
  const partial = new Grader({ partialCredit: true, causes: false })
  const earners = []
  await mapConcurrently(course.entries.map(course.read), partial.jobs, async (challenge) => {
    const reference = await readReference(partial, challenge, readSolution(challenge).text)
    for (const [label, text] of emptyAnswers(reference).slice(0, 3)) {
      const { points } = await partial.grade(challenge, { file: 'answer.ts', text })
      if (points > 0) earners.push(`${challenge.id} ${label} ${points}`)
    }
  })
  await partial.close()
  expect(earners).toEqual([])
})
