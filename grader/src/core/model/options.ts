import type { Engine } from './program.ts'

export interface JudgeOptions {
  /** `resident` by default. */
  engine?: Engine | undefined
  partialCredit?: boolean | undefined
  /** When false, a hidden case that fails shows only its name. */
  showHidden?: boolean | undefined
  /** When false, no causes are looked for. */
  causes?: boolean | undefined
  /** When false, nothing points at the slip: there is no advice, no cause, no note on why a case fails, and no mark in a trace. */
  hints?: boolean | undefined
}

export const DEFAULT_LIMITS = { timeout: 10, memory: 1024 } as const
