import type { Equal, Expect } from '@type-challenges/utils'
import type { HandlerName } from './template'

export type Cases = {
  'adds the prefix and a capital': Expect<Equal<HandlerName<'click'>, 'onClick'>>
  'keeps later capitals': Expect<Equal<HandlerName<'zoomEnd'>, 'onZoomEnd'>>
  'adds the prefix to an event that begins with on': Expect<Equal<HandlerName<'online'>, 'onOnline'>>
  'adds the prefix to an event that begins with a digit': Expect<Equal<HandlerName<'3dTilt'>, 'on3dTilt'>>
  'names a handler for each event': Expect<Equal<HandlerName<'pan' | 'rotate'>, 'onPan' | 'onRotate'>>
  'gives never for no events': Expect<Equal<HandlerName<never>, never>>
  'adds the prefix to an event that looks like a handler': Expect<Equal<HandlerName<'onRoute'>, 'onOnRoute'>>
}
