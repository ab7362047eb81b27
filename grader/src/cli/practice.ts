import type { Command } from 'commander'
import { commandLine, type TextStyle } from '../core/report/style.ts'
import { openSuite } from '../suite/open.ts'
import type { Suite } from '../suite/types.ts'
import { type Context, workingSuite } from './context.ts'
import { examples, suiteOption } from './options.ts'
import { terminalStyle } from './terminal.ts'

export interface PracticeFlags {
  suite?: string
}

/** What every practice command starts from. */
export interface Practice {
  suite: Suite
  style: TextStyle
  /** A line that offers another command on the same suite, as it has to be typed. */
  suggest(label: string, words: string): string
  print(lines: readonly string[]): void
}

export function practiceCommand(
  program: Command,
  name: string,
  description: string,
  rows: Parameters<typeof examples>[0],
): Command {
  return program.command(name).description(description).addOption(suiteOption()).addHelpText('after', examples(rows))
}

export async function openPractice(flags: PracticeFlags, context: Context): Promise<Practice> {
  const suite = await openSuite(workingSuite(context, flags.suite), context.command)
  const style = { ...terminalStyle(context, suite.root), suite: flags.suite }
  return {
    suite,
    style,
    suggest: (label, words) => style.colors.dim(`${label}: ${commandLine(style, words)}`),
    print: (lines) => void process.stdout.write(`${lines.join('\n')}\n`),
  }
}
