import type { Equal, Expect } from '@type-challenges/utils'
import { getLocalized } from './template'

type Recipe = {
  serves: number
  name_en: string
  name_fr: string
  steps_en: string[]
  'steps_en-US': { cups: number }
  steps_count_en: number
  oven_temp_en: 'gas 6'
  oven_temp_fr: number
  tip_fr?: string
}

declare const tart: Recipe
declare const enOrFr: 'en' | 'fr'
declare const fromBrowser: string

const name = getLocalized(tart, 'name', 'en')
const steps = getLocalized(tart, 'steps', 'en')
const degrees = getLocalized(tart, 'oven_temp', 'fr')
const tip = getLocalized(tart, 'tip', 'fr')
const eitherTemp = getLocalized(tart, 'oven_temp', enOrFr)

export type Cases = {
  'gives the type of the translated property': Expect<Equal<typeof name, string>>
  'lets the base key decide the result': Expect<Equal<typeof steps, string[]>>
  'lets the locale decide the result for a base key with an underscore': Expect<Equal<typeof degrees, number>>
  'includes undefined for an optional property': Expect<Equal<typeof tip, string | undefined>>
  'gives a union for a union of locales': Expect<Equal<typeof eitherTemp, 'gas 6' | number>>
}

// @ts-expect-error refuses an unknown base key
getLocalized(tart, 'wine', 'fr')

// @ts-expect-error refuses a key that has no translations
getLocalized(tart, 'serves', 'en')

// @ts-expect-error refuses an unknown locale
getLocalized(tart, 'name', 'de')

// @ts-expect-error refuses a locale that only other fields have
getLocalized(tart, 'steps', 'fr')

// @ts-expect-error refuses a union of locales when one is missing
getLocalized(tart, 'steps', enOrFr)

// @ts-expect-error refuses plain string as a locale
getLocalized(tart, 'name', fromBrowser)

// @ts-expect-error refuses the start of a base key
getLocalized(tart, 'step', 'en')

// @ts-expect-error refuses the last word of a base key
getLocalized(tart, 'temp', 'fr')
