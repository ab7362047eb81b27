import { numberIn } from './gradebook.ts'
import { columnOf, groupColumn, hasColumns } from './headings.ts'
import type { Row } from './table/row.ts'

export const PARTICIPANT = /^(\p{L}\D*)(\d+)$/u
/** The start of a login or a student number, as opposed to a word for "participant". */
const LOGIN = /^([a-z_.-]+|[A-Z_.-]+|Student.?)$/
const STATUS = /^(stat(us|ut|o)|esta(do|t)|stav|tila|durum|статус|ステータス|状态|狀態|상태)$/i

/** Where things are in a Moodle grading worksheet. A column that it lacks is at -1. */
export interface Worksheet extends Outline {
  status: number
  group: number
  canChange: number
  comments: number
  /** Such as an email address or a student number. */
  personal: number[]
  /** What the students themselves typed. */
  submitted: number[]
}

interface Outline {
  header: Row
  body: Row[]
  identifier: number
  name: number
  grade: number
  maximum: number
}

/** Moodle translates its headings, but keeps their order, and brackets in those of its two dates. */
export function worksheetIn(rows: readonly Row[]): Worksheet | undefined {
  const english = outlineByHeadings(rows)
  const outline = english ?? outlineByShape(rows)
  if (!outline) return undefined
  const { header, grade, maximum } = outline
  const columns = [...header.texts.keys()]
  const dates = columns.filter((at) => at > maximum && /[(（]/.test(header.texts[at] ?? ''))
  const [firstDate = maximum + 2, lastDate = firstDate] = [dates[0], dates.at(-1)]

  const group = groupColumn(header)
  const named = header.texts.findIndex((cell) => STATUS.test(cell))
  const status = named >= 0 || english ? named : (group === grade - 1 ? group : grade) - 1
  const lastColumn = dates.length > 0 && lastDate === columns.length - 2 ? lastDate + 1 : -1
  const online = columnOf(header, 'onlinetext')
  return {
    ...outline,
    status,
    group,
    canChange: english ? columnOf(header, 'gradecanbechanged') : firstDate - 1,
    comments: english ? columnOf(header, 'feedbackcomments') : lastColumn,
    personal: columns.filter((at) => at < Math.min(grade, status < 0 ? grade : status) && at !== group),
    submitted: english ? [online] : columns.filter((at) => at > firstDate && at < lastDate),
  }
}

function outlineByHeadings(rows: readonly Row[]): Outline | undefined {
  const header = rows.find((row) => hasColumns(row, 'identifier', 'grade'))
  if (!header) return undefined
  const at = (heading: string): number => columnOf(header, heading)
  const identifier = at('identifier')
  const body = rows.slice(rows.indexOf(header) + 1).filter(({ texts }) => PARTICIPANT.test(texts[identifier] ?? ''))
  return { header, body, identifier, name: at('fullname'), grade: at('grade'), maximum: at('maximumgrade') }
}

/** Each row starts with one word and a number, and has the same maximum after its grade. */
function outlineByShape(rows: readonly Row[]): Outline | undefined {
  const wordOf = ({ texts }: Row): string | undefined => PARTICIPANT.exec(texts[0] ?? '')?.[1]
  const first = rows.findIndex((row, at) => at > 0 && wordOf(row) && row.texts.length > 3 && row.texts[1] !== '')
  const header = rows[first - 1]
  const body = rows.slice(first).filter(wordOf)
  const [word = '', ...otherWords] = new Set(body.map(wordOf))
  if (!header || otherWords.length > 0 || LOGIN.test(word)) return undefined
  const fits = ({ texts }: Row, at: number): boolean =>
    numberIn(texts[at] ?? '', 'moodle') > 0 &&
    texts[at] === body[0]?.texts[at] &&
    numberIn(texts[at - 1] || '0', 'moodle') >= 0
  const maximum = header.texts.findLastIndex((_, at) => at > 2 && body.every((row) => fits(row, at)))
  if (maximum < 0) return undefined
  const isAnonymous = maximum === 3 || STATUS.test(header.texts[1] ?? '')
  return { header, body, identifier: 0, name: isAnonymous ? 0 : 1, grade: maximum - 1, maximum }
}
