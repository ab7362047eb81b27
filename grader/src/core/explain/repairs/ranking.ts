import type { CaseFinding } from '../../grading/cases.ts'
import { type Edit, overlap } from './edits/edit.ts'
import { SLIPS, type SlipName } from './slips.ts'

// Which trial repairs are worth making, and which are worth believing.

/** An edit has to mend one of this many failing cases to be tried on the rest. */
const SAMPLE_SIZE = 5
/** A learner who makes one of these tends to make it everywhere. */
const REPEATED_SLIPS: readonly SlipName[] = [
  'readonly',
  'distributes',
  'parameter-list',
  'abstract-class',
  'thenable',
  'missing-member',
]

/** Edits that together mend some cases, and break none. */
export interface Repair {
  edits: Edit[]
  mended: CaseFinding[]
}

/** Every place of a repeated slip at once, and then each edit alone, the likeliest first. */
export function candidatesFrom(edits: readonly Edit[]): Edit[][] {
  const singles = edits.toSorted((a, b) => SLIPS[a.slip].rank - SLIPS[b.slip].rank).map((edit) => [edit])
  return [...repeatsIn(edits).filter((group) => group.length > 1), ...singles]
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
  const loosened = named('accepts-too-little').filter(({ changes }) => changes[0]?.text === 'unknown')
  const gates = [...loosened.map((edit) => [edit]), named('readonly'), ...named('tested-whole').map((edit) => [edit])]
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

export function bestRepairFirst(a: Repair, b: Repair): number {
  return b.mended.length - a.mended.length || rankOf(a) - rankOf(b) || a.edits.length - b.edits.length
}

/**
 * Where few cases hold, breaking none proves little. So an edit that could fit by chance (rank 3 or 4) must leave
 * over half of the cases holding, and on top of earlier edits over three quarters.
 */
export function isConvincing(repair: Repair, held: number, total: number, earlierEdits: number): boolean {
  const mendsVisible = repair.mended.some(({ file }) => !file.hidden)
  return mendsVisible && (rankOf(repair) < 3 || held + repair.mended.length > total * (earlierEdits > 0 ? 0.75 : 0.5))
}
