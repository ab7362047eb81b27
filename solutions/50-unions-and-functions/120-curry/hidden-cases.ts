import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

export type Cases = {
  'curries five parameters': Expect<
    Equal<
      Curried<(bar: 1, beat: 2, tick: 3, track: 4, take: 5) => boolean>,
      (bar: 1) => (beat: 2) => (tick: 3) => (track: 4) => (take: 5) => boolean
    >
  >
  'keeps a tuple and a callback in one step each': Expect<
    Equal<
      Curried<(loop: [number, number], done: (bar: number, beat: number) => void) => null>,
      (loop: [number, number]) => (done: (bar: number, beat: number) => void) => null
    >
  >
  'mixes required, optional and rest parameters': Expect<
    Equal<
      Curried<(port: symbol, channel?: 1 | 2, ...bytes: number[]) => Date>,
      (port: symbol) => (channel?: 1 | 2) => (...bytes: number[]) => Date
    >
  >
  'keeps a last parameter that allows undefined required': Expect<
    Equal<
      Curried<(bank: number, name: string | undefined) => string>,
      (bank: number) => (name: string | undefined) => string
    >
  >
  'leaves a lone optional parameter as it is': Expect<
    Equal<Curried<(fade?: boolean) => Promise<void>>, (fade?: boolean) => Promise<void>>
  >
  'does not curry what a function of no parameters returns': Expect<
    Equal<Curried<() => (low: number, high: number) => number>, () => (low: number, high: number) => number>
  >
  'keeps an optional step before a rest that allows undefined': Expect<
    Equal<
      Curried<(root?: string, ...voices: (string | undefined)[]) => number>,
      (root?: string) => (...voices: (string | undefined)[]) => number
    >
  >
}
