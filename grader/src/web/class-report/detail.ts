import type { DetailData } from '../../classroom/output/report-data.ts'
import { byId, element, markOf } from './dom.ts'
import { type Cell, detailsOf, maxPoints, plural, STATUSES, type Student } from './page.ts'

const dialog = byId<HTMLDialogElement>('detail')
let opened: { listed: Student[]; row: number; column: number | undefined } | undefined

/** Shows one of the listed students: their answer to one challenge, or with no `column`, all of their answers. */
export async function showDetail(listed: Student[], row: number, column: number | undefined): Promise<void> {
  const student = listed[row]
  if (!student) return
  const request = { listed, row, column }
  opened = request
  const details = await detailsOf(student)
  if (opened !== request) return

  const total = student.points === null ? 'No mark yet' : `${student.points} of ${plural(maxPoints, 'point')}`
  const computed = student.computed !== undefined && `computed ${student.computed}`
  const facts = [
    total,
    computed,
    student.shownName !== student.name && `handed in as ${student.name}`,
    student.late && 'late',
  ]
  byId('detail-heading').textContent = student.shownName
  byId('previous-student').ariaDisabled = String(row === 0)
  byId('next-student').ariaDisabled = String(row === listed.length - 1)
  byId('detail-body').replaceChildren(
    element('p', { className: 'quiet' }, facts.filter(Boolean).join(' · ')),
    ...student.warnings.map((warning) => element('p', { className: 'warning' }, `Warning: ${warning}`)),
    ...student.overrides.map((override) => element('p', { className: 'override' }, `Override, ${override}`)),
    ...student.cells.flatMap((cell, at) =>
      details[at] && (column ?? at) === at ? answerArticle(cell, details[at]) : [],
    ),
  )
  if (!dialog.open) {
    dialog.showModal()
    byId('close').focus()
  }
  dialog.scrollTop = 0
}

function answerArticle(
  { challenge, status, points }: Cell,
  { file, summary, feedback, answer, lines }: DetailData,
): HTMLElement {
  const worth = points !== null && `${points} of ${plural(challenge.maxPoints, 'point')}`
  const facts = [summary || STATUSES[status].label, worth].filter(Boolean).join(' · ')
  const code = (answer ?? '')
    .trimEnd()
    .split('\n')
    .map((text, at) => element('span', { className: lines.includes(at + 1) ? 'line wrong' : 'line' }, `${text}\n`))
  return element(
    'article',
    {},
    element('h3', {}, markOf(status), challenge.id, element('span', { className: 'quiet' }, facts)),
    file !== null && element('p', { className: 'file' }, file),
    answer !== null && element('pre', { className: 'answer' }, ...code),
    feedback !== '' && element('pre', { className: 'feedback' }, feedback),
  )
}

const step = (by: number): unknown => opened && showDetail(opened.listed, opened.row + by, opened.column)
byId('previous-student').addEventListener('click', () => step(-1))
byId('next-student').addEventListener('click', () => step(1))
byId('close').addEventListener('click', () => dialog.close())
dialog.addEventListener('keydown', ({ key, altKey }) => {
  if (!altKey && (key === 'ArrowLeft' || key === 'ArrowRight')) step(key === 'ArrowLeft' ? -1 : 1)
})
