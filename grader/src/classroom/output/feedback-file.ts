import { count, printableLine } from '../../core/base/words.ts'
import { feedbackOn, headingOf } from '../../core/report/challenge-text.ts'
import { PLAIN, wrap } from '../../core/report/style.ts'
import type { ClassPlan, StudentResult } from '../marks/types.ts'
import { percentIn } from './import-file.ts'

const NOT_YOUR_FAULT = 'This is a fault of the grader, not of the answer.'

/** What one student is sent. */
export function feedbackFile({ title, challenges }: ClassPlan['assignment'], result: StudentResult): string {
  const { student, score, warnings } = result
  const total = score
    ? `${score.points} of ${count(score.maxPoints, 'point')} (${percentIn(score.points, score.maxPoints)}%), ${score.passed} of ${count(score.total, 'challenge')} passed`
    : 'none yet, because not every answer could be graded'
  const sections = [
    [printableLine(title), printableLine(student), `Score: ${total}`],
    warnings.flatMap((warning) => wrap(`Warning: ${printableLine(warning)}`, PLAIN.width)),
    ...challenges.map(({ id }) => linesOn(id, result)),
  ]
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`
}

function linesOn(id: string, { challenges }: StudentResult): string[] {
  const result = challenges.find((one) => one.id === id)
  // The reason may name the teacher's own folders, so it stays in the teacher's reports.
  if (!result) return [`? ${id}  not graded`, '', `  ${NOT_YOUR_FAULT}`]
  const details = feedbackOn(result, PLAIN).flatMap((paragraph) => ['', ...paragraph])
  return [headingOf(result, PLAIN), ...details.map((line) => line && `  ${line}`)]
}
