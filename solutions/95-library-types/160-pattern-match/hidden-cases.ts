import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

type Barrier = { arm: 'up' | 'down'; bell: boolean; train: { from: 'east' | 'west'; fast: boolean } | null }

declare const barrier: Barrier
declare const lamps: { a: boolean; b: boolean; c: boolean }
declare const reading: string | undefined | { length: 3 | 4 }
declare const powered: boolean
declare const log: () => string
declare const count: () => number[]

// case: covers a boolean with two patterns
{
  const result = match(powered).with(true, log).with(false, count).exhaustive()
  type Check = Expect<Equal<typeof result, string | number[]>>
}

// case: returns the result of otherwise alone
{
  const result = match(powered).otherwise(count)
  type Check = Expect<Equal<typeof result, number[]>>
}

// @ts-expect-error refuses exhaustive with no patterns
match(powered).exhaustive()

// @ts-expect-error refuses a pattern once nothing is left
match(powered).with(true, log).with(false, log).with(true, log)

// case: leaves a string after one literal and undefined
match(reading).with('fault', log).with(undefined, log).with({ length: 3 }, log).with({ length: 4 }, log).otherwise((value) => {
  type Check = Expect<Equal<typeof value, string>>
})

// case: does not match a string with an object pattern
match(reading).with({ length: 3 }, (value) => {
  type Check = Expect<Equal<[typeof value.length, Extract<typeof value, string>], [3, never]>>
})

// @ts-expect-error refuses an object pattern for what only a string has
match(reading).with({ length: 5 }, log)

// case: leaves null out of a nested match
match(barrier).with({ train: { fast: true } }, (value) => {
  type Check = Expect<Equal<[typeof value.train.from, typeof value.train.fast, typeof value.arm], ['east' | 'west', true, 'up' | 'down']>>
})

// @ts-expect-error refuses an impossible nested value
match(barrier).with({ arm: 'up', train: { from: 'north' } }, log)

// @ts-expect-error refuses a handler that wants less than its pattern gives
match(barrier).with({ bell: true }, (_value: { arm: 'down' }) => 0)

// case: covers a nested union piece by piece
match(barrier)
  .with({ train: { from: 'east', fast: true }, arm: 'up' }, log)
  .with({ train: null }, log)
  .with({ train: { fast: false } }, log)
  .with({ arm: 'down' }, log)
  .with({ train: { from: 'west' } }, log)
  .exhaustive()

// @ts-expect-error refuses exhaustive while a nested null is left
match(barrier).with({ train: { fast: true } }, log).with({ train: { fast: false } }, log).exhaustive()

// case: finds the one combination of three that is left
match(lamps).with({ a: true, b: true }, log).with({ a: false }, log).with({ b: false, c: true }, log).otherwise((value) => {
  type Check = Expect<Equal<[typeof value.a, typeof value.b, typeof value.c], [true, false, false]>>
})
