import { byId, challenges, detailsOf, element, markOf, maxPoints, plural, STATUSES } from './page.js'

const dialog = byId('detail')
let opened

/** Shows one of the listed students: their answer to one challenge, or with no `column`, all of their answers. */
export async function showDetail(listed, row, column) {
  const student = listed[row]
  if (!student) return
  const request = { listed, row, column }
  opened = request
  const details = await detailsOf(student)
  if (opened !== request) return

  const total = student.points === null ? 'No total yet' : `${student.points} of ${plural(maxPoints, 'point')}`
  const facts = [total, student.shownName !== student.name && `handed in as ${student.name}`, student.late && 'late']
  const columns = column === undefined ? [...challenges.keys()] : [column]
  byId('detail-heading').textContent = student.shownName
  byId('previous-student').ariaDisabled = String(row === 0)
  byId('next-student').ariaDisabled = String(row === listed.length - 1)
  byId('detail-body').replaceChildren(
    element('p', { className: 'quiet' }, facts.filter(Boolean).join(' · ')),
    ...student.warnings.map((warning) => element('p', { className: 'warning' }, `Warning: ${warning}`)),
    ...columns.map((at) => answerArticle(challenges[at], student.cells[at], details[at])),
  )
  if (!dialog.open) {
    dialog.showModal()
    byId('close').focus()
  }
  dialog.scrollTop = 0
}

function answerArticle(challenge, { status, points }, { file, summary, feedback, answer, lines }) {
  const worth = points !== null && `${points} of ${plural(challenge.maxPoints, 'point')}`
  const facts = [STATUSES[status].label, summary, worth].filter(Boolean).join(' · ')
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

const step = (by) => showDetail(opened.listed, opened.row + by, opened.column)
byId('previous-student').addEventListener('click', () => step(-1))
byId('next-student').addEventListener('click', () => step(1))
byId('close').addEventListener('click', () => dialog.close())
dialog.addEventListener('keydown', ({ key, altKey }) => {
  if (!altKey && (key === 'ArrowLeft' || key === 'ArrowRight')) step(key === 'ArrowLeft' ? -1 : 1)
})
