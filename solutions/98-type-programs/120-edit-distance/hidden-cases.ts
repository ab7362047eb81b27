import type { Equal, Expect } from '@type-challenges/utils'
import type { EditDistance } from './template'

export type Cases = {
  'finds no distance between empty words': Expect<Equal<EditDistance<'', ''>, 0>>
  'replaces a lone letter': Expect<Equal<EditDistance<'x', 'y'>, 1>>
  'counts repeated letters one by one': Expect<Equal<EditDistance<'zoom', 'zoooom'>, 2>>
  'deletes at the end': Expect<Equal<EditDistance<'trashcan', 'trash'>, 3>>
  'inserts at the front': Expect<Equal<EditDistance<'load', 'download'>, 4>>
  'looks past the first letter that matches': Expect<Equal<EditDistance<'abab', 'baba'>, 2>>
  'does not match letters out of order': Expect<Equal<EditDistance<'stop', 'pots'>, 4>>
  'deletes in the middle and inserts later': Expect<Equal<EditDistance<'microphone', 'mirophones'>, 2>>
}
