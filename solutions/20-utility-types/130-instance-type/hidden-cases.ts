import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

declare abstract class Envelope {
  constructor(...stages: number[])
  level: number
}
declare class Pluck extends Envelope {
  static presets: string[]
  private decay: number
}

export type Cases = {
  'reads an abstract class with a rest parameter': Expect<Equal<MyInstanceType<typeof Envelope>, Envelope>>
  'gives the subclass, with its private members': Expect<Equal<MyInstanceType<typeof Pluck>, Pluck>>
  'reads a constructor type with parameters': Expect<Equal<MyInstanceType<new (steps: number) => boolean[]>, boolean[]>>
  'joins a class and a constructor type': Expect<Equal<MyInstanceType<typeof Pluck | (new () => Date)>, Pluck | Date>>
  // @ts-expect-error
  'refuses an object that only has a prototype': MyInstanceType<{ prototype: Pluck }>
  'keeps a subclass beside its base in a union': Expect<
    Equal<MyInstanceType<typeof Envelope | typeof Pluck>, Envelope | Pluck>
  >
}
