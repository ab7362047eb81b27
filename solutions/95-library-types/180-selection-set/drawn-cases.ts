// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. be700f091ff5
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Star { id: number; length: boolean | null; tags: (string | null)[][]; mass: bigint; core: Star; halo: Star | null; arms: Star[]; grid: ((Star | null)[] | null)[] }
const atlas = graph<Star>(async () => ({}))
const reply = atlas.ask('id')
const reply2 = atlas.ask(' id')
const reply3 = atlas.ask(',id')
const reply4 = atlas.ask('id ')
const reply5 = atlas.ask(' mass')
const reply6 = atlas.ask(' mass ')
const reply7 = atlas.ask(',, toString : tags,id')
const reply8 = atlas.ask('core { top\n\n:,length }')
const reply9 = atlas.ask('arms{id,mass}f1  :arms{\n\nid\nmass } ')
const reply10 = atlas.ask(' halo\n,\n{\nBig_2 : halo {id,,mass,,}arms{ toString :tags}}')
const reply11 = atlas.ask(' grid{core{\n,,mass} top,: length f2: core {length   }}id\ntags')
const reply12 = atlas.ask('Big_2: core{arms{  \nmass\ncore{toString: grid{halo {id :arms {tags\nBig_2\n :length\n}\n}},}}} ')
const reply13 = atlas.ask('Big_2 :core\n, {core {\nlength,core{ core\n\n{,toString : core{ Big_2 :core { id: length\ntags }halo\n \n{\n ,Big_2 : id }core :arms{mass\nid } }\n}id}} id ,}id ')
const reply14 = atlas.ask('a0:id b0:id c0:id d0:id e0:id a1:id b1:id c1:id d1:id e1:id a2:id b2:id c2:id d2:id e2:id a3:id b3:id c3:id d3:id e3:id a4:id b4:id c4:id d4:id e4:id a5:id b5:id c5:id d5:id e5:id a6:id b6:id c6:id d6:id e6:id a7:id b7:id c7:id d7:id e7:id a8:id b8:id c8:id d8:id e8:id a9:id b9:id c9:id d9:id e9:id')
const reply15 = atlas.ask(', \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n, \n,id')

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
atlas.ask('mass z:: id\n')
// @ts-expect-error 7
atlas.ask(',length z :id{id} ')
// @ts-expect-error 8
atlas.ask(',,halo,{\nmass} ,,y:z: id')
// @ts-expect-error 9
atlas.ask(' z :core\n ,{ :id} id,tags')
// @ts-expect-error 10
atlas.ask('core:  tags,,z\n\n:core {id')
// @ts-expect-error 11
atlas.ask('mass,toString,: grid{nope\nBig_2:,id }')
// @ts-expect-error 12
atlas.ask(' top: core{ core:, ,halo{ mass }}}id\n,')
// @ts-expect-error 13
atlas.ask(',id :,\nmass\ncore { id\ntags} z : id { } ')
// @ts-expect-error 14
atlas.ask(' Big_2 :core {top: id }core{id: nope,length}')
// @ts-expect-error 15
atlas.ask(' arms { arms{mass tags,z  ,: core { ,id , :}\n} }')
type Case16 = Expect<Equal<DebugDeep<Awaited<typeof reply>>, { id: number }>>
// @ts-expect-error 17
atlas.ask('top: halo{ z:core:,\n{ id } Big_2 :\n\nlength\nid}')
type Case18 = Expect<Equal<DebugDeep<Awaited<typeof reply2>>, { id: number }>>
type Case19 = Expect<Equal<DebugDeep<Awaited<typeof reply3>>, { id: number }>>
type Case20 = Expect<Equal<DebugDeep<Awaited<typeof reply4>>, { id: number }>>
// @ts-expect-error 21
atlas.ask(' mass,tags\nBig_2,,,: grid{ ,id,tags },\n\nz: arms ')
// @ts-expect-error 22
atlas.ask('grid{tags,top :length } z :, halo halo { length }\n')
type Case23 = Expect<Equal<DebugDeep<Awaited<typeof reply5>>, { mass: bigint }>>
type Case24 = Expect<Equal<DebugDeep<Awaited<typeof reply6>>, { mass: bigint }>>
// @ts-expect-error 25
atlas.ask('\narms{ length mass} halo { top :mass,  tags},toString ')
type Case26 = Expect<Equal<DebugDeep<Awaited<typeof reply7>>, { toString: (string | null)[][]; id: number }>>
type Case27 = Expect<Equal<DebugDeep<Awaited<typeof reply8>>, { core: { top: boolean | null } }>>
// @ts-expect-error 28
atlas.ask(' length,id,core {\ngrid{toString : mass}id:arms\n,{tags}z :core \n {} } ')
// @ts-expect-error 29
atlas.ask(' length arms {halo{id,tags } f1 :halo{ mass\nid } z :id {{ id } },id: tags\n,,} ')
// @ts-expect-error 30
atlas.ask(' \ntags,top:core { arms\n\n{ Big_2,,\n: tags}grid{,length\n,z : tags {  length} }}')
// @ts-expect-error 31
atlas.ask('top : halo {halo {id},\n,id : mass\n f2\n\n:halo { toString: mass length} }toString ')
// @ts-expect-error 32
atlas.ask('grid{ halo { length id\n\n,},,mass f2 :,halo { id z:core{\n ,id }:id,mass } } length ')
type Case33 = Expect<Equal<DebugDeep<Awaited<typeof reply9>>, { arms: { id: number; mass: bigint }[]; f1: { id: number; mass: bigint }[] }>>
// @ts-expect-error 34
atlas.ask(' id\n ,length,halo{ top :halo{tags }grid {length }arms { id :, ,tags\nz : id{ id } }} ')
// @ts-expect-error 35
atlas.ask('mass,core{ tags,\n,id:arms { id }arms{ id core :,,length,,},,}z: core {id  },\n:\n,id\n')
// @ts-expect-error 36
atlas.ask(' halo {id  : length f1:id} core{Big_2 : id top : \ntags z ::id } grid {\n\n,mass,length,,\n}')
type Case37 = Expect<Equal<DebugDeep<Awaited<typeof reply10>>, { halo: { Big_2: { id: number; mass: bigint } | null; arms: { toString: (string | null)[][] }[] } | null }>>
type Case38 = Expect<Equal<DebugDeep<Awaited<typeof reply11>>, { grid: (({ core: { mass: bigint }; top: boolean | null; f2: { length: boolean | null } } | null)[] | null)[]; id: number; tags: (string | null)[][] }>>
type Case39 = Expect<Equal<DebugDeep<Awaited<typeof reply12>>, { Big_2: { arms: { mass: bigint; core: { toString: (({ halo: { id: { tags: (string | null)[][]; Big_2: boolean | null }[] } | null } | null)[] | null)[] } }[] } }>>
type Case40 = Expect<Equal<DebugDeep<Awaited<typeof reply13>>, { Big_2: { core: { length: boolean | null; core: { core: { toString: { Big_2: { id: boolean | null; tags: (string | null)[][] }; halo: { Big_2: number } | null; core: { mass: bigint; id: number }[] } }; id: number } }; id: number }; id: number }>>
type Case41 = Expect<Equal<DebugDeep<Awaited<typeof reply14>>, { a0: number; b0: number; c0: number; d0: number; e0: number; a1: number; b1: number; c1: number; d1: number; e1: number; a2: number; b2: number; c2: number; d2: number; e2: number; a3: number; b3: number; c3: number; d3: number; e3: number; a4: number; b4: number; c4: number; d4: number; e4: number; a5: number; b5: number; c5: number; d5: number; e5: number; a6: number; b6: number; c6: number; d6: number; e6: number; a7: number; b7: number; c7: number; d7: number; e7: number; a8: number; b8: number; c8: number; d8: number; e8: number; a9: number; b9: number; c9: number; d9: number; e9: number }>>
type Case42 = Expect<Equal<DebugDeep<Awaited<typeof reply15>>, { id: number }>>
