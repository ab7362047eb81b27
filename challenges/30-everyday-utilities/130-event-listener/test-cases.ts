import type { Equal, Expect } from '@type-challenges/utils'
import { on } from './template'

// case: gives the handler the data of its event
on('arrived', (event) => {
  type Check = Expect<Equal<typeof event, { floor: number }>>
})

// case: gives the handler a union when the data is one
on('doorsMoved', (event) => {
  type Check = Expect<Equal<typeof event, 'open' | 'shut'>>
})

// case: accepts a handler that ignores its argument and returns something
on('overloaded', () => 'buzz')

// case: accepts a handler for a wider type
on('called', (event: { floor: number }) => console.log(event.floor))

// @ts-expect-error refuses an unknown name
on('arived', () => {})

// @ts-expect-error refuses the handler of another event
on('arrived', (event: { kilograms: number }) => console.log(event))

// @ts-expect-error refuses a handler that needs more than the event has
on('arrived', (event: { floor: number; going: 'up' | 'down' }) => console.log(event))

// @ts-expect-error refuses a handler that expects the name in place of the data
on('overloaded', (event: string) => console.log(event))

// @ts-expect-error refuses a handler that needs a second argument
on('arrived', (event: { floor: number }, lift: string) => console.log(event, lift))

// @ts-expect-error refuses a call with no handler
on('arrived')
