import type { Command } from 'commander'
import type { Context } from '../context.ts'
import { examples, suiteOption } from '../options.ts'

export function addInitCommands(program: Command, context: Context): void {
  program
    .command('init')
    .description('make a practice workspace, or the handout of an assignment')
    .argument('<dir>', 'the folder to make, or to bring up to date; edited files are never overwritten')
    .option('--assignment <file>', 'make a handout: just these challenges, CI files, and no solutions')
    .option('--gradescope <zip>', "also write the assignment's Gradescope autograder, with the hidden cases")
    .option('--classroom50 <dir>', "also write the assignment's Classroom 50 autograder, without them")
    .addOption(suiteOption())
    .addHelpText(
      'after',
      examples([
        ['init practice', 'the whole course, in a folder of your own'],
        ['init week-1 --assignment week-1.yaml', 'a handout'],
        ['init week-1 --assignment week-1.yaml --gradescope week-1.zip', 'and its autograder'],
      ]),
    )
    .action(async (dir, flags) => (await import('../init.ts')).runInit(dir, flags, context))
}
