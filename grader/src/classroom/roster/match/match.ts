import type { Identity } from '../../marks/types.ts'
import type { Member, Roster } from '../types.ts'
import { type Lookup, lookupIn } from './lookup.ts'
import { type Owners, ownersOf } from './owners.ts'

/** How the roster and the submissions line up. A submission is known by its place in the class. */
export interface RosterMatch {
  /** The submissions that are surely a member's. There are several only where the best of them is to count. */
  places: Map<Member, number[]>
  /** For each submission, the members whose work it is, even if they have another that may count instead. */
  authors: Member[][]
  /** For each submission, how it was read. */
  owners: Owners[]
  /** Members who are given the work that another of their group handed in. */
  borrowers: Set<Member>
  missing: Member[]
  unmatched: number[]
  /** Members and submissions that match each other, but not one to one. None of them is given a mark. */
  ambiguous: Ambiguity[]
  /** The same, by member. */
  doubts: Map<Member, Ambiguity>
}

export interface Ambiguity {
  members: Member[]
  places: number[]
}

/** A mark never goes to a guess between two students, nor between two submissions. */
export function matchRoster(roster: Roster, students: readonly Identity[], takesBest = false): RosterMatch {
  const find = lookupIn(roster.members)
  const owners = ownersOf(roster, students, find)
  const claims = new Map<Member, { place: number; isSure: boolean }[]>()
  const claim = (member: Member, place: number, isSure: boolean): void => {
    claims.set(member, [...(claims.get(member) ?? []), { place, isSure }])
  }
  for (const [place, owner] of owners.entries()) {
    for (const rivals of owner.authors) for (const member of rivals) claim(member, place, rivals.length === 1)
  }
  for (const [place, { resembles }] of owners.entries()) {
    if (resembles && claims.has(resembles)) claim(resembles, place, false)
  }

  const places = new Map<Member, number[]>()
  const ambiguous = new Map<string, Ambiguity>()
  for (const member of roster.members) {
    const own = claims.get(member) ?? []
    const claimed = own.map(({ place }) => place)
    // Under two ids of a system, one name is two people.
    const mayBeSeveral = takesBest && claimed.every((place) => !students[place]?.lms)
    if (own.length === 0) continue
    if (own.every(({ isSure }) => isSure) && (own.length === 1 || mayBeSeveral)) places.set(member, claimed)
    else {
      const doubt = ambiguous.get(claimed.join()) ?? { members: [], places: claimed }
      ambiguous.set(claimed.join(), { ...doubt, members: [...doubt.members, member] })
    }
  }

  const claimed = new Set([...claims.values()].flat().map(({ place }) => place))
  const borrowers = roster.system === 'moodle' ? [] : groupMates(claims, places, owners, students, find)
  for (const [member, own] of borrowers) places.set(member, own)
  const authors = students.map((): Member[] => [])
  for (const member of roster.members) {
    const own = claims.get(member)?.filter(({ place, isSure }) => isSure || owners[place]?.resembles === member)
    for (const place of places.get(member) ?? own?.map((one) => one.place) ?? []) authors[place]?.push(member)
  }
  return {
    places,
    authors,
    owners,
    borrowers: new Set(borrowers.map(([member]) => member)),
    missing: roster.members.filter((member) => !claims.has(member) && !places.has(member)),
    unmatched: [...students.keys()].filter((place) => !claimed.has(place)),
    ambiguous: [...ambiguous.values()],
    doubts: new Map(
      [...ambiguous.values()].flatMap((doubt) => doubt.members.map((member) => [member, doubt] as const)),
    ),
  }
}

/**
 * Work that one member handed in under their own name is the whole group's. But where two of any group each
 * handed in their own, the column may be for tutorial groups, and nobody is given another's mark.
 */
function groupMates(
  claims: ReadonlyMap<Member, { place: number }[]>,
  places: ReadonlyMap<Member, number[]>,
  owners: readonly Owners[],
  students: readonly Identity[],
  find: Lookup,
): [Member, number[]][] {
  const isPersonal = ({ place }: { place: number }): boolean => !owners[place]?.isGroup
  const senders = [...claims].flatMap(([member, own]) => (member.group && own.some(isPersonal) ? [member] : []))
  const groups = senders.map(({ group = '' }) => find.groupsNamed(group).flat())
  if (new Set(groups.map(([first]) => first)).size < groups.length) return []
  return senders.flatMap((sender, at) => {
    // Gradescope has a record of its own of who worked together.
    const own = places.get(sender)?.filter((place) => students[place]?.lms?.system !== 'gradescope') ?? []
    const mates = own.length > 0 ? (groups[at] ?? []).filter((mate) => !claims.has(mate)) : []
    return mates.map((mate): [Member, number[]] => [mate, own])
  })
}
