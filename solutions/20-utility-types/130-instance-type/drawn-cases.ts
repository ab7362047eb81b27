// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3f54c7e48f58
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Queue<Item> { first: Item }
declare class Filter { constructor(); filter?: number | undefined; run(): void }
declare abstract class Filter2 { constructor(a: undefined); filter?: 0; readonly id: 7 }
declare class Filter3 { constructor(a: RegExp, b: string | number); filter: readonly [7]; static count: number }
declare class Delay { constructor(a: bigint, b?: true, c?: 'day' | 'night'); delay?: string | null; run(): void }
declare class Filter4 { constructor(); filter: string | null; static count: number }
declare class Delay2 { constructor(a: false, b: Date, ...rest: Map<string, number>[]); delay?: bigint; run(): void }
declare abstract class Delay3 { constructor(...rest: { length: number }[]); delay: [string, number]; private seed: number }
declare abstract class Delay4 { constructor(a: 0); delay: number; run(): void }
declare abstract class Filter5 { constructor(...rest: { readonly at?: string }[]); filter: Map<string, number>; run(): void }
declare class Filter6 { constructor(a: 'day' | 'night', b: []); filter?: symbol; readonly id: 7 }
declare abstract class Delay5 { constructor(...rest: (Date | null | undefined)[]); delay: boolean }
declare abstract class Filter7 { constructor(); filter?: undefined }
declare class Delay6 { constructor(); delay: 7 }
declare class Delay7 { constructor(p0: boolean, p1: symbol, p2: boolean, p3: number, p4: boolean); delay: () => void; static count: number }
declare abstract class Filter8 { constructor(); filter: symbol; private seed: number }
declare class Filter9 { constructor(); filter?: undefined; run(): void }
declare class Delay8 { constructor(); delay: 0; run(): void }
declare abstract class Filter10 { constructor(...rest: symbol[]); filter?: 7; static count: number }
declare abstract class Filter11 { constructor(a: Date | null | undefined, b: { readonly at?: string }, c?: null); filter: { id: number }; private seed: number }
declare abstract class Filter12 { constructor(a: string | null, b?: string[], ...rest: Date[]); filter: Date; readonly id: 7 }
declare abstract class Delay9 { constructor(); delay: Map<string, number>; private seed: number }
declare class Filter13 { constructor(); filter?: [] }
declare abstract class Delay10 { constructor(p0: string, p1: symbol, p2: string, p3: number, p4: symbol); delay?: string | number; readonly id: 7 }
declare class Delay11 { constructor(a?: string | null, b?: RegExp, c?: Promise<string>); delay: RegExp; readonly id: 7 }
declare abstract class Delay12 { constructor(...rest: (() => void)[]); delay?: 'day' | 'night'; static count: number }
declare class Filter14 { constructor(a: bigint, ...rest: 0[]); filter?: string | string[]; private seed: number }
declare abstract class Delay13 { constructor(a: true, ...rest: (number | undefined)[]); delay?: string[]; private seed: number }
declare abstract class Delay14 { constructor(a: true, ...rest: 'Oban'[]); delay?: 7; private seed: number }
declare abstract class Delay15 { constructor(a: Map<string, number>, b: bigint, c: () => void); delay?: () => void; readonly id: 7 }
declare abstract class Filter15 { constructor(a: [string, number], b?: { readonly at?: string }, c?: 7); filter: Promise<string> }
declare class Filter16 { constructor(a?: 7, b?: { length: number }); filter: string | string[]; run(): void }
declare class Delay16 { constructor(a: { readonly at?: string }, b: boolean, c: null); delay: [string, number]; readonly id: 7 }
declare class Filter17 { constructor(a: () => void, b: RegExp, c?: string | null); filter: 0; static count: number }
declare abstract class Delay17 { constructor(a?: Date | null | undefined, ...rest: false[]); delay: Date | null | undefined; static count: number }
declare abstract class Delay18 { constructor(a: (number | undefined)[], b: undefined, ...rest: (string | string[])[]); delay: null; run(): void }
declare class Filter18 { constructor(a: Date, b?: 'day' | 'night', ...rest: ('day' | 'night')[]); filter: readonly [7]; readonly id: 7 }

// @ts-expect-error 1
{ type Try = MyInstanceType<''> }
// @ts-expect-error 2
{ type Try = MyInstanceType<[]> }
// @ts-expect-error 3
{ type Try = MyInstanceType<Date> }
// @ts-expect-error 4
{ type Try = MyInstanceType<null> }
// @ts-expect-error 5
{ type Try = MyInstanceType<'Oban'> }
// @ts-expect-error 6
{ type Try = MyInstanceType<object> }
// @ts-expect-error 7
{ type Try = MyInstanceType<unknown> }
// @ts-expect-error 8
{ type Try = MyInstanceType<Function> }
// @ts-expect-error 9
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 10
{ type Try = MyInstanceType<(() => Date)> }
type Case11 = Expect<Equal<MyInstanceType<{ new (): { delay: 0 } }>, { delay: 0 }>>
type Case12 = Expect<Equal<MyInstanceType<(new () => { delay: [] })>, { delay: [] }>>
type Case13 = Expect<Equal<MyInstanceType<(new () => { delay?: 0 })>, { delay?: 0 }>>
type Case14 = Expect<Equal<MyInstanceType<{ new (): { filter: 0 } }>, { filter: 0 }>>
// @ts-expect-error 15
{ type Try = MyInstanceType<{ prototype: Date }> }
type Case16 = Expect<Equal<MyInstanceType<(new (a?: true) => { delay: false })>, { delay: false }>>
type Case17 = Expect<Exactly<MyInstanceType<{ new (...rest: 7[]): { filter: [] } }>, { filter: [] }>>
type Case18 = Expect<Exactly<MyInstanceType<(abstract new (a: null) => { delay: 7 })>, { delay: 7 }>>
// @ts-expect-error 19
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case20 = Expect<Equal<MyInstanceType<{ new (a: [string, number]): { filter?: 0 } }>, { filter?: 0 }>>
type Case21 = Expect<Exactly<MyInstanceType<{ new (...rest: string[]): { delay: string[] } }>, { delay: string[] }>>
type Case22 = Expect<Equal<MyInstanceType<{ new (a: 'day' | 'night'): { delay?: [string, number] } }>, { delay?: [string, number] }>>
type Case23 = Expect<Equal<MyInstanceType<{ new (a: 'Oban', b?: []): { filter: (number | undefined)[] } }>, { filter: (number | undefined)[] }>>
type Case24 = Expect<Exactly<MyInstanceType<{ new (a?: [], ...rest: (string | number)[]): { filter?: [] } }>, { filter?: [] }>>
type Case25 = Expect<Equal<MyInstanceType<typeof Queue>['first'], unknown>>
type Case26 = Expect<Equal<MyInstanceType<(new (a: { length: number }, b?: null, c?: null) => { delay: Date })>, { delay: Date }>>
type Case27 = Expect<Exactly<MyInstanceType<(new (a: undefined, ...rest: [string, number][]) => { filter: bigint })>, { filter: bigint }>>
type Case28 = Expect<Equal<MyInstanceType<(new (a?: readonly [7], b?: Date | null | undefined) => { delay?: Date })>, { delay?: Date }>>
type Case29 = Expect<Equal<MyInstanceType<{ new (): { filter?: { id: number } } } | (new () => { delay: undefined })>, { filter?: { id: number } } | { delay: undefined }>>
type Case30 = Expect<Equal<MyInstanceType<{ new (): { filter: Date } } | { new (a?: RegExp): { delay?: readonly [7] } }>, { filter: Date } | { delay?: readonly [7] }>>
type Case31 = Expect<Exactly<MyInstanceType<(abstract new (a: undefined, ...rest: (() => void)[]) => { delay?: string[] })>, { delay?: string[] }>>
type Case32 = Expect<Exactly<MyInstanceType<(new (a: null) => { filter: symbol }) | { new (...rest: [][]): { delay?: '' } }>, { filter: symbol } | { delay?: '' }>>
type Case33 = Expect<Equal<MyInstanceType<{ new (): { filter?: [] } } | { new (a: readonly number[]): { delay: RegExp } }>, { filter?: [] } | { delay: RegExp }>>
type Case34 = Expect<Equal<MyInstanceType<{ new (a?: 7, b?: 'day' | 'night', c?: string | null): { filter?: () => void } }>, { filter?: () => void }>>
type Case35 = Expect<Exactly<MyInstanceType<(new (a: (id: number) => string, ...rest: { id: number }[]) => { filter: bigint })>, { filter: bigint }>>
type Case36 = Expect<Exactly<MyInstanceType<{ new (a: { readonly at?: string }, ...rest: (string | null)[]): { delay: symbol } }>, { delay: symbol }>>
type Case37 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: bigint, p2: string, p3: boolean): { filter: Promise<string> } }>, { filter: Promise<string> }>>
type Case38 = Expect<Equal<MyInstanceType<(new (a: string | number, b?: '', c?: readonly number[]) => { filter: string | string[] })>, { filter: string | string[] }>>
type Case39 = Expect<Exactly<MyInstanceType<(abstract new (a: string | null) => { filter: number }) | { new (a?: ''): { delay?: 'Oban' } }>, { filter: number } | { delay?: 'Oban' }>>
type Case40 = Expect<Exactly<MyInstanceType<{ new (a?: number | undefined, b?: [], ...rest: number[]): { delay: (id: number) => string } }>, { delay: (id: number) => string }>>
type Case41 = Expect<Equal<MyInstanceType<typeof Filter>, Filter>>
type Case42 = Expect<Equal<MyInstanceType<{ new (p0: string, p1: string, p2: bigint, p3: bigint, p4: string, p5: string): { filter: null } }>, { filter: null }>>
type Case43 = Expect<Exactly<MyInstanceType<typeof Filter2>, Filter2>>
type Case44 = Expect<Exactly<MyInstanceType<{ new (a: string | string[], b: string | string[], ...rest: { readonly at?: string }[]): { filter?: { length: number } } }>, { filter?: { length: number } }>>
type Case45 = Expect<Equal<MyInstanceType<typeof Filter3>, Filter3>>
type Case46 = Expect<Equal<MyInstanceType<typeof Delay>, Delay>>
type Case47 = Expect<Equal<MyInstanceType<(new () => { delay: null }) | typeof Filter4>, { delay: null } | Filter4>>
type Case48 = Expect<Exactly<MyInstanceType<typeof Delay2>, Delay2>>
type Case49 = Expect<Equal<MyInstanceType<{ new (p0: symbol, p1: boolean, p2: number, p3: symbol, p4: number, p5: string, p6: string, p7: symbol, p8: string): { filter: [] } }>, { filter: [] }>>
type Case50 = Expect<Exactly<MyInstanceType<typeof Delay3>, Delay3>>
type Case51 = Expect<Exactly<MyInstanceType<{ new (a: string[]): { filter?: false } } | typeof Delay4>, { filter?: false } | Delay4>>
type Case52 = Expect<Exactly<MyInstanceType<typeof Filter5>, Filter5>>
type Case53 = Expect<Equal<MyInstanceType<typeof Filter6 | { new (): { delay: [] } }>, Filter6 | { delay: [] }>>
type Case54 = Expect<Exactly<MyInstanceType<(abstract new (a: number, b: [], ...rest: (string | null)[]) => { filter?: true }) | (new (a?: number | undefined) => { delay?: () => void })>, { filter?: true } | { delay?: () => void }>>
type Case55 = Expect<Exactly<MyInstanceType<{ new (): { filter: bigint } } | typeof Delay5>, { filter: bigint } | Delay5>>
type Case56 = Expect<Exactly<MyInstanceType<typeof Filter7 | typeof Delay6>, Filter7 | Delay6>>
type Case57 = Expect<Equal<MyInstanceType<typeof Delay7>, Delay7>>
type Case58 = Expect<Equal<MyInstanceType<(new (p0: bigint, p1: string, p2: symbol, p3: boolean, p4: symbol, p5: symbol, p6: bigint, p7: bigint) => { filter?: RegExp }) | (new () => { delay?: 7 })>, { filter?: RegExp } | { delay?: 7 }>>
type Case59 = Expect<Exactly<MyInstanceType<(abstract new (a: '', b?: false) => { delay?: string[] }) | typeof Filter8>, { delay?: string[] } | Filter8>>
type Case60 = Expect<Equal<MyInstanceType<typeof Filter9 | typeof Delay8>, Filter9 | Delay8>>
type Case61 = Expect<Exactly<MyInstanceType<(abstract new (a?: number, b?: undefined, c?: Promise<string>) => { delay?: '' }) | { new (a?: Date | null | undefined, ...rest: ''[]): { filter: { length: number } } }>, { delay?: '' } | { filter: { length: number } }>>
type Case62 = Expect<Exactly<MyInstanceType<{ new (a?: { id: number }, b?: []): { delay?: 'Oban' } } | typeof Filter10>, { delay?: 'Oban' } | Filter10>>
type Case63 = Expect<Exactly<MyInstanceType<typeof Filter11>, Filter11>>
type Case64 = Expect<Equal<MyInstanceType<{ new (a: (number | undefined)[], b: Date): { filter?: readonly [7] } } | { new (a: string | string[], b?: Promise<string>, c?: string | number): { delay: { id: number } } }>, { filter?: readonly [7] } | { delay: { id: number } }>>
type Case65 = Expect<Exactly<MyInstanceType<(abstract new (p0: string, p1: string, p2: string, p3: string, p4: boolean) => { delay?: true }) | { new (a: Map<string, number>, b: 0, ...rest: bigint[]): { filter?: false } }>, { delay?: true } | { filter?: false }>>
type Case66 = Expect<Exactly<MyInstanceType<(abstract new () => { delay?: [] }) | typeof Filter12>, { delay?: [] } | Filter12>>
type Case67 = Expect<Exactly<MyInstanceType<typeof Delay9 | typeof Filter13>, Delay9 | Filter13>>
type Case68 = Expect<Exactly<MyInstanceType<(abstract new (a: () => void, b: (number | undefined)[], c?: (id: number) => string) => { filter: Date | null | undefined }) | (new (a: string | string[], b: boolean) => { delay: 7 })>, { filter: Date | null | undefined } | { delay: 7 }>>
type Case69 = Expect<Exactly<MyInstanceType<{ new (): { filter?: 0 } } | typeof Delay10>, { filter?: 0 } | Delay10>>
type Case70 = Expect<Exactly<MyInstanceType<{ new (a: number | undefined, b: () => void, c: 7): { filter?: Promise<string> } } | (new (a: { readonly at?: string }, b: [], ...rest: { length: number }[]) => { delay: string | string[] })>, { filter?: Promise<string> } | { delay: string | string[] }>>
type Case71 = Expect<Equal<MyInstanceType<{ new (a: Map<string, number>, b?: readonly [7]): { filter?: string[] } } | typeof Delay11>, { filter?: string[] } | Delay11>>
type Case72 = Expect<Exactly<MyInstanceType<{ new (a: undefined, b: string[], c: { length: number }): { filter: null } } | typeof Delay12>, { filter: null } | Delay12>>
type Case73 = Expect<Exactly<MyInstanceType<{ new (a?: { length: number }, b?: (number | undefined)[]): { delay?: undefined } } | typeof Filter14>, { delay?: undefined } | Filter14>>
type Case74 = Expect<Exactly<MyInstanceType<(abstract new (p0: boolean, p1: string, p2: symbol, p3: number, p4: bigint, p5: number, p6: boolean) => { delay: { id: number } }) | (new (a: 'day' | 'night', ...rest: 'Oban'[]) => { filter?: number | undefined })>, { delay: { id: number } } | { filter?: number | undefined }>>
type Case75 = Expect<Exactly<MyInstanceType<{ new (a?: readonly number[], b?: string[]): { filter?: readonly [7] } } | typeof Delay13>, { filter?: readonly [7] } | Delay13>>
type Case76 = Expect<Exactly<MyInstanceType<typeof Delay14 | (new (a: (id: number) => string, b: () => void, c: Promise<string>) => { filter?: undefined })>, Delay14 | { filter?: undefined }>>
type Case77 = Expect<Exactly<MyInstanceType<typeof Delay15 | (new (a?: string | string[], b?: number, c?: 'day' | 'night') => { filter: readonly [7] })>, Delay15 | { filter: readonly [7] }>>
type Case78 = Expect<Exactly<MyInstanceType<typeof Filter15 | { new (a: undefined, b: { readonly at?: string }, ...rest: (string | number)[]): { delay?: Date } }>, Filter15 | { delay?: Date }>>
type Case79 = Expect<Equal<MyInstanceType<typeof Filter16 | typeof Delay16>, Filter16 | Delay16>>
type Case80 = Expect<Exactly<MyInstanceType<typeof Filter17 | typeof Delay17>, Filter17 | Delay17>>
type Case81 = Expect<Exactly<MyInstanceType<typeof Delay18 | typeof Filter18>, Delay18 | Filter18>>
