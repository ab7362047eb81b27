import { showGroup } from './filters.js'
import { byId, challenges, element, maxPoints, percentage, plural, report, students } from './page.js'

const BINS = 10
const RANKED = { atFirst: 5, inAll: 50 }

function drawHeader() {
  const { assignment, compiler, summary } = report
  const seed = assignment.seed !== undefined && `seed ${assignment.seed}`
  const about = [plural(challenges.length, 'challenge'), plural(maxPoints, 'point'), seed]
  const share = (points) =>
    points === null ? ['none'] : [`${percentage(points, maxPoints)}%`, plural(points, 'point')]
  const perfect = students.filter(({ cells }) => cells.every(({ status }) => status === 'passed'))
  const figures = [
    ['Students', students.length.toLocaleString('en-GB')],
    ['Mean', ...share(summary.meanPoints)],
    ['Median', ...share(summary.medianPoints)],
    ['Passed everything', perfect.length.toLocaleString('en-GB')],
  ]
  document.title = `${assignment.title}: class report`
  byId('title').textContent = assignment.title
  byId('about').textContent = [...about, assignment.partialCredit && 'partial credit', `TypeScript ${compiler}`]
    .filter(Boolean)
    .join(' · ')
  for (const [name, value, aside] of figures) {
    const figure = element('dd', {}, value, aside && element('span', { className: 'quiet' }, ` ${aside}`))
    byId('figures').append(element('div', {}, element('dt', {}, name), figure))
  }
}

function drawNotes() {
  const groups = [
    ['Students with an answer that the grader could not grade', ({ points }) => points === null],
    ['Submissions with a warning', ({ warnings }) => warnings.length > 0],
    ['Late submissions', ({ late }) => late],
  ]
  for (const [heading, isIn] of groups) {
    const { length } = students.filter(isIn)
    const onclick = () => showGroup(heading.toLowerCase(), isIn)
    const button = element('button', { type: 'button', className: 'link', onclick }, `${heading} (${length})`)
    if (length > 0) byId('notes').append(element('p', {}, button))
  }
  for (const [heading, lines] of report.notes) {
    const list = element('ul', {}, ...lines.map((line) => element('li', {}, line)))
    const summary = element('summary', {}, `${heading} (${lines.length})`)
    byId('notes').append(element('details', { open: lines.length <= 3 }, summary, list))
  }
  byId('notes').hidden = byId('notes').children.length === 1
}

function drawDistribution() {
  const binOf = ({ percent }) => (percent === null ? -1 : Math.min(BINS - 1, Math.floor(percent / 10)))
  const sizes = Array.from({ length: BINS }, (_, bin) => students.filter((student) => binOf(student) === bin).length)
  for (const [bin, size] of sizes.entries()) {
    const range = `${bin * 10}% to ${bin === BINS - 1 ? 100 : bin * 10 + 9}%`
    const label = `${range}: ${plural(size, 'student')}`
    const onclick = () => showGroup(`scored ${range}`, (student) => binOf(student) === bin)
    const button = element(
      'button',
      { type: 'button', title: label, ariaLabel: label, disabled: size === 0, onclick },
      element('span', { className: 'size' }, size === 0 ? '' : String(size)),
      element('span', { className: 'bar' }),
      element('span', { className: 'axis' }, `${bin * 10}+`),
    )
    button.style.setProperty('--share', size / Math.max(1, ...sizes))
    byId('distribution').append(button)
  }
}

/** Lists what the class trips on, the most common first. */
function drawRanking(list, trips, whenEmpty) {
  const items = trips
    .toSorted((a, b) => b.students - a.students)
    .slice(0, RANKED.inAll)
    .map(({ key, column, name, aside, students: size }) => {
      const number = report.trips.indexOf(JSON.stringify(key))
      const { id } = challenges[column]
      const onclick = () => showGroup(`${id}, ${name}`, ({ cells }) => cells[column].trips.includes(number))
      const button = element(
        'button',
        { type: 'button', onclick, title: aside ?? '' },
        element('span', { className: 'size', ariaLabel: plural(size, 'student') }, String(size)),
        element('span', {}, element('b', {}, id), ` ${name}`, aside && element('span', { className: 'aside' }, aside)),
      )
      return element('li', {}, button)
    })
  list.append(...items.slice(0, RANKED.atFirst))
  if (items.length === 0) list.after(element('p', { className: 'quiet' }, whenEmpty))
  if (items.length <= RANKED.atFirst) return
  const more = element('button', { type: 'button', className: 'link' }, `Show ${items.length - RANKED.atFirst} more`)
  more.addEventListener('click', () => {
    list.append(...items.slice(RANKED.atFirst))
    items[RANKED.atFirst].firstChild.focus()
    more.remove()
  })
  list.after(more)
}

// One wrong idea fails many cases, so those that are failed equally often share a line and leave room for the rest.
const failedCases = report.summary.challenges.flatMap(({ id, failedCases: cases }, column) =>
  [...Map.groupBy(cases, (one) => one.students)].map(([size, tied]) => {
    const [first, ...others] = tied.toSorted((a, b) => a.hidden - b.hidden)
    const named = ({ name, hidden }) => (hidden ? `${name} (hidden)` : name)
    const aside = others.length > 0 ? `As often: ${others.map(named).join('; ')}` : undefined
    return { key: ['case', id, first.name, first.hidden], name: named(first), aside, students: size, column }
  }),
)
const knownMistakes = report.summary.challenges.flatMap(({ id, mistakes }, column) =>
  mistakes.map(({ mistake, advice, students: size }) => ({
    key: ['mistake', id, mistake],
    name: mistake.replaceAll('-', ' '),
    aside: advice,
    students: size,
    column,
  })),
)
drawHeader()
drawNotes()
drawDistribution()
drawRanking(byId('cases'), failedCases, 'Nobody failed a case.')
drawRanking(byId('mistakes'), knownMistakes, 'Nobody made a known mistake.')
