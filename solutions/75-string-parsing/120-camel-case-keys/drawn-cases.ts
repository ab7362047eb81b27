// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2d433fac03c0
import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Parcel { 'depot_id'?: Date }
interface Parcel2 { 'uses_2fa'?: 0 }
interface Parcel3 { 'v2_api': true; 'constructor': 'Oban' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Parcel4 { 'a_b_c_d_e_f_g'?: { map: () => void; push: () => void; a_b: 1 } }
interface Parcel5 { 'last_x-ray'?: { 'uses_2fa'?: { a_b: 1 }; 'line_1': [Date, Date, ...null[]] } }
interface Parcel6 { 'uses_2fa': [{ readonly 'depot_id': true }?, ...undefined[]]; 'line_1': 'in_transit' }
interface Parcel7 { 'length'?: { length: number; a_b: 1 }; [mark]?: { then: () => void; a_b: 1 } }
interface Parcel8 { 'length': { readonly 'constructor'?: ['in_transit', (Date | null | undefined)?, ...Date[]] }[]; 'x-ray_scan': [] }
interface Parcel9 { 'length': 0; 'last_x-ray': [(readonly []), ({ 'ship-to': Date } | string), ((scan: { depot_id: 7 }) => { a_b: 1 })] }
interface Parcel10 { 'x-ray_scan': Date; 'uses_2fa'?: Date }
interface Parcel11 { 'a_b_c_d_e_f_g'?: { (): void; a_b: 1 }; readonly 'id': string | null }
interface Parcel12 { readonly 'x-ray_scan'?: { readonly 'v2_api'?: Date }; 'length': { 'id': Date | null | undefined }; 0: readonly [((scan: { depot_id: 7 }) => { a_b: 1 }), 7?, 'Oban'?] }
interface Parcel13 { 'constructor': readonly { 'ship-to': null; 'id': Date }[] }

type Case1 = Expect<Equal<CamelCaseKeys<0>, 0>>
type Case2 = Expect<Equal<CamelCaseKeys<7>, 7>>
type Case3 = Expect<Equal<CamelCaseKeys<''>, ''>>
type Case4 = Expect<Equal<CamelCaseKeys<[]>, []>>
type Case5 = Expect<Equal<CamelCaseKeys<Date>, Date>>
type Case6 = Expect<Equal<CamelCaseKeys<true>, true>>
type Case7 = Expect<Equal<CamelCaseKeys<'Oban'>, 'Oban'>>
type Case8 = Expect<Equal<CamelCaseKeys<[Date]>, [Date]>>
type Case9 = Expect<Equal<CamelCaseKeys<[null]>, [null]>>
type Case10 = Expect<Equal<CamelCaseKeys<string>, string>>
type Case11 = Expect<Equal<CamelCaseKeys<[null?]>, [null?]>>
type Case12 = Expect<Exactly<CamelCaseKeys<[...7[]]>, [...7[]]>>
type Case13 = Expect<Equal<CamelCaseKeys<{ a_b: 1 }>, { aB: 1 }>>
type Case14 = Expect<Equal<CamelCaseKeys<readonly []>, readonly []>>
type Case15 = Expect<Equal<CamelCaseKeys<'in_transit'>, 'in_transit'>>
type Case16 = Expect<Exactly<CamelCaseKeys<[...[Date][]]>, [...[Date][]]>>
type Case17 = Expect<Equal<CamelCaseKeys<string | null>, string | null>>
type Case18 = Expect<Equal<CamelCaseKeys<readonly [Date]>, readonly [Date]>>
type Case19 = Expect<Exactly<CamelCaseKeys<[Date, ...Date[]]>, [Date, ...Date[]]>>
type Case20 = Expect<Equal<CamelCaseKeys<readonly [symbol]>, readonly [symbol]>>
type Case21 = Expect<Equal<CamelCaseKeys<[(string | null)?]>, [(string | null)?]>>
type Case22 = Expect<Equal<CamelCaseKeys<{ 'length': [] }[]>, { 'length': [] }[]>>
type Case23 = Expect<Equal<CamelCaseKeys<['in_transit', Date]>, ['in_transit', Date]>>
type Case24 = Expect<Equal<CamelCaseKeys<[[]?, 'in_transit'?]>, [[]?, 'in_transit'?]>>
type Case25 = Expect<Equal<CamelCaseKeys<{ prototype: 7; a_b: 1 }>, { prototype: 7; aB: 1 }>>
type Case26 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray'?: null }[]>, { 'lastXRay'?: null }[]>>
type Case27 = Expect<Equal<CamelCaseKeys<[Date?, Date?, undefined?]>, [Date?, Date?, undefined?]>>
type Case28 = Expect<Exactly<CamelCaseKeys<[Date, ...number[], 'Oban']>, [Date, ...number[], 'Oban']>>
type Case29 = Expect<Equal<CamelCaseKeys<[{ 'line_1'?: undefined }[]]>, [{ 'line1'?: undefined }[]]>>
type Case30 = Expect<Exactly<CamelCaseKeys<[...(string | null)[], symbol]>, [...(string | null)[], symbol]>>
type Case31 = Expect<Equal<CamelCaseKeys<{ 0: string; length: 1; a_b: 1 }>, { 0: string; length: 1; aB: 1 }>>
type Case32 = Expect<Exactly<CamelCaseKeys<[...'in_transit'[], { 'id': [] }]>, [...'in_transit'[], { 'id': [] }]>>
type Case33 = Expect<Exactly<CamelCaseKeys<[false, ...{ (): void; a_b: 1 }[]]>, [false, ...{ (): void; a_b: 1 }[]]>>
type Case34 = Expect<Exactly<CamelCaseKeys<readonly ['in_transit', ...Date[]]>, readonly ['in_transit', ...Date[]]>>
type Case35 = Expect<Equal<CamelCaseKeys<(scan: { depot_id: 7 }) => { a_b: 1 }>, (scan: { depot_id: 7 }) => { a_b: 1 }>>
type Case36 = Expect<Equal<CamelCaseKeys<{ 'id'?: Date; 1.5: Date } | number[]>, { 'id'?: Date; 1.5: Date } | number[]>>
type Case37 = Expect<Equal<CamelCaseKeys<{ 'id': 7; 'get_time'?: 'in_transit' }>, { 'id': 7; 'getTime'?: 'in_transit' }>>
type Case38 = Expect<Equal<CamelCaseKeys<{ 'length': 7; 'a_b_c_d_e_f_g': Date }>, { 'length': 7; 'aBCDEFG': Date }>>
type Case39 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d_e_f_g': boolean; 12?: Date }>, { 'aBCDEFG': boolean; 12?: Date }>>
type Case40 = Expect<Equal<CamelCaseKeys<{ 'ship-to'?: Date; 'x-ray_scan'?: [] }>, { 'shipTo'?: Date; 'xRayScan'?: [] }>>
type Case41 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': ['', null, null]; 1: 0 }>, { 'xRayScan': ['', null, null]; 1: 0 }>>
type Case42 = Expect<Equal<CamelCaseKeys<{ name: string; length: number; a_b: 1 }>, { name: string; length: number; aB: 1 }>>
type Case43 = Expect<Equal<CamelCaseKeys<{ name: string; message: string; a_b: 1 }>, { name: string; message: string; aB: 1 }>>
type Case44 = Expect<Equal<CamelCaseKeys<[({ 'uses_2fa': 'in_transit' } | number[])]>, [({ 'uses2fa': 'in_transit' } | number[])]>>
type Case45 = Expect<Equal<CamelCaseKeys<readonly [({ 'x-ray_scan'?: '' } | string)]>, readonly [({ 'xRayScan'?: '' } | string)]>>
type Case46 = Expect<Equal<CamelCaseKeys<{ 'ship-to': { 'v2_api': boolean } } | Date>, { 'shipTo': { 'v2Api': boolean } } | Date>>
type Case47 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan'?: false; 'get_time': Date }[]>, { 'xRayScan'?: false; 'getTime': Date }[]>>
type Case48 = Expect<Equal<CamelCaseKeys<{ 'depot_id': 'in_transit'; 12: bigint } | null>, { 'depotId': 'in_transit'; 12: bigint } | null>>
type Case49 = Expect<Equal<CamelCaseKeys<{ readonly 'line_1': string; 'depot_id': Date }>, { readonly 'line1': string; 'depotId': Date }>>
type Case50 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': Date; 'v2_api': null; 1: number }>, { 'xRayScan': Date; 'v2Api': null; 1: number }>>
type Case51 = Expect<Equal<keyof CamelCaseKeys<{ 'id'?: { (): void; a_b: 1 }; 1.5: 'Oban' }>, keyof { 'id'?: { (): void; a_b: 1 }; 1.5: 'Oban' }>>
type Case52 = Expect<Equal<keyof CamelCaseKeys<{ 'line_1': Date; 12: { (): void; a_b: 1 } }>, keyof { 'line1': Date; 12: { (): void; a_b: 1 } }>>
type Case53 = Expect<Equal<keyof CamelCaseKeys<Parcel>, keyof { 'depotId'?: Date }>>
type Case54 = Expect<Equal<CamelCaseKeys<{ readonly 'get_time': 0; 'x-ray_scan'?: [] } | null>, { readonly 'getTime': 0; 'xRayScan'?: [] } | null>>
type Case55 = Expect<Equal<keyof CamelCaseKeys<{ 'line_1': bigint; 'uses_2fa': 'in_transit' }>, keyof { 'line1': bigint; 'uses2fa': 'in_transit' }>>
type Case56 = Expect<Equal<CamelCaseKeys<{ 'length': { 'depot_id': symbol }; 'id'?: number }[]>, { 'length': { 'depotId': symbol }; 'id'?: number }[]>>
type Case57 = Expect<Equal<CamelCaseKeys<readonly { 'length'?: readonly [Date, 'in_transit'?] }[]>, readonly { 'length'?: readonly [Date, 'in_transit'?] }[]>>
type Case58 = Expect<Equal<CamelCaseKeys<{ 'ship-to'?: false; readonly 'constructor': undefined }>, { 'shipTo'?: false; readonly 'constructor': undefined }>>
type Case59 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d_e_f_g'?: Date; 'line_1': 'in_transit'; 0: '' }>, { 'aBCDEFG'?: Date; 'line1': 'in_transit'; 0: '' }>>
type Case60 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': readonly [undefined, Date, symbol] } | Date>, { 'uses2fa': readonly [undefined, Date, symbol] } | Date>>
type Case61 = Expect<Exactly<CamelCaseKeys<readonly [...Parcel2[]]>, readonly [...{ 'uses2fa'?: 0 }[]]>>
type Case62 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': { 'last_x-ray': Date; 0?: Date } } | string>, { 'xRayScan': { 'lastXRay': Date; 0?: Date } } | string>>
type Case63 = Expect<Exactly<CamelCaseKeys<[{ (): void; a_b: 1 }, ...{ 'x-ray_scan': 0; 'id': true }[][]]>, [{ (): void; a_b: 1 }, ...{ 'xRayScan': 0; 'id': true }[][]]>>
type Case64 = Expect<Equal<CamelCaseKeys<[{ size: number; has: () => boolean; get: () => void; a_b: 1 }?]>, [{ size: number; has: () => boolean; get: () => void; aB: 1 }?]>>
type Case65 = Expect<Equal<CamelCaseKeys<{ call: () => void; apply: () => void; bind: () => void; a_b: 1 }>, { call: () => void; apply: () => void; bind: () => void; aB: 1 }>>
type Case66 = Expect<Equal<CamelCaseKeys<Parcel3>, { 'v2Api': true; 'constructor': 'Oban' }>>
type Case67 = Expect<Equal<CamelCaseKeys<[[({ readonly 'get_time'?: Date; readonly 'v2_api': 'Oban' } | null)]]>, [[({ readonly 'getTime'?: Date; readonly 'v2Api': 'Oban' } | null)]]>>
type Case68 = Expect<Equal<CamelCaseKeys<{ readonly 'ship-to'?: readonly [(number | undefined), 'in_transit'] }[]>, { readonly 'shipTo'?: readonly [(number | undefined), 'in_transit'] }[]>>
type Case69 = Expect<Equal<CamelCaseKeys<readonly { 'constructor': Date; [tag]: Date }[]>, readonly { 'constructor': Date; [tag]: Date }[]>>
type Case70 = Expect<Equal<CamelCaseKeys<{ readonly 'uses_2fa': { 'id'?: 'in_transit' } | string; 'x-ray_scan': { a_b: 1 } }>, { readonly 'uses2fa': { 'id'?: 'in_transit' } | string; 'xRayScan': { aB: 1 } }>>
type Case71 = Expect<Exactly<CamelCaseKeys<[({ 'uses_2fa': Date; 'a_b_c_d_e_f_g': Date } | number[]), ...(number | undefined)[]]>, [({ 'uses2fa': Date; 'aBCDEFG': Date } | number[]), ...(number | undefined)[]]>>
type Case72 = Expect<Equal<CamelCaseKeys<{ 'v2_api': { 'id': { 'id': Date }; readonly 'last_x-ray': { prototype: 7; a_b: 1 } } }>, { 'v2Api': { 'id': { 'id': Date }; readonly 'lastXRay': { prototype: 7; aB: 1 } } }>>
type Case73 = Expect<Equal<keyof CamelCaseKeys<{ 'a_b_c_d_e_f_g': { (): void; a_b: 1 }; 'last_x-ray'?: 'in_transit'; 1.5: Date }>, keyof { 'aBCDEFG': { (): void; a_b: 1 }; 'lastXRay'?: 'in_transit'; 1.5: Date }>>
type Case74 = Expect<Equal<CamelCaseKeys<{ 'depot_id': readonly { 'v2_api'?: 'in_transit'; 'ship-to': Date }[]; 'uses_2fa'?: [] }>, { 'depotId': readonly { 'v2Api'?: 'in_transit'; 'shipTo': Date }[]; 'uses2fa'?: [] }>>
type Case75 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': undefined; 'ship-to': Date; [mark]: Date }>, { 'uses2fa': undefined; 'shipTo': Date; [mark]: Date }>>
type Case76 = Expect<Equal<CamelCaseKeys<{ a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: { a_b: 7 } } } } } } } } } }>, { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: { aB: 7 } } } } } } } } } }>>
type Case77 = Expect<Equal<CamelCaseKeys<{ 'v2_api': true; 'length': 0; readonly [tag]?: 'in_transit' }>, { 'v2Api': true; 'length': 0; readonly [tag]?: 'in_transit' }>>
type Case78 = Expect<Equal<CamelCaseKeys<[{ 'constructor': 'in_transit' }, (readonly [Date?, Date?, Date?]), { 'line_1': 'in_transit' }[]]>, [{ 'constructor': 'in_transit' }, (readonly [Date?, Date?, Date?]), { 'line1': 'in_transit' }[]]>>
type Case79 = Expect<Exactly<CamelCaseKeys<[[...((scan: { depot_id: 7 }) => { a_b: 1 })[]], { readonly 'x-ray_scan': { (): void; a_b: 1 } }?]>, [[...((scan: { depot_id: 7 }) => { a_b: 1 })[]], { readonly 'xRayScan': { (): void; a_b: 1 } }?]>>
type Case80 = Expect<Equal<CamelCaseKeys<Parcel4 | string>, { 'aBCDEFG'?: { map: () => void; push: () => void; aB: 1 } } | string>>
type Case81 = Expect<Exactly<CamelCaseKeys<{ 'last_x-ray': (scan: { depot_id: 7 }) => { a_b: 1 }; 'line_1'?: readonly [...bigint[], symbol, 7] } | Date>, { 'lastXRay': (scan: { depot_id: 7 }) => { a_b: 1 }; 'line1'?: readonly [...bigint[], symbol, 7] } | Date>>
type Case82 = Expect<Exactly<CamelCaseKeys<Parcel5 | Date>, { 'lastXRay'?: { 'uses2fa'?: { aB: 1 }; 'line1': [Date, Date, ...null[]] } } | Date>>
type Case83 = Expect<Exactly<CamelCaseKeys<Parcel6[]>, { 'uses2fa': [{ readonly 'depotId': true }?, ...undefined[]]; 'line1': 'in_transit' }[]>>
type Case84 = Expect<Equal<CamelCaseKeys<{ readonly 'constructor': { 0: string; length: 1; a_b: 1 }; [tag]: undefined } | number[]>, { readonly 'constructor': { 0: string; length: 1; aB: 1 }; [tag]: undefined } | number[]>>
type Case85 = Expect<Equal<CamelCaseKeys<{ 'ship-to': { readonly 'uses_2fa': 'in_transit'; 'ship-to': Date; 0: Date } | number[]; 'a_b_c_d_e_f_g': readonly [''?] }[]>, { 'shipTo': { readonly 'uses2fa': 'in_transit'; 'shipTo': Date; 0: Date } | number[]; 'aBCDEFG': readonly [''?] }[]>>
type Case86 = Expect<Equal<CamelCaseKeys<readonly { 'v2_api': { then: () => void; a_b: 1 }; 'x-ray_scan': readonly { 'depot_id': 'in_transit'; 'v2_api': false }[] }[]>, readonly { 'v2Api': { then: () => void; aB: 1 }; 'xRayScan': readonly { 'depotId': 'in_transit'; 'v2Api': false }[] }[]>>
type Case87 = Expect<Equal<CamelCaseKeys<Parcel7>, { 'length'?: { length: number; aB: 1 }; [mark]?: { then: () => void; aB: 1 } }>>
type Case88 = Expect<Exactly<CamelCaseKeys<Parcel8>, { 'length': { readonly 'constructor'?: ['in_transit', (Date | null | undefined)?, ...Date[]] }[]; 'xRayScan': [] }>>
type Case89 = Expect<Equal<CamelCaseKeys<[[{ (): void; a_b: 1 }, Date], ({ 'ship-to': Date | null | undefined } | string)?, { 'get_time': 'in_transit'; readonly 1.5: 'in_transit' }?]>, [[{ (): void; a_b: 1 }, Date], ({ 'shipTo': Date | null | undefined } | string)?, { 'getTime': 'in_transit'; readonly 1.5: 'in_transit' }?]>>
type Case90 = Expect<Equal<CamelCaseKeys<Parcel9>, { 'length': 0; 'lastXRay': [(readonly []), ({ 'shipTo': Date } | string), ((scan: { depot_id: 7 }) => { a_b: 1 })] }>>
type Case91 = Expect<Equal<CamelCaseKeys<{ 'get_time': { 'constructor'?: ''; 'depot_id': number } | null; 'constructor': Parcel10 } | string>, { 'getTime': { 'constructor'?: ''; 'depotId': number } | null; 'constructor': { 'xRayScan': Date; 'uses2fa'?: Date } } | string>>
type Case92 = Expect<Equal<CamelCaseKeys<readonly { 'length': { map: () => void; push: () => void; a_b: 1 }; 'get_time': { 'line_1': Date; 'last_x-ray': Date } | null; 12?: { 0: string; length: 1; a_b: 1 } }[]>, readonly { 'length': { map: () => void; push: () => void; aB: 1 }; 'getTime': { 'line1': Date; 'lastXRay': Date } | null; 12?: { 0: string; length: 1; aB: 1 } }[]>>
type Case93 = Expect<Equal<CamelCaseKeys<[Parcel11[], { name: string; length: number; a_b: 1 }, { then: () => void; a_b: 1 }]>, [{ 'aBCDEFG'?: { (): void; a_b: 1 }; readonly 'id': string | null }[], { name: string; length: number; aB: 1 }, { then: () => void; aB: 1 }]>>
type Case94 = Expect<Equal<CamelCaseKeys<readonly { 'line_1': [{ 'ship-to'?: true }?, (readonly [])?, { 'ship-to'?: (scan: { depot_id: 7 }) => { a_b: 1 } }[]?]; 1: { 'uses_2fa': { readonly 'constructor': false } | Date } | number[] }[]>, readonly { 'line1': [{ 'shipTo'?: true }?, (readonly [])?, { 'shipTo'?: (scan: { depot_id: 7 }) => { a_b: 1 } }[]?]; 1: { 'uses2fa': { readonly 'constructor': false } | Date } | number[] }[]>>
type Case95 = Expect<Equal<CamelCaseKeys<Parcel12[]>, { readonly 'xRayScan'?: { readonly 'v2Api'?: Date }; 'length': { 'id': Date | null | undefined }; 0: readonly [((scan: { depot_id: 7 }) => { a_b: 1 }), 7?, 'Oban'?] }[]>>
type Case96 = Expect<Exactly<CamelCaseKeys<[(Parcel13 | number[]), { 'get_time'?: { 'depot_id'?: 'in_transit'; 12: (scan: { depot_id: 7 }) => { a_b: 1 } } }, ...[...Date[]][]]>, [({ 'constructor': readonly { 'shipTo': null; 'id': Date }[] } | number[]), { 'getTime'?: { 'depotId'?: 'in_transit'; 12: (scan: { depot_id: 7 }) => { a_b: 1 } } }, ...[...Date[]][]]>>
