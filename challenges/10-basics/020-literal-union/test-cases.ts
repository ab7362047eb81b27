import type { Equal, Expect } from '@type-challenges/utils'
import type { Direction } from './template'

export type Cases = {
  'has exactly the four directions': Expect<Equal<Direction, 'north' | 'east' | 'south' | 'west'>>
}

// case: accepts one direction on its own
const heading: Direction = 'south'

// @ts-expect-error refuses a misspelled direction
const lost: Direction = 'nroth'

// @ts-expect-error refuses a capital letter
const shouted: Direction = 'North'
