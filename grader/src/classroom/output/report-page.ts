import { join } from 'node:path'
import { deflateSync } from 'fflate'
import { clip, escapeControls, printableLine } from '../../core/base/words.ts'
import { feedbackText, summaryOf } from '../../core/report/challenge-text.ts'
import { PLAIN } from '../../core/report/style.ts'
import { readText } from '../../disk/decode.ts'
import { sha256 } from '../../disk/digest.ts'
import { packageRoot } from '../../disk/paths.ts'
import type { Standing } from '../marks/ledger.ts'
import { describeOverride } from '../marks/mark.ts'
import { lineOf, type ReviewSection } from '../marks/review.ts'
import type { ClassSummary } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent, StudentResult } from '../marks/types.ts'
import type { ClassData, DetailData, StudentData } from './report-data.ts'

/** Answers and feedback are packed this many students at a time, and unpacked by the page when it shows one. */
const STUDENTS_IN_PACK = 20
const MAX_ANSWER_SHOWN = 20_000

/** Writes report.html a piece at a time. All that users wrote goes in as JSON, and the page sets it as text. */
export class ReportPage {
  readonly #plan: ClassPlan
  readonly #write: (text: string) => void
  readonly #script = readText(join(packageRoot, 'grader', 'dist', 'class-report.js'))
  /** The names of failed cases, known mistakes and causes, numbered so that a row need not repeat them. */
  readonly #trips = new Map<string, number>()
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

  add({ result, answers }: GradedStudent, { name, mark, late }: Standing): void {
    const { student, score, warnings, remarks = [] } = result
    const outcomes = this.#plan.assignment.challenges.map(({ id }, at) => this.#outcomeOf(id, result, answers[at]))
    const doubts = mark.points === null ? remarks.map(({ detail }) => detail) : []
    const row: StudentData = {
      name: printableLine(student),
      shownName: printableLine(name),
      late,
      points: mark.points,
      ...(score && score.points !== mark.points ? { computed: score.points } : {}),
      overrides: mark.overrides.map((override) => printableLine(describeOverride(override))),
      warnings: [...doubts, ...warnings].map(printableLine),
      cells: outcomes.map(({ cell }) => cell),
    }
    this.#write(jsonElement('student', row))
    this.#pack.push(outcomes.map(({ detail }) => detail))
    if (this.#pack.length === STUDENTS_IN_PACK) this.#writePack()
  }

  end(summary: ClassSummary, review: readonly ReviewSection[]): void {
    if (this.#pack.length > 0) this.#writePack()
    const { assignment, compiler, students } = this.#plan
    const places = new Map(students.map(({ student }, place) => [student, place]))
    const notes = review.map(({ heading, items }) => ({
      heading,
      lines: items.map((item) => printableLine(lineOf(item))),
      places: [...new Set(items.flatMap(({ submission = '' }) => places.get(submission) ?? []))],
    }))
    const data: ClassData = {
      assignment,
      compiler,
      summary,
      notes,
      trips: [...this.#trips.keys()],
      packSize: STUDENTS_IN_PACK,
    }
    this.#write(jsonElement('class', data))
    this.#write(`<script type="module">${this.#script}</script>\n</body>\n</html>\n`)
  }

  #outcomeOf(
    id: string,
    result: StudentResult,
    text?: string | null,
  ): { cell: StudentData['cells'][number]; detail: DetailData } {
    const answer = typeof text === 'string' ? escapeControls(clip(text, MAX_ANSWER_SHOWN)) : null
    const graded = result.challenges.find((one) => one.id === id)
    if (!graded) {
      const { file = null, reason = '' } = result.ungraded.find((one) => one.id === id) ?? {}
      return { cell: ['ungraded', null, []], detail: { file, summary: '', feedback: reason, answer, lines: [] } }
    }
    const { status, points, file, cases, mistake, problems, causes = [] } = graded
    const trips = [
      ...cases.filter(({ passed }) => !passed).map(({ name, hidden }) => ['case', id, name, hidden]),
      ...(mistake ? [['mistake', id, mistake]] : []),
      ...causes.map(({ kind }) => ['cause', kind]),
    ]
    const lines = [...problems, ...causes].flatMap(({ line, source }) => (source === undefined ? [] : [line]))
    const summary = status === 'passed' || status === 'failed' ? summaryOf(graded) : ''
    const feedback = feedbackText(graded, { ...PLAIN, width: 96 })
    return {
      cell: [status, points, trips.map((trip) => this.#numberOf(trip))],
      detail: { file, summary, feedback, answer, lines },
    }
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

function asset(name: string): string {
  return readText(join(packageRoot, 'grader', 'assets', 'class', name))
}

function jsonElement(kind: string, value: unknown): string {
  return `<script type="application/json" data-kind="${kind}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>\n`
}
