import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

export type Cases = {
  'counts a literal': ExpectOn7<Equal<StringLength<'Pallet 📦'>, 8>>
  'gives 0 for the empty string': Expect<Equal<StringLength<''>, 0>>
  'counts a word that is also a member of every object': Expect<Equal<StringLength<'constructor'>, 11>>
  'reaches 40 characters': Expect<Equal<StringLength<'Keep upright and store away from heaters'>, 40>>
  'gives number for plain string': Expect<Equal<StringLength<string>, number>>
  'gives number for a pattern that ends open': Expect<Equal<StringLength<`Aisle ${string}`>, number>>
  'gives number for a pattern that starts open': Expect<Equal<StringLength<`${string} (fragile)`>, number>>
  'gives number for a number in the middle': Expect<Equal<StringLength<`Row ${number}, top`>, number>>
  'gives the length of each member of a union': Expect<Equal<StringLength<'Cold' | 'Dry' | 'Frozen'>, 3 | 4 | 6>>
  'gives number for a union with a pattern in it': Expect<Equal<StringLength<'Dock' | `Bin ${number}`>, number>>
  'gives never for never': Expect<Equal<StringLength<never>, never>>
}

// Before TypeScript 7, a pattern cuts an emoji in two. This lets an editor with an older compiler skip such a case.
type ExpectOn7<T extends '🚆' extends `${infer _A}${infer _B}${infer _C}` ? boolean : true> = T
