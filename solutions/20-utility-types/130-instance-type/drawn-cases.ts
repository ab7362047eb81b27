// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e4ee4c33d4e9
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Queue<Item> { first: Item }
declare abstract class Delay { constructor(); delay?: '' }
declare class Delay2 { constructor(); delay: string[]; readonly id: 7 }
declare abstract class Filter { constructor(); filter?: RegExp; readonly id: 7 }
declare class Delay3 { constructor(a: true, b: false, c: ''); delay?: () => void }
declare class Filter2 { constructor(...rest: 'Oban'[]); filter?: 'Oban'; private seed: number }
declare abstract class Filter3 { constructor(a?: (number | undefined)[]); filter: string; run(): void }
declare class Delay4 { constructor(a: string, ...rest: (readonly [7])[]); delay: true; private seed: number }
declare class Delay5 { constructor(a: false, b: Promise<string>); delay: number | undefined; static count: number }
declare class Delay6 { constructor(a: 'Oban', b: Date, c?: { length: number }); delay?: string; private seed: number }
declare class Filter4 { constructor(a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8); filter?: readonly number[]; run(): void }
declare class Filter5 { constructor(); filter: 0; private seed: number }
declare class Delay7 { constructor(); delay: undefined }
declare class Delay8 { constructor(); delay: { length: number }; readonly id: 7 }
declare abstract class Delay9 { constructor(a: string[], ...rest: null[]); delay?: Promise<string>; run(): void }
declare abstract class Delay10 { constructor(a?: readonly [7], b?: string, ...rest: Promise<string>[]); delay?: { name: string; message: string }; readonly id: 7 }
declare class Delay11 { constructor(a: Date, b: [], c: []); delay: string[]; private seed: number }
declare class Filter6 { constructor(a?: string[], b?: { length: number }); filter?: string | null; static count: number }
declare abstract class Delay12 { constructor(a?: { id: number }); delay?: undefined; static count: number }
declare abstract class Filter7 { constructor(); filter: undefined; readonly id: 7 }
declare class Filter8 { constructor(a: RegExp, b: [string, number], ...rest: ((id: number) => string)[]); filter: string | string[]; run(): void }
declare abstract class Filter9 { constructor(a?: { length: number }, b?: undefined, ...rest: ('day' | 'night')[]); filter?: Date | null | undefined; run(): void }
declare class Filter10 { constructor(a: readonly number[], ...rest: ((id: number) => string)[]); filter: (number | undefined)[] }
declare class Delay13 { constructor(a: true); delay: 7; readonly id: 7 }
declare class Filter11 { constructor(a: () => void, b: string | null, ...rest: ''[]); filter?: { id: number }; private seed: number }
declare abstract class Filter12 { constructor(a: (number | undefined)[], b: null, c?: string | null); filter: readonly [7]; readonly id: 7 }
declare abstract class Delay14 { constructor(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8); delay?: string | string[]; run(): void }
declare abstract class Filter13 { constructor(); filter?: 'day' | 'night'; run(): void }
declare class Delay15 { constructor(a: readonly [7], b: (id: number) => string, c: 0); delay?: readonly number[]; static count: number }
declare abstract class Filter14 { constructor(a?: Promise<string>, b?: 7); filter?: symbol; static count: number }
declare abstract class Delay16 { constructor(a: number | undefined, b?: readonly [7]); delay?: ''; private seed: number }
declare abstract class Filter15 { constructor(a: Map<string, number>, b: readonly number[], ...rest: 'Oban'[]); filter?: undefined; run(): void }

// @ts-expect-error 1
{ type Try = MyInstanceType<0> }
// @ts-expect-error 2
{ type Try = MyInstanceType<[]> }
// @ts-expect-error 3
{ type Try = MyInstanceType<{}> }
// @ts-expect-error 4
{ type Try = MyInstanceType<Date> }
// @ts-expect-error 5
{ type Try = MyInstanceType<null> }
// @ts-expect-error 6
{ type Try = MyInstanceType<true> }
// @ts-expect-error 7
{ type Try = MyInstanceType<'Oban'> }
// @ts-expect-error 8
{ type Try = MyInstanceType<number> }
// @ts-expect-error 9
{ type Try = MyInstanceType<unknown> }
// @ts-expect-error 10
{ type Try = MyInstanceType<Function> }
// @ts-expect-error 11
{ type Try = MyInstanceType<string[]> }
// @ts-expect-error 12
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 13
{ type Try = MyInstanceType<(() => Date)> }
// @ts-expect-error 14
{ type Try = MyInstanceType<(() => void)> }
// @ts-expect-error 15
{ type Try = MyInstanceType<string | null> }
type Case16 = Expect<Equal<MyInstanceType<(new () => { filter: 0 })>, { filter: 0 }>>
type Case17 = Expect<Equal<MyInstanceType<{ new (): { filter: 0 } }>, { filter: 0 }>>
type Case18 = Expect<Equal<MyInstanceType<(new () => { delay?: '' })>, { delay?: '' }>>
type Case19 = Expect<Equal<MyInstanceType<{ new (): { delay?: [] } }>, { delay?: [] }>>
// @ts-expect-error 20
{ type Try = MyInstanceType<'day' | 'night'> }
// @ts-expect-error 21
{ type Try = MyInstanceType<{ prototype: Date }> }
// @ts-expect-error 22
{ type Try = MyInstanceType<(() => new () => Date)> }
type Case23 = Expect<Equal<MyInstanceType<{ new (a: boolean): { delay: 7 } }>, { delay: 7 }>>
// @ts-expect-error 24
{ type Try = MyInstanceType<(new () => RegExp) | ''> }
// @ts-expect-error 25
{ type Try = MyInstanceType<object | (new () => RegExp)> }
// @ts-expect-error 26
{ type Try = MyInstanceType<(new () => Date) | undefined> }
// @ts-expect-error 27
{ type Try = MyInstanceType<(new () => Date) | (() => Date)> }
// @ts-expect-error 28
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case29 = Expect<Equal<MyInstanceType<{ new (a: []): { delay: number | undefined } }>, { delay: number | undefined }>>
type Case30 = Expect<Equal<MyInstanceType<{ new (a: '', b: ''): { delay: readonly [7] } }>, { delay: readonly [7] }>>
type Case31 = Expect<Equal<MyInstanceType<{ new (a: Map<string, number>): { delay?: 0 } }>, { delay?: 0 }>>
type Case32 = Expect<Exactly<MyInstanceType<(new (a: '', ...rest: string[][]) => { delay: true })>, { delay: true }>>
type Case33 = Expect<Exactly<MyInstanceType<{ new (a?: null, ...rest: RegExp[]): { filter: boolean } }>, { filter: boolean }>>
type Case34 = Expect<Exactly<MyInstanceType<(abstract new (a?: Date | null | undefined) => { delay: [] })>, { delay: [] }>>
type Case35 = Expect<Equal<MyInstanceType<typeof Queue>['first'], unknown>>
type Case36 = Expect<Equal<MyInstanceType<(new (a?: string | string[]) => { filter: Map<string, number> })>, { filter: Map<string, number> }>>
type Case37 = Expect<Exactly<MyInstanceType<{ new (a: 7, b: readonly [7], ...rest: [][]): { delay?: Date } }>, { delay?: Date }>>
type Case38 = Expect<Exactly<MyInstanceType<(abstract new (a: undefined) => { delay: (id: number) => string })>, { delay: (id: number) => string }>>
type Case39 = Expect<Equal<MyInstanceType<{ new (a?: []): { filter: '' } } | { new (): { delay?: string[] } }>, { filter: '' } | { delay?: string[] }>>
type Case40 = Expect<Equal<MyInstanceType<(new () => { filter?: null }) | { new (): { delay: string | number } }>, { filter?: null } | { delay: string | number }>>
type Case41 = Expect<Equal<MyInstanceType<{ new (a: 'day' | 'night', b: undefined, c?: true): { delay?: false } }>, { delay?: false }>>
type Case42 = Expect<Exactly<MyInstanceType<typeof Delay>, Delay>>
type Case43 = Expect<Equal<MyInstanceType<{ new (a?: boolean, b?: [], c?: [string, number]): { filter?: symbol } }>, { filter?: symbol }>>
type Case44 = Expect<Exactly<MyInstanceType<(new (...rest: 7[]) => { delay: bigint }) | { new (): { filter?: Date } }>, { delay: bigint } | { filter?: Date }>>
type Case45 = Expect<Equal<MyInstanceType<{ new (a: [string, number], b?: undefined): { filter?: readonly number[] } }>, { filter?: readonly number[] }>>
type Case46 = Expect<Equal<MyInstanceType<(new (p0: boolean, p1: boolean, p2: bigint, p3: number) => { delay: 'Oban' })>, { delay: 'Oban' }>>
type Case47 = Expect<Exactly<MyInstanceType<(abstract new (a: boolean, b: 'day' | 'night') => { filter: Promise<string> })>, { filter: Promise<string> }>>
type Case48 = Expect<Equal<MyInstanceType<(new (a: readonly number[], b?: [], c?: 'Oban') => { delay: string | number })>, { delay: string | number }>>
type Case49 = Expect<Equal<MyInstanceType<typeof Delay2>, Delay2>>
type Case50 = Expect<Equal<MyInstanceType<{ new (a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8): { delay?: readonly [7] } }>, { delay?: readonly [7] }>>
type Case51 = Expect<Equal<MyInstanceType<{ new (a: () => void, b: readonly [7], c: (number | undefined)[]): { filter: () => void } }>, { filter: () => void }>>
type Case52 = Expect<Equal<MyInstanceType<(new (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => { filter: readonly number[] })>, { filter: readonly number[] }>>
type Case53 = Expect<Exactly<MyInstanceType<typeof Filter>, Filter>>
type Case54 = Expect<Equal<MyInstanceType<typeof Delay3>, Delay3>>
type Case55 = Expect<Equal<MyInstanceType<{ new (): { filter?: { readonly at?: string } } } | (new (a?: symbol) => { delay?: { id: number } })>, { filter?: { readonly at?: string } } | { delay?: { id: number } }>>
type Case56 = Expect<Exactly<MyInstanceType<(abstract new (a?: { readonly at?: string }, b?: () => void, c?: readonly number[]) => { filter?: null })>, { filter?: null }>>
type Case57 = Expect<Exactly<MyInstanceType<typeof Filter2>, Filter2>>
type Case58 = Expect<Exactly<MyInstanceType<typeof Filter3>, Filter3>>
type Case59 = Expect<Exactly<MyInstanceType<(abstract new (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8) => { filter?: undefined }) | (new () => { delay: 'Oban' })>, { filter?: undefined } | { delay: 'Oban' }>>
type Case60 = Expect<Exactly<MyInstanceType<typeof Delay4>, Delay4>>
type Case61 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: number, p2: bigint, p3: bigint, p4: string, p5: bigint, p6: bigint): { delay?: string | string[] } }>, { delay?: string | string[] }>>
type Case62 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: symbol, p2: bigint, p3: symbol, p4: symbol): { delay?: [] } } | { new (): { filter?: 'day' | 'night' } }>, { delay?: [] } | { filter?: 'day' | 'night' }>>
type Case63 = Expect<Equal<MyInstanceType<typeof Delay5>, Delay5>>
type Case64 = Expect<Equal<MyInstanceType<typeof Delay6>, Delay6>>
type Case65 = Expect<Equal<MyInstanceType<{ new (a?: 0, b?: RegExp): { filter?: bigint } } | { new (a: string | number, b: string | null): { delay: (number | undefined)[] } }>, { filter?: bigint } | { delay: (number | undefined)[] }>>
type Case66 = Expect<Equal<MyInstanceType<{ new (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8): { delay?: undefined } } | { new (a: () => void): { filter?: string | null } }>, { delay?: undefined } | { filter?: string | null }>>
type Case67 = Expect<Equal<MyInstanceType<typeof Filter4>, Filter4>>
type Case68 = Expect<Exactly<MyInstanceType<{ new (...rest: (number | undefined)[][]): { delay?: string } } | typeof Filter5>, { delay?: string } | Filter5>>
type Case69 = Expect<Equal<MyInstanceType<{ new (p0: bigint, p1: symbol, p2: symbol, p3: string, p4: boolean, p5: symbol, p6: string, p7: boolean, p8: boolean): { filter: Date | null | undefined } }>, { filter: Date | null | undefined }>>
type Case70 = Expect<Exactly<MyInstanceType<{ new (a: Date, b?: symbol, ...rest: RegExp[]): { filter: number } } | (new (a: undefined, b: Map<string, number>, ...rest: (() => void)[]) => { delay: string })>, { filter: number } | { delay: string }>>
type Case71 = Expect<Equal<MyInstanceType<{ new (a?: { id: number }, b?: string): { filter?: RegExp } } | (new (p0: bigint, p1: number, p2: string, p3: number, p4: number, p5: symbol) => { delay: undefined })>, { filter?: RegExp } | { delay: undefined }>>
type Case72 = Expect<Exactly<MyInstanceType<typeof Delay7 | (abstract new (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, h?: 8) => { filter?: string | string[] })>, Delay7 | { filter?: string | string[] }>>
type Case73 = Expect<Exactly<MyInstanceType<(new (a: string | null, b: 'day' | 'night', ...rest: (string | number)[]) => { filter?: true }) | { new (a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8): { delay?: readonly [7] } }>, { filter?: true } | { delay?: readonly [7] }>>
type Case74 = Expect<Exactly<MyInstanceType<(abstract new (a?: () => void, b?: Date) => { delay: { name: string; message: string } }) | { new (a: (number | undefined)[], ...rest: (() => void)[]): { filter?: Map<string, number> } }>, { delay: { name: string; message: string } } | { filter?: Map<string, number> }>>
type Case75 = Expect<Exactly<MyInstanceType<typeof Delay8 | { new (a: (id: number) => string, ...rest: (number | undefined)[]): { filter?: string | null } }>, Delay8 | { filter?: string | null }>>
type Case76 = Expect<Exactly<MyInstanceType<typeof Delay9 | (abstract new (a: 7, b?: string | string[]) => { filter?: Date })>, Delay9 | { filter?: Date }>>
type Case77 = Expect<Exactly<MyInstanceType<{ new (...rest: { length: number }[]): { delay?: string | number } } | (new (p0: number, p1: symbol, p2: symbol, p3: boolean, p4: symbol, p5: string, p6: number, p7: symbol) => { filter?: readonly [7] })>, { delay?: string | number } | { filter?: readonly [7] }>>
type Case78 = Expect<Exactly<MyInstanceType<typeof Delay10 | (new () => { filter?: [] })>, Delay10 | { filter?: [] }>>
type Case79 = Expect<Equal<MyInstanceType<{ new (a: number | undefined, b: [string, number], c: { readonly at?: string }): { filter: 7 } } | typeof Delay11>, { filter: 7 } | Delay11>>
type Case80 = Expect<Exactly<MyInstanceType<typeof Filter6 | (new (a: null, b: null, ...rest: 0[]) => { delay?: { length: number } })>, Filter6 | { delay?: { length: number } }>>
type Case81 = Expect<Exactly<MyInstanceType<typeof Delay12 | typeof Filter7>, Delay12 | Filter7>>
type Case82 = Expect<Exactly<MyInstanceType<typeof Filter8 | { new (a: symbol, b: false, c: null): { delay: boolean } }>, Filter8 | { delay: boolean }>>
type Case83 = Expect<Exactly<MyInstanceType<(abstract new () => { delay?: [string, number] }) | typeof Filter9>, { delay?: [string, number] } | Filter9>>
type Case84 = Expect<Exactly<MyInstanceType<typeof Filter10 | typeof Delay13>, Filter10 | Delay13>>
type Case85 = Expect<Exactly<MyInstanceType<(new (a: 0, b?: Date | null | undefined, c?: { id: number }) => { delay: undefined }) | typeof Filter11>, { delay: undefined } | Filter11>>
type Case86 = Expect<Exactly<MyInstanceType<typeof Filter12 | (new (p0: bigint, p1: symbol, p2: boolean, p3: symbol) => { delay: [string, number] })>, Filter12 | { delay: [string, number] }>>
type Case87 = Expect<Exactly<MyInstanceType<typeof Delay14 | typeof Filter13>, Delay14 | Filter13>>
type Case88 = Expect<Exactly<MyInstanceType<typeof Delay15 | typeof Filter14>, Delay15 | Filter14>>
type Case89 = Expect<Exactly<MyInstanceType<typeof Delay16 | typeof Filter15>, Delay16 | Filter15>>
