import { count, printableLine } from '../base/words.ts'
import { percentOf } from '../grading/score.ts'
import { NO_HISTORY } from '../learning/history.ts'
import { nextChallenge, type Progress } from '../learning/next.ts'
import type { ChallengeResult, Report } from '../model/result.ts'
import { feedbackOn, headingOf, nameOf } from './challenge-text.ts'
import { bar, commandLine, markOf, PLAIN, pathText, type TextStyle, wrap } from './style.ts'

/** With several challenges to report on, each shows this many cases. */
const CASES_EACH = 3
/** More passes than this are shown by track only. */
const PASSES_LISTED = 24

/** What is known of the learner besides the report. */
export type Past = Pick<Progress<ChallengeResult>, 'history' | 'editedAt'>

/** The report for a person to read. */
export function formatText(report: Report, style: TextStyle = PLAIN, past: Past = { history: NO_HISTORY }): string {
  const { challenges } = report
  const isSingle = challenges.length === 1
  const detailed = challenges.filter(
    ({ status, queries }) => queries || (status !== 'passed' && status !== 'unattempted'),
  )
  const sections = [
    isSingle
      ? challenges.filter((one) => !detailed.includes(one)).map((one) => headingOf(one, style))
      : passes(challenges, style),
    ...detailed.map((result) => challengeBlock(result, style, isSingle ? undefined : CASES_EACH)),
    isSingle ? [] : trackTable(report, style),
    [scoreLine(report, style), ...nextStep(challenges, style, past), ...afterPass(challenges, style)],
  ]
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

function passes(challenges: readonly ChallengeResult[], { colors, width }: TextStyle): string[] {
  const ids = challenges.filter(({ status }) => status === 'passed').map(nameOf)
  if (ids.length === 0 || ids.length > PASSES_LISTED) return []
  return wrap(ids.join(', '), width - 2).map((line, at) => `${at === 0 ? markOf('passed', colors) : ' '} ${line}`)
}

function challengeBlock(result: ChallengeResult, style: TextStyle, maxItems: number | undefined): string[] {
  // Warnings go to standard error.
  const paragraphs = feedbackOn({ ...result, warnings: [] }, style, maxItems)
  const offer = (label: string, name: string): string => `${label}: ${commandLine(style, name, result.id)}`
  const hasHints = result.title === undefined && style.hints !== false
  const offers = [offer('Trace', 'explain'), ...(hasHints ? [offer('Hint', 'hint')] : [])]
  const hint = result.status === 'failed' ? offers : []
  const lines = [...paragraphs.flatMap((paragraph) => ['', ...paragraph]), ...hint.map(style.colors.dim)]
  return [headingOf(result, style), ...lines.map((line) => (line ? `  ${line}` : line))]
}

function trackTable({ tracks }: Report, { colors }: TextStyle): string[] {
  const rows = tracks.map((track) => ({
    track,
    cells: [printableLine(track.id), `${track.passed}/${track.total}`, `${track.points}/${track.maxPoints}`] as const,
  }))
  const widthOf = (column: number): number => Math.max(...rows.map(({ cells }) => cells[column]?.length ?? 0))
  return rows.map(({ track, cells: [id, passed, points] }) =>
    [
      id.padEnd(widthOf(0)),
      bar(track.passed, track.total, 20, colors),
      `${passed.padStart(widthOf(1))} passed`,
      colors.dim(`${points.padStart(widthOf(2))} points`),
    ].join('  '),
  )
}

function scoreLine({ score }: Report, { colors }: TextStyle): string {
  const points = `${score.points} of ${count(score.maxPoints, 'point')} (${Math.floor(percentOf(score) * 10) / 10}%)`
  return `${colors.bold(`Score: ${points}`)}, ${score.passed} of ${count(score.total, 'challenge')} passed`
}

function afterPass([only, ...others]: readonly ChallengeResult[], style: TextStyle): string[] {
  if (only?.status !== 'passed' || others.length > 0 || !style.offersSolution?.(only.id)) return []
  return [style.colors.dim(`Compare ways to solve it: ${commandLine(style, 'solution', only.id)}`)]
}

function nextStep(challenges: readonly ChallengeResult[], style: TextStyle, past: Past): string[] {
  const { colors } = style
  const next = nextChallenge({ ...past, challenges, statusOf: ({ status }) => status })
  if (!next) return []
  const id = printableLine(next.id)
  if (next.file === null) return [`Next: ${id} has no answer yet.`]
  const file = colors.bold(pathText(next.file, style))
  if (next.status !== 'unattempted') return challenges.length > 1 ? [`Next: mend ${file}`] : []
  const [show, watch] = [commandLine(style, 'show', id), commandLine(style, 'watch')]
  return [
    `Next: open ${file}`,
    colors.dim(`Read its task with \`${show}\`, or get a verdict on every save with \`${watch}\`.`),
  ]
}
