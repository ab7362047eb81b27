import { clip, listOf } from '../../base/words.ts'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import { describeCase } from '../../grading/feedback.ts'
import { inputOf } from '../../grading/narrow-cases.ts'
import { problemAt } from '../../grading/problems.ts'
import { oneLine } from '../../inspect/tokens.ts'
import { isUnusedExpectError } from '../../model/diagnostic-codes.ts'
import type { Span } from '../../model/program.ts'
import type { Cause } from '../../model/result.ts'
import type { Edit } from './edits/edit.ts'
import { couldExplain, type Repair } from './ranking.ts'
import { SLIPS } from './slips.ts'

export function causeAt(text: string, { start, end }: Span, kind: string, message: string, mends = 0): Cause {
  const { line, column, source = '' } = problemAt(text, start, '')
  return { kind, message, line, column, mends, length: end - start, source }
}

/** A repair in words: the idea, what comes of the slip in one of the `shown` cases, and where else it is. Never the edit. */
export function describeRepair(
  text: string,
  { edits, mended }: Repair,
  shown: readonly CaseFinding[],
  isMain: boolean,
): Cause {
  // Of several places with one slip, show one in the body: a constraint in the heading only lets the input in.
  const first = edits.find(({ at, slip }) => slip === edits[0]?.slip && !isInHeading(text, at)) ?? (edits[0] as Edit)
  const counted = mended.filter((one) => shown.includes(one))
  const examples = counted.filter((one) => couldExplain(first, one))
  const lineOf = ({ at }: Edit): number => problemAt(text, at.start, '').line
  const placeOf = (edit: Edit): string => {
    const line = lineOf(edit) === lineOf(first) ? 'on this line' : `on line ${lineOf(edit)}`
    if (edit.slip === 'readonly' && isInHeading(text, edit.at)) return `in a constraint ${line}`
    return lineOf(edit) === lineOf(first) ? `elsewhere ${line}` : line
  }
  const ideaOf = ({ slip, at, topic = '' }: Edit): string =>
    SLIPS[slip].say(asCode(oneLine(text.slice(at.start, at.end)), 60), topic)
  const repeats = new Set(edits.filter((edit) => edit !== first && edit.slip === first.slip).map(placeOf))
  const second = edits.find(({ slip }) => slip !== first.slip)
  const sentences = [
    ideaOf(first),
    ...(repeats.size > 0 ? [`The same slip is ${listOf([...repeats])}.`] : []),
    ...(second ? [`Another is behind it, ${placeOf(second)}. ${ideaOf(second)}`] : []),
    consequenceIn(
      examples,
      ['constraint', 'readonly-pattern', 'missing-member'].includes(SLIPS[first.slip].kind),
      isMain,
    ),
  ]
  return causeAt(text, first.at, SLIPS[first.slip].kind, sentences.join(' '), counted.length)
}

/** Whether a place is among the type parameters of an alias. */
function isInHeading(text: string, { start }: Span): boolean {
  const before = text.slice(0, start)
  const keyword = [...before.matchAll(/\btype\b/g)].at(-1)
  return !/>\s*=(?!>)/.test(before.slice(keyword?.index ?? -1))
}

/**
 * `canRefuse` says whether the slip can itself be what keeps a case from compiling. What a case gives is put down to the
 * main slip only: for a later one, an earlier slip may have had a part in it.
 */
function consequenceIn(findings: readonly CaseFinding[], canRefuse: boolean, isMain: boolean): string {
  const finding = findings.toSorted(
    (a, b) => Number(isMismatchOnly(b)) - Number(isMismatchOnly(a)) || inputOf(a).length - inputOf(b).length,
  )[0] as CaseFinding
  const { expression = '', expected, actual } = describeCase(finding, true)
  const code = asCode(expression, 100)
  const so = isMain ? `So ${code}` : `It also spoils ${code}, which`
  if (finding.errors.some(isUnusedExpectError)) return `${so} compiles, and it must not.`
  if (expected === undefined || actual === undefined || (!isMismatchOnly(finding) && canRefuse))
    return `${so} does not compile.`
  const isLong = Math.max(expected.length, actual.length) > 100 || expected === actual
  return isLong ? `${so} comes out wrong.` : `${so} gives ${asCode(actual, 100)}, not ${asCode(expected, 100)}.`
}

export function asCode(code: string, limit: number): string {
  return code.startsWith('`') ? clip(code, limit) : `\`${clip(code, limit)}\``
}
