import type { CaseFinding } from '../../grading/cases.ts'
import type { Change } from '../../inspect/changes.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'
import { type Diagnostic, LimitExceeded } from '../../model/program.ts'
import { type RecursionCap, withCap } from '../recursion-cap.ts'
import { type Checked, runVariants, type VariantOptions, type VariantResult } from '../variants.ts'
import type { Budget } from './budget.ts'
import { type Edit, overlap } from './edits/edit.ts'
import { bestRepairFirst, candidatesFrom, isConvincing, pairsFrom, type Repair, sampleOf } from './ranking.ts'
import { SLIPS, type Slip } from './slips.ts'

const MAX_SLIPS = 3
const MAX_FINALISTS = 31
const MAX_RUNAWAYS = 3

export const TOO_LARGE = 'The answer is too large to try every repair on.'

export interface Search {
  checked: Checked
  /** The cases that are light enough to check many times. */
  cases: readonly CaseFinding[]
  edits: readonly Edit[]
  /** Keeps the first look at a candidate short. What that finds is checked again without the cap. */
  cap: RecursionCap
  budget: Budget
  /** Whether edits or trials are left out because the answer is large. */
  isPartial: boolean
  /** Whether an error in an edited answer makes its results worthless. */
  invalidates(error: Diagnostic, edits: readonly Edit[]): boolean
  /** Whether the failing cases give a reason to try a slip. */
  isWorthTrying(slip: Slip, failing: readonly CaseFinding[]): boolean
}

/** Finds the best repair, then the best on top of that, and so on. It is bounded by counts, so it always finds the same. */
export async function* findRepairs(compiler: Compiler, search: Search): AsyncGenerator<Repair> {
  const { checked, cases, cap } = search
  const left = { ...search.budget, runaways: MAX_RUNAWAYS }
  const made: Edit[] = []
  let holding = new Set(cases.filter(({ passed }) => passed))

  const runTrials = (
    on: readonly CaseFinding[],
    trials: readonly Change[][],
    options?: VariantOptions,
  ): Promise<VariantResult[]> => {
    left.trials -= trials.length
    if (left.trials < 0) throw new LimitExceeded('size', TOO_LARGE)
    return runVariants(
      compiler,
      checked,
      on,
      trials.map((changes) => ({ changes })),
      options,
    )
  }
  const changesOf = (edits: readonly Edit[]): Change[] => [...made, ...edits].flatMap(({ changes }) => changes)
  const mendedBy = (result: VariantResult, on: readonly CaseFinding[]): CaseFinding[] =>
    on.some((one) => holding.has(one) && !result.holding.has(one))
      ? []
      : [...result.holding].filter((one) => !holding.has(one))

  /** The candidates that, with the cap, mend one of the cases and break none. The best come first. */
  const screen = async (candidates: readonly Edit[][], on: readonly CaseFinding[]): Promise<Edit[][]> => {
    const results = await runTrials(
      on,
      candidates.map((edits) => withCap(changesOf(edits), cap)),
    )
    // A declaration that the compiler gives up on makes every case seem to hold.
    const isEndless = ({ errors }: VariantResult): boolean =>
      errors.some((one) => isTooDeep(one) && search.invalidates(one, []))
    // If every trial is too deep, the cap is too low for this answer: ignore the errors.
    const isCapTooLow = results.every(isEndless)
    const found = results
      .map((result, at) => ({ ...result, edits: candidates[at] as Edit[], mended: mendedBy(result, on) }))
      .filter((one) => one.mended.length > 0 && (isCapTooLow || !isEndless(one)))
      .sort(bestRepairFirst)
    // Without the cap an endless recursion costs seconds, so only a candidate that mends the most may have more of them.
    const [best] = found
    return found
      .filter((one) => best && (one.runaways <= best.runaways || one.mended.length === best.mended.length))
      .slice(0, MAX_FINALISTS)
      .map(({ edits }) => edits)
  }

  /** What each candidate mends without the cap. */
  const confirm = async (candidates: readonly Edit[][], on: readonly CaseFinding[]): Promise<Repair[]> => {
    const shouldContinue = ({ runaways }: VariantResult): boolean => {
      left.runaways -= runaways
      return left.runaways > 0
    }
    const results = await runTrials(on, candidates.map(changesOf), { shouldContinue })
    return results.map((result, at) => {
      const edits = candidates[at] as Edit[]
      const isInvalid = result.errors.some((error) => search.invalidates(error, [...made, ...edits]))
      return { edits, mended: isInvalid ? [] : mendedBy(result, on) }
    })
  }

  let unedited: VariantResult | undefined
  /** The cases, without those that the cap alone makes fail. */
  const casesWithinCap = async (): Promise<CaseFinding[]> => {
    unedited ??= (await runTrials(cases, [cap.changes]))[0]
    return cases.filter((one) => !one.passed || unedited?.holding.has(one))
  }

  /** The convincing repairs among the candidates. Nothing, if trials cannot be trusted. */
  const proven = async (all: readonly Edit[][], visible: readonly CaseFinding[]): Promise<Repair[] | undefined> => {
    const candidates = all.slice(0, left.candidates)
    left.candidates -= candidates.length
    const promising = await screen(candidates, sampleOf(visible))
    // With the cap, an edit that mends one case and makes another endless is dropped at little cost.
    const finalists =
      cap.names.size > 0 && promising.length > 0 ? await screen(promising, await casesWithinCap()) : promising
    // The unedited answer goes first, as a control. If it seems to mend a case, trials differ from the real check.
    const [control, ...repairs] = finalists.length > 0 ? await confirm([[], ...finalists], cases) : []
    return control?.mended.length
      ? undefined
      : repairs.filter((one) => isConvincing(one, holding.size, cases.length, made.length))
  }

  const bestRepair = async (failing: readonly CaseFinding[]): Promise<Repair | undefined> => {
    const visible = failing.filter(({ file }) => !file.hidden)
    const worthTrying = new Set(Object.values(SLIPS).filter((slip) => search.isWorthTrying(slip, visible)))
    const open = search.edits.filter(
      (edit) => worthTrying.has(SLIPS[edit.slip]) && !made.some((one) => one === edit || overlap(one, edit)),
    )
    const found: Repair[] = []
    for (const ranks of [[1], [2], [3, 4]]) {
      const repairs = await proven(candidatesFrom(open.filter(({ slip }) => ranks.includes(SLIPS[slip].rank))), visible)
      if (!repairs) return undefined
      found.push(...repairs)
      // A rarer slip is looked for only while no common one explains a fair part of what fails.
      if (found.some(({ mended }) => mended.length * 3 >= failing.length) || left.runaways <= 0) break
    }
    const pairs = found.length === 0 && made.length === 0 ? await proven(pairsFrom(open, left.candidates), visible) : []
    return [...found, ...(pairs ?? [])].sort(bestRepairFirst)[0]
  }

  /** Of several edits that were made at once, those that the repair cannot do without. */
  const trimmed = async (repair: Repair): Promise<Repair> => {
    if (repair.edits.length === 1) return repair
    const without = await confirm(
      repair.edits.map((edit) => repair.edits.filter((one) => one !== edit)),
      repair.mended,
    )
    const needed = repair.edits.filter((_, at) => without[at]?.mended.length !== repair.mended.length)
    const [smaller] = needed.length > 0 && needed.length < repair.edits.length ? await confirm([needed], cases) : []
    return smaller?.mended.length === repair.mended.length ? smaller : repair
  }

  for (let round = 0; round < MAX_SLIPS && left.runaways > 0; round++) {
    const failing = cases.filter((one) => !holding.has(one))
    const found = failing.some(({ file }) => !file.hidden) ? await bestRepair(failing) : undefined
    if (!found) return
    const repair = await trimmed(found)
    yield repair
    made.push(...repair.edits)
    holding = new Set([...holding, ...repair.mended])
  }
}
