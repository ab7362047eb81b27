// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2fd034fd8167
import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Parcel { 'last_x-ray': Date }
interface Parcel2 { 'line_1'?: Date; 'ship-to': string }
interface Parcel3 { 'get_time'?: 0 }
interface Parcel4 { 'x-ray_scan': bigint; 'last_x-ray'?: true }
interface Parcel5 { readonly 'length': 7; 'depot_id'?: Date }
interface Parcel6 { 'length': 'in_transit'; 1: undefined }
interface Parcel7 { 'line_1': 'in_transit'; 12?: 'in_transit' }
declare const tag: unique symbol
interface Parcel8 { 'line_1': 'in_transit' }
interface Parcel9 { 'constructor': { readonly 'get_time': { 'id': Date }; 'uses_2fa': [] } | Date }
declare const mark: unique symbol
interface Parcel10 { 'ship-to': { 'length': { 'v2_api': 'Oban'; 'length': Date }; 'x-ray_scan': readonly ['in_transit', ...Date[]] } }
interface Parcel11 { 'id': true; readonly 'length': Date; 0: 7 }
interface Parcel12 { 'length': [(string | null)]; 'last_x-ray': { 'x-ray_scan': ''; 'id': Date; readonly [mark]: Date } | null }
interface Parcel13 { readonly 'v2_api': 'in_transit'; 'id': (scan: { depot_id: 7 }) => void; [tag]: true }

type Case1 = Expect<Equal<CamelCaseKeys<0>, 0>>
type Case2 = Expect<Equal<CamelCaseKeys<7>, 7>>
type Case3 = Expect<Equal<CamelCaseKeys<''>, ''>>
type Case4 = Expect<Equal<CamelCaseKeys<[]>, []>>
type Case5 = Expect<Equal<CamelCaseKeys<Date>, Date>>
type Case6 = Expect<Equal<CamelCaseKeys<'Oban'>, 'Oban'>>
type Case7 = Expect<Equal<CamelCaseKeys<[Date]>, [Date]>>
type Case8 = Expect<Equal<CamelCaseKeys<[Date?]>, [Date?]>>
type Case9 = Expect<Equal<CamelCaseKeys<boolean>, boolean>>
type Case10 = Expect<Equal<CamelCaseKeys<[[]?, []?]>, [[]?, []?]>>
type Case11 = Expect<Equal<CamelCaseKeys<[[bigint]]>, [[bigint]]>>
type Case12 = Expect<Equal<CamelCaseKeys<[boolean?]>, [boolean?]>>
type Case13 = Expect<Equal<CamelCaseKeys<readonly []>, readonly []>>
type Case14 = Expect<Equal<CamelCaseKeys<'in_transit'>, 'in_transit'>>
type Case15 = Expect<Equal<CamelCaseKeys<string | null>, string | null>>
type Case16 = Expect<Equal<CamelCaseKeys<readonly [''?]>, readonly [''?]>>
type Case17 = Expect<Equal<CamelCaseKeys<{ 'id'?: [] }[]>, { 'id'?: [] }[]>>
type Case18 = Expect<Equal<CamelCaseKeys<[['in_transit']?]>, [['in_transit']?]>>
type Case19 = Expect<Equal<CamelCaseKeys<[Date, null, Date]>, [Date, null, Date]>>
type Case20 = Expect<Exactly<CamelCaseKeys<[false, ...Date[]]>, [false, ...Date[]]>>
type Case21 = Expect<Exactly<CamelCaseKeys<{ 'id': [...7[]] }>, { 'id': [...7[]] }>>
type Case22 = Expect<Exactly<CamelCaseKeys<[...'Oban'[], Date]>, [...'Oban'[], Date]>>
type Case23 = Expect<Equal<CamelCaseKeys<Date | null | undefined>, Date | null | undefined>>
type Case24 = Expect<Exactly<CamelCaseKeys<['in_transit'?, ...0[]]>, ['in_transit'?, ...0[]]>>
type Case25 = Expect<Exactly<CamelCaseKeys<[7, false?, [...Date[]]?]>, [7, false?, [...Date[]]?]>>
type Case26 = Expect<Equal<CamelCaseKeys<readonly [bigint, undefined]>, readonly [bigint, undefined]>>
type Case27 = Expect<Equal<CamelCaseKeys<{ readonly 'line_1'?: [Date] }>, { readonly 'line1'?: [Date] }>>
type Case28 = Expect<Equal<CamelCaseKeys<(scan: { depot_id: 7 }) => void>, (scan: { depot_id: 7 }) => void>>
type Case29 = Expect<Equal<CamelCaseKeys<{ 'v2_api': 0; 'ship-to': Date }[]>, { 'v2Api': 0; 'shipTo': Date }[]>>
type Case30 = Expect<Exactly<CamelCaseKeys<[...[][], { 'constructor'?: false }]>, [...[][], { 'constructor'?: false }]>>
type Case31 = Expect<Equal<CamelCaseKeys<readonly [Date, 'in_transit', Date?]>, readonly [Date, 'in_transit', Date?]>>
type Case32 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa'?: 0; 'v2_api'?: bigint }>, { 'uses2fa'?: 0; 'v2Api'?: bigint }>>
type Case33 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: Date; readonly 1: Date }>, { 'getTime'?: Date; readonly 1: Date }>>
type Case34 = Expect<Equal<CamelCaseKeys<[(string | null)?, 'in_transit'?, Date?]>, [(string | null)?, 'in_transit'?, Date?]>>
type Case35 = Expect<Equal<CamelCaseKeys<[({ 'line_1': Date } | string), undefined]>, [({ 'line1': Date } | string), undefined]>>
type Case36 = Expect<Equal<CamelCaseKeys<[[Date, ((scan: { depot_id: 7 }) => void)]?]>, [[Date, ((scan: { depot_id: 7 }) => void)]?]>>
type Case37 = Expect<Equal<CamelCaseKeys<{ 'length': string; 1: number | undefined }[]>, { 'length': string; 1: number | undefined }[]>>
type Case38 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': Date; 'constructor': symbol }>, { 'xRayScan': Date; 'constructor': symbol }>>
type Case39 = Expect<Equal<CamelCaseKeys<{ 'depot_id': 'in_transit'; readonly 0: Date }>, { 'depotId': 'in_transit'; readonly 0: Date }>>
type Case40 = Expect<Equal<keyof CamelCaseKeys<{ 'a_b_c_d'?: Date; 'depot_id': bigint }>, keyof { 'aBCD'?: Date; 'depotId': bigint }>>
type Case41 = Expect<Equal<CamelCaseKeys<{ 'constructor': null; 'ship-to': Date } | null>, { 'constructor': null; 'shipTo': Date } | null>>
type Case42 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d': number; 'uses_2fa': Date } | string>, { 'aBCD': number; 'uses2fa': Date } | string>>
type Case43 = Expect<Exactly<CamelCaseKeys<[...[null?][], ((scan: { depot_id: 7 }) => void)]>, [...[null?][], ((scan: { depot_id: 7 }) => void)]>>
type Case44 = Expect<Equal<CamelCaseKeys<[[{ 'ship-to': 'in_transit'; 'get_time': '' }?]?]>, [[{ 'shipTo': 'in_transit'; 'getTime': '' }?]?]>>
type Case45 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': undefined; 'length': 'in_transit' }>, { 'uses2fa': undefined; 'length': 'in_transit' }>>
type Case46 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': { 'line_1': null } | number[] }[]>, { 'xRayScan': { 'line1': null } | number[] }[]>>
type Case47 = Expect<Equal<CamelCaseKeys<{ 'v2_api': [true?, 'in_transit'?, null?] } | string>, { 'v2Api': [true?, 'in_transit'?, null?] } | string>>
type Case48 = Expect<Exactly<CamelCaseKeys<readonly [{ 'ship-to': Date }?, (readonly [...''[]])?]>, readonly [{ 'shipTo': Date }?, (readonly [...''[]])?]>>
type Case49 = Expect<Exactly<CamelCaseKeys<{ 'a_b_c_d': [(Date | null | undefined), ...symbol[]] }>, { 'aBCD': [(Date | null | undefined), ...symbol[]] }>>
type Case50 = Expect<Exactly<CamelCaseKeys<readonly [...[...((scan: { depot_id: 7 }) => void)[]][]]>, readonly [...[...((scan: { depot_id: 7 }) => void)[]][]]>>
type Case51 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa': (scan: { depot_id: 7 }) => void; 12: Date }>, { 'uses2fa': (scan: { depot_id: 7 }) => void; 12: Date }>>
type Case52 = Expect<Equal<CamelCaseKeys<[(Parcel | null)]>, [({ 'lastXRay': Date } | null)]>>
type Case53 = Expect<Exactly<CamelCaseKeys<[((scan: { depot_id: 7 }) => void), ...'in_transit'[], Date]>, [((scan: { depot_id: 7 }) => void), ...'in_transit'[], Date]>>
type Case54 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan': { 'depot_id': '' }; 'a_b_c_d': [] } | string>, { 'xRayScan': { 'depotId': '' }; 'aBCD': [] } | string>>
type Case55 = Expect<Equal<CamelCaseKeys<Parcel2>, { 'line1'?: Date; 'shipTo': string }>>
type Case56 = Expect<Equal<CamelCaseKeys<{ 'id': { 'id': string; 'a_b_c_d'?: string | null; 0: string } }>, { 'id': { 'id': string; 'aBCD'?: string | null; 0: string } }>>
type Case57 = Expect<Exactly<CamelCaseKeys<[[...Date[]], { 'last_x-ray': (scan: { depot_id: 7 }) => void }?]>, [[...Date[]], { 'lastXRay': (scan: { depot_id: 7 }) => void }?]>>
type Case58 = Expect<Equal<CamelCaseKeys<readonly [(readonly { 'constructor': readonly ['in_transit'] }[])]>, readonly [(readonly { 'constructor': readonly ['in_transit'] }[])]>>
type Case59 = Expect<Equal<CamelCaseKeys<{ 'constructor'?: { 'v2_api': readonly { 'id': Date; 0?: 0 }[] } }>, { 'constructor'?: { 'v2Api': readonly { 'id': Date; 0?: 0 }[] } }>>
type Case60 = Expect<Equal<CamelCaseKeys<{ 'v2_api': Parcel3 | number[] }>, { 'v2Api': { 'getTime'?: 0 } | number[] }>>
type Case61 = Expect<Exactly<CamelCaseKeys<[...({ 'ship-to': null; readonly 'depot_id'?: false } | number[])[]]>, [...({ 'shipTo': null; readonly 'depotId'?: false } | number[])[]]>>
type Case62 = Expect<Equal<CamelCaseKeys<Parcel4>, { 'xRayScan': bigint; 'lastXRay'?: true }>>
type Case63 = Expect<Equal<keyof CamelCaseKeys<Parcel5>, keyof { readonly 'length': 7; 'depotId'?: Date }>>
type Case64 = Expect<Equal<CamelCaseKeys<readonly Parcel6[]>, readonly { 'length': 'in_transit'; 1: undefined }[]>>
type Case65 = Expect<Equal<keyof CamelCaseKeys<Parcel7>, keyof { 'line1': 'in_transit'; 12?: 'in_transit' }>>
type Case66 = Expect<Equal<CamelCaseKeys<readonly { 'depot_id': (scan: { depot_id: 7 }) => void; 'a_b_c_d': false }[]>, readonly { 'depotId': (scan: { depot_id: 7 }) => void; 'aBCD': false }[]>>
type Case67 = Expect<Equal<CamelCaseKeys<{ 'uses_2fa'?: Date; [tag]: Date } | string>, { 'uses2fa'?: Date; [tag]: Date } | string>>
type Case68 = Expect<Equal<CamelCaseKeys<{ 'get_time': { 'a_b_c_d': 'in_transit'; 'last_x-ray': { 'length'?: null } }[] }[]>, { 'getTime': { 'aBCD': 'in_transit'; 'lastXRay': { 'length'?: null } }[] }[]>>
type Case69 = Expect<Equal<CamelCaseKeys<[[], { readonly 'depot_id': number; 'last_x-ray': (scan: { depot_id: 7 }) => void }]>, [[], { readonly 'depotId': number; 'lastXRay': (scan: { depot_id: 7 }) => void }]>>
type Case70 = Expect<Exactly<CamelCaseKeys<{ 'id': [[((scan: { depot_id: 7 }) => void), Date, ...Date[]], [], ...null[]] } | Date>, { 'id': [[((scan: { depot_id: 7 }) => void), Date, ...Date[]], [], ...null[]] } | Date>>
type Case71 = Expect<Equal<CamelCaseKeys<[{ 'line_1': 'in_transit'; 'length': 'in_transit' }, ({ 'v2_api': 'in_transit' } | Date)?]>, [{ 'line1': 'in_transit'; 'length': 'in_transit' }, ({ 'v2Api': 'in_transit' } | Date)?]>>
type Case72 = Expect<Equal<CamelCaseKeys<{ 'a_b_c_d'?: symbol; 'line_1': Date; [tag]?: 'in_transit' }>, { 'aBCD'?: symbol; 'line1': Date; [tag]?: 'in_transit' }>>
type Case73 = Expect<Equal<CamelCaseKeys<{ 'constructor': { 'length': Date | null | undefined; 'uses_2fa': true }; 'length': readonly [] }[]>, { 'constructor': { 'length': Date | null | undefined; 'uses2fa': true }; 'length': readonly [] }[]>>
type Case74 = Expect<Equal<CamelCaseKeys<{ 'ship-to': 7; 'last_x-ray': (scan: { depot_id: 7 }) => void; 12: (scan: { depot_id: 7 }) => void }>, { 'shipTo': 7; 'lastXRay': (scan: { depot_id: 7 }) => void; 12: (scan: { depot_id: 7 }) => void }>>
type Case75 = Expect<Equal<CamelCaseKeys<{ 'id'?: Date; 'last_x-ray': { 'a_b_c_d': number; 'length'?: string | null; readonly 1: Date } } | Date>, { 'id'?: Date; 'lastXRay': { 'aBCD': number; 'length'?: string | null; readonly 1: Date } } | Date>>
type Case76 = Expect<Exactly<CamelCaseKeys<readonly [{ 'constructor': null; 0?: Date }?, ...Parcel8[][]]>, readonly [{ 'constructor': null; 0?: Date }?, ...{ 'line1': 'in_transit' }[][]]>>
type Case77 = Expect<Equal<CamelCaseKeys<Parcel9[]>, { 'constructor': { readonly 'getTime': { 'id': Date }; 'uses2fa': [] } | Date }[]>>
type Case78 = Expect<Equal<CamelCaseKeys<{ 'last_x-ray': [0]; 'uses_2fa': { 'depot_id': Date; 'ship-to'?: (scan: { depot_id: 7 }) => void } | string }>, { 'lastXRay': [0]; 'uses2fa': { 'depotId': Date; 'shipTo'?: (scan: { depot_id: 7 }) => void } | string }>>
type Case79 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: { 'uses_2fa': 'in_transit' }; readonly [tag]: { 'get_time': Date } }>, { 'getTime'?: { 'uses2fa': 'in_transit' }; readonly [tag]: { 'getTime': Date } }>>
type Case80 = Expect<Equal<keyof CamelCaseKeys<{ 'x-ray_scan'?: (scan: { depot_id: 7 }) => void; 'id'?: Date; [mark]: 'in_transit' }>, keyof { 'xRayScan'?: (scan: { depot_id: 7 }) => void; 'id'?: Date; [mark]: 'in_transit' }>>
type Case81 = Expect<Equal<CamelCaseKeys<{ 'x-ray_scan'?: { 'last_x-ray': 'in_transit'; 'line_1': 'in_transit' }[]; readonly 'uses_2fa': { 'get_time'?: 'in_transit' } }>, { 'xRayScan'?: { 'lastXRay': 'in_transit'; 'line1': 'in_transit' }[]; readonly 'uses2fa': { 'getTime'?: 'in_transit' } }>>
type Case82 = Expect<Equal<CamelCaseKeys<{ 'constructor': [boolean, undefined, 'in_transit'?]; 'x-ray_scan'?: { 'v2_api': Date; readonly 'get_time'?: undefined } } | string>, { 'constructor': [boolean, undefined, 'in_transit'?]; 'xRayScan'?: { 'v2Api': Date; readonly 'getTime'?: undefined } } | string>>
type Case83 = Expect<Exactly<CamelCaseKeys<Parcel10>, { 'shipTo': { 'length': { 'v2Api': 'Oban'; 'length': Date }; 'xRayScan': readonly ['in_transit', ...Date[]] } }>>
type Case84 = Expect<Exactly<CamelCaseKeys<readonly [[{ 'x-ray_scan': Date; readonly 'depot_id': (scan: { depot_id: 7 }) => void }, ...{ 'uses_2fa'?: 'in_transit' }[][]], (readonly [])]>, readonly [[{ 'xRayScan': Date; readonly 'depotId': (scan: { depot_id: 7 }) => void }, ...{ 'uses2fa'?: 'in_transit' }[][]], (readonly [])]>>
type Case85 = Expect<Exactly<CamelCaseKeys<[...{ 'depot_id': { 'uses_2fa': 'in_transit'; 'line_1': Date }; 'get_time': readonly { 'length'?: 0; 'line_1': (scan: { depot_id: 7 }) => void }[] }[]]>, [...{ 'depotId': { 'uses2fa': 'in_transit'; 'line1': Date }; 'getTime': readonly { 'length'?: 0; 'line1': (scan: { depot_id: 7 }) => void }[] }[]]>>
type Case86 = Expect<Equal<CamelCaseKeys<{ 'length': []; 'v2_api': { readonly 'line_1'?: Date; 'uses_2fa': 'in_transit' } | null; 0: { 'uses_2fa': Date; 'ship-to': 'in_transit'; 12: false } }[]>, { 'length': []; 'v2Api': { readonly 'line1'?: Date; 'uses2fa': 'in_transit' } | null; 0: { 'uses2fa': Date; 'shipTo': 'in_transit'; 12: false } }[]>>
type Case87 = Expect<Exactly<CamelCaseKeys<{ 'ship-to'?: ['in_transit', 'in_transit'?, ...((scan: { depot_id: 7 }) => void)[]]; 'a_b_c_d'?: { 'length': null; readonly 'ship-to': 'in_transit' }[] }>, { 'shipTo'?: ['in_transit', 'in_transit'?, ...((scan: { depot_id: 7 }) => void)[]]; 'aBCD'?: { 'length': null; readonly 'shipTo': 'in_transit' }[] }>>
type Case88 = Expect<Equal<CamelCaseKeys<{ 'get_time'?: { 'depot_id': ['Oban']; readonly 'last_x-ray'?: { 'line_1': (scan: { depot_id: 7 }) => void; 'a_b_c_d': Date; 12: 'in_transit' } } | null }>, { 'getTime'?: { 'depotId': ['Oban']; readonly 'lastXRay'?: { 'line1': (scan: { depot_id: 7 }) => void; 'aBCD': Date; 12: 'in_transit' } } | null }>>
type Case89 = Expect<Equal<CamelCaseKeys<readonly { 'ship-to': Parcel11; 'id': { 'get_time': (scan: { depot_id: 7 }) => void; 'id': Date } }[]>, readonly { 'shipTo': { 'id': true; readonly 'length': Date; 0: 7 }; 'id': { 'getTime': (scan: { depot_id: 7 }) => void; 'id': Date } }[]>>
type Case90 = Expect<Equal<CamelCaseKeys<Parcel12 | string>, { 'length': [(string | null)]; 'lastXRay': { 'xRayScan': ''; 'id': Date; readonly [mark]: Date } | null } | string>>
type Case91 = Expect<Equal<CamelCaseKeys<[{ readonly 'x-ray_scan': (scan: { depot_id: 7 }) => void }[]?, { 'depot_id'?: (scan: { depot_id: 7 }) => void; 'id': { 'x-ray_scan'?: 'in_transit'; readonly 'ship-to': string } | Date }?]>, [{ readonly 'xRayScan': (scan: { depot_id: 7 }) => void }[]?, { 'depotId'?: (scan: { depot_id: 7 }) => void; 'id': { 'xRayScan'?: 'in_transit'; readonly 'shipTo': string } | Date }?]>>
type Case92 = Expect<Exactly<CamelCaseKeys<{ readonly 'length': [(readonly { 'get_time': Date }[]), ...[Date, ...'in_transit'[]][], Parcel13[]] }>, { readonly 'length': [(readonly { 'getTime': Date }[]), ...[Date, ...'in_transit'[]][], { readonly 'v2Api': 'in_transit'; 'id': (scan: { depot_id: 7 }) => void; [tag]: true }[]] }>>
