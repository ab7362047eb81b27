import { count, printableLine } from '../../core/base/words.ts'
import type { CaseResult, ChallengeResult } from '../../core/model/result.ts'
import { feedbackOn, headingOf } from '../../core/report/challenge-text.ts'
import { PLAIN, wrap } from '../../core/report/style.ts'
import { describeLatePenalty } from '../marks/late.ts'
import { type ChallengeMark, describeOverride, type Mark } from '../marks/mark.ts'
import type { ClassPlan, GradedStudent } from '../marks/types.ts'

const NOT_YOUR_FAULT = 'This is a fault of the grader, not of the answer.'

/** What one student or group is sent. `work` is the submission that gave the mark, if any did. */
export function feedbackFile(
  assignment: ClassPlan['assignment'],
  { name, mark }: { name: string; mark: Mark },
  work: GradedStudent | undefined,
): string {
  const { remarks = [], warnings = [], ungraded = [] } = work?.result ?? {}
  const doubts = mark.points === null ? remarks.filter(({ kind }) => kind !== 'resubmitted') : []
  const notes = new Set([...doubts.map(({ detail }) => detail), ...warnings])
  const verdicts = verdictsForStudent(assignment, mark, work)
  const linesOn = ({ id, points }: ChallengeMark): string[] => {
    const verdict = verdicts.find((one) => one.id === id)
    if (verdict) {
      const details = feedbackOn(verdict, PLAIN).flatMap((paragraph) => ['', ...paragraph])
      return [headingOf(verdict, PLAIN), ...details.map((line) => line && `  ${line}`)]
    }
    if (points !== null) return [`? ${id}  ${count(points, 'point')} from your teacher`]
    // The reason may name the teacher's own folders, so it stays in the teacher's reports.
    return [`? ${id}  not graded`, ...(ungraded.some((one) => one.id === id) ? ['', `  ${NOT_YOUR_FAULT}`] : [])]
  }
  const sections = [
    [printableLine(assignment.title), printableLine(name), ...scoreLines(mark, assignment.maxPoints)],
    [...notes].flatMap((note) => wrap(`Warning: ${printableLine(note)}`, PLAIN.width)),
    ...(work ? mark.challenges.map(linesOn) : []),
  ]
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`
}

/** The verdicts that stand, with the mark's own points, and without what the assignment keeps from students. */
export function verdictsForStudent(
  { showHidden }: ClassPlan['assignment'],
  mark: Mark,
  work: GradedStudent | undefined,
): ChallengeResult[] {
  const shown = (one: CaseResult): CaseResult =>
    one.hidden && !showHidden ? { name: one.name, hidden: true, passed: one.passed } : one
  return mark.challenges.flatMap(({ id, status, points }) => {
    const verdict = (work?.withoutHints ?? work?.result.challenges)?.find((one) => one.id === id)
    if (!verdict || status === 'ungraded' || points === null) return []
    const { causes = [], ...rest } = verdict
    const { cases, provisionalCases } = rest
    const open = causes.filter(({ hidden }) => showHidden || !hidden)
    const provisional = provisionalCases && { provisionalCases: provisionalCases.map(shown) }
    return { ...rest, points, cases: cases.map(shown), ...provisional, ...(open.length > 0 ? { causes: open } : {}) }
  })
}

/** The mark, and how lateness and the teacher have changed the computed one. */
export function scoreLines(mark: Mark, maxPoints: number): string[] {
  const { points, percent, computed, challenges, overrides, late, reason } = mark
  const passes = challenges.filter(({ status }) => status === 'passed').length
  const passed = computed === null ? '' : `, ${passes} of ${count(challenges.length, 'challenge')} passed`
  const why =
    reason?.kind === 'ungraded'
      ? 'not every answer could be graded'
      : reason?.kind === 'not-submitted'
        ? 'no submission of yours was found'
        : 'your teacher must look at the submission'
  const total =
    points === null ? `none yet, because ${why}` : `${points} of ${count(maxPoints, 'point')} (${percent}%)${passed}`
  const changes = (ofTotal: boolean): string[] =>
    overrides.flatMap((one) => (!one.challenge === ofTotal ? `From your teacher, ${describeOverride(one)}` : []))
  return [
    `Score: ${total}`,
    ...(computed !== null && points !== null && points !== computed ? [`Computed: ${computed}`] : []),
    ...changes(false),
    ...(late ? [describeLatePenalty(late)] : []),
    ...changes(true),
  ].map(printableLine)
}
