import { count, printable, printableLine } from '../base/words.ts'
import type { CaseResult, ChallengeResult, Problem } from '../model/result.ts'
import { markOf, type TextStyle, wrap } from './style.ts'

/** How a challenge went, in a few words: `3 of 5 cases`. */
export function summaryOf({ status, cases, limit }: ChallengeResult): string {
  if (status === 'passed') return count(cases.length, 'case')
  if (status === 'failed') return `${cases.filter(({ passed }) => passed).length} of ${count(cases.length, 'case')}`
  return status === 'over-limit' ? `over-limit (${limit})` : status
}

export function nameOf({ id, title }: ChallengeResult): string {
  return printableLine(title === undefined ? id : `${id} ${title}`)
}

export function headingOf(result: ChallengeResult, { colors, locate }: TextStyle): string {
  const { status, file, points, maxPoints } = result
  const partial = status === 'failed' && points > 0 ? `, ${points} of ${count(maxPoints, 'point')}` : ''
  const place = file === null ? '' : `  ${colors.dim(printableLine(locate(file)))}`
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
    ...(rest.length > restHidden ? [count(rest.length - restHidden, 'more case')] : []),
    ...(restHidden > 0 ? [count(restHidden, visible.length > 0 ? 'hidden case' : 'more hidden case')] : []),
  ]

  // A long explanation that several cases share is given once.
  const firstWith = (message: string | undefined): CaseResult | undefined =>
    shown.find((one) => one.message === message)
  const briefly = (one: CaseResult): CaseResult =>
    one.message && firstWith(one.message) !== one ? { ...one, message: one.message.split(/\n(?! )/, 1).join('') } : one

  return [
    ...(result.warnings ?? []).map((warning) => prose(`Warning: ${warning}`).map(colors.yellow)),
    ...problems,
    ...(visible.length === 0 && failing.length > 0
      ? [prose('Every visible case holds, but the same rules do not hold on other inputs:')]
      : []),
    ...shown.map((one) => caseLines(briefly(one), style)),
    ...(more.length > 0 ? [[colors.dim(`… and ${more.join(' and ')}.`)]] : []),
    ...(result.advice ? [prose(`This looks like a known slip. ${result.advice}`).map(colors.cyan)] : []),
  ]
}

/** The same as plain text, for reports that have their own markup. */
export function feedbackText(result: ChallengeResult, style: TextStyle, maxItems?: number): string {
  return feedbackOn(result, style, maxItems)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}

/** One failing case: its name, its code, and what came out. */
export function caseLines(one: CaseResult, { colors, width }: TextStyle): string[] {
  const labelled = (label: string, text: string, paint: (text: string) => string): string[] =>
    wrap(printable(text), width - 14).map(
      (line, at) => `  ${colors.dim((at === 0 ? label : '').padEnd(10))}${paint(line)}`,
    )
  const indented = (text: string): string[] => wrap(printable(text), width - 4).map((line) => `  ${line}`)
  return [
    `${printableLine(one.name)}${one.hidden ? colors.dim(' (hidden case)') : ''}`,
    ...(one.expression === undefined || one.name.includes(one.expression) ? [] : indented(one.expression)),
    ...(one.given ?? []).flatMap((text, at) => labelled(at === 0 ? 'given' : '', text, colors.dim)),
    ...(one.expected === undefined ? [] : labelled('expected', one.expected, colors.green)),
    ...(one.actual === undefined ? [] : labelled('got', one.actual, colors.red)),
    ...(one.message === undefined ? [] : indented(one.message)),
  ]
}

function problemLines(problem: Problem, file: string | null, { colors, width, locate }: TextStyle): string[] {
  const { message, line, column, source, code, rule } = problem
  if (source === undefined) return wrap(printable(message), width - 2)
  const label = rule ? `rule: ${rule}` : code ? `TS${code}` : ''
  const gutter = `${line} | `
  const caretAt = printableLine(source.slice(0, column - 1)).length
  const hasCaret = column <= source.length + 1 && gutter.length + caretAt < width - 4
  return [
    `${printableLine(locate(file ?? ''))}:${line}:${column}  ${colors.dim(label)}`.trimEnd(),
    ...wrap(printable(message), width - 4).map((text) => `  ${text}`),
    ...(source.trim() ? [`  ${colors.dim(gutter)}${printableLine(source)}`] : []),
    ...(source.trim() && hasCaret ? [`  ${' '.repeat(gutter.length + caretAt)}${colors.red('^')}`] : []),
  ]
}
