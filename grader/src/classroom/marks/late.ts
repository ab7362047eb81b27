import { TypedrillError } from '../../core/base/errors.ts'
import { count, someOf } from '../../core/base/words.ts'
import { roundPoints } from '../../core/grading/score.ts'
import { millisecondsAfter, parseTime } from '../assignment/time.ts'
import { startedDaysIn } from '../roster/duration.ts'
import type { Member } from '../roster/types.ts'
import type { ClassPlan, Override, StudentResult } from './types.ts'

const DAY = 24 * 60 * 60 * 1000

/** That some work is late. */
export interface Lateness {
  /** Started days. Absent where the system says only that it is late. */
  days?: number | undefined
  /** What the system says of it. */
  detail?: string
}

export interface LatePenalty {
  days?: number
  /** What is charged, which may be more than there was to take. */
  points: number
  from: number
  to: number
  /** Given when an override set the penalty, even if it has no note. */
  note?: string
}

/** The gradebook's word comes before the download's times, because it knows of extensions. */
export function latenessOf(
  { late, submittedAt, answeredAt = submittedAt }: StudentResult,
  member: Member | undefined,
  { due }: ClassPlan['assignment'],
): Lateness | undefined {
  const stated = member?.state?.late
  if (stated) return { days: startedDaysIn(stated), detail: stated }
  const [time, deadline] = [parseTime(answeredAt ?? ''), parseTime(due ?? '')]
  const delay = time && deadline ? millisecondsAfter(deadline, time) : 0
  if (delay > 0) return { days: Math.ceil(delay / DAY), detail: `Handed in at ${answeredAt}` }
  return late ? {} : undefined
}

/** What lateness takes from `from` points. An override takes the place of the assignment's rule. */
export function latePenaltyOf(
  from: number,
  { days }: Lateness = {},
  overrides: readonly Override[],
  { late, maxPoints }: ClassPlan['assignment'],
): LatePenalty | undefined {
  const charged = (amount: number): LatePenalty => {
    const points = roundPoints(amount)
    return { ...(days ? { days } : {}), points, from, to: Math.max(0, roundPoints(from - points)) }
  }
  const override = overrides.findLast(({ isLatePenalty }) => isLatePenalty)
  if (override) {
    const unit = override.points.endsWith('%') ? maxPoints / 100 : 1
    return { ...charged(Number.parseFloat(override.points) * unit), note: override.note }
  }
  return late && days ? charged((Math.min(days * late.perDay, late.cap ?? 100) * maxPoints) / 100) : undefined
}

/** `Late by 2 days: 4 → 3.2 (-0.8).` */
export function describeLatePenalty({ days, points, from, to, note }: LatePenalty): string {
  const change = points === 0 && note !== undefined ? 'the penalty is waived' : `${from} → ${to} (-${points})`
  return `Late${days ? ` by ${count(days, 'day')}` : ''}: ${change}. ${note ?? ''}`.trimEnd()
}

/** Where the assignment's rule on late work cannot be applied. Throws where applying it would be a guess. */
export function lateWarnings({ assignment: { late, due }, students, roster }: ClassPlan): string[] {
  const timed = students.flatMap(({ submittedAt = '' }) => parseTime(submittedAt) ?? [])
  if (due && parseTime(due)?.offset === undefined && timed.some(({ offset }) => offset !== undefined)) {
    throw new TypedrillError(
      `This download's times are in UTC, so "due" needs your offset from it, as in ${due} -05:00.`,
    )
  }
  if (!late || roster?.system === 'moodle') return []
  if (!due && timed.length > 0) return ['The assignment has "late" but no "due" time, so no late penalty was taken.']
  // Canvas says who is late, and each of those is listed.
  const untimed = students.filter(({ submittedAt, lms }) => !submittedAt && lms?.system !== 'canvas')
  const names = untimed.map(({ student }) => student)
  if (names.length === 0) return []
  return [`Nothing says when this work was handed in, so no late penalty was taken: ${someOf(names, 'submission')}.`]
}
