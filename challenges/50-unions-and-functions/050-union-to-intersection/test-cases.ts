import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UnionToIntersection } from './template'

type Zoom = { level: number }
type Compass = { bearing: number }
type Ruler = { unit: 'km' | 'miles' }

declare const goTo: UnionToIntersection<((place: string) => void) | ((north: number, east: number) => void)>

export type Cases = {
  'joins two objects': Expect<Equal<Debug<UnionToIntersection<Zoom | Compass>>, { level: number; bearing: number }>>
  'leaves a single member as it is': Expect<Equal<Debug<UnionToIntersection<Zoom>>, Zoom>>
  'keeps a union inside a property': Expect<
    Equal<Debug<UnionToIntersection<Zoom | Ruler>>, { level: number; unit: 'km' | 'miles' }>
  >
  'gives never for two different literals': Expect<Equal<UnionToIntersection<'road' | 'terrain'>, never>>
  'gives never for an object and null': Expect<Equal<UnionToIntersection<Zoom | null>, never>>
  'joins a primitive and an object': Expect<Equal<UnionToIntersection<string | Zoom>, string & Zoom>>
}

// case: lets a union of functions be called in both ways
{
  goTo('Ullswater')
  goTo(54.58, -2.88)
}

// @ts-expect-error refuses a call that fits neither function
goTo(54.58)
