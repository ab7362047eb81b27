// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9cee7cfe06a6
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Delay { constructor(a: () => void); delay?: ''; readonly id: 7 }
declare class Delay2 { constructor(a: false); delay: undefined; private seed: number }
declare class Filter { constructor(a: Date); filter: [string, number]; run(): void }
declare class Delay3 { constructor(a: Promise<string>); delay: []; static count: number }
declare class Filter2 { constructor(...rest: 0[]); filter: 'Oban'; static count: number }
declare class Delay4 { constructor(a: string | null, b?: string[], c?: 0); delay?: Date; run(): void }
declare abstract class Filter3 { constructor(a?: readonly number[], b?: 'Oban'); filter: 0; readonly id: 7 }
declare class Delay5 { constructor(); delay: undefined; readonly id: 7 }
declare class Delay6 { constructor(); delay?: false; run(): void }
declare abstract class Delay7 { constructor(a?: null, b?: 'day' | 'night', ...rest: (() => void)[]); delay?: RegExp }
declare class Filter4 { constructor(a?: string, b?: [string, number]); filter?: readonly [7]; private seed: number }
declare class Filter5 { constructor(a: { readonly at?: string }); filter?: { length: number }; private seed: number }
declare abstract class Delay8 { constructor(a: bigint, b: boolean, c?: string[]); delay: 'Oban'; private seed: number }
declare abstract class Filter6 { constructor(); filter?: [string, number]; readonly id: 7 }
declare class Filter7 { constructor(a: string | string[], b: Date | null | undefined, c: string[]); filter: []; run(): void }
declare class Delay9 { constructor(a: string[], ...rest: RegExp[]); delay?: []; private seed: number }
declare class Delay10 { constructor(); delay?: (number | undefined)[]; static count: number }
declare abstract class Delay11 { constructor(a: Date | null | undefined, b: symbol, ...rest: undefined[]); delay?: Date; readonly id: 7 }
declare abstract class Filter8 { constructor(a: (id: number) => string, b?: string | null); filter?: string | null; private seed: number }
declare class Delay12 { constructor(a: 7); delay: (number | undefined)[] }
declare class Filter9 { constructor(a: RegExp, ...rest: 0[]); filter?: () => void; readonly id: 7 }
declare abstract class Delay13 { constructor(a: '', b: undefined, c: false); delay: string[]; readonly id: 7 }
declare class Filter10 { constructor(p0: string, p1: symbol, p2: boolean, p3: bigint, p4: bigint, p5: symbol, p6: symbol, p7: bigint); filter: () => void; static count: number }
declare class Filter11 { constructor(a: null, b?: string, c?: number); filter?: false }
declare abstract class Delay14 { constructor(); delay?: string | number; readonly id: 7 }
declare class Filter12 { constructor(a: number | undefined, b: { id: number }); filter: null; static count: number }
declare class Delay15 { constructor(...rest: ('day' | 'night')[]); delay?: Map<string, number> }
declare class Filter13 { constructor(a: 7, b: symbol, c: () => void); filter: bigint; run(): void }
declare abstract class Delay16 { constructor(...rest: null[]); delay: { id: number }; private seed: number }
declare class Filter14 { constructor(a: readonly number[], b: { length: number }, c: readonly number[]); filter?: readonly [7]; run(): void }
declare abstract class Filter15 { constructor(p0: bigint, p1: boolean, p2: string, p3: boolean, p4: string, p5: boolean, p6: bigint); filter?: 'day' | 'night'; run(): void }
declare class Delay17 { constructor(a: () => void, b?: string, ...rest: { length: number }[]); delay: Map<string, number>; static count: number }
declare class Delay18 { constructor(a: { length: number }, b: Date | null | undefined, ...rest: ('day' | 'night')[]); delay: string | string[]; private seed: number }
declare class Delay19 { constructor(a: 0, b: bigint, c: string | null); delay: 7; private seed: number }
declare abstract class Filter16 { constructor(a: string | number, ...rest: string[]); filter: number; private seed: number }
declare abstract class Filter17 { constructor(); filter?: Promise<string>; run(): void }
declare class Delay20 { constructor(a?: string | string[], b?: { readonly at?: string }, ...rest: true[]); delay?: boolean; static count: number }
declare abstract class Filter18 { constructor(a: null, b: false, ...rest: (string | string[])[]); filter: (id: number) => string; static count: number }
declare abstract class Filter19 { constructor(p0: string, p1: number, p2: boolean, p3: symbol, p4: number, p5: number, p6: symbol, p7: string, p8: symbol); filter: { readonly at?: string }; readonly id: 7 }
declare class Filter20 { constructor(a: [string, number], b: string | string[], c?: Map<string, number>); filter: (id: number) => string; readonly id: 7 }
declare class Delay21 { constructor(p0: number, p1: number, p2: string, p3: number, p4: number); delay?: { length: number }; run(): void }

// @ts-expect-error 1
{ type Try = MyInstanceType<[]> }
// @ts-expect-error 2
{ type Try = MyInstanceType<Date> }
// @ts-expect-error 3
{ type Try = MyInstanceType<null> }
// @ts-expect-error 4
{ type Try = MyInstanceType<true> }
// @ts-expect-error 5
{ type Try = MyInstanceType<object> }
// @ts-expect-error 6
{ type Try = MyInstanceType<unknown> }
// @ts-expect-error 7
{ type Try = MyInstanceType<Function> }
// @ts-expect-error 8
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 9
{ type Try = MyInstanceType<(() => Date)> }
type Case10 = Expect<Equal<MyInstanceType<{ new (): { delay: 0 } }>, { delay: 0 }>>
type Case11 = Expect<Equal<MyInstanceType<(new () => { filter: 0 })>, { filter: 0 }>>
type Case12 = Expect<Equal<MyInstanceType<{ new (): { delay?: 0 } }>, { delay?: 0 }>>
type Case13 = Expect<Equal<MyInstanceType<{ new (): { filter: 0 } }>, { filter: 0 }>>
// @ts-expect-error 14
{ type Try = MyInstanceType<{ prototype: Date }> }
type Case15 = Expect<Equal<MyInstanceType<(new (a?: 7) => { filter: null })>, { filter: null }>>
type Case16 = Expect<Equal<MyInstanceType<{ new (a: string[]): { filter?: true } }>, { filter?: true }>>
// @ts-expect-error 17
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case18 = Expect<Equal<MyInstanceType<(new (a?: RegExp) => { filter?: undefined })>, { filter?: undefined }>>
type Case19 = Expect<Equal<MyInstanceType<{ new (a: 7, b: Map<string, number>): { delay: false } }>, { delay: false }>>
type Case20 = Expect<Equal<MyInstanceType<{ new (a: bigint, b: [string, number]): { delay?: '' } }>, { delay?: '' }>>
type Case21 = Expect<Equal<MyInstanceType<{ new (a: string): { filter?: (number | undefined)[] } }>, { filter?: (number | undefined)[] }>>
type Case22 = Expect<Equal<MyInstanceType<{ new (a: undefined, b?: { id: number }): { delay: 0 } }>, { delay: 0 }>>
type Case23 = Expect<Equal<MyInstanceType<(new (a: null, b: null) => { delay: number | undefined })>, { delay: number | undefined }>>
type Case24 = Expect<Equal<MyInstanceType<{ new (a?: { readonly at?: string }): { filter: () => void } }>, { filter: () => void }>>
type Case25 = Expect<Exactly<MyInstanceType<{ new (a: symbol, ...rest: (readonly [7])[]): { filter: RegExp } }>, { filter: RegExp }>>
type Case26 = Expect<Exactly<MyInstanceType<{ new (a?: bigint, b?: false, ...rest: RegExp[]): { delay: bigint } }>, { delay: bigint }>>
type Case27 = Expect<Equal<MyInstanceType<(new (a: 0) => { filter: string | number }) | { new (): { delay: boolean } }>, { filter: string | number } | { delay: boolean }>>
type Case28 = Expect<Exactly<MyInstanceType<(new (a: null) => { filter: symbol }) | { new (...rest: [][]): { delay?: '' } }>, { filter: symbol } | { delay?: '' }>>
type Case29 = Expect<Exactly<MyInstanceType<(abstract new (a: true, ...rest: (Date | null | undefined)[]) => { filter: number })>, { filter: number }>>
type Case30 = Expect<Equal<MyInstanceType<{ new (p0: symbol, p1: number, p2: string, p3: boolean): { delay: { id: number } } }>, { delay: { id: number } }>>
type Case31 = Expect<Exactly<MyInstanceType<(new (a: (number | undefined)[], b?: readonly [7], ...rest: bigint[]) => { delay: Date })>, { delay: Date }>>
type Case32 = Expect<Exactly<MyInstanceType<{ new (a?: RegExp, b?: [string, number], ...rest: { length: number }[]): { filter?: 7 } }>, { filter?: 7 }>>
type Case33 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: bigint, p2: bigint, p3: symbol, p4: boolean): { filter?: bigint } }>, { filter?: bigint }>>
type Case34 = Expect<Equal<MyInstanceType<typeof Delay>, Delay>>
type Case35 = Expect<Equal<MyInstanceType<{ new (a: string | string[], b: undefined, c: string | number): { delay: Promise<string> } }>, { delay: Promise<string> }>>
type Case36 = Expect<Equal<MyInstanceType<typeof Delay2>, Delay2>>
type Case37 = Expect<Equal<MyInstanceType<typeof Filter>, Filter>>
type Case38 = Expect<Equal<MyInstanceType<{ new (): { delay?: readonly [7] } } | { new (a?: undefined, b?: Date): { filter: 'day' | 'night' } }>, { delay?: readonly [7] } | { filter: 'day' | 'night' }>>
type Case39 = Expect<Equal<MyInstanceType<typeof Delay3>, Delay3>>
type Case40 = Expect<Exactly<MyInstanceType<typeof Filter2>, Filter2>>
type Case41 = Expect<Exactly<MyInstanceType<{ new (a: number, b: null, c: []): { filter?: false } } | (abstract new () => { delay: { id: number } })>, { filter?: false } | { delay: { id: number } }>>
type Case42 = Expect<Exactly<MyInstanceType<(new (...rest: (number | undefined)[]) => { filter: null }) | (abstract new () => { delay: string | null })>, { filter: null } | { delay: string | null }>>
type Case43 = Expect<Equal<MyInstanceType<typeof Delay4>, Delay4>>
type Case44 = Expect<Exactly<MyInstanceType<typeof Filter3>, Filter3>>
type Case45 = Expect<Exactly<MyInstanceType<(abstract new () => { filter: 7 }) | typeof Delay5>, { filter: 7 } | Delay5>>
type Case46 = Expect<Equal<MyInstanceType<{ new (): { filter?: (id: number) => string } } | typeof Delay6>, { filter?: (id: number) => string } | Delay6>>
type Case47 = Expect<Exactly<MyInstanceType<typeof Delay7>, Delay7>>
type Case48 = Expect<Equal<MyInstanceType<typeof Filter4>, Filter4>>
type Case49 = Expect<Equal<MyInstanceType<typeof Filter5>, Filter5>>
type Case50 = Expect<Exactly<MyInstanceType<typeof Delay8>, Delay8>>
type Case51 = Expect<Exactly<MyInstanceType<(new () => { delay: [] }) | typeof Filter6>, { delay: [] } | Filter6>>
type Case52 = Expect<Exactly<MyInstanceType<{ new (...rest: symbol[]): { delay: '' } } | { new (a: readonly number[], b: string | number, c: true): { filter: Map<string, number> } }>, { delay: '' } | { filter: Map<string, number> }>>
type Case53 = Expect<Equal<MyInstanceType<(new (p0: string, p1: bigint, p2: string, p3: number, p4: symbol) => { filter?: string | null }) | { new (a?: ''): { delay: () => void } }>, { filter?: string | null } | { delay: () => void }>>
type Case54 = Expect<Exactly<MyInstanceType<{ new (a: string | number, ...rest: ((id: number) => string)[]): { delay: 0 } } | (new (a?: readonly [7], b?: 'Oban') => { filter: true })>, { delay: 0 } | { filter: true }>>
type Case55 = Expect<Equal<MyInstanceType<typeof Filter7>, Filter7>>
type Case56 = Expect<Exactly<MyInstanceType<(abstract new (a: RegExp, b: number) => { delay?: string[] }) | (abstract new (a?: string | null, b?: Promise<string>) => { filter: symbol })>, { delay?: string[] } | { filter: symbol }>>
type Case57 = Expect<Exactly<MyInstanceType<{ new (): { filter: [] } } | typeof Delay9>, { filter: [] } | Delay9>>
type Case58 = Expect<Equal<MyInstanceType<(new () => { filter?: { id: number } }) | typeof Delay10>, { filter?: { id: number } } | Delay10>>
type Case59 = Expect<Exactly<MyInstanceType<typeof Delay11>, Delay11>>
type Case60 = Expect<Exactly<MyInstanceType<typeof Filter8>, Filter8>>
type Case61 = Expect<Equal<MyInstanceType<{ new (a: () => void, b: { id: number }, c?: null): { filter?: true } } | { new (a: number | undefined, b?: { id: number }): { delay: [string, number] } }>, { filter?: true } | { delay: [string, number] }>>
type Case62 = Expect<Equal<MyInstanceType<typeof Delay12 | { new (a: undefined, b?: () => void, c?: true): { filter?: () => void } }>, Delay12 | { filter?: () => void }>>
type Case63 = Expect<Exactly<MyInstanceType<(abstract new (a?: { id: number }, b?: []) => { delay?: 7 }) | typeof Filter9>, { delay?: 7 } | Filter9>>
type Case64 = Expect<Exactly<MyInstanceType<typeof Delay13 | (abstract new (...rest: ''[]) => { filter?: () => void })>, Delay13 | { filter?: () => void }>>
type Case65 = Expect<Equal<MyInstanceType<typeof Filter10>, Filter10>>
type Case66 = Expect<Exactly<MyInstanceType<(abstract new (a?: Map<string, number>, b?: readonly number[], c?: (number | undefined)[]) => { delay?: undefined }) | (abstract new (a: symbol, b?: Date | null | undefined) => { filter?: null })>, { delay?: undefined } | { filter?: null }>>
type Case67 = Expect<Exactly<MyInstanceType<typeof Filter11 | typeof Delay14>, Filter11 | Delay14>>
type Case68 = Expect<Equal<MyInstanceType<{ new (a?: (id: number) => string, b?: Date, c?: []): { delay: false } } | typeof Filter12>, { delay: false } | Filter12>>
type Case69 = Expect<Exactly<MyInstanceType<typeof Delay15 | { new (p0: number, p1: bigint, p2: boolean, p3: string, p4: boolean, p5: bigint): { filter?: undefined } }>, Delay15 | { filter?: undefined }>>
type Case70 = Expect<Exactly<MyInstanceType<typeof Filter13 | typeof Delay16>, Filter13 | Delay16>>
type Case71 = Expect<Exactly<MyInstanceType<{ new (a: string[], ...rest: string[][]): { delay?: { readonly at?: string } } } | typeof Filter14>, { delay?: { readonly at?: string } } | Filter14>>
type Case72 = Expect<Exactly<MyInstanceType<typeof Filter15 | { new (a?: null, ...rest: Date[]): { delay?: RegExp } }>, Filter15 | { delay?: RegExp }>>
type Case73 = Expect<Exactly<MyInstanceType<typeof Delay17 | (new (a: readonly number[], b: boolean, c: []) => { filter?: (id: number) => string })>, Delay17 | { filter?: (id: number) => string }>>
type Case74 = Expect<Exactly<MyInstanceType<{ new (a: Date, b: true, ...rest: Promise<string>[]): { filter?: Date } } | typeof Delay18>, { filter?: Date } | Delay18>>
type Case75 = Expect<Exactly<MyInstanceType<typeof Delay19 | typeof Filter16>, Delay19 | Filter16>>
type Case76 = Expect<Exactly<MyInstanceType<typeof Filter17 | typeof Delay20>, Filter17 | Delay20>>
type Case77 = Expect<Exactly<MyInstanceType<(abstract new (a: (number | undefined)[], b?: symbol, ...rest: 7[]) => { delay?: (id: number) => string }) | typeof Filter18>, { delay?: (id: number) => string } | Filter18>>
type Case78 = Expect<Exactly<MyInstanceType<typeof Filter19 | { new (a: Promise<string>, b?: 0): { delay: null } }>, Filter19 | { delay: null }>>
type Case79 = Expect<Equal<MyInstanceType<typeof Filter20 | typeof Delay21>, Filter20 | Delay21>>
