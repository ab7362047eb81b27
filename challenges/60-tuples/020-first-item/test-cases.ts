import type { Equal, Expect } from '@type-challenges/utils'
import type { First } from './template'

export type Cases = {
  'gives the first member': Expect<Equal<First<['basket', 'address', 'payment']>, 'basket'>>
  'gives the only member': Expect<Equal<First<[{ total: number }]>, { total: number }>>
  'accepts a readonly tuple': Expect<Equal<First<readonly ['sign-in', 'basket']>, 'sign-in'>>
  'gives never for the empty tuple': Expect<Equal<First<[]>, never>>
  'gives never for the empty readonly tuple': Expect<Equal<First<readonly []>, never>>
  'keeps a first member that is undefined': Expect<Equal<First<[undefined]>, undefined>>
  'keeps a union whole': Expect<Equal<First<['voucher' | undefined, 'payment']>, 'voucher' | undefined>>
  'allows a rest member after the first': Expect<Equal<First<[number, ...string[]]>, number>>
}
