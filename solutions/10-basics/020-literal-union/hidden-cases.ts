import type { Equal, Expect } from '@type-challenges/utils'
import type { Direction } from './template'

export type Cases = {
  'has no member beyond the four': Expect<Equal<Exclude<Direction, 'north' | 'east' | 'south'>, 'west'>>
}

// case: accepts a walk in every direction
const walk: Direction[] = ['west', 'north', 'east', 'south']
