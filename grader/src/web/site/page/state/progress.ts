// How the learner stands, in the core's terms. Every "Next" on the page comes from here.
import { nextChallenge, type Progress } from '../../../../core/learning/next.ts'
import type { ChallengeSummary } from '../../content.ts'
import { challenges, manifest } from './course.ts'
import { ownHistory } from './history.ts'
import { answerTo, needsCheck, standingOf } from './work.ts'

/** An answer with no time, as from a zip with no history, is still work: the furthest of them counts as the latest. */
const LONG_AGO = 1

export const hasDrills = challenges.some(({ hasSolution }) => hasSolution)
export const hasPlacement = hasDrills && manifest.tracks.length > 1

/** An answer that has changed since its verdict has no status. */
export function currentProgress(): Progress<ChallengeSummary> {
  return {
    challenges,
    history: ownHistory.value,
    statusOf: (one) => (needsCheck(one) ? undefined : standingOf(one).status),
    editedAt: (one) => answerTo(one).value.editedAt ?? LONG_AGO,
  }
}

export function nextOpen(after?: ChallengeSummary): ChallengeSummary | undefined {
  const progress = currentProgress()
  // After a new build every answer is checked again, and until then its last pass stands.
  const statusOf: typeof progress.statusOf = (one) =>
    standingOf(one).status === 'passed' ? 'passed' : progress.statusOf(one)
  return nextChallenge({ ...progress, statusOf }, after)
}
