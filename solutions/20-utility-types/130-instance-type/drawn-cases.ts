// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 60756d5f6ccb
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyInstanceType } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Queue<Item> { first: Item }
declare abstract class Delay { constructor(); delay: 7; private seed: number }
declare class Delay2 { constructor(...rest: Date[]); delay?: null; private seed: number }
declare class Filter { constructor(a: string | number, ...rest: true[]); filter: 0; run(): void }
declare class Filter2 { constructor(a: true); filter: (number | undefined)[]; static count: number }
declare abstract class Delay3 { constructor(a: { length: number }); delay?: Promise<string>; run(): void }
declare class Delay4 { constructor(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, ...rest: 8[]); delay?: { id: number } }
declare class Delay5 { constructor(a: 1, b: 2, c: 3, d: 4, e?: 5, f?: 6, g?: 7, h?: 8); delay: true; static count: number }
declare class Filter3 { constructor(); filter: string | null; readonly id: 7 }
declare class Filter4 { constructor(a: '', b: readonly [7], c: { readonly at?: string }); filter?: () => void; readonly id: 7 }
declare class Filter5 { constructor(); filter: { length: number }; static count: number }
declare abstract class Delay6 { constructor(p0: boolean, p1: string, p2: number, p3: number, p4: symbol, p5: boolean); delay: string[] }
declare class Delay7 { constructor(a: 1, b: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]); delay: number | undefined; private seed: number }
declare abstract class Delay8 { constructor(a: false, b?: 'day' | 'night'); delay: []; readonly id: 7 }
declare class Delay9 { constructor(a?: [], b?: 7); delay: string | string[]; private seed: number }
declare abstract class Delay10 { constructor(); delay: [string, number]; run(): void }
declare abstract class Delay11 { constructor(a?: number | undefined); delay: number | undefined; run(): void }
declare class Delay12 { constructor(); delay: false; private seed: number }
declare class Delay13 { constructor(a: (number | undefined)[], b: 0); delay?: 'Oban'; readonly id: 7 }
declare abstract class Filter6 { constructor(a: [], b: undefined, c: 0); filter: string[]; run(): void }
declare class Delay14 { constructor(a: '', b: string | string[], c: (id: number) => string); delay?: bigint; static count: number }
declare abstract class Delay15 { constructor(a: { id: number }, b: [], c: Promise<string>); delay?: boolean; static count: number }
declare abstract class Delay16 { constructor(a: { readonly at?: string }, b?: null); delay: symbol; private seed: number }
declare class Filter7 { constructor(p0: string, p1: symbol, p2: number, p3: bigint, p4: boolean, p5: symbol, p6: bigint, p7: bigint, p8: number); filter: false; run(): void }

// @ts-expect-error 1
{ type Try = MyInstanceType<0> }
// @ts-expect-error 2
{ type Try = MyInstanceType<''> }
// @ts-expect-error 3
{ type Try = MyInstanceType<[]> }
// @ts-expect-error 4
{ type Try = MyInstanceType<{}> }
// @ts-expect-error 5
{ type Try = MyInstanceType<Date> }
// @ts-expect-error 6
{ type Try = MyInstanceType<null> }
// @ts-expect-error 7
{ type Try = MyInstanceType<true> }
// @ts-expect-error 8
{ type Try = MyInstanceType<false> }
// @ts-expect-error 9
{ type Try = MyInstanceType<'Oban'> }
// @ts-expect-error 10
{ type Try = MyInstanceType<object> }
// @ts-expect-error 11
{ type Try = MyInstanceType<string> }
// @ts-expect-error 12
{ type Try = MyInstanceType<symbol> }
// @ts-expect-error 13
{ type Try = MyInstanceType<boolean> }
// @ts-expect-error 14
{ type Try = MyInstanceType<unknown> }
// @ts-expect-error 15
{ type Try = MyInstanceType<Function> }
// @ts-expect-error 16
{ type Try = MyInstanceType<string[]> }
// @ts-expect-error 17
{ type Try = MyInstanceType<undefined> }
// @ts-expect-error 18
{ type Try = MyInstanceType<(() => Date)> }
// @ts-expect-error 19
{ type Try = MyInstanceType<(() => void)> }
// @ts-expect-error 20
{ type Try = MyInstanceType<readonly [7]> }
// @ts-expect-error 21
{ type Try = MyInstanceType<string | null> }
type Case22 = Expect<Equal<MyInstanceType<(new () => { filter: 7 })>, { filter: 7 }>>
type Case23 = Expect<Equal<MyInstanceType<{ new (): { delay: '' } }>, { delay: '' }>>
type Case24 = Expect<Equal<MyInstanceType<{ new (): { delay?: 0 } }>, { delay?: 0 }>>
type Case25 = Expect<Equal<MyInstanceType<{ new (): { delay?: 7 } }>, { delay?: 7 }>>
// @ts-expect-error 26
{ type Try = MyInstanceType<{ id: number }> }
// @ts-expect-error 27
{ type Try = MyInstanceType<'day' | 'night'> }
// @ts-expect-error 28
{ type Try = MyInstanceType<Promise<string>> }
// @ts-expect-error 29
{ type Try = MyInstanceType<string | number> }
// @ts-expect-error 30
{ type Try = MyInstanceType<[string, number]> }
type Case31 = Expect<Equal<MyInstanceType<{ new (): Date; (): string }>, Date>>
// @ts-expect-error 32
{ type Try = MyInstanceType<readonly number[]> }
// @ts-expect-error 33
{ type Try = MyInstanceType<string | string[]> }
// @ts-expect-error 34
{ type Try = MyInstanceType<number | undefined> }
// @ts-expect-error 35
{ type Try = MyInstanceType<{ length: number }> }
// @ts-expect-error 36
{ type Try = MyInstanceType<Map<string, number>> }
// @ts-expect-error 37
{ type Try = MyInstanceType<{ prototype: Date }> }
// @ts-expect-error 38
{ type Try = MyInstanceType<(number | undefined)[]> }
// @ts-expect-error 39
{ type Try = MyInstanceType<7 | (new () => RegExp)> }
// @ts-expect-error 40
{ type Try = MyInstanceType<Date | null | undefined> }
// @ts-expect-error 41
{ type Try = MyInstanceType<((id: number) => string)> }
// @ts-expect-error 42
{ type Try = MyInstanceType<{ readonly at?: string }> }
// @ts-expect-error 43
{ type Try = MyInstanceType<(new () => RegExp) | RegExp> }
// @ts-expect-error 44
{ type Try = MyInstanceType<(new () => RegExp) | bigint> }
// @ts-expect-error 45
{ type Try = MyInstanceType<(new () => RegExp) | number> }
type Case46 = Expect<Equal<MyInstanceType<{ new (a?: undefined): { filter?: 0 } }>, { filter?: 0 }>>
// @ts-expect-error 47
{ type Try = MyInstanceType<(new () => Date) | undefined> }
type Case48 = Expect<Equal<MyInstanceType<(new (a: () => void) => { delay?: true })>, { delay?: true }>>
// @ts-expect-error 49
{ type Try = MyInstanceType<(new () => Date) | (() => Date)> }
// @ts-expect-error 50
{ type Try = MyInstanceType<{ constructor: new () => Date }> }
type Case51 = Expect<Exactly<MyInstanceType<(abstract new (a?: false) => { delay: '' })>, { delay: '' }>>
// @ts-expect-error 52
{ type Try = MyInstanceType<{ name: string; message: string }> }
type Case53 = Expect<Exactly<MyInstanceType<{ new (...rest: string[][]): { filter?: Date } }>, { filter?: Date }>>
type Case54 = Expect<Exactly<MyInstanceType<(abstract new (a: null) => { delay: readonly [7] })>, { delay: readonly [7] }>>
type Case55 = Expect<Exactly<MyInstanceType<{ new (...rest: ('day' | 'night')[]): { delay: [] } }>, { delay: [] }>>
// @ts-expect-error 56
{ type Try = MyInstanceType<(new () => RegExp) | (() => new () => Date)> }
type Case57 = Expect<Exactly<MyInstanceType<(new (...rest: Map<string, number>[]) => { delay: 'Oban' })>, { delay: 'Oban' }>>
type Case58 = Expect<Equal<MyInstanceType<typeof Queue>['first'], unknown>>
type Case59 = Expect<Equal<MyInstanceType<(new () => { delay?: symbol }) | { new (): { filter: () => void } }>, { delay?: symbol } | { filter: () => void }>>
type Case60 = Expect<Equal<MyInstanceType<{ new (a: [string, number], b: []): { delay: { readonly at?: string } } }>, { delay: { readonly at?: string } }>>
type Case61 = Expect<Exactly<MyInstanceType<(new (...rest: string[]) => { filter?: Date }) | { new (): { delay?: 7 } }>, { filter?: Date } | { delay?: 7 }>>
type Case62 = Expect<Equal<MyInstanceType<(new (a: 7, b: number | undefined, c: { length: number }) => { filter: [] })>, { filter: [] }>>
type Case63 = Expect<Equal<MyInstanceType<(new () => { delay?: Promise<string> }) | (new (a?: '') => { filter?: bigint })>, { delay?: Promise<string> } | { filter?: bigint }>>
type Case64 = Expect<Equal<MyInstanceType<{ new (a: Date | null | undefined, b: RegExp, c: ''): { delay: readonly [7] } }>, { delay: readonly [7] }>>
type Case65 = Expect<Equal<MyInstanceType<(new (a: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => { filter?: '' })>, { filter?: '' }>>
type Case66 = Expect<Equal<MyInstanceType<{ new (a: undefined, b: number, c?: readonly [7]): { filter: string | number } }>, { filter: string | number }>>
type Case67 = Expect<Exactly<MyInstanceType<(abstract new (a: number, b: Date | null | undefined, c?: symbol) => { delay: [] })>, { delay: [] }>>
type Case68 = Expect<Exactly<MyInstanceType<(new (a?: string | number, b?: bigint, ...rest: { id: number }[]) => { delay: false })>, { delay: false }>>
type Case69 = Expect<Exactly<MyInstanceType<(abstract new (a?: RegExp, b?: Map<string, number>, c?: Promise<string>) => { filter?: 0 })>, { filter?: 0 }>>
type Case70 = Expect<Exactly<MyInstanceType<typeof Delay>, Delay>>
type Case71 = Expect<Equal<MyInstanceType<{ new (p0: number, p1: string, p2: string, p3: symbol, p4: boolean): { delay: string | null } }>, { delay: string | null }>>
type Case72 = Expect<Exactly<MyInstanceType<(new (a?: { readonly at?: string }, ...rest: ((id: number) => string)[]) => { delay: undefined })>, { delay: undefined }>>
type Case73 = Expect<Exactly<MyInstanceType<(abstract new (a?: number, b?: null) => { delay: RegExp }) | (abstract new () => { filter?: null })>, { delay: RegExp } | { filter?: null }>>
type Case74 = Expect<Exactly<MyInstanceType<typeof Delay2>, Delay2>>
type Case75 = Expect<Exactly<MyInstanceType<(new (...rest: (string | string[])[]) => { delay: Date | null | undefined }) | (new () => { filter?: null })>, { delay: Date | null | undefined } | { filter?: null }>>
type Case76 = Expect<Exactly<MyInstanceType<typeof Filter>, Filter>>
type Case77 = Expect<Exactly<MyInstanceType<{ new (a: false): { delay: symbol } } | { new (a: undefined, ...rest: [string, number][]): { filter?: symbol } }>, { delay: symbol } | { filter?: symbol }>>
type Case78 = Expect<Equal<MyInstanceType<typeof Filter2>, Filter2>>
type Case79 = Expect<Exactly<MyInstanceType<typeof Delay3>, Delay3>>
type Case80 = Expect<Equal<MyInstanceType<{ new (a: () => void): { delay?: { id: number } } } | { new (a: number, b?: () => void, c?: 7): { filter: undefined } }>, { delay?: { id: number } } | { filter: undefined }>>
type Case81 = Expect<Exactly<MyInstanceType<{ new (a: () => void, b?: (number | undefined)[], ...rest: (Date | null | undefined)[]): { delay?: { length: number } } }>, { delay?: { length: number } }>>
type Case82 = Expect<Equal<MyInstanceType<{ new (p0: symbol, p1: string, p2: string, p3: bigint, p4: string, p5: symbol, p6: bigint): { filter?: readonly number[] } }>, { filter?: readonly number[] }>>
type Case83 = Expect<Exactly<MyInstanceType<typeof Delay4>, Delay4>>
type Case84 = Expect<Exactly<MyInstanceType<(abstract new (p0: boolean, p1: bigint, p2: boolean, p3: number, p4: number, p5: bigint, p6: symbol, p7: number) => { delay?: Date })>, { delay?: Date }>>
type Case85 = Expect<Equal<MyInstanceType<typeof Delay5>, Delay5>>
type Case86 = Expect<Equal<MyInstanceType<{ new (a: { id: number }): { delay: null } } | typeof Filter3>, { delay: null } | Filter3>>
type Case87 = Expect<Equal<MyInstanceType<typeof Filter4>, Filter4>>
type Case88 = Expect<Exactly<MyInstanceType<(abstract new () => { delay?: true }) | typeof Filter5>, { delay?: true } | Filter5>>
type Case89 = Expect<Exactly<MyInstanceType<(new (a: string | string[], b: RegExp) => { filter: boolean }) | { new (a: 'Oban', b: [], ...rest: (() => void)[]): { delay?: 'day' | 'night' } }>, { filter: boolean } | { delay?: 'day' | 'night' }>>
type Case90 = Expect<Exactly<MyInstanceType<typeof Delay6>, Delay6>>
type Case91 = Expect<Exactly<MyInstanceType<(abstract new (a: Promise<string>, b: readonly [7]) => { filter?: string | string[] }) | { new (a: (id: number) => string, ...rest: 0[]): { delay?: bigint } }>, { filter?: string | string[] } | { delay?: bigint }>>
type Case92 = Expect<Exactly<MyInstanceType<typeof Delay7>, Delay7>>
type Case93 = Expect<Exactly<MyInstanceType<{ new (a: number): { delay: (id: number) => string } } | (abstract new (a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, h?: 8) => { filter?: string | string[] })>, { delay: (id: number) => string } | { filter?: string | string[] }>>
type Case94 = Expect<Exactly<MyInstanceType<typeof Delay8 | { new (...rest: [][]): { filter: string[] } }>, Delay8 | { filter: string[] }>>
type Case95 = Expect<Exactly<MyInstanceType<{ new (a: [string, number], b: true, ...rest: (readonly [7])[]): { filter: [string, number] } } | { new (a: string, b: null, c: bigint): { delay?: { length: number } } }>, { filter: [string, number] } | { delay?: { length: number } }>>
type Case96 = Expect<Equal<MyInstanceType<(new (a: 'Oban', b?: () => void) => { filter?: string }) | typeof Delay9>, { filter?: string } | Delay9>>
type Case97 = Expect<Exactly<MyInstanceType<{ new (a: true, ...rest: { name: string; message: string }[]): { delay?: string | null } } | (new (a?: '', b?: (id: number) => string, c?: readonly number[]) => { filter: true })>, { delay?: string | null } | { filter: true }>>
type Case98 = Expect<Exactly<MyInstanceType<{ new (p0: bigint, p1: number, p2: boolean, p3: string): { filter?: 'Oban' } } | typeof Delay10>, { filter?: 'Oban' } | Delay10>>
type Case99 = Expect<Exactly<MyInstanceType<typeof Delay11 | { new (a: false, ...rest: (() => void)[]): { filter: null } }>, Delay11 | { filter: null }>>
type Case100 = Expect<Exactly<MyInstanceType<(new (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => { filter?: string | string[] }) | typeof Delay12>, { filter?: string | string[] } | Delay12>>
type Case101 = Expect<Exactly<MyInstanceType<{ new (a: string[], ...rest: undefined[]): { filter: readonly number[] } } | typeof Delay13>, { filter: readonly number[] } | Delay13>>
type Case102 = Expect<Exactly<MyInstanceType<(abstract new (a: string, b: string | null, c?: false) => { filter: Map<string, number> }) | (abstract new (a?: 0, b?: Map<string, number>, ...rest: (Date | null | undefined)[]) => { delay: Date })>, { filter: Map<string, number> } | { delay: Date }>>
type Case103 = Expect<Exactly<MyInstanceType<(new (a: 1, b: 2, c: 3, d: 4, e: 5, f?: 6, g?: 7, h?: 8) => { delay: (number | undefined)[] }) | (abstract new (a: [string, number], b?: string | number, c?: number | undefined) => { filter?: [string, number] })>, { delay: (number | undefined)[] } | { filter?: [string, number] }>>
type Case104 = Expect<Exactly<MyInstanceType<typeof Filter6 | (new (a?: string | number, b?: RegExp, c?: string | string[]) => { delay?: number | undefined })>, Filter6 | { delay?: number | undefined }>>
type Case105 = Expect<Exactly<MyInstanceType<typeof Delay14 | { new (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g?: 7, ...rest: 8[]): { filter: readonly [7] } }>, Delay14 | { filter: readonly [7] }>>
type Case106 = Expect<Exactly<MyInstanceType<typeof Delay15 | { new (a?: Date | null | undefined, ...rest: ''[]): { filter: { name: string; message: string } } }>, Delay15 | { filter: { name: string; message: string } }>>
type Case107 = Expect<Exactly<MyInstanceType<typeof Delay16 | typeof Filter7>, Delay16 | Filter7>>
