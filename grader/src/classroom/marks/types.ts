import type { ChallengeResult, Score } from '../../core/model/result.ts'
import type { LmsId } from '../roster/systems.ts'
import type { Roster } from '../roster/types.ts'

export interface Identity {
  /** Unlike any other in the class. */
  student: string
  /** The name as it was handed in, which another student may share. */
  submittedAs: string
  lms?: LmsId
  late: boolean
  /** The feedback file, from the output folder. */
  feedback: string
}

/** All that is known of a run before any answer is graded. */
export interface ClassPlan {
  compiler: string
  assignment: {
    title: string
    seed?: number
    partialCredit: boolean
    showHidden: boolean
    maxPoints: number
    challenges: { id: string; track: string; title: string; maxPoints: number }[]
  }
  students: Identity[]
  roster?: Roster
  warnings: string[]
}

/** An answer that has no verdict, through a fault of the grader's. */
export interface Ungraded {
  id: string
  file: string | null
  reason: string
}

export interface StudentResult extends Identity {
  /** Null when any answer is ungraded. */
  score: Score | null
  challenges: ChallengeResult[]
  ungraded: Ungraded[]
  warnings: string[]
}

export interface GradedStudent {
  result: StudentResult
  /** The text of each answer, in the order of the assignment's challenges. */
  answers: (string | null)[]
}
