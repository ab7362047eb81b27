// The messages between the page and the grader's worker.

import type { Hover } from '../../../core/inspect/hover.ts'
import type { Costs } from '../../../core/learning/cost.ts'
import type { Question as Asked, ReadQuestion } from '../../../core/learning/question.ts'
import type { ChallengeResult } from '../../../core/model/result.ts'
import type { Trace } from '../../../core/model/trace.ts'
import type { Grading, SiteChallenge } from '../content.ts'
import type { Completion } from './assist.ts'

export interface Draft {
  challenge: SiteChallenge
  text: string
}

/** What to trace. By default, the first case that fails. */
export type Subject = { case?: string; type?: string }

/** What the page may ask, with the reply to each. */
export interface Questions {
  grade: (draft: Draft) => ChallengeResult
  trace: (draft: Draft & Subject) => Trace
  hover: (draft: Draft & { at: number }) => Hover | undefined
  complete: (draft: Draft & { at: number }) => Completion[]
  /** `answer` is the learner's own, if it passes. */
  costs: (of: { challenge: SiteChallenge; answer: string | undefined }) => Costs
  questions: (of: { challenge: SiteChallenge }) => Asked[]
  traceReading: (of: { challenge: SiteChallenge; question: ReadQuestion }) => Trace | undefined
  traceEdit: (draft: Draft & Pick<Subject, 'case'>) => Trace | undefined
}

export type Topic = keyof Questions
export type Question<Name extends Topic> = Parameters<Questions[Name]>[0]
export type Reply<Name extends Topic> = ReturnType<Questions[Name]>

export type Loading =
  { stage: 'downloading'; share: number } | { stage: 'ready'; isStored: boolean } | { stage: 'failed'; message: string }

export type ToGrader =
  | { kind: 'start'; home: string; grading: Grading }
  | { kind: 'ask'; id: number; topic: Topic; question: Question<Topic> }
  | { kind: 'cancel'; id: number }

export type FromGrader =
  | { kind: 'loading'; loading: Loading }
  | { kind: 'verdict'; id: number; result: ChallengeResult }
  | { kind: 'reply'; id: number; reply: Reply<Topic> }
  | { kind: 'failure'; id: number; message: string }
