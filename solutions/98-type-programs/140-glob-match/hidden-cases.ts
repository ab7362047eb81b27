import type { Equal, Expect } from '@type-challenges/utils'
import type { MatchesGlob } from './template'

export type Cases = {
  'does not let a question mark match a slash': Expect<Equal<MatchesGlob<'a/b', 'a?b'>, false>>
  'matches only one character with a question mark': Expect<Equal<MatchesGlob<'take12', 'take?'>, false>>
  'takes a dot as itself': Expect<Equal<MatchesGlob<'coverxjpg', 'cover.jpg'>, false>>
  'must match from the start': Expect<Equal<MatchesGlob<'old/cover.jpg', 'cover.jpg'>, false>>
  'does not match a folder for the files in it': Expect<Equal<MatchesGlob<'shoots/a.raw', 'shoots'>, false>>
  'needs a segment for a lone star': Expect<Equal<MatchesGlob<'shoots', 'shoots/*'>, false>>
  'does not use a character twice': Expect<Equal<MatchesGlob<'aba', 'ab*ba'>, false>>
  'matches everything with two stars alone': Expect<Equal<MatchesGlob<'.cache/a/b', '**'>, true>>
  'matches whole segments only with two stars': Expect<Equal<MatchesGlob<'shoots/reraw/a', '**/raw/a'>, false>>
  'lets two stars run past a false start': Expect<Equal<MatchesGlob<'raw/x/raw/y/raw/z', '**/raw/?'>, true>>
  'refuses what follows two stars when it is not there': Expect<Equal<MatchesGlob<'a/b/c', 'a/**/d'>, false>>
  'tries a later option when an earlier one leads nowhere': Expect<Equal<MatchesGlob<'tiff.x', '{tif,tiff}.{x}'>, true>>
  'combines three sets of options': Expect<Equal<MatchesGlob<'b/2/y', '{a,b}/{1,2}/{x,y,z}'>, true>>
  'takes a comma outside braces as itself': Expect<Equal<MatchesGlob<'a', 'a,b'>, false>>
  'takes two stars as an option': Expect<Equal<MatchesGlob<'a/b/c.raw', '{**,x}/c.raw'>, true>>
  'gives up on many stars in good time': Expect<Equal<MatchesGlob<'aaaaaaaaaaaaaaaaaaaa', '*a*a*a*b'>, false>>
  'matches a leading dot with a question mark': Expect<Equal<MatchesGlob<'.raw', '?raw'>, true>>
  'takes square brackets as themselves': Expect<
    Equal<[MatchesGlob<'[1]', '[1]'>, MatchesGlob<'1', '[1]'>, MatchesGlob<'(1]', '[1]'>], [true, false, false]>
  >
  'refuses when what follows a second pair of stars is not there': Expect<
    Equal<MatchesGlob<'a/may/b/c', '**/may/**/d'>, false>
  >
}
