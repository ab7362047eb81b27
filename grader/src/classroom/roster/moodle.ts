import { TypedrillError } from '../../core/base/errors.ts'
import { lettersOf } from '../../submission/file-names.ts'
import type { Roster } from './types.ts'

const NUMBER = /^\d+([.,]\d+)?$/
/** In the order in which Canvas reads them. */
const CANVAS_IDENTITY = ['student', 'id', 'sisuserid', 'sisloginid', 'integrationid', 'rootaccount', 'section']
const PARTICIPANT = /^(\p{L}\D*)(\d+)$/u
/** The start of a login or a student number, as opposed to a word for "participant". */
const LOGIN = /^([a-z_.-]+|[A-Z_.-]+|Student.?)$/

/** The number in a cell, with a decimal point or a decimal comma. */
export function numberIn(cell: string): number {
  return Number(cell.replace(',', '.'))
}

function isMaximum(cell = ''): boolean {
  return NUMBER.test(cell) && numberIn(cell) > 0
}

function hasHeadings(row: readonly string[], ...headings: string[]): boolean {
  return headings.every((heading) => row.some((cell) => lettersOf(cell) === heading))
}

export function canvasRoster(
  rows: string[][],
  { title, maxPoints }: { title: string; maxPoints: number },
  path: string,
): Roster | undefined {
  const isHeader = (row: string[]): boolean => hasHeadings(row, 'student', 'id', 'section')
  const headerAt = rows.findIndex(isHeader)
  const header = rows[headerAt]
  if (!header) return undefined

  // Only this assignment's column goes back, so that older marks in the export cannot undo newer ones.
  const kept = CANVAS_IDENTITY.map((name) => header.map(lettersOf).indexOf(name)).filter((at) => at >= 0)
  const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim()
  const isTitle = (cell: string): boolean => [plain(cell), plain(cell).replace(/ ?\(\d+\)$/, '')].includes(plain(title))
  const titled = header.flatMap((cell, at) => (!kept.includes(at) && isTitle(cell) ? [at] : []))
  if (titled.length > 1) throw new TypedrillError(`${path} has several columns for "${title}". Delete all but one.`)
  const [column = -1] = titled

  const body = rows.slice(headerAt + 1).filter((row) => !isHeader(row))
  const table = body.map((row) => [...kept, column].map((at) => row[at] ?? ''))
  const possible = table.find(([name = '']) => lettersOf(name) === 'pointspossible')?.at(-1) ?? ''
  const outOf = isMaximum(possible) ? possible : String(maxPoints)
  const members = table
    .filter((cells) => cells.slice(1, -2).some(Boolean))
    .map((cells) => ({
      name: cells[0] ?? '',
      id: (cells[1] ?? '').replace(/\.0{1,2}$|\D/g, ''),
      aliases: cells.slice(0, -2),
      cells,
    }))
  const head = [
    [...kept.map((at) => header[at] ?? ''), header[column] ?? title],
    ['Points Possible', ...kept.slice(1).map(() => ''), outOf],
  ]
  return { system: 'canvas', head, members, mark: { column: kept.length, outOf } }
}

/** Where things are in a Moodle worksheet. */
interface Worksheet {
  header: string[]
  body: string[][]
  identifier: number
  name: number
  grade: number
  maximum: number
}

export function moodleRoster(rows: string[][], path: string): Roster | undefined {
  const sheet = worksheetByHeadings(rows) ?? worksheetByShape(rows)
  if (!sheet) return undefined
  const { header, body, identifier, name, grade, maximum } = sheet
  const outOf = body.map((row) => row[maximum]).find(isMaximum)
  if (outOf === undefined && body.length > 0) {
    throw new TypedrillError(`${path} has no Maximum Grade. Set the Moodle assignment to be graded in points.`)
  }
  const members = body.map((row) => ({
    // With anonymous marking there is no name.
    name: row[name] || (row[identifier] ?? ''),
    id: PARTICIPANT.exec(row[identifier] ?? '')?.[2] ?? '',
    aliases: row.filter((_, at) => at !== grade && at !== maximum),
    cells: header.map((_, at) => row[at] ?? ''),
  }))
  return { system: 'moodle', head: [header], members, mark: { column: grade, outOf: outOf ?? '' } }
}

function worksheetByHeadings(rows: string[][]): Worksheet | undefined {
  const header = rows.find((row) => hasHeadings(row, 'identifier', 'grade'))
  if (!header) return undefined
  const at = (heading: string): number => header.map(lettersOf).indexOf(heading)
  const identifier = at('identifier')
  const body = rows.slice(rows.indexOf(header) + 1).filter((row) => PARTICIPANT.test(row[identifier] ?? ''))
  return { header, body, identifier, name: at('fullname'), grade: at('grade'), maximum: at('maximumgrade') }
}

/** Moodle translates its headings. Each row starts with one word and a number, and has the same maximum after its grade. */
function worksheetByShape(rows: string[][]): Worksheet | undefined {
  const wordOf = ([identifier = '']: string[]): string | undefined => PARTICIPANT.exec(identifier)?.[1]
  const first = rows.findIndex((row, at) => at > 0 && wordOf(row) && row.length > 3 && row[1] !== '')
  const header = rows[first - 1]
  const body = rows.slice(first).filter(wordOf)
  const [word = '', ...otherWords] = new Set(body.map(wordOf))
  if (!header || otherWords.length > 0 || LOGIN.test(word)) return undefined
  const fits = (row: string[], at: number): boolean =>
    isMaximum(row[at]) && row[at] === body[0]?.[at] && NUMBER.test(row[at - 1] || '0')
  const maximum = header.findLastIndex((_, at) => at > 2 && body.every((row) => fits(row, at)))
  if (maximum < 0) return undefined
  return { header, body, identifier: 0, name: maximum > 3 ? 1 : 0, grade: maximum - 1, maximum }
}
