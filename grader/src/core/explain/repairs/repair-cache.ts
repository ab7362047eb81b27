import type { Node } from 'typescript/ast'
import type { CaseFinding } from '../../grading/cases.ts'
import { normalizedCode } from '../../inspect/normalized-code.ts'
import type { Edit } from './edits/edit.ts'
import type { ProvenRepair } from './ranking.ts'
import type { Search } from './search.ts'

const MAX_ENTRIES = 200
const MAX_KEY_LENGTH = 100_000

/**
 * The searches made for one challenge. Many in a class make the same mistake, in other names and layouts.
 * Their searches would make the same trials, so the first one stands for them all.
 */
export class RepairCache {
  /** A repair is kept as the places of its edits and cases in the search. */
  readonly #repairs = new Map<string | undefined, Record<keyof ProvenRepair, number[]>[]>()

  get(key: string | undefined, { edits, cases }: Search): ProvenRepair[] | undefined {
    return this.#repairs.get(key)?.map((places) => ({
      edits: places.edits.map((at) => edits[at] as Edit),
      mended: places.mended.map((at) => cases[at] as CaseFinding),
      mendedAlone: places.mendedAlone.map((at) => cases[at] as CaseFinding),
    }))
  }

  set(key: string | undefined, { edits, cases }: Search, repairs: readonly ProvenRepair[]): void {
    if (key === undefined || key.length > MAX_KEY_LENGTH || this.#repairs.size >= MAX_ENTRIES) return
    const places = repairs.map((repair) => ({
      edits: repair.edits.map((edit) => edits.indexOf(edit)),
      mended: repair.mended.map((finding) => cases.indexOf(finding)),
      mendedAlone: repair.mendedAlone.map((finding) => cases.indexOf(finding)),
    }))
    this.#repairs.set(key, places)
  }
}

/** Equal for two searches that must find the same repairs. `statements` are those that their trials check. */
export function searchKeyOf(statements: readonly Node[], search: Search): string | undefined {
  const { checked, cases, shown, edits, budget } = search
  // The compiler obeys these comments, and a budget that depends on the text's length depends on its spelling.
  if (statements[0]?.getSourceFile().text.includes('@ts-') || budget.isLimitedBySize) return undefined
  const { key, tokensBefore } = normalizedCode(statements)
  const rest = [
    edits.map(({ slip, changes }) => [slip, ...changes.map(({ start }) => tokensBefore(start))]),
    checked.findings.map((finding) => Number(finding.passed) + 2 * Number(cases.includes(finding))),
    // Two answers may fail different drawn cases.
    shown.map(({ file, outline }) => [file.name, outline.start]),
    budget.candidates,
  ]
  return key + JSON.stringify(rest)
}
