import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UnionToIntersection } from './template'

type Layers = { roads: boolean } | { readonly rivers: string[] } | { peaks?: number }

declare const scale: UnionToIntersection<((name: 'walking') => 25000) | ((name: 'driving') => 250000)>

type Metres = { unit: 'm' }

export type Cases = {
  'joins three objects with their modifiers': Expect<
    Equal<Debug<UnionToIntersection<Layers>>, { roads: boolean; readonly rivers: string[]; peaks?: number }>
  >
  'leaves a primitive as it is': Expect<Equal<UnionToIntersection<string>, string>>
  'narrows a property that two members share': Expect<
    Equal<Debug<UnionToIntersection<{ tile: 128 | 256 } | { tile: 256 | 512 }>>, { tile: 256 }>
  >
  'gives never for two different primitives': Expect<Equal<UnionToIntersection<string | number>, never>>
  'gives never for a primitive and undefined': Expect<Equal<UnionToIntersection<number | undefined>, never>>
  'brands a number': Expect<Equal<UnionToIntersection<number | Metres>, number & Metres>>
}

// case: gives each function of a union its own result
{
  const walking: 25000 = scale('walking')
  const driving: 250000 = scale('driving')
}
