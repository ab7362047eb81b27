import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Action } from './template'

type Control = { minutes: number; increment?: number }

export type Cases = {
  'gives another bare action only its type': Expect<Equal<Debug<Action<'resign'>>, { type: 'resign' }>>
  'keeps an object payload under its own key': Expect<
    Equal<Debug<Action<'configure', Control>>, { type: 'configure'; payload: Control }>
  >
  'keeps null and undefined in a union payload': Expect<
    Equal<Debug<Action<'load', Control | null | undefined>>, { type: 'load'; payload: Control | null | undefined }>
  >
  'treats an empty tuple as a payload': Expect<Equal<Debug<Action<'setMoves', []>>, { type: 'setMoves'; payload: [] }>>
  'treats false as a payload': Expect<Equal<Debug<Action<'beep', false>>, { type: 'beep'; payload: false }>>
  'treats an object of optional keys as a payload': Expect<
    Equal<Debug<Action<'reset', { minutes?: number }>>, { type: 'reset'; payload: { minutes?: number } }>
  >
  // @ts-expect-error
  'refuses an object as the type': Action<{ name: 'draw' }>
}
