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
  const details = await Promise.all(student.submissions.map(([place]) => detailsOf(place)))
  if (opened !== request) return

  const total = student.points === null ? 'No mark yet' : `${student.points} of ${plural(maxPoints, 'point')}`
  const computed = student.computed !== undefined && `computed ${student.computed}`
  const facts = [
    total,
    computed,
    details.length === 1 && student.shownName !== student.name && `handed in as ${student.name}`,
    student.late && 'late',
  ]
  byId('detail-heading').textContent = student.shownName
  byId('previous-student').ariaDisabled = String(row === 0)
  byId('next-student').ariaDisabled = String(row === listed.length - 1)
  byId('detail-body').replaceChildren(
    element('p', { className: 'quiet' }, facts.filter(Boolean).join(' · ')),
    ...(student.reason ? [element('p', { className: 'warning' }, student.reason)] : []),
    ...student.warnings.map((warning) => element('p', { className: 'warning' }, `Warning: ${warning}`)),
    ...(student.latePenalty ? [element('p', { className: 'override' }, student.latePenalty)] : []),
    ...student.overrides.map((override) => element('p', { className: 'override' }, `Override, ${override}`)),
    ...student.submissions.flatMap(([, name], which) => [
      ...(details.length > 1 ? [element('p', { className: 'submission' }, `Handed in as ${name}`)] : []),
      ...student.cells.flatMap((cell, at) => {
        const detail = details[which]?.[at]
        // Only the first submission's answers can be those that the student's cells are about.
        const own: Cell = which === 0 ? cell : { ...cell, status: 'ungraded', points: null }
        return detail && (column ?? at) === at ? answerArticle(own, detail) : []
      }),
    ]),
  )
  if (!dialog.open) {
    dialog.showModal()
    byId('close').focus()
  }
  dialog.scrollTop = 0
}

function answerArticle({ challenge, status, points }: Cell, detail: DetailData): HTMLElement {
  const { file, summary, feedback, answer, lines } = detail
  const verdict = summary || STATUSES[detail.status].label
  const isInDoubt = status === 'ungraded'
  const facts = [
    isInDoubt ? STATUSES.ungraded.label : verdict,
    points !== null && `${points} of ${plural(challenge.maxPoints, 'point')}`,
    isInDoubt && answer !== null && detail.points !== null && `this file would earn ${detail.points} (${verdict})`,
  ]
    .filter(Boolean)
    .join(' · ')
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
