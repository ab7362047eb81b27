import { printableLine } from '../../core/base/words.ts'
import { type ClassSummary, Tally } from '../marks/tally.ts'
import type { ClassPlan, GradedStudent, StudentResult } from '../marks/types.ts'
import { matchRoster } from '../roster/match.ts'
import { BYTE_ORDER_MARK, type Cell, csvLines } from './csv.ts'
import { Draft } from './draft.ts'
import { feedbackFile } from './feedback-file.ts'
import { importFile, percentIn, type RosterCheck, rosterCheckOf, rosterLists } from './import-file.ts'
import { checkFree, OUTPUTS, replaceResults } from './out-folder.ts'
import { ReportPage } from './report-page.ts'

/** What a run has to tell the teacher at once. Each line starts with a student's name. */
export interface Notices {
  warnings: string[]
  ungraded: string[]
}

export interface ClassOutcome extends Notices {
  summary: ClassSummary
  roster?: RosterCheck
  /** Where the files that were edited since the former run have gone. */
  backup: string | undefined
}

export function takeNotice(notices: Notices, { student, warnings, ungraded }: StudentResult): void {
  notices.warnings.push(...warnings.map((warning) => `${student}: ${warning}`))
  notices.ungraded.push(...ungraded.map(({ id, reason }) => `${student}, ${id}: ${reason}`))
}

/** Writes every output, a student at a time. One run and a merge both end here, so their files are the same. */
export async function writeResults(
  out: string,
  plan: ClassPlan,
  graded: AsyncIterable<GradedStudent>,
): Promise<ClassOutcome> {
  const { compiler, assignment, roster, students } = plan
  const rosterFiles = roster ? [OUTPUTS.import, OUTPUTS.rosterCheck] : []
  checkFree(out, [OUTPUTS.grades, OUTPUTS.json, OUTPUTS.report, ...rosterFiles, ...students.map((one) => one.feedback)])
  const match = roster && matchRoster(roster, students)
  const rosterNames = new Map(roster?.members.map(({ name }, at) => [students[match?.places[at] ?? -1]?.student, name]))
  const notices: Notices = { warnings: [...plan.warnings], ungraded: [] }
  const tally = new Tally(assignment)
  const draft = new Draft(out)
  try {
    const page = new ReportPage(plan, (text) => draft.append(OUTPUTS.report, text))
    const header = ['student', 'points', 'max_points', 'percent', ...assignment.challenges.map(({ id }) => id)]
    draft.append(OUTPUTS.grades, BYTE_ORDER_MARK + csvLines([header]))
    draft.append(OUTPUTS.json, `{${jsonFields({ formatVersion: 1, compiler, assignment })},\n"students": [`)
    for await (const { result, answers } of graded) {
      const rosterName = rosterNames.get(result.student)
      const { student, ...rest } = result
      const separator = tally.totals.length === 0 ? '' : ','
      draft.append(OUTPUTS.json, `${separator}\n${JSON.stringify({ student, rosterName, ...rest })}`)
      draft.append(OUTPUTS.grades, csvLines([gradesRow(assignment, result)]))
      draft.append(result.feedback, feedbackFile(assignment, result))
      page.add({ result, answers }, rosterName)
      tally.add(result)
      takeNotice(notices, result)
    }

    const summary = tally.summary()
    const check = roster && match && rosterCheckOf(roster, match)
    const ending = { summary, ...(check ? { roster: check } : {}) }
    draft.append(OUTPUTS.json, `\n],${jsonFields({ ...ending, warnings: plan.warnings })}\n}\n`)
    page.end(summary, check ? rosterLists(check) : [])
    if (check) {
      draft.append(OUTPUTS.import, importFile(roster, match, tally.totals, assignment))
      draft.append(OUTPUTS.rosterCheck, rosterCheckText(check))
    }
    return { ...notices, ...ending, backup: replaceResults(draft) }
  } finally {
    draft.discard()
  }
}

function gradesRow({ maxPoints, challenges }: ClassPlan['assignment'], result: StudentResult): Cell[] {
  const { student, score } = result
  const marks = challenges.map(({ id }) => result.challenges.find((one) => one.id === id)?.points ?? null)
  return [student, score?.points ?? null, maxPoints, score && percentIn(score.points, maxPoints), ...marks]
}

function jsonFields(fields: object): string {
  return Object.entries(fields)
    .map(([name, value]) => `\n"${name}": ${JSON.stringify(value)}`)
    .join(',')
}

function rosterCheckText(check: RosterCheck): string {
  const lists = rosterLists(check).map(
    ([heading, names]) => `${heading} (${names.length})\n${names.map((name) => `  ${printableLine(name)}\n`).join('')}`,
  )
  return lists.join('\n') || 'Everybody on the roster has one submission, and every submission has its student.\n'
}
