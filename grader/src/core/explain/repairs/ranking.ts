import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import { inputOf } from '../../grading/narrow-cases.ts'
import { covers } from '../../inspect/spans.ts'
import type { Diagnostic } from '../../model/program.ts'
import { type Edit, overlap } from './edits/edit.ts'
import { SLIPS, type SlipName } from './slips.ts'

// Which trial repairs are worth making, and which are worth believing.

/** An edit has to mend one of this many failing cases to be tried on the rest. */
const SAMPLE_SIZE = 5
/** How many cases a swap must mend, the plainest among them, to be believed though most still fail. */
const MIN_BROAD = 4
/** How many cases an edit in a remote helper must mend. */
const MIN_REMOTE = 3
/** A learner who makes one of these tends to make it everywhere. */
const REPEATED_SLIPS: readonly SlipName[] = [
  'readonly',
  'distributes',
  'parameter-list',
  'abstract-class',
  'thenable',
  'missing-member',
]
/** These sentences say that a whole piece of code is wrong. If it were, much would fail for it, and not a case or two. */
const SWEEPING_SLIPS: readonly SlipName[] = [
  'reversed-test',
  'swapped-branches',
  'wrong-variable',
  'wrong-index',
  'wrong-built-in',
  'order',
  'parameter-order',
  'spread',
  'and-or',
]
/** The edits for these have no idea behind them, so in a remote helper one of them will suit some case. */
const CHANCY_SLIPS: readonly SlipName[] = [...SWEEPING_SLIPS, 'wrong-branch', 'extra-member', 'text-ends']
/** The edits for these only swap two things, so they add nothing that could be made to fit. */
const SWAPPING_SLIPS: readonly SlipName[] = ['reversed-test', 'swapped-branches', 'parameter-order']
/** Several edits can come to the same thing. These say best what that is, the best last. */
const PLAINEST_SLIPS: readonly SlipName[] = [
  'needless-test',
  'wrong-branch',
  'one-level',
  'needless-step',
  'needless-recursion',
  'needless-keyof',
]

/** Edits that together mend some cases, and break none. */
export interface Repair {
  edits: Edit[]
  mended: CaseFinding[]
}

/** A repair as it was tried, with the errors that the edited answer has in itself. */
export interface TriedRepair extends Repair {
  errors: Diagnostic[]
}

/** A repair that is given as a cause. */
export interface ProvenRepair extends Repair {
  /** Those of the mended cases that hold without the repairs before this one. */
  mendedAlone: CaseFinding[]
}

/** Whether a slip can itself be what keeps a case from compiling. */
export function canRefuse(slip: SlipName): boolean {
  return (
    ['constraint', 'readonly-pattern', 'missing-member'].includes(SLIPS[slip].kind) ||
    ['wrong-key', 'thenable', 'abstract-class', 'parameter-list', 'parameter-order'].includes(slip)
  )
}

/** Whether a case has what the edit's sentence speaks of, such as a union or a readonly list. */
export function couldExplain({ slip, sign }: Edit, finding: CaseFinding): boolean {
  const { needs } = SLIPS[slip]
  const isRefusal = finding.outline.kind === 'refusal'
  if (needs === 'refusal') return isRefusal
  if (needs === 'error') return !isRefusal && !isMismatchOnly(finding)
  // A comparison that the compiler refuses, or gives up on, can come to hold through any change at all.
  if (finding.outline.kind === 'equal' && !finding.mismatch && !canRefuse(slip)) return false
  return [needs, sign].every((one) => !one || one.test(inputOf(finding)))
}

/** Whether an edit could be believed, if it mended some of the `targets`. */
export function isWorthTrying(
  edit: Edit,
  targets: readonly CaseFinding[],
  { held, total, earlierEdits, hasAddedTest, errors }: Progress,
): boolean {
  if (SWEEPING_SLIPS.includes(edit.slip) && held > total * 0.75) return false
  // With only an odd input or two left, some built-in or other will change it for the better.
  const isLate = earlierEdits > 0 || targets.some(({ file }) => file.hidden)
  if (edit.slip === 'missing-step' && isLate && !isAtError(edit, errors)) return false
  // An earlier edit may have added the test that makes this one needless, and the learner never sees that edit.
  if (edit.slip === 'needless-test' && hasAddedTest) return false
  return targets.some((one) => couldExplain(edit, one))
}

function isAtError({ at }: Edit, errors: readonly Diagnostic[]): boolean {
  return errors.some(({ start }) => covers(at, start))
}

/** An input that an earlier edit lets in may not fit further on. The compiler's error there shows the next slip's place. */
export function curesError({ edits, errors }: TriedRepair, before: Progress): boolean {
  return errors.length < before.errors.length && edits.some((edit) => isAtError(edit, before.errors))
}

/**
 * A repair breaks no case, with one exception. `const` keeps literals, and also makes a list readonly.
 * That may break a case or two, though the widening is what fails the many others.
 */
export function mayBreak(
  edits: readonly Edit[],
  broken: readonly CaseFinding[],
  mended: readonly CaseFinding[],
): boolean {
  return edits[0]?.slip === 'widens' && mended.length >= broken.length * 2
}

/** These have many effects, and a commoner slip would account for one of them and end the search. */
export function isFirstGuess({ slip }: Edit): boolean {
  return slip === 'needless-recursion' || slip === 'loose-test'
}

/** Every place of a repeated slip at once, and then each edit alone, the likeliest first. */
export function candidatesFrom(edits: readonly Edit[]): Edit[][] {
  const singles = edits.toSorted((a, b) => SLIPS[a.slip].rank - SLIPS[b.slip].rank).map((edit) => [edit])
  return [...[...repeatsIn(edits), unconstraining(edits)].filter((group) => group.length > 1), ...singles]
}

function unconstraining(edits: readonly Edit[]): Edit[] {
  return edits.filter(({ slip, changes }) => slip === 'accepts-too-little' && changes[0]?.text === 'unknown')
}

function repeatsIn(edits: readonly Edit[]): Edit[][] {
  const groups = new Map<string, Edit[]>()
  for (const edit of edits.filter(({ slip }) => REPEATED_SLIPS.includes(slip))) {
    const key = edit.slip === 'missing-member' ? `${edit.topic}` : edit.slip
    groups.get(key)?.push(edit) ?? groups.set(key, [edit])
  }
  return [...groups.values()]
}

/**
 * For two slips of which neither can be mended alone: a constraint or pattern shuts an input out, and the code
 * after it would get that input wrong.
 */
export function pairsFrom(edits: readonly Edit[], limit: number): Edit[][] {
  const named = (...slips: SlipName[]): Edit[] => edits.filter(({ slip }) => slips.includes(slip))
  const gates = [
    ...unconstraining(edits).map((edit) => [edit]),
    named('readonly'),
    ...named('tested-whole', 'union-whole').map((edit) => [edit]),
  ]
  const behind = [...repeatsIn(edits), ...named('tested-whole', 'wrong-branch', 'missing-case').map((edit) => [edit])]
  const isApart = (a: Edit[], b: Edit[]): boolean =>
    a.every((one) => b.every((other) => one.slip !== other.slip && !overlap(one, other)))
  const pairs: Edit[][] = []
  for (const gate of gates.filter(({ length }) => length > 0)) {
    if (pairs.length >= limit) break
    for (const second of behind) if (isApart(gate, second)) pairs.push([...gate, ...second])
  }
  return pairs.slice(0, limit)
}

/** Cases are written from the plainest to the oddest, so a sample takes from all along them. */
export function sampleOf(cases: readonly CaseFinding[]): CaseFinding[] {
  const places = Array.from({ length: SAMPLE_SIZE }, (_, at) =>
    Math.round((at * (cases.length - 1)) / (SAMPLE_SIZE - 1)),
  )
  return cases.filter((_, at) => places.includes(at))
}

function rankOf({ edits }: Repair): number {
  return Math.max(...edits.map(({ slip }) => SLIPS[slip].rank))
}

function plainnessOf({ edits }: Repair): number {
  return PLAINEST_SLIPS.indexOf((edits[0] as Edit).slip)
}

/** Splitting a union at an outer test also splits it for an inner one. If both mend as much, the inner one took it whole. */
function innerTestFirst({ edits: [a] }: Repair, { edits: [b] }: Repair): number {
  return a?.slip === 'tested-whole' && b?.slip === 'tested-whole' ? b.at.start - a.at.start : 0
}

export function bestRepairFirst(a: TriedRepair, b: TriedRepair): number {
  return (
    b.mended.length - a.mended.length ||
    rankOf(a) - rankOf(b) ||
    (rankOf(a) < 3 ? 0 : a.errors.length - b.errors.length) ||
    a.edits.length - b.edits.length ||
    plainnessOf(b) - plainnessOf(a) ||
    innerTestFirst(a, b)
  )
}

/** How many of the cases hold before a repair, and with how many edits. */
export interface Progress {
  held: number
  total: number
  earlierEdits: number
  /** Whether one of those edits wrote a test. */
  hasAddedTest: boolean
  /** The errors that those edits brought into the answer itself. */
  errors: readonly Diagnostic[]
  plainest: CaseFinding | undefined
}

/**
 * Each edit needs a case to show for itself, among the `targets`. And where few cases hold, breaking none proves little.
 * So an edit that could fit by chance must leave over half of the cases holding, and on top of earlier edits over
 * three quarters.
 */
export function isConvincing(repair: TriedRepair, targets: readonly CaseFinding[], progress: Progress): boolean {
  const { held, total, earlierEdits, plainest } = progress
  const { edits, mended } = repair
  const examples = mended.filter((one) => targets.includes(one))
  if (!edits.every((edit) => examples.some((one) => couldExplain(edit, one)))) return false
  // A step that also mends cases with nothing for it to work on helps by a side effect.
  const isIdle = ({ slip, sign }: Edit): boolean =>
    slip === 'missing-step' && mended.some((one) => sign?.test(inputOf(one)) === false)
  if (edits.some(isIdle)) return false
  if (curesError(repair, progress)) return true
  if (edits.some(({ isRemote, slip }) => isRemote && CHANCY_SLIPS.includes(slip)) && mended.length < MIN_REMOTE)
    return false
  // These mend an odd case even in an answer whose whole idea is wrong, and would then pass for its main slip.
  const isOddCase = edits.every(({ slip }) => ['distributes', 'missing-case'].includes(SLIPS[slip].kind))
  if (isOddCase && mended.length * 5 < total - held) return false
  // The first case is the task itself, and no swap mends that and many more by chance.
  const isBroad = mended.length >= Math.max(MIN_BROAD, (total - held) / 3)
  if (edits.every(({ slip }) => SWAPPING_SLIPS.includes(slip)) && isBroad && mended.some((one) => one === plainest))
    return true
  const isSweeping = edits.some(
    ({ slip }) =>
      SWEEPING_SLIPS.includes(slip) || slip === 'missing-step' || (slip === 'one-level' && earlierEdits > 0),
  )
  if (isSweeping && mended.length * 2 < total - held) return false
  const isPair = edits.some(({ slip }) => slip !== edits[0]?.slip)
  return (
    (rankOf(repair) < 3 && !isSweeping && !isPair) || held + mended.length > total * (earlierEdits > 0 ? 0.75 : 0.5)
  )
}
