import type { Equal, Expect } from '@type-challenges/utils'
import type { Curried } from './template'

export type Cases = {
  'gives each parameter a step': Expect<
    Equal<
      Curried<(wave: string, hertz: number, start: Date) => void>,
      (wave: string) => (hertz: number) => (start: Date) => void
    >
  >
  'leaves a function of one parameter as it is': Expect<
    Equal<Curried<(note: string) => number>, (note: string) => number>
  >
  'leaves a function of no parameters as it is': Expect<Equal<Curried<() => number>, () => number>>
  'keeps a union or an array in one step': Expect<
    Equal<Curried<(muted: boolean, chord: string[]) => void>, (muted: boolean) => (chord: string[]) => void>
  >
  'keeps an optional parameter optional': Expect<
    Equal<Curried<(note: string, gain?: number) => void>, (note: string) => (gain?: number) => void>
  >
  'gives each optional parameter its own step': Expect<
    Equal<Curried<(attack?: number, curve?: string) => void>, (attack?: number) => (curve?: string) => void>
  >
  'keeps a parameter that allows undefined required': Expect<
    Equal<
      Curried<(preset: string | undefined, slot: number) => void>,
      (preset: string | undefined) => (slot: number) => void
    >
  >
  'ends with a step for the rest parameter': Expect<
    Equal<Curried<(tempo: number, ...notes: string[]) => void>, (tempo: number) => (...notes: string[]) => void>
  >
  'leaves a lone rest parameter as it is': Expect<
    Equal<Curried<(...levels: number[]) => number>, (...levels: number[]) => number>
  >
  'does not curry a returned function': Expect<
    Equal<
      Curried<(wave: string, hertz: number) => (left: number, right: number) => void>,
      (wave: string) => (hertz: number) => (left: number, right: number) => void
    >
  >
  'gives an optional parameter its step before a rest parameter': Expect<
    Equal<Curried<(swing?: number, ...drums: string[]) => void>, (swing?: number) => (...drums: string[]) => void>
  >
  'tells an optional parameter from a rest parameter of the same type': Expect<
    Equal<
      Curried<(label?: unknown, ...details: unknown[]) => void>,
      (label?: unknown) => (...details: unknown[]) => void
    >
  >
}
