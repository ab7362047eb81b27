import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

declare const argv: string[]

const shared = ['--verbose', '--out <string>'] as const

// case: makes a boolean of a flag with no value
{
  const flags = parseFlags(['--loop'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { loop: boolean }>>
}

// case: requires a value in angle brackets
{
  const flags = parseFlags(['--width <number>', '--out <string>'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { width: number; out: string }>>
}

// case: makes a value in square brackets optional
{
  const flags = parseFlags(['--title [string]', '--loop'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { title?: string; loop: boolean }>>
}

// case: puts the name in camel case
{
  const flags = parseFlags(['--skip-dark-frames'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { skipDarkFrames: boolean }>>
}

// case: skips the short form
{
  const flags = parseFlags(['-r, --frame-rate <number>', '-q, --quiet'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { frameRate: number; quiet: boolean }>>
}

// case: drops no- from a switch
{
  const flags = parseFlags(['--no-audio', '--normalise'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { audio: boolean; normalise: boolean }>>
}

// case: keeps no- on a flag with a value
{
  const flags = parseFlags(['--no-frames-before <number>'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { noFramesBefore: number }>>
}

// case: makes a union of choices
{
  const flags = parseFlags(['--codec <h264|vp9|av1>'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { codec: 'h264' | 'vp9' | 'av1' }>>
}

// case: makes an array of a repeated value
{
  const flags = parseFlags(['--drop <number...>', '--filter [blur|crop...]'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { drop: number[]; filter?: ('blur' | 'crop')[] }>>
}

// case: reads a readonly tuple
{
  const flags = parseFlags(shared, argv)
  type Check = Expect<Equal<Debug<typeof flags>, { verbose: boolean; out: string }>>
}

// @ts-expect-error refuses a name with no dashes
parseFlags(['--loop', 'width <number>'], argv)

// @ts-expect-error refuses a short form on its own
parseFlags(['-w <number>'], argv)
