import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { mapConcurrently } from '../core/base/concurrency.ts'
import { BrokenSuiteError, TypedrillError } from '../core/base/errors.ts'
import { FILES } from '../core/model/layout.ts'
import { readText } from '../disk/decode.ts'
import { Grader } from '../runner/grader.ts'
import type { GraderOptions } from '../runner/options.ts'
import { readSolution } from '../suite/course/solutions.ts'
import { selectEntries } from '../suite/select.ts'
import type { ChallengeEntry, Suite, SuiteChallenge, Track } from '../suite/types.ts'
import { checkAnswers, missingIdeas } from './check-answers.ts'
import { checkCases } from './check-cases.ts'
import { checkBlindSpots } from './check-comparisons.ts'
import { checkChallengeFiles, checkSuiteFiles, checkTrackFiles } from './check-files.ts'
import { checkMutants, type MutantCount, type MutantRun, startMutantRun } from './check-mutants.ts'
import { checkPage } from './check-page.ts'
import { checkPartialCredit } from './check-partial-credit.ts'
import { checkQuestions, type QuestionTally } from './check-questions.ts'
import { checkReadme } from './check-readme.ts'
import { indexOf, indexPath } from './course-index.ts'
import { isCurrent } from './draws/stamp.ts'
import { type DrawCount, runDraws } from './draws/write-cases.ts'
import type { Flaw, Note } from './flaw.ts'
import { readReference, withoutDrawn } from './reference.ts'

const DRAWS_TO_CHOOSE_FROM = 2000

export interface VerifyOptions extends Pick<GraderOptions, 'engine' | 'timeout' | 'memory' | 'jobs' | 'seed'> {
  ids?: readonly string[] | undefined
  /** Also check what a learner's edits would break, the examples in READMEs, and the course's standard for mistakes and alternatives. */
  strict?: boolean | undefined
  /** Also check that the cases notice small changes to each solution. */
  mutants?: boolean | undefined
  /** Also hold the solution against the generator and the alternatives, on this many inputs. */
  draws?: number | undefined
  /** Also write the inputs that tell most to `drawn-cases.ts`. */
  writeCases?: boolean | undefined
  onProgress?: ((done: number, total: number) => void) | undefined
}

export interface Verification {
  checked: number
  flaws: Flaw[]
  /** What a suite is sound without: questions that drills must leave out, and some of what `strict` asks for. */
  warnings: Flaw[]
  questions: QuestionTally
  /** Present if they were asked for. */
  mutants?: MutantCount
  draws?: DrawCount
}

/** Checks that challenges can be trusted, and names all that is wrong with them. */
export async function verifySuite(suite: Suite, options: VerifyOptions = {}): Promise<Verification> {
  if (suite.refusals) throw new TypedrillError(suite.refusals.verify)
  const entries = selectEntries(suite, options.ids ?? [])
  const tracks = suite.tracks.filter(({ id }) => entries === suite.entries || entries.some(({ track }) => track === id))
  const grader = new Grader({ ...options, seed: undefined })
  const mutants = options.mutants ? startMutantRun(grader) : undefined
  const draws = options.draws || options.writeCases ? { checked: 0, kept: 0, files: 0, unnoticed: [] } : undefined
  const questions: QuestionTally = { read: 0, mend: 0, write: 0, unsound: [] }
  let done = 0
  try {
    // The sieve has compilers of its own, and only `jobs` of the two kinds may be busy at once.
    const ofChallenges = await mapConcurrently(entries, grader.jobs * (mutants ? 1 : 2), async (entry) => {
      const flaws = await collect(entry, (note) =>
        checkChallenge(grader, suite, entry, options, { mutants, draws, questions }, note),
      )
      done++
      options.onProgress?.(done, entries.length)
      return flaws
    })
    const ofTracks = await mapConcurrently(tracks, grader.jobs, (track) =>
      collect(track, (note) => checkTrack(grader, suite, track, note)),
    )
    const isWhole = entries === suite.entries
    const ofSuite = await collect({ id: 'suite', dir: suite.root }, async (note) => {
      if (isWhole) checkSuiteFiles(suite, note)
      if (isWhole && options.strict) checkIndex(suite, note)
    })
    const flaws = [...ofSuite, ...ofTracks.flat(), ...ofChallenges.flat()]
    const sound = entries.filter((entry) => !flaws.some(({ id }) => id === entry.id))
    const warnings = sound.flatMap((entry) => [
      ...(options.strict ? missingIdeas(entry) : []),
      ...questions.unsound.filter(({ id }) => id === entry.id),
    ])
    return {
      checked: entries.length,
      flaws,
      warnings,
      questions,
      ...(mutants && { mutants: mutants.tally }),
      ...(draws && { draws }),
    }
  } finally {
    await Promise.all([grader.close(), mutants?.sifter.close()])
  }
}

/** A suite too broken to check any further is one more flaw. */
async function collect({ id, dir }: Track, check: (note: Note) => Promise<void>): Promise<Flaw[]> {
  const flaws: Flaw[] = []
  const note: Note = (path, message) => void flaws.push({ id, path, message })
  try {
    await check(note)
  } catch (error) {
    if (!(error instanceof BrokenSuiteError)) throw error
    note(dir, error.message)
  }
  return flaws
}

interface Tallies {
  mutants: MutantRun | undefined
  draws: DrawCount | undefined
  questions: QuestionTally
}

async function checkChallenge(
  grader: Grader,
  suite: Suite,
  entry: ChallengeEntry,
  { strict = false, seed = 1, draws: count = DRAWS_TO_CHOOSE_FROM, writeCases: write = false }: VerifyOptions,
  { mutants, draws, questions }: Tallies,
  note: Note,
): Promise<void> {
  if (!checkChallengeFiles(suite, entry, note)) return
  const stored = suite.read(entry)
  const written = withoutDrawn(stored)
  const reference = await readReference(grader, written, readSolution(stored).text)
  await checkReadme(grader, written, reference, strict, note)
  await checkCases(grader, written, reference, note)
  await checkBlindSpots(grader, written, reference, strict, note)
  const challenge = draws ? await runDraws(grader, stored, { count, seed, write }, draws, note) : stored
  if (strict) await checkDrawnFile(challenge, note)
  if (strict) await checkPartialCredit(grader, challenge, reference, note)
  const tried = await checkAnswers(grader, challenge, reference, { seed, strict }, note)
  await checkQuestions(grader, written, tried, questions)
  await checkPage(grader, challenge, join(challenge.solutionDir ?? '', FILES.readme), reference, note)
  if (strict) await checkPage(grader, challenge, join(challenge.dir, FILES.readme), reference, note)
  if (mutants) await checkMutants(grader, written, mutants, note)
}

async function checkDrawnFile(challenge: SuiteChallenge, note: Note): Promise<void> {
  const file = challenge.caseFiles.find(({ drawn }) => drawn)
  if (file && !(await isCurrent(challenge, file.text))) {
    const remedy = `Run \`verify ${challenge.id} --write-cases\`.`
    note(
      join(challenge.solutionDir ?? '', file.name),
      `It is out of date: it, the generator or an answer has changed. ${remedy}`,
    )
  }
}

async function checkTrack(grader: Grader, suite: Suite, track: Track, note: Note): Promise<void> {
  if (checkTrackFiles(suite, track, note))
    await checkPage(grader, suite.setup, join(track.dir, FILES.readme), undefined, note)
}

function checkIndex(suite: Suite, note: Note): void {
  const path = indexPath(suite)
  if (!existsSync(path) || readText(path) !== indexOf(suite)) {
    note(path, 'The index is not current. Run `verify --write-index`.')
  }
}
