import { clip, count, printableLine } from '../base/words.ts'
import type { Report } from '../model/result.ts'
import { feedbackText, summaryOf } from './challenge-text.ts'
import { formatJson } from './json.ts'
import { PLAIN } from './style.ts'

const FEEDBACK_EACH = 20_000

/** Gradescope's results.json, with a test for each challenge. */
export function formatGradescope({ score, challenges, warnings }: Report, title: string): string {
  const passed = `${title}: ${score.passed} of ${count(score.total, 'challenge')} passed.`
  return formatJson({
    score: score.points,
    output: [passed, ...warnings.map((warning) => `Warning: ${warning}`)].map(printableLine).join('\n'),
    // Otherwise Gradescope reads markup, and `Foo<T>` loses its `<T>`.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    // One hidden test would hide the student's total, so hidden cases are part of their challenge's test.
    visibility: 'visible',
    tests: challenges.map((result) => {
      const heading = result.file === null ? 'No answer was found.' : `${result.file}: ${summaryOf(result)}`
      return {
        name: result.id,
        score: result.points,
        max_score: result.maxPoints,
        status: result.status === 'passed' ? 'passed' : 'failed',
        output: clip(`${printableLine(heading)}\n\n${feedbackText(result, PLAIN)}`.trimEnd(), FEEDBACK_EACH),
        visibility: 'visible',
      }
    }),
  })
}
