// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 82022a9eca10
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { database } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Surgery { pets: { id: number; kind: 'cat' | 'dog'; vetId: number | null }; vets: { id: number; name: string; phone: string | null }; stays: { length: 1 | 2; kind: 'cat' | 'newt'; ward: 'east'; paid: boolean } }
const db = database<Surgery>(async () => [])
const rows = db.from('vets').select('id')
const rows2 = db.from('pets').select('kind')
const rows3 = db.from('vets').select('name')
const rows4 = db.from('pets').select('vetId')
const rows5 = db.from('vets as d').where('d.phone', 'cat').select('phone as c0', 'd.id as c1')
const rows6 = db.from('stays as a').join('vets as b', 'a.length', 'b.id').select('a.ward', 'b.phone', 'name')
const rows7 = db.from('pets as c').leftJoin('vets', 'phone', 'kind').where('c.id', 4).select('c.vetId', 'name as c1')
const rows8 = db.from('pets as vets').rightJoin('stays', 'vetId', 'vets.id').where('paid', false).select('vets.kind as c0', 'vetId', 'stays.ward', 'paid as c3')
const rows9 = db.from('stays as c').leftJoin('vets as d', 'c.kind', 'd.name').leftJoin('vets', 'd.id', 'vets.id').select('c.paid', 'd.phone as c1', 'vets.name as c2')
const rows10 = db.from('stays as b').leftJoin('vets as a', 'b.length', 'id').rightJoin('pets', 'a.name', 'phone').select('b.length as c0', 'a.id as c1', 'pets.id as c2')
const rows11 = db.from('pets').rightJoin('vets as c', 'c.id', 'pets.vetId').leftJoin('pets as b', 'b.vetId', 'pets.id').select('pets.vetId as c0', 'c.name', 'c.id as c2', 'b.id as c3')
const rows12 = db.from('vets as d').join('stays as b', 'b.kind', 'd.name').leftJoin('stays as a', 'b.kind', 'd.phone').select('phone', 'id', 'b.paid as c2', 'b.ward as c3', 'a.ward as c4')
const rows13 = db.from('pets').join('pets as vets', 'vets.vetId', 'pets.id').join('pets as d', 'd.kind', 'vets.kind').select('pets.id as c0', 'vets.id as c1', 'd.id as c2', 'd.vetId as c3')
const rows14 = db.from('pets').join('stays as c', 'pets.vetId', 'id').rightJoin('vets as a', 'phone', 'pets.kind').select('pets.kind as c0', 'c.length as c1', 'c.ward as c2', 'phone', 'a.id as c4')
const rows15 = db.from('stays as vets').leftJoin('stays as a', 'vets.ward', 'vets.ward').join('stays', 'a.paid', 'a.paid').select('vets.kind as c0', 'vets.paid as c1', 'a.ward as c2', 'stays.kind as c3')
const rows16 = db.from('stays').rightJoin('stays as d', 'd.length', 'stays.length').rightJoin('vets', 'vets.id', 'stays.length').select('stays.ward as c0', 'stays.length as c1', 'd.paid as c2', 'vets.name as c3')

// @ts-expect-error 1
db.from('pet')
// @ts-expect-error 2
db.from('cats')
// @ts-expect-error 3
db.from('pets p')
// @ts-expect-error 4
db.from('toString')
// @ts-expect-error 5
db.from('pets as d').where('vetId', null)
// @ts-expect-error 6
db.from('stays').leftJoin('stays as d', 'd.length', 'd.kind')
type Case7 = Expect<Equal<DebugDeep<Awaited<typeof rows>>, { id: number }[]>>
type Case8 = Expect<Equal<DebugDeep<Awaited<typeof rows2>>, { kind: 'cat' | 'dog' }[]>>
type Case9 = Expect<Equal<DebugDeep<Awaited<typeof rows3>>, { name: string }[]>>
type Case10 = Expect<Equal<DebugDeep<Awaited<typeof rows4>>, { vetId: number | null }[]>>
// @ts-expect-error 11
db.from('vets').rightJoin('vets as c', 'c.id', 'vets.id').where('z.name', 'cat')
// @ts-expect-error 12
db.from('vets as c').leftJoin('pets', 'pets.id', 'pets.vetId').where('c.phone', null)
// @ts-expect-error 13
db.from('pets as b').leftJoin('vets as c', 'c.id', 'b.id').join('vets', 'c.name', 'c.id')
// @ts-expect-error 14
db.from('vets as b').join('stays as c', 'kind', 'name').rightJoin('pets', 'name', 'b.id')
// @ts-expect-error 15
db.from('pets').join('pets as c', 'pets.id', 'pets.id').join('cats', 'pets.id', 'pets.id')
// @ts-expect-error 16
db.from('vets as b').join('vets', 'b.name', 'b.phone').join('pets as a', 'kind', 'vets.id')
// @ts-expect-error 17
db.from('stays as a').leftJoin('pets', 'pets.id', 'length').rightJoin('vets', 'kind', 'name')
// @ts-expect-error 18
db.from('vets as a').leftJoin('stays as c', 'c.ward', 'a.phone').select('a.name as x', 'c.fee')
// @ts-expect-error 19
db.from('stays as b').join('vets as d', 'b.kind', 'd.name').select('phone as x', 'stays.length')
// @ts-expect-error 20
db.from('pets as d').leftJoin('stays as a', 'd.id', 'd.vetId').join('stays as d', 'd.id', 'd.id')
// @ts-expect-error 21
db.from('stays as a').rightJoin('pets as b', 'vetId', 'id').rightJoin('stays', 'stays.id', 'b.kind')
// @ts-expect-error 22
db.from('vets as a').join('stays', 'phone', 'stays.ward').rightJoin('stays as vets', 'id', 'vets.paid')
// @ts-expect-error 23
db.from('stays').rightJoin('stays as b', 'b.length', 'stays.length').leftJoin('stays as c', 'c.paid', 'b.ward')
type Case24 = Expect<Equal<DebugDeep<Awaited<typeof rows5>>, { c0: string | null; c1: number }[]>>
type Case25 = Expect<Equal<DebugDeep<Awaited<typeof rows6>>, { ward: 'east'; phone: string | null; name: string }[]>>
type Case26 = Expect<Equal<DebugDeep<Awaited<typeof rows7>>, { vetId: number | null; c1: string | null }[]>>
type Case27 = Expect<Equal<DebugDeep<Awaited<typeof rows8>>, { c0: 'cat' | 'dog' | null; vetId: number | null; ward: 'east'; c3: boolean }[]>>
type Case28 = Expect<Equal<DebugDeep<Awaited<typeof rows9>>, { paid: boolean; c1: string | null; c2: string | null }[]>>
type Case29 = Expect<Equal<DebugDeep<Awaited<typeof rows10>>, { c0: 1 | 2 | null; c1: number | null; c2: number }[]>>
type Case30 = Expect<Equal<DebugDeep<Awaited<typeof rows11>>, { c0: number | null; name: string; c2: number; c3: number | null }[]>>
type Case31 = Expect<Equal<DebugDeep<Awaited<typeof rows12>>, { phone: string | null; id: number; c2: boolean; c3: 'east'; c4: 'east' | null }[]>>
type Case32 = Expect<Equal<DebugDeep<Awaited<typeof rows13>>, { c0: number; c1: number; c2: number; c3: number | null }[]>>
type Case33 = Expect<Equal<DebugDeep<Awaited<typeof rows14>>, { c0: 'cat' | 'dog' | null; c1: 1 | 2 | null; c2: 'east' | null; phone: string | null; c4: number }[]>>
type Case34 = Expect<Equal<DebugDeep<Awaited<typeof rows15>>, { c0: 'cat' | 'newt'; c1: boolean; c2: 'east' | null; c3: 'cat' | 'newt' }[]>>
type Case35 = Expect<Equal<DebugDeep<Awaited<typeof rows16>>, { c0: 'east' | null; c1: 1 | 2 | null; c2: boolean | null; c3: string }[]>>
