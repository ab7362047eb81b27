// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 970178c718da
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Task extends PromiseLike<never> { cancel(): void }
interface Task2 extends Promise<7> { cancel(): void }
interface Task3 extends PromiseLike<true> { cancel(): void }
interface Task4 extends Promise<PromiseLike<void> | 'day' | 'night'> { cancel(): void }
interface Task5 extends Promise<readonly number[]> { cancel(): void }
interface Task6 extends PromiseLike<string[]> { cancel(): void }
interface Task7 extends Promise<PromiseLike<PromiseLike<RegExp>> | Promise<{}> | void> { cancel(): void }
interface Task8 extends Promise<''> { cancel(): void }
interface Task9 extends Promise<unknown> { cancel(): void }
interface Task10 extends PromiseLike<string | null> { cancel(): void }
interface Task11 extends Promise<{}> { cancel(): void }
interface Task12 extends PromiseLike<PromiseLike<PromiseLike<() => void> | unknown> | [string, number]> { cancel(): void }
interface Task13 extends Promise<Promise<string> | Map<string, number>> { cancel(): void }
interface Task14 extends PromiseLike<{ id: number }> { cancel(): void }
interface Task15 extends PromiseLike<number | undefined> { cancel(): void }
interface Task16 extends Promise<false> { cancel(): void }
interface Task17 extends Promise<bigint> { cancel(): void }
interface Task18 extends Promise<Task17> { cancel(): void }
interface Task19 extends Promise<{ id: number }> { cancel(): void }
interface Task20 extends PromiseLike<false> { cancel(): void }
interface Task21 extends Promise<PromiseLike<Task> | Date | null | undefined> { cancel(): void }
interface Task22 extends PromiseLike<undefined> { cancel(): void }
interface Task23 extends Promise<{ catch(): void }> { cancel(): void }
interface Task24 extends Promise<Task23 | PromiseLike<(id: number) => string>> { cancel(): void }

type Case1 = Expect<Equal<MyAwaited<0>, 0>>
type Case2 = Expect<Equal<MyAwaited<7>, 7>>
type Case3 = Expect<Equal<MyAwaited<''>, ''>>
type Case4 = Expect<Equal<MyAwaited<[]>, []>>
type Case5 = Expect<Equal<MyAwaited<Date>, Date>>
type Case6 = Expect<Equal<MyAwaited<null>, null>>
type Case7 = Expect<Equal<MyAwaited<true>, true>>
type Case8 = Expect<Equal<MyAwaited<false>, false>>
type Case9 = Expect<Equal<MyAwaited<never>, never>>
type Case10 = Expect<Equal<MyAwaited<string>, string>>
type Case11 = Expect<Equal<MyAwaited<string[]>, string[]>>
type Case12 = Expect<Equal<MyAwaited<() => void>, () => void>>
type Case13 = Expect<Equal<MyAwaited<Promise<0>>, 0>>
type Case14 = Expect<Equal<MyAwaited<Promise<''>>, ''>>
type Case15 = Expect<Equal<MyAwaited<[Promise<7>]>, [Promise<7>]>>
type Case16 = Expect<Equal<MyAwaited<readonly [7]>, readonly [7]>>
type Case17 = Expect<Equal<MyAwaited<Promise<true>>, true>>
type Case18 = Expect<Equal<MyAwaited<Promise<false>>, false>>
type Case19 = Expect<Equal<MyAwaited<Promise<never>>, never>>
type Case20 = Expect<Equal<MyAwaited<Promise<'Oban'>>, 'Oban'>>
type Case21 = Expect<Equal<MyAwaited<string | number>, string | number>>
type Case22 = Expect<Equal<MyAwaited<[string, number]>, [string, number]>>
type Case23 = Expect<Equal<MyAwaited<PromiseLike<true>>, true>>
type Case24 = Expect<Equal<MyAwaited<PromiseLike<false>>, false>>
type Case25 = Expect<Equal<MyAwaited<PromiseLike<never>>, never>>
type Case26 = Expect<Equal<MyAwaited<number | undefined>, number | undefined>>
type Case27 = Expect<Equal<MyAwaited<Promise<[]> | number>, number | []>>
type Case28 = Expect<Equal<MyAwaited<(id: number) => string>, (id: number) => string>>
type Case29 = Expect<Equal<MyAwaited<Promise<Promise<false>>>, false>>
type Case30 = Expect<Equal<MyAwaited<{ readonly at?: string }>, { readonly at?: string }>>
type Case31 = Expect<Equal<MyAwaited<Promise<PromiseLike<never>>>, never>>
type Case32 = Expect<Equal<MyAwaited<PromiseLike<Promise<false>>>, false>>
type Case33 = Expect<Equal<MyAwaited<Promise<Promise<string>> | 7>, string | 7>>
type Case34 = Expect<Equal<MyAwaited<Promise<true> | readonly [7]>, true | readonly [7]>>
type Case35 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<[]>>>, []>>
type Case36 = Expect<Equal<MyAwaited<Promise<unknown> | [Promise<7>]>, unknown>>
type Case37 = Expect<Equal<MyAwaited<Promise<void> | Promise<symbol>>, void | symbol>>
type Case38 = Expect<Equal<MyAwaited<Promise<Promise<Promise<never>>>>, never>>
type Case39 = Expect<Equal<MyAwaited<Promise<never> | Promise<[]> | 0>, 0 | []>>
type Case40 = Expect<Equal<MyAwaited<Promise<string[]> | { id: number }>, string[] | { id: number }>>
type Case41 = Expect<Equal<MyAwaited<PromiseLike<AsyncIterable<7>> | []>, AsyncIterable<7, any, any> | []>>
type Case42 = Expect<Equal<MyAwaited<PromiseLike<7> | { length: number }>, 7 | { length: number }>>
type Case43 = Expect<Equal<MyAwaited<PromiseLike<readonly number[]> | {}>, readonly number[] | {}>>
type Case44 = Expect<Equal<MyAwaited<Promise<bigint> | number | undefined>, number | bigint | undefined>>
type Case45 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<never> | {}>>, {}>>
type Case46 = Expect<Equal<MyAwaited<Promise<Promise<Map<string, number>>>>, Map<string, number>>>
type Case47 = Expect<Equal<MyAwaited<Promise<PromiseLike<string[]> | Date>>, string[] | Date>>
type Case48 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<''> | string[]>>, '' | string[]>>
type Case49 = Expect<Equal<MyAwaited<PromiseLike<false> | (() => Promise<7>)>, false | (() => Promise<7>)>>
type Case50 = Expect<Equal<MyAwaited<Promise<{ then: string }> | Promise<7>[]>, Promise<7>[] | { then: string }>>
type Case51 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<true>>>>, true>>
type Case52 = Expect<Equal<MyAwaited<Promise<() => void> | Promise<number> | Date>, number | Date | (() => void)>>
type Case53 = Expect<Equal<MyAwaited<PromiseLike<{}> | PromiseLike<string | null>>, string | {} | null>>
type Case54 = Expect<Equal<MyAwaited<PromiseLike<Date> | Promise<RegExp> | unknown>, unknown>>
type Case55 = Expect<Equal<MyAwaited<PromiseLike<string | number> | Promise<false>>, string | number | false>>
type Case56 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<0>> | boolean>>, 0 | boolean>>
type Case57 = Expect<Equal<MyAwaited<PromiseLike<undefined> | (number | undefined)[]>, (number | undefined)[] | undefined>>
type Case58 = Expect<Equal<MyAwaited<PromiseLike<string | string[]> | Promise<string>>, string | string[]>>
type Case59 = Expect<Equal<MyAwaited<PromiseLike<bigint> | Promise<unknown> | string[]>, unknown>>
type Case60 = Expect<Equal<MyAwaited<Promise<{ catch(): void }> | { value: Promise<7> }>, { catch: () => void } | { value: Promise<7> }>>
type Case61 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<bigint>>> | ''>, bigint | ''>>
type Case62 = Expect<Equal<MyAwaited<PromiseLike<boolean> | PromiseLike<{ id: number }>>, boolean | { id: number }>>
type Case63 = Expect<Equal<MyAwaited<Promise<Promise<string | number> | string> | symbol>, string | number | symbol>>
type Case64 = Expect<Equal<MyAwaited<PromiseLike<[string, number]> | Promise<void> | null>, void | [string, number] | null>>
type Case65 = Expect<Equal<MyAwaited<Promise<Date | null | undefined> | Promise<undefined>>, Date | null | undefined>>
type Case66 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<undefined> | 'Oban'>>>, 'Oban' | undefined>>
type Case67 = Expect<Equal<MyAwaited<PromiseLike<Promise<undefined> | Promise<() => void>>>, (() => void) | undefined>>
type Case68 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Promise<Promise<7>>>>>>, 7>>
type Case69 = Expect<Equal<MyAwaited<PromiseLike<Map<string, number>> | PromiseLike<boolean>>, boolean | Map<string, number>>>
type Case70 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<Promise<string>> | []>, string | Promise<7>[] | []>>
type Case71 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<'day' | 'night'>> | string | null>, string | null>>
type Case72 = Expect<Equal<MyAwaited<Promise<Promise<[Promise<7>]> | [string, number]> | string>, string | [Promise<7>] | [string, number]>>
type Case73 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<7>>>>>>>, 7>>
type Case74 = Expect<Equal<MyAwaited<PromiseLike<{ readonly at?: string }> | PromiseLike<RegExp>>, RegExp | { readonly at?: string }>>
type Case75 = Expect<Equal<MyAwaited<Promise<Promise<(number | undefined)[]>> | Promise<() => void>>, (number | undefined)[] | (() => void)>>
type Case76 = Expect<Equal<MyAwaited<Task>, never>>
type Case77 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<(number | undefined)[]> | string>>>, string | (number | undefined)[]>>
type Case78 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Promise<Promise<Promise<PromiseLike<7>>>>>>>>, 7>>
type Case79 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<{}>> | PromiseLike<[Promise<7>]>> | null>, {} | [Promise<7>] | null>>
type Case80 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<boolean> | readonly number[]> | Promise<null>>, boolean | readonly number[] | null>>
type Case81 = Expect<Equal<MyAwaited<Promise<Promise<string[]> | Promise<Set<Promise<7>>> | string | string[]>>, string | string[] | Set<Promise<7>>>>
type Case82 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | null>> | Promise<readonly number[]> | symbol>, string | symbol | readonly number[] | null>>
type Case83 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Set<Promise<7>>>> | Promise<() => Promise<7>>>>, Set<Promise<7>> | (() => Promise<7>)>>
type Case84 = Expect<Equal<MyAwaited<Promise<PromiseLike<'Oban'> | PromiseLike<7> | { catch(): void }> | string[]>, 'Oban' | 7 | string[] | { catch: () => void }>>
type Case85 = Expect<Equal<MyAwaited<Promise<{ finally(): void; catch(): void }> | PromiseLike<symbol> | string[]>, symbol | string[] | { finally: () => void; catch: () => void }>>
type Case86 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<true>> | PromiseLike<{ then: string }>> | false>, boolean | { then: string }>>
type Case87 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ value: Promise<7> }>> | Promise<AsyncIterable<7>>>>, AsyncIterable<7, any, any> | { value: Promise<7> }>>
type Case88 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<[]> | Promise<7> | Date | null | undefined>>>, 7 | Date | [] | null | undefined>>
type Case89 = Expect<Equal<MyAwaited<Promise<Date> | PromiseLike<{ finally(): void; catch(): void }> | 'day' | 'night'>, 'day' | 'night' | Date | { finally: () => void; catch: () => void }>>
type Case90 = Expect<Equal<MyAwaited<PromiseLike<() => Promise<7>> | PromiseLike<Date> | PromiseLike<AsyncIterable<7>>>, AsyncIterable<7, any, any> | Date | (() => Promise<7>)>>
type Case91 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<7>>>>>>>>>, 7>>
type Case92 = Expect<Equal<MyAwaited<Task2 | PromiseLike<Promise<7>[]>>, 7 | Promise<7>[]>>
type Case93 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<{}>> | ((id: number) => string)> | Promise<{ id: number }>>, ((id: number) => string) | { id: number } | {}>>
type Case94 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<readonly [7]>> | Promise<{ length: number }> | string | number>, string | number | { length: number } | readonly [7]>>
type Case95 = Expect<Equal<MyAwaited<PromiseLike<Promise<Task3>>>, true>>
type Case96 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<unknown> | Promise<string | number>> | number | undefined>>, unknown>>
type Case97 = Expect<Equal<MyAwaited<Task4>, void | 'day' | 'night'>>
type Case98 = Expect<Equal<MyAwaited<Promise<PromiseLike<Set<Promise<7>>> | { readonly at?: string }> | PromiseLike<number> | unknown>, unknown>>
type Case99 = Expect<Equal<MyAwaited<Promise<Promise<Promise<string>> | Promise<{ catch(): void }> | PromiseLike<{}> | { then: string }>>, string | { catch: () => void } | { then: string } | {}>>
type Case100 = Expect<Equal<MyAwaited<Promise<string | string[]> | PromiseLike<{}> | Promise<number | undefined> | Promise<Set<Promise<7>>>>, string | number | string[] | Set<Promise<7>> | {} | undefined>>
type Case101 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string> | Promise<readonly [7]> | RegExp> | Promise<number | undefined>>, number | RegExp | ((id: number) => string) | readonly [7] | undefined>>
type Case102 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<undefined> | PromiseLike<{ value: Promise<7> }> | PromiseLike<string>> | number>, string | number | { value: Promise<7> } | undefined>>
type Case103 = Expect<Equal<MyAwaited<Task5 | PromiseLike<Promise<string>>>, string | readonly number[]>>
type Case104 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ length: number }> | PromiseLike<number> | { then: string }>> | Promise<7>[]>, number | Promise<7>[] | { length: number } | { then: string }>>
type Case105 = Expect<Equal<MyAwaited<PromiseLike<Promise<Task6 | [Promise<7>]>>>, string[] | [Promise<7>]>>
type Case106 = Expect<Equal<MyAwaited<Task7>, void | RegExp | {}>>
type Case107 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Task8> | ((id: number) => string)>, '' | 0 | ((id: number) => string)>>
type Case108 = Expect<Equal<MyAwaited<PromiseLike<Task9 | { name: string; message: string }>>, unknown>>
type Case109 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Task10> | 7> | symbol>, string | symbol | 7 | null>>
type Case110 = Expect<Equal<MyAwaited<PromiseLike<Task11 | PromiseLike<(number | undefined)[]> | true>>, true | (number | undefined)[] | {}>>
type Case111 = Expect<Equal<MyAwaited<Task12>, unknown>>
type Case112 = Expect<Equal<MyAwaited<Task13 | { name: string; message: string }>, string | Map<string, number> | { name: string; message: string }>>
type Case113 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ name: string; message: string }>> | PromiseLike<symbol> | Promise<number | undefined>> | Promise<[]>>, number | symbol | { name: string; message: string } | [] | undefined>>
type Case114 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<{ length: number }> | PromiseLike<AsyncIterable<7>> | Date | null | undefined> | Promise<readonly number[]>>, AsyncIterable<7, any, any> | Date | readonly number[] | { length: number } | null | undefined>>
type Case115 = Expect<Equal<MyAwaited<Promise<PromiseLike<null> | Task14> | Promise<number | undefined>>, number | { id: number } | null | undefined>>
type Case116 = Expect<Equal<MyAwaited<Promise<Promise<Task15 | Promise<() => void>>> | PromiseLike<0>>, number | (() => void) | undefined>>
type Case117 = Expect<Equal<MyAwaited<Promise<Promise<Set<Promise<7>>> | Promise<undefined>> | PromiseLike<Map<string, number>> | PromiseLike<[string, number]> | readonly [7]>, Map<string, number> | Set<Promise<7>> | [string, number] | readonly [7] | undefined>>
type Case118 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<{}>> | Task16 | PromiseLike<[]> | readonly number[]>>, false | readonly number[] | {} | []>>
type Case119 = Expect<Equal<MyAwaited<Task18 | Date | null | undefined>, bigint | Date | null | undefined>>
type Case120 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | string[]> | Task19 | Promise<false> | [string, number]>>, string | false | string[] | { id: number } | [string, number]>>
type Case121 = Expect<Equal<MyAwaited<Promise<Promise<Promise<[string, number]> | PromiseLike<{ catch(): void }> | PromiseLike<Date | null | undefined> | Promise<7>[]> | (() => Promise<7>)>>, Promise<7>[] | Date | { catch: () => void } | (() => Promise<7>) | [string, number] | null | undefined>>
type Case122 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Map<string, number>> | Promise<Date>> | PromiseLike<{ then: string }>> | Promise<'day' | 'night'> | PromiseLike<undefined>>, 'day' | 'night' | Date | Map<string, number> | { then: string } | undefined>>
type Case123 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<string | string[]> | PromiseLike<Map<string, number>>>> | Task20 | null>, string | false | string[] | Map<string, number> | null>>
type Case124 = Expect<Equal<MyAwaited<Task21>, Date | null | undefined>>
type Case125 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | Task22> | PromiseLike<number> | 'day' | 'night'>, number | 'day' | 'night' | ((id: number) => string) | undefined>>
type Case126 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<7>>>>>>>>>>>>>>>>>>>>>, 7>>
type Case127 = Expect<Equal<MyAwaited<Promise<Task24 | PromiseLike<string | number>> | 'day' | 'night'>, string | number | { catch: () => void } | ((id: number) => string)>>
