import type { Equal, Expect } from '@type-challenges/utils'
import type { CharRange } from './template'

type SmallLetter =
  | ('a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i' | 'j' | 'k' | 'l' | 'm')
  | ('n' | 'o' | 'p' | 'q' | 'r' | 's' | 't' | 'u' | 'v' | 'w' | 'x' | 'y' | 'z')

export type Cases = {
  'gives a range of small letters': Expect<Equal<CharRange<'a', 'f'>, 'a' | 'b' | 'c' | 'd' | 'e' | 'f'>>
  'gives a range of capitals': Expect<Equal<CharRange<'W', 'Z'>, 'W' | 'X' | 'Y' | 'Z'>>
  'gives a range of digits': Expect<Equal<CharRange<'5', '8'>, '5' | '6' | '7' | '8'>>
  'gives both of two neighbours': Expect<Equal<CharRange<'g', 'h'>, 'g' | 'h'>>
  'gives one character for equal ends': Expect<Equal<CharRange<'d', 'd'>, 'd'>>
  'gives never for a range that runs backwards': Expect<Equal<CharRange<'h', 'a'>, never>>
  'covers a whole run': Expect<Equal<CharRange<'a', 'z'>, SmallLetter>>
  'knows every capital': Expect<Equal<CharRange<'A', 'Z'>, Uppercase<SmallLetter>>>
}
