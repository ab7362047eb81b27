import { clip } from '../base/words.ts'
import { isCaseHelper } from '../inspect/case-helpers.ts'
import { printShape } from '../inspect/print-shape.ts'
import type { CaseResult } from '../model/result.ts'
import { type CaseFinding, UNUSED_EXPECT_ERROR } from './cases.ts'
import { contrast } from './contrast.ts'
import { nameOfDrawn, smallestOfEachDrawnFile } from './drawn.ts'
import { explain, isTooDeep } from './problems.ts'

const ALL_NEVER =
  'Every failing case gives `never`. Either no input passes one of the tests, or the branch that ends a recursion ' +
  'gives `never`: spread into a tuple or put into a template, that makes the whole result `never` too.'

/** The cases as they are reported: those of a drawn file count as one, shown by the smallest that fails. */
export function reportedCases(findings: readonly CaseFinding[]): CaseFinding[] {
  return [
    ...findings.filter(({ file }) => !file.drawn),
    ...smallestOfEachDrawnFile(findings).map((one) => ({
      ...one,
      outline: { ...one.outline, name: nameOfDrawn(one.file) },
    })),
  ]
}

/** The findings in words. What the compiler's limits are is said once. */
export function describeCases(findings: readonly CaseFinding[], showHidden: boolean): CaseResult[] {
  const reported = reportedCases(findings)
  const firstTooDeep = reported.find(({ errors }) => errors.some(isTooDeep))
  const described = reported.map((one) => describeCase(one, showHidden, one === firstTooDeep))
  const compared = reported.filter(({ mismatch, file }) => mismatch && !file.hidden)
  const first = described.find(({ actual }) => actual === 'never')
  const isAllNever =
    compared.length > 2 && compared.every(({ mismatch }) => mismatch && printShape(mismatch.actual) === 'never')
  return described.map((one) => (isAllNever && one === first ? { ...one, message: one.message ?? ALL_NEVER } : one))
}

export function describeCase(finding: CaseFinding, showHidden: boolean, isFirst = true): CaseResult {
  const { file, outline, passed, errors, mismatch } = finding
  const head = { name: outline.name, hidden: file.hidden, passed }
  if (passed || (file.hidden && !showHidden)) return head

  const comparisons = new Set(outline.comparisons.map(({ start }) => start))
  const error = errors.find(({ start, code }) => code !== 2344 || !comparisons.has(start))
  const types = mismatch && contrast(mismatch.expected, mismatch.actual)
  const isAccepted = error?.code === UNUSED_EXPECT_ERROR
  const message = isAccepted
    ? 'This must be a compile error, but it compiles.'
    : error
      ? explain(error, isFirst)
      : types?.note
  // A comparison inside a block means little without the block.
  const isInBlock = mismatch && outline.kind !== 'equal'
  const fixtures = outline.fixtures.map(({ text }) => text).filter((text) => !isCaseHelper(text))
  const given = [...fixtures, ...(isInBlock ? [outline.expression] : [])]
  return {
    ...head,
    expression: clip(mismatch?.comparison.expression ?? outline.expression, 400),
    ...(given.length > 0 ? { given: given.slice(-6).map((text) => clip(text, 400)) } : {}),
    ...(types ? { expected: types.expected, actual: types.actual } : {}),
    ...(message ? { message } : {}),
  }
}
