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
import { canRefuse, couldExplain, type ProvenRepair } from './ranking.ts'
import { SLIPS, type SlipName } from './slips.ts'

export function causeAt(text: string, { start, end }: Span, kind: string, message: string, mends = 0): Cause {
  const { line, column, source = '' } = problemAt(text, start, '')
  return { kind, message, line, column, mends, length: end - start, source }
}

/** A repair in words: the idea, what comes of the slip in one of the `shown` cases, and where else it is. Never the edit. */
export function describeRepair(
  text: string,
  { edits, mended, mendedAlone }: ProvenRepair,
  shown: readonly CaseFinding[],
  isMain: boolean,
): Cause {
  // Of several places with one slip, show one in the body: a constraint in the heading only lets the input in.
  const first = edits.find(({ at, slip }) => slip === edits[0]?.slip && !isInHeading(text, at)) ?? (edits[0] as Edit)
  const counted = mended.filter((one) => shown.includes(one))
  const examples = counted.filter((one) => couldExplain(first, one))
  const asWritten = examples.filter((one) => mendedAlone.includes(one))
  const example = clearestOf(asWritten.length > 0 ? asWritten : examples, first.slip)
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
    ...(asWritten.length > 0 ? [] : ['Once the earlier slip is mended, there is another.']),
    ideaOf(first),
    ...(first.slip === 'loose-test' && first.topic && maySplit(example)
      ? [SLIPS.distributes.say('', first.topic)]
      : []),
    ...(first.slip === 'accepts-too-little' ? whyRefused(example) : []),
    ...(repeats.size > 0 ? [`The same slip is ${listOf([...repeats])}.`] : []),
    ...(second ? [`Once that is mended, there is another slip ${placeOf(second)}. ${ideaOf(second)}`] : []),
    consequenceIn(example, first.slip, isMain),
  ]
  return causeAt(text, first.at, SLIPS[first.slip].kind, sentences.join(' '), counted.length)
}

/** Whether a place is among the type parameters of an alias. */
function isInHeading(text: string, { start }: Span): boolean {
  const before = text.slice(0, start)
  const keyword = [...before.matchAll(/\btype\b/g)].at(-1)
  return !/>\s*=(?!>)/.test(before.slice(keyword?.index ?? -1))
}

/** A test of a bare type parameter splits these, so their results show more than what the test asks. */
function maySplit({ outline }: CaseFinding): boolean {
  return /\||\b(boolean|never|any)\b/.test(outline.expression)
}

/** The case that shows a slip with the least else going on. */
function clearestOf(findings: readonly CaseFinding[], slip: SlipName): CaseFinding {
  const isClear = (one: CaseFinding): boolean =>
    isMismatchOnly(one) && !(SLIPS[slip].kind === 'comparison' && maySplit(one))
  return findings.toSorted(
    (a, b) => Number(isClear(b)) - Number(isClear(a)) || inputOf(a).length - inputOf(b).length,
  )[0] as CaseFinding
}

/** What a constraint asks for that a case's argument lacks, if the compiler's error names it. */
export function whyRefused({ errors }: CaseFinding): string[] {
  const said = errors.map(({ message }) => message).join('\n')
  const key = /Property '(\w+)' is missing in type/.exec(said)?.[1]
  if (key) return [`The constraint asks for a key named \`${key}\`, which the argument does not have.`]
  return /Index signature for type '\w+' is missing/.test(said)
    ? ['The constraint asks for an index signature, which the argument does not have. An interface gets none for free.']
    : []
}

/** What a case gives now is put down to the main slip only: for a later one, an earlier slip may have had a part in it. */
function consequenceIn(finding: CaseFinding, slip: SlipName, isMain: boolean): string {
  const { expression = '', expected, actual } = describeCase(finding, true)
  const code = asCode(expression, 100)
  const so = isMain ? `So ${code}` : `It also spoils ${code}, which`
  if (finding.errors.some(isUnusedExpectError)) return `${so} compiles, and it must not.`
  if (expected === undefined || actual === undefined || (!isMismatchOnly(finding) && canRefuse(slip)))
    return `${so} does not compile.`
  if (isMain) return `${so} ${resultOf(expected, actual)}.`
  const isWhole = expected.length <= 100 && !expected.includes('…')
  return isWhole ? `${so} should give ${asCode(expected, 100)}.` : `It also spoils ${code}.`
}

/** What a failing comparison gives, as a sentence. */
export function outcomeOf(finding: CaseFinding): string {
  const { expression = '', expected = '', actual = '' } = describeCase(finding, true)
  return `${asCode(expression, 100)} ${resultOf(expected, actual)}.`
}

function resultOf(expected: string, actual: string): string {
  const isLong = Math.max(expected.length, actual.length) > 100 || expected === actual
  return isLong ? 'comes out wrong' : `gives ${asCode(actual, 100)}, not ${asCode(expected, 100)}`
}

export function asCode(code: string, limit: number): string {
  return code.startsWith('`') ? clip(code, limit) : `\`${clip(code, limit)}\``
}
