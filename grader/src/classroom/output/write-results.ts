import { authorOf, Likeness } from '../alike/likeness.ts'
import { Ledger } from '../marks/ledger.ts'
import { type ReviewSection, sectionsOf } from '../marks/review.ts'
import { type RosterCheck, rosterCheckOf } from '../marks/roster-check.ts'
import type { ClassSummary } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent, StudentResult } from '../marks/types.ts'
import { Draft } from './draft.ts'
import { checkFree, formerRun, OUTPUTS, replaceResults } from './out-folder.ts'
import { Views } from './views.ts'

/** What a run has to tell the teacher at once. Each line starts with a student's name. */
export interface Notices {
  warnings: string[]
  ungraded: string[]
}

export interface ClassOutcome extends Notices {
  summary: ClassSummary
  roster?: RosterCheck
  review: ReviewSection[]
  /** The names of all that was written. */
  files: string[]
  /** Where the files that were edited since the former run have gone. */
  backup: string | undefined
}

export function takeNotice(notices: Notices, { student, warnings, ungraded }: StudentResult): void {
  notices.warnings.push(...warnings.map((warning) => `${student}: ${warning}`))
  notices.ungraded.push(...ungraded.map(({ id, reason }) => `${student}, ${id}: ${reason}`))
}

/** Writes every output, a student at a time. One run and a merge both end here, so their files are the same. */
export async function writeResults(
  out: string,
  plan: ClassPlan,
  graded: AsyncIterable<GradedStudent>,
): Promise<ClassOutcome> {
  const { roster, students, overrides } = plan
  checkFree(out, [
    ...[OUTPUTS.grades, OUTPUTS.json, OUTPUTS.report, OUTPUTS.review],
    ...(roster ? [OUTPUTS.import, OUTPUTS.marks, OUTPUTS.rosterCheck] : []),
    ...students.map((one) => one.feedback),
  ])
  const notices: Notices = { warnings: [...plan.warnings], ungraded: [] }
  if (!overrides && formerRun(out).hasOverrides)
    notices.warnings.push('The former run had --overrides, and this one has none.')
  const ledger = new Ledger(plan)
  const likeness = new Likeness()
  const draft = new Draft(out)
  try {
    const views = new Views(plan, draft)
    for await (const works of wholeStudents(graded, ledger)) {
      const { records, standings } = ledger.settle(new Map([...works].map(([place, { result }]) => [place, result])))
      for (const standing of standings) {
        const work = works.get(standing.place) as GradedStudent
        views.addSubmission(standing, work, works.get(standing.counted ?? -1))
        likeness.add(authorOf(standing, work.result), work.fingerprints ?? [])
        takeNotice(notices, work.result)
      }
      for (const record of records) views.addStudent(record, works.get(record.counted ?? -1))
    }

    const { records, review: items } = ledger.close()
    for (const record of records) if (record.places.length === 0) views.addStudent(record, undefined)
    const review = sectionsOf([...items, ...likeness.review()])
    const check = roster && ledger.match && rosterCheckOf(roster, ledger.match, students)
    const ending = views.end(records, review, check)
    const files = Object.keys(draft.digests())
    return { ...notices, ...ending, review, files, backup: replaceResults(draft, overrides !== undefined) }
  } finally {
    draft.discard()
  }
}

/** The submissions by their places, in the shortest runs that split no student's work. Most runs are of one. */
async function* wholeStudents(
  graded: AsyncIterable<GradedStudent>,
  ledger: Ledger,
): AsyncGenerator<Map<number, GradedStudent>> {
  let run = new Map<number, GradedStudent>()
  let [place, last] = [0, 0]
  for await (const work of graded) {
    run.set(place, work)
    last = Math.max(last, ledger.lastNeededFor(place))
    if (place++ < last) continue
    yield run
    run = new Map()
  }
}
