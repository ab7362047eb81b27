import { TypedrillError } from '../../core/base/errors.ts'
import { asText } from '../output/csv.ts'
import type { Item } from '../students/items.ts'
import { numberIn } from './gradebook.ts'
import { groupIn } from './headings.ts'
import { foldedLetters } from './match/names.ts'
import { PARTICIPANT, type Worksheet, worksheetIn } from './moodle-worksheet.ts'
import type { Row } from './table/row.ts'
import type { MemberState, Roster, System, Target, Upload } from './types.ts'

/** In group work the name and the id are the group's, and the default group has no id. */
const UPLOAD = /^(?<name>.*?)(?:_(?<id>\d+))?_assignsubmission_(?:file|onlinetext)(?:_? \(?\d+\)?|_(?<file>.*))?$/s
const NO =
  /^(no|non|nein|nee|nao|nej|nei|ei|ez|ne|nie|nem|nu|hayır|tidak|khong|нет|ні|не|οχι|لا|לא|いいえ|否|아니오|아니요)$/

export const moodle: System = { uploadsIn: async (items) => items.map(uploadOf), rosterIn }

function uploadOf(item: Item): Upload | undefined {
  const { name, id = '', file = '' } = UPLOAD.exec(item.name)?.groups ?? {}
  return name === undefined ? undefined : { name: name || id, lms: { system: 'moodle', id }, file }
}

function rosterIn(rows: readonly Row[], { path }: Target): Roster | undefined {
  const sheet = worksheetIn(rows)
  if (!sheet) return undefined
  const { header, body, identifier, name, grade, maximum, group, comments, submitted } = sheet
  const outOf = body.map(({ texts }) => texts[maximum] ?? '').find((cell) => numberIn(cell, 'moodle') > 0)
  if (outOf === undefined && body.length > 0) {
    throw new TypedrillError(`${path} has no Maximum Grade. Set the Moodle assignment to be graded in points.`)
  }
  const members = body.map((row) => ({
    // With anonymous marking there is no name.
    name: row.texts[name] || (row.texts[identifier] ?? ''),
    id: PARTICIPANT.exec(row.texts[identifier] ?? '')?.[2] ?? '',
    aliases: [identifier, name, ...sheet.personal].map((at) => row.texts[at] ?? ''),
    // The import ignores a student's online text, which a spreadsheet must not run.
    cells: header.cells.map((_, at) => (submitted.includes(at) ? asText(row.cells[at] ?? '') : (row.cells[at] ?? ''))),
    ...groupIn(row, group),
    state: stateOf(row, sheet),
  }))
  const mark = { column: grade, outOf: outOf ?? '' }
  return { system: 'moodle', head: [header.cells], members, mark, ...(comments < 0 ? {} : { comments }), notices: [] }
}

/**
 * A status is phrases with ` - ` between them. Across Moodle's languages, a draft's has brackets, as in
 * `Draft (not submitted)`, and lateness has a number but not the colon of `Extension granted until: …`.
 */
function stateOf({ texts }: Row, { header, status, canChange }: Worksheet): MemberState {
  const [first = '', ...rest] = (texts[status] ?? '').split(/\s[-–—]\s/)
  const late = rest.find((phrase) => /\d/.test(phrase) && !/[:：]/.test(phrase))
  const answer = texts[canChange] ?? ''
  return {
    ...(late ? { late } : {}),
    ...(/[(（]|^draft|^reopened/i.test(first) ? { draft: first } : {}),
    ...(/^no submission/i.test(first) ? { absent: first } : {}),
    ...(NO.test(foldedLetters(answer)) ? { locked: `${header.texts[canChange]}: ${answer}` } : {}),
  }
}
