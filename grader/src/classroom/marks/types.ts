import type { ChallengeResult, Score } from '../../core/model/result.ts'
import type { Fingerprint } from '../alike/fingerprints.ts'
import type { LatePolicy } from '../assignment/assignment.ts'
import type { LmsId, Person, Roster } from '../roster/types.ts'

export interface Identity {
  /** Unlike any other in the class. */
  student: string
  /** The name as it was handed in, which another student may share. */
  submittedAs: string
  /** The name in the label of a handout's zip, where that is not `submittedAs`. */
  labelledAs?: string
  lms?: LmsId
  /** Who handed it in, where the system keeps a record of that. */
  people?: Person[]
  late: boolean
  /** The time of the last upload, as the download gives it. */
  submittedAt?: string
  /** An entry of Canvas's download, under whose name Canvas takes feedback back. */
  canvasFile?: string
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
    hints?: false
    attempts?: 'best'
    due?: string
    late?: LatePolicy
    maxPoints: number
    challenges: { id: string; track: string; title: string; maxPoints: number }[]
  }
  students: Identity[]
  roster?: Roster
  overrides?: Override[]
  warnings: string[]
}

/** A row of the teacher's overrides. */
export interface Override {
  student: string
  /** Absent for the total. */
  challenge?: string
  /** Set where `points` is the late penalty, in place of the assignment's. */
  isLatePenalty?: true
  /** `2`, `80%`, `-1`, `+0.5` or `-10%`. Empty for a note alone. */
  points: string
  note: string
  /** Whom it is for: rows of the roster, or else submissions, by their places. */
  target: { member: number } | { submission: number }
}

/** What may be wrong with a student's files, so that their answers cannot be given points. */
export type Doubt = 'attempts' | 'unread' | 'no-answers' | 'other-assignment'

/** What the teacher should know about a student's files. Only `resubmitted` leaves its challenges their points. */
export interface Remark {
  kind: Doubt | 'resubmitted'
  challenges: string[]
  detail: string
}

/** An answer that has no verdict, through a fault of the grader's. */
export interface Ungraded {
  id: string
  file: string | null
  reason: string
}

export interface StudentResult extends Identity {
  /** The time by which every graded answer had been handed in, where that is before the last upload. */
  answeredAt?: string
  /** As computed, before any doubt or override. Null when any answer is ungraded. */
  score: Score | null
  challenges: ChallengeResult[]
  ungraded: Ungraded[]
  remarks?: Remark[]
  warnings: string[]
}

export interface GradedStudent {
  result: StudentResult
  /** The text of each answer, in the order of the assignment's challenges. */
  answers: (string | null)[]
  /** The verdicts as the student may see them, where the assignment gives no hints. */
  withoutHints?: ChallengeResult[]
  fingerprints?: Fingerprint[]
}
