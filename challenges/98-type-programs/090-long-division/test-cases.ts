import type { Equal, Expect } from '@type-challenges/utils'
import type { Divide } from './template'

export type Cases = {
  'divides one digit exactly': Expect<Equal<Divide<'8', '2'>, { quotient: '4'; remainder: '0' }>>
  'gives what is left over': Expect<Equal<Divide<'9', '4'>, { quotient: '2'; remainder: '1' }>>
  'divides a number by itself': Expect<Equal<Divide<'7', '7'>, { quotient: '1'; remainder: '0' }>>
  'brings the remainder down to the next digit': Expect<Equal<Divide<'75', '3'>, { quotient: '25'; remainder: '0' }>>
  'drops leading zeros from the quotient': Expect<Equal<Divide<'1000', '7'>, { quotient: '142'; remainder: '6' }>>
  'keeps zeros inside the quotient': Expect<Equal<Divide<'8041', '4'>, { quotient: '2010'; remainder: '1' }>>
  'divides by several digits': Expect<Equal<Divide<'54321', '678'>, { quotient: '80'; remainder: '81' }>>
  'leaves all of a smaller number over': Expect<Equal<Divide<'45', '1200'>, { quotient: '0'; remainder: '45' }>>
  'divides zero': Expect<Equal<Divide<'0', '31'>, { quotient: '0'; remainder: '0' }>>
  'refuses to divide by zero': Expect<Equal<Divide<'12', '0'>, never>>
  'divides 24 digits by 12': Expect<
    Equal<Divide<'121932631137021795226185', '987654321098'>, { quotient: '123456789012'; remainder: '435909051009' }>
  >
}
