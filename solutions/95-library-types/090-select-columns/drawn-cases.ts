// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b8450752b434
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const birds: { wing_mm: 7; as: Date }[]
declare const birds2: { rings: []; Ring: 7 }[]
declare const birds3: { Ring: 7; ring: boolean }[]
declare const birds4: { alias: 7; mass: unknown }[]
declare const birds5: { alias: []; as: Date; rings: 7 }[]
declare const birds6: { as: null; Ring: string[] }[]
declare const birds7: { as: readonly number[]; rings: null }[]
declare const birds8: readonly { mass: ''; ring: []; Ring: [] }[]
declare const birds9: { wing_mm: Date; mass: unknown }[]
declare const birds10: { mass: false; rings: symbol; Ring: Date }[]
declare const birds11: { ring: ''; Ring: 'day' | 'night' }[]
declare const birds12: { ring: (number | undefined)[]; rings: 7 }[]
declare const birds13: readonly { mass: string | string[]; Ring: 'Oban' }[]
declare const birds14: { mass: unknown; wing_mm: RegExp }[]
declare const birds15: { Ring: true; as: string[] }[]
declare const birds16: { ring: string | number; as: Map<string, number> }[]
declare const birds17: { mass: []; alias: number }[]
interface Bird { length: undefined; ring: null }
declare const birds18: Bird[]
declare const birds19: { ring: null; mass: unknown }[]
declare const birds20: readonly { alias: symbol; mass: readonly [7]; rings: null }[]
type Action = () => void
declare const birds21: { wing_mm: 0; length: Action }[]
declare const birds22: readonly { as: (number | undefined)[]; length: undefined }[]
declare const birds23: { rings: symbol; as: symbol }[]
const extract = select(birds23, '*')
declare const birds24: readonly { ring: Promise<string>; wing_mm: null }[]
declare const birds25: { alias: ''; as: Date }[]
const extract2 = select(birds25, 'as,alias')
declare const birds26: { length: symbol; mass: true }[]
const extract3 = select(birds26, '*')
declare const birds27: readonly { as: (number | undefined)[]; mass: undefined }[]
declare const birds28: { alias: unknown; ring: null }[]
const extract4 = select(birds28, '  *')
declare const birds29: readonly { Ring: null; mass: 'day' | 'night' }[]
declare const birds30: readonly { wing_mm: [string, number]; alias: boolean }[]
declare const birds31: { length: symbol; mass: 0 }[]
type Item = { id: number }
interface Bird2 { alias: Item; rings: [] }
declare const birds32: Bird2[]
type Item2 = { readonly at?: string }
declare const birds33: readonly { as: symbol; mass: Item2 }[]
declare const birds34: readonly { alias: readonly [7]; length: null }[]
declare const birds35: { alias: readonly [7]; wing_mm: bigint }[]
const extract5 = select(birds35, '*')
declare const birds36: { as: symbol; ring: Date }[]
const extract6 = select(birds36, '  ring,as\n\n\n')
declare const birds37: readonly { Ring: string[]; ring: string | null; as: false }[]
declare const birds38: readonly { rings: string; Ring: readonly [7]; length: string | null }[]
declare const birds39: { length: unknown; ring: Date | null | undefined; wing_mm: string | string[] }[]
declare const birds40: readonly { ring: unknown; alias: string[] }[]
const extract7 = select(birds40, ' *')
type Action2 = (id: number) => string
declare const birds41: { rings: bigint; as: Action2; ring: string }[]
declare const birds42: readonly { Ring: []; ring: Date | null | undefined }[]
type Item3 = { length: number }
declare const birds43: { rings: Item3; length: number; wing_mm: readonly [7] }[]
declare const birds44: readonly { alias: RegExp; as: number | undefined }[]
declare const birds45: readonly { wing_mm: ''; mass: 7 }[]
const extract8 = select(birds45, '\n wing_mm as wing_mm')
declare const birds46: readonly { alias: undefined; Ring: readonly number[] }[]
const extract9 = select(birds46, '* ')
declare const birds47: readonly { rings: 'Oban'; alias: 7 }[]
declare const birds48: { rings: Promise<string>; mass: number }[]
const extract10 = select(birds48, 'rings as key,  *  ')
declare const birds49: { mass: number | undefined; as: boolean }[]
const extract11 = select(birds49, 'as as id,as as key')
declare const birds50: { as: string | number; wing_mm: undefined }[]
const extract12 = select(birds50, 'as as wing_mm\n\n,as')
interface Bird3 { wing_mm: boolean; rings: []; Ring: number }
declare const birds51: readonly Bird3[]
declare const birds52: { as: number | undefined; Ring: Item }[]
declare const birds53: { mass: false; alias: string | null }[]
const extract13 = select(birds53, 'alias as id,mass as toString,*')
declare const birds54: readonly { mass: string; as: null; alias: (number | undefined)[] }[]
const extract14 = select(birds54, 'as')
declare const birds55: { mass: Date; Ring: [string, number] }[]
const extract15 = select(birds55, ' Ring as Ring,mass as toString')
declare const birds56: readonly { wing_mm: Action; rings: ''; ring: 'Oban' }[]
declare const birds57: { Ring: unknown; wing_mm: []; as: 7 }[]
const extract16 = select(birds57, 'Ring as id , \nwing_mm as Ring\n')
declare const birds58: { alias: unknown; length: false; mass: 'day' | 'night' }[]
const extract17 = select(birds58, '  mass as id ')
declare const birds59: { rings: true; Ring: string | string[]; as: true }[]
const extract18 = select(birds59, 'as,as as Ring,rings')
declare const birds60: readonly { alias: undefined; as: undefined }[]
const extract19 = select(birds60, 'as\n\n  ,as as id,as as alias')
interface Bird4 { as: number; ring: RegExp }
declare const birds61: readonly Bird4[]
const extract20 = select(birds61, 'as as id \n, *\n   ')
declare const birds62: { ring: null; rings: readonly [7]; alias: unknown }[]
const extract21 = select(birds62, '\n alias as id,ring as key')
declare const birds63: { ring: Action; wing_mm: 0 }[]
const extract22 = select(birds63, 'wing_mm\n\n ,wing_mm as id')
declare const birds64: { Ring: null; length: Item }[]
const extract23 = select(birds64, 'Ring as toString,Ring as key \n')
declare const birds65: { rings: string | null; Ring: unknown; wing_mm: 'Oban' }[]
const extract24 = select(birds65, '\n\n*,Ring as id,wing_mm as key')
declare const birds66: { alias: 0; as: Item3; rings: Date }[]
const extract25 = select(birds66, '  \n as as id\n , rings')
declare const birds67: { mass: string[]; ring: Date | null | undefined; alias: Map<string, number> }[]
const extract26 = select(birds67, 'alias as id,*')
declare const birds68: { alias: unknown; ring: number | undefined; mass: string[] }[]
interface Bird5 { ring: Date | null | undefined; wing_mm: true; Ring: 7 }
declare const birds69: Bird5[]
const extract27 = select(birds69, 'Ring as wing_mm\n ')
declare const birds70: readonly { wing_mm: string | string[]; mass: unknown; length: readonly [7] }[]
const extract28 = select(birds70, ' length as toString ')
declare const birds71: { rings: readonly number[]; length: Item2; ring: symbol }[]
const extract29 = select(birds71, 'rings as rings')
declare const birds72: readonly { length: undefined; wing_mm: string | null }[]
declare const birds73: readonly { rings: Item; Ring: number | undefined; mass: boolean }[]
const extract30 = select(birds73, 'Ring as mass,mass as id\n\n\n')
interface Bird6 { as: bigint; length: Item3 }
declare const birds74: Bird6[]
const extract31 = select(birds74, 'length as key,  \nlength as id,as as length')
declare const birds75: { length: 0; ring: null; Ring: [] }[]
const extract32 = select(birds75, 'length as Ring  \n,\n\n  ring as toString,\n\n\n\nring,length as id \n ,length as length')
declare const birds76: readonly { alias: string | string[]; rings: Action2; Ring: string | number }[]
const extract33 = select(birds76, 'rings as alias,\n  Ring as id')
declare const birds77: readonly { rings: Date; length: Date | null | undefined; ring: Action }[]
const extract34 = select(birds77, 'ring as id ,\n length,ring as rings,rings as toString')

// @ts-expect-error 1
select(birds, '')
// @ts-expect-error 2
select(birds2, String(1))
// @ts-expect-error 3
select(birds3, String(1))
// @ts-expect-error 4
select(birds4, String(1))
// @ts-expect-error 5
select(birds5, String(1))
// @ts-expect-error 6
select(birds6, 'as\n,*   ,Ring')
// @ts-expect-error 7
select(birds7, String(1))
// @ts-expect-error 8
select(birds8, String(1))
// @ts-expect-error 9
select(birds9, 'wing_mm ,wing_mm')
// @ts-expect-error 10
select(birds10, '\n*\n,*')
// @ts-expect-error 11
select(birds11, '*,ring as Ring')
// @ts-expect-error 12
select(birds12, 'rings,*')
// @ts-expect-error 13
select(birds13, 'massx')
// @ts-expect-error 14
select(birds14, 'valueOf,*  \n,mass as id')
// @ts-expect-error 15
select(birds15, 'Ring,Ring as id,\n \n Ring ,as ')
// @ts-expect-error 16
select(birds16, 'as,as as as')
// @ts-expect-error 17
select(birds17, '\n * as all  ,\nmass as id,\n alias')
// @ts-expect-error 18
select(birds18, 'length tip')
// @ts-expect-error 19
select(birds19, 'ringx,\n\nmass,mass as id,\n\n\nring')
// @ts-expect-error 20
select(birds20, 'alias as ')
// @ts-expect-error 21
select(birds21, '*,length \n  ')
// @ts-expect-error 22
select(birds22, ' as tip,as\n')
type Case23 = Expect<Equal<DebugDeep<typeof extract>, DebugDeep<{ rings: symbol; as: symbol }[]>>>
// @ts-expect-error 24
select(birds24, ' \ntail,\nring as id\n,*')
type Case25 = Expect<Equal<DebugDeep<typeof extract2>, DebugDeep<{ as: Date; alias: '' }[]>>>
type Case26 = Expect<Equal<DebugDeep<typeof extract3>, DebugDeep<{ length: symbol; mass: true }[]>>>
// @ts-expect-error 27
select(birds27, '\n\nmass as as,as\n')
type Case28 = Expect<Equal<DebugDeep<typeof extract4>, DebugDeep<{ alias: unknown; ring: null }[]>>>
// @ts-expect-error 29
select(birds29, 'Ring as toString\n ,Ring as \n')
// @ts-expect-error 30
select(birds30, 'alias as alias\n,\n\n\n *')
// @ts-expect-error 31
select(birds31, 'length as id,mass as id,*\n  ,mass as toString \n\n ')
// @ts-expect-error 32
select(birds32, String(1))
// @ts-expect-error 33
select(birds33, 'mass,asx')
// @ts-expect-error 34
select(birds34, 'length as toString,alias as toString')
type Case35 = Expect<Equal<DebugDeep<typeof extract5>, DebugDeep<{ alias: readonly [7]; wing_mm: bigint }[]>>>
type Case36 = Expect<Equal<DebugDeep<typeof extract6>, DebugDeep<{ ring: Date; as: symbol }[]>>>
// @ts-expect-error 37
select(birds37, 'ring as Ring\n\n,\n Ringx')
// @ts-expect-error 38
select(birds38, '\n\n rings as ,*')
// @ts-expect-error 39
select(birds39, String(1))
type Case40 = Expect<Equal<DebugDeep<typeof extract7>, DebugDeep<{ ring: unknown; alias: string[] }[]>>>
// @ts-expect-error 41
select(birds41, String(1))
// @ts-expect-error 42
select(birds42, '* as all,Ring as ring\n\n\n,ring as key')
// @ts-expect-error 43
select(birds43, 'ringsx')
// @ts-expect-error 44
select(birds44, ' alias as id, alias,as as key,  tail as tip')
type Case45 = Expect<Equal<DebugDeep<typeof extract8>, DebugDeep<{ wing_mm: '' }[]>>>
type Case46 = Expect<Equal<DebugDeep<typeof extract9>, DebugDeep<{ alias: undefined; Ring: readonly number[] }[]>>>
// @ts-expect-error 47
select(birds47, '  \n *,rings as key,rings,  \n alias as id, \nrings as toString ')
type Case48 = Expect<Equal<DebugDeep<typeof extract10>, DebugDeep<{ key: Promise<string>; rings: Promise<string>; mass: number }[]>>>
type Case49 = Expect<Equal<DebugDeep<typeof extract11>, DebugDeep<{ id: boolean; key: boolean }[]>>>
type Case50 = Expect<Equal<DebugDeep<typeof extract12>, DebugDeep<{ wing_mm: string | number; as: string | number }[]>>>
// @ts-expect-error 51
select(birds51, '*,rings as id   \n, wing_mm as ')
// @ts-expect-error 52
select(birds52, 'Ring as key,*,tail as tip ,  \n\nRing as id')
type Case53 = Expect<Equal<DebugDeep<typeof extract13>, DebugDeep<{ id: string | null; toString: false; mass: false; alias: string | null }[]>>>
type Case54 = Expect<Equal<DebugDeep<typeof extract14>, DebugDeep<{ as: null }[]>>>
type Case55 = Expect<Equal<DebugDeep<typeof extract15>, DebugDeep<{ Ring: [string, number]; toString: Date }[]>>>
// @ts-expect-error 56
select(birds56, 'ring,wing_mm as id,* as all   \n')
type Case57 = Expect<Equal<DebugDeep<typeof extract16>, DebugDeep<{ id: unknown; Ring: [] }[]>>>
type Case58 = Expect<Equal<DebugDeep<typeof extract17>, DebugDeep<{ id: 'day' | 'night' }[]>>>
type Case59 = Expect<Equal<DebugDeep<typeof extract18>, DebugDeep<{ as: true; Ring: true; rings: true }[]>>>
type Case60 = Expect<Equal<DebugDeep<typeof extract19>, DebugDeep<{ as: undefined; id: undefined; alias: undefined }[]>>>
type Case61 = Expect<Equal<DebugDeep<typeof extract20>, DebugDeep<{ id: number; as: number; ring: RegExp }[]>>>
type Case62 = Expect<Equal<DebugDeep<typeof extract21>, DebugDeep<{ id: unknown; key: null }[]>>>
type Case63 = Expect<Equal<DebugDeep<typeof extract22>, DebugDeep<{ wing_mm: 0; id: 0 }[]>>>
type Case64 = Expect<Equal<DebugDeep<typeof extract23>, DebugDeep<{ toString: null; key: null }[]>>>
type Case65 = Expect<Equal<DebugDeep<typeof extract24>, DebugDeep<{ rings: string | null; Ring: unknown; wing_mm: 'Oban'; id: unknown; key: 'Oban' }[]>>>
type Case66 = Expect<Equal<DebugDeep<typeof extract25>, DebugDeep<{ id: Item3; rings: Date }[]>>>
type Case67 = Expect<Equal<DebugDeep<typeof extract26>, DebugDeep<{ id: Map<string, number>; mass: string[]; ring: Date | null | undefined; alias: Map<string, number> }[]>>>
// @ts-expect-error 68
select(birds68, 'mass as id\n\n\n,ring as alias\n \n,alias as id,alias as ring   ,mass as mass')
type Case69 = Expect<Equal<DebugDeep<typeof extract27>, DebugDeep<{ wing_mm: 7 }[]>>>
type Case70 = Expect<Equal<DebugDeep<typeof extract28>, DebugDeep<{ toString: readonly [7] }[]>>>
type Case71 = Expect<Equal<DebugDeep<typeof extract29>, DebugDeep<{ rings: readonly number[] }[]>>>
// @ts-expect-error 72
select(birds72, '\n\n \nwing_mm as toString,\n\n\n length as id,wing_mm as toString\n\n,  length   ,wing_mm,wing_mm as key  \n')
type Case73 = Expect<Equal<DebugDeep<typeof extract30>, DebugDeep<{ mass: number | undefined; id: boolean }[]>>>
type Case74 = Expect<Equal<DebugDeep<typeof extract31>, DebugDeep<{ key: Item3; id: Item3; length: bigint }[]>>>
type Case75 = Expect<Equal<DebugDeep<typeof extract32>, DebugDeep<{ Ring: 0; toString: null; ring: null; id: 0; length: 0 }[]>>>
type Case76 = Expect<Equal<DebugDeep<typeof extract33>, DebugDeep<{ alias: Action2; id: string | number }[]>>>
type Case77 = Expect<Equal<DebugDeep<typeof extract34>, DebugDeep<{ id: Action; length: Date | null | undefined; rings: Action; toString: Date }[]>>>
