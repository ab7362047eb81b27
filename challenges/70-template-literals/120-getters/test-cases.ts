import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

// Lets a getter be readonly or not.
type Writable<T> = { -readonly [Key in keyof T]: T[Key] }

declare const wiring: unique symbol

export type Cases = {
  'makes a getter for a property': Expect<Equal<Writable<Getters<{ humidity: number }>>, { getHumidity: () => number }>>
  'gives each getter its own result': Expect<
    Equal<Writable<Getters<{ crop: string; lit: boolean }>>, { getCrop: () => string; getLit: () => boolean }>
  >
  'keeps later capitals in the name': Expect<Equal<keyof Getters<{ ventOpen: boolean }>, 'getVentOpen'>>
  'returns a function without calling it': Expect<
    Equal<Writable<Getters<{ mist: (ms: number) => void }>>, { getMist: () => (ms: number) => void }>
  >
  'always has the getter of an optional property': Expect<
    Equal<Writable<Getters<{ alarm?: string }>>, { getAlarm: () => string | undefined }>
  >
  'makes a getter for a readonly property': Expect<
    Equal<Writable<Getters<{ readonly bay: number }>>, { getBay: () => number }>
  >
  'skips a symbol key': Expect<Equal<keyof Getters<{ [wiring]: string; lux: number }>, 'getLux'>>
  'skips a number key': Expect<Equal<keyof Getters<{ 0: string; ph: number }>, 'getPh'>>
  'gives an empty object for no keys': Expect<Equal<Writable<Getters<{}>>, {}>>
}
