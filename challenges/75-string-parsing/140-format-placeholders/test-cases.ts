import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const welcome = format('Welcome back, {name}', { name: 'Priya' })

export type Cases = {
  'returns a string': Expect<Equal<typeof welcome, string>>
}

// case: accepts a string or a number for each placeholder
format('Washer {machine} is free in {minutes} min', { machine: 'C', minutes: 12 })

// case: needs one value for a repeated name
format('{price} a load, only {price}', { price: 4 })

// case: finds placeholders side by side
format('{row}{slotNo}', { row: 'A', slotNo: 3 })

// case: accepts a text without placeholders by itself
format('Please empty the filter')

// @ts-expect-error refuses a call that lacks the first value
format('{weight} kg at {degrees} C', { degrees: 40 })

// @ts-expect-error refuses a call that lacks a later value
format('{weight} kg at {degrees} C', { weight: 7 })

// @ts-expect-error refuses a call with no values when the text needs some
format('Locker {locker} is open')

// @ts-expect-error refuses a key that is not in the text
format('Locker {locker} is open', { locker: 9, code: 1234 })

// @ts-expect-error refuses a value that is neither a string nor a number
format('Softener: {softener}', { softener: true })

// @ts-expect-error refuses a key that is there but undefined
format('Door code {code}', { code: undefined })

// @ts-expect-error refuses values for a text without placeholders
format('Closed today', { reason: 'flood' })

// @ts-expect-error refuses null as a value
format('Next slot: {time}', { time: null })

// @ts-expect-error refuses an object as a value
format('Ready at {time}', { time: new Date() })
