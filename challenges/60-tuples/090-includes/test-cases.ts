import type { Equal, Expect } from '@type-challenges/utils'
import type { Includes } from './template'

export type Cases = {
  'finds the first member': Expect<Equal<Includes<[string, Date], string>, true>>
  'finds a later member': Expect<Equal<Includes<[string, never, undefined, bigint], bigint>, true>>
  'gives false for a type that is absent': Expect<Equal<Includes<[string, Date], number>, false>>
  'gives false for the empty tuple': Expect<Equal<Includes<[], undefined>, false>>
  'searches a readonly tuple': Expect<Equal<Includes<readonly ['iso', 'unix'], 'unix'>, true>>
  'does not take true for boolean': Expect<Equal<Includes<[boolean], true>, false>>
  'does not take boolean for its two halves': Expect<Equal<Includes<[true, false], boolean>, false>>
  'finds a union as one member': Expect<Equal<Includes<[Date, string | null], string | null>, true>>
  'does not match any with another type': Expect<Equal<Includes<[any], 1>, false>>
  'finds never': Expect<Equal<Includes<[string, never], never>, true>>
  'tells a readonly property from a mutable one': Expect<
    Equal<Includes<[{ id: number }], { readonly id: number }>, false>
  >
}
