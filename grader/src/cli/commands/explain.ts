import { type Command, Option } from 'commander'
import { printableLine } from '../../core/base/words.ts'
import { formatJson } from '../../core/report/json.ts'
import { formatTrace } from '../../core/report/trace-text.ts'
import { UntraceableError } from '../../core/trace/tracer.ts'
import { type ExplainOptions, explainIn } from '../../runner/explain.ts'
import { openSuite } from '../../suite/open.ts'
import { assignmentFor, type Context, trustedSuite, workingSuite } from '../context.ts'
import { seedNumber, withLimitOptions } from '../options.ts'
import { type PracticeFlags, practiceCommand } from '../practice.ts'
import { terminalStyle } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  const command = practiceCommand(program, 'explain', 'trace how your types come to their result', [
    ['explain reverse', 'the first case that fails'],
    ['explain reverse --case readonly', 'the case that has this in its name'],
    [`explain reverse --type "Reverse<[1, 2]>"`, 'any type, with your own helpers in reach'],
  ])
    .argument('<id>', 'a challenge, by id or path')
    .option('--case <name>', 'trace this case')
    .addOption(new Option('--type <expression>', 'trace this type').conflicts('case'))
    .option('--answers <dir>', 'take the answer from this folder or zip, not the template')
    .addOption(new Option('--solutions', 'trace the reference solution').conflicts('answers'))
    .option('--assignment <file>', "use this assignment's seed, and keep to its showHidden and hints")
    .option('--seed <n>', 'add the generated cases of this seed', seedNumber)
    .addOption(new Option('--format <name>', 'the kind of report').choices(['text', 'json']).default('text'))
  withLimitOptions(command).action((id, flags) => runExplain(id, flags, context))
}

interface ExplainFlags extends PracticeFlags, ExplainOptions {
  assignment?: string
  format: 'text' | 'json'
}

async function runExplain(id: string, flags: ExplainFlags, context: Context): Promise<void> {
  const isOwnWork = flags.answers === undefined && !flags.solutions
  const suite = await openSuite((isOwnWork ? workingSuite : trustedSuite)(context, flags.suite), context.command)
  try {
    const { seed, showHidden, hints, suite: assigned = suite } = (await assignmentFor(suite, flags.assignment)) ?? {}
    const { trace, answer } = await explainIn(assigned, id, { seed, showHidden, hints, ...flags })
    const style = terminalStyle(context, suite.root)
    process.stdout.write(flags.format === 'json' ? formatJson(trace) : formatTrace(trace, answer.text, style))
  } catch (error) {
    if (!(error instanceof UntraceableError)) throw error
    console.error(`typedrill: ${printableLine(`${id} cannot be traced. ${error.message}`)}`)
    process.exitCode = 1
  }
}
