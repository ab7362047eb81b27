import { TypedrillError } from '../base/errors.ts'
import { lettersOf } from './file-names.ts'
import { readTable } from './roster-table.ts'

export interface Member {
  name: string
  /** Their id in Canvas or Moodle. */
  id?: string
  /** What a submission of theirs might be called. */
  aliases: string[]
  /** Their row of the import file, before it has a mark. */
  cells: string[]
}

export interface Roster {
  system: 'list' | 'canvas' | 'moodle'
  /** The rows of the import file that come before the students. */
  head: string[][]
  members: Member[]
  /** Where Canvas or Moodle wants the mark, and what it is out of there, as the roster writes it. */
  mark?: { column: number; outOf: string }
}

const NUMBER = /^\d+([.,]\d+)?$/
const FULL_NAME = /^(student|students|name|names|fullname|studentname|nom|nombre)$/
const FIRST_NAME = /^(firstname|givenname|forename|first|prénom|vorname)$/
const LAST_NAME = /^(lastname|surname|familyname|last|nachname)$/
const OTHER_NAME = /^((student|user|sis|github)?(id|number|login|username)|e?mail(address)?|github|identifier)$/
const CANVAS_IDENTITY = /^(student|id|sisuserid|sisloginid|integrationid|rootaccount|section)$/

export function readRoster(path: string, assignment: { title: string; maxPoints: number }): Roster {
  const { rows, lines } = readTable(path)
  const roster = canvasRoster(rows, assignment, path) ?? moodleRoster(rows, path) ?? plainRoster(rows, lines)
  if (roster.members.length === 0) throw new TypedrillError(`The roster ${path} lists no students.`)
  return roster
}

/** The number in a cell, with a decimal point or a decimal comma. */
export function numberIn(cell: string): number {
  return Number(cell.replace(',', '.'))
}

function canvasRoster(
  rows: string[][],
  { title, maxPoints }: { title: string; maxPoints: number },
  path: string,
): Roster | undefined {
  const isHeader = (row: string[]): boolean => /^student,id,(.*,)?section(,|$)/.test(row.map(lettersOf).join())
  const [header, ...body] = rows.slice(Math.max(0, rows.findIndex(isHeader)))
  if (!header || !isHeader(header)) return undefined

  // Only this assignment's column goes back, so that older marks in the export cannot undo newer ones.
  const kept = header.flatMap((cell, at) => (CANVAS_IDENTITY.test(lettersOf(cell)) ? [at] : []))
  const titled = header.flatMap((cell, at) =>
    !kept.includes(at) && lettersOf(cell.replace(/\(\d+\)$/, '')) === lettersOf(title) ? [at] : [],
  )
  if (titled.length > 1) throw new TypedrillError(`${path} has several columns for "${title}". Delete all but one.`)
  const [column = -1] = titled
  const isPoints = (row: string[]): boolean => lettersOf(row[0] ?? '') === 'pointspossible'
  const possible = body.find(isPoints)?.[column] ?? ''
  const outOf = NUMBER.test(possible) && numberIn(possible) > 0 ? possible : String(maxPoints)
  const members = body
    .filter((row) => !isPoints(row) && !isHeader(row) && (row[0] || row[1]))
    .map((row) => ({
      name: row[0] ?? '',
      id: (row[1] ?? '').replace(/\.0+$|\D/g, ''),
      aliases: kept.slice(0, -1).map((at) => row[at] ?? ''),
      cells: [...kept, column].map((at) => row[at] ?? ''),
    }))
  const head = [
    [...kept.map((at) => header[at] ?? ''), header[column] ?? title],
    ['Points Possible', ...kept.slice(1).map(() => ''), outOf],
  ]
  return { system: 'canvas', head, members, mark: { column: kept.length, outOf } }
}

/** Moodle translates its headers, so the worksheet is known by its shape. */
function moodleRoster(rows: string[][], path: string): Roster | undefined {
  const idOf = (row: string[]): string | undefined => /^\p{L}\D*(\d+)$/u.exec(row[0] ?? '')?.[1]
  const first = rows.findIndex((row, at) => at > 0 && idOf(row) && row.length > 3 && row[1] !== '')
  const header = rows[first - 1]
  if (!header) return undefined
  const body = rows.slice(first).filter(idOf)
  const names = header.map(lettersOf)
  const isEnglish = names[0] === 'identifier' && names.includes('grade')
  const isMaximum = (at: number): boolean =>
    body.every((row) => NUMBER.test(row[at] ?? '') && numberIn(row[at] ?? '') > 0 && row[at] === body[0]?.[at]) &&
    body.every((row) => row[at - 1] === '' || NUMBER.test(row[at - 1] ?? ''))
  const maximum = isEnglish ? names.indexOf('maximumgrade') : header.findLastIndex((_, at) => at > 2 && isMaximum(at))
  const outOf = body[0]?.[maximum] ?? ''
  // A table of logins can have that shape too, but its ids do not all start with one word such as `Teilnehmer/in`.
  const words = new Set(body.map(([identifier = '']) => identifier.replace(/\d+$/, '')))
  const [word = ''] = words
  const isWord = words.size === 1 && !/^([a-z_.-]+|[A-Z_.-]+|Student.?)$/.test(word)
  if (!isEnglish && !isWord) return undefined
  if (!NUMBER.test(outOf)) {
    if (!isEnglish) return undefined
    throw new TypedrillError(`${path} has no Maximum Grade. Set the Moodle assignment to be graded in points.`)
  }
  const column = isEnglish ? names.indexOf('grade') : maximum - 1
  const members = body.map((row) => ({
    // With anonymous marking there is no name, and the second column is the status.
    name: (column > 2 ? row[1] : row[0]) ?? '',
    id: idOf(row) ?? '',
    aliases: row.slice(1, column - 1),
    cells: header.map((_, at) => row[at] ?? ''),
  }))
  return { system: 'moodle', head: [header], members, mark: { column, outOf } }
}

function plainRoster(rows: string[][], lines: string[]): Roster {
  const isHeading = (cell: string): boolean =>
    [FULL_NAME, FIRST_NAME, LAST_NAME, OTHER_NAME].some((heading) => heading.test(lettersOf(cell)))
  const headerAt = rows.slice(0, 10).findIndex((row) => row.some(isHeading))
  const header = rows[headerAt] ?? []
  // In a typed list, the comma of `Lovelace, Ada` is part of the name.
  const isTyped = header.length < 2 && lines.every((line) => !/[;\t"@|]|,(?! )/.test(line))
  const table = (isTyped ? lines.map((line) => [line]) : rows).slice(headerAt + 1)
  const body = table.filter((row) => !row[0]?.startsWith('#') && row.join() !== header.join())
  const width = body.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 1)
  const columns = Array.from({ length: Math.max(width, header.findLastIndex(Boolean) + 1) }, (_, at) => at)

  const under = (heading: RegExp, row: string[]): string =>
    row[header.findIndex((cell) => heading.test(lettersOf(cell)))] ?? ''
  const members = body.map((row) => {
    // `Name` is the surname beside `Vorname`, and the first name beside `Surname`.
    const [first, full, last] = [FIRST_NAME, FULL_NAME, LAST_NAME].map((heading) => under(heading, row))
    const name = (first && last ? [first, last] : [first, full, last]).join(' ').trim() || (row.find(Boolean) ?? '')
    return { name, aliases: [name, ...row, row.slice(0, 2).join(' ')], cells: columns.map((at) => row[at] ?? '') }
  })
  return { system: 'list', head: [columns.map((at) => header[at] ?? (at === 0 ? 'student' : ''))], members }
}
