import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

type Circle = { id: number; kind: 'circle'; radius: number }
type Square = { id: number; kind: 'square'; side: number }

declare const selected: unique symbol

interface Line {
  id: number
  length: number
}

export type Cases = {
  'keeps the keys that belong to one member': Expect<
    Equal<
      DistributiveOmit<Circle | Square, 'id'>,
      { kind: 'circle'; radius: number } | { kind: 'square'; side: number }
    >
  >
  'removes several keys from every member': Expect<
    Equal<DistributiveOmit<Circle | Square, 'id' | 'kind'>, { radius: number } | { side: number }>
  >
  'removes a key that only one member has': Expect<
    Equal<DistributiveOmit<Circle | Square, 'radius'>, { id: number; kind: 'circle' } | Square>
  >
  'keeps readonly and optional keys': Expect<
    Equal<
      DistributiveOmit<{ id: number; readonly text: string } | { id: number; fill?: string }, 'id'>,
      { readonly text: string } | { fill?: string }
    >
  >
  'removes number and symbol keys': Expect<
    Equal<
      DistributiveOmit<{ 0: Circle; x: number } | { [selected]: true; y: number }, 0 | typeof selected>,
      { x: number } | { y: number }
    >
  >
  'works on a single object type': Expect<Equal<DistributiveOmit<Circle, 'id'>, { kind: 'circle'; radius: number }>>
  'gives never for never': Expect<Equal<DistributiveOmit<never, never>, never>>
  'accepts an interface': Expect<
    Equal<DistributiveOmit<Circle | Line, 'id' | 'kind'>, { radius: number } | { length: number }>
  >
}
