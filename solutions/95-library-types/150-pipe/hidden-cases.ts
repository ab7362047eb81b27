import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

declare const splice: (...takes: string[]) => string
declare const isExplicit: (script: string) => boolean
declare const rating: (explicit: boolean) => 'E' | 'U'
declare const bleep: (explicit: true) => string
declare const transcribe: (take: string) => Promise<string | null>
declare const lookUp: (take: string) => number | Promise<string>
declare const describe: (anything: unknown) => string

// case: keeps a rest parameter
{
  const joined = pipe(splice, isExplicit)
  type Check = Expect<Equal<Parameters<typeof joined>, string[]>>
}

// case: takes nothing when the first step takes nothing
{
  const joined = pipe(() => 'jingle', splice)
  type Check = Expect<Equal<Parameters<typeof joined>, []>>
}

// case: passes a boolean on in one piece
{
  const joined = pipe(isExplicit, rating)
  type Check = Expect<Equal<ReturnType<typeof joined>, 'E' | 'U'>>
}

// case: gives one promise of a union
{
  const joined = pipe(transcribe, describe, isExplicit)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<boolean>>>
}

// case: promises the result of a single async step
{
  const joined = pipe(transcribe)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<string | null>>>
}

// case: awaits a last step that may give a promise
{
  const joined = pipe(splice, lookUp)
  type Check = Expect<Equal<ReturnType<typeof joined>, string | number | Promise<string | number>>>
}

// case: gives a promise when the sure step comes after the unsure one
{
  const joined = pipe(lookUp, describe, transcribe)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<string | null>>>
}

// case: returns a function that the last step returns
{
  const joined = pipe(splice, (_script: string) => rating)
  type Check = Expect<Equal<ReturnType<typeof joined>, (explicit: boolean) => 'E' | 'U'>>
}

// @ts-expect-error refuses a step that takes only true
pipe(splice, isExplicit, bleep)

// @ts-expect-error refuses a step that does not expect null from a promise
pipe(splice, transcribe, isExplicit)

// @ts-expect-error refuses a step that fits only the promised half
pipe(lookUp, isExplicit)

// @ts-expect-error refuses a step that fits only an earlier result
pipe(isExplicit, rating, rating)

// @ts-expect-error refuses a wrong step far down the row
pipe(splice, splice, splice, splice, splice, splice, splice, splice, splice, splice, splice, splice, rating, splice)

// @ts-expect-error refuses a first step that is not a function
pipe('intro.wav', describe)
