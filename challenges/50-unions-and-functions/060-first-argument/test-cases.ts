import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

type Order = { postcode: string; kg: number }

export type Cases = {
  'gives the only parameter': Expect<Equal<FirstArgument<(order: Order) => string>, Order>>
  'ignores the later parameters': Expect<
    Equal<FirstArgument<(depot: string, bay: number, urgent: boolean) => void>, string>
  >
  'keeps a union whole': Expect<Equal<FirstArgument<(size: 'letter' | 'box') => number>, 'letter' | 'box'>>
  'adds undefined to an optional parameter': Expect<Equal<FirstArgument<(day?: Date) => void>, Date | undefined>>
  'gives one member of a rest parameter': Expect<Equal<FirstArgument<(...weights: number[]) => number>, number>>
  'ignores what follows an optional parameter': Expect<
    Equal<FirstArgument<(van?: string, seats?: number) => void>, string | undefined>
  >
  'keeps null and undefined': Expect<
    Equal<FirstArgument<(label: string | null | undefined) => void>, string | null | undefined>
  >
}
