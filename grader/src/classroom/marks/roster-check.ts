import type { Ambiguity, RosterMatch } from '../roster/match/match.ts'
import type { Member, Roster } from '../roster/types.ts'
import type { Reason } from './mark.ts'
import { HEADINGS, type ReviewItem } from './review.ts'
import type { Identity } from './types.ts'

/** Who could not be paired off, by name. */
export interface RosterCheck {
  system: Roster['system']
  notSubmitted: string[]
  unmatched: string[]
  ambiguous: { students: string[]; submissions: string[] }[]
}

export function rosterCheckOf({ system }: Roster, match: RosterMatch, students: readonly Identity[]): RosterCheck {
  const names = (members: readonly Member[]): string[] => members.map(({ name }) => name)
  const keys = (places: readonly number[]): string[] => places.map((place) => students[place]?.student ?? '')
  return {
    system,
    notSubmitted: names(match.missing),
    unmatched: keys(match.unmatched),
    ambiguous: match.ambiguous.map(({ members, places }) => ({ students: names(members), submissions: keys(places) })),
  }
}

/** The lists of a check that have anything in them, each under its heading. */
export function rosterLists({ notSubmitted, unmatched, ambiguous }: RosterCheck): [heading: string, names: string[]][] {
  const lists: [string, string[]][] = [
    [HEADINGS['not-submitted'], notSubmitted],
    [HEADINGS.unmatched, unmatched],
    [
      HEADINGS.ambiguous,
      ambiguous.map(({ students, submissions }) => `${submissions.join(' or ')} → ${students.join(' or ')}`),
    ],
  ]
  return lists.filter(([, names]) => names.length > 0)
}

/** The same for the review. `marked` have a mark all the same, by an override. */
export function reviewOfMatch(
  match: RosterMatch,
  students: readonly Identity[],
  marked: ReadonlySet<Member>,
): ReviewItem[] {
  const keyOf = (place = -1): string => students[place]?.student ?? ''
  const unmatched = new Set(match.unmatched)
  const doubts = [...match.doubts].flatMap(([member, doubt]): ReviewItem[] => {
    const item = { ...whyAmbiguous(member, doubt, students), student: member.name, submission: keyOf(doubt.places[0]) }
    return marked.has(member) ? [] : [item]
  })
  const strangers = match.owners.flatMap(({ mismatch }, place): ReviewItem[] => {
    const item = { kind: 'unmatched', student: keyOf(place), submission: keyOf(place) } as const
    return mismatch ? [{ ...item, detail: mismatch }] : unmatched.has(place) ? [item] : []
  })
  const borrowed = [...match.borrowers].map((member): ReviewItem => {
    const submission = keyOf(match.places.get(member)?.[0])
    return { kind: 'group', student: member.name, submission, detail: `${submission} is the work of ${member.group}.` }
  })
  const absent = match.missing.map(({ name }): ReviewItem => ({ kind: 'not-submitted', student: name }))
  const mislabelled = match.owners.flatMap(({ isMislabelled }, place): ReviewItem[] => {
    const detail = `Its label says that it is the work of ${students[place]?.labelledAs}.`
    return isMislabelled ? [{ kind: 'label', student: keyOf(place), submission: keyOf(place), detail }] : []
  })
  return [...doubts, ...absent, ...strangers, ...borrowed, ...mislabelled]
}

export function whyAmbiguous(member: Member, { members, places }: Ambiguity, students: readonly Identity[]): Reason {
  const others = members.filter((other) => other !== member).map(({ name }) => name)
  const either = others.length > 0 ? `, or that of ${others.slice(0, 5).join(' or ')}` : ''
  const submissions = places.map((place) => students[place]?.student)
  return { kind: 'ambiguous', detail: `${submissions.join(' or ')} may be their work${either}.` }
}
