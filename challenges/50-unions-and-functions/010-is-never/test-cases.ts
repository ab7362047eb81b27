import type { Equal, Expect } from '@type-challenges/utils'
import type { IsNever } from './template'

export type Cases = {
  'gives true for never': Expect<Equal<IsNever<never>, true>>
  'gives true for an intersection that nothing fits': Expect<Equal<IsNever<'deck' & 'cabin'>, true>>
  'gives false for a literal': Expect<Equal<IsNever<'deck'>, false>>
  'gives false for a union': Expect<Equal<IsNever<'deck' | 'cabin'>, false>>
  'gives false for undefined': Expect<Equal<IsNever<undefined>, false>>
  'gives false for any': Expect<Equal<IsNever<any>, false>>
  'gives false for unknown': Expect<Equal<IsNever<unknown>, false>>
  'gives false for an array of never': Expect<Equal<IsNever<never[]>, false>>
  'gives false for an object with every key': Expect<Equal<IsNever<Record<PropertyKey, number>>, false>>
}
