// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ea41c4fb9377
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Queue<Item> { first: Item }
declare class Delay { constructor(a: true); delay?: []; run(): void }
declare class Filter { constructor(...rest: 7[]); filter: string[]; readonly id: 7 }
declare class Filter2 { constructor(a?: 'Oban', b?: ''); filter?: number; run(): void }
declare class Delay2 { constructor(a: Date); delay?: Map<string, number>; readonly id: 7 }
declare class Filter3 { constructor(); filter?: (number | undefined)[]; private seed: number }
declare class Delay3 { constructor(); delay?: 0; run(): void }
declare class Delay4 { constructor(a: bigint, b?: true, c?: 'day' | 'night'); delay?: string | null; run(): void }
declare class Delay5 { constructor(a: false, b: Date, ...rest: Map<string, number>[]); delay?: bigint; run(): void }
declare class Delay6 { constructor(a: [], ...rest: ('day' | 'night')[]); delay: 'day' | 'night'; private seed: number }
declare abstract class Filter4 { constructor(); filter?: undefined }
declare class Delay7 { constructor(); delay: 7 }
declare class Filter5 { constructor(a?: boolean, b?: string[], c?: number | undefined); filter: { id: number }; private seed: number }
declare class Filter6 { constructor(a: { length: number }); filter?: 'day' | 'night'; static count: number }
declare abstract class Delay8 { constructor(a: undefined, b?: [string, number], c?: undefined); delay?: () => void; private seed: number }
declare abstract class Filter7 { constructor(a?: (id: number) => string, b?: boolean, c?: [string, number]); filter?: null; run(): void }
declare class Delay9 { constructor(p0: boolean, p1: symbol, p2: boolean, p3: number, p4: boolean); delay: () => void; static count: number }
declare class Delay10 { constructor(a?: null); delay: undefined; run(): void }
declare abstract class Filter8 { constructor(a: string | null, b?: string[], ...rest: Date[]); filter: Date; readonly id: 7 }
declare class Filter9 { constructor(a: number | undefined, b: () => void); filter: number; private seed: number }
declare abstract class Delay11 { constructor(a: string[], b: [], c: (number | undefined)[]); delay: readonly [7]; readonly id: 7 }
declare abstract class Filter10 { constructor(a?: true, ...rest: [string, number][]); filter?: undefined; private seed: number }
declare abstract class Filter11 { constructor(a: readonly number[], b: 0); filter: [string, number]; static count: number }
declare abstract class Filter12 { constructor(a: number | undefined, b: number, c?: readonly number[]); filter: { readonly at?: string }; static count: number }
declare class Delay12 { constructor(a: RegExp, b: Promise<string>); delay: 'day' | 'night' }
declare abstract class Filter13 { constructor(a: string | string[], b?: true); filter: 0; readonly id: 7 }
declare abstract class Filter14 { constructor(...rest: 0[]); filter: Date | null | undefined; private seed: number }
declare abstract class Delay13 { constructor(a: Map<string, number>, b: bigint, c: () => void); delay?: () => void; readonly id: 7 }
declare abstract class Delay14 { constructor(a: '', b?: symbol, c?: null); delay: readonly number[]; run(): void }
declare abstract class Delay15 { constructor(a: { id: number }, b: string | number, c: undefined); delay?: Promise<string>; static count: number }
declare abstract class Filter15 { constructor(a?: boolean); filter?: 7; readonly id: 7 }
declare class Delay16 { constructor(a: Promise<string>, b: undefined, c?: string | string[]); delay: string | null; private seed: number }
declare class Filter16 { constructor(...rest: 'Oban'[]); filter?: RegExp; static count: number }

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
{ type Try = MyInstanceType<bigint> }
// @ts-expect-error 7
{ type Try = MyInstanceType<number> }
// @ts-expect-error 8
{ type Try = MyInstanceType<object> }
// @ts-expect-error 9
{ type Try = MyInstanceType<string> }
// @ts-expect-error 10
{ type Try = MyInstanceType<boolean> }
// @ts-expect-error 11
{ type Try = MyInstanceType<Function> }
// @ts-expect-error 12
{ type Try = MyInstanceType<string[]> }
// @ts-expect-error 13
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 14
{ type Try = MyInstanceType<(() => Date)> }
// @ts-expect-error 15
{ type Try = MyInstanceType<(() => void)> }
// @ts-expect-error 16
{ type Try = MyInstanceType<readonly [7]> }
type Case17 = Expect<Equal<MyInstanceType<{ new (): { delay: 0 } }>, { delay: 0 }>>
// @ts-expect-error 18
{ type Try = MyInstanceType<string | null> }
type Case19 = Expect<Equal<MyInstanceType<(new () => { delay: [] })>, { delay: [] }>>
type Case20 = Expect<Equal<MyInstanceType<(new () => { delay?: 0 })>, { delay?: 0 }>>
type Case21 = Expect<Equal<MyInstanceType<{ new (): { filter: 0 } }>, { filter: 0 }>>
// @ts-expect-error 22
{ type Try = MyInstanceType<'day' | 'night'> }
// @ts-expect-error 23
{ type Try = MyInstanceType<Promise<string>> }
// @ts-expect-error 24
{ type Try = MyInstanceType<[string, number]> }
// @ts-expect-error 25
{ type Try = MyInstanceType<readonly number[]> }
// @ts-expect-error 26
{ type Try = MyInstanceType<{ prototype: Date }> }
// @ts-expect-error 27
{ type Try = MyInstanceType<7 | (new () => RegExp)> }
type Case28 = Expect<Equal<MyInstanceType<{ new (a: false): { delay?: 'Oban' } }>, { delay?: 'Oban' }>>
// @ts-expect-error 29
{ type Try = MyInstanceType<(new () => RegExp) | unknown> }
type Case30 = Expect<Exactly<MyInstanceType<(abstract new (a: null) => { delay: 7 })>, { delay: 7 }>>
type Case31 = Expect<Equal<MyInstanceType<{ new (a: () => void): { filter: true } }>, { filter: true }>>
// @ts-expect-error 32
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case33 = Expect<Equal<MyInstanceType<{ new (a: [string, number]): { filter?: 0 } }>, { filter?: 0 }>>
type Case34 = Expect<Equal<MyInstanceType<{ new (a?: bigint): { delay: readonly number[] } }>, { delay: readonly number[] }>>
type Case35 = Expect<Exactly<MyInstanceType<{ new (...rest: ((id: number) => string)[]): { filter: [] } }>, { filter: [] }>>
type Case36 = Expect<Equal<MyInstanceType<{ new (a: 0, b: string, c: readonly [7]): { filter?: null } }>, { filter?: null }>>
type Case37 = Expect<Equal<MyInstanceType<{ new (a: 'Oban', b?: []): { filter: (number | undefined)[] } }>, { filter: (number | undefined)[] }>>
type Case38 = Expect<Exactly<MyInstanceType<{ new (a?: [], ...rest: (string | number)[]): { filter?: [] } }>, { filter?: [] }>>
type Case39 = Expect<Equal<MyInstanceType<typeof Queue>['first'], unknown>>
type Case40 = Expect<Equal<MyInstanceType<{ new (a?: [string, number], b?: { id: number }): { filter: boolean } }>, { filter: boolean }>>
type Case41 = Expect<Equal<MyInstanceType<(new (a: { readonly at?: string }, b?: null, c?: null) => { delay: Date })>, { delay: Date }>>
type Case42 = Expect<Equal<MyInstanceType<{ new (): { filter?: { id: number } } } | (new () => { delay: undefined })>, { filter?: { id: number } } | { delay: undefined }>>
type Case43 = Expect<Exactly<MyInstanceType<{ new (a: { id: number }, ...rest: (string | null)[]): { delay: symbol } }>, { delay: symbol }>>
type Case44 = Expect<Exactly<MyInstanceType<(abstract new () => { delay?: true }) | (abstract new () => { filter?: '' })>, { delay?: true } | { filter?: '' }>>
type Case45 = Expect<Equal<MyInstanceType<{ new (): { filter: Date } } | { new (a?: RegExp): { delay?: readonly [7] } }>, { filter: Date } | { delay?: readonly [7] }>>
type Case46 = Expect<Exactly<MyInstanceType<(abstract new (a: undefined, ...rest: (() => void)[]) => { delay?: string[] })>, { delay?: string[] }>>
type Case47 = Expect<Exactly<MyInstanceType<(new (a: null) => { filter: symbol }) | { new (...rest: [][]): { delay?: '' } }>, { filter: symbol } | { delay?: '' }>>
type Case48 = Expect<Equal<MyInstanceType<{ new (a?: 7, b?: 'day' | 'night', c?: string | null): { filter?: () => void } }>, { filter?: () => void }>>
type Case49 = Expect<Equal<MyInstanceType<typeof Delay>, Delay>>
type Case50 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: bigint, p2: string, p3: boolean): { filter: Promise<string> } }>, { filter: Promise<string> }>>
type Case51 = Expect<Exactly<MyInstanceType<{ new (a: [], b: string | null, ...rest: (Date | null | undefined)[]): { filter: true } }>, { filter: true }>>
type Case52 = Expect<Equal<MyInstanceType<{ new (): { delay: null } } | { new (a?: null, b?: (number | undefined)[]): { filter?: 7 } }>, { delay: null } | { filter?: 7 }>>
type Case53 = Expect<Exactly<MyInstanceType<(abstract new (a: string | null) => { filter: number }) | { new (a?: ''): { delay?: 'Oban' } }>, { filter: number } | { delay?: 'Oban' }>>
type Case54 = Expect<Exactly<MyInstanceType<{ new (a: RegExp, b?: [string, number], ...rest: (readonly [7])[]): { filter: string | number } }>, { filter: string | number }>>
type Case55 = Expect<Exactly<MyInstanceType<typeof Filter>, Filter>>
type Case56 = Expect<Exactly<MyInstanceType<{ new (a?: string | number, b?: readonly number[], ...rest: string[][]): { filter: readonly [7] } }>, { filter: readonly [7] }>>
type Case57 = Expect<Exactly<MyInstanceType<(abstract new (a: Promise<string>, b: '', c: (number | undefined)[]) => { filter: 'day' | 'night' })>, { filter: 'day' | 'night' }>>
type Case58 = Expect<Equal<MyInstanceType<typeof Filter2>, Filter2>>
type Case59 = Expect<Equal<MyInstanceType<typeof Delay2>, Delay2>>
type Case60 = Expect<Exactly<MyInstanceType<(abstract new (p0: number, p1: boolean, p2: number, p3: boolean, p4: string, p5: string) => { delay: [] })>, { delay: [] }>>
type Case61 = Expect<Equal<MyInstanceType<typeof Filter3>, Filter3>>
type Case62 = Expect<Equal<MyInstanceType<typeof Delay3 | { new (): { filter?: { id: number } } }>, Delay3 | { filter?: { id: number } }>>
type Case63 = Expect<Exactly<MyInstanceType<(abstract new (...rest: (string | number)[]) => { filter?: string }) | (new (a: string[]) => { delay?: [string, number] })>, { filter?: string } | { delay?: [string, number] }>>
type Case64 = Expect<Equal<MyInstanceType<typeof Delay4>, Delay4>>
type Case65 = Expect<Exactly<MyInstanceType<typeof Delay5>, Delay5>>
type Case66 = Expect<Exactly<MyInstanceType<typeof Delay6>, Delay6>>
type Case67 = Expect<Equal<MyInstanceType<{ new (p0: bigint, p1: string, p2: symbol, p3: bigint, p4: boolean, p5: bigint, p6: bigint, p7: symbol, p8: symbol): { delay: null } }>, { delay: null }>>
type Case68 = Expect<Exactly<MyInstanceType<typeof Filter4 | typeof Delay7>, Filter4 | Delay7>>
type Case69 = Expect<Equal<MyInstanceType<typeof Filter5>, Filter5>>
type Case70 = Expect<Equal<MyInstanceType<{ new (): { delay: [] } } | typeof Filter6>, { delay: [] } | Filter6>>
type Case71 = Expect<Exactly<MyInstanceType<typeof Delay8>, Delay8>>
type Case72 = Expect<Exactly<MyInstanceType<typeof Filter7>, Filter7>>
type Case73 = Expect<Equal<MyInstanceType<typeof Delay9>, Delay9>>
type Case74 = Expect<Equal<MyInstanceType<(new (p0: bigint, p1: string, p2: symbol, p3: boolean, p4: symbol, p5: symbol, p6: bigint, p7: bigint) => { filter?: RegExp }) | (new () => { delay?: 7 })>, { filter?: RegExp } | { delay?: 7 }>>
type Case75 = Expect<Exactly<MyInstanceType<(new (a: (id: number) => string, b?: 7) => { delay: string }) | (abstract new (a: string | null, b: Date, ...rest: { length: number }[]) => { filter?: undefined })>, { delay: string } | { filter?: undefined }>>
type Case76 = Expect<Equal<MyInstanceType<{ new (a: Promise<string>, b?: Map<string, number>): { filter?: bigint } } | typeof Delay10>, { filter?: bigint } | Delay10>>
type Case77 = Expect<Exactly<MyInstanceType<(abstract new () => { delay?: [] }) | typeof Filter8>, { delay?: [] } | Filter8>>
type Case78 = Expect<Equal<MyInstanceType<{ new (a?: () => void): { delay?: string | number } } | typeof Filter9>, { delay?: string | number } | Filter9>>
type Case79 = Expect<Exactly<MyInstanceType<(abstract new (a?: number, b?: undefined, c?: Promise<string>) => { delay?: '' }) | { new (a?: Date | null | undefined, ...rest: ''[]): { filter: { name: string; message: string } } }>, { delay?: '' } | { filter: { name: string; message: string } }>>
type Case80 = Expect<Equal<MyInstanceType<{ new (a: Date | null | undefined, b: 'day' | 'night', c?: string): { delay: undefined } } | { new (p0: boolean, p1: string, p2: number, p3: boolean, p4: string, p5: number): { filter: RegExp } }>, { delay: undefined } | { filter: RegExp }>>
type Case81 = Expect<Exactly<MyInstanceType<{ new (p0: string, p1: string, p2: boolean, p3: string, p4: number, p5: number, p6: bigint): { delay?: string | number } } | (abstract new (...rest: (number | undefined)[][]) => { filter?: true })>, { delay?: string | number } | { filter?: true }>>
type Case82 = Expect<Exactly<MyInstanceType<{ new (a: number | undefined, b: () => void, c: 7): { filter?: Promise<string> } } | (new (a: { length: number }, b: [], ...rest: { name: string; message: string }[]) => { delay: string | string[] })>, { filter?: Promise<string> } | { delay: string | string[] }>>
type Case83 = Expect<Exactly<MyInstanceType<(abstract new (a: false, b: readonly [7]) => { filter?: symbol }) | typeof Delay11>, { filter?: symbol } | Delay11>>
type Case84 = Expect<Exactly<MyInstanceType<typeof Filter10 | { new (a: { id: number }, b?: null): { delay: Map<string, number> } }>, Filter10 | { delay: Map<string, number> }>>
type Case85 = Expect<Exactly<MyInstanceType<{ new (a: readonly [7], b: false, c: () => void): { delay?: { id: number } } } | typeof Filter11>, { delay?: { id: number } } | Filter11>>
type Case86 = Expect<Exactly<MyInstanceType<typeof Filter12 | { new (): { delay: (id: number) => string } }>, Filter12 | { delay: (id: number) => string }>>
type Case87 = Expect<Exactly<MyInstanceType<typeof Delay12 | typeof Filter13>, Delay12 | Filter13>>
type Case88 = Expect<Exactly<MyInstanceType<typeof Filter14 | { new (p0: number, p1: number, p2: number, p3: string, p4: bigint): { delay: [string, number] } }>, Filter14 | { delay: [string, number] }>>
type Case89 = Expect<Exactly<MyInstanceType<typeof Delay13 | (new (a?: string | string[], b?: number, c?: 'day' | 'night') => { filter: readonly [7] })>, Delay13 | { filter: readonly [7] }>>
type Case90 = Expect<Exactly<MyInstanceType<{ new (a: (number | undefined)[], b: string, c: Date | null | undefined): { filter?: { readonly at?: string } } } | typeof Delay14>, { filter?: { readonly at?: string } } | Delay14>>
type Case91 = Expect<Exactly<MyInstanceType<typeof Delay15 | typeof Filter15>, Delay15 | Filter15>>
type Case92 = Expect<Exactly<MyInstanceType<typeof Delay16 | typeof Filter16>, Delay16 | Filter16>>
