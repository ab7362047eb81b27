import type { Identity } from '../../marks/types.ts'
import type { Member, Person, Roster } from '../types.ts'
import type { Lookup } from './lookup.ts'
import { foldedLetters, namesAgree, sharedPrefix, withoutCopyMark, withoutVersion } from './names.ts'

/** Whose a submission is. */
export interface Owners {
  /** For each of its authors, the members who could be that author. */
  authors: Member[][]
  isGroup?: boolean
  /** One whose second try it may be, though that is too unsure to give a mark by. */
  resembles?: Member | undefined
  /** Why it, or one of its authors, fits nobody. */
  mismatch?: string
  /** Set where its name is one member's, and its label another's. */
  isMislabelled?: boolean
}

/** Reads each submission on its own, so that the order of the class cannot decide a doubt. */
export function ownersOf({ system, members }: Roster, students: readonly Identity[], find: Lookup): Owners[] {
  const prefix = sharedPrefix(students.map(({ submittedAs }) => submittedAs)) ?? ''
  const hasIds = members.some(({ id }) => id !== undefined)
  const knowsIds = students.some(({ people }) =>
    people?.some(({ ids }) => ids.some((id) => find.byAlias(id).length > 0)),
  )
  return students.map((student) => {
    const { submittedAs, lms, people } = student
    if (hasIds && lms?.system === system) return byId(student, find)
    const isGroupsName = people?.length === 1 && !people[0]?.name && find.groupsNamed(submittedAs).length > 0
    if (people && !isGroupsName) return byPeople(people, find, knowsIds)
    const short = prefix && submittedAs.startsWith(prefix) ? [submittedAs.slice(prefix.length)] : []
    return withLabel(byNames([submittedAs, ...short], find, lms === undefined), student, find)
  })
}

/** A download and a gradebook from one system. The same name under another id is another person. */
function byId({ submittedAs: name, lms, people }: Identity, find: Lookup): Owners {
  const holders = (people?.[0]?.ids ?? [lms?.id ?? '']).flatMap((id) => find.byId(id))
  const groups = find.groupsNamed(name)
  const [holder] = holders
  if (lms?.system === 'canvas' && holder) {
    // Canvas names group work after the group, with the id of one member.
    const [group, own] = [foldedLetters(holder.group ?? ''), foldedLetters(name)]
    const isOwnGroup = group === own || (groups.length === 0 && !namesAgree(name, holder.name) && own.endsWith(group))
    if (group && isOwnGroup) return asGroup(find.groupsNamed(holder.group ?? ''))
  } else if (groups.length > 0 && !(lms?.system === 'blackboard' && holder)) return asGroup(groups)

  const given = people?.[0]?.name ?? (name === lms?.id ? '' : name)
  // With anonymous marking, Moodle has its word for "participant" in place of the name.
  const isAnonymous = ({ aliases: [identifier = ''] }: Member): boolean =>
    lms?.system === 'moodle' && [given, given + lms.id].some((one) => foldedLetters(one) === foldedLetters(identifier))
  const agreeing = holders.filter((one) => given === '' || namesAgree(given, one.name) || isAnonymous(one))
  if (agreeing.length > 0 || !holder) return { authors: agreeing.length > 0 ? [agreeing] : [] }
  const advice = 'For group work, give the roster a group column with that name. Otherwise make the names agree.'
  return { authors: [], mismatch: `its id, ${lms?.id}, is that of ${holder.name} on the roster. ${advice}` }
}

/** A name alone is enough only where the roster has none of the system's ids. */
function byPeople(people: readonly Person[], find: Lookup, knowsIds: boolean): Owners {
  const authors = people.map(({ name, ids }) => {
    if (!knowsIds) return find.byName(name || (ids[0] ?? ''))
    const isNamed = ({ aliases, name: listed }: Member): boolean =>
      name === '' || ids.includes(listed) || [listed, ...aliases].some((alias) => namesAgree(name, alias))
    const hits = ids.flatMap((id) => find.byAlias(id)).filter(isNamed)
    const twice = hits.filter((one, at) => hits.indexOf(one) < at)
    return [...new Set(twice.length > 0 ? twice : hits)]
  })
  const unknown = people
    .filter((_, at) => authors[at]?.length === 0)
    .map(({ name, ids }) => `${name} (${ids.join(', ')})`.trim())
  return {
    authors: authors.filter((some) => some.length > 0),
    isGroup: people.length > 1,
    ...(unknown.length > 0 ? { mismatch: `nobody on the roster is ${unknown.join(' or ')}.` } : {}),
  }
}

function byNames(names: readonly string[], find: Lookup, mayBeRenamed: boolean): Owners {
  for (const name of mayBeRenamed ? [...names, ...names.map(withoutCopyMark)] : names) {
    const [groups, named] = [find.groupsNamed(name), find.byName(name)]
    if (groups.length === 0 && named.length === 0) continue
    const inGroups = groups.flat()
    // A group may be named after one of its members, but `2` could be a student's number as well as a group's.
    const isGroup = named.length === 0 || (!/^\d+$/.test(name) && named.every((one) => inGroups.includes(one)))
    return isGroup ? asGroup(groups) : { authors: [[...new Set([...named, ...inGroups])]] }
  }
  const similar = mayBeRenamed ? names.flatMap((name) => find.byName(withoutVersion(name))) : []
  return { authors: [], resembles: similar.length === 1 ? similar[0] : undefined }
}

/** A label counts only where the submission's own name fits nobody. */
function withLabel(named: Owners, { labelledAs }: Identity, find: Lookup): Owners {
  const labelled = labelledAs === undefined ? undefined : byNames([labelledAs], find, false)
  if (!labelled?.authors.length) return named
  if (named.authors.length === 0) return labelled
  const agrees = labelled.authors.flat().some((member) => named.authors.flat().includes(member))
  return agrees ? named : { ...named, isMislabelled: true }
}

function asGroup(groups: readonly Member[][]): Owners {
  return { authors: groups.length > 1 ? [groups.flat()] : groups.flat().map((member) => [member]), isGroup: true }
}
