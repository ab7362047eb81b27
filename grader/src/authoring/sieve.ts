import type { Change } from '../core/explain/edits/edit.ts'
import type { Mutant } from '../core/explain/edits/mutants.ts'
import { leashed } from '../core/explain/leash.ts'
import { looksHeavy } from '../core/explain/narrow-cases.ts'
import { type Checked, type Outcome, runTrials } from '../core/explain/trials.ts'
import type { CaseFinding } from '../core/grading/cases.ts'
import type { Compiler } from '../core/inspect/compiler.ts'
import { LimitExceeded } from '../core/model/program.ts'

/** An endless mutant is endless on nearly any input, so the first round spends only this many cases on it. */
const FIRST_ROUND = 2

export interface Sieve {
  compiler: Compiler
  solution: Checked
  leash: readonly Change[]
  /** How long one mutant may take over one round of light cases. */
  patienceMs: number
}

/** Tries mutants on the light cases, many to a program, to spare most of them a full check. */
export async function sift(sieve: Sieve, mutants: readonly Mutant[]): Promise<{ left: Mutant[]; broken: number }> {
  let left = [...mutants]
  let broken = 0
  const control = left.length > 0 ? await controlOf(sieve) : undefined
  if (!control) return { left, broken }
  // The leash hides what a call returns, so that even the solution may no longer be seen to meet a constraint.
  const compiles = ({ errors }: Outcome): boolean =>
    errors.every(({ code, start }) => control.errors.some((known) => known.code === code && known.start === start))
  const light = [...control.holding]
  for (const cases of [light.slice(0, FIRST_ROUND), light.slice(FIRST_ROUND)].filter(({ length }) => length > 0)) {
    const trials = left.map(({ changes }) => leashed(changes, sieve.leash))
    const outcomes = await outcomesOf(sieve, cases, trials)
    broken += outcomes.filter((outcome) => outcome && !compiles(outcome)).length
    left = left.filter((_, at) => outcomes[at]?.holding.size === cases.length && compiles(outcomes[at]))
  }
  return { left, broken }
}

/** How the solution itself does as a trial. Only the cases that it passes can convict a mutant. */
async function controlOf(sieve: Sieve): Promise<Outcome | undefined> {
  const cases = sieve.solution.findings.filter((one) => !looksHeavy(one))
  // Twice, as two copies of a solution that declares something globally get in each other's way.
  const [, second] = await outcomesOf(sieve, cases, [sieve.leash, sieve.leash])
  return second
}

/** A trial that had to be stopped has no outcome. */
async function outcomesOf(
  { compiler, solution, patienceMs }: Sieve,
  cases: readonly CaseFinding[],
  trials: readonly (readonly Change[])[],
): Promise<(Outcome | undefined)[]> {
  const outcomes: (Outcome | undefined)[] = []
  while (outcomes.length < trials.length) {
    const from = outcomes.length
    const stop = new AbortController()
    const timer = setTimeout(() => stop.abort(new LimitExceeded('time', 'The mutant ran away.')), patienceMs)
    const goesOn = (outcome: Outcome): boolean => {
      outcomes.push(outcome)
      timer.refresh()
      return true
    }
    try {
      await runTrials(compiler, solution, cases, trials.slice(from), { signal: stop.signal, goesOn })
    } catch (error) {
      if (!(error instanceof LimitExceeded)) throw error
      // The grader's limits hold for a whole program, so they convict only the first trial in it.
      if (stop.signal.aborted || outcomes.length === from) outcomes.push(undefined)
    } finally {
      clearTimeout(timer)
    }
  }
  return outcomes
}
