import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

// Lets a getter be readonly or optional, or neither.
type Plain<T> = { -readonly [Key in keyof T]-?: T[Key] }

declare const wiring: unique symbol

export type Cases = {
  'makes a getter for a property': Expect<Equal<Plain<Getters<{ humidity: number }>>, { getHumidity: () => number }>>
  'gives each getter its own result': Expect<
    Equal<Plain<Getters<{ crop: string; lit: boolean }>>, { getCrop: () => string; getLit: () => boolean }>
  >
  'keeps later capitals in the name': Expect<Equal<keyof Getters<{ ventOpen: boolean }>, 'getVentOpen'>>
  'returns a function without calling it': Expect<
    Equal<Plain<Getters<{ mist: (ms: number) => void }>>, { getMist: () => (ms: number) => void }>
  >
  'includes undefined in the result for an optional property': Expect<
    Equal<Plain<Getters<{ alarm?: string }>>, { getAlarm: () => string | undefined }>
  >
  'makes a getter for a readonly property': Expect<
    Equal<Plain<Getters<{ readonly bay: number }>>, { getBay: () => number }>
  >
  'skips a symbol key': Expect<Equal<keyof Getters<{ [wiring]: string; lux: number }>, 'getLux'>>
  'allows a number key a getter or none': Expect<
    Equal<Exclude<keyof Getters<{ 0: string; ph: number }>, 'get0'>, 'getPh'>
  >
  'gives an empty object for no keys': Expect<Equal<Plain<Getters<{}>>, {}>>
  'does not make the getter of a required property optional': Expect<
    Equal<Getters<{ fan: 1 | null }>['getFan'], () => 1 | null>
  >
}
