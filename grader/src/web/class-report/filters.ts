import type { CellStatus } from '../../classroom/output/report-data.ts'
import { byId, element, markOf } from './dom.ts'
import { showStudents } from './heat-map.ts'
import { type Cell, challenges, STATUSES, type Student, students } from './page.ts'

interface Group {
  why: string
  isIn(student: Student): boolean
}

const search = byId<HTMLInputElement>('search')
const column = byId<HTMLSelectElement>('challenge')
const status = byId<HTMLSelectElement>('status')
const fields = [search, column, status]
/** The group that was chosen from the overview, if any. */
let group: Group | undefined

const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}\s]|ʼ/gu, '')
    .toLowerCase()

/** Narrows the heat map to the students that `isIn`. */
export function showGroup(why: string, isIn: Group['isIn']): void {
  resetFilters({ why, isIn })
  byId('students').scrollIntoView()
  byId('clear').focus({ preventScroll: true })
}

function resetFilters(chosen: Group | undefined): void {
  group = chosen
  for (const field of fields) field.value = ''
  applyFilters()
}

function applyFilters(): void {
  const words = search.value.split(/[\s,-]+/).map(folded)
  const hasName = ({ shownName, submissions }: Student): boolean => {
    const names = [shownName, ...submissions.map(([, name]) => name)].map((name) => folded(name).replace(/\s/g, ''))
    return words.every((word) => names.some((name) => name.includes(word)))
  }
  const isWanted = (cell: Cell, at: number): boolean =>
    [String(at), ''].includes(column.value) &&
    (status.value === 'not-passed' ? cell.status !== 'passed' : cell.status === status.value)
  const hasResult = ({ cells }: Student): boolean => status.value === '' || cells.some(isWanted)
  byId('clear').hidden = !group && fields.every(({ value }) => value === '')
  showStudents(
    students.filter((student) => (!group || group.isIn(student)) && hasName(student) && hasResult(student)),
    group?.why,
  )
}

const isUsed = (one: CellStatus): boolean => students.some(({ cells }) => cells.some((cell) => cell.status === one))
const usedStatuses = (Object.keys(STATUSES) as CellStatus[]).filter(isUsed)
const hasPartialCredit = students.some(({ cells }) =>
  cells.some((cell) => cell.status === 'failed' && Boolean(cell.points)),
)
column.append(...challenges.map(({ id }, at) => element('option', { value: String(at) }, id)))
status.append(
  element('option', { value: 'not-passed' }, 'anything but passed'),
  ...usedStatuses.map((one) => element('option', { value: one }, STATUSES[one].label)),
)
byId('legend').append(
  ...usedStatuses.map((one) => element('li', {}, markOf(one), STATUSES[one].label)),
  ...(hasPartialCredit ? [element('li', { className: 'partial' }, markOf('failed'), 'earned some of the points')] : []),
)

// A challenge alone would choose nobody out, so it asks who has not passed it.
column.addEventListener('input', () => {
  status.value = column.value === '' ? '' : status.value || 'not-passed'
})
for (const field of fields) field.addEventListener('input', applyFilters)
byId('clear').addEventListener('click', () => {
  resetFilters(undefined)
  search.focus()
})
applyFilters()
