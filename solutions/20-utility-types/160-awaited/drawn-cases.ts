// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f80393598937
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Task extends PromiseLike<true> { cancel(): void }
interface Task2 extends PromiseLike<never> { cancel(): void }
interface Task3 extends Promise<7> { cancel(): void }
interface Task4 extends Promise<number | undefined> { cancel(): void }
interface Task5 extends Promise<Promise<PromiseLike<Date>> | PromiseLike<never>> { cancel(): void }
interface Task6 extends Promise<Promise<string | null>> { cancel(): void }
interface Task7 extends Promise<PromiseLike<PromiseLike<RegExp>> | Promise<{}> | void> { cancel(): void }
interface Task8 extends PromiseLike<Promise<{ length: number }>> { cancel(): void }
interface Task9 extends Promise<''> { cancel(): void }
interface Task10 extends Promise<{}> { cancel(): void }
interface Task11 extends Promise<Date | null | undefined> { cancel(): void }
interface Task12 extends Promise<Promise<string> | Map<string, number>> { cancel(): void }
interface Task13 extends PromiseLike<string | number> { cancel(): void }
interface Task14 extends Promise<{ id: number }> { cancel(): void }
interface Task15 extends Promise<false> { cancel(): void }
interface Task16 extends PromiseLike<undefined> { cancel(): void }
interface Task17 extends Promise<bigint> { cancel(): void }
interface Task18 extends Promise<[Promise<7>]> { cancel(): void }
interface Task19 extends PromiseLike<string | null> { cancel(): void }
interface Task20 extends PromiseLike<() => Promise<7>> { cancel(): void }

type Case1 = Expect<Equal<MyAwaited<0>, 0>>
type Case2 = Expect<Equal<MyAwaited<7>, 7>>
type Case3 = Expect<Equal<MyAwaited<''>, ''>>
type Case4 = Expect<Equal<MyAwaited<[]>, []>>
type Case5 = Expect<Equal<MyAwaited<{}>, {}>>
type Case6 = Expect<Equal<MyAwaited<null>, null>>
type Case7 = Expect<Equal<MyAwaited<true>, true>>
type Case8 = Expect<Equal<MyAwaited<void>, void>>
type Case9 = Expect<Equal<MyAwaited<false>, false>>
type Case10 = Expect<Equal<MyAwaited<never>, never>>
type Case11 = Expect<Equal<MyAwaited<'Oban'>, 'Oban'>>
type Case12 = Expect<Equal<MyAwaited<RegExp>, RegExp>>
type Case13 = Expect<Equal<MyAwaited<number>, number>>
type Case14 = Expect<Equal<MyAwaited<string>, string>>
type Case15 = Expect<Equal<MyAwaited<symbol>, symbol>>
type Case16 = Expect<Equal<MyAwaited<unknown>, unknown>>
type Case17 = Expect<Equal<MyAwaited<string[]>, string[]>>
type Case18 = Expect<Equal<MyAwaited<undefined>, undefined>>
type Case19 = Expect<Equal<MyAwaited<() => void>, () => void>>
type Case20 = Expect<Equal<MyAwaited<Promise<7>[]>, Promise<7>[]>>
type Case21 = Expect<Equal<MyAwaited<[Promise<7>]>, [Promise<7>]>>
type Case22 = Expect<Equal<MyAwaited<readonly [7]>, readonly [7]>>
type Case23 = Expect<Equal<MyAwaited<Promise<true>>, true>>
type Case24 = Expect<Equal<MyAwaited<Promise<false>>, false>>
type Case25 = Expect<Equal<MyAwaited<Promise<never>>, never>>
type Case26 = Expect<Equal<MyAwaited<{ id: number }>, { id: number }>>
type Case27 = Expect<Equal<MyAwaited<'day' | 'night'>, 'day' | 'night'>>
type Case28 = Expect<Equal<MyAwaited<Promise<string>>, string>>
type Case29 = Expect<Equal<MyAwaited<Set<Promise<7>>>, Set<Promise<7>>>>
type Case30 = Expect<Equal<MyAwaited<string | number>, string | number>>
type Case31 = Expect<Equal<MyAwaited<() => Promise<7>>, () => Promise<7>>>
type Case32 = Expect<Equal<MyAwaited<AsyncIterable<7>>, AsyncIterable<7, any, any>>>
type Case33 = Expect<Equal<MyAwaited<[string, number]>, [string, number]>>
type Case34 = Expect<Equal<MyAwaited<{ then: string }>, { then: string }>>
type Case35 = Expect<Equal<MyAwaited<PromiseLike<true>>, true>>
type Case36 = Expect<Equal<MyAwaited<readonly number[]>, readonly number[]>>
type Case37 = Expect<Equal<MyAwaited<string | string[]>, string | string[]>>
type Case38 = Expect<Equal<MyAwaited<{ catch(): void }>, { catch: () => void }>>
type Case39 = Expect<Equal<MyAwaited<Promise<true> | ''>, '' | true>>
type Case40 = Expect<Equal<MyAwaited<PromiseLike<false>>, false>>
type Case41 = Expect<Equal<MyAwaited<PromiseLike<never>>, never>>
type Case42 = Expect<Equal<MyAwaited<PromiseLike<string[]>>, string[]>>
type Case43 = Expect<Equal<MyAwaited<{ value: Promise<7> }>, { value: Promise<7> }>>
type Case44 = Expect<Equal<MyAwaited<(id: number) => string>, (id: number) => string>>
type Case45 = Expect<Equal<MyAwaited<(number | undefined)[]>, (number | undefined)[]>>
type Case46 = Expect<Equal<MyAwaited<Date | null | undefined>, Date | null | undefined>>
type Case47 = Expect<Equal<MyAwaited<Promise<Promise<false>>>, false>>
type Case48 = Expect<Equal<MyAwaited<Promise<Set<Promise<7>>>>, Set<Promise<7>>>>
type Case49 = Expect<Equal<MyAwaited<{ readonly at?: string }>, { readonly at?: string }>>
type Case50 = Expect<Equal<MyAwaited<Promise<PromiseLike<never>>>, never>>
type Case51 = Expect<Equal<MyAwaited<Promise<string | null> | {}>, string | {} | null>>
type Case52 = Expect<Equal<MyAwaited<PromiseLike<Promise<false>>>, false>>
type Case53 = Expect<Equal<MyAwaited<Promise<Promise<string>> | 7>, string | 7>>
type Case54 = Expect<Equal<MyAwaited<Promise<Promise<Promise<''>>>>, ''>>
type Case55 = Expect<Equal<MyAwaited<PromiseLike<Promise<void>> | 0>, void | 0>>
type Case56 = Expect<Equal<MyAwaited<Promise<unknown> | [Promise<7>]>, unknown>>
type Case57 = Expect<Equal<MyAwaited<Promise<Promise<Promise<never>>>>, never>>
type Case58 = Expect<Equal<MyAwaited<{ finally(): void; catch(): void }>, { finally: () => void; catch: () => void }>>
type Case59 = Expect<Equal<MyAwaited<PromiseLike<string> | Promise<null>>, string | null>>
type Case60 = Expect<Equal<MyAwaited<Promise<bigint> | number | undefined>, number | bigint | undefined>>
type Case61 = Expect<Equal<MyAwaited<PromiseLike<symbol> | (() => Promise<7>)>, symbol | (() => Promise<7>)>>
type Case62 = Expect<Equal<MyAwaited<PromiseLike<Promise<Map<string, number>>>>, Map<string, number>>>
type Case63 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<true>>>>, true>>
type Case64 = Expect<Equal<MyAwaited<Promise<() => void> | Promise<number> | Date>, number | Date | (() => void)>>
type Case65 = Expect<Equal<MyAwaited<Promise<PromiseLike<string | null>> | 'Oban'>, string | null>>
type Case66 = Expect<Equal<MyAwaited<Promise<undefined> | Promise<{ then: string }>>, { then: string } | undefined>>
type Case67 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Date> | { id: number }>, 0 | Date | { id: number }>>
type Case68 = Expect<Equal<MyAwaited<PromiseLike<Promise<false> | null> | Promise<[]>>, false | [] | null>>
type Case69 = Expect<Equal<MyAwaited<PromiseLike<string | string[]> | Promise<string>>, string | string[]>>
type Case70 = Expect<Equal<MyAwaited<Promise<readonly [7]> | Promise<readonly [7]> | []>, [] | readonly [7]>>
type Case71 = Expect<Equal<MyAwaited<PromiseLike<Promise<boolean> | PromiseLike<never>>>, boolean>>
type Case72 = Expect<Equal<MyAwaited<Promise<Promise<[]> | PromiseLike<'day' | 'night'>>>, 'day' | 'night' | []>>
type Case73 = Expect<Equal<MyAwaited<PromiseLike<[string, number]> | Promise<void> | null>, void | [string, number] | null>>
type Case74 = Expect<Equal<MyAwaited<PromiseLike<Promise<undefined> | Promise<() => void>>>, (() => void) | undefined>>
type Case75 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Promise<Promise<7>>>>>>, 7>>
type Case76 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<Promise<string>> | []>, string | Promise<7>[] | []>>
type Case77 = Expect<Equal<MyAwaited<Promise<(number | undefined)[]> | ((id: number) => string)>, (number | undefined)[] | ((id: number) => string)>>
type Case78 = Expect<Equal<MyAwaited<Promise<Promise<AsyncIterable<7>>> | { value: Promise<7> }>, AsyncIterable<7, any, any> | { value: Promise<7> }>>
type Case79 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<7>>>>>>>, 7>>
type Case80 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<null>> | true> | Promise<never>>, true | null>>
type Case81 = Expect<Equal<MyAwaited<PromiseLike<{ id: number }> | PromiseLike<{ value: Promise<7> }>>, { id: number } | { value: Promise<7> }>>
type Case82 = Expect<Equal<MyAwaited<Task>, true>>
type Case83 = Expect<Equal<MyAwaited<Promise<PromiseLike<() => void> | string> | Promise<[Promise<7>]>>, string | (() => void) | [Promise<7>]>>
type Case84 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<void> | PromiseLike<{}>> | never>>, void | {}>>
type Case85 = Expect<Equal<MyAwaited<Task2>, never>>
type Case86 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<7>>>>>>>>, 7>>
type Case87 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<{}>> | PromiseLike<[Promise<7>]>> | null>, {} | [Promise<7>] | null>>
type Case88 = Expect<Equal<MyAwaited<Promise<Promise<[string, number]>> | PromiseLike<(id: number) => string>>, ((id: number) => string) | [string, number]>>
type Case89 = Expect<Equal<MyAwaited<Promise<Promise<string[]> | Promise<Set<Promise<7>>> | string | string[]>>, string | string[] | Set<Promise<7>>>>
type Case90 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | null>> | Promise<readonly number[]> | symbol>, string | symbol | readonly number[] | null>>
type Case91 = Expect<Equal<MyAwaited<Promise<PromiseLike<'Oban'> | PromiseLike<7> | { catch(): void }> | string[]>, 'Oban' | 7 | string[] | { catch: () => void }>>
type Case92 = Expect<Equal<MyAwaited<Promise<readonly [7]> | PromiseLike<unknown> | { name: string; message: string }>, unknown>>
type Case93 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<[]> | Promise<7> | Date | null | undefined>>>, 7 | Date | [] | null | undefined>>
type Case94 = Expect<Equal<MyAwaited<Promise<Date> | PromiseLike<{ finally(): void; catch(): void }> | 'day' | 'night'>, 'day' | 'night' | Date | { finally: () => void; catch: () => void }>>
type Case95 = Expect<Equal<MyAwaited<PromiseLike<() => Promise<7>> | PromiseLike<Date> | PromiseLike<AsyncIterable<7>>>, AsyncIterable<7, any, any> | Date | (() => Promise<7>)>>
type Case96 = Expect<Equal<MyAwaited<Promise<PromiseLike<false> | { name: string; message: string }> | { then: string }>, false | { name: string; message: string } | { then: string }>>
type Case97 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<Promise<7>>>>>>>>>, 7>>
type Case98 = Expect<Equal<MyAwaited<Promise<PromiseLike<{}> | Promise<0>> | Promise<symbol> | PromiseLike<[string, number]>>, symbol | 0 | {} | [string, number]>>
type Case99 = Expect<Equal<MyAwaited<Task3 | PromiseLike<string | number>>, string | number>>
type Case100 = Expect<Equal<MyAwaited<Promise<Promise<Promise<Map<string, number>>> | Date | null | undefined> | 'day' | 'night'>, 'day' | 'night' | Date | Map<string, number> | null | undefined>>
type Case101 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<unknown> | Promise<string | number>> | number | undefined>>, unknown>>
type Case102 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string[]> | Promise<7>[]> | { name: string; message: string }>>, string[] | Promise<7>[] | { name: string; message: string }>>
type Case103 = Expect<Equal<MyAwaited<Promise<PromiseLike<Set<Promise<7>>> | { readonly at?: string }> | PromiseLike<number> | unknown>, unknown>>
type Case104 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | number>> | PromiseLike<{ readonly at?: string }> | { catch(): void }>, string | number | { readonly at?: string } | { catch: () => void }>>
type Case105 = Expect<Equal<MyAwaited<Task4 | PromiseLike<undefined>>, number | undefined>>
type Case106 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string> | Promise<readonly [7]> | RegExp> | Promise<number | undefined>>, number | RegExp | ((id: number) => string) | readonly [7] | undefined>>
type Case107 = Expect<Equal<MyAwaited<Task5>, Date>>
type Case108 = Expect<Equal<MyAwaited<Task6 | Promise<RegExp> | null>, string | RegExp | null>>
type Case109 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<boolean> | readonly number[]> | Promise<null>> | Promise<{ id: number }>>, boolean | readonly number[] | { id: number } | null>>
type Case110 = Expect<Equal<MyAwaited<Promise<Promise<Promise<string | string[]> | PromiseLike<{ name: string; message: string }>>> | (() => void)>, string | string[] | { name: string; message: string } | (() => void)>>
type Case111 = Expect<Equal<MyAwaited<Task7>, void | RegExp | {}>>
type Case112 = Expect<Equal<MyAwaited<PromiseLike<Task8 | boolean>>, boolean | { length: number }>>
type Case113 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Task9> | ((id: number) => string)>, '' | 0 | ((id: number) => string)>>
type Case114 = Expect<Equal<MyAwaited<Promise<Promise<Promise<() => Promise<7>> | PromiseLike<{ then: string }> | PromiseLike<bigint>> | Promise<void>>>, void | bigint | (() => Promise<7>) | { then: string }>>
type Case115 = Expect<Equal<MyAwaited<Promise<never> | Task10 | Promise<number | undefined> | (() => void)>, number | (() => void) | {} | undefined>>
type Case116 = Expect<Equal<MyAwaited<PromiseLike<Task11> | PromiseLike<true> | Promise<{}>>, true | Date | {} | null | undefined>>
type Case117 = Expect<Equal<MyAwaited<Task12 | { name: string; message: string }>, string | Map<string, number> | { name: string; message: string }>>
type Case118 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<{ length: number }> | PromiseLike<AsyncIterable<7>> | Date | null | undefined> | Promise<readonly number[]>>, AsyncIterable<7, any, any> | Date | readonly number[] | { length: number } | null | undefined>>
type Case119 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Task2 | Promise<''>>> | Promise<string[]> | Promise<[]>>, '' | string[] | []>>
type Case120 = Expect<Equal<MyAwaited<PromiseLike<Task13 | Promise<{}> | void> | PromiseLike<(number | undefined)[]>>, void | string | number | (number | undefined)[] | {}>>
type Case121 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | string[]> | Task14 | Promise<false> | [string, number]>>, string | false | string[] | { id: number } | [string, number]>>
type Case122 = Expect<Equal<MyAwaited<Promise<Promise<Promise<[string, number]> | PromiseLike<{ catch(): void }> | PromiseLike<Date | null | undefined> | Promise<7>[]> | (() => Promise<7>)>>, Promise<7>[] | Date | { catch: () => void } | (() => Promise<7>) | [string, number] | null | undefined>>
type Case123 = Expect<Equal<MyAwaited<PromiseLike<Promise<number>> | PromiseLike<Map<string, number>> | Task15 | PromiseLike<[]> | readonly number[]>, number | false | Map<string, number> | readonly number[] | []>>
type Case124 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | Task16> | PromiseLike<number> | 'day' | 'night'>, number | 'day' | 'night' | ((id: number) => string) | undefined>>
type Case125 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<{ catch(): void }> | Promise<(id: number) => string> | { value: Promise<7> }> | Task17>>, bigint | { catch: () => void } | ((id: number) => string) | { value: Promise<7> }>>
type Case126 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<'Oban'> | PromiseLike<readonly [7]> | Task18 | Promise<null>>> | (number | undefined)[]>, 'Oban' | (number | undefined)[] | [Promise<7>] | readonly [7] | null>>
type Case127 = Expect<Equal<MyAwaited<Promise<PromiseLike<Task19> | Task20> | Promise<Set<Promise<7>>> | 7>, string | 7 | Set<Promise<7>> | (() => Promise<7>) | null>>
type Case128 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<7>>>>>>>>>>>>>>>>>>>>>, 7>>
