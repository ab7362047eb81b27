import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRecord } from './template'

declare const staff: unique symbol

export type Cases = {
  'gives each key a property': Expect<Equal<MyRecord<'small' | 'large', number>, { small: number; large: number }>>
  'accepts number keys': Expect<Equal<MyRecord<1 | 2, string>, { 1: string; 2: string }>>
  'accepts a symbol key': Expect<Equal<MyRecord<typeof staff, boolean>, { [staff]: boolean }>>
  'gives an index signature for string': Expect<Equal<MyRecord<string, number>, { [customer: string]: number }>>
  'keeps a union of values whole': Expect<Equal<MyRecord<'milk', 'oat' | 'dairy'>, { milk: 'oat' | 'dairy' }>>
  'gives an empty object for no keys': Expect<Equal<MyRecord<never, number>, {}>>
  // @ts-expect-error
  'refuses boolean as a key': MyRecord<boolean, number>
  // @ts-expect-error
  'refuses a key that may be undefined': MyRecord<'small' | undefined, number>
}
