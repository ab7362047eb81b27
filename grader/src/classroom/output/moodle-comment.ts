import type { ChallengeResult } from '../../core/model/result.ts'
import { summaryOf } from '../../core/report/challenge-text.ts'
import type { Mark } from '../marks/mark.ts'
import { asText } from './csv.ts'
import { scoreLines } from './feedback-file.ts'

// Every release's comments must go on matching these, since they lie in gradebooks.
const SCORE = /^Score: [\d.]+ of [\d.]+ points? \([\d.]+%\)(, \d+ of \d+ challenges? passed)?$/
const CHANGE = /^(Computed: [\d.]+$|Late( by \d+ days?)?: |From your teacher, )/
const VERDICT =
  /^\S+: (passed|error|rejected|over-limit|unattempted|not graded|\d+ of \d+ cases? fails?\. The first is ".*")$/

/** A short account for the worksheet. Moodle shows a comment as HTML. */
export function moodleComment(mark: Mark, maxPoints: number, verdicts: readonly ChallengeResult[]): string {
  const lines = mark.challenges.map(({ id }) => {
    const one = verdicts.find((verdict) => verdict.id === id)
    const failing = one?.status === 'failed' && one.cases.find(({ passed }) => !passed)
    return `${id}: ${failing ? `${summaryOf(one)}. The first is "${failing.name}"` : (one?.status ?? 'not graded')}`
  })
  const asHtml = (line: string): string => line.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  // Excel may split a cell at a semicolon, so no entity may be followed by the start of a formula.
  const guarded = (line: string): string => asHtml(line).replace(/;(?=["\s]*[=+\-@])/g, ';<wbr>')
  return asText([...scoreLines(mark, maxPoints), ...lines].map(guarded).join('<br>'))
}

/** Whether a cell is empty, or holds only a comment of ours. With a line of the teacher's in it, it is theirs. */
export function takesComment(cell = ''): boolean {
  // Moodle's editor puts a comment in a paragraph, and respells its markup, when the teacher only opens it.
  const text = cell.trim().replace(/^<p\b[^>]*>(.*)<\/p>$/s, '$1')
  const [score = '', ...rest] = text.replaceAll('&quot;', '"').split(/\s*<br\s*\/?>\s*/)
  const verdicts = rest.slice(rest.findIndex((line) => !CHANGE.test(line)))
  return text === '' || (SCORE.test(score) && verdicts.length > 0 && verdicts.every((line) => VERDICT.test(line)))
}
