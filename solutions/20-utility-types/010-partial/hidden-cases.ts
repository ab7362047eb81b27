import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Boiler {
  readonly model: string
  pressure: number | null
  serviced?: Date
}

export type Cases = {
  'works on an interface with mixed modifiers': Expect<
    Equal<MyPartial<Boiler>, { readonly model?: string; pressure?: number | null; serviced?: Date }>
  >
  'leaves the members of an array alone': Expect<Equal<MyPartial<{ boilers: Boiler[] }>, { boilers?: Boiler[] }>>
  'leaves a function callable': Expect<
    Equal<MyPartial<{ boost: (minutes: number) => void }>, { boost?: (minutes: number) => void }>
  >
  'keeps readonly on a number key': Expect<Equal<MyPartial<{ readonly 0: boolean }>, { readonly 0?: boolean }>>
  'keeps a readonly tuple a readonly tuple': Expect<
    Equal<MyPartial<readonly [Boiler, Date?]>, readonly [Boiler?, Date?]>
  >
}
