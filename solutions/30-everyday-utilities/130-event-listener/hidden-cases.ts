import type { Equal, Expect } from '@type-challenges/utils'
import { on } from './template'

// case: gives the handler both fields of a call
on('called', (event) => {
  type Check = Expect<Equal<typeof event, { floor: number; going: 'up' | 'down' }>>
})

// case: keeps null in the data of a fault
on('fault', (event) => {
  type Check = Expect<Equal<typeof event, Error | null>>
})

// case: gives an async handler the weight
on('overloaded', async (event) => {
  type Check = Expect<Equal<typeof event, { kilograms: number }>>
})

// @ts-expect-error refuses the name of a field as an event
on('floor', () => {})

// @ts-expect-error refuses a handler for only part of a union
on('doorsMoved', (event: 'open') => console.log(event))

// @ts-expect-error refuses a handler that also wants the time
on('fault', (event: Error | null, at: Date) => console.log(event, at))

// @ts-expect-error refuses undefined as the handler
on('called', undefined)
