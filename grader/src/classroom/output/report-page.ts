import { join } from 'node:path'
import { deflateSync } from 'fflate'
import { clip, escapeControls, printableLine } from '../../core/base/words.ts'
import type { ChallengeResult } from '../../core/model/result.ts'
import { feedbackText, summaryOf } from '../../core/report/challenge-text.ts'
import { PLAIN } from '../../core/report/style.ts'
import { readText } from '../../disk/decode.ts'
import { sha256 } from '../../disk/digest.ts'
import { packageRoot } from '../../disk/paths.ts'
import { describeLatePenalty } from '../marks/late.ts'
import { describeOverride } from '../marks/mark.ts'
import type { StudentRecord } from '../marks/record.ts'
import { lineOf, type ReviewItem, type ReviewSection } from '../marks/review.ts'
import { type ClassSummary, countedVerdicts } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent, StudentResult } from '../marks/types.ts'
import { indexBy } from '../roster/match/names.ts'
import type { ClassData, DetailData, StudentData } from './report-data.ts'

/** Answers and feedback are packed this many submissions at a time, and unpacked by the page when it shows one. */
const SUBMISSIONS_IN_PACK = 20
const MAX_ANSWER_SHOWN = 20_000

/** Writes report.html a piece at a time. All that users wrote goes in as JSON, and the page sets it as text. */
export class ReportPage {
  readonly #plan: ClassPlan
  readonly #write: (text: string) => void
  readonly #script = readText(join(packageRoot, 'grader', 'dist', 'class-report.js'))
  /** The names of failed cases, known mistakes and causes, numbered so that a row need not repeat them. */
  readonly #trips = new Map<string, number>()
  readonly #records: StudentRecord[] = []
  #pack: DetailData[][] = []

  constructor(plan: ClassPlan, write: (text: string) => void) {
    this.#plan = plan
    this.#write = write
    const style = asset('report.css')
    const allow = (text: string): string => `'sha256-${sha256(text, 'base64')}'`
    const parts: Record<string, string> = {
      policy: `default-src 'none'; style-src ${allow(style)}; script-src ${allow(this.#script)}`,
      style: `<style>${style}</style>`,
    }
    const page = asset('report.html').replace(/<\/body>\s*<\/html>\s*$/, '')
    write(page.replace(/\{policy\}|<!-- style -->/g, (mark) => parts[mark.replace(/\W/g, '')] ?? ''))
  }

  /** Submissions come in the order of their places. */
  addSubmission({ result, answers }: GradedStudent): void {
    this.#pack.push(this.#plan.assignment.challenges.map(({ id }, at) => detailOf(id, result, answers[at])))
    if (this.#pack.length === SUBMISSIONS_IN_PACK) this.#writePack()
  }

  addStudent(record: StudentRecord, work: StudentResult | undefined): void {
    const { name, places, counted, lateness, mark } = record
    const { points, percent, computed, reason, late, overrides } = mark
    const submissions = places
      .toSorted((a, b) => Number(b === counted) - Number(a === counted))
      .map((place): [number, string] => [place, printableLine(this.#plan.students[place]?.student ?? '')])
    const doubts = points === null ? (work?.remarks ?? []).map(({ detail }) => detail) : []
    const verdicts = countedVerdicts(mark, work)
    const row: StudentData = {
      name: submissions[0]?.[1] ?? printableLine(name),
      shownName: printableLine(name),
      late: lateness !== undefined,
      points,
      ...(computed !== null && computed !== points ? { computed } : {}),
      percent,
      ...(reason ? { reason: printableLine(reason.detail) } : {}),
      ...(late ? { latePenalty: printableLine(describeLatePenalty(late)) } : {}),
      overrides: overrides.map((override) => printableLine(describeOverride(override))),
      warnings: [...new Set([...doubts, ...(work?.warnings ?? [])])]
        .filter((one) => one !== reason?.detail)
        .map(printableLine),
      submissions,
      cells: mark.challenges.map((cell) => {
        const trips = verdicts
          .flatMap((one) => (one.id === cell.id ? tripsIn(one) : []))
          .map((trip) => this.#numberOf(trip))
        const isOverridden = overrides.some(({ challenge, from, to }) => challenge === cell.id && from !== to)
        return isOverridden ? [cell.status, cell.points, trips, 1] : [cell.status, cell.points, trips]
      }),
    }
    this.#write(jsonElement('student', row))
    this.#records.push(record)
  }

  end(summary: ClassSummary, review: readonly ReviewSection[]): void {
    if (this.#pack.length > 0) this.#writePack()
    const { assignment, compiler, students } = this.#plan
    const rows = [...this.#records.keys()]
    const namesOf = (row: number): string[] =>
      this.#records[row]?.places.map((place) => students[place]?.student ?? '') ?? []
    // An item with no submission is about a student who has none.
    const rowsWith = indexBy(
      rows,
      (row) => (namesOf(row).length > 0 ? namesOf(row) : [`/${this.#records[row]?.name}`]),
      (key) => [key],
    )
    const rowsOf = ({ student, submission }: ReviewItem): number[] => {
      const all = rowsWith(submission ?? `/${student}`)
      const named = all.filter((row) => this.#records[row]?.name === student)
      return named.length > 0 ? named : all
    }
    const notes = review.map(({ heading, items }) => ({
      heading,
      lines: items.map((item) => printableLine(lineOf(item))),
      places: [...new Set(items.flatMap(rowsOf))],
    }))
    const data: ClassData = {
      assignment,
      compiler,
      summary,
      notes,
      trips: [...this.#trips.keys()],
      packSize: SUBMISSIONS_IN_PACK,
    }
    this.#write(jsonElement('class', data))
    this.#write(`<script type="module">${this.#script}</script>\n</body>\n</html>\n`)
  }

  #numberOf(trip: unknown[]): number {
    const key = JSON.stringify(trip)
    if (!this.#trips.has(key)) this.#trips.set(key, this.#trips.size)
    return this.#trips.get(key) as number
  }

  #writePack(): void {
    // Node's own zlib gives different bytes on different processors.
    const packed = Buffer.from(deflateSync(Buffer.from(JSON.stringify(this.#pack)), { level: 4 }))
    this.#write(jsonElement('pack', packed.toString('base64')))
    this.#pack = []
  }
}

function detailOf(id: string, result: StudentResult, text?: string | null): DetailData {
  const answer = typeof text === 'string' ? escapeControls(clip(text, MAX_ANSWER_SHOWN)) : null
  const graded = result.challenges.find((one) => one.id === id)
  if (!graded) {
    const { file = null, reason = '' } = result.ungraded.find((one) => one.id === id) ?? {}
    return { status: 'ungraded', points: null, file, summary: '', feedback: reason, answer, lines: [] }
  }
  const { status, points, file, problems, causes = [] } = graded
  const lines = [...problems, ...causes].flatMap(({ line, source }) => (source === undefined ? [] : [line]))
  const summary = status === 'passed' || status === 'failed' ? summaryOf(graded) : ''
  return { status, points, file, summary, feedback: feedbackText(graded, { ...PLAIN, width: 96 }), answer, lines }
}

function tripsIn({ id, cases, mistake, causes = [] }: ChallengeResult): unknown[][] {
  return [
    ...cases.filter(({ passed }) => !passed).map(({ name, hidden }) => ['case', id, name, hidden]),
    ...(mistake ? [['mistake', id, mistake]] : []),
    ...causes.map(({ kind }) => ['cause', kind]),
  ]
}

function asset(name: string): string {
  return readText(join(packageRoot, 'grader', 'assets', 'class', name))
}

function jsonElement(kind: string, value: unknown): string {
  return `<script type="application/json" data-kind="${kind}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>\n`
}
