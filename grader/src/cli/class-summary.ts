import { join } from 'node:path'
import type { ClassPlan } from '../classroom/marks/types.ts'
import { rosterLists } from '../classroom/output/import-file.ts'
import { OUTPUTS } from '../classroom/output/out-folder.ts'
import type { ClassOutcome, Notices } from '../classroom/output/write-results.ts'
import { numberIn } from '../classroom/roster/moodle.ts'
import { TypedrillError } from '../core/base/errors.ts'
import { count, printableLine } from '../core/base/words.ts'
import { warn } from './terminal.ts'

const NAMES_SHOWN = 8
const SYSTEMS = { list: 'the roster with its marks', canvas: 'to import into Canvas', moodle: 'to upload to Moodle' }

/** Says how a run of `class` or `merge` went, and gives its exit code. */
export function concludeClass(plan: ClassPlan, outcome: ClassOutcome | Notices, out: string): number {
  warn(outcome.warnings)
  if ('summary' in outcome) {
    if (outcome.backup) warn([`Files that were edited after the former run have been moved to ${outcome.backup}.`])
    const sections = [scoreLines(plan, outcome), rosterLines(plan, outcome), fileLines(plan, out)]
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

function scoreLines({ assignment }: ClassPlan, { summary }: ClassOutcome): string[] {
  const { title, challenges, maxPoints } = assignment
  const { students, meanPoints, medianPoints } = summary
  return [
    `Graded ${count(students, 'student')} on ${count(challenges.length, 'challenge')}: ${title}`,
    ...(meanPoints === null ? [] : [`Mean ${meanPoints} and median ${medianPoints}, of ${count(maxPoints, 'point')}`]),
  ]
}

function rosterLines({ roster, assignment }: ClassPlan, outcome: ClassOutcome): string[] {
  const outOf = roster?.mark ? numberIn(roster.mark.outOf) : assignment.maxPoints
  const lists = (outcome.roster ? rosterLists(outcome.roster) : []).map(([heading, names]) => {
    const rest = names.length > NAMES_SHOWN ? `; and ${names.length - NAMES_SHOWN} more` : ''
    return `${heading}: ${names.slice(0, NAMES_SHOWN).join('; ')}${rest}`
  })
  const scaling = `The marks in ${OUTPUTS.import} are scaled to the ${count(outOf, 'point')} of your gradebook.`
  return [...lists, ...(outOf === assignment.maxPoints ? [] : [scaling])]
}

function fileLines({ roster }: ClassPlan, out: string): string[] {
  const files = [
    [OUTPUTS.report, 'open this first'],
    [OUTPUTS.grades, 'the marks'],
    ...(roster
      ? [
          [OUTPUTS.import, SYSTEMS[roster.system]],
          [OUTPUTS.rosterCheck, 'who is missing or unknown'],
        ]
      : []),
    ['feedback', 'a file for each student'],
    [OUTPUTS.json, 'every result, for scripts'],
  ].map(([name = '', use]) => ({ path: join(out, name), use }))
  const width = Math.max(...files.map(({ path }) => path.length))
  return files.map(({ path, use }) => `  ${path.padEnd(width)}  ${use}`)
}
