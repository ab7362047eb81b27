import { dirname, join } from 'node:path'
import { CompilerPool } from '../compiler/pool.ts'
import { count } from '../core/base/words.ts'
import { recursionCapOf } from '../core/explain/recursion-cap.ts'
import { type Mutant, mutantsOf } from '../core/explain/repairs/edits/mutants.ts'
import { problemAt } from '../core/grading/problems.ts'
import { answerProgram } from '../core/grading/programs.ts'
import { applied } from '../core/inspect/changes.ts'
import { FILES } from '../core/model/layout.ts'
import type { Grader } from '../runner/grader.ts'
import { readSolution } from '../suite/course/solutions.ts'
import type { SuiteChallenge } from '../suite/types.ts'
import { covers, readEquivalents } from './equivalents.ts'
import type { Note } from './flaw.ts'
import { probe } from './reference.ts'
import { sift } from './sieve.ts'

/** The share of the time limit that a mutant gets for cases that take the solution a few milliseconds. */
const TIME_SHARE = 0.1

/** What became of the mutants that compile. */
export interface MutantCount {
  caught: number
  equivalent: number
  /** They pass, and no record covers them. */
  survived: number
}

/** What the challenges of one run share. */
export interface MutantRun {
  /** Compilers with a short time limit, for the sieve. Close them when done. */
  sifter: CompilerPool
  tally: MutantCount
}

export function startMutantRun({ compiler: { limits, jobs } }: Grader): MutantRun {
  const sifter = new CompilerPool({ ...limits, timeoutSeconds: limits.timeoutSeconds * TIME_SHARE }, jobs)
  return { sifter, tally: { caught: 0, equivalent: 0, survived: 0 } }
}

/** Checks that the written cases notice each small change to the solution, unless it is recorded as making no difference. */
export async function checkMutants(
  grader: Grader,
  challenge: SuiteChallenge,
  { sifter, tally }: MutantRun,
  note: Note,
): Promise<void> {
  const { path, text } = readSolution(challenge)
  const recordsPath = join(dirname(path), FILES.equivalents)
  const records = readEquivalents(recordsPath, note)
  const { status, cases: findings } = await grader.examine(challenge, text)
  if (status !== 'passed') return

  const spec = answerProgram(challenge, text)
  const { mutants, cap } = await probe(grader, spec, async (program) => {
    const { statements } = await program.source(FILES.template)
    return { mutants: mutantsOf(statements), cap: recursionCapOf(statements) }
  })
  const own = mutants.filter((mutant) => !isInStarter(challenge, text, mutant))
  // One that is recorded by name is expected to pass, so the sieve would be wasted on it.
  const named = own.filter(({ name }) => records.some((record) => record.text === name))
  const left = await sift(
    { compiler: sifter, solution: { spec, findings }, cap },
    own.filter((mutant) => !named.includes(mutant)),
  )

  const passing: Mutant[] = []
  let broken = 0
  for (const mutant of [...named, ...left]) {
    const result = await grader.examine(challenge, applied(text, mutant.changes))
    if (result.status === 'passed') passing.push(mutant)
    if (result.status === 'error') broken++
  }

  const survivors = passing.filter((mutant) => !records.some((record) => covers(record, mutant)))
  if (survivors.length > 0) note(path, describeSurvivors(text, survivors))
  for (const { line } of records.filter((record) => !passing.some((mutant) => covers(record, mutant))))
    note(recordsPath, `Line ${line}: no mutant that passes matches this record. Remove it, or copy the new name.`)
  tally.caught += own.length - broken - passing.length
  tally.equivalent += passing.length - survivors.length
  tally.survived += survivors.length
}

/** A line that the learner is given is not part of the task. */
function isInStarter({ starter }: SuiteChallenge, text: string, { offset }: Mutant): boolean {
  const line = text.split('\n')[problemAt(text, offset, '').line - 1]?.trim()
  return starter.split('\n').some((given) => given.trim() === line)
}

function describeSurvivors(text: string, survivors: readonly Mutant[]): string {
  return [
    `No case notices ${count(survivors.length, 'mutant')}. For each, add a case that it fails, or say in ` +
      `${FILES.equivalents} why no input that the README allows could show it:`,
    ...survivors.map(({ name, offset }) => `  line ${problemAt(text, offset, '').line}  ${name}`),
  ].join('\n')
}
