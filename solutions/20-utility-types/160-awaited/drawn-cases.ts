// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 65eb54b04f0f
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Task extends PromiseLike<unknown> { cancel(): void }
interface Task2 extends Promise<true> { cancel(): void }
interface Task3 extends Promise<PromiseLike<Promise<'Oban'>>> { cancel(): void }
interface Task4 extends Promise<Promise<() => void> | null> { cancel(): void }
interface Task5 extends Promise<readonly number[]> { cancel(): void }
interface Task6 extends PromiseLike<string> { cancel(): void }
interface Task7 extends PromiseLike<string[]> { cancel(): void }
interface Task8 extends Promise<''> { cancel(): void }
interface Task9 extends PromiseLike<PromiseLike<PromiseLike<symbol>> | ((id: number) => string)> { cancel(): void }
interface Task10 extends Promise<Promise<string> | Map<string, number>> { cancel(): void }
interface Task11 extends Promise<Promise<7>[]> { cancel(): void }
interface Task12 extends Promise<[Promise<7>]> { cancel(): void }
interface Task13 extends Promise<{ then: string }> { cancel(): void }
interface Task14 extends PromiseLike<PromiseLike<PromiseLike<() => void> | Promise<7>[]> | [string, number]> { cancel(): void }
interface Task15 extends PromiseLike<{ id: number }> { cancel(): void }
interface Task16 extends Promise<Set<Promise<7>>> { cancel(): void }
interface Task17 extends PromiseLike<number | undefined> { cancel(): void }
interface Task18 extends Promise<Date | null | undefined> { cancel(): void }
interface Task19 extends Promise<bigint> { cancel(): void }
interface Task20 extends Promise<Task19> { cancel(): void }
interface Task21 extends Promise<false> { cancel(): void }
interface Task22 extends Promise<{ readonly at?: string }> { cancel(): void }
interface Task23 extends PromiseLike<false> { cancel(): void }
interface Task24 extends PromiseLike<undefined> { cancel(): void }
interface Task25 extends PromiseLike<string | null> { cancel(): void }
interface Task26 extends PromiseLike<void> { cancel(): void }

type Case1 = Expect<Equal<MyAwaited<0>, 0>>
type Case2 = Expect<Equal<MyAwaited<7>, 7>>
type Case3 = Expect<Equal<MyAwaited<[]>, []>>
type Case4 = Expect<Equal<MyAwaited<Date>, Date>>
type Case5 = Expect<Equal<MyAwaited<null>, null>>
type Case6 = Expect<Equal<MyAwaited<'Oban'>, 'Oban'>>
type Case7 = Expect<Equal<MyAwaited<symbol>, symbol>>
type Case8 = Expect<Equal<MyAwaited<string[]>, string[]>>
type Case9 = Expect<Equal<MyAwaited<() => void>, () => void>>
type Case10 = Expect<Equal<MyAwaited<Promise<0>>, 0>>
type Case11 = Expect<Equal<MyAwaited<Promise<7>>, 7>>
type Case12 = Expect<Equal<MyAwaited<Promise<''>>, ''>>
type Case13 = Expect<Equal<MyAwaited<string | null>, string | null>>
type Case14 = Expect<Equal<MyAwaited<{ id: number }>, { id: number }>>
type Case15 = Expect<Equal<MyAwaited<'day' | 'night'>, 'day' | 'night'>>
type Case16 = Expect<Equal<MyAwaited<Set<Promise<7>>>, Set<Promise<7>>>>
type Case17 = Expect<Equal<MyAwaited<Promise<true> | ''>, '' | true>>
type Case18 = Expect<Equal<MyAwaited<Promise<RegExp> | null>, RegExp | null>>
type Case19 = Expect<Equal<MyAwaited<Promise<void> | unknown>, unknown>>
type Case20 = Expect<Equal<MyAwaited<Promise<[string, number]>>, [string, number]>>
type Case21 = Expect<Equal<MyAwaited<Promise<readonly [7]> | ''>, '' | readonly [7]>>
type Case22 = Expect<Equal<MyAwaited<Promise<[]> | 'day' | 'night'>, 'day' | 'night' | []>>
type Case23 = Expect<Equal<MyAwaited<PromiseLike<[Promise<7>]> | []>, [] | [Promise<7>]>>
type Case24 = Expect<Equal<MyAwaited<PromiseLike<readonly number[]>>, readonly number[]>>
type Case25 = Expect<Equal<MyAwaited<Promise<void> | Promise<[]> | 0>, void | 0 | []>>
type Case26 = Expect<Equal<MyAwaited<PromiseLike<string> | Promise<null>>, string | null>>
type Case27 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Date>>> | []>, Date | []>>
type Case28 = Expect<Equal<MyAwaited<Promise<bigint> | number | undefined>, number | bigint | undefined>>
type Case29 = Expect<Equal<MyAwaited<Promise<PromiseLike<string[]> | Date>>, string[] | Date>>
type Case30 = Expect<Equal<MyAwaited<PromiseLike<false> | { then: string }>, false | { then: string }>>
type Case31 = Expect<Equal<MyAwaited<Promise<Promise<Promise<[Promise<7>]>>>>, [Promise<7>]>>
type Case32 = Expect<Equal<MyAwaited<Promise<Promise<Promise<readonly [7]>>>>, readonly [7]>>
type Case33 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<''> | string[]>>, '' | string[]>>
type Case34 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string>>>, (id: number) => string>>
type Case35 = Expect<Equal<MyAwaited<Promise<{ catch(): void }> | Promise<7>[]>, Promise<7>[] | { catch: () => void }>>
type Case36 = Expect<Equal<MyAwaited<Promise<{ then: string }> | Promise<symbol>>, symbol | { then: string }>>
type Case37 = Expect<Equal<MyAwaited<Promise<() => void> | Promise<number> | Date>, number | Date | (() => void)>>
type Case38 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<RegExp>>> | true>, true | RegExp>>
type Case39 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<0>> | boolean>>, 0 | boolean>>
type Case40 = Expect<Equal<MyAwaited<PromiseLike<undefined> | (number | undefined)[]>, (number | undefined)[] | undefined>>
type Case41 = Expect<Equal<MyAwaited<PromiseLike<Promise<false> | null> | Promise<[]>>, false | [] | null>>
type Case42 = Expect<Equal<MyAwaited<PromiseLike<string | string[]> | Promise<string>>, string | string[]>>
type Case43 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string>> | bigint>>, string | bigint>>
type Case44 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<bigint>>> | ''>, bigint | ''>>
type Case45 = Expect<Equal<MyAwaited<Promise<Promise<string | number> | string> | symbol>, string | number | symbol>>
type Case46 = Expect<Equal<MyAwaited<Promise<PromiseLike<[]>> | { readonly at?: string }>, { readonly at?: string } | []>>
type Case47 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<undefined> | 'Oban'>>>, 'Oban' | undefined>>
type Case48 = Expect<Equal<MyAwaited<PromiseLike<Promise<() => Promise<7>> | [Promise<7>]>>, (() => Promise<7>) | [Promise<7>]>>
type Case49 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<{ id: number }>> | 7>>, 7 | { id: number }>>
type Case50 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<symbol> | string[]>, symbol | string[] | Promise<7>[]>>
type Case51 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Promise<Promise<7>>>>>>, 7>>
type Case52 = Expect<Equal<MyAwaited<Promise<string | string[]> | PromiseLike<readonly [7]>>, string | string[] | readonly [7]>>
type Case53 = Expect<Equal<MyAwaited<PromiseLike<bigint> | Promise<[Promise<7>]> | string[]>, bigint | string[] | [Promise<7>]>>
type Case54 = Expect<Equal<MyAwaited<PromiseLike<string | null> | PromiseLike<[Promise<7>]>>, string | [Promise<7>] | null>>
type Case55 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<Promise<string>> | []>, string | Promise<7>[] | []>>
type Case56 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<7>>>>>>>, 7>>
type Case57 = Expect<Equal<MyAwaited<PromiseLike<boolean> | PromiseLike<{ readonly at?: string }>>, boolean | { readonly at?: string }>>
type Case58 = Expect<Equal<MyAwaited<Promise<Promise<(number | undefined)[]>> | Promise<() => void>>, (number | undefined)[] | (() => void)>>
type Case59 = Expect<Equal<MyAwaited<PromiseLike<{ value: Promise<7> }> | Promise<{ then: string }>>, { value: Promise<7> } | { then: string }>>
type Case60 = Expect<Equal<MyAwaited<Promise<Promise<{ value: Promise<7> }> | [string, number]> | string>, string | { value: Promise<7> } | [string, number]>>
type Case61 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Promise<Promise<Promise<PromiseLike<7>>>>>>>>, 7>>
type Case62 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Map<string, number>> | string | number>>>, string | number | Map<string, number>>>
type Case63 = Expect<Equal<MyAwaited<Promise<PromiseLike<boolean> | string> | PromiseLike<Set<Promise<7>>>>, string | boolean | Set<Promise<7>>>>
type Case64 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<boolean> | readonly number[]> | Promise<null>>, boolean | readonly number[] | null>>
type Case65 = Expect<Equal<MyAwaited<PromiseLike<Date | null | undefined> | Promise<string[]> | Promise<[]>>, string[] | Date | [] | null | undefined>>
type Case66 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string[]>>> | Promise<'day' | 'night'>>, 'day' | 'night' | string[]>>
type Case67 = Expect<Equal<MyAwaited<PromiseLike<{ then: string }> | PromiseLike<Date> | PromiseLike<unknown>>, unknown>>
type Case68 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | null>> | Promise<readonly number[]> | symbol>, string | symbol | readonly number[] | null>>
type Case69 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<void>> | PromiseLike<() => Promise<7>>> | null>, void | (() => Promise<7>) | null>>
type Case70 = Expect<Equal<MyAwaited<Promise<PromiseLike<'Oban'> | PromiseLike<7> | Set<Promise<7>>> | string[]>, 'Oban' | 7 | string[] | Set<Promise<7>>>>
type Case71 = Expect<Equal<MyAwaited<Task | true>, unknown>>
type Case72 = Expect<Equal<MyAwaited<PromiseLike<[]> | Task2>, true | []>>
type Case73 = Expect<Equal<MyAwaited<Task3>, 'Oban'>>
type Case74 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<7>>>>>>>>>, 7>>
type Case75 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<readonly [7]>> | Promise<{ length: number }> | string | number>, string | number | { length: number } | readonly [7]>>
type Case76 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | PromiseLike<{ length: number }>>>, ((id: number) => string) | { length: number }>>
type Case77 = Expect<Equal<MyAwaited<Promise<Promise<Promise<string | string[]> | PromiseLike<{ id: number }>>> | (() => void)>, string | string[] | { id: number } | (() => void)>>
type Case78 = Expect<Equal<MyAwaited<Promise<PromiseLike<unknown> | { id: number }> | PromiseLike<number> | (() => Promise<7>)>, unknown>>
type Case79 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(number | undefined)[]> | PromiseLike<7> | PromiseLike<Date>>>>, 7 | (number | undefined)[] | Date>>
type Case80 = Expect<Equal<MyAwaited<Promise<Task4>>, (() => void) | null>>
type Case81 = Expect<Equal<MyAwaited<Promise<string | number> | PromiseLike<{ value: Promise<7> }> | PromiseLike<number | undefined>>, string | number | { value: Promise<7> } | undefined>>
type Case82 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string> | Promise<readonly [7]> | RegExp> | Promise<number | undefined>>, number | RegExp | ((id: number) => string) | readonly [7] | undefined>>
type Case83 = Expect<Equal<MyAwaited<Task5 | PromiseLike<Promise<string>>>, string | readonly number[]>>
type Case84 = Expect<Equal<MyAwaited<Promise<PromiseLike<Task6 | Promise<Date>>>>, string | Date>>
type Case85 = Expect<Equal<MyAwaited<PromiseLike<Promise<Task7 | { then: string }>>>, string[] | { then: string }>>
type Case86 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Task8> | ((id: number) => string)>, '' | 0 | ((id: number) => string)>>
type Case87 = Expect<Equal<MyAwaited<Promise<string | string[]> | PromiseLike<{ then: string }> | Promise<number | undefined> | Promise<Set<Promise<7>>>>, string | number | string[] | Set<Promise<7>> | { then: string } | undefined>>
type Case88 = Expect<Equal<MyAwaited<PromiseLike<Promise<number> | Promise<void> | PromiseLike<number> | Promise<() => void> | ((id: number) => string)>>, void | number | (() => void) | ((id: number) => string)>>
type Case89 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ readonly at?: string }> | PromiseLike<number> | { value: Promise<7> }>> | [Promise<7>]>, number | { readonly at?: string } | { value: Promise<7> } | [Promise<7>]>>
type Case90 = Expect<Equal<MyAwaited<PromiseLike<{ length: number }> | Promise<{ readonly at?: string }> | PromiseLike<RegExp> | Promise<Promise<string>>>, string | RegExp | { length: number } | { readonly at?: string }>>
type Case91 = Expect<Equal<MyAwaited<Task9>, symbol | ((id: number) => string)>>
type Case92 = Expect<Equal<MyAwaited<Task10 | { readonly at?: string }>, string | Map<string, number> | { readonly at?: string }>>
type Case93 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ readonly at?: string }>> | PromiseLike<symbol> | Promise<number | undefined>> | Promise<[]>>, number | symbol | { readonly at?: string } | [] | undefined>>
type Case94 = Expect<Equal<MyAwaited<PromiseLike<Promise<{ catch(): void }>> | Task11 | Promise<null>>, Promise<7>[] | { catch: () => void } | null>>
type Case95 = Expect<Equal<MyAwaited<PromiseLike<Task12 | PromiseLike<(number | undefined)[]> | true>>, true | (number | undefined)[] | [Promise<7>]>>
type Case96 = Expect<Equal<MyAwaited<PromiseLike<Task13 | 'day' | 'night'> | { readonly at?: string }>, 'day' | 'night' | { then: string } | { readonly at?: string }>>
type Case97 = Expect<Equal<MyAwaited<Task14>, Promise<7>[] | (() => void) | [string, number]>>
type Case98 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<{ length: number }> | PromiseLike<{ catch(): void }> | Date | null | undefined> | Promise<readonly number[]>>, Date | readonly number[] | { length: number } | { catch: () => void } | null | undefined>>
type Case99 = Expect<Equal<MyAwaited<Promise<Promise<[Promise<7>]> | Promise<undefined>> | PromiseLike<Map<string, number>> | PromiseLike<[string, number]> | readonly [7]>, Map<string, number> | [Promise<7>] | [string, number] | readonly [7] | undefined>>
type Case100 = Expect<Equal<MyAwaited<Promise<PromiseLike<null> | Task15> | Promise<number | undefined>>, number | { id: number } | null | undefined>>
type Case101 = Expect<Equal<MyAwaited<Promise<unknown> | Task16 | Promise<number | undefined> | (() => void)>, unknown>>
type Case102 = Expect<Equal<MyAwaited<Promise<Promise<Task17 | Promise<() => void>>> | PromiseLike<0>>, number | (() => void) | undefined>>
type Case103 = Expect<Equal<MyAwaited<PromiseLike<Task18> | PromiseLike<true> | Promise<() => Promise<7>>>, true | Date | (() => Promise<7>) | null | undefined>>
type Case104 = Expect<Equal<MyAwaited<Task20 | Date | null | undefined>, bigint | Date | null | undefined>>
type Case105 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<RegExp> | PromiseLike<'day' | 'night'> | PromiseLike<(id: number) => string>> | Promise<Date | null | undefined>>>, 'day' | 'night' | Date | RegExp | ((id: number) => string) | null | undefined>>
type Case106 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Map<string, number>> | Promise<Date>> | PromiseLike<() => Promise<7>>> | Promise<'day' | 'night'> | PromiseLike<undefined>>, 'day' | 'night' | Date | Map<string, number> | (() => Promise<7>) | undefined>>
type Case107 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<Set<Promise<7>>>> | Task21 | PromiseLike<[]> | readonly number[]>>, false | readonly number[] | Set<Promise<7>> | []>>
type Case108 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | string[]> | Task22 | Promise<false> | [string, number]>>, string | false | string[] | { readonly at?: string } | [string, number]>>
type Case109 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<string | string[]> | PromiseLike<Map<string, number>>>> | Task23 | null>, string | false | string[] | Map<string, number> | null>>
type Case110 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | Task24> | PromiseLike<number> | 'day' | 'night'>, number | 'day' | 'night' | ((id: number) => string) | undefined>>
type Case111 = Expect<Equal<MyAwaited<Promise<PromiseLike<Task25> | Task26> | Promise<{ catch(): void }> | 7>, void | string | 7 | { catch: () => void } | null>>
type Case112 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<7>>>>>>>>>>>>>>>>>>>>>, 7>>
