import type { Answer } from '../model/answer.ts'
import type { Challenge } from '../model/challenge.ts'

/** The two names that a challenge's answer may be called after. */
export interface CatalogueEntry {
  id: string
  /** Only its last part counts. */
  dir: string
}

/** That a file answers a challenge. Of several claims to one challenge, the lowest rank is the surest. */
export interface Claim<Entry = CatalogueEntry> {
  entry: Entry
  answer: Answer
  rank: number
  /** Set by a suite that can tell an untouched file without keeping its starter. */
  isStarter?: boolean
}

/** What the finder needs to know of the challenges. A suite on disk is one, and the site's page makes another. */
export interface Catalogue {
  entries: readonly CatalogueEntry[]
  read(entry: CatalogueEntry): Pick<Challenge, 'starter'>
  /**
   * Its own way to know answers, given a learner's `.ts` files by their paths from `folder`. A file that is left
   * out of the result is passed over. Without this, answers are known by a challenge's id and exports.
   */
  claimsAmong?(answers: ReadonlyMap<string, Answer>, folder: string): Map<string, Claim[]>
}

/** What answers are being found for, as it ends the warning "… was not". */
export type Purpose = 'graded' | 'imported'

/** One learner's files. */
export interface Submission<Entry = CatalogueEntry> {
  /** Every file that claims to answer the challenge, starters included. */
  answersTo(entry: Entry): Answer[]
  warnings: string[]
}
