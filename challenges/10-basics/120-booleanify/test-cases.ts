import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

export type Cases = {
  'makes every property a boolean': Expect<
    Equal<Booleanify<{ kilometres: number; title: string }>, { kilometres: boolean; title: boolean }>
  >
  'gives a nested object one switch': Expect<Equal<Booleanify<{ start: { latitude: number } }>, { start: boolean }>>
  'keeps an optional property optional': Expect<Equal<Booleanify<{ pulse?: number }>, { pulse?: boolean }>>
  'keeps a readonly property readonly': Expect<Equal<Booleanify<{ readonly date: string }>, { readonly date: boolean }>>
  'gives an empty object for no keys': Expect<Equal<Booleanify<{}>, {}>>
  'replaces undefined in a required property': Expect<
    Equal<Booleanify<{ shoes: string | undefined }>, { shoes: boolean }>
  >
}
