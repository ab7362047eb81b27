// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9d2aea46e48f
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyConstructorParameters } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare class Goblin { constructor(a: string, b?: 7) }
declare abstract class Goblin2 { constructor(a: string, b?: 7) }
declare class Goblin3 { constructor(a: string, b?: 7); then(): void }
declare class Goblin4 { constructor(a: string, b?: 7); health: number }
declare class Goblin5 { constructor(a: string, b?: 7); length: number }
declare class Goblin6 { constructor(a: string, b?: 7); private seed: number }
declare class Goblin7 { constructor(a: string, b?: 7); static count: number }
declare abstract class Goblin8 { constructor(a: string, b?: 7); then(): void }
declare abstract class Goblin9 { constructor(a: string, b?: 7); health: number }
declare abstract class Goblin10 { constructor(a: string, b?: 7); length: number }
declare abstract class Goblin11 { constructor(a: string, b?: 7); private seed: number }
declare abstract class Goblin12 { constructor(a: string, b?: 7); static count: number }
declare class Chief extends Goblin {}
declare class Chief2 extends Goblin2 {}

// @ts-expect-error 1
{ type Try = MyConstructorParameters<{}> }
type Case2 = Expect<Equal<MyConstructorParameters<new () => Date>, []>>
// @ts-expect-error 3
{ type Try = MyConstructorParameters<Date> }
// @ts-expect-error 4
{ type Try = MyConstructorParameters<RegExp> }
// @ts-expect-error 5
{ type Try = MyConstructorParameters<bigint> }
// @ts-expect-error 6
{ type Try = MyConstructorParameters<number> }
// @ts-expect-error 7
{ type Try = MyConstructorParameters<object> }
// @ts-expect-error 8
{ type Try = MyConstructorParameters<string> }
// @ts-expect-error 9
{ type Try = MyConstructorParameters<symbol> }
// @ts-expect-error 10
{ type Try = MyConstructorParameters<boolean> }
// @ts-expect-error 11
{ type Try = MyConstructorParameters<unknown> }
// @ts-expect-error 12
{ type Try = MyConstructorParameters<Function> }
// @ts-expect-error 13
{ type Try = MyConstructorParameters<undefined> }
// @ts-expect-error 14
{ type Try = MyConstructorParameters<() => Date> }
// @ts-expect-error 15
{ type Try = MyConstructorParameters<() => void> }
type Case16 = Expect<Exactly<MyConstructorParameters<abstract new () => Date>, []>>
// @ts-expect-error 17
{ type Try = MyConstructorParameters<{ id: number }> }
// @ts-expect-error 18
{ type Try = MyConstructorParameters<Promise<string>> }
type Case19 = Expect<Exactly<MyConstructorParameters<new (...rest: any[]) => Date>, any[]>>
// @ts-expect-error 20
{ type Try = MyConstructorParameters<{ length: number }> }
type Case21 = Expect<Equal<MyConstructorParameters<new (a: {}, b: object) => Date>, [{}, object]>>
// @ts-expect-error 22
{ type Try = MyConstructorParameters<Map<string, number>> }
// @ts-expect-error 23
{ type Try = MyConstructorParameters<{ prototype: Date }> }
// @ts-expect-error 24
{ type Try = MyConstructorParameters<() => new () => Date> }
type Case25 = Expect<Exactly<MyConstructorParameters<new (...rest: unknown[]) => Date>, unknown[]>>
type Case26 = Expect<Exactly<MyConstructorParameters<new (a: 7, ...rest: 7[]) => Date>, [7, ...7[]]>>
type Case27 = Expect<Equal<MyConstructorParameters<new (a: unknown, b: any) => Date>, [unknown, any]>>
type Case28 = Expect<Equal<MyConstructorParameters<new (a: [string, number]) => Date>, [[string, number]]>>
type Case29 = Expect<Equal<MyConstructorParameters<new (a?: 1, b?: 2, c?: 3) => Date>, [1?, 2?, 3?]>>
// @ts-expect-error 30
{ type Try = MyConstructorParameters<(id: number) => string> }
type Case31 = Expect<Equal<MyConstructorParameters<new (a: boolean, b: 1 | 2) => Date>, [boolean, 1 | 2]>>
type Case32 = Expect<Equal<MyConstructorParameters<new (a: null, b: undefined) => Date>, [null, undefined]>>
type Case33 = Expect<Equal<MyConstructorParameters<{ new (a: 7): Date; count: number }>, [7]>>
// @ts-expect-error 34
{ type Try = MyConstructorParameters<{ readonly at?: string }> }
type Case35 = Expect<Exactly<MyConstructorParameters<new (...rest: [a: 1, b?: 2]) => Date>, [1, 2?]>>
type Case36 = Expect<Equal<MyConstructorParameters<{ new (a: 7): Date; (b: 1): string }>, [7]>>
type Case37 = Expect<Exactly<MyConstructorParameters<abstract new (...rest: any[]) => Date>, any[]>>
type Case38 = Expect<Exactly<MyConstructorParameters<abstract new (a: {}, b: object) => Date>, [{}, object]>>
// @ts-expect-error 39
{ type Try = MyConstructorParameters<(new () => Date) | undefined> }
type Case40 = Expect<Exactly<MyConstructorParameters<new (...rest: (7 | undefined)[]) => Date>, (7 | undefined)[]>>
type Case41 = Expect<Exactly<MyConstructorParameters<abstract new (...rest: unknown[]) => Date>, unknown[]>>
type Case42 = Expect<Exactly<MyConstructorParameters<abstract new (a: 7, ...rest: 7[]) => Date>, [7, ...7[]]>>
type Case43 = Expect<Exactly<MyConstructorParameters<abstract new (a: unknown, b: any) => Date>, [unknown, any]>>
type Case44 = Expect<Exactly<MyConstructorParameters<abstract new (a: [string, number]) => Date>, [[string, number]]>>
type Case45 = Expect<Exactly<MyConstructorParameters<abstract new (a?: 1, b?: 2, c?: 3) => Date>, [1?, 2?, 3?]>>
type Case46 = Expect<Equal<MyConstructorParameters<new (a: string | undefined, b?: 7) => Date>, [string | undefined, 7?]>>
// @ts-expect-error 47
{ type Try = MyConstructorParameters<(new () => Date) | (() => Date)> }
// @ts-expect-error 48
{ type Try = MyConstructorParameters<{ constructor: new () => Date }> }
type Case49 = Expect<Exactly<MyConstructorParameters<abstract new (a: boolean, b: 1 | 2) => Date>, [boolean, 1 | 2]>>
type Case50 = Expect<Exactly<MyConstructorParameters<abstract new (a: null, b: undefined) => Date>, [null, undefined]>>
type Case51 = Expect<Equal<MyConstructorParameters<new (a: readonly 7[], b: Promise<7>) => Date>, [readonly 7[], Promise<7>]>>
type Case52 = Expect<Equal<MyConstructorParameters<new (a?: string | null, b?: unknown) => Date>, [(string | null)?, unknown?]>>
// @ts-expect-error 53
{ type Try = MyConstructorParameters<{ name: string; message: string }> }
type Case54 = Expect<Exactly<MyConstructorParameters<abstract new (...rest: [a: 1, b?: 2]) => Date>, [1, 2?]>>
type Case55 = Expect<Exactly<MyConstructorParameters<abstract new (...rest: (7 | undefined)[]) => Date>, (7 | undefined)[]>>
type Case56 = Expect<Exactly<MyConstructorParameters<new (a: 1, b: 2, c?: 3, ...rest: string[]) => Date>, [1, 2, 3?, ...string[]]>>
type Case57 = Expect<Exactly<MyConstructorParameters<abstract new (a: string | undefined, b?: 7) => Date>, [string | undefined, 7?]>>
type Case58 = Expect<Equal<MyConstructorParameters<new (a: { readonly at?: 7 }, b: () => void) => Date>, [{ readonly at?: 7 }, () => void]>>
type Case59 = Expect<Exactly<MyConstructorParameters<abstract new (a: readonly 7[], b: Promise<7>) => Date>, [readonly 7[], Promise<7>]>>
type Case60 = Expect<Exactly<MyConstructorParameters<abstract new (a?: string | null, b?: unknown) => Date>, [(string | null)?, unknown?]>>
type Case61 = Expect<Exactly<MyConstructorParameters<abstract new (a: 1, b: 2, c?: 3, ...rest: string[]) => Date>, [1, 2, 3?, ...string[]]>>
type Case62 = Expect<Exactly<MyConstructorParameters<abstract new (a: { readonly at?: 7 }, b: () => void) => Date>, [{ readonly at?: 7 }, () => void]>>
type Case63 = Expect<Equal<MyConstructorParameters<typeof Goblin>, [string, 7?]>>
type Case64 = Expect<Exactly<MyConstructorParameters<typeof Goblin2>, [string, 7?]>>
type Case65 = Expect<Equal<MyConstructorParameters<new (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11) => Date>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
type Case66 = Expect<Equal<MyConstructorParameters<typeof Goblin3>, [string, 7?]>>
type Case67 = Expect<Equal<MyConstructorParameters<typeof Goblin4>, [string, 7?]>>
type Case68 = Expect<Equal<MyConstructorParameters<typeof Goblin5>, [string, 7?]>>
type Case69 = Expect<Exactly<MyConstructorParameters<abstract new (a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11) => Date>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
type Case70 = Expect<Equal<MyConstructorParameters<typeof Goblin6>, [string, 7?]>>
type Case71 = Expect<Equal<MyConstructorParameters<typeof Goblin7>, [string, 7?]>>
type Case72 = Expect<Exactly<MyConstructorParameters<typeof Goblin8>, [string, 7?]>>
type Case73 = Expect<Exactly<MyConstructorParameters<typeof Goblin9>, [string, 7?]>>
type Case74 = Expect<Exactly<MyConstructorParameters<typeof Goblin10>, [string, 7?]>>
type Case75 = Expect<Exactly<MyConstructorParameters<typeof Goblin11>, [string, 7?]>>
type Case76 = Expect<Exactly<MyConstructorParameters<typeof Goblin12>, [string, 7?]>>
type Case77 = Expect<Equal<MyConstructorParameters<typeof Chief>, [string, 7?]>>
type Case78 = Expect<Exactly<MyConstructorParameters<typeof Chief2>, [string, 7?]>>
