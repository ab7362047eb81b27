import { ARCHIVE_ENDING, stemsOf } from '../../core/finder/file-names.ts'
import type { Item } from '../students/items.ts'
import { columnFor, decimalMarkIn, numberIn } from './gradebook.ts'
import { columnOf, groupColumn, groupIn, hasColumns } from './headings.ts'
import { foldedLetters } from './match/names.ts'
import type { Row } from './table/row.ts'
import type { Roster, System, Target, Upload } from './types.ts'

const ANONYMOUS = /^(?<late>LATE_)?anon_(?<id>[A-Za-z\d]+)_(?:(?<attachment>\d+)_)?(?<file>.+)$/s
const NAMED =
  /^(?<name>[^\s\p{Lu}]*?)(?<late>_LATE|_late)?_(?<id>\d+)_(?:(?<attachment>\d+)_|(?=(?:text|link)\.html$))(?<file>.+)$/su
/** After the name, in the order in which Canvas reads them. */
const IDENTITY = ['id', 'sisuserid', 'sisloginid', 'integrationid', 'rootaccount', 'section']
const DROPPED_TITLE = /(Final|Current) (Score|Grade|Points)/

export const canvas: System = { uploadsIn, rosterIn }

async function uploadsIn(items: readonly Item[]): Promise<(Upload | undefined)[]> {
  const uploads = items.map(uploadOf)
  // Canvas makes no folders, but a teacher who unpacks an archive in its download does.
  if (!uploads.some((upload, at) => upload && !items[at]?.isFolder)) return []
  // Canvas numbers each file once, so `hw_1_2_ann.ts` beside `hw_1_2_bo.ts` is not from it.
  const files = new Map<string, Set<string | undefined>>()
  const keyOf = ({ name, lms, order }: Upload): string => `${name}/${lms.id}/${order}`
  for (const upload of uploads) {
    if (upload?.order === undefined) continue
    const stem = stemsOf(upload.file.replace(/ \(\d+\)/, '').replace(ARCHIVE_ENDING, ''))[0]
    files.set(keyOf(upload), (files.get(keyOf(upload)) ?? new Set<string | undefined>()).add(stem))
  }
  return uploads.map((upload) => (upload && (files.get(keyOf(upload))?.size ?? 0) > 1 ? undefined : upload))
}

function uploadOf({ name: whole }: Item): Upload | undefined {
  const { name, id, late, attachment, file = '' } = (ANONYMOUS.exec(whole) ?? NAMED.exec(whole))?.groups ?? {}
  if (!id) return undefined
  return {
    name: name === undefined ? `anon_${id}` : name || id,
    lms: { system: 'canvas', id },
    late: late !== undefined,
    file,
    order: attachment === undefined ? undefined : Number(attachment),
  }
}

function rosterIn(rows: readonly Row[], target: Target): Roster | undefined {
  const nameColumns = (row: Row): string[] | undefined =>
    [['student'], ['lastname', 'firstname']].find((names) => hasColumns(row, ...names, 'id', 'section'))
  const header = rows.find(nameColumns)
  const names = header && nameColumns(header)
  if (!header || !names) return undefined
  const body = rows.slice(rows.indexOf(header) + 1).filter((row) => !nameColumns(row))
  const possible = body.find(({ texts }) => texts.some((cell) => foldedLetters(cell) === 'pointspossible'))
  // A teacher's own table may well have these four headings, but not spelt as Canvas spells them.
  if (names.length > 1 && !possible && !header.texts.includes('LastName')) return undefined

  // Only this assignment's column goes back, so that older marks in the export cannot undo newer ones.
  const kept = [...names, ...IDENTITY].map((name) => columnOf(header, name)).filter((at) => at >= 0)
  const titles = header.texts.map((cell, at) => {
    if (kept.includes(at)) return undefined
    return cell === target.title ? cell : cell.normalize('NFKC').replace(/ ?\(\d+\)$/, '')
  })
  const { column, notices } = columnFor(titles, target, 'Canvas')
  const stated = possible?.texts[column] ?? ''
  const scale = numberIn(stated, 'canvas')
  // The import would read `1,000` as 1.
  const outOf = scale > 0 ? (decimalMarkIn(stated, 'canvas') ? stated : String(scale)) : String(target.maxPoints)
  if (column >= 0 && !(scale > 0)) notices.push(`The import will set the assignment's points in Canvas to ${outOf}.`)
  if (DROPPED_TITLE.test(target.title)) notices.push(`Canvas ignores a column titled "${target.title}". Rename it.`)

  const group = groupColumn(header)
  const members = body.flatMap((row) => {
    const own = kept.slice(0, -1).map((at) => row.texts[at] ?? '')
    const ids = own.slice(names.length)
    if (!ids.some(Boolean)) return []
    const name = own.slice(0, names.length).filter(Boolean).join(', ')
    const id = (ids[0] ?? '').replace(/\.0{1,2}$|\D/g, '')
    const cells = [...kept, column].map((at) => row.cells[at] ?? '')
    return { name, id, aliases: [name, ...ids], cells, ...groupIn(row, group) }
  })
  const head = [
    [...kept.map((at) => header.texts[at] ?? ''), header.cells[column] ?? target.title],
    ['Points Possible', ...kept.slice(1).map(() => ''), outOf],
  ]
  return { system: 'canvas', head, members, mark: { column: kept.length, outOf }, notices }
}
