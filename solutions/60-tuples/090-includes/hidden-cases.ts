import type { Equal, Expect } from '@type-challenges/utils'
import type { Includes } from './template'

export type Cases = {
  'finds a literal beside its wider type': Expect<Equal<Includes<readonly [number, 8, 16], 8>, true>>
  'does not find part of a union': Expect<Equal<Includes<['utf8' | 'ascii'], 'ascii'>, false>>
  'finds any where it is listed': Expect<Equal<Includes<[unknown, any], any>, true>>
  'does not find any where it is not listed': Expect<Equal<Includes<[unknown, null], any>, false>>
  'does not find never where it is not listed': Expect<Equal<Includes<[number, symbol], never>, false>>
  'finds an object with the same modifiers': Expect<
    Equal<Includes<[{ at: Date }, { readonly at: Date }], { readonly at: Date }>, true>
  >
  'goes on past never and undefined': Expect<Equal<Includes<[never, undefined, null], null>, true>>
}
