import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

type Oven = { celsius: number; mode: 'fan' | 'grill'; timer?: number }
type Hob = { 1: 'off' | 'simmer'; locked: boolean }

declare const oven: Oven
declare const hob: Hob

const grilling = setState(oven, 'mode', 'grill')
const simmering = setState(hob, 1, 'simmer')

interface Kettle {
  boiling: boolean
  keepAt: number | null
}

declare const kettle: Kettle

export type Cases = {
  'returns the type of the state': Expect<Equal<Debug<typeof grilling>, Oven>>
  'sets a number key of another state': Expect<Equal<Debug<typeof simmering>, Hob>>
}

// case: accepts a state whose type is an interface
setState(kettle, 'boiling', true)

// case: accepts undefined for an optional key
setState(oven, 'timer', undefined)

// @ts-expect-error refuses a key that the state lacks
setState(oven, 'fahrenheit', 350)

// @ts-expect-error refuses a value that suits only another key
setState(oven, 'celsius', 'grill')

// @ts-expect-error refuses a string outside the union of the key
setState(oven, 'mode', 'steam')

// @ts-expect-error refuses undefined for a required key
setState(oven, 'celsius', undefined)

// case: accepts null where the type of a key allows it
setState(kettle, 'keepAt', null)

// @ts-expect-error refuses null for any other key
setState(oven, 'timer', null)
