import type { Standing } from '../marks/ledger.ts'
import { feedbackFiles } from '../marks/plan.ts'
import type { StudentRecord } from '../marks/record.ts'
import type { ReviewSection } from '../marks/review.ts'
import type { RosterCheck } from '../marks/roster-check.ts'
import { type ClassSummary, Tally } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent } from '../marks/types.ts'
import type { Member } from '../roster/types.ts'
import type { Draft } from './draft.ts'
import { feedbackFile, verdictsForStudent } from './feedback-file.ts'
import { FeedbackZips } from './feedback-zip.ts'
import { importFile } from './import-file.ts'
import { moodleComment } from './moodle-comment.ts'
import { FOLDERS, OUTPUTS } from './out-folder.ts'
import { ReportPage } from './report-page.ts'
import {
  gradesFile,
  jsonEnd,
  jsonMarks,
  jsonStart,
  jsonStudent,
  marksFile,
  reviewFile,
  rosterCheckFile,
} from './tables.ts'

/** Hands each submission and each student's record to the files that show them. */
export class Views {
  readonly #plan: ClassPlan
  readonly #draft: Draft
  readonly #page: ReportPage
  readonly #zips: FeedbackZips
  readonly #tally: Tally
  readonly #standings: Standing[] = []
  readonly #comments = new Map<Member, string>()
  readonly #ownFiles: Map<Member | undefined, string | undefined>

  constructor(plan: ClassPlan, draft: Draft) {
    const members = plan.roster?.members ?? []
    const paths = feedbackFiles(
      FOLDERS.byStudent,
      members.map(({ name }) => name),
    )
    this.#plan = plan
    this.#draft = draft
    this.#page = new ReportPage(plan, (text) => draft.append(OUTPUTS.report, text))
    this.#zips = new FeedbackZips((name, bytes) => draft.append(name, bytes))
    this.#tally = new Tally(plan)
    this.#ownFiles = new Map(members.map((member, at) => [member, paths[at]]))
    draft.append(OUTPUTS.json, jsonStart(plan))
  }

  /** `counted` is the submission that gave its mark, which may be another of the same student's. */
  addSubmission(standing: Standing, work: GradedStudent, counted: GradedStudent | undefined): void {
    const { mark, records } = standing
    const feedback = feedbackFile(this.#plan.assignment, standing, counted)
    this.#standings.push(standing)
    this.#draft.append(OUTPUTS.json, jsonStudent(work.result, standing))
    this.#draft.append(work.result.feedback, feedback)
    this.#page.addSubmission(work)
    // It tells a mark, so it is sent only where all who will read it are given this one.
    const isTheirs = records.every((one) => one.mark.points === mark.points && (one.member || !this.#plan.roster))
    if (mark.points !== null && isTheirs) this.#zips.add(work.result, feedback)
  }

  addStudent(record: StudentRecord, counted: GradedStudent | undefined): void {
    const { assignment, roster } = this.#plan
    const { member, mark } = record
    this.#tally.add(mark, counted?.result)
    this.#page.addStudent(record, counted?.result)
    const file = this.#feedbackOf(record)
    if (member && file) this.#draft.append(file, feedbackFile(assignment, record, counted))
    if (!member || roster?.comments === undefined || mark.points === null) return
    this.#comments.set(member, moodleComment(mark, assignment.maxPoints, verdictsForStudent(assignment, mark, counted)))
  }

  end(
    records: readonly StudentRecord[],
    review: readonly ReviewSection[],
    check: RosterCheck | undefined,
  ): { summary: ClassSummary; roster?: RosterCheck } {
    const [plan, draft] = [this.#plan, this.#draft]
    const ending = { summary: this.#tally.summary(), ...(check ? { roster: check } : {}) }
    const marks = jsonMarks(plan, records, (record) => this.#feedbackOf(record))
    this.#zips.end()
    this.#page.end(ending.summary, review)
    draft.append(
      OUTPUTS.json,
      jsonEnd({ marks, ...ending, review: review.flatMap(({ items }) => items), warnings: plan.warnings }),
    )
    draft.append(OUTPUTS.grades, gradesFile(plan, this.#standings, records))
    draft.append(OUTPUTS.review, reviewFile(review))
    if (plan.roster && check) {
      draft.append(
        OUTPUTS.marks,
        marksFile(plan, records, (record) => this.#feedbackOf(record)),
      )
      draft.append(OUTPUTS.import, importFile(plan.roster, records, this.#comments, plan.assignment.maxPoints))
      draft.append(OUTPUTS.rosterCheck, rosterCheckFile(check))
    }
    return ending
  }

  /** There is nothing to tell one who has neither work nor an override. */
  #feedbackOf({ member, places, mark }: StudentRecord): string | undefined {
    if (!member) return this.#plan.students[places[0] ?? -1]?.feedback
    return places.length > 0 || mark.overrides.length > 0 ? this.#ownFiles.get(member) : undefined
  }
}
