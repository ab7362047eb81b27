import type { Engine } from './program.ts'

export interface JudgeOptions {
  /** `resident` by default. */
  engine?: Engine | undefined
  partialCredit?: boolean | undefined
  /** When false, a hidden case that fails shows only its name. */
  showHidden?: boolean | undefined
  /** When false, no causes are looked for. */
  causes?: boolean | undefined
  /** When false, a result has neither advice nor causes. */
  hints?: boolean | undefined
}

export const DEFAULT_LIMITS = { timeout: 10, memory: 1024 } as const
