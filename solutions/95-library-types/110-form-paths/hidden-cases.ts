import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

interface Census {
  year: 1841 | 1851
  length: number
  pages: readonly (readonly { surname: string; head: boolean }[])[]
  signed: readonly [by: string, witness: { mark: boolean } | null]
  byYear: { '1841': string }
  previous: Census | null
  copied?: Date
}

declare const census: Census
declare const inputName: string
declare const anything: any

// case: steps through two readonly arrays
{
  const saved = setField(census, 'pages.3.14.head', Math.random() > 0.5)
  type Check = Expect<Equal<typeof saved, Census>>
}

// case: gives each position of a tuple its own type
{
  setField(census, 'signed.0', 'Farr')
  setField(census, 'signed.1', null)
  setField(census, 'signed.1.mark', true)
}

// case: accepts length and digits as the keys of an object
{
  setField(census, 'previous.previous.length', 40)
  setField(census, 'byYear.1841', 'HO107')
}

// @ts-expect-error refuses the type of another position
setField(census, 'signed.0', null)

// @ts-expect-error refuses null just because a parent may be null
setField(census, 'previous.year', null)

// @ts-expect-error refuses undefined for a member of an array
setField(census, 'pages.0', undefined)

// @ts-expect-error refuses the length of a tuple
setField(census, 'signed.length', 2)

// @ts-expect-error refuses a word as an index
setField(census, 'pages.first', [])

// @ts-expect-error refuses a path that leaves out an index
setField(census, 'pages.0.surname', 'Lovelace')

// @ts-expect-error refuses a step into an optional date
setField(census, 'copied.toJSON', () => '')

// @ts-expect-error refuses a trailing dot
setField(census, 'previous.', null)

// @ts-expect-error refuses an empty path
setField(census, '', census)

// @ts-expect-error refuses a wrong path with a value of type any
setField(census, 'previous.yaer', anything)

// @ts-expect-error refuses a plain string with the value of one of the fields
setField(census, inputName, 1841)

// @ts-expect-error refuses a step into a number
setField(census, 'length.toFixed', () => '')
