import { showDetail } from './detail.ts'
import { byId, element } from './dom.ts'
import { challenges, percentage, plural, report, STATUSES, type Student, students } from './page.ts'

const PAGE_SIZE = 100
/** The columns before the first challenge's: the name and the total. */
const LEADING = 2

const map = byId<HTMLTableElement>('map')
const body = element('tbody')
const view = { rows: students, page: 0, sortBy: 0, isDescending: false, why: '' }
const collator = new Intl.Collator(undefined, { numeric: true })

/** Puts these students in the heat map. `why` says how they were chosen. */
export function showStudents(rows: Student[], why = ''): void {
  Object.assign(view, { rows: sorted(rows), page: 0, why })
  drawRows()
}

function sorted(rows: Student[]): Student[] {
  const { sortBy, isDescending } = view
  const order = Object.keys(STATUSES)
  const compare = (a: Student, b: Student): number => {
    if (sortBy === 0) return collator.compare(a.shownName, b.shownName)
    if (sortBy === 1) return (a.points ?? -1) - (b.points ?? -1)
    const [first, second] = [a, b].map(({ cells }) => cells[sortBy - LEADING])
    if (!first || !second) return 0
    return (first.points ?? -1) - (second.points ?? -1) || order.indexOf(second.status) - order.indexOf(first.status)
  }
  return rows.toSorted((a, b) => compare(a, b) * (isDescending ? -1 : 1) || a.place - b.place)
}

function cellButton(properties: Partial<HTMLButtonElement>, ...children: (Node | string)[]): HTMLButtonElement {
  return element('button', { type: 'button', tabIndex: -1, ...properties }, ...children)
}

function drawHead(): void {
  const heading = (button: HTMLElement): HTMLElement => element('th', { scope: 'col' }, button)
  const ofChallenges = challenges.map(({ id, title }, at) => {
    const statuses = report.summary.challenges[at]?.statuses ?? {}
    const graded = Object.values(statuses).reduce((sum, some) => sum + some, 0)
    const rate = graded === 0 ? 'none' : `${percentage(statuses.passed ?? 0, graded)}%`
    return cellButton(
      { title: `${title}: ${rate} passed`, ariaLabel: `${id}, ${rate} passed` },
      element('span', { className: 'id' }, id),
      element('span', { className: 'rate' }, rate),
    )
  })
  const headings = [cellButton({}, 'Student'), cellButton({}, 'Points'), ...ofChallenges].map(heading)
  map.classList.toggle('many', challenges.length > 8)
  map.append(element('thead', {}, element('tr', {}, ...headings)), body)
}

function rowOf(student: Student): HTMLElement {
  const { shownName, late, warnings, overrides, points, computed, percent, cells } = student
  const tags = [late && 'late', warnings.length > 0 && 'warning', overrides.length > 0 && 'override'].filter(
    (tag) => tag !== false,
  )
  const name = cellButton(
    { title: shownName },
    element('span', { className: 'name' }, shownName),
    ...tags.map((tag) => element('span', { className: 'tag' }, tag)),
  )
  const before = computed === undefined ? [] : [element('span', { className: 'computed' }, `computed ${computed} → `)]
  const after =
    points === null ? ['no mark'] : [String(points), element('span', { className: 'quiet' }, ` ${percent}%`)]
  const results = cells.map(({ challenge: { id, maxPoints }, status, points: earned, isOverridden }) => {
    const label = `${shownName}, ${id}: ${STATUSES[status].label}${earned === null ? '' : `, ${earned} of ${maxPoints}`}`
    const title = isOverridden ? `${label}, by your override` : label
    const sign = `${STATUSES[status].mark}${isOverridden ? ` ${earned}` : ''}`
    const button = cellButton({ className: `mark ${status}`, title, ariaLabel: title }, sign)
    if (status === 'failed' && earned) button.style.setProperty('--earned', `${percentage(earned, maxPoints)}%`)
    return element('td', {}, button)
  })
  const totalCell = element(
    'td',
    { className: 'total' },
    cellButton({ title: student.reason ?? '' }, ...before, ...after),
  )
  return element('tr', {}, element('th', { scope: 'row' }, name), totalCell, ...results)
}

function drawRows(): void {
  const { rows, page, sortBy, isDescending, why } = view
  const [start, end] = [page * PAGE_SIZE, Math.min(rows.length, (page + 1) * PAGE_SIZE)]
  const isPaged = rows.length > PAGE_SIZE
  body.replaceChildren(...rows.slice(start, end).map(rowOf))
  for (const cell of map.rows[0]?.cells ?? []) {
    cell.ariaSort = cell.cellIndex === sortBy ? (isDescending ? 'descending' : 'ascending') : null
  }
  const chosen = `${rows.length.toLocaleString('en-GB')} of ${plural(students.length, 'student')}${why ? `: ${why}` : ''}`
  byId('count').textContent = isPaged ? `${chosen}. Showing ${start + 1} to ${end}.` : chosen
  byId('pages').hidden = !isPaged
  byId('previous-page').ariaDisabled = String(page === 0)
  byId('next-page').ariaDisabled = String(end === rows.length)
  byId('scroller').scrollTop = 0
  if (!map.querySelector('[tabindex="0"]')) map.querySelector('button')?.setAttribute('tabindex', '0')
}

function turnPage(by: number): void {
  const page = view.page + by
  if (page < 0 || page * PAGE_SIZE >= view.rows.length) return
  view.page = page
  drawRows()
}

function placeOf(target: EventTarget | null): { row: number; column: number } {
  const cell = (target as Element).closest<HTMLTableCellElement>('td, th')
  return { row: cell?.closest('tr')?.rowIndex ?? -1, column: cell?.cellIndex ?? -1 }
}

map.addEventListener('click', ({ target }) => {
  const { row, column } = placeOf(target)
  if (row > 0) {
    showDetail(view.rows, view.page * PAGE_SIZE + row - 1, column < LEADING ? undefined : column - LEADING)
  } else if (row === 0) {
    Object.assign(view, { sortBy: column, isDescending: view.sortBy === column && !view.isDescending })
    showStudents(view.rows, view.why)
  }
})

// The table is one stop for the Tab key, at whichever cell last had the focus.
map.addEventListener('focusin', ({ target }) => {
  map.querySelector('[tabindex="0"]')?.setAttribute('tabindex', '-1')
  if (target instanceof HTMLElement) target.tabIndex = 0
})

map.addEventListener('keydown', (event) => {
  const { row, column } = placeOf(event.target)
  const [lastRow, lastColumn] = [map.rows.length - 1, challenges.length + LEADING - 1]
  const moves: Record<string, [row: number, column: number]> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    Home: [row, 0],
    End: [row, lastColumn],
    PageUp: [Math.max(0, row - 10), column],
    PageDown: [Math.min(lastRow, row + 10), column],
  }
  const move = moves[event.key]
  if (!move || event.altKey) return
  event.preventDefault()
  map.rows[move[0]]?.cells[move[1]]?.querySelector('button')?.focus()
})

// Paper has no button for the next page.
addEventListener('beforeprint', () => body.replaceChildren(...view.rows.map(rowOf)))
addEventListener('afterprint', drawRows)

byId('previous-page').addEventListener('click', () => turnPage(-1))
byId('next-page').addEventListener('click', () => turnPage(1))
drawHead()
