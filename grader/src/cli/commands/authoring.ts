import { type Command, Option } from 'commander'
import type { Context } from '../context.ts'
import { examples, seedNumber, suiteOption, withEngineOptions } from '../options.ts'

export function addAuthoringCommands(program: Command, context: Context): void {
  program
    .command('new')
    .description('scaffold a challenge')
    .argument('<track/id>', 'where it goes; a new track or suite is created')
    .addOption(suiteOption())
    .addOption(new Option('--difficulty <level>').choices(['easy', 'medium', 'hard', 'extreme']).default('easy'))
    .addHelpText('after', examples([['new tuples/swap-ends --suite exam', 'a challenge in a suite of your own']]))
    .action(async (path, flags) => (await import('../new.ts')).runNew(path, flags, context))

  const verify = program
    .command('verify')
    .description('check that challenges are sound: right answers pass, and wrong ones fail')
    .argument('[id...]', 'challenges or tracks, by id or path (default: all)')
    .addOption(suiteOption())
    .option('--strict', "also check templates, READMEs' examples, the index, and the number of mistakes")
    .option('--write-index', 'write challenges/README.md afresh first')
    .option('--seed <n>', 'the seed of the generated cases (default: 1)', seedNumber)
  withEngineOptions(verify)
    .addHelpText(
      'after',
      examples([
        ['verify swap-ends', 'one challenge'],
        ['verify --suite exam --strict', 'all of a suite, before handing it out'],
      ]),
    )
    .action(async (ids, flags) => {
      process.exitCode = await (await import('../verify.ts')).runVerify(ids, flags, context)
    })
}
