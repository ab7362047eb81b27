// npm keeps for itself any flag that does not follow `--`, and PowerShell takes an unquoted `--` away from some versions
// of npm (npm/cli#7375). To run without the flag would do something else: a handout would get the solutions.
import type { Command, Option } from 'commander'
import { TypedrillError } from '../core/base/errors.ts'
import { listOf, shellWord } from '../core/base/words.ts'

/** npm reads these as short for settings of its own. */
const EXPANDED: Record<string, string> = { engine: 'engine_strict' }
/** Set for node-gyp on many machines, and so a sign of nothing unless it has no value. */
const AMBIENT = ['jobs']

export class SwallowedFlagError extends TypedrillError {}

/** Stops if npm's environment shows that it has kept one of the command's flags. */
export function refuseSwallowedFlags(command: Command, args: readonly string[]): void {
  // A copy, since Windows would match names in any case, and only npm writes them in lower case.
  const env = { ...process.env }
  const lost = absentOptions(command, args).flatMap((option) => {
    const name = option.name().replace(/^no-/, '')
    const value = env[`npm_config_${EXPANDED[name] ?? name.replaceAll('-', '_')}`]
    // npm passes `--flag` as "true", `--no-flag` as "", and `--flag=value` as its value.
    const isLost = option.negate ? value === '' : value === 'true' || (Boolean(value) && !AMBIENT.includes(name))
    return isLost && !(name in EXPANDED && !hasChoice(option, args)) ? [{ option, value }] : []
  })
  if (lost.length === 0) return
  // A value that followed its flag is among the arguments now, and nothing tells which one it is.
  const isOrderLost = lost.some(({ option, value }) => option.required && value === 'true')
  const flags = lost.map(({ option, value = '' }) =>
    option.required ? `${option.long} ${shellWord(value)}` : option.long,
  )
  const names = listOf(lost.map(({ option }) => option.long ?? ''))
  const words = isOrderLost ? undefined : [...args.map(shellWord), ...flags]
  throw new SwallowedFlagError(`npm took ${names} for itself, so nothing was done. ${remedy(command, words)}`)
}

/** For after a failure. `--format` leaves no trace in npm's environment, but its value stays among the arguments. */
export function noteOnStrayValue(command: Command, args: readonly string[]): string | undefined {
  const option = absentOptions(command, args).find((one) => hasChoice(one, args))
  return option && `npm may have taken ${option.long} for itself. ${remedy(command)}`
}

function absentOptions({ options }: Command, args: readonly string[]): Option[] {
  return options.filter(({ long }) => !args.some((arg) => arg === long || arg.startsWith(`${long}=`)))
}

function hasChoice({ argChoices = [] }: Option, args: readonly string[]): boolean {
  return args.some((arg, at) => argChoices.includes(arg) && !args[at - 1]?.startsWith('--'))
}

/** The quotes do no harm in any other shell. */
function remedy(command: Command, words?: readonly (string | undefined)[]): string {
  const script = process.env.npm_lifecycle_event
  const start = script === 'npx' ? 'npm exec "--" typedrill' : 'npm start "--"'
  if (words) return `Type: ${start} ${words.join(' ')}`
  if (script === 'start' || script === 'npx')
    return `Type the command again, beginning with: ${start} ${command.name()}`
  return `Type the command again, beginning with: npm run ${script} "--"`
}
