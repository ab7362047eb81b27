import { formatClock } from '../assignment/time.ts'
import type { Item } from '../students/items.ts'
import { columnFor, numberIn } from './gradebook.ts'
import { columnOf, groupColumn, groupIn, hasColumns } from './headings.ts'
import type { Row } from './table/row.ts'
import type { Roster, System, Target, Upload } from './types.ts'

/** `<id>-<assignment> - <name> - <date>` is a folder, or the start of a file's name. The gradebook lacks that id. */
const UPLOAD = /^(?<id>\d+)-\d+ - (?<name>.+?) ?- (?<date>(?:(?! - ).)*\b20\d\d\b.*?)(?: - (?<file>.+))?$/s
/** `Oct 5, 2026 915 AM`, or `5 October 2026 0915` once its first two words are swapped. */
const DATE =
  /^(?<month>[a-z]{3})[a-z.]* (?<day>\d\d?),? (?<year>\d{4}) (?<hour>\d\d?)[:_]?(?<minute>\d\d)\s?(?:(?<half>[ap])m\b|$)/i
const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec']
/** `Week 1 Points Grade <Numeric MaxPoints:10 Weight:5>` */
const COLUMN = /^(?<title>.*?) Points Grade(?: *<.*?(?:MaxPoints:(?<outOf>[\d.,]+).*)?>)?$/
const IDENTITY = ['orgdefinedid', 'username', 'lastname', 'firstname', 'email']

export const brightspace: System = { uploadsIn, rosterIn }

async function uploadsIn(items: readonly Item[]): Promise<(Upload | 'index' | undefined)[]> {
  const uploads = items.map(uploadOf)
  const isDownload = uploads.some(Boolean)
  return items.map(({ name }, at) => (isDownload && name === 'index.html' ? 'index' : uploads[at]))
}

function uploadOf(item: Item): Upload | undefined {
  const { id, name = '', date = '', file = '' } = UPLOAD.exec(item.name)?.groups ?? {}
  const order = timeOf(date)
  const time = order === undefined ? undefined : formatClock(order)
  return id ? { name, lms: { system: 'brightspace', id }, file, order, time } : undefined
}

/** A date in another form or language gives no order, rather than a guess. */
function timeOf(date: string): number | undefined {
  const {
    year,
    month = '',
    day,
    hour,
    minute,
    half,
  } = DATE.exec(date.replace(/^(\d\d?) ([a-z.]+)/i, '$2 $1'))?.groups ?? {}
  const index = MONTHS.indexOf(month.toLowerCase())
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hour)
  return index < 0 ? undefined : Date.UTC(Number(year), index, Number(day), hours, Number(minute))
}

function rosterIn(rows: readonly Row[], target: Target): Roster | undefined {
  const isHeader = (row: Row): boolean =>
    hasColumns(row, 'endoflineindicator') && (hasColumns(row, 'orgdefinedid') || hasColumns(row, 'username'))
  const header = rows.find(isHeader)
  if (!header) return undefined
  const columns = header.texts.map((cell) => COLUMN.exec(cell)?.groups)
  const { column, notices } = columnFor(
    columns.map((one) => one?.title),
    target,
    'Brightspace',
  )
  const stated = columns[column]?.outOf ?? ''
  const outOf = numberIn(stated, 'brightspace') > 0 ? stated : String(target.maxPoints)
  if (outOf !== stated) notices.push(`The marks are out of ${outOf}. Give the grade item that maximum in Brightspace.`)
  if (!hasColumns(header, 'lastname', 'firstname')) {
    notices.push("Brightspace's downloads are matched by name. Export the grades with Last Name and First Name.")
  }

  const kept = IDENTITY.map((name) => columnOf(header, name)).filter((at) => at >= 0)
  const group = groupColumn(header)
  const members = rows.slice(rows.indexOf(header) + 1).flatMap((row) => {
    const [number = '', username = '', last, first, email = ''] = IDENTITY.map((name) =>
      row.texts[columnOf(header, name)]?.replace(/^#/, ''),
    )
    if (!(number || username) || isHeader(row)) return []
    const name = [first, last].join(' ').trim() || username || number
    // Some sites put a login or a number before the name in a download.
    const aliases = [name, number, username, email, `${username} ${name}`, `${number} ${name}`]
    const cells = [...[...kept, column].map((at) => row.cells[at] ?? ''), '#']
    return { name, aliases, cells, ...groupIn(row, group) }
  })
  const title = header.cells[column] ?? `${target.title} Points Grade`
  const head = [[...kept.map((at) => header.cells[at] ?? ''), title, 'End-of-Line Indicator']]
  return { system: 'brightspace', head, members, mark: { column: kept.length, outOf }, notices }
}
