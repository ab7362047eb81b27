// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5eec2dd04d0c
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Star { id: number; length: boolean | null; tags: (string | null)[][]; mass: bigint; core: Star; halo: Star | null; arms: Star[]; grid: ((Star | null)[] | null)[] }
const atlas = graph<Star>(async () => ({}))
const reply = atlas.ask('id')
const reply2 = atlas.ask(' id')
const reply3 = atlas.ask('id ')
const reply4 = atlas.ask(' id ')
const reply5 = atlas.ask('Big_2 :,,tags  \n')
const reply6 = atlas.ask(',,toString,: length,id ')
const reply7 = atlas.ask('toString:halo{ arms{ id,core : mass }id }')
const reply8 = atlas.ask(', ,mass\narms \n,{\n\nid,}core{ Big_2: mass}')
const reply9 = atlas.ask('\n\ntoString :id,arms,,{tags\nhalo { length tags,  } grid {id},,,}')
const reply10 = atlas.ask(' halo { length,grid{ arms{ length,Big_2: halo {,core { toString :core {tags,mass} } ,},}top,,:mass},} ')
const reply11 = atlas.ask(' top : tags\nhalo { ,id,halo,{ core\n\n\n{tags ,core ,,{ arms {halo { mass,id, \n}core {top:mass\nf1,,\n:  id}\n f2, :,arms{,\n length\n\n\n},\n\n} ,} } } }')
const reply12 = atlas.ask('a0:id b0:id c0:id d0:id e0:id a1:id b1:id c1:id d1:id e1:id a2:id b2:id c2:id d2:id e2:id a3:id b3:id c3:id d3:id e3:id a4:id b4:id c4:id d4:id e4:id a5:id b5:id c5:id d5:id e5:id a6:id b6:id c6:id d6:id e6:id a7:id b7:id c7:id d7:id e7:id a8:id b8:id c8:id d8:id e8:id a9:id b9:id c9:id d9:id e9:id')
const reply13 = atlas.ask(', \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n,id')

// @ts-expect-error 1
atlas.ask('')
// @ts-expect-error 2
atlas.ask(',')
// @ts-expect-error 3
atlas.ask(':id')
// @ts-expect-error 4
atlas.ask('id:')
// @ts-expect-error 5
atlas.ask('{ id }')
// @ts-expect-error 6
atlas.ask('y:, \nz, :id\ntags')
// @ts-expect-error 7
atlas.ask('arms {tags}z: id,{ } ')
// @ts-expect-error 8
atlas.ask('id\nz :core\n :{ id }')
// @ts-expect-error 9
atlas.ask('Big_2: length,z :halo ')
// @ts-expect-error 10
atlas.ask('tags ,,mass,z :core{id')
// @ts-expect-error 11
atlas.ask(',id,tags,z :,,id {{ id},} ')
// @ts-expect-error 12
atlas.ask('id:mass\nz:core {id,}:,id ')
// @ts-expect-error 13
atlas.ask('toString ,:mass,f1:\n,tags,nope,')
// @ts-expect-error 14
atlas.ask('halo {  ,top,: mass\nz:core{} id \n}')
// @ts-expect-error 15
atlas.ask('\n,length,core{,\nlength z :core { :id } tags}')
type Case16 = Expect<Equal<DebugDeep<Awaited<typeof reply>>, { id: number }>>
type Case17 = Expect<Equal<DebugDeep<Awaited<typeof reply2>>, { id: number }>>
type Case18 = Expect<Equal<DebugDeep<Awaited<typeof reply3>>, { id: number }>>
type Case19 = Expect<Equal<DebugDeep<Awaited<typeof reply4>>, { id: number }>>
// @ts-expect-error 20
atlas.ask(' id f1:grid { core{length \n,}arms{tags,z : arms\n}} ')
// @ts-expect-error 21
atlas.ask(' id\ncore{\ngrid { mass,id:length }z :\n,id { id   },}\n')
// @ts-expect-error 22
atlas.ask('core{Big_2:tags,f1, : length,z\n: core{id :} }length,mass  ')
// @ts-expect-error 23
atlas.ask(' arms {toString:halo,{,  length id}toString\ngrid {,length} }')
// @ts-expect-error 24
atlas.ask('top:halo { id :grid\n{top : mass length }z:tags{length, }}   ')
type Case25 = Expect<Equal<DebugDeep<Awaited<typeof reply5>>, { Big_2: (string | null)[][] }>>
// @ts-expect-error 26
atlas.ask(' top : \n,core{ core{id\nz \n\n: :id}f1: grid{tags\nBig_2 : id} ,} ')
// @ts-expect-error 27
atlas.ask(',arms { arms {\n\n,Big_2 :,,id}\n ,tags core { id,, tags }}},,\ntags')
// @ts-expect-error 28
atlas.ask(' id : , mass halo,\n{ toString:mass }arms {id:nope Big_2\n,:length } ')
type Case29 = Expect<Equal<DebugDeep<Awaited<typeof reply6>>, { toString: boolean | null; id: number }>>
// @ts-expect-error 30
atlas.ask('Big_2:\n\nhalo { grid{ mass } f1 : grid{ \nlength }\n\n} nope top :\nlength')
// @ts-expect-error 31
atlas.ask('core { core { id\n\nf1\n,:mass } halo { \n,length,core: mass} z:core {},  } length ')
// @ts-expect-error 32
atlas.ask('core :mass\ntop:arms { arms { mass\nid} halo, { top: id} grid {tags} Big_2 : mass},\n,} ')
type Case33 = Expect<Equal<DebugDeep<Awaited<typeof reply7>>, { toString: { arms: { id: number; core: bigint }[]; id: number } | null }>>
// @ts-expect-error 34
atlas.ask(' halo { top:tags}core   { \ntags}f2:halo {length, \ncore : id\nz :core\n\n\n{ id } : id }')
type Case35 = Expect<Equal<DebugDeep<Awaited<typeof reply8>>, { mass: bigint; arms: { id: number }[]; core: { Big_2: bigint } }>>
// @ts-expect-error 36
atlas.ask(' id tags \ngrid {core{id,tags,}top : mass\nBig_2\n:\n\n core { toString:id tags toString } }')
// @ts-expect-error 37
atlas.ask(' toString : id core,,,:  tags halo  ,{arms {id},,halo{id: tags }f2 : arms {id,\n} } z: id { id}')
type Case38 = Expect<Equal<DebugDeep<Awaited<typeof reply9>>, { toString: number; arms: { tags: (string | null)[][]; halo: { length: boolean | null; tags: (string | null)[][] } | null; grid: (({ id: number } | null)[] | null)[] }[] }>>
type Case39 = Expect<Equal<DebugDeep<Awaited<typeof reply10>>, { halo: { length: boolean | null; grid: (({ arms: { length: boolean | null; Big_2: { core: { toString: { tags: (string | null)[][]; mass: bigint } } } | null }[]; top: bigint } | null)[] | null)[] } | null }>>
type Case40 = Expect<Equal<DebugDeep<Awaited<typeof reply11>>, { top: (string | null)[][]; halo: { id: number; halo: { core: { tags: (string | null)[][]; core: { arms: { halo: { mass: bigint; id: number } | null; core: { top: bigint; f1: number }; f2: { length: boolean | null }[] }[] } } } | null } | null }>>
type Case41 = Expect<Equal<DebugDeep<Awaited<typeof reply12>>, { a0: number; b0: number; c0: number; d0: number; e0: number; a1: number; b1: number; c1: number; d1: number; e1: number; a2: number; b2: number; c2: number; d2: number; e2: number; a3: number; b3: number; c3: number; d3: number; e3: number; a4: number; b4: number; c4: number; d4: number; e4: number; a5: number; b5: number; c5: number; d5: number; e5: number; a6: number; b6: number; c6: number; d6: number; e6: number; a7: number; b7: number; c7: number; d7: number; e7: number; a8: number; b8: number; c8: number; d8: number; e8: number; a9: number; b9: number; c9: number; d9: number; e9: number }>>
type Case42 = Expect<Equal<DebugDeep<Awaited<typeof reply13>>, { id: number }>>
