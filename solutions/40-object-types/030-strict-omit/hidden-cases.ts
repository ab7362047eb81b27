import type { Equal, Expect } from '@type-challenges/utils'
import type { StrictOmit } from './template'

interface Visit {
  readonly on: Date
  readonly dose?: number
  notes: string | undefined
}

declare const ward: unique symbol

export type Cases = {
  'omits from an interface': Expect<
    Equal<StrictOmit<Visit, 'on'>, { readonly dose?: number; notes: string | undefined }>
  >
  'leaves an empty object when every key goes': Expect<Equal<StrictOmit<Visit, keyof Visit>, {}>>
  'keeps the number keys that are not named': Expect<Equal<StrictOmit<{ 1: 'cat'; 2?: 'dog' }, 1>, { 2?: 'dog' }>>
  'keeps an optional symbol key': Expect<Equal<StrictOmit<{ [ward]?: number; 3: Visit }, 3>, { [ward]?: number }>>
  // @ts-expect-error
  'refuses a key in the wrong case': StrictOmit<Visit, 'Notes'>
  // @ts-expect-error
  'refuses a number that is not a key': StrictOmit<{ 1: 'cat'; 2: 'dog' }, 2 | 3>
  // @ts-expect-error
  'refuses an unknown symbol beside a known key': StrictOmit<Visit, 'on' | typeof ward>
}
