import type { Equal, Expect } from '@type-challenges/utils'
import type { IsUuid } from './template'

export type Cases = {
  'accepts five groups of the right lengths': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b347'>, true>>
  'accepts capitals, mixed with small letters': Expect<Equal<IsUuid<'C81D4E2A-7F03-4B96-85de-2a6c90f1b347'>, true>>
  'accepts any version and variant': Expect<Equal<IsUuid<'ffffffff-ffff-ffff-ffff-ffffffffffff'>, true>>
  'rejects a hyphen in the wrong place': Expect<Equal<IsUuid<'c81d4e2a-7f034-b96-85de-2a6c90f1b347'>, false>>
  'rejects digits with no hyphens': Expect<Equal<IsUuid<'c81d4e2a7f034b9685de2a6c90f1b347'>, false>>
  'rejects a last group that is too short': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b34'>, false>>
  'rejects a last group that is too long': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b3470'>, false>>
  'rejects a sixth group': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b347-01'>, false>>
  'rejects the blank from the data sheet': Expect<Equal<IsUuid<'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'>, false>>
  'rejects the empty string': Expect<Equal<IsUuid<''>, false>>
  'rejects a space in place of a digit': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90 1b347'>, false>>
  'rejects a hyphen in place of a digit': Expect<Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90-1b347'>, false>>
  'rejects any one earlier group of the wrong length': Expect<
    Equal<
      | IsUuid<'c81d4e2-7f03-4b96-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f0-4b96-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f03-4b9-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f03-4b96-85d-2a6c90f1b347'>,
      false
    >
  >
  'rejects a character that is not a hex digit, in any group': Expect<
    Equal<
      | IsUuid<'c81d4e2g-7f03-4b96-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f0g-4b96-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f03-4b9g-85de-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f03-4b96-85dg-2a6c90f1b347'>
      | IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b34g'>,
      false
    >
  >
  'rejects another separator': Expect<Equal<IsUuid<'c81d4e2a_7f03_4b96_85de_2a6c90f1b347'>, false>>
  'rejects the ligature ﬀ, though its upper case is FF': Expect<
    Equal<IsUuid<'c81d4e2a-7f03-4b96-85de-2a6c90f1b3ﬀ'>, false>
  >
}
