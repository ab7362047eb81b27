import { statSync } from 'node:fs'
import { isUnattempted } from '../core/grading/attempt.ts'
import { recordedStatus } from '../core/learning/attempts.ts'
import type { History } from '../core/learning/history.ts'
import { challengeInHand, type Progress } from '../core/learning/next.ts'
import type { Status } from '../core/model/result.ts'
import { readHistory } from '../disk/history-file.ts'
import { templatesOf } from '../submission/own.ts'
import type { ChallengeEntry, Suite } from '../suite/types.ts'

/** When a template was last saved. */
export function savedAt({ templatePath }: Pick<ChallengeEntry, 'templatePath'>): number | undefined {
  try {
    return statSync(templatePath).mtimeMs
  } catch {
    return undefined
  }
}

/** How the templates stand, with no compiler: an answer has the status that the history gives for that very text. */
export function progressOnDisk(suite: Suite, history: History = readHistory(suite.root)): Progress<ChallengeEntry> {
  const templates = templatesOf(suite, undefined)
  const statuses = new Map<ChallengeEntry, Status | undefined>()
  const lookUp = (entry: ChallengeEntry): Status | undefined => {
    try {
      const [answer] = templates.answersTo(entry)
      if (!answer || isUnattempted(suite.read(entry), answer)) return 'unattempted'
      return 'text' in answer ? recordedStatus(history, entry.id, answer.text) : undefined
    } catch {
      // A broken challenge is reported when it is graded, and must not stop a command about another.
      return 'unattempted'
    }
  }
  const statusOf = (entry: ChallengeEntry): Status | undefined => {
    if (!statuses.has(entry)) statuses.set(entry, lookUp(entry))
    return statuses.get(entry)
  }
  return { challenges: suite.entries, history, statusOf, editedAt: savedAt }
}

/** The challenge that a command without an id is about. */
export function entryInHand(suite: Suite): ChallengeEntry | undefined {
  return challengeInHand(progressOnDisk(suite))
}
