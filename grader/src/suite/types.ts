import type { Claim as ClaimOf } from '../core/finder/catalogue.ts'
import type { Gradable } from '../core/grading/examination.ts'
import type { Answer } from '../core/model/answer.ts'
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
  /** The file of its visible cases, where that is not `test-cases.ts` in `dir`. */
  casesPath?: string
  /** Absent when the suite has no solutions, as in a handout. */
  solutionDir?: string
  /** Set where an earlier entry is the same challenge. Answers from elsewhere are graded on that one. */
  isRepeat?: boolean
}

export type Claim = ClaimOf<ChallengeEntry>

/** A challenge, with where its files are. */
export interface SuiteChallenge extends ChallengeEntry, Gradable {}

export interface Suite {
  /** Reports give the suite's own files by their path from here. */
  root: string
  setup: CompilerSetup
  tracks: Track[]
  /** In course order. */
  entries: ChallengeEntry[]
  /** About its own files that are not graded. */
  warnings: string[]
  /** Why a command cannot work on this suite. */
  refusals?: Record<'reset' | 'verify' | 'class' | 'init', string>
  /** Set where `read` goes to the disk each time, so that an edit shows without opening the suite again. */
  readsAfresh?: boolean
  /** Reads a challenge's files. */
  read(entry: ChallengeEntry): SuiteChallenge
  /** The types that a challenge asks for, in a suite that keeps no starters to tell them by. */
  typesOf?(entry: ChallengeEntry): string[]
  /** Of the files that claim a challenge, those that get a result. With no file, the one result is for no answer. */
  answersToGrade(challenge: SuiteChallenge, found: readonly Answer[]): readonly (Answer | undefined)[]
  /**
   * Its own way to know answers, given a learner's `.ts` files by their paths from `folder`. A file that is left
   * out of the result is passed over. Without this, answers are known by a challenge's id and exports.
   */
  claimsAmong?(answers: ReadonlyMap<string, Answer>, folder: string): Map<string, Claim[]>
}
