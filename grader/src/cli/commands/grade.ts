import { type Command, Option } from 'commander'
import type { Context } from '../context.ts'
import { examples, numberWhere, seedNumber, suiteOption, withEngineOptions } from '../options.ts'

const FORMATS = ['text', 'json', 'junit', 'github', 'gradescope', 'classroom50']
const percent = numberWhere('a percentage from 0 to 100', (value) => value >= 0 && value <= 100)

export function addGradeCommand(program: Command, context: Context): void {
  const command = program
    .command('grade', { isDefault: true })
    .description('grade answers, and say what is wrong (the default command)')
    .argument('[id...]', 'challenges or tracks, by id or path (default: all)')
    .option('--answers <dir>', 'grade the answers in this folder, not the templates')
    .addOption(new Option('--solutions', 'grade the reference solutions').conflicts('answers'))
    .addOption(suiteOption())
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
      process.exitCode = await (await import('../grade.ts')).runGrade(ids, flags, context)
    })
}
