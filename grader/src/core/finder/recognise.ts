import { closeTo, listOf } from '../base/words.ts'
import { isUnattempted } from '../grading/attempt.ts'
import { exportedNames, topLevelNames } from '../inspect/tokens.ts'
import type { Answer } from '../model/answer.ts'
import type { Challenge } from '../model/challenge.ts'
import type { Catalogue, CatalogueEntry, Claim, Purpose } from './catalogue.ts'
import {
  ARCHIVE_ENDING,
  besideSolutionsAmong,
  entryNamed,
  furnitureAmong,
  isModule,
  isSource,
  lettersOf,
  stemsOf,
} from './file-names.ts'
import type { Reading, Recogniser } from './match.ts'
import type { SubmittedFile } from './submitted-files.ts'

/** How sure it is that a file answers a challenge. The lowest is the surest. */
const RANK = { named: 0, exportsAll: 1, exportsSome: 2, declares: 3, inFolder: 4, notModule: 5 } as const

/** The suite's own way to know its answers, if it has one. */
export async function recogniserFor(
  suite: Catalogue,
  files: readonly SubmittedFile[],
  assigned: readonly CatalogueEntry[] | undefined,
  root = '',
  purpose: Purpose = 'graded',
): Promise<Recogniser> {
  if (!suite.claimsAmong) return byNameOrExport(suite, files, assigned, root, purpose)
  const answers = new Map<string, Answer>()
  for (const { path, read } of files) if (/\.(ts|md)$/i.test(path)) answers.set(path, await read())
  const found = suite.claimsAmong(answers, root)
  return async ({ path }) => {
    const [answer, claims] = [answers.get(path), found.get(path)]
    if (!answer) return { claims: [] }
    if (!claims) return 'unreadable' in answer ? { warning: answer.unreadable } : { isPassedOver: true }
    const wanted = claims.filter(({ entry }) => assigned?.includes(entry) ?? true)
    return wanted.length === 0 && claims.some(({ isStarter }) => !isStarter)
      ? { isUnassigned: true }
      : { claims: wanted }
  }
}

/** A course's challenge knows a file by its name, or else by what it exports, or else by its folder. */
function byNameOrExport(
  suite: Catalogue,
  files: readonly SubmittedFile[],
  assigned: readonly CatalogueEntry[] | undefined,
  root: string,
  purpose: Purpose,
): Recogniser {
  const paths = files.map(({ path }) => path)
  const isFurniture = furnitureAmong(paths)
  const isBesideSolutions = besideSolutionsAmong(paths.filter(isFurniture))
  return async ({ path, read, isPresumed }) => {
    if (isFurniture(path)) return { claims: [] }
    const [name = '', folder = root] = path.split('/').reverse()
    if (isPresumed && !entryNamed(suite, folder)) return { claims: [] }
    // A learner's own folder may hold anything, but whatever is handed in for marks is accounted for.
    const isOfInterest =
      assigned || isModule(name) || ARCHIVE_ENDING.test(name) || entryNamed(suite, name.replace(/\..*/, ''))
    if (!isOfInterest && !/\.txt$/i.test(name)) return { claims: [] }
    if (!isSource(path)) return { warning: `${path} is neither TypeScript nor a zip, so it was not ${purpose}.` }
    const reading = readingOf(await read(), name, entryNamed(suite, folder), suite, assigned ?? suite.entries, purpose)
    return (isOfInterest && !isBesideSolutions(path)) || 'claims' in reading ? reading : { claims: [] }
  }
}

function readingOf(
  answer: Answer,
  name: string,
  inFolder: CatalogueEntry | undefined,
  suite: Catalogue,
  assigned: readonly CatalogueEntry[],
  purpose: Purpose,
): Reading {
  const named = stemsOf(name).includes('template') ? inFolder : entryNamed(suite, name)
  const exportsOf = (entry: CatalogueEntry): string[] => exportedBy(suite.read(entry))
  const claim = (entry: CatalogueEntry, rank: number): Claim => ({
    entry,
    answer,
    rank: rank + (isModule(name) ? 0 : RANK.notModule),
  })
  if (named && assigned.includes(named)) return { claims: [claim(named, RANK.named)] }

  // Challenges share exported names, so a template of another challenge must not be taken by its export.
  const other = [named, inFolder].find((entry) => entry && !assigned.includes(entry))
  if (other && isUnattempted(suite.read(other), answer)) return { claims: [] }
  const declared = 'text' in answer ? topLevelNames(answer.text) : []
  if (other && declared.some((one) => exportsOf(other).includes(one.name))) return { isUnassigned: true }

  const exported = declared.filter(({ isExported }) => isExported)
  const names = [...new Set((exported.length > 0 ? exported : declared).map((one) => one.name))]
  const owners = names.map((one) => assigned.filter((entry) => exportsOf(entry).includes(one)))
  const settled = new Set(
    owners.flatMap((some) => (some.length > 1 ? mentionedIn(answer.file, some, exportsOf) : some)),
  )
  const rankOf = (entry: CatalogueEntry): number => {
    if (exported.length === 0) return RANK.declares
    return exportsOf(entry).every((one) => names.includes(one)) ? RANK.exportsAll : RANK.exportsSome
  }
  if (settled.size > 0) return { claims: [...settled].map((entry) => claim(entry, rankOf(entry))) }
  if (other) return { isUnassigned: true }
  if (inFolder) return { claims: [claim(inFolder, RANK.inFolder)] }
  return { warning: whyUnmatched(answer, name, [...new Set(owners.flat())], assigned, purpose) }
}

const knownExports = new WeakMap<Pick<Challenge, 'starter'>, string[]>()

function exportedBy(challenge: Pick<Challenge, 'starter'>): string[] {
  const names = knownExports.get(challenge) ?? exportedNames(challenge.starter)
  knownExports.set(challenge, names)
  return names
}

/** Of challenges that export the same name, the one whose id is part of the path, as in `ada-trim-start.ts`. */
function mentionedIn(
  path: string,
  entries: readonly CatalogueEntry[],
  exportsOf: (entry: CatalogueEntry) => string[],
): CatalogueEntry[] {
  const mentioned = entries.filter(({ id }) => lettersOf(path).includes(lettersOf(id)))
  const longest = mentioned.filter((one) => mentioned.every(({ id }) => one.id.includes(id)))
  // A file that is named after the shared export has said nothing more than the export did.
  return longest.filter((one) => !exportsOf(one).some((name) => lettersOf(name).includes(lettersOf(one.id))))
}

function whyUnmatched(
  answer: Answer,
  name: string,
  owners: CatalogueEntry[],
  assigned: readonly CatalogueEntry[],
  purpose: Purpose,
): string {
  if ('unreadable' in answer) return answer.unreadable
  const ids = (entries: readonly CatalogueEntry[]): string[] => entries.map(({ id }) => id)
  if (owners.length > 0) {
    const choices = listOf(ids(owners), 'or')
    return `${answer.file} could answer ${choices}, so it was not ${purpose}. Name it after its challenge.`
  }
  const guess = closeTo(stemsOf(name).at(-1) ?? name, ids(assigned))
  const help = guess ? `Did you mean ${guess}.ts?` : 'Name it after its challenge.'
  return `${answer.file} matches no challenge by its name or its exports, so it was not ${purpose}. ${help}`
}
