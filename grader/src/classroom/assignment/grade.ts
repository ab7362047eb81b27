import { TypedrillError } from '../../core/base/errors.ts'
import type { AssignmentReport } from '../../core/report/gradescope.ts'
import { type GradeOptions, gradeSuite } from '../../runner/grade.ts'
import { type Submission, solutionsOf, templatesOf } from '../../submission/own.ts'
import { selectEntries } from '../../suite/select.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'
import type { Assignment } from './assignment.ts'
import { suiteRootOf } from './private-suite.ts'

type Options = Omit<GradeOptions, 'suite' | 'points'>

/** Grades one student's answers to an assignment. The options win over the file, and `ids` choose within it. */
export async function gradeAssignment(
  course: Suite,
  assignment: Assignment,
  given: Options,
): Promise<AssignmentReport> {
  const { suite = course, visibility } = assignment
  const entries = chosenWithin(suite, assignment, given.ids ?? [])
  const { points, seed, partialCredit, showHidden, hints, attempts } = assignment
  const options = {
    seed,
    partialCredit,
    showHidden,
    hints,
    attempts,
    ...given,
    points,
    ids: entries.map(({ id }) => id),
  }
  const report = await gradeSuite(suite, options, await submissionFor(suite, assignment, given))
  return { ...report, ...(visibility ? { visibility } : {}) }
}

/** Nothing, where the runner finds the answers by itself. */
async function submissionFor(suite: Suite, assignment: Assignment, given: Options): Promise<Submission | undefined> {
  const { answers, solutions, maxSize } = given
  if (answers !== undefined) {
    const { findAnswers } = await import('../../submission/find.ts')
    // Files are matched against the whole assignment, whatever `ids` choose, so that `class` gives the same marks.
    return findAnswers(suite, answers, { assigned: assignment.entries, maxKib: maxSize, attempts: assignment.attempts })
  }
  if (!assignment.suite) return undefined
  const ownFiles = solutions ? solutionsOf : templatesOf
  return {
    answersTo: (entry) => ownFiles({ ...suite, root: suiteRootOf(entry) }, maxSize).answersTo(entry),
    warnings: [],
  }
}

function chosenWithin(suite: Suite, { title, entries }: Assignment, ids: readonly string[]): ChallengeEntry[] {
  const outside = ids.find((id) => !selectEntries(suite, [id]).some((entry) => entries.includes(entry)))
  if (outside === undefined) return selectEntries(suite, ids).filter((entry) => entries.includes(entry))
  throw new TypedrillError(
    `"${outside}" is not part of the assignment "${title}". Name one that is, such as ${entries[0]?.id}.`,
  )
}
