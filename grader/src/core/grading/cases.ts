import type { CaseOutline, Comparison, Outline } from '../inspect/outline.ts'
import type { OpenProgram } from '../inspect/program.ts'
import { covers } from '../inspect/spans.ts'
import type { CaseFile } from '../model/challenge.ts'
import { isUnusedExpectError } from '../model/diagnostic-codes.ts'
import type { Diagnostic, Shape } from '../model/program.ts'

/** How one case went. */
export interface CaseFinding {
  file: CaseFile
  outline: CaseOutline
  passed: boolean
  errors: Diagnostic[]
  /** For the first of its comparisons that does not hold. */
  mismatch?: { comparison: Comparison; expected: Shape; actual: Shape }
}

/** Gives each error in a file to the cases that it fails. */
export function attribute(
  file: CaseFile,
  outline: Pick<Outline, 'cases' | 'fixtures'>,
  diagnostics: readonly Diagnostic[],
): CaseFinding[] {
  const errors = new Map<CaseOutline, Diagnostic[]>(outline.cases.map((one) => [one, []]))
  for (const diagnostic of diagnostics) {
    for (const owner of ownersOf(outline, diagnostic)) errors.get(owner)?.push(diagnostic)
  }
  return [...errors].map(([one, own]) => ({ file, outline: one, passed: own.length === 0, errors: own }))
}

function ownersOf({ cases, fixtures }: Pick<Outline, 'cases' | 'fixtures'>, error: Diagnostic): CaseOutline[] {
  const { start } = error
  const refusal = cases.find(({ directive }) => isUnusedExpectError(error) && directive && covers(directive, start))
  // Cases are in source order, so the last one around the error is the innermost.
  const owner = refusal ?? cases.findLast((one) => covers(one, start))
  if (owner) return [owner]
  const fixture = fixtures.find((one) => one.usesAnswer && covers(one, start))
  if (fixture) return cases.filter((one) => one.fixtures.includes(fixture))
  // What is left is the code around a case, such as the other lines of its function.
  return cases.filter((one) => one.usesAnswer && covers(one.statement, start))
}

/** Adds the two types to a case that failed by comparing them. `name` is that of its file in this program. */
export async function withMismatch(
  program: OpenProgram,
  finding: CaseFinding,
  name = finding.file.name,
): Promise<CaseFinding> {
  const comparison = finding.outline.comparisons.find(({ start }) => finding.errors.some((one) => one.start === start))
  if (!comparison) return finding
  const [expected, actual] = await Promise.all([
    comparison.expectedShape ?? program.shapeAt(name, comparison.expected),
    actualShapeOf(program, name, comparison),
  ])
  if (comparison.isExpectedFixed) comparison.expectedShape = expected
  return { ...finding, mismatch: { comparison, expected, actual } }
}

/** The answer's side of a comparison. */
export async function actualShapeOf(program: OpenProgram, name: string, comparison: Comparison): Promise<Shape> {
  // `Debug<unknown>` is `{}` and `Debug<any>` an index signature, neither of which the learner wrote.
  const isWrapped = comparison.subject.start !== comparison.actual.start
  const isBlank = isWrapped && (await program.blankAt(name, comparison.subject)) !== undefined
  return program.shapeAt(name, isBlank ? comparison.subject : comparison.actual)
}

/** Whether a case's code compiles, and it fails only by its types not being equal. */
export function isMismatchOnly({ errors, outline }: CaseFinding): boolean {
  return errors.every(({ start }) => outline.comparisons.some((comparison) => comparison.start === start))
}
