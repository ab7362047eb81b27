// What `typedrill site` writes for the page to read.
import type { Solutions } from '../../core/learning/solutions.ts'
import type { Challenge, CompilerSetup } from '../../core/model/challenge.ts'
import type { JudgeOptions } from '../../core/model/options.ts'

/** The part that index.html holds. Each path in it is relative to that page. */
export interface Manifest {
  title: string
  isHandout: boolean
  tracks: TrackSummary[]
  worker: string
  grading: Grading
}

/** All that the grader's worker needs to start. */
export interface Grading {
  /** `bytes` is its compressed size. */
  compiler: { path: string; bytes: number; worker: string }
  setup: CompilerSetup
  /** The text of the file that `setup` extends. */
  baseConfig: string
  options: JudgeOptions
}

export interface TrackSummary {
  id: string
  title: string
  summary: string
  /** Its folder in the suite, by which a README links to it. */
  folder: string
  /** Of its `TrackContent`. */
  path: string
  challenges: ChallengeSummary[]
}

export interface ChallengeSummary extends Pick<Challenge, 'id' | 'title' | 'track' | 'difficulty' | 'points'> {
  folder: string
  /** The names that its starter exports. */
  exports: string[]
  /** Changes when a verdict could. */
  edition: string
  /** Questions are made from it, so a handout has none. */
  hasSolution: boolean
  /** Of its right answers, so that a question can be kept from showing one without loading every track. */
  fingerprints: number[]
}

export interface TrackContent {
  /** Markdown. */
  lesson: string
  challenges: SiteChallenge[]
  /** Data URLs, by path in the suite. */
  pictures: Record<string, string>
}

export interface SiteChallenge extends Omit<Challenge, keyof CompilerSetup> {
  solution?: Solutions
}
