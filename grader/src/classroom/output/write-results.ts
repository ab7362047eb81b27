import { type Entry, Ledger } from '../marks/ledger.ts'
import { feedbackFiles } from '../marks/plan.ts'
import { type ReviewSection, sectionsOf } from '../marks/review.ts'
import { type RosterCheck, rosterCheckOf } from '../marks/roster-check.ts'
import { type ClassSummary, Tally } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent, StudentResult } from '../marks/types.ts'
import type { Member } from '../roster/types.ts'
import { Draft } from './draft.ts'
import { feedbackFile } from './feedback-file.ts'
import { importFile } from './import-file.ts'
import { MoodleFeedbackZip, moodleComment } from './moodle-feedback.ts'
import { checkFree, formerRun, OUTPUTS, replaceResults } from './out-folder.ts'
import { ReportPage } from './report-page.ts'
import { gradesHeader, gradesRow, jsonEnd, jsonStart, jsonStudent, reviewFile, rosterCheckFile } from './tables.ts'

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
  const { assignment, roster, students, overrides } = plan
  const always = [OUTPUTS.grades, OUTPUTS.json, OUTPUTS.report, OUTPUTS.review]
  checkFree(out, [
    ...always,
    ...(roster ? [OUTPUTS.import, OUTPUTS.rosterCheck] : []),
    ...students.map((one) => one.feedback),
  ])
  const notices: Notices = { warnings: [...plan.warnings], ungraded: [] }
  if (!overrides && formerRun(out).hasOverrides)
    notices.warnings.push('The former run had --overrides, and this one has none.')
  const ledger = new Ledger(plan)
  const tally = new Tally(assignment)
  const draft = new Draft(out)
  try {
    const page = new ReportPage(plan, (text) => draft.append(OUTPUTS.report, text))
    const zip = new MoodleFeedbackZip((bytes) => draft.append(OUTPUTS.moodleFeedback, bytes))
    const { comments, writeFor } = personalFeedback(plan, ledger, draft)
    draft.append(OUTPUTS.grades, gradesHeader(assignment))
    draft.append(OUTPUTS.json, jsonStart(plan))
    let place = 0
    for await (const { result, answers } of graded) {
      const standing = ledger.add(result, place)
      const { name, mark, entries } = standing
      const feedback = feedbackFile(assignment, name, mark, result)
      draft.append(OUTPUTS.json, jsonStudent(result, standing, place++))
      draft.append(OUTPUTS.grades, gradesRow(assignment, result.student, mark))
      draft.append(result.feedback, feedback)
      // It would tell a mark, so it goes only to those who are all given this one.
      const isPublished = roster ? entries.length > 0 && entries.every(({ points }) => points === mark.points) : true
      if (isPublished && mark.points !== null) zip.add(result, feedback)
      for (const entry of entries) writeFor(entry, result)
      page.add({ result, answers }, standing)
      tally.add(result, mark.points)
      takeNotice(notices, result)
    }
    zip.end()

    const { match } = ledger
    const { entries, review: items } = ledger.close()
    const [summary, review] = [tally.summary(), sectionsOf(items)]
    const check = roster && match && rosterCheckOf(roster, match, students)
    const ending = { summary, ...(check ? { roster: check } : {}) }
    draft.append(
      OUTPUTS.json,
      jsonEnd({ ...ending, review: review.flatMap((one) => one.items), warnings: plan.warnings }),
    )
    draft.append(OUTPUTS.review, reviewFile(review))
    page.end(summary, review)
    if (check) {
      for (const entry of entries) if (!match.places.has(entry.member)) writeFor(entry)
      draft.append(OUTPUTS.import, importFile(roster, match, entries, comments, assignment.maxPoints))
      draft.append(OUTPUTS.rosterCheck, rosterCheckFile(check))
    }
    const files = Object.keys(draft.digests())
    return { ...notices, ...ending, review, files, backup: replaceResults(draft, overrides !== undefined) }
  } finally {
    draft.discard()
  }
}

/** Feedback for one member alone: a comment for the gradebook, and a file if the others must not see their overrides. */
function personalFeedback(
  { roster, students, assignment }: ClassPlan,
  ledger: Ledger,
  draft: Draft,
): { comments: Map<Member, string>; writeFor(entry: Entry, result?: StudentResult): void } {
  const apart = roster?.members.filter((member) => ledger.isApart(member)) ?? []
  const names = feedbackFiles([...students.map(({ student }) => student), ...apart.map(({ name }) => name)])
  const files = new Map(apart.map((member, at) => [member, names[students.length + at]]))
  const comments = new Map<Member, string>()
  const best = new Map<Member, number>()
  return {
    comments,
    writeFor({ member, mark }, result) {
      const file = files.get(member)
      if (file) draft.append(file, feedbackFile(assignment, member.name, mark, result))
      if (roster?.comments === undefined || mark.points === null || mark.points <= (best.get(member) ?? -1)) return
      best.set(member, mark.points)
      comments.set(member, moodleComment(mark, assignment.maxPoints, result))
    },
  }
}
