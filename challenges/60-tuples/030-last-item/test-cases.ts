import type { Equal, Expect } from '@type-challenges/utils'
import type { Last } from './template'

export type Cases = {
  'gives the last member': Expect<Equal<Last<['raw', 'tiff', 'jpeg']>, 'jpeg'>>
  'gives the only member': Expect<Equal<Last<['png']>, 'png'>>
  'gives never for the empty tuple': Expect<Equal<Last<[]>, never>>
  'accepts a readonly tuple': Expect<Equal<Last<readonly ['crop', 'sharpen']>, 'sharpen'>>
  'keeps a last member that is undefined': Expect<Equal<Last<['preview', undefined]>, undefined>>
  'keeps a union whole': Expect<Equal<Last<[string, 'webp' | 'avif']>, 'webp' | 'avif'>>
  'does not look inside a nested tuple': Expect<Equal<Last<['resize', [640, 480]]>, [640, 480]>>
  'keeps a last member that is never': Expect<Equal<Last<['draft', never]>, never>>
}
