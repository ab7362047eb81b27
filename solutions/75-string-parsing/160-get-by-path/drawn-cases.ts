// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 125333d10c0b
import type { Equal, Expect } from '@type-challenges/utils'
import type { Get } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Room { 'air': RegExp }
interface Room2 { 'constructor': false }
interface Room3 { 'air': true }
interface Room4 { 'length': 0 }
interface Room5 { 'air': [0, ...1[]] | null }
interface Room6 { 'air': [1, { 'air'?: '' }?] | null }
interface Room7 { 'length': 7 }
interface Room8 { 'air': 'Oban' }
interface Room9 { 'air': number | undefined }
interface Room10 { 'air': [(number | undefined)[], ...1[]] }
interface Room11 { 'length': readonly number[] }
interface Room12 { 'constructor': number[] }
interface Room13 { 'first-floor': false }
interface Room14 { 'first-floor': { 'air': { 2: [[RegExp, ...1[]], ...1[]] | undefined }; fuel: 1 } }
interface Room15 { 'constructor': readonly [{ 'constructor'?: readonly [1, Room14 | null] | undefined }, ...1[]] }

type Case1 = Expect<Equal<Get<0[], '0'>, 0>>
type Case2 = Expect<Equal<Get<''[], '12'>, ''>>
type Case3 = Expect<Equal<Get<Date[], '0'>, Date>>
type Case4 = Expect<Equal<Get<true[], '0'>, true>>
type Case5 = Expect<Equal<Get<[1, 7?], '1'>, 7 | undefined>>
type Case6 = Expect<Equal<Get<Date[][], '0.0'>, Date>>
type Case7 = Expect<Equal<Get<[1, false], '1'>, false>>
type Case8 = Expect<Equal<Get<[1, 0][], '12.1'>, 0>>
type Case9 = Expect<Equal<Get<true[][], '0.12'>, true>>
type Case10 = Expect<Equal<Get<[1, true][], '0.1'>, true>>
type Case11 = Expect<Exactly<Get<[1, ...true[]], '1'>, true>>
type Case12 = Expect<Exactly<Get<[1, ...7[][]], '1.0'>, 7>>
type Case13 = Expect<Exactly<Get<[1, ...false[]], '5'>, false>>
type Case14 = Expect<Exactly<Get<[false, ...1[]], '0'>, false>>
type Case15 = Expect<Equal<Get<{ 2: { 2: '' } }, '2.2'>, ''>>
type Case16 = Expect<Exactly<Get<[1, [1, ...0[]]?], '1.5'>, 0 | undefined>>
type Case17 = Expect<Equal<Get<[1, [1, unknown]], '1.1'>, unknown>>
type Case18 = Expect<Equal<Get<readonly string[][], '0'>, string[]>>
type Case19 = Expect<Equal<Get<{ '2': bigint[] }, '2.0'>, bigint>>
type Case20 = Expect<Exactly<Get<[symbol, ...1[]][], '0.0'>, symbol>>
type Case21 = Expect<Equal<Get<[1, false[][]?], '1.12.12'>, false | undefined>>
type Case22 = Expect<Exactly<Get<[1, [number, ...1[]]], '1.0'>, number>>
type Case23 = Expect<Exactly<Get<[[1, 'Oban'], ...1[]], '0.1'>, 'Oban'>>
type Case24 = Expect<Exactly<Get<{ '2': [1, ...[][]] }, '2.1'>, []>>
type Case25 = Expect<Exactly<Get<{ 2: [true, ...1[]] }, '2.0'>, true>>
type Case26 = Expect<Equal<Get<(readonly boolean[])[], '0.0'>, boolean>>
type Case27 = Expect<Equal<Get<[1, string[][] | null], '1.12'>, string[] | undefined>>
type Case28 = Expect<Equal<Get<{ 2: number | undefined }, '3'>, Equal<Get<{ 2: number | undefined }, '3'>, never> extends true ? (never) : undefined>>
type Case29 = Expect<Equal<Get<(number | undefined)[][], '0.0'>, number | undefined>>
type Case30 = Expect<Exactly<Get<[1, [1, ...Date[]]?][], '12.1.1'>, Date | undefined>>
type Case31 = Expect<Equal<Get<[1, [1, [][]?]?] | null, '1.1.0'>, [] | undefined>>
type Case32 = Expect<Exactly<Get<[[1, ...RegExp[]], ...1[]], '0.5'>, RegExp>>
type Case33 = Expect<Equal<Get<readonly (() => void)[][], '12.0'>, (() => void)>>
type Case34 = Expect<Equal<Get<{ 2: [1, 7?] | undefined }, '2.1'>, 7 | undefined>>
type Case35 = Expect<Equal<Get<{ 2: [1, []?] }[] | null, '0.2.1'>, [] | undefined>>
type Case36 = Expect<Equal<Get<{ 2: readonly 7[] } | null, '2.0'>, 7 | undefined>>
type Case37 = Expect<Exactly<Get<[1, [readonly [7], ...1[]]], '1.0'>, readonly [7]>>
type Case38 = Expect<Equal<Get<{ '2': Promise<string> }[], '12.2'>, Promise<string>>>
type Case39 = Expect<Equal<Get<[1, { '2': [1, boolean] }], '2.2.1'>, Equal<Get<[1, { '2': [1, boolean] }], '2.2.1'>, never> extends true ? (never) : undefined>>
type Case40 = Expect<Exactly<Get<[{ id: number }, ...1[]][], 'air.0'>, Exactly<Get<[{ id: number }, ...1[]][], 'air.0'>, never> extends true ? (never) : undefined>>
type Case41 = Expect<Exactly<Get<[true[] | undefined, ...1[]], '0.12'>, true | undefined>>
type Case42 = Expect<Equal<Get<[1, [1, { 2: () => void }?]], '1.1.2'>, (() => void) | undefined>>
type Case43 = Expect<Equal<Get<{ 2: [1, { '2': unknown }?] }, '2.2.2'>, Equal<Get<{ 2: [1, { '2': unknown }?] }, '2.2.2'>, never> extends true ? (never) : undefined>>
type Case44 = Expect<Exactly<Get<[1, ...7[]][][] | { roof: 1 }, '12.0.5'>, 7 | undefined>>
type Case45 = Expect<Equal<Get<({ '2': Date }[] | undefined)[], '12.0.2'>, Date | undefined>>
type Case46 = Expect<Exactly<Get<[1, [1, ...{ length: number }[]]?], '1.5'>, { length: number } | undefined>>
type Case47 = Expect<Equal<Get<readonly { 2: [1, unknown?] }[], '12.3.1'>, Equal<Get<readonly { 2: [1, unknown?] }[], '12.3.1'>, never> extends true ? (never) : undefined>>
type Case48 = Expect<Equal<Get<{ 2: [1, (number | undefined)[]] }, '2.1'>, (number | undefined)[]>>
type Case49 = Expect<Equal<Get<[1, readonly [1, [string, number]]], '1.1'>, [string, number]>>
type Case50 = Expect<Exactly<Get<[(id: number) => string, ...1[]][], 'air.0'>, Exactly<Get<[(id: number) => string, ...1[]][], 'air.0'>, never> extends true ? (never) : undefined>>
type Case51 = Expect<Equal<Get<[1, { 'length': true; fuel: 1 }], '1.length'>, true>>
type Case52 = Expect<Exactly<Get<[[string | string[], ...1[]], ...1[]], '0.0'>, string | string[]>>
type Case53 = Expect<Equal<Get<{ '2': { '2': readonly unknown[] } }, '2.2.0'>, unknown>>
type Case54 = Expect<Exactly<Get<[1, ...(('day' | 'night')[] | null)[]], '1.12'>, 'day' | 'night' | undefined>>
type Case55 = Expect<Equal<Get<{ 2: { '2': [1, (string | null)?] } }, '2.3.1'>, Equal<Get<{ 2: { '2': [1, (string | null)?] } }, '2.3.1'>, never> extends true ? (never) : undefined>>
type Case56 = Expect<Equal<Get<readonly [1, { 2: unknown } | null][], '12.1.2'>, unknown | undefined>>
type Case57 = Expect<Equal<Get<{ readonly 'length': false; fuel: 1 }, 'length'>, false>>
type Case58 = Expect<Equal<Get<{ 'air': readonly [7]; fuel: 1 }[][], '0.12.air'>, readonly [7]>>
type Case59 = Expect<Exactly<Get<([1, [1, ...unknown[]] | null] | null)[], '0.2.5'>, Exactly<Get<([1, [1, ...unknown[]] | null] | null)[], '0.2.5'>, never> extends true ? (never) : undefined>>
type Case60 = Expect<Exactly<Get<[[1, [1, bigint] | undefined], ...1[]], 'air.1.1'>, Exactly<Get<[[1, [1, bigint] | undefined], ...1[]], 'air.1.1'>, never> extends true ? (never) : undefined>>
type Case61 = Expect<Exactly<Get<[{ 'length'?: unknown }[], ...1[]], '0.12.length'>, unknown | undefined>>
type Case62 = Expect<Equal<Get<[1, [1, [1, string | null] | undefined]?], '1.1.1'>, string | null | undefined>>
type Case63 = Expect<Exactly<Get<[[Date | null | undefined, ...1[]], ...1[]], '0.0'>, Date | null | undefined>>
type Case64 = Expect<Exactly<Get<readonly [1, ...[1, bigint?][][]] | null, '5.12.1'>, bigint | undefined>>
type Case65 = Expect<Equal<Get<{ '2': { readonly at?: string }[] | null }, '2.12'>, { readonly at?: string } | undefined>>
type Case66 = Expect<Equal<Get<{ 'air'?: unknown[][] } | { roof: 1 }, 'air.12.12'>, unknown | undefined>>
type Case67 = Expect<Exactly<Get<[1, ...[1, (7[] | { roof: 1 })?][]] | null, '1.1.0'>, 7 | undefined>>
type Case68 = Expect<Equal<Get<{ 'air': [1, Date]; fuel: 1 } | undefined, 'wall.1'>, Equal<Get<{ 'air': [1, Date]; fuel: 1 } | undefined, 'wall.1'>, never> extends true ? (never) : undefined>>
type Case69 = Expect<Exactly<Get<([{ 'air'?: boolean }, ...1[]] | null)[], '12.0.air'>, boolean | undefined>>
type Case70 = Expect<Equal<Get<[1, [1, { 'air'?: Map<string, number> }]], '1.1.air'>, Map<string, number> | undefined>>
type Case71 = Expect<Exactly<Get<[[[1, number] | undefined, ...1[]], ...1[]], '0.0.1'>, number | undefined>>
type Case72 = Expect<Exactly<Get<{ 2: [1, [1, ...(readonly [7])[]]] | null }, '2.1.5'>, readonly [7] | undefined>>
type Case73 = Expect<Equal<Get<readonly { 'air'?: 7 }[][] | { roof: 1 }, '12.12.air'>, 7 | undefined>>
type Case74 = Expect<Exactly<Get<{ 'air': [1, [1, ...bigint[]]?]; fuel: 1 }, 'air.1.1'>, bigint | undefined>>
type Case75 = Expect<Exactly<Get<[1, ...[1, ...(Date | null | undefined)[]][]], 'air.5'>, Exactly<Get<[1, ...[1, ...(Date | null | undefined)[]][]], 'air.5'>, never> extends true ? (never) : undefined>>
type Case76 = Expect<Exactly<Get<[1, [1, readonly [1, ...''[]]]] | { roof: 1 }, '1.1.1'>, '' | undefined>>
type Case77 = Expect<Equal<Get<readonly [1, (readonly [1, number] | null)[]], '1.0.1'>, number | undefined>>
type Case78 = Expect<Equal<Get<{ '2': { 2: readonly [1, unknown?] } } | null, '3.2.1'>, Equal<Get<{ '2': { 2: readonly [1, unknown?] } } | null, '3.2.1'>, never> extends true ? (never) : undefined>>
type Case79 = Expect<Exactly<Get<readonly [1, ...[1, ([[], ...1[]] | null)?][]], '5.1.0'>, [] | undefined>>
type Case80 = Expect<Equal<Get<{ 'length'?: Date | null | undefined } | null, 'length'>, Date | null | undefined | undefined>>
type Case81 = Expect<Exactly<Get<{ 2: [1, ...{ 2: Promise<string> }[]] } | null, '2.5.2'>, Promise<string> | undefined>>
type Case82 = Expect<Exactly<Get<{ 'air'?: [1, [1, ...symbol[]]] } | undefined, 'air.1.5'>, symbol | undefined>>
type Case83 = Expect<Equal<Get<Room | undefined, 'air'>, RegExp | undefined>>
type Case84 = Expect<Exactly<Get<[1, ...([1, (id: number) => string] | null)[]][], '0.5.1'>, ((id: number) => string) | undefined>>
type Case85 = Expect<Exactly<Get<[1, [{ 2: readonly [7] } | undefined, ...1[]]], '1.air.2'>, Exactly<Get<[1, [{ 2: readonly [7] } | undefined, ...1[]]], '1.air.2'>, never> extends true ? (never) : undefined>>
type Case86 = Expect<Exactly<Get<[1, ...(readonly [1, (number | undefined)?])[][]], '5.0.1'>, number | undefined | undefined>>
type Case87 = Expect<Exactly<Get<[1, { 2: readonly [1, ...true[]] | { roof: 1 } }], '1.2.1'>, true | undefined>>
type Case88 = Expect<Equal<Get<{ 2: [1, [1, false?] | { roof: 1 }] } | undefined, '3.1.1'>, Equal<Get<{ 2: [1, [1, false?] | { roof: 1 }] } | undefined, '3.1.1'>, never> extends true ? (never) : undefined>>
type Case89 = Expect<Exactly<Get<{ 2: [1, readonly [1, ...bigint[]]] | undefined }, '2.1.1'>, bigint | undefined>>
type Case90 = Expect<Equal<Get<{ '2': [1, { readonly 'length'?: unknown }] }, '2.1.length'>, unknown | undefined>>
type Case91 = Expect<Equal<Get<Room2, 'constructor'>, false>>
type Case92 = Expect<Exactly<Get<([readonly { id: number }[], ...1[]] | undefined)[], '0.0.0'>, { id: number } | undefined>>
type Case93 = Expect<Exactly<Get<[1, [1, ['day' | 'night', ...1[]]?]?] | { roof: 1 }, '1.2.0'>, Exactly<Get<[1, [1, ['day' | 'night', ...1[]]?]?] | { roof: 1 }, '1.2.0'>, never> extends true ? (never) : undefined>>
type Case94 = Expect<Equal<Get<[1, [1, (readonly [1, bigint?] | null)?] | undefined], '1.1.1'>, bigint | undefined>>
type Case95 = Expect<Exactly<Get<[1, [1, ...(readonly [1, ...(string | number)[]])[]]], '1.1.1'>, string | number>>
type Case96 = Expect<Equal<Get<[1, readonly [1, [1, () => void]] | undefined] | null, '1.1.1'>, (() => void) | undefined>>
type Case97 = Expect<Equal<Get<[1, { 'constructor': boolean; fuel: 1 }][], '12.1.constructor'>, boolean>>
type Case98 = Expect<Equal<Get<{ 2: { 'length': (string | number)[]; fuel: 1 } }, '2.length.0'>, string | number>>
type Case99 = Expect<Exactly<Get<readonly [Room3, ...1[]], '0.air'>, true>>
type Case100 = Expect<Equal<Get<(Room4 | null)[][], '12.0.length'>, 0 | undefined>>
type Case101 = Expect<Exactly<Get<{ 'air'?: [[1, readonly number[]], ...1[]] } | null, 'air.air.1'>, Exactly<Get<{ 'air'?: [[1, readonly number[]], ...1[]] } | null, 'air.air.1'>, never> extends true ? (never) : undefined>>
type Case102 = Expect<Equal<Get<readonly [1, ({ 2: Date } | { roof: 1 })[]] | undefined, '1.12.2'>, Date | undefined>>
type Case103 = Expect<Equal<Get<{ '2': [1, Map<string, number>[]?] | undefined } | null, '2.1.12'>, Map<string, number> | undefined>>
type Case104 = Expect<Exactly<Get<Room5 | null, 'air.0'>, 0 | undefined>>
type Case105 = Expect<Exactly<Get<[1, ...([1, ({ '2': [] } | null)?] | null)[]] | undefined, '5.1.3'>, Exactly<Get<[1, ...([1, ({ '2': [] } | null)?] | null)[]] | undefined, '5.1.3'>, never> extends true ? (never) : undefined>>
type Case106 = Expect<Exactly<Get<[1, ...([1, { 'air'?: string | string[] }] | null)[]], 'air.1.air'>, Exactly<Get<[1, ...([1, { 'air'?: string | string[] }] | null)[]], 'air.1.air'>, never> extends true ? (never) : undefined>>
type Case107 = Expect<Equal<Get<readonly [1, { 'first-floor': ''; fuel: 1 }?][], '12.1.first-floor'>, '' | undefined>>
type Case108 = Expect<Exactly<Get<readonly [1, ...[[1, string?] | null, ...1[]][]] | undefined, '1.0.1'>, string | undefined>>
type Case109 = Expect<Exactly<Get<[1, (readonly [1, ...([1, RegExp] | null)[]])?] | { roof: 1 }, '1.1.1'>, RegExp | undefined>>
type Case110 = Expect<Equal<Get<Room6, 'air.2.air'>, Equal<Get<Room6, 'air.2.air'>, never> extends true ? (never) : undefined>>
type Case111 = Expect<Equal<Get<[1, Room7 | null][] | null, '12.2.length'>, Equal<Get<[1, Room7 | null][] | null, '12.2.length'>, never> extends true ? (never) : undefined>>
type Case112 = Expect<Equal<Get<{ 'air': Room8[]; fuel: 1 }, 'air.12.air'>, 'Oban'>>
type Case113 = Expect<Equal<Get<Room9[] | { roof: 1 }, '0.air'>, number | undefined | undefined>>
type Case114 = Expect<Exactly<Get<{ 'air': { 'air'?: [1, ...symbol[]] }; fuel: 1 } | { roof: 1 }, 'air.air.1'>, symbol | undefined>>
type Case115 = Expect<Equal<Get<{ 'air': { 'length'?: string } | null; fuel: 1 } | { roof: 1 }, 'air.length'>, string | undefined>>
type Case116 = Expect<Equal<Get<{ 'air': ([1, Date | null | undefined] | null)[]; fuel: 1 } | null, 'air.0.2'>, Equal<Get<{ 'air': ([1, Date | null | undefined] | null)[]; fuel: 1 } | null, 'air.0.2'>, never> extends true ? (never) : undefined>>
type Case117 = Expect<Exactly<Get<Room10[], '12.Air.0'>, Exactly<Get<Room10[], '12.Air.0'>, never> extends true ? (never) : undefined>>
type Case118 = Expect<Exactly<Get<{ 'length'?: [1, ...({ '2': '' } | { roof: 1 })[]] } | undefined, 'length.1.2'>, '' | undefined>>
type Case119 = Expect<Equal<Get<readonly [1, { 2: { name: string; message: string } }[] | { roof: 1 }], '1.12.2'>, { name: string; message: string } | undefined>>
type Case120 = Expect<Exactly<Get<{ 2: readonly [1, ...{ 'first-floor'?: 'Oban' }[]] | { roof: 1 } } | null, '2.5.ai'>, Exactly<Get<{ 2: readonly [1, ...{ 'first-floor'?: 'Oban' }[]] | { roof: 1 } } | null, '2.5.ai'>, never> extends true ? (never) : undefined>>
type Case121 = Expect<Equal<Get<{ '2': { 'air'?: { 'air': Date; fuel: 1 } } | { roof: 1 } } | undefined, '2.air.air'>, Date | undefined>>
type Case122 = Expect<Exactly<Get<{ '2': [1, ...Room11[]] }, '2.1.length'>, readonly number[]>>
type Case123 = Expect<Exactly<Get<[Room12 | null, ...1[]] | { roof: 1 }, '0.Air.12'>, Exactly<Get<[Room12 | null, ...1[]] | { roof: 1 }, '0.Air.12'>, never> extends true ? (never) : undefined>>
type Case124 = Expect<Exactly<Get<([{ 'first-floor': number | undefined; fuel: 1 } | undefined, ...1[]] | undefined)[] | undefined, '12.0.first-floor'>, number | undefined | undefined>>
type Case125 = Expect<Equal<Get<[1, ([1, Room13 | { roof: 1 }] | { roof: 1 })?] | undefined, '1.1.first-floor'>, false | undefined>>
type Case126 = Expect<Exactly<Get<{ readonly 'air'?: Room15 | null } | { roof: 1 }, 'air.constructor.0.constructor.1.first-floor.air.3.0.0'>, Exactly<Get<{ readonly 'air'?: Room15 | null } | { roof: 1 }, 'air.constructor.0.constructor.1.first-floor.air.3.0.0'>, never> extends true ? (never) : undefined>>
