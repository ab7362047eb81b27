import type { Equal, Expect } from '@type-challenges/utils'
import type { IsBalanced } from './template'

type Ten<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

export type Cases = {
  'refuses a lone opening brace': Expect<Equal<IsBalanced<'{'>, false>>
  'refuses a lone closing brace': Expect<Equal<IsBalanced<'Mo6}'>, false>>
  'refuses an open square bracket after a whole pair': Expect<Equal<IsBalanced<'(CH3)['>, false>>
  'refuses one closing square bracket too many': Expect<Equal<IsBalanced<'[Ag]]'>, false>>
  'refuses a brace that crosses a pair of its own kind': Expect<Equal<IsBalanced<'{({)}}'>, false>>
  'lets an angle bracket stand inside a pair': Expect<Equal<IsBalanced<'[pH < 7]'>, true>>
  'nests 100 deep': Expect<Equal<IsBalanced<`${Ten<Ten<'['>>}${Ten<Ten<']'>>}`>, true>>
  'finds the one bracket left open in a long text': Expect<Equal<IsBalanced<`(${Ten<'[Ni(CO)4]{Fe}'>}`>, false>>
}
