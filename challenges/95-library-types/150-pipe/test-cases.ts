import type { Equal, Expect } from '@type-challenges/utils'
import { pipe } from './template'

type Audio = { samples: number[]; rate: number }

declare const record: (seconds: number, rate?: number) => Audio
declare const level: (audio: Audio) => Audio
declare const measure: (audio: { samples: number[] }) => number
declare const label: (seconds: number) => string
declare const findIntro: (audio: Audio) => Audio | null
declare const mix: (voice: Audio, music: Audio) => Audio
declare const download: (url: string) => Promise<Audio>
declare const fromCache: (audio: Audio) => Audio | Promise<Audio>

// case: gives the result of a single step
{
  const joined = pipe(record)
  type Check = Expect<Equal<ReturnType<typeof joined>, Audio>>
}

// case: gives the result of the last step
{
  const joined = pipe(record, level, measure, label)
  type Check = Expect<Equal<ReturnType<typeof joined>, string>>
}

// case: takes the parameters of the first step
{
  const joined = pipe(record, measure)
  type Check = Expect<Equal<Parameters<typeof joined>, [seconds: number, rate?: number]>>
}

// case: lets the first step require two arguments
{
  const joined = pipe(mix, findIntro)
  type Check = Expect<Equal<ReturnType<typeof joined>, Audio | null>>
}

// case: accepts a later step with an optional second parameter, or with none
{
  const joined = pipe(measure, record, () => Date.now())
  type Check = Expect<Equal<ReturnType<typeof joined>, number>>
}

// @ts-expect-error refuses a call with no steps
pipe()

// @ts-expect-error refuses a step that is not a function
pipe(record, 'level')

// @ts-expect-error refuses a second step that does not fit
pipe(record, label)

// @ts-expect-error refuses a step in the middle that does not fit
pipe(record, level, measure, level, measure)

// @ts-expect-error refuses a step that takes only part of a union
pipe(record, findIntro, level)

// @ts-expect-error refuses a step that cannot take undefined
pipe((title: string) => title.at(0), (initial: string) => initial.length)

// @ts-expect-error refuses a later step that requires two arguments
pipe(record, mix)

// case: hands on what a promise holds, and promises the result
{
  const joined = pipe(download, measure, label)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<string>>>
}

// case: does not wrap a last promise twice
{
  const joined = pipe(label, download)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<Audio>>>
}

// @ts-expect-error refuses a step that wants the promise itself
pipe(download, (pending: Promise<Audio>) => pending)

// case: may give a promise when a step may
{
  const joined = pipe(record, fromCache, measure)
  type Check = Expect<Equal<ReturnType<typeof joined>, number | Promise<number>>>
}

// case: gives a promise when one step may and another does
{
  const joined = pipe(download, fromCache, measure)
  type Check = Expect<Equal<ReturnType<typeof joined>, Promise<number>>>
}

// case: joins forty steps
{
  const joined = pipe(
    record, level, level, level, level, level, level, level, level, measure,
    record, level, level, level, level, level, level, level, level, measure,
    record, level, level, level, level, level, level, level, level, measure,
    record, level, level, level, level, level, level, level, measure, label,
  )
  type Check = Expect<Equal<ReturnType<typeof joined>, string>>
}
