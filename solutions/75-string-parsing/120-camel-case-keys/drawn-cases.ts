// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70903fdda768
import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Parcel { 'v2_api': Date; 1: Date }
interface Parcel2 { 'depot_id': 'in_transit' }
interface Parcel3 { 'line_1'?: Date; 'ship-to': string }
interface Parcel4 { 'uses_2fa': '' }
interface Parcel5 { 'last_x-ray': Date; 'a_b_c_d': Date }
interface Parcel6 { readonly 'length': 7; 'depot_id'?: Date }
interface Parcel7 { 'line_1': 'in_transit'; 12?: 'in_transit' }
declare const mark: unique symbol
interface Parcel8 { 'ship-to': (scan: { depot_id: 7 }) => void; readonly 'v2_api': undefined }
interface Parcel9 { 'line_1': 'in_transit' }
declare const tag: unique symbol
interface Parcel10 { 'length': [(string | null)]; 'last_x-ray': { 'x-ray_scan': ''; 'id': Date; readonly [mark]: Date } | null }
interface Parcel11 { readonly 'v2_api': 'in_transit'; 'id': (scan: { depot_id: 7 }) => void; [tag]: true }

type Case1 = Expect<Equal<CamelCaseKeys<0>, 0>>
type Case2 = Expect<Equal<CamelCaseKeys<7>, 7>>
type Case3 = Expect<Equal<CamelCaseKeys<''>, ''>>
type Case4 = Expect<Equal<CamelCaseKeys<[]>, []>>
type Case5 = Expect<Equal<CamelCaseKeys<Date>, Date>>
type Case6 = Expect<Equal<CamelCaseKeys<true>, true>>
type Case7 = Expect<Equal<CamelCaseKeys<false>, false>>
type Case8 = Expect<Equal<CamelCaseKeys<'Oban'>, 'Oban'>>
type Case9 = Expect<Equal<CamelCaseKeys<[Date]>, [Date]>>
type Case10 = Expect<Equal<CamelCaseKeys<[Date?]>, [Date?]>>
type Case11 = Expect<Equal<CamelCaseKeys<boolean>, boolean>>
type Case12 = Expect<Equal<CamelCaseKeys<[[]?, []?]>, [[]?, []?]>>
type Case13 = Expect<Equal<CamelCaseKeys<[[bigint]]>, [[bigint]]>>
type Case14 = Expect<Equal<CamelCaseKeys<[boolean?]>, [boolean?]>>
type Case15 = Expect<Equal<CamelCaseKeys<readonly []>, readonly []>>
type Case16 = Expect<Equal<CamelCaseKeys<'in_transit'>, 'in_transit'>>
type Case17 = Expect<Equal<CamelCaseKeys<string | null>, string | null>>
type Case18 = Expect<Equal<CamelCaseKeys<readonly [''?]>, readonly [''?]>>
type Case19 = Expect<Equal<CamelCaseKeys<{ 'id'?: [] }[]>, { 'id'?: [] }[]>>
type Case20 = Expect<Equal<CamelCaseKeys<[['in_transit']?]>, [['in_transit']?]>>
type Case21 = Expect<Equal<CamelCaseKeys<[Date, null, Date]>, [Date, null, Date]>>
type Case22 = Expect<Exactly<CamelCaseKeys<{ 'id': [...7[]] }>, { 'id': [...7[]] }>>
type Case23 = Expect<Exactly<CamelCaseKeys<[...'Oban'[], Date]>, [...'Oban'[], Date]>>
type Case24 = Expect<Exactly<CamelCaseKeys<readonly [...Date[]]>, readonly [...Date[]]>>
type Case25 = Expect<Equal<CamelCaseKeys<Date | null | undefined>, Date | null | undefined>>
type Case26 = Expect<Exactly<CamelCaseKeys<['in_transit'?, ...0[]]>, ['in_transit'?, ...0[]]>>
type Case27 = Expect<Exactly<CamelCaseKeys<[7, false?, [...Date[]]?]>, [7, false?, [...Date[]]?]>>
type Case28 = Expect<Equal<CamelCaseKeys<readonly [bigint, undefined]>, readonly [bigint, undefined]>>
type Case29 = Expect<Equal<CamelCaseKeys<(scan: { depot_id: 7 }) => void>, (scan: { depot_id: 7 }) => void>>
type Case30 = Expect<Equal<CamelCaseKeys<[{ 'get_time'?: 'in_transit' }]>, [{ 'getTime'?: 'in_transit' }]>>
type Case31 = Expect<Equal<CamelCaseKeys<readonly { 'get_time'?: Date }[]>, readonly { 'getTime'?: Date }[]>>
type Case32 = Expect<Equal<CamelCaseKeys<{ 'v2_api': 0; 'ship-to': Date }[]>, { 'v2Api': 0; 'shipTo': Date }[]>>
type Case33 = Expect<Exactly<CamelCaseKeys<[...[][], { 'constructor'?: false }]>, [...[][], { 'constructor'?: false }]>>
type Case34 = Expect<Equal<CamelCaseKeys<readonly [Date, 'in_transit', Date?]>, readonly [Date, 'in_transit', Date?]>>
type Case35 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: Date; readonly 1: Date }>, { 'getTime'?: Date; readonly 1: Date }>>
type Case36 = Expect<Equal<CamelCaseKeys<[(string | null)?, 'in_transit'?, Date?]>, [(string | null)?, 'in_transit'?, Date?]>>
type Case37 = Expect<Equal<CamelCaseKeys<[({ 'line_1': Date } | string), undefined]>, [({ 'line1': Date } | string), undefined]>>
type Case38 = Expect<Exactly<CamelCaseKeys<[boolean, ...'in_transit'[], 'in_transit']>, [boolean, ...'in_transit'[], 'in_transit']>>
type Case39 = Expect<Equal<CamelCaseKeys<[[Date, ((scan: { depot_id: 7 }) => void)]?]>, [[Date, ((scan: { depot_id: 7 }) => void)]?]>>
type Case40 = Expect<Equal<CamelCaseKeys<{ 'ship-to': { 'ship-to': Date }; 'id': [] }>, { 'shipTo': { 'shipTo': Date }; 'id': [] }>>
type Case41 = Expect<Equal<CamelCaseKeys<{ 'length': string; 1: number | undefined }[]>, { 'length': string; 1: number | undefined }[]>>
type Case42 = Expect<Equal<CamelCaseKeys<{ 'depot_id': 'in_transit'; readonly 0: Date }>, { 'depotId': 'in_transit'; readonly 0: Date }>>
type Case43 = Expect<Equal<CamelCaseKeys<{ readonly 'line_1': 'in_transit'; 'id': Date }>, { readonly 'line1': 'in_transit'; 'id': Date }>>
type Case44 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d': number; 'uses_2fa': Date } | string>, { 'aBCD': number; 'uses2fa': Date } | string>>
type Case45 = Expect<Equal<CamelCaseKeys<[[{ 'ship-to': 'in_transit'; 'get_time': '' }?]?]>, [[{ 'shipTo': 'in_transit'; 'getTime': '' }?]?]>>
type Case46 = Expect<Equal<keyof CamelCaseKeys<{ 'length': null; 'constructor'?: boolean }>, keyof { 'length': null; 'constructor'?: boolean }>>
type Case47 = Expect<Equal<CamelCaseKeys<{ 'v2_api': [true?, 'in_transit'?, null?] } | string>, { 'v2Api': [true?, 'in_transit'?, null?] } | string>>
type Case48 = Expect<Equal<CamelCaseKeys<{ readonly 'x-ray_scan'?: 'in_transit'; 12: bigint }>, { readonly 'xRayScan'?: 'in_transit'; 12: bigint }>>
type Case49 = Expect<Exactly<CamelCaseKeys<readonly [{ 'ship-to': Date }?, (readonly [...''[]])?]>, readonly [{ 'shipTo': Date }?, (readonly [...''[]])?]>>
type Case50 = Expect<Equal<CamelCaseKeys<{ readonly 'length'?: 'in_transit'; 'uses_2fa': Date }>, { readonly 'length'?: 'in_transit'; 'uses2fa': Date }>>
type Case51 = Expect<Exactly<CamelCaseKeys<{ 'a_b_c_d': [(Date | null | undefined), ...symbol[]] }>, { 'aBCD': [(Date | null | undefined), ...symbol[]] }>>
type Case52 = Expect<Exactly<CamelCaseKeys<[...({ 'depot_id': number; 'get_time': Date } | Date)[]]>, [...({ 'depotId': number; 'getTime': Date } | Date)[]]>>
type Case53 = Expect<Equal<CamelCaseKeys<Parcel | string>, { 'v2Api': Date; 1: Date } | string>>
type Case54 = Expect<Exactly<CamelCaseKeys<[...Parcel2[][]]>, [...{ 'depotId': 'in_transit' }[][]]>>
type Case55 = Expect<Equal<CamelCaseKeys<readonly [((scan: { depot_id: 7 }) => void), undefined, Date?]>, readonly [((scan: { depot_id: 7 }) => void), undefined, Date?]>>
type Case56 = Expect<Equal<CamelCaseKeys<Parcel3>, { 'line1'?: Date; 'shipTo': string }>>
type Case57 = Expect<Equal<CamelCaseKeys<{ 'id': { 'id': string; 'a_b_c_d'?: string | null; 0: string } }>, { 'id': { 'id': string; 'aBCD'?: string | null; 0: string } }>>
type Case58 = Expect<Exactly<CamelCaseKeys<[[...Date[]], { 'last_x-ray': (scan: { depot_id: 7 }) => void }?]>, [[...Date[]], { 'lastXRay': (scan: { depot_id: 7 }) => void }?]>>
type Case59 = Expect<Equal<CamelCaseKeys<{ 'constructor'?: { 'v2_api': readonly { 'id': Date; 0?: 0 }[] } }>, { 'constructor'?: { 'v2Api': readonly { 'id': Date; 0?: 0 }[] } }>>
type Case60 = Expect<Equal<CamelCaseKeys<{ 'v2_api': (scan: { depot_id: 7 }) => void; 'a_b_c_d': string }[]>, { 'v2Api': (scan: { depot_id: 7 }) => void; 'aBCD': string }[]>>
type Case61 = Expect<Equal<CamelCaseKeys<{ readonly 'a_b_c_d': Parcel4 }[]>, { readonly 'aBCD': { 'uses2fa': '' } }[]>>
type Case62 = Expect<Equal<CamelCaseKeys<readonly { 'get_time': (scan: { depot_id: 7 }) => void; 12?: Date }[]>, readonly { 'getTime': (scan: { depot_id: 7 }) => void; 12?: Date }[]>>
type Case63 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d': { 'length': 'in_transit' } | number[]; 'ship-to': Date }>, { 'aBCD': { 'length': 'in_transit' } | number[]; 'shipTo': Date }>>
type Case64 = Expect<Equal<CamelCaseKeys<{ 'line_1': 0; 'last_x-ray': (scan: { depot_id: 7 }) => void } | null>, { 'line1': 0; 'lastXRay': (scan: { depot_id: 7 }) => void } | null>>
type Case65 = Expect<Equal<keyof CamelCaseKeys<Parcel5>, keyof { 'lastXRay': Date; 'aBCD': Date }>>
type Case66 = Expect<Equal<keyof CamelCaseKeys<Parcel6>, keyof { readonly 'length': 7; 'depotId'?: Date }>>
type Case67 = Expect<Equal<keyof CamelCaseKeys<Parcel7>, keyof { 'line1': 'in_transit'; 12?: 'in_transit' }>>
type Case68 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d': readonly { 'uses_2fa': 'Oban'; 'ship-to': undefined }[] } | Date>, { 'aBCD': readonly { 'uses2fa': 'Oban'; 'shipTo': undefined }[] } | Date>>
type Case69 = Expect<Equal<CamelCaseKeys<readonly { readonly 'id': { 'uses_2fa'?: Date; 'last_x-ray'?: 7 } | number[] }[]>, readonly { readonly 'id': { 'uses2fa'?: Date; 'lastXRay'?: 7 } | number[] }[]>>
type Case70 = Expect<Equal<CamelCaseKeys<{ readonly 'length': undefined; [mark]: Date }>, { readonly 'length': undefined; [mark]: Date }>>
type Case71 = Expect<Equal<CamelCaseKeys<[[], { readonly 'depot_id': number; 'last_x-ray': (scan: { depot_id: 7 }) => void }]>, [[], { readonly 'depotId': number; 'lastXRay': (scan: { depot_id: 7 }) => void }]>>
type Case72 = Expect<Exactly<CamelCaseKeys<{ 'id': [[((scan: { depot_id: 7 }) => void), Date, ...Date[]], [], ...null[]] } | Date>, { 'id': [[((scan: { depot_id: 7 }) => void), Date, ...Date[]], [], ...null[]] } | Date>>
type Case73 = Expect<Equal<CamelCaseKeys<{ 'get_time': { 'constructor'?: 'in_transit'; 'last_x-ray'?: Date }; 'length': number }>, { 'getTime': { 'constructor'?: 'in_transit'; 'lastXRay'?: Date }; 'length': number }>>
type Case74 = Expect<Equal<CamelCaseKeys<{ readonly 'get_time': { 'constructor': Date }; 'x-ray_scan': { 'get_time': 7 } } | Date>, { readonly 'getTime': { 'constructor': Date }; 'xRayScan': { 'getTime': 7 } } | Date>>
type Case75 = Expect<Equal<CamelCaseKeys<readonly { 'constructor'?: { 'depot_id': Date; 'a_b_c_d': string }; 'ship-to': [Date] }[]>, readonly { 'constructor'?: { 'depotId': Date; 'aBCD': string }; 'shipTo': [Date] }[]>>
type Case76 = Expect<Equal<CamelCaseKeys<{ readonly 'constructor': Date; 'uses_2fa'?: (scan: { depot_id: 7 }) => void } | number[]>, { readonly 'constructor': Date; 'uses2fa'?: (scan: { depot_id: 7 }) => void } | number[]>>
type Case77 = Expect<Exactly<CamelCaseKeys<[...{ readonly 'uses_2fa': readonly { 'line_1'?: (scan: { depot_id: 7 }) => void; 1: '' }[] }[]]>, [...{ readonly 'uses2fa': readonly { 'line1'?: (scan: { depot_id: 7 }) => void; 1: '' }[] }[]]>>
type Case78 = Expect<Equal<CamelCaseKeys<Parcel8>, { 'shipTo': (scan: { depot_id: 7 }) => void; readonly 'v2Api': undefined }>>
type Case79 = Expect<Exactly<CamelCaseKeys<readonly [{ 'constructor': null; 0?: Date }?, ...Parcel9[][]]>, readonly [{ 'constructor': null; 0?: Date }?, ...{ 'line1': 'in_transit' }[][]]>>
type Case80 = Expect<Equal<keyof CamelCaseKeys<{ 'depot_id': Date; readonly 'line_1'?: 'in_transit'; readonly [tag]: Date }>, keyof { 'depotId': Date; readonly 'line1'?: 'in_transit'; readonly [tag]: Date }>>
type Case81 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: { 'uses_2fa': 'in_transit' }; readonly [tag]: { 'get_time': Date } }>, { 'getTime'?: { 'uses2fa': 'in_transit' }; readonly [tag]: { 'getTime': Date } }>>
type Case82 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': { 'id'?: null; 'last_x-ray'?: Date; [tag]?: 'in_transit' } } | string>, { 'xRayScan': { 'id'?: null; 'lastXRay'?: Date; [tag]?: 'in_transit' } } | string>>
type Case83 = Expect<Equal<CamelCaseKeys<[((scan: { depot_id: 7 }) => void), (readonly { 'x-ray_scan': Date; 'last_x-ray': null }[]), { 'v2_api'?: 'in_transit' }]>, [((scan: { depot_id: 7 }) => void), (readonly { 'xRayScan': Date; 'lastXRay': null }[]), { 'v2Api'?: 'in_transit' }]>>
type Case84 = Expect<Equal<CamelCaseKeys<[{ 'uses_2fa'?: { readonly 'ship-to': (scan: { depot_id: 7 }) => void; 'depot_id': 'in_transit' }; 'id'?: boolean }, []?, Date?]>, [{ 'uses2fa'?: { readonly 'shipTo': (scan: { depot_id: 7 }) => void; 'depotId': 'in_transit' }; 'id'?: boolean }, []?, Date?]>>
type Case85 = Expect<Equal<CamelCaseKeys<{ 'constructor': [boolean, undefined, 'in_transit'?]; 'x-ray_scan'?: { 'v2_api': Date; readonly 'get_time'?: undefined } } | string>, { 'constructor': [boolean, undefined, 'in_transit'?]; 'xRayScan'?: { 'v2Api': Date; readonly 'getTime'?: undefined } } | string>>
type Case86 = Expect<Equal<CamelCaseKeys<{ readonly 'get_time'?: 'in_transit'; 'line_1': { 'a_b_c_d'?: string; [mark]: string } } | string>, { readonly 'getTime'?: 'in_transit'; 'line1': { 'aBCD'?: string; [mark]: string } } | string>>
type Case87 = Expect<Exactly<CamelCaseKeys<readonly [[{ 'x-ray_scan': Date; readonly 'depot_id': (scan: { depot_id: 7 }) => void }, ...{ 'uses_2fa'?: 'in_transit' }[][]], (readonly [])]>, readonly [[{ 'xRayScan': Date; readonly 'depotId': (scan: { depot_id: 7 }) => void }, ...{ 'uses2fa'?: 'in_transit' }[][]], (readonly [])]>>
type Case88 = Expect<Equal<CamelCaseKeys<{ 'length': []; 'v2_api': { readonly 'line_1'?: Date; 'uses_2fa': 'in_transit' } | null; 0: { 'uses_2fa': Date; 'ship-to': 'in_transit'; 12: false } }[]>, { 'length': []; 'v2Api': { readonly 'line1'?: Date; 'uses2fa': 'in_transit' } | null; 0: { 'uses2fa': Date; 'shipTo': 'in_transit'; 12: false } }[]>>
type Case89 = Expect<Exactly<CamelCaseKeys<{ 'ship-to'?: ['in_transit', 'in_transit'?, ...((scan: { depot_id: 7 }) => void)[]]; 'a_b_c_d'?: { 'length': null; readonly 'ship-to': 'in_transit' }[] }>, { 'shipTo'?: ['in_transit', 'in_transit'?, ...((scan: { depot_id: 7 }) => void)[]]; 'aBCD'?: { 'length': null; readonly 'shipTo': 'in_transit' }[] }>>
type Case90 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: { 'depot_id': ['Oban']; readonly 'last_x-ray'?: { 'line_1': (scan: { depot_id: 7 }) => void; 'a_b_c_d': Date; 12: 'in_transit' } } | null }>, { 'getTime'?: { 'depotId': ['Oban']; readonly 'lastXRay'?: { 'line1': (scan: { depot_id: 7 }) => void; 'aBCD': Date; 12: 'in_transit' } } | null }>>
type Case91 = Expect<Exactly<CamelCaseKeys<[undefined, ...[((scan: { depot_id: 7 }) => void), ((scan: { depot_id: 7 }) => void)][], [(Date | null | undefined), 'in_transit', (Date | null | undefined)]]>, [undefined, ...[((scan: { depot_id: 7 }) => void), ((scan: { depot_id: 7 }) => void)][], [(Date | null | undefined), 'in_transit', (Date | null | undefined)]]>>
type Case92 = Expect<Equal<CamelCaseKeys<{ 'depot_id': { 'line_1': [((scan: { depot_id: 7 }) => void), null, 0]; 'depot_id': { 'length': 'in_transit'; readonly 'v2_api'?: Date } }; 'id': null } | string>, { 'depotId': { 'line1': [((scan: { depot_id: 7 }) => void), null, 0]; 'depotId': { 'length': 'in_transit'; readonly 'v2Api'?: Date } }; 'id': null } | string>>
type Case93 = Expect<Exactly<CamelCaseKeys<{ readonly 'length': { 'uses_2fa': 0; 'length': true }; 'v2_api'?: { 'v2_api': 'in_transit' }; [mark]: [...(string | null)[]] }>, { readonly 'length': { 'uses2fa': 0; 'length': true }; 'v2Api'?: { 'v2Api': 'in_transit' }; [mark]: [...(string | null)[]] }>>
type Case94 = Expect<Equal<CamelCaseKeys<Parcel10 | string>, { 'length': [(string | null)]; 'lastXRay': { 'xRayScan': ''; 'id': Date; readonly [mark]: Date } | null } | string>>
type Case95 = Expect<Exactly<CamelCaseKeys<{ readonly 'length': [(readonly { 'get_time': Date }[]), ...[Date, ...'in_transit'[]][], Parcel11[]] }>, { readonly 'length': [(readonly { 'getTime': Date }[]), ...[Date, ...'in_transit'[]][], { readonly 'v2Api': 'in_transit'; 'id': (scan: { depot_id: 7 }) => void; [tag]: true }[]] }>>
