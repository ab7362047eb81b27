import { hash } from 'node:crypto'
import { join } from 'node:path'
import { deflateSync } from 'fflate'
import { clip, escapeControls, printableLine } from '../../core/base/words.ts'
import { feedbackText, summaryOf } from '../../core/report/challenge-text.ts'
import { PLAIN } from '../../core/report/style.ts'
import { readText } from '../../disk/decode.ts'
import { packageRoot } from '../../disk/paths.ts'
import type { ClassSummary } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent } from '../marks/types.ts'

/** Answers and feedback are packed this many students at a time, and unpacked by the page when it shows one. */
const STUDENTS_IN_PACK = 20
const MAX_ANSWER_SHOWN = 20_000
/** In the order in which each needs the ones before it. */
const SCRIPTS = ['page.js', 'detail.js', 'heat-map.js', 'filters.js', 'overview.js']

/** Writes report.html a piece at a time. All that users wrote goes in as JSON, and the page sets it as text. */
export class ReportPage {
  readonly #plan: ClassPlan
  readonly #write: (text: string) => void
  readonly #script = SCRIPTS.map((name) => asset(name).replace(/^import [^']+'.+\n/gm, '')).join('\n')
  /** The names of failed cases and known mistakes, numbered so that a row need not repeat them. */
  readonly #trips = new Map<string, number>()
  #pack: unknown[] = []

  constructor(plan: ClassPlan, write: (text: string) => void) {
    this.#plan = plan
    this.#write = write
    const style = asset('report.css')
    const allow = (text: string): string => `'sha256-${hash('sha256', text, 'base64')}'`
    const parts: Record<string, string> = {
      policy: `default-src 'none'; style-src ${allow(style)}; script-src ${allow(this.#script)}`,
      style: `<style>${style}</style>`,
    }
    const page = asset('report.html').replace(/<\/body>\s*<\/html>\s*$/, '')
    write(page.replace(/\{policy\}|<!-- style -->/g, (mark) => parts[mark.replace(/\W/g, '')] ?? ''))
  }

  add({ result, answers }: GradedStudent, rosterName: string | undefined): void {
    const { student, late, score, warnings } = result
    const outcomes = this.#plan.assignment.challenges.map(({ id }, at) => {
      const answer = typeof answers[at] === 'string' ? escapeControls(clip(answers[at], MAX_ANSWER_SHOWN)) : null
      const graded = result.challenges.find((one) => one.id === id)
      if (!graded) {
        const { file = null, reason = '' } = result.ungraded.find((one) => one.id === id) ?? {}
        return { cell: ['ungraded', null, []], detail: { file, summary: '', feedback: reason, answer, lines: [] } }
      }
      const { status, points, file, cases, mistake, problems } = graded
      const failed = cases.filter(({ passed }) => !passed).map(({ name, hidden }) => ['case', id, name, hidden])
      const trips = [...failed, ...(mistake ? [['mistake', id, mistake]] : [])].map((trip) => this.#numberOf(trip))
      const lines = problems.flatMap(({ line, source }) => (source === undefined ? [] : [line]))
      const summary = status === 'passed' || status === 'failed' ? summaryOf(graded) : ''
      const feedback = feedbackText(graded, { ...PLAIN, width: 96 })
      return { cell: [status, points, trips], detail: { file, summary, feedback, answer, lines } }
    })
    const row = {
      name: printableLine(student),
      rosterName: rosterName && printableLine(rosterName),
      late,
      points: score?.points ?? null,
      warnings: warnings.map(printableLine),
      cells: outcomes.map(({ cell }) => cell),
    }
    this.#write(jsonElement('student', row))
    this.#pack.push(outcomes.map(({ detail }) => detail))
    if (this.#pack.length === STUDENTS_IN_PACK) this.#writePack()
  }

  end(summary: ClassSummary, rosterLists: [heading: string, names: string[]][]): void {
    if (this.#pack.length > 0) this.#writePack()
    const { assignment, compiler, warnings } = this.#plan
    const lists = [...rosterLists, ...(warnings.length > 0 ? [['About the whole class', warnings] as const] : [])]
    const notes = lists.map(([heading, lines]) => [heading, lines.map(printableLine)])
    const trips = [...this.#trips.keys()]
    this.#write(jsonElement('class', { assignment, compiler, summary, notes, trips, packSize: STUDENTS_IN_PACK }))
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

function asset(name: string): string {
  return readText(join(packageRoot, 'grader', 'assets', 'class', name))
}

function jsonElement(kind: string, value: unknown): string {
  return `<script type="application/json" data-kind="${kind}">${JSON.stringify(value).replaceAll('<', '\\u003c')}</script>\n`
}
