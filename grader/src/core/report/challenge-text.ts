import { count, printable, printableLine } from '../base/words.ts'
import type { CaseResult, Cause, ChallengeResult, Problem, TypeQuery } from '../model/result.ts'
import { excerptLines } from './excerpt.ts'
import { adviceSentence, ONLY_HIDDEN_FAIL, problemLabel } from './phrases.ts'
import { markOf, pathText, type TextStyle, wrap } from './style.ts'

/** `3 of 5 cases fail`, or `5 cases hold`. */
export function tallyOf(cases: readonly CaseResult[], noun: string): string {
  const failing = cases.filter(({ passed }) => !passed).length
  if (failing === 0) return `${count(cases.length, noun)} ${cases.length === 1 ? 'holds' : 'hold'}`
  return `${failing} of ${count(cases.length, noun)} ${failing === 1 ? 'fails' : 'fail'}`
}

/** For an answer whose only errors are the learner's own checks. */
export function provisionalNote(cases: readonly CaseResult[]): string {
  return `Apart from your own checks, ${tallyOf(cases, 'case')}.`
}

/** How a challenge went, in a few words. */
export function summaryOf({ status, cases, limit }: ChallengeResult): string {
  if (status === 'passed' || status === 'failed') return tallyOf(cases, 'case')
  return status === 'over-limit' ? `over-limit (${limit})` : status
}

export function nameOf({ id, title }: ChallengeResult): string {
  return printableLine(title === undefined ? id : `${id} ${title}`)
}

export function headingOf(result: ChallengeResult, style: TextStyle): string {
  const { colors } = style
  const { status, file, points, maxPoints } = result
  const partial = status === 'failed' && points > 0 ? `, ${points} of ${count(maxPoints, 'point')}` : ''
  const place = file === null ? '' : `  ${colors.dim(pathText(file, style))}`
  return `${markOf(status, colors)} ${colors.bold(nameOf(result))}  ${summaryOf(result)}${partial}${place}`
}

/** What is wrong with an answer, as paragraphs of lines. At most `maxItems` cases or problems are shown in full. */
export function feedbackOn(result: ChallengeResult, style: TextStyle, maxItems = Number.POSITIVE_INFINITY): string[][] {
  const { colors, width } = style
  const prose = (text: string): string[] => wrap(printable(text), width - 2)
  const problems = result.problems.slice(0, maxItems).map((problem) => problemLines(problem, result.file, style))
  const moreProblems = result.problems.length - problems.length

  // When the answer has a problem of its own, the cases would only repeat it.
  const failing = problems.length > 0 ? [] : result.cases.filter(({ passed }) => !passed)
  const visible = failing.filter(({ hidden }) => !hidden)
  const shown = (visible.length > 0 ? visible : failing).slice(0, maxItems)
  const rest = failing.filter((one) => !shown.includes(one))
  const restHidden = rest.filter(({ hidden }) => hidden).length
  const more = [
    ...(moreProblems > 0 ? [count(moreProblems, 'more problem')] : []),
    ...(rest.length > restHidden ? [count(rest.length - restHidden, 'more failing case')] : []),
    ...(restHidden > 0
      ? [count(restHidden, visible.length > 0 ? 'failing hidden case' : 'more failing hidden case')]
      : []),
  ]

  // A long explanation that several cases share is given once.
  const firstWith = (message: string | undefined): CaseResult | undefined =>
    shown.find((one) => one.message === message)
  const briefly = (one: CaseResult): CaseResult =>
    one.message && firstWith(one.message) !== one ? { ...one, message: one.message.split(/\n(?! )/, 1).join('') } : one

  const causes = causeParagraphs(result, style)
  const advice = result.advice ? [prose(adviceSentence(result.advice)).map(colors.cyan)] : []
  return [
    ...(result.warnings ?? []).map((warning) => prose(`Warning: ${warning}`).map(colors.yellow)),
    ...(result.queries ? [result.queries.flatMap((query) => queryLines(query, style))] : []),
    ...(leadsWithAdvice(result) ? [...advice, ...causes] : [...causes, ...advice]),
    ...problems,
    ...(visible.length === 0 && failing.length > 0 ? [prose(ONLY_HIDDEN_FAIL)] : []),
    ...shown.map((one) => caseLines(briefly(one), style)),
    ...(more.length > 0 ? [[colors.dim(`… and ${more.join(' and ')}.`)]] : []),
  ]
}

/** The same as plain text, for reports that have their own markup. */
export function feedbackText(result: ChallengeResult, style: TextStyle, maxItems?: number): string {
  return feedbackOn(result, style, maxItems)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}

/** One failing case: its name, its code, and what came out. */
export function caseLines(one: CaseResult, style: TextStyle): string[] {
  const { colors, width } = style
  const indented = (text: string): string[] => wrap(printable(text), width - 4).map((line) => `  ${line}`)
  return [
    `${printableLine(one.name)}${one.hidden ? colors.dim(' (hidden case)') : ''}`,
    ...(one.expression === undefined || one.name.includes(one.expression) ? [] : indented(one.expression)),
    ...(one.given ?? []).flatMap((text, at) => labelled(at === 0 ? 'given' : '', text, colors.dim, style)),
    ...typeLines(one, style),
    ...(one.message === undefined ? [] : indented(one.message)),
  ]
}

export function typeLines(
  { expected, actual }: Pick<CaseResult, 'expected' | 'actual'>,
  style: TextStyle,
  isFine = false,
): string[] {
  return [
    ...(expected === undefined ? [] : labelled('expected', expected, style.colors.green, style)),
    ...(actual === undefined ? [] : labelled('got', actual, isFine ? String : style.colors.red, style)),
  ]
}

function labelled(
  label: string,
  text: string,
  paint: (text: string) => string,
  { colors, width }: TextStyle,
): string[] {
  return wrap(printable(text), width - 14).map(
    (line, at) => `  ${colors.dim((at === 0 ? label : '').padEnd(10))}${paint(line)}`,
  )
}

function problemLines(problem: Problem, file: string | null, style: TextStyle): string[] {
  const { colors, width } = style
  const { message, line, column, source } = problem
  if (source === undefined) return wrap(printable(message), width - 2)
  const label = problemLabel(problem)
  return [
    `${pathText(file ?? '', style)}:${line}:${column}  ${colors.dim(label)}`.trimEnd(),
    ...wrap(printable(message), width - 4).map((text) => `  ${text}`),
    ...excerptLines({ line, column, source }, { colors, width: width - 4 }).map((text) => `  ${text}`),
    ...typeLines(problem, style),
  ]
}

function queryLines({ line, expression, type }: TypeQuery, { colors, width }: TextStyle): string[] {
  return wrap(`line ${line}: ${printableLine(expression)} is ${printableLine(type)}`, width - 2).map(colors.magenta)
}

/** Whether the advice names the main slip: the causes leave most of the failing cases unaccounted for. */
export function leadsWithAdvice({ causes = [], cases, provisionalCases = cases }: ChallengeResult): boolean {
  const isHidden = causes.some(({ hidden }) => hidden)
  const failing = provisionalCases.filter(({ passed, hidden }) => !passed && hidden === isHidden)
  return causes.reduce((sum, { mends }) => sum + mends, 0) * 2 < failing.length
}

export function causeParagraphs(result: ChallengeResult, style: TextStyle): string[][] {
  return (result.causes ?? []).map((cause, at) => causeLines(cause, at, result, style))
}

function causeLines(cause: Cause, place: number, result: ChallengeResult, { colors, width }: TextStyle): string[] {
  const text = [cause.message, mendsSentence(cause, place, result)].join(' ')
  return [...excerptLines(cause, { colors, width: width - 2 }), ...wrap(printable(text), width - 2).map(colors.cyan)]
}

/** What mending a cause would do. `place` is its index among the result's causes. */
export function mendsSentence(
  { mends, hidden }: Cause,
  place: number,
  { cases, provisionalCases = cases }: ChallengeResult,
): string {
  const failing = provisionalCases.filter(({ passed, hidden }) => !passed && !hidden).length
  const noun = provisionalCases.some(({ passed, hidden }) => !passed && hidden)
    ? 'failing visible case'
    : 'failing case'
  if (mends === 0) return ''
  // Only one drawn case was tried, so nothing is promised of the rest.
  if (hidden) return `Mending this makes that case${mends > 1 ? ` and ${mends - 1} more` : ''} hold.`
  if (mends === failing) return `Mending this makes ${mends === 1 ? `the ${noun}` : `all ${count(mends, noun)}`} hold.`
  return place === 0
    ? `Mending this makes ${mends} of the ${count(failing, noun)} hold.`
    : `Mending this too makes ${mends} more hold.`
}
