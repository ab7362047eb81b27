import type { Equal, Expect } from '@type-challenges/utils'
import type { OmitByType } from './template'

interface Door {
  readonly id: number
  locked: boolean
  secret: false
  onOpen?: () => void
  runes: string[]
}

export type Cases = {
  'removes boolean and false together': Expect<
    Equal<OmitByType<Door, boolean>, { readonly id: number; onOpen?: () => void; runes: string[] }>
  >
  'does not take boolean for false': Expect<
    Equal<OmitByType<Door, false | number>, { locked: boolean; onOpen?: () => void; runes: string[] }>
  >
  'removes arrays and optional functions': Expect<
    Equal<OmitByType<Door, object | undefined>, { readonly id: number; locked: boolean; secret: false }>
  >
  'removes nothing when nothing fits': Expect<
    Equal<OmitByType<{ readonly 0?: Door; depth: number }, string>, { readonly 0?: Door; depth: number }>
  >
  'removes a never beside other properties that fit': Expect<
    Equal<OmitByType<{ readonly trap: never; depth: number; map: string }, number>, { map: string }>
  >
}
