import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

type Wheel = { name: string; age: number; rindWashed: boolean; lastChanged: Date; grade?: 'A' | 'B'; 1: string }

declare const stilton: Wheel
const wheel = watch(stilton)

// case: gives the listener the type of the property
wheel.on('ageChanged', (value) => {
  type Check = Expect<Equal<typeof value, number>>
})

// case: keeps the capitals inside a key
wheel.on('rindWashedChanged', (value) => {
  type Check = Expect<Equal<typeof value, boolean>>
})

// case: watches a key that itself ends in Changed
wheel.on('lastChangedChanged', (value) => {
  type Check = Expect<Equal<typeof value, Date>>
})

// case: includes undefined for an optional property
wheel.on('gradeChanged', (value) => {
  type Check = Expect<Equal<typeof value, 'A' | 'B' | undefined>>
})

// case: accepts a listener with no parameter
wheel.on('nameChanged', () => {})

// case: keeps the original properties
{
  const { grade, 1: firstTasting } = wheel
  type Check = Expect<Equal<[typeof grade, typeof firstTasting], ['A' | 'B' | undefined, string]>>
  wheel.age = 10
}

// @ts-expect-error refuses the event of an unknown key
wheel.on('priceChanged', () => {})

// @ts-expect-error refuses a key without the suffix
wheel.on('age', () => {})

// @ts-expect-error refuses a listener for another type
wheel.on('ageChanged', (_value: string) => {})

// @ts-expect-error refuses a listener for only some of the values
wheel.on('gradeChanged', (_value: 'A') => {})

// @ts-expect-error refuses text after the suffix
wheel.on('ageChangedTwice', () => {})
