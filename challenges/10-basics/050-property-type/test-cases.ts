import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

type Pet = { name: string; species: 'cat' | 'dog'; weight: number; chip?: string }

export type Cases = {
  'gives the type of a property': Expect<Equal<PropertyType<Pet, 'weight'>, number>>
  'keeps a union of literals': Expect<Equal<PropertyType<Pet, 'species'>, 'cat' | 'dog'>>
  'gives a union for a union of keys': Expect<Equal<PropertyType<Pet, 'name' | 'weight'>, string | number>>
  'includes undefined for an optional property': Expect<Equal<PropertyType<Pet, 'chip'>, string | undefined>>
  'accepts a number key': Expect<Equal<PropertyType<{ 1: Pet; 2: null }, 1>, Pet>>
  'keeps null': Expect<Equal<PropertyType<{ breed: string | null }, 'breed'>, string | null>>
  // @ts-expect-error
  'refuses a key that the type lacks': PropertyType<Pet, 'wingspan'>
}
