import type { Equal, Expect } from '@type-challenges/utils'
import type { IsBalanced } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

export type Cases = {
  'accepts a text with no brackets': Expect<Equal<IsBalanced<'NaCl'>, true>>
  'accepts an empty text': Expect<Equal<IsBalanced<''>, true>>
  'accepts one pair': Expect<Equal<IsBalanced<'Ca(OH)2'>, true>>
  'accepts all three kinds, one inside another': Expect<Equal<IsBalanced<'{[Co(NH3)4]2}Cl6'>, true>>
  'accepts pairs side by side': Expect<Equal<IsBalanced<'(NH4)2[PtCl6]'>, true>>
  'refuses a bracket that is never closed': Expect<Equal<IsBalanced<'Al2(SO4'>, false>>
  'refuses a closing bracket with none open': Expect<Equal<IsBalanced<'MgOH)2'>, false>>
  'refuses a pair that closes before it opens': Expect<Equal<IsBalanced<'Ba)NO3(2'>, false>>
  'refuses a closing bracket of another kind': Expect<Equal<IsBalanced<'Cu(NH3]4'>, false>>
  'refuses pairs that cross': Expect<Equal<IsBalanced<'K4[Fe(CN]6)'>, false>>
  'ignores angle brackets': Expect<Equal<IsBalanced<'H2(g) -> 2H'>, true>>
  'reads 200 characters': Expect<Equal<IsBalanced<Ten<Ten<'()'>>>, true>>
}
