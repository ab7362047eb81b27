// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e3c926771756
import type { Equal, Expect } from '@type-challenges/utils'
import type { Get } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Room { 'air': string[] }
interface Room2 { 'air': false }
interface Room3 { 'air': Date | null | undefined }
interface Room4 { 'air': 'Oban' }
interface Room5 { 'air': [] }
interface Room6 { 'length': [] }
interface Room7 { 'length': string }
interface Room8 { 'air': [1, ((id: number) => string)?] }
interface Room9 { 'length': [string | string[], ...1[]] }
interface Room10 { 'constructor': [1, symbol] }
interface Room11 { 'air': Room10 | undefined }

type Case1 = Expect<Equal<Get<[][], '0'>, []>>
type Case2 = Expect<Equal<Get<''[], '12'>, ''>>
type Case3 = Expect<Equal<Get<[1, ''][], '0.1'>, ''>>
type Case4 = Expect<Equal<Get<[1, [][]], '1.air'>, Equal<Get<[1, [][]], '1.air'>, never> extends true ? (never) : undefined>>
type Case5 = Expect<Equal<Get<{ '2': Date }, '2'>, Date>>
type Case6 = Expect<Equal<Get<[1, ''?][], 'air.1'>, Equal<Get<[1, ''?][], 'air.1'>, never> extends true ? (never) : undefined>>
type Case7 = Expect<Equal<Get<unknown[][], '12.12'>, unknown>>
type Case8 = Expect<Exactly<Get<[''[], ...1[]], '0.0'>, ''>>
type Case9 = Expect<Equal<Get<[1, { 2: 7 }?], '1.2'>, 7 | undefined>>
type Case10 = Expect<Equal<Get<[1, string[][]], '2.0'>, Equal<Get<[1, string[][]], '2.0'>, never> extends true ? (never) : undefined>>
type Case11 = Expect<Equal<Get<readonly 0[][], '0.12'>, 0>>
type Case12 = Expect<Equal<Get<{ '2': [1, 7] }, '2.1'>, 7>>
type Case13 = Expect<Equal<Get<[1, { 2: Date }?], '1.2'>, Date | undefined>>
type Case14 = Expect<Exactly<Get<[[1, 7?], ...1[]], '0.1'>, 7 | undefined>>
type Case15 = Expect<Equal<Get<{ 2: { '2': 0 } }, '2.2'>, 0>>
type Case16 = Expect<Exactly<Get<[RegExp[], ...1[]], '0.12'>, RegExp>>
type Case17 = Expect<Exactly<Get<[bigint[], ...1[]], '0.12'>, bigint>>
type Case18 = Expect<Exactly<Get<[[7, ...1[]], ...1[]], '0.0'>, 7>>
type Case19 = Expect<Exactly<Get<[string[], ...1[]][], '12.0'>, string[]>>
type Case20 = Expect<Exactly<Get<{ '2': [[], ...1[]] }, '2.0'>, []>>
type Case21 = Expect<Equal<Get<{ 'air'?: RegExp[] }, 'ai.0'>, Equal<Get<{ 'air'?: RegExp[] }, 'ai.0'>, never> extends true ? (never) : undefined>>
type Case22 = Expect<Equal<Get<[1, boolean?][] | null, '0.1'>, boolean | undefined>>
type Case23 = Expect<Equal<Get<{ 'air'?: 0[][] }, 'air.12.0'>, 0 | undefined>>
type Case24 = Expect<Equal<Get<{ 2: [1, () => void] }, '2.1'>, (() => void)>>
type Case25 = Expect<Equal<Get<[1, { 2: { 2: 0 } }?], '1.2.2'>, 0 | undefined>>
type Case26 = Expect<Equal<Get<(readonly number[])[][], '0.air'>, Equal<Get<(readonly number[])[][], '0.air'>, never> extends true ? (never) : undefined>>
type Case27 = Expect<Equal<Get<[1, readonly [1, false?]], '1.1'>, false | undefined>>
type Case28 = Expect<Equal<Get<[1, Date | null | undefined], '1'>, Date | null | undefined>>
type Case29 = Expect<Equal<Get<{ '2': { 2: true } } | null, '2.2'>, true | undefined>>
type Case30 = Expect<Exactly<Get<[(string | number)[], ...1[]], '0.0'>, string | number>>
type Case31 = Expect<Equal<Get<[1, (number | undefined)[]][], '0.1'>, (number | undefined)[]>>
type Case32 = Expect<Exactly<Get<(readonly [number, ...1[]])[], '12.0'>, number>>
type Case33 = Expect<Exactly<Get<[1, ['day' | 'night', ...1[]]], '1.0'>, 'day' | 'night'>>
type Case34 = Expect<Equal<Get<[1, [1, 'Oban'?]?] | undefined, '1.1'>, 'Oban' | undefined>>
type Case35 = Expect<Equal<Get<[1, readonly { id: number }[]], '1.0'>, { id: number }>>
type Case36 = Expect<Exactly<Get<[[1, Promise<string>], ...1[]], '0.1'>, Promise<string>>>
type Case37 = Expect<Exactly<Get<[readonly [1, number], ...1[]], '0.1'>, number>>
type Case38 = Expect<Exactly<Get<[{ 2: RegExp } | null, ...1[]], '0.2'>, RegExp | undefined>>
type Case39 = Expect<Equal<Get<[1, [1, [1, (() => void)?]]?], '1.1.1'>, (() => void) | undefined>>
type Case40 = Expect<Exactly<Get<[1, [{ 2: unknown }, ...1[]]?], '2.0.2'>, Exactly<Get<[1, [{ 2: unknown }, ...1[]]?], '2.0.2'>, never> extends true ? (never) : undefined>>
type Case41 = Expect<Equal<Get<{ '2': { 'air'?: [1, []?] } }, '2.air.1'>, [] | undefined>>
type Case42 = Expect<Equal<Get<[1, [1, RegExp][] | { roof: 1 }], '1.0.1'>, RegExp | undefined>>
type Case43 = Expect<Equal<Get<[1, bigint?][][] | { roof: 1 }, 'air.0.1'>, Equal<Get<[1, bigint?][][] | { roof: 1 }, 'air.0.1'>, never> extends true ? (never) : undefined>>
type Case44 = Expect<Exactly<Get<{ 2: [1, [unknown, ...1[]]?] }, '2.1.air'>, Exactly<Get<{ 2: [1, [unknown, ...1[]]?] }, '2.1.air'>, never> extends true ? (never) : undefined>>
type Case45 = Expect<Equal<Get<([1, [1, readonly [7]]] | null)[], '0.1.1'>, readonly [7] | undefined>>
type Case46 = Expect<Exactly<Get<[1, (['Oban', ...1[]][] | null)?], '1.12.0'>, 'Oban' | undefined>>
type Case47 = Expect<Equal<Get<[1, [1, { 2: () => void } | null]], '1.1.2'>, (() => void) | undefined>>
type Case48 = Expect<Equal<Get<{ 'air'?: number | undefined } | null, 'ai'>, Equal<Get<{ 'air'?: number | undefined } | null, 'ai'>, never> extends true ? (never) : undefined>>
type Case49 = Expect<Equal<Get<(readonly (number | undefined)[])[], '12.12'>, number | undefined>>
type Case50 = Expect<Exactly<Get<[((id: number) => string)[], ...1[]], '0.12'>, ((id: number) => string)>>
type Case51 = Expect<Equal<Get<[1, [1, { 2: 'Oban' }]] | undefined, '1.1.2'>, 'Oban' | undefined>>
type Case52 = Expect<Exactly<Get<[[readonly number[], ...1[]], ...1[]], '0.0'>, readonly number[]>>
type Case53 = Expect<Equal<Get<readonly [1, [1, 'Oban'][]] | null, '1.12.1'>, 'Oban' | undefined>>
type Case54 = Expect<Equal<Get<{ '2': [1, unknown] }[] | undefined, '0.2.2'>, Equal<Get<{ '2': [1, unknown] }[] | undefined, '0.2.2'>, never> extends true ? (never) : undefined>>
type Case55 = Expect<Equal<Get<{ 2: [1, [1, Date]] | { roof: 1 } }, '2.1.2'>, Equal<Get<{ 2: [1, [1, Date]] | { roof: 1 } }, '2.1.2'>, never> extends true ? (never) : undefined>>
type Case56 = Expect<Exactly<Get<[1, [[Date, ...1[]], ...1[]]] | null, '1.0.0'>, Date | undefined>>
type Case57 = Expect<Equal<Get<[1, (readonly [1, { '2': unknown }?])?], '1.2.2'>, Equal<Get<[1, (readonly [1, { '2': unknown }?])?], '1.2.2'>, never> extends true ? (never) : undefined>>
type Case58 = Expect<Exactly<Get<{ 2: { 2: [0, ...1[]] } | { roof: 1 } }, '2.2.0'>, 0 | undefined>>
type Case59 = Expect<Equal<Get<(readonly unknown[])[][] | { roof: 1 }, '12.0.12'>, unknown | undefined>>
type Case60 = Expect<Equal<Get<[1, { 'air'?: readonly [1, number?] }], '1.air.1'>, number | undefined>>
type Case61 = Expect<Equal<Get<{ 'first-floor': 7[]; fuel: 1 }, 'first-floor.12'>, 7>>
type Case62 = Expect<Exactly<Get<[1, [{ '2': true }, ...1[]]?] | undefined, '1.0.2'>, true | undefined>>
type Case63 = Expect<Exactly<Get<[['', ...1[]] | null, ...1[]] | { roof: 1 }, '0.0'>, '' | undefined>>
type Case64 = Expect<Exactly<Get<[1, ([[1, number?], ...1[]] | undefined)?], '1.0.1'>, number | undefined>>
type Case65 = Expect<Equal<Get<[1, [1, string[] | undefined]] | undefined, '1.1.0'>, string | undefined>>
type Case66 = Expect<Equal<Get<{ 'air'?: [1, (readonly [7])[]] | null }, 'air.1.0'>, readonly [7] | undefined>>
type Case67 = Expect<Equal<Get<{ 2: { 2: string } | undefined } | undefined, '3.2'>, Equal<Get<{ 2: { 2: string } | undefined } | undefined, '3.2'>, never> extends true ? (never) : undefined>>
type Case68 = Expect<Equal<Get<[1, (readonly [1, readonly [1, boolean]])?], '1.1.1'>, boolean | undefined>>
type Case69 = Expect<Equal<Get<readonly [1, { 2: Date | null | undefined }?], '2.2'>, Equal<Get<readonly [1, { 2: Date | null | undefined }?], '2.2'>, never> extends true ? (never) : undefined>>
type Case70 = Expect<Exactly<Get<readonly [[1, 0?][], ...1[]] | { roof: 1 }, '0.12.1'>, 0 | undefined>>
type Case71 = Expect<Exactly<Get<(readonly [Date | null | undefined, ...1[]])[], '0.0'>, Date | null | undefined>>
type Case72 = Expect<Equal<Get<{ '2': [1, [1, (string | number)?]] } | null, '2.2.1'>, Equal<Get<{ '2': [1, [1, (string | number)?]] } | null, '2.2.1'>, never> extends true ? (never) : undefined>>
type Case73 = Expect<Equal<Get<[1, ({ '2': Map<string, number> } | null)?][], '0.1.2'>, Map<string, number> | undefined>>
type Case74 = Expect<Equal<Get<{ 2: [1, ('day' | 'night')[]?] } | undefined, '2.1.12'>, 'day' | 'night' | undefined>>
type Case75 = Expect<Equal<Get<{ 2: [1, [1, string[]?] | null] | undefined }, '3.1.1'>, Equal<Get<{ 2: [1, [1, string[]?] | null] | undefined }, '3.1.1'>, never> extends true ? (never) : undefined>>
type Case76 = Expect<Equal<Get<[1, [1, readonly [1, unknown?]] | null] | null, '1.1.1'>, unknown | undefined>>
type Case77 = Expect<Exactly<Get<[1, [1, readonly [string | string[], ...1[]]]], '1.1.0'>, string | string[]>>
type Case78 = Expect<Equal<Get<[1, readonly [1, { length: number }]][] | null, '0.1.1'>, { length: number } | undefined>>
type Case79 = Expect<Equal<Get<{ 2: { '2': [1, 0] | undefined } | undefined }, '2.2.1'>, 0 | undefined>>
type Case80 = Expect<Exactly<Get<{ 2: { 2: [string | number, ...1[]] } | null }, '2.3.0'>, Exactly<Get<{ 2: { 2: [string | number, ...1[]] } | null }, '2.3.0'>, never> extends true ? (never) : undefined>>
type Case81 = Expect<Equal<Get<Room[][], '12.12.air'>, string[]>>
type Case82 = Expect<Equal<Get<([1, readonly [1, readonly [7]]] | null)[] | null, '0.1.1'>, readonly [7] | undefined>>
type Case83 = Expect<Exactly<Get<[1, { '2': [Map<string, number>, ...1[]] }] | null, '1.2.0'>, Map<string, number> | undefined>>
type Case84 = Expect<Equal<Get<readonly { '2': [1, true] | { roof: 1 } }[] | null, '0.2.1'>, true | undefined>>
type Case85 = Expect<Equal<Get<[1, [1, ({ 'air'?: string | string[] } | null)?]], '1.1.air'>, string | string[] | undefined>>
type Case86 = Expect<Equal<Get<readonly [1, ({ '2': () => void } | undefined)?][], '12.1.2'>, (() => void) | undefined>>
type Case87 = Expect<Equal<Get<{ 2: { 2: [1, number] } | undefined } | { roof: 1 }, '2.2.1'>, number | undefined>>
type Case88 = Expect<Equal<Get<{ 2: [1, Room2?] }, '2.1.air'>, false | undefined>>
type Case89 = Expect<Equal<Get<(([1, []] | undefined)[] | undefined)[] | undefined, '0.12.1'>, [] | undefined>>
type Case90 = Expect<Equal<Get<{ '2': readonly [1, [1, [string, number]?] | null] }, '2.1.1'>, [string, number] | undefined>>
type Case91 = Expect<Equal<Get<{ 2: [1, ({ 'air'?: [] } | null)?] } | { roof: 1 }, '2.1.air'>, [] | undefined>>
type Case92 = Expect<Equal<Get<[1, ({ 'length'?: readonly [7] } | undefined)[]], '1.12.length'>, readonly [7] | undefined>>
type Case93 = Expect<Exactly<Get<[[1, ([1, Date?] | { roof: 1 })?] | undefined, ...1[]], '0.1.1'>, Date | undefined>>
type Case94 = Expect<Exactly<Get<{ '2': { 'length'?: [number, ...1[]] } | null }, '2.length.air'>, Exactly<Get<{ '2': { 'length'?: [number, ...1[]] } | null }, '2.length.air'>, never> extends true ? (never) : undefined>>
type Case95 = Expect<Exactly<Get<[1, [{ 'air'?: readonly [7] }, ...1[]]] | { roof: 1 }, '1.0.air'>, readonly [7] | undefined>>
type Case96 = Expect<Equal<Get<[1, { 'air': number | undefined; fuel: 1 }][] | null, '0.1.wall'>, Equal<Get<[1, { 'air': number | undefined; fuel: 1 }][] | null, '0.1.wall'>, never> extends true ? (never) : undefined>>
type Case97 = Expect<Equal<Get<readonly [1, { readonly 'length'?: [] }?][] | null, '0.1.length'>, [] | undefined>>
type Case98 = Expect<Equal<Get<{ '2': [1, { 'constructor'?: () => void }?] }, '2.1.constructor'>, (() => void) | undefined>>
type Case99 = Expect<Equal<Get<({ 'air'?: boolean } | { roof: 1 })[][] | { roof: 1 }, '12.0.air'>, boolean | undefined>>
type Case100 = Expect<Equal<Get<[1, [1, (Map<string, number>[] | { roof: 1 })?]] | null, '1.1.12'>, Map<string, number> | undefined>>
type Case101 = Expect<Equal<Get<Room3[], '0.Air'>, Equal<Get<Room3[], '0.Air'>, never> extends true ? (never) : undefined>>
type Case102 = Expect<Equal<Get<[1, readonly [1, [1, symbol?] | { roof: 1 }]] | undefined, '1.1.2'>, Equal<Get<[1, readonly [1, [1, symbol?] | { roof: 1 }]] | undefined, '1.1.2'>, never> extends true ? (never) : undefined>>
type Case103 = Expect<Equal<Get<{ 'constructor': string[]; fuel: 1 }[][] | null, '0.0.constructor'>, string[] | undefined>>
type Case104 = Expect<Equal<Get<{ 2: { 2: [1, (string | null)?] | undefined } } | undefined, '3.2.1'>, Equal<Get<{ 2: { 2: [1, (string | null)?] | undefined } } | undefined, '3.2.1'>, never> extends true ? (never) : undefined>>
type Case105 = Expect<Equal<Get<[1, { 'length'?: unknown[] } | { roof: 1 }] | undefined, '1.length.0'>, unknown | undefined>>
type Case106 = Expect<Exactly<Get<([1, (readonly ['', ...1[]])?] | { roof: 1 })[] | { roof: 1 }, '0.1.0'>, '' | undefined>>
type Case107 = Expect<Equal<Get<{ 'length'?: [1, (Date | null | undefined)?] } | undefined, 'length.1'>, Date | null | undefined | undefined>>
type Case108 = Expect<Equal<Get<readonly [1, { 2: Room4 }?], '1.2.air'>, 'Oban' | undefined>>
type Case109 = Expect<Equal<Get<readonly [1, [1, { 'air': Date; fuel: 1 } | undefined]] | null, '1.1.air'>, Date | undefined>>
type Case110 = Expect<Exactly<Get<{ '2': readonly [0[] | null, ...1[]] | undefined } | { roof: 1 }, '2.0.0'>, 0 | undefined>>
type Case111 = Expect<Equal<Get<[1, Room5[] | { roof: 1 }] | null, '1.12.air'>, [] | undefined>>
type Case112 = Expect<Equal<Get<[1, [1, (Room6 | { roof: 1 })?]], '1.1.Air'>, Equal<Get<[1, [1, (Room6 | { roof: 1 })?]], '1.1.Air'>, never> extends true ? (never) : undefined>>
type Case113 = Expect<Equal<Get<[1, (readonly Room7[])?], '1.12.length'>, string | undefined>>
type Case114 = Expect<Exactly<Get<[1, [{ readonly at?: string }, ...1[]][] | { roof: 1 }] | undefined, '1.0.0'>, { readonly at?: string } | undefined>>
type Case115 = Expect<Equal<Get<[1, { 'length': [1, string[]]; fuel: 1 } | null] | { roof: 1 }, '1.length.2'>, Equal<Get<[1, { 'length': [1, string[]]; fuel: 1 } | null] | { roof: 1 }, '1.length.2'>, never> extends true ? (never) : undefined>>
type Case116 = Expect<Equal<Get<{ '2': Room8 }, '2.air.2'>, Equal<Get<{ '2': Room8 }, '2.air.2'>, never> extends true ? (never) : undefined>>
type Case117 = Expect<Exactly<Get<Room9 | null, 'length.air'>, Exactly<Get<Room9 | null, 'length.air'>, never> extends true ? (never) : undefined>>
type Case118 = Expect<Equal<Get<readonly [1, { 'air'?: { readonly 'air': unknown; fuel: 1 } }?] | null, '1.air.air'>, unknown | undefined>>
type Case119 = Expect<Exactly<Get<readonly [{ 'air': Date | null | undefined; fuel: 1 } | { roof: 1 }, ...1[]], '0.air'>, Date | null | undefined | undefined>>
type Case120 = Expect<Equal<Get<readonly { 'constructor': { 'air'?: { length: number } } | null; fuel: 1 }[] | undefined, '0.wall.air'>, Equal<Get<readonly { 'constructor': { 'air'?: { length: number } } | null; fuel: 1 }[] | undefined, '0.wall.air'>, never> extends true ? (never) : undefined>>
type Case121 = Expect<Equal<Get<[1, { readonly 'length': { 'air'?: '' } | { roof: 1 }; fuel: 1 } | undefined] | undefined, '1.length.air'>, '' | undefined>>
type Case122 = Expect<Equal<Get<Room11 | { roof: 1 }, 'air.constructor.1'>, symbol | undefined>>
type Case123 = Expect<Equal<Get<{ '2': { 2: { 2: { 'constructor'?: [1, [1, [1, ({ 'air': { '2': { 'first-floor'?: Map<string, number> } | undefined } | { roof: 1 }; fuel: 1 } | null)?] | undefined] | null] | { roof: 1 } } | undefined } | null } | undefined } | undefined, '2.2.2.constructor.1.1.1.air.2.first-floor'>, Map<string, number> | undefined>>
