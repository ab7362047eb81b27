import { gradeSuite } from '../grading/grade.ts'
import type { Report } from '../grading/result.ts'
import { percentOf } from '../grading/score.ts'
import { formatJson } from '../report/json.ts'
import { PLAIN } from '../report/style.ts'
import { formatText } from '../report/text.ts'
import { openSuite } from '../suite/open.ts'
import { type Context, trustedSuite, workingSuite } from './context.ts'
import type { EngineFlags } from './options.ts'
import { emit, terminalStyle, warn, withProgress } from './terminal.ts'

export interface GradeFlags extends EngineFlags {
  answers?: string
  solutions?: boolean
  suite?: string
  format: 'text' | 'json'
  out?: string
  seed?: number
  partialCredit?: boolean
  minScore?: number
}

export async function runGrade(ids: string[], flags: GradeFlags, context: Context): Promise<number> {
  const isOwnWork = flags.answers === undefined && !flags.solutions
  const suite = await openSuite((isOwnWork ? workingSuite : trustedSuite)(context, flags.suite))
  const report = await withProgress('Grading', (onProgress) => gradeSuite(suite, { ...flags, ids, onProgress }))
  warn(report.warnings)
  const style = flags.out === undefined ? terminalStyle(context, flags.answers ?? suite.root) : PLAIN
  emit(flags.format === 'json' ? formatJson(report) : formatText(report, style), flags.out)
  return isGoodEnough(report, ids.length > 0, flags.minScore) ? 0 : 1
}

function isGoodEnough({ score, challenges }: Report, isAskedByName: boolean, minScore: number | undefined): boolean {
  if (minScore !== undefined) return percentOf(score) >= minScore
  return challenges.every(({ status }) => status === 'passed' || (status === 'unattempted' && !isAskedByName))
}
