import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Assignment } from '../classroom/assignment.ts'
import { gradeSuite } from '../grading/grade.ts'
import type { Report } from '../grading/result.ts'
import { percentOf } from '../grading/score.ts'
import { formatJson } from '../report/json.ts'
import { PLAIN } from '../report/style.ts'
import { formatText } from '../report/text.ts'
import { GRADER_FOLDER } from '../suite/layout.ts'
import { openSuite } from '../suite/open.ts'
import { type Context, trustedSuite, workingSuite } from './context.ts'
import type { SystemFormat } from './grade-formats.ts'
import type { EngineFlags } from './options.ts'
import { emit, terminalStyle, warn, withProgress } from './terminal.ts'

export interface GradeFlags extends EngineFlags {
  answers?: string
  solutions?: boolean
  suite?: string
  assignment?: string
  format: 'text' | 'json' | SystemFormat
  out?: string
  seed?: number
  partialCredit?: boolean
  minScore?: number
}

export async function runGrade(ids: string[], flags: GradeFlags, context: Context): Promise<number> {
  const isOwnWork = flags.answers === undefined && !flags.solutions
  const suite = await openSuite((isOwnWork ? workingSuite : trustedSuite)(context, flags.suite))
  // A handout brings its own assignment.
  const file = flags.assignment ?? [join(suite.root, GRADER_FOLDER, 'assignment.yaml')].find(existsSync)
  // What only classes need is loaded on demand, to keep a learner's `grade` quick to start.
  const assignment =
    file === undefined ? undefined : (await import('../classroom/assignment.ts')).readAssignment(file, suite)
  const format = await formatterOf(flags, context, flags.answers ?? suite.root, assignment)
  const report = await withProgress('Grading', async (onProgress) => {
    const options = { ...flags, ids, onProgress }
    if (!assignment) return gradeSuite(suite, options)
    return (await import('../classroom/assignment-grade.ts')).gradeAssignment(suite, assignment, options)
  })
  warn(report.warnings)
  emit(format(report), flags.out)
  return isGoodEnough(report, ids.length > 0, flags.minScore) ? 0 : 1
}

async function formatterOf(
  { format, out, partialCredit }: GradeFlags,
  context: Context,
  root: string,
  assignment: Assignment | undefined,
): Promise<(report: Report) => string> {
  if (format === 'json') return formatJson
  if (format === 'text') return (report) => formatText(report, out === undefined ? terminalStyle(context, root) : PLAIN)
  return (await import('./grade-formats.ts')).formatterFor(format, {
    title: assignment?.title ?? 'typedrill',
    root,
    command: context.command,
    partialCredit: partialCredit ?? assignment?.partialCredit ?? false,
  })
}

function isGoodEnough({ score, challenges }: Report, isAskedByName: boolean, minScore: number | undefined): boolean {
  if (minScore !== undefined) return percentOf(score) >= minScore
  return challenges.every(({ status }) => status === 'passed' || (status === 'unattempted' && !isAskedByName))
}
