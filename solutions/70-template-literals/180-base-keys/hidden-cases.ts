import type { Equal, Expect } from '@type-challenges/utils'
import type { BaseKeys } from './template'

interface Tour {
  readonly name_de: string
  name_zh_Hant?: string
  meeting_point_note_it?: { text: string }
  max_group_size: number
  guide: string
  'map-de': string
  0: string
}

export type Cases = {
  'reads an interface in one locale': Expect<Equal<BaseKeys<Tour, 'de'>, 'name'>>
  'reads an interface in three locales': Expect<
    Equal<BaseKeys<Tour, 'de' | 'it' | 'zh_Hant'>, 'name' | 'meeting_point_note'>
  >
  'does not take part of a locale for the whole': Expect<Equal<BaseKeys<Tour, 'zh'>, never>>
  'finds a suffix that also appears earlier': Expect<Equal<BaseKeys<{ long_desc_de: string }, 'de'>, 'long_desc'>>
  'gives never for an object with no keys': Expect<Equal<BaseKeys<{}, 'de'>, never>>
}
