import type { Equal, Expect } from '@type-challenges/utils'
import type { PadStart } from './template'

export type Cases = {
  'pads a string that already starts with the padding': Expect<Equal<PadStart<'08', 5, '0'>, '00008'>>
  'pads with spaces to a width of two digits': Expect<Equal<PadStart<'24 fps', 10, ' '>, '    24 fps'>>
  'leaves a string that is one too long alone': Expect<Equal<PadStart<'take', 3, '_'>, 'take'>>
  'leaves a sentence alone': Expect<
    Equal<PadStart<'The camera pulls back from the roof', 12, '#'>, 'The camera pulls back from the roof'>
  >
  'gives the empty string for no text and no width': Expect<Equal<PadStart<'', 0, 'x'>, ''>>
  'pads emoji with emoji': Expect<Equal<PadStart<'🌕🌖', 3, '🌑'>, '🌑🌕🌖'>>
}
