// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 627386df9f7a
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Task extends Promise<null> { cancel(): void }
interface Task2 extends Promise<'Oban'> { cancel(): void }
interface Task3 extends Promise<string> { cancel(): void }
interface Task4 extends Promise<bigint> { cancel(): void }
interface Task5 extends PromiseLike<Date> { cancel(): void }
interface Task6 extends PromiseLike<unknown> { cancel(): void }
interface Task7 extends Promise<7> { cancel(): void }
interface Task8 extends Promise<true> { cancel(): void }
interface Task9 extends PromiseLike<{ length: number }> { cancel(): void }
interface Task10 extends Promise<PromiseLike<unknown> | 'day' | 'night'> { cancel(): void }
interface Task11 extends Promise<PromiseLike<PromiseLike<null> | RegExp>> { cancel(): void }
interface Task12 extends Promise<readonly number[]> { cancel(): void }
interface Task13 extends Promise<''> { cancel(): void }
interface Task14 extends PromiseLike<string | null> { cancel(): void }
interface Task15 extends Promise<(id: number) => string> { cancel(): void }
interface Task16 extends Promise<Promise<string> | Map<string, number>> { cancel(): void }
interface Task17 extends Promise<Promise<7>[]> { cancel(): void }
interface Task18 extends Promise<[Promise<7>]> { cancel(): void }
interface Task19 extends Promise<{ then: string }> { cancel(): void }
interface Task20 extends PromiseLike<{ id: number }> { cancel(): void }
interface Task21 extends Promise<Set<Promise<7>>> { cancel(): void }
interface Task22 extends PromiseLike<number | undefined> { cancel(): void }
interface Task23 extends Promise<Date | null | undefined> { cancel(): void }
interface Task24 extends Promise<false> { cancel(): void }
interface Task25 extends Promise<{ readonly at?: string }> { cancel(): void }
interface Task26 extends PromiseLike<undefined> { cancel(): void }
interface Task27 extends Promise<void> { cancel(): void }
interface Task28 extends Promise<Promise<PromiseLike<boolean> | Task27> | Promise<(id: number) => string>> { cancel(): void }

type Case1 = Expect<Equal<MyAwaited<0>, 0>>
type Case2 = Expect<Equal<MyAwaited<7>, 7>>
type Case3 = Expect<Equal<MyAwaited<''>, ''>>
type Case4 = Expect<Equal<MyAwaited<[]>, []>>
type Case5 = Expect<Equal<MyAwaited<Date>, Date>>
type Case6 = Expect<Equal<MyAwaited<null>, null>>
type Case7 = Expect<Equal<MyAwaited<true>, true>>
type Case8 = Expect<Equal<MyAwaited<false>, false>>
type Case9 = Expect<Equal<MyAwaited<symbol>, symbol>>
type Case10 = Expect<Equal<MyAwaited<string[]>, string[]>>
type Case11 = Expect<Equal<MyAwaited<Promise<0>>, 0>>
type Case12 = Expect<Equal<MyAwaited<Promise<''>>, ''>>
type Case13 = Expect<Equal<MyAwaited<[Promise<7>]>, [Promise<7>]>>
type Case14 = Expect<Equal<MyAwaited<Promise<true>>, true>>
type Case15 = Expect<Equal<MyAwaited<string | null>, string | null>>
type Case16 = Expect<Equal<MyAwaited<Promise<false>>, false>>
type Case17 = Expect<Equal<MyAwaited<{ id: number }>, { id: number }>>
type Case18 = Expect<Equal<MyAwaited<string | number>, string | number>>
type Case19 = Expect<Equal<MyAwaited<[string, number]>, [string, number]>>
type Case20 = Expect<Equal<MyAwaited<PromiseLike<true>>, true>>
type Case21 = Expect<Equal<MyAwaited<Promise<true> | ''>, '' | true>>
type Case22 = Expect<Equal<MyAwaited<PromiseLike<false>>, false>>
type Case23 = Expect<Equal<MyAwaited<Promise<() => void>>, () => void>>
type Case24 = Expect<Equal<MyAwaited<Promise<readonly [7]>>, readonly [7]>>
type Case25 = Expect<Equal<MyAwaited<(id: number) => string>, (id: number) => string>>
type Case26 = Expect<Equal<MyAwaited<Promise<Promise<false>>>, false>>
type Case27 = Expect<Equal<MyAwaited<Promise<void> | unknown>, unknown>>
type Case28 = Expect<Equal<MyAwaited<Promise<PromiseLike<[]>>>, []>>
type Case29 = Expect<Equal<MyAwaited<Promise<readonly number[]>>, readonly number[]>>
type Case30 = Expect<Equal<MyAwaited<Promise<Promise<string>> | 7>, string | 7>>
type Case31 = Expect<Equal<MyAwaited<Promise<[]> | 'day' | 'night'>, 'day' | 'night' | []>>
type Case32 = Expect<Equal<MyAwaited<PromiseLike<[Promise<7>]> | []>, [] | [Promise<7>]>>
type Case33 = Expect<Equal<MyAwaited<Promise<void> | Promise<[]> | 0>, void | 0 | []>>
type Case34 = Expect<Equal<MyAwaited<Promise<'Oban'> | { catch(): void }>, 'Oban' | { catch: () => void }>>
type Case35 = Expect<Equal<MyAwaited<Promise<bigint> | { catch(): void }>, bigint | { catch: () => void }>>
type Case36 = Expect<Equal<MyAwaited<PromiseLike<false> | { then: string }>, false | { then: string }>>
type Case37 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<''> | string[]>>, '' | string[]>>
type Case38 = Expect<Equal<MyAwaited<Promise<symbol> | PromiseLike<() => void>>, symbol | (() => void)>>
type Case39 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | (() => Promise<7>)>, Promise<7>[] | (() => Promise<7>)>>
type Case40 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<true>>>>, true>>
type Case41 = Expect<Equal<MyAwaited<Promise<() => void> | Promise<number> | Date>, number | Date | (() => void)>>
type Case42 = Expect<Equal<MyAwaited<Promise<PromiseLike<string | number> | void>>, void | string | number>>
type Case43 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<RegExp>>> | true>, true | RegExp>>
type Case44 = Expect<Equal<MyAwaited<Promise<Promise<string[]> | [string, number]>>, string[] | [string, number]>>
type Case45 = Expect<Equal<MyAwaited<PromiseLike<string | number> | Promise<false>>, string | number | false>>
type Case46 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<0>> | boolean>>, 0 | boolean>>
type Case47 = Expect<Equal<MyAwaited<PromiseLike<undefined> | (number | undefined)[]>, (number | undefined)[] | undefined>>
type Case48 = Expect<Equal<MyAwaited<PromiseLike<Promise<false> | null> | Promise<[]>>, false | [] | null>>
type Case49 = Expect<Equal<MyAwaited<PromiseLike<string | string[]> | Promise<string>>, string | string[]>>
type Case50 = Expect<Equal<MyAwaited<PromiseLike<{ id: number }> | PromiseLike<RegExp>>, RegExp | { id: number }>>
type Case51 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string>> | bigint>>, string | bigint>>
type Case52 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<bigint>>> | ''>, bigint | ''>>
type Case53 = Expect<Equal<MyAwaited<Promise<Promise<string | number> | string> | symbol>, string | number | symbol>>
type Case54 = Expect<Equal<MyAwaited<Promise<Date | null | undefined> | Promise<undefined>>, Date | null | undefined>>
type Case55 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<undefined> | 'Oban'>>>, 'Oban' | undefined>>
type Case56 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<symbol> | string[]>, symbol | string[] | Promise<7>[]>>
type Case57 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Promise<Promise<7>>>>>>, 7>>
type Case58 = Expect<Equal<MyAwaited<PromiseLike<bigint> | Promise<[Promise<7>]> | string[]>, bigint | string[] | [Promise<7>]>>
type Case59 = Expect<Equal<MyAwaited<PromiseLike<string | null> | PromiseLike<[Promise<7>]>>, string | [Promise<7>] | null>>
type Case60 = Expect<Equal<MyAwaited<PromiseLike<Map<string, number>> | PromiseLike<boolean>>, boolean | Map<string, number>>>
type Case61 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<void>> | (() => Promise<7>)>>, void | (() => Promise<7>)>>
type Case62 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<Promise<string>> | []>, string | Promise<7>[] | []>>
type Case63 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<() => void>>> | undefined>, (() => void) | undefined>>
type Case64 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<null> | Set<Promise<7>>>>>, Set<Promise<7>> | null>>
type Case65 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<7>>>>>>>, 7>>
type Case66 = Expect<Equal<MyAwaited<PromiseLike<Date> | Promise<RegExp> | { value: Promise<7> }>, Date | RegExp | { value: Promise<7> }>>
type Case67 = Expect<Equal<MyAwaited<Task>, null>>
type Case68 = Expect<Equal<MyAwaited<Promise<Promise<(number | undefined)[]>> | Promise<() => void>>, (number | undefined)[] | (() => void)>>
type Case69 = Expect<Equal<MyAwaited<Task2>, 'Oban'>>
type Case70 = Expect<Equal<MyAwaited<Task3>, string>>
type Case71 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string | null> | 'day' | 'night'>>>, string | null>>
type Case72 = Expect<Equal<MyAwaited<Promise<Promise<{ value: Promise<7> }> | [string, number]> | string>, string | { value: Promise<7> } | [string, number]>>
type Case73 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<Promise<7>>>>>>>>, 7>>
type Case74 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<boolean> | readonly number[]> | Promise<null>>, boolean | readonly number[] | null>>
type Case75 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<[Promise<7>]>> | Promise<{ then: string }>>>, { then: string } | [Promise<7>]>>
type Case76 = Expect<Equal<MyAwaited<PromiseLike<Promise<(id: number) => string>> | Promise<[string, number]>>, ((id: number) => string) | [string, number]>>
type Case77 = Expect<Equal<MyAwaited<PromiseLike<{ then: string }> | PromiseLike<Date> | PromiseLike<unknown>>, unknown>>
type Case78 = Expect<Equal<MyAwaited<Task4 | unknown>, unknown>>
type Case79 = Expect<Equal<MyAwaited<Promise<Task5>>, Date>>
type Case80 = Expect<Equal<MyAwaited<Promise<PromiseLike<'Oban'> | PromiseLike<7> | Set<Promise<7>>> | string[]>, 'Oban' | 7 | string[] | Set<Promise<7>>>>
type Case81 = Expect<Equal<MyAwaited<Task6 | true>, unknown>>
type Case82 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<[]>>> | Promise<RegExp> | Promise<string | null>>, string | RegExp | [] | null>>
type Case83 = Expect<Equal<MyAwaited<Promise<undefined> | Task7>, 7 | undefined>>
type Case84 = Expect<Equal<MyAwaited<PromiseLike<[]> | Task8>, true | []>>
type Case85 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<[]> | Promise<7> | Date | null | undefined>>>, 7 | Date | [] | null | undefined>>
type Case86 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string | number>> | PromiseLike<number | undefined>>>, string | number | undefined>>
type Case87 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<7>>>>>>>>>, 7>>
type Case88 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<readonly [7]>> | Promise<{ length: number }> | string | number>, string | number | { length: number } | readonly [7]>>
type Case89 = Expect<Equal<MyAwaited<Task9 | unknown>, unknown>>
type Case90 = Expect<Equal<MyAwaited<Promise<Promise<Promise<string | string[]> | PromiseLike<{ id: number }>>> | (() => void)>, string | string[] | { id: number } | (() => void)>>
type Case91 = Expect<Equal<MyAwaited<Promise<PromiseLike<unknown> | { id: number }> | PromiseLike<number> | (() => Promise<7>)>, unknown>>
type Case92 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Map<string, number>>> | Date | null | undefined> | 'day' | 'night'>, 'day' | 'night' | Date | Map<string, number> | null | undefined>>
type Case93 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(number | undefined)[]> | PromiseLike<7> | PromiseLike<Date>>>>, 7 | (number | undefined)[] | Date>>
type Case94 = Expect<Equal<MyAwaited<PromiseLike<readonly [7]> | PromiseLike<{ readonly at?: string }> | PromiseLike<() => void>>, { readonly at?: string } | (() => void) | readonly [7]>>
type Case95 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<undefined> | PromiseLike<Promise<7>[]> | PromiseLike<string>> | number>, string | number | Promise<7>[] | undefined>>
type Case96 = Expect<Equal<MyAwaited<Task10>, unknown>>
type Case97 = Expect<Equal<MyAwaited<Task11>, RegExp | null>>
type Case98 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<Promise<7>[]>> | ((id: number) => string)> | Promise<{ id: number }>>, Promise<7>[] | ((id: number) => string) | { id: number }>>
type Case99 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ length: number }>> | string | string[]> | PromiseLike<readonly number[]>>, string | string[] | readonly number[] | { length: number }>>
type Case100 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string> | Promise<readonly [7]> | RegExp> | Promise<number | undefined>>, number | RegExp | ((id: number) => string) | readonly [7] | undefined>>
type Case101 = Expect<Equal<MyAwaited<Task12 | PromiseLike<Promise<string>>>, string | readonly number[]>>
type Case102 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Task13> | ((id: number) => string)>, '' | 0 | ((id: number) => string)>>
type Case103 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Task14> | 7> | symbol>, string | symbol | 7 | null>>
type Case104 = Expect<Equal<MyAwaited<Promise<string | string[]> | PromiseLike<{ then: string }> | Promise<number | undefined> | Promise<Set<Promise<7>>>>, string | number | string[] | Set<Promise<7>> | { then: string } | undefined>>
type Case105 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ readonly at?: string }> | PromiseLike<number> | { value: Promise<7> }>> | [Promise<7>]>, number | { readonly at?: string } | { value: Promise<7> } | [Promise<7>]>>
type Case106 = Expect<Equal<MyAwaited<PromiseLike<{ length: number }> | Promise<{ readonly at?: string }> | PromiseLike<RegExp> | Promise<Promise<string>>>, string | RegExp | { length: number } | { readonly at?: string }>>
type Case107 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<string[]>>> | Task15>, string[] | ((id: number) => string)>>
type Case108 = Expect<Equal<MyAwaited<Task16 | { readonly at?: string }>, string | Map<string, number> | { readonly at?: string }>>
type Case109 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ readonly at?: string }>> | PromiseLike<symbol> | Promise<number | undefined>> | Promise<[]>>, number | symbol | { readonly at?: string } | [] | undefined>>
type Case110 = Expect<Equal<MyAwaited<PromiseLike<Promise<{ catch(): void }>> | Task17 | Promise<null>>, Promise<7>[] | { catch: () => void } | null>>
type Case111 = Expect<Equal<MyAwaited<PromiseLike<Task18 | PromiseLike<(number | undefined)[]> | true>>, true | (number | undefined)[] | [Promise<7>]>>
type Case112 = Expect<Equal<MyAwaited<PromiseLike<Task19 | 'day' | 'night'> | { readonly at?: string }>, 'day' | 'night' | { then: string } | { readonly at?: string }>>
type Case113 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<{ length: number }> | PromiseLike<{ catch(): void }> | Date | null | undefined> | Promise<readonly number[]>>, Date | readonly number[] | { length: number } | { catch: () => void } | null | undefined>>
type Case114 = Expect<Equal<MyAwaited<Promise<Promise<[Promise<7>]> | Promise<undefined>> | PromiseLike<Map<string, number>> | PromiseLike<[string, number]> | readonly [7]>, Map<string, number> | [Promise<7>] | [string, number] | readonly [7] | undefined>>
type Case115 = Expect<Equal<MyAwaited<Promise<PromiseLike<null> | Task20> | Promise<number | undefined>>, number | { id: number } | null | undefined>>
type Case116 = Expect<Equal<MyAwaited<Promise<unknown> | Task21 | Promise<number | undefined> | (() => void)>, unknown>>
type Case117 = Expect<Equal<MyAwaited<Promise<Promise<Task22 | Promise<() => void>>> | PromiseLike<0>>, number | (() => void) | undefined>>
type Case118 = Expect<Equal<MyAwaited<PromiseLike<Task23> | PromiseLike<true> | Promise<() => Promise<7>>>, true | Date | (() => Promise<7>) | null | undefined>>
type Case119 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Map<string, number>> | Promise<Date>> | PromiseLike<() => Promise<7>>> | Promise<'day' | 'night'> | PromiseLike<undefined>>, 'day' | 'night' | Date | Map<string, number> | (() => Promise<7>) | undefined>>
type Case120 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<Set<Promise<7>>>> | Task24 | PromiseLike<[]> | readonly number[]>>, false | readonly number[] | Set<Promise<7>> | []>>
type Case121 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | string[]> | Task25 | Promise<false> | [string, number]>>, string | false | string[] | { readonly at?: string } | [string, number]>>
type Case122 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | Task26> | PromiseLike<number> | 'day' | 'night'>, number | 'day' | 'night' | ((id: number) => string) | undefined>>
type Case123 = Expect<Equal<MyAwaited<Task28>, void | boolean | ((id: number) => string)>>
type Case124 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<7>>>>>>>>>>>>>>>>>>>>>, 7>>
