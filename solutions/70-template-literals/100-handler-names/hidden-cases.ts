import type { Equal, Expect } from '@type-challenges/utils'
import type { HandlerName } from './template'

export type Cases = {
  'keeps an event that begins with capitals': Expect<Equal<HandlerName<'GPSFix'>, 'onGPSFix'>>
  'leaves the text after a hyphen alone': Expect<Equal<HandlerName<'tile-load'>, 'onTile-load'>>
  'names an event of one letter': Expect<Equal<HandlerName<'x'>, 'onX'>>
  'names three handlers': Expect<Equal<HandlerName<'idle' | 'pinDrop' | 'once'>, 'onIdle' | 'onPinDrop' | 'onOnce'>>
  'adds the prefix to a handler-like member of a union': Expect<
    Equal<HandlerName<'onFoot' | 'drag'>, 'onOnFoot' | 'onDrag'>
  >
}
