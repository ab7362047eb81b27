// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 324e7c2bd7a3
import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Parcel { 'length'?: Date; 1: Date }
interface Parcel2 { 'id': 'in_transit'; 0: 'Oban' }
declare const mark: unique symbol
interface Parcel3 { readonly 'uses_2fa': null; 0?: 'in_transit' }
interface Parcel4 { 'depot_id': Date; 'a_b_c_d_e_f_g': ''; 12: undefined }
interface Parcel5 { 'a_b_c_d_e_f_g': Date }
interface Parcel6 { readonly 'get_time': bigint; 'last_x-ray': Date }
interface Parcel7 { 'uses_2fa': string; 1: (scan: { depot_id: 7 }) => { a_b: 1 } }
interface Parcel8 { 'line_1': [{ (): void; a_b: 1 }]; 'last_x-ray': [true, Date?] }
declare const tag: unique symbol
interface Parcel9 { 'a_b_c_d_e_f_g': [...[(Date | null | undefined), bigint][]] }
interface Parcel10 { 'v2_api': []; 1.5: { 'uses_2fa': number | undefined; 'v2_api': boolean } }
interface Parcel11 { 'uses_2fa': bigint }
interface Parcel12 { 'id'?: { 'last_x-ray'?: bigint }; readonly 'x-ray_scan'?: 7; [tag]: { name: string; message: string; a_b: 1 } }

type Case1 = Expect<Equal<CamelCaseKeys<0>, 0>>
type Case2 = Expect<Equal<CamelCaseKeys<7>, 7>>
type Case3 = Expect<Equal<CamelCaseKeys<''>, ''>>
type Case4 = Expect<Equal<CamelCaseKeys<[]>, []>>
type Case5 = Expect<Equal<CamelCaseKeys<Date>, Date>>
type Case6 = Expect<Equal<CamelCaseKeys<[7?]>, [7?]>>
type Case7 = Expect<Equal<CamelCaseKeys<true>, true>>
type Case8 = Expect<Equal<CamelCaseKeys<'Oban'>, 'Oban'>>
type Case9 = Expect<Equal<CamelCaseKeys<[Date]>, [Date]>>
type Case10 = Expect<Equal<CamelCaseKeys<number>, number>>
type Case11 = Expect<Equal<CamelCaseKeys<[false]>, [false]>>
type Case12 = Expect<Exactly<CamelCaseKeys<[...7[]]>, [...7[]]>>
type Case13 = Expect<Exactly<CamelCaseKeys<[...''[]]>, [...''[]]>>
type Case14 = Expect<Equal<CamelCaseKeys<[string?]>, [string?]>>
type Case15 = Expect<Equal<CamelCaseKeys<[[], null]>, [[], null]>>
type Case16 = Expect<Equal<CamelCaseKeys<{ a_b: 1 }>, { aB: 1 }>>
type Case17 = Expect<Equal<CamelCaseKeys<readonly []>, readonly []>>
type Case18 = Expect<Equal<CamelCaseKeys<'in_transit'>, 'in_transit'>>
type Case19 = Expect<Equal<CamelCaseKeys<string | null>, string | null>>
type Case20 = Expect<Equal<CamelCaseKeys<[Date?, Date?]>, [Date?, Date?]>>
type Case21 = Expect<Equal<CamelCaseKeys<[(readonly [])?]>, [(readonly [])?]>>
type Case22 = Expect<Exactly<CamelCaseKeys<[Date, ...Date[]]>, [Date, ...Date[]]>>
type Case23 = Expect<Equal<CamelCaseKeys<[undefined, Date]>, [undefined, Date]>>
type Case24 = Expect<Equal<CamelCaseKeys<[['in_transit'?]?]>, [['in_transit'?]?]>>
type Case25 = Expect<Equal<CamelCaseKeys<['in_transit', Date]>, ['in_transit', Date]>>
type Case26 = Expect<Equal<CamelCaseKeys<[[]?, 'in_transit'?]>, [[]?, 'in_transit'?]>>
type Case27 = Expect<Equal<CamelCaseKeys<{ (): void; a_b: 1 }>, { (): void; a_b: 1 }>>
type Case28 = Expect<Equal<CamelCaseKeys<Date | null | undefined>, Date | null | undefined>>
type Case29 = Expect<Equal<CamelCaseKeys<readonly ['in_transit']>, readonly ['in_transit']>>
type Case30 = Expect<Equal<CamelCaseKeys<[[{ (): void; a_b: 1 }]]>, [[{ (): void; a_b: 1 }]]>>
type Case31 = Expect<Equal<CamelCaseKeys<{ prototype: 7; a_b: 1 }>, { prototype: 7; aB: 1 }>>
type Case32 = Expect<Exactly<CamelCaseKeys<[...Date[], 'Oban', null]>, [...Date[], 'Oban', null]>>
type Case33 = Expect<Equal<CamelCaseKeys<[[(number | undefined)?]]>, [[(number | undefined)?]]>>
type Case34 = Expect<Equal<CamelCaseKeys<{ length: number; a_b: 1 }>, { length: number; aB: 1 }>>
type Case35 = Expect<Exactly<CamelCaseKeys<[Date, ...number[], 'Oban']>, [Date, ...number[], 'Oban']>>
type Case36 = Expect<Exactly<CamelCaseKeys<[...{ 'last_x-ray': Date }[][]]>, [...{ 'lastXRay': Date }[][]]>>
type Case37 = Expect<Equal<CamelCaseKeys<{ 'get_time': null } | number[]>, { 'getTime': null } | number[]>>
type Case38 = Expect<Equal<CamelCaseKeys<{ 0: string; length: 1; a_b: 1 }>, { 0: string; length: 1; aB: 1 }>>
type Case39 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray': null; 1.5: Date }>, { 'lastXRay': null; 1.5: Date }>>
type Case40 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': string | null }[]>, { 'xRayScan': string | null }[]>>
type Case41 = Expect<Equal<CamelCaseKeys<[{ 'a_b_c_d_e_f_g': Date }, false]>, [{ 'aBCDEFG': Date }, false]>>
type Case42 = Expect<Equal<CamelCaseKeys<{ 'v2_api'?: bigint; 'length': 0 }>, { 'v2Api'?: bigint; 'length': 0 }>>
type Case43 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': 7; 'ship-to'?: Date }>, { 'uses2fa': 7; 'shipTo'?: Date }>>
type Case44 = Expect<Equal<CamelCaseKeys<(scan: { depot_id: 7 }) => { a_b: 1 }>, (scan: { depot_id: 7 }) => { a_b: 1 }>>
type Case45 = Expect<Equal<CamelCaseKeys<{ name: string; length: number; a_b: 1 }>, { name: string; length: number; aB: 1 }>>
type Case46 = Expect<Equal<CamelCaseKeys<{ name: string; message: string; a_b: 1 }>, { name: string; message: string; aB: 1 }>>
type Case47 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa'?: Date; 1.5: Date } | number[]>, { 'uses2fa'?: Date; 1.5: Date } | number[]>>
type Case48 = Expect<Equal<CamelCaseKeys<{ 'id': { 'line_1': 'in_transit' } | string }>, { 'id': { 'line1': 'in_transit' } | string }>>
type Case49 = Expect<Equal<CamelCaseKeys<{ readonly 'ship-to': symbol; 'id': boolean }>, { readonly 'shipTo': symbol; 'id': boolean }>>
type Case50 = Expect<Equal<CamelCaseKeys<[({ 'x-ray_scan': boolean } | number[])?, []?]>, [({ 'xRayScan': boolean } | number[])?, []?]>>
type Case51 = Expect<Equal<CamelCaseKeys<{ readonly 'ship-to': 0; 'line_1'?: [] } | null>, { readonly 'shipTo': 0; 'line1'?: [] } | null>>
type Case52 = Expect<Equal<CamelCaseKeys<{ 'depot_id': null; 'last_x-ray': readonly [] }[]>, { 'depotId': null; 'lastXRay': readonly [] }[]>>
type Case53 = Expect<Equal<CamelCaseKeys<{ 'length': { 'get_time': [Date] } | number[] }[]>, { 'length': { 'getTime': [Date] } | number[] }[]>>
type Case54 = Expect<Equal<CamelCaseKeys<[{ 'uses_2fa': Date; 'last_x-ray'?: 'in_transit' }]>, [{ 'uses2fa': Date; 'lastXRay'?: 'in_transit' }]>>
type Case55 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d_e_f_g': Date; 'depot_id'?: true } | Date>, { 'aBCDEFG': Date; 'depotId'?: true } | Date>>
type Case56 = Expect<Equal<CamelCaseKeys<[{ 'get_time': string | null }, null, 'in_transit'?]>, [{ 'getTime': string | null }, null, 'in_transit'?]>>
type Case57 = Expect<Equal<CamelCaseKeys<Parcel>, { 'length'?: Date; 1: Date }>>
type Case58 = Expect<Equal<keyof CamelCaseKeys<{ 'a_b_c_d_e_f_g': false; 'get_time': 'Oban' }>, keyof { 'aBCDEFG': false; 'getTime': 'Oban' }>>
type Case59 = Expect<Equal<keyof CamelCaseKeys<{ 'ship-to': symbol; readonly 'line_1': true }>, keyof { 'shipTo': symbol; readonly 'line1': true }>>
type Case60 = Expect<Equal<CamelCaseKeys<{ 'ship-to': Date; 0: number | undefined } | number[]>, { 'shipTo': Date; 0: number | undefined } | number[]>>
type Case61 = Expect<Equal<CamelCaseKeys<{ readonly 'uses_2fa': { then: () => void; a_b: 1 } }>, { readonly 'uses2fa': { then: () => void; aB: 1 } }>>
type Case62 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray'?: { 'id': '' }; 'a_b_c_d_e_f_g': [] }[]>, { 'lastXRay'?: { 'id': '' }; 'aBCDEFG': [] }[]>>
type Case63 = Expect<Equal<CamelCaseKeys<{ 'get_time': { (): void; a_b: 1 }; 12?: 'in_transit' }>, { 'getTime': { (): void; a_b: 1 }; 12?: 'in_transit' }>>
type Case64 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': number | undefined; 'v2_api': 7 } | string>, { 'xRayScan': number | undefined; 'v2Api': 7 } | string>>
type Case65 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': 'in_transit'; 'uses_2fa'?: Date; 12: Date }>, { 'xRayScan': 'in_transit'; 'uses2fa'?: Date; 12: Date }>>
type Case66 = Expect<Equal<CamelCaseKeys<Parcel2[]>, { 'id': 'in_transit'; 0: 'Oban' }[]>>
type Case67 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': 'Oban'; readonly 1: [{ (): void; a_b: 1 }] }>, { 'xRayScan': 'Oban'; readonly 1: [{ (): void; a_b: 1 }] }>>
type Case68 = Expect<Exactly<CamelCaseKeys<[{ (): void; a_b: 1 }, ...{ 'line_1': 0; 'uses_2fa': true }[][]]>, [{ (): void; a_b: 1 }, ...{ 'line1': 0; 'uses2fa': true }[][]]>>
type Case69 = Expect<Equal<CamelCaseKeys<[{ size: number; has: () => boolean; get: () => void; a_b: 1 }?]>, [{ size: number; has: () => boolean; get: () => void; aB: 1 }?]>>
type Case70 = Expect<Exactly<CamelCaseKeys<readonly [...({ 'depot_id'?: Date; readonly 12: null } | Date)[]]>, readonly [...({ 'depotId'?: Date; readonly 12: null } | Date)[]]>>
type Case71 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d_e_f_g': { map: () => void; push: () => void; a_b: 1 } }>, { 'aBCDEFG': { map: () => void; push: () => void; aB: 1 } }>>
type Case72 = Expect<Equal<CamelCaseKeys<{ 'v2_api': Date; [mark]: Date }>, { 'v2Api': Date; [mark]: Date }>>
type Case73 = Expect<Exactly<CamelCaseKeys<readonly [Date, ...({ 'ship-to': { 'last_x-ray': 'Oban' } } | null)[]]>, readonly [Date, ...({ 'shipTo': { 'lastXRay': 'Oban' } } | null)[]]>>
type Case74 = Expect<Exactly<CamelCaseKeys<[{ map: () => void; push: () => void; a_b: 1 }, (readonly [...Date[]])]>, [{ map: () => void; push: () => void; aB: 1 }, (readonly [...Date[]])]>>
type Case75 = Expect<Equal<CamelCaseKeys<{ readonly 'depot_id': readonly [((scan: { depot_id: 7 }) => { a_b: 1 })] }>, { readonly 'depotId': readonly [((scan: { depot_id: 7 }) => { a_b: 1 })] }>>
type Case76 = Expect<Exactly<CamelCaseKeys<[[...((scan: { depot_id: 7 }) => { a_b: 1 })[]]?, ...{ (): void; a_b: 1 }[]]>, [[...((scan: { depot_id: 7 }) => { a_b: 1 })[]]?, ...{ (): void; a_b: 1 }[]]>>
type Case77 = Expect<Equal<keyof CamelCaseKeys<Parcel3>, keyof { readonly 'uses2fa': null; 0?: 'in_transit' }>>
type Case78 = Expect<Equal<CamelCaseKeys<readonly { 'depot_id': readonly { 'ship-to': [Date?, string?, bigint?] }[] }[]>, readonly { 'depotId': readonly { 'shipTo': [Date?, string?, bigint?] }[] }[]>>
type Case79 = Expect<Equal<CamelCaseKeys<Parcel4>, { 'depotId': Date; 'aBCDEFG': ''; 12: undefined }>>
type Case80 = Expect<Equal<CamelCaseKeys<{ 'length': { call: () => void; apply: () => void; bind: () => void; a_b: 1 } }[]>, { 'length': { call: () => void; apply: () => void; bind: () => void; aB: 1 } }[]>>
type Case81 = Expect<Equal<CamelCaseKeys<[[Date, { (): void; a_b: 1 }], Parcel5]>, [[Date, { (): void; a_b: 1 }], { 'aBCDEFG': Date }]>>
type Case82 = Expect<Equal<keyof CamelCaseKeys<Parcel6>, keyof { readonly 'getTime': bigint; 'lastXRay': Date }>>
type Case83 = Expect<Exactly<CamelCaseKeys<[{ (): void; a_b: 1 }, ((scan: { depot_id: 7 }) => { a_b: 1 })?, ...'in_transit'[]]>, [{ (): void; a_b: 1 }, ((scan: { depot_id: 7 }) => { a_b: 1 })?, ...'in_transit'[]]>>
type Case84 = Expect<Equal<CamelCaseKeys<readonly { readonly 'x-ray_scan'?: false; 'line_1'?: { 'get_time': { a_b: 1 } }[] }[]>, readonly { readonly 'xRayScan'?: false; 'line1'?: { 'getTime': { aB: 1 } }[] }[]>>
type Case85 = Expect<Exactly<CamelCaseKeys<{ 'depot_id': boolean; 'ship-to'?: { 'v2_api': [(string | null), ...number[], ''] } }>, { 'depotId': boolean; 'shipTo'?: { 'v2Api': [(string | null), ...number[], ''] } }>>
type Case86 = Expect<Equal<CamelCaseKeys<Parcel7>, { 'uses2fa': string; 1: (scan: { depot_id: 7 }) => { a_b: 1 } }>>
type Case87 = Expect<Exactly<CamelCaseKeys<{ 'get_time': [...Date[]]; 'id': { 'length'?: null; 'last_x-ray': 'in_transit' } | null }>, { 'getTime': [...Date[]]; 'id': { 'length'?: null; 'lastXRay': 'in_transit' } | null }>>
type Case88 = Expect<Equal<CamelCaseKeys<Parcel8>, { 'line1': [{ (): void; a_b: 1 }]; 'lastXRay': [true, Date?] }>>
type Case89 = Expect<Equal<CamelCaseKeys<{ a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: 7 } } } } } } } } } }>, { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: 7 } } } } } } } } } }>>
type Case90 = Expect<Equal<CamelCaseKeys<{ 'line_1': Date; 'id'?: ''; [tag]?: { (): void; a_b: 1 } }>, { 'line1': Date; 'id'?: ''; [tag]?: { (): void; a_b: 1 } }>>
type Case91 = Expect<Exactly<CamelCaseKeys<readonly Parcel9[]>, readonly { 'aBCDEFG': [...[(Date | null | undefined), bigint][]] }[]>>
type Case92 = Expect<Equal<CamelCaseKeys<readonly Parcel10[]>, readonly { 'v2Api': []; 1.5: { 'uses2fa': number | undefined; 'v2Api': boolean } }[]>>
type Case93 = Expect<Equal<CamelCaseKeys<{ readonly 'a_b_c_d_e_f_g': { 0: string; length: 1; a_b: 1 }; [tag]: undefined } | number[]>, { readonly 'aBCDEFG': { 0: string; length: 1; aB: 1 }; [tag]: undefined } | number[]>>
type Case94 = Expect<Equal<CamelCaseKeys<{ 'v2_api': { 'uses_2fa': Date; readonly 'a_b_c_d_e_f_g': 'in_transit' }; 'id': { 'get_time': 0; readonly 'length': null }[] }>, { 'v2Api': { 'uses2fa': Date; readonly 'aBCDEFG': 'in_transit' }; 'id': { 'getTime': 0; readonly 'length': null }[] }>>
type Case95 = Expect<Equal<CamelCaseKeys<readonly [[{ (): void; a_b: 1 }, 'in_transit', undefined], (readonly []), ({ 'v2_api': 'in_transit'; 'length': 'in_transit' } | string)]>, readonly [[{ (): void; a_b: 1 }, 'in_transit', undefined], (readonly []), ({ 'v2Api': 'in_transit'; 'length': 'in_transit' } | string)]>>
type Case96 = Expect<Exactly<CamelCaseKeys<readonly [[...''[], { 'depot_id': Date | null | undefined }]?, ...(readonly [...{ 'ship-to': false }[], undefined, { 'id': boolean }])[]]>, readonly [[...''[], { 'depotId': Date | null | undefined }]?, ...(readonly [...{ 'shipTo': false }[], undefined, { 'id': boolean }])[]]>>
type Case97 = Expect<Equal<CamelCaseKeys<{ 'line_1': readonly { 'get_time': Date; 1.5?: 'in_transit' }[]; 'x-ray_scan': { readonly 'length': { (): void; a_b: 1 }; 'depot_id': 'in_transit' } }>, { 'line1': readonly { 'getTime': Date; 1.5?: 'in_transit' }[]; 'xRayScan': { readonly 'length': { (): void; a_b: 1 }; 'depotId': 'in_transit' } }>>
type Case98 = Expect<Equal<CamelCaseKeys<readonly { 'ship-to'?: (scan: { depot_id: 7 }) => { a_b: 1 }; readonly 'v2_api': undefined; [tag]?: string | null }[]>, readonly { 'shipTo'?: (scan: { depot_id: 7 }) => { a_b: 1 }; readonly 'v2Api': undefined; [tag]?: string | null }[]>>
type Case99 = Expect<Equal<CamelCaseKeys<{ 'ship-to': readonly [(readonly [Date]), Parcel11?, { readonly 'line_1'?: true; 'a_b_c_d_e_f_g'?: 'in_transit' }?] }>, { 'shipTo': readonly [(readonly [Date]), { 'uses2fa': bigint }?, { readonly 'line1'?: true; 'aBCDEFG'?: 'in_transit' }?] }>>
type Case100 = Expect<Equal<CamelCaseKeys<Parcel12>, { 'id'?: { 'lastXRay'?: bigint }; readonly 'xRayScan'?: 7; [tag]: { name: string; message: string; aB: 1 } }>>
type Case101 = Expect<Equal<CamelCaseKeys<readonly [{ 'last_x-ray'?: (scan: { depot_id: 7 }) => { a_b: 1 } }[]?, ({ readonly 'v2_api': Date; 'last_x-ray': 'in_transit'; readonly 1.5: Date } | number[])?, [number]?]>, readonly [{ 'lastXRay'?: (scan: { depot_id: 7 }) => { a_b: 1 } }[]?, ({ readonly 'v2Api': Date; 'lastXRay': 'in_transit'; readonly 1.5: Date } | number[])?, [number]?]>>
type Case102 = Expect<Equal<CamelCaseKeys<readonly [(readonly ['in_transit', Date, (Date | null | undefined)]), ({ 'last_x-ray': Date; 'length': false } | Date), { 'id': Date; readonly 'v2_api': { (): void; a_b: 1 } }[]]>, readonly [(readonly ['in_transit', Date, (Date | null | undefined)]), ({ 'lastXRay': Date; 'length': false } | Date), { 'id': Date; readonly 'v2Api': { (): void; a_b: 1 } }[]]>>
type Case103 = Expect<Exactly<CamelCaseKeys<[{ 'v2_api'?: (scan: { depot_id: 7 }) => { a_b: 1 }; 'ship-to': 'in_transit' }?, { name: string; length: number; a_b: 1 }?, ...{ readonly 'get_time': 'in_transit'; 'depot_id'?: 'in_transit' }[]]>, [{ 'v2Api'?: (scan: { depot_id: 7 }) => { a_b: 1 }; 'shipTo': 'in_transit' }?, { name: string; length: number; aB: 1 }?, ...{ readonly 'getTime': 'in_transit'; 'depotId'?: 'in_transit' }[]]>>
