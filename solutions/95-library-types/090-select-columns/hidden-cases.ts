import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type Rows<List> = { [Index in keyof List]: Debug<List[Index]> }

interface Net {
  as: boolean
  lastCast: Date
  'mesh size': 16 | 30
  catches: string[]
}

declare const nets: Net[]

// case: is not confused by as in a name
{
  const extract = select(nets, 'lastCast, as')
  type Check = Expect<Equal<Rows<typeof extract>, { lastCast: Date; as: boolean }[]>>
}

// case: keeps a space inside a name
{
  const extract = select(nets, ' mesh size ,catches as birds  ')
  type Check = Expect<Equal<Rows<typeof extract>, { 'mesh size': 16 | 30; birds: string[] }[]>>
}

// case: swaps the names of two columns
{
  const extract = select(nets, 'lastCast as catches, catches as lastCast')
  type Check = Expect<Equal<Rows<typeof extract>, { catches: Date; lastCast: string[] }[]>>
}

// case: accepts a star after another entry
{
  const extract = select(nets, 'as as furled, * ')
  type Check = Expect<
    Equal<
      Rows<typeof extract>,
      { furled: boolean; as: boolean; lastCast: Date; 'mesh size': 16 | 30; catches: string[] }[]
    >
  >
}

// @ts-expect-error refuses an empty list
select(nets, '')

// @ts-expect-error refuses an empty entry in the middle
select(nets, 'catches, , lastCast')

// @ts-expect-error refuses an unknown first column
select(nets, 'Catches, lastCast')

// @ts-expect-error refuses the same column twice
select(nets, 'catches, catches, lastCast')

// @ts-expect-error refuses a name that a later star gives
select(nets, 'lastCast as catches, *')

// @ts-expect-error refuses to rename a star
select(nets, '* as everything')

// @ts-expect-error refuses to select a new name as a column
select(nets, 'catches as birds, birds as again')
