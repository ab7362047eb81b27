import type { Equal, Expect } from '@type-challenges/utils'
import type { Words } from './template'

export type Cases = {
  'finds two acronyms': Expect<Equal<Words<'HTTPProxyURL'>, ['HTTP', 'Proxy', 'URL']>>
  'finds one-letter words': Expect<Equal<Words<'isAVectorX'>, ['is', 'A', 'Vector', 'X']>>
  'splits between digits and capitals': Expect<Equal<Words<'H2O_3d MP4file'>, ['H2', 'O', '3d', 'MP4file']>>
  'gives no words for separators alone': Expect<Equal<Words<' -_'>, []>>
  'gives one word for one letter': Expect<Equal<Words<'q'>, ['q']>>
  'follows every convention in one name': Expect<
    Equal<Words<'-loadCSVRows_from S3Bucket'>, ['load', 'CSV', 'Rows', 'from', 'S3', 'Bucket']>
  >
}
