import type { Gradable } from '../core/grading/examination.ts'
import type { CompilerSetup } from '../core/model/challenge.ts'

export interface Track {
  id: string
  dir: string
  /** Where its lesson would be, in a suite that has lessons. */
  lessonPath?: string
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

/** A challenge, with where its files are. */
export interface SuiteChallenge extends ChallengeEntry, Gradable {}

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
  /** Why a command cannot work on this suite. */
  refusals?: Record<'reset' | 'verify' | 'class', string>
  /** Set where `read` goes to the disk each time, so that an edit shows without opening the suite again. */
  readsAfresh?: boolean
  /** Reads a challenge's files. */
  read(entry: ChallengeEntry): SuiteChallenge
}
