// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bc2e2a4ad653
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { select } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const birds: { wing_mm: 7; as: Date }[]
declare const birds2: { rings: []; Ring: 7 }[]
declare const birds3: { Ring: 7; ring: boolean }[]
declare const birds4: { alias: 7; mass: unknown }[]
declare const birds5: { alias: []; as: Date; rings: 7 }[]
declare const birds6: { as: null; Ring: string[] }[]
declare const birds7: readonly { mass: ''; ring: []; Ring: [] }[]
declare const birds8: readonly { as: 'day' | 'night'; alias: 'Oban' }[]
declare const birds9: readonly { Ring: string | null; ring: null }[]
declare const birds10: { as: null; mass: unknown; ring: bigint }[]
declare const birds11: { rings: RegExp; mass: string | number }[]
declare const birds12: { mass: unknown; wing_mm: RegExp }[]
declare const birds13: { Ring: string | null; rings: number | undefined }[]
declare const birds14: { ring: string | number; as: Map<string, number> }[]
declare const birds15: { mass: []; alias: number }[]
declare const birds16: readonly { as: []; wing_mm: readonly [7] }[]
declare const birds17: { ring: unknown; wing_mm: readonly [7] }[]
declare const birds18: readonly { ring: unknown; length: string | null }[]
type Item = { length: number }
declare const birds19: { mass: null; alias: Item }[]
declare const birds20: { Ring: Promise<string>; alias: false; wing_mm: unknown }[]
type Action = () => void
declare const birds21: { wing_mm: 0; length: Action }[]
declare const birds22: { mass: bigint; as: readonly [7] }[]
declare const birds23: readonly { as: (number | undefined)[]; length: undefined }[]
declare const birds24: { rings: symbol; as: symbol }[]
const extract = select(birds24, '*')
declare const birds25: { alias: ''; as: Date }[]
const extract2 = select(birds25, 'as,alias')
declare const birds26: { length: symbol; mass: true }[]
const extract3 = select(birds26, '*')
declare const birds27: readonly { as: (number | undefined)[]; mass: undefined }[]
declare const birds28: { alias: unknown; ring: null }[]
const extract4 = select(birds28, '  *')
declare const birds29: readonly { Ring: null; mass: 'day' | 'night' }[]
declare const birds30: { Ring: readonly [7]; as: false }[]
declare const birds31: { length: symbol; mass: 0 }[]
interface Bird { Ring: Date; ring: readonly number[] }
declare const birds32: Bird[]
type Item2 = { id: number }
interface Bird2 { alias: Item2; rings: [] }
declare const birds33: Bird2[]
type Item3 = { readonly at?: string }
declare const birds34: readonly { as: symbol; mass: Item3 }[]
declare const birds35: readonly { alias: readonly [7]; length: null }[]
declare const birds36: { as: symbol; ring: Date }[]
const extract5 = select(birds36, '  ring,as\n\n\n')
declare const birds37: { rings: string[]; wing_mm: Promise<string>; as: true }[]
declare const birds38: readonly { rings: string; Ring: readonly [7]; length: string | null }[]
declare const birds39: { length: unknown; ring: Date | null | undefined; wing_mm: string | string[] }[]
type Action2 = (id: number) => string
declare const birds40: { rings: bigint; as: Action2; ring: string }[]
declare const birds41: { ring: RegExp; wing_mm: undefined }[]
const extract6 = select(birds41, '  ring\n\n')
declare const birds42: { as: []; Ring: true; rings: number }[]
const extract7 = select(birds42, '  as as id')
declare const birds43: readonly { Ring: ''; alias: Item2 }[]
declare const birds44: readonly { as: string[]; alias: unknown }[]
const extract8 = select(birds44, '\n\nas\n')
declare const birds45: { length: string | null; ring: [string, number]; rings: unknown }[]
declare const birds46: readonly { rings: null; ring: number; length: (number | undefined)[] }[]
declare const birds47: readonly { Ring: null; wing_mm: Date; mass: '' }[]
const extract9 = select(birds47, '*   \n')
declare const birds48: readonly { wing_mm: 7; Ring: 0; alias: 7 }[]
const extract10 = select(birds48, '*,wing_mm as id')
declare const birds49: { as: string | number; wing_mm: undefined }[]
const extract11 = select(birds49, 'as as wing_mm\n\n,as')
interface Bird3 { wing_mm: boolean; rings: []; Ring: number }
declare const birds50: readonly Bird3[]
declare const birds51: { length: unknown; rings: string | string[] }[]
const extract12 = select(birds51, 'length\n ,rings as id')
declare const birds52: { mass: false; alias: string | null }[]
const extract13 = select(birds52, 'alias as id,mass as toString,*')
declare const birds53: { mass: Date; Ring: [string, number] }[]
const extract14 = select(birds53, ' Ring as Ring,mass as toString')
declare const birds54: readonly { wing_mm: Action; rings: ''; ring: 'Oban' }[]
declare const birds55: { rings: Item2; mass: Item2; Ring: unknown }[]
declare const birds56: readonly { wing_mm: (number | undefined)[]; as: 'Oban' }[]
const extract15 = select(birds56, ' as as key,as')
declare const birds57: { Ring: unknown; wing_mm: []; as: 7 }[]
const extract16 = select(birds57, 'Ring as id , \nwing_mm as Ring\n')
declare const birds58: { rings: readonly [7]; ring: false }[]
const extract17 = select(birds58, 'ring as rings, \n ring as id\n\n ')
interface Bird4 { mass: []; ring: unknown; length: '' }
declare const birds59: Bird4[]
const extract18 = select(birds59, 'ring as ring')
declare const birds60: { length: boolean; mass: Action2 }[]
const extract19 = select(birds60, '*')
declare const birds61: { mass: bigint; ring: 'day' | 'night'; rings: string | null }[]
const extract20 = select(birds61, 'mass as id,* ')
declare const birds62: { rings: false; wing_mm: (number | undefined)[] }[]
const extract21 = select(birds62, 'rings as rings,rings as wing_mm')
declare const birds63: readonly { length: string[]; as: (number | undefined)[]; wing_mm: null }[]
declare const birds64: readonly { mass: (number | undefined)[]; length: RegExp }[]
const extract22 = select(birds64, 'mass,mass as key,mass as id')
declare const birds65: { Ring: null; length: Item2 }[]
const extract23 = select(birds65, 'Ring as toString,Ring as key \n')
declare const birds66: { alias: Date | null | undefined; as: unknown }[]
const extract24 = select(birds66, '\nas as alias,\n\n  as as toString,as as id')
interface Bird5 { wing_mm: number | undefined; as: bigint; rings: 0 }
declare const birds67: readonly Bird5[]
const extract25 = select(birds67, 'rings as as')
declare const birds68: { alias: unknown; ring: number | undefined; mass: string[] }[]
interface Bird6 { alias: undefined; rings: null; Ring: null }
declare const birds69: Bird6[]
const extract26 = select(birds69, 'rings as alias, Ring,\n \nRing as id')
declare const birds70: { wing_mm: symbol; ring: number | undefined; alias: Item2 }[]
const extract27 = select(birds70, 'wing_mm as id,wing_mm as key')
declare const birds71: { mass: 'day' | 'night'; length: ''; Ring: Item }[]
const extract28 = select(birds71, 'length as toString,  *,length as id')
declare const birds72: readonly { length: Map<string, number>; rings: RegExp; wing_mm: null }[]
const extract29 = select(birds72, '\n\n\n\nlength,rings as key\n\n, wing_mm as rings')
declare const birds73: readonly { length: undefined; wing_mm: string | null }[]
declare const birds74: { length: 0; ring: null; Ring: [] }[]
const extract30 = select(birds74, 'length as Ring  \n,\n\n  ring as toString,\n\n\n\nring,length as id \n ,length as length')
declare const birds75: { as: readonly number[]; mass: Action; ring: string | number }[]
const extract31 = select(birds75, '    mass as as\n\n \n, as as id \n\n')
declare const birds76: { length: Item3; alias: Item; mass: string }[]
const extract32 = select(birds76, 'alias as id\n ,alias  ')
interface Bird7 { length: Item2; alias: Action; ring: Promise<string> }
declare const birds77: Bird7[]
const extract33 = select(birds77, ' length,alias as ring')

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
select(birds8, '*,*')
// @ts-expect-error 9
select(birds9, String(1))
// @ts-expect-error 10
select(birds10, ' *,ring as mass')
// @ts-expect-error 11
select(birds11, 'mass \n,rings as ')
// @ts-expect-error 12
select(birds12, 'valueOf,*  \n,mass as id')
// @ts-expect-error 13
select(birds13, 'Ring,Ring')
// @ts-expect-error 14
select(birds14, 'as,as as as')
// @ts-expect-error 15
select(birds15, '\n * as all  ,\nmass as id,\n alias')
// @ts-expect-error 16
select(birds16, ' \nwing_mm as as,\n\n*')
// @ts-expect-error 17
select(birds17, '* as all,\n \nring as id')
// @ts-expect-error 18
select(birds18, 'ringx,ring as id')
// @ts-expect-error 19
select(birds19, String(1))
// @ts-expect-error 20
select(birds20, 'wing_mm,*')
// @ts-expect-error 21
select(birds21, '*,length \n  ')
// @ts-expect-error 22
select(birds22, '\n  as as mass,  \n\nas,tail as tip')
// @ts-expect-error 23
select(birds23, ' as tip,as\n')
type Case24 = Expect<Equal<DebugDeep<typeof extract>, DebugDeep<{ rings: symbol; as: symbol }[]>>>
type Case25 = Expect<Equal<DebugDeep<typeof extract2>, DebugDeep<{ as: Date; alias: '' }[]>>>
type Case26 = Expect<Equal<DebugDeep<typeof extract3>, DebugDeep<{ length: symbol; mass: true }[]>>>
// @ts-expect-error 27
select(birds27, '\n\nmass as as,as\n')
type Case28 = Expect<Equal<DebugDeep<typeof extract4>, DebugDeep<{ alias: unknown; ring: null }[]>>>
// @ts-expect-error 29
select(birds29, 'Ring as toString\n ,Ring as \n')
// @ts-expect-error 30
select(birds30, 'as as id\n,*,\n  Ring  ,as\n\n\n,\nRing as key')
// @ts-expect-error 31
select(birds31, 'length as id,mass as id,*\n  ,mass as toString \n\n ')
// @ts-expect-error 32
select(birds32, 'ring as id,Ring as id')
// @ts-expect-error 33
select(birds33, String(1))
// @ts-expect-error 34
select(birds34, 'mass,asx')
// @ts-expect-error 35
select(birds35, 'length as toString,alias as toString')
type Case36 = Expect<Equal<DebugDeep<typeof extract5>, DebugDeep<{ ring: Date; as: symbol }[]>>>
// @ts-expect-error 37
select(birds37, ' \n\nringsx,rings as wing_mm')
// @ts-expect-error 38
select(birds38, '\n\n rings as ,*')
// @ts-expect-error 39
select(birds39, String(1))
// @ts-expect-error 40
select(birds40, String(1))
type Case41 = Expect<Equal<DebugDeep<typeof extract6>, DebugDeep<{ ring: RegExp }[]>>>
type Case42 = Expect<Equal<DebugDeep<typeof extract7>, DebugDeep<{ id: [] }[]>>>
// @ts-expect-error 43
select(birds43, 'Ring as id,  \ntail\n , *\n ')
type Case44 = Expect<Equal<DebugDeep<typeof extract8>, DebugDeep<{ as: string[] }[]>>>
// @ts-expect-error 45
select(birds45, 'ring,rings,\n   valueOf\n\n')
// @ts-expect-error 46
select(birds46, '  ring, \n *,ring as key')
type Case47 = Expect<Equal<DebugDeep<typeof extract9>, DebugDeep<{ Ring: null; wing_mm: Date; mass: '' }[]>>>
type Case48 = Expect<Equal<DebugDeep<typeof extract10>, DebugDeep<{ wing_mm: 7; Ring: 0; alias: 7; id: 7 }[]>>>
type Case49 = Expect<Equal<DebugDeep<typeof extract11>, DebugDeep<{ wing_mm: string | number; as: string | number }[]>>>
// @ts-expect-error 50
select(birds50, '*,rings as id   \n, wing_mm as ')
type Case51 = Expect<Equal<DebugDeep<typeof extract12>, DebugDeep<{ length: unknown; id: string | string[] }[]>>>
type Case52 = Expect<Equal<DebugDeep<typeof extract13>, DebugDeep<{ id: string | null; toString: false; mass: false; alias: string | null }[]>>>
type Case53 = Expect<Equal<DebugDeep<typeof extract14>, DebugDeep<{ Ring: [string, number]; toString: Date }[]>>>
// @ts-expect-error 54
select(birds54, 'ring,wing_mm as id,* as all   \n')
// @ts-expect-error 55
select(birds55, 'tail,\n\n\nRing,mass as id  ,rings as key')
type Case56 = Expect<Equal<DebugDeep<typeof extract15>, DebugDeep<{ key: 'Oban'; as: 'Oban' }[]>>>
type Case57 = Expect<Equal<DebugDeep<typeof extract16>, DebugDeep<{ id: unknown; Ring: [] }[]>>>
type Case58 = Expect<Equal<DebugDeep<typeof extract17>, DebugDeep<{ rings: false; id: false }[]>>>
type Case59 = Expect<Equal<DebugDeep<typeof extract18>, DebugDeep<{ ring: unknown }[]>>>
type Case60 = Expect<Equal<DebugDeep<typeof extract19>, DebugDeep<{ length: boolean; mass: Action2 }[]>>>
type Case61 = Expect<Equal<DebugDeep<typeof extract20>, DebugDeep<{ id: bigint; mass: bigint; ring: 'day' | 'night'; rings: string | null }[]>>>
type Case62 = Expect<Equal<DebugDeep<typeof extract21>, DebugDeep<{ rings: false; wing_mm: false }[]>>>
// @ts-expect-error 63
select(birds63, ' \nwing_mm as id,wing_mm,wing_mm as length,length as ')
type Case64 = Expect<Equal<DebugDeep<typeof extract22>, DebugDeep<{ mass: (number | undefined)[]; key: (number | undefined)[]; id: (number | undefined)[] }[]>>>
type Case65 = Expect<Equal<DebugDeep<typeof extract23>, DebugDeep<{ toString: null; key: null }[]>>>
type Case66 = Expect<Equal<DebugDeep<typeof extract24>, DebugDeep<{ alias: unknown; toString: unknown; id: unknown }[]>>>
type Case67 = Expect<Equal<DebugDeep<typeof extract25>, DebugDeep<{ as: 0 }[]>>>
// @ts-expect-error 68
select(birds68, 'mass as id\n\n\n,ring as alias\n \n,alias as id,alias as ring   ,mass as mass')
type Case69 = Expect<Equal<DebugDeep<typeof extract26>, DebugDeep<{ alias: null; Ring: null; id: null }[]>>>
type Case70 = Expect<Equal<DebugDeep<typeof extract27>, DebugDeep<{ id: symbol; key: symbol }[]>>>
type Case71 = Expect<Equal<DebugDeep<typeof extract28>, DebugDeep<{ toString: ''; mass: 'day' | 'night'; length: ''; Ring: Item; id: '' }[]>>>
type Case72 = Expect<Equal<DebugDeep<typeof extract29>, DebugDeep<{ length: Map<string, number>; key: RegExp; rings: null }[]>>>
// @ts-expect-error 73
select(birds73, '\n\n \nwing_mm as toString,\n\n\n length as id,wing_mm as toString\n\n,  length   ,wing_mm,wing_mm as key  \n')
type Case74 = Expect<Equal<DebugDeep<typeof extract30>, DebugDeep<{ Ring: 0; toString: null; ring: null; id: 0; length: 0 }[]>>>
type Case75 = Expect<Equal<DebugDeep<typeof extract31>, DebugDeep<{ as: Action; id: readonly number[] }[]>>>
type Case76 = Expect<Equal<DebugDeep<typeof extract32>, DebugDeep<{ id: Item; alias: Item }[]>>>
type Case77 = Expect<Equal<DebugDeep<typeof extract33>, DebugDeep<{ length: Item2; ring: Action }[]>>>
