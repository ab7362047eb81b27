import { leashed } from '../core/explain/recursion-cap.ts'
import type { Mutant } from '../core/explain/repairs/edits/mutants.ts'
import { type Checked, type Outcome, runTrials } from '../core/explain/variants.ts'
import type { CaseFinding } from '../core/grading/cases.ts'
import { looksHeavy } from '../core/grading/narrow-cases.ts'
import type { Change } from '../core/inspect/changes.ts'
import type { Compiler } from '../core/inspect/compiler.ts'
import { LimitExceeded } from '../core/model/program.ts'

/** An endless mutant is endless on nearly any input, so the first round spends only this many cases on it. */
const FIRST_ROUND = 2

export interface Sieve {
  /** Its time limit is short: a mutant that goes past it on light cases has run away. */
  compiler: Compiler
  solution: Checked
  leash: readonly Change[]
}

/** Tries mutants on the light cases, many to a program. Gives those that it could not convict, for a full check. */
export async function sift(sieve: Sieve, mutants: readonly Mutant[]): Promise<Mutant[]> {
  let left = [...mutants]
  const control = left.length > 0 ? await controlOf(sieve) : undefined
  if (!control) return left
  // The leash hides what a call returns, so an error may be its doing and not the mutant's.
  const compiles = ({ errors }: Outcome): boolean =>
    errors.every(({ code, start }) => control.errors.some((known) => known.code === code && known.start === start))
  const light = [...control.holding]
  for (const cases of [light.slice(0, FIRST_ROUND), light.slice(FIRST_ROUND)].filter(({ length }) => length > 0)) {
    const trials = left.map(({ changes }) => leashed(changes, sieve.leash))
    const outcomes = await outcomesOf(sieve, cases, trials)
    const convicts = (outcome?: Outcome): boolean =>
      !outcome || (compiles(outcome) && outcome.holding.size < cases.length)
    left = left.filter((_, at) => !convicts(outcomes[at]))
  }
  return left
}

/** How the solution itself does as a trial. Only the cases that it passes can convict a mutant. */
async function controlOf(sieve: Sieve): Promise<Outcome | undefined> {
  const cases = sieve.solution.findings.filter((one) => !looksHeavy(one))
  // Twice, as two copies of a solution that declares something globally get in each other's way.
  const [, second] = await outcomesOf(sieve, cases, [sieve.leash, sieve.leash])
  return second
}

/** A trial that went past the compiler's limits has no outcome. */
async function outcomesOf(
  { compiler, solution }: Sieve,
  cases: readonly CaseFinding[],
  trials: readonly (readonly Change[])[],
): Promise<(Outcome | undefined)[]> {
  const outcomes: (Outcome | undefined)[] = []
  const goesOn = (outcome: Outcome): boolean => outcomes.push(outcome) > 0
  while (outcomes.length < trials.length) {
    const from = outcomes.length
    try {
      await runTrials(compiler, solution, cases, trials.slice(from), { goesOn })
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error
      // The limits hold for a whole program, so they convict only the first trial in it.
      if (outcomes.length === from) outcomes.push(undefined)
    }
  }
  return outcomes
}
