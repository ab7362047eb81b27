import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

interface Menu {
  readonly price_ja: number
  price_it: { euros: number }
  'price_de-CH'?: bigint
  'price_it-CH': boolean
  price_note_ja: string
  dish_of_the_day_it: string | null
}

declare const menu: Menu
declare const jaOrIt: 'ja' | 'it'

const special = getLocalized(menu, 'dish_of_the_day', 'it')
const francs = getLocalized(menu, 'price', 'de-CH')
const price = getLocalized(menu, 'price', jaOrIt)

export type Cases = {
  'reads a base key with several underscores': Expect<Equal<typeof special, string | null>>
  'reads an optional property in a locale with a hyphen': Expect<Equal<typeof francs, bigint | undefined>>
  'joins the types of two locales of an interface': Expect<Equal<typeof price, number | { euros: number }>>
}

// @ts-expect-error refuses a whole key as the base key
getLocalized(menu, 'price_it', 'it')

// @ts-expect-error refuses the first word of a base key
getLocalized(menu, 'dish', 'it')

// @ts-expect-error refuses two locales for a field that has one
getLocalized(menu, 'dish_of_the_day', jaOrIt)

// @ts-expect-error refuses a base key that is cut short
getLocalized(menu, 'pri', 'ja')

// @ts-expect-error refuses the end of a long base key
getLocalized(menu, 'the_day', 'it')
