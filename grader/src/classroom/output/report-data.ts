// What report.html carries, as its script in web/class-report reads it.
import type { ChallengeMark } from '../marks/mark.ts'
import type { ClassSummary } from '../marks/tally.ts'
import type { ClassPlan } from '../marks/types.ts'

export type CellStatus = ChallengeMark['status']

export interface ClassData extends Pick<ClassPlan, 'assignment' | 'compiler'> {
  summary: ClassSummary
  /** The review, with the places of the students that each list is about. */
  notes: { heading: string; lines: string[]; places: number[] }[]
  /** Failed cases, known mistakes and causes, as JSON. A cell has their numbers here. */
  trips: string[]
  packSize: number
}

export interface StudentData {
  /** As in grades.csv. */
  name: string
  shownName: string
  late: boolean
  /** Null when there is no mark. */
  points: number | null
  /** Given when it is not the same as the mark. */
  computed?: number
  percent: number | null
  /** Why there is no mark. */
  reason?: string
  latePenalty?: string
  overrides: string[]
  warnings: string[]
  /** The submissions that are, or may be, theirs. The one that counts is first. */
  submissions: [place: number, name: string][]
  /** `isOverridden` is 1 where the points are the teacher's own. */
  cells: [status: CellStatus, points: number | null, trips: number[], isOverridden?: 1][]
}

/** One answer, and what the grader made of it before any doubt or override. */
export interface DetailData {
  status: CellStatus
  points: number | null
  file: string | null
  summary: string
  feedback: string
  answer: string | null
  /** Those that a problem or a cause points at. */
  lines: number[]
}
