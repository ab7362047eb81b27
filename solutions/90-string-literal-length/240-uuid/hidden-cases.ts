import type { Equal, Expect } from '@type-challenges/utils'
import type { IsUuid } from './template'

export type Cases = {
  'accepts nothing but zeros': Expect<Equal<IsUuid<'00000000-0000-0000-0000-000000000000'>, true>>
  'accepts a UUID in capitals': Expect<Equal<IsUuid<'3B9E07D5-A1CF-9264-E8B0-57D3FA46C219'>, true>>
  'rejects the groups in reverse order': Expect<Equal<IsUuid<'57d3fa46c219-e8b0-9264-a1cf-3b9e07d5'>, false>>
  'rejects a missing group': Expect<Equal<IsUuid<'3b9e07d5-a1cf-9264-57d3fa46c219'>, false>>
  'rejects a hyphen at the end': Expect<Equal<IsUuid<'3b9e07d5-a1cf-9264-e8b0-57d3fa46c219-'>, false>>
  'rejects a space in the first group': Expect<Equal<IsUuid<' b9e07d5-a1cf-9264-e8b0-57d3fa46c219'>, false>>
  'rejects one digit too many in an earlier group': Expect<
    Equal<
      | IsUuid<'3b9e07d50-a1cf-9264-e8b0-57d3fa46c219'>
      | IsUuid<'3b9e07d5-a1cf0-9264-e8b0-57d3fa46c219'>
      | IsUuid<'3b9e07d5-a1cf-92640-e8b0-57d3fa46c219'>
      | IsUuid<'3b9e07d5-a1cf-9264-e8b00-57d3fa46c219'>,
      false
    >
  >
  'rejects a doubled hyphen': Expect<Equal<IsUuid<'3b9e07d5-a1cf-9264-e8b0--7d3fa46c219'>, false>>
  'rejects a letter O in a middle group': Expect<
    Equal<IsUuid<'3b9e07d5-O1cf-9264-e8b0-57d3fa46c219'> | IsUuid<'3b9e07d5-a1cf-9O64-e8b0-57d3fa46c219'>, false>
  >
  'rejects a space in place of a hyphen': Expect<Equal<IsUuid<'3b9e07d5-a1cf-9264 e8b0-57d3fa46c219'>, false>>
}
