import { join } from 'node:path'
import { type Command, InvalidArgumentError } from 'commander'
import type { Shard } from '../../classroom/marks/shard.ts'
import { isInShard, shardName } from '../../classroom/marks/shard.ts'
import { type ClassOptions, runClassOn } from '../../classroom/run-class.ts'
import { count, printableLine } from '../../core/base/words.ts'
import { openSuite } from '../../suite/open.ts'
import { concludeClass } from '../class-summary.ts'
import { type Context, trustedSuite } from '../context.ts'
import { cacheOption, examples, suiteOption, withEngineOptions } from '../options.ts'
import { withProgress } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  const command = program
    .command('class')
    .description('grade a whole class, and write its marks, feedback and report')
    .argument('<dir>', 'a folder or zip with an entry for each student, or a download from a classroom system')
    .requiredOption('--assignment <file>', 'the challenges to grade, and what they are worth')
    .requiredOption('--out <dir>', 'write the results in this folder')
    .option('--roster <file>', 'a list of students, or a gradebook from Canvas, Moodle, Blackboard or Brightspace')
    .option('--overrides <file>', 'your own changes to marks: a table of student, challenge, points and note')
    .option('--shard <i/n>', 'grade only part I of N, for merge to put together', shardOf)
    .addOption(suiteOption())
    .option('--no-causes', 'do not look for the causes of wrong answers')
    .addOption(cacheOption())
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
      process.exitCode = await runClass(dir, flags, context)
    })
}

interface ClassFlags extends Omit<ClassOptions, 'onProgress'> {
  suite?: string
}

async function runClass(source: string, flags: ClassFlags, context: Context): Promise<number> {
  const suite = await openSuite(trustedSuite(context, flags.suite))
  const { plan, outcome } = await withProgress('Grading', (onProgress) =>
    runClassOn(source, suite, { ...flags, onProgress }),
  )
  const { shard, out } = flags
  if (shard) {
    const graded = plan.students.filter((_, place) => isInShard(place, shard)).length
    const file = printableLine(join(out, `${shardName(shard)}.json`))
    console.log(
      `Shard ${shard.index}/${shard.count}: ${graded} of ${count(plan.students.length, 'student')}, in ${file}`,
    )
    console.log(`When every shard is done, put them together with \`${context.command} merge\`.`)
  }
  return concludeClass(plan, outcome, out)
}

function shardOf(text: string): Shard {
  const [index = 0, count = 0] = /^(\d{1,6})\/(\d{1,6})$/.exec(text.trim())?.slice(1).map(Number) ?? []
  if (index >= 1 && index <= count) return { index, count }
  throw new InvalidArgumentError('It must be I/N, with I from 1 to N, like 2/4.')
}
