import type { Equal, Expect } from '@type-challenges/utils'
import { withLogging } from './template'

type Cab = { plate: string; seats: number }

declare function dispatch(cab: Cab, at: Date, seats: 4 | 6, pets: boolean, note: string | null): Cab | undefined
declare function clockOff(...plates: string[]): void

const loggedDispatch = withLogging(dispatch)
const loggedClockOff = withLogging(withLogging(clockOff))

export type Cases = {
  'keeps five parameters': Expect<Equal<Parameters<typeof loggedDispatch>, [Cab, Date, 4 | 6, boolean, string | null]>>
  'keeps a result that is a union': Expect<Equal<ReturnType<typeof loggedDispatch>, Cab | undefined>>
  'keeps a lone rest parameter through two wrappers': Expect<Equal<Parameters<typeof loggedClockOff>, string[]>>
  'keeps a void result': Expect<Equal<ReturnType<typeof loggedClockOff>, void>>
}

// @ts-expect-error refuses an argument of the wrong type
loggedClockOff('KX19', 7)

// @ts-expect-error refuses an object that only holds a function
withLogging({ dispatch })
