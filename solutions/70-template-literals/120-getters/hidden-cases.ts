import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

type Writable<T> = { -readonly [Key in keyof T]: T[Key] }

declare const serial: unique symbol

interface Tank {
  litres: number | null
  readonly refilledOn?: Date
}

export type Cases = {
  'makes getters for an interface': Expect<
    Equal<Writable<Getters<Tank>>, { getLitres: () => number | null; getRefilledOn: () => Date | undefined }>
  >
  'leaves a nested object as it is': Expect<
    Equal<Writable<Getters<{ soil: { damp: boolean } }>>, { getSoil: () => { damp: boolean } }>
  >
  'names getters for keys that begin with a capital or get': Expect<
    Equal<keyof Getters<{ CO2: number; getaway: string }>, 'getCO2' | 'getGetaway'>
  >
  'gives an empty object when no key is a string': Expect<Equal<Writable<Getters<{ [serial]: 1; 7: 2 }>>, {}>>
}
