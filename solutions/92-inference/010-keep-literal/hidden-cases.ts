import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

declare const perWeight: `${string}/kg`
declare const unlabelled: 'mg' | undefined

const vitamin = quantity(0.5, 'µg')
const count = quantity(2, '')
const scaled = quantity(15, perWeight)

export type Cases = {
  'remembers a unit outside ASCII': Expect<Equal<Debug<typeof vitamin>, { amount: number; unit: 'µg' }>>
  'remembers an empty unit': Expect<Equal<typeof count.unit, ''>>
  'keeps a pattern of units': Expect<Equal<typeof scaled.unit, `${string}/kg`>>
}

// case: lets a larger dose replace a smaller one
const doubled: typeof vitamin = quantity(1, 'µg')

// @ts-expect-error refuses a unit that may be missing
quantity(20, unlabelled)

// @ts-expect-error refuses a symbol as a unit
quantity(20, Symbol('mg'))

// @ts-expect-error refuses a bigint as an amount
quantity(20n, 'mg')
