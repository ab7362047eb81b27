import type { Equal, Expect } from '@type-challenges/utils'
import type { SubtractDigits } from './template'

export type Cases = {
  'takes zero from zero': Expect<Equal<SubtractDigits<'0', '0'>, '0'>>
  'takes zero from a number': Expect<Equal<SubtractDigits<'8050', '0'>, '8050'>>
  'takes a number from zero': Expect<Equal<SubtractDigits<'0', '900'>, '-900'>>
  'keeps zeros in the middle and at the end': Expect<Equal<SubtractDigits<'30517', '417'>, '30100'>>
  'borrows for a nine that already owes one': Expect<Equal<SubtractDigits<'291', '199'>, '92'>>
  'drops leading zeros after the sign': Expect<Equal<SubtractDigits<'99998', '100001'>, '-3'>>
  'finds a small gap between long stamps': Expect<
    Equal<SubtractDigits<'1767225599999999990', '1767225600000000250'>, '-260'>
  >
}
