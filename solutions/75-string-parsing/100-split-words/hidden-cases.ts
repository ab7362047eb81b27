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
  'knows all ten digits': Expect<
    Equal<Words<'a0B1C2D3E4F5G6H7I8J9K'>, ['a0', 'B1', 'C2', 'D3', 'E4', 'F5', 'G6', 'H7', 'I8', 'J9', 'K']>
  >
}
