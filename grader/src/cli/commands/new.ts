import { type Command, Option } from 'commander'
import { scaffold } from '../../authoring/scaffold.ts'
import { printableLine } from '../../core/base/words.ts'
import type { Difficulty } from '../../core/model/challenge.ts'
import { type Context, workingSuite } from '../context.ts'
import { examples, suiteOption } from '../options.ts'
import { shownPath } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  program
    .command('new')
    .description('scaffold a challenge')
    .argument('<track/id>', 'where it goes; a new track or suite is created')
    .addOption(suiteOption())
    .addOption(new Option('--difficulty <level>').choices(['easy', 'medium', 'hard', 'extreme']).default('easy'))
    .addHelpText('after', examples([['new tuples/swap-ends --suite exam', 'a challenge in a suite of your own']]))
    .action((path, flags) => runNew(path, flags, context))
}

interface NewFlags {
  suite?: string
  difficulty: Difficulty
}

function runNew(path: string, flags: NewFlags, context: Context): void {
  const { id, files } = scaffold(workingSuite(context, flags.suite), path, flags.difficulty)
  const command = context.command === 'npm start' ? 'npm start --' : context.command
  const suite = flags.suite === undefined ? '' : ` --suite "${flags.suite}"`
  const lines = [
    `Created ${id}, as a small working challenge for you to rewrite:`,
    ...files.map((file) => `  ${shownPath(file)}`),
    `Check it with: ${command} verify ${id}${suite}`,
  ]
  console.log(lines.map(printableLine).join('\n'))
}
