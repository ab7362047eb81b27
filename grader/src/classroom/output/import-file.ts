import { percentOf, roundPoints } from '../../core/grading/score.ts'
import type { ClassPlan } from '../marks/types.ts'
import type { RosterMatch } from '../roster/match.ts'
import { numberIn } from '../roster/moodle.ts'
import type { Member, Roster } from '../roster/types.ts'
import { BYTE_ORDER_MARK, type Cell, csvLines } from './csv.ts'

/** What a teacher must look at before importing, by name. */
export interface RosterCheck {
  system: Roster['system']
  notSubmitted: string[]
  unmatched: string[]
  ambiguous: { students: string[]; submissions: string[] }[]
}

export function percentIn(points: number, maxPoints: number): number {
  return roundPoints(percentOf({ points, maxPoints }))
}

/** The roster with marks filled in. `totals` has each submission's points, or null where it has no total. */
export function importFile(
  { system, head, members, mark }: Roster,
  { places, missing }: RosterMatch,
  totals: readonly (number | null)[],
  { maxPoints }: ClassPlan['assignment'],
): string {
  const absent = new Set(missing)
  const rows = members.map((member, at): Cell[] => {
    const points = totals[places[at] ?? -1]
    if (typeof points !== 'number') {
      const note = points === null ? 'not graded' : absent.has(member) ? 'no submission' : 'ambiguous match'
      return mark ? member.cells : [...member.cells, null, maxPoints, null, note]
    }
    if (!mark) return [...member.cells, points, maxPoints, percentIn(points, maxPoints), null]
    const scaled = String(roundPoints(maxPoints === 0 ? 0 : (points / maxPoints) * numberIn(mark.outOf)))
    return member.cells.with(mark.column, mark.outOf.includes(',') ? scaled.replace('.', ',') : scaled)
  })
  const top = system === 'list' ? head.map((row) => [...row, 'points', 'max_points', 'percent', 'note']) : head
  return BYTE_ORDER_MARK + csvLines([...top, ...rows])
}

export function rosterCheckOf({ system }: Roster, { missing, unmatched, ambiguous }: RosterMatch): RosterCheck {
  const names = (members: readonly Member[]): string[] => members.map(({ name }) => name)
  return {
    system,
    notSubmitted: names(missing),
    unmatched,
    ambiguous: ambiguous.map(({ members, submissions }) => ({ students: names(members), submissions })),
  }
}

/** The lists of a check that have anything in them, each under its heading. */
export function rosterLists({ notSubmitted, unmatched, ambiguous }: RosterCheck): [heading: string, names: string[]][] {
  const lists: [string, string[]][] = [
    ['Did not submit', notSubmitted],
    ['Submissions that match nobody on the roster', unmatched],
    [
      'Given no mark, because the match is not one to one',
      ambiguous.map(({ students, submissions }) => `${submissions.join(' or ')} → ${students.join(' or ')}`),
    ],
  ]
  return lists.filter(([, names]) => names.length > 0)
}
