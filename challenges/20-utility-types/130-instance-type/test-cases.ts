import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

declare class Oscillator {
  hertz: number
}
declare class Filter {
  constructor(cutoff: number, resonance?: number)
  cutoff: number
}
declare abstract class Effect {
  abstract apply(sample: number): number
}

export type Cases = {
  'gives the instance of a class': Expect<Equal<MyInstanceType<typeof Oscillator>, Oscillator>>
  'allows a constructor with parameters': Expect<Equal<MyInstanceType<typeof Filter>, Filter>>
  'reads an abstract class': Expect<Equal<MyInstanceType<typeof Effect>, Effect>>
  'reads a constructor type': Expect<Equal<MyInstanceType<new () => { gain: number }>, { gain: number }>>
  'gives a union for a union of classes': Expect<
    Equal<MyInstanceType<typeof Oscillator | typeof Filter>, Oscillator | Filter>
  >
  // @ts-expect-error
  'refuses an instance': MyInstanceType<Oscillator>
  // @ts-expect-error
  'refuses a plain function': MyInstanceType<() => Oscillator>
}
