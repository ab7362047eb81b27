import type { SourceFile } from 'typescript/ast'
import { type CaseFinding, isMismatchOnly } from '../../grading/cases.ts'
import { inputOf, looksHeavy } from '../../grading/narrow-cases.ts'
import type { Compiler } from '../../inspect/compiler.ts'
import { printShape } from '../../inspect/print-shape.ts'
import type { Mistake } from '../../model/challenge.ts'
import type { Checked } from '../variants.ts'
import { plainestOf } from '../wrong-answer.ts'
import { type CappedAnswer, type CaseWeight, cappedAnswerOf, findFailures, PAST_CAP } from './capped-answer.ts'
import { failureOf, TOO_DEEP } from './fingerprint.ts'
import { featuresOf, type Marks, resembles } from './resemblance.ts'

export interface ParsedMistake extends CappedAnswer {
  mistake: Mistake
  /** Its normalized code. */
  key: string
  marks: Marks
}

/** How far a mistake accounts for an answer's failures. */
export interface Match {
  parsed: ParsedMistake
  /** The cases that both fail in the same way. */
  shared: CaseFinding[]
  /** Whether the answer fails no others. */
  isWhole: boolean
  /** How many of the mistake's cases the answer fails in another way, as it would with a second slip on top. */
  altered: number
}

/** The one mistake that fails just as the answer does, or else the one that accounts for the most of its failures. */
export async function bestMatch(
  compiler: Compiler,
  checked: Checked,
  source: SourceFile,
  mistakes: readonly ParsedMistake[],
): Promise<Match | undefined> {
  const answer = cappedAnswerOf(source)
  const words = featuresOf(source)
  const plainest = plainestOf(checked)
  const isAbout = ({ parsed, isWhole, shared }: Match): boolean => {
    const unshared = isWhole ? [] : checked.findings.filter((one) => !one.passed && !shared.includes(one))
    // An answer that gets the plainest case wrong in a way of its own has another idea, and fails alike by chance.
    if (unshared.some((one) => one === plainest) && !isBeyondChance(shared)) return false
    if (parsed.marks.vouches && unshared.some((one) => one.mismatch && isMismatchOnly(one))) return false
    const others = mistakes.filter((one) => one !== parsed).map(({ marks }) => marks)
    return resembles(words, parsed.marks, others, isWhole)
  }
  const light = (await matchesAmong(compiler, checked, answer, mistakes, 'light')).filter(isAbout)
  const whole = light.filter(({ isWhole }) => isWhole)
  if (whole.length === 1 && whole[0]?.shared.length) return whole[0]
  if (whole.length > 0) {
    const tied = whole.map(({ parsed }) => parsed)
    const heavy = (await matchesAmong(compiler, checked, answer, tied, 'heavy')).filter(({ isWhole }) => isWhole)
    return heavy.length === 1 ? heavy[0] : undefined
  }
  const partial = light.filter((one) => one.altered === 0 && isDistinctive(one, checked.findings))
  const [first, second] = (partial.length > 0 ? partial : light.filter(isNear)).sort(
    (a, b) => b.shared.length - a.shared.length,
  )
  return first?.shared.length === second?.shared.length ? undefined : first
}

/** A match for each mistake whose failing cases, of this weight, all fail for the answer too. */
async function matchesAmong(
  compiler: Compiler,
  checked: Checked,
  answer: CappedAnswer,
  mistakes: readonly ParsedMistake[],
  weight: CaseWeight,
): Promise<Match[]> {
  const cases = checked.findings.filter((one) => looksHeavy(one) === (weight === 'heavy'))
  const actual = cases.map(failureOf)
  await findFailures(compiler, checked, mistakes, weight, cases)
  const matches: Match[] = []
  for (const parsed of mistakes) {
    const failures = parsed.failures[weight] ?? []
    const differing = actual.filter((own, at) => failures[at] && failures[at] !== PAST_CAP && failures[at] !== own)
    if (differing.includes(undefined) || (differing.length > 0 && failures.includes(PAST_CAP))) continue
    if (failures.includes(PAST_CAP)) {
      // What happens past the cap is unknown. The two are taken to do the same there only if the answer
      // reaches the cap on those cases too, and by the same kind of recursion.
      await findFailures(compiler, checked, [answer], weight, cases)
      const reachesCap = (at: number): boolean => [PAST_CAP, TOO_DEEP].includes(answer.failures[weight]?.[at] ?? '')
      const runsOut = failures.some((failure, at) => failure === PAST_CAP && actual[at] === TOO_DEEP)
      if (failures.some((failure, at) => failure === PAST_CAP && !reachesCap(at))) continue
      if (runsOut && answer.hasNonTailCall !== parsed.hasNonTailCall) continue
    }
    const isShared = (at: number): boolean =>
      failures[at] === actual[at] || (failures[at] === PAST_CAP && actual[at] === TOO_DEEP)
    const shared = cases.filter((_, at) => actual[at] && isShared(at))
    const isWhole = actual.every(
      (failure, at) => !failure || isShared(at) || (shared.length > 0 && failures[at] === PAST_CAP),
    )
    matches.push({ parsed, shared, isWhole, altered: differing.length })
  }
  return matches
}

/** Whether most of the mistake's wrong results are the answer's too, and several are too particular to be so by chance. */
function isNear({ shared, altered }: Match): boolean {
  return shared.length >= altered && isBeyondChance(shared)
}

function isBeyondChance(shared: readonly CaseFinding[]): boolean {
  const isParticular = (one: CaseFinding): boolean => {
    const result = one.mismatch ? printShape(one.mismatch.actual) : ''
    return /^['[{].{4}/.test(result) && !inputOf(one).includes(result.slice(1, -1))
  }
  return shared.filter(isParticular).length >= 3
}

/** A partial match counts only if it has a visible case, with a wrong type that not just any slip would give. */
function isDistinctive({ shared }: Match, all: readonly CaseFinding[]): boolean {
  const isMostlyRight = all.filter(({ passed }) => passed).length >= all.length / 2
  // A plain result that the answer gives for other inputs too has a wider reason than this mistake.
  const elsewhere = new Set(all.filter((one) => !shared.includes(one)).map(plainResultOf))
  const isTelling = (plain: string | undefined): boolean => !plain || (isMostlyRight && !elsewhere.has(plain))
  return shared.some((one) => !one.file.hidden && failureOf(one) !== TOO_DEEP && isTelling(plainResultOf(one)))
}

/** A wrong result that many slips give: one such as `never`, `false` or `{}`, or the input as it came. */
function plainResultOf({ mismatch, outline }: CaseFinding): string | undefined {
  if (!mismatch) return undefined
  const result = printShape(mismatch.actual)
  if (mismatch.actual.kind === 'atom' || result === '{}') return result
  return [',', '>'].some((end) => outline.expression.includes(`<${result}${end}`)) ? 'the input' : undefined
}
