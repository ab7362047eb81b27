// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 54c0242b60da
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { database } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Surgery { pets: { id: number; kind: 'cat' | 'dog'; vetId: number | null }; vets: { id: number; name: string; phone: string | null }; stays: { length: 1 | 2; kind: 'cat' | 'newt'; ward: 'east'; paid: boolean } }
const db = database<Surgery>(async () => [])
const rows = db.from('vets').select('id')
const rows2 = db.from('pets').select('kind')
const rows3 = db.from('vets').select('name')
const rows4 = db.from('pets').select('vetId')
const rows5 = db.from('vets as c').where('id', 4).select('c.name as c0')
const rows6 = db.from('vets as d').rightJoin('stays', 'stays.kind', 'name').select('id', 'phone', 'stays.ward')
const rows7 = db.from('stays').leftJoin('vets', 'kind', 'name').where('paid', false).select('stays.length', 'name', 'vets.id')
const rows8 = db.from('vets').join('stays as b', 'b.ward', 'name').where('phone', 'Rex').select('vets.phone', 'b.paid as c1', 'ward')
const rows9 = db.from('stays').rightJoin('vets', 'vets.phone', 'kind').leftJoin('pets', 'stays.kind', 'name').select('paid', 'vets.id as c1', 'pets.id as c2')
const rows10 = db.from('pets as c').join('stays as d', 'c.kind', 'd.kind').leftJoin('vets as b', 'b.id', 'c.id').select('vetId', 'c.kind as c1', 'd.paid', 'phone as c3')
const rows11 = db.from('stays as b').leftJoin('vets as a', 'b.length', 'id').rightJoin('pets', 'a.name', 'phone').select('b.length as c0', 'a.id as c1', 'pets.id as c2')
const rows12 = db.from('vets as b').leftJoin('stays as a', 'a.ward', 'phone').leftJoin('pets as d', 'b.phone', 'phone').select('b.id as c0', 'phone as c1', 'paid', 'd.kind as c3')
const rows13 = db.from('pets as d').rightJoin('vets as c', 'kind', 'c.phone').rightJoin('stays', 'ward', 'c.name').select('d.kind as c0', 'c.id as c1', 'c.phone', 'stays.ward', 'length')
const rows14 = db.from('vets as d').leftJoin('stays as vets', 'd.phone', 'phone').join('vets as a', 'd.id', 'a.id').select('d.name as c0', 'd.phone as c1', 'paid', 'kind', 'a.name as c4')
const rows15 = db.from('pets').join('pets as vets', 'vets.vetId', 'pets.id').join('pets as d', 'd.kind', 'vets.kind').select('pets.id as c0', 'vets.id as c1', 'd.id as c2', 'd.vetId as c3')
const rows16 = db.from('vets').join('stays as d', 'd.ward', 'phone').rightJoin('stays as c', 'phone', 'c.kind').select('id', 'vets.name', 'd.kind as c2', 'd.length as c3', 'c.length as c4')
const rows17 = db.from('vets as d').rightJoin('pets as a', 'vetId', 'a.id').join('pets as b', 'phone', 'a.kind').select('d.phone', 'name', 'a.kind as c2', 'a.id as c3', 'b.vetId as c4', 'b.kind as c5')

// @ts-expect-error 1
db.from('pet')
// @ts-expect-error 2
db.from('cats')
// @ts-expect-error 3
db.from('pets p')
// @ts-expect-error 4
db.from('toString')
// @ts-expect-error 5
db.from('pets as d').where('z.id', 1)
// @ts-expect-error 6
db.from('pets as d').where('vetId', null)
// @ts-expect-error 7
db.from('vets as c').join('stays as d', 'name', 'c.id')
type Case8 = Expect<Equal<DebugDeep<Awaited<typeof rows>>, { id: number }[]>>
type Case9 = Expect<Equal<DebugDeep<Awaited<typeof rows2>>, { kind: 'cat' | 'dog' }[]>>
type Case10 = Expect<Equal<DebugDeep<Awaited<typeof rows3>>, { name: string }[]>>
type Case11 = Expect<Equal<DebugDeep<Awaited<typeof rows4>>, { vetId: number | null }[]>>
// @ts-expect-error 12
db.from('vets').rightJoin('stays as c', 'ward', 'name').where('phone', null)
// @ts-expect-error 13
db.from('vets as b').leftJoin('stays', 'id', 'id').leftJoin('cats as z', 'b.id', 'b.id')
// @ts-expect-error 14
db.from('pets as b').leftJoin('vets as c', 'c.id', 'b.id').join('vets', 'c.name', 'c.id')
// @ts-expect-error 15
db.from('stays as a').leftJoin('pets', 'pets.id', 'length').rightJoin('vets', 'kind', 'name')
// @ts-expect-error 16
db.from('vets as a').leftJoin('stays as c', 'c.ward', 'a.phone').select('a.name as x', 'c.fee')
// @ts-expect-error 17
db.from('stays as b').join('vets as d', 'b.kind', 'd.name').select('phone as x', 'stays.length')
// @ts-expect-error 18
db.from('vets as d').rightJoin('vets', 'vets.id', 'd.id').rightJoin('stays as d', 'd.id', 'd.id')
// @ts-expect-error 19
db.from('stays as d').rightJoin('pets as c', 'paid', 'd.paid').select('c.id as x', 'c.length as y')
// @ts-expect-error 20
db.from('stays as b').join('stays', 'stays.length', 'b.length').rightJoin('vets', 'b.id', 'b.length')
type Case21 = Expect<Equal<DebugDeep<Awaited<typeof rows5>>, { c0: string }[]>>
// @ts-expect-error 22
db.from('stays as d').join('pets as c', 'd.ward', 'd.ward').leftJoin('stays', 'stays.length', 'c.kind')
// @ts-expect-error 23
db.from('vets as a').join('stays', 'phone', 'stays.ward').rightJoin('stays as vets', 'id', 'vets.paid')
type Case24 = Expect<Equal<DebugDeep<Awaited<typeof rows6>>, { id: number | null; phone: string | null; ward: 'east' }[]>>
type Case25 = Expect<Equal<DebugDeep<Awaited<typeof rows7>>, { length: 1 | 2; name: string | null; id: number | null }[]>>
type Case26 = Expect<Equal<DebugDeep<Awaited<typeof rows8>>, { phone: string | null; c1: boolean; ward: 'east' }[]>>
type Case27 = Expect<Equal<DebugDeep<Awaited<typeof rows9>>, { paid: boolean | null; c1: number; c2: number | null }[]>>
type Case28 = Expect<Equal<DebugDeep<Awaited<typeof rows10>>, { vetId: number | null; c1: 'cat' | 'dog'; paid: boolean; c3: string | null }[]>>
type Case29 = Expect<Equal<DebugDeep<Awaited<typeof rows11>>, { c0: 1 | 2 | null; c1: number | null; c2: number }[]>>
type Case30 = Expect<Equal<DebugDeep<Awaited<typeof rows12>>, { c0: number; c1: string | null; paid: boolean | null; c3: 'cat' | 'dog' | null }[]>>
type Case31 = Expect<Equal<DebugDeep<Awaited<typeof rows13>>, { c0: 'cat' | 'dog' | null; c1: number | null; phone: string | null; ward: 'east'; length: 1 | 2 }[]>>
type Case32 = Expect<Equal<DebugDeep<Awaited<typeof rows14>>, { c0: string; c1: string | null; paid: boolean | null; kind: 'cat' | 'newt' | null; c4: string }[]>>
type Case33 = Expect<Equal<DebugDeep<Awaited<typeof rows15>>, { c0: number; c1: number; c2: number; c3: number | null }[]>>
type Case34 = Expect<Equal<DebugDeep<Awaited<typeof rows16>>, { id: number | null; name: string | null; c2: 'cat' | 'newt' | null; c3: 1 | 2 | null; c4: 1 | 2 }[]>>
type Case35 = Expect<Equal<DebugDeep<Awaited<typeof rows17>>, { phone: string | null; name: string | null; c2: 'cat' | 'dog'; c3: number; c4: number | null; c5: 'cat' | 'dog' }[]>>
