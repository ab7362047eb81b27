import type { CaseFinding } from '../../grading/cases.ts'
import type { Examination } from '../../grading/examination.ts'
import { isTooDeep } from '../../grading/problems.ts'
import { signatureOf } from '../../inspect/print-shape.ts'
import { essenceOf } from '../../inspect/tokens.ts'

/** Equal for two answers that fail in the same way: the same cases, with the same errors and the same types. */
export function fingerprintOf({ status, cases, blank }: Examination, text: string): string | undefined {
  const failures = cases.filter(({ file, passed }) => !passed && !file.drawn)
  if (status !== 'failed' || blank === 'as-written' || failures.length === 0) return undefined
  // Many slips give `never` for every input, so there only the code itself tells them apart.
  if (blank) return codeFingerprintOf(text)
  return JSON.stringify(failures.map((one) => [one.file.name, one.outline.start, failureOf(one)]))
}

export const TOO_DEEP = 'too deep'

/** Equal for two answers that fail a case in the same way. Nothing, if the case holds. */
export function failureOf({ passed, errors, mismatch }: CaseFinding): string | undefined {
  if (passed) return undefined
  if (errors.some(isTooDeep)) return TOO_DEEP
  return JSON.stringify([errors.map(({ start, code }) => [start, code]), mismatch && signatureOf(mismatch.actual)])
}

/** Equal for two answers that differ only in formatting and in the names of their type parameters. */
export function codeFingerprintOf(text: string): string {
  const essence = essenceOf(text)
  const headings = essence.match(/\b(type|function|interface|class) \w+ <.*? > [=({]/g) ?? []
  const parameters = headings.flatMap((heading) => heading.match(/(?<=^\w+ \w+ < |, )\w+/g) ?? [])
  const names = [...new Set([...parameters, ...(essence.match(/(?<=infer )\w+|\w+(?= in )/g) ?? [])])]
  return essence.replace(/\w+/g, (word) => (names.includes(word) ? `$${names.indexOf(word)}` : word))
}
