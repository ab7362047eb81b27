// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8e1082d72427
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare abstract class Delay { constructor(); delay?: RegExp }
declare abstract class Delay2 { constructor(a: 7); delay: string[] }
declare class Delay3 { constructor(a: () => void); delay?: ''; readonly id: 7 }
declare class Filter { constructor(...rest: (readonly [7])[]); filter?: string }
declare class Filter2 { constructor(a: null, b?: ''); filter: Date; run(): void }
declare abstract class Filter3 { constructor(a: true); filter: false; run(): void }
declare abstract class Delay4 { constructor(...rest: Promise<string>[]); delay?: symbol }
declare abstract class Filter4 { constructor(); filter: [string, number]; readonly id: 7 }
declare class Delay5 { constructor(a?: [string, number]); delay: null; static count: number }
declare class Filter5 { constructor(a: undefined, b: string[], c?: string[]); filter?: Date }
declare class Delay6 { constructor(a: string | null, b?: string[], c?: 0); delay?: Date; run(): void }
declare abstract class Delay7 { constructor(a: 'Oban'); delay?: 'day' | 'night'; private seed: number }
declare class Delay8 { constructor(); delay: undefined; readonly id: 7 }
declare class Delay9 { constructor(a: { length: number }); delay?: { readonly at?: string }; static count: number }
declare abstract class Delay10 { constructor(a?: null, b?: 'day' | 'night', ...rest: (() => void)[]); delay?: RegExp }
declare class Delay11 { constructor(a: Date | null | undefined, b: symbol, ...rest: (() => void)[]); delay: []; run(): void }
declare abstract class Delay12 { constructor(a: number, b: 7, ...rest: { length: number }[]); delay?: 'Oban'; private seed: number }
declare class Delay13 { constructor(a: { readonly at?: string }, b: bigint, c: { id: number }); delay: string | number; run(): void }
declare class Delay14 { constructor(...rest: 7[]); delay?: Date; static count: number }
declare abstract class Delay15 { constructor(a: Date); delay?: 7; private seed: number }
declare abstract class Delay16 { constructor(a: '', b: undefined, c: false); delay: string[]; readonly id: 7 }
declare class Delay17 { constructor(a: [], b: undefined, c?: { length: number }); delay?: null; static count: number }
declare class Filter6 { constructor(a: Date, b: number | undefined, c: false); filter: null; readonly id: 7 }
declare class Filter7 { constructor(p0: bigint, p1: symbol, p2: symbol, p3: boolean, p4: string); filter: 0; static count: number }
declare class Filter8 { constructor(p0: string, p1: boolean, p2: number, p3: number, p4: string, p5: string, p6: bigint); filter: string[]; private seed: number }
declare abstract class Filter9 { constructor(a?: readonly number[], b?: [string, number], ...rest: (() => void)[]); filter: 'Oban'; static count: number }
declare class Filter10 { constructor(a: 7, b: symbol, c: () => void); filter: bigint; run(): void }
declare abstract class Delay18 { constructor(...rest: null[]); delay: { id: number }; private seed: number }
declare class Filter11 { constructor(a?: string[], b?: { id: number }); filter: Date }
declare class Delay19 { constructor(a: readonly [7], b?: { length: number }); delay: string | null; static count: number }
declare class Filter12 { constructor(a: string[], b?: 'day' | 'night', ...rest: { readonly at?: string }[]); filter: ''; static count: number }
declare class Delay20 { constructor(a: () => void, b?: string, ...rest: { length: number }[]); delay: Map<string, number>; static count: number }
declare abstract class Filter13 { constructor(p0: string, p1: number, p2: boolean, p3: symbol, p4: number, p5: number, p6: symbol, p7: string, p8: symbol); filter: { readonly at?: string }; readonly id: 7 }
declare abstract class Filter14 { constructor(p0: number, p1: bigint, p2: bigint, p3: number, p4: symbol, p5: string); filter?: number | undefined; run(): void }
declare class Delay21 { constructor(a: RegExp, b: (number | undefined)[]); delay?: [] }
declare class Filter15 { constructor(a: Promise<string>, b?: Date | null | undefined); filter?: readonly number[]; private seed: number }
declare abstract class Delay22 { constructor(a: Date, b: true, ...rest: number[]); delay?: readonly [7]; private seed: number }
declare class Filter16 { constructor(a: [string, number], b: string | string[], c?: Map<string, number>); filter: (id: number) => string; readonly id: 7 }
declare class Delay23 { constructor(p0: number, p1: number, p2: string, p3: number, p4: number); delay?: { length: number }; run(): void }

// @ts-expect-error 1
{ type Try = MyInstanceType<[]> }
// @ts-expect-error 2
{ type Try = MyInstanceType<Date> }
// @ts-expect-error 3
{ type Try = MyInstanceType<object> }
// @ts-expect-error 4
{ type Try = MyInstanceType<unknown> }
// @ts-expect-error 5
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 6
{ type Try = MyInstanceType<(() => Date)> }
type Case7 = Expect<Equal<MyInstanceType<(new () => { delay?: '' })>, { delay?: '' }>>
type Case8 = Expect<Equal<MyInstanceType<{ new (): { delay?: [] } }>, { delay?: [] }>>
// @ts-expect-error 9
{ type Try = MyInstanceType<{ prototype: Date }> }
type Case10 = Expect<Equal<MyInstanceType<(new (a?: 7) => { filter: null })>, { filter: null }>>
type Case11 = Expect<Equal<MyInstanceType<{ new (a: string[]): { filter?: true } }>, { filter?: true }>>
// @ts-expect-error 12
{ type Try = MyInstanceType<(new () => RegExp) | Function> }
// @ts-expect-error 13
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case14 = Expect<Equal<MyInstanceType<{ new (a?: Date): { delay: readonly number[] } }>, { delay: readonly number[] }>>
type Case15 = Expect<Equal<MyInstanceType<{ new (a?: string | number): { delay?: RegExp } }>, { delay?: RegExp }>>
type Case16 = Expect<Exactly<MyInstanceType<(abstract new (a: bigint) => { filter: undefined })>, { filter: undefined }>>
type Case17 = Expect<Equal<MyInstanceType<{ new (a: Promise<string>): { delay: readonly [7] } }>, { delay: readonly [7] }>>
type Case18 = Expect<Equal<MyInstanceType<{ new (a: 7, b: Map<string, number>): { delay: false } }>, { delay: false }>>
type Case19 = Expect<Equal<MyInstanceType<{ new (a: undefined, b?: { id: number }): { delay: 0 } }>, { delay: 0 }>>
type Case20 = Expect<Equal<MyInstanceType<(new (a?: string | null, b?: () => void) => { filter: 7 })>, { filter: 7 }>>
type Case21 = Expect<Exactly<MyInstanceType<{ new (a: symbol, ...rest: ''[]): { delay?: () => void } }>, { delay?: () => void }>>
type Case22 = Expect<Equal<MyInstanceType<{ new (a: 0, b: string, c: readonly [7]): { filter?: null } }>, { filter?: null }>>
type Case23 = Expect<Equal<MyInstanceType<{ new (a?: [], b?: (number | undefined)[]): { filter?: [] } }>, { filter?: [] }>>
type Case24 = Expect<Equal<MyInstanceType<(new (a: () => void, b: RegExp) => { filter: 'day' | 'night' })>, { filter: 'day' | 'night' }>>
type Case25 = Expect<Equal<MyInstanceType<{ new (): { delay: undefined } } | { new (): { filter: null } }>, { delay: undefined } | { filter: null }>>
type Case26 = Expect<Exactly<MyInstanceType<{ new (...rest: [][]): { delay: null } } | { new (): { filter?: 0 } }>, { delay: null } | { filter?: 0 }>>
type Case27 = Expect<Exactly<MyInstanceType<{ new (a?: bigint, b?: false, ...rest: RegExp[]): { delay: bigint } }>, { delay: bigint }>>
type Case28 = Expect<Exactly<MyInstanceType<typeof Delay>, Delay>>
type Case29 = Expect<Exactly<MyInstanceType<(new (a: true, b?: () => void, ...rest: ('day' | 'night')[]) => { delay: [] })>, { delay: [] }>>
type Case30 = Expect<Equal<MyInstanceType<{ new (a: 'Oban', b: symbol): { delay: Date } } | (new () => { filter: 'Oban' })>, { delay: Date } | { filter: 'Oban' }>>
type Case31 = Expect<Exactly<MyInstanceType<typeof Delay2>, Delay2>>
type Case32 = Expect<Equal<MyInstanceType<{ new (p0: symbol, p1: number, p2: string, p3: boolean): { delay: { id: number } } }>, { delay: { id: number } }>>
type Case33 = Expect<Exactly<MyInstanceType<(new (a: (number | undefined)[], b?: readonly [7], ...rest: bigint[]) => { delay: Date })>, { delay: Date }>>
type Case34 = Expect<Exactly<MyInstanceType<{ new (a?: RegExp, b?: [string, number], ...rest: { length: number }[]): { filter?: 7 } }>, { filter?: 7 }>>
type Case35 = Expect<Equal<MyInstanceType<typeof Delay3>, Delay3>>
type Case36 = Expect<Exactly<MyInstanceType<(abstract new () => { filter?: string | number }) | (abstract new () => { delay?: boolean })>, { filter?: string | number } | { delay?: boolean }>>
type Case37 = Expect<Exactly<MyInstanceType<typeof Filter>, Filter>>
type Case38 = Expect<Equal<MyInstanceType<typeof Filter2>, Filter2>>
type Case39 = Expect<Exactly<MyInstanceType<typeof Filter3>, Filter3>>
type Case40 = Expect<Exactly<MyInstanceType<{ new (a: 'day' | 'night'): { delay?: string[] } } | (abstract new () => { filter: readonly [7] })>, { delay?: string[] } | { filter: readonly [7] }>>
type Case41 = Expect<Exactly<MyInstanceType<typeof Delay4>, Delay4>>
type Case42 = Expect<Exactly<MyInstanceType<typeof Filter4>, Filter4>>
type Case43 = Expect<Exactly<MyInstanceType<(abstract new (a: [string, number], b: null, c: null) => { filter: '' }) | (new () => { delay: bigint })>, { filter: '' } | { delay: bigint }>>
type Case44 = Expect<Equal<MyInstanceType<typeof Delay5>, Delay5>>
type Case45 = Expect<Equal<MyInstanceType<typeof Filter5>, Filter5>>
type Case46 = Expect<Equal<MyInstanceType<typeof Delay6>, Delay6>>
type Case47 = Expect<Exactly<MyInstanceType<typeof Delay7>, Delay7>>
type Case48 = Expect<Exactly<MyInstanceType<(abstract new (a?: 'day' | 'night', ...rest: 0[]) => { delay: boolean }) | (new () => { filter?: string | string[] })>, { delay: boolean } | { filter?: string | string[] }>>
type Case49 = Expect<Exactly<MyInstanceType<{ new (): { filter?: [string, number] } } | { new (...rest: (Date | null | undefined)[]): { delay?: { id: number } } }>, { filter?: [string, number] } | { delay?: { id: number } }>>
type Case50 = Expect<Exactly<MyInstanceType<(abstract new () => { filter: 7 }) | typeof Delay8>, { filter: 7 } | Delay8>>
type Case51 = Expect<Exactly<MyInstanceType<{ new (a?: number | undefined, ...rest: string[]): { delay: null } } | { new (a?: Map<string, number>): { filter: bigint } }>, { delay: null } | { filter: bigint }>>
type Case52 = Expect<Equal<MyInstanceType<typeof Delay9>, Delay9>>
type Case53 = Expect<Exactly<MyInstanceType<typeof Delay10>, Delay10>>
type Case54 = Expect<Exactly<MyInstanceType<typeof Delay11>, Delay11>>
type Case55 = Expect<Exactly<MyInstanceType<{ new (...rest: symbol[]): { delay: '' } } | { new (a: readonly number[], b: string | number, c: true): { filter: Map<string, number> } }>, { delay: '' } | { filter: Map<string, number> }>>
type Case56 = Expect<Exactly<MyInstanceType<{ new (a: string | number, ...rest: ((id: number) => string)[]): { delay: 0 } } | (new (a?: readonly [7], b?: 'Oban') => { filter: true })>, { delay: 0 } | { filter: true }>>
type Case57 = Expect<Exactly<MyInstanceType<typeof Delay12>, Delay12>>
type Case58 = Expect<Equal<MyInstanceType<(new (p0: bigint, p1: number, p2: bigint, p3: boolean, p4: bigint, p5: bigint, p6: boolean, p7: bigint) => { filter?: Date | null | undefined })>, { filter?: Date | null | undefined }>>
type Case59 = Expect<Equal<MyInstanceType<{ new (a: undefined, b: RegExp): { filter: null } } | { new (a?: string | number, b?: string | number, c?: string | null): { delay: string[] } }>, { filter: null } | { delay: string[] }>>
type Case60 = Expect<Equal<MyInstanceType<typeof Delay13>, Delay13>>
type Case61 = Expect<Exactly<MyInstanceType<typeof Delay14 | (abstract new () => { filter: Promise<string> })>, Delay14 | { filter: Promise<string> }>>
type Case62 = Expect<Exactly<MyInstanceType<(new (a: string[], b: null) => { filter: (id: number) => string }) | { new (a: { readonly at?: string }, ...rest: (string | string[])[]): { delay?: undefined } }>, { filter: (id: number) => string } | { delay?: undefined }>>
type Case63 = Expect<Exactly<MyInstanceType<(new (a?: (id: number) => string, b?: false, ...rest: ''[]) => { delay?: () => void }) | { new (p0: symbol, p1: bigint, p2: string, p3: string): { filter?: string | number } }>, { delay?: () => void } | { filter?: string | number }>>
type Case64 = Expect<Exactly<MyInstanceType<typeof Delay15 | (abstract new (a: (id: number) => string, b: Date) => { filter: number })>, Delay15 | { filter: number }>>
type Case65 = Expect<Exactly<MyInstanceType<typeof Delay16 | (abstract new (...rest: ''[]) => { filter?: () => void })>, Delay16 | { filter?: () => void }>>
type Case66 = Expect<Equal<MyInstanceType<(new (a?: true) => { filter: (number | undefined)[] }) | typeof Delay17>, { filter: (number | undefined)[] } | Delay17>>
type Case67 = Expect<Equal<MyInstanceType<{ new (a: RegExp, b: (id: number) => string): { delay?: Date } } | typeof Filter6>, { delay?: Date } | Filter6>>
type Case68 = Expect<Exactly<MyInstanceType<(abstract new (a: string | string[], b: false, c?: undefined) => { filter?: readonly number[] }) | { new (a?: [string, number], b?: { id: number }, c?: symbol): { delay: Map<string, number> } }>, { filter?: readonly number[] } | { delay: Map<string, number> }>>
type Case69 = Expect<Equal<MyInstanceType<typeof Filter7 | { new (a: undefined): { delay: string | null } }>, Filter7 | { delay: string | null }>>
type Case70 = Expect<Exactly<MyInstanceType<{ new (...rest: 'Oban'[]): { delay?: null } } | typeof Filter8>, { delay?: null } | Filter8>>
type Case71 = Expect<Exactly<MyInstanceType<typeof Filter9 | { new (a: [], b: Date): { delay?: number | undefined } }>, Filter9 | { delay?: number | undefined }>>
type Case72 = Expect<Exactly<MyInstanceType<typeof Filter10 | typeof Delay18>, Filter10 | Delay18>>
type Case73 = Expect<Equal<MyInstanceType<typeof Filter11 | typeof Delay19>, Filter11 | Delay19>>
type Case74 = Expect<Exactly<MyInstanceType<(new (a: number | undefined, b: (number | undefined)[]) => { delay?: () => void }) | typeof Filter12>, { delay?: () => void } | Filter12>>
type Case75 = Expect<Exactly<MyInstanceType<typeof Delay20 | (new (a: readonly number[], b: boolean, c: []) => { filter?: (id: number) => string })>, Delay20 | { filter?: (id: number) => string }>>
type Case76 = Expect<Exactly<MyInstanceType<typeof Filter13 | { new (a: Promise<string>, b?: 0): { delay: null } }>, Filter13 | { delay: null }>>
type Case77 = Expect<Exactly<MyInstanceType<typeof Filter14 | typeof Delay21>, Filter14 | Delay21>>
type Case78 = Expect<Exactly<MyInstanceType<typeof Filter15 | typeof Delay22>, Filter15 | Delay22>>
type Case79 = Expect<Equal<MyInstanceType<typeof Filter16 | typeof Delay23>, Filter16 | Delay23>>
