import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Command, CommanderError } from 'commander'
import { compilerVersion } from '../compiler/executable.ts'
import { errorMessage, TypedrillError, UnknownIdError } from '../core/base/errors.ts'
import { closeTo, printableLine } from '../core/base/words.ts'
import { packageRoot } from '../disk/paths.ts'
import type { Context } from './context.ts'
import { noteOnStrayValue, refuseSwallowedFlags, SwallowedFlagError } from './npm-flags.ts'
import { examples } from './options.ts'

const CANNOT_GRADE = 2

type LoadCommand = () => Promise<{ addCommand(program: Command, context: Context): void }>

/** By who uses them, in the order of the help. */
const GROUPS: Record<string, Record<string, LoadCommand>> = {
  'For learners:': {
    watch: () => import('./commands/watch.ts'),
    grade: () => import('./commands/grade.ts'),
    list: () => import('./commands/list.ts'),
    show: () => import('./commands/show.ts'),
    hint: () => import('./commands/hint.ts'),
    explain: () => import('./commands/explain.ts'),
    solution: () => import('./commands/solution.ts'),
    place: () => import('./commands/place.ts'),
    drill: () => import('./commands/drill.ts'),
    reset: () => import('./commands/reset.ts'),
    import: () => import('./commands/import.ts'),
    editor: () => import('./commands/editor.ts'),
    lsp: () => import('./commands/lsp.ts'),
  },
  'For teachers:': {
    init: () => import('./commands/init.ts'),
    site: () => import('./commands/site.ts'),
    class: () => import('./commands/class.ts'),
    merge: () => import('./commands/merge.ts'),
  },
  'For authors:': {
    new: () => import('./commands/new.ts'),
    verify: () => import('./commands/verify.ts'),
  },
}
const COMMANDS = Object.entries(GROUPS).flatMap(([group, commands]) =>
  Object.entries(commands).map(([name, load]) => ({ group, name, load })),
)

/** Runs a command line, and sets the exit code. */
export async function main(args: readonly string[], context: Context = { command: 'typedrill' }): Promise<void> {
  // With `typedrill | head`, nobody is left to read the rest.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code === 'EPIPE') process.exit()
      process.exitCode = fail(new TypedrillError(`Cannot write the output: ${errorMessage(error)}.`), stream)
    })
  }
  process.on('uncaughtException', (error) => process.exit(fail(error)))
  let viaNpm: Command | undefined
  try {
    const program = await programFor(args, context)
    if (isStartedByNpm(context)) viaNpm = program.commands.find((one) => one.name() === commandNamedBy(args))
    if (viaNpm) refuseSwallowedFlags(viaNpm, args)
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    process.exitCode =
      error instanceof CommanderError ? error.exitCode && CANNOT_GRADE : fail(orMistypedCommand(error, args))
    const note = viaNpm && process.exitCode && !(error instanceof SwallowedFlagError) && noteOnStrayValue(viaNpm, args)
    if (note) console.error(`typedrill: ${note}`)
  }
}

/** A first word that is no command goes to `grade` as an id. */
function orMistypedCommand(error: unknown, [first]: readonly string[]): unknown {
  if (!(error instanceof UnknownIdError) || error.id !== first || commandNamedBy([first]) === first) return error
  const names = COMMANDS.map(({ name }) => name)
  const guess = closeTo(first, [...(error.guess ? [error.guess] : []), ...names])
  if (!guess || guess === error.guess) return error
  return new TypedrillError(`There is no command, challenge or track "${first}". Did you mean the command "${guess}"?`)
}

/** Another project's own scripts may use npm's settings on purpose, so only ours and `npm exec` count. */
function isStartedByNpm({ home }: Context): boolean {
  const { npm_command: command, npm_config_user_agent: manager } = process.env
  return manager?.startsWith('npm/') === true && (home !== undefined || command === 'exec')
}

function commandNamedBy([first = '']: readonly string[]): string {
  return COMMANDS.some(({ name }) => name === first) ? first : 'grade'
}

/** Only the command that will run is loaded, which keeps the start quick. Help needs them all. */
function commandsFor(args: readonly string[]): typeof COMMANDS {
  const isHelp = args[0] === 'help' || args.includes('-h') || args.includes('--help')
  const named = commandNamedBy(args)
  return COMMANDS.filter(({ name }) => isHelp || name === named)
}

async function programFor(args: readonly string[], context: Context): Promise<Command> {
  const program = new Command('typedrill')
    .description('A course of TypeScript type challenges, with a grader.')
    .exitOverride()
    .option('-V, --version', 'show the versions of typedrill and of its compiler')
    .on('option:version', () => {
      const { version } = JSON.parse(readFileSync(join(packageRoot, 'package.json'), 'utf8'))
      console.log(`typedrill ${version}, TypeScript ${compilerVersion()}`)
      throw new CommanderError(0, 'typedrill.version', version)
    })
    .configureOutput({
      outputError: (text, write) =>
        write(
          `typedrill: ${printableLine(
            text
              .trim()
              .replace(/^error: /, '')
              .replaceAll('\n', ' '),
          )}\n`,
        ),
    })
    .addHelpText(
      'after',
      `${examples([
        ['', 'grade every template'],
        ['watch', 'get a verdict on every save'],
        ['grade pick omit', 'grade two challenges'],
        ['grade --answers work', 'grade the answers in a folder'],
        ['grade --help', 'the flags of one command'],
      ])}\n\nWith npm, flags go after two dashes: npm start -- --format json`,
    )
  for (const { group, load } of commandsFor(args)) (await load()).addCommand(program.commandsGroup(group), context)
  program.commandsGroup('Help:').helpCommand('help [command]', 'show the flags of a command, with examples')
  return program
}

function fail(error: unknown, brokenStream?: NodeJS.WriteStream): number {
  const isKnown = error instanceof TypedrillError
  const system =
    error instanceof Error && 'path' in error ? `Cannot use ${error.path}: ${errorMessage(error)}.` : undefined
  const fault = `Internal fault: ${errorMessage(error)}. Set TYPEDRILL_DEBUG=1 for the details, and please report it.`
  if (brokenStream !== process.stderr)
    console.error(`typedrill: ${printableLine(isKnown ? error.message : (system ?? fault))}`)
  if (process.env.TYPEDRILL_DEBUG) console.error(error)
  return CANNOT_GRADE
}
