import type { Equal, Expect } from '@type-challenges/utils'
import type { CharArgs } from './template'

declare const refill: CharArgs<'*9 9#'>

export type Cases = {
  'has a single parameter for one character': Expect<Equal<Parameters<CharArgs<'F'>>, ['F']>>
  'has a parameter for each key of a long code': Expect<
    Equal<Parameters<CharArgs<'*#0000#7391#RESET#COINS#'>>['length'], 24>
  >
}

// case: takes a space as an argument of its own
refill('*', '9', ' ', '9', '#')

// @ts-expect-error refuses the whole code as one argument
refill('*9 9#')

// @ts-expect-error refuses numbers in place of digits
refill('*', 9, ' ', 9, '#')
