import type { CaseFinding } from '../../grading/cases.ts'
import type { Examination } from '../../grading/examination.ts'
import { normalizedCode } from '../../inspect/normalized-code.ts'
import { signatureOf } from '../../inspect/print-shape.ts'
import { isTooDeep } from '../../model/diagnostic-codes.ts'

/** Equal for two answers that fail in the same way: the same cases, with the same errors and the same types. */
export function fingerprintOf({ status, cases, blank, source }: Examination): string | undefined {
  const failures = cases.filter(({ file, passed }) => !passed && !file.drawn)
  if (status !== 'failed' || blank === 'as-written' || failures.length === 0) return undefined
  // Many slips give `never` for every input, so there only the code itself tells them apart.
  if (blank) return normalizedCode(source?.statements ?? []).key
  return JSON.stringify(failures.map((one) => [one.file.name, one.outline.start, failureOf(one)]))
}

export const TOO_DEEP = 'too deep'

/** Equal for two answers that fail a case in the same way. Nothing, if the case holds. */
export function failureOf({ passed, errors, mismatch }: CaseFinding): string | undefined {
  if (passed) return undefined
  if (errors.some(isTooDeep)) return TOO_DEEP
  return JSON.stringify([errors.map(({ start, code }) => [start, code]), mismatch && signatureOf(mismatch.actual)])
}
