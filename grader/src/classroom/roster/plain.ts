import { groupColumn, groupIn, type Heading, headingOf } from './headings.ts'
import { foldedLetters } from './match/names.ts'
import type { Table } from './table/read.ts'
import type { Row } from './table/row.ts'
import type { Roster } from './types.ts'

/** Columns that tell something about a student, and so must never make a submission theirs. */
const NOT_A_NAME =
  /^(tutor|teacher|instructor|lecturer|ta|grader|marker|advis[eo]r|partner|section|class|course|year|role|status|(max)?points|percent|score|grade|mark|note|comment)s?$/

/** What import.csv adds to such a roster. */
export const RESULT_COLUMNS = ['points', 'max_points', 'percent', 'note']

const LIST_MARK = /^(\d+[.)]|[-*•])\s+/

/** A list of names, or a table of the teacher's own. Gradescope's roster is one too. */
export function plainRoster({ rows, lines }: Table, names: readonly string[]): Roster {
  const findHeader = (some: readonly Row[]): number => headerIn(some, names)
  // In a typed list, the comma of `Lovelace, Ada` is part of the name.
  const isTyped =
    (rows[findHeader(rows)]?.texts.length ?? 0) < 2 &&
    lines?.every(({ texts }) => !/[;\t"@|]|,(?! )/.test(texts.join()))
  const table = (isTyped && lines ? lines : rows).filter((row) => !isComment(row))
  const headerAt = findHeader(table)
  const header = table[headerAt]
  const body = table.slice(headerAt + 1).filter(({ texts }) => texts.join() !== header?.texts.join())
  const width = [header ?? [], body]
    .flat()
    .reduce((most, row) => Math.max(most, row.texts.findLastIndex(Boolean) + 1), 1)
  const former = formerResults(header)
  const columns = Array.from({ length: width }, (_, at) => at).filter((at) => !former.includes(at))

  const group = groupColumn(header)
  const headings = header?.texts.map(headingOf) ?? []
  const identifying = columns.filter((at) => at !== group && (headings[at] || tellsApart(header, body, at)))
  const members = body.map((row) => {
    const own = identifying.map((at) => row.texts[at] ?? '')
    const under = (heading: Heading): string => row.texts[headings.indexOf(heading)] ?? ''
    // `Name` is the surname beside `Vorname`, and the first name beside `Surname`.
    const [first, full, last] = [under('firstName'), under('fullName'), under('lastName')]
    const name = (first && last ? [first, last] : [first, full, last]).join(' ').trim() || (own.find(Boolean) ?? '')
    const cells = columns.map((at) => row.cells[at] ?? '')
    return {
      name,
      aliases: [name, name.replace(LIST_MARK, ''), ...own, own.slice(0, 2).join(' ')],
      cells,
      ...groupIn(row, group),
    }
  })
  const head = [columns.map((at) => header?.cells[at] ?? (at === 0 ? 'student' : ''))]
  return { system: 'list', head, members, notices: [] }
}

/** The columns that an earlier run added, where its import.csv is now the roster. */
function formerResults(header: Row | undefined): number[] {
  const texts = header?.texts ?? []
  const starts = [...texts.keys()].filter((start) => RESULT_COLUMNS.every((name, at) => texts[start + at] === name))
  return starts.flatMap((start) => RESULT_COLUMNS.map((_, at) => start + at))
}

function tellsApart(header: Row | undefined, body: readonly Row[], column: number): boolean {
  if (!header) return true
  const values = body.flatMap(({ texts }) => texts[column] || [])
  return !NOT_A_NAME.test(foldedLetters(header.texts[column] ?? '')) && new Set(values).size * 2 >= values.length
}

/** `# Section A`, as opposed to a row that starts with an id such as `#12`. */
function isComment({ texts: [first = '', ...rest] }: Row): boolean {
  return /^#+(\s+\D|$)/.test(first) && !rest.some(Boolean)
}

/** The row with a known heading. In other languages, a first row that has words above a column of addresses or numbers. */
function headerIn(rows: readonly Row[], names: readonly string[]): number {
  const submitted = new Set(names.map(foldedLetters))
  const isStudent = ({ texts }: Row): boolean =>
    texts.some((cell) => /\S@\S/.test(cell) || (!headingOf(cell) && cell !== '' && submitted.has(foldedLetters(cell))))
  const firstStudent = rows.findIndex(isStudent)
  const isHeading = (cell: string): boolean => ![undefined, 'group'].includes(headingOf(cell))
  const known = rows.slice(0, 10).findIndex(({ texts }) => texts.some(isHeading))
  if (known >= 0 && (firstStudent < 0 || known < firstStudent)) return known

  const [first, ...rest] = rows
  if (!first || firstStudent === 0 || rest.length === 0) return -1
  const isData = (cell = ''): boolean => /@|\d{3}|^#?\d+$/.test(cell)
  const hasLabel = first.texts.some((cell, at) => cell !== '' && rest.every(({ texts }) => isData(texts[at])))
  return (hasLabel && !first.texts.some(isData)) || groupColumn(first) > 0 ? 0 : -1
}
