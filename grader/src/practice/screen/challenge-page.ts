import { count, printable, printableLine } from '../../core/base/words.ts'
import type { CaseResult, ChallengeResult } from '../../core/model/result.ts'
import {
  caseLines,
  causeParagraphs,
  feedbackOn,
  provisionalNote,
  summaryOf,
  tallyOf,
} from '../../core/report/challenge-text.ts'
import { MARKS, markOf, spaced, type TextStyle } from '../../core/report/style.ts'
import type { Standing } from '../board.ts'
import { costLine } from '../details.ts'
import { proseLines } from '../markdown.ts'
import { hintLines, taskLines } from '../pages.ts'
import type { Session } from '../session.ts'

/** The verdict in a few words. */
export function statusLine({ result, fault }: Standing, { colors }: TextStyle): string {
  if (!result) return fault === undefined ? colors.dim('… checking') : colors.yellow('! not graded')
  const { mark, color } = MARKS[result.status]
  const status = colors[color](`${mark} ${result.status}`)
  return result.cases.length > 0 ? `${status}  ${summaryOf(result)}` : status
}

/** The page in three parts, with the newest hint in the middle. The task leads until there is an attempt. */
export function challengePage(session: Session, hintsShown: number, style: TextStyle): string[][] {
  const { challenge, result, fault, details, early } = session.standing()
  const heading = (text: string): string[] => [style.colors.bold(text)]
  const problem = proseLines(printable(fault ?? ''), style.width)
  if (!challenge) return [problem]

  const task = taskLines(challenge, style)
  const hints = Array.from({ length: hintsShown }, (_, at) => hintLines(challenge, at + 1, style))
  const [earlier, newest] = [hints.slice(0, -1), hints.at(-1) ?? []]
  if (result?.status === 'unattempted') {
    const missing = result.file === null ? [style.colors.yellow('The file is missing. Press r to put it back.')] : []
    const cases = casesLines(details?.starterCases ?? [], style)
    return [spaced([missing, task, ...earlier]), newest, spaced([cases.length > 0 ? heading('Cases') : [], cases])]
  }
  const soFar =
    early && fault === undefined
      ? spaced([[style.colors.dim('The large cases are still being checked. These fail:')], casesLines(early, style)])
      : problem
  const verdict = result ? verdictLines(session, result, style) : soFar
  return [spaced([verdict, ...earlier]), newest, challenge.task === '' ? [] : spaced([heading('Task'), task])]
}

function verdictLines(session: Session, result: ChallengeResult, style: TextStyle): string[] {
  const { details } = session.standing()
  const { causes = [] } = details ?? {}
  // Lines are kept for the cost and the other ways, so that nothing moves when they come.
  const success =
    result.status === 'passed' ? [nextStep(session, style), costLine(details), waysLine(session, style)] : []
  const { problems, provisionalCases } = result
  const cases = provisionalCases
    ? spaced([[provisionalNote(provisionalCases)], casesLines(provisionalCases, style)])
    : casesLines(problems.length > 0 ? [] : result.cases, style)
  return spaced([
    success,
    ...causeParagraphs({ ...result, causes }, style),
    ...feedbackOn({ ...result, cases: [] }, style),
    cases,
  ])
}

function waysLine(session: Session, { colors }: TextStyle): string {
  const ways = session.standing().details?.costs?.alternatives.length
  return ways ? `Press ${colors.bold('s')} for the solution and ${count(ways, 'other way')} to solve it.` : ''
}

function nextStep(session: Session, { colors }: TextStyle): string {
  const { isAllDone, total } = session.progress
  if (isAllDone) return colors.bold(colors.green(`All done: ${total} of ${count(total, 'challenge')} passed.`))
  const next = printableLine(session.nextUnsolved()?.id ?? '')
  return `${colors.green('Solved.')} Press ${colors.bold('Enter')} to go on to ${colors.bold(next)}.`
}

/** Failing cases in full, then the others by name. Hidden cases are spelled out only when nothing else fails. */
function casesLines(cases: readonly CaseResult[], style: TextStyle): string[] {
  const { colors } = style
  const visible = cases.filter(({ hidden }) => !hidden)
  const hidden = cases.filter((one) => one.hidden)
  const failing = (visible.every(({ passed }) => passed) ? hidden : visible).filter(({ passed }) => !passed)
  const mark = (passed: boolean): string => markOf(passed ? 'passed' : 'failed', colors)
  const inFull = (one: CaseResult, at: number): string[] => {
    // Lines are scarce here, so a declaration is given once. `caseLines` leaves room for an indent that is not used.
    const given = (one.given ?? []).filter((text) => !failing.slice(0, at).some((other) => other.given?.includes(text)))
    const [name, ...rest] = caseLines({ ...one, given }, { ...style, width: style.width + 2 })
    return [`${mark(false)} ${name}`, ...rest]
  }
  return spaced([
    failing[0]?.hidden ? ['Every visible case holds, but the same rules do not hold on other inputs:'] : [],
    ...failing.map(inFull),
    [
      ...visible.filter(({ passed }) => passed).map(({ name }) => `${mark(true)} ${printableLine(name)}`),
      ...(hidden.length > 0
        ? [`${mark(hidden.every(({ passed }) => passed))} ${colors.dim(tallyOf(hidden, 'hidden case'))}`]
        : []),
    ],
  ])
}
