import type { CaseFinding } from '../../grading/cases.ts'
import { isTooDeep } from '../../grading/problems.ts'
import type { Change } from '../../inspect/changes.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import type { Diagnostic } from '../../model/program.ts'
import { leashed } from '../recursion-cap.ts'
import { type Checked, type Outcome, runTrials } from '../variants.ts'
import { type Edit, overlap } from './edits/edit.ts'
import { byMerit, candidatesFrom, isConvincing, pairsFrom, type Repair, spread } from './ranking.ts'
import { SLIPS, type Slip } from './slips.ts'

const MAX_SLIPS = 3
const MAX_FINALISTS = 31
const MAX_RUNAWAYS = 3

export interface Search {
  checked: Checked
  /** The cases that are light enough to check many times. */
  cases: readonly CaseFinding[]
  edits: readonly Edit[]
  /** Keeps the first look at an edit short. What it finds is checked again without. */
  leash: readonly Change[]
  /** How many edited answers may be checked. */
  tries: number
  /** Equal for searches that must find the same. */
  likeness: string | undefined
  /** Whether an error in an edited answer makes its results worthless. */
  spoils(error: Diagnostic, edits: readonly Edit[]): boolean
  /** Whether the cases give a reason to try a slip. */
  suggests(slip: Slip, failing: readonly CaseFinding[]): boolean
}

/** Finds the best repair, then the best on top of that, and so on. It is bounded by counts, so it always finds the same. */
export async function* findRepairs(compiler: Compiler, search: Search, signal?: AbortSignal): AsyncGenerator<Repair> {
  const { checked, cases } = search
  const left = { tries: search.tries, runaways: MAX_RUNAWAYS }
  const made: Edit[] = []
  let holding = new Set(cases.filter(({ passed }) => passed))

  const changesOf = (edits: readonly Edit[]): Change[] => [...made, ...edits].flatMap(({ changes }) => changes)
  const mendedBy = (outcome: Outcome, on: readonly CaseFinding[]): CaseFinding[] =>
    on.some((one) => holding.has(one) && !outcome.holding.has(one))
      ? []
      : [...outcome.holding].filter((one) => !holding.has(one))

  /** The candidates that mend one of the cases and break none, the best first. */
  const narrow = async (candidates: readonly Edit[][], on: readonly CaseFinding[]): Promise<Edit[][]> => {
    const trials = candidates.map((edits) => leashed(changesOf(edits), search.leash))
    const outcomes = await runTrials(compiler, checked, on, trials, { signal })
    // A declaration that has no end makes every case seem to hold. If all are so, it is the leash's doing.
    const isEndless = ({ errors }: Outcome): boolean => errors.some((one) => isTooDeep(one) && search.spoils(one, []))
    const isLeashShort = outcomes.every(isEndless)
    const found = outcomes
      .map((outcome, at) => ({ ...outcome, edits: candidates[at] as Edit[], mended: mendedBy(outcome, on) }))
      .filter((one) => one.mended.length > 0 && (isLeashShort || !isEndless(one)))
      .sort(byMerit)
    // Off the leash a runaway costs seconds, which only a front runner is worth.
    const [best] = found
    return found
      .filter((one) => best && (one.runaways <= best.runaways || one.mended.length === best.mended.length))
      .slice(0, MAX_FINALISTS)
      .map(({ edits }) => edits)
  }

  const attempt = async (candidates: readonly Edit[][], on: readonly CaseFinding[]): Promise<Repair[]> => {
    const goesOn = ({ runaways }: Outcome): boolean => {
      left.runaways -= runaways
      return left.runaways > 0
    }
    const outcomes = await runTrials(compiler, checked, on, candidates.map(changesOf), { signal, goesOn })
    return outcomes.map((outcome, at) => {
      const edits = candidates[at] as Edit[]
      const isSpoilt = outcome.errors.some((error) => search.spoils(error, [...made, ...edits]))
      return { edits, mended: isSpoilt ? [] : mendedBy(outcome, on) }
    })
  }

  let onLeash: Outcome | undefined
  /** The cases that the leash leaves alone. */
  const short = async (): Promise<CaseFinding[]> => {
    onLeash ??= (await runTrials(compiler, checked, cases, [search.leash], { signal }))[0]
    return cases.filter((one) => !one.passed || onLeash?.holding.has(one))
  }

  /** The convincing repairs among the candidates. Nothing, if trials cannot be trusted. */
  const proven = async (all: readonly Edit[][], visible: readonly CaseFinding[]): Promise<Repair[] | undefined> => {
    const candidates = all.slice(0, Math.max(0, left.tries))
    left.tries -= candidates.length
    const promising = await narrow(candidates, spread(visible))
    // With a leash, an edit that mends one case and makes another run away is dropped at little cost.
    const finalists =
      search.leash.length > 0 && promising.length > 0 ? await narrow(promising, await short()) : promising
    // The unedited answer goes first. If it seems to mend anything, something else is at work.
    const [control, ...repairs] = finalists.length > 0 ? await attempt([[], ...finalists], cases) : []
    return control?.mended.length
      ? undefined
      : repairs.filter((one) => isConvincing(one, holding.size, cases.length, made.length))
  }

  const best = async (failing: readonly CaseFinding[]): Promise<Repair | undefined> => {
    const visible = failing.filter(({ file }) => !file.hidden)
    const open = search.edits
      .filter((edit) => !made.some((one) => one === edit || overlap(one, edit)))
      .filter(({ slip }) => search.suggests(SLIPS[slip], visible))
    const ranked = (...ranks: number[]): Edit[][] =>
      candidatesFrom(open.filter(({ slip }) => ranks.includes(SLIPS[slip].rank)))
    const found: Repair[] = []
    for (const candidates of [ranked(1), ranked(2), ranked(3, 4)]) {
      const repairs = await proven(candidates, visible)
      if (!repairs) return undefined
      found.push(...repairs)
      // A rarer slip is looked for only while no common one explains a fair part of what fails.
      if (found.some(({ mended }) => mended.length * 3 >= failing.length) || left.runaways <= 0) break
    }
    const pairs = found.length === 0 && made.length === 0 ? await proven(pairsFrom(open), visible) : []
    return [...found, ...(pairs ?? [])].sort(byMerit)[0]
  }

  /** Of several edits that were made at once, those that the repair cannot do without. */
  const trimmed = async (repair: Repair): Promise<Repair> => {
    if (repair.edits.length === 1) return repair
    const without = await attempt(
      repair.edits.map((edit) => repair.edits.filter((one) => one !== edit)),
      repair.mended,
    )
    const needed = repair.edits.filter((_, at) => without[at]?.mended.length !== repair.mended.length)
    const [smaller] = needed.length > 0 && needed.length < repair.edits.length ? await attempt([needed], cases) : []
    return smaller?.mended.length === repair.mended.length ? smaller : repair
  }

  for (let round = 0; round < MAX_SLIPS && left.runaways > 0; round++) {
    const failing = cases.filter((one) => !holding.has(one))
    const found = failing.some(({ file }) => !file.hidden) ? await best(failing) : undefined
    if (!found) return
    const repair = await trimmed(found)
    yield repair
    made.push(...repair.edits)
    holding = new Set([...holding, ...repair.mended])
  }
}
