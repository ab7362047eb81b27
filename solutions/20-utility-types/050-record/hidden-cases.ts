import type { Equal, Expect } from '@type-challenges/utils'
import type { MyRecord } from './template'

declare const takeaway: unique symbol

export type Cases = {
  'mixes the three kinds of key': Expect<
    Equal<MyRecord<'bar' | 4 | typeof takeaway, Date>, { bar: Date; 4: Date; [takeaway]: Date }>
  >
  'gives an index signature for number': Expect<Equal<MyRecord<number, string[]>, { [table: number]: string[] }>>
  'keeps a key required when the value allows undefined': Expect<
    Equal<MyRecord<'am' | 'pm', string | undefined>, { am: string | undefined; pm: string | undefined }>
  >
  // @ts-expect-error
  'refuses an object as a key': MyRecord<{ size: 'small' }, number>
  // @ts-expect-error
  'refuses null beside a real key': MyRecord<'decaf' | null, number>
  // @ts-expect-error
  'refuses undefined as a key': MyRecord<undefined, string>
}
