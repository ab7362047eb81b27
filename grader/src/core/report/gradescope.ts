import { clip, count, printableLine } from '../base/words.ts'
import type { Report } from '../model/result.ts'
import { feedbackText, summaryOf } from './challenge-text.ts'
import { formatJson } from './json.ts'
import { PLAIN } from './style.ts'

const FEEDBACK_EACH = 20_000

export const VISIBILITIES = ['visible', 'after_due_date', 'after_published', 'hidden'] as const

/** When Gradescope shows a student their results. */
export type Visibility = (typeof VISIBILITIES)[number]

/** A report on an assignment, which may say when it is to be shown. */
export interface AssignmentReport extends Report {
  visibility?: Visibility
}

/** Gradescope's results.json, with a test for each challenge. */
export function formatGradescope(report: AssignmentReport, title: string): string {
  const { score, challenges, warnings, visibility = 'visible' } = report
  // The specification hides tests, and promises nothing of this text, so it must not tell an exam's result.
  const answered = challenges.filter(({ status }) => status !== 'unattempted').length
  const outcome =
    visibility === 'visible'
      ? `${score.passed} of ${count(score.total, 'challenge')} passed`
      : `${answered} of ${count(score.total, 'challenge')} answered`
  return formatJson({
    score: score.points,
    output: [`${title}: ${outcome}.`, ...warnings.map((warning) => `Warning: ${warning}`)]
      .map(printableLine)
      .join('\n'),
    // Otherwise Gradescope reads markup, and `Foo<T>` loses its `<T>`.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    // One hidden test would hide the student's total, so hidden cases are part of their challenge's test.
    visibility,
    tests: challenges.map((result) => {
      const heading = result.file === null ? 'No answer was found.' : `${result.file}: ${summaryOf(result)}`
      return {
        name: result.id,
        score: result.points,
        max_score: result.maxPoints,
        status: result.status === 'passed' ? 'passed' : 'failed',
        output: clip(`${printableLine(heading)}\n\n${feedbackText(result, PLAIN)}`.trimEnd(), FEEDBACK_EACH),
        visibility,
      }
    }),
  })
}
