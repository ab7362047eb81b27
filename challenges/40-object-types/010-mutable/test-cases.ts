import type { Equal, Expect } from '@type-challenges/utils'
import type { Mutable } from './template'

declare const serial: unique symbol

interface Boiler {
  readonly bar: number
  readonly flush: () => void
}

export type Cases = {
  'removes readonly from every key': Expect<
    Equal<
      Mutable<{ readonly grams: number; readonly roast: string; decaf: boolean }>,
      { grams: number; roast: string; decaf: boolean }
    >
  >
  'keeps an optional key optional': Expect<Equal<Mutable<{ readonly label?: string }>, { label?: string }>>
  'unlocks number and symbol keys': Expect<
    Equal<Mutable<{ readonly 1: 'single'; readonly [serial]: string }>, { 1: 'single'; [serial]: string }>
  >
  'leaves nested objects and arrays locked': Expect<
    Equal<
      Mutable<{ readonly boiler: { readonly bar: number }; readonly shots: readonly number[] }>,
      { boiler: { readonly bar: number }; shots: readonly number[] }
    >
  >
  'makes a readonly array an ordinary one': Expect<Equal<Mutable<readonly string[]>, string[]>>
  'makes a readonly tuple an ordinary one': Expect<Equal<Mutable<readonly [18, 36]>, [18, 36]>>
  'accepts an interface': Expect<Equal<Mutable<Boiler>, { bar: number; flush: () => void }>>
}
