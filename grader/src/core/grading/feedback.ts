import { clip } from '../base/words.ts'
import { isCaseHelper } from '../inspect/case-helpers.ts'
import { printShape, same } from '../inspect/print-shape.ts'
import { isTooDeep, isUnmetConstraint, isUnusedExpectError } from '../model/diagnostic-codes.ts'
import type { CaseResult } from '../model/result.ts'
import type { CaseFinding } from './cases.ts'
import { contrast } from './contrast.ts'
import { nameOfDrawn, smallestOfEachDrawnFile } from './drawn.ts'
import { hasCircularInput } from './narrow-cases.ts'
import { messageOf } from './problems.ts'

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

/** The findings in words. Without `hints`, no note says why a case fails. */
export function describeCases(findings: readonly CaseFinding[], showHidden: boolean, hints = true): CaseResult[] {
  const reported = reportedCases(findings)
  const firstTooDeep = reported.find((one) => one.errors.some(isTooDeep) && !hasCircularInput(one))
  const described = reported.map((one) => describeCase(one, showHidden, { hints, isFirst: one === firstTooDeep }))
  if (!hints) return described
  const compared = reported.filter(({ mismatch, file }) => mismatch && !file.hidden)
  const first = described.find(({ actual }) => actual === 'never')
  const isAllNever =
    compared.length > 2 && compared.every(({ mismatch }) => mismatch && printShape(mismatch.actual) === 'never')
  return described.map((one) => (isAllNever && one === first ? { ...one, message: one.message ?? ALL_NEVER } : one))
}

interface Notes {
  hints?: boolean
  /** Only the first case that runs too deep is told what the compiler's limits are. No limit would do for a circular input. */
  isFirst?: boolean
}

export function describeCase(
  finding: CaseFinding,
  showHidden: boolean,
  { hints = true, isFirst = true }: Notes = {},
): CaseResult {
  const { file, outline, passed, errors, mismatch } = finding
  const head = { name: outline.name, hidden: file.hidden, passed }
  if (passed || (file.hidden && !showHidden)) return head

  const comparisons = new Set(outline.comparisons.map(({ start }) => start))
  const error = errors.find((one) => !isUnmetConstraint(one) || !comparisons.has(one.start))
  const types = mismatch && contrast(mismatch.expected, mismatch.actual)
  const isAccepted = error && isUnusedExpectError(error)
  // Two types that print alike make no sense without their note, which points at nothing in the answer.
  const hasNote = hints || (mismatch && same(mismatch.expected, mismatch.actual))
  const message = isAccepted
    ? 'This must be a compile error, but it compiles.'
    : error
      ? messageOf(error, hints && isFirst && !hasCircularInput(finding))
      : hasNote && types?.note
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
