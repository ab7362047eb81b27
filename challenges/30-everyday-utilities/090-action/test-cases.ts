import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Action } from './template'

export type Cases = {
  'carries a payload': Expect<Equal<Debug<Action<'addTime', number>>, { type: 'addTime'; payload: number }>>
  'has no payload key when none is given': Expect<Equal<Debug<Action<'pause'>>, { type: 'pause' }>>
  'keeps a union payload in one action': Expect<
    Equal<Debug<Action<'press', 'white' | 'black'>>, { type: 'press'; payload: 'white' | 'black' }>
  >
  'keeps a boolean payload in one action': Expect<
    Equal<Debug<Action<'mute', boolean>>, { type: 'mute'; payload: boolean }>
  >
  'requires a payload that may be undefined': Expect<
    Equal<Debug<Action<'setDelay', number | undefined>>, { type: 'setDelay'; payload: number | undefined }>
  >
  'treats null as a payload': Expect<Equal<Debug<Action<'clear', null>>, { type: 'clear'; payload: null }>>
  'treats unknown as a payload': Expect<Equal<Debug<Action<'crash', unknown>>, { type: 'crash'; payload: unknown }>>
  'treats an empty object as a payload': Expect<Equal<Debug<Action<'sync', {}>>, { type: 'sync'; payload: {} }>>
  // @ts-expect-error
  'refuses a type that is not a string': Action<64, number>
}
