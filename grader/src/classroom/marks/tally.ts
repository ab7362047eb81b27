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
}

/** Counts how a class did, keeping only a total for each student. */
export class Tally {
  readonly totals: (number | null)[] = []
  readonly #challenges: Map<string, ChallengeSummary>

  constructor({ challenges }: ClassPlan['assignment']) {
    this.#challenges = new Map(challenges.map(({ id }) => [id, { id, statuses: {}, failedCases: [], mistakes: [] }]))
  }

  add({ score, challenges }: StudentResult): void {
    this.totals.push(score?.points ?? null)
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
    const totals = this.totals.filter((points) => points !== null).sort((a, b) => a - b)
    const middle = totals.slice(Math.floor((totals.length - 1) / 2), Math.floor(totals.length / 2) + 1)
    return {
      students: this.totals.length,
      meanPoints: meanOf(totals),
      medianPoints: meanOf(middle),
      challenges: [...this.#challenges.values()].map((one) => ({
        ...one,
        failedCases: one.failedCases.toSorted((a, b) => b.students - a.students || compareText(a.name, b.name)),
        mistakes: one.mistakes.toSorted((a, b) => b.students - a.students || compareText(a.mistake, b.mistake)),
      })),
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
