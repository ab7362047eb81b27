import { mapConcurrently } from '../core/base/concurrency.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { bestAttemptFirst } from '../core/grading/score.ts'
import type { Report } from '../core/model/result.ts'
import { type Submission, solutionsOf, templatesOf } from '../submission/own.ts'
import { openSuite } from '../suite/open.ts'
import { selectEntries } from '../suite/select.ts'
import type { Suite } from '../suite/types.ts'
import { Grader } from './grader.ts'
import type { GraderOptions } from './options.ts'
import { reportOf } from './report.ts'

export interface GradeOptions extends GraderOptions {
  /** Challenges or tracks, by id or path; all of them by default. */
  ids?: readonly string[] | undefined
  /** The folder of a suite; typedrill's own course by default. */
  suite?: string | undefined
  /** A folder or zip to search for answers; the suite's own templates by default. */
  answers?: string | undefined
  /** Grade the reference solutions. */
  solutions?: boolean | undefined
  /** Kibibytes for each answer; 256 by default. */
  maxSize?: number | undefined
  /** What challenges are worth, by id, in place of their own points. */
  points?: Readonly<Record<string, number>> | undefined
  /** With `best`, different attempts at a challenge are all graded, and the best one counts. */
  attempts?: 'latest' | 'best' | undefined
  onProgress?: ((done: number, total: number) => void) | undefined
}

/** Grades one learner's answers. Rejects with a `TypedrillError` when grading is not possible. */
export async function grade(options: GradeOptions = {}): Promise<Report> {
  return gradeSuite(await openSuite(options.suite), options)
}

/**
 * `given` stands in for the answers that the options would find.
 * @internal
 */
export async function gradeSuite(
  suite: Suite,
  options: Omit<GradeOptions, 'suite'>,
  given?: Submission,
): Promise<Report> {
  const isOwnWork = options.answers === undefined
  const entries = selectEntries(suite, options.ids ?? []).filter(({ isRepeat }) => isOwnWork || !isRepeat)
  const submission = given ?? (await submissionFor(suite, options))
  const points = new Map(Object.entries(options.points ?? {}))
  const grader = new Grader({ ...options, jobs: entries.length === 1 ? (options.jobs ?? 1) : options.jobs }, [
    suite.root,
    options.answers ?? suite.root,
  ])
  let done = 0
  try {
    // More tasks than compilers, so that one is being read and prepared while another is checked.
    // The last challenges are the heaviest, and taking them first keeps every core busy to the end.
    const results = await mapConcurrently(entries.toReversed(), grader.jobs * 2, async (entry) => {
      const own = suite.read(entry)
      const worth = points.get(entry.id)
      const challenge = worth === undefined ? own : { ...own, points: worth }
      const found = submission.answersTo(entry)
      const takesBest = options.attempts === 'best'
      const answers = takesBest && found.length > 1 ? found : suite.answersToGrade(challenge, found)
      const result = await Promise.all(answers.map((answer) => grader.grade(challenge, answer)))
      done++
      options.onProgress?.(done, entries.length)
      return takesBest ? result.toSorted(bestAttemptFirst).slice(0, 1) : result
    })
    const challenges = results.toReversed().flat()
    const ofAnswers = challenges.flatMap(({ file, warnings = [] }) => warnings.map((warning) => `${file}: ${warning}`))
    return reportOf(
      challenges,
      [...(isOwnWork ? suite.warnings : []), ...submission.warnings, ...ofAnswers],
      options.seed,
    )
  } finally {
    await grader.close()
  }
}

/** @internal */
export async function submissionFor(
  suite: Suite,
  { answers, solutions, maxSize, attempts }: GradeOptions,
): Promise<Submission> {
  if (solutions && answers !== undefined) throw new TypedrillError('Grade either answers or the solutions, not both.')
  if (solutions) return solutionsOf(suite, maxSize)
  if (answers === undefined) return templatesOf(suite, maxSize)
  return (await import('../submission/find.ts')).findAnswers(suite, answers, { maxKib: maxSize, attempts })
}
