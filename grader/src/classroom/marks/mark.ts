import { percentOf, roundPoints } from '../../core/grading/score.ts'
import type { Status } from '../../core/model/result.ts'
import { type Lateness, type LatePenalty, latePenaltyOf } from './late.ts'
import type { ClassPlan, Doubt, Override, StudentResult } from './types.ts'

/** What a student is given, after doubts, lateness and overrides. Null is no mark, which is not zero. */
export interface Mark {
  points: number | null
  percent: number | null
  /** What the answers earn by themselves. Null if any of them is in doubt. */
  computed: number | null
  /** In the order of the assignment's challenges. */
  challenges: ChallengeMark[]
  overrides: AppliedOverride[]
  late?: LatePenalty
  /** Why there are no points. */
  reason?: Reason
}

export interface ChallengeMark {
  id: string
  /** `ungraded` when there is no verdict, or one that is in doubt. */
  status: Status | 'ungraded' | 'not-submitted'
  points: number | null
}

export interface Reason {
  kind: Doubt | 'ambiguous' | 'ungraded' | 'draft' | 'kept' | 'not-submitted'
  detail: string
}

export interface AppliedOverride extends Pick<Override, 'challenge' | 'points' | 'note'> {
  from: number | null
  to: number | null
}

export function isAbsolute({ points }: Pick<Override, 'points'>): boolean {
  return /^\d/.test(points)
}

/** Any change to the total, even `+0`, says that the teacher has looked at the work and accepts it. */
export function isAccepted(overrides: readonly Pick<Override, 'challenge' | 'points'>[]): boolean {
  return overrides.some(({ challenge, points }) => !challenge && points !== '')
}

/**
 * The one place where a mark is worked out: each challenge with its overrides, then the late penalty, then the
 * overrides of the total. `work` is the graded submission, or the reason why none can count.
 */
export function markOf(
  work: StudentResult | Reason,
  rows: readonly Override[],
  assignment: ClassPlan['assignment'],
  lateness?: Lateness,
): Mark {
  const changes = rows.filter(({ isLatePenalty }) => !isLatePenalty)
  const overrides: AppliedOverride[] = []
  const overridden = (start: number | null, id: string | undefined, outOf: number): number | null =>
    changes
      .filter(({ challenge }) => challenge === id)
      .reduce((from, { challenge, points, note }) => {
        const to = changed(from, points, outOf)
        overrides.push({ ...(challenge ? { challenge } : {}), points, note, from, to })
        return to
      }, start)

  const isGivenByHand = changes.some((row) => row.challenge && isAbsolute(row))
  const parts = assignment.challenges.map(({ id, maxPoints }) => {
    const { status, earned, doubt } = verdictOn(id, work, isAccepted(changes))
    // A teacher who marks some challenges of one who has no answers means the rest to earn nothing.
    const isBlank = doubt?.kind === 'not-submitted' || doubt?.kind === 'no-answers'
    return { id, status, earned, doubt, points: overridden(isBlank && isGivenByHand ? 0 : earned, id, maxPoints) }
  })
  const sum = sumOf(parts.map(({ points }) => points))
  const late = sum === null ? undefined : latePenaltyOf(sum, lateness, rows, assignment)
  const points = overridden(late?.to ?? sum, undefined, assignment.maxPoints)
  const reason = points === null ? parts.find((part) => part.points === null)?.doubt : undefined
  return {
    points,
    percent: points === null ? null : roundPoints(percentOf({ points, maxPoints: assignment.maxPoints })),
    computed: sumOf(parts.map(({ earned }) => earned)),
    challenges: parts.map((part) => ({ id: part.id, status: part.status, points: part.points })),
    overrides,
    ...(late ? { late } : {}),
    ...(reason ? { reason } : {}),
  }
}

/** A mark that cannot be given after all. Nothing is left in it that could be taken for one. */
export function withheld({ challenges, overrides }: Mark, reason: Reason): Mark {
  return {
    points: null,
    percent: null,
    computed: null,
    challenges: challenges.map(({ id }) => ({ id, status: 'ungraded', points: null })),
    overrides: overrides.map((override) => ({ ...override, from: null, to: null })),
    reason,
  }
}

function verdictOn(
  id: string,
  work: StudentResult | Reason,
  accepted: boolean,
): { status: ChallengeMark['status']; earned: number | null; doubt?: Reason } {
  if ('kind' in work)
    return { status: work.kind === 'not-submitted' ? work.kind : 'ungraded', earned: null, doubt: work }
  const result = work.challenges.find((one) => one.id === id)
  for (const { kind, challenges, detail } of work.remarks ?? []) {
    const isSettled = kind === 'resubmitted' || (kind === 'other-assignment' && accepted)
    if (!isSettled && challenges.includes(id)) return { status: 'ungraded', earned: null, doubt: { kind, detail } }
  }
  if (result) return { status: result.status, earned: result.points }
  const detail = work.ungraded.find((one) => one.id === id)?.reason ?? ''
  return { status: 'ungraded', earned: null, doubt: { kind: 'ungraded', detail } }
}

function sumOf(parts: readonly (number | null)[]): number | null {
  return parts.includes(null) ? null : roundPoints(parts.reduce((a: number, b) => a + (b ?? 0), 0))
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
