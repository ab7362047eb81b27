import type { Equal, Expect } from '@type-challenges/utils'
import type { ValueOf } from './template'

declare const serial: unique symbol

export type Cases = {
  'joins the types of the properties': Expect<Equal<ValueOf<{ speed: number; station: string }>, number | string>>
  'keeps literal types': Expect<Equal<ValueOf<{ gear: 'park' | 'drive'; doors: 5 }>, 'park' | 'drive' | 5>>
  'adds undefined for an optional property': Expect<Equal<ValueOf<{ range?: number }>, number | undefined>>
  'keeps a nested object whole': Expect<
    Equal<ValueOf<{ tyres: { front: number }; lights: boolean }>, { front: number } | boolean>
  >
  'gives never when there are no properties': Expect<Equal<ValueOf<{}>, never>>
  'counts number and symbol keys': Expect<
    Equal<ValueOf<{ 0: 'neutral'; [serial]: number; lights: boolean }>, 'neutral' | number | boolean>
  >
  'counts a property that holds a function': Expect<
    Equal<ValueOf<{ horn: () => void; speed: number }>, (() => void) | number>
  >
}
