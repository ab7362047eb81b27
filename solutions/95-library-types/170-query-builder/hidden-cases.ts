import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { database } from './template'

type Each<List> = { [Index in keyof List]: Debug<List[Index]> }
type Rows<Result> = Result extends Promise<infer List> ? Each<List> : 'not a promise'

interface Drug {
  code: string
  form: 'pill' | 'drops'
  controlled: boolean
}

type Dispensary = {
  drugs: Drug
  batches: { lot: number; code: string; expires: Date | null }
  doses: { lot: number | null; given: 'pill' | 'jab'; note: string | null }
}

const db = database<Dispensary>(async () => [])
const stock = db.from('drugs as d').leftJoin('batches as b', 'd.code', 'b.code')

// case: keeps null after a later inner join
{
  const query = stock.join('doses', 'doses.lot', 'b.lot').select('b.code', 'given', 'controlled')
  type Check = Expect<Equal<Rows<typeof query>, { code: string | null; given: 'pill' | 'jab'; controlled: boolean }[]>>
}

// case: leaves a source that comes after a right join alone
{
  const query = db.from('drugs').rightJoin('batches', 'batches.code', 'drugs.code').join('doses as x', 'x.lot', 'batches.lot').select('form', 'batches.lot as batch', 'x.given')
  type Check = Expect<
    Equal<
      Rows<typeof query>,
      { form: 'pill' | 'drops' | null; batch: number; given: 'pill' | 'jab' }[]
    >
  >
}

// case: joins on unions that share a member
{
  const query = db.from('drugs').join('doses', 'form', 'given').select('note')
  type Check = Expect<Equal<Rows<typeof query>, { note: string | null }[]>>
}

// case: joins a wide column to a narrow one
{
  const query = db.from('drugs').join('doses', 'note', 'form').where('controlled', true).select('lot')
  type Check = Expect<Equal<Rows<typeof query>, { lot: number | null }[]>>
}

// case: lets an alias be the name of another table
{
  const query = db.from('drugs as doses').select('doses.form')
  type Check = Expect<Equal<Rows<typeof query>, { form: 'pill' | 'drops' }[]>>
}

// case: selects one column under two names
{
  const query = stock.where('lot', 12).select('expires', 'b.expires as useBy')
  type Check = Expect<Equal<Rows<typeof query>, { expires: Date | null; useBy: Date | null }[]>>
}

// @ts-expect-error refuses to join on columns that share only null
db.from('doses').leftJoin('doses as next', 'next.note', 'doses.lot')

// @ts-expect-error refuses a bare column that the join itself makes ambiguous
db.from('drugs').join('batches', 'code', 'drugs.code')

// @ts-expect-error refuses an unknown second column in a join
db.from('drugs').rightJoin('batches', 'batches.code', 'doses.note')

// @ts-expect-error refuses to join a table to itself with no alias
db.from('drugs').leftJoin('drugs', 'drugs.code', 'drugs.code')

// @ts-expect-error refuses to join an unknown table
stock.leftJoin('suppliers as s', 'd.code', 'd.code')

// @ts-expect-error refuses an ambiguous column in a filter
stock.where('code', 'AMX')

// @ts-expect-error refuses an ambiguous column under a new name
stock.select('form', 'code as drug')

// @ts-expect-error refuses a column of the other source
stock.select('d.lot')

// @ts-expect-error refuses null as a filter value after a left join
stock.where('b.lot', null)

// @ts-expect-error refuses a new name in a filter
stock.where('lot as batch', 12)

// @ts-expect-error refuses undefined as a filter value
stock.where('expires', undefined)

// case: joins after a filter
{
  const query = db.from('drugs').where('form', 'pill').join('doses', 'given', 'form').select('note')
  type Check = Expect<Equal<Rows<typeof query>, { note: string | null }[]>>
}
