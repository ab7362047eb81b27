import { readFileSync } from 'node:fs'
import { CsvError, parse } from 'csv-parse/sync'
import { errorMessage, TypedrillError } from '../../../core/base/errors.ts'
import { decodeTable } from './encoding.ts'
import { type Row, rowOf } from './row.ts'

const DELIMITERS = ['\t', ',', ';', '|']
const LINE_END = /\r*\n|\r/

export interface Table {
  /** Without the empty ones. */
  rows: Row[]
  /** Each line of a text file as a row of one cell. */
  lines?: Row[]
  notices: string[]
}

/** A table, however a spreadsheet saved it. `names` are likely to be in it, and `what` is for messages. */
export async function readTable(path: string, what: string, names: readonly string[]): Promise<Table> {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new TypedrillError(`Cannot read the ${what} ${path}: ${errorMessage(error)}.`)
  }
  const refuse = (kind: string): never => {
    throw new TypedrillError(`The ${what} ${path} is ${kind}. In Excel, save it as "CSV UTF-8" or as .xlsx.`)
  }
  if (bytes.toString('latin1', 0, 2) === 'PK' && bytes.includes('xl/workbook.xml')) {
    const { readWorkbook } = await import('./workbook.ts')
    const book = await readWorkbook(bytes, names).catch((error) =>
      refuse(`a workbook that cannot be read (${errorMessage(error)})`),
    )
    return { ...book, rows: filled(book.rows.map((cells, at) => rowOf(cells, at + 1))) }
  }
  const decoded = await decodeTable(bytes, names)
  if ('binary' in decoded) return refuse(decoded.binary)

  // Code fences and Excel's own way of naming the delimiter are blanked, so that lines keep their numbers.
  const whole = decoded.text.replace(/^\s*```.*|```\s*$/g, (fence) => fence.replace(/[^\r\n]/g, ''))
  const [declaration = '', declared] = /^"?sep=(.).*/i.exec(whole) ?? []
  const text = whole.slice(declaration.length)
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => rowsOf(text, delimiter))
  const [rows] = readings.filter((reading) => reading !== undefined).sort((a, b) => fitOf(b) - fitOf(a))
  if (!rows) throw new TypedrillError(`${path} has a quotation mark that is never closed. Save it again as CSV.`)
  const lines = filled(text.split(LINE_END).map((line, at) => rowOf([line], at + 1)))
  return { rows, lines, notices: decoded.doubt ? [`The encoding of the ${what} is in doubt. ${decoded.doubt}`] : [] }
}

function filled(rows: Row[]): Row[] {
  return rows.filter(({ texts }) => texts.some(Boolean))
}

function rowsOf(text: string, delimiter: string): Row[] | undefined {
  const record_delimiter = ['\r\r\n', '\r\n', '\n', '\r']
  const options = { delimiter, record_delimiter, relax_column_count: true, relax_quotes: true }
  const isSpaced =
    delimiter !== '\t' && new RegExp(`(^|[${delimiter.replace(/[\\\]^]/, '\\$&')}])[ \t]+"`, 'm').test(text)
  for (const ltrim of isSpaced ? [true, false] : [false]) {
    try {
      let line = 1
      const rows = parse(text, { ...options, ltrim }).map((cells) => {
        const row = rowOf(cells, line)
        line += cells.join().split(LINE_END).length
        return row
      })
      return filled(rows)
    } catch (error) {
      // Quotation marks that make no sense with this delimiter may with another.
      if (!(error instanceof CsvError)) throw error
    }
  }
  return undefined
}

/** The right delimiter splits the most rows into the same number of cells. */
function fitOf(rows: readonly Row[]): number {
  const byWidth = new Map<number, number>()
  for (const { cells } of rows) byWidth.set(cells.length, (byWidth.get(cells.length) ?? 0) + 1)
  return Math.max(0, ...[...byWidth].map(([width, times]) => (width > 1 ? times + width / 1000 : 0)))
}
