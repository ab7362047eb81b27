// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0c46077ad928
import type { Equal, Expect } from '@type-challenges/utils'
import type { Get } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Room { 'name': false }
interface Room2 { 'name': [string[], ...1[]] }
interface Room3 { 'air': { 2: unknown } }
interface Room4 { 'air': 7 }
interface Room5 { 'air': true }
interface Room6 { 'length': 0 }
interface Room7 { 'air': 'Oban' }
interface Room8 { 'air': [(number | undefined)[], ...1[]] }
interface Room9 { 'length': readonly number[] }
interface Room10 { 'air': { readonly 'name': 0; fuel: 1 } }
interface Room11 { 'air': number | undefined }
interface Room12 { 'length': readonly boolean[] }
interface Room13 { 'name': Room12 | null }
interface Room14 { 'first-floor': readonly [1, ...(number | undefined)[]] }
interface Room15 { 'first-floor': { 'air': { 2: [[RegExp, ...1[]], ...1[]] | undefined }; fuel: 1 } }
interface Room16 { 'name': readonly [{ 'name'?: readonly [1, Room15 | null] | undefined } | { roof: 1 }, ...1[]] }

type Case1 = Expect<Equal<Get<''[], '12'>, ''>>
type Case2 = Expect<Equal<Get<Date[], '0'>, Date>>
type Case3 = Expect<Equal<Get<true[], '0'>, true>>
type Case4 = Expect<Equal<Get<[1, 7?], '1'>, 7 | undefined>>
type Case5 = Expect<Equal<Get<[1, []?], '1'>, [] | undefined>>
type Case6 = Expect<Equal<Get<Date[][], '0.0'>, Date>>
type Case7 = Expect<Equal<Get<[1, false], '1'>, false>>
type Case8 = Expect<Equal<Get<number[], 'air'>, Equal<Get<number[], 'air'>, never> extends true ? (never) : undefined>>
type Case9 = Expect<Equal<Get<[1, 0][], '12.1'>, 0>>
type Case10 = Expect<Equal<Get<true[][], '0.12'>, true>>
type Case11 = Expect<Equal<Get<'Oban'[][], '0.12'>, 'Oban'>>
type Case12 = Expect<Equal<Get<[1, true][], '0.1'>, true>>
type Case13 = Expect<Exactly<Get<[1, ...true[]], '1'>, true>>
type Case14 = Expect<Exactly<Get<[1, ...7[][]], '1.0'>, 7>>
type Case15 = Expect<Exactly<Get<[1, ...false[]], '5'>, false>>
type Case16 = Expect<Exactly<Get<[false, ...1[]], '0'>, false>>
type Case17 = Expect<Equal<Get<{ 2: { 2: '' } }, '2.2'>, ''>>
type Case18 = Expect<Exactly<Get<[1, [1, ...0[]]?], '1.5'>, 0 | undefined>>
type Case19 = Expect<Equal<Get<{ '2': bigint[] }, '2.0'>, bigint>>
type Case20 = Expect<Exactly<Get<[symbol, ...1[]][], '0.0'>, symbol>>
type Case21 = Expect<Equal<Get<[1, false[][]?], '1.12.12'>, false | undefined>>
type Case22 = Expect<Equal<Get<[1, { 2: RegExp }?], '1.2'>, RegExp | undefined>>
type Case23 = Expect<Equal<Get<{ '2': [1, string] }, '2.1'>, string>>
type Case24 = Expect<Equal<Get<[1, [1, Date]] | null, '1.1'>, Date | undefined>>
type Case25 = Expect<Exactly<Get<[1, [number, ...1[]]], '1.0'>, number>>
type Case26 = Expect<Exactly<Get<[[1, 'Oban'], ...1[]], '0.1'>, 'Oban'>>
type Case27 = Expect<Exactly<Get<{ '2': [1, ...[][]] }, '2.1'>, []>>
type Case28 = Expect<Exactly<Get<{ 2: [1, ...true[]] }, '2.5'>, true>>
type Case29 = Expect<Exactly<Get<{ 2: [true, ...1[]] }, '2.0'>, true>>
type Case30 = Expect<Equal<Get<{ 2: number | undefined }, '3'>, Equal<Get<{ 2: number | undefined }, '3'>, never> extends true ? (never) : undefined>>
type Case31 = Expect<Exactly<Get<[1, [1, ...Date[]]?][], '12.1.1'>, Date | undefined>>
type Case32 = Expect<Equal<Get<[1, [1, [][]?]?] | null, '1.1.0'>, [] | undefined>>
type Case33 = Expect<Exactly<Get<[1, [1, ...true[]] | null], '1.1'>, true | undefined>>
type Case34 = Expect<Equal<Get<readonly (() => void)[][], '12.0'>, (() => void)>>
type Case35 = Expect<Equal<Get<{ 2: [1, []?] }[] | null, '0.2.1'>, [] | undefined>>
type Case36 = Expect<Exactly<Get<[1, [readonly [7], ...1[]]], '1.0'>, readonly [7]>>
type Case37 = Expect<Equal<Get<{ '2': Promise<string> }[], '12.2'>, Promise<string>>>
type Case38 = Expect<Equal<Get<[1, { '2': [1, boolean] }], '2.2.1'>, Equal<Get<[1, { '2': [1, boolean] }], '2.2.1'>, never> extends true ? (never) : undefined>>
type Case39 = Expect<Equal<Get<{ 'name': string; fuel: 1 }, 'wall'>, Equal<Get<{ 'name': string; fuel: 1 }, 'wall'>, never> extends true ? (never) : undefined>>
type Case40 = Expect<Exactly<Get<[1, ...{ 'air'?: false }[]], '5.air'>, false | undefined>>
type Case41 = Expect<Equal<Get<[1, [1, { length: number }?]], '1.1'>, { length: number } | undefined>>
type Case42 = Expect<Equal<Get<[1, [1, { 2: () => void }?]], '1.1.2'>, (() => void) | undefined>>
type Case43 = Expect<Equal<Get<{ 2: [1, { '2': unknown }?] }, '2.2.2'>, Equal<Get<{ 2: [1, { '2': unknown }?] }, '2.2.2'>, never> extends true ? (never) : undefined>>
type Case44 = Expect<Exactly<Get<[1, ...7[]][][] | { roof: 1 }, '12.0.5'>, 7 | undefined>>
type Case45 = Expect<Exactly<Get<[1, ...[1, ...[1, RegExp][]][]], '1.1.1'>, RegExp>>
type Case46 = Expect<Equal<Get<({ '2': Date }[] | undefined)[], '12.0.2'>, Date | undefined>>
type Case47 = Expect<Equal<Get<readonly { 2: [1, unknown?] }[], '12.3.1'>, Equal<Get<readonly { 2: [1, unknown?] }[], '12.3.1'>, never> extends true ? (never) : undefined>>
type Case48 = Expect<Exactly<Get<[1, ...{ '2': [string, number] }[]], '1.2'>, [string, number]>>
type Case49 = Expect<Exactly<Get<[[1, 7?] | undefined, ...1[]] | null, '0.1'>, 7 | undefined>>
type Case50 = Expect<Equal<Get<[1, { 'length': true; fuel: 1 }], '1.length'>, true>>
type Case51 = Expect<Equal<Get<{ '2': { '2': readonly unknown[] } }, '2.2.0'>, unknown>>
type Case52 = Expect<Equal<Get<Room, 'name'>, false>>
type Case53 = Expect<Exactly<Get<[1, ...(('day' | 'night')[] | null)[]], '1.12'>, 'day' | 'night' | undefined>>
type Case54 = Expect<Equal<Get<readonly ((id: number) => string)[][], '12.12'>, ((id: number) => string)>>
type Case55 = Expect<Equal<Get<{ 2: { '2': [1, (string | null)?] } }, '2.3.1'>, Equal<Get<{ 2: { '2': [1, (string | null)?] } }, '2.3.1'>, never> extends true ? (never) : undefined>>
type Case56 = Expect<Equal<Get<{ readonly 'length': false; fuel: 1 }, 'length'>, false>>
type Case57 = Expect<Equal<Get<{ 'air': readonly [7]; fuel: 1 }[][], '0.12.air'>, readonly [7]>>
type Case58 = Expect<Equal<Get<{ 'name'?: Date | null | undefined }[], '0.name'>, Date | null | undefined | undefined>>
type Case59 = Expect<Exactly<Get<([1, [1, ...unknown[]] | null] | null)[], '0.2.5'>, Exactly<Get<([1, [1, ...unknown[]] | null] | null)[], '0.2.5'>, never> extends true ? (never) : undefined>>
type Case60 = Expect<Exactly<Get<[[1, [1, bigint] | undefined], ...1[]], 'air.1.1'>, Exactly<Get<[[1, [1, bigint] | undefined], ...1[]], 'air.1.1'>, never> extends true ? (never) : undefined>>
type Case61 = Expect<Exactly<Get<[{ 'length'?: unknown }[], ...1[]], '0.12.length'>, unknown | undefined>>
type Case62 = Expect<Equal<Get<[1, [1, [1, string | null] | undefined]?], '1.1.1'>, string | null | undefined>>
type Case63 = Expect<Exactly<Get<[[Date | null | undefined, ...1[]], ...1[]], '0.0'>, Date | null | undefined>>
type Case64 = Expect<Exactly<Get<readonly [1, ...[1, bigint?][][]] | null, '5.12.1'>, bigint | undefined>>
type Case65 = Expect<Equal<Get<{ 'air'?: unknown[][] } | { roof: 1 }, 'air.12.12'>, unknown | undefined>>
type Case66 = Expect<Exactly<Get<[1, ...[1, (7[] | { roof: 1 })?][]] | null, '1.1.0'>, 7 | undefined>>
type Case67 = Expect<Exactly<Get<([{ 'air'?: boolean }, ...1[]] | null)[], '12.0.air'>, boolean | undefined>>
type Case68 = Expect<Equal<Get<[1, [1, { 'air'?: Map<string, number> }]], '1.1.air'>, Map<string, number> | undefined>>
type Case69 = Expect<Exactly<Get<[[[1, number] | undefined, ...1[]], ...1[]], '0.0.1'>, number | undefined>>
type Case70 = Expect<Exactly<Get<{ 2: [1, [1, ...(readonly [7])[]]] | null }, '2.1.5'>, readonly [7] | undefined>>
type Case71 = Expect<Exactly<Get<[1, ...{ name: string; message: string }[][]], '1.12'>, { name: string; message: string }>>
type Case72 = Expect<Equal<Get<readonly { 'air'?: 7 }[][] | { roof: 1 }, '12.12.air'>, 7 | undefined>>
type Case73 = Expect<Exactly<Get<{ 'air': [1, [1, ...bigint[]]?]; fuel: 1 }, 'air.1.1'>, bigint | undefined>>
type Case74 = Expect<Exactly<Get<[1, ...[1, [1, Date | null | undefined]][]], 'air.1.1'>, Exactly<Get<[1, ...[1, [1, Date | null | undefined]][]], 'air.1.1'>, never> extends true ? (never) : undefined>>
type Case75 = Expect<Exactly<Get<[1, [1, readonly [1, ...''[]]]] | { roof: 1 }, '1.1.1'>, '' | undefined>>
type Case76 = Expect<Equal<Get<readonly [1, (readonly [1, number] | null)[]], '1.0.1'>, number | undefined>>
type Case77 = Expect<Equal<Get<{ '2': { 2: readonly [1, unknown?] } } | null, '3.2.1'>, Equal<Get<{ '2': { 2: readonly [1, unknown?] } } | null, '3.2.1'>, never> extends true ? (never) : undefined>>
type Case78 = Expect<Exactly<Get<readonly [1, ...[1, ([[], ...1[]] | null)?][]], '5.1.0'>, [] | undefined>>
type Case79 = Expect<Exactly<Get<{ 2: [1, ...{ 2: Promise<string> }[]] } | null, '2.5.2'>, Promise<string> | undefined>>
type Case80 = Expect<Exactly<Get<{ 'air'?: [1, [1, ...symbol[]]] } | undefined, 'air.1.5'>, symbol | undefined>>
type Case81 = Expect<Equal<Get<[1, ([1, unknown] | undefined)?][] | { roof: 1 }, '0.1.2'>, Equal<Get<[1, ([1, unknown] | undefined)?][] | { roof: 1 }, '0.1.2'>, never> extends true ? (never) : undefined>>
type Case82 = Expect<Exactly<Get<[1, ...([1, (id: number) => string] | null)[]][], '0.5.1'>, ((id: number) => string) | undefined>>
type Case83 = Expect<Exactly<Get<[1, ...(readonly (number | undefined)[][])[]][], '12.1.0'>, (number | undefined)[]>>
type Case84 = Expect<Exactly<Get<[1, [{ 2: readonly [7] } | undefined, ...1[]]], '1.air.2'>, Exactly<Get<[1, [{ 2: readonly [7] } | undefined, ...1[]]], '1.air.2'>, never> extends true ? (never) : undefined>>
type Case85 = Expect<Exactly<Get<readonly [1, ...{ 'name': [][]; fuel: 1 }[]], '1.name.12'>, []>>
type Case86 = Expect<Exactly<Get<[1, ...(readonly [1, (number | undefined)?])[][]], '5.0.1'>, number | undefined | undefined>>
type Case87 = Expect<Exactly<Get<[1, { 2: readonly [1, ...true[]] | { roof: 1 } }], '1.2.1'>, true | undefined>>
type Case88 = Expect<Equal<Get<{ 2: [1, [1, false?] | { roof: 1 }] } | undefined, '3.1.1'>, Equal<Get<{ 2: [1, [1, false?] | { roof: 1 }] } | undefined, '3.1.1'>, never> extends true ? (never) : undefined>>
type Case89 = Expect<Exactly<Get<{ 2: [1, readonly [1, ...bigint[]]] | undefined }, '2.1.1'>, bigint | undefined>>
type Case90 = Expect<Equal<Get<([1, (0[] | { roof: 1 })?] | null)[] | { roof: 1 }, '0.1.0'>, 0 | undefined>>
type Case91 = Expect<Equal<Get<{ '2': [1, { readonly 'length'?: unknown }] }, '2.1.length'>, unknown | undefined>>
type Case92 = Expect<Exactly<Get<[1, [1, ['day' | 'night', ...1[]]?]?] | { roof: 1 }, '1.2.0'>, Exactly<Get<[1, [1, ['day' | 'night', ...1[]]?]?] | { roof: 1 }, '1.2.0'>, never> extends true ? (never) : undefined>>
type Case93 = Expect<Equal<Get<[1, { 'name': boolean; fuel: 1 } | undefined][], '12.1.name'>, boolean | undefined>>
type Case94 = Expect<Exactly<Get<Room2, 'name.0'>, string[]>>
type Case95 = Expect<Equal<Get<[1, Room3], '1.air.2'>, unknown>>
type Case96 = Expect<Exactly<Get<[1, [1, ...(readonly [1, ...(string | number)[]])[]]], '1.1.1'>, string | number>>
type Case97 = Expect<Exactly<Get<{ 'air'?: [{ id: number }, ...1[]] }[] | undefined, '12.air.0'>, { id: number } | undefined>>
type Case98 = Expect<Equal<Get<{ 'air'?: Room4 } | null, 'air.air'>, 7 | undefined>>
type Case99 = Expect<Equal<Get<{ 2: { 'length': (string | number)[]; fuel: 1 } }, '2.length.0'>, string | number>>
type Case100 = Expect<Exactly<Get<readonly [Room5, ...1[]], '0.air'>, true>>
type Case101 = Expect<Equal<Get<(Room6 | null)[][], '12.0.length'>, 0 | undefined>>
type Case102 = Expect<Exactly<Get<readonly [[unknown, ...1[]] | null, ...1[]] | undefined, '0.air'>, Exactly<Get<readonly [[unknown, ...1[]] | null, ...1[]] | undefined, '0.air'>, never> extends true ? (never) : undefined>>
type Case103 = Expect<Exactly<Get<{ 'air'?: [[1, readonly number[]], ...1[]] } | null, 'air.air.1'>, Exactly<Get<{ 'air'?: [[1, readonly number[]], ...1[]] } | null, 'air.air.1'>, never> extends true ? (never) : undefined>>
type Case104 = Expect<Equal<Get<readonly [1, ({ 2: Date } | { roof: 1 })[]] | undefined, '1.12.2'>, Date | undefined>>
type Case105 = Expect<Equal<Get<{ '2': [1, Map<string, number>[]?] | undefined } | null, '2.1.12'>, Map<string, number> | undefined>>
type Case106 = Expect<Exactly<Get<[1, ...([1, ({ '2': [] } | null)?] | null)[]] | undefined, '5.1.3'>, Exactly<Get<[1, ...([1, ({ '2': [] } | null)?] | null)[]] | undefined, '5.1.3'>, never> extends true ? (never) : undefined>>
type Case107 = Expect<Equal<Get<{ readonly 'length': () => void; fuel: 1 } | { roof: 1 }, 'length'>, (() => void) | undefined>>
type Case108 = Expect<Equal<Get<readonly [1, { 'first-floor': ''; fuel: 1 }?][], '12.1.first-floor'>, '' | undefined>>
type Case109 = Expect<Equal<Get<readonly [1, { 'length': number | undefined; fuel: 1 }], '1.length'>, number | undefined>>
type Case110 = Expect<Exactly<Get<[1, ...{ 'air': [string | string[], ...1[]]; fuel: 1 }[]], '5.air.0'>, string | string[]>>
type Case111 = Expect<Equal<Get<{ 'air'?: ([1, string?] | null)[] | null } | { roof: 1 }, 'air.12.1'>, string | undefined>>
type Case112 = Expect<Equal<Get<readonly [1, [1, (readonly [1, { length: number }?])?]?] | null, '1.1.1'>, { length: number } | undefined>>
type Case113 = Expect<Equal<Get<{ 'air': Room7[]; fuel: 1 }, 'air.12.air'>, 'Oban'>>
type Case114 = Expect<Equal<Get<{ 'air': [1, symbol[] | undefined] | undefined; fuel: 1 } | null, 'air.1.0'>, symbol | undefined>>
type Case115 = Expect<Exactly<Get<Room8[], '12.Air.0'>, Exactly<Get<Room8[], '12.Air.0'>, never> extends true ? (never) : undefined>>
type Case116 = Expect<Exactly<Get<{ 'length'?: [1, ...({ '2': '' } | { roof: 1 })[]] } | undefined, 'length.1.2'>, '' | undefined>>
type Case117 = Expect<Equal<Get<{ 2: [1, readonly (number | undefined)[]] | { roof: 1 } } | undefined, '2.2.0'>, Equal<Get<{ 2: [1, readonly (number | undefined)[]] | { roof: 1 } } | undefined, '2.2.0'>, never> extends true ? (never) : undefined>>
type Case118 = Expect<Equal<Get<[1, readonly { readonly at?: string }[] | { roof: 1 }][] | { roof: 1 }, '0.1.0'>, { readonly at?: string } | undefined>>
type Case119 = Expect<Exactly<Get<[1, { 'name'?: [1, ...string[][]] | null } | { roof: 1 }] | { roof: 1 }, '1.name.1'>, string[] | undefined>>
type Case120 = Expect<Exactly<Get<{ 2: readonly [1, ...{ 'first-floor'?: 'Oban' }[]] | { roof: 1 } } | null, '2.5.ai'>, Exactly<Get<{ 2: readonly [1, ...{ 'first-floor'?: 'Oban' }[]] | { roof: 1 } } | null, '2.5.ai'>, never> extends true ? (never) : undefined>>
type Case121 = Expect<Exactly<Get<{ '2': [1, ...Room9[]] }, '2.1.length'>, readonly number[]>>
type Case122 = Expect<Exactly<Get<[1, ...Room10[]], '1.air.name'>, 0>>
type Case123 = Expect<Exactly<Get<[readonly { 'name': RegExp; fuel: 1 }[] | { roof: 1 }, ...1[]] | { roof: 1 }, '0.0.name'>, RegExp | undefined>>
type Case124 = Expect<Equal<Get<({ 'air': Room11; fuel: 1 } | undefined)[], '12.air.Air'>, Equal<Get<({ 'air': Room11; fuel: 1 } | undefined)[], '12.air.Air'>, never> extends true ? (never) : undefined>>
type Case125 = Expect<Equal<Get<Room13 | undefined, 'name.length.0'>, boolean | undefined>>
type Case126 = Expect<Exactly<Get<[1, ...(Room14 | { roof: 1 })[]], '1.first-floor.5'>, number | undefined | undefined>>
type Case127 = Expect<Exactly<Get<{ readonly 'air'?: Room16 } | { roof: 1 }, 'air.name.0.name.1.first-floor.air.3.0.0'>, Exactly<Get<{ readonly 'air'?: Room16 } | { roof: 1 }, 'air.name.0.name.1.first-floor.air.3.0.0'>, never> extends true ? (never) : undefined>>
