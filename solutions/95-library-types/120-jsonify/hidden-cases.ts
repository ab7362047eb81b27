import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import type { Jsonified } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

type Loaded<T> = MergeInsertions<Jsonified<T>>

type Secret = { pin: number; toJSON(): undefined }
type Perhaps = { toJSON(key: string): number | undefined }

declare class Compass {
  static north: number
  readonly bearing: number
  calibrated: Date
  turn(by: number): void
}

export type Cases = {
  'keeps only the data of a class': Expect<Equal<Loaded<Compass>, { bearing: number; calibrated: string }>>
  'leaves out a key whose toJSON gives nothing': Expect<Equal<Loaded<{ locker: Secret; hut: string }>, { hut: string }>>
  'makes a key optional when its toJSON may give nothing': Expect<
    Equal<Loaded<{ battery: Perhaps }>, { battery?: number }>
  >
  'writes null in a list when toJSON gives nothing': Expect<
    Equal<Jsonified<[Secret, Perhaps, symbol]>, [null, number | null, null]>
  >
  'leaves out an optional method and a class': Expect<
    Equal<Loaded<{ onLost?: () => void; tool: typeof Compass; open: boolean }>, { open: boolean }>
  >
  'keeps a null key required': Expect<Equal<Loaded<{ guide: null }>, { guide: null }>>
  'converts each member of a union': Expect<
    Equal<
      Loaded<{ kind: 'camp'; on: Date } | { kind: 'hut'; beds: number } | undefined>,
      { kind: 'camp'; on: string } | { kind: 'hut'; beds: number }
    >
  >
  'empties readonly collections': Expect<Equal<Loaded<[ReadonlyMap<string, Date>, ReadonlySet<number>]>, [{}, {}]>>
  'makes a readonly tuple mutable': Expect<Equal<Jsonified<readonly [1, readonly [], Date[][]]>, [1, [], string[][]]>>
  'keeps a rest member': Expect<Exactly<Jsonified<[Date, ...(number | undefined)[]]>, [string, ...(number | null)[]]>>
  'keeps a number key': Expect<Equal<Loaded<{ 2024: { best?: { on: Date } } }>, { 2024: { best?: { on: string } } }>>
}
