import type { CaseFinding } from '../../grading/cases.ts'
import { type Edit, overlap } from './edits/edit.ts'
import { SLIPS, type SlipName } from './slips.ts'

// Which trial repairs are worth making, and which are worth believing.

/** An edit has to mend one of this many failing cases to be tried on the rest. */
const SCREENED = 5
/** A learner who makes one of these tends to make it everywhere. */
const HABITS: readonly SlipName[] = [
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

/** All of one habit at once, and each edit alone, the likeliest first. */
export function candidatesFrom(edits: readonly Edit[]): Edit[][] {
  const singles = edits.toSorted((a, b) => SLIPS[a.slip].rank - SLIPS[b.slip].rank).map((edit) => [edit])
  return [...habitsIn(edits).filter((group) => group.length > 1), ...singles]
}

function habitsIn(edits: readonly Edit[]): Edit[][] {
  const groups = new Map<string, Edit[]>()
  for (const edit of edits.filter(({ slip }) => HABITS.includes(slip))) {
    const key = edit.slip === 'missing-member' ? `${edit.topic}` : edit.slip
    groups.set(key, [...(groups.get(key) ?? []), edit])
  }
  return [...groups.values()]
}

/** For two slips of which neither shows alone: one keeps an input from a place, and the other mishandles it there. */
export function pairsFrom(edits: readonly Edit[]): Edit[][] {
  const named = (...slips: SlipName[]): Edit[] => edits.filter(({ slip }) => slips.includes(slip))
  const loosened = named('accepts-too-little').filter(({ changes }) => changes[0]?.text === 'unknown')
  const gates = [...loosened.map((edit) => [edit]), named('readonly'), ...named('tested-whole').map((edit) => [edit])]
  const behind = [...habitsIn(edits), ...named('tested-whole', 'wrong-branch', 'missing-case').map((edit) => [edit])]
  const isApart = (a: Edit[], b: Edit[]): boolean =>
    a.every((one) => b.every((other) => one.slip !== other.slip && !overlap(one, other)))
  return gates.flatMap((gate) =>
    behind.filter((second) => gate.length > 0 && isApart(gate, second)).map((second) => [...gate, ...second]),
  )
}

/** Cases are written from the plainest to the oddest, so a sample takes from all along them. */
export function spread(cases: readonly CaseFinding[]): CaseFinding[] {
  const places = Array.from({ length: SCREENED }, (_, at) => Math.round((at * (cases.length - 1)) / (SCREENED - 1)))
  return cases.filter((_, at) => places.includes(at))
}

function rankOf({ edits }: Repair): number {
  return Math.max(...edits.map(({ slip }) => SLIPS[slip].rank))
}

export function byMerit(a: Repair, b: Repair): number {
  return b.mended.length - a.mended.length || rankOf(a) - rankOf(b) || a.edits.length - b.edits.length
}

/**
 * Where few cases hold, breaking none proves little, so a loose edit must leave most of them holding. On top of
 * other edits, it must leave nearly all.
 */
export function isConvincing(repair: Repair, held: number, total: number, earlierEdits: number): boolean {
  const mendsVisible = repair.mended.some(({ file }) => !file.hidden)
  return mendsVisible && (rankOf(repair) < 3 || held + repair.mended.length > total * (earlierEdits > 0 ? 0.75 : 0.5))
}
