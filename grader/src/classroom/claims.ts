import { nearest } from '../core/base/words.ts'
import { isUnattempted } from '../core/grading/attempt.ts'
import { topLevelNames } from '../core/inspect/tokens.ts'
import type { Answer } from '../core/model/answer.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { entryNamed, isModule, lettersOf, stemsOf } from './file-names.ts'

/** How sure it is that a file answers a challenge. The lowest is the surest. */
const RANK = { named: 0, exportsAll: 1, exportsSome: 2, declares: 3, inFolder: 4, notModule: 5 } as const

export interface Claim {
  id: string
  answer: Answer
  rank: number
}

/** What a file is for: challenges of the assignment, a challenge outside it, or nothing that can be told. */
export type Reading = { claims: Claim[] } | { unassigned: SuiteChallenge } | { warning: string }

export function readingOf(answer: Answer, suite: Suite, assigned: readonly SuiteChallenge[]): Reading {
  const [name = '', folder = ''] = answer.file.split('/').reverse()
  const inFolder = entryNamed(suite, folder)
  const named = stemsOf(name).includes('template') ? inFolder : entryNamed(suite, name)
  const isAssigned = (entry: ChallengeEntry): boolean => assigned.some(({ id }) => id === entry.id)
  const claim = ({ id }: ChallengeEntry, rank: number): Claim => ({
    id,
    answer,
    rank: rank + (isModule(name) ? 0 : RANK.notModule),
  })
  if (named && isAssigned(named)) return { claims: [claim(named, RANK.named)] }

  // Challenges share exported names, so a template of another challenge must not be taken by its export.
  const other = [named, inFolder].find((entry) => entry && !isAssigned(entry))
  const unassigned = other && suite.read(other)
  if (unassigned && isUnattempted(unassigned, answer)) return { claims: [] }
  const declared = 'text' in answer ? topLevelNames(answer.text) : []
  if (unassigned && declared.some((one) => exportsOf(unassigned).includes(one.name))) return { unassigned }

  const exported = declared.filter(({ isExported }) => isExported)
  const names = [...new Set((exported.length > 0 ? exported : declared).map((one) => one.name))]
  const owners = names.map((one) => assigned.filter((challenge) => exportsOf(challenge).includes(one)))
  const settled = new Set(owners.flatMap((some) => (some.length > 1 ? mentionedIn(answer.file, some) : some)))
  const rankOf = (challenge: SuiteChallenge): number => {
    if (exported.length === 0) return RANK.declares
    return exportsOf(challenge).every((one) => names.includes(one)) ? RANK.exportsAll : RANK.exportsSome
  }
  if (settled.size > 0) return { claims: [...settled].map((challenge) => claim(challenge, rankOf(challenge))) }
  if (unassigned) return { unassigned }
  if (inFolder) return { claims: [claim(inFolder, RANK.inFolder)] }
  return { warning: whyUnmatched(answer, name, [...new Set(owners.flat())], assigned) }
}

const exportedNames = new WeakMap<SuiteChallenge, string[]>()

function exportsOf(challenge: SuiteChallenge): string[] {
  const names =
    exportedNames.get(challenge) ??
    topLevelNames(challenge.starter).flatMap(({ name, isExported }) => (isExported ? [name] : []))
  exportedNames.set(challenge, names)
  return names
}

/** Of challenges that export the same name, the one whose id is part of the path, as in `ada-trim-start.ts`. */
function mentionedIn(path: string, challenges: readonly SuiteChallenge[]): SuiteChallenge[] {
  const mentioned = challenges.filter(({ id }) => lettersOf(path).includes(lettersOf(id)))
  const longest = mentioned.filter((one) => mentioned.every(({ id }) => one.id.includes(id)))
  // A file that is named after the shared export has said nothing more than the export did.
  return longest.filter((one) => !exportsOf(one).some((name) => lettersOf(name).includes(lettersOf(one.id))))
}

function whyUnmatched(
  answer: Answer,
  name: string,
  owners: SuiteChallenge[],
  assigned: readonly SuiteChallenge[],
): string {
  if ('unreadable' in answer) return answer.unreadable
  const ids = (challenges: readonly SuiteChallenge[]): string[] => challenges.map(({ id }) => id)
  if (owners.length > 0) {
    const choices = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(ids(owners))
    return `${answer.file} could answer ${choices}, so it was not graded. Name it after its challenge.`
  }
  const guess = nearest(stemsOf(name).at(-1) ?? name, ids(assigned))
  return `${answer.file} matches no challenge by its name or its exports, so it was not graded. Did you mean ${guess}.ts?`
}
