// What report.html carries, as its script in web/class-report reads it.
import type { Status } from '../../core/model/result.ts'
import type { ClassSummary } from '../marks/tally.ts'
import type { ClassPlan } from '../marks/types.ts'

export type CellStatus = Status | 'ungraded'

export interface ClassData extends Pick<ClassPlan, 'assignment' | 'compiler'> {
  summary: ClassSummary
  /** The review, with the places of the submissions that each list is about. */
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
  overrides: string[]
  warnings: string[]
  cells: [status: CellStatus, points: number | null, trips: number[]][]
}

/** One answer and its feedback. */
export interface DetailData {
  file: string | null
  summary: string
  feedback: string
  answer: string | null
  /** Those that a problem or a cause points at. */
  lines: number[]
}
