import { existsSync } from 'node:fs'
import { type Command, Option } from 'commander'
import { TypedrillError } from '../../core/base/errors.ts'
import { printableLine } from '../../core/base/words.ts'
import { topLevelNames } from '../../core/inspect/tokens.ts'
import type { Trace } from '../../core/model/trace.ts'
import { formatJson } from '../../core/report/json.ts'
import type { TextStyle } from '../../core/report/style.ts'
import { formatTrace, traceHeading } from '../../core/report/trace-text.ts'
import { UntraceableError } from '../../core/trace/tracer.ts'
import { textIfAny } from '../../disk/decode.ts'
import { isInNodeModules } from '../../disk/paths.ts'
import { entryInHand } from '../../practice/progress.ts'
import { type ExplainOptions, explainIn } from '../../runner/explain.ts'
import type { ProjectTraceRequest } from '../../runner/trace-project.ts'
import { openSuite } from '../../suite/open.ts'
import { ambiguity, entriesAt, entriesExporting, selectEntry } from '../../suite/select.ts'
import type { Suite } from '../../suite/types.ts'
import { assignmentFor, type Context, trustedSuite, workingSuite } from '../context.ts'
import { OPTIONAL_ID, sayTaken, takeInHand } from '../in-hand.ts'
import { seedNumber, withLimitOptions } from '../options.ts'
import { type PracticeFlags, practiceCommand } from '../practice.ts'
import { terminalStyle } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  const command = practiceCommand(
    program,
    'explain',
    'trace how a type comes to its result, in a challenge or in any project',
    [
      ['explain', 'the first case that fails, in the challenge in hand'],
      ['explain reverse', 'the same in reverse'],
      ['explain reverse --case readonly', 'the case that has this in its name'],
      [`explain reverse --type "Reverse<[1, 2]>"`, 'any type, with your own helpers in reach'],
      ['explain src/routes.ts:12', 'the type on that line, in any project; :12:20 picks a place'],
      [`explain src/routes.ts --type "Params<'/a/:id'>"`, "any type, in that file's scope"],
    ],
  )
    .argument('[id]', `${OPTIONAL_ID}; or FILE:LINE[:COLUMN]; or a FILE, with --type`)
    .option('--case <name>', 'trace this case')
    .addOption(new Option('--type <expression>', 'trace this type').conflicts('case'))
    .option('--built-ins', "open the compiler's own aliases too, such as Exclude")
    .option('--answers <dir>', 'take the answer from this folder or zip, not the template')
    .addOption(new Option('--solutions', 'trace the reference solution').conflicts('answers'))
    .option('--assignment <file>', "use this assignment's seed, and keep to its showHidden and hints")
    .option('--seed <n>', 'add the generated cases of this seed', seedNumber)
    .addOption(
      new Option('--format <name>', 'print a report; without it, a file opens as a tree in a terminal').choices([
        'text',
        'json',
      ]),
    )
  withLimitOptions(command).action((id, flags) => runExplain(id, flags, context))
}

interface ExplainFlags extends PracticeFlags, ExplainOptions {
  assignment?: string
  format?: 'text' | 'json'
}

/** The flags that mean nothing without a challenge. */
const OF_CHALLENGES = ['case', 'answers', 'solutions', 'assignment', 'seed', 'suite'] as const

async function runExplain(given: string | undefined, flags: ExplainFlags, context: Context): Promise<void> {
  const id = given ?? (await defaultId(flags, context))
  try {
    const request = given === undefined ? undefined : await projectRequest(id, flags, context)
    await (request ? explainFile(request, flags, context) : explainChallenge(id, flags, context))
  } catch (error) {
    if (!(error instanceof UntraceableError)) throw error
    console.error(`typedrill: ${printableLine(`${id} cannot be traced. ${error.message}`)}`)
    process.exitCode = 1
  }
}

/** The challenge in hand, unless `--type` starts with a name that its answer lacks and another challenge asks for. */
async function defaultId(flags: ExplainFlags, context: Context): Promise<string> {
  if (flags.answers !== undefined) throw new TypedrillError('With --answers, name the challenge to explain.')
  const whole = await openSuite(workingSuite(context, flags.suite), context.command)
  if (flags.type !== undefined && isInNodeModules(whole.root)) {
    throw new TypedrillError(
      'Name the file or the challenge that --type belongs to, as in: explain src/routes.ts --type …',
    )
  }
  const assignment = await assignmentFor(whole, flags.assignment)
  const suite = assignment ? { ...(assignment.suite ?? whole), root: whole.root, entries: assignment.entries } : whole
  const style = terminalStyle(context, suite.root)
  const stream = flags.format === 'json' ? process.stderr : process.stdout
  const [name = ''] = /^[\w$]+/.exec(flags.type?.trim() ?? '') ?? []
  const inHand = name && entryInHand(suite)
  const isInReach = inHand && topLevelNames(textOf(inHand.templatePath)).some((one) => one.name === name)
  const owners = inHand && !isInReach ? entriesExporting(suite, name, { anyCase: false }) : []
  if (owners.length > 1) throw new TypedrillError(ambiguity(name, owners))
  if (!owners[0]) return takeInHand(suite, style, stream).id
  sayTaken(owners[0], `which asks for ${name}`, style, stream)
  return owners[0].id
}

/** Gives nothing where the argument means a challenge. */
async function projectRequest(
  id: string,
  flags: ExplainFlags,
  context: Context,
): Promise<ProjectTraceRequest | undefined> {
  const { type } = flags
  const challengeFlag = OF_CHALLENGES.find((name) => flags[name] !== undefined)
  const [, file, line, column] = /^(.+?\.\w+):(\d+)(?::(\d+))?:?$/.exec(id) ?? []
  if (file !== undefined) {
    if (challengeFlag)
      throw new TypedrillError(`--${challengeFlag} is for a challenge, and ${id} is a place in a file.`)
    if (type !== undefined) throw new TypedrillError(`Give a line or --type, not both: leave out :${line}.`)
    return { file, line: Number(line), column: column === undefined ? undefined : Number(column) }
  }
  if (challengeFlag || !/\.[cm]?[jt]sx?(:.*)?$/.test(id)) return undefined
  if (/\.\w+:[^\\/]*$/.test(id)) throw new TypedrillError(`Write a place as FILE:LINE or FILE:LINE:COLUMN, not ${id}.`)
  const suite = await openSuite(workingSuite(context, undefined), context.command).catch(() => undefined)
  return suite && namesChallenge(suite, id, type !== undefined) ? undefined : { file: id, type }
}

/** A path that is no challenge's may still end in an id, as `src/pick/types.ts` does. With a type, it means the file. */
function namesChallenge(suite: Suite, path: string, hasType: boolean): boolean {
  if (hasType && existsSync(path)) return entriesAt(suite, path).length > 0
  try {
    return Boolean(selectEntry(suite, path))
  } catch {
    return false
  }
}

async function explainChallenge(id: string, flags: ExplainFlags, context: Context): Promise<void> {
  const isOwnWork = flags.answers === undefined && !flags.solutions
  const suite = await openSuite((isOwnWork ? workingSuite : trustedSuite)(context, flags.suite), context.command)
  const { seed, showHidden, hints, suite: assigned = suite } = (await assignmentFor(suite, flags.assignment)) ?? {}
  const { trace, answer } = await explainIn(assigned, id, { seed, showHidden, hints, ...flags })
  print(trace, answer.text, flags, terminalStyle(context, suite.root))
}

async function explainFile(request: ProjectTraceRequest, flags: ExplainFlags, context: Context): Promise<void> {
  const { traceInProject } = await import('../../runner/trace-project.ts')
  const trace = await traceInProject(request, flags)
  const style = terminalStyle(context, process.cwd())
  const isLive = process.stdin.isTTY && process.stdout.isTTY && process.env.TERM !== 'dumb'
  if (!isLive || flags.format || trace.steps.length === 0) return print(trace, textOf(request.file), flags, style)
  const { showTrace } = await import('../../practice/screen/trace-screen.ts')
  await showTrace(trace, ({ file = request.file }) => textOf(file), style)
  process.stdout.write(`${traceHeading(trace, style).join('\n')}\n`)
}

function print(trace: Trace, text: string, { format }: ExplainFlags, style: TextStyle): void {
  process.stdout.write(format === 'json' ? formatJson(trace) : formatTrace(trace, text, style, textOf))
}

function textOf(file: string): string {
  return textIfAny(file) ?? ''
}
