import { mapConcurrently } from '../base/concurrency.ts'
import { TypedrillError } from '../base/errors.ts'
import { chooseAnswer } from '../grading/attempt.ts'
import { type GradeOptions, gradeSuite } from '../grading/grade.ts'
import { Grader } from '../grading/grader.ts'
import type { Report } from '../grading/result.ts'
import { reportOf } from '../grading/score.ts'
import { selectEntries } from '../suite/select.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'
import { type Assignment, assignedPart } from './assignment.ts'

type Options = Omit<GradeOptions, 'suite' | 'points'>

/** Grades one student's answers to an assignment. The options win over the file, and `ids` choose within it. */
export async function gradeAssignment(suite: Suite, assignment: Assignment, given: Options): Promise<Report> {
  const entries = chosenWithin(suite, assignment, given.ids ?? [])
  const { points, seed, partialCredit, showHidden } = assignment
  const options = { seed, partialCredit, showHidden, ...given }
  if (given.answers === undefined) return gradeSuite(suite, { ...options, points, ids: entries.map(({ id }) => id) })

  // Uploads are matched as `class` matches them, against the whole assignment, so that both give the same marks.
  const { submissionIn } = await import('./match-files.ts')
  const submission = submissionIn(given.answers, suite, assignment.entries, given.maxSize)
  const part = assignedPart(suite, assignment)
  const grader = new Grader(options)
  let done = 0
  try {
    const results = await mapConcurrently(entries.map(part.read), grader.jobs * 2, async (challenge) => {
      const result = await grader.grade(challenge, chooseAnswer(challenge, submission.answersTo(challenge)))
      given.onProgress?.(++done, entries.length)
      return result
    })
    return reportOf(results, submission.warnings, options.seed)
  } finally {
    await grader.close()
  }
}

function chosenWithin(suite: Suite, { title, entries }: Assignment, ids: readonly string[]): ChallengeEntry[] {
  const outside = ids.find((id) => !selectEntries(suite, [id]).some((entry) => entries.includes(entry)))
  if (outside === undefined) return selectEntries(suite, ids).filter((entry) => entries.includes(entry))
  throw new TypedrillError(
    `"${outside}" is not part of the assignment "${title}". Name one that is, such as ${entries[0]?.id}.`,
  )
}
