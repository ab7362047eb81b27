import type { Equal, Expect } from '@type-challenges/utils'
import type { CompareVersions } from './template'

export type Cases = {
  'finds zeros the same': Expect<Equal<CompareVersions<'0.0.0', '0.0.0'>, 'same'>>
  'puts a number after its own beginning': Expect<Equal<CompareVersions<'120.0.0', '12.5.5'>, 'newer'>>
  'puts a number before one that it begins': Expect<Equal<CompareVersions<'7.3.8', '7.30.1'>, 'older'>>
  'keeps an early lead': Expect<Equal<CompareVersions<'4.4.810', '4.4.799'>, 'newer'>>
  'puts 5 before 6': Expect<Equal<CompareVersions<'5.0.0', '6.0.0'>, 'older'>>
  'puts 8 before 9': Expect<Equal<CompareVersions<'0.8.1', '0.9.0'>, 'older'>>
  'puts 0 before 9': Expect<Equal<CompareVersions<'1.1.0', '1.1.9'>, 'older'>>
  'finds long parts the same': Expect<
    Equal<CompareVersions<'20251231.1.99999999999999', '20251231.1.99999999999999'>, 'same'>
  >
  'puts 13 nines before 14 digits': Expect<Equal<CompareVersions<'1.9999999999999.5', '1.10000000000000.4'>, 'older'>>
  'knows the order of the other digits': Expect<
    Equal<
      | CompareVersions<'0.0.1', '0.0.2'>
      | CompareVersions<'0.0.2', '0.0.3'>
      | CompareVersions<'0.0.3', '0.0.4'>
      | CompareVersions<'0.0.4', '0.0.5'>
      | CompareVersions<'0.0.6', '0.0.7'>
      | CompareVersions<'0.0.7', '0.0.8'>,
      'older'
    >
  >
}
