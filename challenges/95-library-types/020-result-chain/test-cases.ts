import type { Equal, Expect } from '@type-challenges/utils'
import { fail, ok, type Result } from './template'

type Sides<R extends { outcome: unknown }> = [
  value: Extract<R['outcome'], { value: unknown }>['value'],
  error: Extract<R['outcome'], { error: unknown }>['error'],
]

type Damp = { moisture: number }
type Full = { freeFrom: Date }

declare const label: Result<string, 'smudged'>
declare const damp: Result<never, Damp>
declare const full: Result<never, Full>
declare const weigh: (species: string) => Result<number, 'too light'>
declare const askDonor: () => Result<null, 'no reply'>

// case: map changes the value and keeps the error
{
  const packet = label.map((species) => species.length)
  type Check = Expect<Equal<Sides<typeof packet>, [number, 'smudged']>>
}

// case: map does not unwrap a result
{
  const packet = label.map(weigh)
  type Check = Expect<Equal<Sides<typeof packet>, [Result<number, 'too light'>, 'smudged']>>
}

// case: andThen adds the errors of the next stage
{
  const packet = label.andThen(weigh)
  type Check = Expect<Equal<Sides<typeof packet>, [number, 'smudged' | 'too light']>>
}

// case: andThen adds no error for a stage that cannot fail
{
  const packet = label.andThen((species) => ok([species]))
  type Check = Expect<Equal<Sides<typeof packet>, [string[], 'smudged']>>
}

// case: andThen collects the errors of every branch
{
  const packet = weigh('rye').andThen((grams) => (grams > 90 ? full : grams > 50 ? damp : ok(grams)))
  type Check = Expect<Equal<Sides<typeof packet>, [number, 'too light' | Full | Damp]>>
}

// case: orElse adds a value and replaces the errors
{
  const packet = label.orElse(askDonor)
  type Check = Expect<Equal<Sides<typeof packet>, [string | null, 'no reply']>>
}

// case: orElse is handed every error so far
label.andThen(weigh).orElse((error) => {
  type Check = Expect<Equal<typeof error, 'smudged' | 'too light'>>
  return fail(error)
})

// @ts-expect-error andThen refuses a plain value
label.andThen((species) => species.length)

// @ts-expect-error orElse refuses a plain value
label.orElse(() => 'unknown species')

// @ts-expect-error refuses a stage that wants another value
weigh('rye').andThen(weigh)
