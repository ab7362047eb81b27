import { TypedrillError } from '../../core/base/errors.ts'
import { lettersOf } from '../../submission/file-names.ts'
import { canvasRoster, moodleRoster } from './moodle.ts'
import { readTable } from './table/read.ts'
import type { Roster } from './types.ts'

const FULL_NAME = /^(student|students|name|names|fullname|studentname|nom|nombre)$/
const FIRST_NAME = /^(firstname|givenname|forename|first|prénom|vorname)$/
const LAST_NAME = /^(lastname|surname|familyname|last|nachname)$/
const OTHER_NAME = /^((student|user|sis|github)?(id|number|login|username)|e?mail(address)?|github|identifier)$/

export function readRoster(path: string, assignment: { title: string; maxPoints: number }): Roster {
  const { rows, lines } = readTable(path)
  const roster = canvasRoster(rows, assignment, path) ?? moodleRoster(rows, path) ?? plainRoster(rows, lines)
  if (roster.members.length === 0) throw new TypedrillError(`The roster ${path} lists no students.`)
  return roster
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
