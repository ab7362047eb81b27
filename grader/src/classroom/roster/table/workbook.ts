import readXlsx from 'read-excel-file/universal'
import { readZip, type ZipEntry } from '../../../core/zip/read.ts'
import { zipInMemory } from '../../../core/zip/source.ts'
import { countIn } from './encoding.ts'
import { shownAs } from './number-format.ts'

/** Those of Excel's built-in formats that `shownAs` has a use for. */
const BUILT_IN_FORMATS: Record<string, string> = { 9: '0%', 10: '0.00%' }
const ENTITIES: Record<string, string> = { quot: '"', apos: "'", lt: '<', gt: '>', amp: '&' }

/** The sheet of an `.xlsx` file that has most of the `names`, or else the first that has anything on it. */
export async function readWorkbook(
  bytes: Buffer,
  names: readonly string[],
): Promise<{ rows: string[][]; notices: string[] }> {
  // Numbers stay as digits, since a long student number would lose some.
  const options = { trim: false, parseNumber: (digits: string) => digits }
  const sheets = await readXlsx(new Uint8Array(bytes).buffer, options)
  const entries = await readZip(zipInMemory(bytes), 10_000)
  const tables = await Promise.all(
    sheets.map(async ({ sheet, data }) => {
      const formats = await numberFormatsIn(entries, sheet)
      const rows = data.map((cells, row) => cells.map((cell, column) => textOf(cell, formats.get(`${row} ${column}`))))
      return { sheet, rows, found: countIn(rows.join(), names) }
    }),
  )
  const [first, ...others] = tables.filter(({ rows }) => rows.length > 0).sort((a, b) => b.found - a.found)
  return {
    rows: first?.rows ?? [],
    notices: others.length > 0 ? [`Of the workbook's sheets, only "${first?.sheet}" was read.`] : [],
  }
}

function textOf(cell: unknown, format: string | undefined): string {
  if (cell instanceof Date) return cell.toISOString().replace(/(T00:00:00)?\.\d+Z$/, '')
  const text = String(cell ?? '')
  const shown = format && text !== '' ? shownAs(text, format) : undefined
  // Excel stores 8.3 as 8.3000000000000007.
  return shown ?? (/^-?\d+\.\d{14,}(E-\d+)?$/.test(text) ? String(Number(text)) : text)
}

/** The format of each number on a sheet, by its row and column from 0. The library gives only the values. */
async function numberFormatsIn(entries: readonly ZipEntry[], sheet: string): Promise<Map<string, string>> {
  const part = async (name: string): Promise<string> =>
    new TextDecoder().decode(await entries.find(({ path }) => path === name)?.unpack())
  const styles = await part('xl/styles.xml')
  const codes = new Map(
    elementsIn(styles, 'numFmt')
      .toReversed()
      .map((one) => [one.numFmtId, one.formatCode]),
  )
  const byStyle = elementsIn(/cellXfs\b.*cellXfs>/s.exec(styles)?.[0] ?? '', 'xf').map(
    ({ numFmtId = '' }) => codes.get(numFmtId) ?? BUILT_IN_FORMATS[numFmtId],
  )
  const id = elementsIn(await part('xl/workbook.xml'), 'sheet').find(({ name }) => name === sheet)?.id
  const link = elementsIn(await part('xl/_rels/workbook.xml.rels'), 'Relationship').find(({ Id }) => Id === id)
  const formats = new Map<string, string>()
  for (const { r = '', s, t = 'n' } of elementsIn(await part(`xl/${link?.Target?.replace(/^\/xl\//, '')}`), 'c')) {
    const format = byStyle[Number(s)]
    const column = [...r.replace(/\d/g, '')].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0)
    if (format && t === 'n') formats.set(`${Number(r.replace(/\D/g, '')) - 1} ${column - 1}`, format)
  }
  return formats
}

/** The attributes of each element with this name, without their namespaces. */
function elementsIn(xml: string, name: string): Record<string, string | undefined>[] {
  return [...xml.matchAll(new RegExp(`<(?:\\w+:)?${name}((?:\\s+[\\w:]+="[^"]*")*)\\s*/?>`, 'g'))].map(
    ([, attributes = '']) =>
      Object.fromEntries(
        [...attributes.matchAll(/(\w+)="([^"]*)"/g)].map(([, key, value = '']) => [
          key,
          value.replace(/&(\w+);/g, (entity, word: string) => ENTITIES[word] ?? entity),
        ]),
      ),
  )
}
