import type { Equal, Expect } from '@type-challenges/utils'
import { watch } from './template'

interface Cave {
  readonly RH: number
  shelves: string[]
  fan?: boolean
  2020: number
  keeper: { name: string } | null
}

declare const northCave: Cave
const cave = watch(northCave)

// case: watches a key in capitals
cave.on('RHChanged', (value) => {
  type Check = Expect<Equal<typeof value, number>>
})

// case: hands over a whole array
cave.on('shelvesChanged', (value) => {
  type Check = Expect<Equal<typeof value, string[]>>
})

// case: keeps null in the type of the value
cave.on('keeperChanged', (value) => {
  type Check = Expect<Equal<typeof value, { name: string } | null>>
})

// case: keeps an optional property and a number key
{
  const { fan, 2020: yearly } = cave
  type Check = Expect<Equal<[typeof fan, typeof yearly], [boolean | undefined, number]>>
}

// @ts-expect-error refuses an event in the wrong case
cave.on('ShelvesChanged', () => {})

// @ts-expect-error refuses the event of a nested key
cave.on('nameChanged', () => {})

// @ts-expect-error refuses a listener for the type of another key
cave.on('shelvesChanged', (_value: number) => {})

// @ts-expect-error refuses a listener that does not expect null
cave.on('keeperChanged', (_value: { name: string }) => {})

// @ts-expect-error refuses a space after the event
cave.on('RHChanged ', () => {})
