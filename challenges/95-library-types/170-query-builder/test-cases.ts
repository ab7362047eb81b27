import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { database } from './template'

type Each<List> = { [Index in keyof List]: Debug<List[Index]> }
type Rows<Result> = Result extends Promise<infer List> ? Each<List> : 'not a promise'

interface Surgery {
  pets: { id: number; name: string; kind: 'cat' | 'dog'; ownerId: number | null; motherId: number | null }
  owners: { id: number; name: string; phone: string }
  visits: { petId: number; fee: number }
}

const db = database<Surgery>(async () => [])
const withOwners = db.from('pets as p').join('owners as o', 'o.id', 'p.ownerId')

// case: selects columns of one table
{
  const query = db.from('owners').select('id', 'owners.phone')
  type Check = Expect<Equal<Rows<typeof query>, { id: number; phone: string }[]>>
}

// @ts-expect-error refuses an unknown table
db.from('vets')

// @ts-expect-error refuses a column of a table that is not in the query
db.from('owners').select('visits.fee')

// case: renames a column
{
  const query = db.from('pets').select('kind as species', 'pets.name as patient')
  type Check = Expect<Equal<Rows<typeof query>, { species: 'cat' | 'dog'; patient: string }[]>>
}

// case: names a table by its alias
{
  const query = db.from('pets as p').select('p.ownerId')
  type Check = Expect<Equal<Rows<typeof query>, { ownerId: number | null }[]>>
}

// @ts-expect-error refuses the name of a table that has an alias
db.from('pets as p').select('pets.name')

// case: filters without changing the types
{
  const query = db.from('pets').where('kind', 'cat').where('pets.ownerId', 4).select('kind', 'ownerId')
  type Check = Expect<Equal<Rows<typeof query>, { kind: 'cat' | 'dog'; ownerId: number | null }[]>>
}

// @ts-expect-error refuses a filter value of the wrong type
db.from('pets').where('kind', 'newt')

// @ts-expect-error refuses null as a filter value
db.from('pets').where('ownerId', null)

// case: selects from both sides of a join
{
  const query = withOwners.select('p.name', 'o.name as owner')
  type Check = Expect<Equal<Rows<typeof query>, { name: string; owner: string }[]>>
}

// case: accepts a bare column that only one source has
{
  const query = withOwners.select('kind', 'phone')
  type Check = Expect<Equal<Rows<typeof query>, { kind: 'cat' | 'dog'; phone: string }[]>>
}

// @ts-expect-error refuses a bare column that two sources have
withOwners.select('name')

// @ts-expect-error refuses to join on an unknown column
db.from('pets').join('visits', 'visits.id', 'pets.id')

// @ts-expect-error refuses to join on columns that cannot be equal
db.from('pets').join('owners', 'owners.phone', 'pets.ownerId')

// @ts-expect-error refuses a name that the query already has
withOwners.join('visits as o', 'p.id', 'p.id')

// case: makes the new source nullable in a left join
{
  const query = db.from('pets').leftJoin('visits', 'petId', 'id').select('name', 'fee')
  type Check = Expect<Equal<Rows<typeof query>, { name: string; fee: number | null }[]>>
}

// case: makes every earlier source nullable in a right join
{
  const query = withOwners.rightJoin('visits', 'petId', 'p.id').select('p.name', 'phone', 'fee')
  type Check = Expect<Equal<Rows<typeof query>, { name: string | null; phone: string | null; fee: number }[]>>
}

// case: joins a table to itself, with only one side nullable
{
  const query = db.from('pets').leftJoin('pets as mum', 'mum.id', 'pets.motherId').select('pets.name', 'mum.name as mother')
  type Check = Expect<Equal<Rows<typeof query>, { name: string; mother: string | null }[]>>
}
