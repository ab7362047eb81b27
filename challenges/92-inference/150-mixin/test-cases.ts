import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Door {
  static hinges: number
  static oak(): Door
  constructor(locked: boolean, key?: string)
  name: string
  open(): boolean
}

declare abstract class Monster {
  name: string
  abstract roar(): string
}

declare class Fog {
  density: number
}

const BreakableDoor = withHealth(Door)
const MortalMonster = withHealth(Monster)
const door = new BreakableDoor(true)

export type Cases = {
  'adds health to an instance': Expect<Equal<typeof door.health, number>>
  'adds hit to an instance': Expect<Equal<typeof door.hit, (damage: number) => string>>
  'keeps the members of the base': Expect<Equal<typeof door.open, () => boolean>>
  'keeps the statics of the base': Expect<Equal<typeof BreakableDoor.oak, () => Door>>
  'adds a static of its own': Expect<Equal<typeof BreakableDoor.fullHealth, number>>
}

// case: takes an optional argument of the constructor
new BreakableDoor(true, 'brass')

// case: lets a subclass complete an abstract base
{
  class Goblin extends MortalMonster {
    roar() {
      return this.hit(0)
    }
  }
  new Goblin().roar()
}

// @ts-expect-error refuses a missing argument of the constructor
new BreakableDoor()

// @ts-expect-error refuses an argument of the wrong type
new BreakableDoor('locked')

// @ts-expect-error refuses to construct an abstract base
new MortalMonster()

// @ts-expect-error refuses a class with no name on its instances
withHealth(Fog)

// @ts-expect-error refuses an instance in place of a class
withHealth(Door.oak())
