import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { mapValues } from './template'

interface Bench {
  trays: number
  crop: string
}

declare const celsius: { ferns: number; cacti: number }
declare const winter: { readonly ferns: number; orchids?: number }
declare const bench: Bench
declare const stock: Record<string, number>

const labels = mapValues(celsius, (degrees) => degrees.toFixed(1))
const checked = mapValues(winter, () => new Date())
const values = mapValues(bench, (value) => [value])
const heated = mapValues(winter, (degrees) => [degrees])
const names = mapValues(celsius, (_degrees, house) => [house])
const inStock = mapValues(stock, (count) => count > 0)

export type Cases = {
  'keeps the keys and changes the values': Expect<Equal<Debug<typeof labels>, { ferns: string; cacti: string }>>
  'keeps readonly and optional keys': Expect<Equal<Debug<typeof checked>, { readonly ferns: Date; orchids?: Date }>>
  'gives the callback every value of an interface': Expect<Equal<typeof values.crop, (string | number)[]>>
  'gives the callback undefined for an optional key': Expect<Equal<typeof heated.ferns, (number | undefined)[]>>
  'gives the callback the keys': Expect<Equal<typeof names.cacti, ('ferns' | 'cacti')[]>>
  'keeps an index signature': Expect<Equal<Debug<typeof inStock>, { [plant: string]: boolean }>>
}

// @ts-expect-error refuses a callback that takes only some of the values
mapValues(bench, (trays: number) => trays * 24)

// @ts-expect-error refuses a string in place of an object
mapValues('ferns', () => 0)
