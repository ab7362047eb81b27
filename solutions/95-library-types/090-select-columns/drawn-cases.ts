// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4f829d4d071e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const birds: { rings: unknown; as: 7 }[]
declare const birds2: { Ring: ''; rings: unknown }[]
declare const birds3: { as: false; length: unknown }[]
declare const birds4: { as: bigint; wing_mm: null }[]
declare const birds5: { length: []; ring: string }[]
declare const birds6: readonly { alias: []; Ring: readonly [7] }[]
declare const birds7: readonly { wing_mm: bigint; as: Date }[]
declare const birds8: readonly { mass: true; as: unknown }[]
declare const birds9: { as: string[]; length: bigint; ring: '' }[]
declare const birds10: { wing_mm: unknown; alias: symbol }[]
declare const birds11: { alias: string | null; rings: string | string[] }[]
declare const birds12: { mass: 'day' | 'night'; ring: 'day' | 'night' }[]
declare const birds13: readonly { ring: unknown; Ring: unknown }[]
declare const birds14: readonly { alias: undefined; mass: RegExp }[]
declare const birds15: { ring: unknown; wing_mm: readonly [7] }[]
declare const birds16: { rings: ''; Ring: unknown }[]
declare const birds17: { as: string; ring: null }[]
type Item = { id: number }
declare const birds18: { mass: 7; wing_mm: Item }[]
declare const birds19: readonly { rings: Date; alias: number }[]
declare const birds20: { Ring: 'day' | 'night'; length: number }[]
declare const birds21: readonly { rings: []; mass: string | number }[]
declare const birds22: { ring: boolean; alias: readonly number[] }[]
declare const birds23: { as: null; Ring: Map<string, number> }[]
declare const birds24: { alias: 'Oban'; length: (number | undefined)[]; ring: '' }[]
declare const birds25: { as: bigint; ring: 'Oban' }[]
const extract = select(birds25, '*')
declare const birds26: readonly { mass: []; rings: 0 }[]
const extract2 = select(birds26, '*')
declare const birds27: readonly { ring: false; rings: false }[]
declare const birds28: { length: number; Ring: symbol }[]
const extract3 = select(birds28, '*')
declare const birds29: { ring: null; mass: [] }[]
const extract4 = select(birds29, 'ring as id')
declare const birds30: { as: ''; rings: readonly [7]; mass: (number | undefined)[] }[]
declare const birds31: { Ring: 'day' | 'night'; wing_mm: 0 }[]
declare const birds32: readonly { as: [string, number]; rings: Date }[]
declare const birds33: readonly { ring: Map<string, number>; mass: 0; Ring: number | undefined }[]
declare const birds34: { Ring: 0; as: [] }[]
const extract5 = select(birds34, '\n\nRing as as  , Ring')
declare const birds35: { length: ''; mass: RegExp }[]
declare const birds36: { rings: null; length: bigint; ring: string }[]
declare const birds37: readonly { rings: unknown; ring: null }[]
const extract6 = select(birds37, 'rings')
declare const birds38: { mass: null; length: bigint }[]
const extract7 = select(birds38, 'mass as id\n\n')
declare const birds39: { length: 'day' | 'night'; wing_mm: unknown; rings: RegExp }[]
declare const birds40: { mass: false; wing_mm: true }[]
const extract8 = select(birds40, 'mass, \nwing_mm')
type Action = () => void
declare const birds41: { rings: Action; Ring: string | number }[]
declare const birds42: { alias: number | undefined; wing_mm: string[]; ring: undefined }[]
declare const birds43: { Ring: string | string[]; as: boolean }[]
declare const birds44: { length: RegExp; rings: number; mass: unknown }[]
const extract9 = select(birds44, '   *')
declare const birds45: { ring: boolean; as: undefined }[]
const extract10 = select(birds45, 'ring as key,as as id  ')
declare const birds46: readonly { ring: ''; Ring: string[]; rings: false }[]
const extract11 = select(birds46, 'ring')
declare const birds47: readonly { alias: 7; wing_mm: string[]; as: string | null }[]
declare const birds48: { mass: [string, number]; length: Promise<string>; as: Date | null | undefined }[]
declare const birds49: { wing_mm: bigint; rings: readonly number[] }[]
const extract12 = select(birds49, 'rings as rings')
type Action2 = (id: number) => string
declare const birds50: readonly { mass: 'day' | 'night'; rings: null; as: Action2 }[]
declare const birds51: { as: unknown; wing_mm: unknown; mass: Map<string, number> }[]
declare const birds52: readonly { length: null; as: string[] }[]
const extract13 = select(birds52, ' \n length as length,as\n  ')
declare const birds53: { alias: Date | null | undefined; wing_mm: Date }[]
const extract14 = select(birds53, 'wing_mm as alias ')
declare const birds54: { wing_mm: Action; length: [string, number]; as: string | string[] }[]
declare const birds55: readonly { alias: string | number; as: unknown }[]
const extract15 = select(birds55, '\n as as alias,as\n\n\n')
declare const birds56: readonly { length: Promise<string>; alias: 0 }[]
const extract16 = select(birds56, ' alias as id,length as key')
declare const birds57: { Ring: number | undefined; mass: [] }[]
const extract17 = select(birds57, '  mass as key\n , \nmass as toString')
interface Bird { wing_mm: symbol; Ring: string; alias: 7 }
declare const birds58: Bird[]
const extract18 = select(birds58, '*,alias as id')
type Item2 = { readonly at?: string }
declare const birds59: readonly { alias: Item2; mass: undefined; Ring: Date }[]
declare const birds60: { ring: null; mass: Item2 }[]
declare const birds61: { rings: 'day' | 'night'; alias: [string, number] }[]
const extract19 = select(birds61, ' \nalias as toString,rings')
declare const birds62: readonly { rings: number | undefined; alias: Date; as: string }[]
const extract20 = select(birds62, 'as as id,\n\n\n*')
declare const birds63: readonly { length: Date | null | undefined; wing_mm: string | string[] }[]
declare const birds64: { alias: 'Oban'; ring: undefined; mass: string | string[] }[]
const extract21 = select(birds64, '\n  \nring,alias as id')
interface Bird2 { mass: []; rings: string | number }
declare const birds65: Bird2[]
const extract22 = select(birds65, 'mass as rings,rings as id')
declare const birds66: { length: string | string[]; rings: [string, number]; Ring: Date }[]
const extract23 = select(birds66, ' *,Ring as key\n\n')
declare const birds67: readonly { wing_mm: undefined; as: undefined }[]
const extract24 = select(birds67, 'as, \n as as wing_mm \n\n,wing_mm as key')
declare const birds68: { ring: Action2; mass: Date; as: bigint }[]
const extract25 = select(birds68, 'as as mass')
type Item3 = { name: string; message: string }
declare const birds69: { mass: Item3; Ring: Item2; ring: RegExp }[]
interface Bird3 { as: undefined; length: unknown; rings: (number | undefined)[] }
declare const birds70: readonly Bird3[]
declare const birds71: { mass: Date; length: Action }[]
const extract26 = select(birds71, '\n   mass\n,mass as length,length as id')
declare const birds72: readonly { Ring: Map<string, number>; ring: Date | null | undefined }[]
const extract27 = select(birds72, 'ring as toString\n\n\n ,ring')
declare const birds73: readonly { ring: []; wing_mm: RegExp }[]
const extract28 = select(birds73, ' \n\nwing_mm as ring \n\n,wing_mm as id\n  ,wing_mm as toString')
interface Bird4 { rings: unknown; as: string; mass: string[] }
declare const birds74: Bird4[]
const extract29 = select(birds74, '* \n,as as toString  \n\n,rings as key')
type Item4 = { length: number }
declare const birds75: readonly { alias: undefined; wing_mm: null; length: Item4 }[]
const extract30 = select(birds75, 'length as alias')
declare const birds76: { as: readonly number[]; mass: Action; ring: string | number }[]
const extract31 = select(birds76, 'mass as as   ,\n as as id')
interface Bird5 { rings: Action2; mass: undefined; length: Item4 }
declare const birds77: Bird5[]
interface Bird6 { length: unknown; wing_mm: (number | undefined)[]; as: string | null }
declare const birds78: readonly Bird6[]
const extract32 = select(birds78, 'as \n,wing_mm as id')
declare const birds79: readonly { alias: Item2; wing_mm: 7; Ring: readonly [7] }[]
const extract33 = select(birds79, '\n\n\n\nwing_mm,Ring as id\n\n,Ring as key\n')
declare const birds80: readonly { length: Item; ring: Item3; Ring: Map<string, number> }[]
const extract34 = select(birds80, 'ring as ring,Ring')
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
select(birds5, '\nring\n ,lengthx')
// @ts-expect-error 6
select(birds6, String(1))
// @ts-expect-error 7
select(birds7, 'wing_mm tip')
// @ts-expect-error 8
select(birds8, 'mass as  ,*\n\n')
// @ts-expect-error 9
select(birds9, 'ring,  \n*')
// @ts-expect-error 10
select(birds10, 'alias as alias ,*')
// @ts-expect-error 11
select(birds11, '*,\n\n')
// @ts-expect-error 12
select(birds12, 'mass tip')
// @ts-expect-error 13
select(birds13, 'ringx,Ring as key')
// @ts-expect-error 14
select(birds14, '\n\ntail as tip\n')
// @ts-expect-error 15
select(birds15, 'ring,*,ring as id\n \n')
// @ts-expect-error 16
select(birds16, 'Ring as toString\n,Ring\n,* as all')
// @ts-expect-error 17
select(birds17, ' \n tail \n ,ring,   ring as toString')
// @ts-expect-error 18
select(birds18, 'mass tip,*')
// @ts-expect-error 19
select(birds19, '\n ringsx,rings as alias\n')
// @ts-expect-error 20
select(birds20, '\nlength,Ring    ,Ring\n ')
// @ts-expect-error 21
select(birds21, 'rings as id,rings as id')
// @ts-expect-error 22
select(birds22, '\n valueOf , alias as id  ')
// @ts-expect-error 23
select(birds23, 'Ring as id,  Ring,as as as,Ring')
// @ts-expect-error 24
select(birds24, '\n\n*,length')
type Case25 = Expect<Equal<DebugDeep<typeof extract>, DebugDeep<{ as: bigint; ring: 'Oban' }[]>>>
type Case26 = Expect<Equal<DebugDeep<typeof extract2>, DebugDeep<{ mass: []; rings: 0 }[]>>>
// @ts-expect-error 27
select(birds27, 'tail as tip\n,rings,\n rings as key ')
type Case28 = Expect<Equal<DebugDeep<typeof extract3>, DebugDeep<{ length: number; Ring: symbol }[]>>>
type Case29 = Expect<Equal<DebugDeep<typeof extract4>, DebugDeep<{ id: null }[]>>>
// @ts-expect-error 30
select(birds30, '\nas,\n\n\n\nasx')
// @ts-expect-error 31
select(birds31, 'Ring as id\n\n\n ,tail \n \n,wing_mm,Ring')
// @ts-expect-error 32
select(birds32, 'as as key  ,\n  as as id,\n* as all')
// @ts-expect-error 33
select(birds33, 'ring as ')
type Case34 = Expect<Equal<DebugDeep<typeof extract5>, DebugDeep<{ as: 0; Ring: 0 }[]>>>
// @ts-expect-error 35
select(birds35, 'mass as length,length as id,mass as key,mass, \n\nvalueOf')
// @ts-expect-error 36
select(birds36, '\n\n*,length as id,\n\n \nlength as ring')
type Case37 = Expect<Equal<DebugDeep<typeof extract6>, DebugDeep<{ rings: unknown }[]>>>
type Case38 = Expect<Equal<DebugDeep<typeof extract7>, DebugDeep<{ id: null }[]>>>
// @ts-expect-error 39
select(birds39, 'wing_mm as length\n, length')
type Case40 = Expect<Equal<DebugDeep<typeof extract8>, DebugDeep<{ mass: false; wing_mm: true }[]>>>
// @ts-expect-error 41
select(birds41, 'rings as rings,rings as ')
// @ts-expect-error 42
select(birds42, 'aliasx,alias  ,\nalias as id')
// @ts-expect-error 43
select(birds43, 'Ring tip,Ring as id,Ring,  as as toString,Ring as as  ')
type Case44 = Expect<Equal<DebugDeep<typeof extract9>, DebugDeep<{ length: RegExp; rings: number; mass: unknown }[]>>>
type Case45 = Expect<Equal<DebugDeep<typeof extract10>, DebugDeep<{ key: boolean; id: undefined }[]>>>
type Case46 = Expect<Equal<DebugDeep<typeof extract11>, DebugDeep<{ ring: '' }[]>>>
// @ts-expect-error 47
select(birds47, 'as \n \n,  as as id,as as alias,aliasx ')
// @ts-expect-error 48
select(birds48, 'mass,as as mass \n')
type Case49 = Expect<Equal<DebugDeep<typeof extract12>, DebugDeep<{ rings: readonly number[] }[]>>>
// @ts-expect-error 50
select(birds50, '\n *,*')
// @ts-expect-error 51
select(birds51, '\n\nmass  ,as as wing_mm,wing_mm as mass    ')
type Case52 = Expect<Equal<DebugDeep<typeof extract13>, DebugDeep<{ length: null; as: string[] }[]>>>
type Case53 = Expect<Equal<DebugDeep<typeof extract14>, DebugDeep<{ alias: Date }[]>>>
// @ts-expect-error 54
select(birds54, 'wing_mm as , * \n')
type Case55 = Expect<Equal<DebugDeep<typeof extract15>, DebugDeep<{ alias: unknown; as: unknown }[]>>>
type Case56 = Expect<Equal<DebugDeep<typeof extract16>, DebugDeep<{ id: 0; key: Promise<string> }[]>>>
type Case57 = Expect<Equal<DebugDeep<typeof extract17>, DebugDeep<{ key: []; toString: [] }[]>>>
type Case58 = Expect<Equal<DebugDeep<typeof extract18>, DebugDeep<{ wing_mm: symbol; Ring: string; alias: 7; id: 7 }[]>>>
// @ts-expect-error 59
select(birds59, ' alias tip,*,alias as id\n  ')
// @ts-expect-error 60
select(birds60, 'ring as id, mass as mass  \n,ring as key,\n\n mass,ring')
type Case61 = Expect<Equal<DebugDeep<typeof extract19>, DebugDeep<{ toString: [string, number]; rings: 'day' | 'night' }[]>>>
type Case62 = Expect<Equal<DebugDeep<typeof extract20>, DebugDeep<{ id: string; rings: number | undefined; alias: Date; as: string }[]>>>
// @ts-expect-error 63
select(birds63, 'valueOf,wing_mm,length as toString,\nwing_mm as key')
type Case64 = Expect<Equal<DebugDeep<typeof extract21>, DebugDeep<{ ring: undefined; id: 'Oban' }[]>>>
type Case65 = Expect<Equal<DebugDeep<typeof extract22>, DebugDeep<{ rings: []; id: string | number }[]>>>
type Case66 = Expect<Equal<DebugDeep<typeof extract23>, DebugDeep<{ length: string | string[]; rings: [string, number]; Ring: Date; key: Date }[]>>>
type Case67 = Expect<Equal<DebugDeep<typeof extract24>, DebugDeep<{ as: undefined; wing_mm: undefined; key: undefined }[]>>>
type Case68 = Expect<Equal<DebugDeep<typeof extract25>, DebugDeep<{ mass: bigint }[]>>>
// @ts-expect-error 69
select(birds69, ' \nmassx,* ')
// @ts-expect-error 70
select(birds70, ' length as as,length as rings\n ,valueOf ')
type Case71 = Expect<Equal<DebugDeep<typeof extract26>, DebugDeep<{ mass: Date; length: Date; id: Action }[]>>>
type Case72 = Expect<Equal<DebugDeep<typeof extract27>, DebugDeep<{ toString: Date | null | undefined; ring: Date | null | undefined }[]>>>
type Case73 = Expect<Equal<DebugDeep<typeof extract28>, DebugDeep<{ ring: RegExp; id: RegExp; toString: RegExp }[]>>>
type Case74 = Expect<Equal<DebugDeep<typeof extract29>, DebugDeep<{ rings: unknown; as: string; mass: string[]; toString: string; key: unknown }[]>>>
type Case75 = Expect<Equal<DebugDeep<typeof extract30>, DebugDeep<{ alias: Item4 }[]>>>
type Case76 = Expect<Equal<DebugDeep<typeof extract31>, DebugDeep<{ as: Action; id: readonly number[] }[]>>>
// @ts-expect-error 77
select(birds77, '\n*  ,rings as length')
type Case78 = Expect<Equal<DebugDeep<typeof extract32>, DebugDeep<{ as: string | null; id: (number | undefined)[] }[]>>>
type Case79 = Expect<Equal<DebugDeep<typeof extract33>, DebugDeep<{ wing_mm: 7; id: readonly [7]; key: readonly [7] }[]>>>
type Case80 = Expect<Equal<DebugDeep<typeof extract34>, DebugDeep<{ ring: Item3; Ring: Map<string, number> }[]>>>
// @ts-expect-error 81
select(birds81, 'alias as a\n,alias as b,alias as c\n,alias as d, \nalias as e,  alias as f,alias as g,alias as h,alias as i,alias as j,alias as k,alias as l ,alias as m,alias as n\n,alias as o,alias as a')
