import { roundPoints } from '../../core/grading/score.ts'
import { scaledPoints, scaleOf } from '../roster/gradebook.ts'
import { describeLatePenalty, type Lateness } from './late.ts'
import { describeOverride, type Mark } from './mark.ts'
import type { ClassPlan, StudentResult } from './types.ts'

/** All that a teacher should look at before publishing marks, the gravest first. */
export const HEADINGS = {
  roster: 'About the roster',
  class: 'About the whole class',
  ambiguous: 'Given no mark, because the match is not one to one',
  attempts: 'Given no mark, because there are different attempts',
  unread: 'Given no mark, because the work could not be read',
  'no-answers': 'Given no mark, because the work has no answer to this assignment',
  'other-assignment': 'Given no mark, because the work is from another assignment',
  ungraded: 'Given no mark, because the grader failed',
  draft: 'Given no mark, because the work is a draft',
  kept: 'Excused, locked or not in points, and left as they were',
  changed: 'Marks that the import would change',
  'above-maximum': 'Marks that an override puts above the maximum',
  'not-submitted': 'Did not submit',
  unmatched: 'Submissions that match nobody on the roster',
  label: "Marked by its name, though it has another student's label",
  group: 'Given the mark of another member of their group',
  overridden: 'Overrides',
  late: 'Late submissions',
  resubmitted: 'Handed in more than once',
  alike: 'Work that is alike, which proves nothing by itself',
  rejected: 'Answers that broke a rule',
  'over-limit': 'Answers that went over a limit',
  warning: 'Submissions with a warning',
} as const

export interface ReviewItem {
  kind: keyof typeof HEADINGS
  /** As the roster has them, where it does. */
  student?: string
  /** The name in grades.csv. */
  submission?: string | undefined
  challenge?: string
  detail?: string
  /** What the gradebook's cell still holds, for a student who now has no mark. */
  earlierMark?: string
}

export interface ReviewSection {
  kind: ReviewItem['kind']
  heading: string
  items: ReviewItem[]
}

/** The lists that have anything in them. The console, the report and review.csv all show these. */
export function sectionsOf(review: readonly ReviewItem[]): ReviewSection[] {
  return (Object.entries(HEADINGS) as [ReviewItem['kind'], string][])
    .map(([kind, heading]) => ({ kind, heading, items: review.filter((item) => item.kind === kind) }))
    .filter(({ items }) => items.length > 0)
}

export function lineOf({ student, challenge, detail }: ReviewItem): string {
  return [[student, challenge].filter(Boolean).join(', '), detail].filter(Boolean).join(': ')
}

/** What there is to say of one submission, whoever it belongs to. A doubt that an override has settled is left out. */
export function reviewOfWork(
  { remarks = [], ungraded, challenges, warnings }: StudentResult,
  mark: Mark,
): ReviewItem[] {
  const isOpen = (id: string): boolean => mark.challenges.some((one) => one.id === id && one.points === null)
  const open = remarks.filter(
    ({ kind, challenges: ids }) => kind === 'resubmitted' || (mark.points === null && ids.some(isOpen)),
  )
  return [
    ...open.map(({ kind, challenges: ids, detail }) => ({
      kind,
      ...(ids.length === 1 ? { challenge: ids.join() } : {}),
      detail,
    })),
    ...ungraded.map(({ id, reason }) => ({ kind: 'ungraded' as const, challenge: id, detail: reason })),
    ...challenges.flatMap(({ id, status, problems }) =>
      status === 'rejected' || status === 'over-limit'
        ? { kind: status, challenge: id, detail: (problems.find(({ rule }) => rule) ?? problems[0])?.message ?? '' }
        : [],
    ),
    ...warnings.map((detail) => ({ kind: 'warning' as const, detail })),
  ]
}

export function reviewOfOverrides(mark: Mark, plan: ClassPlan): ReviewItem[] {
  const { overrides, late } = mark
  const details = [...overrides.map(describeOverride), ...(late?.note === undefined ? [] : [describeLatePenalty(late)])]
  return [...details.map((detail) => ({ kind: 'overridden' as const, detail })), ...reviewOfExcess(mark, plan)]
}

/** Points above the maximum are kept, since they may be extra credit, but they may also be a slip. */
function reviewOfExcess({ points, challenges }: Mark, { assignment, roster }: ClassPlan): ReviewItem[] {
  const items = assignment.challenges.flatMap(({ id, maxPoints }, at): ReviewItem[] => {
    const given = challenges[at]?.points ?? 0
    return given > roundPoints(maxPoints)
      ? [{ kind: 'above-maximum', challenge: id, detail: `It has ${given} of ${maxPoints}.` }]
      : []
  })
  const { maxPoints } = assignment
  if (points === null || points <= maxPoints) return items
  const scale = scaleOf(roster, maxPoints)
  const scaled =
    scale === maxPoints ? '' : `, which is ${scaledPoints(points, maxPoints, scale)} of the gradebook's ${scale}`
  return [...items, { kind: 'above-maximum', detail: `The total is ${points} of ${maxPoints}${scaled}.` }]
}

export function reviewOfLateness(
  lateness: Lateness | undefined,
  { late: penalty }: Mark,
  { late: policy }: ClassPlan['assignment'],
): ReviewItem[] {
  if (!lateness) return []
  const unknown = policy && !lateness.days && 'It is not known how late, so no penalty was taken.'
  const detail = [lateness.detail, penalty ? describeLatePenalty(penalty) : unknown].filter(Boolean).join('. ')
  return [{ kind: 'late', ...(detail ? { detail } : {}) }]
}
