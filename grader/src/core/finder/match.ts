import { count, someOf } from '../base/words.ts'
import { identityOf, isUnattempted } from '../grading/attempt.ts'
import type { Answer } from '../model/answer.ts'
import type { Challenge } from '../model/challenge.ts'
import type { Catalogue, CatalogueEntry, Claim, Purpose, Submission } from './catalogue.ts'
import { ARCHIVE_ENDING } from './file-names.ts'
import type { GatheredFiles, SubmittedFile } from './submitted-files.ts'

const MAX_WARNINGS = 50

/** What a file is for: some challenges (none, if it is of no interest), one that is not assigned, or nothing that can be told. */
export type Reading = { claims: Claim[] } | { isUnassigned: true } | { warning: string } | { isPassedOver: true }

/** How a suite's challenges know their files. All else about finding answers is the same for every suite. */
export type Recogniser = (file: SubmittedFile) => Promise<Reading>

/** The different attempts at one challenge. */
export interface Attempts {
  /** More than one when nothing tells which is meant. */
  surest: Answer[]
  /** Those that might be meant instead. */
  rivals: Answer[]
  /** Those that a later upload has replaced. */
  replaced: Answer[]
}

export interface MatchedFiles extends Submission {
  attemptsAt(entry: CatalogueEntry): Attempts
  /** Every file for a challenge, copies and starters too. */
  claimsTo(entry: CatalogueEntry): DatedClaim[]
  /** Archives and folders that could not be looked into. `isLatest` when one is known to be the last upload. */
  sealed: { file: string; isLatest: boolean }[]
  /** The files that answer nothing. */
  leftovers: string[]
}

type DatedClaim = Claim & Pick<SubmittedFile, 'order'>

/** Gives each file to the challenges that recognise it. A file that is left over gets a warning. */
export async function matchFiles(
  stored: GatheredFiles,
  suite: Catalogue,
  recognise: Recogniser,
  keepsAll = false,
  purpose: Purpose = 'graded',
): Promise<MatchedFiles> {
  const { files } = stored
  const warnings = [...stored.warnings]
  const claims = new Map<CatalogueEntry, DatedClaim[]>()
  const [unassigned, passedOver, leftovers]: [string[], string[], string[]] = [[], [], []]
  for (const file of files) {
    const reading = await recognise(file)
    if ('claims' in reading) {
      for (const claim of reading.claims) {
        claims.set(claim.entry, [...(claims.get(claim.entry) ?? []), { ...claim, order: file.order }])
      }
    } else if (file.isPresumed) continue
    else if ('isUnassigned' in reading) unassigned.push(file.path)
    else {
      if ('warning' in reading) warnings.push(reading.warning)
      else passedOver.push(file.path)
      leftovers.push(file.path)
    }
  }

  const attempts = new Map<string, Attempts>()
  for (const [entry, own] of claims) {
    const found = own.length > 1 ? sortedOut(suite.read(entry), own, keepsAll) : alone(own)
    attempts.set(entry.id, found)
    const graded = found.surest[0]?.file
    for (const { file } of found.rivals) {
      const why = found.replaced.some((one) => one.file === file) ? 'was handed in later' : 'matches it better'
      warnings.push(`${file} was not ${purpose} for ${entry.id}, because ${graded} ${why}.`)
    }
  }
  if (unassigned.length > 0) warnings.push(`Not part of this assignment, so not graded: ${someOf(unassigned, 'file')}.`)
  const excess = warnings.splice(MAX_WARNINGS).length
  if (excess > 0) warnings.push(`… and ${count(excess, 'more file')} that could not be ${purpose}.`)
  if (passedOver.length > 0) {
    const opening = claims.size === 0 ? 'No answer was found. ' : ''
    const files = count(passedOver.length, '.ts file')
    warnings.unshift(
      `${opening}${files} matched no challenge by number, name or type, and went ungraded: ${someOf(passedOver, 'file')}.`,
    )
  }

  // When the only thing handed in cannot be opened, that is an error and not a lack of trying.
  const none = alone(claims.size === 0 ? stored.closed.map((answer) => ({ answer })) : [])
  const attemptsAt = ({ id }: CatalogueEntry): Attempts => attempts.get(id) ?? none
  const archives = files.flatMap(({ path, order }) => (ARCHIVE_ENDING.test(path) ? [{ file: path, order }] : []))
  const latest = [...claims.values()].flat().reduce((most, { order = Infinity }) => Math.max(most, order), 0)
  const sealed = [...stored.closed, ...archives].map(({ file, order = 0 }) => ({ file, isLatest: order > latest }))
  const claimsTo = ({ id }: CatalogueEntry): DatedClaim[] =>
    [...claims].flatMap(([entry, own]) => (entry.id === id ? own : []))
  return { attemptsAt, claimsTo, answersTo: (entry) => attemptsAt(entry).surest, warnings, sealed, leftovers }
}

function alone(claims: readonly { answer: Answer }[]): Attempts {
  return { surest: claims.slice(0, 1).map(({ answer }) => answer), rivals: [], replaced: [] }
}

/** An attempt wins over a starter, a later upload over an earlier one, and then the surer claim. */
function sortedOut(challenge: Pick<Challenge, 'starter'>, claims: readonly DatedClaim[], keepsAll: boolean): Attempts {
  const byRank = claims.toSorted((a, b) => a.rank - b.rank)
  const attempts = byRank.filter(({ answer, isStarter }) => !isStarter && !isUnattempted(challenge, answer))
  const latest = attempts.reduce((most, { order = Number.NaN }) => Math.max(most, order), 0)
  const isEarlier = ({ order = latest }: DatedClaim): boolean => order < latest
  const best = attempts.find((claim) => !isEarlier(claim))
  if (!best) return alone(byRank)

  const graded = identityOf(best.answer)
  const others = attempts.filter(({ answer }) => identityOf(answer) !== graded)
  const answersOf = (some: DatedClaim[]): Answer[] => some.map(({ answer }) => answer)
  if (keepsAll) return { surest: answersOf([best, ...others]), rivals: [], replaced: [] }
  return {
    surest: answersOf(attempts.filter((claim) => !isEarlier(claim) && claim.rank === best.rank)),
    rivals: answersOf(others.filter((claim) => (isEarlier(claim) ? claim.rank < best.rank : claim.rank > best.rank))),
    replaced: answersOf(others.filter(isEarlier)),
  }
}
