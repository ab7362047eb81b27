import { byId, element } from './dom.ts'
import { showGroup } from './filters.ts'
import { plural, report } from './page.ts'

const RANKED = { atFirst: 5, inAll: 50 }

/** Something that the class trips on. `key` is as in `report.trips`. */
interface Trip {
  key: unknown[]
  title: string
  name: string
  aside: string | undefined
  students: number
}

const scope = byId<HTMLSelectElement>('scope')

/** Draws the three lists, for the whole assignment or for the challenge that is chosen. */
export function drawRankings(): void {
  const challenges = report.summary.challenges.filter(({ id }) => isInScope(id))
  // One wrong idea fails many cases, so those that are failed equally often share a line and leave room for the rest.
  const cases = challenges.flatMap(({ id, failedCases }) =>
    [...Map.groupBy(failedCases, (one) => one.students)].flatMap(([students, tied]): Trip[] => {
      const [first, ...others] = tied.toSorted((a, b) => Number(a.hidden) - Number(b.hidden))
      const named = ({ name, hidden }: (typeof tied)[number]): string => (hidden ? `${name} (hidden)` : name)
      const aside = others.length > 0 ? `As often: ${others.map(named).join('; ')}` : undefined
      return first
        ? [{ key: ['case', id, first.name, first.hidden], title: id, name: named(first), aside, students }]
        : []
    }),
  )
  const known = challenges.flatMap(({ id, mistakes }) =>
    mistakes.map(({ mistake, advice, students }): Trip => {
      return { key: ['mistake', id, mistake], title: id, name: mistake.replaceAll('-', ' '), aside: advice, students }
    }),
  )
  const causes = scope.value === '' ? report.summary.causes : challenges.flatMap((one) => one.causes)
  const slips = causes.map(({ kind, challenges: ids, example, students }): Trip => {
    return {
      key: ['cause', kind],
      title: kind,
      name: `in ${ids.join(', ')}`,
      aside: `For example: ${example}`,
      students,
    }
  })
  drawRanking(byId('causes'), slips, 'No cause was found.')
  drawRanking(byId('cases'), cases, 'Nobody failed a case.')
  drawRanking(byId('mistakes'), known, 'Nobody made a known mistake.')
}

function isInScope(id: string): boolean {
  return scope.value === '' || scope.value === id
}

/** The most common first. */
function drawRanking(list: HTMLElement, trips: readonly Trip[], whenEmpty: string): void {
  const items = trips
    .toSorted((a, b) => b.students - a.students)
    .slice(0, RANKED.inAll)
    .map(itemOf)
  list.nextElementSibling?.remove()
  list.replaceChildren(...items.slice(0, RANKED.atFirst))
  if (items.length === 0) list.after(element('p', { className: 'quiet' }, whenEmpty))
  if (items.length <= RANKED.atFirst) return
  const more = element('button', { type: 'button', className: 'link' }, `Show ${items.length - RANKED.atFirst} more`)
  more.addEventListener('click', () => {
    list.append(...items.slice(RANKED.atFirst))
    items[RANKED.atFirst]?.querySelector('button')?.focus()
    more.remove()
  })
  list.after(more)
}

function itemOf({ key, title, name, aside, students }: Trip): HTMLElement {
  const number = report.trips.indexOf(JSON.stringify(key))
  const onclick = (): void =>
    showGroup(`${title}, ${name.replaceAll('`', '')}`, ({ cells }) =>
      cells.some(({ challenge, trips }) => isInScope(challenge.id) && trips.includes(number)),
    )
  const button = element(
    'button',
    { type: 'button', onclick, title: aside?.replaceAll('`', '') ?? '' },
    element('span', { className: 'size', ariaLabel: plural(students, 'student') }, String(students)),
    element(
      'span',
      {},
      element('b', {}, title),
      ...withCode(` ${name}`),
      aside && element('span', { className: 'aside' }, ...withCode(aside)),
    ),
  )
  return element('li', {}, button)
}

/** Advice marks code as Markdown does: between backticks, or between pairs of them if it has one inside. */
function withCode(text: string): (Node | string)[] {
  return text
    .split(/(``.+?``|`[^`]+`)/)
    .map((part, at) => (at % 2 === 0 ? part : element('code', {}, part.replace(/^(``?) ?(.*?) ?\1$/, '$2'))))
}

scope.append(...report.assignment.challenges.map(({ id }) => element('option', { value: id }, id)))
scope.addEventListener('input', drawRankings)
