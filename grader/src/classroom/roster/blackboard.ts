import { TypedrillError } from '../../core/base/errors.ts'
import { type Item, textIn } from '../students/items.ts'
import { columnFor, numberIn } from './gradebook.ts'
import { columnOf, groupColumn, groupIn, hasColumns } from './headings.ts'
import type { Row } from './table/row.ts'
import type { Roster, System, Target, Upload } from './types.ts'

/** `<title>_<username>_attempt_<time>_<file>`. Each attempt also has a receipt, which ends `<time>.txt`. */
const UPLOAD = /^(?<start>.+?_.+?)_attempt_(?<time>\d{4}(?:-\d\d){5})(?:_(?<file>.+)|(?: \(\d+\))?\.txt)$/s
const RECEIPT_NAME = /^Name: *(?<name>.*) \((?<username>[^()]+)\) *$/m
const TYPED_IN = /^Submission Field:\n(?!There is no student submission text|\s*^Comments:)/m
/** `Week 1 [Total Pts: 10 Score] |123` */
const COLUMN = /^(?<title>.*?) *\[Total Pts: *(?<outOf>[\d.,]+|up to [\d.,]+) *(?<shown>[^\]]*)\](?: *\|\d+)?$/
const IDENTITY = ['lastname', 'firstname', 'username', 'studentid']

export const blackboard: System = { uploadsIn, rosterIn }

async function uploadsIn(items: readonly Item[]): Promise<(Upload | undefined)[]> {
  const parts = items.map(({ name }) => UPLOAD.exec(name)?.groups)
  const names = new Map<string, string>()
  const typedIn = new Set<number>()
  let title: string | undefined
  for (const [at, item] of items.entries()) {
    const { start, file } = parts[at] ?? {}
    if (!start || file !== undefined) continue
    const receipt = (await textIn(item)) ?? ''
    if (TYPED_IN.test(receipt)) typedIn.add(at)
    const { name = '', username = '' } = RECEIPT_NAME.exec(receipt)?.groups ?? {}
    if (!start.endsWith(`_${username}`)) continue
    names.set(username, name.normalize())
    title ??= start.slice(0, -username.length)
  }
  // Titles and usernames may both have `_` in them.
  const prefix = title ?? sharedStart(parts.flatMap((part) => part?.start ?? []))
  return parts.map((part, at) => {
    if (!part?.start) return undefined
    const { start, time = '', file = typedIn.has(at) ? 'text.html' : '' } = part
    const id = prefix && start.startsWith(prefix) ? start.slice(prefix.length) : start.replace(/.*_/s, '')
    const people = [{ name: names.get(id) ?? '', ids: title && start.startsWith(title) ? [id] : endsOf(start, id) }]
    const clock = time.replace(/-(\d\d)-(\d\d)-(\d\d)$/, ' $1:$2:$3')
    const order = Number(time.replaceAll('-', ''))
    return { name: id, lms: { system: 'blackboard', id }, file, order, time: clock, people, isReceipt: file === '' }
  })
}

/** Without a receipt, the username may start after any `_` up to this one. */
function endsOf(start: string, id: string): string[] {
  const ends = [...start.matchAll(/_/g)].map(({ index }) => start.slice(index + 1))
  return ends.filter((end) => end.length >= id.length)
}

function sharedStart([first = '', ...rest]: readonly string[]): string {
  const starts = [...first.matchAll(/_/g)].map(({ index }) => first.slice(0, index + 1))
  return starts.findLast((start) => rest.every((one) => one.startsWith(start))) ?? ''
}

function rosterIn(rows: readonly Row[], target: Target): Roster | undefined {
  const isHeader = (row: Row): boolean =>
    hasColumns(row, 'username') &&
    (row.texts.some((cell) => COLUMN.test(cell)) || hasColumns(row, 'lastaccess', 'availability'))
  const header = rows.find(isHeader)
  if (!header) return undefined
  const columns = header.texts.map((cell) => COLUMN.exec(cell)?.groups)
  const { column, notices } = columnFor(
    columns.map((one) => one?.title),
    target,
    'Blackboard',
  )
  const { outOf = String(target.maxPoints), shown = '' } = columns[column] ?? {}
  if (column < 0) notices.push(`Blackboard makes a new column one of text. Edit it to be a score out of ${outOf}.`)
  else if (!(numberIn(outOf, 'blackboard') > 0) || !/^(Score)?$/.test(shown)) {
    throw new TypedrillError(
      `In ${target.path}, "${header.texts[column]}" does not take points. In Blackboard, give it points and show it as a Score.`,
    )
  }

  const kept = IDENTITY.map((name) => columnOf(header, name)).filter((at) => at >= 0)
  const ownGroup = groupColumn(header)
  const members = rows.slice(rows.indexOf(header) + 1).flatMap((row) => {
    const [last, first, username = '', number = ''] = IDENTITY.map((name) => row.texts[columnOf(header, name)])
    if (username === '' || isHeader(row)) return []
    const name = [first, last].join(' ').trim() || username
    const cells = [...kept, column].map((at) => row.cells[at] ?? '')
    const draft = /^In Progress/i.exec(row.texts[column] ?? '')?.[0]
    const state = draft ? { state: { draft } } : {}
    return { name, id: username, aliases: [name, username, number], cells, ...groupIn(row, ownGroup), ...state }
  })
  const head = [[...kept.map((at) => header.cells[at] ?? ''), header.cells[column] ?? target.title]]
  return { system: 'blackboard', head, members, mark: { column: kept.length, outOf }, notices }
}
