import type { SourceFile } from 'typescript/ast'
import type { CaseFinding } from './cases.ts'
import { passKeyOf } from './pass-key.ts'

const MAX_PASSES = 100

/** The code that has passed all of one challenge's cases. Another spelling of it need not be checked against them. */
export class Passes {
  readonly #keys = new Set<string>()
  /** They are the same for every answer that passes. */
  #cases: CaseFinding[] = []
  #lookups = 0

  /** Gives the cases if this code has passed them, and the way to record that it has. */
  lookUp(source: SourceFile): { cases: CaseFinding[] | undefined; record(cases: CaseFinding[]): void } {
    // A challenge that gets only one answer is spared the key.
    const key = this.#lookups++ > 0 ? passKeyOf(source) : undefined
    return {
      cases: key !== undefined && this.#keys.has(key) ? this.#cases : undefined,
      record: (cases) => {
        if (key === undefined || this.#keys.size >= MAX_PASSES) return
        this.#keys.add(key)
        this.#cases = cases
      },
    }
  }
}
