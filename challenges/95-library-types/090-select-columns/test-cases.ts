import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type Rows<List> = { [Index in keyof List]: Debug<List[Index]> }

type Bird = { ring: string; age: 'juvenile' | 'adult'; mass: number | null }

declare const birds: readonly Bird[]
declare const typedIn: string

// case: selects one column
{
  const extract = select(birds, 'ring')
  type Check = Expect<Equal<Rows<typeof extract>, { ring: string }[]>>
}

// case: keeps the type of each column
{
  const extract = select(birds, 'age,mass')
  type Check = Expect<Equal<Rows<typeof extract>, { age: 'juvenile' | 'adult'; mass: number | null }[]>>
}

// case: ignores spaces and line breaks around entries
{
  const extract = select(birds, '\n  ring ,\n  mass\n')
  type Check = Expect<Equal<Rows<typeof extract>, { ring: string; mass: number | null }[]>>
}

// case: renames a column
{
  const extract = select(birds, 'ring, mass as grams')
  type Check = Expect<Equal<Rows<typeof extract>, { ring: string; grams: number | null }[]>>
}

// case: selects every column with a star
{
  const extract = select(birds, '*')
  type Check = Expect<Equal<Rows<typeof extract>, Bird[]>>
}

// case: selects a column again under another name
{
  const extract = select(birds, '*, ring as id')
  type Check = Expect<
    Equal<
      Rows<typeof extract>,
      { ring: string; age: 'juvenile' | 'adult'; mass: number | null; id: string }[]
    >
  >
}

// @ts-expect-error refuses an unknown column
select(birds, 'ring, tail, mass')

// @ts-expect-error refuses to rename an unknown column
select(birds, 'tail as ring')

// @ts-expect-error refuses a trailing comma
select(birds, 'ring, mass,')

// @ts-expect-error refuses two entries with one name
select(birds, 'ring, age, mass as ring')

// @ts-expect-error refuses a column that the star already gives
select(birds, '*, ring')

// @ts-expect-error refuses a list that is only known at run time
select(birds, typedIn)
