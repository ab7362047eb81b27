import type { Identity } from '../marks/types.ts'
import type { Member, Roster } from './types.ts'

/** How the roster and the submissions line up. */
export interface RosterMatch {
  /** For each member of the roster, the place of their submission in the class. */
  places: (number | undefined)[]
  /** Members with no submission. */
  missing: Member[]
  /** Submissions that match nobody. */
  unmatched: string[]
  /** Members and submissions that match each other, but not one to one. None of them is given a mark. */
  ambiguous: { members: Member[]; submissions: string[] }[]
}

type Keys = (name: string) => string[]

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f'’]/g, '')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
const exact: Keys = (name) => [name.toLowerCase().replace(/\s+/g, ' ')]
const spelling: Keys = (name) => [wordsOf(name).join('')]
const anyOrder: Keys = (name) => {
  const words = wordsOf(name)
  return [words.toSorted().join(' '), words.join('')]
}
const rotations: Keys = (name) => {
  const words = wordsOf(name)
  return [words.toSorted().join(' '), ...words.map((_, at) => [...words.slice(at), ...words.slice(0, at)].join(''))]
}

/** Pairs by id, then by ever looser readings of the names. A mark never goes to a guess between two. */
export function matchRoster({ system, members }: Roster, students: readonly Identity[]): RosterMatch {
  const places = new Map<Member, number>()
  const settled = new Set<Member | Identity>()
  const ambiguous: RosterMatch['ambiguous'] = []
  const pair = (ofMember: (member: Member) => string[], ofStudent: (student: Identity) => string[]): void => {
    const byKey = new Map<string, Set<Member>>()
    // Members who are settled stay in, so that a second `Sam Lee` is not given to the nearest free name.
    for (const member of members) {
      for (const key of ofMember(member).filter(Boolean)) byKey.set(key, (byKey.get(key) ?? new Set()).add(member))
    }
    const claims = new Map<Member, number[]>()
    const fits = students.map((student, place) => {
      const keys = settled.has(student) ? [] : ofStudent(student)
      const found = [...new Set(keys.flatMap((key) => [...(byKey.get(key) ?? [])]))]
      for (const member of found) claims.set(member, [...(claims.get(member) ?? []), place])
      return found
    })
    for (const [member, claimants] of claims) {
      if (settled.has(member)) continue
      const rivals = [...new Set(claimants.flatMap((place) => fits[place] ?? []))]
      const submissions = claimants.map((place) => students[place] as Identity)
      if (rivals.length === 1 && claimants.length === 1) places.set(member, claimants[0] as number)
      else ambiguous.push({ members: rivals, submissions: submissions.map(({ student }) => student) })
      for (const one of [...rivals, ...submissions]) settled.add(one)
    }
  }
  const byName = (ofAlias: Keys, ofName: Keys): void =>
    pair(
      ({ aliases }) => aliases.flatMap((alias) => [alias, alias.replace(/@.*/, '')]).flatMap(ofAlias),
      // The system's own id is the last word: the same name under another id is another person.
      ({ submittedAs, lms }) => (lms?.system === system ? [] : ofName(submittedAs)),
    )

  pair(
    ({ id }) => [id ?? ''],
    ({ lms }) => (lms?.system === system ? [lms.id] : []),
  )
  byName(exact, exact)
  byName(spelling, spelling)
  byName(rotations, anyOrder)
  const prefix = sharedPrefix(students.map(({ submittedAs }) => submittedAs))
  if (prefix) byName(spelling, (name) => (name.startsWith(prefix) ? spelling(name.slice(prefix.length)) : []))

  return {
    places: members.map((member) => places.get(member)),
    missing: members.filter((member) => !settled.has(member)),
    unmatched: students.flatMap((one) => (settled.has(one) ? [] : [one.student])),
    ambiguous,
  }
}

/** Cloned repos are named `<assignment>-<login>`. This is the longest such start that most of the class has. */
function sharedPrefix(names: readonly string[]): string | undefined {
  const uses = new Map<string, number>()
  for (const name of names) {
    for (const { index } of name.matchAll(/[-_]/g)) {
      const prefix = name.slice(0, index + 1)
      uses.set(prefix, (uses.get(prefix) ?? 0) + 1)
    }
  }
  const common = [...uses].filter(([, times]) => times > 1 && times > names.length / 2)
  return common.map(([prefix]) => prefix).sort((a, b) => b.length - a.length)[0]
}
