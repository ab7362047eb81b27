import type { Equal, Expect } from '@type-challenges/utils'
import type { Booleanify } from './template'

interface Race {
  name: string
  readonly place?: number
}

export type Cases = {
  'works on an interface': Expect<Equal<Booleanify<Race>, { name: boolean; readonly place?: boolean }>>
  'gives an array and a function one switch each': Expect<
    Equal<Booleanify<{ races: Race[]; pace: () => number }>, { races: boolean; pace: boolean }>
  >
  'replaces true and null alike': Expect<
    Equal<Booleanify<{ finished: true; injury: null }>, { finished: boolean; injury: boolean }>
  >
  'reaches number keys': Expect<Equal<Booleanify<{ 5: string; 10: string }>, { 5: boolean; 10: boolean }>>
  'replaces unknown': Expect<Equal<Booleanify<{ weather: unknown }>, { weather: boolean }>>
}
