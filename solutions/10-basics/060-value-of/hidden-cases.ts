import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

interface Trip {
  readonly started: Date
  ended: Date | null
}

declare const route: unique symbol

export type Cases = {
  'reads an interface': Expect<Equal<ValueOf<Trip>, Date | null>>
  'keeps an array whole': Expect<Equal<ValueOf<{ trips: Trip[]; miles: number }>, Trip[] | number>>
  'reads number keys': Expect<Equal<ValueOf<{ 1: 'low'; 2: 'high' }>, 'low' | 'high'>>
  'joins an optional property with a required one': Expect<
    Equal<ValueOf<{ fuel: 'diesel'; towing?: true }>, 'diesel' | true | undefined>
  >
  'reads a symbol key': Expect<Equal<ValueOf<{ [route]: Trip }>, Trip>>
  'counts a callback beside null': Expect<
    Equal<ValueOf<{ onStall: ((rpm: number) => void) | null }>, ((rpm: number) => void) | null>
  >
}
