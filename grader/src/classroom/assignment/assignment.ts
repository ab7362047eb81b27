import { dirname, resolve } from 'node:path'
import { didYouMean, listOf } from '../../core/base/words.ts'
import { idOf } from '../../core/model/layout.ts'
import { VISIBILITIES, type Visibility } from '../../core/report/gradescope.ts'
import { ambiguity, entriesExporting } from '../../suite/select.ts'
import type { ChallengeEntry, Suite } from '../../suite/types.ts'
import { withPrivateSuite } from './private-suite.ts'
import { parseTime } from './time.ts'
import { type Field, readYaml } from './yaml.ts'

export interface Assignment {
  title: string
  /** In course order, each once. */
  entries: ChallengeEntry[]
  /** By challenge id, for those that the file gives points to. The rest are worth their own. */
  points: Record<string, number>
  partialCredit: boolean
  seed: number | undefined
  /** When false, a hidden case that fails shows only its name. */
  showHidden: boolean
  /** When false, students are given no hints, advice or causes. */
  hints: boolean
  /** Which of several attempts at a challenge counts. */
  attempts: 'latest' | 'best'
  /** Set where the file names a suite: its challenges, with the course's beside them. */
  suite?: Suite | undefined
  /** As `parseTime` reads it. */
  due?: string | undefined
  late?: LatePolicy | undefined
  /** When Gradescope shows students their results. */
  visibility?: Visibility | undefined
}

/** Both are percentages of the assignment's points. */
export interface LatePolicy {
  perDay: number
  cap?: number
}

const KEYS = [
  'title',
  'challenges',
  'points',
  'partialCredit',
  'seed',
  'showHidden',
  'hints',
  'attempts',
  'suite',
  'due',
  'late',
  'visibility',
]
const LATE_KEYS = ['perDay', 'cap', 'due']
const MAX_POINTS = 1_000_000

/** Reads an assignment file. A slip in it is a `TypedrillError` that gives the line and the nearest valid name. */
export function readAssignment(path: string, course: Suite): Assignment {
  const file = readYaml(path)
  const fields = fieldsOf(file, KEYS, 'an assignment is lines such as "title: Week 1" and "challenges: [pick, omit]".')
  const optional = <Value>(name: string, read: (field: Field, name: string) => Value): Value | undefined => {
    const field = fields.get(name)
    return field && read(field, name)
  }

  const title =
    optional('title', (field) => field.text('"title" must be text. Put it between "double quotes".')) ??
    file.fail('the assignment has no title. Add a line such as "title: Week 1".')
  const mixed = optional('suite', (field) => {
    const dir = field.text('"suite" must be the path of a folder, from this file.').replaceAll('\\', '/')
    return withPrivateSuite(resolve(dirname(path), dir), course, field.fail)
  })
  const suite = mixed ?? course
  const late = optional('late', (field) => fieldsOf(field, LATE_KEYS, '"late" must be like { perDay: 10%, cap: 50% }.'))
  const lateDue = late?.get('due')
  if (lateDue && fields.has('due')) lateDue.fail('"due" is given twice. Keep one.')
  const entries =
    optional('challenges', (field) => chosenEntries(field, suite)) ??
    file.fail('the assignment has no challenges. Add a line such as "challenges: [pick, omit]".')
  return {
    title: title.replace(/\s+/g, ' ').normalize(),
    entries,
    points: optional('points', (field) => pointsOf(field, suite, entries)) ?? {},
    partialCredit: optional('partialCredit', flagOf) ?? false,
    seed: optional('seed', seedOf),
    showHidden: optional('showHidden', flagOf) ?? true,
    hints: optional('hints', flagOf) ?? true,
    attempts: optional('attempts', attemptsOf) ?? 'latest',
    suite: mixed,
    due: lateDue ? dueOf(lateDue) : optional('due', dueOf),
    late: late && optional('late', (field) => latePolicyOf(late, field)),
    visibility: optional('visibility', visibilityOf),
  }
}

/** The part of a suite that an assignment sets, with each challenge worth what the assignment says. */
export function assignedPart(course: Suite, { entries, points, suite = course }: Assignment): Suite {
  const worth = new Map(Object.entries(points))
  return {
    ...suite,
    entries,
    tracks: suite.tracks.filter(({ id }) => entries.some(({ track }) => track === id)),
    read: (entry) => ({ ...suite.read(entry), points: worth.get(entry.id) ?? suite.read(entry).points }),
  }
}

function fieldsOf(map: Field, names: readonly string[], problem: string): Map<string, Field> {
  const fields = new Map<string, Field>()
  for (const [key, value] of map.pairs(problem)) {
    const name = key.text('a field must be named by one word.')
    const help = didYouMean(name, names, `The fields are ${listOf(names)}.`)
    if (!names.includes(name)) key.fail(`"${name}" is not a field.${help}`)
    if (!value.isEmpty) fields.set(name, value)
  }
  return fields
}

function chosenEntries(field: Field, suite: Suite): ChallengeEntry[] {
  const items = field.items('"challenges" must be a list of ids, like [pick, omit].').filter(({ isEmpty }) => !isEmpty)
  if (items.length === 0) field.fail('"challenges" is empty. Name a challenge or a track.')
  const chosen = new Set(items.flatMap((item) => lookUp(item, suite).members))
  return suite.entries.filter((entry) => chosen.has(entry))
}

/** Paths are not followed, so that the file means the same from every folder and on every machine. */
function lookUp(field: Field, suite: Suite): { members: ChallengeEntry[]; isTrack: boolean } {
  const { entries } = suite
  const typed = field.text('each item of "challenges" must be one id. Points go under "points".')
  const folder = typed.split(/[\\/]/).findLast(Boolean) ?? typed
  for (const name of [typed, idOf(folder)].map((one) => one.toLowerCase())) {
    const members = entries.filter(({ id, track }) => id.toLowerCase() === name || track.toLowerCase() === name)
    const last = members.at(-1)
    if (!last) continue
    // Where a private suite and the course both have a track of this name, it means the private one, which comes last.
    return {
      members: members.filter(({ dir }) => dirname(dir) === dirname(last.dir)),
      isTrack: last.id.toLowerCase() !== name,
    }
  }
  const members = entriesExporting(suite, typed)
  if (members.length > 1) field.fail(ambiguity(typed, members))
  if (members.length === 1) return { members, isTrack: false }
  const known = entries.flatMap(({ id, track }) => [id, track])
  return field.fail(`there is no challenge or track "${typed}".${didYouMean(idOf(folder), known)}`)
}

function pointsOf(field: Field, suite: Suite, entries: readonly ChallengeEntry[]): Record<string, number> {
  const byTrack = new Map<string, number>()
  const byChallenge = new Map<string, number>()
  for (const [key, value] of field.pairs('"points" must give a number for each id, like { pick: 2 }.')) {
    const name = key.text('each name under "points" must be one id.')
    const { members, isTrack } = lookUp(key, suite)
    const named = members.filter((entry) => entries.includes(entry))
    if (named.length === 0) key.fail(`"${name}" has points, but is not among the "challenges". Add it there.`)
    const points = amountOf(value, name)
    const table = isTrack ? byTrack : byChallenge
    for (const { id } of named) {
      if (table.has(id)) key.fail(`"${name}" is given points twice. Keep one.`)
      table.set(id, points)
    }
  }
  // A challenge's own line wins over its track's, whichever comes first.
  return Object.fromEntries([...byTrack, ...byChallenge])
}

function amountOf(field: Field, name: string): number {
  const problem = `the points of "${name}" must be a number from 0 up, with at most two decimals, like 2 or 1.5.`
  const text = field.text(problem)
  return /^\+?(\d+|\d*\.\d{1,2}0*)$/.test(text) && Number(text) <= MAX_POINTS ? Number(text) : field.fail(problem)
}

function flagOf(field: Field, name: string): boolean {
  const problem = `"${name}" must be true or false.`
  const text = field.text(problem)
  return /^(true|yes|on)$/i.test(text) || (/^(false|no|off)$/i.test(text) ? false : field.fail(problem))
}

function attemptsOf(field: Field): Assignment['attempts'] {
  const problem = '"attempts" must be latest or best.'
  const text = field.text(problem).toLowerCase()
  return text === 'latest' || text === 'best' ? text : field.fail(problem)
}

function seedOf(field: Field): number {
  const problem = '"seed" must be a whole number, like 7.'
  const text = field.text(problem)
  return /^[+-]?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : field.fail(problem)
}

function latePolicyOf(fields: ReadonlyMap<string, Field>, late: Field): LatePolicy {
  const [perDay, cap] = ['perDay', 'cap'].map((name) => {
    const field = fields.get(name)
    const problem = `"${name}" must be a percentage from 0% to 100%, with its sign, like 10%.`
    const percent = Number(/^(\d+(?:[.,]\d+)?) *%$/.exec(field?.text(problem) ?? '')?.[1]?.replace(',', '.'))
    return percent <= 100 ? percent : field?.fail(problem)
  })
  if (perDay === undefined) late.fail('"late" needs a share for each day, like { perDay: 10% }.')
  return { perDay, ...(cap === undefined ? {} : { cap }) }
}

function dueOf(field: Field): string {
  const problem = '"due" must be a date and time like 2027-01-15 23:59, or with its zone, like 2027-01-15 23:59 -05:00.'
  const text = field.text(problem)
  return parseTime(text) ? text : field.fail(problem)
}

function visibilityOf(field: Field): Visibility {
  const problem = `"visibility" must be ${listOf(VISIBILITIES, 'or')}.`
  const text = field.text(problem).toLowerCase().replace(/[ -]/g, '_')
  return VISIBILITIES.find((one) => one === text) ?? field.fail(problem)
}
