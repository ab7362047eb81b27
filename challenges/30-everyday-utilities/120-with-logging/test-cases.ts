import type { Equal, Expect } from '@type-challenges/utils'
import { withLogging } from './template'

// `Equal` alone cannot see where the rest member of a tuple stands.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

const fare = withLogging((miles: number, zone: string) => miles * zone.length)
const onDuty = withLogging(() => true as boolean)
const surcharge = withLogging((bags: number, night?: boolean) => (night ? bags : 0))
const route = withLogging((from: string, ...stops: number[]) => [from, ...stops].join())
const book = withLogging(async (phone: string) => phone.length)

export type Cases = {
  'keeps the parameters in order': Expect<Equal<Parameters<typeof fare>, [number, string]>>
  'keeps the result': Expect<Equal<ReturnType<typeof fare>, number>>
  'keeps an empty parameter list': Expect<Equal<Parameters<typeof onDuty>, []>>
  'keeps an optional parameter optional': Expect<Equal<Parameters<typeof surcharge>, [number, boolean?]>>
  'keeps a rest parameter': Expect<Exactly<Parameters<typeof route>, [string, ...number[]]>>
  'keeps a promise as a promise': Expect<Equal<ReturnType<typeof book>, Promise<number>>>
}

// @ts-expect-error refuses a call with an argument missing
fare(12)

// @ts-expect-error refuses something that is not a function
withLogging('fare')

// @ts-expect-error refuses an object that cannot be called
withLogging({ miles: 12 })
