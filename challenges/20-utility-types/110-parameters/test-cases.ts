import type { Equal, Expect } from '@type-challenges/utils'
import type { MyParameters } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

export type Cases = {
  'gives a tuple for one parameter': Expect<Equal<MyParameters<(track: string) => void>, [string]>>
  'keeps several parameters in order': Expect<
    Equal<MyParameters<(track: string, volume: number) => void>, [string, number]>
  >
  'gives an empty tuple for no parameters': Expect<Equal<MyParameters<() => void>, []>>
  'keeps a parameter optional': Expect<Equal<MyParameters<(track: string, from?: number) => void>, [string, number?]>>
  'keeps a rest parameter': Expect<
    Exactly<MyParameters<(list: number, ...tracks: string[]) => void>, [number, ...string[]]>
  >
  'reads a function that returns a value': Expect<Equal<MyParameters<(shuffle: boolean) => string[]>, [boolean]>>
  // @ts-expect-error
  'refuses a type that is not a function': MyParameters<[string, number]>
}
