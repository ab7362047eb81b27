import type { Equal, Expect } from '@type-challenges/utils'
import type { Getters } from './template'

type Plain<T> = { -readonly [Key in keyof T]-?: T[Key] }

declare const serial: unique symbol

interface Tank {
  litres: number | null
  readonly refilledOn?: Date
}

export type Cases = {
  'makes getters for an interface': Expect<
    Equal<Plain<Getters<Tank>>, { getLitres: () => number | null; getRefilledOn: () => Date | undefined }>
  >
  'leaves a nested object as it is': Expect<
    Equal<Plain<Getters<{ soil: { damp: boolean } }>>, { getSoil: () => { damp: boolean } }>
  >
  'names getters for keys that begin with a capital or get': Expect<
    Equal<keyof Getters<{ CO2: number; getaway: string }>, 'getCO2' | 'getGetaway'>
  >
  'gives an empty object when the only key is a symbol': Expect<Equal<Plain<Getters<{ [serial]: 1 }>>, {}>>
  'always has the getter of a required property': Expect<Equal<Getters<Tank>['getLitres'], () => number | null>>
}
