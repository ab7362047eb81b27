import type { ProgramSpec } from './program.ts'

export const POINTS = { easy: 1, medium: 2, hard: 3, extreme: 5 } as const

export type Difficulty = keyof typeof POINTS

export interface CaseFile {
  /** Its name beside the answer. */
  name: string
  text: string
  hidden: boolean
  /** Set when a generator drew its cases. They come smallest first, and are reported as one. */
  drawn?: boolean
  /** Set when they were drawn for this run alone. */
  seed?: number
}

/** What every program of a suite is compiled with. */
export interface CompilerSetup {
  config: ProgramSpec['config']
  /** Declaration files, by name. */
  declarations: Record<string, string>
  /** The source of `Equal`, `Expect` and the other helpers. */
  helpers: string
}

/** A wrong answer that learners really write. */
export interface Mistake {
  /** How reports name it. */
  name: string
  text: string
  advice: string
}

export interface Challenge extends CompilerSetup {
  id: string
  track: string
  title: string
  /** Set where the id is only a number, so that reports give the title too. */
  isKnownByTitle?: boolean
  difficulty: Difficulty
  points: number
  forbid: string[]
  /** Markdown: the README without its front matter, title, starter and hints. */
  task: string
  /** Markdown, from the idea to the technique. */
  hints: string[]
  /** Empty when the suite keeps none. */
  starter: string
  caseFiles: CaseFile[]
  mistakes: Mistake[]
  /** Where its cases are, for a message that says they are broken. */
  place?: string
}
