import type { Command } from 'commander'
import { writeIndex } from '../../authoring/course-index.ts'
import { verifySuite } from '../../authoring/verify.ts'
import { count, printable, printableLine } from '../../core/base/words.ts'
import { markOf } from '../../core/report/style.ts'
import { openSuite } from '../../suite/open.ts'
import { type Context, workingSuite } from '../context.ts'
import type { EngineFlags } from '../options.ts'
import { countFromOne, examples, seedNumber, suiteOption, withEngineOptions } from '../options.ts'
import { colorsFor, shownPath, warn, withProgress } from '../terminal.ts'

export function addCommand(program: Command, context: Context): void {
  const verify = program
    .command('verify')
    .description('check that challenges are sound: right answers pass, and wrong ones fail')
    .argument('[id...]', 'challenges or tracks, by id, path or type name (default: all)')
    .addOption(suiteOption())
    .option('--strict', "also check templates, READMEs' examples, the index, and the number of mistakes")
    .option('--mutants', 'also make small changes to each solution, and report those that no case notices')
    .option(
      '--draws <n>',
      'also hold the solution against its generator and alternatives, on n drawn inputs',
      countFromOne,
    )
    .option('--write-cases', 'write the drawn inputs that tell most to drawn-cases.ts (default: of 2000 draws)')
    .option('--questions', 'also say how many questions placement and drills have')
    .option('--write-index', 'write challenges/README.md afresh first')
    .option('--seed <n>', 'the seed of the generated cases (default: 1)', seedNumber)
  withEngineOptions(verify)
    .addHelpText(
      'after',
      examples([
        ['verify swap-ends', 'one challenge'],
        ['verify swap-ends --mutants', 'look for holes in its cases'],
        ['verify swap-ends --write-cases', 'draw inputs, and keep the best as hidden cases'],
        ['verify --suite exam --strict', 'all of a suite, before handing it out'],
      ]),
    )
    .action(async (ids, flags) => {
      process.exitCode = await runVerify(ids, flags, context)
    })
}

interface VerifyFlags extends EngineFlags {
  suite?: string
  strict?: boolean
  mutants?: boolean
  draws?: number
  writeCases?: boolean
  questions?: boolean
  writeIndex?: boolean
  seed?: number
}

async function runVerify(ids: string[], flags: VerifyFlags, context: Context): Promise<number> {
  const suite = await openSuite(workingSuite(context, flags.suite))
  if (flags.writeIndex && !suite.refusals?.verify) writeIndex(suite)
  const { checked, flaws, warnings, questions, mutants, draws } = await withProgress('Verifying', (onProgress) =>
    verifySuite(suite, { ...flags, ids, onProgress }),
  )
  warn(warnings.map(({ path, message }) => `${shownPath(path)}: ${message}`))

  const colors = colorsFor(process.stdout)
  for (const id of new Set(flaws.map((flaw) => flaw.id))) {
    console.log(`${markOf('failed', colors)} ${colors.bold(printableLine(id))}`)
    for (const { path, message } of flaws.filter((flaw) => flaw.id === id)) {
      console.log(`  ${colors.dim(printableLine(shownPath(path)))}\n${printable(message).replace(/^/gm, '    ')}`)
    }
    console.log()
  }
  if (draws) {
    for (const path of draws.unnoticed.sort())
      console.log(`No drawn input fails ${printableLine(shownPath(path))}. Its generator may leave out a rule.`)
    const kept = flags.writeCases ? `, and wrote ${count(draws.kept, 'case')} to ${count(draws.files, 'file')}` : ''
    console.log(`Drew ${count(draws.checked, 'different input')}${kept}.`)
  }
  if (mutants) {
    const { caught, equivalent, survived } = mutants
    const tried = count(caught + equivalent + survived, 'mutant')
    console.log(`Tried ${tried}: ${caught} caught, ${equivalent} recorded as equivalent, ${survived} unnoticed.`)
  }
  if (flags.questions) {
    const { read, mend, write } = questions
    const forms = `${read} to read, each with one right reply, ${mend} to mend and ${write} to write`
    console.log(`Drills have ${count(read + mend + write, 'question')}: ${forms}.`)
  }
  const outcome = flaws.length === 0 ? 'all sound' : count(flaws.length, 'problem')
  console.log(`Verified ${count(checked, 'challenge')}: ${outcome}.`)
  return flaws.length === 0 ? 0 : 1
}
