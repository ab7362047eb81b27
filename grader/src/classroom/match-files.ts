import { count } from '../core/base/words.ts'
import { identityOf, isUnattempted } from '../core/grading/attempt.ts'
import { type Answer, DEFAULT_MAX_KIB } from '../core/model/answer.ts'
import { answersRoot, type Submission } from '../submission/find.ts'
import type { ChallengeEntry, Suite, SuiteChallenge } from '../suite/types.ts'
import { type Claim, readingOf } from './claims.ts'
import { furnitureAmong, isSource } from './file-names.ts'
import { StoredFiles } from './stored-files.ts'

const MAX_WARNINGS = 50

/** One student's answers to some of a suite's challenges, from a folder and any zips in it. */
export function submissionIn(
  dir: string,
  suite: Suite,
  entries: readonly ChallengeEntry[],
  maxKib: number = DEFAULT_MAX_KIB,
): Submission {
  const stored = new StoredFiles(maxKib)
  stored.addFolder(answersRoot(dir))
  return matchFiles(stored, suite, entries)
}

/** Gives each file to a challenge, by its name or else by what it exports. A file that is left over gets a warning. */
export function matchFiles(
  { files, closed, warnings: unopened }: Pick<StoredFiles, 'files' | 'closed' | 'warnings'>,
  suite: Suite,
  entries: readonly ChallengeEntry[],
): Submission {
  const assigned = entries.map((entry) => suite.read(entry))
  const isFurniture = furnitureAmong(files.map(({ path }) => path))
  const warnings = [...unopened]
  const claims: Claim[] = []
  const unassigned: string[] = []
  for (const file of files.filter(({ path }) => !isFurniture(path))) {
    const reading = isSource(file.path)
      ? readingOf(file.read(), suite, assigned)
      : { warning: `${file.path} is neither TypeScript nor a zip, so it was not graded.` }
    if ('claims' in reading) claims.push(...reading.claims)
    else if ('warning' in reading) warnings.push(reading.warning)
    else unassigned.push(file.path)
  }

  const answers = new Map<string, Answer[]>()
  for (const challenge of assigned) {
    const { kept, passedOver } = surestOf(challenge, claims)
    // When the only thing handed in cannot be opened, that is an error and not a lack of trying.
    answers.set(challenge.id, claims.length === 0 ? closed.slice(0, 1) : kept)
    for (const { file } of passedOver) {
      warnings.push(`${file} was not graded for ${challenge.id}, because ${kept[0]?.file} matches it better.`)
    }
  }
  if (unassigned.length > 0) {
    const rest = unassigned.length > 5 ? ` and ${count(unassigned.length - 5, 'more file')}` : ''
    warnings.push(`Not part of this assignment, so not graded: ${unassigned.slice(0, 5).join(', ')}${rest}.`)
  }
  const excess = warnings.splice(MAX_WARNINGS).length
  if (excess > 0) warnings.push(`… and ${count(excess, 'more file')} that could not be graded.`)
  return { answersTo: ({ id }) => answers.get(id) ?? [], warnings }
}

/** The attempts with the surest claim to a challenge, and the different ones that they win over. */
function surestOf(challenge: SuiteChallenge, claims: readonly Claim[]): { kept: Answer[]; passedOver: Answer[] } {
  const own = claims.filter(({ id }) => id === challenge.id).sort((a, b) => a.rank - b.rank)
  const attempts = own.length > 1 ? own.filter(({ answer }) => !isUnattempted(challenge, answer)) : []
  const [surest] = attempts
  if (!surest) return { kept: own.slice(0, 1).map(({ answer }) => answer), passedOver: [] }
  const graded = identityOf(surest.answer)
  return {
    kept: attempts.filter(({ rank }) => rank === surest.rank).map(({ answer }) => answer),
    passedOver: attempts.flatMap(({ rank, answer }) =>
      rank > surest.rank && identityOf(answer) !== graded ? answer : [],
    ),
  }
}
