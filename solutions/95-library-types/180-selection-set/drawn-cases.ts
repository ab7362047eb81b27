// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 66dc2df947bf
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Star { id: number; length: boolean | null; tags: (string | null)[][]; core: Star; halo: Star | null; arms: Star[]; grid: ((Star | null)[] | null)[] }
const atlas = graph<Star>(async () => ({}))
const reply = atlas.ask('id')
const reply2 = atlas.ask(' id')
const reply3 = atlas.ask('id ')
const reply4 = atlas.ask('id,')
const reply5 = atlas.ask(' toString,,: tags ')
const reply6 = atlas.ask(' Big_2 :, id,length')
const reply7 = atlas.ask('core { top\n\n:,id }')
const reply8 = atlas.ask('arms{id: halo\n,\n{ ,id ,},} ')
const reply9 = atlas.ask('  ,halo,, {tags,id}f1:halo{ length tags}')
const reply10 = atlas.ask(' core:,id  arms, ,{halo{id\nlength},,,toString\n\n,:arms{ id\nf1: tags}} ')
const reply11 = atlas.ask('id,tags\n,\ncore { arms,{tags}core{ tags,top :length,}id:arms {,id length } ,\n}')
const reply12 = atlas.ask(' core {,\ntags\n\n length }Big_2:grid,\n{ Big_2: length\n}top: grid{Big_2\n:length } ')
const reply13 = atlas.ask('\ngrid { id :tags,\n\ncore  {\ncore,{top \n:halo { tags\nBig_2 : id\n,arms{ arms{ id}}} },\n\n} } ')
const reply14 = atlas.ask(',\nid  : halo {halo {,id:, grid{ core,,{ arms,{grid{top :\n\nid } \n}\n,} length }length}} f1: id,\n')
const reply15 = atlas.ask('a0:id b0:id c0:id d0:id e0:id a1:id b1:id c1:id d1:id e1:id a2:id b2:id c2:id d2:id e2:id a3:id b3:id c3:id d3:id e3:id a4:id b4:id c4:id d4:id e4:id a5:id b5:id c5:id d5:id e5:id a6:id b6:id c6:id d6:id e6:id a7:id b7:id c7:id d7:id e7:id a8:id b8:id c8:id d8:id e8:id a9:id b9:id c9:id d9:id e9:id')
const reply16 = atlas.ask(', \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n,id')

// @ts-expect-error 1
atlas.ask('')
// @ts-expect-error 2
atlas.ask(' ')
// @ts-expect-error 3
atlas.ask(',')
// @ts-expect-error 4
atlas.ask('  ')
// @ts-expect-error 5
atlas.ask(':id')
// @ts-expect-error 6
atlas.ask(' id,:nope,tags,')
// @ts-expect-error 7
atlas.ask('core{id }z: core{ }')
// @ts-expect-error 8
atlas.ask('tags\nid,z:core{ id')
// @ts-expect-error 9
atlas.ask(' halo{length toString}')
// @ts-expect-error 10
atlas.ask(',\nz :core{id :}length')
// @ts-expect-error 11
atlas.ask('tags,z \n:id,,{id },,id')
// @ts-expect-error 12
atlas.ask(' length\ncore {id}  z :halo')
// @ts-expect-error 13
atlas.ask('z: core{ id}: id,core{ ,\nid} tags ')
// @ts-expect-error 14
atlas.ask('core { tags toString :,id } y\n,: ,z : id')
// @ts-expect-error 15
atlas.ask('Big_2 :\n  tags,z\n,,:  ,id{ { id } } length ')
// @ts-expect-error 16
atlas.ask('arms {halo{tags,length\nz : id{,,} ,}} length ')
// @ts-expect-error 17
atlas.ask(' ,,id,Big_2: core {, \narms\n{id\ntags, },\n}} ')
type Case18 = Expect<Equal<DebugDeep<Awaited<typeof reply>>, { id: number }>>
type Case19 = Expect<Equal<DebugDeep<Awaited<typeof reply2>>, { id: number }>>
type Case20 = Expect<Equal<DebugDeep<Awaited<typeof reply3>>, { id: number }>>
type Case21 = Expect<Equal<DebugDeep<Awaited<typeof reply4>>, { id: number }>>
// @ts-expect-error 22
atlas.ask('core{\nid, \nlength,,}halo{ tags,z:, ,core{: id} } ')
// @ts-expect-error 23
atlas.ask('\n\n grid{,id: core {length\nid}}length,\n nope id, ')
// @ts-expect-error 24
atlas.ask(' tags\nhalo{ length } f2: halo,{tags z :core: { id }} ')
// @ts-expect-error 25
atlas.ask('top\n,,:, ,arms,{\n\nBig_2:length} halo{ ,id } z ::id,\n')
// @ts-expect-error 26
atlas.ask('core {grid { ,\nlength } }f1 :\ntags Big_2:  length\ntoString ')
type Case27 = Expect<Equal<DebugDeep<Awaited<typeof reply5>>, { toString: (string | null)[][] }>>
type Case28 = Expect<Equal<DebugDeep<Awaited<typeof reply6>>, { Big_2: number; length: boolean | null }>>
type Case29 = Expect<Equal<DebugDeep<Awaited<typeof reply7>>, { core: { top: number } }>>
// @ts-expect-error 30
atlas.ask(' grid{core:,\ntags,length },\nf1 :grid \n{,Big_2 :id  z:core{ id : } }')
// @ts-expect-error 31
atlas.ask(' top:grid{length,id }\n toString\n,\n:core\n\n { id,\n} halo {id } z :arms')
type Case32 = Expect<Equal<DebugDeep<Awaited<typeof reply8>>, { arms: { id: { id: number } | null }[] }>>
// @ts-expect-error 33
atlas.ask(' halo{arms   { \n id} grid { tags}, halo {top:\nlength z:  \ntags{ length} tags }} ')
// @ts-expect-error 34
atlas.ask('core:tags grid {,,\ntop: grid,{ tags\n  length }  id\n,arms {,,tags\n, id} }z:id {} ')
// @ts-expect-error 35
atlas.ask('toString:tags ,,grid {arms{ id length }toString :core { core\n,: id tags }id z :halo} ')
type Case36 = Expect<Equal<DebugDeep<Awaited<typeof reply9>>, { halo: { tags: (string | null)[][]; id: number } | null; f1: { length: boolean | null; tags: (string | null)[][] } | null }>>
// @ts-expect-error 37
atlas.ask('length\nBig_2 :id,f2:grid{arms{ length tags},f1:   arms{ tags\n} grid {id  \n}z:core {} } ')
// @ts-expect-error 38
atlas.ask(' id\ntags top:halo { arms { toString : length,id} f1 : arms { length z: tags,\n{length }} }')
// @ts-expect-error 39
atlas.ask(' toString : grid {\ntop:halo { toString:id,Big_2 : , length } arms{length\ntags}} y:z :id\nBig_2:tags')
// @ts-expect-error 40
atlas.ask(' arms{ arms{ id tags,, } id:core { , tags\nid }halo,{  ,top: tags id} }toString:tags,z: core :{ id}id ')
type Case41 = Expect<Equal<DebugDeep<Awaited<typeof reply10>>, { core: number; arms: { halo: { id: number; length: boolean | null } | null; toString: { id: number; f1: (string | null)[][] }[] }[] }>>
type Case42 = Expect<Equal<DebugDeep<Awaited<typeof reply11>>, { id: number; tags: (string | null)[][]; core: { arms: { tags: (string | null)[][] }[]; core: { tags: (string | null)[][]; top: boolean | null }; id: { id: number; length: boolean | null }[] } }>>
type Case43 = Expect<Equal<DebugDeep<Awaited<typeof reply12>>, { core: { tags: (string | null)[][]; length: boolean | null }; Big_2: (({ Big_2: boolean | null } | null)[] | null)[]; top: (({ Big_2: boolean | null } | null)[] | null)[] }>>
type Case44 = Expect<Equal<DebugDeep<Awaited<typeof reply13>>, { grid: (({ id: (string | null)[][]; core: { core: { top: { tags: (string | null)[][]; Big_2: number; arms: { arms: { id: number }[] }[] } | null } } } | null)[] | null)[] }>>
type Case45 = Expect<Equal<DebugDeep<Awaited<typeof reply14>>, { id: { halo: { id: (({ core: { arms: { grid: (({ top: number } | null)[] | null)[] }[] }; length: boolean | null } | null)[] | null)[]; length: boolean | null } | null } | null; f1: number }>>
type Case46 = Expect<Equal<DebugDeep<Awaited<typeof reply15>>, { a0: number; b0: number; c0: number; d0: number; e0: number; a1: number; b1: number; c1: number; d1: number; e1: number; a2: number; b2: number; c2: number; d2: number; e2: number; a3: number; b3: number; c3: number; d3: number; e3: number; a4: number; b4: number; c4: number; d4: number; e4: number; a5: number; b5: number; c5: number; d5: number; e5: number; a6: number; b6: number; c6: number; d6: number; e6: number; a7: number; b7: number; c7: number; d7: number; e7: number; a8: number; b8: number; c8: number; d8: number; e8: number; a9: number; b9: number; c9: number; d9: number; e9: number }>>
type Case47 = Expect<Equal<DebugDeep<Awaited<typeof reply16>>, { id: number }>>
