import type { AtLeastOne } from './template'

type Query = { colour: string; place: string; day: number }
type Contact = { email?: string; phone?: string | null }

interface Shelf {
  aisle: string
  bay: number
}

declare const tag: unique symbol

declare const search: (query: AtLeastOne<Query>) => void
declare const notify: (contact: AtLeastOne<Contact>) => void
declare const collect: (item: AtLeastOne<{ 1: string; [tag]: number }>) => void

// case: accepts any one key by itself
{
  search({ colour: 'red' })
  search({ place: 'pier' })
  search({ day: 12 })
}

// case: accepts several keys, or all of them
{
  search({ colour: 'red', day: 12 })
  search({ colour: 'red', place: 'pier', day: 12 })
}

// case: accepts one key of a type whose keys are optional
notify({ email: 'desk@example.org' })

// case: counts null where the type allows it
notify({ phone: null })

// case: accepts a number or symbol key by itself
{
  collect({ 1: 'umbrella' })
  collect({ [tag]: 407 })
}

// case: accepts an interface
{
  const shelf: AtLeastOne<Shelf> = { bay: 4 }
}

// case: lets any key be read without narrowing
{
  const colourOf = (query: AtLeastOne<Query>): string | undefined => query.colour
}

// @ts-expect-error refuses an empty object
search({})

// @ts-expect-error refuses a wrong type beside a right one
search({ colour: 'red', day: 'Monday' })

// @ts-expect-error refuses a key that the type lacks
search({ colour: 'red', size: 'large' })

// @ts-expect-error refuses an empty object when the keys are optional
notify({})

// @ts-expect-error does not count an optional key that is set to undefined
notify({ email: undefined })

// @ts-expect-error refuses undefined in place of the object
notify(undefined)
