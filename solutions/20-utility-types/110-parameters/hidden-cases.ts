import type { Equal, Expect } from '@type-challenges/utils'
import type { MyParameters } from './template'

interface Mixer {
  fade(from: number, to: number, curve?: 'linear' | 'smooth'): Promise<void>
}

export type Cases = {
  'reads a method': Expect<Equal<MyParameters<Mixer['fade']>, [number, number, ('linear' | 'smooth')?]>>
  'gives an array for a lone rest parameter': Expect<Equal<MyParameters<(...bands: number[]) => null>, number[]>>
  'keeps an array parameter as one member': Expect<Equal<MyParameters<(queue: string[]) => number>, [string[]]>>
  'keeps a parameter that allows undefined required': Expect<
    Equal<MyParameters<(device: string | undefined) => void>, [string | undefined]>
  >
  // @ts-expect-error
  'refuses an object that only has a method': MyParameters<Mixer>
}
