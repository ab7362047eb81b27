import type { Equal, Expect } from '@type-challenges/utils'
import type { MatchesRegex } from './template'

export type Cases = {
  'matches an empty text with an empty pattern': Expect<Equal<MatchesRegex<'', ''>, true>>
  'refuses a text for an empty pattern': Expect<Equal<MatchesRegex<'a', ''>, false>>
  'must match from the start': Expect<Equal<MatchesRegex<'redock', 'dock'>, false>>
  'minds upper and lower case': Expect<Equal<MatchesRegex<'B', 'b|[a-z]'>, false>>
  'takes at most one for a question mark': Expect<Equal<MatchesRegex<'kgss', 'kgs?'>, false>>
  'takes one for a question mark': Expect<Equal<MatchesRegex<'kgs', 'kgs?'>, true>>
  'repeats only the last character': Expect<Equal<MatchesRegex<'abab', 'ab+'>, false>>
  'takes just one for a plus': Expect<Equal<MatchesRegex<'ab', 'ab+'>, true>>
  'matches a character that a negated class leaves out': Expect<Equal<MatchesRegex<'^ 5', '[^a-z][^a][^0-46-9]'>, true>>
  'needs a character for a negated class': Expect<Equal<MatchesRegex<'', '[^x]'>, false>>
  'takes a dot in a class as itself': Expect<Equal<MatchesRegex<'1x5', '1[.]5'>, false>>
  'takes brackets and bars in a class as themselves': Expect<Equal<MatchesRegex<')|-', '([)(][|])[-a]'>, true>>
  'does not take the hyphen of a range as a member': Expect<Equal<MatchesRegex<'-', '[a-c]'>, false>>
  'takes single characters beside ranges': Expect<Equal<MatchesRegex<'x1_b', '[x0-2_a-c]+'>, true>>
  'knows the whole alphabet': Expect<Equal<MatchesRegex<'abcdefghijklmnopqrstuvwxyz', '[a-z]*'>, true>>
  'knows every digit': Expect<Equal<MatchesRegex<'0123456789', '[0-9]+'>, true>>
  'does not let a bar split only its neighbours': Expect<Equal<MatchesRegex<'airea', 'air|sea'>, false>>
  'takes an empty alternative': Expect<Equal<MatchesRegex<'van', '(|mini)van'>, true>>
  'refuses half a turn of a group': Expect<Equal<MatchesRegex<'aba', '(ab)*'>, false>>
  'lets a plus repeat a group that matches nothing': Expect<Equal<MatchesRegex<'', '(a?)+'>, true>>
  'gives up on nested repeats in good time': Expect<Equal<MatchesRegex<'aaaaaaaaaaaa', '(a+)+b'>, false>>
  'refuses a character inside the range of a negated class': Expect<Equal<MatchesRegex<'c', '[^a-f]'>, false>>
  'takes a hyphen at the end of a class as itself': Expect<Equal<MatchesRegex<'-', '[a-cx-]'>, true>>
}
