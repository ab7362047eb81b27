import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { type Jsonified, roundTrip } from './template'

type Loaded<T> = MergeInsertions<Jsonified<T>>

type Grid = { easting: number; toJSON(): [number, Date] }
type Leg = { from: string; at: Date; detours: Leg[] }
type Nested = (Date | Nested)[]

declare const cache: unique symbol

export type Cases = {
  'keeps what JSON can hold': Expect<Equal<Jsonified<'Tryfan' | 918 | boolean | null>, 'Tryfan' | 918 | boolean | null>>
  'turns a date into a string': Expect<
    Equal<Loaded<{ started: Date; ended: Date | null }>, { started: string; ended: string | null }>
  >
  'converts what toJSON returns': Expect<Equal<Jsonified<Grid>, [number, string]>>
  'calls a toJSON that takes the key': Expect<Equal<Jsonified<{ toJSON(key: string): boolean }>, boolean>>
  'gives never for what cannot be written': Expect<Equal<Jsonified<undefined | symbol | (() => void)>, never>>
  'takes a class for a function': Expect<Equal<Jsonified<new () => Leg>, never>>
  'leaves out keys that are never written': Expect<
    Equal<Loaded<{ km: number; finish(): void; gps: undefined; id: symbol }>, { km: number }>
  >
  'leaves out a symbol key': Expect<Equal<Loaded<{ km: number; [cache]: string }>, { km: number }>>
  'keeps an optional key optional': Expect<Equal<Loaded<{ rested?: Date }>, { rested?: string }>>
  'makes a key optional if it is only sometimes written': Expect<
    Equal<Loaded<{ pace: number | undefined; note: string | (() => string) }>, { pace?: number; note?: string }>
  >
  'writes null in an array': Expect<Equal<Jsonified<(number | undefined)[]>, (number | null)[]>>
  'keeps the positions of a tuple': Expect<Equal<Jsonified<[Date, () => void, 3]>, [string, null, 3]>>
  'empties a map and a set': Expect<
    Equal<Loaded<{ seen: Set<string>; heights: Map<string, number> }>, { seen: {}; heights: {} }>
  >
  'drops readonly': Expect<
    Equal<Loaded<{ readonly peaks: readonly string[]; readonly dog?: true }>, { peaks: string[]; dog?: true }>
  >
  'follows a recursive object': Expect<Equal<Jsonified<Leg>['detours'][number]['detours'][number]['at'], string>>
  'follows a recursive array': Expect<Equal<Exclude<Jsonified<Nested>[number], unknown[]>, string>>
}

// @ts-expect-error refuses to use a loaded date as a date
roundTrip({ started: new Date() }).started.getHours()
