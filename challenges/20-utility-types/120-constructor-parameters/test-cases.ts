import type { Equal, Expect } from '@type-challenges/utils'
import type { MyConstructorParameters } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

declare class Goblin {
  constructor(name: string, health: number)
}
declare class Chest {
  constructor(locked?: boolean, ...loot: string[])
}
declare class Torch {
  lit: boolean
}
declare abstract class Trap {
  constructor(damage: number)
}

export type Cases = {
  'lists the parameters of a class': Expect<Equal<MyConstructorParameters<typeof Goblin>, [string, number]>>
  'keeps optional and rest parameters': Expect<Exactly<MyConstructorParameters<typeof Chest>, [boolean?, ...string[]]>>
  'gives an empty tuple for no constructor': Expect<Equal<MyConstructorParameters<typeof Torch>, []>>
  'reads a constructor type': Expect<Equal<MyConstructorParameters<new (fuel: number) => Torch>, [number]>>
  'reads an abstract class': Expect<Equal<MyConstructorParameters<typeof Trap>, [number]>>
  // @ts-expect-error
  'refuses an instance': MyConstructorParameters<Torch>
  // @ts-expect-error
  'refuses a plain function': MyConstructorParameters<(fuel: number) => Torch>
}
