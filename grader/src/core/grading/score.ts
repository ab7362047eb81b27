import type { ChallengeResult, Score } from '../model/result.ts'

/** Points are kept to hundredths. */
export function roundPoints(points: number): number {
  return Math.round(points * 100) / 100
}

export function totalPoints(items: readonly { points: number }[]): number {
  return roundPoints(items.reduce((sum, { points }) => sum + points, 0))
}

export function scoreOf(results: readonly ChallengeResult[]): Score {
  return {
    points: totalPoints(results),
    maxPoints: roundPoints(results.reduce((sum, { maxPoints }) => sum + maxPoints, 0)),
    passed: results.filter(({ status }) => status === 'passed').length,
    total: results.length,
  }
}

/** From 0 to 100, rounded to nine places so that 29 of 100 is not just under 29. */
export function percentOf({ points, maxPoints }: Pick<Score, 'points' | 'maxPoints'>): number {
  return maxPoints === 0 ? 0 : Number(((points / maxPoints) * 100).toFixed(9))
}

/** Sorts attempts at one challenge, the best first. */
export function bestAttemptFirst(a: ChallengeResult, b: ChallengeResult): number {
  const held = ({ cases }: ChallengeResult): number => cases.filter(({ passed }) => passed).length
  return b.points - a.points || held(b) - held(a)
}
