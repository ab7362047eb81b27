import { TypedrillError } from '../core/base/errors.ts'
import { DEFAULT_LIMITS } from '../core/model/options.ts'
import type { RunLimits } from '../core/model/program.ts'
import type { GraderOptions } from './options.ts'

/** Refuses a limit that is not a number above 0. */
export function limitsOf(options: Pick<GraderOptions, 'timeout' | 'memory' | 'jobs'>): RunLimits {
  const { timeout = DEFAULT_LIMITS.timeout, memory = DEFAULT_LIMITS.memory, jobs = 1 } = options
  for (const [name, value] of Object.entries({ timeout, memory, jobs })) {
    if (!(value > 0 && Number.isFinite(value)))
      throw new TypedrillError(`${name} must be a number above 0, not ${value}.`)
  }
  return { timeoutSeconds: timeout, memoryMb: memory }
}
