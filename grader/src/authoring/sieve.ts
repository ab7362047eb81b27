import { type RecursionCap, withCap } from '../core/explain/recursion-cap.ts'
import type { Mutant } from '../core/explain/repairs/edits/mutants.ts'
import { type Checked, runVariants, type VariantResult } from '../core/explain/variants.ts'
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
  cap: RecursionCap
}

/** Tries mutants on the light cases, many to a program. Gives those that no case caught, for a full check. */
export async function sift(sieve: Sieve, mutants: readonly Mutant[]): Promise<Mutant[]> {
  let left = [...mutants]
  const control = left.length > 0 ? await controlOf(sieve) : undefined
  if (!control) return left
  // The cap hides what a call returns, so it can cause errors that the mutant alone would not have.
  const compiles = ({ errors }: VariantResult): boolean =>
    errors.every(({ code, start }) => control.errors.some((known) => known.code === code && known.start === start))
  const light = [...control.holding]
  for (const cases of [light.slice(0, FIRST_ROUND), light.slice(FIRST_ROUND)].filter(({ length }) => length > 0)) {
    const trials = left.map(({ changes }) => withCap(changes, sieve.cap))
    const results = await resultsOf(sieve, cases, trials)
    const isCaught = (result?: VariantResult): boolean =>
      !result || (compiles(result) && result.holding.size < cases.length)
    left = left.filter((_, at) => !isCaught(results[at]))
  }
  return left
}

/** How the solution itself does as a trial. Only the cases that it passes can catch a mutant. */
async function controlOf(sieve: Sieve): Promise<VariantResult | undefined> {
  const cases = sieve.solution.findings.filter((one) => !looksHeavy(one))
  // Twice, as two copies of a solution that declares something globally get in each other's way.
  const [, second] = await resultsOf(sieve, cases, [sieve.cap.changes, sieve.cap.changes])
  return second
}

/** A trial that went past the compiler's limits has no result. */
async function resultsOf(
  { compiler, solution }: Sieve,
  cases: readonly CaseFinding[],
  trials: readonly (readonly Change[])[],
): Promise<(VariantResult | undefined)[]> {
  const results: (VariantResult | undefined)[] = []
  const shouldContinue = (result: VariantResult): boolean => results.push(result) > 0
  while (results.length < trials.length) {
    const from = results.length
    try {
      await runVariants(
        compiler,
        solution,
        cases,
        trials.slice(from).map((changes) => ({ changes })),
        { shouldContinue },
      )
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error
      // The limits hold for a whole program, so only the first trial in it is known to go past them.
      if (results.length === from) results.push(undefined)
    }
  }
  return results
}
