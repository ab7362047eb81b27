// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 481b9c86b35a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const birds: { rings: unknown; as: 7 }[]
declare const birds2: { Ring: ''; rings: unknown }[]
declare const birds3: { as: false; length: unknown }[]
declare const birds4: { as: bigint; wing_mm: null }[]
declare const birds5: { mass: Date; Ring: [string, number] }[]
declare const birds6: { length: unknown; mass: unknown }[]
declare const birds7: readonly { wing_mm: bigint; as: Date }[]
declare const birds8: readonly { Ring: 'Oban'; length: true }[]
declare const birds9: { as: string[]; length: bigint; ring: '' }[]
declare const birds10: { wing_mm: unknown; alias: symbol }[]
declare const birds11: { alias: null; rings: 'day' | 'night' }[]
declare const birds12: { alias: unknown; rings: [] }[]
declare const birds13: { length: ''; as: boolean; rings: undefined }[]
declare const birds14: { alias: [string, number]; Ring: 0 }[]
declare const birds15: { mass: 'day' | 'night'; ring: 'day' | 'night' }[]
declare const birds16: { rings: ''; Ring: unknown }[]
declare const birds17: readonly { as: null; ring: undefined }[]
declare const birds18: readonly { length: undefined; ring: symbol }[]
declare const birds19: { as: bigint; ring: 'Oban' }[]
const extract = select(birds19, '*')
declare const birds20: readonly { mass: []; rings: 0 }[]
const extract2 = select(birds20, '*')
declare const birds21: { mass: Promise<string>; alias: RegExp; ring: string }[]
declare const birds22: { ring: []; mass: number; length: Map<string, number> }[]
declare const birds23: { length: number; Ring: symbol }[]
const extract3 = select(birds23, '*')
declare const birds24: { ring: null; mass: [] }[]
const extract4 = select(birds24, 'ring as id')
declare const birds25: { as: readonly number[]; ring: string | string[] }[]
declare const birds26: { Ring: 'day' | 'night'; wing_mm: 0 }[]
declare const birds27: { alias: string | null; rings: 7; mass: readonly [7] }[]
declare const birds28: { ring: undefined; rings: Date }[]
declare const birds29: { wing_mm: true; as: readonly [7]; mass: string[] }[]
declare const birds30: { Ring: 0; as: [] }[]
const extract5 = select(birds30, '\n\nRing as as  , Ring')
declare const birds31: readonly { rings: null; mass: false; alias: unknown }[]
declare const birds32: readonly { alias: RegExp; rings: '' }[]
declare const birds33: { length: ''; mass: RegExp }[]
type Item = { id: number }
declare const birds34: readonly { as: Item; mass: 7 }[]
declare const birds35: { length: 'day' | 'night'; wing_mm: unknown; rings: RegExp }[]
declare const birds36: { mass: false; wing_mm: true }[]
const extract6 = select(birds36, 'mass, \nwing_mm')
declare const birds37: { Ring: unknown; as: readonly [7] }[]
declare const birds38: { alias: bigint; wing_mm: string | number }[]
declare const birds39: { Ring: string | string[]; as: boolean }[]
declare const birds40: { length: RegExp; rings: number; mass: unknown }[]
const extract7 = select(birds40, '   *')
type Action = () => void
declare const birds41: { as: RegExp; wing_mm: RegExp; mass: Action }[]
type Action2 = (id: number) => string
interface Bird { ring: unknown; Ring: Action2 }
declare const birds42: Bird[]
declare const birds43: readonly { alias: 7; wing_mm: string[]; as: string | null }[]
declare const birds44: readonly { rings: string[]; wing_mm: symbol }[]
const extract8 = select(birds44, 'rings as id')
declare const birds45: { rings: Date | null | undefined; Ring: 7; mass: Date }[]
const extract9 = select(birds45, 'mass')
declare const birds46: { wing_mm: bigint; rings: readonly number[] }[]
const extract10 = select(birds46, 'rings as rings')
declare const birds47: { as: unknown; wing_mm: unknown; mass: Map<string, number> }[]
declare const birds48: readonly { alias: unknown; Ring: string[]; ring: unknown }[]
declare const birds49: readonly { as: 0; length: 'Oban'; Ring: string | number }[]
declare const birds50: readonly { length: null; as: string[] }[]
const extract11 = select(birds50, ' \n length as length,as\n  ')
declare const birds51: { ring: string | null; Ring: Date; length: 'Oban' }[]
const extract12 = select(birds51, 'Ring as ring\n ')
declare const birds52: readonly { mass: bigint; length: 7 }[]
const extract13 = select(birds52, '\n\nlength as key,  length as id\n')
declare const birds53: readonly { alias: string | number; as: unknown }[]
const extract14 = select(birds53, '\n as as alias,as\n\n\n')
declare const birds54: { Ring: number | undefined; mass: [] }[]
const extract15 = select(birds54, '  mass as key\n , \nmass as toString')
type Item2 = { name: string; message: string }
declare const birds55: { alias: number | undefined; length: Item2 }[]
declare const birds56: readonly { rings: Action; as: boolean }[]
const extract16 = select(birds56, '*,rings as key')
declare const birds57: { alias: unknown; rings: Map<string, number>; wing_mm: undefined }[]
const extract17 = select(birds57, 'rings as id,*')
declare const birds58: readonly { rings: ''; Ring: unknown; as: 'day' | 'night' }[]
const extract18 = select(birds58, ' rings as as, as as id')
declare const birds59: readonly { wing_mm: string | null; as: 0 }[]
const extract19 = select(birds59, '  as as toString,wing_mm as wing_mm \n')
declare const birds60: readonly { length: Date | null | undefined; wing_mm: string | string[] }[]
declare const birds61: { alias: 'Oban'; ring: undefined; mass: string | string[] }[]
const extract20 = select(birds61, '\n  \nring,alias as id')
type Item3 = { readonly at?: string }
declare const birds62: { as: Item3; ring: bigint }[]
const extract21 = select(birds62, 'ring as key,*\n \n\n')
declare const birds63: readonly { ring: Promise<string>; mass: undefined }[]
const extract22 = select(birds63, 'ring as mass,mass as ring,mass as id')
type Item4 = { length: number }
declare const birds64: { wing_mm: Item4; ring: Item3; rings: unknown }[]
declare const birds65: readonly { Ring: string; as: [string, number]; ring: null }[]
const extract23 = select(birds65, ' \nring as id,\n*,ring as toString')
interface Bird2 { as: undefined; length: unknown; rings: (number | undefined)[] }
declare const birds66: readonly Bird2[]
declare const birds67: { mass: Date; length: Action }[]
const extract24 = select(birds67, '\n   mass\n,mass as length,length as id')
declare const birds68: readonly { wing_mm: Item3; mass: readonly [7] }[]
const extract25 = select(birds68, 'mass as id \n')
declare const birds69: { as: unknown; mass: Action; length: Action }[]
const extract26 = select(birds69, 'as as key,\nas as length \n')
declare const birds70: { wing_mm: (number | undefined)[]; Ring: Date | null | undefined; ring: Action }[]
declare const birds71: readonly { alias: undefined; wing_mm: null; length: Item4 }[]
const extract27 = select(birds71, 'length as alias')
declare const birds72: readonly { Ring: 7; rings: Item }[]
const extract28 = select(birds72, 'Ring,rings as key \n ,\n\n\nRing as rings\n \n ')
interface Bird3 { ring: string | number; Ring: Promise<string> }
declare const birds73: readonly Bird3[]
const extract29 = select(birds73, 'ring as ring,Ring,\nRing as key')
interface Bird4 { alias: Item; rings: [] }
declare const birds74: Bird4[]
const extract30 = select(birds74, '\n\nrings as toString,\n alias as key')
declare const birds75: { wing_mm: string | string[]; length: unknown; ring: number }[]
const extract31 = select(birds75, 'length as wing_mm,\nring\n ,wing_mm as id,\n  length')
declare const birds76: { length: Date | null | undefined; wing_mm: string | number }[]
declare const birds77: readonly { as: readonly number[]; ring: (number | undefined)[]; mass: Item }[]
const extract32 = select(birds77, 'mass as mass  ')
declare const birds78: readonly { rings: Date; wing_mm: unknown; Ring: [string, number] }[]
const extract33 = select(birds78, 'Ring,wing_mm\n\n, \n wing_mm as toString \n,wing_mm as key')
declare const birds79: readonly { length: Item2; alias: number | undefined; as: Action2 }[]
const extract34 = select(birds79, '\nalias as toString')
interface Bird5 { ring: null; mass: string[] }
declare const birds80: readonly Bird5[]
declare const birds81: { alias: unknown; rings: Action; length: Item4 }[]

// @ts-expect-error 1
select(birds, '* as all')
// @ts-expect-error 2
select(birds2, String(1))
// @ts-expect-error 3
select(birds3, 'as,as')
// @ts-expect-error 4
select(birds4, 'tail,as ')
// @ts-expect-error 5
select(birds5, '')
// @ts-expect-error 6
select(birds6, '*,length')
// @ts-expect-error 7
select(birds7, 'wing_mm tip')
// @ts-expect-error 8
select(birds8, '*  ,*\n \n\n')
// @ts-expect-error 9
select(birds9, 'ring,  \n*')
// @ts-expect-error 10
select(birds10, 'alias as alias ,*')
// @ts-expect-error 11
select(birds11, 'alias, \nalias')
// @ts-expect-error 12
select(birds12, 'rings as alias,alias tip')
// @ts-expect-error 13
select(birds13, 'lengthx\n ')
// @ts-expect-error 14
select(birds14, 'Ring as alias,*,Ring')
// @ts-expect-error 15
select(birds15, 'mass tip')
// @ts-expect-error 16
select(birds16, 'Ring as toString\n,Ring\n,* as all')
// @ts-expect-error 17
select(birds17, '*,*,as as key ,ring as id')
// @ts-expect-error 18
select(birds18, ' length as key,\nlength tip')
type Case19 = Expect<Equal<DebugDeep<typeof extract>, DebugDeep<{ as: bigint; ring: 'Oban' }[]>>>
type Case20 = Expect<Equal<DebugDeep<typeof extract2>, DebugDeep<{ mass: []; rings: 0 }[]>>>
// @ts-expect-error 21
select(birds21, '*,mass as id,* \n\n ')
// @ts-expect-error 22
select(birds22, 'ring,length as ring')
type Case23 = Expect<Equal<DebugDeep<typeof extract3>, DebugDeep<{ length: number; Ring: symbol }[]>>>
type Case24 = Expect<Equal<DebugDeep<typeof extract4>, DebugDeep<{ id: null }[]>>>
// @ts-expect-error 25
select(birds25, 'ring as id ,\ntail as tip\n')
// @ts-expect-error 26
select(birds26, 'Ring as id\n\n\n ,tail \n \n,wing_mm,Ring')
// @ts-expect-error 27
select(birds27, 'alias as ,\n rings as id')
// @ts-expect-error 28
select(birds28, 'ring as ring,rings as key,rings as rings,ring\n\n')
// @ts-expect-error 29
select(birds29, 'mass\n\n,as as mass  ,as as as ')
type Case30 = Expect<Equal<DebugDeep<typeof extract5>, DebugDeep<{ as: 0; Ring: 0 }[]>>>
// @ts-expect-error 31
select(birds31, 'rings as key, \nalias\n,valueOf')
// @ts-expect-error 32
select(birds32, 'alias,\n\nalias as key,\n\n*,rings as toString  ')
// @ts-expect-error 33
select(birds33, 'mass as length,length as id,mass as key,mass, \n\nvalueOf')
// @ts-expect-error 34
select(birds34, 'mass,mass as mass,mass as as')
// @ts-expect-error 35
select(birds35, 'wing_mm as length\n, length')
type Case36 = Expect<Equal<DebugDeep<typeof extract6>, DebugDeep<{ mass: false; wing_mm: true }[]>>>
// @ts-expect-error 37
select(birds37, '\n\n  Ring\n ,Ring as key\n\n, \n\nas,as as id,Ring \n')
// @ts-expect-error 38
select(birds38, 'wing_mm as alias,alias as toString,tail as tip')
// @ts-expect-error 39
select(birds39, 'Ring tip,Ring as id,Ring,  as as toString,Ring as as  ')
type Case40 = Expect<Equal<DebugDeep<typeof extract7>, DebugDeep<{ length: RegExp; rings: number; mass: unknown }[]>>>
// @ts-expect-error 41
select(birds41, 'mass as wing_mm,\nas tip')
// @ts-expect-error 42
select(birds42, String(1))
// @ts-expect-error 43
select(birds43, 'as \n \n,  as as id,as as alias,aliasx ')
type Case44 = Expect<Equal<DebugDeep<typeof extract8>, DebugDeep<{ id: string[] }[]>>>
type Case45 = Expect<Equal<DebugDeep<typeof extract9>, DebugDeep<{ mass: Date }[]>>>
type Case46 = Expect<Equal<DebugDeep<typeof extract10>, DebugDeep<{ rings: readonly number[] }[]>>>
// @ts-expect-error 47
select(birds47, '\n\nmass  ,as as wing_mm,wing_mm as mass    ')
// @ts-expect-error 48
select(birds48, '  \nring ,alias as ring,Ring as id, Ring as Ring')
// @ts-expect-error 49
select(birds49, 'length as Ring,as as toString,as,* as all,as as id')
type Case50 = Expect<Equal<DebugDeep<typeof extract11>, DebugDeep<{ length: null; as: string[] }[]>>>
type Case51 = Expect<Equal<DebugDeep<typeof extract12>, DebugDeep<{ ring: Date }[]>>>
type Case52 = Expect<Equal<DebugDeep<typeof extract13>, DebugDeep<{ key: 7; id: 7 }[]>>>
type Case53 = Expect<Equal<DebugDeep<typeof extract14>, DebugDeep<{ alias: unknown; as: unknown }[]>>>
type Case54 = Expect<Equal<DebugDeep<typeof extract15>, DebugDeep<{ key: []; toString: [] }[]>>>
// @ts-expect-error 55
select(birds55, 'length as id\n\n,alias as id')
type Case56 = Expect<Equal<DebugDeep<typeof extract16>, DebugDeep<{ rings: Action; as: boolean; key: Action }[]>>>
type Case57 = Expect<Equal<DebugDeep<typeof extract17>, DebugDeep<{ id: Map<string, number>; alias: unknown; rings: Map<string, number>; wing_mm: undefined }[]>>>
type Case58 = Expect<Equal<DebugDeep<typeof extract18>, DebugDeep<{ as: ''; id: 'day' | 'night' }[]>>>
type Case59 = Expect<Equal<DebugDeep<typeof extract19>, DebugDeep<{ toString: 0; wing_mm: string | null }[]>>>
// @ts-expect-error 60
select(birds60, 'valueOf,wing_mm,length as toString,\nwing_mm as key')
type Case61 = Expect<Equal<DebugDeep<typeof extract20>, DebugDeep<{ ring: undefined; id: 'Oban' }[]>>>
type Case62 = Expect<Equal<DebugDeep<typeof extract21>, DebugDeep<{ key: bigint; as: Item3; ring: bigint }[]>>>
type Case63 = Expect<Equal<DebugDeep<typeof extract22>, DebugDeep<{ mass: Promise<string>; ring: undefined; id: undefined }[]>>>
// @ts-expect-error 64
select(birds64, '*,wing_mm as ring ')
type Case65 = Expect<Equal<DebugDeep<typeof extract23>, DebugDeep<{ id: null; Ring: string; as: [string, number]; ring: null; toString: null }[]>>>
// @ts-expect-error 66
select(birds66, ' length as as,length as rings\n ,valueOf ')
type Case67 = Expect<Equal<DebugDeep<typeof extract24>, DebugDeep<{ mass: Date; length: Date; id: Action }[]>>>
type Case68 = Expect<Equal<DebugDeep<typeof extract25>, DebugDeep<{ id: readonly [7] }[]>>>
type Case69 = Expect<Equal<DebugDeep<typeof extract26>, DebugDeep<{ key: unknown; length: unknown }[]>>>
// @ts-expect-error 70
select(birds70, 'wing_mm as id,*,ring as id,\nring as key')
type Case71 = Expect<Equal<DebugDeep<typeof extract27>, DebugDeep<{ alias: Item4 }[]>>>
type Case72 = Expect<Equal<DebugDeep<typeof extract28>, DebugDeep<{ Ring: 7; key: Item; rings: 7 }[]>>>
type Case73 = Expect<Equal<DebugDeep<typeof extract29>, DebugDeep<{ ring: string | number; Ring: Promise<string>; key: Promise<string> }[]>>>
type Case74 = Expect<Equal<DebugDeep<typeof extract30>, DebugDeep<{ toString: []; key: Item }[]>>>
type Case75 = Expect<Equal<DebugDeep<typeof extract31>, DebugDeep<{ wing_mm: unknown; ring: number; id: string | string[]; length: unknown }[]>>>
// @ts-expect-error 76
select(birds76, 'length as key\n\n,wing_mm as toString\n\n \n,length as wing_mm\n \n ,length as key,length as id')
type Case77 = Expect<Equal<DebugDeep<typeof extract32>, DebugDeep<{ mass: Item }[]>>>
type Case78 = Expect<Equal<DebugDeep<typeof extract33>, DebugDeep<{ Ring: [string, number]; wing_mm: unknown; toString: unknown; key: unknown }[]>>>
type Case79 = Expect<Equal<DebugDeep<typeof extract34>, DebugDeep<{ toString: number | undefined }[]>>>
// case: 80
select(birds80, 'ring as a,ring as b,\nring as c, \n ring as d,ring as e,ring as f,ring as g,ring as h,\n \nring as i\n\n\n,ring as j ,ring as k,ring as l,ring as m,ring as n\n \n,ring as o')
// @ts-expect-error 81
select(birds81, 'alias as a\n,alias as b,alias as c\n,alias as d, \nalias as e,  alias as f,alias as g,alias as h,alias as i,alias as j,alias as k,alias as l ,alias as m,alias as n\n,alias as o,alias as a')
