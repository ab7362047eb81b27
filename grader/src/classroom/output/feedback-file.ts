import { count, printableLine } from '../../core/base/words.ts'
import { percentOf, roundPoints } from '../../core/grading/score.ts'
import { feedbackOn, headingOf } from '../../core/report/challenge-text.ts'
import { PLAIN, wrap } from '../../core/report/style.ts'
import { describeOverride, type Mark } from '../marks/mark.ts'
import type { ClassPlan, StudentResult } from '../marks/types.ts'

const NOT_YOUR_FAULT = 'This is a fault of the grader, not of the answer.'

export function percentIn(points: number, maxPoints: number): number {
  return roundPoints(percentOf({ points, maxPoints }))
}

/** What one student or group is sent. There is no result for one who has a mark only by an override. */
export function feedbackFile(
  { title, challenges, maxPoints }: ClassPlan['assignment'],
  name: string,
  mark: Mark,
  result?: StudentResult,
): string {
  const doubts = mark.points === null ? (result?.remarks ?? []).filter(({ kind }) => kind !== 'resubmitted') : []
  const warnings = [...doubts.map(({ detail }) => detail), ...(result?.warnings ?? [])]
  const sections = [
    [printableLine(title), printableLine(name), ...scoreLines(mark, maxPoints, result)],
    warnings.flatMap((warning) => wrap(`Warning: ${printableLine(warning)}`, PLAIN.width)),
    ...(result ? challenges.map(({ id }) => linesOn(id, result)) : []),
  ]
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`
}

/** The mark, and how the teacher has changed the computed one. */
export function scoreLines({ points, overrides }: Mark, maxPoints: number, result?: StudentResult): string[] {
  const score = result?.score
  const passed = score ? `, ${score.passed} of ${count(score.total, 'challenge')} passed` : ''
  const why = score === null ? 'not every answer could be graded' : 'your teacher must look at the submission'
  const total =
    points === null
      ? `none yet, because ${why}`
      : `${points} of ${count(maxPoints, 'point')} (${percentIn(points, maxPoints)}%)${passed}`
  const computed = score && points !== null && points !== score.points ? [`Computed: ${score.points}`] : []
  const changes = overrides.map((override) => `From your teacher, ${printableLine(describeOverride(override))}`)
  return [`Score: ${total}`, ...computed, ...changes]
}

function linesOn(id: string, { challenges }: StudentResult): string[] {
  const result = challenges.find((one) => one.id === id)
  // The reason may name the teacher's own folders, so it stays in the teacher's reports.
  if (!result) return [`? ${id}  not graded`, '', `  ${NOT_YOUR_FAULT}`]
  const details = feedbackOn(result, PLAIN).flatMap((paragraph) => ['', ...paragraph])
  return [headingOf(result, PLAIN), ...details.map((line) => line && `  ${line}`)]
}
