import { describeOverride, type Mark } from './mark.ts'
import type { StudentResult } from './types.ts'

/** All that a teacher should look at before publishing marks, the gravest first. */
export const HEADINGS = {
  roster: 'About the roster',
  class: 'About the whole class',
  ambiguous: 'Given no mark, because the match is not one to one',
  attempts: 'Given no mark, because there are different attempts',
  unread: 'Given no mark, because the work could not be read',
  ungraded: 'Given no mark, because the grader failed',
  draft: 'Given no mark, because the work is a draft',
  kept: 'Excused, locked or not in points, and left as they were',
  changed: 'Marks that the import would change',
  'not-submitted': 'Did not submit',
  unmatched: 'Submissions that match nobody on the roster',
  group: 'Given the mark of another member of their group',
  overridden: 'Overrides',
  late: 'Late submissions',
  resubmitted: 'Handed in more than once',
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
  const open = remarks.filter(({ kind }) => kind === 'resubmitted' || mark.points === null)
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

export function reviewOfOverrides(overrides: Mark['overrides']): ReviewItem[] {
  return overrides.map((override) => ({ kind: 'overridden', detail: describeOverride(override) }))
}
