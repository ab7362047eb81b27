import { roundPoints } from '../../core/grading/score.ts'
import type { ClassPlan, Override, StudentResult } from './types.ts'

/** What a student is given, after doubts and overrides. Null is no mark, which is not zero. */
export interface Mark {
  points: number | null
  /** In the order of the assignment's challenges. */
  challenges: (number | null)[]
  overrides: AppliedOverride[]
}

export interface AppliedOverride extends Pick<Override, 'challenge' | 'points' | 'note'> {
  from: number | null
  to: number | null
}

export function isAbsolute({ points }: Pick<Override, 'points'>): boolean {
  return /^\d/.test(points)
}

/** Overrides apply in their order, those of challenges before those of the total. Without a result, only they count. */
export function markOf(
  result: StudentResult | undefined,
  rows: readonly Override[],
  { challenges, maxPoints }: ClassPlan['assignment'],
): Mark {
  const overrides: AppliedOverride[] = []
  const overridden = (start: number | null, id: string | undefined, outOf: number): number | null =>
    rows
      .filter(({ challenge }) => challenge === id)
      .reduce((from, { challenge, points, note }) => {
        const to = changed(from, points, outOf)
        overrides.push({ ...(challenge ? { challenge } : {}), points, note, from, to })
        return to
      }, start)

  const doubtful = result?.remarks?.flatMap((remark) => (remark.kind === 'resubmitted' ? [] : remark.challenges))
  const isGivenByHand = !result && rows.some((row) => row.challenge && isAbsolute(row))
  const parts = challenges.map(({ id, maxPoints: outOf }) => {
    const computed = result?.challenges.find((one) => one.id === id)?.points ?? (isGivenByHand ? 0 : null)
    return overridden(doubtful?.includes(id) ? null : computed, id, outOf)
  })
  const sum = parts.includes(null) ? null : roundPoints(parts.reduce((a: number, b) => a + (b ?? 0), 0))
  return { points: overridden(sum, undefined, maxPoints), challenges: parts, overrides }
}

/** `80%` is of what there is to earn, and `-10%` of what was earned. */
function changed(from: number | null, points: string, outOf: number): number | null {
  const amount = Number.parseFloat(points || '0')
  const isShare = points.endsWith('%')
  if (isAbsolute({ points })) return roundPoints(isShare ? (outOf * amount) / 100 : amount)
  return from === null ? null : Math.max(0, roundPoints(from + (isShare ? (from * amount) / 100 : amount)))
}

/** `pick: 1 → 0.5 (-50%). Copied in part.` */
export function describeOverride({ challenge = 'total', points, note, from, to }: AppliedOverride): string {
  const by = /^[+-]|%$/.test(points) ? ` (${points})` : ''
  const change = points === '' ? '' : ` ${from ?? 'no mark'} → ${to ?? 'no mark'}${by}.`
  return `${challenge}:${change} ${note}`.trimEnd()
}
