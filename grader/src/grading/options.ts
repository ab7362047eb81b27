// Apart from the Grader, so that the library's types do not bring in the compiler's.
import type { Engine } from '../compiler/types.ts'

export interface GraderOptions {
  /** `resident` by default. */
  engine?: Engine | undefined
  /** Seconds for each answer; 10 by default. */
  timeout?: number | undefined
  /** Megabytes for each answer; 1024 by default. */
  memory?: number | undefined
  /** How many compilers may run at once; one for each core by default. */
  jobs?: number | undefined
  /** Adds the generated cases of this seed. */
  seed?: number | undefined
  partialCredit?: boolean | undefined
  /** When false, a hidden case that fails shows only its name. */
  showHidden?: boolean | undefined
}

export const DEFAULT_LIMITS = { timeout: 10, memory: 1024 } as const
