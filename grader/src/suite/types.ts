import type { ProgramSpec } from '../compiler/types.ts'

export const POINTS = { easy: 1, medium: 2, hard: 3, extreme: 5 } as const

export type Difficulty = keyof typeof POINTS

export interface Track {
  id: string
  /** Its folder, which holds the lesson. */
  dir: string
}

/** What is known of a challenge without reading its files. */
export interface ChallengeEntry {
  id: string
  /** Other names that select it. */
  aliases?: string[]
  track: string
  dir: string
  /** The file that the learner edits. */
  templatePath: string
  /** Absent when the suite has no solutions, as in a handout. */
  solutionDir?: string
}

export interface CaseFile {
  /** Its name beside the answer. */
  name: string
  text: string
  hidden: boolean
  /** Set when its cases were generated. They are then reported as one. */
  seed?: number
}

/** What every program of a suite is compiled with. */
export interface CompilerSetup {
  config: ProgramSpec['config']
  /** Declaration files, by name. */
  declarations: Record<string, string>
}

/** An answer's place in a folder of the type-challenges collection. */
export interface CollectedFile {
  /** The folder that was given. */
  root: string
  path: string
  /** Five digits. */
  number: string
  /** `pair` has its cases in a file beside it, and `single` has them after the answer. */
  form: 'pair' | 'single'
  /** Every answer under the root, this one included. */
  all: readonly CollectedFile[]
}

export interface Challenge extends ChallengeEntry, CompilerSetup {
  title: string
  difficulty: Difficulty
  points: number
  forbid: string[]
  /** Markdown: the README without its front matter, title, starter and hints. */
  task: string
  /** Markdown, from the idea to the technique. */
  hints: string[]
  starter: string
  caseFiles: CaseFile[]
  /** Set for a challenge of the type-challenges collection, whose answers are not plain modules. */
  collected?: CollectedFile
}

export interface Suite {
  /** Nothing is ever written to a `type-challenges` folder, and it has no starters, hints or solutions. */
  layout: 'typedrill' | 'type-challenges'
  /** Reports give the suite's own files by their path from here. */
  root: string
  setup: CompilerSetup
  tracks: Track[]
  /** In course order. */
  entries: ChallengeEntry[]
  /** About files that look like challenges and are not. */
  warnings: string[]
  /** Reads a challenge's files. */
  read(entry: ChallengeEntry): Challenge
}
