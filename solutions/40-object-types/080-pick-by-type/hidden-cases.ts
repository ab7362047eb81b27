import type { Equal, Expect } from '@type-challenges/utils'
import type { PickByType } from './template'

interface Buoy {
  readonly name: string
  afloat: boolean
  moored: true
  lit?: boolean
  waves: number[]
  ping: (depth: number) => void
}

export type Cases = {
  'picks boolean and true together': Expect<Equal<PickByType<Buoy, boolean>, { afloat: boolean; moored: true }>>
  'does not take boolean for true': Expect<Equal<PickByType<Buoy, true>, { moored: true }>>
  'picks functions': Expect<Equal<PickByType<Buoy, (...args: never[]) => unknown>, { ping: (depth: number) => void }>>
  'picks by a union that allows undefined': Expect<
    Equal<
      PickByType<Buoy, string | boolean | undefined>,
      { readonly name: string; afloat: boolean; moored: true; lit?: boolean }
    >
  >
  'keeps everything for unknown': Expect<
    Equal<PickByType<{ 0?: Date; readonly tide: null }, unknown>, { 0?: Date; readonly tide: null }>
  >
  'keeps a never beside other properties that fit': Expect<
    Equal<
      PickByType<{ readonly flag: never; call: string; draught: number }, string>,
      { readonly flag: never; call: string }
    >
  >
}
