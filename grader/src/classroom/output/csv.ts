import { stringify } from 'csv-stringify/sync'
import { escapeControls } from '../../core/base/words.ts'

export type Cell = string | number | null

/** Without this mark, Excel reads a CSV file in the machine's old code page. */
export const BYTE_ORDER_MARK = '\ufeff'

const FORMULA = /^[\s\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r]/u
/** Moodle writes a lone dash for "never". */
const HARMLESS = /^-(\d+([.,]\d+)?)?$/
/** Where Excel splits at semicolons, a formula could also start in the middle of a cell. */
const FORMULA_INSIDE = /([;\t]"*)(?=\s*[=+\-@])/g

/** Rows that may have text from a submission in them. */
export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return exactCsvLines(rows.map((row) => row.map((cell) => (typeof cell === 'string' ? asText(cell) : cell))))
}

/** Rows of the teacher's own, which go back as they came. */
export function exactCsvLines(rows: Cell[][], quotesAll = false): string {
  const quoting = quotesAll ? { quoted: true, quoted_empty: true } : { quoted_match: /[;\t\r\n]/ }
  return stringify(rows, { record_delimiter: 'windows', ...quoting })
}

/** Text that no spreadsheet will run as a formula. */
export function asText(cell: string): string {
  const text = escapeControls(cell).replace(FORMULA_INSIDE, "$1'")
  return FORMULA.test(text) && !HARMLESS.test(text) ? `'${text}` : text
}
