import type { Equal, Expect } from '@type-challenges/utils'
import type { CompareVersions } from './template'

export type Cases = {
  'finds equal versions the same': Expect<Equal<CompareVersions<'1.4.2', '1.4.2'>, 'same'>>
  'compares the last part': Expect<Equal<CompareVersions<'1.4.2', '1.4.7'>, 'older'>>
  'lets the middle part outrank the last': Expect<Equal<CompareVersions<'1.5.0', '1.4.9'>, 'newer'>>
  'lets the first part outrank the others': Expect<Equal<CompareVersions<'1.9.9', '2.0.0'>, 'older'>>
  'puts 10 after 9': Expect<Equal<CompareVersions<'2.10.0', '2.9.0'>, 'newer'>>
  'puts 99 before 100': Expect<Equal<CompareVersions<'0.0.99', '0.0.100'>, 'older'>>
  'lets the first digit that differs decide': Expect<Equal<CompareVersions<'0.29.0', '0.31.0'>, 'older'>>
  'does not run the parts together': Expect<Equal<CompareVersions<'1.11.1', '11.1.1'>, 'older'>>
  'compares parts of 14 digits': Expect<Equal<CompareVersions<'3.0.20260114093001', '3.0.20260114093000'>, 'newer'>>
}
