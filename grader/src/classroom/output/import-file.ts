import type { Entry } from '../marks/ledger.ts'
import type { RosterMatch } from '../roster/match/match.ts'
import type { Member, Roster } from '../roster/types.ts'
import { BYTE_ORDER_MARK, type Cell, exactCsvLines } from './csv.ts'
import { percentIn } from './feedback-file.ts'

/** The roster with its marks, and with feedback where it has an empty cell for that. No other cell is touched. */
export function importFile(
  { system, head, mark, comments }: Roster,
  { places, missing }: RosterMatch,
  entries: readonly Entry[],
  commentFor: ReadonlyMap<Member, string>,
  maxPoints: number,
): string {
  const absent = new Set(missing)
  const rows = entries.map(({ member, points, cell }): Cell[] => {
    const cells = [...member.cells]
    if (!mark && points !== null) return [...cells, points, maxPoints, percentIn(points, maxPoints), null]
    if (!mark) {
      const note = places.has(member) ? 'not graded' : absent.has(member) ? 'no submission' : 'ambiguous match'
      return [...cells, null, maxPoints, null, note]
    }
    if (cell !== undefined) cells[mark.column] = cell
    const comment = points === null ? undefined : commentFor.get(member)
    if (comments !== undefined && comment !== undefined && !cells[comments]?.trim()) cells[comments] = comment
    return cells
  })
  const top = system === 'list' ? head.map((row) => [...row, 'points', 'max_points', 'percent', 'note']) : head
  // Blackboard's documentation asks for quotes around every cell.
  return BYTE_ORDER_MARK + exactCsvLines([...top, ...rows], system === 'blackboard')
}
