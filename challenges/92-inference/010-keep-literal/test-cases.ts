import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { quantity } from './template'

declare const liquid: 'ml' | 'drops'
declare const typedIn: string

const syrup = quantity(5, 'ml')
const tablet = quantity(250, 'mg')
const tincture = quantity(10, liquid)
const custom = quantity(1, typedIn)

export type Cases = {
  'remembers the unit': Expect<Equal<typeof syrup.unit, 'ml'>>
  'forgets the exact amount': Expect<Equal<typeof syrup.amount, number>>
  'gives an amount and a unit, and nothing else': Expect<Equal<Debug<typeof tablet>, { amount: number; unit: 'mg' }>>
  'keeps a union of units': Expect<Equal<typeof tincture.unit, 'ml' | 'drops'>>
  'leaves a plain string as it is': Expect<Equal<typeof custom.unit, string>>
}

// @ts-expect-error refuses a number as a unit
quantity(5, 10)

// @ts-expect-error refuses an amount in words
quantity('five', 'ml')

// @ts-expect-error refuses a call with no unit
quantity(5)
