// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5d91577e6467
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
declare const birds8: { ring: ''; Ring: 'day' | 'night' }[]
declare const birds9: readonly { as: 'day' | 'night'; alias: 'Oban' }[]
declare const birds10: readonly { Ring: 'Oban'; mass: readonly [7] }[]
declare const birds11: { rings: RegExp; mass: string | number }[]
declare const birds12: { wing_mm: unknown; alias: symbol }[]
declare const birds13: { Ring: true; as: string[] }[]
declare const birds14: { mass: number | undefined; alias: 7; ring: RegExp }[]
declare const birds15: { mass: []; alias: number }[]
declare const birds16: readonly { ring: unknown; length: string | null }[]
declare const birds17: { Ring: Promise<string>; alias: false; wing_mm: unknown }[]
declare const birds18: readonly { alias: symbol; mass: readonly [7]; rings: null }[]
type Action = () => void
declare const birds19: { wing_mm: 0; length: Action }[]
declare const birds20: { mass: bigint; as: readonly [7] }[]
declare const birds21: readonly { as: (number | undefined)[]; length: undefined }[]
type Item = { id: number }
declare const birds22: readonly { as: symbol; mass: Item }[]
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
declare const birds30: readonly { alias: readonly [7]; length: null }[]
declare const birds31: { rings: unknown; alias: 'day' | 'night' }[]
declare const birds32: { as: symbol; ring: Date }[]
const extract5 = select(birds32, '  ring,as\n\n\n')
declare const birds33: { rings: string[]; wing_mm: Promise<string>; as: true }[]
declare const birds34: readonly { as: 0; Ring: [string, number] }[]
const extract6 = select(birds34, '*\n')
type Action2 = (id: number) => string
declare const birds35: { rings: bigint; as: Action2; ring: string }[]
declare const birds36: readonly { Ring: string | string[]; length: Date | null | undefined }[]
declare const birds37: { length: string | null; ring: [string, number]; rings: unknown }[]
declare const birds38: { wing_mm: null; ring: true; as: 'Oban' }[]
const extract7 = select(birds38, '\n ring as key ')
declare const birds39: readonly { rings: 'Oban'; alias: 7 }[]
declare const birds40: { length: ''; Ring: readonly [7]; rings: string | null }[]
declare const birds41: readonly { Ring: number | undefined; ring: [string, number]; mass: undefined }[]
declare const birds42: { as: string | number; wing_mm: undefined }[]
const extract8 = select(birds42, 'as as wing_mm\n\n,as')
interface Bird { wing_mm: boolean; rings: []; Ring: number }
declare const birds43: readonly Bird[]
declare const birds44: { wing_mm: ''; rings: string | null }[]
const extract9 = select(birds44, 'wing_mm  \n ,rings as rings')
declare const birds45: { ring: Map<string, number>; length: Promise<string> }[]
const extract10 = select(birds45, 'length\n \n')
declare const birds46: { mass: false; alias: string | null }[]
const extract11 = select(birds46, 'alias as id,mass as toString,*')
declare const birds47: readonly { mass: string; as: null; alias: (number | undefined)[] }[]
const extract12 = select(birds47, 'as')
declare const birds48: readonly { wing_mm: Action; rings: ''; ring: 'Oban' }[]
declare const birds49: { Ring: unknown; wing_mm: []; as: 7 }[]
const extract13 = select(birds49, 'Ring as id , \nwing_mm as Ring\n')
declare const birds50: { as: Date | null | undefined; wing_mm: string[]; alias: bigint }[]
const extract14 = select(birds50, 'alias')
interface Bird2 { as: number; ring: RegExp }
declare const birds51: readonly Bird2[]
const extract15 = select(birds51, 'as as id \n, *\n   ')
declare const birds52: readonly { rings: readonly number[]; Ring: Date }[]
const extract16 = select(birds52, 'Ring as Ring\n  ,rings as id ')
declare const birds53: readonly { wing_mm: 7; length: Action }[]
const extract17 = select(birds53, '*,length as id')
declare const birds54: { rings: false; wing_mm: (number | undefined)[] }[]
const extract18 = select(birds54, 'rings as rings,rings as wing_mm')
type Item2 = { name: string; message: string }
declare const birds55: { as: unknown; Ring: Item2; ring: null }[]
declare const birds56: readonly { length: string[]; as: (number | undefined)[]; wing_mm: null }[]
declare const birds57: { alias: undefined; wing_mm: unknown; mass: readonly [7] }[]
const extract19 = select(birds57, 'mass as id\n,\nalias,mass')
declare const birds58: readonly { mass: (number | undefined)[]; length: RegExp }[]
const extract20 = select(birds58, 'mass,mass as key,mass as id')
interface Bird3 { length: false; rings: string | string[]; alias: 0 }
declare const birds59: Bird3[]
const extract21 = select(birds59, 'alias as rings\n')
declare const birds60: { alias: Date | null | undefined; as: unknown }[]
const extract22 = select(birds60, '\nas as alias,\n\n  as as toString,as as id')
type Item3 = { length: number }
declare const birds61: { Ring: null; length: Item3 }[]
const extract23 = select(birds61, 'Ring as toString,Ring as key \n')
interface Bird4 { length: Item3; ring: string[] }
declare const birds62: readonly Bird4[]
declare const birds63: { alias: unknown; ring: number | undefined; mass: string[] }[]
interface Bird5 { wing_mm: unknown; Ring: boolean; mass: Date | null | undefined }
declare const birds64: Bird5[]
declare const birds65: { rings: 'day' | 'night'; mass: Item; ring: unknown }[]
const extract24 = select(birds65, 'rings,  ring as ring')
declare const birds66: readonly { Ring: number | undefined; ring: Date | null | undefined; length: Item }[]
declare const birds67: { Ring: Action; as: RegExp; rings: 'day' | 'night' }[]
const extract25 = select(birds67, 'rings as key,\nrings as Ring')
type Item4 = { readonly at?: string }
declare const birds68: readonly { length: [string, number]; mass: Item4; ring: Map<string, number> }[]
declare const birds69: readonly { alias: bigint; length: Item2; wing_mm: '' }[]
const extract26 = select(birds69, 'length as alias  ')
declare const birds70: readonly { alias: Action2; ring: string[]; wing_mm: readonly number[] }[]
declare const birds71: { rings: Action2; mass: number; length: string[] }[]
const extract27 = select(birds71, 'rings as length\n\n,mass as rings')
declare const birds72: readonly { length: undefined; wing_mm: string | null }[]
declare const birds73: { length: 0; ring: null; Ring: [] }[]
const extract28 = select(birds73, 'length as Ring  \n,\n\n  ring as toString,\n\n\n\nring,length as id \n ,length as length')
declare const birds74: { wing_mm: symbol; ring: number | undefined; alias: Item4 }[]
const extract29 = select(birds74, 'wing_mm as id,wing_mm as key')
declare const birds75: readonly { rings: Item4; Ring: number | undefined; mass: boolean }[]
const extract30 = select(birds75, 'Ring as mass,mass as id\n\n\n')
declare const birds76: readonly { alias: string | string[]; rings: Action2; Ring: string | number }[]
const extract31 = select(birds76, 'rings as alias,\n  Ring as id')
declare const birds77: readonly { rings: Date; length: Date | null | undefined; ring: Action }[]
const extract32 = select(birds77, 'ring as id ,\n length,ring as rings,rings as toString')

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
select(birds8, '*,ring as Ring')
// @ts-expect-error 9
select(birds9, '*,*')
// @ts-expect-error 10
select(birds10, String(1))
// @ts-expect-error 11
select(birds11, 'mass \n,rings as ')
// @ts-expect-error 12
select(birds12, 'alias,alias as alias \n')
// @ts-expect-error 13
select(birds13, 'Ring,Ring as id,\n \n Ring ,as ')
// @ts-expect-error 14
select(birds14, 'mass,mass')
// @ts-expect-error 15
select(birds15, '\n * as all  ,\nmass as id,\n alias')
// @ts-expect-error 16
select(birds16, 'ringx,ring as id')
// @ts-expect-error 17
select(birds17, 'wing_mm,*')
// @ts-expect-error 18
select(birds18, 'alias as ')
// @ts-expect-error 19
select(birds19, '*,length \n  ')
// @ts-expect-error 20
select(birds20, '\n  as as mass,  \n\nas,tail as tip')
// @ts-expect-error 21
select(birds21, ' as tip,as\n')
// @ts-expect-error 22
select(birds22, 'mass,asx')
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
select(birds30, 'length as toString,alias as toString')
// @ts-expect-error 31
select(birds31, 'rings tip ,* \n,alias as id,alias as key')
type Case32 = Expect<Equal<DebugDeep<typeof extract5>, DebugDeep<{ ring: Date; as: symbol }[]>>>
// @ts-expect-error 33
select(birds33, ' \n\nringsx,rings as wing_mm')
type Case34 = Expect<Equal<DebugDeep<typeof extract6>, DebugDeep<{ as: 0; Ring: [string, number] }[]>>>
// @ts-expect-error 35
select(birds35, String(1))
// @ts-expect-error 36
select(birds36, 'length as length,*\n')
// @ts-expect-error 37
select(birds37, 'ring,rings,\n   valueOf\n\n')
type Case38 = Expect<Equal<DebugDeep<typeof extract7>, DebugDeep<{ key: true }[]>>>
// @ts-expect-error 39
select(birds39, '  \n *,rings as key,rings,  \n alias as id, \nrings as toString ')
// @ts-expect-error 40
select(birds40, ' length\n\n\n\n,length tip\n \n\n,\nrings \n')
// @ts-expect-error 41
select(birds41, '*,\n mass as toString,Ringx')
type Case42 = Expect<Equal<DebugDeep<typeof extract8>, DebugDeep<{ wing_mm: string | number; as: string | number }[]>>>
// @ts-expect-error 43
select(birds43, '*,rings as id   \n, wing_mm as ')
type Case44 = Expect<Equal<DebugDeep<typeof extract9>, DebugDeep<{ wing_mm: ''; rings: string | null }[]>>>
type Case45 = Expect<Equal<DebugDeep<typeof extract10>, DebugDeep<{ length: Promise<string> }[]>>>
type Case46 = Expect<Equal<DebugDeep<typeof extract11>, DebugDeep<{ id: string | null; toString: false; mass: false; alias: string | null }[]>>>
type Case47 = Expect<Equal<DebugDeep<typeof extract12>, DebugDeep<{ as: null }[]>>>
// @ts-expect-error 48
select(birds48, 'ring,wing_mm as id,* as all   \n')
type Case49 = Expect<Equal<DebugDeep<typeof extract13>, DebugDeep<{ id: unknown; Ring: [] }[]>>>
type Case50 = Expect<Equal<DebugDeep<typeof extract14>, DebugDeep<{ alias: bigint }[]>>>
type Case51 = Expect<Equal<DebugDeep<typeof extract15>, DebugDeep<{ id: number; as: number; ring: RegExp }[]>>>
type Case52 = Expect<Equal<DebugDeep<typeof extract16>, DebugDeep<{ Ring: Date; id: readonly number[] }[]>>>
type Case53 = Expect<Equal<DebugDeep<typeof extract17>, DebugDeep<{ wing_mm: 7; length: Action; id: Action }[]>>>
type Case54 = Expect<Equal<DebugDeep<typeof extract18>, DebugDeep<{ rings: false; wing_mm: false }[]>>>
// @ts-expect-error 55
select(birds55, ' \nas as ring  ,as as key,as,ring\n  ')
// @ts-expect-error 56
select(birds56, ' \nwing_mm as id,wing_mm,wing_mm as length,length as ')
type Case57 = Expect<Equal<DebugDeep<typeof extract19>, DebugDeep<{ id: readonly [7]; alias: undefined; mass: readonly [7] }[]>>>
type Case58 = Expect<Equal<DebugDeep<typeof extract20>, DebugDeep<{ mass: (number | undefined)[]; key: (number | undefined)[]; id: (number | undefined)[] }[]>>>
type Case59 = Expect<Equal<DebugDeep<typeof extract21>, DebugDeep<{ rings: 0 }[]>>>
type Case60 = Expect<Equal<DebugDeep<typeof extract22>, DebugDeep<{ alias: unknown; toString: unknown; id: unknown }[]>>>
type Case61 = Expect<Equal<DebugDeep<typeof extract23>, DebugDeep<{ toString: null; key: null }[]>>>
// @ts-expect-error 62
select(birds62, 'ring as ring,\n length \n, length as ring')
// @ts-expect-error 63
select(birds63, 'mass as id\n\n\n,ring as alias\n \n,alias as id,alias as ring   ,mass as mass')
// @ts-expect-error 64
select(birds64, '    Ring as key,wing_mm as mass,mass as id  , \n\n\nmass')
type Case65 = Expect<Equal<DebugDeep<typeof extract24>, DebugDeep<{ rings: 'day' | 'night'; ring: unknown }[]>>>
// @ts-expect-error 66
select(birds66, 'ring   ,tail ,ring as id,length\n\n')
type Case67 = Expect<Equal<DebugDeep<typeof extract25>, DebugDeep<{ key: 'day' | 'night'; Ring: 'day' | 'night' }[]>>>
// @ts-expect-error 68
select(birds68, '*,length,length as mass,\n\n\nring as key')
type Case69 = Expect<Equal<DebugDeep<typeof extract26>, DebugDeep<{ alias: Item2 }[]>>>
// @ts-expect-error 70
select(birds70, 'wing_mm as alias,wing_mm as toString,wing_mm\n\n,alias')
type Case71 = Expect<Equal<DebugDeep<typeof extract27>, DebugDeep<{ length: Action2; rings: number }[]>>>
// @ts-expect-error 72
select(birds72, '\n\n \nwing_mm as toString,\n\n\n length as id,wing_mm as toString\n\n,  length   ,wing_mm,wing_mm as key  \n')
type Case73 = Expect<Equal<DebugDeep<typeof extract28>, DebugDeep<{ Ring: 0; toString: null; ring: null; id: 0; length: 0 }[]>>>
type Case74 = Expect<Equal<DebugDeep<typeof extract29>, DebugDeep<{ id: symbol; key: symbol }[]>>>
type Case75 = Expect<Equal<DebugDeep<typeof extract30>, DebugDeep<{ mass: number | undefined; id: boolean }[]>>>
type Case76 = Expect<Equal<DebugDeep<typeof extract31>, DebugDeep<{ alias: Action2; id: string | number }[]>>>
type Case77 = Expect<Equal<DebugDeep<typeof extract32>, DebugDeep<{ id: Action; length: Date | null | undefined; rings: Action; toString: Date }[]>>>
