import { compareText } from '../../core/base/words.ts'
import { roundPoints } from '../../core/grading/score.ts'
import type { ChallengeResult, Status } from '../../core/model/result.ts'
import { PARTIAL_ADVICE } from '../../core/model/result.ts'
import type { Mark } from './mark.ts'
import type { ClassPlan, StudentResult } from './types.ts'

export interface ChallengeSummary {
  id: string
  statuses: Partial<Record<Status, number>>
  /** The most common first. */
  failedCases: { name: string; hidden: boolean; students: number }[]
  mistakes: { mistake: string; advice: string; students: number }[]
  causes: CauseSummary[]
}

/** A kind of slip behind wrong answers. `example` is how it was put for one student. */
export interface CauseSummary {
  kind: string
  students: number
  challenges: string[]
  example: string
}

export interface ClassSummary {
  /** How many submissions there are. */
  students: number
  /** How many students have a mark, and how many have none. All that follows is of the first alone. */
  marked: number
  unmarked: number
  /** Null when nobody has a mark. */
  meanPoints: number | null
  medianPoints: number | null
  challenges: ChallengeSummary[]
  /** The most common first. */
  causes: CauseSummary[]
}

/** Counts how a class did, keeping only a total for each student. */
export class Tally {
  readonly #totals: (number | null)[] = []
  readonly #causes: CauseSummary[] = []
  readonly #challenges: Map<string, ChallengeSummary>
  readonly #submissions: number

  constructor({ assignment: { challenges }, students }: ClassPlan) {
    this.#submissions = students.length
    this.#challenges = new Map(
      challenges.map(({ id }) => [id, { id, statuses: {}, failedCases: [], mistakes: [], causes: [] }]),
    )
  }

  /** Counts one student. `work` is the submission that gave the mark. */
  add(mark: Mark, work: StudentResult | undefined): void {
    this.#totals.push(mark.points)
    const challenges = countedVerdicts(mark, work)
    countCauses(this.#causes, challenges)
    for (const result of challenges) {
      const { id, status, cases, mistake } = result
      const advice = result.advice?.replace(PARTIAL_ADVICE, '') ?? ''
      const { statuses, failedCases, mistakes, causes } = this.#challenges.get(id) as ChallengeSummary
      countCauses(causes, [result])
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
      students: this.#submissions,
      marked: totals.length,
      unmarked: this.#totals.length - totals.length,
      meanPoints: meanOf(totals),
      medianPoints: meanOf(middle),
      challenges: [...this.#challenges.values()].map((one) => ({
        ...one,
        failedCases: one.failedCases.toSorted((a, b) => b.students - a.students || compareText(a.name, b.name)),
        mistakes: one.mistakes.toSorted((a, b) => b.students - a.students || compareText(a.mistake, b.mistake)),
        causes: ranked(one.causes),
      })),
      causes: ranked(this.#causes),
    }
  }
}

/** The verdicts that the class's figures take in: none of a student with no mark, and none that is in doubt. */
export function countedVerdicts(mark: Mark, work: StudentResult | undefined): ChallengeResult[] {
  const standing = new Set(mark.challenges.flatMap(({ id, status }) => (status === 'ungraded' ? [] : id)))
  return mark.points === null ? [] : (work?.challenges.filter(({ id }) => standing.has(id)) ?? [])
}

/** A student counts once for a kind, in however many answers it is found. */
function countCauses(rows: CauseSummary[], results: readonly ChallengeResult[]): void {
  const counted = new Set<string>()
  for (const { id, causes = [] } of results) {
    for (const { kind, message } of causes) {
      const known = rows.find((one) => one.kind === kind)
      const row: CauseSummary = known ?? { kind, students: 0, challenges: [], example: message }
      if (!known) rows.push(row)
      if (!counted.has(kind)) row.students++
      if (!row.challenges.includes(id)) row.challenges.push(id)
      counted.add(kind)
    }
  }
}

function ranked(causes: readonly CauseSummary[]): CauseSummary[] {
  return causes.toSorted((a, b) => b.students - a.students || compareText(a.kind, b.kind))
}

function countIn<Row extends { students: number }>(rows: Row[], isSame: (row: Row) => boolean, first: Row): void {
  const known = rows.find(isSame)
  if (known) known.students++
  else rows.push(first)
}

function meanOf(values: readonly number[]): number | null {
  return values.length === 0 ? null : roundPoints(values.reduce((sum, value) => sum + value, 0) / values.length)
}
