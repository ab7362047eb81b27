import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

type Person = {
  name: string
  born: Date
  nickname?: string
  baptism?: { parish: string; register: 'church' | 'civil' }
  grave: { at: [lat: number, long: number]; inscription: string | null } | null
  children: Person[]
}

declare const ada: Person
declare const row: number
declare const inputName: string

// case: sets a field and returns the form
{
  const saved = setField(ada, 'name', 'Ada King')
  type Check = Expect<Equal<typeof saved, Person>>
}

// case: passes through optional and nullable fields
{
  setField(ada, 'baptism.register', 'church')
  setField(ada, 'grave.inscription', null)
}

// case: stops at an object, a date or a list
{
  setField(ada, 'baptism', { parish: 'Marylebone', register: 'church' })
  setField(ada, 'born', new Date())
  setField(ada, 'children', [])
}

// case: clears an optional field
setField(ada, 'nickname', undefined)

// case: sets a position of a tuple
setField(ada, 'grave.at.1', -1.2)

// case: follows a recursive type as far as the path goes
setField(ada, 'children.2.children.0.children.11.children.0.children.1.children.3.baptism.parish', 'Crabbet')

// case: accepts an index that is only known at run time
setField(ada, `children.${row}.name`, 'Byron')

// @ts-expect-error refuses a value of the wrong type
setField(ada, 'children.0.name', 1836)

// @ts-expect-error refuses a value outside the choices
setField(ada, 'baptism.register', 'naval')

// @ts-expect-error refuses undefined just because a parent is optional
setField(ada, 'baptism.parish', undefined)

// @ts-expect-error refuses an unknown key whatever the value
setField(ada, 'baptism.font', undefined)

// @ts-expect-error refuses a position past the end of a tuple
setField(ada, 'grave.at.2', 0)

// @ts-expect-error refuses the length of an array
setField(ada, 'children.length', 0)

// @ts-expect-error refuses a step into a string
setField(ada, 'name.length', 3)

// @ts-expect-error refuses a step into a date
setField(ada, 'born.getTime', () => 0)

// @ts-expect-error refuses a path that is only known at run time
setField(ada, inputName, 'Ada')
