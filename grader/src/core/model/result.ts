import type { LimitName } from './program.ts'

export type Status = 'passed' | 'failed' | 'error' | 'rejected' | 'over-limit' | 'unattempted'

export type RuleName = 'checks-off' | 'ambient-declaration' | 'import' | 'forbidden-built-in'

/** An error of the answer's own, or a rule that it breaks. One that is about the whole file is at line 1, column 1. */
export interface Problem {
  message: string
  line: number
  column: number
  /** That line of the answer. */
  source?: string
  /** The compiler's number for the error. */
  code?: number
  rule?: RuleName
}

/** The fields after `passed` are given only for a case that fails. */
export interface CaseResult {
  name: string
  hidden: boolean
  passed: boolean
  /** The code under test. */
  expression?: string
  /** The declarations that the expression uses. */
  given?: string[]
  expected?: string
  actual?: string
  /** What went wrong, where the two types do not show it. */
  message?: string
}

export interface ChallengeResult {
  id: string
  /** Given in the type-challenges layout, whose ids are only numbers. */
  title?: string
  track: string
  /** The answer's path, with `/` between its parts; null when there is no answer. */
  file: string | null
  status: Status
  points: number
  maxPoints: number
  /** Empty unless the status is `passed` or `failed`. */
  cases: CaseResult[]
  problems: Problem[]
  advice?: string
  /** The known mistake that the advice comes from: its file's name, without `.ts`. */
  mistake?: string
  limit?: LimitName
  warnings?: string[]
}

export interface Score {
  points: number
  maxPoints: number
  passed: number
  total: number
}

export interface Report {
  formatVersion: 1
  compiler: string
  seed?: number
  score: Score
  tracks: ({ id: string } & Score)[]
  challenges: ChallengeResult[]
  warnings: string[]
}
