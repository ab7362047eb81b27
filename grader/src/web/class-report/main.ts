import { percentOf, roundPoints } from '../../core/grading/score.ts'
import { byId, element } from './dom.ts'
import { showGroup } from './filters.ts'
import { challenges, maxPoints, plural, report, type Student, students } from './page.ts'
import { drawRankings } from './rankings.ts'

const BINS = 10

function drawHeader(): void {
  const { assignment, compiler, summary } = report
  const seed = assignment.seed !== undefined && `seed ${assignment.seed}`
  const about = [plural(challenges.length, 'challenge'), plural(maxPoints, 'point'), seed]
  const share = (points: number | null): string[] =>
    points === null ? ['none'] : [`${roundPoints(percentOf({ points, maxPoints }))}%`, plural(points, 'point')]
  const perfect = students.filter(
    ({ points, cells }) => points !== null && cells.every(({ status }) => status === 'passed'),
  )
  const figures = [
    ['Students', students.length.toLocaleString('en-GB')],
    ...(summary.unmarked > 0 ? [['No mark', summary.unmarked.toLocaleString('en-GB')]] : []),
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

function drawNotes(): void {
  for (const { heading, lines, places } of report.notes) {
    const list = element('ul', {}, ...lines.map((line) => element('li', {}, line)))
    const summary = element('summary', {}, `${heading} (${lines.length})`)
    const chosen = new Set(places)
    const onclick = (): void => showGroup(heading.toLowerCase(), ({ place }) => chosen.has(place))
    const label = 'Show in the table'
    const button = element(
      'button',
      { type: 'button', className: 'link', ariaLabel: `${label}: ${heading}`, onclick },
      label,
    )
    byId('notes').append(element('details', { open: lines.length <= 3 }, summary, list, places.length > 0 && button))
  }
  byId('notes').hidden = report.notes.length === 0
}

function drawDistribution(): void {
  const binOf = ({ percent }: Student): number => (percent === null ? -1 : Math.min(BINS - 1, Math.floor(percent / 10)))
  const sizes = Array.from({ length: BINS }, (_, bin) => students.filter((student) => binOf(student) === bin).length)
  for (const [bin, size] of sizes.entries()) {
    const range = `${bin * 10}% to ${bin === BINS - 1 ? 100 : bin * 10 + 9}%`
    const label = `${range}: ${plural(size, 'student')}`
    const onclick = (): void => showGroup(`scored ${range}`, (student) => binOf(student) === bin)
    const button = element(
      'button',
      { type: 'button', title: label, ariaLabel: label, disabled: size === 0, onclick },
      element('span', { className: 'size' }, size === 0 ? '' : String(size)),
      element('span', { className: 'bar' }),
      element('span', { className: 'axis' }, `${bin * 10}+`),
    )
    button.style.setProperty('--share', String(size / Math.max(1, ...sizes)))
    byId('distribution').append(button)
  }
}

drawHeader()
drawNotes()
drawDistribution()
drawRankings()
