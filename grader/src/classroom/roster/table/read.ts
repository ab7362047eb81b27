import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { causeOf, TypedrillError } from '../../../core/base/errors.ts'
import { decodeText } from '../../../disk/decode.ts'

const DELIMITERS = ['\t', ',', ';', '|']

/** The rows of a table, however a spreadsheet saved it. Cells are trimmed, and empty rows left out. */
export function readTable(path: string): { rows: string[][]; lines: string[] } {
  const whole = textOf(path).replace(/^```.*\n?/gm, '')
  // Excel's own way of naming the delimiter.
  const [declaration = '', declared] = /^"?sep=(.).*\n/i.exec(whole) ?? []
  const text = whole.slice(declaration.length)
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => rowsOf(text, delimiter))
  const [rows] = readings.filter((reading) => reading !== undefined).sort((a, b) => fitOf(b) - fitOf(a))
  if (!rows) throw new TypedrillError(`${path} has a quotation mark that is never closed. Save it again as CSV.`)
  return { rows, lines: text.split('\n').flatMap((line) => line.trim() || []) }
}

function textOf(path: string): string {
  let bytes: Buffer
  try {
    bytes = readFileSync(path)
  } catch (error) {
    throw new TypedrillError(`Cannot read the roster ${path}: ${causeOf(error)}.`)
  }
  const decoded = decodeText(bytes)
  if ('text' in decoded) return decoded.text.normalize().replaceAll('\ufeff', '')
  throw new TypedrillError(`The roster ${path} is ${decoded.binary}. In Excel, save it as "CSV UTF-8".`)
}

function rowsOf(text: string, delimiter: string): string[][] | undefined {
  const options = { delimiter, relax_column_count: true, relax_quotes: true }
  for (const ltrim of delimiter === '\t' ? [false] : [true, false]) {
    try {
      const rows = parse(text, { ...options, ltrim }).map((row) => row.map((cell) => cell.trim()))
      return rows.filter((row) => row.some(Boolean))
    } catch {
      // Quotation marks that make no sense with this delimiter may with another.
    }
  }
  return undefined
}

/** The right delimiter splits the most rows into the same number of cells. */
function fitOf(rows: readonly string[][]): number {
  const byWidth = new Map<number, number>()
  for (const { length } of rows) byWidth.set(length, (byWidth.get(length) ?? 0) + 1)
  return Math.max(0, ...[...byWidth].map(([width, times]) => (width > 1 ? times + width / 1000 : 0)))
}
