// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5e143fb64da3
import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Parcel { 'ship-to': Date }
declare const mark: unique symbol
interface Parcel2 { 'uses_2fa'?: string; 'last_x-ray': 'in_transit' }
declare const tag: unique symbol
interface Parcel3 { 'uses_2fa': bigint; 1: (scan: { depot_id: 7 }) => void }
interface Parcel4 { 'get_time': Date; 'length': Date }
interface Parcel5 { 'get_time': 7; 'a_b_c_d': null }
interface Parcel6 { 'v2_api': { 'last_x-ray': null; readonly 'constructor': Date }; 'get_time': [...true[]] }
interface Parcel7 { 'line_1': { 'v2_api'?: 0; 'constructor': null }; 'a_b_c_d'?: readonly [undefined] }
interface Parcel8 { 'uses_2fa'?: number }
interface Parcel9 { 'get_time'?: 'in_transit'; 'x-ray_scan': number; 12: string | null }
interface Parcel10 { 'x-ray_scan': Date; 'depot_id'?: 'in_transit'; 1: Date }

type Case1 = Expect<Equal<CamelCaseKeys<0>, 0>>
type Case2 = Expect<Equal<CamelCaseKeys<7>, 7>>
type Case3 = Expect<Equal<CamelCaseKeys<''>, ''>>
type Case4 = Expect<Equal<CamelCaseKeys<[]>, []>>
type Case5 = Expect<Equal<CamelCaseKeys<Date>, Date>>
type Case6 = Expect<Equal<CamelCaseKeys<true>, true>>
type Case7 = Expect<Equal<CamelCaseKeys<false>, false>>
type Case8 = Expect<Equal<CamelCaseKeys<'Oban'>, 'Oban'>>
type Case9 = Expect<Equal<CamelCaseKeys<[Date]>, [Date]>>
type Case10 = Expect<Equal<CamelCaseKeys<bigint>, bigint>>
type Case11 = Expect<Exactly<CamelCaseKeys<[...0[]]>, [...0[]]>>
type Case12 = Expect<Equal<CamelCaseKeys<readonly []>, readonly []>>
type Case13 = Expect<Equal<CamelCaseKeys<'in_transit'>, 'in_transit'>>
type Case14 = Expect<Equal<CamelCaseKeys<[undefined?]>, [undefined?]>>
type Case15 = Expect<Equal<CamelCaseKeys<string | null>, string | null>>
type Case16 = Expect<Exactly<CamelCaseKeys<[Date?, ...7[]]>, [Date?, ...7[]]>>
type Case17 = Expect<Equal<CamelCaseKeys<readonly [Date]>, readonly [Date]>>
type Case18 = Expect<Equal<CamelCaseKeys<[7, 'in_transit']>, [7, 'in_transit']>>
type Case19 = Expect<Equal<CamelCaseKeys<[[], 'in_transit']>, [[], 'in_transit']>>
type Case20 = Expect<Equal<CamelCaseKeys<[Date, 'in_transit'?]>, [Date, 'in_transit'?]>>
type Case21 = Expect<Equal<CamelCaseKeys<Date | null | undefined>, Date | null | undefined>>
type Case22 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d'?: [] } | Date>, { 'aBCD'?: [] } | Date>>
type Case23 = Expect<Exactly<CamelCaseKeys<{ 'length': [...false[]] }>, { 'length': [...false[]] }>>
type Case24 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': [null, Date] }>, { 'xRayScan': [null, Date] }>>
type Case25 = Expect<Equal<CamelCaseKeys<(scan: { depot_id: 7 }) => void>, (scan: { depot_id: 7 }) => void>>
type Case26 = Expect<Exactly<CamelCaseKeys<[...{ 'a_b_c_d'?: null }[], Date]>, [...{ 'aBCD'?: null }[], Date]>>
type Case27 = Expect<Equal<CamelCaseKeys<[{ readonly 'depot_id': Date }[]]>, [{ readonly 'depotId': Date }[]]>>
type Case28 = Expect<Equal<CamelCaseKeys<{ readonly 'length'?: [0, Date] }>, { readonly 'length'?: [0, Date] }>>
type Case29 = Expect<Equal<CamelCaseKeys<{ 'line_1': 'in_transit'; 1: Date }>, { 'line1': 'in_transit'; 1: Date }>>
type Case30 = Expect<Equal<CamelCaseKeys<{ readonly 'constructor'?: Date }[]>, { readonly 'constructor'?: Date }[]>>
type Case31 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d': null; 'uses_2fa': Date }>, { 'aBCD': null; 'uses2fa': Date }>>
type Case32 = Expect<Equal<CamelCaseKeys<{ 'v2_api': string; 0: [Date] } | Date>, { 'v2Api': string; 0: [Date] } | Date>>
type Case33 = Expect<Equal<CamelCaseKeys<[true, ((scan: { depot_id: 7 }) => void), 0]>, [true, ((scan: { depot_id: 7 }) => void), 0]>>
type Case34 = Expect<Equal<CamelCaseKeys<{ 'line_1': bigint; 'get_time'?: '' } | null>, { 'line1': bigint; 'getTime'?: '' } | null>>
type Case35 = Expect<Equal<keyof CamelCaseKeys<{ 'id'?: ''; 'v2_api': Date; 0: Date }>, keyof { 'id'?: ''; 'v2Api': Date; 0: Date }>>
type Case36 = Expect<Exactly<CamelCaseKeys<[[(string | null), 'in_transit', ...Date[]]?]>, [[(string | null), 'in_transit', ...Date[]]?]>>
type Case37 = Expect<Equal<CamelCaseKeys<{ 'length': Date; 12: 'in_transit' } | string>, { 'length': Date; 12: 'in_transit' } | string>>
type Case38 = Expect<Exactly<CamelCaseKeys<['in_transit', ...undefined[], (string | null)]>, ['in_transit', ...undefined[], (string | null)]>>
type Case39 = Expect<Equal<CamelCaseKeys<[{ 'x-ray_scan': boolean; 'get_time': bigint }?]>, [{ 'xRayScan': boolean; 'getTime': bigint }?]>>
type Case40 = Expect<Equal<CamelCaseKeys<[Date, Date?, ((scan: { depot_id: 7 }) => void)?]>, [Date, Date?, ((scan: { depot_id: 7 }) => void)?]>>
type Case41 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': { 'last_x-ray': Date; 12?: Date } }>, { 'xRayScan': { 'lastXRay': Date; 12?: Date } }>>
type Case42 = Expect<Exactly<CamelCaseKeys<[...(readonly { 'x-ray_scan': ['in_transit'?] }[])[]]>, [...(readonly { 'xRayScan': ['in_transit'?] }[])[]]>>
type Case43 = Expect<Equal<CamelCaseKeys<{ 'get_time': Date; readonly 'v2_api': 'in_transit' }>, { 'getTime': Date; readonly 'v2Api': 'in_transit' }>>
type Case44 = Expect<Equal<CamelCaseKeys<Parcel | number[]>, { 'shipTo': Date } | number[]>>
type Case45 = Expect<Equal<CamelCaseKeys<[((scan: { depot_id: 7 }) => void), 'in_transit', Date?]>, [((scan: { depot_id: 7 }) => void), 'in_transit', Date?]>>
type Case46 = Expect<Equal<CamelCaseKeys<readonly [true?, Date?, { 'constructor': string | null }?]>, readonly [true?, Date?, { 'constructor': string | null }?]>>
type Case47 = Expect<Equal<CamelCaseKeys<readonly { 'length': boolean; 'uses_2fa': 'in_transit' }[]>, readonly { 'length': boolean; 'uses2fa': 'in_transit' }[]>>
type Case48 = Expect<Equal<CamelCaseKeys<{ 'depot_id': readonly { 'constructor': 0; 'id': null }[] }>, { 'depotId': readonly { 'constructor': 0; 'id': null }[] }>>
type Case49 = Expect<Equal<CamelCaseKeys<readonly ['', ({ readonly 'length': 'in_transit' } | Date)?]>, readonly ['', ({ readonly 'length': 'in_transit' } | Date)?]>>
type Case50 = Expect<Equal<CamelCaseKeys<{ 'v2_api': Date | null | undefined; 'x-ray_scan'?: Date }[]>, { 'v2Api': Date | null | undefined; 'xRayScan'?: Date }[]>>
type Case51 = Expect<Equal<CamelCaseKeys<{ 'line_1': true; 'v2_api': (scan: { depot_id: 7 }) => void }>, { 'line1': true; 'v2Api': (scan: { depot_id: 7 }) => void }>>
type Case52 = Expect<Equal<CamelCaseKeys<{ 'ship-to': null; 'a_b_c_d'?: undefined; readonly 0?: null }>, { 'shipTo': null; 'aBCD'?: undefined; readonly 0?: null }>>
type Case53 = Expect<Equal<CamelCaseKeys<{ readonly 'get_time'?: false; readonly 'constructor': Date }>, { readonly 'getTime'?: false; readonly 'constructor': Date }>>
type Case54 = Expect<Equal<CamelCaseKeys<[(readonly [])?, (readonly { 'line_1': { 'line_1'?: Date } }[])?]>, [(readonly [])?, (readonly { 'line1': { 'line1'?: Date } }[])?]>>
type Case55 = Expect<Equal<CamelCaseKeys<readonly { readonly 'ship-to': [(number | undefined)?, Date?] }[]>, readonly { readonly 'shipTo': [(number | undefined)?, Date?] }[]>>
type Case56 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': Date; [mark]: 0 }>, { 'uses2fa': Date; [mark]: 0 }>>
type Case57 = Expect<Equal<CamelCaseKeys<[{ 'constructor': 7; 1: (scan: { depot_id: 7 }) => void }[]?, Date?]>, [{ 'constructor': 7; 1: (scan: { depot_id: 7 }) => void }[]?, Date?]>>
type Case58 = Expect<Exactly<CamelCaseKeys<readonly [((scan: { depot_id: 7 }) => void), ...'in_transit'[], Date]>, readonly [((scan: { depot_id: 7 }) => void), ...'in_transit'[], Date]>>
type Case59 = Expect<Exactly<CamelCaseKeys<[...(readonly [false, Date, ...((scan: { depot_id: 7 }) => void)[]])[]]>, [...(readonly [false, Date, ...((scan: { depot_id: 7 }) => void)[]])[]]>>
type Case60 = Expect<Equal<CamelCaseKeys<{ readonly 'x-ray_scan': { 'depot_id': { 'a_b_c_d': symbol } } | null }[]>, { readonly 'xRayScan': { 'depotId': { 'aBCD': symbol } } | null }[]>>
type Case61 = Expect<Exactly<CamelCaseKeys<{ 'length': null; 'a_b_c_d': [Date, undefined, ...'in_transit'[]] } | null>, { 'length': null; 'aBCD': [Date, undefined, ...'in_transit'[]] } | null>>
type Case62 = Expect<Equal<CamelCaseKeys<{ 'depot_id': (scan: { depot_id: 7 }) => void; 'x-ray_scan': 'in_transit' }>, { 'depotId': (scan: { depot_id: 7 }) => void; 'xRayScan': 'in_transit' }>>
type Case63 = Expect<Equal<keyof CamelCaseKeys<{ 'a_b_c_d'?: (scan: { depot_id: 7 }) => void; readonly 'get_time': 7 }>, keyof { 'aBCD'?: (scan: { depot_id: 7 }) => void; readonly 'getTime': 7 }>>
type Case64 = Expect<Equal<CamelCaseKeys<readonly { 'last_x-ray': 7; 'id': (scan: { depot_id: 7 }) => void; 1: bigint }[]>, readonly { 'lastXRay': 7; 'id': (scan: { depot_id: 7 }) => void; 1: bigint }[]>>
type Case65 = Expect<Equal<keyof CamelCaseKeys<Parcel2>, keyof { 'uses2fa'?: string; 'lastXRay': 'in_transit' }>>
type Case66 = Expect<Equal<CamelCaseKeys<{ 'id': 0; 'ship-to': 'in_transit'; [tag]: Date }>, { 'id': 0; 'shipTo': 'in_transit'; [tag]: Date }>>
type Case67 = Expect<Equal<CamelCaseKeys<Parcel3>, { 'uses2fa': bigint; 1: (scan: { depot_id: 7 }) => void }>>
type Case68 = Expect<Equal<CamelCaseKeys<readonly [[], { name: string; message: string; a_b: 1 }, { readonly 'a_b_c_d'?: number }]>, readonly [[], { name: string; message: string; aB: 1 }, { readonly 'aBCD'?: number }]>>
type Case69 = Expect<Exactly<CamelCaseKeys<{ 'depot_id': { 'v2_api'?: 'Oban'; 'ship-to': Date }[]; 'uses_2fa': [...'in_transit'[]] }>, { 'depotId': { 'v2Api'?: 'Oban'; 'shipTo': Date }[]; 'uses2fa': [...'in_transit'[]] }>>
type Case70 = Expect<Equal<CamelCaseKeys<['in_transit', (readonly Parcel4[])]>, ['in_transit', (readonly { 'getTime': Date; 'length': Date }[])]>>
type Case71 = Expect<Exactly<CamelCaseKeys<[({ readonly 'constructor': string | null } | Date), { 'v2_api': 'in_transit' }[], ...''[]]>, [({ readonly 'constructor': string | null } | Date), { 'v2Api': 'in_transit' }[], ...''[]]>>
type Case72 = Expect<Equal<keyof CamelCaseKeys<{ readonly 'get_time': boolean; [tag]: 'in_transit' }>, keyof { readonly 'getTime': boolean; [tag]: 'in_transit' }>>
type Case73 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray': { 'a_b_c_d': undefined }[]; [mark]: 'in_transit' }[]>, { 'lastXRay': { 'aBCD': undefined }[]; [mark]: 'in_transit' }[]>>
type Case74 = Expect<Equal<CamelCaseKeys<{ 'constructor': 'in_transit'; 'last_x-ray': 'in_transit'; [tag]: [] }>, { 'constructor': 'in_transit'; 'lastXRay': 'in_transit'; [tag]: [] }>>
type Case75 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': [{ 'last_x-ray': Date }, Parcel5?, null?] }>, { 'uses2fa': [{ 'lastXRay': Date }, { 'getTime': 7; 'aBCD': null }?, null?] }>>
type Case76 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray': null; [tag]: { 'x-ray_scan': { 'a_b_c_d': 'in_transit' } } }>, { 'lastXRay': null; [tag]: { 'xRayScan': { 'aBCD': 'in_transit' } } }>>
type Case77 = Expect<Exactly<CamelCaseKeys<Parcel6>, { 'v2Api': { 'lastXRay': null; readonly 'constructor': Date }; 'getTime': [...true[]] }>>
type Case78 = Expect<Exactly<CamelCaseKeys<[Date, (readonly [[...boolean[]], 'in_transit']), { 'line_1': { 'constructor': number; 'ship-to': boolean } | Date }]>, [Date, (readonly [[...boolean[]], 'in_transit']), { 'line1': { 'constructor': number; 'shipTo': boolean } | Date }]>>
type Case79 = Expect<Equal<CamelCaseKeys<{ 'v2_api': { 'constructor'?: number; readonly 'length'?: 'in_transit' }; readonly 1: { 'last_x-ray'?: Date } } | null>, { 'v2Api': { 'constructor'?: number; readonly 'length'?: 'in_transit' }; readonly 1: { 'lastXRay'?: Date } } | null>>
type Case80 = Expect<Equal<CamelCaseKeys<{ 'id': readonly [{ 'last_x-ray': 'in_transit'; 'x-ray_scan': number | undefined }, { 'ship-to': true; readonly 0: Date }] }>, { 'id': readonly [{ 'lastXRay': 'in_transit'; 'xRayScan': number | undefined }, { 'shipTo': true; readonly 0: Date }] }>>
type Case81 = Expect<Equal<CamelCaseKeys<{ 'ship-to': { 'get_time': 'Oban'; 'id'?: Date }; 'length'?: { readonly 'constructor': string | null; 'id': symbol; 0?: Date } }>, { 'shipTo': { 'getTime': 'Oban'; 'id'?: Date }; 'length'?: { readonly 'constructor': string | null; 'id': symbol; 0?: Date } }>>
type Case82 = Expect<Equal<CamelCaseKeys<{ 'id': Parcel7 | string }>, { 'id': { 'line1': { 'v2Api'?: 0; 'constructor': null }; 'aBCD'?: readonly [undefined] } | string }>>
type Case83 = Expect<Equal<CamelCaseKeys<{ 'ship-to': { 'id': 'in_transit'; 'constructor'?: 'in_transit' }; 'constructor': { 'length': 0; readonly 'uses_2fa': 'in_transit' } }>, { 'shipTo': { 'id': 'in_transit'; 'constructor'?: 'in_transit' }; 'constructor': { 'length': 0; readonly 'uses2fa': 'in_transit' } }>>
type Case84 = Expect<Equal<CamelCaseKeys<[{ 'x-ray_scan': 'in_transit'; 'constructor'?: (scan: { depot_id: 7 }) => void }, [], Parcel8[]]>, [{ 'xRayScan': 'in_transit'; 'constructor'?: (scan: { depot_id: 7 }) => void }, [], { 'uses2fa'?: number }[]]>>
type Case85 = Expect<Equal<CamelCaseKeys<[(Date | null | undefined), ({ 'length': number | undefined } | number[]), { 'id'?: number | undefined; 'depot_id'?: (scan: { depot_id: 7 }) => void }?]>, [(Date | null | undefined), ({ 'length': number | undefined } | number[]), { 'id'?: number | undefined; 'depotId'?: (scan: { depot_id: 7 }) => void }?]>>
type Case86 = Expect<Equal<CamelCaseKeys<readonly { 'length': (scan: { depot_id: 7 }) => void; 'id': Parcel9[] }[]>, readonly { 'length': (scan: { depot_id: 7 }) => void; 'id': { 'getTime'?: 'in_transit'; 'xRayScan': number; 12: string | null }[] }[]>>
type Case87 = Expect<Exactly<CamelCaseKeys<{ readonly 'line_1': readonly { 'x-ray_scan'?: (scan: { depot_id: 7 }) => void; readonly 'id'?: number | undefined }[]; 'depot_id': [null, ...'in_transit'[]]; readonly 12: [] }>, { readonly 'line1': readonly { 'xRayScan'?: (scan: { depot_id: 7 }) => void; readonly 'id'?: number | undefined }[]; 'depotId': [null, ...'in_transit'[]]; readonly 12: [] }>>
type Case88 = Expect<Equal<CamelCaseKeys<readonly { 'a_b_c_d': Parcel10; 'x-ray_scan'?: { 'get_time': 'in_transit'; readonly 'ship-to'?: '' } }[]>, readonly { 'aBCD': { 'xRayScan': Date; 'depotId'?: 'in_transit'; 1: Date }; 'xRayScan'?: { 'getTime': 'in_transit'; readonly 'shipTo'?: '' } }[]>>
type Case89 = Expect<Exactly<CamelCaseKeys<readonly [{ 'id': bigint; readonly 'depot_id': Date; [mark]?: (scan: { depot_id: 7 }) => void }[], [], ...{ readonly 'get_time': 'in_transit' }[]]>, readonly [{ 'id': bigint; readonly 'depotId': Date; [mark]?: (scan: { depot_id: 7 }) => void }[], [], ...{ readonly 'getTime': 'in_transit' }[]]>>
type Case90 = Expect<Equal<CamelCaseKeys<{ readonly 'last_x-ray': { 'get_time': (scan: { depot_id: 7 }) => void; 'depot_id': 'in_transit' }[]; readonly 'ship-to'?: { 'get_time': (scan: { depot_id: 7 }) => void; 'line_1'?: 'in_transit' } | string }>, { readonly 'lastXRay': { 'getTime': (scan: { depot_id: 7 }) => void; 'depotId': 'in_transit' }[]; readonly 'shipTo'?: { 'getTime': (scan: { depot_id: 7 }) => void; 'line1'?: 'in_transit' } | string }>>
type Case91 = Expect<Exactly<CamelCaseKeys<readonly [...[[Date?, (string | null)?]?, [Date, null, Date]?, { name: string; message: string; a_b: 1 }?][], Date, [{ 'last_x-ray': 'in_transit'; 'depot_id': undefined }, ...[((scan: { depot_id: 7 }) => void)?][]]]>, readonly [...[[Date?, (string | null)?]?, [Date, null, Date]?, { name: string; message: string; aB: 1 }?][], Date, [{ 'lastXRay': 'in_transit'; 'depotId': undefined }, ...[((scan: { depot_id: 7 }) => void)?][]]]>>
