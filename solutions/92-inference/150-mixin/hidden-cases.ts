import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {
  static readonly rarity: 'rare'
  constructor(gold: number, ...loot: string[])
  private trapped: boolean
  readonly name: 'chest'
}

declare class Barrel {
  name: string
}

declare class Rubble {
  name?: string
}

declare class Room {
  name: number
}

declare function summon(): { name: string }

const WeakChest = withHealth(Chest)
const WeakBarrel = withHealth(Barrel)
const Twice = withHealth(withHealth(Chest))
const chest = new WeakChest(30, 'rope', 'lamp')
const mimic = new Twice(0)

export type Cases = {
  'keeps a narrower name': Expect<Equal<typeof chest.name, 'chest'>>
  'keeps a literal static': Expect<Equal<typeof WeakChest.rarity, 'rare'>>
  'keeps statics through two rounds': Expect<Equal<typeof Twice.rarity, 'rare'>>
  'keeps members through two rounds': Expect<Equal<[typeof mimic.name, typeof mimic.health], ['chest', number]>>
}

// case: gives an instance of a base with private members
const original: Chest = chest

// case: lets a subclass call the constructor of the base
class Hoard extends WeakChest {
  constructor() {
    super(5000, 'crown')
    this.health = 400
  }
}

// @ts-expect-error refuses a rest argument of the wrong type
new WeakChest(30, 'rope', 2)

// @ts-expect-error refuses an argument for a constructor that takes none
new WeakBarrel('ale')

// @ts-expect-error refuses a member that neither class has
new WeakBarrel().explode()

// @ts-expect-error refuses a class whose name may be missing
withHealth(Rubble)

// @ts-expect-error refuses a class whose name is a number
withHealth(Room)

// @ts-expect-error refuses a plain function
withHealth(summon)
