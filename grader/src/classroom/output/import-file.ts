import type { StudentRecord } from '../marks/record.ts'
import { RESULT_COLUMNS } from '../roster/plain.ts'
import type { Member, Roster } from '../roster/types.ts'
import { BYTE_ORDER_MARK, type Cell, exactCsvLines } from './csv.ts'
import { takesComment } from './moodle-comment.ts'

/** The roster with its marks, and with feedback where the teacher has written none. No other cell is touched. */
export function importFile(
  { system, head, mark: target, comments }: Roster,
  records: readonly StudentRecord[],
  commentFor: ReadonlyMap<Member, string>,
  maxPoints: number,
): string {
  const rows = records.flatMap((record): Cell[][] => {
    const { member, mark, cell } = record
    if (!member) return []
    const cells = [...member.cells]
    if (!target) return [[...cells, mark.points, maxPoints, mark.percent, noteOn(record)]]
    if (cell?.text !== undefined) cells[target.column] = cell.text
    const comment = commentFor.get(member)
    if (comments !== undefined && comment !== undefined && takesComment(cells[comments])) cells[comments] = comment
    return [cells]
  })
  const top = system === 'list' ? head.map((row) => [...row, ...RESULT_COLUMNS]) : head
  // Blackboard's documentation asks for quotes around every cell.
  return BYTE_ORDER_MARK + exactCsvLines([...top, ...rows], system === 'blackboard')
}

function noteOn({ mark: { reason } }: StudentRecord): string | null {
  if (!reason) return null
  return reason.kind === 'not-submitted'
    ? 'no submission'
    : reason.kind === 'ambiguous'
      ? 'ambiguous match'
      : 'not graded'
}
