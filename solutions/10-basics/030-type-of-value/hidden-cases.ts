import type { Equal, Expect } from '@type-challenges/utils'
import type { Config } from './template'

export type Cases = {
  'has the four keys and no others': Expect<Equal<keyof Config, 'programme' | 'minutes' | 'keepWarm' | 'crust'>>
  'describes the nested object': Expect<Equal<Config['crust'], { shade: number }>>
}
