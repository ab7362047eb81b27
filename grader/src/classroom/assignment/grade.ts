import { TypedrillError } from '../../core/base/errors.ts'
import type { Report } from '../../core/model/result.ts'
import { type GradeOptions, gradeSuite } from '../../runner/grade.ts'
import { selectEntries } from '../../suite/select.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'
import type { Assignment } from './assignment.ts'

type Options = Omit<GradeOptions, 'suite' | 'points'>

/** Grades one student's answers to an assignment. The options win over the file, and `ids` choose within it. */
export async function gradeAssignment(suite: Suite, assignment: Assignment, given: Options): Promise<Report> {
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
  if (given.answers === undefined) return gradeSuite(suite, options)

  // Files are matched against the whole assignment, whatever `ids` choose, so that `class` gives the same marks.
  const { findAnswers } = await import('../../submission/find.ts')
  return gradeSuite(
    suite,
    options,
    await findAnswers(suite, given.answers, { assigned: assignment.entries, maxKib: given.maxSize, attempts }),
  )
}

function chosenWithin(suite: Suite, { title, entries }: Assignment, ids: readonly string[]): ChallengeEntry[] {
  const outside = ids.find((id) => !selectEntries(suite, [id]).some((entry) => entries.includes(entry)))
  if (outside === undefined) return selectEntries(suite, ids).filter((entry) => entries.includes(entry))
  throw new TypedrillError(
    `"${outside}" is not part of the assignment "${title}". Name one that is, such as ${entries[0]?.id}.`,
  )
}
