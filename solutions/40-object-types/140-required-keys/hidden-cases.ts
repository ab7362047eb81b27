import type { Equal, Expect } from '@type-challenges/utils'
import type { RequiredKeys } from './template'

interface Trial {
  readonly sown: Date
  sprouted: number | null | undefined
  soil?: string
  repeat?(): Trial
  score(): number
}

export type Cases = {
  'finds the required members of an interface': Expect<Equal<RequiredKeys<Trial>, 'sown' | 'sprouted' | 'score'>>
  'finds every key of a Required': Expect<Equal<RequiredKeys<Required<Trial>>, keyof Trial>>
  'tells two keys of type undefined apart': Expect<Equal<RequiredKeys<{ 0: undefined; 5?: undefined }>, 0>>
  'does not look inside a property': Expect<
    Equal<RequiredKeys<{ site: { grid?: string }; tray?: { row: number } }>, 'site'>
  >
  'gives never for an empty object': Expect<Equal<RequiredKeys<{}>, never>>
}
