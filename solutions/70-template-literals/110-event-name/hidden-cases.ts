import type { Equal, Expect } from '@type-challenges/utils'
import type { EventName } from './template'

export type Cases = {
  'lowers only the first of several capitals': Expect<Equal<EventName<'onRSSUpdate'>, 'rSSUpdate'>>
  'finds an event of one letter': Expect<Equal<EventName<'onZ'>, 'z'>>
  'keeps digits after the capital': Expect<Equal<EventName<'onSkip30'>, 'skip30'>>
  'gives never for a prefix with a capital': Expect<Equal<EventName<'OnStop'>, never>>
  'drops every lookalike from a union': Expect<Equal<EventName<'onEnd' | 'once' | 'onset' | 'buttonSize' | ''>, 'end'>>
}
