import { type Command, Option } from 'commander'
import { assignmentFor } from '../context.ts'
import { cacheOption, examples, type LimitFlags, withLimitOptions } from '../options.ts'

export function addCommand(program: Command): void {
  withLimitOptions(program.command('lsp').description('serve an editor, by the Language Server Protocol'))
    .addOption(cacheOption())
    // Editors pass these to any server. The library reads the second itself.
    .addOption(new Option('--stdio').hideHelp())
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .addHelpText('after', examples([['lsp', 'what an editor starts; it talks on standard input and output']]))
    .action(runServer)
}

async function runServer(flags: LimitFlags & { cache: boolean }): Promise<void> {
  if (process.stdin.isTTY) console.error('typedrill: waiting for an editor on standard input. Ctrl-C stops.')
  const { serve } = await import('../../editor/server/server.ts')
  serve({ ...flags, allowsHints: async (suite) => (await assignmentFor(suite))?.hints ?? true })
}
