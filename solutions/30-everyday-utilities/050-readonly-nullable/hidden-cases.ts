import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyNullable } from './template'

interface Tide {
  turn: 'high' | 'low'
  readonly metres?: number
}

export type Cases = {
  'changes an interface': Expect<
    Equal<Debug<ReadonlyNullable<Tide>>, { readonly turn: 'high' | 'low' | null; readonly metres?: number | null }>
  >
  'keeps a key that allows undefined required': Expect<
    Equal<Debug<ReadonlyNullable<{ lux: number | undefined }>>, { readonly lux: number | undefined | null }>
  >
  'leaves a date and a tuple whole': Expect<
    Equal<
      Debug<ReadonlyNullable<{ sunrise: Date; range: [number, number] }>>,
      { readonly sunrise: Date | null; readonly range: [number, number] | null }
    >
  >
  'gives an empty snapshot for no sensors': Expect<Equal<Debug<ReadonlyNullable<{}>>, {}>>
  'reaches an optional number key': Expect<Equal<Debug<ReadonlyNullable<{ 6?: Tide }>>, { readonly 6?: Tide | null }>>
}
