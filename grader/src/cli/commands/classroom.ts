import { type Command, InvalidArgumentError } from 'commander'
import type { Shard } from '../../classroom/shard.ts'
import type { Context } from '../context.ts'
import { examples, suiteOption, withEngineOptions } from '../options.ts'

export function addClassroomCommands(program: Command, context: Context): void {
  const command = program
    .command('class')
    .description('grade a whole class, and write its marks, feedback and report')
    .argument('<dir>', 'a folder or zip with an entry for each student, or a Canvas or Moodle download')
    .requiredOption('--assignment <file>', 'the challenges to grade, and what they are worth')
    .requiredOption('--out <dir>', 'write the results in this folder')
    .option('--roster <file>', 'a list of students, a Canvas gradebook export or a Moodle grading worksheet')
    .option('--shard <i/n>', 'grade only part I of N, for merge to put together', shardOf)
    .addOption(suiteOption())
  withEngineOptions(command)
    .addHelpText(
      'after',
      examples([
        ['class repos --assignment week1.yml --out marks', 'a folder of cloned repos'],
        ['class all.zip --assignment week1.yml --out marks --roster r.csv', 'with a file to import'],
        ['class repos --assignment week1.yml --out part2 --shard 2/4', 'a quarter of the class'],
      ]),
    )
    .action(async (dir, flags) => {
      process.exitCode = await (await import('../class.ts')).runClass(dir, flags, context)
    })

  program
    .command('merge')
    .description('put the shards of a class together, as if it had been graded in one run')
    .argument('<dir...>', "each shard's --out folder, or a folder that holds them")
    .requiredOption('--out <dir>', 'write the results in this folder')
    .addHelpText('after', examples([['merge part1 part2 --out marks', 'the results of shards 1/2 and 2/2']]))
    .action(async (dirs, flags) => {
      process.exitCode = await (await import('../merge.ts')).runMerge(dirs, flags)
    })
}

function shardOf(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, like 2/4.')
}
