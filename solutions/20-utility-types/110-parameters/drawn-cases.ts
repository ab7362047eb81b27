// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0d44004de419
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyParameters } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type Case1 = Expect<Equal<MyParameters<() => void>, []>>
// @ts-expect-error 2
{ type Try = MyParameters<Date> }
// @ts-expect-error 3
{ type Try = MyParameters<null> }
// @ts-expect-error 4
{ type Try = MyParameters<RegExp> }
// @ts-expect-error 5
{ type Try = MyParameters<bigint> }
// @ts-expect-error 6
{ type Try = MyParameters<number> }
// @ts-expect-error 7
{ type Try = MyParameters<object> }
// @ts-expect-error 8
{ type Try = MyParameters<string> }
// @ts-expect-error 9
{ type Try = MyParameters<symbol> }
// @ts-expect-error 10
{ type Try = MyParameters<boolean> }
// @ts-expect-error 11
{ type Try = MyParameters<unknown> }
type Case12 = Expect<Equal<MyParameters<(a: unknown) => any>, [unknown]>>
type Case13 = Expect<Equal<MyParameters<(a: unknown) => null>, [unknown]>>
// @ts-expect-error 14
{ type Try = MyParameters<undefined> }
type Case15 = Expect<Equal<MyParameters<(a: unknown) => never>, [unknown]>>
type Case16 = Expect<Equal<MyParameters<(a: unknown) => () => 7>, [unknown]>>
type Case17 = Expect<Equal<MyParameters<(a: unknown) => unknown>, [unknown]>>
type Case18 = Expect<Equal<MyParameters<(a: unknown) => undefined>, [unknown]>>
// @ts-expect-error 19
{ type Try = MyParameters<(() => void)[]> }
// @ts-expect-error 20
{ type Try = MyParameters<{ id: number }> }
type Case21 = Expect<Equal<MyParameters<(a: unknown) => Promise<7>>, [unknown]>>
// @ts-expect-error 22
{ type Try = MyParameters<Promise<string>> }
type Case23 = Expect<Equal<MyParameters<(a: unknown) => a is string>, [unknown]>>
type Case24 = Expect<Exactly<MyParameters<(...rest: unknown[]) => void>, unknown[]>>
type Case25 = Expect<Exactly<MyParameters<(a: 7, ...rest: 7[]) => void>, [7, ...7[]]>>
type Case26 = Expect<Equal<MyParameters<(a: unknown, b: any) => void>, [unknown, any]>>
type Case27 = Expect<Equal<MyParameters<(a: [string, number]) => void>, [[string, number]]>>
// @ts-expect-error 28
{ type Try = MyParameters<{ length: number }> }
type Case29 = Expect<Equal<MyParameters<(a: boolean, b: 1 | 2) => void>, [boolean, 1 | 2]>>
// @ts-expect-error 30
{ type Try = MyParameters<Map<string, number>> }
type Case31 = Expect<Equal<MyParameters<(a: null, b: undefined) => void>, [null, undefined]>>
type Case32 = Expect<Equal<MyParameters<{ (a: 7): void; label: string }>, [7]>>
// @ts-expect-error 33
{ type Try = MyParameters<(() => void) | string> }
// @ts-expect-error 34
{ type Try = MyParameters<(() => void) | undefined> }
// @ts-expect-error 35
{ type Try = MyParameters<{ readonly at?: string }> }
type Case36 = Expect<Exactly<MyParameters<(...rest: (7 | undefined)[]) => void>, (7 | undefined)[]>>
type Case37 = Expect<Equal<MyParameters<(a: string | undefined, b?: 7) => void>, [string | undefined, 7?]>>
type Case38 = Expect<Equal<MyParameters<(a: readonly 7[], b: Promise<7>) => void>, [readonly 7[], Promise<7>]>>
type Case39 = Expect<Equal<MyParameters<(a?: string | null, b?: unknown) => void>, [(string | null)?, unknown?]>>
// @ts-expect-error 40
{ type Try = MyParameters<{ call(): void; apply(): void }> }
// @ts-expect-error 41
{ type Try = MyParameters<{ name: string; length: number }> }
// @ts-expect-error 42
{ type Try = MyParameters<{ name: string; message: string }> }
type Case43 = Expect<Exactly<MyParameters<(a: 1, b: 2, c?: 3, ...rest: string[]) => void>, [1, 2, 3?, ...string[]]>>
type Case44 = Expect<Equal<MyParameters<(a: { readonly at?: 7 }, b: () => void) => void>, [{ readonly at?: 7 }, () => void]>>
type Case45 = Expect<Equal<MyParameters<(a: 1, b: 2, c: 3, d: 4, e: 5, f: 6, g: 7, h: 8, i: 9, j: 10, k: 11) => void>, [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]>>
