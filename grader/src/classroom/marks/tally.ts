import { compareText } from '../../core/base/words.ts'
import { roundPoints } from '../../core/grading/score.ts'
import type { Status } from '../../core/model/result.ts'
import type { ClassPlan, StudentResult } from './types.ts'

export interface ChallengeSummary {
  id: string
  statuses: Partial<Record<Status, number>>
  /** The most common first. */
  failedCases: { name: string; hidden: boolean; students: number }[]
  mistakes: { mistake: string; advice: string; students: number }[]
}

export interface ClassSummary {
  students: number
  /** Of the students who have a total. Null when none has. */
  meanPoints: number | null
  medianPoints: number | null
  challenges: ChallengeSummary[]
  /** The kinds of slip behind wrong answers, the most common first. `example` is what one student was told. */
  causes: { kind: string; students: number; challenges: string[]; example: string }[]
}

/** Counts how a class did, keeping only a total for each student. */
export class Tally {
  readonly #totals: (number | null)[] = []
  readonly #causes = new Map<string, ClassSummary['causes'][number]>()
  readonly #challenges: Map<string, ChallengeSummary>

  constructor({ challenges }: ClassPlan['assignment']) {
    this.#challenges = new Map(challenges.map(({ id }) => [id, { id, statuses: {}, failedCases: [], mistakes: [] }]))
  }

  add({ challenges }: StudentResult, total: number | null): void {
    this.#totals.push(total)
    const counted = new Set<string>()
    for (const result of challenges) {
      for (const { kind, message } of result.causes ?? []) {
        const row = this.#causes.get(kind) ?? { kind, students: 0, challenges: [], example: message }
        this.#causes.set(kind, row)
        if (!counted.has(kind)) row.students++
        if (!row.challenges.includes(result.id)) row.challenges.push(result.id)
        counted.add(kind)
      }
    }
    for (const { id, status, cases, mistake, advice = '' } of challenges) {
      const { statuses, failedCases, mistakes } = this.#challenges.get(id) as ChallengeSummary
      statuses[status] = (statuses[status] ?? 0) + 1
      for (const { name, hidden } of cases.filter(({ passed }) => !passed)) {
        countIn(failedCases, (one) => one.name === name && one.hidden === hidden, { name, hidden, students: 1 })
      }
      if (mistake) countIn(mistakes, (one) => one.mistake === mistake, { mistake, advice, students: 1 })
    }
  }

  summary(): ClassSummary {
    const totals = this.#totals.filter((points) => points !== null).sort((a, b) => a - b)
    const middle = totals.slice(Math.floor((totals.length - 1) / 2), Math.floor(totals.length / 2) + 1)
    return {
      students: this.#totals.length,
      meanPoints: meanOf(totals),
      medianPoints: meanOf(middle),
      challenges: [...this.#challenges.values()].map((one) => ({
        ...one,
        failedCases: one.failedCases.toSorted((a, b) => b.students - a.students || compareText(a.name, b.name)),
        mistakes: one.mistakes.toSorted((a, b) => b.students - a.students || compareText(a.mistake, b.mistake)),
      })),
      causes: [...this.#causes.values()].sort((a, b) => b.students - a.students || compareText(a.kind, b.kind)),
    }
  }
}

function countIn<Row extends { students: number }>(rows: Row[], isSame: (row: Row) => boolean, first: Row): void {
  const known = rows.find(isSame)
  if (known) known.students++
  else rows.push(first)
}

function meanOf(values: readonly number[]): number | null {
  return values.length === 0 ? null : roundPoints(values.reduce((sum, value) => sum + value, 0) / values.length)
}
