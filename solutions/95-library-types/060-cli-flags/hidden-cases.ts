import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { parseFlags } from './template'

declare const argv: readonly string[]

// case: has no keys for no declarations
{
  const flags = parseFlags([], argv)
  type Check = Expect<Equal<keyof typeof flags, never>>
}

// case: drops no- after a short form, and then changes case
{
  const flags = parseFlags(['-S, --no-time-stamp'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { timeStamp: boolean }>>
}

// case: keeps no- in the middle of a name
{
  const flags = parseFlags(['--mono-no-hiss'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { monoNoHiss: boolean }>>
}

// case: drops only the first no-
{
  const flags = parseFlags(['--no-no-signal'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { noSignal: boolean }>>
}

// case: keeps no- on an optional value
{
  const flags = parseFlags(['--no-later-than [string]'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { noLaterThan?: string }>>
}

// case: leaves the hyphens in choices
{
  const flags = parseFlags(['-f, --fade-style [ease-in|ease-out]'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { fadeStyle?: 'ease-in' | 'ease-out' }>>
}

// case: treats number as a word among choices
{
  const flags = parseFlags(['--sort-by <date|number>'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { sortBy: 'date' | 'number' }>>
}

// case: keeps digits in names and choices as text
{
  const flags = parseFlags(['--pass-2-depth <8|10>', '--tag [string...]'], argv)
  type Check = Expect<Equal<Debug<typeof flags>, { pass2Depth: '8' | '10'; tag?: string[] }>>
}

// @ts-expect-error refuses a short form with no comma
parseFlags(['-l --loop'], argv)

// @ts-expect-error refuses an empty declaration
parseFlags([''], argv)

// @ts-expect-error refuses a short form with no dash
parseFlags(['l, --loop'], argv)

// @ts-expect-error refuses a name with no dashes after a short form
parseFlags(['-l, loop'], argv)
