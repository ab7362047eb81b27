import { takesComment } from '../output/moodle-comment.ts'
import { decimalMarkIn, numberIn, scaledPoints, scaleOf } from '../roster/gradebook.ts'
import type { Member, Roster } from '../roster/types.ts'
import { isAccepted, type Mark, type Reason } from './mark.ts'
import type { ReviewItem } from './review.ts'

/** How Blackboard shows work that has no mark yet. */
const UNMARKED = /^(-|needs (grading|marking)|in progress)?(\s*\((?<earlier>.*)\))?$/i

/** What a mark does to a member's row. */
export interface GradebookCell {
  /** The new text of the cell, on the gradebook's own scale. Absent when it stays as it was. */
  text?: string
  /** Why the row takes no mark. */
  refusal?: Reason
  review: ReviewItem[]
}

/** A member's cell as the roster has it. `before` is the mark in it, or NaN. */
export function cellBefore(member: Member, roster: Roster): { was: string; isUnmarked: boolean; before: number } {
  const was = roster.mark ? (member.cells[roster.mark.column] ?? '').trim() : ''
  const unmarked = UNMARKED.exec(was)
  return { was, isUnmarked: unmarked !== null, before: numberIn(unmarked?.groups?.earlier ?? was, roster.system) }
}

/** When unsure, the cell is left as it was and the teacher is told. */
export function gradebookCell(
  member: Member,
  mark: Mark,
  isGroupWork: boolean,
  roster: Roster,
  maxPoints: number,
): GradebookCell {
  const { locked, draft, absent } = member.state ?? {}
  const { was, isUnmarked, before } = cellBefore(member, roster)
  const { points } = mark
  const scale = scaleOf(roster, maxPoints)
  const scaled = points === null ? null : scaledPoints(points, maxPoints, scale)
  const keep = (kind: Reason['kind'], why: string): GradebookCell => ({
    refusal: { kind, detail: why },
    review: [{ kind, detail: scaled === null ? why : `${why} The work earns ${scaled}.` }],
  })

  if (locked) return keep('kept', `${locked}.`)
  if (!isUnmarked && Number.isNaN(before)) return keep('kept', `The cell has "${was}".`)
  const isVouchedFor = isAccepted(mark.overrides)
  if (draft && !isVouchedFor) return keep('draft', `${draft}.`)
  // Moodle lets two groups have one name.
  if (absent && isGroupWork && !isVouchedFor)
    return keep('ambiguous', `Their group's name is on some work, but their status is "${absent}".`)
  if (scaled === null || !roster.mark || scaled === before) return { review: [] }
  if (roster.system === 'moodle' && scaled > scale) return keep('kept', `Moodle takes no mark above ${scale}.`)

  const text = String(scaled).replace('.', decimalMarkIn(roster.mark.outOf, roster.system) ?? '.')
  const comment = takesComment(member.cells[roster.comments ?? -1]) ? '' : ' Your comment stays as it was.'
  const review: ReviewItem[] = Number.isNaN(before)
    ? []
    : [{ kind: 'changed', detail: `${was} becomes ${text}.${comment}` }]
  return { text, review }
}
