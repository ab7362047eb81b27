import { type Command, InvalidArgumentError, Option } from 'commander'

/** A parser for a numeric flag. `expects` ends the sentence "It must be …". */
export function numberWhere(expects: string, isValid: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? Number.NaN : Number(text)
    if (!Number.isFinite(value) || !isValid(value)) throw new InvalidArgumentError(`It must be ${expects}.`)
    return value
  }
}

const positive = numberWhere('a number above 0', (value) => value > 0)
export const countFromOne = numberWhere('a whole number from 1', (value) => Number.isInteger(value) && value > 0)
export const seedNumber = numberWhere('a whole number', Number.isSafeInteger)

export function suiteOption(): Option {
  return new Option('--suite <dir>', 'take the challenges from this folder')
}

export function cacheOption(): Option {
  return new Option('--no-cache', 'check every answer, and neither use nor keep earlier results')
}

/** The flags of `withLimitOptions`. */
export interface LimitFlags {
  timeout?: number
  memory?: number
  maxSize?: number
}

export function withLimitOptions(command: Command): Command {
  return command
    .option('--timeout <seconds>', 'limit on CPU time for each answer (default: 10)', positive)
    .option('--memory <MB>', 'memory limit for each answer (default: 1024)', positive)
    .option('--max-size <KiB>', 'size limit for each answer (default: 256)', positive)
}

/** The flags of `withEngineOptions`. */
export interface EngineFlags extends LimitFlags {
  engine?: 'resident' | 'tsc'
  jobs?: number
}

export function withEngineOptions(command: Command): Command {
  return withLimitOptions(command)
    .addOption(new Option('--engine <name>', 'tsc runs `tsc --noEmit` once per folder').choices(['resident', 'tsc']))
    .option('--jobs <n>', 'compilers to run at once (default: one for each core)', countFromOne)
}

/** The end of a command's help: each example, and what it does. */
export function examples(rows: readonly (readonly [example: string, effect: string])[]): string {
  const width = Math.max(...rows.map(([example]) => example.length))
  return `\nExamples:\n${rows.map(([example, effect]) => `  typedrill ${example.padEnd(width)}  ${effect}`).join('\n')}`
}
