import type { Equal, Expect } from '@type-challenges/utils'
import type { MatchesGlob } from './template'

export type Cases = {
  'matches a plain path': Expect<Equal<MatchesGlob<'shoots/cover.jpg', 'shoots/cover.jpg'>, true>>
  'minds upper and lower case': Expect<Equal<MatchesGlob<'cover.JPG', 'cover.jpg'>, false>>
  'must match to the end of the name': Expect<Equal<MatchesGlob<'cover.jpg.tmp', 'cover.jpg'>, false>>
  'matches one character with a question mark': Expect<Equal<MatchesGlob<'take7.raw', 'take?.raw'>, true>>
  'needs a character for a question mark': Expect<Equal<MatchesGlob<'take', 'take?'>, false>>
  'matches a run with a star': Expect<Equal<MatchesGlob<'rings.raw', '*.raw'>, true>>
  'lets a star match nothing': Expect<Equal<MatchesGlob<'proof', 'proof*'>, true>>
  'lets a star run past a false start': Expect<Equal<MatchesGlob<'.rings.v2.raw', '*.raw'>, true>>
  'stops a star at a slash': Expect<Equal<MatchesGlob<'may/rings.raw', '*.raw'>, false>>
  'matches several folders with two stars': Expect<
    Equal<MatchesGlob<'shoots/2026/may/rings.raw', 'shoots/**/*.raw'>, true>
  >
  'lets two stars match no folder': Expect<Equal<MatchesGlob<'shoots/rings.raw', 'shoots/**/*.raw'>, true>>
  'lets two stars at the end match nothing': Expect<Equal<MatchesGlob<'shoots', 'shoots/**'>, true>>
  'matches any one option': Expect<Equal<MatchesGlob<'veil.jpg', '*.{raw,jpg,tif}'>, true>>
  'refuses when no option fits': Expect<Equal<MatchesGlob<'veil.png', '*.{raw,jpg}'>, false>>
  'takes empty options, and options with slashes and wildcards': Expect<
    Equal<MatchesGlob<'old/may/a.raw', '{new,old/*}/a{,-edit}.raw'>, true>
  >
  'matches a long path': Expect<
    Equal<
      MatchesGlob<'studio/shoots/2026/may/smith/day2/raw/first-dance-000142.raw', '**/may/**/*-*-0*4?.{jpg,raw}'>,
      true
    >
  >
}
