import { dirname, join } from 'node:path'
import { type Command, Option } from 'commander'
import type { Assignment } from '../../classroom/assignment/assignment.ts'
import { percentOf } from '../../core/grading/score.ts'
import type { Report } from '../../core/model/result.ts'
import { formatJson } from '../../core/report/json.ts'
import { PLAIN, type TextStyle } from '../../core/report/style.ts'
import { formatText, type Past } from '../../core/report/text.ts'
import { HistoryFile } from '../../disk/history-file.ts'
import { isFolder, isInNodeModules } from '../../disk/paths.ts'
import { savedAt } from '../../practice/progress.ts'
import { recordTemplates } from '../../practice/record.ts'
import { gradeSuite } from '../../runner/grade.ts'
import { hasSolution } from '../../suite/course/solutions.ts'
import { openSuite } from '../../suite/open.ts'
import type { Suite } from '../../suite/types.ts'
import { assignmentFor, type Context, trustedSuite, workingSuite } from '../context.ts'
import type { SystemFormat } from '../grade-formats.ts'
import type { EngineFlags } from '../options.ts'
import { cacheOption, examples, numberWhere, seedNumber, suiteOption, withEngineOptions } from '../options.ts'
import { emit, terminalStyle, warn, withProgress } from '../terminal.ts'

const FORMATS = ['text', 'json', 'junit', 'github', 'gradescope', 'classroom50']
const FORMATS_OF_CI = ['github', 'gradescope', 'classroom50']
/** Azure Pipelines, Jenkins and TeamCity do not set `CI`. */
const MARKS_OF_CI = ['CI', 'GITHUB_ACTIONS', 'GITLAB_CI', 'TF_BUILD', 'JENKINS_URL', 'TEAMCITY_VERSION']
const percent = numberWhere('a percentage from 0 to 100', (value) => value >= 0 && value <= 100)

export function addCommand(program: Command, context: Context): void {
  const command = program
    .command('grade', { isDefault: true })
    .description('grade answers, and say what is wrong (the default command)')
    .argument('[id...]', 'challenges or tracks, by id, path or type name (default: all)')
    .option('--answers <dir>', 'grade the answers in this folder or zip, not the templates')
    .addOption(new Option('--solutions', 'grade the reference solutions').conflicts('answers'))
    .addOption(suiteOption())
    .option('--no-causes', 'do not look for the causes of wrong answers')
    .addOption(cacheOption())
    .option('--assignment <file>', "grade this assignment's challenges, by its points and settings")
    .addOption(new Option('--format <name>', 'the kind of report').choices(FORMATS).default('text'))
    .option('--out <file>', 'write the report to a file')
    .option('--seed <n>', 'add the generated cases of this seed', seedNumber)
    .option('--partial-credit', 'give a share of the points for a share of the cases')
    .option('--no-partial-credit', 'give none, whatever the assignment says')
    .option('--min-score <percent>', 'exit 1 below this score, and 0 from it up', (text) =>
      percent(text.replace(/%$/, '')),
    )
  withEngineOptions(command)
    .addHelpText(
      'after',
      examples([
        ['grade pick', 'one challenge, with every failing case'],
        ['grade tuples --seed 7', 'a track, with generated cases too'],
        ['grade --answers work --format json', "someone's answers, as JSON"],
        ['grade --assignment week-1.yaml --answers ada', "a student's answers to an assignment"],
        ['grade --format junit --out report.xml', 'a report for a CI system'],
        ['grade --min-score 80', 'pass a CI job from 80%'],
      ]),
    )
    .action(async (ids, flags) => {
      process.exitCode = await runGrade(ids, flags, context)
    })
}

interface GradeFlags extends EngineFlags {
  answers?: string
  solutions?: boolean
  suite?: string
  assignment?: string
  format: 'text' | 'json' | SystemFormat
  out?: string
  seed?: number
  partialCredit?: boolean
  minScore?: number
  causes: boolean
  cache: boolean
}

async function runGrade(ids: string[], flags: GradeFlags, context: Context): Promise<number> {
  const isOwnWork = flags.answers === undefined && !flags.solutions
  const suite = await openSuite((isOwnWork ? workingSuite : trustedSuite)(context, flags.suite), context.command)
  const assignment = await assignmentFor(suite, flags.assignment)
  const offersSolution = (id: string): boolean =>
    isOwnWork && !assignment && suite.entries.some((entry) => entry.id === id && hasSolution(entry))
  const format = await formatterOf(flags, context, rootOf(flags.answers ?? suite.root), assignment, offersSolution)
  const startedAt = Date.now()
  const report = await withProgress('Grading', async (onProgress) => {
    const options = { ...flags, ids, onProgress }
    if (!assignment) return gradeSuite(suite, options)
    return (await import('../../classroom/assignment/grade.ts')).gradeAssignment(suite, assignment, options)
  })
  warn(report.warnings)
  emit(format(report, isOwnWork && !isInCi(flags) ? record(suite, report, flags, startedAt) : undefined), flags.out)
  return isGoodEnough(report, ids.length > 0, flags.minScore) ? 0 : 1
}

function isInCi({ format }: GradeFlags): boolean {
  return FORMATS_OF_CI.includes(format) || MARKS_OF_CI.some((name) => !/^(|0|false)$/i.test(process.env[name] ?? ''))
}

/** Adds the attempts to the learner's history, which then says what is next. */
function record(suite: Suite, { challenges }: Report, { seed }: GradeFlags, startedAt: number): Past {
  const file = new HistoryFile(suite.root, (message) => warn([message]))
  // A seed's extra cases can fail an answer that passes, and it would not be a new attempt.
  if (seed === undefined && !isInNodeModules(suite.root)) recordTemplates(suite, file, challenges, startedAt)
  return {
    history: file.read(),
    editedAt: (result) => (result.file === null ? undefined : savedAt({ templatePath: join(suite.root, result.file) })),
  }
}

/** The folder that a report's paths are from. Those of a zip's files start with the zip's own name. */
function rootOf(source: string): string {
  return isFolder(source) ? source : dirname(source)
}

async function formatterOf(
  { format, out, partialCredit, suite, answers }: GradeFlags,
  context: Context,
  root: string,
  assignment: Assignment | undefined,
  offersSolution: TextStyle['offersSolution'],
): Promise<(report: Report, past?: Past) => string> {
  if (format === 'json') return formatJson
  const hints = assignment?.hints
  const style = {
    ...(out === undefined ? { ...terminalStyle(context, root), suite, answers, offersSolution } : PLAIN),
    hints,
  }
  if (format === 'text') return (report, past) => formatText(report, style, past)
  return (await import('../grade-formats.ts')).formatterFor(format, {
    title: assignment?.title ?? 'typedrill',
    root,
    command: context.command,
    partialCredit: partialCredit ?? assignment?.partialCredit ?? false,
    hints,
  })
}

function isGoodEnough({ score, challenges }: Report, isAskedByName: boolean, minScore: number | undefined): boolean {
  if (minScore !== undefined) return percentOf(score) >= minScore
  return challenges.every(({ status }) => status === 'passed' || (status === 'unattempted' && !isAskedByName))
}
