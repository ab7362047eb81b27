// grades.csv, marks.csv, review.csv, roster-check.txt, and the pieces of class.json.
import { printableLine } from '../../core/base/words.ts'
import type { Standing } from '../marks/ledger.ts'
import type { Mark } from '../marks/mark.ts'
import { haveSamePoints, type StudentRecord } from '../marks/record.ts'
import type { ReviewSection } from '../marks/review.ts'
import { type RosterCheck, rosterLists } from '../marks/roster-check.ts'
import type { ClassPlan, StudentResult } from '../marks/types.ts'
import { BYTE_ORDER_MARK, type Cell, csvLines } from './csv.ts'

type FeedbackPath = (record: StudentRecord) => string | undefined

/** A row for each submission, and then one for each student whose own mark none of those shows. */
export function gradesFile(plan: ClassPlan, standings: readonly Standing[], records: readonly StudentRecord[]): string {
  const names = plan.students.map(({ student }) => student)
  const taken = new Set(names)
  const rows = standings.map(({ place, mark }) => markCells(plan, names[place] ?? '', mark))
  for (const record of records) {
    const { name, places, mark } = record
    const own = places.flatMap((place) => (standings[place]?.records.includes(record) ? standings[place] : []))
    if (own.length > 0 ? own.some((one) => haveSamePoints(one.mark, mark)) : mark.points === null) continue
    rows.push(markCells(plan, taken.has(name) ? `${name} (own mark)` : name, mark))
  }
  return BYTE_ORDER_MARK + csvLines([markHeadings(plan), ...rows])
}

/** A row for each student, under the roster's name for them. */
export function marksFile(plan: ClassPlan, records: readonly StudentRecord[], feedbackOf: FeedbackPath): string {
  const rows = records.map((record) => {
    const { name, member, places, mark } = record
    const submissions = places.map((place) => plan.students[place]?.student).join(', ')
    const note = mark.reason?.kind ?? (member ? null : 'unmatched')
    return [...markCells(plan, name, mark), mark.late?.points ?? null, note, submissions, feedbackOf(record) ?? null]
  })
  return (
    BYTE_ORDER_MARK + csvLines([[...markHeadings(plan), 'late_penalty', 'note', 'submissions', 'feedback'], ...rows])
  )
}

function markHeadings({ assignment }: ClassPlan): string[] {
  return ['student', 'points', 'max_points', 'percent', ...assignment.challenges.map(({ id }) => id)]
}

function markCells({ assignment }: ClassPlan, name: string, { points, percent, challenges }: Mark): Cell[] {
  return [name, points, assignment.maxPoints, percent, ...challenges.map((one) => one.points)]
}

export function jsonStart({ compiler, assignment }: ClassPlan): string {
  return `{${jsonFields({ formatVersion: 1, compiler, assignment })},\n"students": [`
}

export function jsonStudent({ student, ...rest }: StudentResult, { place, mark, lateness, records }: Standing): string {
  const members = records.flatMap((one) => (one.member ? { name: one.name, points: one.mark.points } : []))
  const owners = members.length > 1 ? { members } : { rosterName: members[0]?.name }
  const late = rest.late || lateness !== undefined
  const fields = { student, ...owners, ...rest, late, mark: { points: mark.points, overrides: mark.overrides } }
  return `${place === 0 ? '' : ','}\n${JSON.stringify(fields)}`
}

export function jsonMarks(plan: ClassPlan, records: readonly StudentRecord[], feedbackOf: FeedbackPath): object[] {
  return records.map((record) => ({
    name: record.name,
    ...(plan.roster ? { onRoster: record.member !== undefined } : {}),
    submissions: record.places.map((place) => plan.students[place]?.student),
    counted: plan.students[record.counted ?? -1]?.student,
    ...record.mark,
    feedback: feedbackOf(record),
  }))
}

export function jsonEnd(fields: object): string {
  return `\n],${jsonFields(fields)}\n}\n`
}

function jsonFields(fields: object): string {
  return Object.entries(fields)
    .map(([name, value]) => `\n"${name}": ${JSON.stringify(value)}`)
    .join(',')
}

export function reviewFile(review: readonly ReviewSection[]): string {
  const columns = ['student', 'submission', 'challenge', 'kind', 'detail'] as const
  const rows = review.flatMap(({ heading, items }) =>
    items.map((item) => columns.map((name) => item[name] ?? (name === 'detail' ? heading : null))),
  )
  return BYTE_ORDER_MARK + csvLines([columns, ...rows])
}

export function rosterCheckFile(check: RosterCheck): string {
  const lists = rosterLists(check).map(
    ([heading, names]) => `${heading} (${names.length})\n${names.map((name) => `  ${printableLine(name)}\n`).join('')}`,
  )
  return lists.join('\n') || 'Everybody on the roster has one submission, and every submission has its student.\n'
}
