import { cellBefore } from './cell.ts'
import type { StudentRecord } from './record.ts'
import type { ReviewItem } from './review.ts'
import type { ClassPlan } from './types.ts'

/**
 * The review, saying of each student who has no mark that their cell still holds an earlier one, if it does.
 * One with no row of their own, such as a member of a group, is given one.
 */
export function withEarlierMarks(
  review: readonly ReviewItem[],
  records: readonly StudentRecord[],
  { roster, students }: ClassPlan,
): ReviewItem[] {
  const items = [...review]
  for (const { name, member, places, mark } of records) {
    // A `kept` row already says that its cell is left as it was.
    if (!roster || !member || !mark.reason || mark.reason.kind === 'kept') continue
    const { was, before } = cellBefore(member, roster)
    if (Number.isNaN(before)) continue
    const submissions = places.map((place) => students[place]?.student)
    const at = items.findIndex(
      ({ kind, student, submission, earlierMark }) =>
        kind === mark.reason?.kind &&
        student === name &&
        !earlierMark &&
        (!submission || submissions.includes(submission)),
    )
    const own: ReviewItem = items[at] ?? { ...mark.reason, student: name, submission: submissions[0] }
    const detail = `${own.detail ?? mark.reason.detail} Their cell in import.csv still holds the earlier ${was}.`
    items[at < 0 ? items.length : at] = { ...own, detail, earlierMark: was }
  }
  return items
}
