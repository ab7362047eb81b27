// The pieces of grades.csv, class.json, review.csv and roster-check.txt.
import { printableLine } from '../../core/base/words.ts'
import type { Standing } from '../marks/ledger.ts'
import type { Mark } from '../marks/mark.ts'
import type { ReviewSection } from '../marks/review.ts'
import { type RosterCheck, rosterLists } from '../marks/roster-check.ts'
import type { ClassPlan, StudentResult } from '../marks/types.ts'
import { BYTE_ORDER_MARK, csvLines } from './csv.ts'
import { percentIn } from './feedback-file.ts'

export function gradesHeader({ challenges }: ClassPlan['assignment']): string {
  return BYTE_ORDER_MARK + csvLines([['student', 'points', 'max_points', 'percent', ...challenges.map(({ id }) => id)]])
}

export function gradesRow(
  { maxPoints }: ClassPlan['assignment'],
  student: string,
  { points, challenges }: Mark,
): string {
  return csvLines([[student, points, maxPoints, points === null ? null : percentIn(points, maxPoints), ...challenges]])
}

export function jsonStart({ compiler, assignment }: ClassPlan): string {
  return `{${jsonFields({ formatVersion: 1, compiler, assignment })},\n"students": [`
}

export function jsonStudent(
  { student, ...rest }: StudentResult,
  { mark, late, entries }: Standing,
  place: number,
): string {
  const members = entries.map((entry) => ({ name: entry.member.name, points: entry.mark.points }))
  const owners = members.length > 1 ? { members } : { rosterName: members[0]?.name }
  const fields = { student, ...owners, ...rest, late, mark: { points: mark.points, overrides: mark.overrides } }
  return `${place === 0 ? '' : ','}\n${JSON.stringify(fields)}`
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
