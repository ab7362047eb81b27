import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const notice = format('Last wash at nine')
const ticket = { ticket_no: Math.random(), day2: String(Math.random()) }

export type Cases = {
  'returns a string for a text without placeholders': Expect<Equal<typeof notice, string>>
}

// case: accepts values that are only known at run time
format('Ticket {ticket_no} is ready on {day2}.', ticket)

// case: accepts four values in any order
format('{shirts}, {socks}, {sheets} and {towels}', { towels: 2, sheets: 'no', socks: 11, shirts: 0 })

// case: keeps the capitals of a name
format('Your code is {PIN}', { PIN: 4071 })

// @ts-expect-error refuses a call that lacks the middle value
format('{soak}, {rinse}, {spin}', { soak: 10, spin: 5 })

// @ts-expect-error refuses a key that is only a word of the text
format('credit {amount}', { amount: 3, credit: 3 })

// @ts-expect-error refuses undefined as a value
format('Ask for {attendant}', { attendant: undefined })

// @ts-expect-error refuses values for the empty text
format('', { coins: 2 })

// @ts-expect-error refuses null beside a good value
format('{load} in {drum}', { load: 'wool', drum: null })

// @ts-expect-error refuses a list as a value
format('Lost: {items}', { items: ['sock'] })
