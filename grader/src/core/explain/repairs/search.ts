import type { CaseFinding } from '../../grading/cases.ts'
import type { Change } from '../../inspect/changes.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'
import { type Diagnostic, LimitExceeded } from '../../model/program.ts'
import { type RecursionCap, withCap } from '../recursion-cap.ts'
import { type Checked, runVariants, type VariantOptions, type VariantResult } from '../variants.ts'
import { plainestOf } from '../wrong-answer.ts'
import type { Budget } from './budget.ts'
import { type Edit, overlap } from './edits/edit.ts'
import {
  bestRepairFirst,
  candidatesFrom,
  curesError,
  isConvincing,
  isFirstGuess,
  isWorthTrying,
  mayBreak,
  type Progress,
  type ProvenRepair,
  pairsFrom,
  type Repair,
  sampleOf,
  type TriedRepair,
} from './ranking.ts'
import { SLIPS } from './slips.ts'

const MAX_SLIPS = 3
const MAX_FINALISTS = 31
/** Candidates that have had every case under the cap are in their final order, so few need checking without it. */
const MAX_CONFIRMED = 8
const MAX_RUNAWAYS = 3

export const TOO_LARGE = 'The answer is too large to try every repair on.'

export interface Search {
  checked: Checked
  /** The cases that are light enough to check many times. */
  cases: readonly CaseFinding[]
  /** Those of them that fail, and that a cause may quote. */
  shown: readonly CaseFinding[]
  edits: readonly Edit[]
  /** Keeps the first look at a candidate short. What that finds is checked again without the cap. */
  cap: RecursionCap
  budget: Budget
  /** Whether edits or trials are left out because the answer is large. */
  isPartial: boolean
  /** Whether an error in an edited answer makes its results worthless. */
  invalidates(error: Diagnostic, edits: readonly Edit[]): boolean
}

/** Finds the best repair, then the best on top of that, and so on. It is bounded by counts, so it always finds the same. */
export async function* findRepairs(compiler: Compiler, search: Search): AsyncGenerator<ProvenRepair> {
  const { checked, cases, shown, cap } = search
  const left = { ...search.budget, runaways: MAX_RUNAWAYS }
  const plainest = plainestOf(checked)
  const made: Edit[] = []
  let errors: Diagnostic[] = []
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
  const progress = (): Progress => ({
    held: holding.size,
    total: cases.length,
    earlierEdits: made.length,
    hasAddedTest: made.some(({ changes }) => changes.some(({ text }) => /\bextends\b.*\?/s.test(text))),
    errors,
    plainest,
  })
  const changesOf = (edits: readonly Edit[]): Change[] => [...made, ...edits].flatMap(({ changes }) => changes)
  const mendedBy = (result: VariantResult, on: readonly CaseFinding[], edits: readonly Edit[] = []): CaseFinding[] => {
    const mended = [...result.holding].filter((one) => !holding.has(one))
    const broken = on.filter((one) => holding.has(one) && !result.holding.has(one))
    return broken.length === 0 || mayBreak(edits, broken, mended) ? mended : []
  }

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
      .map((result, at) => ({
        ...result,
        edits: candidates[at] as Edit[],
        mended: mendedBy(result, on, candidates[at]),
      }))
      .filter((one) => one.mended.length > 0 && (isCapTooLow || !isEndless(one)))
      .sort(bestRepairFirst)
    // Without the cap an endless recursion costs seconds, so only a candidate that mends the most may have more of them.
    const [best] = found
    return found
      .filter((one) => best && (one.runaways <= best.runaways || one.mended.length === best.mended.length))
      .slice(0, MAX_FINALISTS)
      .map(({ edits }) => edits)
  }

  let unedited: VariantResult | undefined
  /** The cases, without those that the cap alone makes fail. */
  const casesWithinCap = async (): Promise<readonly CaseFinding[]> => {
    if (cap.names.size === 0) return cases
    unedited ??= (await runTrials(cases, [cap.changes]))[0]
    return cases.filter((one) => !one.passed || unedited?.holding.has(one))
  }

  /** What each candidate mends without the cap: nothing, if one of its controls does as well. */
  const confirm = async (candidates: readonly Edit[][], on: readonly CaseFinding[]): Promise<TriedRepair[]> => {
    const controlsOf = (edits: readonly Edit[]): Edit[] => (edits.length === 1 ? (edits[0]?.controls ?? []) : [])
    const keyOf = ({ changes }: Edit): string => JSON.stringify(changes)
    const controls = new Map(candidates.flatMap(controlsOf).map((control) => [keyOf(control), control]))
    const withinCap = controls.size > 0 ? (await casesWithinCap()).filter((one) => on.includes(one)) : on
    let turn = 0
    const shouldContinue = ({ runaways }: VariantResult): boolean => {
      if (++turn > controls.size) left.runaways -= runaways
      return left.runaways > 0
    }
    // A control often takes the end off a recursion, so it keeps the cap.
    const capped = [...controls.values()].map((control) => withCap(changesOf([control]), cap))
    const results = await runTrials(on, [...capped, ...candidates.map(changesOf)], { shouldContinue })
    const byControl = new Map(
      [...controls.keys()].map((key, at) => [key, mendedBy(results[at] as VariantResult, withinCap)]),
    )
    return results.slice(controls.size).map((result, at) => {
      const edits = candidates[at] as Edit[]
      const mended = mendedBy(result, on, edits)
      const isInvalid = result.errors.some((error) => search.invalidates(error, [...made, ...edits]))
      const isMatched = controlsOf(edits).some((control) =>
        mended.every((one) => byControl.get(keyOf(control))?.includes(one)),
      )
      const own = result.errors.filter((error) => search.invalidates(error, []))
      return { edits, mended: isInvalid || isMatched ? [] : mended, errors: own }
    })
  }

  /** The convincing repairs among the candidates. Nothing, if trials cannot be trusted. */
  const proven = async (
    all: readonly Edit[][],
    targets: readonly CaseFinding[],
  ): Promise<TriedRepair[] | undefined> => {
    const candidates = all.slice(0, left.candidates)
    left.candidates -= candidates.length
    const promising = await screen(candidates, sampleOf(targets))
    // With the cap, an edit that mends one case and makes another endless is dropped at little cost.
    const finalists =
      cap.names.size > 0 && promising.length > 0
        ? (await screen(promising, await casesWithinCap())).slice(0, MAX_CONFIRMED)
        : promising
    // The unedited answer goes first. If it seems to mend a case, trials differ from the real check.
    const [unchanged, ...repairs] = finalists.length > 0 ? await confirm([[], ...finalists], cases) : []
    return unchanged?.mended.length ? undefined : repairs.filter((one) => isConvincing(one, targets, progress()))
  }

  const bestRepair = async (targets: readonly CaseFinding[]): Promise<TriedRepair | undefined> => {
    const open = search.edits.filter(
      (edit) => isWorthTrying(edit, targets, progress()) && !made.some((one) => one === edit || overlap(one, edit)),
    )
    const turnOf = (edit: Edit): number => (isFirstGuess(edit) ? 1 : Math.min(SLIPS[edit.slip].rank, 3))
    const found: TriedRepair[] = []
    const isMain = ({ mended }: Repair): boolean =>
      !plainest || !targets.includes(plainest) || mended.includes(plainest)
    for (const turn of [1, 2, 3]) {
      const repairs = await proven(candidatesFrom(open.filter((edit) => turnOf(edit) === turn)), targets)
      if (!repairs) return undefined
      found.push(...repairs)
      // A rarer slip is looked for only while no common one explains a fair part of what fails, the first case too.
      const isFair = (one: Repair): boolean => isMain(one) && one.mended.length * 3 >= cases.length - holding.size
      if (found.some(isFair) || left.runaways <= 0) break
    }
    const pairs = found.length === 0 && made.length === 0 ? await proven(pairsFrom(open, left.candidates), targets) : []
    const cures = (one: TriedRepair): number => Number(curesError(one, progress()))
    return [...found, ...(pairs ?? [])].sort(
      (a, b) => Number(isMain(b)) - Number(isMain(a)) || cures(b) - cures(a) || bestRepairFirst(a, b),
    )[0]
  }

  /** Of several edits that were made at once, those that the repair cannot do without. */
  const trimmed = async (repair: TriedRepair): Promise<TriedRepair> => {
    if (repair.edits.length === 1) return repair
    const without = await confirm(
      repair.edits.map((edit) => repair.edits.filter((one) => one !== edit)),
      repair.mended,
    )
    const needed = repair.edits.filter((_, at) => without[at]?.mended.length !== repair.mended.length)
    const [smaller] = needed.length > 0 && needed.length < repair.edits.length ? await confirm([needed], cases) : []
    return smaller?.mended.length === repair.mended.length ? smaller : repair
  }

  /** An earlier edit may be what leads an input to a later slip, which is then not true of the answer as written. */
  const mendedAlone = async ({ edits, mended }: Repair): Promise<CaseFinding[]> => {
    if (made.length === 0) return mended
    const changes = edits.flatMap((edit) => edit.changes)
    const [result] = await runTrials(mended, [withCap(changes, cap)])
    return mended.filter((one) => result?.holding.has(one))
  }

  for (let round = 0; round < MAX_SLIPS && left.runaways > 0; round++) {
    const targets = shown.filter((one) => !holding.has(one))
    const found = targets.length > 0 ? await bestRepair(targets) : undefined
    if (!found) return
    const repair = await trimmed(found)
    yield { edits: repair.edits, mended: repair.mended, mendedAlone: await mendedAlone(repair) }
    made.push(...repair.edits)
    errors = repair.errors
    holding = new Set([...holding, ...repair.mended])
  }
}
