import type { CaseFinding } from '../grading/cases.ts'
import type { Compiler } from '../inspect/compiler.ts'
import type { Diagnostic } from '../model/program.ts'
import { type Change, type Edit, overlap } from './edits/edit.ts'
import { leashed } from './leash.ts'
import { SLIPS, type Slip } from './slips.ts'
import { type Checked, type Outcome, runTrials } from './trials.ts'

const MAX_SLIPS = 3
/** An edit has to mend one of this many failing cases to be tried on the rest. */
const SCREENED = 5
const MAX_FINALISTS = 31
const MAX_RUNAWAYS = 3

/** Edits that together mend some cases, and break none. */
export interface Repair {
  edits: Edit[]
  mended: CaseFinding[]
}

export interface Search {
  checked: Checked
  /** The cases that are light enough to check many times. */
  cases: readonly CaseFinding[]
  edits: readonly Edit[]
  /** Keeps the first look at an edit short. What it finds is checked again without. */
  leash: readonly Change[]
  /** How many edited answers may be checked. */
  tries: number
  /** Whether an error in an edited answer makes its results worthless. */
  spoils(error: Diagnostic, edits: readonly Edit[]): boolean
  /** Whether the cases give a reason to try a slip. */
  suggests(slip: Slip, failing: readonly CaseFinding[]): boolean
}

/** Finds the best repair, then the best on top of that, and so on. It is bounded by counts, so it always finds the same. */
export async function findRepairs(compiler: Compiler, search: Search, signal?: AbortSignal): Promise<Repair[]> {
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
    return outcomes
      .map((outcome, at) => ({ edits: candidates[at] as Edit[], mended: mendedBy(outcome, on) }))
      .filter(({ mended }) => mended.length > 0)
      .sort(byMerit)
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

  // The cases that the leash leaves alone.
  const [onLeash] = search.leash.length > 0 ? await runTrials(compiler, checked, cases, [search.leash], { signal }) : []
  const short = cases.filter((one) => !one.passed || onLeash?.holding.has(one))

  const best = async (failing: readonly CaseFinding[]): Promise<Repair | undefined> => {
    const visible = failing.filter(({ file }) => !file.hidden)
    const open = search.edits.filter((edit) => !made.some((one) => one === edit || overlap(one, edit)))
    const found: Repair[] = []
    for (const ranks of [[1], [2], [3, 4]]) {
      const edits = open.filter(({ slip }) => ranks.includes(SLIPS[slip].rank) && search.suggests(SLIPS[slip], visible))
      const candidates = candidatesFrom(edits).slice(0, Math.max(0, left.tries))
      left.tries -= candidates.length
      const promising = await narrow(candidates, spread(visible))
      // With a leash, an edit that mends one case and makes another run away is dropped at little cost.
      const finalists = search.leash.length > 0 ? await narrow(promising, short) : promising
      // The unedited answer goes first. If it seems to mend or break anything, trials cannot be trusted.
      const [control, ...repairs] = finalists.length > 0 ? await attempt([[], ...finalists], cases) : []
      if (control?.mended.length) return undefined
      found.push(...repairs.filter((repair) => isConvincing(repair, holding.size, cases.length)))
      // A rarer slip is looked for only while no common one explains some case that it could explain better.
      if (found.some(({ mended }) => mended.length === failing.length) || left.runaways <= 0) break
    }
    return found.sort(byMerit)[0]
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

  const repairs: Repair[] = []
  while (repairs.length < MAX_SLIPS && left.runaways > 0) {
    const failing = cases.filter((one) => !holding.has(one))
    const found = failing.some(({ file }) => !file.hidden) ? await best(failing) : undefined
    if (!found) break
    const repair = await trimmed(found)
    repairs.push(repair)
    made.push(...repair.edits)
    holding = new Set([...holding, ...repair.mended])
  }
  return repairs
}

/** Each edit alone, the likeliest first, and all of one slip at once where a learner tends to repeat it. */
function candidatesFrom(edits: readonly Edit[]): Edit[][] {
  const groups = (['readonly', 'distributes', 'parameter-list', 'abstract-class', 'thenable'] as const)
    .map((slip) => edits.filter((edit) => edit.slip === slip))
    .filter((group) => group.length > 1)
  const singles = edits.toSorted((a, b) => SLIPS[a.slip].rank - SLIPS[b.slip].rank).map((edit) => [edit])
  return [...groups, ...singles]
}

/** Cases are written from the plainest to the oddest, so a sample takes from all along them. */
function spread(cases: readonly CaseFinding[]): CaseFinding[] {
  const places = Array.from({ length: SCREENED }, (_, at) => Math.round((at * (cases.length - 1)) / (SCREENED - 1)))
  return cases.filter((_, at) => places.includes(at))
}

function rankOf({ edits }: Repair): number {
  return Math.max(...edits.map(({ slip }) => SLIPS[slip].rank))
}

function byMerit(a: Repair, b: Repair): number {
  return b.mended.length - a.mended.length || rankOf(a) - rankOf(b) || a.edits.length - b.edits.length
}

/** Where few cases hold, breaking none proves little, so a loose edit must leave most of them holding. */
function isConvincing(repair: Repair, held: number, total: number): boolean {
  const mendsVisible = repair.mended.some(({ file }) => !file.hidden)
  return mendsVisible && (rankOf(repair) < 3 || held + repair.mended.length > total / 2)
}
