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
  /** Given when it is the learner's own `Expect<Equal<…>>` that fails. */
  expected?: string
  actual?: string
}

/** A slip in an answer. docs/explaining.md lists the kinds. */
export interface Cause {
  kind: string
  message: string
  line: number
  column: number
  /** How many visible cases a trial repair made hold; 0 for a cause that is read from the syntax or an error. */
  mends: number
  /** Of the code that it points at, in UTF-16 units. */
  length: number
  /** That line of the answer. */
  source: string
  /** Set if it was found from hidden cases, which it then quotes, and `mends` counts. */
  hidden?: true
}

/** The type that a `// ^?` comment asks for. */
export interface TypeQuery {
  /** The line that it points at. */
  line: number
  expression: string
  type: string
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
  /** The best first. Absent when none was found. */
  causes?: Cause[]
  queries?: TypeQuery[]
  /** How the cases stand, when only the learner's own checks make the answer an `error`. They earn no points. */
  provisionalCases?: CaseResult[]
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

/** Ends the advice for an answer that has more wrong with it than the known mistake. */
export const PARTIAL_ADVICE = ' This is only part of what is wrong.'
