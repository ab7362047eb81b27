import { showStudents } from './heat-map.js'
import { byId, challenges, element, markOf, STATUSES, students } from './page.js'

const fields = ['search', 'challenge', 'status'].map(byId)
/** The group that was chosen from the overview, if any. */
let group

const folded = (text) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()

/** Narrows the heat map to the students that `isIn`. */
export function showGroup(why, isIn) {
  resetFilters({ why, isIn })
  byId('students').scrollIntoView()
  byId('clear').focus({ preventScroll: true })
}

function resetFilters(chosen) {
  group = chosen
  for (const field of fields) field.value = ''
  applyFilters()
}

function applyFilters() {
  const [search, column, status] = fields.map(({ value }) => value)
  const words = folded(search).split(/\s+/)
  const hasName = ({ name, shownName }) => words.every((word) => folded(`${name} ${shownName}`).includes(word))
  const isWanted = (cell) => (status === 'not-passed' ? cell.status !== 'passed' : cell.status === status)
  const hasResult = ({ cells }) => status === '' || (column === '' ? cells.some(isWanted) : isWanted(cells[column]))
  byId('clear').hidden = !group && fields.every(({ value }) => value === '')
  showStudents(
    students.filter((student) => (!group || group.isIn(student)) && hasName(student) && hasResult(student)),
    group?.why,
  )
}

const isUsed = (status) => students.some(({ cells }) => cells.some((cell) => cell.status === status))
const usedStatuses = Object.keys(STATUSES).filter(isUsed)
const hasPartialCredit = students.some(({ cells }) => cells.some((cell) => cell.status === 'failed' && cell.points > 0))
byId('challenge').append(...challenges.map(({ id }, at) => element('option', { value: at }, id)))
byId('status').append(
  element('option', { value: 'not-passed' }, 'anything but passed'),
  ...usedStatuses.map((status) => element('option', { value: status }, STATUSES[status].label)),
)
byId('legend').append(
  ...usedStatuses.map((status) => element('li', {}, markOf(status), STATUSES[status].label)),
  ...(hasPartialCredit ? [element('li', { className: 'partial' }, markOf('failed'), 'earned some of the points')] : []),
)

// A challenge alone would choose nobody out, so it asks who has not passed it.
byId('challenge').addEventListener('input', ({ target }) => {
  if (target.value !== '') byId('status').value ||= 'not-passed'
})
for (const field of fields) field.addEventListener('input', applyFilters)
byId('clear').addEventListener('click', () => {
  resetFilters(undefined)
  byId('search').focus()
})
applyFilters()
