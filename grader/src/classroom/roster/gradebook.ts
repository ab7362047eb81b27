// What the systems' gradebooks have in common: numbers, and a column for each assignment.
import { TypedrillError } from '../../core/base/errors.ts'
import { closeTo, listOf } from '../../core/base/words.ts'
import { roundPoints } from '../../core/grading/score.ts'
import type { Roster, Target } from './types.ts'

/** The number in a cell, with either decimal mark and any separator of thousands. NaN if there is none. */
export function numberIn(cell: string, system: Roster['system']): number {
  const text = cell.normalize('NFKC').replace(/[\s'’]/g, '')
  if (!/^-?\d+([.,]\d+)*$/.test(text)) return Number.NaN
  const mark = decimalMarkIn(text, system)
  const end = mark ? text.lastIndexOf(mark) : text.length
  return Number(`${text.slice(0, end).replace(/[.,]/g, '')}.${text.slice(end + 1)}`)
}

export function decimalMarkIn(number: string, system: Roster['system']): string | undefined {
  const [, mark] = /([.,])\d+\s*$/.exec(number) ?? []
  // Moodle never separates thousands, and Canvas never gives three decimals.
  const separates = system === 'canvas' || (system !== 'moodle' && mark === ',')
  return separates && /^[1-9]\d{0,2}([.,])\d{3}(\1\d{3})*$/.test(number.trim()) ? undefined : mark
}

/** What the gradebook's column is out of. */
export function scaleOf(roster: Roster | undefined, maxPoints: number): number {
  return roster?.mark ? numberIn(roster.mark.outOf, roster.system) : maxPoints
}

export function scaledPoints(points: number, maxPoints: number, scale: number): number {
  return roundPoints(maxPoints === 0 ? 0 : (points / maxPoints) * scale)
}

/** The column for the assignment, or -1 with a notice. `titles` has undefined for a column that is no assignment's. */
export function columnFor(
  titles: readonly (string | undefined)[],
  { title, path }: Target,
  system: string,
): { column: number; notices: string[] } {
  const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
  const same = titles.flatMap((one, at) => (one !== undefined && plain(one) === plain(title) ? [at] : []))
  if (same.length > 1) throw new TypedrillError(`${path} has several columns for "${title}". Delete all but one.`)
  if (same[0] !== undefined) return { column: same[0], notices: [] }

  const near = titles.filter((one) => one && closeTo(title, [one])).map((one) => `"${one}"`)
  const choices = `${near.length === 1 ? 'The nearest is' : 'The nearest are'} ${listOf(near.slice(0, 5))}`
  const advice = near.length > 0 ? ` ${choices}: to fill a column, give the assignment its exact title.` : ''
  const notice = `No column is titled "${title}", so the import will create a new assignment in ${system}.${advice}`
  return { column: -1, notices: [notice] }
}
