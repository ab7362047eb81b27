// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e83e6156656e
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyAwaited } from './template'

interface Task extends Promise<'Oban'> { cancel(): void }
interface Task2 extends PromiseLike<unknown> { cancel(): void }
interface Task3 extends Promise<7> { cancel(): void }
interface Task4 extends Promise<true> { cancel(): void }
interface Task5 extends PromiseLike<true> { cancel(): void }
interface Task6 extends Promise<Promise<() => void> | null> { cancel(): void }
interface Task7 extends Promise<bigint> { cancel(): void }
interface Task8 extends PromiseLike<Promise<Promise<(number | undefined)[]>>> { cancel(): void }
interface Task9 extends Promise<readonly number[]> { cancel(): void }
interface Task10 extends PromiseLike<string> { cancel(): void }
interface Task11 extends Promise<''> { cancel(): void }
interface Task12 extends Promise<(id: number) => string> { cancel(): void }
interface Task13 extends PromiseLike<PromiseLike<{ value: Promise<7> }>> { cancel(): void }
interface Task14 extends Promise<Promise<7>[]> { cancel(): void }
interface Task15 extends Promise<[Promise<7>]> { cancel(): void }
interface Task16 extends Promise<Promise<string> | Map<string, number>> { cancel(): void }
interface Task17 extends PromiseLike<PromiseLike<PromiseLike<() => void> | Promise<7>[]> | [string, number]> { cancel(): void }
interface Task18 extends PromiseLike<{ id: number }> { cancel(): void }
interface Task19 extends Promise<Set<Promise<7>>> { cancel(): void }
interface Task20 extends PromiseLike<number | undefined> { cancel(): void }
interface Task21 extends Promise<{ then: string }> { cancel(): void }
interface Task22 extends Promise<Date | null | undefined> { cancel(): void }
interface Task23 extends Promise<{ id: number }> { cancel(): void }
interface Task24 extends Promise<false> { cancel(): void }
interface Task25 extends PromiseLike<false> { cancel(): void }
interface Task26 extends PromiseLike<undefined> { cancel(): void }
interface Task27 extends PromiseLike<string | null> { cancel(): void }
interface Task28 extends PromiseLike<void> { cancel(): void }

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
type Case11 = Expect<Equal<MyAwaited<() => void>, () => void>>
type Case12 = Expect<Equal<MyAwaited<Promise<0>>, 0>>
type Case13 = Expect<Equal<MyAwaited<Promise<7>>, 7>>
type Case14 = Expect<Equal<MyAwaited<[Promise<7>]>, [Promise<7>]>>
type Case15 = Expect<Equal<MyAwaited<Promise<true>>, true>>
type Case16 = Expect<Equal<MyAwaited<string | null>, string | null>>
type Case17 = Expect<Equal<MyAwaited<Promise<false>>, false>>
type Case18 = Expect<Equal<MyAwaited<{ id: number }>, { id: number }>>
type Case19 = Expect<Equal<MyAwaited<'day' | 'night'>, 'day' | 'night'>>
type Case20 = Expect<Equal<MyAwaited<Promise<'Oban'>>, 'Oban'>>
type Case21 = Expect<Equal<MyAwaited<PromiseLike<true>>, true>>
type Case22 = Expect<Equal<MyAwaited<Promise<true> | ''>, '' | true>>
type Case23 = Expect<Equal<MyAwaited<PromiseLike<false>>, false>>
type Case24 = Expect<Equal<MyAwaited<Map<string, number>>, Map<string, number>>>
type Case25 = Expect<Equal<MyAwaited<Promise<Promise<false>>>, false>>
type Case26 = Expect<Equal<MyAwaited<Promise<void> | unknown>, unknown>>
type Case27 = Expect<Equal<MyAwaited<Promise<readonly number[]>>, readonly number[]>>
type Case28 = Expect<Equal<MyAwaited<PromiseLike<Promise<false>>>, false>>
type Case29 = Expect<Equal<MyAwaited<Promise<Promise<string>> | 7>, string | 7>>
type Case30 = Expect<Equal<MyAwaited<Promise<[]> | 'day' | 'night'>, 'day' | 'night' | []>>
type Case31 = Expect<Equal<MyAwaited<PromiseLike<[Promise<7>]> | []>, [] | [Promise<7>]>>
type Case32 = Expect<Equal<MyAwaited<Promise<void> | Promise<[]> | 0>, void | 0 | []>>
type Case33 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<RegExp>>>, RegExp>>
type Case34 = Expect<Equal<MyAwaited<Promise<bigint> | { catch(): void }>, bigint | { catch: () => void }>>
type Case35 = Expect<Equal<MyAwaited<Promise<PromiseLike<string[]> | Date>>, string[] | Date>>
type Case36 = Expect<Equal<MyAwaited<PromiseLike<false> | { then: string }>, false | { then: string }>>
type Case37 = Expect<Equal<MyAwaited<Promise<Promise<Promise<readonly [7]>>>>, readonly [7]>>
type Case38 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<''> | string[]>>, '' | string[]>>
type Case39 = Expect<Equal<MyAwaited<Promise<symbol> | PromiseLike<() => void>>, symbol | (() => void)>>
type Case40 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | (() => Promise<7>)>, Promise<7>[] | (() => Promise<7>)>>
type Case41 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<true>>>>, true>>
type Case42 = Expect<Equal<MyAwaited<Promise<() => void> | Promise<number> | Date>, number | Date | (() => void)>>
type Case43 = Expect<Equal<MyAwaited<PromiseLike<() => void> | { length: number }>, (() => void) | { length: number }>>
type Case44 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<RegExp>>> | true>, true | RegExp>>
type Case45 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<0>> | boolean>>, 0 | boolean>>
type Case46 = Expect<Equal<MyAwaited<PromiseLike<undefined> | (number | undefined)[]>, (number | undefined)[] | undefined>>
type Case47 = Expect<Equal<MyAwaited<PromiseLike<Promise<false> | null> | Promise<[]>>, false | [] | null>>
type Case48 = Expect<Equal<MyAwaited<PromiseLike<string | string[]> | Promise<string>>, string | string[]>>
type Case49 = Expect<Equal<MyAwaited<PromiseLike<Promise<undefined> | [string, number]>>, [string, number] | undefined>>
type Case50 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<bigint>>> | ''>, bigint | ''>>
type Case51 = Expect<Equal<MyAwaited<Promise<Promise<string | number> | string> | symbol>, string | number | symbol>>
type Case52 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | null>> | Promise<null>>, string | null>>
type Case53 = Expect<Equal<MyAwaited<Promise<{ readonly at?: string }> | [string, number]>, { readonly at?: string } | [string, number]>>
type Case54 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>>>>, (id: number) => string>>
type Case55 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<undefined> | 'Oban'>>>, 'Oban' | undefined>>
type Case56 = Expect<Equal<MyAwaited<Promise<Promise<7>[]> | PromiseLike<symbol> | string[]>, symbol | string[] | Promise<7>[]>>
type Case57 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Promise<Promise<7>>>>>>, 7>>
type Case58 = Expect<Equal<MyAwaited<PromiseLike<string | null> | PromiseLike<[Promise<7>]>>, string | [Promise<7>] | null>>
type Case59 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<void>> | (() => Promise<7>)>>, void | (() => Promise<7>)>>
type Case60 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<null> | Set<Promise<7>>>>>, Set<Promise<7>> | null>>
type Case61 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<7>>>>>>>, 7>>
type Case62 = Expect<Equal<MyAwaited<PromiseLike<Date> | Promise<RegExp> | { value: Promise<7> }>, Date | RegExp | { value: Promise<7> }>>
type Case63 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<[]> | PromiseLike<Promise<string>>>>, string | []>>
type Case64 = Expect<Equal<MyAwaited<PromiseLike<{ readonly at?: string }> | PromiseLike<RegExp>>, RegExp | { readonly at?: string }>>
type Case65 = Expect<Equal<MyAwaited<Task>, 'Oban'>>
type Case66 = Expect<Equal<MyAwaited<Promise<Set<Promise<7>>> | PromiseLike<void> | PromiseLike<bigint>>, void | bigint | Set<Promise<7>>>>
type Case67 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<Promise<string | null> | 'day' | 'night'>>>, string | null>>
type Case68 = Expect<Equal<MyAwaited<Promise<Promise<{ value: Promise<7> }> | [string, number]> | string>, string | { value: Promise<7> } | [string, number]>>
type Case69 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Map<string, number>> | string | number>>>, string | number | Map<string, number>>>
type Case70 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<Promise<Promise<Promise<Promise<7>>>>>>>>, 7>>
type Case71 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<boolean> | readonly number[]> | Promise<null>>, boolean | readonly number[] | null>>
type Case72 = Expect<Equal<MyAwaited<PromiseLike<Date | null | undefined> | Promise<string[]> | Promise<[]>>, string[] | Date | [] | null | undefined>>
type Case73 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<[Promise<7>]>> | Promise<{ then: string }>>>, { then: string } | [Promise<7>]>>
type Case74 = Expect<Equal<MyAwaited<PromiseLike<Promise<(id: number) => string>> | Promise<[string, number]>>, ((id: number) => string) | [string, number]>>
type Case75 = Expect<Equal<MyAwaited<PromiseLike<Promise<PromiseLike<{ name: string; message: string }>> | 7>>, 7 | { name: string; message: string }>>
type Case76 = Expect<Equal<MyAwaited<PromiseLike<{ then: string }> | PromiseLike<Date> | PromiseLike<unknown>>, unknown>>
type Case77 = Expect<Equal<MyAwaited<Promise<PromiseLike<'Oban'> | PromiseLike<7> | Set<Promise<7>>> | string[]>, 'Oban' | 7 | string[] | Set<Promise<7>>>>
type Case78 = Expect<Equal<MyAwaited<Task2 | true>, unknown>>
type Case79 = Expect<Equal<MyAwaited<Promise<Promise<string[]> | Promise<{ catch(): void }> | string | string[]>>, string | string[] | { catch: () => void }>>
type Case80 = Expect<Equal<MyAwaited<Promise<undefined> | Task3>, 7 | undefined>>
type Case81 = Expect<Equal<MyAwaited<PromiseLike<[]> | Task4>, true | []>>
type Case82 = Expect<Equal<MyAwaited<PromiseLike<readonly [7]> | PromiseLike<{ id: number }> | PromiseLike<() => void>>, { id: number } | (() => void) | readonly [7]>>
type Case83 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<7>>>>>>>>>, 7>>
type Case84 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<readonly [7]>> | Promise<{ length: number }> | string | number>, string | number | { length: number } | readonly [7]>>
type Case85 = Expect<Equal<MyAwaited<PromiseLike<Promise<Task5>>>, true>>
type Case86 = Expect<Equal<MyAwaited<Promise<Task6>>, (() => void) | null>>
type Case87 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<undefined> | PromiseLike<Promise<7>[]> | PromiseLike<string>> | number>, string | number | Promise<7>[] | undefined>>
type Case88 = Expect<Equal<MyAwaited<PromiseLike<Task7> | [string, number]>, bigint | [string, number]>>
type Case89 = Expect<Equal<MyAwaited<Promise<string | number> | PromiseLike<{ value: Promise<7> }> | PromiseLike<number | undefined>>, string | number | { value: Promise<7> } | undefined>>
type Case90 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<Promise<7>[]>> | ((id: number) => string)> | Promise<{ id: number }>>, Promise<7>[] | ((id: number) => string) | { id: number }>>
type Case91 = Expect<Equal<MyAwaited<Promise<PromiseLike<unknown> | { readonly at?: string }> | PromiseLike<number> | (() => Promise<7>)>, unknown>>
type Case92 = Expect<Equal<MyAwaited<Task8>, (number | undefined)[]>>
type Case93 = Expect<Equal<MyAwaited<Promise<Promise<(id: number) => string> | Promise<readonly [7]> | RegExp> | Promise<number | undefined>>, number | RegExp | ((id: number) => string) | readonly [7] | undefined>>
type Case94 = Expect<Equal<MyAwaited<Task9 | PromiseLike<Promise<string>>>, string | readonly number[]>>
type Case95 = Expect<Equal<MyAwaited<Promise<PromiseLike<Task10 | Promise<Date>>>>, string | Date>>
type Case96 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ length: number }> | PromiseLike<number> | { value: Promise<7> }>> | [Promise<7>]>, number | { length: number } | { value: Promise<7> } | [Promise<7>]>>
type Case97 = Expect<Equal<MyAwaited<Promise<PromiseLike<0> | Task11> | ((id: number) => string)>, '' | 0 | ((id: number) => string)>>
type Case98 = Expect<Equal<MyAwaited<Promise<string | string[]> | PromiseLike<{ then: string }> | Promise<number | undefined> | Promise<Set<Promise<7>>>>, string | number | string[] | Set<Promise<7>> | { then: string } | undefined>>
type Case99 = Expect<Equal<MyAwaited<PromiseLike<Promise<Promise<string[]>>> | Task12>, string[] | ((id: number) => string)>>
type Case100 = Expect<Equal<MyAwaited<PromiseLike<Task13 | Promise<''>>>, '' | { value: Promise<7> }>>
type Case101 = Expect<Equal<MyAwaited<PromiseLike<Promise<{ catch(): void }>> | Task14 | Promise<null>>, Promise<7>[] | { catch: () => void } | null>>
type Case102 = Expect<Equal<MyAwaited<PromiseLike<Task15 | PromiseLike<(number | undefined)[]> | true>>, true | (number | undefined)[] | [Promise<7>]>>
type Case103 = Expect<Equal<MyAwaited<Task16 | { name: string; message: string }>, string | Map<string, number> | { name: string; message: string }>>
type Case104 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<{ name: string; message: string }>> | PromiseLike<symbol> | Promise<number | undefined>> | Promise<[]>>, number | symbol | { name: string; message: string } | [] | undefined>>
type Case105 = Expect<Equal<MyAwaited<Task17>, Promise<7>[] | (() => void) | [string, number]>>
type Case106 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<{ length: number }> | PromiseLike<{ catch(): void }> | Date | null | undefined> | Promise<readonly number[]>>, Date | readonly number[] | { length: number } | { catch: () => void } | null | undefined>>
type Case107 = Expect<Equal<MyAwaited<Promise<Promise<[Promise<7>]> | Promise<undefined>> | PromiseLike<Map<string, number>> | PromiseLike<[string, number]> | readonly [7]>, Map<string, number> | [Promise<7>] | [string, number] | readonly [7] | undefined>>
type Case108 = Expect<Equal<MyAwaited<Promise<PromiseLike<null> | Task18> | Promise<number | undefined>>, number | { id: number } | null | undefined>>
type Case109 = Expect<Equal<MyAwaited<Promise<unknown> | Task19 | Promise<number | undefined> | (() => void)>, unknown>>
type Case110 = Expect<Equal<MyAwaited<Promise<Promise<Task20 | Promise<() => void>>> | PromiseLike<0>>, number | (() => void) | undefined>>
type Case111 = Expect<Equal<MyAwaited<PromiseLike<Task21 | 'day' | 'night'> | { name: string; message: string }>, 'day' | 'night' | { then: string } | { name: string; message: string }>>
type Case112 = Expect<Equal<MyAwaited<PromiseLike<Task22> | PromiseLike<true> | Promise<() => Promise<7>>>, true | Date | (() => Promise<7>) | null | undefined>>
type Case113 = Expect<Equal<MyAwaited<PromiseLike<Promise<string | string[]> | Task23 | Promise<false> | [string, number]>>, string | false | string[] | { id: number } | [string, number]>>
type Case114 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<RegExp> | PromiseLike<'day' | 'night'> | PromiseLike<(id: number) => string>> | Promise<Date | null | undefined>>>, 'day' | 'night' | Date | RegExp | ((id: number) => string) | null | undefined>>
type Case115 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<Map<string, number>> | Promise<Date>> | PromiseLike<() => Promise<7>>> | Promise<'day' | 'night'> | PromiseLike<undefined>>, 'day' | 'night' | Date | Map<string, number> | (() => Promise<7>) | undefined>>
type Case116 = Expect<Equal<MyAwaited<PromiseLike<PromiseLike<PromiseLike<Set<Promise<7>>>> | Task24 | PromiseLike<[]> | readonly number[]>>, false | readonly number[] | Set<Promise<7>> | []>>
type Case117 = Expect<Equal<MyAwaited<Promise<PromiseLike<Promise<string | string[]> | PromiseLike<Map<string, number>>>> | Task25 | null>, string | false | string[] | Map<string, number> | null>>
type Case118 = Expect<Equal<MyAwaited<Promise<Promise<PromiseLike<(id: number) => string>> | Task26> | PromiseLike<number> | 'day' | 'night'>, number | 'day' | 'night' | ((id: number) => string) | undefined>>
type Case119 = Expect<Equal<MyAwaited<Promise<PromiseLike<Task27> | Task28> | Promise<{ catch(): void }> | 7>, void | string | 7 | { catch: () => void } | null>>
type Case120 = Expect<Equal<MyAwaited<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<Promise<Promise<Promise<PromiseLike<Promise<Promise<PromiseLike<PromiseLike<Promise<PromiseLike<Promise<PromiseLike<PromiseLike<PromiseLike<Promise<7>>>>>>>>>>>>>>>>>>>>>, 7>>
