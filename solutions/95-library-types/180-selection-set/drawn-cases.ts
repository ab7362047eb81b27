// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7f6f1004ff88
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Star { id: number; length: boolean | null; tags: (string | null)[][]; core: Star; halo: Star | null; arms: Star[]; grid: ((Star | null)[] | null)[] }
const atlas = graph<Star>(async () => ({}))
const reply = atlas.ask('id')
const reply2 = atlas.ask(' id')
const reply3 = atlas.ask(',id')
const reply4 = atlas.ask('id ')
const reply5 = atlas.ask('Big_2,: id  ,tags ')
const reply6 = atlas.ask(' arms\n,\n{top :id}')
const reply7 = atlas.ask('id:length\nf1:,\nid ,')
const reply8 = atlas.ask('grid, {,halo{Big_2 : tags,id} f1: halo { length,tags}}id ')
const reply9 = atlas.ask('\ntoString\n, :,tags\nid\nhalo\n {\ncore {\n  toString:\n,,id  ,}} ')
const reply10 = atlas.ask(',,tags,id: core {arms{length\n\n,}grid,,,{ ,\ntags,toString :length }\nhalo{length  } } ')
const reply11 = atlas.ask(' id :core {core: grid{,id\ngrid { id\nf1:grid{ core:id arms\n,{ arms { id \ntags \n},length } },}\n} }f1:id')
const reply12 = atlas.ask('top :halo {id,f1 :\n\ncore, ,{ toString:arms{ arms{  length halo{ core\n\n{core,:id}Big_2  \n:tags } } }}} ')
const reply13 = atlas.ask('a0:id b0:id c0:id d0:id e0:id a1:id b1:id c1:id d1:id e1:id a2:id b2:id c2:id d2:id e2:id a3:id b3:id c3:id d3:id e3:id a4:id b4:id c4:id d4:id e4:id a5:id b5:id c5:id d5:id e5:id a6:id b6:id c6:id d6:id e6:id a7:id b7:id c7:id d7:id e7:id a8:id b8:id c8:id d8:id e8:id a9:id b9:id c9:id d9:id e9:id')
const reply14 = atlas.ask(', \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n,id')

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
atlas.ask('id z:core{,,,} ')
// @ts-expect-error 7
atlas.ask('core { id\ntags}nope')
// @ts-expect-error 8
atlas.ask(',length\ntop: id,z:: id')
// @ts-expect-error 9
atlas.ask('id: tags grid, {,}length }')
// @ts-expect-error 10
atlas.ask('z:\ncore {id:}id\nlength\n')
// @ts-expect-error 11
atlas.ask('halo{ grid {tags} }z,:arms ')
// @ts-expect-error 12
atlas.ask('\n\n,Big_2 :tags\nz:id{ id }')
// @ts-expect-error 13
atlas.ask(' top:,arms{tags\nid z:core {: id} ,}')
// @ts-expect-error 14
atlas.ask('id: halo{id }halo{ id}z :core\n\n: {id } ')
type Case15 = Expect<Equal<DebugDeep<Awaited<typeof reply>>, { id: number }>>
// @ts-expect-error 16
atlas.ask(' Big_2:, halo { id},\ntags\narms{ tags  }toString ')
type Case17 = Expect<Equal<DebugDeep<Awaited<typeof reply2>>, { id: number }>>
type Case18 = Expect<Equal<DebugDeep<Awaited<typeof reply3>>, { id: number }>>
type Case19 = Expect<Equal<DebugDeep<Awaited<typeof reply4>>, { id: number }>>
// @ts-expect-error 20
atlas.ask(' ,core { Big_2:tags,toString\n,:, length}z:core {id')
// @ts-expect-error 21
atlas.ask('halo {\nid }core {,  length},f2 :halo { id z : id{  \n},tags}')
// @ts-expect-error 22
atlas.ask(' grid {,\n id}\n f1,: grid{core: ,\ntags } z:core\n\n{ id}: id')
// @ts-expect-error 23
atlas.ask('core {toString :id\nBig_2 :\ntags}f1\n:core,\n{length}id :nope')
// @ts-expect-error 24
atlas.ask('arms\n\n{core{Big_2 :id}z : id   { ,{id }\n,,},\n },top:length ')
type Case25 = Expect<Equal<DebugDeep<Awaited<typeof reply5>>, { Big_2: number; tags: (string | null)[][] }>>
// @ts-expect-error 26
atlas.ask(' length\nhalo ,{ y :,,z: id,toString,\n\n: grid{length,tags }id } ')
type Case27 = Expect<Equal<DebugDeep<Awaited<typeof reply6>>, { arms: { top: number }[] }>>
type Case28 = Expect<Equal<DebugDeep<Awaited<typeof reply7>>, { id: boolean | null; f1: number }>>
// @ts-expect-error 29
atlas.ask('length tags\nhalo { length,core ,{, ,length} f2 :core {top,,:tags id,z,\n:\n \nhalo }}   ')
// @ts-expect-error 30
atlas.ask(' id\ntags top:halo { arms { toString : length,id} f1 : arms { length z: tags,\n{length }} }')
// @ts-expect-error 31
atlas.ask(' \ngrid {halo {length\nid  },,arms { length,top: tags }}\n grid{ length } },,id: length f2 :id')
// @ts-expect-error 32
atlas.ask('length\nid\nf2, ,:arms { toString:halo \n{id: length }halo{,,core : length\nid, } \nz:core{} } ')
// @ts-expect-error 33
atlas.ask(' ,\ntop, : grid{ ,\nlength id : grid,{id } \n\narms {core:,\nlength,Big_2 :id y :z : id }\n\n} id,')
// @ts-expect-error 34
atlas.ask('top: id,,f1 :length,toString:grid{\nid core{ tags },f2,\n: core{toString:id\n} z :core { : id} } \n ')
// @ts-expect-error 35
atlas.ask(' arms{ arms{ id tags,, } id:core { , tags\nid }halo,{  ,top: tags id} }toString:tags,z: core :{ id}id ')
type Case36 = Expect<Equal<DebugDeep<Awaited<typeof reply8>>, { grid: (({ halo: { Big_2: (string | null)[][]; id: number } | null; f1: { length: boolean | null; tags: (string | null)[][] } | null } | null)[] | null)[]; id: number }>>
type Case37 = Expect<Equal<DebugDeep<Awaited<typeof reply9>>, { toString: (string | null)[][]; id: number; halo: { core: { toString: number } } | null }>>
type Case38 = Expect<Equal<DebugDeep<Awaited<typeof reply10>>, { tags: (string | null)[][]; id: { arms: { length: boolean | null }[]; grid: (({ tags: (string | null)[][]; toString: boolean | null } | null)[] | null)[]; halo: { length: boolean | null } | null } }>>
type Case39 = Expect<Equal<DebugDeep<Awaited<typeof reply11>>, { id: { core: (({ id: number; grid: (({ id: number; f1: (({ core: number; arms: { arms: { id: number; tags: (string | null)[][] }[]; length: boolean | null }[] } | null)[] | null)[] } | null)[] | null)[] } | null)[] | null)[] }; f1: number }>>
type Case40 = Expect<Equal<DebugDeep<Awaited<typeof reply12>>, { top: { id: number; f1: { toString: { arms: { length: boolean | null; halo: { core: { core: number }; Big_2: (string | null)[][] } | null }[] }[] } } | null }>>
type Case41 = Expect<Equal<DebugDeep<Awaited<typeof reply13>>, { a0: number; b0: number; c0: number; d0: number; e0: number; a1: number; b1: number; c1: number; d1: number; e1: number; a2: number; b2: number; c2: number; d2: number; e2: number; a3: number; b3: number; c3: number; d3: number; e3: number; a4: number; b4: number; c4: number; d4: number; e4: number; a5: number; b5: number; c5: number; d5: number; e5: number; a6: number; b6: number; c6: number; d6: number; e6: number; a7: number; b7: number; c7: number; d7: number; e7: number; a8: number; b8: number; c8: number; d8: number; e8: number; a9: number; b9: number; c9: number; d9: number; e9: number }>>
type Case42 = Expect<Equal<DebugDeep<Awaited<typeof reply14>>, { id: number }>>
