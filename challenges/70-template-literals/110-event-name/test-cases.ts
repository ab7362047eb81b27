import type { Equal, Expect } from '@type-challenges/utils'
import type { EventName } from './template'

export type Cases = {
  'drops the prefix and lowers the capital': Expect<Equal<EventName<'onPause'>, 'pause'>>
  'keeps later capitals': Expect<Equal<EventName<'onRateChange'>, 'rateChange'>>
  'drops the prefix only once': Expect<Equal<EventName<'onOnline'>, 'online'>>
  'gives never without the prefix': Expect<Equal<EventName<'volume'>, never>>
  'gives never when on comes later': Expect<Equal<EventName<'iconSize'>, never>>
  'gives never for on before a small letter': Expect<Equal<EventName<'onlineOnly'>, never>>
  'gives never or the rest for on before a digit': Expect<Equal<Exclude<EventName<'on4G'>, '4G'>, never>>
  'gives never for a prefix in capitals': Expect<Equal<EventName<'ONAir'>, never>>
  'gives never or the empty string for on alone': Expect<Equal<Exclude<EventName<'on'>, ''>, never>>
  'keeps only the events of a union': Expect<Equal<EventName<'onPlay' | 'onSeek' | 'loop'>, 'play' | 'seek'>>
}
