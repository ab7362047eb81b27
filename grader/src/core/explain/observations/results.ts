import { isConditionalTypeNode, type SourceFile } from 'typescript/ast'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import { printShape } from '../../inspect/print-shape.ts'
import { spanOf } from '../../inspect/syntax.ts'
import { bare } from '../../inspect/type-syntax.ts'
import type { Shape } from '../../model/program.ts'
import type { Cause } from '../../model/result.ts'
import { causeAt, outcomeOf } from '../repairs/describe.ts'
import { directUseIn } from './observation.ts'

/** Fewer cases could have something in common by chance. */
const MIN_CASES = 3

/** What the wrong results all have in common: they are the input itself, or of another sort than the task asks for. */
export function commonResult(source: SourceFile, failing: readonly CaseFinding[]): Cause | undefined {
  const compared = failing.filter(isMismatchOnly).flatMap((finding) => {
    const use = directUseIn(source, finding)
    return use && finding.mismatch ? [{ finding, ...use, ...finding.mismatch }] : []
  })
  const [first] = compared
  if (!first || first.finding !== failing[0]) return undefined
  const observed = (some: typeof compared, claim: string, advice: string): Cause | undefined => {
    if (some[0] !== first || some.length < Math.max(MIN_CASES, failing.length * 0.6)) return undefined
    const message = `In ${some.length} of the failing cases, ${claim}. ${outcomeOf(first.finding)} ${advice}`
    const body = bare(first.alias.type)
    const span = spanOf(isConditionalTypeNode(body) ? first.alias.name : body)
    return causeAt(source.text, span, 'result', message)
  }
  const unchanged = compared.filter(({ actual, inputs }) => printShape(actual) === inputs[0])
  const [given, wanted] = [sortOf(first.actual), sortOf(first.expected)]
  const isOtherSort = given !== undefined && wanted !== undefined && given !== wanted
  const alike = compared.filter(({ actual, expected }) => sortOf(actual) === given && sortOf(expected) === wanted)
  return (
    observed(
      unchanged,
      'the first argument comes back just as it went in',
      'Follow that input through the answer, and find the step that was meant to change it.',
    ) ??
    observed(
      isOtherSort ? alike : [],
      `the result is ${given} where the task asks for ${wanted}`,
      'Check what the task wants back before you look at the details.',
    )
  )
}

function sortOf(shape: Shape): string | undefined {
  if (shape.kind === 'union') {
    const sorts = new Set(shape.parts.map(sortOf))
    return sorts.size === 1 ? [...sorts][0] : undefined
  }
  if (shape.kind === 'tuple' || shape.kind === 'array') return 'a list'
  if (shape.kind === 'object') return 'an object'
  if (shape.kind === 'function') return 'a function'
  if (shape.kind === 'string') return 'a string'
  if (shape.kind !== 'atom') return undefined
  if (/^(true|false|boolean)$/.test(shape.text)) return 'a boolean'
  if (/^(number|-?[\d.]+)$/.test(shape.text)) return 'a number'
  return shape.text === 'string' ? 'a string' : undefined
}
