import { clip, count, printableLine } from '../base/words.ts'
import { percentOf } from '../grading/score.ts'
import type { ChallengeResult, Report } from '../model/result.ts'
import { feedbackText, summaryOf } from './challenge-text.ts'
import { MARKS, PLAIN, type TextStyle } from './style.ts'

/** GitHub drops the whole of a summary that is over 1 MiB. */
const MAX_BYTES = 1_000_000
const FEEDBACK_EACH = 20_000

export function isWrong({ status }: ChallengeResult): boolean {
  return status !== 'passed' && status !== 'unattempted'
}

export function scoreSentence({ score }: Report): string {
  const points = `${score.points} of ${count(score.maxPoints, 'point')} (${Math.floor(percentOf(score))}%)`
  return `${points}, ${score.passed} of ${count(score.total, 'challenge')} passed`
}

/** The Markdown of a step's summary: the score, a row for each challenge, then what is wrong. */
export function formatGithubSummary(report: Report, title: string, style: TextStyle = PLAIN): string {
  const { challenges, warnings } = report
  const blocks = [
    `## ${markdownText(clip(title, 200))}\n\n**${scoreSentence(report)}**\n`,
    '| Challenge | Result | Points |\n| --- | --- | ---: |',
    ...challenges.map((result) => {
      const { id, status, points, maxPoints } = result
      return `| ${MARKS[status].mark} ${markdownText(id)} | ${summaryOf(result)} | ${points}/${maxPoints} |`
    }),
    ...(warnings.length > 0 ? [section('Warnings', warnings.map(printableLine).join('\n'))] : []),
    ...challenges.filter(isWrong).map((result) => section(result.id, feedbackText(result, style))),
  ]
  let bytes = 0
  const fitting = blocks.filter((block) => {
    bytes += new TextEncoder().encode(block).length + 1
    return bytes <= MAX_BYTES
  })
  const note = fitting.length < blocks.length ? ['\nThe rest does not fit here. It is in the log.'] : []
  return `${[...fitting, ...note].join('\n')}\n`
}

/** One line of a user's text, as Markdown that shows just that text. */
export function markdownText(text: string): string {
  return printableLine(text).replace(/[\\`*_[\]<>|~&#$!@:]|(?<=www)\./gi, '\\$&')
}

function section(heading: string, text: string): string {
  const shown = clip(text, FEEDBACK_EACH)
  const fence = '`'.repeat(Math.max(2, ...(shown.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `\n### ${markdownText(heading)}\n\n${fence}text\n${shown}\n${fence}`
}
