import type { Equal, Expect } from '@type-challenges/utils'
import type { IsUnion } from './template'

type Tin = { litres: number }
type TintedTin = { litres: number; tint: string }

export type Cases = {
  'gives true for two literals': Expect<Equal<IsUnion<'matt' | 'gloss'>, true>>
  'gives false for one literal': Expect<Equal<IsUnion<'matt'>, false>>
  'gives true for boolean': Expect<Equal<IsUnion<boolean>, true>>
  'gives false for never': Expect<Equal<IsUnion<never>, false>>
  'gives false for any': Expect<Equal<IsUnion<any>, false>>
  'gives false for unknown': Expect<Equal<IsUnion<unknown>, false>>
  'gives false for a union that reduces to one type': Expect<Equal<IsUnion<string | 'matt'>, false>>
  'gives false for a union inside an array': Expect<Equal<IsUnion<('matt' | 'gloss')[]>, false>>
  'gives true when one member is a subtype of another': Expect<Equal<IsUnion<Tin | TintedTin>, true>>
  'counts null as a member': Expect<Equal<IsUnion<'matt' | null>, true>>
}
