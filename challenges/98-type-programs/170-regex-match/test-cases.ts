import type { Equal, Expect } from '@type-challenges/utils'
import type { MatchesRegex } from './template'

export type Cases = {
  'matches plain characters': Expect<Equal<MatchesRegex<'dock', 'dock'>, true>>
  'must match the whole text': Expect<Equal<MatchesRegex<'docks', 'dock'>, false>>
  'matches any character with a dot': Expect<Equal<MatchesRegex<'b7', 'b.'>, true>>
  'needs a character for a dot': Expect<Equal<MatchesRegex<'b', 'b.'>, false>>
  'matches one character of a class': Expect<Equal<MatchesRegex<'4*2', '4[x*-]2'>, true>>
  'refuses a character that a negated class lists': Expect<Equal<MatchesRegex<'o', '[^io]'>, false>>
  'matches inside ranges and at their ends': Expect<Equal<MatchesRegex<'c27', '[a-f][2-7][2-7]'>, true>>
  'refuses a character outside a range': Expect<Equal<MatchesRegex<'g', '[a-f]'>, false>>
  'lets a question mark match nothing': Expect<Equal<MatchesRegex<'kg', 'kgs?'>, true>>
  'lets a star match many or none': Expect<Equal<MatchesRegex<'0007', '0*1*7'>, true>>
  'needs one for a plus': Expect<Equal<MatchesRegex<'bay', 'bay[0-9]+'>, false>>
  'gives back what the rest of the pattern needs': Expect<Equal<MatchesRegex<'1000', '.+00'>, true>>
  'matches either side of a bar': Expect<Equal<MatchesRegex<'sea', 'air|sea|road'>, true>>
  'keeps a bar inside its group': Expect<Equal<MatchesRegex<'bay-12', '(bay|dock)-[0-9]+'>, true>>
  'tries a later alternative when an earlier one leads nowhere': Expect<
    Equal<MatchesRegex<'boxes!', '(box|boxes)!'>, true>
  >
  'repeats a whole group': Expect<Equal<MatchesRegex<'1x2x3', '[0-9](x[0-9])*'>, true>>
  'stops repeating a group that matches nothing': Expect<Equal<MatchesRegex<'aab', '(a*)*b'>, true>>
  'matches 30 characters with groups three deep': Expect<
    Equal<MatchesRegex<'ab1-cd22-ef3-gh44-ij5-kl66-mn7', '(([a-z]+([0-9]|x)+)(-|))+'>, true>
  >
}
