import { join } from 'node:path'
import { lineOf } from '../classroom/marks/review.ts'
import type { ClassPlan } from '../classroom/marks/types.ts'
import { FOLDERS, OUTPUTS } from '../classroom/output/out-folder.ts'
import type { ClassOutcome, Notices } from '../classroom/output/write-results.ts'
import { scaleOf } from '../classroom/roster/gradebook.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { count, printableLine, someOf } from '../core/base/words.ts'
import { warn } from './terminal.ts'

const ITEMS_SHOWN = 12
const SYSTEMS = {
  list: 'the roster with its marks',
  canvas: 'to import into Canvas',
  moodle: 'to upload to Moodle',
  blackboard: 'to upload to Blackboard',
  brightspace: 'to import into Brightspace',
}

/** Says how a run of `class` or `merge` went, and gives its exit code. */
export function concludeClass(plan: ClassPlan, outcome: ClassOutcome | Notices, out: string): number {
  warn(outcome.warnings)
  if ('summary' in outcome) {
    if (outcome.backup) warn([`Files that were edited after the former run have been moved to ${outcome.backup}.`])
    const sections = [scoreLines(plan, outcome), reviewLines(outcome), scaleLines(plan), fileLines(plan, outcome, out)]
    const lines = sections.flatMap((section) => (section.length > 0 ? ['', ...section] : [])).slice(1)
    console.log(lines.map(printableLine).join('\n'))
  }
  const { ungraded } = outcome
  if (ungraded.length === 0) return 0
  warn(ungraded)
  throw new TypedrillError(
    `${count(ungraded.length, 'answer')} could not be graded. Those marks and their totals are left empty, not zero: grade again.`,
  )
}

function scoreLines({ assignment }: ClassPlan, { summary, review }: ClassOutcome): string[] {
  const { title, challenges, maxPoints } = assignment
  const { students, marked, unmarked, meanPoints, medianPoints } = summary
  const who = unmarked > 0 ? `, for the ${count(marked, 'student')} with a mark` : ''
  const earlier = review
    .flatMap(({ items }) => items)
    .flatMap(({ student, earlierMark }) => (earlierMark ? `${student} (${earlierMark})` : []))
  return [
    `Graded ${count(students, 'student')} on ${count(challenges.length, 'challenge')}: ${title}`,
    ...(meanPoints === null
      ? []
      : [`Mean ${meanPoints} and median ${medianPoints}, of ${count(maxPoints, 'point')}${who}`]),
    ...(unmarked > 0 ? [`No mark for ${count(unmarked, 'student')}`] : []),
    ...(earlier.length > 0 ? [`${OUTPUTS.import} still holds an earlier mark for ${someOf(earlier, 'student')}`] : []),
  ]
}

function reviewLines({ review }: ClassOutcome): string[] {
  const lists = review.flatMap(({ kind, heading, items }) => {
    // The details of these have just been given as warnings.
    const isBrief = kind === 'warning' || kind === 'ungraded'
    const all = isBrief ? [...new Set(items.map(({ student = '' }) => student))] : items.map(lineOf)
    const shown = [
      ...all.slice(0, ITEMS_SHOWN),
      ...(all.length > ITEMS_SHOWN ? [`and ${all.length - ITEMS_SHOWN} more`] : []),
    ]
    const hasDetails = !isBrief && items.some(({ detail }) => detail)
    return hasDetails ? [`${heading}:`, ...shown.map((line) => `  ${line}`)] : [`${heading}: ${shown.join('; ')}`]
  })
  return lists.length > 0 ? ['Check before you publish the marks', ...lists.map((line) => `  ${line}`)] : []
}

function scaleLines({ roster, assignment }: ClassPlan): string[] {
  const outOf = scaleOf(roster, assignment.maxPoints)
  const scaling = `The marks in ${OUTPUTS.import} are scaled to the ${count(outOf, 'point')} of your gradebook.`
  return outOf === assignment.maxPoints ? [] : [scaling]
}

function fileLines({ roster }: ClassPlan, outcome: ClassOutcome, out: string): string[] {
  const files = [
    [OUTPUTS.report, 'open this first'],
    [OUTPUTS.review, 'all that there is to check'],
    [OUTPUTS.marks, 'the mark of each student'],
    [OUTPUTS.grades, roster ? 'the same, by submission' : 'the marks'],
    [OUTPUTS.import, SYSTEMS[roster?.system ?? 'list']],
    [OUTPUTS.rosterCheck, 'who is missing or unknown'],
    [FOLDERS.byStudent, 'a file for each student'],
    [FOLDERS.feedback, roster ? 'the same, by submission' : 'a file for each student'],
    [OUTPUTS.canvasFeedback, 'the same, to upload to Canvas'],
    [OUTPUTS.moodleFeedback, 'the same, to upload to Moodle'],
    [OUTPUTS.json, 'every result, for scripts'],
  ]
    .filter(([name = '']) => outcome.files.some((file) => file.split('/')[0] === name))
    .map(([name = '', use]) => ({ path: join(out, name), use }))
  const width = Math.max(...files.map(({ path }) => path.length))
  return files.map(({ path, use }) => `  ${path.padEnd(width)}  ${use}`)
}
