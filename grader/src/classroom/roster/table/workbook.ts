import readXlsx from 'read-excel-file/universal'
import { readZip } from '../../../core/zip/read.ts'
import { zipInMemory } from '../../../core/zip/source.ts'
import { countIn } from './encoding.ts'

/** Excel's two built-in percentage formats, or a custom one. */
const PERCENTAGE = /<cellXfs.*numFmtId="(9|10)".*<\/cellXfs>|formatCode="[^"]*%/s

/** The sheet of an `.xlsx` file that has most of the `names`, or else the first that has anything on it. */
export async function readWorkbook(
  bytes: Buffer,
  names: readonly string[],
): Promise<{ rows: string[][]; notices: string[]; hasPercentages: boolean }> {
  // Numbers stay as digits, since a long student number would lose some.
  const options = { trim: false, parseNumber: (digits: string) => digits }
  const sheets = await readXlsx(new Uint8Array(bytes).buffer, options)
  const [first, ...others] = sheets
    .filter(({ data }) => data.length > 0)
    .map((one) => ({ ...one, found: countIn(one.data.join(), names) }))
    .sort((a, b) => b.found - a.found)
  const styles = (await readZip(zipInMemory(bytes), 10_000)).find(({ path }) => path === 'xl/styles.xml')
  return {
    rows: first?.data.map((row) => row.map(textOf)) ?? [],
    notices: others.length > 0 ? [`Of the workbook's sheets, only "${first?.sheet}" was read.`] : [],
    hasPercentages: PERCENTAGE.test(new TextDecoder().decode(await styles?.unpack())),
  }
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/(T00:00:00)?\.\d+Z$/, '')
  // Excel stores 8.3 as 8.3000000000000007.
  return /^-?\d+\.\d{14,}(E-\d+)?$/.test(String(cell)) ? String(Number(cell)) : String(cell ?? '')
}
