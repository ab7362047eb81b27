// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 390a93aa3042
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyParameters } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyParameters<() => void>, []>>
// @ts-expect-error 2
{ type Try = MyParameters<{}> }
// @ts-expect-error 3
{ type Try = MyParameters<Date> }
// @ts-expect-error 4
{ type Try = MyParameters<null> }
// @ts-expect-error 5
{ type Try = MyParameters<RegExp> }
// @ts-expect-error 6
{ type Try = MyParameters<bigint> }
// @ts-expect-error 7
{ type Try = MyParameters<number> }
// @ts-expect-error 8
{ type Try = MyParameters<object> }
// @ts-expect-error 9
{ type Try = MyParameters<string> }
// @ts-expect-error 10
{ type Try = MyParameters<symbol> }
// @ts-expect-error 11
{ type Try = MyParameters<boolean> }
// @ts-expect-error 12
{ type Try = MyParameters<unknown> }
type Case13 = Expect<Equal<MyParameters<(a: unknown) => any>, [unknown]>>
type Case14 = Expect<Equal<MyParameters<(a: unknown) => null>, [unknown]>>
// @ts-expect-error 15
{ type Try = MyParameters<undefined> }
type Case16 = Expect<Equal<MyParameters<(a: unknown) => never>, [unknown]>>
type Case17 = Expect<Equal<MyParameters<(a: unknown) => () => 7>, [unknown]>>
type Case18 = Expect<Equal<MyParameters<(a: unknown) => unknown>, [unknown]>>
type Case19 = Expect<Exactly<MyParameters<(...rest: any[]) => void>, any[]>>
type Case20 = Expect<Equal<MyParameters<(a: unknown) => undefined>, [unknown]>>
// @ts-expect-error 21
{ type Try = MyParameters<(() => void)[]> }
// @ts-expect-error 22
{ type Try = MyParameters<{ id: number }> }
type Case23 = Expect<Equal<MyParameters<(a: unknown) => Promise<7>>, [unknown]>>
type Case24 = Expect<Equal<MyParameters<(a: {}, b: object) => void>, [{}, object]>>
type Case25 = Expect<Exactly<MyParameters<(this: Date, a: 7) => void>, [7]>>
// @ts-expect-error 26
{ type Try = MyParameters<Promise<string>> }
type Case27 = Expect<Equal<MyParameters<(a: unknown) => a is string>, [unknown]>>
type Case28 = Expect<Exactly<MyParameters<(...rest: unknown[]) => void>, unknown[]>>
type Case29 = Expect<Exactly<MyParameters<(a: 7, ...rest: 7[]) => void>, [7, ...7[]]>>
type Case30 = Expect<Equal<MyParameters<(a: unknown, b: any) => void>, [unknown, any]>>
type Case31 = Expect<Equal<MyParameters<(a: [string, number]) => void>, [[string, number]]>>
type Case32 = Expect<Equal<MyParameters<(a?: 1, b?: 2, c?: 3) => void>, [1?, 2?, 3?]>>
// @ts-expect-error 33
{ type Try = MyParameters<{ length: number }> }
type Case34 = Expect<Equal<MyParameters<(a: boolean, b: 1 | 2) => void>, [boolean, 1 | 2]>>
// @ts-expect-error 35
{ type Try = MyParameters<(() => void) | null> }
// @ts-expect-error 36
{ type Try = MyParameters<Map<string, number>> }
// @ts-expect-error 37
{ type Try = MyParameters<Promise<() => void>> }
type Case38 = Expect<Equal<MyParameters<(a: null, b: undefined) => void>, [null, undefined]>>
type Case39 = Expect<Equal<MyParameters<{ (a: 7): void; label: string }>, [7]>>
type Case40 = Expect<Exactly<MyParameters<(...rest: [a: 1, b?: 2]) => void>, [1, 2?]>>
// @ts-expect-error 41
{ type Try = MyParameters<(() => void) | string> }
// @ts-expect-error 42
{ type Try = MyParameters<(() => void) | undefined> }
// @ts-expect-error 43
{ type Try = MyParameters<{ readonly at?: string }> }
type Case44 = Expect<Exactly<MyParameters<(...rest: (7 | undefined)[]) => void>, (7 | undefined)[]>>
type Case45 = Expect<Equal<MyParameters<(a: string | undefined, b?: 7) => void>, [string | undefined, 7?]>>
type Case46 = Expect<Equal<MyParameters<(a: readonly 7[], b: Promise<7>) => void>, [readonly 7[], Promise<7>]>>
type Case47 = Expect<Equal<MyParameters<(a?: string | null, b?: unknown) => void>, [(string | null)?, unknown?]>>
// @ts-expect-error 48
{ type Try = MyParameters<{ call(): void; apply(): void }> }
// @ts-expect-error 49
{ type Try = MyParameters<{ name: string; length: number }> }
// @ts-expect-error 50
{ type Try = MyParameters<{ name: string; message: string }> }
type Case51 = Expect<Exactly<MyParameters<(a: 1, b: 2, c?: 3, ...rest: string[]) => void>, [1, 2, 3?, ...string[]]>>
type Case52 = Expect<Equal<MyParameters<(a: { readonly at?: 7 }, b: () => void) => void>, [{ readonly at?: 7 }, () => void]>>
type Case53 = Expect<Equal<MyParameters<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11) => void>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
