import type { Equal, Expect } from '@type-challenges/utils'
import type { IsStringOf } from './template'

type Strand = '+' | '-' | '.'

export type Cases = {
  'accepts symbols as the alphabet': Expect<Equal<IsStringOf<'+-.-', Strand, 0, 10>, true>>
  'rejects a wrong character in the middle': Expect<Equal<IsStringOf<'++ --', Strand, 1, 10>, false>>
  'rejects any character when Max is 0': Expect<Equal<IsStringOf<'.', Strand, 0, 0>, false>>
  'accepts a length with more digits than Min': Expect<Equal<IsStringOf<'010011000111', '0' | '1', 9, 12>, true>>
  'rejects a run that is one short of a fixed length': Expect<Equal<IsStringOf<'AAAAAAAAAAA', 'A', 12, 12>, false>>
  'rejects a string that breaks both rules': Expect<Equal<IsStringOf<'uuuu', 'U', 1, 3>, false>>
  'rejects a run that is several short': Expect<Equal<IsStringOf<'+-+', Strand, 8, 10>, false>>
  'rejects a run that is several too long': Expect<Equal<IsStringOf<'+-+-+-+-+', Strand, 1, 4>, false>>
}
