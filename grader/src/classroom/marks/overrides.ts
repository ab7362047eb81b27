import { TypedrillError } from '../../core/base/errors.ts'
import { closeTo, listOf } from '../../core/base/words.ts'
import { columnOf, hasColumns } from '../roster/headings.ts'
import { lookupIn } from '../roster/match/lookup.ts'
import { matchRoster } from '../roster/match/match.ts'
import { anyOrder, exact, foldedLetters, indexBy, rotations } from '../roster/match/names.ts'
import { readTable } from '../roster/table/read.ts'
import type { Member } from '../roster/types.ts'
import { isAbsolute } from './mark.ts'
import type { ClassPlan, Override } from './types.ts'

const COLUMNS = ['student', 'challenge', 'points', 'note']

type Fail = (problem: string) => never

/** Reads the teacher's overrides. A row that cannot be applied to exactly one student or group stops the run. */
export async function readOverrides(path: string, plan: ClassPlan): Promise<Override[]> {
  const names = [
    ...plan.students.map(({ student }) => student),
    ...(plan.roster?.members.map(({ name }) => name) ?? []),
  ]
  const { rows } = await readTable(path, 'overrides file', names)
  const header = rows.find((row) => hasColumns(row, 'student', 'points'))
  if (!header) throw new TypedrillError(`${path} needs a header row: ${COLUMNS.join(',')}.`)
  const columns = COLUMNS.map((name) =>
    header.texts.findIndex((cell) => [name, `${name}s`].includes(foldedLetters(cell))),
  )
  const unknown = header.texts.find(
    (cell, at) =>
      !columns.includes(at) &&
      closeTo(
        cell,
        COLUMNS.filter((_, one) => columns[one] === -1),
      ),
  )
  if (unknown) throw new TypedrillError(`${path}, line ${header.line}: "${unknown}" is not one of ${listOf(COLUMNS)}.`)

  const targetOf = targetsIn(plan)
  const fixed = new Map<string, number>()
  const body = rows
    .slice(rows.indexOf(header) + 1)
    .filter((row) => columnOf(row, 'points') !== columns[2] || columnOf(row, 'student') < 0)
  return body.map(({ texts, line }) => {
    const fail: Fail = (problem) => {
      throw new TypedrillError(`${path}, line ${line}: ${problem}`)
    }
    if (texts.slice(header.texts.length).some(Boolean))
      fail('it has more cells than the header. Put text that has a comma in "quotes".')
    const [student = '', typed = '', amount = '', note = ''] = columns.map((at) => texts[at] ?? '')
    const target = student ? targetOf(student, fail) : fail('it names no student.')
    const change = changeOf(typed, amount, note, plan.assignment, fail)
    const { points } = change
    const key = JSON.stringify([target, change.challenge, change.isLatePenalty])
    if (isAbsolute({ points }) && fixed.has(key)) fail(`line ${fixed.get(key)} already changes these points. Keep one.`)
    if (points !== '' && !fixed.has(key)) fixed.set(key, line)
    return { student, ...change, note, target }
  })
}

function changeOf(
  typed: string,
  amount: string,
  note: string,
  assignment: ClassPlan['assignment'],
  fail: Fail,
): Pick<Override, 'challenge' | 'isLatePenalty' | 'points'> {
  const isLatePenalty = /^late( penalty)?$/i.test(typed) && !assignment.challenges.some(({ id }) => id === typed)
  if (isLatePenalty) {
    const penalty = /^waived?$/i.test(amount) ? '0' : amount.replace(/^'?[-−–]/, '')
    if (!/^[\d.]/.test(penalty)) fail('give the late penalty under "points": 0 to waive it, or such as 2 or 20%.')
    return { isLatePenalty, points: pointsOf(penalty, assignment.maxPoints, fail) }
  }
  const challenge = challengeOf(typed, assignment, fail)
  const points = amount || !note ? pointsOf(amount, (challenge ?? assignment).maxPoints, fail) : ''
  return { ...(challenge ? { challenge: challenge.id } : {}), points }
}

function challengeOf(
  typed: string,
  { challenges }: ClassPlan['assignment'],
  fail: Fail,
): ClassPlan['assignment']['challenges'][number] | undefined {
  const challenge = challenges.find(({ id }) => foldedLetters(id) === foldedLetters(typed))
  if (challenge || /^(total)?$/i.test(typed)) return challenge
  const guess = closeTo(
    typed,
    challenges.map(({ id }) => id),
  )
  return fail(
    `"${typed}" is not in the assignment. ${guess ? `Did you mean "${guess}"?` : 'Leave it empty for the total, or put "late" for the late penalty.'}`,
  )
}

function pointsOf(typed: string, outOf: number, fail: Fail): string {
  // A spreadsheet needs the apostrophe to keep a `+`.
  const points = typed
    .replace(/^'|\s/g, '')
    .replace(/^[−–]/, '-')
    .replace(/,(?=\d\d?%?$)/, '.')
    .replace(/^([+-]?)\./, '$10.')
  if (!/^[+-]?\d+(\.\d+)?%?$/.test(points)) fail(`the points must be like 2, 80%, -1, +0.5 or -10%, not "${typed}".`)
  if (isAbsolute({ points }) && Number.parseFloat(points) > (points.endsWith('%') ? 100 : outOf)) {
    fail(
      `${points} is more than the ${outOf} that the assignment gives for this. Give a percentage, or a bonus such as +1.`,
    )
  }
  return points
}

/** A name means a row of the roster where it can, so that the override reaches the gradebook. */
function targetsIn({ roster, students, assignment }: ClassPlan): (name: string, fail: Fail) => Override['target'] {
  const members = roster?.members ?? []
  const match = roster && matchRoster(roster, students, assignment.attempts === 'best')
  const find = lookupIn(members)
  const places = [...students.keys()]
  const byKey = indexBy(places, (place) => [students[place]?.student ?? ''], exact)
  const byGivenName = indexBy(places, (place) => [students[place]?.submittedAs ?? ''], rotations)
  const ofSubmission = (place: number): Member | number => {
    const [owner, ...others] = match?.authors[place] ?? []
    return owner && others.length === 0 ? owner : place
  }
  const ownedBy = (name: string): (Member | number)[] =>
    byKey(name).flatMap((place) => (match?.authors[place]?.length ? ofSubmission(place) : []))
  const ofGroup = (name: string): number[] =>
    find
      .groupsNamed(name)
      .flat()
      .flatMap((member) => match?.places.get(member) ?? [])

  return (name, fail) => {
    const readings = [
      () => [...find.byAlias(name.replace(/^#/, '')), ...find.byAlias(name)],
      () => ownedBy(name),
      () => [...find.byId(name), ...find.byName(name)],
      () => ofGroup(name).map(ofSubmission),
      () => byKey(name),
      () => byGivenName(name, anyOrder).map(ofSubmission),
    ]
    const [one, ...others] = new Set(
      readings.reduce<(Member | number)[]>((found, read) => (found.length > 0 ? found : read()), []),
    )
    if (others.length > 0)
      fail(`"${name}" fits ${others.length + 1} students. Give an id, an email address or a name from grades.csv.`)
    if (typeof one === 'number' && match?.authors[one]?.length === 0 && !match.unmatched.includes(one))
      fail(`"${name}" could be the work of several students. Give the id or email address of one.`)
    if (one !== undefined) return typeof one === 'number' ? { submission: one } : { member: members.indexOf(one) }
    const guess = closeTo(name, [...members.map((member) => member.name), ...students.map(({ student }) => student)])
    return fail(`"${name}" fits nobody in the class.${guess ? ` Did you mean "${guess}"?` : ''}`)
  }
}
